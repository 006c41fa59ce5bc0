//! Each case is a text and what comes of it, written as `check` describes.

mod files;
mod homework;
mod messages;
mod numbers;
mod properties;
mod tables;

use super::*;

/// `read` gives a summary of what was understood, and may push notices. An expected outcome is either
/// `summary`, with `|piece` for each notice, or `!typed text at fault!piece of the message`.
fn check(cases: &[(&str, &str)], read: impl Fn(&str, &mut Vec<String>) -> Result<String>) {
    let mut failures = Vec::new();
    for &(text, expected) in cases {
        let mut notices = Vec::new();
        let outcome = read(text, &mut notices);
        let holds = match (&outcome, expected.strip_prefix('!')) {
            (Ok(summary), None) => {
                let mut pieces = expected.split('|');
                pieces.next() == Some(summary)
                    && pieces.clone().count() == notices.len()
                    && pieces.zip(&notices).all(|(piece, notice)| notice.contains(piece))
            }
            (Err(error), Some(expected)) => {
                let (fault, piece) = expected.rsplit_once('!').unwrap();
                error.message.contains(piece) && error.place.clone().map_or("", |place| &text[place]) == fault
            }
            _ => false,
        };
        if !holds {
            failures.push(format!("{text:?}\n  expected {expected:?}\n  got {outcome:?} {notices:?}"));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

/// Symbols with their values: `a=1/2 ␣=7`.
fn summary(alphabet: &Alphabet, values: impl IntoIterator<Item = impl ToString>) -> String {
    let row = |(symbol, value): (usize, String)| format!("{}={value}", alphabet.label(symbol));
    values.into_iter().map(|value| value.to_string()).enumerate().map(row).collect::<Vec<_>>().join(" ")
}
