//! What is wrong with a string of digits or of symbols, and what a code makes of it.

use super::say;
use crate::kit::*;
use fewerbits_coding::code_tree::{CodeTree, Ending};

const CITED_SYMBOLS: usize = 24;
const CITED_DIGITS: usize = 40;

/// `cited` shows `given`. `wrong` is told how many items are right.
fn strays<T: PartialEq>(
    cited: Rich,
    given: &[T],
    right: &[T],
    wrong: fn(Rich, usize, usize) -> Rich,
) -> Rich {
    match agreed(given, right) {
        all if all == given.len() => say::stops_short(cited),
        all if all == right.len() => say::too_long(cited),
        some => wrong(cited, some, some + 1),
    }
}

/// Where these bits first part from the right ones.
pub(crate) fn bits_fault(given: &[u8], right: &[u8]) -> Rich {
    strays(cite_digits(given).into(), given, right, say::wrong_bit)
}

pub(super) fn message_fault(alphabet: &Alphabet, given: &[usize], right: &[usize]) -> Rich {
    strays(cite_message(alphabet, given), given, right, say::wrong_symbol)
}

fn cite_digits(all: &[u8]) -> Codeword {
    digits(brief_within(all, CITED_DIGITS))
}

pub(crate) fn cite_message(alphabet: &Alphabet, message: &[usize]) -> Rich {
    let mut labels: Vec<String> =
        message.iter().take(CITED_SYMBOLS).map(|&symbol| alphabet.label(symbol)).collect();
    labels.extend((message.len() > CITED_SYMBOLS).then(|| "…".to_owned()));
    strong(labels.join(if alphabet.is_plain() { "" } else { " " })).into()
}

/// How the digits that a wrong decoding would be sent as differ from those that were `received`.
pub(crate) fn sent_as(made: &[u8], received: &[u8], radix: u32) -> Rich {
    let (sent, unit) = (cite_digits(made), Unit::of(radix));
    match agreed(made, received) {
        all if all == made.len() => say::sent_too_short(sent, count(received.len() - all).of(unit)),
        all if all == received.len() => say::sent_too_long(sent, count(made.len() - all).of(unit)),
        some => say::sent_otherwise(sent, unit, some + 1),
    }
}

/// What a receiver with this prefix code makes of some digits.
pub(crate) fn read_back(alphabet: &Alphabet, code: &Code, sent: &[u8]) -> Rich {
    let decoding = CodeTree::new(code).decode(sent);
    let message = cite_message(alphabet, &decoding.symbols);
    match decoding.ends.last() {
        None => say::no_codeword(),
        Some(_) if decoding.ending == Ending::Complete => say::decodes_to(message),
        Some(&end) => say::decodes_with_rest(message, cite_digits(&sent[end..])),
    }
}

/// Why this is not a prefix code, if it is not.
pub(crate) fn clash_in(alphabet: &Alphabet, code: &Code) -> Option<Rich> {
    let ((short, long), word) =
        (code.prefix_clash()?, |symbol: usize| brief_codeword(&code.words[symbol], symbol));
    let is_same = code.words[short] == code.words[long];
    Some(say::clash(word(short), chip(alphabet, short), word(long), chip(alphabet, long), is_same))
}

/// Where a prefix code that is not optimal could be shortened.
pub(crate) fn waste_in(typed: &TypedSource, code: &Code) -> Rich {
    let (words, counts, symbols) = (&code.words, typed.source.counts(), 0..code.words.len());
    let word = |symbol: usize| brief_codeword(&words[symbol], symbol);
    let is_alone = |&symbol: &usize| {
        let stem = &words[symbol][..words[symbol].len() - 1];
        words.iter().filter(|word| word.starts_with(stem)).count() == 1
    };
    if let Some(symbol) = symbols.clone().find(is_alone) {
        return say::spare_digit(word(symbol), typed.chip(symbol));
    }
    let mut pairs = symbols.clone().flat_map(|heavy| symbols.clone().map(move |light| (heavy, light)));
    match pairs
        .find(|&(heavy, light)| counts[heavy] > counts[light] && words[heavy].len() > words[light].len())
    {
        Some((heavy, light)) => {
            say::out_of_order(word(heavy), typed.chip(heavy), word(light), typed.chip(light))
        }
        None => say::wrong_shape(),
    }
}
