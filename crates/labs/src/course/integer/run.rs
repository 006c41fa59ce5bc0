//! The steps: each move of the encoder, its ending, the loss, then each move of the decoder.

use super::exercise::Encoding;
use super::loss::Losses;
use super::picture::View;
use super::setup::Setup;
use super::{captions, panels};
use crate::kit::error::Result;
use crate::kit::frame::{Figure, Frame, Table};
use crate::kit::input::{Alphabet, parse_digits};
use crate::kit::legacy::Rich;
use crate::kit::legacy::plural;
use crate::kit::legacy::{Phase, Run};
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::link::Edit;
use crate::kit::parts::results;
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use crate::kit::study::samples::typical_message;
use fewerbits_coding::code::spell;
use fewerbits_coding::integer::{Trace, WIDEST};
use fewerbits_scene::Size;
use serde_json::json;
use std::cell::OnceCell;

const MADE_UP_LENGTH: usize = 6;
/// No message within the limit takes more.
const MOST_BITS: usize = (STEPPED_MESSAGE + 1) * WIDEST as usize;

pub(super) struct Integer {
    setup: Setup,
    /// Absent if the link only gives bits to decode.
    encoded: Option<Trace>,
    decoded: Trace,
    /// Made when first shown, since it encodes the message at every width.
    losses: OnceCell<Losses>,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let setup = Setup::read(reader, &typed)?;
    let message = reader.optional("message", |text, notices| typed.read_message(text, notices))?;
    let given = reader.optional("decode", |text, _| parse_digits(text, 2, MOST_BITS))?;
    let message = message.or_else(|| given.is_none().then(|| typical_message(&setup.source, MADE_UP_LENGTH)));
    let encoded = message.map(|message| setup.coder.encode(&message, setup.ending));
    let (mut length, is_length_given) = (reader.integer("length")? as usize, reader.text("length").is_some());
    match &encoded {
        Some(encoded) if given.is_none() || !is_length_given => length = encoded.message.len(),
        None if !is_length_given => reader.notices.push(format!(
            "The bits do not say where the message stops, so {} are decoded. Give a length for more or fewer.",
            plural(length, "symbol")
        )),
        _ => {}
    }
    let bits = given.as_ref().or(encoded.as_ref().map(|encoded| &encoded.bits));
    let decoded = setup.coder.decode(bits.map_or(&[], Vec::as_slice), length);
    Ok(Box::new(Integer { setup, encoded, decoded, losses: OnceCell::new() }))
}

enum Step<'a> {
    /// A state of either end. One past the last is that end's finish.
    Move(&'a Trace, usize),
    Loss(&'a Trace),
}

impl Integer {
    fn step(&self, step: usize) -> Step<'_> {
        let Some(encoded) = &self.encoded else { return Step::Move(&self.decoded, step) };
        match step.checked_sub(encoded.states.len() + 1) {
            None => Step::Move(encoded, step),
            Some(0) => Step::Loss(encoded),
            Some(past) => Step::Move(&self.decoded, past - 1),
        }
    }

    fn losses(&self, trace: &Trace) -> &Losses {
        self.losses.get_or_init(|| Losses::of(&self.setup, &trace.message))
    }
}

impl Run for Integer {
    fn phases(&self) -> Vec<Phase> {
        let moves = self.encoded.as_ref().map_or(0, |encoded| encoded.states.len());
        [("Encode", moves), ("End", 2 * moves.min(1)), ("Decode", self.decoded.states.len() + 1)]
            .map(|(name, steps)| Phase { name, steps })
            .into()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let (trace, index) = match self.step(step) {
            Step::Loss(trace) => return self.losses(trace).frame(&self.setup, stage),
            Step::Move(trace, index) => (trace, index),
        };
        let view = View::at(&self.setup, trace, index);
        let caption = match (view.is_finished, view.is_decoder()) {
            (false, _) => captions::of_move(&view),
            (true, false) => captions::ending(&view),
            (true, true) => captions::decoded(&view, self.encoded.as_ref()),
        };
        view.into_frame(stage, caption)
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        let Step::Move(trace, index) = self.step(step) else { return None };
        let view = View::at(&self.setup, trace, index);
        (!view.is_finished).then(|| captions::of_move(&view))
    }

    fn result(&self) -> serde_json::Value {
        let Setup { alphabet, source, coder, ending, width } = &self.setup;
        let again = OnceCell::new();
        let encoded = self
            .encoded
            .as_ref()
            .unwrap_or_else(|| again.get_or_init(|| coder.encode(&self.decoded.message, *ending)));
        let information = self.setup.information(&encoded.message);
        json!({
            "entropy": source.entropy(2),
            "bits": width,
            "encoded": spell(&encoded.bits),
            "decoded": alphabet.write_message(&self.decoded.message),
            "information": information,
            "rounding_loss": encoded.last().spent() - information,
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        match key {
            "message" => {
                self.encoded.as_ref().map(|encoded| self.setup.alphabet.write_message(&encoded.message))
            }
            "bits" => Some(self.setup.width.to_string()),
            "length" => Some(self.decoded.message.len().to_string()),
            _ => None,
        }
    }

    /// A bar of the loss chart changes the width, and stays on the chart.
    fn press(&self, step: usize, id: &str) -> Option<Edit> {
        let Step::Loss(trace) = self.step(step) else { return None };
        let cost = self.losses(trace).at(id.parse().ok()?)?;
        Some(Edit::default().set("bits", cost.width).set("step", cost.states + 1))
    }

    fn tables(&self, step: usize) -> Vec<Table> {
        match self.step(step) {
            Step::Loss(_) => self.frame(step, Size::LAPTOP).into_tables(),
            Step::Move(trace, index) => {
                let view = View::at(&self.setup, trace, index);
                vec![panels::moves(&view, usize::MAX), panels::counts(&view)]
            }
        }
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        let ended = self.encoded.iter().filter(|encoded| step >= encoded.states.len());
        let mut outputs: Vec<Figure> = ended.map(|encoded| results::encoded(spell(&encoded.bits))).collect();
        let before_decoding = self.encoded.as_ref().map_or(0, |encoded| encoded.states.len() + 2);
        if step == before_decoding + self.decoded.states.len() {
            outputs.push(results::decoded(self.setup.alphabet.write_message(&self.decoded.message)));
        }
        outputs
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.setup.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        let message = &self.encoded.as_ref().unwrap_or(&self.decoded).message;
        Some(Box::new(Encoding::new(&self.setup, message)))
    }
}
