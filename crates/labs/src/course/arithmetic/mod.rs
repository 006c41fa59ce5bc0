//! Arithmetic coding: narrow [0, 1) by each symbol in turn, and send one number from what is left.

mod bars;
mod captions;
mod charts;
mod coder;
mod edges;
mod fields;
mod floats;
mod frames;
mod input;
mod judge;
mod layout;
mod memory;
mod model;
mod model_problems;
mod moves;
mod numerals;
mod panels;
mod picture;
mod pins;
mod problems;
mod ruler;
mod stack;
#[cfg(test)]
mod tests;

messages!(say, "course/arithmetic/en");

use crate::kit::*;
use fewerbits_coding::arithmetic::Expansion;
use fewerbits_coding::arithmetic::floats::FloatRun;
use fields::*;
pub(crate) use floats::include_float_view;
use model::{Arithmetic, Step};

const EXAMPLES: &[Example] = &[
    example(say::TWO_SYMBOLS, "source=a:1/4,+b:3/4"),
    example(say::IN_BINARY, "source=a:1/4,+b:3/4&message=abbbab&output=binary"),
    example(say::A_NUMBER, "source=a:0.5,+b:0.3,+c:0.2&decode=0.372&length=4"),
    example(say::STRADDLING, "source=a:1/3,+b:1/3,+c:1/3&message=bbbbbbbb&output=dyadic"),
    example(say::LEARNING, "source=a:1,+b:1,+c:1&message=aabaaacaaaab&model=adaptive&output=binary"),
    example(
        say::MARKOV,
        "source=a:2/3,+b:1/3&model=markov&after.a=a:0.9,+b:0.1&after.b=a:0.2,+b:0.8&message=aaaaaabbbbaaaa",
    ),
    example(
        say::FLOATS_FAIL,
        "source=a:0.3,+b:0.6,+c:0.1&message=cabcabcabcabcabcabcabcabcabcabcabcab&view=floats",
    ),
];

pub(super) static LAB: Lab =
    Lab::new::<Arithmetic>("arithmetic", Chapter::BeyondOneSymbol, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Arithmetic {
    type Step = Step;

    const FIELDS: &[Field] =
        fields![SOURCE, MESSAGE, OUTPUT, MODEL, ROWS, DECODE, LENGTH, IN_FLOATS, POINT, SEND];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        let run = Self::read(reader)?;
        run.floats.as_ref().map(|_| floats::float_view()).transpose()?;
        Ok(run)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        frames::frame(self, step, stage)
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(captions::caption(self, step))
    }

    fn result(&self) -> Value {
        let ([low, high], message) = (self.sent.ends(), self.sent.message());
        json!({
            "entropy": self.coder.typed.source.entropy(2),
            "low": fraction(&low),
            "high": fraction(&high),
            "encoded": spell(self.number.fraction()),
            "decoded": self.coder.write(&self.received.trace),
            "information": self.sent.last().information(),
            "static_information": self.costs(message.len())[1],
            "entropy_rate": self.entropy_rate(),
            "float_error": FloatRun::new(&self.coder.model, message).first_error.map(|index| index + 1),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        let length = (key == LENGTH.key).then(|| self.received.trace.message().len().to_string());
        (key == MESSAGE.key && self.encodes).then(|| self.coder.write(&self.sent)).or(length)
    }

    fn drag(&self, _: Step, _: &str, value: f64) -> Option<Edit> {
        let (radix, places) = if self.coder.radix() == 2 { (2u32, 12) } else { (10, 4) };
        let marks = radix.pow(places as u32);
        let mark = ((value * f64::from(marks)).round() as u32).min(marks - 1);
        let point = Expansion::new(radix, &[]).with_places(places).plus(mark);
        Some(Edit::default().set(POINT.key, spell(point.fraction())))
    }

    fn tables(&self, step: Step) -> Vec<Table> {
        let mut tables = self.frame(step, Size::LAPTOP).into_tables();
        // Only the working of an entropy rate ever comes before the intervals, and nothing follows them then.
        let intervals = if step == Step::Models { tables.last_mut() } else { tables.first_mut() };
        intervals
            .into_iter()
            .for_each(|table| *table = panels::all_intervals(&self.coder, self.bar_at(step).0));
        tables
    }

    fn outputs(&self, step: Step) -> Vec<Figure> {
        let (coder, has_reached) = (&self.coder, |milestone| self.timeline.has_reached(milestone, step));
        let is_moved = step == Step::Explore && self.explored.number != self.received.number;
        let in_floats = self.floats.as_ref().filter(|_| step == Step::FloatsDecoded);
        let outputs = [
            has_reached(Step::Send).then(|| results::encoded(spell(self.number.fraction()))),
            has_reached(Step::Stop).then(|| results::decoded(coder.write(&self.received.trace))),
            is_moved.then(|| figure(say::decoded_point(), coder.write(&self.explored.trace))),
            in_floats.map(|run| {
                figure(say::decoded_in_floats(), coder.typed.alphabet.write_message(&run.decoded))
            }),
        ];
        outputs.into_iter().flatten().collect()
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.coder.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Turns::new(self)))
    }
}
