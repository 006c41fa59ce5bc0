//! The table and the figures.

use super::{model::Entropy, say};
use crate::kit::*;

impl Entropy {
    /// It has the surprises and areas of the first `known` symbols.
    pub(super) fn table(&self, known: usize, lit: std::ops::Range<usize>) -> Panel {
        let row = |at: usize| {
            let cell = |value: f64| if_known(at < known, rounded(value, 3));
            let [surprise, area] = [self.surprises[at], self.area(at)].map(cell);
            Row::new(cells![self.typed.chip(at), &self.sliders.shown[at], surprise, area], lit.contains(&at))
        };
        Panel::Table(Table::titled(say::table(self.base.units(), &self.base.log), (0..self.size()).map(row)))
    }

    pub(super) fn figures(&self) -> Panel {
        let [title, most, difference] = say::figures(self.base.units(), &self.base.log, self.size());
        let all =
            [(common::entropy(), self.entropy), (most, self.most), (difference, self.most - self.entropy)];
        Panel::figures(title, all.map(|(label, value)| figure(label, rounded(value, 3))).into())
    }
}
