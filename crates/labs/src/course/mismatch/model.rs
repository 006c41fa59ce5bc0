//! One run of the lab: Shannon's code for q, what it costs on p, and the steps that show it.

use super::assumed::{ASSUMED, Assumed};
use super::say;
use crate::kit::draw::{areas::in_turn, probability_sliders::ProbabilitySliders};
use crate::kit::parts::weight_table::weight_table;
use crate::kit::*;
use fewerbits_coding::{mismatch::Mismatch, shannon};
use std::ops::Range;

/// A tree with more digits than this in its codewords is mostly long bare branches, so it is not drawn.
const MOST_TREE_DIGITS: usize = 6_000;

pub(super) struct WrongCode {
    pub typed: TypedSource,
    pub mismatch: Mismatch,
    /// The bars of q, over the symbols of both tables.
    pub sliders: ProbabilitySliders,
    pub entropy: f64,
    pub divergence: f64,
    /// There is none if a symbol that is sent has no codeword.
    pub average: Option<Exact>,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Model,
    Code,
    /// This symbol's part of D(p‖q).
    Term(usize),
    /// The parts of this symbol and all that follow it.
    OtherTerms(usize),
    Sum,
    Average,
    Bounds,
}

impl WrongCode {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let weights = reader.weights()?;
        let (as_typed, typed) = (weights.alphabet.clone(), reader.source_of(weights)?);
        let sent = &typed.alphabet;
        let given =
            reader.optional(ASSUMED, |text, notices| Assumed::parse(text, sent, as_typed, notices))?;
        let Assumed { alphabet, split, notation } = given.map_or_else(|| Assumed::equal(sent), Ok)?;
        let show = |q: &Exact| if *q == whole(0) { count(0) } else { notation.show(q) };
        let sliders = ProbabilitySliders::new(alphabet, &split, &show, reader);
        let mismatch = Mismatch::new(&typed.source, split)
            .ok_or_else(|| InputError::new(say::too_few_weights()).in_key(ASSUMED.key))?;
        Ok(Self {
            timeline: Timeline::default()
                .phase(say::MODEL, [Step::Model])
                .phase(say::CODE, [Step::Code])
                .phase(say::TERMS, in_turn(sent.len(), Step::Term, Step::OtherTerms))
                .phase(say::TOTAL, [Step::Sum, Step::Average])
                .phase(say::BOUNDS, [Step::Bounds]),
            entropy: typed.source.entropy(2),
            divergence: mismatch.divergence(),
            average: mismatch.average_length(),
            typed,
            mismatch,
            sliders,
        })
    }

    pub(super) fn alphabet(&self) -> &Alphabet {
        &self.sliders.alphabet
    }

    /// How many symbols the two tables have between them.
    pub(super) fn size(&self) -> usize {
        self.alphabet().len()
    }

    /// How many symbols are sent. Any later ones are only in q.
    pub(super) fn sent(&self) -> usize {
        self.typed.source.size()
    }

    /// A symbol with its p and its q.
    pub(super) fn entry(&self, symbol: usize) -> (Symbol, Number, &Number) {
        let p = if symbol < self.sent() { self.typed.show_probability(symbol) } else { count(0) };
        (chip(self.alphabet(), symbol), p, &self.sliders.shown[symbol])
    }

    /// It is 0 for a symbol that has no codeword.
    pub(super) fn length(&self, symbol: usize) -> usize {
        self.mismatch.word(symbol).map_or(0, Vec::len)
    }

    pub(super) fn terms(&self, symbols: Range<usize>) -> impl Iterator<Item = f64> {
        symbols.map(|symbol| self.mismatch.term(symbol))
    }

    pub(super) fn cross_entropy(&self) -> f64 {
        self.entropy + self.divergence
    }

    /// The average length of Shannon's code for p.
    pub(super) fn right_average(&self) -> f64 {
        to_f64(&self.typed.source.average_length(&shannon::lengths(&self.typed.source, 2)))
    }

    pub(super) fn has_tree(&self) -> bool {
        self.mismatch.code().0.lengths().iter().sum::<usize>() <= MOST_TREE_DIGITS
    }

    pub(super) fn assumed_table(&self) -> String {
        weight_table(self.alphabet(), (0..self.size()).map(|at| self.mismatch.assumed().probability(at)))
    }

    /// The symbols that a step is about.
    pub(super) fn lit(&self, step: Step) -> Range<usize> {
        match step {
            Step::Term(symbol) => symbol..symbol + 1,
            Step::OtherTerms(first) => first..self.sent(),
            _ => 0..0,
        }
    }
}
