//! How wide text is, without a browser.
//!
//! The reader's system font is unknown, so these are slightly generous widths for common interface fonts.

use unicode_segmentation::UnicodeSegmentation;

/// The smallest size, in pixels, at which a label may reach the screen.
pub const MIN_TEXT: f64 = 12.0;

const MONO_ADVANCE: f64 = 0.61;

fn advance(first: char) -> f64 {
    match first {
        ' ' | 'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | '!' | '\'' | '|' | '·' | '’' => 0.3,
        'f' | 'r' | 't' | '(' | ')' | '[' | ']' | '/' | '⌈' | '⌉' => 0.39,
        '¹' | '²' | '³' | '\u{2070}'..='\u{209c}' | '-' => 0.45,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' | '\u{2190}'..='\u{21ff}' => 0.98,
        '=' | '≈' | '+' | '−' | '×' | '<' | '>' | '≤' | '≥' => 0.84,
        'a'..='z' => 0.6,
        '0'..='9' => 0.65,
        '\0'..='\u{22ff}' => 0.73,
        '␣' => 0.73,
        '\u{2e80}'..='\u{d7ff}' => 1.02,
        _ => 1.3,
    }
}

fn sum_advances(text: &str, of: impl Fn(char) -> f64) -> f64 {
    if text.is_ascii() {
        return text.chars().map(of).sum();
    }
    text.graphemes(true).filter_map(|grapheme| grapheme.chars().next()).map(of).sum()
}

/// The width of `text` at this size.
pub fn text_width(text: &str, size: f64) -> f64 {
    sum_advances(text, advance) * size
}

pub fn bold_width(text: &str, size: f64) -> f64 {
    let bold = |first: char| match first {
        '0'..='9' => 0.7,
        '!'..='/' | ':'..=';' | 'A'..='z' | ' ' => advance(first) * 1.15,
        _ => advance(first),
    };
    sum_advances(text, bold) * size
}

pub fn mono_width(text: &str, size: f64) -> f64 {
    sum_advances(text, |first| if first.is_ascii() { MONO_ADVANCE } else { advance(first).max(MONO_ADVANCE) })
        * size
}
