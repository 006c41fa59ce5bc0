//! What symbols and nodes are called. Both ends share these names, though the receiver never reads them.

use super::say;
use crate::kit::*;
use fewerbits_coding::adaptive::{Kind, Literal, Node};

pub(super) const ESCAPE: &str = "†";
/// The root's number in Sayood's examples: 2 × 26 − 1.
const ROOT_OF_LETTERS: usize = 51;

#[derive(Clone)]
pub(super) struct Names {
    /// In order of first appearance, which gives each its colour.
    pub symbols: Vec<char>,
    root_number: usize,
}

impl Names {
    pub(super) fn new(literal: Literal, text: &str) -> Self {
        let mut symbols = Vec::new();
        text.chars().for_each(|symbol| symbols.extend((!symbols.contains(&symbol)).then_some(symbol)));
        let least = if literal == Literal::Letters { ROOT_OF_LETTERS } else { 0 };
        Self { root_number: least.max(2 * symbols.len() + 1), symbols }
    }

    pub(super) fn index(&self, symbol: char) -> usize {
        self.symbols.iter().position(|&other| other == symbol).unwrap_or(0)
    }

    pub(super) fn chip(&self, symbol: char) -> Symbol {
        Symbol { symbol: self.index(symbol), label: label(symbol) }
    }

    /// Numbers count down from the root, so that a place keeps its number as the tree grows.
    pub(super) fn number(&self, rank: usize) -> Number {
        Number::integer((self.root_number - rank) as i64)
    }

    pub(super) fn rank_of(&self, number: usize) -> Option<usize> {
        self.root_number.checked_sub(number)
    }

    /// A node's name in a sentence, when it has this rank.
    pub(super) fn node(&self, node: &Node, rank: usize) -> Rich {
        match node.kind {
            Kind::Escape => strong(ESCAPE).into(),
            Kind::Leaf(symbol) => say::leaf(self.chip(symbol), self.number(rank)),
            Kind::Inner { .. } => say::inner_node(self.number(rank)),
        }
    }
}

/// A dagger in the message is shown as its code point, to tell it from the escape.
pub(super) fn label(symbol: char) -> String {
    if symbol == '†' { "U+2020".to_owned() } else { visible(&symbol.to_string()) }
}

pub(super) fn leaf_label(node: &Node) -> Option<String> {
    match node.kind {
        Kind::Escape => Some(ESCAPE.to_owned()),
        Kind::Leaf(symbol) => Some(label(symbol)),
        Kind::Inner { .. } => None,
    }
}

/// Stays with a node when it moves.
pub(super) fn key(node: &Node) -> String {
    match node.kind {
        Kind::Escape => "escape".to_owned(),
        Kind::Leaf(_) => format!("s{}", node.id),
        Kind::Inner { .. } => format!("n{}", node.id),
    }
}
