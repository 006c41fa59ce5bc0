//! The wrong code: codewords are made for q, symbols come from p, and the difference costs bits.

mod assumed;
mod captions;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/mismatch/en");

use crate::kit::draw::probability_sliders::GRIP;
use crate::kit::*;
use assumed::ASSUMED;
use model::{Step, WrongCode};

const EXAMPLES: &[Example] = &[
    example(say::ASSUMING_EQUAL, "source=a:1/2,b:1/4,c:1/8,d:1/8"),
    example(say::REVERSED, "source=1/2,1/4,1/8,1/8&assumed=1/8,1/8,1/4,1/2"),
    example(say::NEARLY_RIGHT, "source=0.4,0.3,0.2,0.1&assumed=0.35,0.3,0.2,0.15"),
    example(say::TOO_SURE, "source=heads:0.5,tails:0.5&assumed=heads:0.99,tails:0.01"),
    example(say::RULED_OUT, "source=sun:0.6,rain:0.35,snow:0.05&assumed=sun:0.6,rain:0.4,snow:0"),
    example(say::NEVER_COMES, "source=a:1/2,b:1/2&assumed=a:1/4,b:1/4,c:1/2"),
];

pub(super) static LAB: Lab =
    Lab::new::<WrongCode>("mismatch", Chapter::Consequences, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for WrongCode {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, ASSUMED, GRIP];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (terms, line) = match step {
            Step::Model => (self.size(), None),
            Step::Code => (0, Some(0)),
            Step::Term(_) | Step::OtherTerms(_) => (self.lit(step).end, Some(1)),
            Step::Sum => (self.size(), Some(2)),
            Step::Average => (self.size(), Some(3)),
            Step::Bounds => (self.size(), Some(4)),
        };
        let panels = vec![self.table(self.size(), terms, self.lit(step)), self.figures()];
        Frame::new(self.scene(step, stage), self.caption(step), self.description(step), panels)
            .at_line(&say::ALGORITHM, line)
    }

    fn result(&self) -> Value {
        let (alphabet, words) = (self.alphabet(), (0..self.size()).map(|symbol| self.mismatch.word(symbol)));
        let ruled_out = self.mismatch.ruled_out().into_iter().map(|symbol| alphabet.name(symbol));
        // JSON has no infinity, so an infinite figure is null.
        json!({
            "entropy": self.entropy,
            "code": results::by_symbol(alphabet, words.clone().map(|word| word.map(|digits| spell(digits)))),
            "lengths": results::by_symbol(alphabet, words.map(|word| word.map(Vec::len))),
            "average_length": self.average.as_ref().map(fraction),
            "divergence": self.divergence,
            "cross_entropy": self.cross_entropy(),
            "ruled_out": Value::from_iter(ruled_out),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == ASSUMED.key).then(|| self.assumed_table())
    }

    fn drag(&self, _step: Step, id: &str, value: f64) -> Option<Edit> {
        self.sliders.dragged(ASSUMED, id.parse().ok()?, value, &[])
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(self.alphabet())
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::drill(self)))
    }
}
