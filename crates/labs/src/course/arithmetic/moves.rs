//! Try it: for each symbol, pick its part and type that part's ends; then choose the number to send.
//!
//! A link that only decodes is decoded instead. A long message is cut to what suits pencil and paper.

use super::fields::*;
use super::judge::{instruction, judge_sent, read_sent, with_point};
use super::model::Arithmetic;
use super::numerals::{short, written};
use super::say::{self, NOT_SCALED, UPPER_END, WIDTH_FOR_HIGH};
use super::stack::{Stack, Tip, WHOLE_BAR};
use super::{panels, ruler};
use crate::kit::limits::SYMBOLS;
use crate::kit::parts::weight_table::{set_source, weight_table};
use crate::kit::*;
use fewerbits_coding::arithmetic::{Expansion, State, Trace};
use fewerbits_coding::exact::{ceil_log_inverse, power};
use num_traits::{Signed, Zero};

const MOST_SYMBOLS: usize = 12;
/// Past this many, the parts’ buttons carry only their numbers.
const FEW_PARTS: usize = 8;
const MOST_BITS: f64 = 40.0;
/// Ends that need more decimal places than this are not asked for.
const MOST_PLACES: usize = 24;

#[derive(Clone, Copy)]
enum Turn {
    Pick(usize),
    Ends(usize),
    Send,
    Done,
}

#[derive(Clone)]
pub(super) struct Turns<'a> {
    run: &'a Arithmetic,
    trace: Trace,
    turn: Turn,
    number: Option<Expansion>,
}

impl Exercise for Turns<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        match self.turn {
            Turn::Pick(at) if self.run.encodes => Some(self.pick_part(at)),
            Turn::Pick(at) => Some(self.pick_symbol(at)),
            Turn::Ends(at) => Some(self.find_ends(at)),
            Turn::Send => Some(self.send()),
            Turn::Done => None,
        }
    }

    fn frame(&self, stage: Size) -> Frame {
        let (coder, encodes, message) = (&self.run.coder, self.run.encodes, self.trace.message());
        let (last, tip, line) = match self.turn {
            Turn::Pick(at) => (at, Tip::AskPiece { named: !encodes }, 2),
            Turn::Ends(at) => (at, Tip::AskEnds, 2),
            Turn::Send | Turn::Done => (message.len(), WHOLE_BAR, 4),
        };
        let (stack, known) =
            (Stack::new(coder, &self.trace, last, stage), last + usize::from(tip == Tip::AskEnds));
        let mut items = if encodes { stack.encoding(tip) } else { stack.decoding(tip, known, &[]) };
        if matches!(tip, Tip::AskPiece { .. }) {
            stack.unfold(&mut items);
        }
        items.extend(self.number.iter().flat_map(|number| ruler::fine(&stack, number)));
        let (low, width) = stack.state().interval.fractions().unwrap_or_default();
        let values =
            [&low, &(&low + &width), &width].map(|value| self.in_full(value, last.min(message.len() - 1)));
        let figures = say::ends().into_iter().zip(values).map(|(name, value)| figure(name, value));
        let mut panels = vec![Panel::figures(say::last_bar(), figures.collect())];
        panels.extend((last < message.len()).then(|| panels::split_table(&stack.moment(tip), SYMBOLS)));
        let (text, held) = (coder.excerpt(message), fine_bits(self.trace.last().information()));
        let closing = match &self.number {
            Some(number) => say::you_coded(text, written(number), coder.digit_count(number.places()), held),
            None => say::you_decoded(text),
        };
        Frame::new(Scene::single(stage, items), closing, stack.description(tip), panels)
            .at_line(if encodes { &say::ENCODER } else { &say::DECODER }, line)
    }

    fn outcome(&self) -> Edit {
        let (Some(number), coder) = (&self.number, &self.run.coder) else { return Edit::default() };
        let edit =
            Edit::default().set(SEND.key, spell(number.fraction())).clear(DECODE.key).clear(LENGTH.key);
        let edit = edit.clear(IN_FLOATS.key).set(MESSAGE.key, coder.write(&self.trace));
        if self.trace.message().len() == self.run.length() {
            return edit;
        }
        // The source is spelled out, since it may have been counted from the message that is now cut short.
        let weights = coder.typed.source.counts().iter().map(|count| coder.typed.weight(count));
        edit.then(set_source(weight_table(&coder.typed.alphabet, weights)))
    }
}

