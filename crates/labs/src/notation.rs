//! Numbers as text, in the notation that the user chose.
//!
//! What is written without "≈" is the value itself. What is rounded says so, and never rounds to 0.

use fewerbits_coding::exact::{Exact, log2_quotient, power, ratio};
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
    /// `value` in this notation: exact if that is short, otherwise rounded and marked "≈".
    pub(crate) fn show(self, value: &Exact) -> String {
        let short = |text: &String| text.chars().count() <= WIDTH;
        let as_decimal = |least| ending(value, least, WIDTH - 2).filter(short);
        let as_fraction = || {
            let small = value.numer().bits() + value.denom().bits() <= 4 * WIDTH as u64;
            small.then(|| fraction(value).replace('-', "−")).filter(short)
        };
        let (exact, places) = match self {
            Self::Count => (ending(value, 0, SHORT_PLACES).filter(short).or_else(as_fraction), 0),
            Self::Fraction => (as_fraction(), 0),
            Self::Decimal { places } => (as_decimal(places).or_else(|| as_decimal(0)), places),
            Self::Percent => return Self::Decimal { places: 0 }.show(&(value * ratio(100, 1))) + "%",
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

/// Lowest terms and never rounded, for programs to read: "51/20", "2", "-1/3".
pub(crate) fn fraction(value: &Exact) -> String {
    value.to_string()
}

/// The decimal itself if it ends within `max_places`, otherwise "≈ 0.333". Below 0.01 it keeps three digits.
pub(crate) fn decimal(value: &Exact, max_places: usize) -> String {
    if let Some(text) = ending(value, 0, max_places) {
        return text;
    }
    let (digits, _) = scaled(value, max_places as i64);
    let is_small = value.numer().magnitude() * 100u32 < *value.denom().magnitude();
    if digits.is_zero() || is_small && digits < power(10, SIGNIFICANT - 1) {
        tiny(value)
    } else {
        format!("≈ {}", with_point(value, &digits, max_places))
    }
}

/// A float to `places`: "≈ 2.528", or "1.75" where that is its value to within 10⁻¹².
pub(crate) fn rounded(value: f64, places: usize) -> String {
    let Some(exact) = Exact::from_float(value) else {
        let name = if value > 0.0 { "∞" } else { "−∞" };
        return if value.is_nan() { "undefined" } else { name }.to_owned();
    };
    let (digits, _) = scaled(&exact, places as i64);
    let nearest = ratio(digits, power(10, places));
    if (&nearest - exact.abs()).abs() <= ratio(1, power(10, 12)) {
        return decimal(&(nearest * exact.signum()), places);
    }
    let text = decimal(&exact, places);
    if text.starts_with('≈') { text } else { format!("≈ {text}") }
}

/// A shown number with its sign of equality, to follow a name: "= 2.55" or "≈ 2.53".
pub(crate) fn equals(shown: &str) -> String {
    if shown.starts_with('≈') { shown.to_owned() } else { format!("= {shown}") }
}

/// "1 bit", "3 bits", "2,000 branches". The count may be a number that is already shown.
pub(crate) fn plural(count: impl Display, noun: &str) -> String {
    let count = grouped(count);
    let stem_before_y = noun.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e', 'o', 'u']));
    if count == "1" {
        format!("1 {noun}")
    } else if let Some(stem) = stem_before_y {
        format!("{count} {stem}ies")
    } else if let Some(stem) = noun.strip_suffix("leaf") {
        format!("{count} {stem}leaves")
    } else if ["s", "x", "ch", "sh"].iter().any(|end| noun.ends_with(end)) {
        format!("{count} {noun}es")
    } else {
        format!("{count} {noun}s")
    }
}

/// The unit to follow a figure that is shown apart from it: "bit" after "L = 1", otherwise "bits".
pub(crate) fn unit_after(shown: &str, unit: &str) -> String {
    if shown.rsplit(' ').next() == Some("1") { unit.to_owned() } else { format!("{unit}s") }
}

pub(crate) fn digit_name(radix: u32) -> &'static str {
    match radix {
        2 => "bit",
        3 => "trit",
        _ => "digit",
    }
}

pub(crate) fn superscript(value: i64) -> String {
    respell(value, &SUPERSCRIPTS)
}

pub(crate) fn subscript(value: usize) -> String {
    respell(value, &SUBSCRIPTS)
}

/// A whole number with commas between the thousands: "2,000". Anything else is left as it is.
pub(crate) fn grouped(count: impl Display) -> String {
    let mut text = count.to_string();
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        for place in (1..text.len().saturating_sub(2)).rev().step_by(3) {
            text.insert(place, ',');
        }
    }
    text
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

fn with_point(sign_of: &Exact, digits: &BigUint, places: usize) -> String {
    let digits = digits.to_string();
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    if sign_of.is_negative() { format!("−{text}") } else { text }
}

/// The exact decimal, with at least `least` places, if it ends within `most`.
fn ending(value: &Exact, least: usize, most: usize) -> Option<String> {
    let (mut digits, exact) = scaled(value, most as i64);
    let mut places = most;
    while exact && places > least && (&digits % 10u32).is_zero() {
        digits /= 10u32;
        places -= 1;
    }
    (exact && least <= most).then(|| with_point(value, &digits, places))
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

fn tiny(value: &Exact) -> String {
    match SIGNIFICANT as i64 - 1 - magnitude(value) {
        places @ 0..=7 => decimal(value, places as usize),
        _ => scientific(value),
    }
}

/// "4×10⁻¹⁰", or to three figures and marked "≈". The value is not 0.
pub(crate) fn scientific(value: &Exact) -> String {
    let exponent = magnitude(value);
    let (digits, exact) = scaled(value, SIGNIFICANT as i64 - 1 - exponent);
    let lead = with_point(value, &digits, SIGNIFICANT - 1);
    if exact {
        format!("{}×10{}", lead.trim_end_matches('0').trim_end_matches('.'), superscript(exponent))
    } else {
        format!("≈ {lead}×10{}", superscript(exponent))
    }
}
