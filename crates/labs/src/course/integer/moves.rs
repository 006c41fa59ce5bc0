//! Try it: the student is the encoder. Where two halves hold the interval, either may be doubled.

use super::captions::{self, case, formulas, plain, range};
use super::model::Moment;
use super::say;
use super::setup::Setup;
use crate::kit::study::bits_fault;
use crate::kit::*;
use fewerbits_coding::integer::{Ending, Half, Registers, State, Trace};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    /// Narrow to the next symbol, or end the message if there is none.
    Continue,
    ChooseHalf,
    /// The half is chosen, and pending bits go out with its bit.
    Release(Half),
    Done,
}

#[derive(Clone)]
pub(super) struct Encoding<'a> {
    setup: &'a Setup,
    message: &'a [usize],
    trace: Trace,
    task: Task,
}

/// A register's number, in decimal or as all of its bits. Digits that read both ways are `wanted` if either is.
fn read_register(registers: Registers, wanted: u64, typed: &str) -> Result<TypedNumber> {
    let bits = read_digits(typed, 2).ok().filter(|bits| bits.len() == registers.width as usize);
    let as_bits = bits.map(|bits| bits.iter().fold(0, |number, &bit| 2 * number + u64::from(bit)));
    match (TypedNumber::read(typed), as_bits) {
        (Ok(number), _) if number.value == whole(wanted) => Ok(number),
        (_, Some(number)) => Ok(TypedNumber { value: whole(number), places: Some(0) }),
        (number, None) => number,
    }
}

impl Exercise for Encoding<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        Some(match (self.task, self.message.get(self.trace.message.len())) {
            (Task::Continue, Some(&symbol)) => self.narrow(symbol),
            (Task::Continue, None) => self.send(None),
            (Task::ChooseHalf, _) => self.choose_half(),
            (Task::Release(half), _) => self.send(Some(half)),
            (Task::Done, _) => return None,
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        let index = (self.task != Task::Done).then_some(self.trace.states.len() - 1);
        let moment = Moment::at(self.setup, &self.trace, index);
        let moment = Moment { message: self.message, looks_ahead: false, ..moment };
        moment.frame(stage, moment.caption(None))
    }
}

impl<'a> Encoding<'a> {
    pub(super) fn new(setup: &'a Setup, message: &'a [usize]) -> Self {
        Self { setup, message, trace: setup.coder.start(), task: Task::Continue }
    }

    fn narrow(&self, symbol: usize) -> Move<'_, Self> {
        let (before, counts) = (self.trace.last().registers, self.setup.counts(symbol));
        let (part, name) = (self.setup.coder.part(before, symbol), chip(&self.setup.alphabet, symbol));
        let ([start, end, total], [low, high]) = (counts.map(plain), formulas(before, counts));
        let [prompt, hints @ ..] = say::ask_narrow(&name, start, end, total, range(before), low, high);
        let ask = Ask::Type(vec![say::low().into(), say::high().into()]);
        let model = vec![part.low.to_string(), part.high.to_string()];
        Move::new(prompt, ask, model, hints, move |after: &mut Self, answer| {
            let (low, high) =
                (read_register(part, part.low, &answer[0])?, read_register(part, part.high, &answer[1])?);
            let [right_low, right_high] = [part.low, part.high].map(whole);
            self.setup.coder.narrow(&mut after.trace, symbol);
            after.task = Task::ChooseHalf;
            Err(Verdict::wrong(match (low.value == right_low, high.value == right_high) {
                (true, true) => return Ok(say::part_is(&name, range(part))),
                _ if low.value == right_high && high.value == right_low => {
                    say::swapped(high.shown(), low.shown())
                }
                (true, _) if high.value == whole(part.high + 1) => say::high_included(high.shown()),
                (true, _) => say::wrong_high(high.miscount(&right_high)),
                (_, is_high_right) => {
                    say::wrong_low(is_high_right, low.miscount(&right_low), plain(before.range()))
                }
            }))
        })
    }

    fn choose_half(&self) -> Move<'_, Self> {
        let State { registers, pending, .. } = self.trace.last();
        let right = registers.half().map_or(Half::ALL.len(), |half| case(half) - 1);
        let [prompt, hints @ ..] = say::ask_half(range(registers));
        Move::choice(prompt, say::halves(), right, hints, move |after: &mut Self, chosen| {
            match Half::ALL.get(chosen).copied() {
                None if chosen != right => {
                    let [low, high] =
                        [registers.low, registers.high].map(|end| brief_digits(&registers.digits(end)[..2]));
                    Err(Verdict::wrong(say::a_half_holds(low, high)))
                }
                None => {
                    after.task = Task::Continue;
                    Ok(say::no_half())
                }
                Some(half) if !registers.lies_in(half) => {
                    let (start, end) = registers.ends_of(half);
                    let reason = say::wrong_half(case(half), plain(start), plain(end), range(registers));
                    Err(Verdict::wrong(reason))
                }
                Some(half) if half != Half::Middle && pending > 0 => {
                    after.task = Task::Release(half);
                    Ok(say::right_half(case(half)))
                }
                Some(half) => Ok(after.double(half)),
            }
        })
    }

    /// The bits that go out with a half's bit, or with no half, those that end the message.
    fn send(&self, half: Option<Half>) -> Move<'_, Self> {
        let (state, is_two_bit) = (self.trace.last(), self.setup.ending == Ending::TwoBit);
        let (due, [prompt, idea]) = match half {
            Some(half) => {
                (state.release(half.bit().unwrap_or(0)), say::ask_release(case(half), state.pending))
            }
            None => (state.ending(self.setup.ending), say::ask_ending(state.pending, is_two_bit)),
        };
        let hints = [idea, say::first_bit(u32::from(due[0]), state.pending)];
        // The interval may hold both middle quarters, and then either ends the message.
        let holds_upper =
            half.is_none() && is_two_bit && state.registers.high + 1 >= 3 * state.registers.quarter();
        Move::typed(prompt, say::bits_to_send(), spell(&due), hints, move |after: &mut Self, answer| {
            let typed = read_digits(answer, 2)?;
            if typed != due && !(holds_upper && typed == [state.release(1), vec![0]].concat()) {
                let rule = (state.pending > 0).then(|| say::pending_rule(state.pending));
                return Err(Verdict::wrong(bits_fault(&typed, &due).then(rule)));
            }
            if let Some(half) = half {
                return Ok(after.double(half));
            }
            after.trace.bits.extend(&typed);
            after.task = Task::Done;
            Ok(say::right_ending(brief_digits(&typed)))
        })
    }

    fn double(&mut self, half: Half) -> Rich {
        let praise = captions::double(self.trace.last(), half);
        self.trace.double(half);
        self.task = Task::ChooseHalf;
        praise
    }
}
