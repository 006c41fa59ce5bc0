//! The column that holds the cards: its width, and putting it away. Both last from lab to lab.

use super::say;
use crate::browser::closest;
use crate::session;
use web_sys::Element;
use yew::prelude::*;

/// The reader's width, or nothing while the tables decide it.
const WIDTH: &str = "column.width";
const AWAY: &str = "column.away";

/// Widths are percentages of the picture and the column together.
const NARROWEST: usize = 20;
const WIDEST: usize = 50;
const STRIDE: usize = 3;

pub(super) fn is_away() -> bool {
    session::get(AWAY).is_some_and(|away| !away.is_empty())
}

fn chosen_width() -> Option<usize> {
    session::get(WIDTH)?.parse().ok()
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Extent {
    /// The height, in pixels at the usual size of type.
    pub room: usize,
    width: usize,
}

impl Extent {
    pub(super) const LAPTOP: Self = Self { room: 620, width: 24 };

    pub(super) fn of(column: &Element) -> Option<Self> {
        const USUAL_TYPE: f64 = 14.5;
        // The separator is one em wide.
        let separator = column.query_selector("[role=separator]").ok()??.get_bounding_client_rect();
        let room = (separator.height() * USUAL_TYPE / separator.width()) as usize;
        Some(Self { room, width: width_from(column, column.get_bounding_client_rect().x())? })
    }
}

/// The width of a column whose left edge is at `x`.
fn width_from(column: &Element, x: f64) -> Option<usize> {
    let run = column.parent_element()?.get_bounding_client_rect();
    Some((100.0 * (run.right() - x) / run.width() + 0.5) as usize)
}

/// `cards` is left out while the column is put away.
pub(super) fn column(
    node: NodeRef,
    extent: Extent,
    cards: Option<Html>,
    redraw: UseForceUpdateHandle,
) -> Html {
    let set = Callback::from(move |(key, value): (&'static str, String)| {
        session::set(key, &value);
        redraw.force_update();
    });
    let chosen = chosen_width();
    let width = chosen.unwrap_or(extent.width);
    let to = |width: usize| (WIDTH, width.clamp(NARROWEST, WIDEST).to_string());
    let widest_or_back = move || if chosen.is_some() { (WIDTH, String::new()) } else { to(WIDEST) };
    let drag = set.filter_reform(move |event: PointerEvent| {
        let separator = closest(&event, "[role=separator]")?;
        if event.type_() == "pointerdown" {
            let _ = separator.set_pointer_capture(event.pointer_id());
            return None;
        }
        let dragged = width_from(&separator.parent_element()?, f64::from(event.client_x()) + 7.0)?;
        (separator.has_pointer_capture(event.pointer_id()) && dragged != width).then(|| to(dragged))
    });
    let drag = Callback::from(move |event| drag.emit(event).unwrap_or_default());
    let keyed = set.clone();
    let onkeydown = move |event: KeyboardEvent| {
        keyed.emit(match event.key().as_str() {
            "ArrowLeft" => to(width + STRIDE),
            "ArrowRight" => to(width.saturating_sub(STRIDE)),
            "Home" => to(NARROWEST),
            "End" => to(WIDEST),
            "Enter" => widest_or_back(),
            _ => return,
        });
        event.prevent_default();
    };
    let is_away = cards.is_none();
    let (label, name) = if is_away { (say::tables(), None) } else { (say::hide(), Some(say::hide_column())) };
    let toggle = set.reform(move |_| (AWAY, if is_away { "" } else { "1" }.to_owned()));
    let style = chosen.map(|width| format!("--chosen:{width}%"));
    html! {
        <div ref={node} class={classes!("column", is_away.then_some("away"))} {style}>
            <button class="put-away" aria-label={name} aria-expanded={(!is_away).to_string()} onclick={toggle}>{label}</button>
            if let Some(cards) = cards {
                <div
                    role="separator"
                    tabindex="0"
                    aria-orientation="vertical"
                    aria-label={say::column_width()}
                    aria-valuemin={NARROWEST.to_string()}
                    aria-valuemax={WIDEST.to_string()}
                    aria-valuenow={width.to_string()}
                    title={say::column_width_help()}
                    onpointerdown={drag.clone()}
                    onpointermove={drag}
                    ondblclick={set.reform(move |_| widest_or_back())}
                    {onkeydown}
                />
                {cards}
            }
        </div>
    }
}
