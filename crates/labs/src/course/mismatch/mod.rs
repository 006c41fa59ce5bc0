//! The wrong code: words are made for q, symbols come from p, and the difference is paid in bits.

mod captions;
mod exercise;
mod model;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;

use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::field::{Field, FieldKind};
use crate::kit::legacy::{Chapter, Example, Lab, extras};

const ASSUMED: Field = Field::new(
    "assumed",
    "Assumed",
    FieldKind::Table("Weight"),
    "The weights that the code is made for, such as a:1/4, b:3/4. If it is empty, they are equal",
);

pub(super) static LAB: Lab = Lab {
    key: "mismatch",
    title: "The wrong code",
    chapter: Chapter::Consequences,
    summary: "Make a code for the wrong probabilities, and see what it costs.",
    takeaway: "A code made for q and used on p costs about D(p‖q) extra bits per symbol. That is never \
               negative, and is 0 only if q is p. So the right code wins on average, but can a rival beat \
               it symbol by symbol?",
    examples: &[
        Example { name: "Assuming equal odds", query: "source=a:1/2,b:1/4,c:1/8,d:1/8" },
        Example { name: "Back to front", query: "source=1/2,1/4,1/8,1/8&assumed=1/8,1/8,1/4,1/2" },
        Example { name: "Nearly right", query: "source=0.4,0.3,0.2,0.1&assumed=0.35,0.3,0.2,0.15" },
        Example {
            name: "Too sure of itself",
            query: "source=heads:0.5,tails:0.5&assumed=heads:0.99,tails:0.01",
        },
        Example {
            name: "A symbol ruled out",
            query: "source=sun:0.6,rain:0.35,snow:0.05&assumed=sun:0.6,rain:0.4,snow:0",
        },
        Example { name: "A symbol that never comes", query: "source=a:1/2,b:1/2&assumed=a:1/4,b:1/4,c:1/2" },
    ],
    skills: problems::SKILLS,
    fields: &[Field::SOURCE, ASSUMED, GRIP],
    open: run::open,
    runs: &[extras::<run::MismatchRun>],
};
