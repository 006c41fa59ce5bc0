//! From a link to a run, making up whatever the link leaves out.

use super::coder::{Coder, MOST_DIGITS, Memory, output_names};
use super::floats::FloatView;
use super::run::ArithmeticRun;
use crate::kit::error::{InputError, Result};
use crate::kit::input::{TypedSource, parse_digits, parse_number, visible};
use crate::kit::legacy::Run;
use crate::kit::legacy::grouped;
use crate::kit::limits::{LINK_BYTES, STEPPED_MESSAGE};
use crate::kit::parts::markov::read_chain;
use crate::kit::reader::Reader;
use crate::kit::study::samples::typical_message;
use fewerbits_coding::arithmetic::{Expansion, Impossible, Output, Trace};
use num_traits::Zero;

const MADE_UP_LENGTH: usize = 3;
/// A fraction stands for digits if it ends within this many.
const FRACTION_PLACES: usize = 400;
/// The most symbols that a dragged point is decoded to.
const EXPLORED_LENGTH: usize = 24;

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let coder = read_coder(reader)?;
    let below_one = |text: &str, _: &mut Vec<String>| parse_point(text, coder.radix());
    let given = reader.optional("decode", below_one)?;
    let like_bits = |text: &str| {
        text.trim_start_matches("0.").len() > 1 && text.trim().chars().all(|c| "01 .,₂".contains(c))
    };
    if coder.radix() == 10 && reader.text("decode").is_some_and(like_bits) {
        let notice = "The number to decode has only 0s and 1s, but is read as a decimal. If they are bits, choose a binary output.";
        reader.notices.push(notice.to_owned());
    }
    let length = reader.optional("length", |text, _| check_length(&coder, parse_length(text)?))?;
    let typed = reader.optional("message", |text, notices| encode(&coder, text, notices))?;
    let encodes = typed.is_some() || given.is_none();
    let sent = match (typed, &given) {
        (Some(trace), _) => trace,
        (None, None) => made_up(reader, &coder, length),
        (None, Some(number)) => {
            if length.is_none() {
                reader.notices.push(format!(
                    "A number does not say where its message ends, so {MADE_UP_LENGTH} symbols are decoded. Give a \
                     length for more."
                ));
            }
            coder.read(number.clone(), length.unwrap_or(MADE_UP_LENGTH), None).trace
        }
    };

    let tie = reader.optional("send", below_one)?;
    let allowed = tie.clone().filter(|number| coder.output.allows(sent.last(), number));
    if allowed != tie {
        reader
            .notices
            .push("The link’s number to send does not suit this message, so it is ignored.".to_owned());
    }
    let number = allowed.unwrap_or_else(|| coder.output.choose(sent.last()));
    let length = length.unwrap_or(sent.message().len());
    let received = coder.read(given.unwrap_or_else(|| number.clone()), length, Some(&sent));
    let point = reader.optional("point", below_one)?.unwrap_or_else(|| received.number.clone());
    let explored = coder.read(point, length.min(EXPLORED_LENGTH), None);

    let run = ArithmeticRun::new(coder, sent, number, encodes, received, explored);
    Ok(if reader.choice("view")? == "floats" { Box::new(FloatView::new(run)) } else { Box::new(run) })
}

fn read_coder(reader: &mut Reader<'_>) -> Result<Coder> {
    let typed = match reader.text("message") {
        Some(message) if !reader.has_source() => {
            reader.notices.push("There is no source, so the message’s own counts are used.".to_owned());
            TypedSource::count(message).map_err(|error| error.in_key("message"))?
        }
        _ => reader.source()?,
    };
    let memory = match reader.choice("model")? {
        "adaptive" => Memory::Counts,
        "markov" => Memory::Previous(read_chain(reader, &typed)?),
        _ => Memory::None,
    };
    let chosen = reader.choice("output")?;
    let output = Output::ALL.into_iter().find(|&output| output_names(output).0 == chosen);
    Ok(Coder::new(typed, memory, output.unwrap_or(Output::Decimal)))
}

fn encode(coder: &Coder, text: &str, notices: &mut Vec<String>) -> Result<Trace> {
    let message = coder.typed.read_message(text, notices)?;
    if message.is_empty() {
        return Err(InputError::new("The message has no symbols. Type some, or clear it for a made-up one."));
    }
    check_length(coder, message.len())?;
    Trace::new(&coder.model, message.clone(), coder.radix()).map_err(|Impossible(index)| {
        let [before, symbol] = [index.saturating_sub(1), index].map(|index| coder.label(message[index]));
        InputError::new(format!(
            "“{symbol}”, at place {}, has weight 0 after “{before}”, so it cannot be sent there. Give it a weight \
             in that row, or change the message.",
            grouped(index + 1)
        ))
    })
}

/// A counted text is its own message, if it can be. Otherwise the symbols are typical ones.
fn made_up(reader: &Reader<'_>, coder: &Coder, length: Option<usize>) -> Trace {
    let counted = reader.text("text").filter(|_| reader.text("source").is_none());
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
    if length <= most {
        return Ok(length);
    }
    Err(InputError::new(format!(
        "With these weights, the interval of {} symbols could pass the limit of {} digits. Use at most {} symbols, \
         or weights with fewer digits.",
        grouped(length),
        grouped(MOST_DIGITS),
        grouped(most)
    )))
}

fn parse_length(text: &str) -> Result<usize> {
    let length = text.trim().parse().ok().filter(|length| (1..=STEPPED_MESSAGE).contains(length));
    length.ok_or_else(|| {
        let most = grouped(STEPPED_MESSAGE);
        InputError::new(format!(
            "The length must be a whole number from 1 to {most}, not “{}”.",
            visible(text)
        ))
    })
}

fn parse_point(text: &str, radix: u32) -> Result<Expansion> {
    Some(parse_expansion(text, radix)?).filter(|number| number.units() == 0).ok_or_else(out_of_range)
}

fn out_of_range() -> InputError {
    InputError::new("The number must be at least 0 and below 1. Write it as 0.101, or just its digits, 101.")
}

/// A number from 0 to 1: its digits after the point, with or without "0.", or a fraction that ends.
pub(super) fn parse_expansion(text: &str, radix: u32) -> Result<Expansion> {
    let text = text.trim_end().trim_end_matches('₂');
    if text.contains(['/', '%', '^']) {
        let number = Expansion::of(&parse_number(text)?.value, radix, FRACTION_PLACES).ok_or_else(|| {
            InputError::new(format!(
                "“{}” is not a number below 1 whose digits end in radix {radix}. Type the digits themselves.",
                visible(text)
            ))
        })?;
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
        _ if digits.is_empty() => {
            Err(InputError::new("There are no digits. Type some, such as 0.101 or 101."))
        }
        "" | "0" => Ok(Expansion::new(radix, &digits)),
        "1" if digits.iter().all(|&digit| digit == 0) => {
            Ok(Expansion::new(radix, &[]).plus(1u32).with_places(digits.len()))
        }
        _ => Err(out_of_range()),
    }
}
