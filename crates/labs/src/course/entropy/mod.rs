//! Entropy: surprise as a height, probability as a width, and their average as an area.

mod base;
mod captions;
mod exercise;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

const UNIT: Field = Field::new(
    "unit",
    "Unit",
    FieldKind::Choice(&[("digits", "Digits of the radix"), ("nats", "Nats (base e)")]),
    "What information is measured in",
);

pub(super) static LAB: Lab = Lab {
    key: "entropy",
    title: "Entropy",
    chapter: Chapter::Foundations,
    summary: "Drag the probabilities, and watch surprise average out into entropy.",
    takeaway: "A symbol of probability p carries log₂ 1/p bits of information. Entropy is the average of \
               that, and is greatest when all symbols are equally likely. To send the symbols in so few \
               bits, we first need codes that can be read back.",
    examples: &[
        Example { name: "Four kinds of weather", query: "source=sun:1/2,cloud:1/4,rain:1/8,snow:1/8" },
        Example { name: "A biased coin", query: "source=heads:0.8,tails:0.2" },
        Example { name: "Three equal symbols", query: "source=1/3,1/3,1/3" },
        Example { name: "Nearly certain", query: "source=lose:0.99,win:0.01" },
        Example {
            name: "The sum of two dice",
            query: "source=2:1,3:2,4:3,5:4,6:5,7:6,8:5,9:4,10:3,11:2,12:1",
        },
        Example {
            name: "Letters of a sentence",
            query: "text=it+was+the+best+of+times+it+was+the+worst+of+times",
        },
        Example { name: "In trits", query: "source=1/3,1/3,1/9,1/9,1/9&radix=3" },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::SOURCE,
        Field { help: "The base of the logarithm: 2 gives bits", ..Field::RADIX },
        UNIT.in_more(),
        GRIP,
    ],
    open: run::open,
    runs: &[extras::<run::EntropyRun>],
};
