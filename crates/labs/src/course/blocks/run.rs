//! The steps of the blocks lab: the source alone, its blocks, their code, and then every block size.

use super::{BLOCK, MOST_BLOCKS, captions, charts, exercise, panels, picture};
use crate::kit::abridged;
use crate::kit::error::{InputError, Result};
use crate::kit::frame::{Algorithm, Frame, Panel, Table};
use crate::kit::input::{Alphabet, TypedSource};
use crate::kit::legacy::{Notation, fraction, plural};
use crate::kit::legacy::{Phase, Run};
use crate::kit::link::Edit;
use crate::kit::parts::forest::NamedForest;
use crate::kit::parts::markov::{TypedChain, has_rows, read_chain};
use crate::kit::parts::results::{by_symbol, words};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::blocks::Blocks;
use fewerbits_coding::huffman::{Forest, Rules};
use fewerbits_scene::{Scene, Size};
use serde_json::{Value, json};
use std::cell::OnceCell;

/// The chart goes on to the last size with at most this many blocks, or to the chosen size.
const CHARTED_BLOCKS: usize = 1024;
const DRAWN_BLOCKS: usize = 512;
/// Up to this many blocks, each merge has a step.
const STEPPED_BLOCKS: usize = 16;

pub(super) const LINES: &[&str] = &[
    "List the blocks of k symbols",
    "Multiply to get their probabilities",
    "Make Huffman’s code for the blocks",
    "Average its lengths: bits per block",
    "Divide by k: bits per symbol",
];

pub(super) struct BlocksRun {
    pub typed: TypedSource,
    pub chain: Option<TypedChain>,
    /// The names as they stand in a pair, and in a longer block.
    short_names: [Vec<String>; 2],
    /// k, as chosen.
    pub size: usize,
    /// The blocks of size 1, 2, 3…
    pub all: Vec<Blocks>,
    /// What bits per symbol tend to: the entropy, or a chain's entropy rate.
    pub limit: f64,
    /// A chain's long-run share of each symbol.
    pub long_run: Vec<f64>,
    forest: OnceCell<NamedForest>,
    steps: Vec<(&'static str, Step)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Alone,
    /// The blocks reach this size.
    Grow(usize),
    Merge(usize),
    Words,
    PerBlock,
    PerSymbol,
    /// The chart reaches this size.
    Trend(usize),
    Limit,
}

/// The largest block size that gives at most `blocks` blocks.
pub(super) fn largest_size(symbols: usize, blocks: usize) -> usize {
    blocks.ilog(symbols.max(2)) as usize
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let symbols = typed.source.size();
    let largest = largest_size(symbols, MOST_BLOCKS);
    let is_too_large = |text: &str| {
        text.bytes().all(|byte| byte.is_ascii_digit())
            && !text.is_empty()
            && !text.parse().is_ok_and(|size: usize| size <= largest)
    };
    if symbols > 1 && reader.text(BLOCK.key).map(str::trim).is_some_and(is_too_large) {
        return Err(InputError::new(format!(
            "That block size makes more than {MOST_BLOCKS} blocks, which is the limit. With {}, use a block size of at \
             most {largest}.",
            plural(symbols, "symbol")
        ))
        .in_key(BLOCK.key));
    }
    let size = (reader.integer(BLOCK.key)? as usize).min(largest);
    let chain = has_rows(reader).then(|| read_chain(reader, &typed)).transpose()?;
    Ok(Box::new(BlocksRun::new(typed, chain, size, size.max(largest_size(symbols, CHARTED_BLOCKS)))))
}

/// The steps, each with its phase, for `count` blocks of `size`.
pub(super) fn steps_of(size: usize, count: usize, charted: usize) -> Vec<(&'static str, Step)> {
    let mut steps = vec![("Alone", Step::Alone)];
    if size > 1 {
        steps.extend((2..=size).map(|size| ("Blocks", Step::Grow(size))));
        let merges = if count <= STEPPED_BLOCKS { count - 1 } else { 0 };
        steps.extend((0..merges).map(|merge| ("Code", Step::Merge(merge))));
        steps.extend((count <= DRAWN_BLOCKS).then_some(("Code", Step::Words)));
        steps.extend([("Cost", Step::PerBlock), ("Cost", Step::PerSymbol)]);
    }
    steps.extend((1..=charted).map(Step::Trend).chain([Step::Limit]).map(|step| ("Longer blocks", step)));
    steps
}

impl BlocksRun {
    /// `charted`, the last size on the chart, is at least `size`.
    pub(super) fn new(typed: TypedSource, chain: Option<TypedChain>, size: usize, charted: usize) -> Self {
        let rows = chain.as_ref().map(|typed| &typed.chain);
        let all = Blocks::up_to(charted, &typed.source, rows);
        let long_run = rows.map(|rows| rows.stationary(&typed.source)).unwrap_or_default();
        let limit = rows.map_or(typed.source.entropy(2), |rows| rows.entropy_rate(&typed.source));
        let steps = steps_of(size, all[size - 1].blocks.len(), charted);
        let short_names = [7, 4].map(|most| abridged(typed.alphabet.names(), most));
        Self { typed, chain, short_names, size, all, limit, long_run, forest: OnceCell::new(), steps }
    }

