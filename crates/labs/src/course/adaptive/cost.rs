//! The running cost, against a static Huffman code with and without its table.

use super::model::{Adaptive, CODERS};
use super::say;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::*;

const LINES: [(&str, Paint); CODERS] =
    [("adaptive", Paint::Ink), ("static", Paint::Symbol(2)), ("table", Paint::Symbol(0))];
const MOST_POINTS: usize = 200;
const LABEL_MARGIN: f64 = 170.0;

impl Adaptive {
    /// The bits that each coder takes for the first `symbols`.
    pub(super) fn bits_used(&self, symbols: usize) -> [usize; CODERS] {
        let bare = self.static_cost.running[symbols];
        [self.author().bits_of(symbols), bare, bare + self.static_cost.table]
    }

    /// A line for each of the first `coders`, as far as `symbols`.
    pub(super) fn draw_costs(&self, area: Rect, coders: usize, symbols: usize) -> Vec<Item> {
        let (most, [across, up]) =
            (self.bits_used(self.length()).into_iter().max().unwrap_or(0), say::axes());
        let (x, y) = (Axis::new(across, 0.0, self.length() as f64), Axis::up_to(up, most as f64));
        let margin = if area.width > 500.0 { LABEL_MARGIN } else { 0.0 };
        let mut chart = Chart::with_margin("cost", area, x.whole(), y.whole(), margin);
        for (coder, ((key, paint), name)) in LINES.into_iter().zip(say::coders()).enumerate().take(coders) {
            let at = |symbols: usize| (symbols as f64, self.bits_used(symbols)[coder] as f64);
            let places = (0..symbols).step_by(self.length() / MOST_POINTS + 1).chain([symbols]);
            chart.line(key, &Vec::from_iter(places.map(at)), paint).dashed = coder == 1;
            chart.dot(&format!("{key} end"), at(symbols), paint);
            let label = if margin == 0.0 && coder == 1 { Chart::label_above } else { Chart::label };
            let text = format!("{name}: {}", count(self.bits_used(symbols)[coder]));
            label(&mut chart, key, at(symbols), &text, paint);
        }
        chart.into_items()
    }

    pub(super) fn describe_costs(&self, symbols: usize) -> Rich {
        let [adaptive, bare, tabled] = self.bits_used(symbols);
        say::a_chart(symbols, adaptive, bare, tabled)
    }

    pub(super) fn totals(&self, symbols: usize) -> Panel {
        let totals = say::coders().into_iter().zip(self.bits_used(symbols));
        Panel::figures(say::totals(symbols), totals.map(|(name, bits)| figure(name, count(bits))).collect())
    }

    /// A row after every `stride` symbols, and one after `symbols`.
    pub(super) fn costs(&self, symbols: usize, stride: usize) -> Table {
        let cells =
            |at| [at].into_iter().chain(self.bits_used(at)).map(|value| count(value).into()).collect();
        let rows = (0..symbols).step_by(stride).chain([symbols]).map(|at| Row::new(cells(at), at == symbols));
        Table::titled(say::costs(), rows)
    }
}
