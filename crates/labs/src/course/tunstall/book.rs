//! A dictionary at one moment, with the words and names that show it.

use crate::kit::abridged;
use crate::kit::frame::{Row, Table};
use crate::kit::input::TypedSource;
use crate::kit::legacy::{Rich, Span, digits, word};
use crate::kit::legacy::{decimal, superscript};
use fewerbits_coding::exact::{Exact, ratio};
use fewerbits_coding::tunstall::{Dictionary, Piece};
use std::ops::Range;

/// Numbers with more bits than this could not be shown exactly, so they are not worked out exactly.
const EXACT_BITS: u64 = 400;
const LABEL_WIDTH: usize = 14;
/// A name takes this much of a phrase of several.
const NAME_WIDTH: usize = 7;
/// Runs of a symbol are written out up to this length, and as a power after it.
const LONGEST_RUN: usize = 6;

pub(super) struct Book<'a> {
    pub typed: &'a TypedSource,
    pub dictionary: Dictionary,
    pub bits: u32,
    /// In dictionary order, so that a leaf's place is its word.
    pub leaves: Vec<usize>,
    pub short_names: Vec<String>,
}

impl<'a> Book<'a> {
    pub(super) fn new(typed: &'a TypedSource, dictionary: Dictionary, bits: u32) -> Self {
        let short_names = abridged(typed.alphabet.names(), NAME_WIDTH);
        Self { typed, leaves: dictionary.leaves(), dictionary, bits, short_names }
    }

    pub(super) fn capacity(&self) -> usize {
        1 << self.bits
    }

    pub(super) fn place(&self, leaf: usize) -> usize {
        self.leaves.iter().position(|&other| other == leaf).unwrap_or(0)
    }

    pub(super) fn word(&self, leaf: usize) -> String {
        format!("{:01$b}", self.place(leaf), self.bits as usize)
    }

    pub(super) fn encoded(&self, pieces: &[Piece]) -> String {
        pieces.iter().map(|piece| self.word(piece.leaf)).collect()
    }

    /// A phrase takes the colour of its last symbol.
    pub(super) fn colour(&self, node: usize) -> usize {
        self.dictionary.parent(node).map_or(0, |(_, symbol)| symbol)
    }

    /// The phrase, run by run, with long runs as powers.
    fn runs(&self, node: usize, name: &dyn Fn(usize) -> String) -> Vec<String> {
        let longest = if self.typed.alphabet.is_plain() { LONGEST_RUN } else { 1 };
        let written = |run: &[usize]| match run.len() {
            length if length > longest => name(run[0]) + &superscript(length as i64),
            length => name(run[0]).repeat(length),
        };
        self.dictionary.phrase(node).chunk_by(usize::eq).map(written).collect()
    }

    fn short_runs(&self, node: usize) -> Vec<String> {
        self.runs(node, &|symbol| self.short_names[symbol].clone())
    }

    fn joined(&self, runs: &[String]) -> String {
        runs.join(if self.typed.alphabet.is_plain() { "" } else { " " })
    }

    /// The phrase, without its start if it is long.
    pub(super) fn label(&self, node: usize) -> String {
        let (mut runs, mut width) = (self.short_runs(node), 0);
        let overflows = |run: &String| {
            width += run.chars().count();
            width > LABEL_WIDTH
        };
        if let Some(cut) = runs.iter().rposition(overflows).filter(|_| runs.len() > 1) {
            runs.splice(..=cut.min(runs.len() - 2), ["…".to_owned()]);
        }
        self.joined(&runs)
    }

    pub(super) fn chip(&self, node: usize) -> Span {
        Span::Symbol { symbol: self.colour(node), label: self.label(node) }
    }

    fn is_short(&self, depth: usize) -> bool {
        depth as u64 * self.typed.source.total().bits() <= EXACT_BITS
    }

    pub(super) fn probability(&self, node: usize) -> String {
        if !self.is_short(self.dictionary.depth(node)) {
            return roughly(self.dictionary.probability_f64(node));
        }
        let exact = self.dictionary.probability(node);
        Some(self.typed.notation.show_text(&exact))
            .filter(|text| text.chars().count() <= 7)
            .unwrap_or_else(|| decimal(&exact, 3))
    }

    /// The mean phrase length in symbols, and the rate in bits per symbol.
    pub(super) fn mean_and_rate(&self) -> [String; 2] {
        if !self.is_short(self.dictionary.height()) {
            let mean = self.dictionary.mean_length_f64();
            return [mean, f64::from(self.bits) / mean].map(roughly);
        }
        let mean = self.dictionary.mean_length();
        [self.typed.show_text(&mean), decimal(&(ratio(self.bits, 1) / mean), 3)]
    }

    /// The phrases at these places. `current` is a node to light.
    pub(super) fn table(&self, places: Range<usize>, has_words: bool, current: Option<usize>) -> Table {
        self.table_of(&self.leaves[places], has_words, current, &|leaf| self.short_runs(leaf))
    }

    /// Every phrase, in whole names.
    pub(super) fn whole_table(&self, has_words: bool) -> Table {
        let name = |symbol| self.typed.alphabet.whole_label(symbol);
        self.table_of(&self.leaves, has_words, None, &|leaf| self.runs(leaf, &name))
    }

    fn table_of(
        &self,
        leaves: &[usize],
        has_words: bool,
        current: Option<usize>,
        runs: &dyn Fn(usize) -> Vec<String>,
    ) -> Table {
        let row = |&leaf: &usize| {
            let phrase = Span::Symbol { symbol: self.colour(leaf), label: self.joined(&runs(leaf)) };
            let word = if has_words { word(self.word(leaf), self.colour(leaf)) } else { digits("·") };
            Row::new(
                vec![Rich::from(phrase), self.probability(leaf).into(), word.into()],
                current == Some(leaf),
            )
        };
        Table::new("Dictionary", &["Phrase", "p", "Word"], leaves.iter().map(row))
    }
}

/// Always marked "≈", even where the float happens to be round.
fn roughly(value: f64) -> String {
    let text = decimal(&Exact::from_float(value).unwrap_or_default(), 3);
    if text.starts_with('≈') { text } else { format!("≈ {text}") }
}
