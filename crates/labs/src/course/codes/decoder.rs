//! The decoder at one step: the readings that are still possible, and what they agree on.

use super::model::Codes;
use super::say;
use crate::kit::*;
use fewerbits_coding::decodability::Candidate;

pub(super) const MOST_ROWS: usize = 6;

pub(super) struct Decoder<'a> {
    pub run: &'a Codes,
    pub read: usize,
    /// Each reading on show, and whether it has just been ruled out.
    pub rows: Vec<(Candidate, bool)>,
    pub possible: u64,
    /// How many digits are no longer in doubt.
    pub settled: usize,
    pub is_over: bool,
}

/// "3 readings". The count stops at its largest value.
pub(super) fn readings_count(count: u64) -> Rich {
    say::readings(count, count == u64::MAX)
}

impl<'a> Decoder<'a> {
    pub(super) fn new(run: &'a Codes, read: usize, is_over: bool) -> Self {
        let readings = &run.readings;
        let last_live = read - usize::from(readings.live_count(read) == 0);
        let (kept, possible, before) = if is_over {
            let ended = readings
                .complete(read, MOST_ROWS)
                .into_iter()
                .map(|symbols| Candidate { symbols, end: read });
            (ended.collect(), readings.count(read), last_live)
        } else {
            (readings.live(read, MOST_ROWS), readings.live_count(read), read - 1)
        };
        let is_lost = |reading: &Candidate| {
            let open = &run.digits[reading.end..read];
            if is_over { !open.is_empty() } else { !run.code.words.iter().any(|word| word.starts_with(open)) }
        };
        let lost = readings.live(before, MOST_ROWS).into_iter().filter(is_lost).map(|lost| (lost, true));
        let mut rows = Vec::from_iter(kept.into_iter().map(|kept| (kept, false)).chain(lost).take(MOST_ROWS));
        let name = |&symbol: &usize| run.alphabet.name(symbol);
        rows.order_by(|(a, _), (b, _)| a.symbols.iter().map(name).cmp(b.symbols.iter().map(name)));
        let settled = if is_over && possible == 1 { read } else { readings.settled(last_live).end };
        Self { run, read, rows, possible, settled, is_over }
    }

    /// The readings on show that have not been ruled out.
    pub(super) fn kept(&self) -> Vec<&Candidate> {
        self.rows.iter().filter(|(_, is_lost)| !is_lost).map(|(reading, _)| reading).collect()
    }

    /// A number that a reading keeps from digit to digit. One that branches off it gets another.
    pub(super) fn identity(&self, reading: &Candidate) -> u64 {
        let forks = reading.symbols.iter().enumerate().filter(|&(_, &symbol)| self.run.forks[symbol]);
        let mix =
            |hash: u64, part: usize| (hash ^ part as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(29);
        forks.fold(1, |hash, (place, &symbol)| mix(mix(hash, place), symbol))
    }

    /// The digits that have been read since the reading's last whole codeword.
    pub(super) fn open(&self, reading: &Candidate) -> &[u8] {
        &self.run.digits[reading.end..self.read]
    }

    /// The symbols whose codewords go on from those digits.
    pub(super) fn could_become(&self, reading: &Candidate) -> Vec<usize> {
        let (words, open) = (&self.run.code.words, self.open(reading));
        (0..words.len()).filter(|&symbol| words[symbol] != open && words[symbol].starts_with(open)).collect()
    }
}
