//! The two codes side by side, the odds, and a table for each chart.

use super::columns::Columns;
use super::model::Contest;
use super::say;
use crate::kit::*;
use fewerbits_coding::duel::{Outcome, lead_bound};

fn signed(value: i64) -> Number {
    Number::integer(value).signed()
}

impl Columns<'_> {
    /// As much as the picture shows.
    pub(super) fn table(&self) -> Panel {
        let (contest, typed) = (self.contest, &self.contest.typed);
        let row = |at: usize| {
            let shown = |count: usize, cell: Rich| if at < count { cell } else { "·".into() };
            let ([shannon, rival], lead) = (contest.codewords(at), signed(contest.duel.lead(at)));
            let (shannon, lead) = (shown(self.known, shannon.into()), shown(self.judged, lead.into()));
            Row::new(
                cells![typed.chip(at), typed.show_probability(at), shannon, rival, lead],
                self.lit.contains(&at),
            )
        };
        Panel::Table(Table::titled(say::codes_table(), (0..contest.size()).map(row)))
    }

    /// The odds of the symbols that have been judged, and the average lengths.
    pub(super) fn figures(&self) -> Panel {
        let (contest, typed) = (self.contest, &self.contest.typed);
        let odds = Outcome::ALL.map(|outcome| {
            let symbols = (0..self.judged).filter(|&at| contest.duel.outcome(at) == outcome);
            contest.show(&typed.source.share(&symbols.map(|at| &typed.source.counts()[at]).sum()))
        });
        let averages = contest.averages().map(|average| typed.show_mean(&average).of(Unit::Bit));
        let figures =
            say::outcomes().into_iter().zip(odds).chain(say::average_names().into_iter().zip(averages));
        let title = say::odds_title(self.judged < contest.size());
        Panel::figures(title, figures.map(|(name, value)| figure(name, value)).collect())
    }
}

impl Contest {
    pub(super) fn score_table(&self, rounds: &[usize]) -> Panel {
        let row = |((name, wins), chance): ((Rich, usize), Exact)| {
            Row::new(
                cells![name, count(wins), decimal(&ratio(wins, rounds.len()), 4), self.show(&chance)],
                false,
            )
        };
        let rows = say::outcomes().into_iter().zip(self.score(rounds)).zip(self.duel.odds()).map(row);
        Panel::Table(Table::titled(say::score_table(), rows))
    }

    pub(super) fn bounds(&self, c: usize) -> Panel {
        let row = |lead: usize| {
            let bound = Notation::Fraction.show(&lead_bound(lead));
            Row::new(cells![count(lead), self.show(&self.chance_of_lead(lead)), bound], lead == c)
        };
        Panel::Table(Table::titled(say::bounds_table(), self.charted_leads(c).map(row)))
    }

    pub(super) fn scores_by_lead(&self) -> Panel {
        let mut leads: Vec<i64> = self.by_lead().into_iter().map(|symbol| self.duel.lead(symbol)).collect();
        leads.dedup();
        let row = |lead: i64| {
            let (t, chance) = (lead - self.handicap(), self.show(&self.duel.chance(&|other| other == lead)));
            Row::new(
                cells![signed(t), chance, signed(t.signum()), rounded((t as f64).exp2() - 1.0, 3)],
                false,
            )
        };
        Panel::Table(Table::titled(say::leads_table(), leads.into_iter().map(row)))
    }
}
