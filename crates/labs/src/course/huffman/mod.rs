//! Huffman coding: merge the lightest items until one tree is left, then use it.

mod captions;
mod choices;
mod columns;
mod comparison;
mod fields;
mod message;
mod mistakes;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
#[cfg(test)]
mod tests;

messages!(say, "course/huffman/en");

use crate::kit::*;
use fields::*;
use model::{Huffman, Step};

const EXAMPLES: &[Example] = &[
    example(say::SIX_SYMBOLS, "source=a:0.25,+b:0.2,+c:0.15,+d:0.15,+e:0.15,+f:0.1"),
    example(say::COVER_AND_THOMAS, "source=a:0.25,+b:0.25,+c:0.2,+d:0.15,+e:0.15"),
    example(say::THREE_SHAPES, "source=a:0.4,+b:0.2,+c:0.2,+d:0.1,+e:0.1"),
    example(say::TERNARY, "source=a:0.25,+b:0.25,+c:0.2,+d:0.1,+e:0.1,+f:0.1&radix=3"),
    example(say::DYADIC, "source=a:1/2,+b:1/4,+c:1/8,+d:1/8&zero=earliest"),
    example(say::COUNTED, "text=abracadabra"),
    example(say::FIBONACCI, "source=a:13,+b:8,+c:5,+d:3,+e:2,+f:1,+g:1&ties=low"),
];

pub(super) static LAB: Lab =
    Lab::new::<Huffman>("huffman", Chapter::SymbolCodes, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Huffman {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, RADIX, TIES, ZERO, MESSAGE, DECODE, VIEW, MERGES, FLIP, SEND];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (lines, line) = self.algorithm(step);
        Frame::new(self.scene(step, stage), self.caption(step), self.description(step), self.panels(step))
            .at_line(lines, line)
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(self.caption(step))
    }

    fn result(&self) -> Value {
        let (typed, lengths) = (&self.typed, self.code.lengths());
        let mut result = results::of_code(typed, &self.code);
        result["variance"] = json!(fraction(&typed.source.length_variance(&lengths)));
        result["weighted_length"] = json!(fraction(&typed.weight(&typed.source.weighted_length(&lengths))));
        result["efficiency"] = json!(self.efficiency());
        result["kraft_sum"] = json!(fraction(&self.code.kraft_sum()));
        result["dummies"] = json!(self.forest().dummies());
        result["canonical"] = results::words(&typed.alphabet, &self.canonical);
        result["profiles"] = self.profiles().found.iter().map(|profile| profile.lengths.clone()).collect();
        result["profiles_complete"] = json!(self.profiles().complete);
        result["encoded"] = json!(spell(&self.code.encode(&self.sent.symbols)));
        result["decoded"] = json!(typed.alphabet.write_message(&self.sent.decoding.symbols));
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == MESSAGE.key).then(|| self.typed.alphabet.write_message(&self.sent.symbols))
    }

    fn outputs(&self, step: Step) -> Vec<Figure> {
        let (sent, decoded) = (&self.sent.symbols, &self.sent.decoding.symbols);
        let is_encoded = self.timeline.has_reached(Step::Encoded, step);
        let is_decoded = step == Step::Decoded && !decoded.is_empty();
        let encoded = is_encoded.then(|| results::encoded(spell(&self.code.encode(sent))));
        let decoded = is_decoded.then(|| results::decoded(self.typed.alphabet.write_message(decoded)));
        encoded.into_iter().chain(decoded).collect()
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Building::new(&self.typed, self.forest().rules())))
    }
}
