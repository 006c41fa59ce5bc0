//! How to write a value, in the notation that the user chose.
//!
//! What is written without "≈" is the value itself. What is rounded says so, and never rounds to 0.

use super::number::{Form, Number};
use fewerbits_coding::exact::{Exact, log2_quotient, power, ratio, to_f64, two_to};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{Signed, Zero};
use std::fmt::Display;

/// The most characters that a number takes before it is rounded.
const WIDTH: usize = 12;
/// A quotient of counts is a decimal if it ends within this many places.
const SHORT_PLACES: usize = 4;
const SIGNIFICANT: usize = 3;
pub(crate) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
pub(crate) const SUBSCRIPTS: [char; 10] = ['₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉'];

/// How a number, or a table of them, was typed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Count,
    /// Shown with at least this many places, so that a column lines up.
    Decimal {
        places: usize,
    },
    Fraction,
    Percent,
}

impl Notation {
    /// `value` in this notation: exact if that is short, otherwise rounded.
    pub(crate) fn show(self, value: &Exact) -> Number {
        let short = |number: &Number| number.width() <= WIDTH;
        let as_decimal = |least| ending(value, least, WIDTH - 2).filter(short);
        let as_fraction = || {
            let small = value.numer().bits() + value.denom().bits() <= 4 * WIDTH as u64;
            small.then(|| Number::fraction(value)).filter(short)
        };
        let (exact, places) = match self {
            Self::Count => (ending(value, 0, SHORT_PLACES).filter(short).or_else(as_fraction), 0),
            Self::Fraction => (as_fraction(), 0),
            Self::Decimal { places } => (as_decimal(places).or_else(|| as_decimal(0)), places),
            Self::Percent => return Self::Decimal { places: 0 }.show(&(value * ratio(100, 1))).percent(),
        };
        exact.unwrap_or_else(|| {
            if value.numer().magnitude() >= &(value.denom().magnitude() * power(10, WIDTH - 3)) {
                scientific(value)
            } else {
                decimal(value, places.clamp(SIGNIFICANT, 6))
            }
        })
    }

    /// The one notation for a table that holds both.
    pub(crate) fn beside(self, other: Self) -> Self {
        match (self, other) {
            (Self::Count, any) | (any, Self::Count) => any,
            (Self::Fraction, _) | (_, Self::Fraction) => Self::Fraction,
            (Self::Decimal { places }, Self::Decimal { places: more }) => {
                Self::Decimal { places: places.max(more) }
            }
            (Self::Percent, any) | (any, Self::Percent) => any,
        }
    }
}

impl Number {
    /// In lowest terms, however long.
    pub(crate) fn fraction(value: &Exact) -> Self {
        let (digits, bottom) = (value.numer().magnitude().clone(), value.denom().magnitude().clone());
        let form = if value.is_integer() {
            Form::Decimal { digits, places: 0 }
        } else {
            Form::Fraction(digits, bottom)
        };
        written(value, form, true)
    }

    /// 2^`exponent` to three figures, however far that is beyond a float.
    pub(crate) fn power_of_two(exponent: f64) -> Self {
        let tens = (exponent * std::f64::consts::LOG10_2 + 2e-4).floor();
        let figures =
            |shift: f64| (two_to(exponent + shift * std::f64::consts::LOG2_10).round() as u32).into();
        let form = match (2.0 - tens).max(0.0) {
            places if (-3.0..5.0).contains(&tens) => {
                Form::Decimal { digits: figures(places), places: places as usize }
            }
            _ => Form::Scientific { digits: figures(2.0 - tens), places: 2, exponent: tens as i64 },
        };
        Self::new(two_to(exponent), false, form, false)
    }
}

fn written(value: &Exact, form: Form, is_exact: bool) -> Number {
    Number::new(to_f64(value), value.is_negative(), form, is_exact)
}

/// Lowest terms and never rounded, for programs to read: "51/20", "2", "-1/3".
pub(crate) fn fraction(value: &Exact) -> String {
    value.to_string()
}

