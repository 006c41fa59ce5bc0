//! Seeded chance that is the same on every platform and in every release, because links hold seeds.

use fewerbits_coding::sorting::Sorting;
use rand_core::RngCore;
use rand_pcg::Pcg32;
use std::ops::RangeInclusive;

#[derive(Clone)]
pub(crate) struct Dice(Pcg32);

impl Dice {
    /// Different purposes get unrelated numbers from one seed.
    pub(crate) fn new(seed: u64, purpose: &str) -> Self {
        let fnv_1a = purpose.bytes().fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
            (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
        });
        Self(Pcg32::new(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15) ^ fnv_1a, fnv_1a >> 1))
    }

    /// From 0 to `count` − 1.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    pub(crate) fn between(&mut self, range: RangeInclusive<usize>) -> usize {
        range.start() + self.below(range.end() - range.start() + 1)
    }

    pub(crate) fn flip(&mut self) -> bool {
        self.below(2) == 1
    }

    pub(crate) fn pick<T: Clone>(&mut self, options: &[T]) -> T {
        options[self.below(options.len())].clone()
    }

    pub(crate) fn shuffle<T>(&mut self, items: &mut [T]) {
        for last in (1..items.len()).rev() {
            items.swap(last, self.below(last + 1));
        }
    }

    /// `parts` positive numbers that add up to `total`, which must be at least `parts`.
    pub(crate) fn split(&mut self, total: usize, parts: usize) -> Vec<usize> {
        let mut cuts: Vec<usize> = (1..total).collect();
        self.shuffle(&mut cuts);
        cuts.truncate(parts - 1);
        cuts.extend([0, total]);
        cuts.order();
        cuts.windows(2).map(|pair| pair[1] - pair[0]).collect()
    }
}
