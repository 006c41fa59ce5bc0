//! The whole picture of a step: the bars, with the message, the overview and the model around them.

use super::numerals::number_runs;
use super::say;
use super::stack::{Stack, Tip};
use crate::kit::draw::bar::visible_part_of;
use crate::kit::*;
use fewerbits_coding::arithmetic::Expansion;
use fewerbits_coding::exact::two_to;
use fewerbits_scene::TextRun;

const TITLE_WIDTH: f64 = 78.0;

impl Stack<'_> {
    /// The encoder's picture.
    pub(super) fn encoding(&self, tip: Tip) -> Vec<Item> {
        let current = if tip == Tip::Whole { self.last() - 1 } else { self.last() };
        let cell = |index| self.cell(index, CellState::at(index, current));
        let tape = draw_tape(
            "tape",
            self.layout.tape,
            (common::message(), TITLE_WIDTH),
            self.message().len(),
            current,
            cell,
        );
        self.around(tip, say::reads(), tape)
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
        let title = (common::decoded(), TITLE_WIDTH);
        self.around(
            tip,
            say::writes(),
            draw_tape("tape", self.layout.tape, title, length + overrun.len(), self.last(), cell),
        )
    }

    fn cell(&self, index: usize, state: CellState) -> Cell {
        Cell::symbol(&self.coder.typed.alphabet, self.message()[index], state)
    }

    fn around(&self, tip: Tip, verb: Rich, mut items: Vec<Item>) -> Vec<Item> {
        items.extend(self.draw(tip, &verb));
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
        let part = visible_part_of(track, (low, low + two_to(-interval.information())));
        let zoom = if self.last() == 0 { say::unmagnified() } else { say::magnified(self.numerals().zoom()) };
        let half = Item::line("overview half", track.at(0.5, -0.3), track.at(0.5, 1.3));
        vec![
            Item::rect("overview", track).fill(Paint::Wash).stroke(Paint::Faint, 1.0).layer(Layer::Backdrop),
            half.stroke(Paint::Muted, 1.0),
            Item::rect("overview part", part).fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0),
            Item::heading("overview 0", track.x - 14.0, y, "0"),
            Item::heading("overview 1", track.right() + 6.0, y, "1"),
            note("overview zoom", point(area.right(), y), zoom)
                .end()
                .within(area.right() - track.right() - 20.0),
        ]
    }

    /// What the "…" at the start of each number stands for.
    fn legend(&self, hidden: &Expansion) -> Item {
        let (narrow, settled) = (self.layout.narrow, self.coder.digit_count(hidden.places()));
        let mut runs = vec![
            TextRun { text: format!("{} ", say::legend(narrow, settled)), mark: None },
            TextRun { text: "…".to_owned(), mark: Some(Paint::Good) },
            TextRun { text: " = ".to_owned(), mark: None },
        ];
        runs.extend(number_runs(hidden, true, hidden.places(), None));
        let at = point(self.layout.bar(0).x, self.layout.body.y + 5.0);
        Item::runs("legend", at, runs)
            .size(if narrow { font::SMALL } else { font::NOTE })
            .fill(Paint::Muted)
            .start()
            .within(self.layout.body.right() - at.x)
    }

    /// The last bar in words.
    pub(super) fn description(&self, tip: Tip) -> Rich {
        let (bar, range) = (self.last() + 1, self.numerals().range());
        say::stacked_bars().then(match (tip, self.chosen(self.last(), tip)) {
            (_, Some(symbol)) => say::bar_chosen(bar, range, self.coder.chip(symbol)),
            (Tip::Whole, _) => say::bar_whole(bar, range),
            (Tip::Result(_), _) => say::bar_result(bar, range),
            _ => say::bar_split(bar, range),
        })
    }
}
