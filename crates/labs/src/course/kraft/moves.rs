//! Try it: give each length any free node, until all have one or the tree is full, then add up the shares.

use super::model::{Assigned, Kraft, Step, shown};
use super::say;
use crate::kit::study::is_none;
use crate::kit::*;
use fewerbits_coding::kraft::free_word;

/// A sum with a larger denominator is no task for pencil and paper.
const MOST_BITS_IN_SUM: u64 = 13;

#[derive(Clone)]
pub(super) struct Building<'a> {
    run: &'a Kraft,
    words: Vec<Word>,
    is_placing: bool,
    needs_sum: bool,
}

impl Exercise for Building<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        if self.is_placing { Some(self.place()) } else { self.needs_sum.then(|| self.add_up()) }
    }

    fn frame(&self, stage: Size) -> Frame {
        let (run, turn, free) = (self.run, self.words.len(), self.free().unwrap_or_default());
        let mut assigned = Assigned { words: &self.words, focus: &free, ..run.assigned(Step::Verdict) };
        if self.is_placing {
            assigned =
                Assigned { served: turn, current: Some(turn), offered: Some(run.rising[turn]), ..assigned };
        }
        let ((scene, description), mut panels) = (assigned.picture(stage), vec![assigned.table()]);
        panels.extend((!self.is_placing && !self.needs_sum).then(|| assigned.figures()));
        Frame::new(scene, run.verdict(&self.words), description, panels)
    }
}

impl<'a> Building<'a> {
    pub(super) fn new(run: &'a Kraft) -> Self {
        Self {
            run,
            words: Vec::new(),
            is_placing: true,
            needs_sum: run.sum.denom().bits() <= MOST_BITS_IN_SUM,
        }
    }

    /// The first free codeword for the symbol whose turn it is.
    fn free(&self) -> Option<Word> {
        free_word(self.run.radix, &self.words, *self.run.rising.get(self.words.len())?)
    }

    fn place(&self) -> Move<'_, Self> {
        let (run, turn, free) = (self.run, self.words.len(), self.free());
        let length = run.rising[turn];
        let [prompt, method] = say::ask_node(run.chip(turn), length);
        let place = |word: &Word| say::where_room_is(length, brief_digits(&word[..length - 1]));
        let hints = [method, free.as_ref().map_or_else(say::all_is_used, place)];
        let model = free.as_deref().map_or("none".to_owned(), spell);
        Move::typed(prompt, common::codeword(), model, hints, move |after: &mut Self, answer| {
            if is_none(answer) {
                after.is_placing = false;
                let has_room = |_| Err(Verdict::wrong(say::some_node_is_free(shown(&run.used(turn)))));
                return free.as_ref().map_or_else(|| Ok(run.caption(Step::Turn(turn))), has_room);
            }
            let word = read_digits(answer, run.radix)?;
            let (given, owner) =
                (brief_digits(&word), self.words.iter().position(|other| word.starts_with(other)));
            if word.len() != length {
                return Err(Verdict::wrong(say::wrong_length(given, word.len(), length)));
            }
            if let Some(owner) = owner {
                let (taken, is_same) =
                    (brief_codeword(&self.words[owner], run.order[owner]), self.words[owner] == word);
                return Err(Verdict::wrong(say::is_taken(given, is_same, taken, run.chip(owner))));
            }
            after.words.push(word);
            after.is_placing = after.words.len() < run.order.len();
            Ok(run.takes(turn, &after.words[turn]))
        })
    }

    fn add_up(&self) -> Move<'_, Self> {
        let (run, right) = (self.run, Expected::Exact(self.run.sum.clone()));
        let [first, last] = [0, run.order.len() - 1].map(|turn| shown(&run.share(turn)));
        let [prompt, hints @ ..] = say::ask_sum(run.radix, first, last);
        Move::typed(prompt, right.label("S"), fraction(&run.sum), hints, move |after: &mut Self, answer| {
            right.check(answer, &|_| Some(say::one_denominator(run.order.len())))?;
            after.needs_sum = false;
            Ok(say::shares_total(shown(&run.sum)))
        })
    }
}
