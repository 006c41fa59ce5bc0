//! One run of the lab. Its steps: sort, a length for each symbol, a codeword for each symbol, and the comparison.

use super::say;
use crate::kit::parts::comparison::{Comparison, with_ending};
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::parts::unit_interval::{Layout, Method};
use crate::kit::*;
use fewerbits_coding::exact::power;
use fewerbits_coding::shannon::{self, Assign};

pub(super) const ASSIGN: Field<Assign> =
    choice!("assign", say::ASSIGN, "cumulative" => Assign::Cumulative, "first-free" => Assign::FirstFree);

pub(super) struct Shannon {
    pub layout: Layout,
    pub comparison: Comparison,
    pub timeline: Timeline<Step>,
    assign: Assign,
}

/// Whether every length is found, and the run has turned to the codewords.
pub(super) fn is_past_lengths(step: Step) -> bool {
    step.fact().map_or(step.is_finished(), |fact| fact != Fact::Length)
}

impl Shannon {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let (typed, radix, assign) = (reader.source()?, reader.get(RADIX)?, reader.get(ASSIGN)?);
        let code = shannon::code(&typed.source, radix, assign);
        let layout = Layout::new(Method::Shannon, typed, code);
        let own = Timeline::default()
            .phase(say::SORT, [Step::Typed, Step::Sorted])
            .phase(say::LENGTHS, layout.steps(Step::Show, &[Fact::Length]))
            .phase(say::CODEWORDS, layout.steps(Step::Show, &[Fact::Codeword]))
            .phase(say::CODEWORDS, [Step::Done]);
        let (comparison, timeline) = (Comparison::new(&layout, reader), with_ending(own, Step::End));
        Ok(Self { layout, comparison, timeline, assign })
    }

    /// Whether the codewords are read from the cumulative sums F.
    pub(super) fn uses_sums(&self) -> bool {
        self.assign == Assign::Cumulative
    }

    /// The symbols that come before this one in the sorted list.
    pub(super) fn earlier(&self, symbol: usize) -> &[usize] {
        self.layout.order.split(|&other| other == symbol).next().unwrap_or_default()
    }

    /// Whether the symbol's ideal length is a whole number.
    pub(super) fn is_unrounded(&self, symbol: usize) -> bool {
        self.layout.room(symbol) == ratio(1, power(self.layout.code.radix, self.layout.length(symbol)))
    }
}
