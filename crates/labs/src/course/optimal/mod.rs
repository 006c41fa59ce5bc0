//! Check my code: the verdict on any code for a source, and the proof's way from it to an optimal one.

mod captions;
mod exercise;
mod panels;
mod picture;
mod problems;
mod run;
mod shape;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

pub(super) static LAB: Lab = Lab {
    key: "optimal",
    title: "Check my code",
    chapter: Chapter::SymbolCodes,
    summary: "Paste any code: is it optimal, could Huffman have made it, and what would make it shorter?",
    takeaway: "Trimming, swapping and making siblings turn any prefix code into a Huffman code without \
               ever lengthening it. That is why Huffman’s is optimal, though other codes can be too. A \
               simpler code will show how near the entropy it must come.",
    examples: &[
        Example {
            name: "A fixed-length code, improved",
            query: "source=a:0.1,+b:0.4,+c:0.05,+d:0.25,+e:0.2",
        },
        Example {
            name: "A short word misplaced",
            query: "source=Alice:1/4,+Bob:1/2,+Carol:1/4&code=Alice:0,+Bob:11,+Carol:10",
        },
        Example {
            name: "Not the book’s words, but right",
            query: "source=a:0.4,+b:0.2,+c:0.2,+d:0.1,+e:0.1&code=a:1,+b:011,+c:010,+d:001,+e:000",
        },
        Example {
            name: "Optimal, yet not Huffman’s",
            query: "source=a:0.25,+b:0.25,+c:0.2,+d:0.15,+e:0.15&code=a:00,+b:01,+c:10,+d:110,+e:111",
        },
        Example {
            name: "Fano’s code falls short",
            query: "source=a:0.35,+b:0.17,+c:0.17,+d:0.16,+e:0.15&code=a:00,+b:01,+c:10,+d:110,+e:111",
        },
        Example {
            name: "Ternary, dummy forgotten",
            query: "source=a:0.5,+b:0.2,+c:0.2,+d:0.1&code=a:0,+b:10,+c:11,+d:12",
        },
        Example {
            name: "Words written backwards",
            query: "source=a:0.5,+b:0.2,+c:0.2,+d:0.1&code=a:0,+b:01,+c:011,+d:111",
        },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::SOURCE,
        Field::new(
            "code",
            "Code",
            FieldKind::Table("Word"),
            "A word for each symbol, such as a:0, b:10, c:11",
        ),
    ],
    open: run::open,
    runs: &[extras::<run::Check>],
};
