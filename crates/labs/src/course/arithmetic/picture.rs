//! The whole picture of a step: the bars, with the message, the overview and the model around them.

use super::memory::Moment;
use super::numerals::{Numerals, number_runs};
use super::stack::{Stack, Tip};
use crate::kit::draw::bar::visible_part_of;
use crate::kit::draw::tape::{Cell, CellState, draw_tape};
use fewerbits_coding::arithmetic::Expansion;
use fewerbits_scene::{Item, Layer, Paint, TextRun, point, rect};

impl Stack<'_> {
    /// The model that splits the last bar.
    pub(super) fn moment(&self, tip: Tip) -> Moment<'_> {
        let previous = self.last().checked_sub(1).map(|index| self.message()[index]);
        Moment { coder: self.coder, model: &self.state().model, previous, chosen: self.chosen(tip) }
    }

    pub(super) fn numerals(&self) -> Numerals<'_> {
        Numerals::new(self.coder, &self.state().interval)
    }

    /// The encoder's picture.
    pub(super) fn encoding(&self, tip: Tip) -> Vec<Item> {
        let current = if tip == Tip::Whole { self.last() - 1 } else { self.last() };
        let cell = |index| self.cell(index, CellState::at(index, current));
        self.around(tip, "read", self.tape("Message", self.message().len(), current, cell))
    }

    /// The decoder's picture, once it knows `known` symbols. `overrun` follows them, greyed.
    pub(super) fn decoding(&self, tip: Tip, known: usize, overrun: &[usize]) -> Vec<Item> {
        let length = self.message().len();
        let cell = |index: usize| match index.checked_sub(length) {
            Some(past) => Cell::symbol(&self.coder.typed.alphabet, overrun[past], CellState::Waiting),
            None if index < known && known > self.last() + 1 => self.cell(index, CellState::Done),
            None if index < known => self.cell(index, CellState::at(index, self.last())),
            None => Cell { text: "?".to_owned(), symbol: None, state: CellState::at(index, self.last()) },
        };
        self.around(tip, "write", self.tape("Decoded", length + overrun.len(), self.last(), cell))
    }

    fn cell(&self, index: usize, state: CellState) -> Cell {
        Cell::symbol(&self.coder.typed.alphabet, self.message()[index], state)
    }

    fn tape(&self, title: &str, count: usize, focus: usize, cell: impl Fn(usize) -> Cell) -> Vec<Item> {
        draw_tape("tape", self.layout.tape, (title, 78.0), count, focus, cell)
    }

    fn around(&self, tip: Tip, verb: &str, mut items: Vec<Item>) -> Vec<Item> {
        items.extend(self.draw(tip, verb));
        items.extend(self.overview());
        items.extend(self.hidden.iter().map(|hidden| self.legend(hidden)));
        items.extend(self.layout.side.into_iter().flat_map(|side| self.moment(tip).draw(side)));
        items
    }

    /// All of [0, 1), with the last bar's interval on it, and how much that bar magnifies.
    fn overview(&self) -> Vec<Item> {
        let (area, interval) = (self.layout.overview, &self.state().interval);
        let y = area.centre().y;
        let track = rect(area.x + 18.0, y - 5.0, area.width - 172.0, 10.0);
        let low = interval.low(20).0.tail(0);
        let part = visible_part_of(track, (low, low + (-interval.information()).exp2()));
        let zoom = if self.last() == 0 {
            "all of [0, 1)".to_owned()
        } else {
            format!("zoom {}", self.numerals().zoom())
        };
        let half = Item::line("overview half", track.at(0.5, -0.3), track.at(0.5, 1.3));
        vec![
            Item::rect("overview", track).fill(Paint::Wash).stroke(Paint::Faint, 1.0).layer(Layer::Backdrop),
            half.stroke(Paint::Muted, 1.0),
            Item::rect("overview part", part).fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0),
            Item::heading("overview 0", track.x - 14.0, y, "0"),
            Item::heading("overview 1", track.right() + 6.0, y, "1"),
            Item::text("overview zoom", point(area.right(), y), zoom).size(13.0).fill(Paint::Muted).end(),
        ]
    }

    /// What the "…" at the start of each number stands for.
    fn legend(&self, hidden: &Expansion) -> Item {
        let (narrow, count) = (self.layout.narrow, self.coder.digit_count(hidden.places()));
        let words = if narrow {
            format!(" is {count}: ")
        } else {
            format!(" at the start of a number stands for {count} already settled: ")
        };
        let mut runs = vec![
            TextRun { text: "…".to_owned(), mark: Some(Paint::Good) },
            TextRun { text: words, mark: None },
        ];
        runs.extend(number_runs(hidden, true, hidden.places(), None));
        let at = point(self.layout.bar(0).x, self.layout.body.y + 5.0);
        Item::runs("legend", at, runs).size(if narrow { 12.0 } else { 13.0 }).fill(Paint::Muted).start()
    }

    /// The last bar in words.
    pub(super) fn description(&self, tip: Tip) -> String {
        let state = match tip {
            Tip::Whole => "not yet split".to_owned(),
            Tip::Result(_) => "the whole message’s interval".to_owned(),
            Tip::Split | Tip::AskPiece { .. } => "split among the symbols in their order".to_owned(),
            Tip::Chosen | Tip::AskEnds => {
                format!(
                    "split, with the part for {} filled in",
                    self.coder.label(self.message()[self.last()])
                )
            }
        };
        format!(
            "Stacked bars, each magnifying a part of the one above. Bar {} is {}, {state}.",
            self.last() + 1,
            self.numerals().range()
        )
    }
}
