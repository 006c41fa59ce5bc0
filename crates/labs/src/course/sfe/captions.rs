//! What each step says.

use super::model::Staircase;
use super::say;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::*;

impl Staircase {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let (layout, symbol) = (&self.layout, step.symbol().unwrap_or(0));
        let (name, midpoint, length) =
            (layout.chip(symbol), layout.show_point(symbol), layout.length(symbol));
        let [foot, top, half] = self.measures(symbol);
        match step {
            Step::Typed | Step::Sorted => say::opening(),
            _ if layout.size() == 1 => layout.lone_caption(),
            Step::Ask(..) => Rich::default(),
            Step::Show(_, Fact::Point) => say::step(name, foot, top, midpoint, half),
            Step::Show(_, Fact::Length) => {
                say::length(name, half, length - 1, length, layout.show_cell(length))
            }
            Step::Show(_, Fact::Codeword) => {
                let (shorter, sticks_out) = self.shortened(symbol);
                say::codeword(length, midpoint, layout.codeword(symbol), brief_digits(shorter), sticks_out)
            }
            Step::Done => say::done(layout.show(&layout.code.kraft_sum())),
            Step::End(_) => say::bound(layout.show_average()),
        }
    }

    pub(super) fn description(&self, step: Step) -> Rich {
        let [midpoints, codewords] =
            [Fact::Point, Fact::Codeword].map(|fact| self.layout.known(step, fact).len());
        say::description(self.layout.in_words(), midpoints, self.layout.size(), codewords)
    }
}
