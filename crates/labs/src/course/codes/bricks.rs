//! Readings as rows of bricks over one ruler of digits: each brick is as long as its word.
//!
//! Only the stretch of the ruler that fits is drawn.

use super::finds::{behind, length_of};
use super::run::Codes;
use crate::kit::legacy::{brief, fitted};
use fewerbits_coding::code::spell;
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, Shape, point, rect};
use std::ops::Range;

const NARROWEST_DIGIT: f64 = 22.0;
const WIDEST_DIGIT: f64 = 62.0;

pub(super) struct Ruler {
    left: f64,
    pub cell: f64,
    /// The places that are in view.
    pub seen: Range<usize>,
}

impl Ruler {
    /// Room for `length` digits in the middle of `area`, or for as many as fit up to the place `until`.
    pub(super) fn new(area: Rect, length: usize, until: usize) -> Self {
        let cell = (area.width / length as f64).clamp(NARROWEST_DIGIT, WIDEST_DIGIT);
        let count = ((area.width / cell + 0.001) as usize).min(length);
        let first = until.min(length).saturating_sub(count);
        Self { left: area.centre().x - cell * count as f64 / 2.0, cell, seen: first..first + count }
    }

    /// The part of `row` under these places, if any of them is in view.
    pub(super) fn under(&self, places: Range<usize>, row: Rect) -> Option<Rect> {
        let (start, end) = (places.start.max(self.seen.start), places.end.min(self.seen.end));
        let x = self.left + (start - self.seen.start) as f64 * self.cell;
        (start < end).then(|| rect(x, row.y, (end - start) as f64 * self.cell, row.height))
    }

    /// Says that the row starts out of view.
    pub(super) fn ellipsis(&self, key: &str, row: Rect) -> Option<Item> {
        let mark = Item::text(format!("{key} earlier"), point(self.left - 9.0, row.centre().y), "…");
        (self.seen.start > 0).then(|| mark.fill(Paint::Muted))
    }

    /// Each symbol of `message` that is in view, with its first place and its part of `row`.
    pub(super) fn lay(&self, lab: &Codes, message: &[usize], row: Rect) -> Vec<(usize, usize, Rect)> {
        let mut end = 0;
        let place = |&symbol: &usize| {
            let start = end;
            end += lab.code.words[symbol].len();
            Some((symbol, start, self.under(start..end, row)?))
        };
        message.iter().filter_map(place).collect()
    }
}

/// A brick that grows from its left end.
pub(super) fn brick(key: &str, at: Rect, (fill, ink): (Paint, Paint)) -> Item {
    let body = at.grown(-1.5);
    let start = Shape::Box { rect: Rect { width: 0.0, ..body }, radius: 7.0 };
    Item::rect(key, body).radius(7.0).fill(fill).stroke(ink, 1.5).grows_from(start)
}

/// As much of a name as fits across the middle of `at`.
pub(super) fn name_in(key: &str, at: Rect, name: &str, ink: Paint) -> Option<Item> {
    let size = if fitted(name, 18.0, at.width - 5.0).as_deref() == Some(name) { 18.0 } else { 13.0 };
    let name = fitted(name, size, at.width - 5.0)?;
    Some(Item::text(format!("{key} name"), at.centre(), name).size(size).bold().fill(ink))
}

/// Two readings, one over the other, with what one has beyond the other picked out. The ruler has room for
/// `length` digits at least.
pub(super) fn draw_race(lab: &Codes, area: Rect, rows: &[Vec<usize>; 2], length: usize) -> Vec<Item> {
    let lagging = behind(&lab.code, rows);
    let (short, long) = (length_of(&lab.code, &rows[lagging]), length_of(&lab.code, &rows[1 - lagging]));
    let inner = rect(area.x + 20.0, area.y + 8.0, area.width - 40.0, area.height - 40.0);
    let ruler = Ruler::new(inner, length.max(long), long);
    let (upper, lower) = inner.split_top(inner.height / 2.0);
    let mut items = Vec::new();
    for (index, (message, row)) in rows.iter().zip([upper, lower]).enumerate() {
        items.extend(ruler.ellipsis(&format!("row {index}"), row));
        for (symbol, start, at) in ruler.lay(lab, message, row) {
            let (key, ink) = (format!("row {index} at {start}"), Paint::Symbol(symbol));
            // The digits of the two rows face each other, so that they are easy to compare.
            let (top, bottom) = at.grown(-3.0).split_top(at.height / 2.0 - 3.0);
            let (name_line, digit_line) = if index == 0 { (top, bottom) } else { (bottom, top) };
            let mut parts = vec![brick(&key, at, (Paint::SymbolSoft(symbol), ink))];
            parts.extend(name_in(
                &key,
                Rect { x: at.x, width: at.width, ..name_line },
                &lab.alphabet.label(symbol),
                ink,
            ));
            for (place, &digit) in (start..).zip(&lab.code.words[symbol]) {
                parts.extend(ruler.under(place..place + 1, digit_line).map(|cell| {
                    Item::text(format!("row {index} digit {place}"), cell.centre(), spell(&[digit]))
                        .size(20.0)
                        .mono()
                }));
            }
            items.extend(parts.into_iter().map(|part| part.symbol(symbol)));
        }
    }
    let gap = ruler.under(short..long, inner);
    let (text, ink) = match gap {
        Some(_) => (
            format!("dangling suffix {}", brief(&lab.code.encode(&rows[1 - lagging])[short..])),
            Paint::AmberInk,
        ),
        None => ("the same digits, two readings".to_owned(), Paint::Bad),
    };
    let Some(marked) = gap.or_else(|| ruler.under(0..long, inner)) else { return items };
    let (fill, edge) =
        if gap.is_some() { (Paint::AmberSoft, Paint::Amber) } else { (Paint::BadSoft, Paint::Bad) };
    // The digits alone are outlined, and over the bricks, because a suffix may start in the middle of a word.
    let digits = Rect::between(marked.at(0.0, 0.26), marked.at(1.0, 0.74));
    items.push(Item::spotlight("gap", digits).fill(fill).stroke(Paint::None, 0.0));
    items.push(Item::spotlight("gap edge", digits).fill(Paint::None).stroke(edge, 3.0).layer(Layer::Marks));
    let mut placer = Placer::new(area);
    placer.offer(
        Item::text("gap name", marked.at(0.5, 1.0).shifted(0.0, 19.0), text).size(16.0).bold().fill(ink),
    );
    items.extend(placer.into_items());
    items
}
