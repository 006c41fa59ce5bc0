//! Try it: be the sender, or the receiver of pasted bits, and make each decision of each update.
//!
//! Two ends can only agree if neither has any freedom, so each question has exactly one answer. None depends
//! on how a rebuild breaks its ties.

use super::model::{Adaptive, leaf_for};
use super::names::{ESCAPE, Names, leaf_label};
use super::say;
use super::view::{End, Extra, View};
use crate::kit::study::read_message;
use crate::kit::*;
use fewerbits_coding::adaptive::{Kind, Method, Move as Change, Tree};

/// The link holds every move, so a long message is tried only this far. Its tree is then never folded.
pub(super) const MOST_SYMBOLS: usize = 40;

#[derive(Clone, Copy)]
enum Turn {
    /// Write the symbol's codeword, or read it.
    Code,
    /// Say whether the old tree is still a best one for the new counts.
    Judge,
    /// Say where a node goes in the update's change with this index.
    Place { index: usize, from: usize, to: usize, is_swap: bool },
}

#[derive(Clone)]
pub(super) struct Turns<'a> {
    run: &'a Adaptive,
    /// With the position of the symbol that each is about.
    turns: Vec<(usize, Turn)>,
    taken: usize,
}

impl Exercise for Turns<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        let &(position, turn) = self.turns.get(self.taken)?;
        let (tree, symbol) = (self.end(position, turn).tree, self.run.message()[position].symbol);
        Some(match turn {
            Turn::Code if self.run.has_sender => self.write(tree, symbol),
            Turn::Code => self.read(tree, symbol),
            Turn::Judge => self.judge(tree.weighted_length(), position),
            Turn::Place { from, to, is_swap, .. } => self.place(tree, from, to, is_swap),
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        let (run, turn) = (self.run, self.turns.get(self.taken).copied());
        let (log, last) = (run.author(), run.length().min(MOST_SYMBOLS));
        let end = turn.map_or_else(|| End::resting(log, last), |(position, turn)| self.end(position, turn));
        let done = if let Some((position, Turn::Code)) = turn { position } else { end.coded };
        let bits = log.bits_of(done);
        let focus = bits..bits + usize::from(end.extra == Some(Extra::LeafButtons));
        let (sender, receiver, shown) =
            if run.has_sender { (Some(end), None, bits) } else { (None, Some(end), run.bits.len()) };
        let view = View { sender, receiver, shown, focus, packet: None };
        let figures =
            vec![figure(say::symbols(), count(done)), figure(common::digits(Unit::Bit), count(bits))];
        let (closing, panel) =
            (say::done(done < run.length(), done, bits), Panel::figures(say::so_far(), figures));
        Frame::new(run.scene(&view, None, stage), closing, run.description(&view), vec![panel])
            .at_line(run.algorithm(), None)
    }
}

impl<'a> Turns<'a> {
    pub(super) fn new(run: &'a Adaptive) -> Self {
        let (mut tree, mut turns) = (Tree::new(run.method), Vec::new());
        for (position, entry) in run.message().iter().enumerate().take(MOST_SYMBOLS) {
            let (changes, is_new) = (tree.update(entry.symbol), entry.literal_at.is_some());
            let turn = |(index, change)| match change {
                Change::Rebuild(_) if !is_new && tree.nodes().len() > 3 => Some(Turn::Judge),
                // A node of weight 0 has no equal to swap with in FGK.
                Change::Swap { from, .. } if is_new && from + 3 >= tree.nodes().len() => None,
                Change::Swap { from: from @ 2.., to } | Change::Slide { from: from @ 2.., to } => {
                    Some(Turn::Place { index, from, to, is_swap: matches!(change, Change::Swap { .. }) })
                }
                _ => None,
            };
            let own = [Turn::Code].into_iter().chain(changes.into_iter().enumerate().filter_map(turn));
            // The first symbol has an empty codeword, and its update has nothing to decide.
            turns.extend(own.filter(|_| position > 0).map(|turn| (position, turn)));
        }
        Self { run, turns, taken: 0 }
    }

    /// The student's end of the channel while a turn waits.
    fn end(&self, position: usize, turn: Turn) -> End {
        let (log, symbol) = (self.run.author(), self.run.message()[position].symbol);
        let mut end = End::working(log, position, position);
        match turn {
            Turn::Code if self.run.has_sender => end,
            Turn::Code => End { coded: position, busy: false, extra: Some(Extra::LeafButtons), ..end },
            Turn::Judge => {
                let path = Vec::from_iter(end.tree.path_up(leaf_for(&end.tree, symbol)));
                path.iter().for_each(|&rank| end.tree.apply(Change::Increment(rank)));
                End { lit: vec![path[0]], ..end }
            }
            Turn::Place { index, from, .. } => {
                end.tree.clone().update(symbol)[..index].iter().for_each(|&change| end.tree.apply(change));
                End { lit: vec![from], extra: Some(Extra::NumberButtons), ..end }
            }
        }
    }

    /// Goes on to the next turn, unless the answer has a `fault`.
    fn conclude(&mut self, praise: &Rich, fault: Option<Rich>) -> Judgement {
        self.taken += 1;
        fault.map_or_else(|| Ok(praise.clone()), |fault| Err(Verdict::wrong(fault)))
    }

