//! The tables and figures beside the picture.

use super::model::{Game, Round};
use super::say;
use crate::kit::*;
use fewerbits_coding::questions::{Split, answers, cost, one_by_one};

impl Game {
    /// Each symbol's answers to these questions, with the `current` symbols marked.
    pub(super) fn plan_panels(&self, asked: &[Split], current: &[usize]) -> Vec<Panel> {
        let (typed, words) = (&self.typed, answers(self.order.len(), asked));
        let row = |&at: &usize| {
            let cells = cells![typed.chip(at), typed.show_probability(at), codeword(spell(&words[at]), at)];
            Row::new(cells, current.contains(&at))
        };
        let so_far = self.average(&cost(&typed.source, asked));
        let own = figure(say::this_plan(asked.len() == self.plan.len()), so_far);
        vec![
            Panel::Table(Table::titled(say::answers_table(), self.order.iter().map(row))),
            self.scores(Some(own)),
        ]
    }

    /// If `is_scored`, with what each question adds to the average beyond a best one.
    pub(super) fn round_panels(&self, round: &Round, is_scored: bool) -> Vec<Panel> {
        let row = |split: &Split| {
            let information = rounded(split.information(&self.typed.source), 2);
            let mut cells = cells![self.wording(split), say::said(round.answer_to(split)), information];
            cells.extend(is_scored.then(|| self.show(&self.excess(split)).into()));
            Row::new(cells, false)
        };
        let headings = Vec::from_iter(say::round_table().into_iter().chain(is_scored.then(say::loss)));
        vec![Panel::Table(Table::titled(headings, round.asked.iter().map(row))), self.scores(None)]
    }

    fn scores(&self, own: Option<Figure>) -> Panel {
        let (source, [title, entropy, huffman, slices, singly]) = (&self.typed.source, say::scores());
        let figures = [
            own,
            Some(figure(entropy, rounded(source.entropy(2), 3))),
            Some(figure(huffman, self.average(&self.huffman_cost))),
            (!self.is_free()).then(|| figure(slices, self.average(&self.best_cost))),
            Some(figure(singly, self.average(&cost(source, &one_by_one(source))))),
        ];
        Panel::figures(title, figures.into_iter().flatten().collect())
    }
}
