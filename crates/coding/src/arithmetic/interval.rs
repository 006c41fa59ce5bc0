//! A half-open interval of [0, 1), kept as the leading digits of its low end and an exact remainder.
//!
//! With p leading digits in radix D, low = leading + D⁻ᵖ · offset/unit and the width is D⁻ᵖ · width/unit, where
//! offset < unit and unit/D² < width ≤ unit. So the digits that tell its points apart are always one short
//! division away, however deep it is.

use super::Expansion;
use crate::exact::{Exact, ceil_log_inverse, log2_quotient, power, quotient, ratio};
use crate::model::Slice;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

/// Past this many bits in the denominator, fractions are not worth reducing.
const SHORT_BITS: u64 = 1024;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval {
    leading: Expansion,
    offset: BigUint,
    width: BigUint,
    unit: BigUint,
}

/// The numbers of some length that lie in and around an interval.
#[derive(Clone, Debug, PartialEq)]
pub struct Ruler {
    /// From the last at or below the low end to the first at or above the high end.
    pub marks: Vec<Expansion>,
    /// Where the interval starts, in gaps from the first mark.
    pub start: f64,
    /// How many gaps wide it is.
    pub width: f64,
}

impl Interval {
    pub fn unit(radix: u32) -> Self {
        let one = BigUint::one();
        Self { leading: Expansion::new(radix, &[]), offset: BigUint::ZERO, width: one.clone(), unit: one }
    }

    /// Keeps the part that `slice` names. Its count must not be 0.
    pub fn narrow(&mut self, slice: &Slice) {
        self.offset = &self.offset * &slice.total + &self.width * &slice.before;
        self.width *= &slice.count;
        self.unit *= &slice.total;
        // The margin keeps a float's error from ever moving one digit too many.
        let gained = (log2_quotient(&self.unit, &self.width) / self.digit_bits() - 1e-6) as usize;
        let zoom = power(self.radix(), gained);
        let (digits, offset) = (&self.offset * &zoom).div_rem(&self.unit);
        self.leading = self.leading.clone().with_places(self.depth() + gained).plus(digits);
        self.offset = offset;
        self.width *= zoom;
    }

    pub fn radix(&self) -> u32 {
        self.leading.radix()
    }

    fn digit_bits(&self) -> f64 {
        f64::from(self.radix()).log2()
    }

    /// About how many places it takes before its points begin to differ: log 1/width, less at most 2.
    pub fn depth(&self) -> usize {
        self.leading.places()
    }

    /// log₂ 1/width, in bits.
    pub fn information(&self) -> f64 {
        self.depth() as f64 * self.digit_bits() + log2_quotient(&self.unit, &self.width)
    }

    /// ⌈log 1/width⌉ in its radix, exactly. It always holds a number of that many places.
    pub fn enough_places(&self) -> usize {
        let share = Exact::new_raw(self.width.clone().into(), self.unit.clone().into());
        self.depth() + ceil_log_inverse(&share, self.radix())
    }

    /// The point `along / whole` of the way through, cut off after `places`, and whether nothing was lost.
    pub fn point(&self, along: &BigUint, whole: &BigUint, places: usize) -> (Expansion, bool) {
        let more = places.saturating_sub(self.depth());
        let beyond = (&self.offset * whole + &self.width * along) * power(self.radix(), more);
        let (digits, rest) = beyond.div_rem(&(&self.unit * whole));
        let point = self.leading.clone().with_places(self.depth() + more).plus(digits);
        let exact = rest.is_zero() && point.fraction()[places..].iter().all(|&digit| digit == 0);
        (point.with_places(places), exact)
    }

    pub fn low(&self, places: usize) -> (Expansion, bool) {
        self.point(&BigUint::ZERO, &BigUint::one(), places)
    }

    pub fn high(&self, places: usize) -> (Expansion, bool) {
        self.point(&BigUint::one(), &BigUint::one(), places)
    }

    /// The least number of this many places that is not below it.
    pub fn first(&self, places: usize) -> Expansion {
        let (low, exact) = self.low(places);
        low.plus(u32::from(!exact))
    }

    /// The greatest number of this many places that is below its high end.
    pub fn last(&self, places: usize) -> Expansion {
        let (high, exact) = self.high(places);
        if exact { high.previous() } else { high }
    }

    pub fn contains(&self, number: &Expansion) -> bool {
        self.first(number.places()) <= *number && *number <= self.last(number.places())
    }

    /// How far along it `number` lies, from 0 to 1. Outside it, that is the nearer end.
    pub fn place_of(&self, number: &Expansion) -> f64 {
        let places = number.places().max(self.depth());
        let zoom = power(self.radix(), places - self.depth());
        let low = (self.leading.scaled() * &self.unit + &self.offset) * &zoom;
        let point = number.clone().with_places(places).scaled() * &self.unit;
        if point <= low { 0.0 } else { quotient(&(point - low), &(&self.width * zoom)).min(1.0) }
    }

    /// Whether it holds every number that starts with these digits.
    pub fn contains_cell(&self, number: &Expansion) -> bool {
        self.first(number.places()) <= *number && *number < self.high(number.places()).0
    }

    /// The digits with which all its numbers start. No later symbol can change them.
    pub fn settled(&self) -> Expansion {
        let places = self.depth() + 2;
        let last = self.last(places);
        let shared = self.low(places).0.shared_places(&last);
        last.with_places(shared)
    }

    /// There are about width × radix^`places` marks, so keep `places` near the depth or below it.
    pub fn ruler(&self, places: usize) -> Ruler {
        let end = self.last(places).plus(1u32);
        let next = |mark: &Expansion| (*mark < end).then(|| mark.clone().plus(1u32));
        let zoom = (places as f64 - self.depth() as f64) * self.digit_bits();
        Ruler {
            marks: std::iter::successors(Some(self.low(places).0), next).collect(),
            start: self.low(places + 32).0.tail(places),
            width: quotient(&self.width, &self.unit) * crate::exact::two_to(zoom),
        }
    }

    /// The two ends, over the product of all the totals.
    pub(super) fn numerators(&self) -> [BigUint; 2] {
        let zoom = power(self.radix(), self.depth());
        let low = (self.leading.scaled() * &self.unit + &self.offset) / &zoom;
        [low.clone(), low + &self.width / zoom]
    }

    /// The low end and the width as fractions, unless they are very long.
    pub fn fractions(&self) -> Option<(Exact, Exact)> {
        (self.unit.bits() <= SHORT_BITS).then(|| {
            let [low, high] = self.numerators();
            (ratio(low.clone(), self.unit.clone()), ratio(high - low, self.unit.clone()))
        })
    }
}
