//! A dictionary at one moment, with its codewords and the names of its phrases.

use super::say;
use crate::kit::*;
use fewerbits_coding::tunstall::{Dictionary, Piece};
use std::rc::Rc;

/// A dictionary of more phrases is shown only around the one in hand.
pub(super) const MOST_SHOWN: usize = 512;
const TABLE_WINDOW: usize = 64;
/// Numbers with more bits than this could not be shown exactly, so they are not worked out exactly.
const EXACT_BITS: u64 = 400;
const LABEL_WIDTH: usize = 14;
/// A name takes this much of a phrase of several.
const NAME_WIDTH: usize = 7;
/// Runs of a symbol are written out up to this length, and as a power after it.
const LONGEST_RUN: usize = 6;

#[derive(Clone)]
pub(super) struct Phrases {
    pub typed: Rc<TypedSource>,
    pub tree: Dictionary,
    pub bits: u32,
    /// In dictionary order, so that a leaf's place is its codeword.
    pub leaves: Vec<usize>,
    pub short_names: Vec<String>,
}

impl Phrases {
    pub(super) fn new(typed: Rc<TypedSource>, tree: Dictionary, bits: u32) -> Self {
        let short_names = abridged(typed.alphabet.names(), NAME_WIDTH);
        Self { typed, leaves: tree.leaves(), tree, bits, short_names }
    }

    pub(super) fn with_tree(&self, tree: Dictionary) -> Self {
        Self::new(self.typed.clone(), tree, self.bits)
    }

    pub(super) fn symbols(&self) -> usize {
        self.typed.source.size()
    }

    pub(super) fn capacity(&self) -> usize {
        1 << self.bits
    }

    fn place(&self, leaf: usize) -> usize {
        self.leaves.iter().position(|&other| other == leaf).unwrap_or(0)
    }

    pub(super) fn spelled(&self, leaf: usize) -> String {
        format!("{:01$b}", self.place(leaf), self.bits as usize)
    }

    pub(super) fn codeword(&self, leaf: usize) -> Codeword {
        codeword(self.spelled(leaf), self.colour(leaf))
    }

    pub(super) fn encoded(&self, pieces: &[Piece]) -> String {
        pieces.iter().map(|piece| self.spelled(piece.leaf)).collect()
    }

    /// A phrase takes the colour of its last symbol.
    pub(super) fn colour(&self, node: usize) -> usize {
        self.tree.parent(node).map_or(0, |(_, symbol)| symbol)
    }

    pub(super) fn are_tied(&self, leaf: usize, other: usize) -> bool {
        leaf != other && self.tree.compare(leaf, other).is_eq()
    }

    /// The phrase in these names, with long runs as powers. It loses its start if it is wider than `room`.
    fn written(&self, node: usize, names: &[String], room: usize) -> String {
        let (longest, joint) = if self.typed.alphabet.is_plain() { (LONGEST_RUN, "") } else { (1, " ") };
        let written = |run: &[usize]| match run.len() {
            length if length > longest => names[run[0]].clone() + &superscript(length as i64),
            length => names[run[0]].repeat(length),
        };
        let (mut runs, mut width) =
            (Vec::from_iter(self.tree.phrase(node).chunk_by(usize::eq).map(written)), 0);
        let overflows = |run: &String| {
            width += run.chars().count();
            width > room
        };
        if let Some(cut) = runs.iter().rposition(overflows).filter(|_| runs.len() > 1) {
            runs.splice(..=cut.min(runs.len() - 2), ["…".to_owned()]);
        }
        runs.join(joint)
    }

    pub(super) fn label(&self, node: usize) -> String {
        self.written(node, &self.short_names, LABEL_WIDTH)
    }

    pub(super) fn chip(&self, node: usize) -> Symbol {
        Symbol { symbol: self.colour(node), label: self.label(node) }
    }

    fn is_short(&self, depth: usize) -> bool {
        depth as u64 * self.typed.source.total().bits() <= EXACT_BITS
    }

    pub(super) fn probability(&self, node: usize) -> Number {
        if !self.is_short(self.tree.depth(node)) {
            return roughly(self.tree.probability_f64(node));
        }
        let exact = self.tree.probability(node);
        let as_typed = self.typed.notation.show(&exact);
        if as_typed.width() <= 7 { as_typed } else { decimal(&exact, 3) }
    }

    /// In bits per symbol.
    pub(super) fn rate(&self) -> f64 {
        f64::from(self.bits) / self.tree.mean_length_f64()
    }

    /// The mean phrase length in symbols, and the rate.
    pub(super) fn mean_and_rate(&self) -> [Number; 2] {
        if !self.is_short(self.tree.height()) {
            return [self.tree.mean_length_f64(), self.rate()].map(roughly);
        }
        let mean = self.tree.mean_length();
        [self.typed.show(&mean), decimal(&(whole(self.bits) / mean), 3)]
    }

    /// Every phrase, or for a large dictionary those around the `current` leaf.
    pub(super) fn table(&self, has_codewords: bool, current: Option<usize>) -> Table {
        if self.leaves.len() <= MOST_SHOWN {
            return self.table_of(&self.leaves, &self.short_names, has_codewords, current);
        }
        let start = current.map_or(0, |leaf| self.place(leaf).saturating_sub(TABLE_WINDOW / 2));
        let end = self.leaves.len().min(start + TABLE_WINDOW);
        let table = self.table_of(&self.leaves[start..end], &self.short_names, has_codewords, current);
        Table { title: say::some_phrases(start + 1, end).into(), ..table }
    }

    /// Every phrase, in whole names.
    pub(super) fn whole_table(&self, has_codewords: bool) -> Table {
        let names = Vec::from_iter((0..self.symbols()).map(|symbol| self.typed.alphabet.whole_label(symbol)));
        self.table_of(&self.leaves, &names, has_codewords, None)
    }

    fn table_of(&self, leaves: &[usize], names: &[String], is_coded: bool, current: Option<usize>) -> Table {
        let row = |&leaf: &usize| {
            let phrase = Symbol { symbol: self.colour(leaf), label: self.written(leaf, names, usize::MAX) };
            let word = if_known(is_coded, self.codeword(leaf));
            Row::new(cells![phrase, self.probability(leaf), word], current == Some(leaf))
        };
        Table::titled(say::dictionary(), leaves.iter().map(row))
    }
}

/// Unlike [`rounded`], it never takes a tiny probability for 0.
fn roughly(value: f64) -> Number {
    decimal(&Exact::from_float(value).unwrap_or_default(), 3).approximate()
}
