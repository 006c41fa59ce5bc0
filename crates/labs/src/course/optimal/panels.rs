//! The table, the figures and the lines of the proof.

use super::captions::verdict_name;
use super::model::{Check, Step};
use super::say;
use crate::kit::*;
use fewerbits_coding::huffman::{Move, implied_distribution};

impl Check {
    /// With q beside p if `with_q`, and the rows that `current` is about marked.
    pub(super) fn code_table(&self, code: &Code, with_q: bool, current: Option<&Move>) -> Panel {
        let implied = if with_q { implied_distribution(code) } else { Vec::new() };
        let row = |(symbol, word): (usize, &Word)| {
            let mut cells = cells![self.typed.chip(symbol), self.typed.show_probability(symbol)];
            cells.extend(implied.get(symbol).map(|q| Notation::Fraction.show(q).into()));
            cells.extend(cells![count(word.len()), codeword(spell(word), symbol)]);
            let is_lit = match (current, current.and_then(Move::change)) {
                (Some(Move::Merge(place)), _) => word.starts_with(place),
                (_, change) => change
                    .is_some_and(|change| word.starts_with(&change.from) || word.starts_with(&change.to)),
            };
            Row::new(cells, is_lit)
        };
        let mut headings = cells![common::symbol(), "p", "ℓ", common::codeword()];
        headings.splice(2..2, with_q.then(|| "q".into()));
        Panel::Table(Table::new(
            say::code_title(*code == self.given),
            headings,
            code.words.iter().enumerate().map(row),
        ))
    }

    pub(super) fn panels(&self, step: Step, code: &Code) -> Vec<Panel> {
        let split = self.clash.is_none().then(|| self.redundancy(code));
        let figures = [
            Some(figure(say::given_length(), self.mean(&self.given))),
            (*code != self.given).then(|| figure(say::length_now(), self.mean(code))),
            Some(figure(say::least_length(), self.mean(&self.huffman))),
            Some(figure(common::entropy(), rounded(self.entropy(), 3))),
            split.as_ref().map(|split| figure("D(p‖q)", rounded(split.divergence, 3))),
            split.map(|split| figure(say::slack_figure(), rounded(split.slack, 3))),
            Some(figure(common::kraft_sum(), Notation::Fraction.show(&code.kraft_sum()))),
        ];
        vec![
            Panel::note(say::verdict_title(), cells![strong(verdict_name(self.verdict))]),
            self.code_table(code, step == Step::Split, self.move_at(step)),
            Panel::figures(common::per_symbol(self.unit()), figures.into_iter().flatten().collect()),
        ]
    }

    pub(super) fn algorithm(&self, step: Step) -> Algorithm {
        let line = match self.move_at(step) {
            None => return Algorithm::default(),
            Some(Move::Trim(_)) => 0,
            Some(Move::Lift(_)) => 1,
            Some(Move::Swap(_)) => 2,
            Some(Move::MakeSiblings(_)) => 3,
            Some(Move::Merge(_)) => 4,
        };
        Algorithm::at(&say::PROOF, line)
    }
}
