//! Shannon's code: round each ideal length up, then read the codewords from the cumulative probabilities.

mod captions;
mod model;
mod moves;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/shannon/en");

use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::*;
use model::{ASSIGN, Shannon};

const EXAMPLES: &[Example] = &[
    example(say::FIVE_SYMBOLS, "source=a:0.25,b:0.25,c:0.2,d:0.15,e:0.15"),
    example(say::NOTHING_TO_ROUND, "source=a:1/8,b:1/2,c:1/8,d:1/4"),
    example(say::RARE, "source=0.999,0.001&assign=first-free"),
    example(say::RARER, "source=0.9999,0.0001"),
    example(say::NOT_FANO, "source=A:15,B:7,C:6,D:6,E:5"),
    example(say::TERNARY, "source=a:0.4,b:0.2,c:0.15,d:0.12,e:0.08,f:0.05&radix=3"),
    example(say::COUNTED, "text=abracadabra"),
];

pub(super) static LAB: Lab =
    Lab::new::<Shannon>("shannon", Chapter::SymbolCodes, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Shannon {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, RADIX, ASSIGN];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (caption, panels) = (self.caption(step), self.panels(step));
        let frame = match step {
            Step::End(ending) => self.comparison.frame(&self.layout, ending, stage, caption, panels),
            _ => Frame::new(picture::draw(self, step, stage), caption, self.description(step), panels),
        };
        let line = step.fact().map(|fact| if fact == Fact::Length { 1 } else { 2 });
        let lines = if self.uses_sums() { &say::FROM_SUMS } else { &say::FROM_FREE_NODES };
        frame.at_line(lines, line.or((step == Step::Sorted).then_some(0)))
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        step.fact().map(|_| self.caption(step))
    }

    fn result(&self) -> Value {
        results::of_code(&self.layout.typed, &self.layout.code)
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.layout.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(self.layout.try_it(self, self.questions(), Self::ask))
    }
}
