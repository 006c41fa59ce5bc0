//! The figures beside the picture.

use super::model::{CODERS, File, Step, entropy_name};
use super::say;
use crate::kit::*;

impl File {
    pub(super) fn panels(&self, step: Step, shown: usize) -> Vec<Panel> {
        match step {
            Step::Count => vec![self.figures(0), self.counts(0)],
            Step::Entropy { order } => vec![self.figures(order + 1), self.counts(order)],
            Step::Pack { coder } => vec![self.figures(3), self.sizes(coder + 1, coder)],
            Step::Verdict => vec![self.figures(3), self.sizes(CODERS, self.best())],
            Step::Costs => vec![self.costs(shown), self.figures(3), self.sizes(CODERS, self.coder)],
        }
    }

    fn figures(&self, orders: usize) -> Panel {
        let mut figures = vec![figure(say::length(), count(self.totals.length as usize))];
        let entropy =
            |order| figure(say::per_byte(entropy_name(order)), rounded(self.totals.entropies[order], 3));
        figures.extend((0..orders).map(entropy));
        Panel::figures(say::file(), figures)
    }

    fn counts(&self, order: usize) -> Panel {
        let row = |&byte: &u8| {
            let (uses, surprise) = (self.count(order, byte), (100.0 / self.percent(order, byte)).log2());
            Row::new(cells![self.spelling.short(byte), count(uses as usize), rounded(surprise, 2)], false)
        };
        Panel::Table(Table::titled(say::counts(order), self.ranked[order].iter().map(row)))
    }

    fn sizes(&self, done: usize, current: usize) -> Panel {
        let rows = self.totals.sizes[..done].iter().enumerate().map(|(coder, size)| {
            let (table, total) = (count(size.table as usize), count(size.total() as usize));
            Row::new(cells![say::short_coder(coder), table, total], coder == current)
        });
        Panel::Table(Table::titled(say::sizes(), rows))
    }

    fn costs(&self, shown: usize) -> Panel {
        let rows = (0..CODERS).filter(|_| shown > 0).map(|coder| {
            let most = rounded(self.stretch.costs[coder][..shown].iter().copied().fold(0.0, f64::max), 1);
            let mean = rounded(self.mean_cost(coder, shown), 2);
            Row::new(cells![say::short_coder(coder), mean, most], coder == self.coder)
        });
        Panel::Table(Table::titled(say::costs(), rows))
    }
}
