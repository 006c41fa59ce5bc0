//! What each step says, and the cards beside its picture.

use super::model::{ASSIGN, Shannon, is_past_lengths};
use super::say;
use crate::kit::parts::unit_interval::Layout;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::*;
use fewerbits_coding::shannon::Assign;

impl Shannon {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let layout = &self.layout;
        match step {
            Step::Typed => say::opening(layout.unit(), layout.code.radix),
            _ if layout.size() == 1 => layout.lone_caption(),
            Step::Sorted => say::sorted(layout.order.is_sorted()),
            Step::Ask(..) => Rich::default(),
            Step::Show(symbol, Fact::Length) => self.length_caption(symbol),
            Step::Show(symbol, _) => self.codeword_caption(symbol),
            Step::Done => self.done_caption(),
            Step::End(_) => {
                let excess = rounded(to_f64(&layout.average) - layout.entropy, 3).of(layout.unit());
                let is_exact = layout.order.iter().all(|&symbol| self.is_unrounded(symbol));
                say::bound(is_exact, layout.show_average(), excess)
            }
        }
    }

    fn length_caption(&self, symbol: usize) -> Rich {
        let (layout, length) = (&self.layout, self.layout.length(symbol));
        let (name, p) = (layout.chip(symbol), &layout.p[symbol]);
        let [wide, fitting] = [length - 1, length].map(|length| layout.show_cell(length));
        let rounding = say::rounding(self.is_unrounded(symbol), layout.show_length(symbol), wide, fitting);
        sentences![say::ideal_length(name, p, layout.ideal_formula(), layout.ideal(symbol)), rounding]
    }

    fn codeword_caption(&self, symbol: usize) -> Rich {
        let layout = &self.layout;
        let (name, length, word) = (layout.chip(symbol), layout.show_length(symbol), layout.codeword(symbol));
        match (self.earlier(symbol).last(), self.uses_sums()) {
            (None, true) => say::first_sum(name, length, word),
            (None, false) => say::first_free(name, length, word),
            (Some(&last), true) => say::later_sum(
                name,
                length,
                word,
                layout.show_point(symbol),
                &layout.p[last],
                layout.codeword(last),
            ),
            (Some(&last), false) => say::later_free(name, length, word, layout.codeword(last)),
        }
    }

    fn done_caption(&self) -> Rich {
        let sum = self.layout.code.kraft_sum();
        let offer = match self.uses_sums() {
            true => action(say::pack_cells(), ASSIGN.choose(Assign::FirstFree)),
            false => action(say::use_sums(), ASSIGN.choose(Assign::Cumulative)),
        };
        if sum == whole(1) { say::filled() } else { say::not_filled(self.layout.show(&sum)).then(offer) }
    }

    pub(super) fn description(&self, step: Step) -> Rich {
        let layout = self.layout.unsorted_if(step == Step::Typed);
        let [lengths, codewords] = [Fact::Length, Fact::Codeword].map(|fact| layout.known(step, fact).len());
        say::description(layout.in_words(), lengths, layout.size(), codewords)
    }

    pub(super) fn panels(&self, step: Step) -> Vec<Panel> {
        let layout = &self.layout;
        let table = match self.uses_sums() && is_past_lengths(step) {
            true => layout.table(step, "F".into(), Fact::Point, Layout::show_point),
            false => layout.table(step, layout.ideal_formula().into(), Fact::Length, Layout::ideal),
        };
        vec![table, layout.figures(layout.known(step, Fact::Length).len() == layout.size(), None)]
    }
}
