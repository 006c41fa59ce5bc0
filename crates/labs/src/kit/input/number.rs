//! One typed number, read exactly.
//!
//! The text is first respelt in ASCII. It is then a mixed number, or products divided by one another, where
//! each factor is a decimal with perhaps a whole power. Sizes are checked before anything large is computed.

use super::alphabet::{cite, is_invisible};
use super::say;
use crate::kit::error::{InputError, Result};
use crate::kit::limits::NUMBER_DIGITS;
use crate::kit::text::notation::{Notation, SUBSCRIPTS, SUPERSCRIPTS};
use fewerbits_coding::exact::{Exact, power, ratio, whole};
use num_bigint::BigUint;
use num_traits::{One, Zero};

/// Room for a fraction of two numbers at the limit, however they are spelt.
const LONGEST_TEXT: usize = 8 * NUMBER_DIGITS;
const GLYPHS: &str = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒";
const GLYPH_VALUES: &str = "1/2 1/3 2/3 1/4 3/4 1/5 2/5 3/5 4/5 1/6 5/6 1/7 1/8 3/8 5/8 7/8 1/9 1/10";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Number {
    pub value: Exact,
    pub notation: Notation,
    /// The decimal places of `value` that were typed: 2 for 0.50, 3 for 12.5%, 0 for 7. `None` for a fraction.
    pub places: Option<usize>,
}

/// What stands between the whole part and the decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Fault {
    Unreadable,
    TooLong,
    DividesByZero,
    CommaReadsTwoWays,
}

type Reading<T> = std::result::Result<T, Fault>;

pub(crate) fn parse_number(text: &str) -> Result<Number> {
    parse_number_with(text, None)
}

/// Reads a number whose neighbours may have settled what 1,250 and 1.250 mean.
pub(super) fn parse_number_with(text: &str, mark: Option<DecimalMark>) -> Result<Number> {
    let typed = text.trim();
    read(typed, mark).map_err(|fault| {
        let cited = cite(typed);
        let message = match fault {
            _ if typed.is_empty() => say::number_missing().to_owned(),
            Fault::Unreadable => say::not_a_number(cited),
            Fault::TooLong => say::number_too_long(cited, NUMBER_DIGITS),
            Fault::DividesByZero => say::divides_by_zero(cited),
            Fault::CommaReadsTwoWays => {
                say::comma_in_number(cited, cite(&typed.replace(',', "")), cite(&typed.replace(',', ".")))
            }
        };
        let start = text.len() - text.trim_start().len();
        InputError::new(message).at(start..start + typed.len())
    })
}

/// Whether this is spelt as a number, even one that will be refused.
pub(super) fn is_number(text: &str) -> bool {
    text.len() <= LONGEST_TEXT
        && text.contains(char::is_numeric)
        && read(text, None) != Err(Fault::Unreadable)
}

/// The decimal mark that this number shows beyond doubt: 0,5 and 1.234.567 both show a comma.
pub(super) fn decimal_mark(text: &str) -> Option<DecimalMark> {
    let is_part = |c: char| c.is_ascii_digit() || ".,-+ '_\u{a0}\u{202f}".contains(c);
    let text = text.split(|c| !is_part(c)).next()?.trim().trim_end_matches('.');
    let last = text.rfind(['.', ','])?;
    let (this, other) = match text.as_bytes()[last] {
        b'.' => (DecimalMark::Point, DecimalMark::Comma),
        _ => (DecimalMark::Comma, DecimalMark::Point),
    };
    let (before, after) = (text[..last].trim_start_matches(['-', '+']), &text[last + 1..]);
    if before.contains(&text[last..=last]) {
        return Some(other);
    }
    let could_be_thousands = after.len() == 3 && is_first_group(before);
    (!could_be_thousands).then_some(this)
}

pub(super) fn fits_limit(number: &BigUint) -> bool {
    number.bits() <= 3 * NUMBER_DIGITS as u64 || number < &power(10, NUMBER_DIGITS)
}

pub(super) fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// Full-width forms, and the digits of Arabic, Persian and Devanagari, as ASCII.
pub(super) fn narrow(c: char) -> char {
    let code = match u32::from(c) {
        code @ 0xFF01..=0xFF5E => code - 0xFEE0,
        code @ (0x660..=0x669 | 0x6F0..=0x6F9) => code % 16 + 0x30,
        code @ 0x966..=0x96F => code - 0x936,
        code => code,
    };
    char::from_u32(code).unwrap_or(c)
}

