//! What one step has on show, before any geometry or words.

use super::model::{Adaptive, Step, leaf_for};
use super::say;
use crate::kit::*;
use fewerbits_coding::adaptive::{Log, Method, Move, Tree};
use std::ops::Range;

/// One end of the channel. Nodes are named by rank.
pub(super) struct End {
    pub tree: Tree,
    /// How many symbols it has written or read, the one in hand included.
    pub coded: usize,
    /// Whether it is at work on the last of those.
    pub busy: bool,
    pub lit: Vec<usize>,
    /// The edges from the root down to this node are lit.
    pub path: Option<usize>,
    /// The move that has just been made.
    pub moved: Option<Move>,
    pub extra: Option<Extra>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Extra {
    /// Each leaf has its codeword under it.
    Codewords,
    /// Each node is a button that answers with its number.
    NumberButtons,
    /// Each leaf is a button that answers with its name.
    LeafButtons,
}

pub(super) struct View {
    pub sender: Option<End>,
    pub receiver: Option<End>,
    /// How many bits of the stream exist so far.
    pub shown: usize,
    /// The bits in hand.
    pub focus: Range<usize>,
    /// The position of the symbol whose bits are on the wire, and whether they have arrived.
    pub packet: Option<(usize, bool)>,
}

impl End {
    pub(super) fn resting(log: &Log, coded: usize) -> Self {
        let tree = log.tree_after(coded);
        Self { tree, coded, busy: false, lit: Vec::new(), path: None, moved: None, extra: None }
    }

    /// At work on the symbol at `position`, with the tree as it was after `counted` symbols.
    pub(super) fn working(log: &Log, position: usize, counted: usize) -> Self {
        Self { coded: position + 1, busy: true, ..Self::resting(log, counted) }
    }

    /// As [`End::working`], with the way to the symbol lit.
    fn tracing(log: &Log, position: usize, counted: usize) -> Self {
        let end = Self::working(log, position, counted);
        let rank = leaf_for(&end.tree, log.entries()[position].symbol);
        Self { lit: vec![rank], path: Some(rank), ..end }
    }

    /// Just after the `nth` move that reshapes the tree.
    fn reshaping(log: &Log, position: usize, nth: usize) -> Self {
        let mut end = Self::working(log, position, position);
        let moves = end.tree.clone().update(log.entries()[position].symbol);
        let last = (0..moves.len()).filter(|&index| moves[index].reshapes()).nth(nth).unwrap_or(0);
        moves[..=last].iter().for_each(|&step| end.tree.apply(step));
        let lit = match moves[last] {
            Move::Swap { from, to } => vec![to, from],
            Move::Slide { from, to } => (to..=from).collect(),
            _ => vec![end.tree.escape() - 1, end.tree.escape()],
        };
        Self { lit, moved: Some(moves[last]), ..end }
    }
}

impl Adaptive {
    pub(super) fn view(&self, step: Step) -> View {
        let (author, log) = (self.author(), &self.receiver);
        let (sent, has_arrived) = match step {
            Step::Start => (0, None),
            Step::Send(position) => (position + 1, Some(false)),
            Step::Receive(_, sent) | Step::Wait { sent } | Step::Stuck { sent } => (sent, Some(true)),
            Step::Reshape(position, _) | Step::Counted(position) => (position + 1, None),
            Step::End | Step::Cost(_) => (self.length(), None),
        };
        let latest = author.bits_of(sent.saturating_sub(1))..author.bits_of(sent);
        let shown = if self.has_sender { latest.end } else { self.bits.len() };
        let updating = |log: &Log, coded: usize| match step {
            Step::Reshape(position, nth) => End::reshaping(log, position, nth),
            Step::Counted(position) => End::tracing(log, position, position + 1),
            _ => End::resting(log, coded),
        };
        let sender = self.has_sender.then(|| match step {
            Step::Send(position) => End::tracing(author, position, position),
            // Before any flip, the sender waits for the receiver, so that the two are seen to update together.
            Step::Receive(at, _) if at < self.unharmed() => End { coded: sent, ..End::resting(author, at) },
            _ => updating(author, sent),
        });
        let (receiver, focus) = match step {
            Step::Send(_) => (End::resting(log, self.read_by(latest.start)), latest),
            Step::Receive(at, _) => (End::tracing(log, at, at), log.entries()[at].bits.clone()),
            Step::Wait { .. } | Step::Stuck { .. } => {
                let end = End::resting(log, self.read_by(shown));
                let unread = log.bits_of(end.coded)..shown;
                let (rank, _) = end.tree.follow(&self.bits[unread.clone()]);
                (End { lit: vec![rank], path: Some(rank), ..end }, unread)
            }
            _ => (updating(log, self.read_by(latest.end)), latest.end..latest.end),
        };
        // A rebuild has no numbers to show, and can change every codeword at once.
        let finish = |end| End { extra: (self.method == Method::Rebuild).then_some(Extra::Codewords), ..end };
        let packet = sent.checked_sub(1).zip(has_arrived);
        View { sender: sender.map(finish), receiver: Some(finish(receiver)), shown, focus, packet }
    }
}

impl View {
    /// The end that matters most just now, and its name.
    pub(super) fn main_end(&self) -> (&End, Rich) {
        match (&self.sender, &self.receiver) {
            (Some(end), Some(other)) if end.lit == other.lit && end.tree == other.tree => (end, say::both()),
            (Some(sender), receiver) if sender.busy || receiver.is_none() => (sender, say::sender()),
            (_, receiver) => (receiver.as_ref().expect("a view has an end"), say::receiver()),
        }
    }

    /// How many symbols of the true message have been coded.
    pub(super) fn coded(&self) -> usize {
        self.sender.as_ref().or(self.receiver.as_ref()).map_or(0, |end| end.coded)
    }
}
