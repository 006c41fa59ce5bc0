//! Kraft's inequality: lengths claim nodes of a tree and pieces of [0, 1), and McMillan's count.

mod captions;
mod claims;
mod exercise;
mod mcmillan;
mod panels;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};
use fewerbits_coding::kraft::MAX_POWER;

pub(super) static LAB: Lab = Lab {
    key: "kraft",
    title: "Kraft’s inequality",
    chapter: Chapter::Foundations,
    summary: "Choose the lengths of a code’s words, and watch them share out one tree until they fit or overflow.",
    takeaway: "Short words are dear: a binary word of length ℓ spends 1/2^ℓ of a budget of 1. Lengths \
               within the budget have a prefix code, and those beyond it have no uniquely decodable code \
               at all. What is the best way to spend it?",
    examples: &[
        Example { name: "A perfect fit", query: "lengths=a:2,b:3,c:2,d:4,e:2,f:4" },
        Example { name: "Room to spare", query: "lengths=3,4,4,4,4" },
        Example { name: "One word too many", query: "lengths=1,2,3,3,4" },
        Example { name: "First free node", query: "lengths=2,2,2,3,3" },
        Example { name: "Three digits", query: "lengths=1,1,2,2,3,3&radix=3" },
        Example { name: "Unary, without end", query: "lengths=1,2,3,4,5,6,7,8" },
        Example { name: "McMillan’s count", query: "lengths=1,2,2&power=3" },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::new(
            "lengths",
            "Lengths",
            FieldKind::Table("Length"),
            "Give the length of each word, such as 1, 2, 3, 3",
        ),
        Field::RADIX,
        Field::new(
            "power",
            "Power k",
            FieldKind::Integer { least: 1, most: MAX_POWER as u32, default: 3 },
            "McMillan’s count goes up to messages of this many symbols",
        ),
    ],
    open: |reader| Ok(Box::new(run::Kraft::read(reader)?)),
    runs: &[extras::<run::Kraft>],
};
