//! [0, 1) cut into the cells of each codeword length, seen through a magnifying view.
//!
//! A place is rebased on the view exactly before it becomes a float, so the 300th digit is as sharp as the first.

use super::canvas::{FOLDED, title_line};
use super::scroll::Scroll;
use super::{Canvas, say};
use crate::kit::*;
use fewerbits_coding::code::word_of;
use fewerbits_coding::exact::{power, quotient};
use num_bigint::BigUint;
use std::ops::RangeInclusive;

/// A view starts at a multiple of 2^(−NUDGE_BITS) of its own width.
const NUDGE_BITS: usize = 6;
/// Narrower cells are drawn as one band.
const THINNEST_CELL: f64 = 6.0;
/// What is within this many views of the view waits folded at its edge, so that a zoom can slide it in or out.
const NEAR: f64 = 3.0;
/// The most empty cells of a lane that wait at each edge.
const MOST_WAITING: u32 = 16;
/// On a low stage the source's bar has this height, whatever the lab asks for.
const LOW_BAR: f64 = 28.0;
/// The page puts its buttons for panning in the top right corner.
const CAMERA_BUTTONS: f64 = 96.0;

/// A stretch of [0, 1) that is 2^(−zoom) wide. The default is all of it.
#[derive(Clone, Default)]
pub(crate) struct View {
    zoom: usize,
    start: BigUint,
}

impl View {
    /// The widest view about `centre / over` of which a stretch of this `width` fills the share `least`.
    pub(crate) fn around(centre: &BigUint, over: &BigUint, width: f64, least: f64) -> Self {
        let zoom = (least / width).log2().ceil().max(0.0) as usize;
        let half = power(2, NUDGE_BITS - 1);
        let latest = power(2, zoom + NUDGE_BITS) - &half;
        let centre = ((centre << (zoom + NUDGE_BITS)) / over).clamp(half.clone(), latest);
        Self { zoom, start: centre - half }
    }

    /// Where `value / over` is: from 0 to 1 if it is in view.
    pub(crate) fn place(&self, value: &BigUint, over: &BigUint) -> f64 {
        let (value, start) = (value << (self.zoom + NUDGE_BITS), &self.start * over);
        let width = over << NUDGE_BITS;
        if value >= start { quotient(&(value - start), &width) } else { -quotient(&(start - value), &width) }
    }

    pub(crate) fn is_magnified(&self) -> bool {
        self.zoom > 0
    }

    /// Says how far the view is magnified and where it is, at the top right of the stage.
    fn locate(&self, canvas: &mut Canvas) {
        if !self.is_magnified() {
            return;
        }
        let corner = if canvas.scroll.is_some() { CAMERA_BUTTONS } else { 0.0 };
        let track = rect(canvas.stage.width - corner - 84.0, title_line(canvas.stage) - 4.0, 68.0, 8.0);
        let start = quotient(&self.start, &power(2, self.zoom + NUDGE_BITS));
        let width = (track.width * (-(self.zoom as f64)).exp2()).max(3.0);
        let seen = Rect { x: track.x + start * track.width, width, ..track };
        canvas.put(Item::rect("all of it", track).radius(2.0).fill(Paint::Faint));
        canvas.put(Item::rect("in view", seen).radius(2.0).fill(Paint::Amber));
        let times = match self.zoom {
            ..14 => count(1 << self.zoom).into(),
            zoom => format!("2{}", superscript(zoom as i64)),
        };
        canvas.label(Item::heading("zoom", track.x - gap::SNUG, track.centre().y, say::zoom(times)).end());
    }
}

/// A broad stretch counts from further off, since it would be missed more.
pub(crate) fn is_near((from, to): (f64, f64)) -> bool {
    let reach = NEAR * (1.0 + to - from);
    to > -reach && from < 1.0 + reach
}

/// Cells of length d fill the lane from depth d − 1 to depth d.
pub(crate) struct Grid {
    pub area: Rect,
    /// Whether [0, 1) runs upwards with lanes from left to right, instead of rightwards with lanes downwards.
    pub upright: bool,
    pub view: View,
    pub radix: u32,
    pub depths: RangeInclusive<usize>,
}

/// As many of the lengths up to `longest` as there is `room` for, with `wanted` and if possible the next.
pub(crate) fn lanes(longest: usize, wanted: usize, room: usize) -> RangeInclusive<usize> {
    let last = (wanted + 1).max(room).min(longest);
    last.saturating_sub(room) + 1..=last
}

