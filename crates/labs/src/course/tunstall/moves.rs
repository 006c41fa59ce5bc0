//! Try it: count the splits that fit, make them, and cut the message. Any of the tied leaves may be split.

use super::dictionary::{MOST_SHOWN, Phrases};
use super::model::{Step, Tunstall, choosing};
use super::picture::Below;
use super::say;
use super::tree::Marks;
use crate::kit::*;
use fewerbits_coding::tunstall::Piece;

/// After this many splits, or phrases, the rest are made for the student.
const MOST_MOVES: usize = 15;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Count,
    Split,
    Cut(usize),
    Done,
}

#[derive(Clone)]
pub(super) struct Growing<'a> {
    message: &'a [usize],
    phrases: Phrases,
    task: Task,
    chosen: Vec<usize>,
    pieces: Vec<Piece>,
}

impl Exercise for Growing<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        match self.task {
            Task::Count => Some(self.count_splits()),
            Task::Split => Some(self.split()),
            Task::Cut(index) => Some(self.cut(index)),
            Task::Done => None,
        }
    }

    fn frame(&self, stage: Size) -> Frame {
        let (now, [mean, rate]) = (&self.phrases, self.phrases.mean_and_rate());
        let (below, asks, line) = match self.task {
            Task::Count => (Below::Nothing, false, Some(2)),
            Task::Split => (Below::Nothing, true, None),
            Task::Cut(index) => (Below::Tapes(self.message, &self.pieces[..index]), true, Some(4)),
            Task::Done => (Below::Tapes(self.message, &self.pieces), false, None),
        };
        let marks = Marks { has_codewords: matches!(below, Below::Tapes(..)), asks, ..Marks::default() };
        let (closing, table) =
            (say::done(now.leaves.len(), mean, rate), now.table(marks.has_codewords, None));
        Frame::new(now.scene(marks, below, stage), closing, now.description(), vec![Panel::Table(table)])
            .at_line(&say::LINES, line)
    }

    fn outcome(&self) -> Edit {
        choosing(&self.chosen)
    }
}

impl<'a> Growing<'a> {
    pub(super) fn new(run: &'a Tunstall) -> Self {
        let (message, phrases) = (&run.message, run.phrases_at(Step::Start));
        let mut growing =
            Self { message, phrases, task: Task::Count, chosen: Vec::new(), pieces: Vec::new() };
        if run.phrases.symbols() == 1 {
            growing.advance(None);
        }
        growing
    }

    /// Makes a split, if given one. Then asks for the next, or fills the dictionary and turns to the message.
    fn advance(&mut self, split: Option<usize>) {
        let (mut tree, bits) = (self.phrases.tree.clone(), self.phrases.bits);
        split.into_iter().for_each(|leaf| tree.split(leaf));
        self.chosen.extend(split);
        if tree.has_room(bits) && self.chosen.len() < MOST_MOVES && tree.phrase_count() <= MOST_SHOWN {
            self.task = Task::Split;
        } else {
            tree = tree.filled(bits);
            self.pieces = tree.parse(self.message);
            self.task = if tree.phrase_count() <= MOST_SHOWN { self.task_at(0) } else { Task::Done };
        }
        self.phrases = self.phrases.with_tree(tree);
    }

    fn task_at(&self, piece: usize) -> Task {
        if piece < self.pieces.len().min(MOST_MOVES) { Task::Cut(piece) } else { Task::Done }
    }

    fn count_splits(&self) -> Move<'_, Self> {
        let (symbols, capacity) = (self.phrases.symbols(), self.phrases.capacity());
        let (fit, phrases) =
            ((capacity - symbols) / (symbols - 1), move |splits| symbols + splits * (symbols - 1));
        let [prompt, label, hints @ ..] = say::ask_splits(symbols, self.phrases.bits, capacity, symbols - 1);
        Move::typed(prompt, label, fit, hints, move |after: &mut Self, answer| {
            let meaning =
                |given: &Given| Some(say::would_make(symbols, phrases(given.number()?.count(99_999)?)));
            Expected::count(fit).check(answer, &meaning)?;
            after.advance(None);
            Ok(say::splits_fit(symbols, fit, symbols - 1, phrases(fit), capacity))
        })
    }

    fn split(&self) -> Move<'_, Self> {
        let (now, best) = (&self.phrases, self.phrases.tree.likeliest());
        let [prompt, hints @ ..] = say::ask_split(now.leaves.len(), now.capacity(), now.probability(best));
        let judge = move |after: &mut Self, picked: &[usize]| {
            let (name, p) = (now.chip(picked[0]), now.probability(picked[0]));
            if !now.tree.may_split(picked[0]) {
                return Err(Verdict::wrong(say::not_likeliest(name, p)));
            }
            after.advance(Some(picked[0]));
            Ok(say::likeliest(name, p))
        };
        Move::pick(prompt, &[best], |leaf| now.leaves.contains(&leaf), hints, judge)
    }

    fn cut(&self, index: usize) -> Move<'_, Self> {
        let (now, piece) = (&self.phrases, &self.pieces[index]);
        let is_tail = piece.reached != piece.leaf;
        let [prompt, hints @ ..] = say::ask_phrase(index, now.leaves.len(), is_tail, piece.symbols.len());
        let judge = move |after: &mut Self, picked: &[usize]| {
            if !now.tree.phrase(picked[0]).starts_with(&self.message[piece.symbols.clone()]) {
                return Err(Verdict::wrong(say::wrong_phrase(now.chip(picked[0]))));
            }
            (after.pieces[index].leaf, after.task) = (picked[0], self.task_at(index + 1));
            Ok(say::right_phrase(now.chip(picked[0]), now.codeword(picked[0]), is_tail))
        };
        Move::pick(prompt, &[piece.leaf], |leaf| now.leaves.contains(&leaf), hints, judge)
    }
}
