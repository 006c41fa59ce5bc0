//! Parts of problems whose answer is a value for each symbol.

use super::word_value;
use crate::kit::input::TypedSource;
use crate::kit::legacy::plural;
use crate::kit::legacy::{Rich, chip, listed, word};
use crate::kit::link::Link;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Given};
use fewerbits_coding::code::{Word, spell};
use fewerbits_coding::exact::{power, ratio};
use fewerbits_coding::sorting::Sorting;

impl PencilSource {
    /// A source with no two probabilities equal, so that only one order is sorted. `total` must leave room
    /// for shares of 1, 2, 3… at the least.
    pub(crate) fn without_equals(dice: &mut Dice, symbols: usize, total: usize) -> Self {
        let mut shares = dice.split(total - symbols * (symbols - 1) / 2, symbols);
        shares.order();
        shares.iter_mut().enumerate().for_each(|(rank, share)| *share += rank);
        dice.shuffle(&mut shares);
        Self::of(&shares)
    }

    /// "Word for a", "Word for b"…
    pub(crate) fn blanks(&self, noun: &str) -> Vec<String> {
        self.typed.alphabet.names().iter().map(|name| format!("{noun} for {name}")).collect()
    }

    /// "a 00, b 01 and c 1".
    pub(crate) fn list_words(&self, words: &[Word]) -> Rich {
        let entry = |(symbol, digits): (usize, &Word)| {
            rich![chip(&self.typed.alphabet, symbol), " ", word(spell(digits), symbol)]
        };
        listed(words.iter().enumerate().map(entry))
    }

    pub(crate) fn link_to(&self, lab: &str) -> Link {
        Link::new(lab).with("source", &self.text)
    }
}

pub(crate) fn expected_words(words: impl IntoIterator<Item = Word>) -> Vec<Expected> {
    words.into_iter().map(Expected::Digits).collect()
}

/// What a wrong binary word stands for, or that it is not as long as the `right` one.
pub(crate) fn cell_meant(typed: &TypedSource, given: &Given, right: &[u8]) -> Option<Rich> {
    let word = given.digits()?;
    if word.len() != right.len() {
        let is_only_length = word.starts_with(right) || right.starts_with(word);
        return (!is_only_length)
            .then(|| format!("Its length, {}, is wrong too.", plural(word.len(), "bit")).into());
    }
    let [low, high] =
        [0u32, 1].map(|end| typed.show_text(&ratio(word_value(word, 2) + end, power(2, word.len()))));
    Some(
        format!("The length is right, but only the numbers in [{low}, {high}) start with those bits.").into(),
    )
}
