//! Shannon–Fano–Elias coding: a word is the first bits of the midpoint of its symbol's step.

mod captions;
mod exercise;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::field::Field;
use crate::kit::legacy::{Chapter, Example, Lab, extras};

pub(super) static LAB: Lab = Lab {
    key: "sfe",
    title: "Shannon–Fano–Elias coding",
    chapter: Chapter::SymbolCodes,
    summary: "Name each step of the cumulative staircase by the first bits of its midpoint.",
    takeaway: "One extra bit keeps each word’s cell inside its own step, so no sorting and no tree are \
               needed. Arithmetic coding will pay that bit once for a whole message. But every code so far \
               trusts its probabilities: what if they are wrong?",
    examples: &[
        Example { name: "Five symbols", query: "source=a:0.25,b:0.25,c:0.2,d:0.15,e:0.15" },
        Example { name: "Powers of a half", query: "source=0.25,0.5,0.125,0.125" },
        Example { name: "The extra bit is needed", query: "source=a:0.2,b:0.5,c:0.3" },
        Example { name: "Endless expansions", query: "source=a:1/3,b:1/3,c:1/3" },
        Example { name: "A narrow step", query: "source=a:0.6,b:0.001,c:0.399" },
        Example { name: "Letters of a word", query: "text=mississippi" },
    ],
    skills: &[problems::WORD, problems::DECODE],
    fields: &[Field::SOURCE],
    open: run::open,
    runs: &[extras::<run::Staircase>],
};
