//! A code's tree as it is drawn here: with the weight under every node, and its unused branches.

use crate::kit::brief;
use crate::kit::draw::tree::{Face, Tone, TreeNode};
use crate::kit::draw::tree_pane::MOST_WITH_CODEWORDS;
use crate::kit::draw::tree_pane::tree_pane;
use crate::kit::input::TypedSource;
use crate::kit::legacy::{Rich, chip, digits, listed};
use crate::kit::prefix::agreed;
use fewerbits_coding::code::{Code, Word, spell};
use fewerbits_coding::huffman::Change;
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Pane, Rect};
use num_bigint::BigUint;

/// A longer run of only children is drawn as one edge.
const LONGEST_CHAIN: usize = 3;
/// In a larger radix each node shows only its first unused branch.
const MOST_VACANCIES: u32 = 4;

/// The root is node 0, and a parent comes before its children.
pub(super) struct Shape {
    pub nodes: Vec<TreeNode>,
    /// The digits from the root down to each node.
    pub places: Vec<Word>,
    levels: usize,
}

pub(super) fn symbols_at(code: &Code, place: &[u8]) -> Vec<usize> {
    (0..code.words.len()).filter(|&symbol| code.words[symbol].starts_with(place)).collect()
}

pub(super) fn weight_of(typed: &TypedSource, symbols: &[usize]) -> BigUint {
    symbols.iter().map(|&symbol| &typed.source.counts()[symbol]).sum()
}

/// "b (0.4)", "the node 01 (0.3)" or "the unused branch 11".
pub(super) fn name_place(typed: &TypedSource, code: &Code, place: &[u8]) -> Rich {
    let symbols = symbols_at(code, place);
    let weight = format!(" ({})", typed.show_weight_text(&weight_of(typed, &symbols)));
    match symbols[..] {
        [] => rich!["the unused branch ", digits(brief(place))],
        [only] if code.words[only] == place => rich![chip(&typed.alphabet, only), weight],
        _ if place.is_empty() => "the root".into(),
        _ => rich!["the node ", digits(brief(place)), weight],
    }
}

pub(super) fn describe(typed: &TypedSource, code: &Code) -> String {
    let words = code
        .words
        .iter()
        .enumerate()
        .map(|(symbol, word)| format!("{} at {}", typed.alphabet.label(symbol), brief(word)));
    format!("The code’s tree, with {}.", listed(words))
}

impl Shape {
    /// `history` is the changes that led to `code`. Nodes are keyed by where they began, so that they glide.
    pub(super) fn new(typed: &TypedSource, code: &Code, history: &[&Change]) -> Self {
        let mut order: Vec<usize> = (0..code.words.len()).collect();
        order.order_by_key(|&symbol| &code.words[symbol]);
        let mut shape = Self { nodes: Vec::new(), places: Vec::new(), levels: 1 };
        // Each node to make: its place, the symbols at or under it, its parent's depth, and its level.
        let mut waiting = vec![(Word::new(), &order[..], 0, 0)];
        while let Some((place, symbols, above, level)) = waiting.get(shape.nodes.len()).cloned() {
            let depth = place.len();
            let (here, below) =
                symbols.split_at(symbols.partition_point(|&symbol| code.words[symbol].len() == depth));
            let first_child = waiting.len();
            let branches = branches(code, &place, below, here.is_empty());
            waiting.extend(branches.into_iter().map(|(place, symbols)| (place, symbols, depth, level + 1)));

            let mut origin = place.clone();
            history.iter().rev().for_each(|change| change.undo(&mut origin));
            let key =
                here.first().map_or_else(|| format!("p{}", spell(&origin)), |symbol| format!("s{symbol}"));
            let has_word = !here.is_empty() && below.is_empty() && order.len() <= MOST_WITH_CODEWORDS;
            shape.nodes.push(TreeNode {
                children: (first_child..waiting.len()).collect(),
                digit: (level > 0).then(|| brief(&place[above..])),
                edge_tone: if symbols.is_empty() { Tone::Pending } else { Tone::Plain },
                footer: has_word.then(|| brief(&place)),
                ..TreeNode::new(key, face(typed, here, below))
            });
            shape.places.push(place);
            shape.levels = shape.levels.max(level);
        }
        shape
    }

    pub(super) fn find(&self, place: &[u8]) -> Option<usize> {
        self.places.iter().position(|other| other == place)
    }

    /// Marks the node at `place`, and returns it.
    pub(super) fn mark(&mut self, place: &[u8], tone: Tone) -> usize {
        self.find(place).inspect(|&node| self.nodes[node].tone = tone).unwrap_or(0)
    }

    /// Marks the edges on the way from `top` down to `bottom`.
    pub(super) fn mark_edges(&mut self, top: &[u8], bottom: &[u8], tone: Tone) {
        for (node, place) in self.nodes.iter_mut().zip(&self.places) {
            if place.len() > top.len() && bottom.starts_with(place) {
                node.edge_tone = tone;
            }
        }
    }

    pub(super) fn pane(&self, focus: usize, window: Rect) -> Pane {
        tree_pane(&self.nodes, 0, focus, self.levels, window)
    }
}

fn face(typed: &TypedSource, here: &[usize], below: &[usize]) -> Face {
    let weight = |symbols| typed.show_weight_text(&weight_of(typed, symbols));
    match *here {
        [] if below.is_empty() => Face::Vacant { label: "∅".to_owned(), detail: None },
        [] => Face::Inner(weight(below)),
        [symbol] => Face::symbol(&typed.alphabet, symbol, Some(weight(here))),
        [symbol, other, ref more @ ..] => {
            let [first, second] = [symbol, other].map(|symbol| typed.alphabet.label(symbol));
            let label = format!("{first}, {second}{}", if more.is_empty() { "" } else { "…" });
            Face::Symbol { symbol, label, detail: Some(weight(here)) }
        }
    }
}

/// The children of `place`, each with its share of `below`, which is in dictionary order.
fn branches<'a>(
    code: &Code,
    place: &[u8],
    below: &'a [usize],
    with_unused: bool,
) -> Vec<(Word, &'a [usize])> {
    let (Some(&first), Some(&last)) = (below.first(), below.last()) else { return Vec::new() };
    let shared = agreed(&code.words[first], &code.words[last]);
    let child = |digit: u8| {
        let before = |digit: u8| below.partition_point(|&symbol| code.words[symbol][place.len()] < digit);
        let symbols = &below[before(digit)..before(digit + 1)];
        // A lone symbol is trimmed to its first digit, so that node must be drawn.
        let is_chain = !symbols.is_empty()
            && shared > place.len() + LONGEST_CHAIN
            && (code.words.len() > 1 || !place.is_empty());
        (if is_chain { code.words[first][..shared].to_vec() } else { [place, &[digit]].concat() }, symbols)
    };
    let mut children: Vec<(Word, &[usize])> = (0..code.radix as u8).map(child).collect();
    let mut unused = 0;
    children.retain(|(_, symbols)| {
        unused += u32::from(symbols.is_empty());
        !symbols.is_empty() || with_unused && (unused == 1 || code.radix <= MOST_VACANCIES)
    });
    children
}
