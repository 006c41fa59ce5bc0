//! Coding in blocks: one codeword for k symbols shares the cost of rounding among them, but the table grows fast.

mod captions;
mod charts;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/blocks/en");

use crate::kit::*;
use model::{BLOCK, BlockCodes, CHARTED_BLOCKS, MOST_BLOCKS, Step, example_block};

const EXAMPLES: &[Example] = &[
    example(say::PAIRS, "source=a:0.8,b:0.2"),
    example(say::THREES, "source=a:0.9,b:0.1&block=3"),
    example(say::THREE_EQUAL, "source=1/3,1/3,1/3&block=3"),
    example(say::NOTHING_TO_GAIN, "source=1/2,1/4,1/4"),
    example(say::LONG_RUNS, "source=a:0.5,b:0.5&block=3&after.a=a:0.9,b:0.1&after.b=a:0.1,b:0.9"),
    example(say::NEVER_TWICE, "source=a:2/3,b:1/3&block=4&after.a=a:1/2,b:1/2&after.b=a:1"),
];

pub(super) static LAB: Lab =
    Lab::new::<BlockCodes>("blocks", Chapter::BeyondOneSymbol, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for BlockCodes {
    type Step = Step;

    const FIELDS: &[Field] = model::FIELDS;

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader, CHARTED_BLOCKS)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let blocks = self.blocks_at(step);
        let cost = || self.cost(blocks, &blocks.code.lengths(), step != Step::PerBlock, true, stage);
        let (scene, line) = match step {
            Step::Alone => (cost(), None),
            Step::Grow(size) => (self.splitting(size, Some(example_block(blocks)), true, stage), Some(1)),
            Step::Merge(merge) => (self.merging(merge, stage), Some(2)),
            Step::Codewords => (self.tree(stage), Some(2)),
            Step::PerBlock => (cost(), Some(3)),
            Step::PerSymbol => (cost(), Some(4)),
            Step::Trend(_) | Step::Limit => (self.trend(blocks.size, stage), None),
        };
        Frame::new(scene, self.caption(step), self.description(step), self.panels(step, panels::SHOWN_ROWS))
            .at_line(&say::ALGORITHM, line)
    }

    fn result(&self) -> Value {
        let blocks = self.chosen();
        let name =
            |block: &Vec<usize>| self.join(block, &|symbol| self.typed.alphabet.name(symbol).to_owned());
        let names = Alphabet::new(blocks.blocks.iter().map(name).collect());
        json!({
            "entropy": blocks.entropy_per_symbol(),
            "entropy_rate": self.limit,
            "code": results::words(&names, &blocks.code),
            "lengths": results::by_symbol(&names, blocks.code.lengths()),
            "average_length": fraction(&blocks.length_per_symbol()),
            "block_length": fraction(&blocks.length_per_block()),
            "blocks": names.len(),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == BLOCK.key).then(|| self.size.to_string())
    }

    fn tables(&self, step: Step) -> Vec<Table> {
        Frame { panels: self.panels(step, MOST_BLOCKS), ..Frame::default() }.into_tables()
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::drill(self)))
    }
}
