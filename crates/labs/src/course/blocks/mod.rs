//! Coding in blocks: one word for k symbols shares the cost of rounding among them, but the table explodes.

mod captions;
mod charts;
mod exercise;
mod panels;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};
use crate::kit::parts::markov::AFTER;

const MOST_BLOCKS: usize = 4096;

const BLOCK: Field = Field::new(
    "block",
    "Block size",
    FieldKind::Integer { least: 1, most: MOST_BLOCKS.ilog2(), default: 2 },
    "How many symbols share one word",
);

pub(super) static LAB: Lab = Lab {
    key: "blocks",
    title: "Coding in blocks",
    chapter: Chapter::BeyondOneSymbol,
    summary: "Give one word to several symbols at once, and close in on the entropy.",
    takeaway: "Huffman’s code for blocks of k independent symbols is within 1/k of a bit per symbol of the \
               entropy. But its table has mᵏ words, and the receiver needs that table. Could both ends \
               learn the code as they go?",
    examples: &[
        Example { name: "A biased coin in pairs", query: "source=a:0.8,b:0.2" },
        Example { name: "Very biased, in threes", query: "source=a:0.9,b:0.1&block=3" },
        Example { name: "Three equal symbols", query: "source=1/3,1/3,1/3&block=3" },
        Example { name: "Nothing to gain", query: "source=1/2,1/4,1/4" },
        Example {
            name: "Markov: long runs",
            query: "source=a:0.5,b:0.5&block=3&after.a=a:0.9,b:0.1&after.b=a:0.1,b:0.9",
        },
        Example {
            name: "Markov: never b twice",
            query: "source=a:2/3,b:1/3&block=4&after.a=a:1/2,b:1/2&after.b=a:1",
        },
    ],
    skills: problems::SKILLS,
    fields: &[Field::SOURCE, BLOCK, AFTER],
    open: run::open,
    runs: &[extras::<run::BlocksRun>],
};
