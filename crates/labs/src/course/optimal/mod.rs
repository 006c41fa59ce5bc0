//! Check my code: the verdict on any code for a source, and the proof's way from it to an optimal one.

mod captions;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
mod shape;
#[cfg(test)]
mod tests;

messages!(say, "course/optimal/en");

use crate::kit::parts::given_code::write_code;
use crate::kit::*;
use fewerbits_coding::huffman::Optimality;
use model::{CODE, Check, Step};

const EXAMPLES: &[Example] = &[
    example(say::FIXED_LENGTH, "source=a:0.1,+b:0.4,+c:0.05,+d:0.25,+e:0.2"),
    example(say::MISPLACED, "source=Alice:1/4,+Bob:1/2,+Carol:1/4&code=Alice:0,+Bob:11,+Carol:10"),
    example(
        say::OTHER_CODEWORDS,
        "source=a:0.4,+b:0.2,+c:0.2,+d:0.1,+e:0.1&code=a:1,+b:011,+c:010,+d:001,+e:000",
    ),
    example(
        say::NOT_HUFFMANS,
        "source=a:0.25,+b:0.25,+c:0.2,+d:0.15,+e:0.15&code=a:00,+b:01,+c:10,+d:110,+e:111",
    ),
    example(say::FANO, "source=a:0.35,+b:0.17,+c:0.17,+d:0.16,+e:0.15&code=a:00,+b:01,+c:10,+d:110,+e:111"),
    example(say::TERNARY, "source=a:0.5,+b:0.2,+c:0.2,+d:0.1&code=a:0,+b:10,+c:11,+d:12"),
    example(say::BACKWARDS, "source=a:0.5,+b:0.2,+c:0.2,+d:0.1&code=a:0,+b:01,+c:011,+d:111"),
];

pub(super) static LAB: Lab =
    Lab::new::<Check>("optimal", Chapter::SymbolCodes, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Check {
    type Step = Step;

    const FIELDS: &[Field] = fields![SOURCE, CODE];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let code = self.code_after(self.made(step));
        let (scene, panels) = (self.scene(step, &code, stage), self.panels(step, &code));
        let frame = Frame::new(scene, self.caption(step), self.description(&code), panels);
        Frame { algorithm: self.algorithm(step), ..frame }
    }

    fn caption_alone(&self, step: Step) -> Option<Rich> {
        Some(self.caption(step))
    }

    fn result(&self) -> Value {
        let (mut result, split) = (results::of_code(&self.typed, &self.given), self.redundancy(&self.given));
        let improved = || results::words(&self.typed.alphabet, &self.code_after(self.moves.len()));
        result["verdict"] = json!(match self.verdict {
            Optimality::Huffman => "huffman",
            Optimality::Optimal => "optimal",
            Optimality::Suboptimal => "suboptimal",
            Optimality::NotPrefixFree => "not-prefix-free",
        });
        result["least_length"] = json!(fraction(&self.average(&self.huffman)));
        result["kraft_sum"] = json!(fraction(&self.given.kraft_sum()));
        result["divergence"] = json!(split.divergence);
        result["slack"] = json!(split.slack);
        result["improved"] = json!(self.clash.is_none().then(improved));
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == CODE.key).then(|| write_code(&self.typed.alphabet, &self.given))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Checking::new(self)))
    }
}
