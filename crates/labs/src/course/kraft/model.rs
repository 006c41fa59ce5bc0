//! One list of lengths: the codeword that each takes, the counts of messages, and the steps that show them.

use super::say;
use crate::kit::input::{TypedLengths, parse_lengths};
use crate::kit::*;
use fewerbits_coding::code::kraft_sum;
use fewerbits_coding::exact::{power, quotient};
use fewerbits_coding::kraft::{MAX_POWER, claim_in_turn, extension_counts, first_excess, shortest_first};
use num_bigint::BigUint;

pub(super) const LENGTHS: Field = Field::lengths("lengths", say::LENGTHS);
pub(super) const POWER: Field<u32> = Field::integer("power", say::POWER, 1..=MAX_POWER as u32, 3);
/// How far the search for a power that breaks McMillan's bound goes.
pub(super) const MOST_SEARCHED: usize = 100_000;

pub(super) struct Kraft {
    pub alphabet: Alphabet,
    pub lengths: Vec<usize>,
    pub radix: u32,
    pub longest: usize,
    pub sum: Exact,
    /// By turn: the symbols, their lengths, and the codewords of those that fit.
    pub order: Vec<usize>,
    pub rising: Vec<usize>,
    pub words: Vec<Word>,
    /// By k − 1, then by length.
    pub counts: Vec<Vec<u128>>,
    pub excess: Option<usize>,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Start,
    /// The turn of this place in the order. Only the last may find no room.
    Turn(usize),
    Verdict,
    Endless,
    /// The messages of this many symbols.
    Extension(usize),
    /// What follows for every k, beside the last extension.
    Limit(usize),
}

/// The nodes that have been given out so far.
#[derive(Clone, Copy)]
pub(super) struct Assigned<'a> {
    pub run: &'a Kraft,
    /// By turn. Any beyond the run's symbols have no symbol, and only show how the code continues.
    pub words: &'a [Word],
    /// How many symbols have had their turn, with or without finding room.
    pub served: usize,
    pub current: Option<usize>,
    /// A node that must be in view.
    pub focus: &'a [u8],
    /// The depth whose nodes are buttons.
    pub offered: Option<usize>,
}

/// The messages of one length in an extension, and the strings of that length.
pub(super) struct Tally {
    pub length: usize,
    pub messages: u128,
    strings: BigUint,
}

pub(super) fn shown(value: &Exact) -> Number {
    Notation::Fraction.show(value)
}

/// A whole number: with commas, or rounded if it is long.
pub(super) fn shown_count(value: &Exact) -> Number {
    shown(value).exact().map_or_else(|| shown(value), |short| (short.value as u64).into())
}

impl Tally {
    pub(super) fn fullness(&self) -> f64 {
        quotient(&self.messages.into(), &self.strings)
    }

    pub(super) fn overflows(&self) -> bool {
        BigUint::from(self.messages) > self.strings
    }

    pub(super) fn shown(&self) -> [Number; 2] {
        [whole(self.messages), whole(self.strings.clone())].each_ref().map(shown_count)
    }
}

/// The first of the fullest. There must be one at least.
pub(super) fn fullest(all: &[Tally]) -> &Tally {
    all.iter().fold(&all[0], |best, tally| if tally.fullness() > best.fullness() { tally } else { best })
}

impl Kraft {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let TypedLengths { alphabet, lengths } = reader.required(LENGTHS, parse_lengths)?;
        let (radix, power) = (reader.get(RADIX)?, reader.get(POWER)? as usize);
        let order = shortest_first(&lengths);
        let rising: Vec<usize> = order.iter().map(|&symbol| lengths[symbol]).collect();
        let (sum, longest) = (kraft_sum(radix, &lengths), rising[rising.len() - 1]);
        let (words, counts) = (claim_in_turn(radix, &rising), extension_counts(&lengths, power));
        let excess = first_excess(&sum, longest, MOST_SEARCHED);
        // The lengths are 1, 2, 3… and there are enough of them to show the pattern.
        let is_unary = radix == 2 && longest >= 4 && rising.iter().copied().eq(1..=longest);
        let turns = (0..=words.len()).take(order.len()).map(Step::Turn);
        let timeline = Timeline::default()
            .phase(say::CLAIM, [Step::Start].into_iter().chain(turns).chain([Step::Verdict]))
            .phase(say::FOR_EVER, is_unary.then_some(Step::Endless))
            .phase(say::MCMILLAN, (1..=power).map(Step::Extension).chain([Step::Limit(power)]));
        Ok(Self { alphabet, lengths, radix, longest, sum, order, rising, words, counts, excess, timeline })
    }

    pub(super) fn fits(&self) -> bool {
        self.words.len() == self.order.len()
    }

    pub(super) fn chip(&self, turn: usize) -> Symbol {
        chip(&self.alphabet, self.order[turn])
    }

    /// D^(−ℓ).
    pub(super) fn share(&self, turn: usize) -> Exact {
        ratio(1, power(self.radix, self.rising[turn]))
    }

    /// The sum of the shares of the first `turns` symbols.
    pub(super) fn used(&self, turns: usize) -> Exact {
        kraft_sum(self.radix, &self.rising[..turns])
    }

    /// The code in which the symbols took `words` in turn, if all of them did.
    pub(super) fn code_of(&self, words: &[Word]) -> Option<Code> {
        let mut code = Code { radix: self.radix, words: vec![Word::new(); self.order.len()] };
        self.order.iter().zip(words).for_each(|(&symbol, word)| code.words[symbol].clone_from(word));
        (words.len() == self.order.len()).then_some(code)
    }

    pub(super) fn assigned(&self, step: Step) -> Assigned<'_> {
        let (served, current) = match step {
            Step::Start => (0, None),
            Step::Turn(turn) => (turn + 1, Some(turn)),
            _ => (self.order.len(), None),
        };
        let words = &self.words[..served.min(self.words.len())];
        let focus = current.and_then(|turn| words.get(turn)).map_or(&[][..], Vec::as_slice);
        Assigned { run: self, words, served, current, focus, offered: None }
    }

    /// Each length that some message of `k` symbols has.
    pub(super) fn tallies(&self, k: usize) -> Vec<Tally> {
        let (mut strings, mut before) = (BigUint::from(1u32), 0);
        let tally = |(length, &messages): (usize, &u128)| {
            strings *= power(self.radix, length - before);
            before = length;
            Tally { length, messages, strings: strings.clone() }
        };
        self.counts[k - 1].iter().enumerate().filter(|&(_, &messages)| messages > 0).map(tally).collect()
    }
}
