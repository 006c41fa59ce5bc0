//! A number on its way to the reader. It knows whether it is exact and how it is written, so no lab reads its text.

use super::notation::superscript;
use super::rich::{Rich, strong};
use super::say;
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::fmt;

/// The most characters of a sum whose terms are worth writing out.
const LONGEST_SUM: usize = 56;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Number {
    /// What it stands for, before rounding. A percentage has its number of hundredths.
    pub value: f64,
    form: Form,
    is_exact: bool,
    /// "−", "+" or nothing.
    sign: &'static str,
    is_percent: bool,
    unit: Option<Unit>,
    /// The same value in another form, to follow it.
    twin: Option<Box<Number>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Form {
    /// With commas between the thousands.
    Count(u64),
    Decimal {
        digits: BigUint,
        places: usize,
    },
    Fraction(BigUint, BigUint),
    Scientific {
        digits: BigUint,
        places: usize,
        exponent: i64,
    },
    Infinite,
    Undefined,
}

/// A unit of information, which is also a digit of a code. Its value selects a message's variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Unit {
    Bit = b'b',
    Trit = b't',
    Digit = b'd',
    Nat = b'n',
}

impl Unit {
    pub(crate) fn of(radix: u32) -> Self {
        match radix {
            2 => Self::Bit,
            3 => Self::Trit,
            _ => Self::Digit,
        }
    }
}

/// "2,000".
pub(crate) fn count(count: usize) -> Number {
    count.into()
}

/// "≈ 2.53 bits".
pub(crate) fn bits(value: f64) -> Number {
    super::notation::rounded(value, 2).of(Unit::Bit)
}

/// "≈ 2.528 bits", for a lab about small differences.
pub(crate) fn fine_bits(value: f64) -> Number {
    super::notation::rounded(value, 3).of(Unit::Bit)
}

/// "two", "three", "7".
pub(crate) fn in_words(count: usize) -> Rich {
    say::in_words(count)
}

/// "0.25 + 0.20 = 0.45", or the total alone if the terms are many or rounded.
pub(crate) fn sum_of<'a>(terms: impl IntoIterator<Item = &'a Number>, total: &Number) -> Rich {
    let terms: Vec<&Number> = terms.into_iter().collect();
    let sum = terms.iter().map(ToString::to_string).collect::<Vec<_>>().join(" + ");
    let is_worth_showing =
        terms.len() > 1 && sum.len() <= LONGEST_SUM && terms.iter().all(|term| term.is_exact);
    rich![is_worth_showing.then(|| sum + if total.is_exact { " = " } else { " " }), strong(total)]
}

impl Number {
    pub(super) fn new(value: f64, is_negative: bool, form: Form, is_exact: bool) -> Self {
        let sign = if is_negative { "−" } else { "" };
        Self { value, form, is_exact, sign, is_percent: false, unit: None, twin: None }
    }

    /// A whole number with no commas, such as a register's value or a coefficient.
    pub(crate) fn integer(value: i64) -> Self {
        Self::new(
            value as f64,
            value < 0,
            Form::Decimal { digits: value.unsigned_abs().into(), places: 0 },
            true,
        )
    }

    /// Whether what is written is the value itself. If not, it is marked "≈".
    pub(crate) fn is_exact(&self) -> bool {
        self.is_exact
    }

    pub(crate) fn is_fraction(&self) -> bool {
        matches!(self.form, Form::Fraction(..))
    }

    pub(crate) fn is_scientific(&self) -> bool {
        matches!(self.form, Form::Scientific { .. })
    }

    pub(crate) fn is_percent(&self) -> bool {
        self.is_percent
    }

    /// How many characters it takes.
    pub(crate) fn width(&self) -> usize {
        self.to_string().chars().count()
    }

    pub(crate) fn exact(self) -> Option<Self> {
        self.is_exact.then_some(self)
    }

    /// Marked "≈" whatever its digits, for a value that was not known exactly.
    pub(crate) fn approximate(self) -> Self {
        Self { is_exact: false, ..self }
    }

    /// With no "≈", for a term of a formula whose result carries the mark.
    pub(crate) fn unmarked(self) -> Self {
        Self { is_exact: true, ..self }
    }

    /// With "+" if it is above 0.
    pub(crate) fn signed(self) -> Self {
        Self { sign: if self.value > 0.0 && self.key() != b'0' { "+" } else { self.sign }, ..self }
    }

    /// For a number of hundredths.
    pub(crate) fn percent(self) -> Self {
        Self { is_percent: true, ..self }
    }

