//! The code that each known way of going wrong leads to.

use super::say::{CHAINING, NO_DUMMIES, NOT_RESORTING};
use crate::kit::*;
use fewerbits_coding::huffman::{Forest, Rules, Ties, huffman};

/// Each symbol in turn, lightest first, joins the node made last.
fn chained(source: &Source) -> Forest {
    let mut forest = Forest::new(source.counts(), Rules::default());
    let mut rising = source.by_falling_weight().into_iter().rev();
    let lightest = rising.next().unwrap_or(0);
    rising.fold(lightest, |last, symbol| forest.merge(&[last, symbol]));
    forest
}

/// Neighbours are paired from the light end, and each sum waits its turn whatever it weighs.
fn never_resorted(source: &Source) -> Forest {
    let mut forest = Forest::new(source.counts(), Rules::default());
    let mut queue = source.by_falling_weight();
    while queue.len() > 1 {
        let pair = queue.split_off(queue.len() - 2);
        queue.insert(0, forest.merge(&pair));
    }
    forest
}

/// The codes that slips in building a tree give. Any of them may happen to be optimal.
pub(super) fn misbuilt(source: &Source, radix: u32) -> Vec<(&'static Mistake, Code)> {
    if radix > 2 {
        let unpadded = Forest::without_dummies(source.counts(), Rules { radix, ..Rules::default() });
        return vec![(&NO_DUMMIES, unpadded.finished().code())];
    }
    vec![(&CHAINING, chained(source).code()), (&NOT_RESORTING, never_resorted(source).code())]
}

pub(super) fn merged_low(source: &Source) -> Code {
    huffman(source, Rules { ties: Ties::Low, ..Rules::default() })
}

pub(super) fn backwards(code: &Code) -> Code {
    Code {
        radix: code.radix,
        words: code.words.iter().map(|word| word.iter().rev().copied().collect()).collect(),
    }
}
