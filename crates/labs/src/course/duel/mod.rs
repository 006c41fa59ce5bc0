//! A duel with Shannon's code: who has the shorter word, how often, and by how much at most.

mod arena;
mod budget;
mod captions;
mod charts;
mod contest;
mod exercise;
mod panels;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

pub(super) static LAB: Lab = Lab {
    key: "duel",
    title: "A duel with Shannon’s code",
    chapter: Chapter::Consequences,
    summary: "Send in a code of your own. A symbol is drawn, and the shorter word wins.",
    takeaway: "A rival can beat Shannon’s code on some symbols, but seldom by much: it saves c bits or \
               more with a chance of at most 2¹⁻ᶜ. On a dyadic source it never wins more often than it \
               loses. The next game does not look like coding at all.",
    examples: &[
        Example {
            name: "Against a fixed-length code",
            query: "source=a:0.2,b:0.3,c:0.08,d:0.25,e:0.05,f:0.12",
        },
        Example { name: "A dyadic source", query: "source=1/2,1/4,1/8,1/8&code=00,01,10,11" },
        Example { name: "All on a long shot", query: "source=1/2,1/4,1/8,1/16,1/16&code=10,110,1110,1111,0" },
        Example { name: "Close to the bound", query: "source=0.58,0.24,0.12,0.06&code=111,0,10,110" },
        Example { name: "Huffman loses a round", query: "source=1/3,1/3,1/4,1/12&code=0,10,110,111" },
        Example { name: "More wins, yet more bits", query: "source=0.45,0.3,0.25&code=0,10,11000" },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::SOURCE,
        Field::new(
            "code",
            "Rival",
            FieldKind::Table("Word"),
            "A binary word for each symbol, such as a:0, b:10, c:11. If it is empty, all words have one length",
        ),
    ],
    open: run::open,
    runs: &[extras::<run::DuelRun>],
};
