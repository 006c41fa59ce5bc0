//! How often each byte occurs, and the two static models that follow from that.

use crate::entropy::information;
use crate::static_range::TOTAL;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Histogram {
    counts: [u64; 256],
}

impl Histogram {
    pub fn of(data: &[u8]) -> Self {
        let mut counts = [0; 256];
        for piece in data.chunks(1 << 30) {
            // In a run of one byte, a single tally would make each addition wait for the last. The padding
            // keeps one byte's tallies from lying a multiple of 4096 bytes apart, which also stalls.
            let mut tallies = [[0u32; 256 + 16]; 8];
            let (groups, rest) = piece.as_chunks::<8>();
            for group in groups {
                for (tally, &byte) in tallies.iter_mut().zip(group) {
                    tally[usize::from(byte)] += 1;
                }
            }
            rest.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
            for tally in &tallies {
                counts.iter_mut().zip(tally).for_each(|(count, &more)| *count += u64::from(more));
            }
        }
        Self { counts }
    }

    pub fn from_counts(counts: [u64; 256]) -> Self {
        Self { counts }
    }

    pub fn counts(&self) -> &[u64; 256] {
        &self.counts
    }

    /// The entropy at order 0, in bits per byte; 0 for an empty file.
    pub fn entropy(&self) -> f64 {
        let total = self.total();
        let bits = self.present().fold(0.0, |bits, byte| bits + information(self.counts[byte], total));
        bits / total.max(1) as f64
    }

    /// The bits in the file under an optimal byte code, without its table. A lone symbol costs 1 bit each time.
    pub fn huffman_bits(&self) -> u64 {
        self.counts.iter().zip(self.huffman_lengths()).map(|(&count, length)| count * u64::from(length)).sum()
    }

    /// The word lengths that static Huffman coding uses; 0 for a byte that does not occur.
    pub fn huffman_lengths(&self) -> [u32; 256] {
        let mut leaves: Vec<usize> = self.present().collect();
        tiny_sort::stable::sort_by_key(&mut leaves, |&byte| self.counts[byte]);
        // Merged nodes are made in rising order too, so the lightest node heads one of two queues.
        let mut weights: Vec<u64> = leaves.iter().map(|&byte| self.counts[byte]).collect();
        let mut parents = vec![0; (2 * leaves.len()).saturating_sub(1)];
        let (mut leaf, mut merged) = (0, leaves.len());
        for parent in leaves.len()..parents.len() {
            let mut weight = 0;
            for _ in 0..2 {
                let take_leaf = leaf < leaves.len() && (merged == parent || weights[leaf] <= weights[merged]);
                let head = if take_leaf { &mut leaf } else { &mut merged };
                parents[*head] = parent;
                weight += weights[*head];
                *head += 1;
            }
            weights.push(weight);
        }
        let mut depths = vec![0; parents.len()];
        for node in (0..parents.len()).rev().skip(1) {
            depths[node] = depths[parents[node]] + 1;
        }
        let mut lengths = [0; 256];
        leaves.iter().zip(depths).for_each(|(&byte, depth)| lengths[byte] = depth.max(1));
        lengths
    }

    /// The shares of 65,536 that static range coding uses; 0 just for the bytes that do not occur.
    pub fn range_shares(&self) -> [u32; 256] {
        let (total, whole) = (self.total(), u64::from(TOTAL));
        let mut shares = [0; 256];
        for byte in self.present() {
            shares[byte] = ((self.counts[byte] * whole + total / 2) / total).max(1);
        }
        // Rounding leaves the sum a little off. Moving a share s to s ± 1 is worth about count / (s ± ½) nats,
        // so add where that is most and take where it is least.
        let sum: u64 = shares.iter().sum();
        let present: Vec<usize> = self.present().collect();
        for _ in 0..sum.abs_diff(whole) {
            let moved = |byte: usize| if sum < whole { shares[byte] + 1 } else { shares[byte] - 1 };
            let scaled_worth = |byte: usize, other: usize| self.counts[byte] * (shares[other] + moved(other));
            let by_worth = |&a: &usize, &b: &usize| scaled_worth(a, b).cmp(&scaled_worth(b, a));
            let movable = present.iter().copied().filter(|&byte| moved(byte) > 0);
            let best = if sum < whole { movable.max_by(by_worth) } else { movable.min_by(by_worth) };
            let Some(byte) = best else { break };
            shares[byte] = moved(byte);
        }
        shares.map(|share| share as u32)
    }

    fn total(&self) -> u64 {
        self.counts.iter().sum()
    }

    fn present(&self) -> impl Iterator<Item = usize> {
        (0..256).filter(|&byte| self.counts[byte] > 0)
    }
}
