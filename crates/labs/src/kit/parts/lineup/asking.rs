//! The three things that Try it asks about a symbol of a lineup: a point of [0, 1), a length and a word.

use super::{Lineup, clipped, word_value};
use crate::kit::legacy::decimal;
use crate::kit::legacy::{Rich, digits};
use crate::kit::limits::WORD_LENGTH;
use crate::kit::study::{Ask, Expected, Judgement, Question, TypedNumber, Verdict, read_places};
use fewerbits_coding::code::Word;
use fewerbits_coding::exact::{Exact, power, ratio, to_f64, whole};

const PLACES: usize = 3;

pub(crate) fn question(label: &str, model: String, hints: Vec<Rich>) -> Question {
    Question { ask: Ask::Type(vec![label.to_owned()]), hints, model: vec![model] }
}

/// A whole number from 1 to `most`.
pub(crate) fn read_count(typed: &str, most: usize) -> Result<usize, Verdict> {
    let number = TypedNumber::read(typed)?;
    number.count(most).filter(|&count| count > 0).ok_or_else(|| {
        Verdict::wrong(format!("It cannot be {}: it is a whole number from 1 to {most}.", number.shown()))
    })
}

/// A point whose decimal is long may be given rounded.
fn expected_point(point: &Exact) -> Expected {
    let is_short = !decimal(point, 6).contains(['≈', '×']);
    if is_short { Expected::Exact(point.clone()) } else { Expected::rounded(to_f64(point), PLACES) }
}

pub(crate) fn ask_point(name: &str, point: &Exact, hints: Vec<Rich>) -> Question {
    let expected = expected_point(point);
    question(&expected.label(name), expected.spelled(), hints)
}

/// Ends a judgement unless `typed` is `point`. `landmarks` are other points that it may be, each with what to say.
pub(crate) fn check_point(typed: &str, point: &Exact, landmarks: &[(Exact, Rich)]) -> Result<(), Verdict> {
    let is_meant = |(landmark, _): &&(Exact, Rich)| expected_point(landmark).accepts(typed) == Ok(true);
    expected_point(point).check(typed, &|_| landmarks.iter().find(is_meant).map(|(_, said)| said.clone()))
}

impl Lineup {
    /// Judges the length of the widest cell that fits in `room`, which the phrase `what` names.
    pub(crate) fn judge_length(&self, symbol: usize, typed: &str, room: &Exact, what: &str) -> Judgement {
        let (length, right) = (read_count(typed, WORD_LENGTH)?, self.length(symbol));
        let room = format!("{what}, {}", self.typed.show_text(room));
        let cell = format!("A word of {} is a cell of {}", self.digits(length), self.show_cell(length));
        match length.cmp(&right) {
            std::cmp::Ordering::Equal => Ok(rich![cell, ", the largest that fits in ", room, "."]),
            std::cmp::Ordering::Less => Err(Verdict::wrong(rich![
                cell,
                ", which is more than ",
                room,
                ". The word must be longer, so that its cell is smaller."
            ])),
            std::cmp::Ordering::Greater => {
                Err(Verdict::wrong(rich![cell, ". That fits in ", room, ", but so does a larger cell."]))
            }
        }
    }

    /// A word of the symbol's length. It may be written as a fraction, after "0.".
    pub(crate) fn read_word(&self, symbol: usize, typed: &str) -> Result<Word, Verdict> {
        let word = read_places(typed, self.code.radix)?;
        if word.len() == self.length(symbol) {
            return Ok(word);
        }
        let (needed, given) = (self.digits(self.length(symbol)), word.len());
        Err(Verdict::wrong(rich![
            self.chip(symbol),
            format!(" needs {needed}, and "),
            digits(clipped(&word)),
            format!(" has {given}. Zeros at either end count.")
        ]))
    }

    /// Judges the word that is the first digits of `point`.
    pub(crate) fn judge_truncation(&self, symbol: usize, typed: &str, point: &Exact) -> Judgement {
        let word = self.read_word(symbol, typed)?;
        let (index, cells) = (word_value(&word, self.code.radix), power(self.code.radix, word.len()));
        let [low, high] = [0u32, 1].map(|end| self.typed.show_text(&ratio(&index + end, cells.clone())));
        let cell = rich![digits(clipped(&word)), format!(" is the cell [{low}, {high}), which ")];
        let point = self.typed.show_text(point);
        if word == self.code.words[symbol] {
            return Ok(rich![cell, "holds ", point, "."]);
        }
        let is_rounded_up = index == word_value(&self.code.words[symbol], self.code.radix) + 1u32;
        let advice = is_rounded_up.then_some(" Cut the digits off; never round them up.");
        Err(Verdict::wrong(rich![cell, "does not hold ", point, ".", advice]))
    }

    pub(crate) fn truncation_hints(&self, symbol: usize, point: &Exact) -> Vec<Rich> {
        let (radix, length) = (self.code.radix, self.length(symbol));
        let (shown, cells) = (self.typed.show_text(point), whole(power(radix, length)));
        let index = whole(word_value(&self.code.words[symbol], radix));
        let [product, cells, index] = [point * &cells, cells, index].map(|value| decimal(&value, 2));
        let hints = [
            format!("Write {shown} in base {radix}, and keep {} after the point.", self.digits(length)),
            format!("Multiply by {radix}: the whole part is the next digit. Carry on with what is left."),
            format!(
                "Or all at once: {shown} times {cells} is {product}. Write {index} in base {radix}, with zeros in front to make {}.",
                self.digits(length)
            ),
        ];
        hints.map(Rich::from).into()
    }
}
