//! The two ends and the bits between them. The receiver is given those bits and nothing else.

use super::names::{Names, label};
use crate::kit::error::{InputError, Result};
use crate::kit::frame::{Figure, figure};
use crate::kit::input::{parse_digits, visible};
use crate::kit::legacy::digits;
use crate::kit::legacy::{grouped, plural};
use crate::kit::limits::{LINK_BYTES, STEPPED_MESSAGE, SYMBOLS};
use crate::kit::parts::results;
use crate::kit::reader::Reader;
use fewerbits_coding::adaptive::{Fault, Literal, Log, Method, decode, encode};
use fewerbits_coding::code::{Word, spell};
use serde_json::{Value, json};

pub(super) struct Channel {
    pub method: Method,
    pub literal: Literal,
    pub names: Names,
    /// The typed message and its bits.
    typed: Option<(Log, Word)>,
    pasted: bool,
    /// The bits as they arrive.
    pub bits: Word,
    /// The bit that is flipped on the way, from 0.
    pub flip: Option<usize>,
    pub receiver: Log,
    pub fault: Option<Fault>,
}

impl Channel {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let method = match reader.choice("method")? {
            "fgk" => Method::Fgk,
            "vitter" => Method::Vitter,
            _ => Method::Rebuild,
        };
        let literal = if reader.choice("literal")? == "letters" { Literal::Letters } else { Literal::Utf8 };
        let pasted = reader.optional("decode", |text, _| parse_digits(text, 2, LINK_BYTES))?;
        let pasted = pasted.filter(|bits| !bits.is_empty());
        let send = |text: &str, _: &mut Vec<String>| send(method, literal, text);
        let (typed, bits, flip) = match &pasted {
            Some(bits) => (reader.optional("message", send)?, bits.clone(), None),
            None => {
                let typed = reader.required("message", send)?;
                let mut bits = typed.1.clone();
                let flip = read_flip(reader, bits.len());
                flip.into_iter().for_each(|place| bits[place] ^= 1);
                (Some(typed), bits, flip)
            }
        };
        let (receiver, fault) = decode(method, literal, &bits, STEPPED_MESSAGE);
        let sent = typed.as_ref().filter(|_| pasted.is_none()).map(|(log, _)| log.text()).unwrap_or_default();
        let refused = if let Some(Fault::NotNew(symbol)) = fault { Some(symbol) } else { None };
        let names = Names::new(literal, sent.chars().chain(receiver.text().chars()).chain(refused));
        let channel =
            Self { method, literal, names, typed, pasted: pasted.is_some(), bits, flip, receiver, fault };
        if channel.pasted {
            channel.check_pasted(&mut reader.notices).map_err(|error| error.in_key("decode"))?;
        }
        Ok(channel)
    }

    fn check_pasted(&self, notices: &mut Vec<String>) -> Result<()> {
        if self.fault == Some(Fault::TooLong) || self.names.count() > SYMBOLS {
            return Err(InputError::new(format!(
                "These bits pass the limit of {} symbols, {SYMBOLS} of them different. Use fewer bits.",
                grouped(STEPPED_MESSAGE)
            )));
        }
        if self.typed.is_some() {
            notices.push(
                "The receiver is reading the bits to decode. Clear them to send the message.".to_owned(),
            );
        }
        if let Some(cause) = self.cause() {
            notices.push(format!(
                "Decoding stops after {}: {cause}. Check the bits, the method and how new symbols are spelled.",
                plural(self.receiver.entries().len(), "symbol")
            ));
        }
        Ok(())
    }

    /// There is none when the bits were pasted.
    pub(super) fn sender(&self) -> Option<&Log> {
        self.typed.as_ref().filter(|_| !self.pasted).map(|(log, _)| log)
    }

    /// The end whose symbols are the true message.
    pub(super) fn author(&self) -> &Log {
        self.sender().unwrap_or(&self.receiver)
    }

    /// Which of the true message's symbols a bit belongs to.
    pub(super) fn symbol_at(&self, bit: usize) -> usize {
        self.author().entries().partition_point(|entry| entry.bits.end <= bit)
    }

    /// How many symbols arrive before the flipped bit.
    pub(super) fn unharmed(&self) -> usize {
        self.flip.map_or(self.author().entries().len(), |bit| self.symbol_at(bit))
    }

    /// Whether the receiver's symbol at this position is the one that was sent there.
    pub(super) fn is_right(&self, position: usize) -> bool {
        let symbol = |log: &Log| log.entries().get(position).map(|entry| entry.symbol);
        symbol(self.author()) == symbol(&self.receiver)
    }

    /// Why the receiver stopped, as a clause.
    pub(super) fn cause(&self) -> Option<String> {
        let from = grouped(self.receiver.bits() + 1);
        Some(match self.fault? {
            Fault::EndsInWord => format!("the word that starts at bit {from} is cut short"),
            Fault::EndsInLiteral => format!("the new symbol that starts at bit {from} is cut short"),
            Fault::BadLiteral => format!("the new symbol that starts at bit {from} is not valid UTF-8"),
            Fault::NotNew(symbol) => {
                format!("the escape at bit {from} announces “{}”, which is not new", label(symbol))
            }
            Fault::TooLong => format!("it has reached the limit of {} symbols", grouped(STEPPED_MESSAGE)),
        })
    }

    pub(super) fn outputs(&self) -> Vec<Figure> {
        let sent = self.typed.iter().filter(|_| !self.pasted);
        let mut outputs: Vec<Figure> = sent.map(|(_, bits)| results::encoded(spell(bits))).collect();
        outputs.extend(self.flip.map(|_| figure("Received, with the flip", digits(spell(&self.bits)))));
        outputs.extend(Some(self.receiver.text()).filter(|text| !text.is_empty()).map(results::decoded));
        outputs
    }

    pub(super) fn result(&self) -> Value {
        let (log, bits) = self.typed.as_ref().map_or((&self.receiver, &self.bits), |(log, bits)| (log, bits));
        let tree = log.tree();
        let word = |(symbol, rank): (char, usize)| (symbol.to_string(), spell(&tree.word(rank)).into());
        let codewords: Vec<String> =
            log.entries().iter().map(|entry| spell(&bits[entry.bits.clone()])).collect();
        json!({
            "encoded": codewords.concat(),
            "codewords": codewords,
            "decoded": self.receiver.text(),
            "code": Value::Object(tree.leaves().into_iter().map(word).collect()),
            "escape": spell(&tree.word(tree.escape())),
        })
    }
}

