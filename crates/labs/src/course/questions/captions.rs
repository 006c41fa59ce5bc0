//! What is said at each step and move.

use super::model::{ANSWERS, ASK, ASKED, Game, PICKED, Round, Step};
use super::say;
use crate::kit::*;
use fewerbits_coding::questions::{Allowed, Split, answers, best_plan};
use num_bigint::BigUint;

impl Game {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let (entropy, best) = (fine_bits(self.typed.source.entropy(2)), self.average(&self.best_cost));
        let offering = |[remark, label]: [Rich; 2], is_sorted| {
            let edit = ASK.choose((Allowed::Slices, is_sorted)).clear(ANSWERS.key).clear(ASKED.key);
            remark.then(action(label, edit.clear(PICKED.key)))
        };
        match step {
            Step::Opening if self.plan.is_empty() => say::lone(self.typed.chip(0)),
            Step::Opening => say::opening(self.order.len(), self.is_free(), entropy),
            Step::Question(at) => {
                let split = &self.plan[at];
                let [no, yes, either] =
                    [&split.no, &split.yes, &split.candidates()].map(|side| self.chance(side));
                let why =
                    if at == 0 { say::first_question(self.is_free()) } else { say::later_question(either) };
                say::question(self.wording(split), no, yes, bits(split.information(&self.typed.source)))
                    .then(why)
            }
            Step::Score => say::widths_add_up(best).then(match self.allowed {
                Allowed::Sets => offering(say::is_huffman(entropy), false),
                _ if self.best_cost == self.huffman_cost => say::slices_suffice(entropy),
                _ => offering(say::slices_cost_more(self.average(&self.huffman_cost)), true),
            }),
            Step::Hide => self.hiding_caption(&self.hiding),
            Step::Ask => self.asking_caption(&self.asking),
        }
    }

    fn hiding_caption(&self, round: &Round) -> Rich {
        let (symbol, asked) = (round.live[0], round.asked.len());
        let Some(next) = self.planned(&round.live) else {
            let ideal = rounded(self.typed.source.information(symbol, 2), 2);
            return say::you_hid(self.typed.chip(symbol), asked, ideal, self.average(&self.best_cost));
        };
        let left = round.asked.last().map(|last| say::left(round.answer_to(last), round.live.len()));
        left.unwrap_or_else(say::think_of_one).then(say::next_question(asked + 1, self.wording(next)))
    }

    /// What a question is worth, whatever its answer.
    pub(super) fn judgement(&self, split: &Split) -> Rich {
        let excess = self.excess(split);
        say::worth(bits(split.information(&self.typed.source)), excess == BigUint::ZERO, self.show(&excess))
    }

    fn asking_caption(&self, round: &Round) -> Rich {
        let (source, symbol, how) = (&self.typed.source, round.live[0], say::how_to_ask(self.is_free()));
        let Some(last) = round.asked.last() else { return say::find_the_secret().then(how) };
        if round.live.len() > 1 {
            return sentences![say::left(round.answer_to(last), round.live.len()), self.judgement(last), how];
        }
        let huffman = answers(source.size(), &best_plan(source, Allowed::Sets, &self.order))[symbol].len();
        let own = round.asked.iter().map(|split| self.excess(split)).sum::<BigUint>() + &self.best_cost;
        let verdict =
            say::without_luck(own == self.best_cost, self.average(&own), self.average(&self.best_cost));
        say::you_found(self.typed.chip(symbol), round.asked.len(), huffman).then(verdict)
    }
}
