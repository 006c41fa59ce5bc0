//! Entropy: surprise as a height, probability as a width, and their average as an area.

mod base;
mod captions;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/entropy/en");

use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::*;
use model::{BASE, Entropy, IN_NATS, Step};

const EXAMPLES: &[Example] = &[
    example(say::WEATHER, "source=sun:1/2,cloud:1/4,rain:1/8,snow:1/8"),
    example(say::BIASED_COIN, "source=heads:0.8,tails:0.2"),
    example(say::THREE_EQUAL, "source=1/3,1/3,1/3"),
    example(say::NEARLY_CERTAIN, "source=lose:0.99,win:0.01"),
    example(say::TWO_DICE, "source=2:1,3:2,4:3,5:4,6:5,7:6,8:5,9:4,10:3,11:2,12:1"),
    example(say::LETTERS, "text=it+was+the+best+of+times+it+was+the+worst+of+times"),
    example(say::IN_TRITS, "source=1/3,1/3,1/9,1/9,1/9&radix=3"),
];

pub(super) static LAB: Lab =
    Lab::new::<Entropy>("entropy", Chapter::Foundations, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Entropy {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, BASE, IN_NATS, GRIP];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (known, line) = match step {
            Step::Surprise(_) | Step::OtherSurprises(_) => (self.lit(step).end, Some(0)),
            Step::SideBySide => (self.size(), Some(1)),
            Step::Levelled => (self.size(), Some(2)),
            Step::Most => (self.size(), Some(3)),
            Step::Overview | Step::Units | Step::Coin => (self.size(), None),
        };
        let panels = vec![self.table(known, self.lit(step)), self.figures()];
        Frame::new(self.scene(step, stage), self.caption(step), self.description(step), panels)
            .at_line(&say::ALGORITHM, line)
    }

    fn result(&self) -> Value {
        let information = results::by_symbol(&self.typed.alphabet, self.surprises.clone());
        json!({ "entropy": self.entropy, "information": information, "maximum": self.most })
    }

    fn drag(&self, _step: Step, id: &str, value: f64) -> Option<Edit> {
        let symbol = if id == picture::COIN { 0 } else { id.parse().ok()? };
        Some(self.sliders.dragged(SOURCE, symbol, value, &self.typed.ruled_out)?.clear("text"))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::drill(self)))
    }
}
