//! A row of buttons inside a picture, for the games. One that is off keeps its place, so none moves under the pointer.

use crate::kit::*;

const MOST_PADDING: f64 = 44.0;
const LEAST_PADDING: f64 = gap::SNUG;

pub(crate) struct Button {
    /// Tells it from the others in its row, from one frame to the next.
    key: &'static str,
    label: String,
    /// What pressing it sends. It is off if there is nothing.
    id: Option<String>,
}

impl Button {
    /// In Watch: it makes this change to the link, or is off if there is none.
    pub(crate) fn new(key: &'static str, label: impl Into<String>, edit: impl Into<Option<Edit>>) -> Self {
        Self { key, label: label.into(), id: edit.into().map(|edit| edit.button_id()) }
    }

    /// In Try it: it gives `id` as the answer.
    pub(crate) fn answer(id: &'static str, label: impl Into<String>, is_on: bool) -> Self {
        Self { key: id, label: label.into(), id: is_on.then(|| id.to_owned()) }
    }
}

/// Centres the buttons in `area`, and makes them as high as it is. Labels that are too wide shrink together.
pub(crate) fn draw_buttons(area: Rect, buttons: &[Button]) -> Vec<Item> {
    let text: f64 = buttons.iter().map(|button| text_width(&button.label, font::VALUE)).sum();
    let count = buttons.len() as f64;
    let room = area.width - gap::SNUG * (count - 1.0);
    let padding = ((room - text) / count).clamp(LEAST_PADDING, MOST_PADDING);
    let scale = ((room - padding * count) / text).min(1.0);
    let mut x = area.x + (room - text * scale - padding * count) / 2.0;
    let mut items = Vec::new();
    for Button { key, label, id } in buttons {
        let at = rect(x, area.y, text_width(label, font::VALUE) * scale + padding, area.height);
        let body = Item::rect(format!("button {key}"), at).radius(9.0).stroke(Paint::Faint, 1.5);
        let text = Item::text(format!("button text {key}"), at.centre(), label).size(font::VALUE);
        let (body, text) = match id {
            Some(id) => (
                body.fill(Paint::Ink).stroke(Paint::Ink, 1.5).button(id, label),
                text.bold().fill(Paint::Paper),
            ),
            None => (body, text.fill(Paint::Muted)),
        };
        items.extend([body, text.within(at.width - gap::TIGHT)]);
        x = at.right() + gap::SNUG;
    }
    items
}
