//! The message that is sent, and the digits that are read.

use super::fields::{DECODE, MESSAGE, SEND};
use super::say;
use crate::kit::limits::{LINK_BYTES, STEPPED_MESSAGE};
use crate::kit::*;
use fewerbits_coding::code_tree::{CodeTree, Decoding, Ending};
use unicode_segmentation::UnicodeSegmentation;

/// How much of a counted text is sent unless more is asked for.
const OPENING: usize = 40;

pub(super) struct Message {
    /// Empty if the link gives only digits to decode.
    pub symbols: Vec<usize>,
    /// The link's digits, or else the encoded message.
    pub digits: Word,
    pub decoding: Decoding,
    /// The length of the counted text, if the message is only a part of it.
    pub text_length: Option<usize>,
}

impl Message {
    pub(super) fn read(reader: &mut Reader<'_>, typed: &TypedSource, code: &Code) -> Result<Self> {
        let given = reader.optional(DECODE, |text, _| parse_digits(text, code.radix, LINK_BYTES))?;
        let given = given.filter(|digits| !digits.is_empty());
        let message = reader.optional(MESSAGE, |text, notices| typed.read_message(text, notices))?;
        let counted = reader.text("text").filter(|_| reader.text(SOURCE).is_none());
        let mut text_length = None;
        let symbols = match (message.filter(|message| !message.is_empty()), counted) {
            (Some(message), _) => message,
            _ if given.is_some() => Vec::new(),
            (None, Some(text)) => {
                let sent = match reader.text(SEND) {
                    None => OPENING,
                    Some("all") => STEPPED_MESSAGE,
                    Some(_) => return Err(InputError::new(say::bad_send()).in_key(SEND.key)),
                };
                text_length = Some(text.graphemes(true).count()).filter(|&length| length > sent);
                text.graphemes(true).take(sent).filter_map(|name| typed.alphabet.index_of(name)).collect()
            }
            (None, None) => typical_message(&typed.source, 5),
        };
        let digits = given.unwrap_or_else(|| code.encode(&symbols));
        let decoding = CodeTree::new(code).decode(&digits);
        if decoding.symbols.len() > STEPPED_MESSAGE {
            return Err(InputError::new(say::too_many_digits(STEPPED_MESSAGE)).in_key(DECODE.key));
        }
        let sent = Self { symbols, digits, decoding, text_length };
        let (read, rest) = (sent.decoding.read, brief_digits(sent.walk(sent.decoding.read)));
        match sent.decoding.ending {
            Ending::Complete => {}
            Ending::InsideWord => reader.notice(say::digits_left_over(rest)),
            Ending::DeadEnd => reader.notice(say::dead_end(rest, Unit::of(code.radix), read)),
        }
        Ok(sent)
    }

    /// How many symbols are decoded once this many digits have been read.
    pub(super) fn symbols_after(&self, read: usize) -> usize {
        self.decoding.ends.partition_point(|&end| end <= read)
    }

    /// The digits from the root to where the decoder stands after the digit at `index`. Past the last, what is left over.
    pub(super) fn walk(&self, index: usize) -> &[u8] {
        let start = self.decoding.ends[..self.symbols_after(index)].last().copied().unwrap_or(0);
        &self.digits[start..(index + 1).min(self.decoding.read)]
    }

    /// Whether the decoder has gone wrong by this step.
    pub(super) fn has_failed(&self, index: usize) -> bool {
        match self.decoding.ending {
            Ending::Complete => false,
            Ending::InsideWord => index >= self.decoding.read,
            Ending::DeadEnd => index + 1 >= self.decoding.read,
        }
    }

    /// The symbol that the digit at `index` completes.
    pub(super) fn symbol_at(&self, index: usize) -> Option<usize> {
        self.decoding.ends.binary_search(&(index + 1)).ok().map(|place| self.decoding.symbols[place])
    }
}
