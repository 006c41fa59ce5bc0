//! Readings as rows of blocks along one ruler of digits. Each block is as long as its codeword.

use super::model::Codes;
use super::say;
use super::suffixes::Pair;
use crate::kit::draw::fit::name_or_initial;
use crate::kit::*;
use fewerbits_scene::Shape;
use std::ops::Range;

const NARROWEST_DIGIT: f64 = 22.0;
const WIDEST_DIGIT: f64 = 62.0;

pub(super) struct Ruler {
    left: f64,
    cell: f64,
    /// The places that are in view. No others are drawn.
    pub seen: Range<usize>,
}

/// A block that grows from its left end, and then as much of its name as fits.
pub(super) fn block(key: &str, at: Rect, (fill, ink): (Paint, Paint), name: &str) -> Vec<Item> {
    let (inner, radius, room) = (at.grown(-1.5), 7.0, at.width - 5.0);
    let start = Shape::Box { rect: Rect { width: 0.0, ..inner }, radius };
    let body = Item::rect(key, inner).radius(radius).fill(fill).stroke(ink, 1.5).grows_from(start);
    let size =
        if bold_width(name, font::TITLE) <= room && at.height >= 24.0 { font::TITLE } else { font::NOTE };
    let label = |name| Item::text(format!("{key} name"), at.centre(), name).size(size).bold().fill(ink);
    [body].into_iter().chain(name_or_initial(name, size, room).map(label)).collect()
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

    /// The place, the part of `row` and the label of each digit that is in view.
    pub(super) fn digits(&self, key: &str, all: &[u8], row: Rect) -> Vec<(usize, Rect, Item)> {
        let digit = |place: usize| {
            let (cell, text) = (self.under(place..place + 1, row)?, spell(all.get(place..=place)?));
            Some((place, cell, Item::text(format!("{key} {place}"), cell.centre(), text).mono()))
        };
        self.seen.clone().filter_map(digit).collect()
    }

    /// A named block for each symbol of `message` that is in view. `key` is given its start and symbol.
    pub(super) fn codewords(
        &self,
        key: &dyn Fn(usize, usize) -> String,
        run: &Codes,
        message: &[usize],
        row: Rect,
    ) -> Vec<Item> {
        let (mut items, mut end) = (Vec::new(), 0);
        for &symbol in message {
            let start = end;
            end += run.code.words[symbol].len();
            let Some(at) = self.under(start..end, row) else { continue };
            let paints = (Paint::SymbolSoft(symbol), Paint::Symbol(symbol));
            let parts = block(&key(start, symbol), at, paints, &run.alphabet.label(symbol));
            items.extend(parts.into_iter().map(|part| part.symbol(symbol)));
        }
        items
    }
}

/// The key of a digit in one of a pair's rows.
pub(super) fn pair_digit_key(row: usize, place: usize) -> String {
    format!("row {row} digit {place}")
}

/// Two readings, one over the other, with the dangling suffix marked, on a ruler of `length` digits or more.
pub(super) fn draw_pair(run: &Codes, area: Rect, pair: &Pair, length: usize) -> Vec<Item> {
    let (suffix, long) = (pair.dangling(), pair.digits[1 - pair.behind()].len());
    let inner = rect(area.x + 20.0, area.y + gap::SNUG, area.width - 40.0, area.height - 40.0);
    let (ruler, mut items) = (Ruler::new(inner, length.max(long), long), Vec::new());
    let (upper, lower) = inner.split_top(inner.height / 2.0);
    // The digits of the two rows face each other, so that they are easy to compare.
    let quarter = upper.height / 4.0 - 1.5;
    for (index, row, inwards) in [(0, upper, quarter), (1, lower, -quarter)] {
        let (key, message) = (format!("row {index}"), &pair.messages[index]);
        let move_name =
            |item: Item| if item.as_text().is_some() { item.shifted(0.0, -inwards) } else { item };
        items.extend(ruler.ellipsis(&key, row));
        items.extend(
            ruler
                .codewords(&|start, symbol| format!("{key} at {start}: {symbol}"), run, message, row)
                .into_iter()
                .map(move_name),
        );
        let owners = message.iter().flat_map(|&symbol| run.code.words[symbol].iter().map(move |_| symbol));
        let digits = ruler.digits(&format!("{key} digit"), &pair.digits[index], row.shifted(0.0, inwards));
        let owned = digits.into_iter().zip(owners.skip(ruler.seen.start));
        items.extend(owned.map(|((.., digit), symbol)| digit.size(font::DISPLAY).symbol(symbol)));
    }
    let (start, text, fill, edge, ink) = match suffix.len() {
        0 => (0, say::same_digits(), Paint::BadSoft, Paint::Bad, Paint::Bad),
        size => (
            long - size,
            say::dangling(brief_digits(suffix)),
            Paint::AmberSoft,
            Paint::Amber,
            Paint::AmberInk,
        ),
    };
    let Some(marked) = ruler.under(start..long, inner) else { return items };
    // The digits alone are outlined, and over the blocks, because a suffix may start inside a codeword.
    let (digits, mut labels) = (Rect::between(marked.at(0.0, 0.26), marked.at(1.0, 0.74)), Placer::new(area));
    items.push(Item::spotlight("gap", digits).fill(fill).stroke(Paint::None, 0.0));
    items.push(Item::spotlight("gap edge", digits).fill(Paint::None).stroke(edge, 3.0).layer(Layer::Marks));
    let name = callout("gap name", marked.at(0.5, 1.0).shifted(0.0, 19.0), text);
    labels.offer(name.fill(ink).within(area.width));
    items.into_iter().chain(labels.into_items()).collect()
}