fn read(text: &str, mark: Option<DecimalMark>) -> Reading<Number> {
    if text.len() > LONGEST_TEXT {
        return Err(if text.starts_with(char::is_numeric) { Fault::TooLong } else { Fault::Unreadable });
    }
    let ascii = respell(text);
    let text = ascii.trim_start_matches(['=', '≈', '~']).trim();
    // A full stop may end the sentence that the number was copied from.
    let text = text.strip_suffix('.').filter(|rest| rest.contains(['.', '/', '%'])).unwrap_or(text);
    let (text, percent) = text.strip_suffix('%').map_or((text, false), |rest| (rest, true));
    let (text, negative) = split_sign(unbracket(text));
    let (mut value, places) = mixed(text, mark)?;
    let mut notation = match places {
        None => Notation::Fraction,
        Some(0) => Notation::Count,
        Some(places) => Notation::Decimal { places },
    };
    if percent {
        value /= whole(100);
        notation = if places.is_some() { Notation::Percent } else { notation };
    }
    if !fits_limit(value.numer().magnitude()) || !fits_limit(value.denom().magnitude()) {
        return Err(Fault::TooLong);
    }
    let places = places.map(|places| places + 2 * usize::from(percent));
    Ok(Number { value: if negative { -value } else { value }, notation, places })
}

/// The same number with ASCII digits, round brackets and the operators - * / ^.
fn respell(text: &str) -> String {
    let is_fraction = text.contains(['⁄', '/']) && text.contains(SUBSCRIPTS);
    let mut ascii = String::new();
    let mut raised = false;
    for c in text.chars().map(narrow) {
        let high = SUPERSCRIPTS.iter().position(|&digit| digit == c);
        let was_raised = std::mem::replace(&mut raised, high.is_some() || c == '⁻');
        if raised && !was_raised {
            ascii.push(if is_fraction { ' ' } else { '^' });
        }
        if let Some(digit) = high.or_else(|| SUBSCRIPTS.iter().position(|&digit| digit == c)) {
            ascii.push(char::from(b'0' + digit as u8));
        } else if let Some((_, value)) = GLYPHS.chars().zip(GLYPH_VALUES.split(' ')).find(|pair| pair.0 == c)
        {
            ascii.extend([" ", value]);
        } else {
            match c {
                '−' | '–' | '‐' | '‑' | '⁻' => ascii.push('-'),
                '⁄' | '∕' | '÷' => ascii.push('/'),
                '×' | '⋅' => ascii.push('*'),
                // A raised dot is a product before a power of ten, and otherwise an old decimal point.
                '·' => ascii.push(if text.contains('^') || text.contains(SUPERSCRIPTS) { '*' } else { '.' }),
                '٫' => ascii.push('.'),
                '{' => ascii.push('('),
                '}' => ascii.push(')'),
                '’' => ascii.push('\''),
                '$' => {}
                _ if c.is_whitespace() => ascii.push(' '),
                _ if is_invisible(c) => {}
                _ => ascii.push(c),
            }
        }
    }
    for (long, short) in
        [("**", "^"), ("\\times", "*"), ("\\cdot", "*"), ("\\%", "%"), ("\\,", " "), ("(,)", ","), ("x", "*")]
    {
        if long != "x" || ascii.contains('^') {
            ascii = ascii.replace(long, short);
        }
    }
    without_calls(ascii.trim()).unwrap_or(ascii)
}

/// `\frac(1)(2)`, `Fraction(1, 2)` and `np.float64(0.5)` as plain arithmetic.
fn without_calls(text: &str) -> Option<String> {
    if let Some((before, after)) = text.split_once('\\') {
        let parts = ["frac", "dfrac", "tfrac"].iter().find_map(|name| after.strip_prefix(name))?.trim();
        let (top, bottom) = match parts.split_once(")(") {
            Some((top, bottom)) => (top.strip_prefix('(')?, bottom.strip_suffix(')')?),
            None if parts.len() == 2 && is_digits(parts) => parts.split_at(1),
            None => return None,
        };
        return Some(format!("{before} {top}/{bottom}"));
    }
    let (name, inside) = text.strip_suffix(')')?.split_once('(')?;
    let is_cast = name.starts_with("np.") && (name.contains(".float") || name.contains(".int"));
    match name {
        "Fraction" | "Rational" => Some(inside.replace(',', "/").replace('\'', "")),
        _ => (is_cast || name == "Decimal").then(|| inside.replace('\'', "")),
    }
}

fn unbracket(text: &str) -> &str {
    let inside = text.trim().strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    inside.filter(|inside| !inside.contains(['(', ')'])).unwrap_or(text).trim()
}

fn split_sign(text: &str) -> (&str, bool) {
    (text.strip_prefix(['-', '+']).unwrap_or(text).trim_start(), text.starts_with('-'))
}

/// A value with its decimal places, which a fraction does not have.
type Value = (Exact, Option<usize>);

