//! Kinds of code: any code's tree and class, the Sardinas–Patterson test, and decoding with delay.

mod captions;
mod classes;
mod decoder;
mod decoding;
mod model;
mod moves;
mod panels;
mod picture;
mod problems;
mod rounds;
mod ruler;
mod suffixes;
#[cfg(test)]
mod tests;
mod tree;

messages!(say, "course/codes/en");

use crate::kit::parts::given_code::write_code;
use crate::kit::*;
use fewerbits_coding::decodability::Witness;
use model::{CODE, Codes, DECODE, Step};

const EXAMPLES: &[Example] = &[
    example(say::MEETS_KRAFT, "code=a:0,b:01,c:110,d:111"),
    example(say::UNUSED_LEAF, "code=Alice:00,Bob:11,Carol:10&source=Alice:1/4,Bob:1/2,Carol:1/4"),
    example(say::DELAYED, "code=a:10,b:00,c:11,d:110&decode=11000010"),
    example(say::SUFFIX_CODE, "code=1:0,2:01,3:011,4:111&decode=0011011110"),
    example(say::THREE_READINGS, "code=a:0,b:010,c:01,d:10&decode=010"),
    example(say::ONE_NUMBER, "code=Alice:0011,Bob:0011,Carol:1100"),
    example(
        say::MORSE,
        "code=E:0,T:1,I:00,A:01,N:10,M:11,S:000,U:001,R:010,W:011,D:100,K:101,G:110,O:111,H:0000,\
         V:0001,F:0010,L:0100,P:0110,J:0111,B:1000,X:1001,C:1010,Y:1011,Z:1100,Q:1101&decode=000111000",
    ),
];

pub(super) static LAB: Lab =
    Lab::new::<Codes>("codes", Chapter::Foundations, say::LAB, EXAMPLES, problems::SKILLS);

impl Run for Codes {
    type Step = Step;

    const FIELDS: &[Field] = fields![CODE, DECODE, RADIX.in_more(), SOURCE.in_more()];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (scene, description) = picture::View { run: self, step, stage }.of_step();
        let (lines, line) = self.algorithm(step);
        Frame::new(scene, self.caption(step), description, self.panels(step)).at_line(lines, line)
    }

    fn result(&self) -> Value {
        let witness = |Witness { digits, readings }: &Witness| {
            let readings = self.written(readings);
            json!({ "digits": spell(digits), "readings": readings })
        };
        let mut parses = self.written(&self.parses());
        parses.order();
        let classes = ["singular", "nonsingular", "uniquely-decodable", "prefix-free"];
        let mut result = json!({
            "class": classes[self.class as usize],
            "code": results::words(&self.alphabet, &self.code),
            "lengths": results::by_symbol(&self.alphabet, self.code.lengths()),
            "kraft_sum": fraction(&self.code.kraft_sum()),
            "witness": self.witness.as_ref().map(witness),
            "decode": spell(&self.digits),
            "parses": parses,
        });
        if let Some((typed, average)) = &self.source {
            result["entropy"] = typed.source.entropy(self.code.radix).into();
            result["average_length"] = fraction(average).into();
        }
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        match key {
            "decode" => Some(spell(&self.digits)),
            "radix" => Some(self.code.radix.to_string()),
            "code" => Some(write_code(&self.alphabet, &self.code)),
            _ => None,
        }
    }

    fn outputs(&self, step: Step) -> Vec<Figure> {
        let is_read = matches!(step, Step::ReadEnd(_)) && self.readings.count(self.digits.len()) == 1;
        let parses = if is_read { self.parses() } else { Vec::new() };
        self.written(&parses).into_iter().map(results::decoded).collect()
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn try_it(&self) -> Option<Attempt<'_>> {
        Some(Attempt::of(moves::Classifying::new(self)))
    }
}
