//! Try it: every midpoint, and then each symbol's length and codeword.

use super::model::Staircase;
use super::say;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::*;

impl Staircase {
    /// Each fact that Watch shows is asked for.
    pub(super) fn questions(&self) -> Vec<Step> {
        self.timeline
            .steps()
            .iter()
            .filter_map(|step| Some(Step::Ask(step.symbol()?, step.fact()?)))
            .collect()
    }

    pub(super) fn ask(&self, symbol: usize, fact: Fact) -> Move<'_, ()> {
        let (layout, [foot, _, half]) = (&self.layout, self.measures(symbol));
        let (name, p, midpoint) = (layout.chip(symbol), &layout.p[symbol], layout.show_point(symbol));
        match fact {
            Fact::Point => {
                let ends = vec![(layout.end(symbol), say::is_top()), (layout.start(symbol), say::is_foot())];
                layout.ask_point(symbol, say::ask_midpoint(name, foot, half, midpoint), ends)
            }
            Fact::Length => layout.ask_length(symbol, say::ask_length(name, p, half, layout.ideal(symbol))),
            Fact::Codeword => {
                layout.ask_truncation(symbol, say::ask_codeword(name, midpoint, layout.length(symbol)))
            }
        }
    }
}
