//! Parts of the problems that ask for codewords.

use super::{Layout, cell_ends, say};
use crate::kit::*;
use fewerbits_coding::exact::power;
use fewerbits_coding::shannon::truncate;

/// The first digits of a number after its point.
pub(crate) fn first_digits(number: &Exact, radix: u32, length: usize) -> Word {
    let (top, bottom) = (number.numer().magnitude(), number.denom().magnitude());
    truncate(&(top % bottom), bottom, radix, length)
}

pub(crate) fn expected_codewords(words: impl IntoIterator<Item = Word>) -> Vec<Expected> {
    words.into_iter().map(Expected::Digits).collect()
}

/// The result of averaging lengths without their probabilities.
pub(crate) fn unweighted(lengths: &[usize]) -> Exact {
    ratio(lengths.iter().sum::<usize>(), lengths.len())
}

impl Layout {
    /// A blank's label for each symbol.
    pub(crate) fn labels(&self, label: fn(String) -> Rich) -> Vec<String> {
        self.typed.alphabet.names().iter().map(|name| label(name.clone()).into()).collect()
    }

    /// "c, a and b".
    pub(crate) fn list_symbols(&self) -> Rich {
        listed(self.order.iter().map(|&symbol| self.chip(symbol)))
    }

    /// "a 00, b 01 and c 1".
    pub(crate) fn list_codewords(&self) -> Rich {
        listed((0..self.size()).map(|symbol| rich![self.chip(symbol), " ", self.codeword(symbol)]))
    }

    /// The bits that result from rounding the symbol's point, instead of cutting it off.
    pub(crate) fn rounded_codeword(&self, symbol: usize) -> Word {
        let length = self.length(symbol);
        first_digits(&(self.point(symbol) + ratio(1, power(2, length + 1))), 2, length)
    }

    /// What a wrong binary codeword stands for, or that its length is wrong.
    pub(crate) fn cell_meant(&self, symbol: usize, given: &Given) -> Option<Rich> {
        let (word, right) = (given.digits()?, &self.code.words[symbol]);
        if word.len() != right.len() {
            let is_only_length = word.starts_with(right) || right.starts_with(word);
            return (!is_only_length).then(|| say::length_wrong_too(word.len()));
        }
        let [low, high] = cell_ends(word, 2).map(|end| self.show(&end));
        Some(say::other_cell(low, high))
    }
}
