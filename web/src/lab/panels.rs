//! The cards beside the picture: tables, figures, notes, a coder's output and the algorithm.

use super::column::{self, Extent, column};
use super::folding::{Arrangement, Card, Cue, Kind};
use super::outputs::outputs;
use super::say;
use crate::session;
use crate::shared::Shared;
use crate::widgets::{fit_tables, rich, table};
use fewerbits_labs::{Algorithm, Figure, Frame, Panel, Rich, Scenario};
use gloo::render::request_animation_frame;
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Room for the next few digits, in pixels, so that the column need not grow at every step.
const SPARE_WIDTH: i32 = 24;
/// A table of more rows than this may have to scroll.
const SHORT_TABLE: usize = 6;
/// A card whose contents are no higher than this, in pixels, never does.
const SHORT_CARD: usize = 90;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub scenario: Shared<Scenario>,
    pub frame: Shared<Frame>,
    /// Try it has no steps.
    pub step: Option<usize>,
    /// In a sheet, the cards need no column round them and are not short of room.
    pub in_sheet: bool,
}

/// What lasts from step to step of one run.
#[derive(Default)]
struct Memory {
    arrangement: Arrangement,
    /// The width that the tables need. It only grows, so that the picture keeps still.
    needed: i32,
    /// The width to which the tables were last fitted.
    fitted: Option<i32>,
}

#[component]
pub(super) fn Panels(&Props { ref scenario, ref frame, step, in_sheet }: &Props) -> Html {
    let (root, redraw) = (use_node_ref(), use_force_update());
    let extent = use_state_eq(|| Extent::LAPTOP);
    let memory = use_memo(scenario.clone(), |_| RefCell::new(Memory::default()));
    let is_shown = in_sheet || !column::is_away();
    let (node, kept, measured) = (root.clone(), memory.clone(), extent.setter());
    use_effect(move || {
        // By then the picture has been drawn too, so measuring costs no layout but the frame's own.
        let settle = move |_| {
            let Some(root) = node.cast::<HtmlElement>() else { return };
            fit(&root, &mut kept.borrow_mut());
            follow_current_rows(&root);
            Extent::of(&root).into_iter().for_each(|extent| measured.set(extent));
        };
        let request = is_shown.then(|| request_animation_frame(settle));
        move || drop(request)
    });
    let cards = is_shown.then(|| {
        let whole = step.map(|step| scenario.outputs(step)).unwrap_or_default();
        let mut memory = memory.borrow_mut();
        if memory.arrangement.update(phase_of(scenario, step), cards(scenario, frame, &whole)) {
            memory.fitted = None;
        }
        let folds = format!("{}.folds", scenario.lab().key);
        let choices = session::get(&folds).unwrap_or_default();
        let card = |(index, card, is_open): (usize, &Card, bool)| {
            let contents = is_open.then(|| match (card.kind, frame.panels.get(index)) {
                (_, Some(panel)) => contents(panel),
                (Kind::Outputs, _) => scroller(say::card_contents(), outputs(&whole)),
                _ => scroller(say::algorithm_lines(), algorithm(frame.algorithm)),
            });
            let (id, folds, redraw) = (card.id, folds.clone(), redraw.clone());
            let toggle = move |_| {
                session::set(&folds, &with_choice(&session::get(&folds).unwrap_or_default(), id, !is_open));
                redraw.force_update();
            };
            folding_card(card, frame.panels.get(index), contents, toggle.into())
        };
        let room = if in_sheet { usize::MAX } else { extent.room };
        let shown = memory.arrangement.shown(room, &|id| choice(&choices, id));
        html! { <div class="side" role="group" aria-label={say::panels()}>{for shown.into_iter().map(card)}</div> }
    });
    if in_sheet {
        html! { <div ref={root}>{cards}</div> }
    } else {
        column(root, *extent, cards, redraw)
    }
}

/// The reader's choices are the ids of cards, each followed by + if it is open and by - if not.
fn choice(choices: &str, id: char) -> Option<bool> {
    Some(choices.split_once(id)?.1.starts_with('+'))
}

fn with_choice(choices: &str, id: char, is_open: bool) -> String {
    let (before, after) = choices.split_once(id).unwrap_or((choices, ""));
    format!("{before}{id}{}{}", if is_open { '+' } else { '-' }, after.get(1..).unwrap_or_default())
}

fn phase_of(scenario: &Scenario, step: Option<usize>) -> usize {
    let mut end = 0;
    let is_over = |steps| {
        end += steps;
        Some(end) <= step
    };
    scenario.phases().iter().map(|phase| phase.steps).map(is_over).filter(|&is_over| is_over).count()
}

