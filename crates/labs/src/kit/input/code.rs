//! Codes, lists of codeword lengths, and strings of digits.

use super::alphabet::{Alphabet, cite, some_of};
use super::cells::{Cell, Reader, Values};
use super::digits::parse_letters;
use super::number::parse_number;
use super::table::{Table, parse_table};
use super::tokens::{Token, trim};
use super::wrapping::unwrap;
use super::{refuse, say};
use crate::kit::error::Result;
use crate::kit::limits::{MAX_RADIX, SYMBOLS, WORD_LENGTH};
use crate::kit::listed;
use fewerbits_coding::code::{Code, Word, spell};
use num_traits::ToPrimitive;

#[derive(Clone, Debug)]
pub(crate) struct TypedCode {
    pub alphabet: Alphabet,
    /// No codeword is empty.
    pub code: Code,
    pub named: bool,
    /// What stands for each digit, if the codewords were spelt in letters.
    pub letters: Vec<char>,
}

#[derive(Clone, Debug)]
pub(crate) struct TypedLengths {
    pub alphabet: Alphabet,
    /// Each is at least 1.
    pub lengths: Vec<usize>,
}

/// The items of a list that has one kind of separator and nothing but digits, with a letter leading some item.
fn lettered_list(text: &str, radix: u32) -> Option<Vec<Cell>> {
    if text.len() > 2 * SYMBOLS * WORD_LENGTH {
        return None;
    }
    let notices = &mut Vec::new();
    let reader = Reader::new(text, Values::Codewords, notices);
    let tokens = reader.tokens(unwrap(text).0);
    let tokens = trim(&tokens, Token::is_separator);
    let (separators, items): (Vec<&Token>, Vec<&Token>) =
        tokens.iter().partition(|token| token.is_separator());
    let are_alike = |tokens: &[&Token]| tokens.windows(2).all(|pair| pair[0].kind == pair[1].kind);
    let has_spaces = tokens.split(Token::is_separator).any(|field| field.len() > 1);
    let is_flat = are_alike(&separators) && are_alike(&items) && (separators.is_empty() || !has_spaces);
    let cells: Vec<Cell> = items.into_iter().map(|item| reader.cell(std::slice::from_ref(item))).collect();
    let all_digits = cells.iter().all(|cell| cell.text.chars().all(|c| c.is_digit(radix)));
    let has_letter = cells.iter().any(|cell| cell.text.starts_with(char::is_alphabetic));
    (is_flat && all_digits && has_letter && cells.len() <= SYMBOLS).then_some(cells)
}

/// In `C, 01, 00` the letter could be a heading, a name or a codeword. It is a codeword if that gives one for each
/// of the source's symbols or, with no source, if the radix that was asked for has that digit.
pub(super) fn bare_words(text: &str, radix: Option<u32>, symbols: Option<&Alphabet>) -> Option<Table> {
    let values = lettered_list(text, radix.unwrap_or(MAX_RADIX))?;
    let lines_up = |symbols: &Alphabet| {
        symbols.len() == values.len() && (radix.is_some() || symbols.index_of(&values[0].text).is_none())
    };
    let are_words = symbols.map_or(radix.is_some(), lines_up);
    are_words.then(|| Table { alphabet: Alphabet::lettered(values.len()), values, named: false, mark: None })
}

/// The letters of a code that is spelt in letters alone, unless they are digits of the radix that was asked for.
fn letters_of(words: &[Cell], radix: Option<u32>) -> Vec<char> {
    let mut letters = Vec::new();
    for c in words.iter().flat_map(|word| word.text.chars()).filter(|c| !c.is_whitespace()) {
        let place = letters.partition_point(|&letter| letter < c);
        if letters.get(place) != Some(&c) {
            letters.insert(place, c);
        }
        if !c.is_alphabetic() || letters.len() > radix.unwrap_or(MAX_RADIX) as usize {
            return Vec::new();
        }
    }
    if radix.is_some_and(|radix| letters.iter().all(|c| c.is_digit(radix))) { Vec::new() } else { letters }
}

/// Without a `radix`, it is the least that holds the digits. `symbols` are those of the source, if there is one.
pub(crate) fn parse_code(
    text: &str,
    radix: Option<u32>,
    symbols: Option<&Alphabet>,
    notices: &mut Vec<String>,
) -> Result<TypedCode> {
    let table =
        bare_words(text, radix, symbols).map_or_else(|| parse_table(text, Values::Codewords, notices), Ok)?;
    let letters = letters_of(&table.values, radix);
    if !letters.is_empty() {
        let digits = letters
            .iter()
            .zip(0..)
            .map(|(letter, digit)| say::letter_as_digit(letter.to_string(), spell(&[digit])));
        notices.push(say::spelt_in_letters(listed(digits)));
    }
    let word = |cell: &Cell| {
        let word = parse_letters(&cell.text, &letters, radix.unwrap_or(MAX_RADIX), WORD_LENGTH).map_err(
            |mut error| {
                error.message = sentences![say::not_a_codeword(cite(&cell.text)), &error.message].into();
                error.at(cell.place.clone())
            },
        )?;
        if word.is_empty() {
            return refuse(&cell.place, say::empty_codeword(cite(&cell.text)));
        }
        Ok(word)
    };
    let words: Vec<Word> = table.values.iter().map(word).collect::<Result<_>>()?;
    let least = words.iter().flatten().fold(2, |least, &digit| least.max(u32::from(digit) + 1));
    Ok(TypedCode {
        alphabet: table.alphabet,
        code: Code { radix: radix.unwrap_or(least), words },
        named: table.named,
        letters,
    })
}

pub(crate) fn parse_lengths(text: &str, notices: &mut Vec<String>) -> Result<TypedLengths> {
    let table = parse_table(text, Values::Lengths, notices)?;
    let length = |cell: &Cell| {
        let value = parse_number(&cell.text).ok().map(|number| number.value);
        let length = value.filter(|value| value.is_integer()).and_then(|value| value.numer().to_usize());
        match length {
            Some(length @ ..=WORD_LENGTH) => Ok(length),
            _ => refuse(&cell.place, say::not_a_length(cite(&cell.text), WORD_LENGTH)),
        }
    };
    let (mut names, mut lengths, mut unused) = (Vec::new(), Vec::new(), Vec::new());
    for (name, cell) in table.alphabet.names().iter().zip(&table.values) {
        // As in DEFLATE, a symbol of length 0 has no codeword.
        match length(cell)? {
            0 => unused.push(name.clone()),
            length => {
                names.push(name.clone());
                lengths.push(length);
            }
        }
    }
    if lengths.is_empty() {
        return refuse(&(0..text.len()), say::all_lengths_zero());
    }
    if !unused.is_empty() {
        notices.push(say::zero_lengths(some_of(&unused)));
    }
    Ok(TypedLengths { alphabet: Alphabet::new(names), lengths })
}
