//! Renders the templates that `fewerbits-messages` compiles. Only compiled messages call this.

use super::number::{Number, Unit};
use super::rich::{Codeword, Span, Symbol};
use super::say;
use crate::kit::input::Values;

pub use super::rich::Rich;
pub(crate) use crate::kit::study::Mistake;

const INSERT: u8 = 1;
const STRONG: u8 = 2;
const DIGITS: u8 = 3;
const SELECT: u8 = 4;
const VARIANT: u8 = 5;
const END: u8 = 6;

pub trait Argument {
    /// `form` is `=` for a number with its sign of equality, and `s` for a unit's plural.
    fn shown(&self, form: u8) -> Rich;

    /// The key of the variant that it selects.
    fn key(&self) -> u8 {
        b'*'
    }
}

/// What may be given for an argument of one [`kind`].
pub trait Is<Kind>: Argument {}

/// The kinds of argument that a message may declare.
pub mod kind {
    pub enum Number {}
    pub enum Unit {}
    pub enum Symbol {}
    pub enum Codeword {}
    pub enum Text {}
    /// Anything that is already put together, such as a list or a formula.
    pub enum Phrase {}
    pub enum Flag {}
    pub enum Values {}
}

/// The template, or the text of a constant, in the reader's language.
pub fn localised(english: &'static str) -> &'static str {
    #[cfg(test)]
    let english = crate::checks::in_test_language(english);
    english
}

pub fn fixed(text: &'static str) -> Rich {
    localised(text).into()
}

pub fn plain(template: &'static str, arguments: &[&dyn Argument]) -> String {
    render(template, arguments).into()
}

pub fn render(template: &'static str, arguments: &[&dyn Argument]) -> Rich {
    let (mut rest, mut rich, mut style) = (localised(template), Rich::default(), 0);
    let argument = |name: u8| arguments[usize::from(name - b'0')];
    while !rest.is_empty() {
        let (text, after) = rest.split_at(rest.bytes().position(|byte| byte <= END).unwrap_or(rest.len()));
        append(&mut rich, text.into(), style);
        rest = match *after.as_bytes() {
            [INSERT, name, form, ..] => {
                append(&mut rich, argument(name).shown(form), style);
                &after[3..]
            }
            [SELECT, name, ..] => skip_to(&after[2..], argument(name).key()),
            // The chosen variant has ended.
            [VARIANT, ..] => skip_to(after, END),
            [mark @ (STRONG | DIGITS), ..] => {
                style = if style == mark { 0 } else { mark };
                &after[1..]
            }
            _ => after.get(1..).unwrap_or_default(),
        };
    }
    rich
}

/// From among a selection's variants, goes into the one for `key`, or for `END` past them all.
fn skip_to(variants: &str, key: u8) -> &str {
    let (bytes, mut depth) = (variants.as_bytes(), 0);
    for (at, &byte) in bytes.iter().enumerate() {
        match byte {
            VARIANT if depth == 0 && key != END && [key, b'*'].contains(&bytes[at + 1]) => {
                return &variants[at + 2..];
            }
            END if depth == 0 => return &variants[at + 1..],
            END => depth -= 1,
            SELECT => depth += 1,
            _ => {}
        }
    }
    ""
}

/// Plain text takes the style, and joins the span before it if that has the same.
fn append(rich: &mut Rich, more: Rich, style: u8) {
    for span in more.0 {
        match (span, rich.0.last_mut(), style) {
            (Span::Text(text), Some(Span::Text(last)), 0)
            | (Span::Text(text), Some(Span::Strong(last)), STRONG)
            | (Span::Text(text), Some(Span::Digits { digits: last, symbol: None }), DIGITS) => *last += &text,
            (Span::Text(text), _, STRONG) => rich.0.push(Span::Strong(text)),
            (Span::Text(digits), _, DIGITS) => rich.0.push(Span::Digits { digits, symbol: None }),
            (span, ..) => rich.0.push(span),
        }
    }
}

impl<T: Argument + ?Sized> Argument for &T {
    fn shown(&self, form: u8) -> Rich {
        T::shown(self, form)
    }

    fn key(&self) -> u8 {
        T::key(self)
    }
}

impl<Kind, T: Is<Kind> + ?Sized> Is<Kind> for &T {}

macro_rules! arguments {
    ($($type:ty: $($kind:ident)* = |$own:ident, $form:pat_param| $shown:expr $(, $key:expr)?;)*) => {$(
        impl Argument for $type {
            fn shown(&self, $form: u8) -> Rich {
                let $own = self;
                $shown
            }

            $(fn key(&self) -> u8 {
                let $own = self;
                $key
            })?
        }

        $(impl Is<kind::$kind> for $type {})*
    )*};
}

arguments! {
    Number: Number Phrase = |number, form| if form == b'=' { number.equated().into() } else { number.into() }, number.key();
    usize: Number = |count, form| Number::from(*count).shown(form), (*count as u64).key();
    u32: Number = |count, form| u64::from(*count).shown(form), u64::from(*count).key();
    u64: Number = |count, form| Number::from(*count).shown(form), if *count < 10 { b'0' + *count as u8 } else { b'*' };
    Unit: Unit = |unit, form| if form == b's' { say::units(unit) } else { say::unit(unit) }, *unit as u8;
    Symbol: Symbol Phrase = |symbol, _| symbol.clone().into();
    Codeword: Codeword Phrase = |codeword, _| codeword.clone().into();
    str: Text Phrase = |text, _| text.into();
    String: Text Phrase = |text, _| text.into();
    Rich: Phrase = |rich, _| rich.clone();
    bool: Flag = |_flag, _| Rich::default(), b'0' + u8::from(*_flag);
    Values: Values = |_values, _| Rich::default(), *_values as u8;
}

#[cfg(test)]
mod tests {
    use crate::kit::text::rich::Span;
    use crate::kit::*;

    messages!(say, "kit/text/tests");

    #[test]
    fn nested_selections_choose_by_number_unit_and_flag() {
        let said = |count: usize, unit, is_sent| say::selecting(count, unit, is_sent).to_string();
        assert_eq!(said(0, Unit::Bit, true), "Nothing, so far.");
        assert_eq!(said(1, Unit::Trit, true), "1 trit is sent, so far.");
        assert_eq!(said(2000, Unit::Bit, false), "2,000 bits are waiting, so far.");
    }

    #[test]
    fn an_argument_stays_text_whatever_it_holds() {
        let name = "\u{1}0 **a** `b` { $c }";
        let spans = say::styled(name, rounded(2.528, 2), codeword("01", 3)).0;
        let digits = |digits: &str, symbol| Span::Digits { digits: digits.to_owned(), symbol };
        let (strong, text) = (Span::Strong(format!("{name} ≈ 2.53")), Span::Text(" then ".to_owned()));
        assert_eq!(spans, [strong, text, digits("01", Some(3)), digits("1", None)]);
    }
}
