//! Try it: the student is the encoder. Where two halves hold the interval, either may be doubled.

use super::captions::{self, formulas, name, range, short};
use super::picture::View;
use super::setup::Setup;
use crate::kit::frame::Frame;
use crate::kit::legacy::{Rich, chip};
use crate::kit::study::{Ask, Judgement, Played, Question, TypedNumber, Verdict, bits_fault, read_digits};
use fewerbits_coding::code::{Word, spell};
use fewerbits_coding::exact::whole;
use fewerbits_coding::integer::{Ending, Half, Registers, Trace};
use fewerbits_scene::Size;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Narrow(usize),
    ChooseHalf,
    /// The half is chosen, and pending bits go out with its bit.
    Release(Half),
    End,
    Done,
}

pub(super) struct Encoding<'a> {
    setup: &'a Setup,
    message: &'a [usize],
    trace: Trace,
    task: Task,
}

/// A register's number, in decimal or as all of its bits. Digits that read both ways are `wanted` if either is.
fn read_register(registers: Registers, wanted: u64, typed: &str) -> crate::kit::error::Result<TypedNumber> {
    let bits = read_digits(typed, 2).ok().filter(|bits| bits.len() == registers.width as usize);
    let as_bits = bits.map(|bits| bits.iter().fold(0, |number, &bit| 2 * number + u64::from(bit)));
    match (TypedNumber::read(typed), as_bits) {
        (Ok(number), _) if number.value == whole(wanted) => Ok(number),
        (_, Some(number)) => Ok(TypedNumber { value: whole(number), places: Some(0) }),
        (number, None) => number,
    }
}

impl<'a> Encoding<'a> {
    pub(super) fn new(setup: &'a Setup, message: &'a [usize]) -> Self {
        let mut encoding = Self { setup, message, trace: setup.coder.start(), task: Task::End };
        encoding.task = encoding.next_symbol();
        encoding
    }

    fn next_symbol(&self) -> Task {
        self.message.get(self.trace.message.len()).map_or(Task::End, |&symbol| Task::Narrow(symbol))
    }

    /// The bits that the task at hand sends.
    fn bits_due(&self) -> Word {
        match self.task {
            Task::Release(half) => self.trace.last().release(half.bit().unwrap_or(0)),
            _ => self.trace.last().ending(self.setup.ending),
        }
    }

    fn sums(&self, symbol: usize) -> [String; 2] {
        let coder = &self.setup.coder;
        formulas(
            self.trace.last().registers,
            (coder.cumulative(symbol), coder.cumulative(symbol + 1)),
            coder.total(),
        )
    }

    fn narrow(&mut self, symbol: usize, answer: &[String]) -> Judgement {
        let before = self.trace.last().registers;
        let after = self.setup.coder.part(before, symbol);
        let [low, high] =
            [read_register(after, after.low, &answer[0])?, read_register(after, after.high, &answer[1])?];
        let [right_low, right_high] = [after.low, after.high].map(whole);
        let fault = match (low.value == right_low, high.value == right_high) {
            (true, true) => None,
            _ if low.value == right_high && high.value == right_low => {
                Some(format!("The ends are swapped: {} is low, and {} is high.", high.shown(), low.shown()))
            }
            (true, false) if high.value == whole(after.high + 1) => Some(format!(
                "{} is where the next symbol’s part starts. high is included, so take 1 off.",
                high.shown()
            )),
            (true, false) => Some(format!(
                "low is right. For high, {} Start from the old low here too, and use the count at which the symbol’s part ends.",
                high.miscount(&right_high)
            )),
            (false, is_high_right) => Some(format!(
                "{}For low, {} The interval holds {} numbers, counting both ends, and each share is rounded down.",
                if is_high_right { "high is right. " } else { "" },
                low.miscount(&right_low),
                before.range()
            )),
        };
        if let Some(fault) = fault {
            return Err(Verdict::wrong(fault));
        }
        self.setup.coder.narrow(&mut self.trace, symbol);
        self.task = Task::ChooseHalf;
        Ok(rich!["The part for ", chip(&self.setup.alphabet, symbol), format!(" is {}.", range(after))])
    }

    fn choose(&mut self, half: Option<Half>) -> Judgement {
        let state = self.trace.last();
        match half {
            None if state.registers.half().is_some() => {
                let [low, high] = [state.registers.low, state.registers.high]
                    .map(|end| spell(&state.registers.digits(end)[..2]));
                Err(Verdict::wrong(format!(
                    "One of the halves does hold all of it: low starts {low}, and high starts {high}."
                )))
            }
            None => {
                self.task = self.next_symbol();
                Ok("It is in no half, so it covers more than a quarter of the range.".into())
            }
            Some(half) if !state.registers.lies_in(half) => {
                let (start, end) = state.registers.ends_of(half);
                Err(Verdict::wrong(format!(
                    "The {} runs from {start} to {end}, and {} sticks out of it.",
                    name(half),
                    range(state.registers)
                )))
            }
            Some(half) if half != Half::Middle && state.pending > 0 => {
                self.task = Task::Release(half);
                Ok(format!("It lies in the {}.", name(half)).into())
            }
            Some(half) => Ok(self.double(half)),
        }
    }

