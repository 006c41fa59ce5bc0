//! Reading a link's model, message and numbers, and making up what it leaves out.

use super::coder::{Coder, MOST_DIGITS, Memory};
use super::fields::{MESSAGE, MODEL, ModelKind, OUTPUT};
use super::say;
use crate::kit::input::parse_number;
use crate::kit::limits::{LINK_BYTES, STEPPED_MESSAGE};
use crate::kit::parts::markov::read_chain;
use crate::kit::*;
use fewerbits_coding::arithmetic::{Expansion, Impossible, Trace};
use num_traits::Zero;

pub(super) const MADE_UP_LENGTH: usize = 3;
/// A fraction stands for digits if it ends within this many.
const FRACTION_PLACES: usize = 400;

pub(super) fn read_coder(reader: &mut Reader<'_>) -> Result<Coder> {
    let typed = match reader.text(MESSAGE) {
        Some(message) if !reader.has_source() => {
            reader.notice(say::no_source());
            TypedSource::count(message).map_err(|error| error.in_key(MESSAGE.key))?
        }
        _ => reader.source()?,
    };
    let memory = match reader.get(MODEL)? {
        ModelKind::Static => Memory::None,
        ModelKind::Adaptive => Memory::Counts,
        ModelKind::Markov => Memory::Previous(read_chain(reader, &typed)?),
    };
    Ok(Coder::new(typed, memory, reader.get(OUTPUT)?))
}

pub(super) fn encode(coder: &Coder, text: &str, notices: &mut Vec<String>) -> Result<Trace> {
    let message = coder.typed.read_message(text, notices)?;
    if check_length(coder, message.len())? == 0 {
        return Err(InputError::new(say::empty_message()));
    }
    Trace::new(&coder.model, message.clone(), coder.radix()).map_err(|Impossible(at)| {
        InputError::new(say::impossible(
            coder.chip(message[at]),
            at + 1,
            coder.chip(message[at.saturating_sub(1)]),
        ))
    })
}

/// A counted text is its own message, if it can be. Otherwise the symbols are typical ones.
pub(super) fn made_up(reader: &Reader<'_>, coder: &Coder, length: Option<usize>) -> Trace {
    let counted = reader.text("text").filter(|_| reader.text(SOURCE).is_none());
    counted.and_then(|text| encode(coder, text, &mut Vec::new()).ok()).unwrap_or_else(|| {
        let mut model = coder.model.clone();
        let mut message = typical_message(&coder.typed.source, length.unwrap_or(MADE_UP_LENGTH));
        for symbol in &mut message {
            if model.slice(*symbol).count.is_zero() {
                *symbol = model.symbol_at(&0u32.into());
            }
            model.update(*symbol);
        }
        coder.trace(&message, coder.radix())
    })
}

fn check_length(coder: &Coder, length: usize) -> Result<usize> {
    let most = coder.longest_message();
    if length <= most { Ok(length) } else { Err(InputError::new(say::too_long(length, MOST_DIGITS, most))) }
}

pub(super) fn parse_length(coder: &Coder, text: &str) -> Result<usize> {
    let length = text.trim().parse().ok().filter(|length| (1..=STEPPED_MESSAGE).contains(length));
    check_length(
        coder,
        length.ok_or_else(|| InputError::new(say::bad_length(STEPPED_MESSAGE, visible(text))))?,
    )
}

pub(super) fn looks_like_bits(typed: &str) -> bool {
    typed.trim_start_matches("0.").len() > 1 && typed.trim().chars().all(|c| "01 .,₂".contains(c))
}

pub(super) fn parse_point(text: &str, radix: u32) -> Result<Expansion> {
    Some(parse_expansion(text, radix)?).filter(|number| number.units() == 0).ok_or_else(out_of_range)
}

fn out_of_range() -> InputError {
    InputError::new(say::out_of_range())
}

/// A number from 0 to 1: its digits after the point, with or without "0.", or a fraction that ends.
pub(super) fn parse_expansion(text: &str, radix: u32) -> Result<Expansion> {
    let text = text.trim_end().trim_end_matches('₂');
    if text.contains(['/', '%', '^']) {
        let number = Expansion::of(&parse_number(text)?.value, radix, FRACTION_PLACES)
            .ok_or_else(|| InputError::new(say::endless(visible(text), radix)))?;
        let places = number.places().max(1);
        return Ok(number.with_places(places));
    }
    if text.trim_start().starts_with(['-', '−']) {
        return Err(out_of_range());
    }
    let comma = || text.split_once(',').filter(|(units, rest)| units.trim() == "0" && !rest.contains(','));
    let (units, places) = text.split_once('.').or_else(comma).unwrap_or(("", text));
    let skipped = text.len() - places.len();
    let digits = parse_digits(places, radix, LINK_BYTES).map_err(|mut error| {
        error.place = error.place.map(|place| place.start + skipped..place.end + skipped);
        error
    })?;
    match units.trim() {
        _ if digits.is_empty() => Err(InputError::new(say::no_digits())),
        "" | "0" => Ok(Expansion::new(radix, &digits)),
        "1" if digits.iter().all(|&digit| digit == 0) => {
            Ok(Expansion::new(radix, &[]).plus(1u32).with_places(digits.len()))
        }
        _ => Err(out_of_range()),
    }
}
