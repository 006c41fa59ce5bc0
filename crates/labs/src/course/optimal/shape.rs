//! A code's tree as it is drawn here: with the weight under every node, and its unused branches.

use super::say;
use crate::kit::draw::tree::{Face, Tone, TreeNode};
use crate::kit::draw::tree_pane::{MOST_WITH_CODEWORDS, tree_pane};
use crate::kit::*;
use fewerbits_coding::huffman::Change;
use num_bigint::BigUint;

/// A longer run of only children is drawn as one edge.
const LONGEST_CHAIN: usize = 3;
/// In a larger radix each node shows only its first unused branch.
const MOST_VACANCIES: u32 = 4;

/// The root is node 0, and a parent comes before its children.
#[derive(Default)]
pub(super) struct Shape {
    pub nodes: Vec<TreeNode>,
    /// The digits from the root down to each node.
    pub places: Vec<Word>,
    /// The weights of the inner nodes, unless some are not drawn.
    pub inner_weights: Option<Vec<Number>>,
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
    let weight = typed.show_weight(&weight_of(typed, &symbols));
    match symbols[..] {
        [] => say::unused_branch(brief_digits(place)),
        [only] if code.words[only] == place => rich![typed.chip(only), format!(" ({weight})")],
        _ if place.is_empty() => say::root(),
        _ => say::node(brief_digits(place), weight),
    }
}

impl Shape {
    /// `history` is the changes that led to `code`. Nodes are keyed by where they began, so that they glide.
    pub(super) fn new(typed: &TypedSource, code: &Code, history: &[&Change]) -> Self {
        let mut order: Vec<usize> = (0..code.words.len()).collect();
        order.order_by_key(|&symbol| &code.words[symbol]);
        let mut shape = Self { inner_weights: Some(Vec::new()), levels: 1, ..Self::default() };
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
            let weight = typed.show_weight(&weight_of(typed, if here.is_empty() { below } else { here }));
            let face = match *here {
                [] if below.is_empty() => Face::Vacant { label: "∅".to_owned(), detail: None },
                [] => {
                    shape.inner_weights.iter_mut().for_each(|weights| weights.push(weight.clone()));
                    Face::Inner(weight.into())
                }
                [symbol, ..] => {
                    let names = joined(here.iter().take(2).map(|&symbol| typed.chip(symbol)), ", ");
                    let label = names.and((here.len() > 2).then_some("…")).into();
                    Face::Symbol { symbol, label, detail: Some(weight.into()) }
                }
            };
            shape.inner_weights.take_if(|_| depth > above + 1);
            shape.nodes.push(TreeNode {
                children: (first_child..waiting.len()).collect(),
                digit: (level > 0).then(|| brief(&place[above..])),
                edge_tone: if symbols.is_empty() { Tone::Pending } else { Tone::Plain },
                footer: has_word.then(|| brief(&place)),
                ..TreeNode::new(key, face)
            });
            shape.places.push(place);
            shape.levels = shape.levels.max(level);
        }
        // A branch and its digit belong to the node above, so they stay when the node below is exchanged.
        for parent in 0..shape.nodes.len() {
            for child in shape.nodes[parent].children.clone() {
                let digit = shape.places[child][shape.places[parent].len()];
                shape.nodes[child].place = Some(format!("{digit} under {}", shape.nodes[parent].key));
            }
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

    /// Marks the node at `place` and the edges to its children, and returns it.
    pub(super) fn mark_family(&mut self, place: &[u8], tone: Tone) -> usize {
        let node = self.mark(place, tone);
        for child in self.nodes[node].children.clone() {
            if !matches!(self.nodes[child].face, Face::Vacant { .. }) {
                self.nodes[child].edge_tone = tone;
            }
        }
        node
    }

    pub(super) fn pane(&self, focus: usize, window: Rect) -> Pane {
        tree_pane(&self.nodes, 0, focus, self.levels, window)
    }
}

/// The children of `place`, each with its share of `below`, which is in dictionary order.
/// Unused ones are included only if `place` is free of symbols.
fn branches<'a>(code: &Code, place: &[u8], below: &'a [usize], is_free: bool) -> Vec<(Word, &'a [usize])> {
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
        !symbols.is_empty() || is_free && (unused == 1 || code.radix <= MOST_VACANCIES)
    });
    children
}