impl<'a> Turns<'a> {
    pub(super) fn new(run: &'a Arithmetic) -> Self {
        let suits =
            |state: &State| state.interval.information() <= MOST_BITS && state.interval.fractions().is_some();
        let length = run.sent.states(0).skip(1).take(MOST_SYMBOLS).take_while(suits).count().max(1);
        let trace = run.coder.trace(&run.sent.message()[..length], run.coder.radix());
        Self { run, trace, turn: Turn::Pick(0), number: None }
    }

    /// The bar's lower end and width, the probability before the symbol at this place, and its own.
    fn terms(&self, at: usize) -> [Exact; 4] {
        let state = self.trace.state(at);
        let ((low, width), slice) =
            (state.interval.fractions().unwrap_or_default(), state.model.slice(self.trace.message()[at]));
        [low, width, ratio(slice.before.clone(), slice.total.clone()), slice.probability()]
    }

    /// The decimal places that tell the ends of that symbol's part well apart.
    fn places(&self, at: usize) -> usize {
        let [_, width, _, p] = self.terms(at);
        ceil_log_inverse(&(width * p), 10) + 2
    }

    /// A value with enough digits to work out those ends from.
    fn in_full(&self, value: &Exact, at: usize) -> Number {
        short(value, self.run.coder.prefers_decimals())
            .unwrap_or_else(|| decimal(value, self.places(at).min(MOST_PLACES) + 2))
    }

    fn range(&self, read: usize) -> String {
        self.run.coder.numerals(&self.trace.state(read).interval).range()
    }

    fn after_ends(&self, at: usize) -> Turn {
        let last = if self.run.encodes { Turn::Send } else { Turn::Done };
        if at + 1 < self.trace.message().len() { Turn::Pick(at + 1) } else { last }
    }

