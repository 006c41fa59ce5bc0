//! A measured file. Every file has the same twelve steps, so a link's step means the same whatever the file.

use super::say;
use super::spelling::Spelling;
use crate::kit::*;
use fewerbits_survey::file::{FileDigest, Stretch, Totals};
use fewerbits_survey::{Digest, Method, Task};

pub(super) const SAMPLE: Field<Option<&str>> = choice!("sample", say::SAMPLE,
    "text" => Some("text"), "table" => Some("table"), "dna" => Some("dna"), "scan" => Some("scan"),
    "repeated" => Some("repeated"), "random" => Some("random"), "tiny" => Some("tiny"), "own" => None);
/// A coder is known by its place in [`Method::ALL`].
pub(super) const CODER: Field<usize> = choice!("coder", say::CODER,
    "order2" => 5, "order1" => 4, "order0" => 3, "range" => 2, "adaptive-huffman" => 1, "huffman" => 0);
pub(super) const OFFSET: Field = Field::text("offset", say::OFFSET).in_more();
pub(super) const CODERS: usize = Method::ALL.len();

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Count,
    Entropy { order: usize },
    Pack { coder: usize },
    Verdict,
    Costs,
}

pub(super) struct File {
    pub totals: Totals,
    pub stretch: Stretch,
    pub coder: usize,
    pub spelling: Spelling,
    /// For the context of each order, the bytes that follow it, commonest first. Order 0 has every byte that occurs.
    pub ranked: [Vec<u8>; 3],
    pub timeline: Timeline<Step>,
}

pub(super) fn entropy_name(order: usize) -> String {
    format!("H{}", subscript(order))
}

impl File {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let coder = reader.get(CODER)?;
        let offset = reader.optional(OFFSET, |typed, _| {
            let digits = typed.trim().replace(',', "");
            digits.parse().map_err(|_| InputError::new(say::bad_offset(visible(typed))))
        })?;
        let Some(Digest::File(digest)) = reader.digest(SAMPLE, Task::File { offset })? else {
            return Err(reader.wait());
        };
        let FileDigest { totals, stretch } = *digest;
        if offset.is_some_and(|offset| offset >= totals.length.max(1)) {
            reader.notice(say::offset_past_end(totals.length));
        }
        let ranked = totals.contexts.each_ref().map(|context| {
            let mut bytes: Vec<u8> =
                (0..=255).filter(|&byte| context.counts[usize::from(byte)] > 0).collect();
            // Ties keep the order of the whole file.
            for counts in [&totals.contexts[0].counts, &context.counts] {
                bytes.order_by_key(|&byte| u32::MAX - counts[usize::from(byte)]);
            }
            bytes
        });
        let spelling = Spelling::of(&totals.contexts[0].counts);
        let timeline = Timeline::default()
            .phase(say::COUNTING, [Step::Count])
            .phase(say::ENTROPY, (0..ranked.len()).map(|order| Step::Entropy { order }))
            .phase(say::PACKING, (0..CODERS).map(|coder| Step::Pack { coder }).chain([Step::Verdict]))
            .phase(say::COSTS, [Step::Costs]);
        Ok(Self { totals, stretch, coder, spelling, ranked, timeline })
    }

    /// How often the byte follows the context of this order.
    pub(super) fn count(&self, order: usize, byte: u8) -> u32 {
        self.totals.contexts[order].counts[usize::from(byte)]
    }

    pub(super) fn percent(&self, order: usize, byte: u8) -> f64 {
        100.0 * f64::from(self.count(order, byte)) / f64::from(self.totals.contexts[order].total().max(1))
    }

    pub(super) fn share_of_file(&self, bytes: u32) -> Number {
        rounded(100.0 * f64::from(bytes) / f64::from(self.totals.length), 1).percent()
    }

    /// The whole file at the entropy of this order, in bytes.
    pub(super) fn ideal_bytes(&self, order: usize) -> f64 {
        self.totals.entropies[order] * f64::from(self.totals.length) / 8.0
    }

    /// The first coder that gives the smallest file.
    pub(super) fn best(&self) -> usize {
        (0..CODERS).min_by_key(|&coder| self.totals.sizes[coder].total()).unwrap_or_default()
    }

    /// The bits that a coder uses for the bytes themselves, without the lengths and padding of its streams.
    /// They are known for static Huffman coding, and for any coder if the stretch is the whole file.
    pub(super) fn data_bits(&self, coder: usize) -> Option<f64> {
        if Method::ALL[coder] == Method::StaticHuffman {
            return Some(self.totals.huffman_bits as f64);
        }
        (self.stretch.bytes.len() == self.totals.length as usize)
            .then(|| self.stretch.costs[coder].iter().sum())
    }

    pub(super) fn mean_cost(&self, coder: usize, shown: usize) -> f64 {
        self.stretch.costs[coder][..shown].iter().sum::<f64>() / shown as f64
    }

    /// The offset at the right end of the slider, which leaves a few rows to see.
    pub(super) fn last_offset(&self) -> u32 {
        self.totals.length.saturating_sub(64)
    }
}
