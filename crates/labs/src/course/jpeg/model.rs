//! A measured image. Every image has the same thirteen steps, so the step stays while the block or the depth changes.

use super::photo::{Photos, photos};
use super::say;
use crate::kit::*;
use fewerbits_survey::image::{Block, CELLS, Coded, MOST_BITS, Quantiser, Whole, nearest, zigzag};
use fewerbits_survey::{Digest, Task};

pub(super) const SAMPLE: Field<Option<&str>> = choice!("sample", say::SAMPLE,
    "landscape" => Some("landscape"), "shapes" => Some("shapes"), "gradient" => Some("gradient"),
    "rings" => Some("rings"), "noise" => Some("noise"), "own" => None);
pub(super) const BITS: Field<u32> = Field::integer("bits", say::BITS, 1..=MOST_BITS, 4);
pub(super) const BLOCK: Field = Field::text("block", say::BLOCK).in_more();

/// The first two tokens, which every block has, get a step each.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Pixels,
    Transform,
    Round,
    Zigzag,
    Token(usize),
    AllTokens,
    Decode,
    Depths { with_noise: bool },
    Positions { with_noise: bool },
    Rebuilt,
}

pub(super) struct Jpeg {
    pub whole: Whole,
    pub block: Block,
    pub quantiser: Quantiser,
    pub preview: Photos,
    pub close_up: Photos,
    pub timeline: Timeline<Step>,
}

fn parse_block(typed: &str) -> Option<(u32, u32)> {
    let (column, row) = typed.trim().split_once([',', ' '])?;
    Some((column.parse().ok()?, row.trim().parse().ok()?))
}

impl Jpeg {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let bits = reader.get(BITS)?;
        let asked = reader.optional(BLOCK, |typed, _| {
            parse_block(typed).ok_or_else(|| InputError::new(say::bad_block(visible(typed))))
        })?;
        let Some(Digest::Image(digest)) = reader.digest(SAMPLE, Task::Image { bits, block: asked })? else {
            return Err(reader.wait());
        };
        let (whole, block) = (digest.whole, digest.block);
        let (across, down) = whole.blocks();
        if asked.is_some_and(|(column, row)| column as usize >= across || row as usize >= down) {
            reader.notice(say::block_outside(across - 1, down - 1));
        }
        let timeline = Timeline::default()
            .phase(say::ONE_BLOCK, [Step::Pixels, Step::Transform, Step::Round, Step::Zigzag])
            .phase(say::ITS_BITS, [Step::Token(0), Step::Token(1), Step::AllTokens, Step::Decode])
            .phase(say::ENTROPY, [false, true].map(|with_noise| Step::Depths { with_noise }))
            .phase(say::ENTROPY, [false, true].map(|with_noise| Step::Positions { with_noise }))
            .phase(say::REBUILT, [Step::Rebuilt]);
        let [preview, close_up] =
            [&whole.preview, &block.close_up].map(|images| photos(images, whole.worst_error));
        Ok(Self { quantiser: Quantiser::new(whole.bits), preview, close_up, whole, block, timeline })
    }

    /// The block's tokens that have been sent at `step`.
    pub(super) fn sent(&self, step: Step) -> &[Coded] {
        if let Step::Token(last) = step { &self.block.tokens[..=last] } else { &self.block.tokens }
    }

    pub(super) fn encoded(&self, step: Step) -> String {
        self.sent(step).iter().map(|coded| coded.word.clone() + &coded.token.plain_bits()).collect()
    }

    /// The quantiser's step. It is a power of two, and at least 1/32.
    pub(super) fn delta(&self) -> Number {
        rounded(self.quantiser.step, 5)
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
        let Block { coefficients, indices, .. } = &self.block;
        (0..CELLS).find(|&cell| nearest(coefficients[cell] / self.quantiser.step) != indices[cell])
    }

    pub(super) fn bits_per_pixel(&self) -> f64 {
        self.whole.coded_bits as f64 / (self.whole.width * self.whole.height) as f64
    }
}