    /// A choice among the symbols' parts. `why_not` judges any but the right one.
    fn pick(
        &self,
        at: usize,
        text: [Rich; 3],
        option: &dyn Fn(usize) -> Rich,
        why_not: impl Fn(usize) -> Verdict + 'a,
    ) -> Move<'_, Self> {
        let ([prompt, hints @ ..], length, right) =
            (text, self.trace.message().len(), self.trace.message()[at]);
        let prompt =
            sentences![(at == 0 && length < self.run.length()).then(|| say::only_the_first(length)), prompt];
        let options = Vec::from_iter((0..self.run.coder.model.size()).map(option));
        Move::choice(prompt, options, right, hints, move |after: &mut Self, picked| {
            after.turn = if self.places(at) <= MOST_PLACES { Turn::Ends(at) } else { self.after_ends(at) };
            if picked == right {
                Ok(say::part_is(right + 1, self.run.coder.chip(right)))
            } else {
                Err(why_not(picked))
            }
        })
    }

    fn pick_part(&self, at: usize) -> Move<'_, Self> {
        let (coder, symbol) = (&self.run.coder, self.trace.message()[at]);
        let option = |part: usize| {
            if coder.model.size() <= FEW_PARTS { say::part(part + 1) } else { count(part + 1).into() }
        };
        let why_not =
            move |picked| Verdict::wrong(say::wrong_part(picked + 1, coder.chip(picked), coder.chip(symbol)));
        self.pick(at, say::ask_part(coder.chip(symbol), self.range(at), symbol), &option, why_not)
    }

    fn pick_symbol(&self, at: usize) -> Move<'_, Self> {
        let (coder, number, state) = (&self.run.coder, &self.run.received.number, self.trace.state(at));
        let [low, width, ..] = self.terms(at);
        let along = coder.show(&((number.clone().with_places(200).value() - low) / width));
        let why_not = move |picked: usize| {
            if state.model.slice(picked).count.is_zero() {
                return Verdict::wrong(say::no_part(coder.chip(picked)));
            }
            let mut state = state.clone();
            state.advance(picked);
            let fact = say::part_misses(
                coder.chip(picked),
                coder.numerals(&state.interval).range(),
                written(number),
            );
            let is_upper_end = state.interval.high(number.places()) == (number.clone(), true);
            if is_upper_end { UPPER_END.after(fact) } else { Verdict::wrong(fact) }
        };
        self.pick(
            at,
            say::ask_symbol(self.range(at), written(number), along),
            &|symbol| coder.chip(symbol).into(),
            why_not,
        )
    }

    fn find_ends(&self, at: usize) -> Move<'_, Self> {
        let ([start, width, before, p], places) = (self.terms(at), self.places(at));
        let [from, across, skipped, share] =
            [&start, &width, &before, &p].map(|value| self.in_full(value, at));
        let low = &start + &width * &before;
        let high = &low + &width * &p;
        // Ends that are short decimals must be given exactly.
        let is_short = [&low, &high].iter().all(|end| Expansion::of(end, 10, places + 2).is_some());
        let (tolerance, kind) = match is_short {
            true => (whole(0), Expected::Exact(whole(0))),
            false => (ratio(1, power(10, places)), Expected::rounded(0.0, places)),
        };
        let (symbol, labels) =
            (self.run.coder.chip(self.trace.message()[at]), say::end_labels().map(|name| kind.label(name)));
        let [prompt, hints @ ..] = say::ask_ends(symbol, self.range(at), &from, &across, &skipped, &share);
        let model = [&low, &high].map(|end| self.in_full(end, at).unmarked().into());
        Move::new(prompt, Ask::Type(labels.into()), model.into(), hints, move |after: &mut Self, answer| {
            let typed = [TypedNumber::read(&answer[0])?, TypedNumber::read(&answer[1])?];
            let fits = |end: usize, value: &Exact| (&typed[end].value - value).abs() <= tolerance;
            let are = |low: &Exact, high: &Exact| fits(0, low) && fits(1, high);
            let method =
                |end: usize, right: &Exact, method: Rich| (!typed[end].is_nearly(right)).then_some(method);
            after.turn = self.after_ends(at);
            Err(if are(&low, &high) {
                return Ok(say::interval_now(self.range(at + 1)));
            } else if are(&high, &low) {
                Verdict::wrong(say::ends_swapped(typed[1].shown(), typed[0].shown()))
            } else if [&(&start + &before), &before, &low].into_iter().any(|low| are(low, &(low + &p))) {
                NOT_SCALED.after(say::width_is_not_one(&across))
            } else if are(&low, &(&high - &low)) {
                WIDTH_FOR_HIGH.after(say::lower_is_right())
            } else if fits(0, &low) {
                let fault = say::upper_fault(typed[1].fault(&high, &tolerance));
                Verdict::wrong(sentences![
                    say::lower_is_right(),
                    fault,
                    method(1, &high, say::upper_method(&share, &across))
                ])
            } else {
                let (upper, fault) = (
                    fits(1, &high).then(say::upper_is_right),
                    say::lower_fault(typed[0].fault(&low, &tolerance)),
                );
                Verdict::wrong(sentences![
                    upper,
                    fault,
                    method(0, &low, say::lower_method(&skipped, &across, &from))
                ])
            })
        })
    }

    fn send(&self) -> Move<'_, Self> {
        let (coder, interval, range) =
            (&self.run.coder, self.trace.last(), self.range(self.trace.message().len()));
        let (best, [order, method]) = (coder.output.choose(interval), instruction(coder.output));
        let start =
            (best.places() > 1).then(|| say::it_starts(digits(spell(&best.fraction()[..best.places() - 1]))));
        let hints = Vec::from_iter(
            [method, say::it_takes(coder.digit_count(best.places()))].into_iter().chain(start),
        );
        let prompt = sentences![say::message_interval(&range), order];
        Move::typed(
            prompt,
            say::number_to_send(),
            with_point(&best),
            hints,
            move |after: &mut Self, answer| {
                after.turn = Turn::Done;
                judge_sent(
                    after.number.insert(read_sent(answer, coder.output)?),
                    interval,
                    coder.output,
                    &range,
                )
            },
        )
    }
}
