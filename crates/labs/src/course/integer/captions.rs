//! What is said at each move of either end.

use super::model::Moment;
use super::say;
use super::setup::{DECODE, ENDING, LENGTH};
use crate::kit::*;
use fewerbits_coding::integer::{Ending, Half, Move, Registers, State, Trace};

/// In wider registers, the numbers of a formula would fill the caption.
const WIDEST_WORKED: u32 = 16;

/// A register's number or a count, which is written without commas.
pub(super) fn plain(number: u64) -> Number {
    Number::integer(number as i64)
}

/// The half's number in E1, E2 and E3, by which messages name it.
pub(super) fn case(half: Half) -> usize {
    Half::ALL.iter().take_while(|&&other| other != half).count() + 1
}

pub(super) fn range(registers: Registers) -> String {
    format!("[{}, {}]", registers.low, registers.high)
}

/// The two formulas of a narrowing, with their numbers.
pub(super) fn formulas(before: Registers, [start, end, total]: [u64; 3]) -> [String; 2] {
    let (low, range) = (before.low, before.range());
    [format!("{low} + ⌊{range} × {start}/{total}⌋"), format!("{low} + ⌊{range} × {end}/{total}⌋ − 1")]
}

/// Why the encoder doubles this half, and what it sends.
pub(super) fn double(before: State, half: Half) -> Rich {
    let (interval, pending) = (range(before.registers), before.pending);
    let Some(bit) = half.bit() else { return say::double_middle(interval, pending + 1) };
    say::double(interval, case(half), brief_digits(&[bit]), pending, brief_digits(&before.release(bit)))
}

impl Moment<'_> {
    /// `encoded` is the run that the decoder's result is compared with.
    pub(super) fn caption(&self, encoded: Option<&Trace>) -> Rich {
        let (Moment { setup, state, .. }, before) = (self, self.before.registers);
        let (after, total) = (state.registers, setup.coder.total());
        match (state.after, state.value) {
            (_, None) if self.is_finished => self.ending_caption(),
            _ if self.is_finished => say::stops(self.message.len()).then(self.verdict(encoded)),
            (Move::Start, None) => say::start(setup.width, plain(after.high), plain(total)),
            (Move::Start, Some(value)) => say::start_decoder(setup.width, plain(value)),
            (Move::Narrow(symbol), None) => self.narrowing(symbol),
            (Move::Narrow(symbol), Some(value)) => {
                let sum = format!("⌊(({value} − {} + 1) × {total} − 1)/{}⌋ = ", before.low, before.range());
                let target = plain(setup.coder.target(before, value));
                let [start, end, _] = setup.counts(symbol).map(plain);
                let scaled = rich![(setup.width <= WIDEST_WORKED).then_some(sum), target];
                say::find(scaled, start, end, chip(&setup.alphabet, symbol), range(after))
            }
            (Move::Double(half), None) => double(self.before, half).then(say::doubled(range(after))),
            (Move::Double(half), Some(value)) => {
                let next = self.trace.bits.get(self.bits_read() - 1).map(|&bit| u32::from(bit));
                say::double_decoder(
                    range(before),
                    case(half),
                    next.is_some(),
                    next.unwrap_or(0),
                    plain(value),
                )
            }
        }
    }

    fn narrowing(&self, symbol: usize) -> Rich {
        let (counts, after) = (self.setup.counts(symbol), self.state.registers);
        let ([start, end, total], name) = (counts.map(plain), chip(&self.setup.alphabet, symbol));
        let [low, high] = formulas(self.before.registers, counts);
        let narrowed = if after.width <= WIDEST_WORKED {
            say::narrow_worked(name, start, end, total, low, plain(after.low), high, plain(after.high))
        } else {
            say::narrow(name, start, end, total, range(after))
        };
        narrowed.then(say::next_half(after.half().map_or(0, case)))
    }

    fn ending_caption(&self) -> Rich {
        let (state, bits) = (self.state, &self.trace.bits[self.state.settled..]);
        let ([why, offer], other) = match self.setup.ending {
            Ending::TwoBit => (
                say::end_quarter(range(state.registers), brief_digits(&[bits[0], 1 - bits[0]])),
                Ending::Register,
            ),
            Ending::Register => (say::end_low(plain(state.registers.low), self.setup.width), Ending::TwoBit),
        };
        let sent = say::send_ending(state.pending, brief_digits(bits), self.trace.bits.len());
        sentences![why, sent, self.looks_ahead.then(|| action(offer, ENDING.choose(other)))]
    }

    /// Whether bits past the end could have changed what was decoded.
    fn verdict(&self, encoded: Option<&Trace>) -> Rich {
        let Trace { bits, message, .. } = self.trace;
        let with_ones = |bits: &[u8]| [bits, &vec![1; self.bits_read().saturating_sub(bits.len())]].concat();
        let Some(sent) = encoded.filter(|sent| bits.starts_with(&sent.bits) && *message == sent.message)
        else {
            return say::settled(
                self.setup.coder.decode(&with_ones(bits), message.len()).message == *message,
            );
        };
        let past = self.bits_read().saturating_sub(sent.bits.len());
        let [recovered, offer] = say::recovered(past);
        let edit = Edit::default().set(DECODE.key, spell(&with_ones(&sent.bits))).clear(LENGTH.key);
        recovered.then((past > 0 && *bits == sent.bits).then(|| action(offer, edit)))
    }
}