fn mixed(text: &str, mark: Option<DecimalMark>) -> Reading<Value> {
    if let Some((units, part)) = text.split_once(' ')
        && let Some((top, bottom)) = part.trim().split_once('/')
        && [units, top, bottom].into_iter().all(is_digits)
        && !top.starts_with('0')
    {
        let part = quotient(part, mark)?.0;
        return if part < Exact::one() {
            Ok((decimal(units, mark)?.0 + part, None))
        } else {
            Err(Fault::Unreadable)
        };
    }
    quotient(text, mark)
}

fn quotient(text: &str, mark: Option<DecimalMark>) -> Reading<Value> {
    let mut depth = 0;
    let outside_brackets = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == '/' && depth == 0
    };
    let Some((top, bottom)) = text.split_once(outside_brackets) else { return product(text, mark) };
    // Books disagree on whether 1/2*3 is 3/2 or 1/6, so a product below the line needs brackets.
    let bottom =
        if unbracket(bottom) == bottom.trim() { factor(bottom, mark) } else { product(bottom, mark) };
    let (top, bottom) = (product(top, mark)?.0, bottom?.0);
    if bottom.is_zero() { Err(Fault::DividesByZero) } else { Ok((top / bottom, None)) }
}

fn product(text: &str, mark: Option<DecimalMark>) -> Reading<Value> {
    let text = unbracket(text);
    let Some((left, right)) = text.split_once('*') else { return factor(text, mark) };
    let ((left, left_places), (right, right_places)) = (factor(left, mark)?, factor(right, mark)?);
    Ok((left * right, left_places.zip(right_places).map(|(left, right)| left + right)))
}

fn factor(text: &str, mark: Option<DecimalMark>) -> Reading<Value> {
    let Some((base, exponent)) = text.split_once('^') else { return scientific(text.trim(), mark) };
    let base = match unbracket(base) {
        inside if inside.contains('/') => quotient(inside, mark)?.0,
        inside => decimal(inside, mark)?.0,
    };
    let exponent = small_integer(unbracket(exponent))?;
    let value = raise(&base, exponent)?;
    let is_decimal = base == whole(10) || value.is_integer();
    Ok((value, is_decimal.then_some((-exponent).max(0) as usize)))
}

fn scientific(text: &str, mark: Option<DecimalMark>) -> Reading<Value> {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (value, places) = decimal(digits, mark)?;
    let exponent = small_integer(exponent)?;
    Ok((value * raise(&whole(10), exponent)?, Some((places as i32 - exponent).max(0) as usize)))
}

fn small_integer(text: &str) -> Reading<i32> {
    let (digits, negative) = split_sign(text);
    if !is_digits(digits) {
        return Err(Fault::Unreadable);
    }
    let size = i32::from(digits.parse::<u16>().map_err(|_| Fault::TooLong)?);
    Ok(if negative { -size } else { size })
}

fn raise(base: &Exact, exponent: i32) -> Reading<Exact> {
    let bits = base.numer().bits().max(base.denom().bits()) - 1;
    if bits * u64::from(exponent.unsigned_abs()) > 4 * NUMBER_DIGITS as u64 {
        Err(Fault::TooLong)
    } else if base.is_zero() && exponent < 0 {
        Err(Fault::DividesByZero)
    } else {
        Ok(base.pow(exponent))
    }
}

fn is_first_group(text: &str) -> bool {
    is_digits(text) && text.len() <= 3 && !text.starts_with('0')
}

/// Digits with perhaps a decimal mark and marks between thousands; and how many places they have.
fn decimal(text: &str, mark: Option<DecimalMark>) -> Reading<(Exact, usize)> {
    let mark = decimal_mark(text).or(mark);
    let point = if mark == Some(DecimalMark::Comma) { ',' } else { '.' };
    let (units, decimals) = text.split_once(point).unwrap_or((text, ""));
    let groups: Vec<&str> = units.split([',', '.', ' ', '\'', '_']).collect();
    // India groups in twos above the first thousand.
    let grouped_well = match groups[..] {
        [first, ref middle @ .., last] => {
            let all_of = |size| middle.iter().all(|group| group.len() == size);
            let indian = all_of(2) && first.len() <= 2 && units.contains(',');
            is_first_group(first) && last.len() == 3 && (all_of(3) || indian)
        }
        _ => true,
    };
    let digits = groups.concat() + decimals;
    if !grouped_well || !is_digits(&digits) || text.ends_with(',') {
        return Err(Fault::Unreadable);
    }
    if mark.is_none() && text.contains(',') {
        return Err(Fault::CommaReadsTwoWays);
    }
    let digits = BigUint::parse_bytes(digits.as_bytes(), 10).ok_or(Fault::Unreadable)?;
    Ok((ratio(digits, power(10, decimals.len())), decimals.len()))
}
