//! Answers as students write them. The readers of `input` do the reading; this takes off what a sentence puts
//! round a value. Whatever is still not understood is refused, so that it costs nothing.

use super::number::TypedNumber;
use super::say;
use crate::kit::error::{InputError, Result};
use crate::kit::input::case::lower;
use crate::kit::input::{Alphabet, parse_digits, parse_number, visible};
use crate::kit::limits::LINK_BYTES;
use crate::kit::{listed, subscript};
use fewerbits_coding::code::Word;
use fewerbits_coding::exact::Exact;

/// What stands between a name and its value.
const NAMING: [char; 4] = ['=', '≈', '~', '∈'];
const ENCLOSING: &str = "$`*\\\"'“”‘’()[]{}⟨⟩";
const STOPS: &str = ".,;!?…。";
/// The most equal values that are read of a chain such as "L = 9/4 ≈ 2.3".
const LONGEST_CHAIN: usize = 8;

/// The text without the punctuation that ends its sentence.
pub(crate) fn unstopped(typed: &str) -> &str {
    typed.trim_end_matches(|c: char| c.is_whitespace() || STOPS.contains(c))
}

fn unenclosed(text: &str) -> &str {
    let encloses = |c: char| c.is_whitespace() || ENCLOSING.contains(c);
    text.trim_start_matches(encloses).trim_end_matches(|c| encloses(c) || STOPS.contains(c))
}

/// The value in "x = 0.23." or "Answer: “0110”".
fn bare(typed: &str) -> &str {
    let value = typed.rsplit(NAMING).next().unwrap_or(typed);
    let labelled = value.split_once(':').filter(|(label, _)| label.contains(char::is_alphabetic));
    unenclosed(labelled.map_or(value, |(_, value)| value))
}

/// The value without a note of its radix either: "0110₂", "0110 in binary".
pub(crate) fn bare_digits(typed: &str, radix: u32) -> &str {
    let mut notes = vec![subscript(radix as usize), format!("in base {radix}"), format!("base {radix}")];
    // In a larger radix these would be digits.
    if radix < 10 {
        notes.extend([format!("_{radix}"), format!("_{{{radix}")]);
    }
    if radix == 2 {
        notes.extend(["in binary", "binary", "bits", "bit", "b"].map(str::to_owned));
    }
    let value = bare(typed);
    notes.iter().find_map(|note| value.strip_suffix(note.as_str())).map_or(value, unenclosed)
}

/// At least one digit.
pub(crate) fn read_digits(typed: &str, radix: u32) -> Result<Word> {
    let read = |text| parse_digits(text, radix, LINK_BYTES);
    let word = read(typed).or_else(|_| read(bare_digits(typed, radix)))?;
    if word.is_empty() { Err(InputError::new(say::no_digits())) } else { Ok(word) }
}

/// The digits after the point, whether or not they are written after "0.".
pub(crate) fn read_places(typed: &str, radix: u32) -> Result<Word> {
    let value = bare_digits(typed, radix);
    read_digits(["0.", "."].into_iter().find_map(|point| value.strip_prefix(point)).unwrap_or(typed), radix)
}

/// "2.3 bits" without its unit. What has digits of its own, as "log 3" does, is no unit.
fn without_unit(text: &str) -> &str {
    let starts_word = |&at: &usize| text[at..].chars().take(3).filter(char::is_ascii_alphabetic).count() == 3;
    let unit = text.char_indices().map(|(at, _)| at).find(starts_word);
    let is_unit =
        |&at: &usize| at > 0 && !text[..at].ends_with('\\') && !text[at..].contains(char::is_numeric);
    &text[..unit.filter(is_unit).unwrap_or(text.len())]
}

fn one_number(text: &str) -> Result<TypedNumber> {
    let text = text.trim();
    let hedge =
        ["about", "approximately", "approx.", "approx"].into_iter().find_map(|word| text.strip_prefix(word));
    let text = hedge.unwrap_or(text).trim_start();
    let number = parse_number(without_unit(text)).or_else(|_| parse_number(without_unit(bare(text))))?;
    Ok(TypedNumber { value: number.value, places: number.places })
}

