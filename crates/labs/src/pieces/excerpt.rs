//! Codewords and names cut down to the room that a caption or a picture has for them.

use crate::rich::{Span, digits, word};
use fewerbits_coding::code::spell;
use fewerbits_scene::bold_width;
use unicode_segmentation::UnicodeSegmentation;

const KEPT_AT_EACH_END: usize = 7;

/// Digits as text, without the middle of a long run.
pub(crate) fn brief(all: &[u8]) -> String {
    if all.len() <= 2 * KEPT_AT_EACH_END + 2 {
        return spell(all);
    }
    format!("{}…{}", spell(&all[..KEPT_AT_EACH_END]), spell(&all[all.len() - KEPT_AT_EACH_END..]))
}

pub(crate) fn brief_digits(all: &[u8]) -> Span {
    digits(brief(all))
}

pub(crate) fn brief_word(all: &[u8], symbol: usize) -> Span {
    word(brief(all), symbol)
}

/// As much of a name as fits in `room` at this size, down to its bare initial.
pub(crate) fn fitted(text: &str, size: f64, room: f64) -> Option<String> {
    let initial =
        || text.graphemes(true).next().filter(|first| bold_width(first, size) <= room).map(str::to_owned);
    Some(super::fit::fitted_name(text, size, room)).filter(|start| !start.is_empty()).or_else(initial)
}
