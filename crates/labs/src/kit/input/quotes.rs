//! Quoted symbols. Whatever `quote` writes is one line, and `unquote` reads it back exactly.

use super::alphabet::is_invisible;

const DOUBLE: &[char] = &['"', '“', '”', '„', '«', '»'];
const SINGLE: &[char] = &['\'', '‘', '’', '‚', '`'];

pub(super) fn is_quote(c: char) -> bool {
    DOUBLE.contains(&c) || SINGLE.contains(&c)
}

pub(super) fn quote(symbol: &str) -> String {
    let mut text = String::from('"');
    for c in symbol.chars() {
        match c {
            '"' | '\\' => text.extend(['\\', c]),
            '\n' => text.push_str("\\n"),
            '\r' => text.push_str("\\r"),
            '\t' => text.push_str("\\t"),
            // A joiner after a picture is part of that picture.
            '\u{200d}' if !text.ends_with(|before: char| before.is_ascii()) => text.push(c),
            _ if c != ' ' && is_invisible(c) => text.extend(c.escape_unicode()),
            _ => text.push(c),
        }
    }
    text + "\""
}

/// The quoted symbol that `text` starts with, and its length in bytes, quotes included.
pub(super) fn unquote(text: &str) -> Option<(String, usize)> {
    // Programs escape with a backslash; to a spreadsheet it is a character like any other.
    scan(text, true).or_else(|| scan(text, false))
}

fn scan(text: &str, escapes: bool) -> Option<(String, usize)> {
    let open = text.chars().next()?;
    let closers = match open {
        '"' => &DOUBLE[..1],
        '\'' => &SINGLE[..1],
        _ => [DOUBLE, SINGLE].into_iter().find(|family| family.contains(&open))?,
    };
    let mut rest = &text[open.len_utf8()..];
    let mut symbol = String::new();
    loop {
        let c = rest.chars().next()?;
        rest = &rest[c.len_utf8()..];
        if c == '"' && open == '"' && rest.starts_with('"') {
            symbol.push(c);
            rest = &rest[1..];
        } else if closers.contains(&c) {
            let ends_cell = !rest.starts_with(|next: char| next.is_alphanumeric() || is_quote(next));
            return ends_cell.then(|| (symbol, text.len() - rest.len()));
        } else if open != '"' && matches!(c, '\n' | '\r' | '\t')
            || matches!(c, '\n' | '\r') && ends_a_row(&symbol)
        {
            return None;
        } else if let Some((meant, length)) = (escapes && c == '\\').then(|| escape(rest)).flatten() {
            symbol.push(meant);
            rest = &rest[length..];
        } else {
            symbol.push(c);
        }
    }
}

/// A stray quote, as in a count of words, must not swallow the rows down to the next one.
fn ends_a_row(quoted: &str) -> bool {
    let line = quoted.rsplit(['\n', '\r']).next().unwrap_or(quoted);
    line.ends_with(|c: char| c.is_ascii_digit() || c == '%') && line.contains(['\t', ',', ';', ' '])
}

/// The character meant by what follows a backslash in Python, JSON or Rust, and the bytes that it takes.
fn escape(text: &str) -> Option<(char, usize)> {
    let hex = |from, to| u32::from_str_radix(text.get(from..to)?, 16).ok();
    let (code, length) = match text.chars().next()? {
        c @ ('\\' | '"' | '\'' | '/') => (c.into(), 1),
        'n' => (10, 1),
        'r' => (13, 1),
        't' => (9, 1),
        'x' => (hex(1, 3)?, 3),
        'U' => (hex(1, 9)?, 9),
        'u' if text.starts_with("u{") => {
            let end = text.bytes().take(9).position(|byte| byte == b'}')?;
            (hex(2, end)?, end + 1)
        }
        'u' => match hex(1, 5)? {
            high @ 0xD800..0xDC00 if text[5..].starts_with("\\u") => {
                (0x10000 + ((high - 0xD800) << 10) + hex(7, 11)?.checked_sub(0xDC00)?, 11)
            }
            code => (code, 5),
        },
        _ => return None,
    };
    Some((char::from_u32(code)?, length))
}
