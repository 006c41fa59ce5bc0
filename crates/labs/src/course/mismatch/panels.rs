//! The table and the figures.

use super::{model::WrongCode, say};
use crate::kit::*;

impl WrongCode {
    /// It has the codewords of the first `codewords` symbols, and the terms of the first `terms`.
    pub(super) fn table(&self, codewords: usize, terms: usize, lit: std::ops::Range<usize>) -> Panel {
        let row = |at: usize| {
            let (name, p, q) = self.entry(at);
            let word = self.mismatch.word(at).map_or_else(say::none, |word| brief_codeword(word, at).into());
            let term = rounded(if at < self.sent() { self.mismatch.term(at) } else { 0.0 }, 3);
            let cells = cells![name, p, q, if_known(at < codewords, word), if_known(at < terms, term)];
            Row::new(cells, lit.contains(&at))
        };
        Panel::Table(Table::titled(say::table(), (0..self.size()).map(row)))
    }

    pub(super) fn figures(&self) -> Panel {
        let [title, divergence, cross_entropy] = say::figures();
        let average = self.average.as_ref().map_or_else(say::none, |mean| self.typed.show_mean(mean).into());
        let figures = vec![
            figure(common::entropy(), rounded(self.entropy, 3)),
            figure(divergence, rounded(self.divergence, 3)),
            figure(cross_entropy, rounded(self.cross_entropy(), 3)),
            figure(common::average_length(), average),
        ];
        Panel::figures(title, figures)
    }
}
