//! Fano's code: cut the sorted list as evenly as possible, again and again.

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
    key: "fano",
    title: "Fano coding",
    chapter: Chapter::SymbolCodes,
    summary: "Cut the sorted list into two parts of nearly equal weight, then cut the parts.",
    takeaway: "An even cut makes its bit worth a whole bit, so Fano’s code comes close to the entropy. But \
               the best cut now can force poor cuts later, which is why Huffman works from the leaves up. \
               Both need a sorted list: can a code do without one?",
    examples: &[
        Example { name: "Six symbols", query: "source=a:0.25,b:0.2,c:0.15,d:0.15,e:0.15,f:0.1" },
        Example { name: "Perfect halves", query: "source=a:1/8,b:1/2,c:1/16,d:1/4,e:1/16" },
        Example { name: "Huffman does better", query: "source=A:15,B:7,C:6,D:6,E:5" },
        Example { name: "A tie that changes the cost", query: "source=a:6,b:3,c:2,d:2,e:2" },
        Example { name: "One heavy symbol", query: "source=a:0.9,b:0.05,c:0.03,d:0.02" },
        Example { name: "Letters of a phrase", query: "text=divide+and+conquer" },
    ],
    skills: &[problems::BUILD, problems::COST],
    fields: &[Field::SOURCE, Field::state(run::LATER, "your choices between tied cuts", &["source"])],
    open: run::open,
    runs: &[extras::<run::Watch>],
};
