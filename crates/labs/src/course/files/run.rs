//! The steps. Every file has the same twelve, so a link's step means the same whatever the file.

use super::bytes::Spelling;
use super::{captions, costs, histogram, panels, sizes};
use crate::kit::frame::{Algorithm, Frame};
use crate::kit::legacy::{Phase, Run};
use crate::kit::link::Edit;
use crate::kit::study::Played;
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Scene, Size};
use fewerbits_survey::Method;
use fewerbits_survey::file::{FileDigest, Stretch, Totals};
use serde_json::{Value, json};

const LINES: &[&str] = &[
    "Count each byte value",
    "Find the entropy, with 0, 1 and 2 bytes of context",
    "Pack, unpack and compare with each coder",
    "Set the sizes beside the original",
    "Charge each byte log₂ 1/p, or its word’s length",
];
pub(super) const CODERS: usize = Method::ALL.len();

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Count,
    Entropy { order: usize },
    Pack { coder: usize },
    Verdict,
    Costs,
}

impl Step {
    fn at(step: usize) -> Self {
        match step {
            0 => Self::Count,
            1..=3 => Self::Entropy { order: step - 1 },
            4..=9 => Self::Pack { coder: step - 4 },
            10 => Self::Verdict,
            _ => Self::Costs,
        }
    }
}

/// A coder is known by its place in [`Method::ALL`].
pub(super) struct FileRun {
    pub totals: Totals,
    pub stretch: Stretch,
    pub coder: usize,
    pub spelling: Spelling,
    /// The bytes that occur, commonest first.
    pub ranked: Vec<u8>,
}

impl FileRun {
    pub(super) fn new(FileDigest { totals, stretch }: FileDigest, coder: usize) -> Self {
        let counts = &totals.contexts[0].counts;
        let mut ranked: Vec<u8> = (0..=255).filter(|&byte| counts[usize::from(byte)] > 0).collect();
        ranked.order_by_key(|&byte| u32::MAX - counts[usize::from(byte)]);
        Self { spelling: Spelling::of(counts), totals, stretch, coder, ranked }
    }

    pub(super) fn counts(&self) -> &[u32] {
        &self.totals.contexts[0].counts
    }

    /// The whole file at the entropy of this order, in bytes.
    pub(super) fn ideal_bytes(&self, order: usize) -> f64 {
        self.totals.entropies[order] * f64::from(self.totals.length) / 8.0
    }

    /// The first coder that gives the smallest file.
    pub(super) fn best(&self) -> usize {
        (0..CODERS).min_by_key(|&coder| self.totals.sizes[coder].total()).unwrap_or_default()
    }

    /// The bits that a coder spends on the bytes themselves, without the lengths and padding of its streams.
    /// They are known for static Huffman coding, and for any coder if the whole file is priced.
    pub(super) fn data_bits(&self, coder: usize) -> Option<f64> {
        if Method::ALL[coder] == Method::StaticHuffman {
            return Some(self.totals.huffman_bits as f64);
        }
        (self.stretch.bytes.len() == self.totals.length as usize)
            .then(|| self.stretch.costs[coder].iter().sum())
    }

    /// The offset at the right end of the slider, which leaves a few rows to see.
    pub(super) fn last_offset(&self) -> u32 {
        self.totals.length.saturating_sub(64)
    }
}

impl Run for FileRun {
    fn phases(&self) -> Vec<Phase> {
        [("Count", 1), ("Entropy", 3), ("Pack", CODERS + 1), ("Costs", 1)]
            .map(|(name, steps)| Phase { name, steps })
            .into()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = Step::at(step);
        let shown = costs::bytes_shown(self, stage);
        let (line, (items, description)) = match step {
            Step::Count => (0, histogram::draw(self, None, stage)),
            Step::Entropy { order } => (1, histogram::draw(self, Some(order), stage)),
            Step::Pack { coder } => (2, sizes::draw(self, coder + 1, coder, stage)),
            Step::Verdict => (3, sizes::draw(self, CODERS, self.best(), stage)),
            Step::Costs => (4, costs::draw(self, stage)),
        };
        Frame {
            scene: Scene::single(stage, items),
            caption: captions::caption(self, step, shown),
            description,
            panels: panels::panels(self, step, shown),
            algorithm: Algorithm::at(LINES, line),
        }
    }

    fn result(&self) -> Value {
        let Totals { length, entropies, huffman_bits, sizes, .. } = &self.totals;
        let size = |(method, size): (&Method, &fewerbits_survey::file::PackedSize)| {
            let parts = json!({ "bytes": size.total(), "table": size.table, "payload": size.payload });
            (method.key().to_owned(), parts)
        };
        json!({
            "bytes": length,
            "entropy": entropies[0],
            "entropies": entropies,
            "huffman_bits": huffman_bits,
            "packed": Value::Object(Method::ALL.iter().zip(sizes).map(size).collect()),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        match key {
            "coder" => Some(Method::ALL[self.coder].key().to_owned()),
            "offset" => Some(self.stretch.offset.to_string()),
            _ => None,
        }
    }

    fn press(&self, _step: usize, id: &str) -> Option<Edit> {
        Method::from_key(id).map(|method| Edit::default().set("coder", method.key()))
    }

    fn drag(&self, _step: usize, id: &str, value: f64) -> Option<Edit> {
        (id == "offset")
            .then(|| Edit::default().set(id, (value * f64::from(self.last_offset())).round() as u32))
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        None
    }
}
