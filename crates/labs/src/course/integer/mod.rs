//! Arithmetic coding in registers: encode, count the loss against exact coding, and decode.

mod bars;
mod captions;
mod exercise;
mod loss;
mod panels;
mod picture;
mod problems;
mod run;
mod setup;
#[cfg(test)]
mod tests;

use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};
use crate::kit::limits::STEPPED_MESSAGE;
use fewerbits_coding::integer::{NARROWEST, WIDEST};

const FIELDS: &[Field] = &[
    Field::SOURCE,
    Field::new("message", "Message", FieldKind::Text, "The symbols to encode"),
    Field::new(
        "bits",
        "Register bits",
        FieldKind::Integer { least: NARROWEST, most: WIDEST, default: 8 },
        "How wide low and high are",
    ),
    Field::new(
        "ending",
        "Ending",
        FieldKind::Choice(&[("two-bit", "Two bits"), ("register", "All of low")]),
        "How the last interval is named",
    ),
    Field::new("decode", "Bits to decode", FieldKind::Text, "0s and 1s for the decoder").in_more(),
    Field::new(
        "length",
        "Symbols to decode",
        FieldKind::Integer { least: 1, most: STEPPED_MESSAGE as u32, default: 6 },
        "The bits do not say where the message stops",
    )
    .in_more(),
];

pub(super) static LAB: Lab = Lab {
    key: "integer",
    title: "Integer arithmetic coding",
    chapter: Chapter::BeyondOneSymbol,
    summary: "Fit an arithmetic coder into two small registers, sending each bit as soon as it is certain.",
    takeaway: "Doubling the interval whenever it fits in a half keeps it wide, so small registers can code \
               a message of any length, at almost no loss. That makes a coder fit for real files.",
    examples: &[
        Example { name: "All three cases", query: "source=a:3,b:5,c:2" },
        Example { name: "Pending bits", query: "source=a:1,b:1,c:1&message=bbbc&bits=8" },
        Example {
            name: "Sayood’s eight-bit registers",
            query: "source=0:40,1:1,2:9&message=0210&bits=8&ending=register",
        },
        Example { name: "Only four bits", query: "source=a:1,b:2&message=babbabbbab&bits=4" },
        Example { name: "Sixteen bits of text", query: "text=abracadabra&message=abracadabra&bits=16" },
        Example {
            name: "Decode some bits",
            query: "source=0:40,1:1,2:9&decode=1100010010000000&length=4&bits=8",
        },
    ],
    skills: &problems::SKILLS,
    fields: FIELDS,
    open: run::open,
    runs: &[extras::<run::Integer>],
};
