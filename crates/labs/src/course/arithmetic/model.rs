//! One run of the lab, and its steps: narrow, pick a number, decode, explore.

use super::coder::{Coder, Decoded};
use super::fields::*;
use super::input::{MADE_UP_LENGTH, encode, looks_like_bits, made_up, parse_length, parse_point, read_coder};
use super::say;
use crate::kit::*;
use fewerbits_coding::arithmetic::floats::FloatRun;
use fewerbits_coding::arithmetic::{Expansion, Output, Trace};
use fewerbits_coding::model::Model;
use std::cell::OnceCell;

/// How many rulers that are too coarse come before the one that is fine enough.
const COARSE_RULERS: usize = 2;
/// The most symbols that a dragged point is decoded to.
const EXPLORED_LENGTH: usize = 24;

/// `Coarse` holds a ruler's number of digits. The others hold a place in the message, from 0.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Split(usize),
    Choose(usize),
    Zoom(usize),
    Coarse(usize),
    Midpoint,
    Send,
    Lengths,
    Models,
    Locate(usize),
    Write(usize),
    Stop,
    Explore,
    Float(usize),
    FloatsDecoded,
}

pub(super) struct Arithmetic {
    pub coder: Coder,
    /// The message; in a run that only decodes, the one that comes out.
    pub sent: Trace,
    pub number: Expansion,
    pub encodes: bool,
    pub received: Decoded,
    pub explored: Decoded,
    /// The same message in 64-bit floats, if that is what is on show.
    pub floats: Option<FloatRun>,
    pub timeline: Timeline<Step>,
    /// The information in each prefix of the message, under the model and under the source alone.
    running: [Vec<f64>; 2],
    /// The entropy of the message's own counts, in bits per symbol.
    own_entropy: f64,
    rate: OnceCell<f64>,
    numbers: OnceCell<[Expansion; 4]>,
}

