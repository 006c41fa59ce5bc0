//! Real files: their counts and entropies, their true packed sizes, and what each byte costs.
//!
//! The measuring is done by `fewerbits-survey`. Everything here is drawn from its digest.

mod captions;
mod costs;
mod histogram;
mod model;
mod panels;
mod sizes;
mod spelling;
#[cfg(test)]
mod tests;

messages!(say, "course/files/en");

use crate::kit::*;
use fewerbits_survey::Method;
use model::{CODER, CODERS, File, OFFSET, SAMPLE, Step};

const EXAMPLES: &[Example] = &[
    example(say::TEXT, "sample=text"),
    example(say::TABLE, "sample=table"),
    example(say::DNA, "sample=dna&coder=huffman"),
    example(say::SCAN, "sample=scan&coder=range"),
    example(say::REPEATED, "sample=repeated&coder=order0"),
    example(say::RANDOM, "sample=random"),
    example(say::TINY, "sample=tiny&coder=adaptive-huffman"),
];

pub(super) static LAB: Lab = Lab::of_real_data::<File>("files", say::LAB, EXAMPLES);

impl Run for File {
    type Step = Step;

    const FIELDS: &[Field] = fields![SAMPLE, CODER, OFFSET];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (stretch, shown) = if step == Step::Costs { costs::draw(self, stage) } else { (Vec::new(), 0) };
        let (line, (items, description)) = match step {
            Step::Count => (0, histogram::draw(self, None, stage)),
            Step::Entropy { order } => (1, histogram::draw(self, Some(order), stage)),
            Step::Pack { coder } => (2, sizes::draw(self, coder + 1, coder, stage)),
            Step::Verdict => (3, sizes::draw(self, CODERS, self.best(), stage)),
            Step::Costs => (4, (stretch, say::stretch(shown, self.stretch.offset, self.coder))),
        };
        let (caption, panels) = (self.caption(step, shown), self.panels(step, shown));
        Frame::new(Scene::single(stage, items), caption, description, panels).at_line(&say::ALGORITHM, line)
    }

    fn result(&self) -> Value {
        let (totals, mut packed) = (&self.totals, json!({}));
        for (method, size) in Method::ALL.iter().zip(&totals.sizes) {
            packed[method.key()] =
                json!({ "bytes": size.total(), "table": size.table, "payload": size.payload });
        }
        json!({
            "bytes": totals.length, "entropy": totals.entropies[0], "entropies": totals.entropies,
            "huffman_bits": totals.huffman_bits, "packed": packed,
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        let coder = (key == CODER.key).then(|| Method::ALL[self.coder].key().to_owned());
        coder.or((key == OFFSET.key).then(|| self.stretch.offset.to_string()))
    }

    fn drag(&self, _step: Step, id: &str, value: f64) -> Option<Edit> {
        let offset = (value * f64::from(self.last_offset())).round() as u32;
        (id == OFFSET.key).then(|| Edit::default().set(id, offset))
    }
}
