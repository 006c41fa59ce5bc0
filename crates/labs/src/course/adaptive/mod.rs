//! Adaptive Huffman coding: a sender and a receiver learn the same tree from the message as it passes.

mod captions;
mod channel;
mod cost;
mod exercise;
mod names;
mod panels;
mod picture;
mod problems;
mod run;
mod stream;
#[cfg(test)]
mod tests;
mod timeline;
mod trees;
mod view;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

pub(super) static LAB: Lab = Lab {
    key: "adaptive",
    title: "Adaptive Huffman coding",
    chapter: Chapter::BeyondOneSymbol,
    summary: "Watch sender and receiver start knowing nothing, and grow the same tree from the message \
              itself.",
    takeaway: "If both ends make the same update after each symbol, no table need be sent and one pass is \
               enough. The price is that a single wrong bit can ruin everything after it. Words that all \
               have one length would contain the damage.",
    examples: &[
        Example { name: "Rebuild after every symbol", query: "message=aaabbbc" },
        Example { name: "FGK: Sayood’s aardvark", query: "message=aardvark&method=fgk&literal=letters" },
        Example { name: "Vitter: slides keep the tree low", query: "message=abbcabdd&method=vitter" },
        Example { name: "One bit flipped", query: "message=abracadabra&method=fgk&literal=letters&flip=20" },
        Example {
            name: "Decode some bits",
            query: "decode=00001+000000+0001101+11+101+0&method=fgk&literal=letters",
        },
        Example {
            name: "A source that changes",
            query: "message=aaaaaaaaaaaaaaaabbbbbbbbbbbbccccccccdddddddd&method=vitter&view=cost",
        },
        Example { name: "Beyond ASCII", query: "message=a%C3%B1%E2%82%ACa" },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::new("message", "Message", FieldKind::Text, "Type any text, such as abracadabra"),
        Field::new(
            "decode",
            "Bits to decode",
            FieldKind::Text,
            "Bits for the receiver alone, such as 01100001 0",
        ),
        Field::new(
            "method",
            "Method",
            FieldKind::Choice(&[("rebuild", "Rebuild"), ("fgk", "FGK"), ("vitter", "Vitter")]),
            "How the tree is brought up to date after each symbol",
        ),
        Field::new(
            "view",
            "View",
            FieldKind::Choice(&[("trees", "Trees"), ("cost", "Running cost")]),
            "What to watch while the message is sent",
        ),
        Field::new(
            "literal",
            "New symbols",
            FieldKind::Choice(&[("utf8", "UTF-8 bytes"), ("letters", "a to z in 4 or 5 bits")]),
            "How a symbol is spelled the first time that it is sent",
        )
        .in_more(),
        Field::state("flip", "the bit that you flipped", &["message", "decode", "method", "literal"]),
    ],
    open: run::open,
    runs: &[extras::<run::Adaptive>],
};
