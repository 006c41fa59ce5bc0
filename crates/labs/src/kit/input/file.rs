//! The bytes of a file as text, in the encodings that editors and spreadsheets save.

use super::say;
use crate::kit::error::{InputError, Result};

/// What to say once [`decode_text`] has fallen back on Windows-1252, which any bytes fit.
pub const WINDOWS_1252_NOTICE: &str = say::WINDOWS_1252;

/// The first bytes of files that people mistake for tables, and their refusals.
const SIGNATURES: [(&[u8], &str); 9] = [
    (b"PK\x03\x04", say::WORKBOOK),
    (b"\xD0\xCF\x11\xE0", say::OLD_OFFICE),
    (b"%PDF-", say::PDF),
    (b"{\\rtf", say::RTF),
    (b"\x89PNG", say::PNG),
    (b"\xFF\xD8\xFF", say::JPEG),
    (b"GIF87a", say::GIF),
    (b"GIF89a", say::GIF),
    (b"\x1F\x8B", say::GZIP),
];

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Other text goes to `windows_1252`, which the
/// browser has built in.
///
/// # Errors
/// If the bytes are not text: a workbook or an image, say.
pub fn decode_text(bytes: &[u8], windows_1252: impl FnOnce(&[u8]) -> String) -> Result<String> {
    if let Some(&(_, refusal)) = SIGNATURES.iter().find(|(start, ..)| bytes.starts_with(start)) {
        return Err(InputError::new(refusal));
    }
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => unmarked_utf16(bytes).or_else(|| {
            let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
            str::from_utf8(bytes).map(str::to_owned).ok().or_else(|| single_byte(bytes, windows_1252))
        }),
    };
    text.filter(|text| !is_binary(text)).ok_or_else(|| InputError::new(say::not_text()))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (pairs, odd) = bytes.as_chunks();
    let text = char::decode_utf16(pairs.iter().copied().map(unit)).map(|c| c.ok());
    if odd.is_empty() { text.collect() } else { None }
}

/// Digits, separators and line ends have a zero byte in UTF-16, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<String> {
    let zeros = |side: usize| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let (first, second) = (zeros(0), zeros(1));
    if first.max(second) <= bytes.len() / 32 {
        return None;
    }
    utf16(bytes, if first > second { u16::from_be_bytes } else { u16::from_le_bytes })
}

/// Windows-1252 takes any bytes, so first rule out the text that it would garble.
fn single_byte(bytes: &[u8], windows_1252: impl FnOnce(&[u8]) -> String) -> Option<String> {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += chunk.invalid().len();
    }
    let damaged_utf8 = valid >= invalid;
    // Western accents come one or two at a time; other scripts fill whole words with high bytes.
    let runs = || bytes.split(u8::is_ascii).map(<[u8]>::len).filter(|&length| length > 0);
    let other_script =
        runs().any(|length| length > 4) || runs().count() > 3 && runs().all(|length| length % 2 == 0);
    (!damaged_utf8 && !other_script).then(|| windows_1252(bytes))
}

fn is_binary(text: &str) -> bool {
    let controls = text.bytes().filter(|byte| matches!(byte, 1..=8 | 14..=25 | 28..=31)).count();
    text.trim_end_matches('\0').contains('\0') || controls > 1 + text.len() / 50
}
