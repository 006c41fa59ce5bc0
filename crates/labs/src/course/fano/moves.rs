//! Try it: the student makes each cut, and either cut of a tie is followed.

use super::model::{Cuts, Step, choose_later};
use super::say;
use crate::kit::parts::unit_interval::read_count;
use crate::kit::*;
use std::rc::Rc;

#[derive(Clone)]
pub(super) struct Cutting {
    cuts: Rc<Cuts>,
    made: usize,
}

impl Cutting {
    pub(super) fn new(typed: &TypedSource, later: &[usize], made: usize) -> Self {
        Self { cuts: Rc::new(Cuts::new(typed.clone(), later)), made }
    }
}

impl Exercise for Cutting {
    fn next(&self) -> Option<Move<'_, Self>> {
        let (cuts, typed) = (&*self.cuts, &self.cuts.layout.typed);
        let cut = cuts.fano.cuts().get(self.made)?;
        let half = typed.notation.show(&(typed.weight(&cuts.fano.weight(&cut.group)) / whole(2)));
        let [prompt, label, hints @ ..] =
            say::ask_cut(cuts.group(&cut.group), half, &cuts.balance(cut, cut.at)[2]);
        Some(Move::typed(prompt, label, cut.at - cut.group.start, hints, move |after: &mut Self, answer| {
            let at = cut.group.start + read_count(answer, cut.group.len() - 1)?;
            let [first, second, difference] = cuts.balance(cut, at);
            let result = say::your_cut(cuts.before(at), first, second, difference);
            if Some(at) == cut.tied {
                *after = Self::new(typed, &cuts.other_way(cut), self.made);
            } else if at != cut.at {
                return Err(Verdict::wrong(result.then(say::too_heavy(at > cut.at))));
            }
            after.made += 1;
            Ok(result.then(say::best_cut(cut.tied.is_some())))
        }))
    }

    fn frame(&self, stage: Size) -> Frame {
        let step = if self.made < self.cuts.fano.cuts().len() { Step::Ask(self.made) } else { Step::Done };
        Frame { caption: self.cuts.layout.closing_caption(), ..self.cuts.frame(step, stage) }
    }

    fn outcome(&self) -> Edit {
        choose_later(&self.cuts.later())
    }
}
