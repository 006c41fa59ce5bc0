//! Tunstall coding: grow a dictionary of nearly equally likely phrases, and send each as a fixed-length word.

mod book;
mod captions;
mod exercise;
mod picture;
mod problems;
mod rates;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

/// Words of this many bits name 4,096 phrases.
const MOST_BITS: u32 = 12;

pub(super) static LAB: Lab = Lab {
    key: "tunstall",
    title: "Tunstall coding",
    chapter: Chapter::BeyondOneSymbol,
    summary: "Turn Huffman round: give words of one length to phrases that grow until they are about \
              equally likely.",
    takeaway: "Splitting the likeliest phrase makes phrases as long as they can be on average, and a wrong \
               bit spoils only one of them. With longer words the rate tends to the entropy, but the \
               dictionary grows fast. Can we do without words altogether?",
    examples: &[
        Example { name: "Two symbols, eight words", query: "source=a:0.7,+b:0.3" },
        Example { name: "Four words", query: "source=a:0.7,+b:0.3&bits=2" },
        Example { name: "Three symbols, one word spare", query: "source=A:0.6,+B:0.3,+C:0.1" },
        Example { name: "Long runs: under a bit per symbol", query: "source=a:0.9,+b:0.1&bits=3" },
        Example { name: "A tail inside a phrase", query: "source=a:0.7,+b:0.3&bits=2&message=abaaabaa" },
        Example { name: "Ties", query: "source=a:1/2,+b:1/4,+c:1/4&bits=4" },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::SOURCE,
        Field::new("message", "Message", FieldKind::Text, "Symbols to cut into phrases, such as abaaab"),
        Field::new(
            "bits",
            "Bits per word",
            FieldKind::Integer { least: 1, most: MOST_BITS, default: 3 },
            "The length of every word, which limits the number of phrases",
        ),
        Field::state("splits", "your choices between tied leaves", &["source", "bits"]),
    ],
    open: run::open,
    runs: &[extras::<run::Tunstall>],
};