/// The decimal itself if it ends within `max_places`, otherwise "≈ 0.333". Below 0.01 it keeps three digits.
pub(crate) fn decimal(value: &Exact, max_places: usize) -> Number {
    if let Some(number) = ending(value, 0, max_places) {
        return number;
    }
    let (digits, _) = scaled(value, max_places as i64);
    let is_small = value.numer().magnitude() * 100u32 < *value.denom().magnitude();
    if digits.is_zero() || is_small && digits < power(10, SIGNIFICANT - 1) {
        tiny(value)
    } else {
        written(value, Form::Decimal { digits, places: max_places }, false)
    }
}

/// A float to `places`: "≈ 2.528", or "1.75" where that is its value to within 10⁻¹².
pub(crate) fn rounded(value: f64, places: usize) -> Number {
    let Some(exact) = Exact::from_float(value) else {
        return Number::new(
            value,
            value < 0.0,
            if value.is_nan() { Form::Undefined } else { Form::Infinite },
            true,
        );
    };
    let (digits, _) = scaled(&exact, places as i64);
    let nearest = ratio(digits, power(10, places));
    if (&nearest - exact.abs()).abs() <= ratio(1, power(10, 12)) {
        decimal(&(nearest * exact.signum()), places)
    } else {
        decimal(&exact, places).approximate()
    }
}

pub(crate) fn superscript(value: i64) -> String {
    respell(value, &SUPERSCRIPTS)
}

pub(crate) fn subscript(value: usize) -> String {
    respell(value, &SUBSCRIPTS)
}

fn respell(value: impl Display, digits: &[char; 10]) -> String {
    value.to_string().chars().map(|c| c.to_digit(10).map_or('⁻', |digit| digits[digit as usize])).collect()
}

/// |`value`| × 10^`shift` to the nearest whole number, halves going up, and whether that is exact.
fn scaled(value: &Exact, shift: i64) -> (BigUint, bool) {
    let top = value.numer().magnitude() * power(10, shift.max(0) as usize);
    let bottom = value.denom().magnitude() * power(10, (-shift).max(0) as usize);
    let (digits, rest) = top.div_rem(&bottom);
    (digits + u32::from(&rest * 2u32 >= bottom), rest.is_zero())
}

/// Drops zeros from the end, down to `least` places.
fn trimmed(mut digits: BigUint, mut places: usize, least: usize) -> (BigUint, usize) {
    while places > least && (&digits % 10u32).is_zero() {
        digits /= 10u32;
        places -= 1;
    }
    (digits, places)
}

/// The exact decimal, with at least `least` places, if it ends within `most`.
fn ending(value: &Exact, least: usize, most: usize) -> Option<Number> {
    let (digits, exact) = scaled(value, most as i64);
    let (digits, places) = (exact && least <= most).then(|| trimmed(digits, most, least))?;
    Some(written(value, Form::Decimal { digits, places }, true))
}

/// The power of ten of the first digit of a value other than 0, once it is rounded.
fn magnitude(value: &Exact) -> i64 {
    let log = log2_quotient(value.numer().magnitude(), value.denom().magnitude()) * std::f64::consts::LOG10_2;
    let mut exponent = log.floor() as i64 - 1;
    while scaled(value, SIGNIFICANT as i64 - 1 - exponent).0 >= power(10, SIGNIFICANT) {
        exponent += 1;
    }
    exponent
}

fn tiny(value: &Exact) -> Number {
    match SIGNIFICANT as i64 - 1 - magnitude(value) {
        places @ 0..=7 => decimal(value, places as usize),
        _ => scientific(value),
    }
}

/// "4×10⁻¹⁰", or to three figures and marked "≈". The value is not 0.
pub(crate) fn scientific(value: &Exact) -> Number {
    let (exponent, most) = (magnitude(value), SIGNIFICANT - 1);
    let (digits, exact) = scaled(value, most as i64 - exponent);
    let (digits, places) = trimmed(digits, most, if exact { 0 } else { most });
    written(value, Form::Scientific { digits, places, exponent }, exact)
}
