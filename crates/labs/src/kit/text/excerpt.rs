//! Long strings of digits, without their middle.

use super::rich::{Codeword, codeword, digits};
use fewerbits_coding::code::spell;

/// The most digits that a sentence or a cell shows.
const IN_A_SENTENCE: usize = 24;

/// At most `most` characters.
pub(crate) fn brief_within(all: &[u8], most: usize) -> String {
    if all.len() <= most {
        return spell(all);
    }
    let kept = (most / 2).saturating_sub(1).max(1);
    format!("{}…{}", spell(&all[..kept]), spell(&all[all.len() - kept..]))
}

pub(crate) fn brief(all: &[u8]) -> String {
    brief_within(all, IN_A_SENTENCE)
}

pub(crate) fn brief_digits(all: &[u8]) -> Codeword {
    digits(brief(all))
}

pub(crate) fn brief_codeword(all: &[u8], symbol: usize) -> Codeword {
    codeword(brief(all), symbol)
}
