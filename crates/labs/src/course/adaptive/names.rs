//! What symbols and nodes are called. Both ends share these names, though the receiver never reads them.

use crate::kit::input::visible;
use crate::kit::legacy::{Rich, Span, strong};
use fewerbits_coding::adaptive::{Kind, Literal, Node};

pub(super) const ESCAPE: &str = "†";
/// The root's number in Sayood's examples: 2 × 26 − 1.
const ROOT_OF_LETTERS: usize = 51;

#[derive(Clone)]
pub(super) struct Names {
    /// In order of first appearance, which gives each its colour.
    symbols: Vec<char>,
    root_number: usize,
}

impl Names {
    pub(super) fn new(literal: Literal, text: impl IntoIterator<Item = char>) -> Self {
        let mut symbols = Vec::new();
        for symbol in text {
            if !symbols.contains(&symbol) {
                symbols.push(symbol);
            }
        }
        let least = if literal == Literal::Letters { ROOT_OF_LETTERS } else { 0 };
        Self { root_number: least.max(2 * symbols.len() + 1), symbols }
    }

    pub(super) fn count(&self) -> usize {
        self.symbols.len()
    }

    pub(super) fn index(&self, symbol: char) -> usize {
        self.symbols.iter().position(|&other| other == symbol).unwrap_or(0)
    }

    pub(super) fn chip(&self, symbol: char) -> Span {
        Span::Symbol { symbol: self.index(symbol), label: label(symbol) }
    }

    /// Numbers count down from the root, so that a place keeps its number as the tree grows.
    pub(super) fn number(&self, rank: usize) -> usize {
        self.root_number - rank
    }

    /// The node that has this rank, to follow a verb or start a clause.
    pub(super) fn node(&self, node: &Node, rank: usize) -> Rich {
        match node.kind {
            Kind::Escape => strong(ESCAPE).into(),
            Kind::Leaf(symbol) => {
                rich!["leaf ", self.chip(symbol), format!(" (number {})", self.number(rank))]
            }
            Kind::Inner { .. } => format!("inner node {}", self.number(rank)).into(),
        }
    }
}

/// A dagger in the message goes by its code point, so as not to pass for the escape.
pub(super) fn label(symbol: char) -> String {
    if symbol == '†' { "U+2020".to_owned() } else { visible(symbol.encode_utf8(&mut [0; 4])) }
}

/// Stays with a node when it moves.
pub(super) fn key(node: &Node) -> String {
    match node.kind {
        Kind::Escape => "escape".to_owned(),
        Kind::Leaf(symbol) => format!("s{}", u32::from(symbol)),
        Kind::Inner { .. } => format!("n{}", node.id),
    }
}