/// Room for a bar of this `height` under the title, and for the lanes, which start `between` pixels under it.
pub(crate) fn under_bar(stage: Size, left: f64, height: f64, between: f64) -> (Rect, Rect) {
    let (head, height, foot) = if stage.is_low() { (44.0, LOW_BAR, 38.0) } else { (54.0, height, 50.0) };
    let (bar, rest) =
        Rect::between(point(left, head), point(stage.width - 16.0, stage.height - foot)).split_top(height);
    (bar, rest.split_top(between).1)
}

/// The width of a cell of this length: "1/8", or "2⁻¹⁴".
pub(crate) fn cell_width(radix: u32, length: usize) -> String {
    match radix.checked_pow(length as u32).filter(|&cells| cells < 5000) {
        Some(cells) => format!("1/{cells}"),
        None => format!("{radix}{}", superscript(-(length as i64))),
    }
}

impl Grid {
    /// Takes in all the lanes from the first to `last`, and gives a canvas that opens on those that it had.
    pub(crate) fn unroll(&mut self, last: usize, stage: Size) -> Canvas {
        let (skipped, shown) = (self.depths.start() - 1, self.depths.clone().count());
        let last = last.max(skipped + shown);
        let span = |lanes: usize| {
            let share = lanes as f64 / shown as f64;
            if self.upright {
                point(self.area.width * share, 0.0)
            } else {
                point(0.0, self.area.height * share)
            }
        };
        let (extra, offset) = (span(last - shown), span(skipped));
        let corner = if self.upright {
            self.area.at(0.0, 0.0).shifted(0.0, -gap::WIDE)
        } else {
            point(0.0, self.area.y)
        };
        let working = if stage.is_low() { 30.0 } else { 36.0 };
        let window = Rect::between(corner, point(stage.width, stage.height - working));
        self.area.width += extra.x;
        self.area.height += extra.y;
        self.depths = 1..=last;
        let mut canvas = Canvas::scrolling(stage, (last > shown).then_some(Scroll { window, extra, offset }));
        canvas.is_upright = self.upright;
        self.view.locate(&mut canvas);
        canvas
    }

    /// The point at this place of the view and this depth, kept within the area.
    pub(crate) fn at(&self, place: f64, depth: f64) -> Point {
        let (above, last) = (*self.depths.start() as f64 - 1.0, *self.depths.end() as f64);
        let (along, deep) = (place.clamp(0.0, 1.0), ((depth - above) / (last - above)).clamp(0.0, 1.0));
        if self.upright { self.area.at(deep, 1.0 - along) } else { self.area.at(along, deep) }
    }

    /// What is in view of a stretch between two depths. One that is only near the view has no breadth.
    pub(crate) fn block(&self, (from, to): (f64, f64), top: f64, bottom: f64) -> Option<Rect> {
        let block = Rect::between(self.at(from, top), self.at(to, bottom));
        let depth = if self.upright { block.width } else { block.height };
        (depth > FOLDED && is_near((from, to))).then_some(block)
    }

    /// A stretch in the lane of one length, with a gap to the next lanes.
    pub(crate) fn in_lane(&self, span: (f64, f64), length: usize) -> Option<Rect> {
        self.block(span, length as f64 - 0.94, length as f64 - 0.06)
    }

    /// The share of the view that one cell of this length takes.
    fn share(&self, length: usize) -> f64 {
        (self.view.zoom as f64 - length as f64 * f64::from(self.radix).log2()).exp2()
    }

    /// A stretch as wide as a cell of this length, but starting anywhere.
    pub(crate) fn loose_cell(&self, from: f64, length: usize) -> Option<Rect> {
        self.in_lane((from, from + self.share(length)), length)
    }

    /// The numbers whose digits begin with `word`.
    pub(crate) fn span(&self, word: &[u8]) -> (f64, f64) {
        let (index, cells) = (word_value(word, self.radix), power(self.radix, word.len()));
        (self.view.place(&index, &cells), self.view.place(&(index + 1u32), &cells))
    }

    pub(crate) fn cell(&self, word: &[u8]) -> Option<Rect> {
        self.in_lane(self.span(word), word.len())
    }

    /// The cells in view in one lane, and up to `more` on each side; none if they are too thin to tell apart.
    fn cells(&self, length: usize, more: u32) -> Vec<(Word, Rect)> {
        let pixels = if self.upright { self.area.height } else { self.area.width };
        if self.share(length) * pixels < THINNEST_CELL {
            return Vec::new();
        }
        let count = power(self.radix, length);
        let first = (&self.view.start * &count) >> (self.view.zoom + NUDGE_BITS);
        let more = more.min((NEAR / self.share(length)).ceil() as u32);
        let before = u32::try_from(&first).map_or(more, |first| first.min(more));
        let last = before + (1.0 / self.share(length)).ceil() as u32 + more;
        let indices = (0..=last).map(|later| &first + later - before);
        let words = indices.filter(|index| *index < count).map(|index| word_of(&index, self.radix, length));
        words.filter_map(|word| self.cell(&word).map(|cell| (word, cell))).collect()
    }