    fn write(&self, tree: Tree, symbol: char) -> Move<'_, Self> {
        let (name, word) = (self.run.names.chip(symbol), tree.word(leaf_for(&tree, symbol)));
        let (is_new, first) = (tree.leaf(symbol).is_none(), brief_digits(&word[..1]));
        let [prompt, praise, hints @ ..] =
            say::ask_codeword(name, is_new, brief_digits(&word), word.len(), first);
        Move::typed(prompt, common::codeword(), spell(&word), hints, move |after: &mut Self, answer| {
            let given = read_digits(answer, 2)?;
            let is_right = given == word || tree.write(self.run.literal, symbol).as_ref() == Some(&given);
            after.conclude(&praise, (!is_right).then(|| leads_to(&self.run.names, &tree, &given)))
        })
    }

    fn read(&self, tree: Tree, symbol: char) -> Move<'_, Self> {
        let right = leaf_for(&tree, symbol);
        let (coming, model) = (tree.word(right), leaf_label(&tree.nodes()[right]).unwrap_or_default());
        let [prompt, label, praise, hints @ ..] =
            say::ask_leaf(self.run.names.chip(symbol), right == tree.escape(), brief_digits(&coming));
        Move::typed(prompt, label, model, hints, move |after: &mut Self, answer| {
            let chosen = read_leaf(&tree, answer).ok_or_else(|| Verdict::unreadable(say::no_leaf()))?;
            let word = tree.word(chosen);
            let start = || brief_digits(&coming[..=agreed(&word, &coming)]);
            after.conclude(&praise, (chosen != right).then(|| say::wrong_leaf(brief_digits(&word), start())))
        })
    }

    /// `kept` is what the old shape costs with the new counts.
    fn judge(&self, kept: usize, position: usize) -> Move<'_, Self> {
        let least = self.run.author().tree_after(position + 1).weighted_length();
        let (name, right) =
            (self.run.names.chip(self.run.message()[position].symbol), usize::from(kept > least));
        let [prompt, yes, no, hints @ ..] = say::ask_shape(name, kept, least);
        let praise = hints[2].clone();
        Move::choice(prompt, [yes, no], right, hints, move |after: &mut Self, chosen| {
            after.conclude(&praise, (chosen != right).then(|| say::misjudged(kept, kept > least)))
        })
    }

    fn place(&self, tree: Tree, from: usize, to: usize, is_swap: bool) -> Move<'_, Self> {
        let (names, node) = (&self.run.names, tree.nodes()[from]);
        let rule = match is_swap {
            true => say::swap_rule(self.run.method == Method::Vitter, node.weight),
            false => say::slide_rule(node.is_inner(), node.weight + u32::from(node.is_inner())),
        };
        let [prompt, idea, distance, outcome] =
            say::ask_place(names.node(&node, from), is_swap, from - to, names.number(to));
        let (praise, hints) = (sentences![rule.clone(), outcome], [idea, rule.clone(), distance]);
        Move::typed(prompt, say::number(), names.number(to), hints, move |after: &mut Self, answer| {
            let number = TypedNumber::read(answer).ok().and_then(|number| number.count(usize::MAX));
            let rank =
                number.and_then(|number| names.rank_of(number)).filter(|&rank| rank < tree.nodes().len());
            let rank = rank.ok_or_else(|| Verdict::unreadable(say::no_node()))?;
            let fault = match &tree.nodes()[rank] {
                _ if rank == from => say::cannot_stay(),
                other => say::wrong_node(names.node(other, rank), other.weight).then(rule.clone()),
            };
            after.conclude(&praise, (rank != to).then_some(fault))
        })
    }
}

/// Where some bits lead from the root of a tree.
pub(super) fn leads_to(names: &Names, tree: &Tree, bits: &[u8]) -> Rich {
    let ((rank, used), given) = (tree.follow(bits), brief_digits(bits));
    match tree.nodes()[rank].kind {
        Kind::Inner { .. } => say::stops_inside(given),
        _ if used < bits.len() => say::goes_past(given, brief_digits(&bits[..used])),
        Kind::Leaf(symbol) => say::leads_to(given, names.chip(symbol)),
        Kind::Escape => say::leads_to_escape(given),
    }
}

/// The rank of the leaf that a student names, by its label if that is one.
fn read_leaf(tree: &Tree, typed: &str) -> Option<usize> {
    let leaves = tree.nodes().iter().enumerate().filter_map(|(rank, node)| Some((rank, leaf_label(node)?)));
    let (ranks, labels): (Vec<usize>, Vec<String>) = leaves.unzip();
    let is_escape = ["escape", "nyt"].iter().any(|name| typed.trim().eq_ignore_ascii_case(name));
    let (leaves, typed) = (Alphabet::new(labels), if is_escape { ESCAPE } else { typed });
    let spelled = || read_message(&leaves, typed).ok().filter(|read| read.len() == 1).map(|read| read[0]);
    leaves.index_of(typed).or_else(spelled).map(|place| ranks[place])
}