impl TypedNumber {
    /// Of "1/231 ≈ 0.0043" it takes the exact value.
    pub(crate) fn read(typed: &str) -> Result<Self> {
        let typed = typed.replace("\\approx", "≈");
        let mut chain = typed.rsplit(NAMING).take(LONGEST_CHAIN);
        let last = one_number(chain.next().unwrap_or_default())?;
        Ok(chain.flat_map(one_number).find(|earlier| last.is_rounding_of(&earlier.value)).unwrap_or(last))
    }
}

/// Students write "≈ 2.3 bits" and "L = 9/4"; only the number matters.
pub(crate) fn read_number(typed: &str) -> Result<Exact> {
    Ok(TypedNumber::read(typed)?.value)
}

/// At least one symbol. Capitals matter only where a symbol has one.
pub(crate) fn read_message(alphabet: &Alphabet, typed: &str) -> Result<Vec<usize>> {
    let names = alphabet.names().concat();
    let value = if lower(&names) == names { lower(bare(typed)) } else { bare(typed).to_owned() };
    let symbols = || listed((0..alphabet.len()).map(|symbol| alphabet.label(symbol)));
    Err(InputError::new(match alphabet.parse_message(typed).or_else(|_| alphabet.parse_message(&value)) {
        Ok(message) if !message.is_empty() => return Ok(message),
        Ok(_) => say::no_symbols(symbols()),
        // The reader's own advice is for someone who can change the source.
        Err(error) => say::unknown_symbol(
            visible(error.place.and_then(|place| value.get(place)).unwrap_or(&value)),
            symbols(),
        ),
    }))
}

/// The members of "A = {a, b}" or "a or b".
pub(crate) fn read_set(alphabet: &Alphabet, typed: &str) -> Result<Vec<usize>> {
    read_message(alphabet, &typed.replace(" or ", " ").replace(" and ", " "))
}

/// Whether the student has said that there is no such thing.
pub(crate) fn is_none(typed: &str) -> bool {
    ["none", "no", "nothing", "impossible", "no such code", "there is none", "∅"]
        .contains(&&*lower(bare(typed)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use fewerbits_coding::exact::ratio;

    #[test]
    fn a_number_is_found_in_its_sentence() {
        let spellings = "9/4|2,25|18/8|225%|2¼|L = 2.250 bits|2.25bits/symbol|$L \\approx \\frac{9}{4}$|about 2.25|\
                         L: 2.25.|[2.25|2.25)|L = 9/4 ≈ 2.3|(3/2)^2";
        for typed in spellings.split('|') {
            assert_eq!(read_number(typed), Ok(ratio(9, 4)), "{typed}");
        }
        for typed in ["about two", "2 log 3", "1:4", "2 and 3", " "] {
            assert!(read_number(typed).is_err(), "{typed}");
        }
    }

    #[test]
    fn a_note_of_the_radix_is_not_taken_for_digits() {
        for typed in
            ["0110₂", "(0110)_2", "$0110_{2}$", "0110 (base 2)", "w = 01 10.", "0110b", "0110 in binary"]
        {
            assert_eq!(read_digits(typed, 2), Ok(vec![0, 1, 1, 0]), "{typed}");
        }
        assert_eq!(read_digits("01_2", 3), Ok(vec![0, 1, 2]));
        assert!(read_digits("012", 2).unwrap_err().message.contains("radix 2"));
    }

    #[test]
    fn a_full_stop_ends_a_message_unless_it_is_a_symbol() {
        let dotted = Alphabet::new(["a", "-", "."].map(str::to_owned).into());
        assert_eq!(read_message(&dotted, "a-a."), Ok(vec![0, 1, 0, 2]));
        assert_eq!(read_message(&Alphabet::lettered(3), "A-c."), Ok(vec![0, 2]));
        let refusal = read_message(&Alphabet::lettered(3), "abz").unwrap_err().message;
        assert_eq!(refusal, "“z” is not understood. The symbols to use are a, b and c.");
    }
}
