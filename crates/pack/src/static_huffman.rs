//! Static Huffman coding with canonical words and no cap on their length, so the code is truly optimal.
//!
//! Long words are rare by their nature. Both directions take many short words at a step and leave the long
//! ones to a slow path.

use crate::Histogram;
use crate::bits::{BitReader, BitWriter, WINDOW};
use crate::error::{Error, Part, Result, ensure};
use crate::framing::{Reader, lanes, lanes_mut, write_stream, write_table};
use crate::method::Coder;

/// A word of 40 bits would need Fibonacci counts that add up to more than the largest file.
const LONGEST: u32 = 40;
/// Bytes whose words are joined for one write: six still fit when each takes 9 bits.
const JOINED: usize = 6;
/// The bits that index the decoding table.
const INDEX_BITS: u32 = 11;
/// The look-ups that one peek is sure to feed.
const LOOKUPS: u32 = WINDOW / INDEX_BITS;
/// The room that one round of look-ups may write to.
const ROUND_ROOM: usize = 32;

pub(crate) struct StaticHuffman {
    lengths: [u32; 256],
    /// Ready to write: first bit lowest.
    words: [u64; 256],
    /// The bytes in the order of their words, each with its word at the top of 64 bits.
    by_word: Vec<(u64, u8)>,
    /// Built by the first block that is decoded.
    runs: Option<Box<Runs>>,
}

/// The whole words, up to four, that begin some [`INDEX_BITS`] bits. There are none if the first is too long.
#[derive(Clone, Copy, Default)]
#[repr(align(8))]
struct Run {
    bytes: [u8; 4],
    count: u8,
    bits: u8,
}

type Runs = [Run; 1 << INDEX_BITS];

struct Lane<'a> {
    reader: BitReader<'a>,
    unfilled: &'a mut [u8],
}

impl StaticHuffman {
    pub(crate) fn fit(histogram: &Histogram) -> Self {
        Self::canonical(histogram.huffman_lengths())
    }

    pub(crate) fn read(table: &mut Reader) -> Result<Self> {
        let lengths = table.table(LONGEST)?;
        let used = || lengths.iter().filter(|&&length| length > 0);
        let kraft_sum: u64 = used().map(|length| 1 << (LONGEST - length)).sum();
        ensure(kraft_sum == 1 << LONGEST || used().eq(&[1]), Part::Table)?;
        Ok(Self::canonical(lengths))
    }

    fn canonical(lengths: [u32; 256]) -> Self {
        let mut order: Vec<usize> = (0..256).filter(|&byte| lengths[byte] > 0).collect();
        tiny_sort::stable::sort_by_key(&mut order, |&byte| lengths[byte]);
        let (mut words, mut by_word, mut free) = ([0; 256], Vec::new(), 0u64);
        for byte in order {
            words[byte] = free.reverse_bits();
            by_word.push((free, byte as u8));
            free = free.wrapping_add(1 << (64 - lengths[byte]));
        }
        Self { lengths, words, by_word, runs: None }
    }