impl Arithmetic {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let coder = read_coder(reader)?;
        let below_one = |text: &str, _: &mut Vec<String>| parse_point(text, coder.radix());
        let given = reader.optional(DECODE, below_one)?;
        if coder.radix() == 10 && reader.text(DECODE).is_some_and(looks_like_bits) {
            reader.notice(say::bits_as_decimal());
        }
        let length = reader.optional(LENGTH, |text, _| parse_length(&coder, text))?;
        let typed = reader.optional(MESSAGE, |text, notices| encode(&coder, text, notices))?;
        let encodes = typed.is_some() || given.is_none();
        let sent = match (typed, &given) {
            (Some(trace), _) => trace,
            (None, None) => made_up(reader, &coder, length),
            (None, Some(number)) => {
                reader.notices.extend(length.is_none().then(|| say::no_length(MADE_UP_LENGTH).into()));
                coder.decode(number.clone(), length.unwrap_or(MADE_UP_LENGTH), None).trace
            }
        };
        let tie = reader.optional(SEND, below_one)?;
        let allowed = tie.clone().filter(|number| coder.output.allows(sent.last(), number));
        if allowed != tie {
            reader.notice(say::unfit_number());
        }
        let number = allowed.unwrap_or_else(|| coder.output.choose(sent.last()));
        let (message, length) = (sent.message(), length.unwrap_or(sent.message().len()));
        let received = coder.decode(given.unwrap_or_else(|| number.clone()), length, Some(&sent));
        let point = reader.optional(POINT, below_one)?.unwrap_or_else(|| received.number.clone());
        let mut run = Self {
            explored: coder.decode(point, length.min(EXPLORED_LENGTH), None),
            floats: reader.get(IN_FLOATS)?.then(|| FloatRun::new(&coder.model, message)),
            running: [&coder.model, &Model::fixed(&coder.typed.source)]
                .map(|model| running_cost(model, message)),
            own_entropy: own_entropy(message, coder.model.size()),
            timeline: Timeline::default(),
            rate: OnceCell::new(),
            numbers: OnceCell::new(),
            coder,
            sent,
            number,
            encodes,
            received,
        };
        run.timeline = run.steps();
        Ok(run)
    }

    fn steps(&self) -> Timeline<Step> {
        let (mut timeline, places) = (Timeline::default(), self.number.places());
        if self.floats.is_some() {
            let narrowing = (0..self.coded_in_floats()).map(Step::Float);
            return timeline
                .phase(say::NARROW_IN_FLOATS, narrowing)
                .phase(say::DECODING, [Step::FloatsDecoded]);
        }
        if self.encodes {
            let narrowing =
                (0..self.length()).flat_map(|at| [Step::Split(at), Step::Choose(at), Step::Zoom(at)]);
            let mut picking = match self.coder.output {
                Output::Midpoint => vec![Step::Midpoint],
                _ => (places.saturating_sub(COARSE_RULERS).max(1)..places).map(Step::Coarse).collect(),
            };
            picking.extend([Step::Send, Step::Lengths]);
            picking.extend(self.coder.has_memory().then_some(Step::Models));
            timeline = timeline.phase(say::NARROW, narrowing).phase(say::PICK, picking);
        }
        let decoding =
            (0..self.received.trace.message().len()).flat_map(|at| [Step::Locate(at), Step::Write(at)]);
        timeline.phase(say::DECODING, decoding.chain([Step::Stop])).phase(say::DRAG, [Step::Explore])
    }

    pub(super) fn length(&self) -> usize {
        self.sent.message().len()
    }

    /// How many symbols floats can code before there is nothing left to split.
    pub(super) fn coded_in_floats(&self) -> usize {
        self.floats.as_ref().and_then(|floats| floats.collapse).map_or(self.length(), |index| index + 1)
    }

    /// The message that a step is about, and how many of its symbols have narrowed the step's last bar.
    pub(super) fn bar_at(&self, step: Step) -> (&Trace, usize) {
        match step {
            Step::Split(at) | Step::Choose(at) | Step::Float(at) => (&self.sent, at),
            Step::Zoom(at) => (&self.sent, at + 1),
            Step::Locate(at) | Step::Write(at) => (&self.received.trace, at),
            Step::Stop => (&self.received.trace, self.received.trace.message().len()),
            Step::Explore => (&self.explored.trace, self.explored.trace.message().len()),
            _ => (&self.sent, self.length()),
        }
    }

    /// In bits per symbol, for a Markov model.
    pub(super) fn entropy_rate(&self) -> Option<f64> {
        let chain = self.coder.chain()?;
        Some(*self.rate.get_or_init(|| chain.entropy_rate(&self.coder.typed.source)))
    }

    /// What the first symbols cost under the model, under the source alone, and at the rate to measure those by.
    pub(super) fn costs(&self, read: usize) -> [f64; 3] {
        [
            self.running[0][read],
            self.running[1][read],
            self.entropy_rate().unwrap_or(self.own_entropy) * read as f64,
        ]
    }

    /// What each output sends.
    pub(super) fn numbers(&self) -> &[Expansion; 4] {
        self.numbers.get_or_init(|| {
            let radix = self.coder.radix();
            let other = self.coder.trace(self.sent.message(), if radix == 2 { 10 } else { 2 });
            Output::ALL
                .map(|output| output.choose(if output.radix() == radix { &self.sent } else { &other }.last()))
        })
    }
}

fn running_cost(model: &Model, message: &[usize]) -> Vec<f64> {
    let mut costs = vec![0.0];
    model.slices(message).iter().for_each(|slice| costs.push(costs[costs.len() - 1] + slice.information()));
    costs
}

fn own_entropy(message: &[usize], symbols: usize) -> f64 {
    let mut counts = vec![0u32; symbols];
    message.iter().for_each(|&symbol| counts[symbol] += 1);
    Source::from_counts(counts.into_iter().filter(|&count| count > 0)).map_or(0.0, |source| source.entropy(2))
}
