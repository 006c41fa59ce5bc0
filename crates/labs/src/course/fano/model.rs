//! One run of the lab. Its steps: sort, then weigh and make each cut, and the comparison.

use super::say;
use crate::kit::parts::comparison::{Comparison, with_ending};
use crate::kit::parts::unit_interval::{Ending, Layout, Method};
use crate::kit::*;
use fewerbits_coding::fano::{Cut, Fano};
use std::ops::Range;

/// The ties that go to the later cut, each named by how many symbols come before that cut.
pub(super) const LATER: Field = Field::state("later", say::LATER, &[SOURCE.key]);

pub(super) struct FanoRun {
    pub cuts: Cuts,
    pub comparison: Comparison,
    pub timeline: Timeline<Step>,
}

/// The cuts for one way of breaking ties.
pub(super) struct Cuts {
    pub layout: Layout,
    pub fano: Fano,
    /// Each symbol's weight as typed.
    pub weights: Vec<Number>,
}

/// Cuts are numbered from 0 in the order that they are made.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Typed,
    Sorted,
    /// In Try it, this cut is asked for.
    Ask(usize),
    Weigh(usize),
    Cut(usize),
    Done,
    End(Ending),
}

impl FanoRun {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let parse = |text: &str, _: &mut _| {
            let places: Option<Vec<usize>> = text.split(',').map(|place| place.trim().parse().ok()).collect();
            places.ok_or_else(|| InputError::new(say::bad_list(visible(text))))
        };
        let (typed, later) = (reader.source()?, reader.optional(LATER, parse)?.unwrap_or_default());
        let cuts = Cuts::new(typed, &later);
        let used = cuts.later();
        if let Some(place) = later.iter().find(|place| !used.contains(place)) {
            reader.notice(say::no_such_tie(place));
        }
        let cutting = (0..cuts.fano.cuts().len()).flat_map(|cut| [Step::Weigh(cut), Step::Cut(cut)]);
        let sorting = Timeline::default().phase(say::SORT, [Step::Typed, Step::Sorted]);
        let timeline = with_ending(sorting.phase(say::CUT, cutting.chain([Step::Done])), Step::End);
        Ok(Self { comparison: Comparison::new(&cuts.layout, reader), cuts, timeline })
    }
}

/// The change to the link that breaks these ties the later way.
pub(super) fn choose_later(later: &[usize]) -> Edit {
    LATER.set_list(later.iter().map(usize::to_string).collect())
}

/// The two parts of a cut's group if it is cut before the place `at`.
pub(super) fn parts(cut: &Cut, at: usize) -> [Range<usize>; 2] {
    [cut.group.start..at, at..cut.group.end]
}

impl Cuts {
    pub(super) fn new(typed: TypedSource, later: &[usize]) -> Self {
        let fano = Fano::new(&typed.source, later);
        let weights = typed.source.counts().iter().map(|count| typed.show_weight(count)).collect();
        Self { layout: Layout::new(Method::Fano, typed, fano.code()), fano, weights }
    }

    /// The cuts that are the later of a tie.
    pub(super) fn later(&self) -> Vec<usize> {
        let is_later = |cut: &&Cut| cut.tied.is_some_and(|tied| tied < cut.at);
        self.fano.cuts().iter().filter(is_later).map(|cut| cut.at).collect()
    }

    /// The choices that take the other cut of this one's tie. Ties inside its group are chosen afresh.
    pub(super) fn other_way(&self, cut: &Cut) -> Vec<usize> {
        let mut later = self.later();
        later.retain(|&place| place <= cut.group.start || place >= cut.group.end);
        later.extend(cut.tied.filter(|&tied| tied > cut.at));
        later
    }

    pub(super) fn current(&self, step: Step) -> Option<&Cut> {
        let (Step::Ask(cut) | Step::Weigh(cut) | Step::Cut(cut)) = step else { return None };
        self.fano.cuts().get(cut)
    }

    pub(super) fn made(&self, step: Step) -> &[Cut] {
        match step {
            Step::Typed | Step::Sorted => &[],
            Step::Ask(cut) | Step::Weigh(cut) => &self.fano.cuts()[..cut],
            Step::Cut(cut) => &self.fano.cuts()[..=cut],
            Step::Done | Step::End(_) => self.fano.cuts(),
        }
    }

    pub(super) fn weight(&self, group: &Range<usize>) -> Number {
        self.layout.typed.show_weight(&self.fano.weight(group))
    }

    /// The weights of the two parts, and their difference, if a cut's group is cut before the place `at`.
    pub(super) fn balance(&self, cut: &Cut, at: usize) -> [Number; 3] {
        let [first, second] = parts(cut, at).map(|part| self.weight(&part));
        [first, second, self.layout.typed.show_weight(&self.fano.imbalance(&cut.group, at))]
    }

    /// The symbol just before the place `at`.
    pub(super) fn before(&self, at: usize) -> Symbol {
        self.layout.chip(self.layout.order[at - 1])
    }
}