    pub(crate) fn of(self, unit: Unit) -> Self {
        Self { unit: Some(unit), ..self }
    }

    /// "11/3 ≈ 3.667".
    pub(crate) fn with_twin(self, twin: Self) -> Self {
        Self { twin: Some(Box::new(twin)), ..self }
    }

    /// To follow a name: "= 2.55" or "≈ 2.53".
    pub(crate) fn equated(&self) -> String {
        if self.is_exact { format!("= {self}") } else { self.to_string() }
    }

    /// Its digit, if it is written as a single one. Only then is it "1 bit" and not "1.0 bits".
    pub(super) fn key(&self) -> u8 {
        let whole = match &self.form {
            Form::Count(count) => Some(*count),
            Form::Decimal { digits, places: 0 } => digits.to_u64(),
            _ => None,
        };
        let is_bare = self.is_exact && self.sign.is_empty() && !self.is_percent;
        whole.filter(|&whole| is_bare && whole < 10).map_or(b'*', |digit| b'0' + digit as u8)
    }
}

fn with_point(digits: &BigUint, places: usize) -> String {
    let digits = digits.to_string();
    let mut text = "0".repeat((places + 1).saturating_sub(digits.len())) + &digits;
    if places > 0 {
        text.insert(text.len() - places, '.');
    }
    text
}

fn with_commas(count: u64) -> String {
    let mut text = count.to_string();
    for place in (1..text.len().saturating_sub(2)).rev().step_by(3) {
        text.insert(place, ',');
    }
    text
}

/// The one place where a number becomes text.
impl fmt::Display for Number {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(unit) = self.unit {
            return say::amount(Self { unit: None, ..self.clone() }, unit).fmt(formatter);
        }
        let digits = match &self.form {
            Form::Count(count) => with_commas(*count),
            Form::Decimal { digits, places } => with_point(digits, *places),
            Form::Fraction(top, bottom) => format!("{top}/{bottom}"),
            Form::Scientific { digits, places, exponent } => {
                format!("{}×10{}", with_point(digits, *places), superscript(*exponent))
            }
            Form::Infinite => "∞".to_owned(),
            Form::Undefined => say::undefined().into(),
        };
        let (mark, percent) = (if self.is_exact { "" } else { "≈ " }, if self.is_percent { "%" } else { "" });
        write!(formatter, "{mark}{}{digits}{percent}", self.sign)?;
        self.twin.iter().try_for_each(|twin| write!(formatter, " {}", twin.equated()))
    }
}

impl From<u64> for Number {
    fn from(count: u64) -> Self {
        Self::new(count as f64, false, Form::Count(count), true)
    }
}

impl From<usize> for Number {
    fn from(count: usize) -> Self {
        (count as u64).into()
    }
}

impl From<&Number> for String {
    fn from(number: &Number) -> Self {
        number.to_string()
    }
}

impl From<Number> for String {
    fn from(number: Number) -> Self {
        number.to_string()
    }
}

impl From<&Number> for Rich {
    fn from(number: &Number) -> Self {
        number.to_string().into()
    }
}

impl From<Number> for Rich {
    fn from(number: Number) -> Self {
        (&number).into()
    }
}

#[cfg(test)]
mod tests {
    use crate::kit::*;

    #[test]
    fn a_number_is_written_with_its_mark_sign_and_unit() {
        let third = Notation::Fraction.show(&ratio(11, 3)).with_twin(decimal(&ratio(11, 3), 3));
        for (number, text) in [
            (bits(1.0), "1 bit"),
            (bits(1.004), "≈ 1.00 bits"),
            (count(2000).of(Unit::Trit), "2,000 trits"),
            (Number::integer(-4096), "−4096"),
            (rounded(0.123, 2).signed(), "≈ +0.12"),
            (rounded(0.0, 2).signed(), "0"),
            (rounded(12.34, 1).percent().unmarked(), "12.3%"),
            (third, "11/3 ≈ 3.667"),
            (rounded(f64::NEG_INFINITY, 2), "−∞"),
        ] {
            assert_eq!(number.to_string(), text);
        }
    }

    #[test]
    fn rounded_terms_are_not_added_up_in_public() {
        let [quarter, third] = [4, 3].map(|parts| decimal(&ratio(1, parts), 2));
        assert_eq!(sum_of([&quarter, &quarter], &decimal(&ratio(1, 2), 2)).to_string(), "0.25 + 0.25 = 0.5");
        assert_eq!(sum_of([&quarter, &third], &decimal(&ratio(7, 12), 2)).to_string(), "≈ 0.58");
    }
}
