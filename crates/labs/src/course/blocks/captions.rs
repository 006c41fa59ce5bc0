//! What is said at each step. Every figure says whether it is per block or per symbol.

use super::model::{BlockCodes, Step, example_block, show_length};
use super::say;
use crate::kit::parts::forest::NamedForest;
use crate::kit::*;
use fewerbits_coding::{blocks::Blocks, exact::power};
use std::cmp::Ordering;

/// The most characters of a product whose factors are written out.
const LONGEST_PRODUCT: usize = 48;

/// Bits per symbol above the entropy of the blocks, unless every codeword has its ideal length.
fn waste(blocks: &Blocks) -> Option<Number> {
    let is_ideal = |(count, word): (&_, &Word)| count << word.len() == *blocks.source.total();
    let is_perfect = blocks.source.counts().iter().zip(&blocks.code.words).all(is_ideal);
    (!is_perfect).then(|| fine_bits(to_f64(&blocks.length_per_symbol()) - blocks.entropy_per_symbol()))
}

impl BlockCodes {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let (blocks, has_memory) = (self.blocks_at(step), self.chain.is_some());
        let (size, count, length) =
            (blocks.size, blocks.blocks.len(), show_length(&blocks.length_per_symbol()));
        match step {
            Step::Alone => say::alone(length).then(match waste(blocks) {
                _ if has_memory => say::ignores_memory(fine_bits(self.limit)),
                Some(waste) => say::wastes(rounded(self.limit, 3), waste),
                None => say::nothing_to_gain(),
            }),
            Step::Grow(_) => {
                let index = example_block(blocks);
                say::grow(
                    has_memory,
                    count,
                    size,
                    self.label(&blocks.blocks[index]),
                    self.product(blocks, index),
                )
            }
            Step::Merge(merge) => {
                let (NamedForest { names, weights, .. }, (picked, _)) =
                    (self.forest(), self.forest().picked_and_tied(merge));
                let item = |node: usize| match names.get(node) {
                    Some(name) => say::block_item(name, &weights[node]),
                    None => say::merged_item(&weights[node]),
                };
                say::merge(merge == 0, item(picked[0]), item(picked[1]), &weights[count + merge])
            }
            Step::Codewords => {
                let heaviest = blocks.source.by_falling_weight()[0];
                let bits = blocks.code.words[heaviest].len();
                say::codewords(self.label(&blocks.blocks[heaviest]), size, bits, bits < size)
            }
            Step::PerBlock => {
                say::per_block(show_length(&blocks.length_per_block()), fine_bits(blocks.source.entropy(2)))
            }
            Step::PerSymbol => {
                say::per_symbol(size, length, show_length(&self.of_size(1).length_per_symbol()))
                    .then(waste(blocks).map_or_else(say::no_rounding, say::rounding_shared))
            }
            Step::Trend(1) => say::trend(size, length, count).then(say::band(has_memory)),
            Step::Trend(_) => {
                let saving = self.of_size(size - 1).length_per_symbol() - blocks.length_per_symbol();
                say::trend(size, length, count).then(match saving.cmp(&whole(0)) {
                    Ordering::Less => say::longer(size - 1, has_memory),
                    Ordering::Equal => say::no_shorter(size - 1, size),
                    Ordering::Greater => say::shorter(show_length(&saving), size - 1, size),
                })
            }
            Step::Limit => {
                let symbols = self.typed.source.size();
                let codewords = Notation::Count.show(&whole(power(symbols as u32, 100)));
                say::limit(has_memory, fine_bits(self.limit), symbols, codewords)
            }
        }
    }

    /// "0.8 × 0.2 = 0.16", or the result alone if the factors are many or rounded.
    pub(super) fn product(&self, blocks: &Blocks, index: usize) -> Rich {
        let (factors, result) = (self.factors(&blocks.blocks[index]), self.probability(blocks, index));
        let product = joined(&factors, " × ");
        let is_worth_showing = product.width() <= LONGEST_PRODUCT && factors.iter().all(Number::is_exact);
        if is_worth_showing { rich![product, " ", result.equated()] } else { result.into() }
    }

    pub(super) fn description(&self, step: Step) -> Rich {
        let blocks = self.blocks_at(step);
        let (size, count, length) =
            (blocks.size, blocks.blocks.len(), show_length(&blocks.length_per_symbol()));
        match step {
            Step::Alone | Step::PerSymbol => say::describe_areas(count, size, length, true),
            Step::PerBlock => {
                say::describe_areas(count, size, show_length(&blocks.length_per_block()), false)
            }
            Step::Grow(_) => say::describe_bar(size, count),
            Step::Merge(merge) => say::describe_list(count, merge + 1),
            Step::Codewords => say::describe_tree(count),
            Step::Trend(_) | Step::Limit => say::describe_charts(length, size, count),
        }
    }
}
