//! What sender and receiver agree on beforehand: the symbols, the model and the output.

use super::numerals::{Numerals, short};
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::parts::markov::TypedChain;
use crate::kit::*;
use fewerbits_coding::arithmetic::{Expansion, Interval, Output, Trace, decode};
use fewerbits_coding::exact::power;
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::Model;
use num_bigint::BigUint;
use num_traits::Zero;

/// How many symbols are decoded past the end, to show that nothing stops the decoder.
const OVERRUN: usize = 3;
/// Coding takes time as the square of the digits in the last interval's denominator.
pub(super) const MOST_DIGITS: usize = 50_000;

pub(super) enum Memory {
    None,
    Counts,
    Previous(TypedChain),
}

pub(super) struct Coder {
    pub typed: TypedSource,
    pub memory: Memory,
    /// Before the first symbol.
    pub model: Model,
    pub output: Output,
}

/// A number, and what the decoder makes of it.
pub(super) struct Decoded {
    pub number: Expansion,
    pub trace: Trace,
    /// What would come next if the decoder did not stop.
    pub overrun: Vec<usize>,
}

/// How many of the source's counts make a typed weight of 1.
pub(super) fn unit_count(typed: &TypedSource) -> BigUint {
    typed.weight(&1u32.into()).denom().magnitude().clone()
}

impl Coder {
    pub(super) fn new(typed: TypedSource, memory: Memory, output: Output) -> Self {
        let model = match &memory {
            Memory::None => Model::fixed(&typed.source),
            Memory::Counts => Model::adaptive(&typed.source, unit_count(&typed)),
            Memory::Previous(rows) => Model::markov(&typed.source, rows.chain.clone()),
        };
        Self { typed, memory, model, output }
    }

    /// The most symbols whose interval is sure to stay within [`MOST_DIGITS`]: each multiplies in one total.
    pub(super) fn longest_message(&self) -> usize {
        let first = self.model.total();
        let largest = match &self.memory {
            Memory::None => first,
            Memory::Counts => first + unit_count(&self.typed) * STEPPED_MESSAGE,
            Memory::Previous(TypedChain { chain, .. }) => {
                (0..chain.size()).map(|previous| chain.row(previous).total().clone()).fold(first, Ord::max)
            }
        };
        (MOST_DIGITS / largest.to_string().len()).min(STEPPED_MESSAGE)
    }

    pub(super) fn has_memory(&self) -> bool {
        !matches!(self.memory, Memory::None)
    }

    pub(super) fn chain(&self) -> Option<&Chain> {
        if let Memory::Previous(rows) = &self.memory { Some(&rows.chain) } else { None }
    }

    pub(super) fn radix(&self) -> u32 {
        self.output.radix()
    }

    /// Whether values are written as decimals where they can be: if they were typed so, or if they are counts
    /// whose shares all end, as the picture’s decimals then do.
    pub(super) fn prefers_decimals(&self) -> bool {
        let decimal = |notation| matches!(notation, Notation::Decimal { .. } | Notation::Percent);
        let ends = |total: BigUint| (power(10, 4) % total).is_zero();
        let counts_tenths = self.typed.notation == Notation::Count
            && !self.has_memory()
            && self.radix() == 10
            && ends(self.model.total());
        counts_tenths
            || decimal(self.typed.notation)
            || matches!(&self.memory, Memory::Previous(rows) if decimal(rows.row_notation))
    }

    /// A probability or a point, exact if that is short.
    pub(super) fn show(&self, value: &Exact) -> Number {
        short(value, self.prefers_decimals()).unwrap_or_else(|| Notation::Decimal { places: 0 }.show(value))
    }

    pub(super) fn numerals<'a>(&self, interval: &'a Interval) -> Numerals<'a> {
        Numerals::new(interval, self.prefers_decimals())
    }

    pub(super) fn chip(&self, symbol: usize) -> Symbol {
        self.typed.chip(symbol)
    }

    pub(super) fn write(&self, trace: &Trace) -> String {
        self.typed.alphabet.write_message(trace.message())
    }

    pub(super) fn label(&self, symbol: usize) -> String {
        self.typed.alphabet.label(symbol)
    }

    /// "3 bits" or "1 digit".
    pub(super) fn digit_count(&self, places: usize) -> Number {
        count(places).of(Unit::of(self.radix()))
    }

    /// A message in a few characters.
    pub(super) fn excerpt(&self, message: &[usize]) -> String {
        let mut text = String::new();
        for &symbol in message {
            if text.chars().count() >= 16 {
                return text + "…";
            }
            if !self.typed.alphabet.is_plain() && !text.is_empty() {
                text.push(' ');
            }
            text += &self.label(symbol);
        }
        text
    }

    /// Codes a message that is known to be possible.
    pub(super) fn trace(&self, message: &[usize], radix: u32) -> Trace {
        Trace::new(&self.model, message.to_vec(), radix).expect("every symbol has a positive probability")
    }

    /// Decodes `number`. If the result is the message of `known`, that trace is used again.
    pub(super) fn decode(&self, number: Expansion, length: usize, known: Option<&Trace>) -> Decoded {
        let mut message = decode(&self.model, &number, length + OVERRUN);
        let overrun = message.split_off(length);
        let known = known.filter(|trace| trace.message() == message).cloned();
        Decoded { number, trace: known.unwrap_or_else(|| self.trace(&message, self.radix())), overrun }
    }
}
