//! A number that a student gave, and how it stands to the right one.

use crate::notation::{Notation, decimal, fraction, plural};
use fewerbits_coding::exact::{Exact, power, to_f64, whole};
use num_traits::{Signed, ToPrimitive, Zero};

/// The most characters of a number that are quoted.
const LONGEST: usize = 32;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TypedNumber {
    pub value: Exact,
    /// The decimal places that were typed. `None` for a fraction.
    pub places: Option<usize>,
}

impl TypedNumber {
    pub(crate) fn shown(&self) -> String {
        let usual =
            self.places.map_or(Notation::Fraction, |places| Notation::Decimal { places }).show(&self.value);
        if !usual.contains('≈') {
            return usual;
        }
        // A slip may be in a late place, which rounding would hide.
        let whole = if self.places.is_some() { decimal(&self.value, LONGEST) } else { fraction(&self.value) };
        if whole.len() <= LONGEST { whole } else { usual }
    }

    pub(crate) fn float(&self) -> f64 {
        to_f64(&self.value)
    }

    /// The number, if it is whole and no more than `most`.
    pub(crate) fn count(&self, most: usize) -> Option<usize> {
        self.value.to_integer().to_usize().filter(|&count| self.value.is_integer() && count <= most)
    }

    /// `value` in units of the last place that was typed.
    fn in_last_places(&self, value: &Exact) -> Exact {
        value * whole(power(10, self.places.unwrap_or(0)))
    }

    /// Whether it is `exact` rounded or cut off after some decimal places.
    pub(super) fn is_rounding_of(&self, exact: &Exact) -> bool {
        let [typed, exact] = [&self.value, exact].map(|value| self.in_last_places(value));
        self.places > Some(0) && typed != exact && (typed == exact.round() || typed == exact.trunc())
    }

    /// Whether it lacks only more places. A single digit could agree by chance.
    pub(crate) fn is_nearly(&self, right: &Exact) -> bool {
        self.is_rounding_of(right) && self.in_last_places(&self.value).abs() >= whole(10)
    }

    /// "5 is too high."
    pub(crate) fn miscount(&self, right: &Exact) -> String {
        let broken = if self.value.is_integer() { "" } else { ", and is not a whole number" };
        format!("{} is too {}{broken}.", self.shown(), self.side(right))
    }

    fn side(&self, right: &Exact) -> &'static str {
        if self.value > *right { "high" } else { "low" }
    }

    /// Why it is not within `tolerance` of `right`.
    pub(crate) fn fault(&self, right: &Exact, tolerance: &Exact) -> String {
        let (value, shown, side) = (&self.value, self.shown(), self.side(right));
        let is_within = |other: Exact, times: u32| (other - right).abs() <= tolerance * whole(times);
        let is_shifted = |factor: u32| is_within(value / whole(factor), 1) || *value == right / whole(factor);
        if self.is_nearly(right) {
            let wanted = match tolerance.is_zero() {
                false => "more are needed",
                true if decimal(right, 12).contains('≈') => {
                    "the exact value is wanted. Give it as a fraction"
                }
                true => "the exact value is wanted. Do not round",
            };
            format!(
                "{shown} is right to {}, but {wanted}.",
                plural(self.places.unwrap_or(0), "decimal place")
            )
        } else if is_within(value.clone(), 3) {
            format!("{shown} is only just too {side}. Keep more decimal places as you work.")
        } else if is_within(-value, 1) {
            format!("{shown} has the wrong sign.")
        } else if *right > tolerance * whole(50) && (is_shifted(10) || is_shifted(100)) {
            format!("{shown} is too {side}: the digits are right, but the point is in the wrong place.")
        } else {
            let gap = (value - right).abs();
            let how = match () {
                () if &gap * whole(20) <= *right => "a little ",
                () if gap > *right.min(value) => "much ",
                () => "",
            };
            format!("{shown} is {how}too {side}.")
        }
    }
}
