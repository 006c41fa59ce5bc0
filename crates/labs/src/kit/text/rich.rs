//! Captions and cells: text with symbols, digits and actions in it. User text is only ever a span's text.

use super::say;
use crate::kit::input::Alphabet;
use crate::kit::link::Edit;
use std::fmt;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rich(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq)]
pub enum Span {
    Text(String),
    Strong(String),
    /// Code digits, in the colour of the symbol that they stand for, if any.
    Digits {
        digits: String,
        symbol: Option<usize>,
    },
    Symbol {
        symbol: usize,
        label: String,
    },
    /// An offer to change the link. Outputs that cannot be pressed leave it out.
    Action {
        label: String,
        edit: Edit,
    },
}

/// A symbol, shown in its colour.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Symbol {
    pub symbol: usize,
    pub label: String,
}

/// Code digits, in the colour of the symbol that they stand for, if any.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Codeword {
    pub digits: String,
    pub symbol: Option<usize>,
}

/// Puts side by side the parts of something that is no sentence, such as a formula.
macro_rules! rich {
    ($($part:expr),* $(,)?) => { $crate::kit::Rich::default()$(.and($part))* };
}

/// Whole sentences and offers, with a space between them. Any may be an `Option`.
macro_rules! sentences {
    ($($part:expr),* $(,)?) => { $crate::kit::Rich::default()$(.then($part))* };
}

/// A list of rich texts, made of whatever can become one.
macro_rules! cells {
    ($($part:expr),* $(,)?) => { vec![$($crate::kit::Rich::from($part)),*] };
}

pub(crate) fn chip(alphabet: &Alphabet, symbol: usize) -> Symbol {
    Symbol { symbol, label: alphabet.label(symbol) }
}

pub(crate) fn strong(text: impl Into<String>) -> Span {
    Span::Strong(text.into())
}

pub(crate) fn digits(digits: impl Into<String>) -> Codeword {
    Codeword { digits: digits.into(), symbol: None }
}

pub(crate) fn codeword(digits: impl Into<String>, symbol: usize) -> Codeword {
    Codeword { digits: digits.into(), symbol: Some(symbol) }
}

pub(crate) fn action(label: impl Into<String>, edit: Edit) -> Span {
    Span::Action { label: label.into(), edit }
}

/// A table's cell, which holds a dot until its value has been worked out.
pub(crate) fn if_known(is_known: bool, value: impl Into<Rich>) -> Rich {
    if is_known { value.into() } else { "·".into() }
}

/// Every part, with `joint` between them.
pub(crate) fn joined(parts: impl IntoIterator<Item = impl Into<Rich>>, joint: &str) -> Rich {
    join(parts.into_iter().map(Into::into).collect(), joint)
}

fn join(parts: Vec<Rich>, joint: &str) -> Rich {
    let add = |all: Rich, (index, part)| all.and((index > 0).then_some(joint)).and(part);
    parts.into_iter().enumerate().fold(Rich::default(), add)
}

/// "a, b and c". A long list gives its first few and counts the rest.
pub(crate) fn listed(parts: impl IntoIterator<Item = impl Into<Rich>>) -> Rich {
    list(parts.into_iter().map(Into::into).collect())
}

fn list(mut parts: Vec<Rich>) -> Rich {
    const MOST: usize = 6;
    if parts.len() > MOST {
        let rest = parts.split_off(MOST - 1);
        parts.push(say::more(rest.len()));
    }
    let last = parts.pop().unwrap_or_default();
    if parts.is_empty() { last } else { say::and(join(parts, ", "), last) }
}

impl Rich {
    /// How many characters it takes.
    pub(crate) fn width(&self) -> usize {
        self.to_string().chars().count()
    }

    pub(crate) fn and(mut self, more: impl Into<Rich>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// This and another sentence, with a space between them if there are both.
    pub(crate) fn then(self, next: impl Into<Rich>) -> Self {
        let next = next.into();
        let gap = (!self.is_empty() && !next.is_empty()).then_some(" ");
        self.and(gap).and(next)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Span {
    /// Its text where nothing can be pressed.
    pub fn plain(&self) -> &str {
        match self {
            Self::Text(text) | Self::Strong(text) => text,
            Self::Digits { digits, .. } => digits,
            Self::Symbol { label, .. } => label,
            Self::Action { .. } => "",
        }
    }
}

impl fmt::Display for Rich {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.0.iter().map(Span::plain).collect::<String>().trim_end())
    }
}

impl From<Span> for Rich {
    fn from(span: Span) -> Self {
        Self(vec![span])
    }
}

impl From<Symbol> for Rich {
    fn from(Symbol { symbol, label }: Symbol) -> Self {
        Span::Symbol { symbol, label }.into()
    }
}

impl From<Codeword> for Rich {
    fn from(Codeword { digits, symbol }: Codeword) -> Self {
        Span::Digits { digits, symbol }.into()
    }
}

/// For a label, a title or a notice, which has no colours.
impl From<Rich> for String {
    fn from(rich: Rich) -> Self {
        rich.0.iter().map(Span::plain).collect()
    }
}

impl From<String> for Rich {
    fn from(text: String) -> Self {
        if text.is_empty() { Self::default() } else { Span::Text(text).into() }
    }
}

impl From<&str> for Rich {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<&String> for Rich {
    fn from(text: &String) -> Self {
        text.clone().into()
    }
}

impl<T: Into<Rich>> From<Option<T>> for Rich {
    fn from(part: Option<T>) -> Self {
        part.map(Into::into).unwrap_or_default()
    }
}

impl<T: Into<Rich>> FromIterator<T> for Rich {
    fn from_iter<I: IntoIterator<Item = T>>(parts: I) -> Self {
        parts.into_iter().fold(Self::default(), Self::and)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lists_read_as_english() {
        let list = |count: u32| listed((1..=count).map(|number| number.to_string())).to_string();
        assert_eq!([1, 2, 3, 9].map(list), ["1", "1 and 2", "1, 2 and 3", "1, 2, 3, 4, 5 and 4 more"]);
    }
}
