//! Fano's code: cut the sorted list as evenly as possible, again and again.

mod captions;
mod model;
mod moves;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/fano/en");

use crate::kit::*;
use model::{FanoRun, LATER, Step};

const EXAMPLES: &[Example] = &[
    example(say::SIX_SYMBOLS, "source=a:0.25,b:0.2,c:0.15,d:0.15,e:0.15,f:0.1"),
    example(say::PERFECT_HALVES, "source=a:1/8,b:1/2,c:1/16,d:1/4,e:1/16"),
    example(say::NOT_OPTIMAL, "source=A:15,B:7,C:6,D:6,E:5"),
    example(say::COSTLY_TIE, "source=a:6,b:3,c:2,d:2,e:2"),
    example(say::ONE_HEAVY, "source=a:0.9,b:0.05,c:0.03,d:0.02"),
    example(say::COUNTED, "text=divide+and+conquer"),
];

pub(super) static LAB: Lab =
    Lab::new::<FanoRun>("fano", Chapter::SymbolCodes, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for FanoRun {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, LATER];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let cuts = &self.cuts;
        let Step::End(ending) = step else { return cuts.frame(step, stage) };
        let frame = self.comparison.frame(&cuts.layout, ending, stage, cuts.caption(step), cuts.panels(step));
        frame.at_line(&say::ALGORITHM, None)
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        self.cuts.current(step).map(|_| self.cuts.caption(step))
    }

    fn result(&self) -> Value {
        results::of_code(&self.cuts.layout.typed, &self.cuts.layout.code)
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.cuts.layout.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Cutting::new(&self.cuts.layout.typed, &[], 0)))
    }
}
