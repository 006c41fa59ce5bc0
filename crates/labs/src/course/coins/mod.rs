//! Fair coins: binary expansions become atoms, the atoms become Knuth and Yao's tree, and the tree is thrown.

mod captions;
mod charts;
mod expansions;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;
mod tree;

messages!(say, "course/coins/en");

use crate::kit::*;
use model::{Coins, FLIPS, Step};

const EXAMPLES: &[Example] = &[
    example(say::SIXTEENTHS, "source=a:3/8,b:5/16,c:3/16,d:1/8"),
    example(say::DYADIC, "source=1/2,1/4,1/4"),
    example(say::ENDLESS, "source=2/3,1/3"),
    example(say::DIE, "source=1:1/6,2:1/6,3:1/6,4:1/6,5:1/6,6:1/6"),
    example(say::WEATHER, "source=sun:0.6,rain:0.3,snow:0.1"),
    example(say::ALMOST_CERTAIN, "source=no:0.99,yes:0.01"),
];

pub(super) static LAB: Lab =
    Lab::new::<Coins>("coins", Chapter::Consequences, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Coins {
    type Step = Step;

    const FIELDS: &[Field] = &[SOURCE, FLIPS];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        self.view(step).frame(stage)
    }

    fn result(&self) -> Value {
        json!({
            "entropy": self.entropy,
            "expected_flips": self.expected.as_ref().map(fraction),
            "expected_flips_rounded": self.generator.expected_flips_f64(),
            "period": self.cycle.map(|(_, period)| period),
        })
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Building::new(self)))
    }
}
