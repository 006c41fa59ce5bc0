//! What is said at each step.

use super::model::{Step, WrongCode};
use super::{assumed::ASSUMED, say};
use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::parts::weight_table::{set_source, weight_table};
use crate::kit::*;

impl WrongCode {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let left_out = || self.typed.chip(self.mismatch.ruled_out()[0]);
        match (step, &self.average) {
            (Step::Model, _) => say::model(fine_bits(self.divergence), self.sliders.can_drag()),
            (Step::Code, _) => self.introduce_code(),
            (Step::Term(symbol), _) => self.explain_term(symbol),
            (Step::OtherTerms(_), _) => {
                say::other_terms(self.lit(step).len(), fine_bits(self.terms(self.lit(step)).sum()))
            }
            (Step::Sum, None) => say::infinite_sum(left_out()),
            (Step::Average, None) => say::no_average(left_out()),
            (Step::Bounds, None) => {
                let count = |at| self.mismatch.assumed().count(at) * 10u32 + u32::from(self.length(at) == 0);
                let smoothed = self.assuming((0..self.size()).map(|at| whole(count(at))).collect());
                say::no_bounds(left_out()).then(action(say::do_that(), smoothed))
            }
            (Step::Sum, _) if self.mismatch.is_right() => say::zero_sum(fine_bits(self.divergence)),
            (Step::Sum, _) => {
                let area = |sign: f64| self.terms(0..self.sent()).map(|term| (sign * term).max(0.0)).sum();
                say::sum(fine_bits(area(1.0)), rounded(area(-1.0), 3), fine_bits(self.divergence))
                    .then(action(say::set_q_to_p(), self.assuming_p()))
            }
            (Step::Average, Some(average)) => {
                let rounding = fine_bits(to_f64(average) - self.cross_entropy());
                say::average(self.typed.show_mean(average).of(Unit::Bit), rounding)
            }
            (Step::Bounds, _) if self.mismatch.code().1.len() == 1 => say::lone_bounds(),
            (Step::Bounds, _) => {
                let (least, is_right) = (self.cross_entropy(), self.mismatch.is_right());
                let swap = self.assuming_p().then(set_source(self.assumed_table())).set("step", "last");
                say::bounds(fine_bits(least), rounded(least + 1.0, 3), is_right)
                    .then((!is_right).then(|| action(say::swap(), swap)))
            }
        }
    }

    fn assuming(&self, weights: Vec<Exact>) -> Edit {
        Edit::default().set(ASSUMED.key, weight_table(self.alphabet(), weights)).clear(GRIP.key)
    }

    fn assuming_p(&self) -> Edit {
        self.assuming((0..self.sent()).map(|symbol| self.typed.source.probability(symbol)).collect())
    }

    fn introduce_code(&self) -> Rich {
        let symbols = self.mismatch.code().1;
        let shortest = symbols.iter().copied().min_by_key(|&symbol| self.length(symbol)).unwrap_or(0);
        let (name, _, q) = self.entry(shortest);
        if symbols.len() == 1 {
            return say::lone_code(name, digits("0"));
        }
        let unsent = (self.size() > self.sent()).then(|| say::never_used(chip(self.alphabet(), self.sent())));
        say::code(name, q, self.length(shortest)).then(unsent)
    }

    fn explain_term(&self, symbol: usize) -> Rich {
        let (source, (name, p, q)) = (&self.typed.source, self.entry(symbol));
        let (ideal, cost) = (source.information(symbol, 2), self.mismatch.assumed_information(symbol));
        let change = fine_bits(self.mismatch.term(symbol).abs());
        match source.probability(symbol).cmp(&self.mismatch.assumed().probability(symbol)) {
            _ if self.length(symbol) == 0 => say::infinite_term(name, p),
            std::cmp::Ordering::Equal => say::zero_term(name, p, fine_bits(ideal)),
            order => say::term(name, order.is_gt(), p, q, fine_bits(cost), rounded(ideal, 3), change),
        }
    }

    pub(super) fn describe_bars(&self) -> Rich {
        let entries = (0..self.sent()).map(|symbol| self.entry(symbol));
        say::bars(listed(entries.map(|(name, p, q)| say::bar_at(name, p, q))))
    }

    pub(super) fn description(&self, step: Step) -> Rich {
        let changes = |count: usize| say::describe_changes(count, fine_bits(self.terms(0..count).sum()));
        self.describe_bars().then(match step {
            Step::Code if self.has_tree() => say::describe_tree(),
            Step::Code | Step::Average => say::describe_lengths(),
            Step::Term(_) | Step::OtherTerms(_) => changes(self.lit(step).end),
            Step::Model | Step::Sum => changes(self.sent()),
            Step::Bounds => say::describe_bounds(),
        })
    }
}