fn send(method: Method, literal: Literal, text: &str) -> Result<(Log, Word)> {
    if let Some((start, _)) = text.char_indices().nth(STEPPED_MESSAGE) {
        let refusal = format!("A message can have at most {} symbols. Shorten it.", grouped(STEPPED_MESSAGE));
        return Err(InputError::new(refusal).at(start..text.len()));
    }
    let different = Names::new(literal, text.chars()).count();
    if different > SYMBOLS {
        let different = grouped(different);
        return Err(InputError::new(format!(
            "This message has {different} different symbols, and the limit is {SYMBOLS}. Use fewer."
        )));
    }
    let message: Vec<char> = text.chars().map(|c| if c == '␣' { ' ' } else { c }).collect();
    encode(method, literal, &message).map_err(|position| {
        let (start, typed) = text.char_indices().nth(position).unwrap_or_default();
        let refusal = format!(
            "“{}”, at place {}, is not one of the letters a to z. Take it out, or spell new symbols as UTF-8 bytes.",
            label(message[position]),
            grouped(position + 1)
        );
        InputError::new(refusal).at(start..start + typed.len_utf8())
    })
}

fn read_flip(reader: &mut Reader<'_>, bits: usize) -> Option<usize> {
    let typed = reader.text("flip")?;
    let place = typed.trim().parse::<usize>().ok().filter(|place| (1..=bits).contains(place));
    if place.is_none() {
        reader.notices.push(format!(
            "There is no bit “{}” to flip: they go from 1 to {}. All arrive as sent.",
            visible(typed),
            grouped(bits)
        ));
    }
    place.map(|place| place - 1)
}
