//! Messages: plain graphemes where every symbol is one, and otherwise words with spaces between them.

use super::alphabet::{Alphabet, cite, is_invisible, is_line_break, some_of};
use super::case::lower;
use super::names::STAND_INS;
use super::quotes::{is_quote, quote, unquote};
use super::{refuse, say};
use crate::kit::error::Result;
use crate::kit::limits::STEPPED_MESSAGE;
use std::borrow::Cow;
use unicode_segmentation::UnicodeSegmentation;

/// The most bytes in a grapheme that is worth taking apart into symbols.
const LONGEST_FUSION: usize = 256;

impl Alphabet {
    pub(crate) fn parse_message(&self, text: &str) -> Result<Vec<usize>> {
        self.read_message(text, &[], None)
    }

    /// The symbol with this name, or the one that it is drawn as or stands in for.
    pub(super) fn symbol(&self, name: &str) -> Option<usize> {
        self.index_of(name).or_else(|| {
            let (real, drawn) = STAND_INS.into_iter().find(|&(real, drawn)| name == real || name == drawn)?;
            self.index_of(real).or(self.index_of(drawn))
        })
    }

    /// Reads a message as we write it, knowing which symbols were typed with weight 0.
    pub(super) fn parse_exactly(&self, text: &str, ruled_out: &[String]) -> Result<Vec<usize>> {
        let mut message = Vec::new();
        let mut start = 0;
        while let Some(first) = text[start..].chars().next() {
            let rest = &text[start..];
            let (name, length) = if self.is_plain() { self.first_grapheme(rest) } else { first_word(rest) };
            let place = start..start + length;
            start = place.end;
            let word = || rest.split(is_gap).next().unwrap_or(rest);
            match self.symbol(&name) {
                Some(symbol) if self.is_plain() || !is_gap(first) => message.push(symbol),
                _ if let Some(name) = ruled_out.iter().find(|&other| other == &name || other == word()) => {
                    return refuse(&place, say::never_sent(cite(name)));
                }
                _ if text[place.clone()].chars().all(is_gap) => {}
                _ => return refuse(&place, self.unknown(&name, message.len(), text)),
            }
            if message.len() > STEPPED_MESSAGE {
                return refuse(&(place.start..text.len()), say::message_too_long(STEPPED_MESSAGE));
            }
        }
        Ok(message)
    }

    /// The symbol that a plain message starts with, and the bytes that it takes.
    fn first_grapheme<'a>(&'a self, text: &'a str) -> (Cow<'a, str>, usize) {
        let grapheme = text.graphemes(true).next().unwrap_or(text);
        let known = |name: &&str| self.index_of(name).is_some();
        if known(&grapheme)
            || grapheme.len() == 1 && !is_line_break(grapheme)
            || grapheme.len() > LONGEST_FUSION
        {
            return (grapheme.into(), grapheme.len());
        }
        // Symbols side by side can fuse into one grapheme, as a letter and a lone accent do.
        let longest_start = |text: &str| {
            self.names().iter().filter(|name| text.starts_with(name.as_str())).max_by_key(|name| name.len())
        };
        if let Some(name) = longest_start(text)
            && (name.len() > grapheme.len() || longest_start(&text[name.len()..]).is_some())
        {
            return (name.into(), name.len());
        }
        // A text box turns every kind of line break into its own.
        let line_break = ["\n", "\r\n", "\r"].into_iter().find(known).filter(|_| is_line_break(grapheme));
        (line_break.unwrap_or(grapheme).into(), grapheme.len())
    }

    pub(super) fn unknown(&self, name: &str, before: usize, text: &str) -> String {
        // One letter that matches in the other case is chance, unless the rest of the message does too.
        let letters = lower(&self.names().concat());
        let would_read =
            lower(text).chars().take(STEPPED_MESSAGE).all(|c| !c.is_alphabetic() || letters.contains(c));
        let other_case = self.names().iter().find(|other| would_read && lower(other) == lower(name));
        let fix = match other_case {
            Some(other) => say::capitals_matter(cite(other)),
            None if self.is_plain() => say::remove_or_add().to_owned(),
            None => say::separate_or_add().to_owned(),
        };
        sentences![say::not_a_symbol(cite(name), before + 1, some_of(self.names())), fix].into()
    }

    /// The text that `parse_message` reads back as `message`.
    pub(crate) fn write_message(&self, message: &[usize]) -> String {
        let names = message.iter().map(|&symbol| self.name(symbol));
        if self.is_plain() {
            return names.collect();
        }
        let awkward = |c| is_gap(c) || is_quote(c) || is_invisible(c);
        let written = |name: &str| if name.contains(awkward) { quote(name) } else { name.to_owned() };
        names.map(written).collect::<Vec<_>>().join(" ")
    }
}

/// The gap, quoted symbol or word that `text` starts with, and the bytes that it takes.
fn first_word(text: &str) -> (Cow<'_, str>, usize) {
    if let Some((name, length)) = unquote(text) {
        return (name.into(), length);
    }
    let in_gap = text.starts_with(is_gap);
    let length = text.find(|c| is_gap(c) != in_gap).unwrap_or(text.len());
    (text[..length].into(), length)
}

pub(super) fn is_gap(c: char) -> bool {
    c.is_whitespace() || c == ','
}
