//! The comma code: each symbol's codeword is one bit longer than the last, and one digit ends them all.

mod model;
mod picture;
mod problems;

messages!(say, "checks/comma/en");

use crate::kit::*;
use model::{COMMA, Comma, Step};

const EXAMPLES: &[Example] = &[example(say::FOUR_SYMBOLS, "source=a:0.2,+b:0.5,+c:0.1,+d:0.2")];

pub(super) static LAB: Lab =
    Lab::new::<Comma>("comma", Chapter::SymbolCodes, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Comma {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, COMMA];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let lit = if let Step::Give(symbol) = step { Some(symbol) } else { None };
        let (scene, caption) = (picture::scene(self, lit, stage), picture::caption(self, step));
        Frame::new(scene, caption, say::a_tree(), vec![picture::table(self, step)])
    }

    fn result(&self) -> Value {
        results::of_code(&self.typed, &self.code)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(problems::drill(self)))
    }
}
