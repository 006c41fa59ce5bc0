//! Strings of digits: a codeword, or what is to be decoded.

use super::alphabet::{cite, is_invisible};
use super::number::narrow;
use super::quotes::is_quote;
use super::wrapping::place_in;
use super::{refuse, say, unwrapped};
use crate::kit::error::Result;
use crate::kit::limits::MAX_RADIX;
use crate::kit::text::notation::SUBSCRIPTS;
use fewerbits_coding::code::{Word, spell};

/// Digits below `radix`, perhaps none. Spaces and the marks that people group digits with are ignored.
pub(crate) fn parse_digits(text: &str, radix: u32, max_len: usize) -> Result<Word> {
    parse_letters(text, &[], radix, max_len)
}

/// As [`parse_digits`], for a code whose `letters` stand for the digits 0, 1, 2…
pub(crate) fn parse_letters(text: &str, letters: &[char], radix: u32, max_len: usize) -> Result<Word> {
    let read = |part| digits_of(text, part, letters, radix.clamp(2, MAX_RADIX), max_len);
    // Such as `c = 0101₂.`
    read(text).or_else(|_| read(unwrapped(text).trim_end_matches(SUBSCRIPTS)))
}

fn digits_of(text: &str, part: &str, letters: &[char], radix: u32, max_len: usize) -> Result<Word> {
    let prefix = match radix {
        2 => "0b",
        16 => "0x",
        _ => "",
    };
    let digits = part.trim_start().strip_prefix(prefix).unwrap_or(part);
    let mut word = Word::new();
    for (index, typed) in digits.char_indices() {
        let start = place_in(text, digits).start + index;
        let c = narrow(typed);
        let letter = letters.iter().position(|&letter| letter == typed);
        match letter.map(|digit| digit as u32).or(c.to_digit(radix)) {
            Some(_) if word.len() == max_len => {
                return refuse(&(start..text.len()), say::too_many_digits(max_len));
            }
            Some(digit) => word.push(digit as u8),
            None if is_invisible(c) || is_quote(c) || "␣,、;|_-–·•/()[]".contains(c) => {}
            None => {
                let last = spell(&[radix as u8 - 1]);
                return refuse(
                    &(start..start + typed.len_utf8()),
                    say::not_a_digit(cite(&typed.to_string()), word.len() + 1, radix, last),
                );
            }
        }
    }
    Ok(word)
}
