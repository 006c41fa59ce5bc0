//! Kinds of code: any code's tree and class, the Sardinas–Patterson test, and decoding with delay.

mod bricks;
mod captions;
mod classes;
mod code_tree;
mod decoding;
mod delays;
mod exercise;
mod finds;
mod panels;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

pub(super) static LAB: Lab = Lab {
    key: "codes",
    title: "Kinds of code",
    chapter: Chapter::Foundations,
    summary: "Type any code and find out whether its messages can be read back, and how soon.",
    takeaway: "Different words are not enough: different messages must have different digits. A prefix \
               code ensures that, and lets each symbol be read as soon as its word ends. How short can its \
               words be?",
    examples: &[
        Example { name: "Meets Kraft, yet ambiguous", query: "code=a:0,b:01,c:110,d:111" },
        Example {
            name: "Prefix-free, with an unused leaf",
            query: "code=Alice:00,Bob:11,Carol:10&source=Alice:1/4,Bob:1/2,Carol:1/4",
        },
        Example { name: "Decodable, after a delay", query: "code=a:10,b:00,c:11,d:110&decode=11000010" },
        Example { name: "A suffix code", query: "code=1:0,2:01,3:011,4:111&decode=0011011110" },
        Example { name: "Three readings of 010", query: "code=a:0,b:010,c:01,d:10&decode=010" },
        Example { name: "Two names, one number", query: "code=Alice:0011,Bob:0011,Carol:1100" },
        Example {
            name: "Morse without its gaps",
            query: "code=E:0,T:1,I:00,A:01,N:10,M:11,S:000,U:001,R:010,W:011,D:100,K:101,G:110,O:111,H:0000,\
                    V:0001,F:0010,L:0100,P:0110,J:0111,B:1000,X:1001,C:1010,Y:1011,Z:1100,Q:1101&decode=000111000",
        },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::new(
            "code",
            "Code",
            FieldKind::Table("Word"),
            "Give symbols and their words, such as a:0, b:10, c:11",
        ),
        Field::new("decode", "Decode", FieldKind::Text, "Digits to read with this code"),
        Field::RADIX.in_more(),
        Field::SOURCE.in_more(),
    ],
    open: |reader| Ok(Box::new(run::Codes::read(reader)?)),
    runs: &[extras::<run::Codes>],
};
