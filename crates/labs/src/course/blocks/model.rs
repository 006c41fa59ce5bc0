//! One run of the lab: Huffman's code for the blocks of every size, and the steps that show them.

use super::say;
use crate::kit::parts::forest::NamedForest;
use crate::kit::parts::markov::{AFTER, TypedChain, has_rows, read_chain};
use crate::kit::*;
use fewerbits_coding::blocks::Blocks;
use fewerbits_coding::huffman::{Forest, Rules};
use std::cell::OnceCell;

pub(super) const MOST_BLOCKS: usize = 4096;
pub(super) const CHARTED_BLOCKS: usize = 1024;
const DRAWN_BLOCKS: usize = 512;
/// Up to this many blocks, each merge has a step.
pub(super) const STEPPED_BLOCKS: usize = 16;

pub(super) const BLOCK: Field<u32> = Field::integer("block", say::BLOCK, 1..=MOST_BLOCKS.ilog2(), 2);
pub(super) const FIELDS: &[Field] = fields![SOURCE, BLOCK, AFTER];

pub(super) struct BlockCodes {
    pub typed: TypedSource,
    pub chain: Option<TypedChain>,
    /// k, as chosen.
    pub size: usize,
    /// The blocks of size 1, 2, 3…
    pub all: Vec<Blocks>,
    /// What bits per symbol tend to: the entropy, or a chain's entropy rate.
    pub limit: f64,
    /// A chain's long-run share of each symbol.
    pub long_run: Vec<f64>,
    pub timeline: Timeline<Step>,
    /// The names as they stand in a pair, and in a longer block.
    short_names: [Vec<String>; 2],
    forest: OnceCell<NamedForest>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Alone,
    /// The blocks reach this size.
    Grow(usize),
    Merge(usize),
    Codewords,
    PerBlock,
    PerSymbol,
    /// The chart reaches this size.
    Trend(usize),
    Limit,
}

/// The steps for `count` blocks of `size`, with a chart that goes up to the size `charted`.
pub(super) fn timeline(size: usize, count: usize, charted: usize) -> Timeline<Step> {
    let merges = if count <= STEPPED_BLOCKS { count - 1 } else { 0 };
    let coding = (0..merges).map(Step::Merge).chain((count <= DRAWN_BLOCKS).then_some(Step::Codewords));
    Timeline::default()
        .phase(say::ALONE, [Step::Alone])
        .phase(say::BLOCKS, (2..=size).map(Step::Grow))
        .phase(say::CODE, coding.filter(|_| size > 1))
        .phase(say::COST, [Step::PerBlock, Step::PerSymbol].into_iter().filter(|_| size > 1))
        .phase(say::LONGER, (1..=charted).map(Step::Trend).chain([Step::Limit]))
}

/// The largest block size that gives at most `blocks` blocks.
pub(super) fn largest_size(symbols: usize, blocks: usize) -> usize {
    blocks.ilog(symbols.max(2)) as usize
}

/// The likeliest block that mixes its symbols, if any does.
pub(super) fn example_block(blocks: &Blocks) -> usize {
    let order = blocks.source.by_falling_weight();
    let is_mixed = |index: &usize| blocks.blocks[*index].windows(2).any(|pair| pair[0] != pair[1]);
    order.iter().copied().find(is_mixed).unwrap_or(order[0])
}

/// A block takes the colour of its last symbol, so every size repeats the pattern of the first.
pub(super) fn colour(blocks: &Blocks, index: usize) -> usize {
    blocks.blocks[index][blocks.size - 1]
}

/// Tells a block from those of every size, so that it glides between the bar and the chart.
pub(super) fn number(blocks: &Blocks, index: usize) -> usize {
    blocks.size * MOST_BLOCKS + index
}

pub(super) fn show_length(length: &Exact) -> Number {
    decimal(length, 4).of(Unit::Bit)
}

impl BlockCodes {
    /// Goes on past the chosen size, to the last that has at most `charted_blocks` blocks.
    pub(super) fn read(reader: &mut Reader<'_>, charted_blocks: usize) -> Result<Self> {
        let typed = reader.source()?;
        let (source, symbols) = (&typed.source, typed.source.size());
        let (largest, given) = (largest_size(symbols, MOST_BLOCKS), reader.text(BLOCK).unwrap_or("").trim());
        let is_number = !given.is_empty() && given.bytes().all(|byte| byte.is_ascii_digit());
        if symbols > 1 && is_number && !given.parse().is_ok_and(|size: usize| size <= largest) {
            return Err(
                InputError::new(say::too_many_blocks(MOST_BLOCKS, symbols, largest)).in_key(BLOCK.key)
            );
        }
        let size = (reader.get(BLOCK)? as usize).min(largest);
        let chain = has_rows(reader).then(|| read_chain(reader, &typed)).transpose()?;
        let rows = chain.as_ref().map(|typed| &typed.chain);
        let all = Blocks::up_to(size.max(largest_size(symbols, charted_blocks)), source, rows);
        Ok(Self {
            timeline: timeline(size, all[size - 1].blocks.len(), all.len()),
            limit: rows.map_or(source.entropy(2), |rows| rows.entropy_rate(source)),
            long_run: rows.map(|rows| rows.stationary(source)).unwrap_or_default(),
            short_names: [7, 4].map(|most| abridged(typed.alphabet.names(), most)),
            forest: OnceCell::new(),
            typed,
            chain,
            size,
            all,
        })
    }

    pub(super) fn of_size(&self, size: usize) -> &Blocks {
        &self.all[size - 1]
    }

    pub(super) fn chosen(&self) -> &Blocks {
        self.of_size(self.size)
    }

    /// The blocks that a step is about.
    pub(super) fn blocks_at(&self, step: Step) -> &Blocks {
        self.of_size(match step {
            Step::Alone => 1,
            Step::Grow(size) | Step::Trend(size) => size,
            Step::Limit => self.all.len(),
            _ => self.size,
        })
    }

    fn show(&self, probability: &Exact) -> Number {
        self.chain.as_ref().map_or(self.typed.notation, |chain| chain.notation).show(probability)
    }

    pub(super) fn probability(&self, blocks: &Blocks, index: usize) -> Number {
        self.show(&blocks.source.probability(index))
    }

    /// The factors of a block's probability.
    pub(super) fn factors(&self, block: &[usize]) -> Vec<Number> {
        let factor = |at: usize| match &self.chain {
            Some(chain) if at > 0 => chain.show(block[at - 1], block[at]),
            _ => self.show(&self.typed.source.probability(block[at])),
        };
        (0..block.len()).map(factor).collect()
    }

    pub(super) fn join(&self, block: &[usize], name: &dyn Fn(usize) -> String) -> String {
        joined(block.iter().copied().map(name), if self.typed.alphabet.is_plain() { "" } else { " " }).into()
    }

    /// A block as pictures and captions show it.
    pub(super) fn label(&self, block: &[usize]) -> String {
        self.join(block, &|symbol| match block.len() {
            1 => self.typed.alphabet.label(symbol),
            size => self.short_names[usize::from(size > 2)][symbol].clone(),
        })
    }

    /// Huffman's finished forest for the chosen blocks. Only its leaves have names.
    pub(super) fn forest(&self) -> &NamedForest {
        self.forest.get_or_init(|| {
            let Blocks { blocks, source, .. } = self.chosen();
            let forest = Forest::new(source.counts(), Rules::default()).finished();
            let weights = forest.nodes().iter().map(|node| self.show(&source.share(&node.weight))).collect();
            NamedForest { names: blocks.iter().map(|block| self.label(block)).collect(), weights, forest }
        })
    }
}
