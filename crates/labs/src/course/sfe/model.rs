//! One run of the lab. Its steps: the staircase, each midpoint, each length and codeword, and the comparison.

use super::say;
use crate::kit::parts::comparison::{Comparison, with_ending};
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::parts::unit_interval::{Layout, Method, cell_ends};
use crate::kit::*;
use fewerbits_coding::sfe;

pub(super) struct Staircase {
    /// A symbol's piece is its step of the staircase, and its point is that step's midpoint.
    pub layout: Layout,
    pub comparison: Comparison,
    pub timeline: Timeline<Step>,
}

impl Staircase {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let typed = reader.source()?;
        let code = sfe::code(&typed.source);
        let layout = Layout::new(Method::Elias, typed, code);
        let own = Timeline::default()
            .phase(say::MIDPOINTS, [Step::Typed])
            .phase(say::MIDPOINTS, layout.steps(Step::Show, &[Fact::Point]))
            .phase(say::CODEWORDS, layout.steps(Step::Show, &[Fact::Length, Fact::Codeword]))
            .phase(say::CODEWORDS, [Step::Done]);
        Ok(Self {
            comparison: Comparison::new(&layout, reader),
            timeline: with_ending(own, Step::End),
            layout,
        })
    }

    /// The symbol's codeword without its extra bit, and whether that cell would stick out of the step.
    pub(super) fn shortened(&self, symbol: usize) -> (&[u8], bool) {
        let shorter = &self.layout.code.words[symbol][..self.layout.length(symbol) - 1];
        let [low, high] = cell_ends(shorter, 2);
        (shorter, low < self.layout.start(symbol) || high > self.layout.end(symbol))
    }

    /// Where the symbol's step starts and ends, and half of its height.
    pub(super) fn measures(&self, symbol: usize) -> [Number; 3] {
        let layout = &self.layout;
        [layout.start(symbol), layout.end(symbol), layout.room(symbol)].map(|value| layout.show(&value))
    }
}
