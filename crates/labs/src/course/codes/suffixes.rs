//! The Sardinas–Patterson test, one match at a time.

use crate::kit::*;
use fewerbits_coding::decodability::{Match, SuffixTest};

/// How many matches are stepped through. The rest of a longer test is summarised.
pub(super) const MOST_FINDS: usize = 60;

/// Two readings of the same digits, of which one may be ahead.
#[derive(Clone, Default)]
pub(super) struct Pair {
    pub messages: [Vec<usize>; 2],
    pub digits: [Word; 2],
}

impl Pair {
    pub(super) fn new(code: &Code, messages: [Vec<usize>; 2]) -> Self {
        Self { digits: messages.each_ref().map(|message| code.encode(message)), messages }
    }

    /// The pair that leaves one of the test's suffixes, by first symbol so that neither changes row.
    pub(super) fn leaving(code: &Code, test: &SuffixTest, suffix: usize) -> Self {
        let [behind, ahead] = test.race(suffix);
        Self::new(code, if behind[0] < ahead[0] { [behind, ahead] } else { [ahead, behind] })
    }

    pub(super) fn behind(&self) -> usize {
        usize::from(self.digits[1].len() < self.digits[0].len())
    }

    pub(super) fn dangling(&self) -> &[u8] {
        &self.digits[1 - self.behind()][self.digits[self.behind()].len()..]
    }

    /// Adds a symbol to the reading that is behind.
    pub(super) fn with(mut self, code: &Code, symbol: usize) -> Self {
        let row = self.behind();
        self.messages[row].push(symbol);
        self.digits[row].extend(&code.words[symbol]);
        self
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Outcome {
    New,
    Repeat,
    /// No codeword matches the parent.
    DeadEnd,
    /// It is this symbol's codeword.
    Codeword(usize),
}

/// A dangling suffix, and the match that found it.
#[derive(Clone)]
pub(super) struct Find {
    pub pair: Pair,
    pub round: usize,
    /// The earlier find that was followed.
    pub parent: Option<usize>,
    /// The codewords matched: the shorter and the longer in round 1, later one, and none at a dead end.
    pub matched: Vec<usize>,
    pub outcome: Outcome,
}

fn outcome_of(code: &Code, pair: &Pair, earlier: &[Find]) -> Outcome {
    if earlier.iter().any(|find| find.suffix() == pair.dangling()) {
        return Outcome::Repeat;
    }
    code.words.iter().position(|word| word == pair.dangling()).map_or(Outcome::New, Outcome::Codeword)
}

impl Find {
    /// One of the suffixes of the test's first round.
    pub(super) fn opening(code: &Code, test: &SuffixTest, suffix: usize) -> Self {
        let (pair, matched) = (Pair::leaving(code, test, suffix), test.race(suffix).concat());
        Self { outcome: outcome_of(code, &pair, &[]), pair, round: 1, parent: None, matched }
    }

    pub(super) fn following(code: &Code, finds: &[Self], parent: usize, found: Match<'_>) -> Self {
        let (pair, round) = (finds[parent].pair.clone().with(code, found.symbol), finds[parent].round + 1);
        let outcome = outcome_of(code, &pair, finds);
        Self { pair, round, parent: Some(parent), matched: vec![found.symbol], outcome }
    }

    pub(super) fn suffix(&self) -> &[u8] {
        self.pair.dangling()
    }

    pub(super) fn ends_the_test(&self) -> bool {
        matches!(self.outcome, Outcome::Codeword(_))
    }
}

/// The test's matches up to the first codeword, and whether they stop at [`MOST_FINDS`] instead.
pub(super) fn first_finds(code: &Code, test: &SuffixTest) -> (Vec<Find>, bool) {
    let openings = (0..test.known_after(0)).take(MOST_FINDS + 1);
    let mut finds: Vec<Find> = openings.map(|suffix| Find::opening(code, test, suffix)).collect();
    let mut next = 0;
    while next < finds.len() && finds.len() <= MOST_FINDS && !finds.iter().any(Find::ends_the_test) {
        let Find { pair, round, outcome, .. } = finds[next].clone();
        if outcome == Outcome::New {
            let matches = test.matches_with(pair.dangling());
            matches.iter().for_each(|&found| finds.push(Find::following(code, &finds, next, found)));
            if matches.is_empty() {
                let outcome = Outcome::DeadEnd;
                finds.push(Find { pair, round: round + 1, parent: Some(next), matched: Vec::new(), outcome });
            }
        }
        next += 1;
    }
    let needed = finds.iter().position(Find::ends_the_test).map_or(finds.len(), |last| last + 1);
    finds.truncate(needed.min(MOST_FINDS));
    (finds, needed > MOST_FINDS)
}
