//! The shares, the counts of an extension, and the lines of the algorithm.

use super::model::{Assigned, Kraft, Step, Tally, fullest, shown};
use super::say;
use crate::kit::*;

/// The most lengths of an extension that a frame lists, around the fullest.
pub(super) const MOST_ROWS: usize = 40;

impl Assigned<'_> {
    pub(super) fn table(&self) -> Panel {
        let row = |turn: usize| {
            let (run, is_served) = (self.run, turn < self.served);
            let own = |word: &Word| codeword(spell(word), run.order[turn]).into();
            let word = if_known(is_served, self.words.get(turn).map_or_else(say::no_room, own));
            let share = if_known(is_served, is_served.then(|| shown(&run.share(turn))));
            Row::new(cells![run.chip(turn), count(run.rising[turn]), share, word], self.current == Some(turn))
        };
        Panel::Table(Table::titled(say::shares_table(), (0..self.run.order.len()).map(row)))
    }

    pub(super) fn figures(&self) -> Panel {
        let (used, [title, so_far, over, free]) = (self.run.used(self.served), say::shares_figures());
        let (label, balance) =
            if used > whole(1) { (over, &used - whole(1)) } else { (free, whole(1) - &used) };
        let name = if self.served == self.run.order.len() { common::kraft_sum() } else { so_far };
        Panel::figures(title, vec![figure(name, shown(&used)), figure(label, shown(&balance))])
    }
}

impl Kraft {
    pub(super) fn algorithm(&self, step: Step) -> (&'static [&'static str], usize) {
        match step {
            Step::Start => (&say::ASSIGNING, 0),
            Step::Turn(turn) => (&say::ASSIGNING, if turn < self.words.len() { 1 } else { 2 }),
            Step::Verdict | Step::Endless => (&say::ASSIGNING, if self.fits() { 3 } else { 2 }),
            Step::Extension(k) => (&say::COUNTING, usize::from(k > 1)),
            Step::Limit(_) => (&say::COUNTING, 2),
        }
    }

    pub(super) fn panels(&self, step: Step, most_rows: usize) -> Vec<Panel> {
        match step {
            Step::Extension(k) => vec![self.counts_table(k, most_rows), self.growth_table(k, None)],
            Step::Limit(k) => vec![self.counts_table(k, most_rows), self.growth_table(k, self.excess)],
            _ => vec![self.assigned(step).table(), self.assigned(step).figures()],
        }
    }

    fn counts_table(&self, k: usize, most_rows: usize) -> Panel {
        let tallies = self.tallies(k);
        let top = fullest(&tallies).length;
        let first = tallies.partition_point(|tally| tally.length < top).saturating_sub(most_rows / 2);
        let first = first.min(tallies.len().saturating_sub(most_rows));
        let row = |tally: &Tally| {
            let [messages, strings] = tally.shown();
            Row::new(cells![count(tally.length), messages, strings], tally.length == top)
        };
        let text = say::counts_table(k, tallies.len() > most_rows, most_rows, tallies.len());
        Panel::Table(Table::titled(text, tallies[first..].iter().take(most_rows).map(row)))
    }

    /// The first `k` powers, and then the one at `crossing`.
    fn growth_table(&self, k: usize, crossing: Option<usize>) -> Panel {
        let row = |power: usize| {
            let roughly = || rounded(to_f64(&self.sum).powf(power as f64), 1);
            let total = if power <= k { shown(&self.sum.pow(power as i32)) } else { roughly() };
            Row::new(cells![count(power), total, count(power * self.longest)], power == crossing.unwrap_or(k))
        };
        let powers = (1..=k).chain(crossing.filter(|&crossing| crossing > k));
        Panel::Table(Table::titled(say::growth_table(), powers.map(row)))
    }
}