    pub(super) fn of_size(&self, size: usize) -> &Blocks {
        &self.all[size - 1]
    }

    pub(super) fn chosen(&self) -> &Blocks {
        self.of_size(self.size)
    }

    pub(super) fn step_number(&self, wanted: Step) -> usize {
        self.steps.iter().position(|(_, step)| *step == wanted).unwrap_or(0)
    }

    pub(super) fn notation(&self) -> Notation {
        self.chain.as_ref().map_or(self.typed.notation, |chain| chain.notation)
    }

    pub(super) fn probability(&self, blocks: &Blocks, index: usize) -> String {
        self.notation().show_text(&blocks.source.probability(index))
    }

    /// The factors of a block's probability: "0.8 × 0.2".
    pub(super) fn factors(&self, block: &[usize]) -> String {
        let factor = |at: usize| match &self.chain {
            Some(chain) if at > 0 => chain.show(block[at - 1], block[at]).to_string(),
            _ => self.notation().show_text(&self.typed.source.probability(block[at])),
        };
        (0..block.len()).map(factor).collect::<Vec<_>>().join(" × ")
    }

    fn joined(&self, names: impl Iterator<Item = String>) -> String {
        names.collect::<Vec<_>>().join(if self.typed.alphabet.is_plain() { "" } else { " " })
    }

    /// A block as pictures and captions show it.
    pub(super) fn label(&self, block: &[usize]) -> String {
        let name = |&symbol: &usize| match block.len() {
            1 => self.typed.alphabet.label(symbol),
            size => self.short_names[usize::from(size > 2)][symbol].clone(),
        };
        self.joined(block.iter().map(name))
    }

    pub(super) fn whole_label(&self, block: &[usize]) -> String {
        self.joined(block.iter().map(|&symbol| self.typed.alphabet.whole_label(symbol)))
    }

    /// Huffman's finished forest for the chosen blocks. Only its leaves have names.
    pub(super) fn forest(&self) -> &NamedForest {
        self.forest.get_or_init(|| {
            let Blocks { blocks, source, .. } = self.chosen();
            let forest = Forest::new(source.counts(), Rules::default()).finished();
            let weights =
                forest.nodes().iter().map(|node| self.notation().show(&source.share(&node.weight))).collect();
            NamedForest { names: blocks.iter().map(|block| self.label(block)).collect(), weights, forest }
        })
    }

    /// The blocks that a step is about.
    pub(super) fn blocks_at(&self, step: Step) -> &Blocks {
        match step {
            Step::Alone => self.of_size(1),
            Step::Grow(size) | Step::Trend(size) => self.of_size(size),
            Step::Limit => self.of_size(self.all.len()),
            _ => self.chosen(),
        }
    }
}

impl Run for BlocksRun {
    fn phases(&self) -> Vec<Phase> {
        self.steps
            .chunk_by(|a, b| a.0 == b.0)
            .map(|steps| Phase { name: steps[0].0, steps: steps.len() })
            .collect()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = self.steps[step].1;
        let blocks = self.blocks_at(step);
        let cost = |per_symbol| {
            Scene::single(stage, charts::cost(self, blocks, &blocks.code.lengths(), per_symbol, true, stage))
        };
        let (scene, current) = match step {
            Step::Alone => (cost(true), None),
            Step::Grow(size) => {
                (picture::splitting(self, size, Some(captions::sample(blocks)), true, stage), Some(1))
            }
            Step::Merge(merge) => (picture::merging(self, merge, stage), Some(2)),
            Step::Words => (picture::code_tree(self, stage), Some(2)),
            Step::PerBlock => (cost(false), Some(3)),
            Step::PerSymbol => (cost(true), Some(4)),
            Step::Trend(_) | Step::Limit => (charts::trend(self, blocks.size, stage), None),
        };
        Frame {
            scene,
            caption: captions::caption(self, step),
            description: captions::description(self, step),
            panels: panels::panels(self, step, panels::SHOWN_ROWS),
            algorithm: Algorithm { lines: LINES, current },
        }
    }

    fn result(&self) -> Value {
        let blocks = self.chosen();
        let name =
            |block: &Vec<usize>| self.joined(block.iter().map(|&at| self.typed.alphabet.name(at).to_owned()));
        let names = Alphabet::new(blocks.blocks.iter().map(name).collect());
        json!({
            "entropy": blocks.entropy_per_symbol(),
            "entropy_rate": self.limit,
            "code": words(&names, &blocks.code),
            "lengths": by_symbol(&names, blocks.code.lengths()),
            "average_length": fraction(&blocks.length_per_symbol()),
            "block_length": fraction(&blocks.length_per_block()),
            "blocks": names.len(),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == BLOCK.key).then(|| self.size.to_string())
    }

    fn press(&self, _step: usize, id: &str) -> Option<Edit> {
        let size = id.parse().ok().filter(|size| (1..=self.all.len()).contains(size))?;
        // The blocks reach size k at step k − 1.
        Some(Edit::default().set(BLOCK.key, size).set("step", size - 1))
    }

    fn tables(&self, step: usize) -> Vec<Table> {
        let panels: Vec<Panel> = panels::panels(self, self.steps[step].1, MOST_BLOCKS);
        Frame { panels, ..Frame::default() }.into_tables()
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(exercise::start(self))
    }
}
