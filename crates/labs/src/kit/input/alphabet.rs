//! The names of symbols, and how they are shown.

use super::say;
use crate::kit::abridged;
use crate::kit::error::{InputError, Result};
use fewerbits_coding::sorting::Sorting;
use unicode_segmentation::UnicodeSegmentation;

const LABEL_GRAPHEMES: usize = 14;
const WHOLE_BYTES: usize = 200;
const EXCERPT_GRAPHEMES: usize = 40;
/// Longer than any real grapheme; accents can be stacked without end.
const GRAPHEME_CHARS: usize = 16;

/// Distinct names for the symbols 0, 1, 2…
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Alphabet {
    names: Vec<String>,
    labels: Vec<String>,
    /// The symbols, in the order of their names.
    sorted: Vec<usize>,
    plain: bool,
}

impl Alphabet {
    pub(crate) fn new(names: Vec<String>) -> Self {
        let mut sorted: Vec<usize> = (0..names.len()).collect();
        sorted.order_by_key(|&symbol| &names[symbol]);
        let labels = abridged(&names, LABEL_GRAPHEMES);
        Self { plain: names.iter().all(|name| is_one_grapheme(name)), names, labels, sorted }
    }

    /// a to z, then aa, ab…
    pub(crate) fn lettered(size: usize) -> Self {
        Self::new((0..size).map(letters).collect())
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn name(&self, symbol: usize) -> &str {
        &self.names[symbol]
    }

    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    pub(crate) fn index_of(&self, name: &str) -> Option<usize> {
        let place = self.sorted.partition_point(|&symbol| self.name(symbol) < name);
        self.sorted.get(place).copied().filter(|&symbol| self.name(symbol) == name)
    }

    /// Whether every name is one grapheme, so that a message needs no spaces.
    pub(crate) fn is_plain(&self) -> bool {
        self.plain
    }

    /// The symbol as pictures and captions show it.
    pub(crate) fn label(&self, symbol: usize) -> String {
        self.labels[symbol].clone()
    }

    /// The symbol as exported tables show it: uncut, unless it is longer than any real name.
    pub(crate) fn whole_label(&self, symbol: usize) -> String {
        let name = self.name(symbol);
        if name.len() > WHOLE_BYTES {
            return self.label(symbol);
        }
        shorten(name, WHOLE_BYTES, if name.trim() == name { " " } else { "␣" })
    }

    /// Checks that `other`, a table of weights that was typed without names, has one for each of these symbols.
    pub(crate) fn align_weights(&self, other: &Alphabet) -> Result<()> {
        if other.len() == self.len() {
            return Ok(());
        }
        Err(InputError::new(say::weights_have_wrong_size(other.len(), self.len())))
    }

    /// For each of these symbols, its row in a code whose symbols are `other`: by name, or by position if the code
    /// was typed without names.
    pub(crate) fn align_code(&self, other: &Alphabet, other_named: bool) -> Result<Vec<usize>> {
        if !other_named {
            if other.len() == self.len() {
                return Ok((0..self.len()).collect());
            }
            return Err(InputError::new(say::code_has_wrong_size(other.len(), self.len())));
        }
        let row = |name: &String| {
            other
                .index_of(name)
                .ok_or_else(|| InputError::new(say::code_lacks(cite(name), some_of(&self.names))))
        };
        let rows = self.names.iter().map(row).collect::<Result<_>>()?;
        match other.names.iter().find(|name| self.index_of(name).is_none()) {
            None => Ok(rows),
            Some(extra) => Err(InputError::new(say::code_has_extra(cite(extra)))),
        }
    }
}

pub(super) fn letters(index: usize) -> String {
    let before = if index < 26 { String::new() } else { letters(index / 26 - 1) };
    format!("{before}{}", char::from(b'a' + (index % 26) as u8))
}

pub(super) fn is_one_grapheme(text: &str) -> bool {
    text.graphemes(true).take(2).count() == 1
}

pub(super) fn is_line_break(grapheme: &str) -> bool {
    matches!(grapheme, "\n" | "\r\n" | "\r")
}

/// Spaces, controls, and characters that only steer the text around them.
pub(super) fn is_invisible(c: char) -> bool {
    c.is_whitespace()
        || c.is_control()
        || matches!(u32::from(c),
            0xAD | 0x34F | 0x61C | 0x115F | 0x1160 | 0x180E | 0x200B..=0x200F | 0x202A..=0x202E
            | 0x2060..=0x206F | 0x2800 | 0x3164 | 0xFDD0..=0xFDEF | 0xFEFF | 0xFFA0 | 0xFFF9..=0xFFFB
            | 0xFFFE | 0xFFFF)
}

/// Shapes the character before it: a joiner, a variation selector or a flag's tag.
fn is_modifier(c: char) -> bool {
    matches!(u32::from(c), 0x200C | 0x200D | 0xFE00..=0xFE0F | 0xE0000..=0xE01EF)
}

/// A symbol in a form that can be seen, that is short, and that cannot disturb the text around it.
pub(crate) fn visible(name: &str) -> String {
    shorten(name, LABEL_GRAPHEMES, "␣")
}

/// Typed text, in quotes, for a notice or an error.
pub(crate) fn cite(text: &str) -> String {
    let blank = text.starts_with(' ') || text.ends_with(' ');
    say::quoted(shorten(text, EXCERPT_GRAPHEMES, if blank { "␣" } else { " " }))
}

/// The first few names, for a notice or an error.
pub(super) fn some_of(names: &[String]) -> String {
    const MOST: usize = 8;
    let shown: Vec<String> = names.iter().take(MOST).map(|name| visible(name)).collect();
    match names.len().saturating_sub(MOST) {
        0 => shown.join(", "),
        more => say::and_more(shown.join(", "), more),
    }
}

fn shorten(text: &str, most: usize, space: &str) -> String {
    let cut = text.graphemes(true).nth(most).is_some();
    let mut shown = String::new();
    for grapheme in text.graphemes(true).take(most - usize::from(cut)) {
        if is_line_break(grapheme) {
            shown.push(if grapheme == "\r" { '␍' } else { '↵' });
            continue;
        }
        for (index, c) in grapheme.chars().take(GRAPHEME_CHARS).enumerate() {
            match c {
                ' ' => shown.push_str(space),
                '\t' => shown.push('⇥'),
                _ if index > 0 && is_modifier(c) => shown.push(c),
                _ if is_invisible(c) || is_modifier(c) => shown.push_str(&format!("U+{:04X}", u32::from(c))),
                _ if index == 0 && !c.is_ascii() && is_one_grapheme(&format!("a{c}")) => {
                    shown.extend(['◌', c])
                }
                _ => shown.push(c),
            }
        }
    }
    if cut { shown + "…" } else { shown }
}
