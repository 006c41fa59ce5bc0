//! The tables and the algorithm's lines.

use super::channel::Channel;
use super::names::ESCAPE;
use super::timeline::Step;
use super::view::View;
use crate::kit::frame::{Algorithm, Row, Table};
use crate::kit::legacy::grouped;
use crate::kit::legacy::{digits, strong, word};
use fewerbits_coding::adaptive::{Entry, Method, Move};
use fewerbits_coding::code::spell;

const SEND: &str = "Send the symbol’s word, or † and a literal";
const RECEIVE: &str = "Follow the bits to a leaf";
const SPLIT: &str = "For a new symbol, split †";
const CLIMB: &str = "Add 1, and climb to the root";
const REBUILD: &[&str] = &[SEND, RECEIVE, "Count it, and rebuild both trees"];
const FGK: &[&str] = &[SEND, RECEIVE, SPLIT, "Swap with the highest of equal weight", CLIMB];
const VITTER: &[&str] =
    &[SEND, RECEIVE, SPLIT, "Swap with the highest equal leaf", "Slide past the block ahead", CLIMB];

pub(super) fn lines(method: Method) -> &'static [&'static str] {
    match method {
        Method::Rebuild => REBUILD,
        Method::Fgk => FGK,
        Method::Vitter => VITTER,
    }
}

pub(super) fn algorithm(method: Method, step: Step, view: &View) -> Algorithm {
    let lines = lines(method);
    let current = match (step, view.main_end().0.moved) {
        (Step::Start | Step::End | Step::Cost(_), _) => None,
        (Step::Send(_), _) => Some(0),
        (Step::Receive { .. } | Step::Wait { .. } | Step::Stuck { .. }, _) => Some(1),
        (_, Some(Move::Split(_))) => Some(2),
        (_, Some(Move::Swap { .. })) => Some(3),
        (_, Some(Move::Slide { .. })) => Some(4),
        _ => Some(lines.len() - 1),
    };
    Algorithm { lines, current }
}

/// The code of the end that is at work.
pub(super) fn code(channel: &Channel, view: &View) -> Table {
    let (end, whose) = view.main_end();
    let tree = &end.tree;
    let row = |name, rank: usize, word| {
        let count = grouped(tree.nodes()[rank].weight);
        Row::new(vec![rich![name], count.into(), rich![word]], end.lit.contains(&rank))
    };
    let symbols = tree.leaves().into_iter().map(|(symbol, rank)| {
        row(channel.names.chip(symbol), rank, word(spell(&tree.word(rank)), channel.names.index(symbol)))
    });
    let escape = match tree.escape() {
        0 => strong("empty"),
        rank => digits(spell(&tree.word(rank))),
    };
    let rows = symbols.chain([row(strong(ESCAPE), tree.escape(), escape)]);
    Table::new(format!("Code: {}", whose.to_ascii_lowercase()), &["Symbol", "Count", "Word"], rows)
}

/// Every symbol of the true message with its bits, as they were sent.
pub(super) fn transcript(channel: &Channel) -> Table {
    let mut bits = channel.bits.clone();
    channel.flip.into_iter().for_each(|bit| bits[bit] ^= 1);
    let row = |entry: &Entry| {
        let (sent, length) = (&bits[entry.bits.clone()], entry.bits.len());
        let (word, literal) = sent.split_at(entry.literal_at.map_or(length, |at| at - entry.bits.start));
        let [word, literal] = [word, literal].map(|part| digits(spell(part)).into());
        Row::new(vec![channel.names.chip(entry.symbol).into(), word, literal], false)
    };
    Table::new("Bits sent", &["Symbol", "Word", "Literal"], channel.author().entries().iter().map(row))
}