    fn double(&mut self, half: Half) -> Rich {
        let praise = captions::double(self.trace.last(), half);
        self.trace.double(half);
        self.task = Task::ChooseHalf;
        praise
    }
}

impl Played for Encoding<'_> {
    fn question(&self) -> Option<Question> {
        let state = self.trace.last();
        let (ask, hints, model): (_, [String; 2], _) = match self.task {
            Task::Done => return None,
            Task::Narrow(symbol) => {
                let ([low, high], after) =
                    (self.sums(symbol), self.setup.coder.part(state.registers, symbol));
                let hints = [
                    "The range is high − low + 1. Each end moves to low + ⌊range × count/total⌋, and high then steps back by 1.".to_owned(),
                    format!("Work out {low} and {high}."),
                ];
                (
                    Ask::Type(vec!["low".to_owned(), "high".to_owned()]),
                    hints,
                    vec![after.low.to_string(), after.high.to_string()],
                )
            }
            Task::ChooseHalf => {
                let options = ["Lower half", "Upper half", "Middle half", "None of them"];
                let right = Half::ALL.iter().position(|&half| state.registers.lies_in(half)).unwrap_or(3);
                let hints = [
                    "Compare the first two bits of low and high.",
                    "Both start with 0: lower. Both start with 1: upper. low starts 01 and high 10: middle.",
                ];
                (Ask::Choose(options.map(Into::into).into()), hints.map(Into::into), vec![right.to_string()])
            }
            Task::Release(_) | Task::End => {
                let first = match (self.task, self.setup.ending) {
                    (Task::Release(_), _) => "Start with the bit that low and high share.",
                    (_, Ending::TwoBit) => "Find a whole quarter inside the interval: 01 or 10.",
                    (_, Ending::Register) => "Copy the bits of low.",
                };
                let second = format!(
                    "The first bit is {}. Pending bits go straight after it, and are its opposite. Their count is {}.",
                    self.bits_due()[0],
                    state.pending
                );
                (
                    Ask::Type(vec!["Bits to send".to_owned()]),
                    [first.to_owned(), second],
                    vec![spell(&self.bits_due())],
                )
            }
        };
        Some(Question { ask, hints: hints.map(Into::into).into(), model })
    }

    fn frame(&self, stage: Size) -> Frame {
        let (coder, state) = (&self.setup.coder, self.trace.last());
        let index = self.trace.states.len() - usize::from(self.task != Task::Done);
        let view =
            View { message: self.message, looks_ahead: false, ..View::at(self.setup, &self.trace, index) };
        let caption = match self.task {
            Task::Narrow(symbol) => rich![
                "The next symbol is ",
                chip(&self.setup.alphabet, symbol),
                format!(
                    ", with the counts from {} to {} of {}. The interval is {}. What do low and high become?",
                    coder.cumulative(symbol),
                    coder.cumulative(symbol + 1),
                    coder.total(),
                    range(state.registers)
                )
            ],
            Task::ChooseHalf => format!(
                "The interval is {}. Which half of the range holds all of it, and can be doubled?",
                range(state.registers)
            )
            .into(),
            Task::Release(half) => format!(
                "The interval is in the {}, and the count of pending bits is {}. Which bits go out now?",
                name(half),
                state.pending
            )
            .into(),
            Task::End => {
                let ending = if self.setup.ending == Ending::TwoBit { "two bits" } else { "all of low" };
                format!("The message is over, and the count of pending bits is {}. End it with {ending}: which bits go out?", state.pending).into()
            }
            Task::Done => captions::ending(&view),
        };
        view.into_frame(stage, caption)
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        match self.task {
            Task::Narrow(symbol) => return self.narrow(symbol, answer),
            Task::ChooseHalf => {
                return self
                    .choose(answer[0].parse().ok().and_then(|index: usize| Half::ALL.get(index).copied()));
            }
            _ => {}
        }
        let state = self.trace.last();
        let (typed, mut right) = (read_digits(&answer[0], 2)?, self.bits_due());
        // The interval may hold both middle quarters, and then either ends the message.
        let upper_quarter = [state.release(1), vec![0]].concat();
        let holds_upper = state.registers.high + 1 >= 3 * state.registers.quarter();
        if self.task == Task::End
            && self.setup.ending == Ending::TwoBit
            && holds_upper
            && typed == upper_quarter
        {
            right = upper_quarter;
        }
        if typed != right {
            let rule = (state.pending > 0).then(|| {
                format!("The first bit is followed by its opposite for each pending bit, and the count of those is {}.", state.pending)
            });
            return Err(Verdict::wrong(bits_fault(&typed, &right).then(rule)));
        }
        if let Task::Release(half) = self.task {
            return Ok(self.double(half));
        }
        let praise = rich![short(&right), " keeps the decoder inside the interval, whatever follows."];
        self.trace.bits.extend(right);
        self.task = Task::Done;
        Ok(praise)
    }
}
