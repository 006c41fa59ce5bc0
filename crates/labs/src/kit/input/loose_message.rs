//! Messages as people and programs write them: `["s2", "s1"]`, `[2 1 3]`, `a-c-d`, `s2s1s3`, `"abba".`

use super::alphabet::{Alphabet, some_of};
use super::message::is_gap;
use super::names::spells_space;
use super::quotes::unquote;
use super::tokens::is_punctuation;
use super::wrapping::{place_in, unwrap, unwrapped};
use super::{refuse, say};
use crate::kit::error::Result;
use crate::kit::limits::STEPPED_MESSAGE;

/// A longer text is only read as we write it.
const LONGEST_TEXT: usize = 16 * STEPPED_MESSAGE;

impl Alphabet {
    /// Any reading but the exact one gets a notice. Positions are a guess, so they are read only where it can.
    pub(super) fn read_message(
        &self,
        text: &str,
        ruled_out: &[String],
        notices: Option<&mut Vec<String>>,
    ) -> Result<Vec<usize>> {
        let exact = self.parse_exactly(text, ruled_out);
        let spells_spaces = text.split(' ').count() > 2 && text.split(is_gap).any(spells_space);
        // The exact reading of `a, b` would send the space after the comma.
        let pads_commas = text.contains(", ")
            && self.is_plain()
            && self.symbol(" ").is_some()
            && self.symbol(",").is_none();
        if text.len() > LONGEST_TEXT || exact.is_ok() && !spells_spaces && !pads_commas {
            return exact;
        }
        let inner = unwrapped(text);
        let bracketed = unwrap(text).1;
        let items = self.items(inner);
        let symbol = |(name, _): &(String, &str)| {
            self.symbol(name).or_else(|| self.symbol(" ").filter(|_| spells_space(name)))
        };
        // Where the space is a symbol, spaces alone do not make a list.
        let is_list = bracketed
            || spells_spaces
            || self.symbol(" ").is_none()
            || !inner.contains(' ')
            || inner.contains(',');
        let listed = items.iter().map(symbol).collect::<Option<Vec<usize>>>().filter(|_| is_list);
        if listed.is_none() && exact.is_ok() {
            return exact;
        }
        let may_count = notices.is_some() && ruled_out.is_empty() && (bracketed || items.len() > 1);
        let message = listed
            .or_else(|| self.parse_exactly(inner, ruled_out).ok())
            .or_else(|| self.run_together(text))
            .or_else(|| self.run_together(inner))
            .or_else(|| self.positions(&items).filter(|_| may_count));
        let Some(message) = message.filter(|message| (1..=STEPPED_MESSAGE).contains(&message.len())) else {
            // In a list the fault is an item, not the bracket that the exact reading stops at.
            return match items.iter().position(|item| bracketed && symbol(item).is_none()) {
                Some(at) => refuse(&place_in(text, items[at].1), self.unknown(&items[at].0, at, inner)),
                None => exact,
            };
        };
        if let Some(notices) = notices {
            let names: Vec<String> = message.iter().map(|&symbol| self.name(symbol).to_owned()).collect();
            notices.push(say::read_message(names.len(), some_of(&names)));
        }
        Ok(message)
    }

    /// The names in a list, each with its text. A mark that is a symbol does not divide them.
    fn items<'t>(&self, text: &'t str) -> Vec<(String, &'t str)> {
        let divides = |c: char| {
            is_gap(c)
                || (is_punctuation(c) || "-–>·$".contains(c))
                    && self.index_of(c.encode_utf8(&mut [0; 4])).is_none()
        };
        let mut items = Vec::new();
        let mut rest = text.trim_start_matches(divides);
        while !rest.is_empty() {
            let end = rest.find(divides).unwrap_or(rest.len());
            let (name, length) = unquote(rest).unwrap_or_else(|| (rest[..end].to_owned(), end));
            items.push((name, &rest[..length]));
            rest = rest[length..].trim_start_matches(divides);
        }
        items
    }

    /// The one way to cut `text` into names, if there is just one.
    fn run_together(&self, text: &str) -> Option<Vec<usize>> {
        // From each byte: in how many ways, up to 2, the rest can be cut, and the first symbol and the byte after it.
        let mut cuts = vec![(0, None, 0); text.len() + 1];
        cuts[text.len()].0 = 1;
        for (start, first) in text.char_indices().rev() {
            let next = start + first.len_utf8();
            let single = self.symbol(&text[start..next]);
            let mut add = |symbol, end: usize| {
                if cuts[end].0 > 0 {
                    cuts[start] = (2.min(cuts[start].0 + cuts[end].0), symbol, end);
                }
            };
            if single.is_some() || is_gap(first) {
                add(single, next);
            }
            for (symbol, name) in self.names().iter().enumerate() {
                if start + name.len() > next && text[start..].starts_with(name.as_str()) {
                    add(Some(symbol), start + name.len());
                }
            }
        }
        let starts = std::iter::successors(Some(0), |&start| (start < text.len()).then(|| cuts[start].2));
        (cuts[0].0 == 1).then(|| starts.filter_map(|start| cuts[start].1).collect())
    }

    /// Positions count from 1, or from 0 if one of them is 0. Symbols that are numbers have none.
    fn positions(&self, items: &[(String, &str)]) -> Option<Vec<usize>> {
        if self.names().iter().any(|name| name.starts_with(char::is_numeric)) {
            return None;
        }
        let first = usize::from(items.iter().all(|(name, _)| name != "0"));
        let symbol = |(name, _): &(String, &str)| {
            name.parse::<usize>().ok()?.checked_sub(first).filter(|&symbol| symbol < self.len())
        };
        items.iter().map(symbol).collect()
    }
}
