//! A row of buttons inside a picture, for the games. One that is off keeps its place, so none moves under the pointer.

use fewerbits_scene::{Item, Paint, Rect, rect, text_width};

const TEXT_SIZE: f64 = 15.0;
const GAP: f64 = 8.0;

/// An id, a label, and whether it can be pressed.
pub(crate) type Button = (&'static str, &'static str, bool);

/// Centres the buttons in `area`, and makes them as high as it is.
pub(crate) fn draw_buttons(area: Rect, buttons: &[Button]) -> Vec<Item> {
    let text: f64 = buttons.iter().map(|(_, label, _)| text_width(label, TEXT_SIZE)).sum();
    let count = buttons.len() as f64;
    let gaps = GAP * (count - 1.0);
    let padding = ((area.width - text - gaps) / count).min(44.0);
    let mut x = area.centre().x - (text + gaps + padding * count) / 2.0;
    let mut items = Vec::new();
    for &(id, label, is_on) in buttons {
        let at = rect(x, area.y, text_width(label, TEXT_SIZE) + padding, area.height);
        let body = Item::rect(format!("button {id}"), at).radius(9.0).stroke(Paint::Faint, 1.5);
        let text = Item::text(format!("button text {id}"), at.centre(), label).size(TEXT_SIZE);
        items.extend(if is_on {
            [body.fill(Paint::Ink).stroke(Paint::Ink, 1.5).button(id, label), text.bold().fill(Paint::Paper)]
        } else {
            [body, text.fill(Paint::Muted)]
        });
        x = at.right() + GAP;
    }
    items
}
