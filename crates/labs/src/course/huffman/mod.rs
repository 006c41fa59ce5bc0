//! Huffman coding: merge the lightest items until one tree is left, then use it.

mod captions;
mod choices;
mod columns;
mod compare;
mod exercise;
mod judging;
mod merging;
mod mistakes;
mod panels;
mod picture;
mod problems;
mod questions;
mod run;
#[cfg(test)]
mod tests;
mod traffic;

use crate::field::{Field, FieldKind};
use crate::lab::{Chapter, Example, Lab, extras};

pub(super) static LAB: Lab = Lab {
    key: "huffman",
    title: "Huffman coding",
    chapter: Chapter::SymbolCodes,
    summary: "Merge the two lightest items, again and again, and an optimal code falls out.",
    takeaway: "No uniquely decodable code for single symbols is shorter on average than Huffman’s. Ties \
               change the words, and even their lengths, but never the average. So if your code differs \
               from the book’s, how can you tell whether it is right?",
    examples: &[
        Example { name: "Six symbols", query: "source=a:0.25,+b:0.2,+c:0.15,+d:0.15,+e:0.15,+f:0.1" },
        Example { name: "Cover and Thomas", query: "source=a:0.25,+b:0.25,+c:0.2,+d:0.15,+e:0.15" },
        Example {
            name: "Ties: three shapes, one average",
            query: "source=a:0.4,+b:0.2,+c:0.2,+d:0.1,+e:0.1",
        },
        Example {
            name: "Ternary, with a dummy",
            query: "source=a:0.25,+b:0.25,+c:0.2,+d:0.1,+e:0.1,+f:0.1&radix=3",
        },
        Example {
            name: "Powers of a half: nothing wasted",
            query: "source=a:1/2,+b:1/4,+c:1/8,+d:1/8&zero=earliest",
        },
        Example { name: "Counted from a text", query: "text=abracadabra" },
        Example {
            name: "Fibonacci: the deepest tree",
            query: "source=a:13,+b:8,+c:5,+d:3,+e:2,+f:1,+g:1&ties=low",
        },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::SOURCE,
        Field::RADIX,
        Field::new(
            "ties",
            "Ties",
            FieldKind::Choice(&[("high", "Merged goes high"), ("low", "Merged goes low")]),
            "Where a merged node goes among items of the same weight",
        ),
        Field::new(
            "zero",
            "Digit 0",
            FieldKind::Choice(&[
                ("upper", "Upper item"),
                ("lower", "Lower item"),
                ("earliest", "Earliest symbol"),
            ]),
            "Which of the merged items takes the digit 0",
        )
        .in_more(),
        Field::new("message", "Message", FieldKind::Text, "Symbols to encode, such as badcafe").in_more(),
        Field::new("decode", "Digits to decode", FieldKind::Text, "Digits of your own, such as 0110100")
            .in_more(),
        Field::new(
            "view",
            "View",
            FieldKind::Choice(&[
                ("both", "Forest and columns"),
                ("forest", "Forest"),
                ("columns", "Columns"),
            ]),
            "How the merges are drawn",
        )
        .in_more(),
        Field::state("merges", "your choices between tied items", &["source", "radix", "ties"]),
        Field::state("flip", "your flipped branches", &["source", "radix", "ties"]),
        Field::state("send", "", &[]),
    ],
    open: run::open,
    runs: &[extras::<run::Huffman>],
};
