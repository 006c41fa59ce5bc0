//! Shannon's code: round each ideal length up, then read the words off the cumulative probabilities.

mod captions;
mod exercise;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

const ASSIGN: Field = Field::new(
    "assign",
    "Words",
    FieldKind::Choice(&[("cumulative", "From cumulative sums"), ("first-free", "First free node")]),
    "How the words are chosen once their lengths are known",
);

pub(super) static LAB: Lab = Lab {
    key: "shannon",
    title: "Shannon coding",
    chapter: Chapter::SymbolCodes,
    summary: "Round every ideal length up, and read the words off the running total.",
    takeaway: "Lengths of ⌈log 1/p⌉ always fit a prefix code, and average less than one digit above the \
               entropy. That proves the bound, though the code is seldom optimal. Fano came at the same \
               goal by cutting instead of rounding.",
    examples: &[
        Example { name: "Five symbols", query: "source=a:0.25,b:0.25,c:0.2,d:0.15,e:0.15" },
        Example { name: "Nothing to round", query: "source=a:1/8,b:1/2,c:1/8,d:1/4" },
        Example { name: "Ten bits for a rare symbol", query: "source=0.999,0.001&assign=first-free" },
        Example { name: "Fourteen bits for a rarer one", query: "source=0.9999,0.0001" },
        Example { name: "Shannon is not Fano", query: "source=A:15,B:7,C:6,D:6,E:5" },
        Example { name: "Three digits", query: "source=a:0.4,b:0.2,c:0.15,d:0.12,e:0.08,f:0.05&radix=3" },
        Example { name: "Letters of a word", query: "text=abracadabra" },
    ],
    skills: &[problems::LENGTHS, problems::WORDS],
    fields: &[Field::SOURCE, Field::RADIX, ASSIGN],
    open: run::open,
    runs: &[extras::<run::Shannon>],
};
