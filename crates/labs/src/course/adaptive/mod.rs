//! Adaptive Huffman coding: a sender and a receiver learn the same tree from the message as it passes.

mod captions;
mod cost;
mod fields;
mod model;
mod moves;
mod names;
mod panels;
mod picture;
mod problems;
mod stream;
#[cfg(test)]
mod tests;
mod trees;
mod view;

messages!(say, "course/adaptive/en");

use crate::kit::*;
use fields::*;
use model::{Adaptive, CODERS, Step};

const EXAMPLES: &[Example] = &[
    example(say::REBUILDING, "message=aaabbbc"),
    example(say::AARDVARK, "message=aardvark&method=fgk&literal=letters"),
    example(say::SLIDES, "message=abbcabdd&method=vitter"),
    example(say::FLIPPED, "message=abracadabra&method=fgk&literal=letters&flip=20"),
    example(say::PASTED, "decode=00001+000000+0001101+11+101+0&method=fgk&literal=letters"),
    example(say::CHANGING, "message=aaaaaaaaaaaaaaaabbbbbbbbbbbbccccccccdddddddd&method=vitter&view=cost"),
    example(say::BEYOND_ASCII, "message=a%C3%B1%E2%82%ACa"),
];

pub(super) static LAB: Lab =
    Lab::new::<Adaptive>("adaptive", Chapter::BeyondOneSymbol, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Adaptive {
    type Step = Step;

    const FIELDS: &[Field] = fields![MESSAGE, DECODE, METHOD, VIEW, LITERAL, FLIP];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let view = self.view(step);
        let charted = if let Step::Cost(all) = step { Some(all) } else { self.charts.then_some(CODERS) };
        let (description, table) = match charted {
            Some(_) => (self.describe_costs(view.coded()), self.costs(view.coded(), self.length() / 8 + 1)),
            None => (self.description(&view), self.code_table(&view)),
        };
        let panels = vec![Panel::Table(table), self.totals(view.coded())];
        Frame::new(self.scene(&view, charted, stage), self.caption(step, &view), description, panels)
            .at_line(self.algorithm(), self.current_line(step, &view))
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(self.caption(step, &self.view(step)))
    }

    fn result(&self) -> Value {
        let (log, bits) = self.typed.as_ref().map_or((&self.receiver, &self.bits), |(log, bits)| (log, bits));
        let tree = log.tree();
        let word = |(symbol, rank): (char, usize)| (symbol.to_string(), spell(&tree.word(rank)).into());
        let codewords = Vec::from_iter(log.entries().iter().map(|entry| spell(&bits[entry.bits.clone()])));
        json!({
            "encoded": codewords.concat(),
            "codewords": codewords,
            "decoded": self.receiver.text(),
            "code": Value::Object(tree.leaves().into_iter().map(word).collect()),
            "escape": spell(&tree.word(tree.escape())),
        })
    }

    fn tables(&self, step: Step) -> Vec<Table> {
        vec![self.code_table(&self.view(step)), self.transcript(), self.costs(self.length(), 1)]
    }

    fn outputs(&self, step: Step) -> Vec<Figure> {
        let outputs = [
            self.has_sender.then(|| results::encoded(spell(&self.sent))),
            self.flip.map(|_| figure(say::received(), digits(spell(&self.bits)))),
            Some(self.receiver.text()).filter(|text| !text.is_empty()).map(results::decoded),
        ];
        let is_over = matches!(step, Step::End | Step::Stuck { .. } | Step::Cost(_));
        outputs.into_iter().flatten().filter(|_| is_over).collect()
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Turns::new(self)))
    }
}
