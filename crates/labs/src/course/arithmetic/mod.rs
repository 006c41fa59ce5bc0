//! Arithmetic coding: narrow [0, 1) by each symbol in turn, and send one number from what is left.

mod captions;
mod coder;
mod cost;
mod edges;
mod exercise;
mod floats;
mod input;
mod judge;
mod layout;
mod memory;
mod numerals;
mod panels;
mod picture;
mod pins;
mod problems;
mod rate;
mod ruler;
mod run;
mod stack;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};
use crate::kit::parts::markov::AFTER;

/// In the order of `Output::ALL`.
const OUTPUTS: &[(&str, &str)] = &[
    ("decimal", "Shortest decimal"),
    ("binary", "Shortest binary"),
    ("midpoint", "Truncated midpoint"),
    ("dyadic", "Whole binary cell"),
];

pub(super) static LAB: Lab = Lab {
    key: "arithmetic",
    title: "Arithmetic coding",
    chapter: Chapter::BeyondOneSymbol,
    summary: "Zoom in on [0, 1) once for each symbol, and send the whole message as one number.",
    takeaway: "A message’s interval is as wide as its probability, so naming it costs less than two bits \
               more than its information: two bits for the whole message, with any model. But the exact \
               numbers grow without limit, and a computer’s registers do not.",
    examples: &[
        Example { name: "Two symbols", query: "source=a:1/4,+b:3/4" },
        Example {
            name: "Six symbols, sent in binary",
            query: "source=a:1/4,+b:3/4&message=abbbab&output=binary",
        },
        Example { name: "Decode a number", query: "source=a:0.5,+b:0.3,+c:0.2&decode=0.372&length=4" },
        Example {
            name: "Straddling one half",
            query: "source=a:1/3,+b:1/3,+c:1/3&message=bbbbbbbb&output=dyadic",
        },
        Example {
            name: "Counts that learn",
            query: "source=a:1,+b:1,+c:1&message=aabaaacaaaab&model=adaptive&output=binary",
        },
        Example {
            name: "A Markov source",
            query: "source=a:2/3,+b:1/3&model=markov&after.a=a:0.9,+b:0.1&after.b=a:0.2,+b:0.8\
                    &message=aaaaaabbbbaaaa",
        },
        Example {
            name: "Where floats fail",
            query: "source=a:0.3,+b:0.6,+c:0.1&message=cabcabcabcabcabcabcabcabcabcabcabcab&view=floats",
        },
    ],
    skills: problems::SKILLS,
    fields: &[
        Field::SOURCE,
        Field::new("message", "Message", FieldKind::Text, "Symbols to encode, such as abba"),
        Field::new(
            "output",
            "Output",
            FieldKind::Choice(OUTPUTS),
            "Which number of the last interval is sent",
        ),
        Field::new(
            "model",
            "Model",
            FieldKind::Choice(&[("static", "Static"), ("adaptive", "Adaptive"), ("markov", "Markov")]),
            "Whether the split stays the same, follows the counts so far, or depends on the symbol before",
        ),
        AFTER.only_with("model", "markov"),
        Field::new(
            "decode",
            "Number to decode",
            FieldKind::Text,
            "In the output’s radix, such as 0.25 or 25",
        )
        .in_more(),
        Field::new("length", "Symbols to decode", FieldKind::Text, "When the decoder stops, such as 4")
            .in_more(),
        Field::new(
            "view",
            "Numbers",
            FieldKind::Choice(&[("exact", "Exact"), ("floats", "64-bit floats")]),
            "Exact arithmetic, or the same message in floats",
        )
        .in_more(),
        Field::state("point", "the point that you moved", &["source", "message", "output", "decode"]),
        Field::state(
            "send",
            "the number that you chose to send",
            &["source", "message", "output", "model", AFTER.key],
        ),
    ],
    open: input::open,
    runs: &[extras::<run::ArithmeticRun>, extras::<floats::FloatView>],
};
