//! Shannon–Fano–Elias coding: a codeword is the first bits of the midpoint of its symbol's step.

mod captions;
mod model;
mod moves;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/sfe/en");

use crate::kit::parts::unit_interval::Layout;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::*;
use model::Staircase;

const EXAMPLES: &[Example] = &[
    example(say::FIVE_SYMBOLS, "source=a:0.25,b:0.25,c:0.2,d:0.15,e:0.15"),
    example(say::DYADIC, "source=0.25,0.5,0.125,0.125"),
    example(say::EXTRA_BIT, "source=a:0.2,b:0.5,c:0.3"),
    example(say::ENDLESS, "source=a:1/3,b:1/3,c:1/3"),
    example(say::NARROW_STEP, "source=a:0.6,b:0.001,c:0.399"),
    example(say::COUNTED, "text=mississippi"),
];

pub(super) static LAB: Lab =
    Lab::new::<Staircase>("sfe", Chapter::SymbolCodes, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Staircase {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (layout, caption) = (&self.layout, self.caption(step));
        let table = layout.table(step, say::midpoint(), Fact::Point, Layout::show_point);
        let panels = vec![table, layout.figures(step.is_finished(), None)];
        let frame = match step {
            Step::End(ending) => self.comparison.frame(layout, ending, stage, caption, panels),
            _ => Frame::new(picture::draw(self, step, stage), caption, self.description(step), panels),
        };
        let line = step.fact().map(|fact| fact as usize + 1);
        frame.at_line(&say::ALGORITHM, line.or((step == Step::Typed).then_some(0)))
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
