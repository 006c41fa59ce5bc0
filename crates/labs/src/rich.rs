//! Captions and cells: text with symbols, digits and actions in it. User text is only ever a span's text.

use crate::input::Alphabet;
use crate::link::Edit;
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

/// Joins strings, spans and other rich text: `rich![chip(alphabet, 0), " weighs ", strong(weight), "."]`.
macro_rules! rich {
    ($($part:expr),* $(,)?) => { $crate::rich::Rich::default()$(.and($part))* };
}

pub(crate) fn chip(alphabet: &Alphabet, symbol: usize) -> Span {
    Span::Symbol { symbol, label: alphabet.label(symbol) }
}

pub(crate) fn strong(text: impl Into<String>) -> Span {
    Span::Strong(text.into())
}

pub(crate) fn digits(digits: impl Into<String>) -> Span {
    Span::Digits { digits: digits.into(), symbol: None }
}

/// A symbol's codeword, in its colour.
pub(crate) fn word(digits: impl Into<String>, symbol: usize) -> Span {
    Span::Digits { digits: digits.into(), symbol: Some(symbol) }
}

pub(crate) fn action(label: impl Into<String>, edit: Edit) -> Span {
    Span::Action { label: label.into(), edit }
}

/// "a, b and c". A long list gives its first few and counts the rest.
pub(crate) fn listed(parts: impl IntoIterator<Item = impl Into<Rich>>) -> Rich {
    const MOST: usize = 6;
    let mut parts: Vec<Rich> = parts.into_iter().map(Into::into).collect();
    if parts.len() > MOST {
        let rest = parts.split_off(MOST - 1);
        parts.push(format!("{} more", rest.len()).into());
    }
    let last = parts.len().saturating_sub(1);
    let joint = |index| match index {
        0 => "",
        _ if index == last => " and ",
        _ => ", ",
    };
    parts.into_iter().enumerate().fold(Rich::default(), |all, (index, part)| all.and(joint(index)).and(part))
}

impl Rich {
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
