//! The steps. Every image has the same thirteen, so the step stays put while the block or the depth changes.

use super::photo::Photos;
use super::{block, captions, panels, whole};
use crate::kit::frame::{Algorithm, Figure, Frame, figure};
use crate::kit::legacy::digits;
use crate::kit::legacy::{Phase, Run};
use crate::kit::link::Edit;
use crate::kit::study::Played;
use fewerbits_scene::{Scene, Size};
use fewerbits_survey::image::{
    Block, CELLS, Coded, DEPTHS, Entropies, ImageDigest, Quantiser, Whole, nearest, zigzag,
};
use serde_json::{Value, json};

const LINES: &[&str] = &[
    "Cut the image into 8×8 blocks",
    "Subtract 128 and take the DCT",
    "Divide by the step Δ and round",
    "Read the block in a zigzag",
    "Huffman-code the runs and sizes",
    "To decode: multiply by Δ, undo the DCT",
];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Pixels,
    Transform,
    Round,
    Zigzag,
    FirstToken,
    SecondToken,
    AllTokens,
    Decode,
    Depths,
    NoiseDepths,
    Positions,
    NoisePositions,
    Rebuilt,
}

/// Each step, with its line of the algorithm.
const STEPS: [(Step, Option<usize>); 13] = [
    (Step::Pixels, Some(0)),
    (Step::Transform, Some(1)),
    (Step::Round, Some(2)),
    (Step::Zigzag, Some(3)),
    (Step::FirstToken, Some(4)),
    (Step::SecondToken, Some(4)),
    (Step::AllTokens, Some(4)),
    (Step::Decode, Some(5)),
    (Step::Depths, None),
    (Step::NoiseDepths, None),
    (Step::Positions, None),
    (Step::NoisePositions, None),
    (Step::Rebuilt, Some(5)),
];

pub(super) struct ImageRun {
    pub whole: Whole,
    pub block: Block,
    pub quantiser: Quantiser,
    pub preview: Photos,
    pub close_up: Photos,
}

pub(super) fn bits_in(tokens: &[Coded]) -> usize {
    tokens.iter().map(|coded| coded.word.len() + coded.token.size() as usize).sum()
}

impl ImageRun {
    pub(super) fn new(ImageDigest { whole, block }: ImageDigest) -> Self {
        Self {
            quantiser: Quantiser::new(whole.bits),
            preview: Photos::new(&whole.preview, whole.worst_error),
            close_up: Photos::new(&block.close_up, whole.worst_error),
            whole,
            block,
        }
    }

    /// How many of the block's tokens have been sent at `step`. Every block has at least two.
    pub(super) fn tokens_sent(&self, step: Step) -> usize {
        match step {
            Step::FirstToken => 1,
            Step::SecondToken => 2,
            _ => self.block.tokens.len(),
        }
    }

    /// The cell of the largest coefficient but the first.
    pub(super) fn strongest_wave(&self) -> usize {
        let size = |&cell: &usize| (self.block.coefficients[cell].abs() * 1e6) as u64;
        (1..CELLS).rev().max_by_key(size).unwrap_or(1)
    }

    /// The length of the zigzag up to its last index that is not 0, the first being always counted.
    pub(super) fn zigzag_length(&self) -> usize {
        zigzag().iter().rposition(|&cell| self.block.indices[cell] != 0).unwrap_or(0) + 1
    }

    /// A cell whose nearest level lies beyond the last index, so that rounding is not all that it loses.
    pub(super) fn clamped(&self) -> Option<usize> {
        let nearest_index = |cell: usize| nearest(self.block.coefficients[cell] / self.quantiser.step);
        (0..self.block.indices.len()).find(|&cell| nearest_index(cell) != self.block.indices[cell])
    }

    fn encoded(&self) -> String {
        self.block.tokens.iter().map(|coded| coded.word.clone() + &coded.token.plain_bits()).collect()
    }

    pub(super) fn bits_per_pixel(&self) -> f64 {
        self.whole.coded_bits as f64 / (self.whole.width * self.whole.height) as f64
    }
}

fn entropy_fields(entropies: &Entropies) -> Value {
    let by_depth =
        DEPTHS.iter().zip(entropies.by_depth).map(|(bits, entropy)| (bits.to_string(), entropy.into()));
    json!({
        "entropy": entropies.pooled,
        "entropy_by_bits": Value::Object(by_depth.collect()),
        "entropy_by_position": entropies.by_position,
    })
}

impl Run for ImageRun {
    fn phases(&self) -> Vec<Phase> {
        [("One block", 4), ("Its bits", 4), ("Entropy", 4), ("Rebuilt", 1)]
            .map(|(name, steps)| Phase { name, steps })
            .into()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let (step, current) = STEPS[step];
        let scene = match step {
            Step::Depths | Step::NoiseDepths => Scene::single(stage, whole::depths(self, step, stage)),
            Step::Positions | Step::NoisePositions => {
                Scene::single(stage, whole::positions(self, step, stage))
            }
            Step::Rebuilt => Scene::single(stage, whole::rebuilt(self, stage)),
            _ => block::draw(self, step, stage),
        };
        Frame {
            scene,
            caption: captions::caption(self, step),
            description: captions::description(self, step),
            panels: panels::panels(self, step),
            algorithm: Algorithm { lines: LINES, current },
        }
    }

    fn result(&self) -> Value {
        let Self { whole, block, .. } = self;
        let mut result = entropy_fields(&whole.entropies);
        for (name, value) in [
            ("noise", entropy_fields(&whole.noise)),
            ("width", whole.width.into()),
            ("height", whole.height.into()),
            ("quantiser_step", self.quantiser.step.into()),
            ("pixel_entropy", whole.pixel_entropy.into()),
            ("coded_bits", whole.coded_bits.into()),
            ("rms_error", whole.mean_square_error.sqrt().into()),
            ("psnr", whole.psnr().into()),
            ("block", vec![block.column, block.row].into()),
            ("coefficients", block.coefficients.clone().into()),
            ("indices", block.indices.clone().into()),
            ("encoded", self.encoded().into()),
        ] {
            result[name] = value;
        }
        result
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == "block").then(|| format!("{},{}", self.block.column, self.block.row))
    }

    fn drag(&self, _step: usize, id: &str, value: f64) -> Option<Edit> {
        let (across, down) = self.whole.blocks();
        let nearest = |count: usize| (value * (count - 1) as f64).round() as usize;
        let (column, row) = match id {
            "column" => (nearest(across), self.block.row),
            "row" => (self.block.column, nearest(down)),
            _ => return None,
        };
        Some(Edit::default().set("block", format!("{column},{row}")))
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        match STEPS[step].0 {
            Step::AllTokens | Step::Decode | Step::Rebuilt => {
                vec![figure("Encoded block", digits(self.encoded()))]
            }
            _ => Vec::new(),
        }
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        None
    }
}
