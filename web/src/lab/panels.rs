//! The cards beside the picture: tables, figures, notes and the algorithm.

use super::say;
use crate::shared::Shared;
use crate::widgets::{fit_tables, rich, table};
use fewerbits_labs::{Algorithm, Figure, Frame, Panel, Scenario};
use std::cell::Cell;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Room for the next few digits, in pixels, so that the column need not grow at every step.
const SPARE_WIDTH: i32 = 24;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub scenario: Shared<Scenario>,
    pub frame: Shared<Frame>,
    /// A card to go first.
    #[prop_or_default]
    pub children: Html,
    /// A card to go after the step's own.
    #[prop_or_default]
    pub after: Html,
}

#[component]
pub(crate) fn Panels(Props { scenario, frame, children, after }: &Props) -> Html {
    let side = use_node_ref();
    let root = side.clone();
    // The column only grows during a run, so that the picture beside it keeps still.
    let width = use_memo(scenario.clone(), |_| Cell::new(0));
    use_effect_with(frame.clone(), move |_| {
        let Some(side) = root.cast::<HtmlElement>() else { return };
        let set_width = || drop(side.style().set_property("--needed", &format!("{}px", width.get())));
        set_width();
        fit_tables(&side, &|lack| {
            width.set(width.get().max(side.offset_width() + lack + SPARE_WIDTH));
            set_width();
        });
        follow_current_rows(&side);
    });
    html! {
        <div ref={side} class="side" tabindex="0" role="group" aria-label={say::panels()}>
            {children.clone()}
            <>{for frame.panels.iter().enumerate().map(panel)}</>
            {after.clone()}
            if !frame.algorithm.lines.is_empty() {
                {algorithm(frame.algorithm)}
            }
        </div>
    }
}

/// Scrolls each table or list, and nothing around it, to its amber row.
fn follow_current_rows(side: &Element) -> Option<()> {
    let boxes = side.query_selector_all(".table-box, ol").ok()?;
    for frame in (0..boxes.length()).filter_map(|index| boxes.get(index)?.dyn_into::<Element>().ok()) {
        let Ok(Some(row)) = frame.query_selector("[aria-current]") else { continue };
        let row: HtmlElement = row.unchecked_into();
        let (top, room) = (row.offset_top() - frame.scroll_top(), frame.client_height());
        if top < row.offset_height() || top + 2 * row.offset_height() > room {
            frame.set_scroll_top(row.offset_top() - (room - row.offset_height()) / 2);
        }
    }
    Some(())
}

fn panel((index, panel): (usize, &Panel)) -> Html {
    let figure =
        |Figure { label, value }: &Figure| html! { <div><dt>{rich(label)}</dt><dd>{rich(value)}</dd></div> };
    let (class, content) = match panel {
        Panel::Table(rows) => (if rows.rows.len() > 6 { "long-table" } else { "" }, table(rows)),
        Panel::Figures { figures, .. } => {
            ("", html! { <dl class="figures">{for figures.iter().map(figure)}</dl> })
        }
        Panel::Note { lines, .. } => {
            ("note", lines.iter().map(|line| html! { <p>{rich(line)}</p> }).collect())
        }
    };
    html! { <section key={index} class={classes!("card", class)}><h2>{panel.title()}</h2>{content}</section> }
}

fn algorithm(Algorithm { lines, current }: Algorithm) -> Html {
    let line = |(index, line): (usize, &&'static str)| {
        html! { <li key={index} aria-current={(current == Some(index)).then_some("step")}>{*line}</li> }
    };
    html! {
        <section class="card algorithm"><h2>{say::algorithm()}</h2><ol tabindex="0" aria-label={say::algorithm_lines()}>{for lines.iter().enumerate().map(line)}</ol></section>
    }
}