/// The frame's panels in their order, and then the rest. Heights are guesses, as a folded card cannot be measured.
fn cards(scenario: &Scenario, frame: &Frame, outputs: &[Figure]) -> Vec<Card> {
    let length = |text: &Rich| text.0.iter().map(|span| span.plain().chars().count()).sum::<usize>();
    let lines = |length: usize| 2 + 21 * (1 + length / 40);
    let amber_if = |is_amber| if is_amber { Cue::Amber } else { Cue::None };
    let mut cards = Vec::new();
    for panel in &frame.panels {
        let (kind, is_amber, height) = match panel {
            Panel::Table(table) => {
                let rows = table.rows.len().min(SHORT_TABLE);
                (Kind::Table, table.rows.iter().any(|row| row.current), 25 * (rows + 1))
            }
            Panel::Figures { figures, .. } => {
                let figure = |figure: &Figure| lines(length(&figure.label) + length(&figure.value));
                (Kind::Figures, false, figures.iter().map(figure).sum())
            }
            Panel::Note { lines: note, .. } => (Kind::Note, false, note.iter().map(length).map(lines).sum()),
        };
        Card::add(&mut cards, kind, panel.title(), amber_if(is_amber), height.min(200) + 12);
    }
    if !outputs.is_empty() {
        // A message that the lab made up matters less than the tables.
        let is_own = ["message", "decode", "text"].iter().any(|key| scenario.link().get(key).is_some());
        let cue = if is_own { Cue::New } else { Cue::None };
        let height =
            outputs.iter().map(|output| 45 + lines(length(&output.value)).min(60)).sum::<usize>() + 12;
        Card::add(&mut cards, Kind::Outputs, say::in_full(), cue, height);
    }
    let Algorithm { lines: algorithm, current } = frame.algorithm;
    if !algorithm.is_empty() {
        let height = algorithm.iter().map(|line| lines(line.len())).sum::<usize>().min(80) + 12;
        Card::add(&mut cards, Kind::Algorithm, say::algorithm(), amber_if(current.is_some()), height);
    }
    cards
}

fn folding_card(
    card: &Card,
    panel: Option<&Panel>,
    contents: Option<Html>,
    onclick: Callback<MouseEvent>,
) -> Html {
    let rows = match panel {
        Some(Panel::Table(table)) if table.rows.len() > SHORT_TABLE => Some(table.rows.len()),
        _ => None,
    };
    let class = match card.kind {
        _ if contents.is_none() => "folded",
        Kind::Algorithm => "algorithm",
        Kind::Outputs => "outputs",
        _ if rows.is_some() => "long-table",
        _ if card.height <= SHORT_CARD => "short",
        _ => "",
    };
    html! {
        <section key={card.id} class={classes!("card", "folding", class)}>
            <h2>
                <button aria-expanded={contents.is_some().to_string()} {onclick}>
                    {&card.title}
                    if let Some(rows) = rows { <small>{say::rows(rows)}</small> }
                </button>
            </h2>
            {contents}
        </section>
    }
}

/// It may scroll, so the keyboard must be able to reach it.
/// A card's own title would be a poor `name`, as a field may have the same one.
fn scroller(name: &'static str, contents: Html) -> Html {
    html! { <div class="scroller" tabindex="0" role="group" aria-label={name}>{contents}</div> }
}

fn contents(panel: &Panel) -> Html {
    let figure =
        |Figure { label, value }: &Figure| html! { <div><dt>{rich(label)}</dt><dd>{rich(value)}</dd></div> };
    let contents = match panel {
        Panel::Table(rows) => return table(rows),
        Panel::Figures { figures, .. } => html! { <dl class="figures">{for figures.iter().map(figure)}</dl> },
        Panel::Note { lines, .. } => {
            html! { <div>{for lines.iter().map(|line| html! { <p>{rich(line)}</p> })}</div> }
        }
    };
    scroller(say::card_contents(), contents)
}

fn algorithm(Algorithm { lines, current }: Algorithm) -> Html {
    let line = |(index, line): (usize, &&'static str)| {
        html! { <li key={index} aria-current={(current == Some(index)).then_some("step")}>{*line}</li> }
    };
    html! { <ol>{for lines.iter().enumerate().map(line)}</ol> }
}

/// Widens the column for a table that needs it. At most steps this only reads.
fn fit(root: &HtmlElement, memory: &mut Memory) {
    let (style, needed) = (root.style(), &mut memory.needed);
    let set_needed = |needed: i32| drop(style.set_property("--needed", &format!("{needed}px")));
    set_needed(*needed);
    fit_tables(root, memory.fitted != Some(root.offset_width()), &mut |lack| {
        *needed = (root.offset_width() + lack + SPARE_WIDTH).max(*needed);
        set_needed(*needed);
    });
    memory.fitted = Some(root.offset_width());
}

/// Scrolls each table or list, and nothing around it, to its amber row.
fn follow_current_rows(root: &Element) -> Option<()> {
    let boxes = root.query_selector_all(".scroller").ok()?;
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
