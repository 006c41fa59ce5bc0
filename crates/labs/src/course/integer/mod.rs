//! Arithmetic coding in registers: encode, count the loss against exact coding, and decode.

mod bars;
mod captions;
mod loss;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
mod setup;
#[cfg(test)]
mod tests;

messages!(say, "course/integer/en");

use crate::kit::*;
use model::{Integer, Step};
use setup::*;

const EXAMPLES: &[Example] = &[
    example(say::THREE_CASES, "source=a:3,b:5,c:2"),
    example(say::PENDING_BITS, "source=a:1,b:1,c:1&message=bbbc&bits=8"),
    example(say::SAYOOD, "source=0:40,1:1,2:9&message=0210&bits=8&ending=register"),
    example(say::FOUR_BITS, "source=a:1,b:2&message=babbabbbab&bits=4"),
    example(say::SIXTEEN_BITS, "text=abracadabra&message=abracadabra&bits=16"),
    example(say::SOME_BITS, "source=0:40,1:1,2:9&decode=1100010010000000&length=4&bits=8"),
];

pub(super) static LAB: Lab =
    Lab::new::<Integer>("integer", Chapter::BeyondOneSymbol, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Integer {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, MESSAGE, BITS, ENDING, DECODE, LENGTH];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        match self.moment(step) {
            Some(moment) => moment.frame(stage, moment.caption(self.encoded.as_ref())),
            None => self.losses().frame(self.setup.width, stage),
        }
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(self.moment(step)?.caption(self.encoded.as_ref()))
    }

    fn result(&self) -> Value {
        let (setup, message) = (&self.setup, self.message());
        let (encoded, information) = (setup.coder.encode(message, setup.ending), setup.information(message));
        json!({
            "entropy": setup.source.entropy(2),
            "bits": setup.width,
            "encoded": spell(&encoded.bits),
            "decoded": setup.alphabet.write_message(&self.decoded.message),
            "information": information,
            "rounding_loss": encoded.last().spent() - information,
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        match key {
            "message" => Some(self.setup.alphabet.write_message(&self.encoded.as_ref()?.message)),
            "bits" => Some(self.setup.width.to_string()),
            "length" => Some(self.decoded.message.len().to_string()),
            _ => None,
        }
    }

    fn tables(&self, step: Step) -> Vec<Table> {
        match self.moment(step) {
            Some(moment) => moment.tables(usize::MAX).into(),
            None => self.frame(step, Size::LAPTOP).into_tables(),
        }
    }

    fn outputs(&self, step: Step) -> Vec<Figure> {
        let ended = self.encoded.iter().filter(|_| !matches!(step, Step::Encode(_)));
        let decoded = || results::decoded(self.setup.alphabet.write_message(&self.decoded.message));
        let encoded = ended.map(|encoded| results::encoded(spell(&encoded.bits)));
        encoded.chain((step == Step::Decoded).then(decoded)).collect()
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.setup.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Encoding::new(&self.setup, self.message())))
    }
}
