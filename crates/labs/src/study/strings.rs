//! What is wrong with a string of digits or of symbols, and what a code makes of it.

use crate::input::{Alphabet, TypedSource};
use crate::notation::{digit_name, plural};
use crate::pieces::excerpt::{brief_digits, brief_word};
use crate::prefix::agreed;
use crate::rich::{Rich, Span, chip, digits, strong};
use fewerbits_coding::code::{Code, spell};
use fewerbits_coding::code_tree::{CodeTree, Ending};

const CITED_SYMBOLS: usize = 24;
const CITED_DIGITS: usize = 40;

/// `cited` shows `given`, and `unit` names its items.
fn strays<T: PartialEq>(cited: Span, given: &[T], right: &[T], unit: &str) -> Rich {
    let fault = match agreed(given, right) {
        all if all == given.len() => " is right so far, but stops short.".to_owned(),
        all if all == right.len() => " starts right, but goes on too long.".to_owned(),
        0 => format!(" goes wrong at its first {unit}."),
        some => format!(" is right for {}, then goes wrong at {unit} {}.", plural(some, unit), some + 1),
    };
    rich![cited, fault]
}

/// Where these bits first part from the right ones.
pub(crate) fn bits_fault(given: &[u8], right: &[u8]) -> Rich {
    strays(cite_digits(given), given, right, "bit")
}

pub(super) fn message_fault(alphabet: &Alphabet, given: &[usize], right: &[usize]) -> Rich {
    strays(cite_message(alphabet, given), given, right, "symbol")
}

fn cite_digits(all: &[u8]) -> Span {
    if all.len() <= CITED_DIGITS { digits(spell(all)) } else { brief_digits(all) }
}

pub(crate) fn cite_message(alphabet: &Alphabet, message: &[usize]) -> Span {
    let mut labels: Vec<String> =
        message.iter().take(CITED_SYMBOLS).map(|&symbol| alphabet.label(symbol)).collect();
    labels.extend((message.len() > CITED_SYMBOLS).then(|| "…".to_owned()));
    strong(labels.join(if alphabet.is_plain() { "" } else { " " }))
}

/// How the digits that a wrong decoding would be sent as differ from those that were `received`.
pub(crate) fn sent_as(made: &[u8], received: &[u8], radix: u32) -> Rich {
    let unit = digit_name(radix);
    let fault = match agreed(made, received) {
        all if all == made.len() => format!("leaves {} unread", plural(received.len() - all, unit)),
        all if all == received.len() => {
            format!("is {} longer than what was received", plural(made.len() - all, unit))
        }
        some => format!("differs from what was received at {unit} {}", some + 1),
    };
    rich!["It would be sent as ", cite_digits(made), format!(", which {fault}.")]
}

/// What a receiver with this prefix code makes of some digits.
pub(crate) fn read_back(alphabet: &Alphabet, code: &Code, sent: &[u8]) -> Rich {
    let decoding = CodeTree::new(code).decode(sent);
    let Some(&end) = decoding.ends.last() else { return "It does not reach the end of any word.".into() };
    let rest = (decoding.ending != Ending::Complete)
        .then(|| rich![", with ", cite_digits(&sent[end..]), " left over"]);
    rich!["It decodes to ", cite_message(alphabet, &decoding.symbols), rest, "."]
}

/// "110 for a".
fn owned_word(alphabet: &Alphabet, code: &Code, symbol: usize) -> Rich {
    rich![brief_word(&code.words[symbol], symbol), " for ", chip(alphabet, symbol)]
}

/// Why this is not a prefix code, if it is not.
pub(crate) fn clash_in(alphabet: &Alphabet, code: &Code) -> Option<Rich> {
    let (short, long) = code.prefix_clash()?;
    let verb = if code.words[short] == code.words[long] { " is the same as " } else { " begins " };
    let [short, long] = [short, long].map(|symbol| owned_word(alphabet, code, symbol));
    Some(rich!["The word ", short, verb, long, ", so this is not a prefix code."])
}

/// Where a prefix code that is not optimal could be shortened.
pub(crate) fn waste_in(typed: &TypedSource, code: &Code) -> Rich {
    let (words, counts, symbols) = (&code.words, typed.source.counts(), 0..code.words.len());
    let owned = |symbol| owned_word(&typed.alphabet, code, symbol);
    let is_alone = |&symbol: &usize| {
        let stem = &words[symbol][..words[symbol].len() - 1];
        words.iter().filter(|word| word.starts_with(stem)).count() == 1
    };
    if let Some(symbol) = symbols.clone().find(is_alone) {
        return rich!["The word ", owned(symbol), " could lose its last digit."];
    }
    let mut pairs = symbols.clone().flat_map(|heavy| symbols.clone().map(move |light| (heavy, light)));
    match pairs
        .find(|&(heavy, light)| counts[heavy] > counts[light] && words[heavy].len() > words[light].len())
    {
        Some((heavy, light)) => {
            rich!["The word ", owned(heavy), " is longer than ", owned(light), ", which is less likely."]
        }
        None => "No likelier symbol has a longer word, so it is the tree’s shape that must change.".into(),
    }
}
