//! The bytes of a file as text, in the encodings that editors and spreadsheets save.

use crate::kit::error::{InputError, Result};

/// What to say once [`decode_text`] has fallen back on Windows-1252, which any bytes fit.
pub const WINDOWS_1252_NOTICE: &str =
    "The file is not UTF-8, so it was read as Windows-1252. If a letter looks wrong, save the file as UTF-8.";

const SAVE_AS_CSV: &str = "Save the sheet as CSV, or copy its cells and paste them here.";
const TYPE_IT: &str = "Type or paste the table, or choose a CSV or text file.";
/// The first bytes of files that people mistake for tables, what they are, and the fix.
const SIGNATURES: [(&[u8], &str, &str); 9] = [
    (b"PK\x03\x04", "a workbook (xlsx, ods, Numbers) or another zip archive", SAVE_AS_CSV),
    (b"\xD0\xCF\x11\xE0", "an old Excel or Word file (xls, doc)", SAVE_AS_CSV),
    (b"%PDF-", "a PDF", TYPE_IT),
    (b"{\\rtf", "a rich text (RTF) document", "Save it as plain text."),
    (b"\x89PNG", "a PNG image", TYPE_IT),
    (b"\xFF\xD8\xFF", "a JPEG image", TYPE_IT),
    (b"GIF87a", "a GIF image", TYPE_IT),
    (b"GIF89a", "a GIF image", TYPE_IT),
    (b"\x1F\x8B", "a gzip archive", "Unpack it first."),
];

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Other text goes to `windows_1252`, which the
/// browser has built in.
///
/// # Errors
/// If the bytes are not text: a workbook or an image, say.
pub fn decode_text(bytes: &[u8], windows_1252: impl FnOnce(&[u8]) -> String) -> Result<String> {
    if let Some((_, kind, fix)) = SIGNATURES.iter().find(|(start, ..)| bytes.starts_with(start)) {
        return Err(InputError::new(format!("This file is {kind}, not plain text. {fix}")));
    }
    let text = match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ => unmarked_utf16(bytes).or_else(|| {
            let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
            str::from_utf8(bytes).map(str::to_owned).ok().or_else(|| legacy(bytes, windows_1252))
        }),
    };
    text.filter(|text| !is_binary(text)).ok_or_else(|| {
        InputError::new(
            "This file is damaged, or is not text in UTF-8, UTF-16 or Windows-1252. Save it as CSV or plain text in UTF-8.",
        )
    })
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
fn legacy(bytes: &[u8], windows_1252: impl FnOnce(&[u8]) -> String) -> Option<String> {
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
