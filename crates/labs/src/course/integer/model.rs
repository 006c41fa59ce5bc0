//! The steps: each move of the encoder, its ending, the loss, then each move of the decoder.

use super::say;
use super::setup::*;
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::*;
use fewerbits_coding::exact::ceil_log_inverse;
use fewerbits_coding::integer::{Coder, NARROWEST, State, Trace, WIDEST};
use num_bigint::BigUint;
use std::cell::OnceCell;

const MADE_UP_LENGTH: usize = 6;
/// No message within the limit takes more.
const MOST_BITS: usize = (STEPPED_MESSAGE + 1) * WIDEST as usize;

/// A move holds the position of the state that it leads to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Encode(usize),
    Ending,
    Loss,
    Decode(usize),
    Decoded,
}

pub(super) struct Integer {
    pub setup: Setup,
    /// Absent if the link only gives bits to decode.
    pub encoded: Option<Trace>,
    pub decoded: Trace,
    pub timeline: Timeline<Step>,
    /// Made when first shown, since it encodes the message at every width.
    losses: OnceCell<Losses>,
}

/// The encoder or the decoder, just after a move or at its finish.
pub(super) struct Moment<'a> {
    pub setup: &'a Setup,
    pub trace: &'a Trace,
    /// The whole message, of which the trace may hold only the start.
    pub message: &'a [usize],
    /// The states so far, the last of them, and the one before that.
    pub states: &'a [State],
    pub state: State,
    pub before: State,
    pub is_decoder: bool,
    pub is_finished: bool,
    /// Whether to point at what happens next, which Try it must not.
    pub looks_ahead: bool,
}

pub(super) struct Losses {
    pub information: f64,
    /// ⌈log₂ 1/P⌉ + 1: what the exact coder sends, cutting off the midpoint.
    pub exact: usize,
    pub costs: Vec<Cost>,
}

pub(super) struct Cost {
    pub width: u32,
    pub sent: usize,
    /// The bits that rounding adds to the information. It is negative for some messages.
    pub rounding: f64,
    /// Changes to this width, and stays on the chart.
    pub edit: Edit,
}

fn encoding_steps(trace: &Trace) -> Timeline<Step> {
    let moves = (0..trace.states.len()).map(Step::Encode);
    Timeline::default().phase(say::ENCODING, moves).phase(say::END, [Step::Ending, Step::Loss])
}

impl Integer {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let typed = reader.source()?;
        let setup = Setup::read(reader, &typed)?;
        let message = reader.optional(MESSAGE, |text, notices| typed.read_message(text, notices))?;
        let given = reader.optional(DECODE, |text, _| parse_digits(text, 2, MOST_BITS))?;
        let made_up = || given.is_none().then(|| typical_message(&setup.source, MADE_UP_LENGTH));
        let encoded = message.or_else(made_up).map(|message| setup.coder.encode(&message, setup.ending));
        let (mut length, is_length_given) = (reader.get(LENGTH)? as usize, reader.text(LENGTH).is_some());
        match &encoded {
            Some(encoded) if given.is_none() || !is_length_given => length = encoded.message.len(),
            None if !is_length_given => reader.notice(say::no_length(length)),
            _ => {}
        }
        let bits = given.as_ref().or(encoded.as_ref().map(|encoded| &encoded.bits));
        let decoded = setup.coder.decode(bits.map_or(&[], Vec::as_slice), length);
        let decoding = (0..decoded.states.len()).map(Step::Decode).chain([Step::Decoded]);
        let timeline =
            encoded.as_ref().map(encoding_steps).unwrap_or_default().phase(say::DECODING, decoding);
        Ok(Self { setup, encoded, decoded, timeline, losses: OnceCell::new() })
    }

    /// What the encoder is given, or else what the decoder finds.
    pub(super) fn message(&self) -> &[usize] {
        &self.encoded.as_ref().unwrap_or(&self.decoded).message
    }

    pub(super) fn moment(&self, step: Step) -> Option<Moment<'_>> {
        let (trace, index) = match step {
            Step::Encode(index) => (self.encoded.as_ref()?, Some(index)),
            Step::Ending => (self.encoded.as_ref()?, None),
            Step::Loss => return None,
            Step::Decode(index) => (&self.decoded, Some(index)),
            Step::Decoded => (&self.decoded, None),
        };
        Some(Moment::at(&self.setup, trace, index))
    }

    pub(super) fn losses(&self) -> &Losses {
        self.losses.get_or_init(|| {
            let (source, message) = (&self.setup.source, self.message());
            let information = self.setup.information(message);
            let cost = |width| {
                let trace = Coder::new(source, width)?.encode(message, self.setup.ending);
                let edit =
                    Edit::default().set(BITS.key, width).then(encoding_steps(&trace).go_to(Step::Loss));
                Some(Cost {
                    width,
                    sent: trace.bits.len(),
                    rounding: trace.last().spent() - information,
                    edit,
                })
            };
            let ways: BigUint = message.iter().map(|&symbol| &source.counts()[symbol]).product();
            let probability = Exact::new_raw(ways.into(), source.total().pow(message.len() as u32).into());
            let costs = (NARROWEST..=WIDEST).filter_map(cost).collect();
            Losses { information, exact: ceil_log_inverse(&probability, 2) + 1, costs }
        })
    }
}

impl<'a> Moment<'a> {
    /// The state at `index`, or the finish.
    pub(super) fn at(setup: &'a Setup, trace: &'a Trace, index: Option<usize>) -> Self {
        let (last, message) = (index.unwrap_or(trace.states.len() - 1), &trace.message);
        let (states, state) = (&trace.states[..=last], trace.states[last]);
        let (before, is_decoder, is_finished) =
            (states[last.max(1) - 1], state.value.is_some(), index.is_none());
        Self { setup, trace, message, states, state, before, is_decoder, is_finished, looks_ahead: true }
    }

    /// How many bits have entered the decoder's window.
    pub(super) fn bits_read(&self) -> usize {
        self.state.doublings() + self.setup.width as usize
    }
}
