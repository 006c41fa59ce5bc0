//! Kraft's inequality: lengths take nodes of a tree and pieces of [0, 1), and McMillan's count.

mod captions;
mod mcmillan;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/kraft/en");

use crate::kit::*;
use model::{Kraft, LENGTHS, POWER, Step};

const EXAMPLES: &[Example] = &[
    example(say::PERFECT_FIT, "lengths=a:2,b:3,c:2,d:4,e:2,f:4"),
    example(say::ROOM_TO_SPARE, "lengths=3,4,4,4,4"),
    example(say::TOO_MANY, "lengths=1,2,3,3,4"),
    example(say::FIRST_FREE, "lengths=2,2,2,3,3"),
    example(say::THREE_DIGITS, "lengths=1,1,2,2,3,3&radix=3"),
    example(say::UNARY, "lengths=1,2,3,4,5,6,7,8"),
    example(say::COUNTED, "lengths=1,2,2&power=3"),
];

pub(super) static LAB: Lab =
    Lab::new::<Kraft>("kraft", Chapter::Foundations, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Kraft {
    type Step = Step;

    const FIELDS: &[Field] = fields![LENGTHS, RADIX, POWER];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (scene, description) = match step {
            Step::Extension(k) | Step::Limit(k) => self.charts(k, step == Step::Limit(k), stage),
            Step::Endless => (self.endless_scene(stage), say::an_endless_tree()),
            _ => self.assigned(step).picture(stage),
        };
        let (panels, (lines, line)) = (self.panels(step, panels::MOST_ROWS), self.algorithm(step));
        Frame::new(scene, self.caption(step), description, panels).at_line(lines, line)
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(self.caption(step))
    }

    fn tables(&self, step: Step) -> Vec<Table> {
        Frame { panels: self.panels(step, usize::MAX), ..Frame::default() }.into_tables()
    }

    fn result(&self) -> Value {
        let exact = |count: u128| u64::try_from(count).map_or_else(|_| count.to_string().into(), Value::from);
        let counts = self.tallies(self.counts.len()).into_iter();
        json!({
            "kraft_sum": fraction(&self.sum),
            "code": self.code_of(&self.words).map(|code| results::words(&self.alphabet, &code)),
            "lengths": results::by_symbol(&self.alphabet, self.lengths.iter().copied()),
            "counts": Value::Object(counts.map(|tally| (tally.length.to_string(), exact(tally.messages))).collect()),
        })
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Building::new(self)))
    }
}
