//! Twenty questions: the best plan grows question by question, and then the reader plays both roles.

mod captions;
mod cards;
mod exercise;
mod game;
mod panels;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;
mod wall;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

const ASK: Field = Field::new(
    "ask",
    "Questions",
    FieldKind::Choice(&[
        ("free", "Any yes/no question"),
        ("slice", "Is X > a? As typed"),
        ("sorted", "Is X > a? Likeliest first"),
    ]),
    "Which questions may be asked",
);

/// What decides the questions that can be asked.
const GAME: &[&str] = &["source", ASK.key];

pub(super) static LAB: Lab = Lab {
    key: "questions",
    title: "Twenty questions",
    chapter: Chapter::Consequences,
    summary: "Find a hidden symbol with as few yes/no questions as you can, or hide one yourself.",
    takeaway: "A plan of questions is a prefix code. So no plan averages fewer questions than the entropy, \
               and Huffman’s tree is the best plan there is. What if a coin gave the answers?",
    examples: &[
        Example { name: "Five objects", query: "source=a:0.25,b:0.25,c:0.2,d:0.15,e:0.15" },
        Example {
            name: "Guess my pet",
            query: "source=dog:35,cat:28,fish:14,bird:9,rabbit:7,mouse:4,snake:3",
        },
        Example { name: "Every answer a full bit", query: "source=a:1/2,b:1/4,c:1/8,d:1/16,e:1/16" },
        Example { name: "The most even split loses", query: "source=a:0.36,b:0.18,c:0.17,d:0.15,e:0.14" },
        Example {
            name: "Two dice, by slices",
            query: "source=2:1,3:2,4:3,5:4,6:5,7:6,8:5,9:4,10:3,11:2,12:1&ask=slice",
        },
        Example { name: "A favourite in the middle", query: "source=1:0.05,2:0.9,3:0.05&ask=slice" },
    ],
    skills: &problems::SKILLS,
    fields: &[
        Field::SOURCE,
        ASK,
        Field::state("answers", "your answers", GAME),
        Field::state("asked", "your questions", GAME),
        Field::state("picked", "the cards that you picked", GAME),
    ],
    open: run::open,
    runs: &[extras::<run::Questions>],
};
