//! A number that a student gave, and how it stands to the right one.

use super::say;
use crate::kit::*;
use fewerbits_coding::exact::power;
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
    pub(crate) fn shown(&self) -> Number {
        let usual =
            self.places.map_or(Notation::Fraction, |places| Notation::Decimal { places }).show(&self.value);
        if usual.is_exact() {
            return usual;
        }
        // A slip may be in a late place, which rounding would hide.
        let whole =
            if self.places.is_some() { decimal(&self.value, LONGEST) } else { Number::fraction(&self.value) };
        if whole.width() <= LONGEST { whole } else { usual }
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
    pub(crate) fn miscount(&self, right: &Exact) -> Rich {
        let (shown, is_high) = (self.shown(), self.value > *right);
        if self.value.is_integer() { say::too_far(shown, is_high) } else { say::not_whole(shown, is_high) }
    }

    /// Why it is not within `tolerance` of `right`.
    pub(crate) fn fault(&self, right: &Exact, tolerance: &Exact) -> Rich {
        let (value, shown, is_high) = (&self.value, self.shown(), self.value > *right);
        let is_within = |other: Exact, times: u32| (other - right).abs() <= tolerance * whole(times);
        let is_shifted = |factor: u32| is_within(value / whole(factor), 1) || *value == right / whole(factor);
        let (gap, places) = ((value - right).abs(), self.places.unwrap_or(0));
        if self.is_nearly(right) && tolerance.is_zero() {
            say::not_exact(shown, places, decimal(right, 12).is_exact())
        } else if self.is_nearly(right) {
            say::more_places(shown, places)
        } else if is_within(value.clone(), 3) {
            say::only_just(shown, is_high)
        } else if is_within(-value, 1) {
            say::wrong_sign(shown)
        } else if *right > tolerance * whole(50) && (is_shifted(10) || is_shifted(100)) {
            say::wrong_point(shown, is_high)
        } else if &gap * whole(20) <= *right {
            say::a_little_too_far(shown, is_high)
        } else if gap > *right.min(value) {
            say::much_too_far(shown, is_high)
        } else {
            say::too_far(shown, is_high)
        }
    }
}
