//! The four classes as boxes inside one another, with a token that moves inwards as tests are passed.

use super::model::Membership;
use super::say;
use crate::kit::*;

/// The name of each class but the widest, and "yes", "no" or "?".
pub(super) fn answers(membership: Membership) -> impl Iterator<Item = (Rich, Rich)> {
    let answer = |is_in: Option<bool>| is_in.map_or("?".into(), say::is_in_class);
    say::classes().into_iter().zip(membership.map(answer)).skip(1)
}

/// The fill, the ink and the mark of a class that the code is in, may be in, or is not in.
fn look(is_in: Option<bool>) -> (Paint, Paint, char) {
    match is_in {
        Some(true) => (Paint::GoodSoft, Paint::Good, '✓'),
        None => (Paint::Paper, Paint::Muted, '?'),
        Some(false) => (Paint::BadSoft, Paint::Bad, '✗'),
    }
}

/// The three tests side by side, where there is no height to nest them.
pub(super) fn draw_class_row(window: Rect, membership: Membership) -> Pane {
    let (area, names) = (window.grown(-gap::TIGHT), say::classes());
    let text = |level: usize| format!("{} {}", look(membership[level]).2, names[level]);
    // The widest mark is measured, so that the boxes hold still as the marks change.
    let width = |level: usize| text_width(&format!("✓ {}", names[level]), font::SMALL) + gap::WIDE;
    let scale = area.width / (1..4).map(width).sum::<f64>();
    let (mut x, mut items) = (area.x, Vec::new());
    for (level, &is_in) in membership.iter().enumerate().skip(1) {
        let (key, (fill, ink, _)) = (format!("class {level}"), look(is_in));
        let body = Rect { x: x + 1.5, width: width(level) * scale - 3.0, ..area };
        let outline = Item::rect(&key, body).radius(8.0).fill(fill).stroke(ink, 1.5);
        let title = note(format!("{key} name"), body.centre(), text(level))
            .size((font::SMALL * scale).clamp(font::SMALL, font::BODY));
        items.extend([
            outline.when(is_in != Some(true), Item::dashed),
            title.fill(ink).within(body.width - 2.0),
        ]);
        x += width(level) * scale;
    }
    Pane::fixed("classes", window, items)
}

pub(super) fn draw_classes(window: Rect, membership: Membership) -> Pane {
    let is_tall = !window.size().is_low();
    let innermost = membership.iter().rposition(|&is_in| is_in == Some(true));
    let (area, inset) = if is_tall { (window.grown(-14.0), 9.0) } else { (window.grown(-4.0), 4.0) };
    let (band, mut items) = ((area.height - 3.0 * inset) / 4.0, Vec::new());
    for (level, (name, meaning)) in say::classes().into_iter().zip(say::class_meanings()).enumerate() {
        let (key, side, top) = (format!("class {level}"), inset * level as f64, band * level as f64);
        let body = rect(area.x + side, area.y + top, area.width - 2.0 * side, area.height - top - side);
        let (fill, ink, mark) = look(membership[level]);
        let outline = Item::rect(&key, body).radius(if is_tall { 14.0 } else { 8.0 }).fill(fill);
        items.push(outline.stroke(ink, 1.5).when(Some(level) > innermost, Item::dashed));
        let (x, y) = (body.x + 10.0, body.y + if is_tall { 22.0 } else { (band / 2.0).min(19.0) });
        let title = Item::heading(format!("{key} name"), x, y, format!("{mark} {name}")).bold().fill(ink);
        let meaning = Item::heading(format!("{key} meaning"), x, y + 22.0, meaning);
        items.extend((band >= 52.0).then(|| meaning.within(body.right() - x)));
        let (token, size) = if is_tall {
            items.push(title.size(font::BODY).within(body.right() - x));
            (Rect::around(point(body.centre().x, body.y + (56.0 + band) / 2.0), 112.0, 30.0), font::LARGE)
        } else {
            let token = Rect::around(point(body.right() - 52.0, y), 88.0, (band - 6.0).min(24.0));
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
