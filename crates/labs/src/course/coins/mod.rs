//! Fair coins: binary expansions become atoms, the atoms become Knuth and Yao's tree, and the tree is thrown.

mod captions;
mod charts;
mod exercise;
mod mint;
mod panels;
mod picture;
mod problems;
mod run;
#[cfg(test)]
mod tests;
mod tree;

use crate::kit::field::Field;
use crate::kit::legacy::{Chapter, Example, Lab, extras};

pub(super) static LAB: Lab = Lab {
    key: "coins",
    title: "Fair coins",
    chapter: Chapter::Consequences,
    summary: "Run a code backwards: turn flips of a fair coin into any distribution, exactly.",
    takeaway: "Entropy is also the price of randomness. Drawing a symbol takes at least H flips of a fair \
               coin on average, and Knuth and Yao’s tree takes fewer than H + 2. For coins and codes \
               alike, the excess shrinks if symbols are taken several at a time.",
    examples: &[
        Example { name: "Sixteenths", query: "source=a:3/8,b:5/16,c:3/16,d:1/8" },
        Example { name: "A dyadic source", query: "source=1/2,1/4,1/4" },
        Example { name: "An endless tree", query: "source=2/3,1/3" },
        Example { name: "A die from a coin", query: "source=1:1/6,2:1/6,3:1/6,4:1/6,5:1/6,6:1/6" },
        Example { name: "Tomorrow’s weather", query: "source=sun:0.6,rain:0.3,snow:0.1" },
        Example { name: "Almost certain", query: "source=no:0.99,yes:0.01" },
    ],
    skills: &problems::SKILLS,
    fields: &[Field::SOURCE, Field::state("flips", "", &[])],
    open: run::open,
    runs: &[extras::<run::Coins>],
};