    fn encode_lane<'a>(&self, lane: &[u8], buffer: &'a mut Vec<u8>) -> &'a [u8] {
        let mut writer = BitWriter::new(buffer);
        let (groups, rest) = lane.as_chunks::<JOINED>();
        for group in groups {
            let (mut bits, mut count) = (0, 0);
            for &byte in group.iter().rev() {
                bits = bits << self.lengths[usize::from(byte)] | self.words[usize::from(byte)];
                count += self.lengths[usize::from(byte)];
            }
            if count <= WINDOW {
                writer.write(bits, count);
            } else {
                self.write_singly(group, &mut writer);
            }
        }
        self.write_singly(rest, &mut writer);
        writer.finish()
    }

    #[inline(always)]
    fn write_singly(&self, bytes: &[u8], writer: &mut BitWriter) {
        for &byte in bytes {
            writer.write(self.words[usize::from(byte)], self.lengths[usize::from(byte)]);
        }
    }

    /// Enters `run` at every index that begins with its words, `prefix`, then writes each longer run over it.
    fn fill(&self, runs: &mut Runs, prefix: usize, run: Run) {
        runs[prefix..].iter_mut().step_by(1 << run.bits).for_each(|entry| *entry = run);
        for &(_, byte) in &self.by_word {
            let bits = u32::from(run.bits) + self.lengths[usize::from(byte)];
            if bits > INDEX_BITS || usize::from(run.count) == run.bytes.len() {
                break;
            }
            let mut longer = Run { count: run.count + 1, bits: bits as u8, ..run };
            longer.bytes[usize::from(run.count)] = byte;
            self.fill(runs, prefix | (self.words[usize::from(byte)] as usize) << run.bits, longer);
        }
    }

    /// The byte whose word begins `window`, and that word's length.
    #[cold]
    fn search(&self, window: u64) -> Result<(u8, u32)> {
        let window = window.reverse_bits();
        let (word, byte) = self.by_word[self.by_word.partition_point(|&(word, _)| word <= window) - 1];
        let length = self.lengths[usize::from(byte)];
        ensure((window - word) >> (64 - length) == 0, Part::Payload)?;
        Ok((byte, length))
    }

    #[inline(always)]
    fn decode_one(&self, lane: &mut Lane) -> Result<()> {
        let (byte, length) = self.search(lane.reader.peek())?;
        lane.reader.skip(length);
        *lane.unfilled.split_off_first_mut().ok_or(Error::Damaged(Part::Payload))? = byte;
        Ok(())
    }

    /// Decodes at least one byte, or says that the lane is too nearly full for a round.
    #[inline(always)]
    fn decode_round(&self, runs: &Runs, lane: &mut Lane) -> Result<bool> {
        let Some(room) = lane.unfilled.first_chunk_mut::<ROUND_ROOM>() else { return Ok(false) };
        let mut window = lane.reader.peek();
        let (mut filled, mut stalled) = (0, false);
        for _ in 0..LOOKUPS {
            let run = &runs[window as usize % runs.len()];
            room[filled..filled + 4].copy_from_slice(&run.bytes);
            // The mask changes nothing, but proves the next write in bounds.
            filled += usize::from(run.count & 7);
            window = window.wrapping_shr(run.bits.into());
            lane.reader.skip(run.bits.into());
            // A long word moves nothing on, so the last look-up meets it too.
            stalled = run.bits == 0;
        }
        lane.unfilled = &mut std::mem::take(&mut lane.unfilled)[filled..];
        if stalled {
            self.decode_one(lane)?;
        }
        Ok(true)
    }

    fn decode_lanes(&self, runs: &Runs, [mut a, mut b, mut c, mut d]: [Lane; 4]) -> Result<()> {
        while self.decode_round(runs, &mut a)?
            | self.decode_round(runs, &mut b)?
            | self.decode_round(runs, &mut c)?
            | self.decode_round(runs, &mut d)?
        {}
        for mut lane in [a, b, c, d] {
            while !lane.unfilled.is_empty() {
                self.decode_one(&mut lane)?;
            }
            lane.reader.finish()?;
        }
        Ok(())
    }
}

impl Coder for StaticHuffman {
    fn write_table(&self, out: &mut Vec<u8>) {
        write_table(&self.lengths, out);
    }

    fn encode(&mut self, block: &[u8], out: &mut Vec<u8>) {
        let mut buffer = Vec::new();
        for lane in lanes(block) {
            write_stream(self.encode_lane(lane, &mut buffer), out);
        }
    }

    fn decode(&mut self, payload: &mut Reader, block: &mut [u8]) -> Result<()> {
        let runs = self.runs.take().unwrap_or_else(|| {
            let mut runs = Box::new([Run::default(); _]);
            self.fill(&mut runs, 0, Run::default());
            runs
        });
        let mut lane = |unfilled| Ok(Lane { reader: BitReader::new(payload.stream()?), unfilled });
        let [a, b, c, d] = lanes_mut(block);
        self.decode_lanes(&runs, [lane(a)?, lane(b)?, lane(c)?, lane(d)?])?;
        self.runs = Some(runs);
        Ok(())
    }

    fn cost(&mut self, byte: u8) -> f64 {
        self.lengths[usize::from(byte)].into()
    }
}
