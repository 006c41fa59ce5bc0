//! What is said at each step.

use super::model::{BASE, Entropy, IN_NATS, Step};
use super::{base::Base, say};
use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::parts::weight_table::{set_source, weight_table};
use crate::kit::*;
use fewerbits_coding::{entropy::binary_entropy, exact::ceil_log_inverse};

/// The most areas that a sum writes out.
const MOST_TERMS: usize = 5;

impl Entropy {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let (base, counts) = (&self.base, self.typed.source.counts());
        match step {
            Step::Overview => say::overview(base.amount(self.entropy), self.sliders.can_drag()),
            Step::Surprise(at) => {
                say::surprise(self.typed.chip(at), &self.sliders.shown[at], &base.log, self.surprise(at))
                    .then(self.compare_surprise(at))
            }
            Step::OtherSurprises(first) => {
                let rarest = self.lit(step).min_by_key(|&symbol| &counts[symbol]).unwrap_or(first);
                say::other_surprises(self.lit(step).len(), self.typed.chip(rarest), self.surprise(rarest))
            }
            Step::SideBySide => say::side_by_side(self.size(), &base.log, self.total_area()),
            Step::Levelled => say::levelled(base.amount(self.entropy)),
            Step::Most => self.compare_with_most(),
            Step::Units if base.unit == Unit::Bit => {
                self.convert(&Base::natural()).then(action(say::work_in_nats(), IN_NATS.choose(true)))
            }
            Step::Units => {
                let in_bits = Edit::default().clear(IN_NATS.key).clear(BASE.key);
                self.convert(base).then(action(say::work_in_bits(), in_bits))
            }
            Step::Coin => {
                let answer = binary_entropy(self.sliders.heights[0]) / base.bits;
                let (answer, rest) = (base.amount(answer), base.amount(self.entropy - answer));
                say::coin(self.typed.chip(0), &self.sliders.shown[0], answer, self.size(), rest)
            }
        }
    }

    fn compare_surprise(&self, symbol: usize) -> Rich {
        let (source, counts) = (&self.typed.source, self.typed.source.counts());
        let tosses = ceil_log_inverse(&source.probability(symbol), 2);
        match (0..symbol).find(|&other| counts[other] == counts[symbol]) {
            Some(other) => say::same_surprise(self.typed.chip(other)),
            None if &counts[symbol] << tosses == *source.total() => say::whole_tosses(tosses),
            None => say::between_tosses(tosses - 1, tosses),
        }
    }

    /// "0.5 + 0.5 + 0.375 + 0.375 = 1.75 bits", or the total alone if that would be long.
    pub(super) fn total_area(&self) -> Rich {
        let total = self.base.amount(self.entropy);
        if self.size() > MOST_TERMS {
            return total.into();
        }
        let areas = (0..self.size()).map(|symbol| rounded(self.area(symbol), 3));
        let is_exact = total.is_exact() && areas.clone().all(|area| area.is_exact());
        rich![
            joined(areas.map(Number::unmarked), " + "),
            if is_exact { " = " } else { " ≈ " },
            total.unmarked()
        ]
    }

    fn compare_with_most(&self) -> Rich {
        let (size, base) = (self.size(), &self.base);
        if self.typed.source.is_uniform() {
            return say::at_most(size, &base.log, base.amount(self.most));
        }
        let equal =
            set_source(weight_table(&self.typed.alphabet, vec![ratio(1, size); size])).clear(GRIP.key);
        say::below_most(size, &base.log, base.amount(self.most), base.amount(self.most - self.entropy))
            .then(action(say::make_equal(), equal))
    }

    fn convert(&self, to: &Base) -> Rich {
        let binary = Base::of(2);
        say::convert(to.unit, &to.name, binary.amount(to.bits), self.entropy_in(&binary), self.entropy_in(to))
    }

    pub(super) fn describe_bars(&self) -> Rich {
        let bar = |symbol| say::bar_at(self.typed.chip(symbol), &self.sliders.shown[symbol]);
        say::bars(listed((0..self.size()).map(bar)))
    }

    pub(super) fn description(&self, step: Step) -> Rich {
        let entropy = self.base.amount(self.entropy);
        self.describe_bars().then(match step {
            Step::Surprise(_) | Step::OtherSurprises(_) => say::describe_curve(self.lit(step).end),
            Step::Overview | Step::SideBySide => say::describe_areas(entropy),
            Step::Levelled => say::describe_level(entropy),
            Step::Most => say::describe_most(entropy, self.base.amount(self.most)),
            Step::Units => say::describe_rulers(entropy),
            Step::Coin => say::describe_coin(&self.sliders.shown[0]),
        })
    }
}
