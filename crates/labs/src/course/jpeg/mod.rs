//! A grey image through the main stages of JPEG: one block step by step, then the entropy of all of them.
//!
//! The measuring is done by `fewerbits-survey`. Everything here is drawn from its digest.

mod block;
mod captions;
mod grid;
mod model;
mod panels;
mod photo;
#[cfg(test)]
mod tests;
mod tokens;
mod whole;

messages!(say, "course/jpeg/en");

use crate::kit::*;
use fewerbits_survey::image::{DEPTHS, Entropies};
use model::{BITS, BLOCK, Jpeg, SAMPLE, Step};

const EXAMPLES: &[Example] = &[
    example(say::LANDSCAPE, "sample=landscape"),
    example(say::FINER, "sample=landscape&bits=7"),
    example(say::SHAPES, "sample=shapes"),
    example(say::GRADIENT, "sample=gradient&bits=8"),
    example(say::RINGS, "sample=rings"),
    example(say::NOISE, "sample=noise"),
];

pub(super) static LAB: Lab = Lab::of_real_data::<Jpeg>("jpeg", say::LAB, EXAMPLES);

fn entropy_fields(entropies: &Entropies) -> Value {
    let Entropies { pooled, by_depth, by_position } = entropies;
    let by_bits: Value = DEPTHS.iter().map(u32::to_string).zip(*by_depth).collect();
    json!({ "entropy": pooled, "entropy_by_bits": by_bits, "entropy_by_position": by_position })
}

impl Run for Jpeg {
    type Step = Step;

    const FIELDS: &[Field] = fields![SAMPLE, BITS, BLOCK];

    fn open(reader: &mut Reader<'_>) -> Result<Self> {
        Self::read(reader)
    }

    fn timeline(&self) -> &Timeline<Step> {
        &self.timeline
    }

    fn frame(&self, step: Step, stage: Size) -> Frame {
        let (line, caption, subject) = self.commentary(step);
        let scene = match step {
            Step::Pixels => Scene::single(stage, block::choose(self, stage)),
            Step::Depths { with_noise } => Scene::single(stage, whole::depths(self, with_noise, stage)),
            Step::Positions { with_noise } => Scene::single(stage, whole::positions(self, with_noise, stage)),
            Step::Rebuilt => Scene::single(stage, whole::rebuilt(self, stage)),
            _ => block::draw(self, step, stage),
        };
        let description = subject.then(say::image_size(self.whole.width, self.whole.height));
        Frame::new(scene, caption, description, self.panels(step)).at_line(&say::ALGORITHM, line)
    }

    fn result(&self) -> Value {
        let Self { whole, block, .. } = self;
        let mut result = entropy_fields(&whole.entropies);
        result["noise"] = entropy_fields(&whole.noise);
        result["width"] = json!(whole.width);
        result["height"] = json!(whole.height);
        result["quantiser_step"] = json!(self.quantiser.step);
        result["pixel_entropy"] = json!(whole.pixel_entropy);
        result["coded_bits"] = json!(whole.coded_bits);
        result["rms_error"] = json!(whole.mean_square_error.sqrt());
        result["psnr"] = json!(whole.psnr());
        result["block"] = json!([block.column, block.row]);
        result["coefficients"] = json!(block.coefficients);
        result["indices"] = json!(block.indices);
        result["encoded"] = json!(self.encoded(Step::AllTokens));
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == BLOCK.key).then(|| format!("{},{}", self.block.column, self.block.row))
    }

    fn drag(&self, _step: Step, id: &str, value: f64) -> Option<Edit> {
        let (across, down) = self.whole.blocks();
        let nearest = |count: usize| (value * (count - 1) as f64).round() as usize;
        let (column, row) = match id {
            "column" => (nearest(across), self.block.row),
            "row" => (self.block.column, nearest(down)),
            _ => return None,
        };
        Some(Edit::default().set(BLOCK.key, format!("{column},{row}")))
    }

    fn outputs(&self, step: Step) -> Vec<Figure> {
        let is_encoded = matches!(step, Step::AllTokens | Step::Decode | Step::Rebuilt);
        Vec::from_iter(is_encoded.then(|| figure(say::encoded_block(), digits(self.encoded(step)))))
    }
}
