//! The tables and figures beside the picture.

use super::model::View;
use super::say;
use crate::kit::*;

impl View<'_> {
    pub(super) fn panels(&self) -> Vec<Panel> {
        let run = self.run;
        let row = |symbol| {
            let (last, is_current) = match &self.tally {
                Some(tally) => (
                    cells![count(tally.counts[symbol]), rounded(tally.share(symbol), 3)],
                    self.walk.as_ref().is_some_and(|walk| walk.symbol == Some(symbol)),
                ),
                None if self.hidden.contains(&symbol) => (cells!["?"], symbol == self.hidden.start),
                None => {
                    let is_lit = self.lit_level().is_some_and(|level| run.has_atom(symbol, level));
                    (cells![codeword(run.expansion(symbol), symbol)], is_lit)
                }
            };
            let first = cells![run.typed.chip(symbol), run.typed.show_probability(symbol)];
            Row::new([first, last].concat(), is_current)
        };
        let headings = if self.tally.is_some() { say::throws().to_vec() } else { say::expansions().to_vec() };
        let mut figures = vec![figure(common::entropy(), rounded(run.entropy, 3))];
        if self.shows_cost && self.depth >= run.depth {
            figures.push(figure(say::expected(), run.show_expected()));
        } else if self.depth <= run.built {
            figures.push(figure(say::another_flip(), run.show_undecided(self.depth)));
        }
        figures.extend(self.measured().map(|mean| figure(say::measured(), rounded(mean, 3))));
        figures.push(figure("H + 2", rounded(run.entropy + 2.0, 3)));
        let table = Table::titled(headings, (0..run.size).map(row));
        vec![Panel::Table(table), Panel::figures(say::flips_per_symbol(), figures)]
    }
}
