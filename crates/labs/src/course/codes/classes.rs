//! The four classes as boxes inside one another, with a token that moves inwards as tests are passed.

use super::model::Membership;
use super::say;
use crate::kit::*;

/// The name of each class but the widest, and "yes", "no" or "?".
pub(super) fn answers(membership: Membership) -> impl Iterator<Item = (Rich, Rich)> {
    let answer = |is_in: Option<bool>| is_in.map_or("?".into(), say::is_in_class);
    say::classes().into_iter().zip(membership.map(answer)).skip(1)
}

pub(super) fn draw_classes(window: Rect, membership: Membership) -> Pane {
    let is_tall = window.height > 300.0;
    let innermost = membership.iter().rposition(|&is_in| is_in == Some(true));
    let (area, inset) = if is_tall { (window.grown(-14.0), 9.0) } else { (window.grown(-4.0), 4.0) };
    let (band, mut items) = ((area.height - 3.0 * inset) / 4.0, Vec::new());
    for (level, (name, meaning)) in say::classes().into_iter().zip(say::class_meanings()).enumerate() {
        let (key, side, top) = (format!("class {level}"), inset * level as f64, band * level as f64);
        let body = rect(area.x + side, area.y + top, area.width - 2.0 * side, area.height - top - side);
        let (fill, ink, mark) = match membership[level] {
            Some(true) => (Paint::GoodSoft, Paint::Good, '✓'),
            None => (Paint::Paper, Paint::Muted, '?'),
            Some(false) => (Paint::BadSoft, Paint::Bad, '✗'),
        };
        let outline = Item::rect(&key, body).radius(if is_tall { 14.0 } else { 8.0 }).fill(fill);
        items.push(outline.stroke(ink, 1.5).when(Some(level) > innermost, Item::dashed));
        let (x, y) = (body.x + 10.0, body.y + if is_tall { 22.0 } else { band / 2.0 });
        let title = Item::heading(format!("{key} name"), x, y, format!("{mark} {name}")).bold().fill(ink);
        let (token, size) = if is_tall {
            let meaning = Item::heading(format!("{key} meaning"), x, y + 22.0, meaning);
            items.extend([title.size(font::BODY), meaning].map(|line| line.within(body.right() - x)));
            (Rect::around(point(body.centre().x, body.y + (56.0 + band) / 2.0), 112.0, 30.0), font::LARGE)
        } else {
            let token = Rect::around(point(body.right() - 52.0, y), 88.0, band - 6.0);
            items.push(title.within(token.x - x));
            (token, font::NOTE)
        };
        if Some(level) == innermost {
            let pill = Item::spotlight("token", token).radius(token.height / 2.0).layer(Layer::Marks);
            let name = callout("token name", token.centre(), say::the_code()).size(size).within(token.width);
            items.extend([pill.stroke(Paint::Amber, 2.5), name]);
        }
    }
    Pane::fixed("classes", window, items)
}