    /// The empty cells. Call it last, so that their codewords give way to every other label.
    pub(crate) fn draw(&self, canvas: &mut Canvas, with_words: bool) {
        // Upright cells lie under the tints of the steps, which grey would make dull.
        let fill = if self.upright { Paint::Paper } else { Paint::Wash };
        let mut backdrop = Vec::new();
        for length in self.depths.clone() {
            let wash = |key: String, at| {
                Item::rect(key, at).fill(fill).stroke(Paint::Faint, 1.0).layer(Layer::Backdrop)
            };
            let cells = self.cells(length, MOST_WAITING);
            let lane = self.in_lane((0.0, 1.0), length).filter(|_| cells.is_empty());
            backdrop.extend(lane.map(|lane| wash(format!("lane {length}"), lane)));
            for (word, cell) in cells {
                backdrop.push(wash(format!("grid {}", spell(&word)), cell).radius(3.0));
                if let Some(label) = word_label(&word, cell).filter(|_| with_words) {
                    canvas.label(label.fill(Paint::Muted));
                }
            }
        }
        canvas.put_behind(backdrop);
    }

    /// Lets the cells of one length be pressed; each answers with its codeword.
    pub(crate) fn offer_cells(&self, canvas: &mut Canvas, length: usize) {
        for (word, cell) in self.cells(length, 0) {
            let text = spell(&word);
            let button = Item::rect(format!("offer {text}"), cell).radius(3.0).fill(Paint::AmberSoft);
            let button = button.opacity(0.6).stroke(Paint::Amber, 1.5).layer(Layer::Lines);
            canvas.put(button.button(&text, say::cell(digits(&text))));
        }
    }

    /// Lights the cells that `word` passes through on the way to its own.
    pub(crate) fn light_path(&self, canvas: &mut Canvas, word: &[u8]) {
        for length in self.depths.clone().filter(|&length| length < word.len()) {
            if let Some(cell) = self.cell(&word[..length]) {
                if let Some(label) = word_label(&word[..length], cell) {
                    canvas.label(label.bold().halo().fill(Paint::AmberInk));
                }
                let light = Item::spotlight(format!("path {}", spell(&word[..length])), cell);
                canvas.put(light.radius(3.0).stroke(Paint::Amber, 1.0));
            }
        }
    }

    /// Names each lane by its length, and where there is room by the width of its cells too.
    pub(crate) fn name_lanes(&self, canvas: &mut Canvas, lit: Option<usize>) {
        for length in self.depths.clone() {
            let edge = self.at(0.0, length as f64 - 0.5);
            let (name_at, width_at) = match self.upright {
                true => (edge.shifted(0.0, 14.0), edge.shifted(0.0, 31.0)),
                false if canvas.stage.is_narrow() => (point(edge.x / 2.0, edge.y), edge),
                false => (edge.shifted(-46.0, -9.0), edge.shifted(-46.0, 10.0)),
            };
            let paint = if lit == Some(length) { Paint::AmberInk } else { Paint::Muted };
            let name = canvas.narrow_or(length.to_string(), format!("ℓ = {length}"));
            canvas.label(Item::text(canvas.key("length", length), name_at, name).bold().fill(paint));
            if !canvas.stage.is_narrow() {
                canvas.label(
                    note(format!("width {length}"), width_at, cell_width(self.radix, length)).fill(paint),
                );
            }
        }
    }
}

/// The codeword of an empty cell, if it fits.
fn word_label(word: &[u8], cell: Rect) -> Option<Item> {
    let text = spell(word);
    let size = ((cell.width - 8.0) / mono_width(&text, 1.0)).min(cell.height * 0.6).min(font::LARGE);
    (size >= font::SMALL)
        .then(|| Item::text(format!("grid word {text}"), cell.centre(), text).size(size).mono())
}

/// The whole number that a codeword spells.
pub(crate) fn word_value(word: &[u8], radix: u32) -> BigUint {
    BigUint::from_radix_be(word, radix).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cell_at_the_three_hundredth_digit_is_drawn_sharply() {
        let (word, over) = ([vec![1; 299], vec![0]].concat(), power(2, 300));
        let view = View::around(&word_value(&word, 2), &over, 0.5f64.powi(300), 0.1);
        let area = rect(0.0, 0.0, 800.0, 100.0);
        let cell = Grid { area, upright: false, view, radix: 2, depths: 299..=300 }.cell(&word).unwrap();
        assert_eq!((cell.x, cell.width), (600.0, 100.0));
    }
}
