//! The two ends, the bits between them, and the steps. The receiver is given the bits and nothing else.

use super::fields::*;
use super::names::{Names, label};
use super::say;
use crate::kit::limits::{LINK_BYTES, STEPPED_MESSAGE, SYMBOLS};
use crate::kit::*;
use fewerbits_coding::adaptive::{Entry, Fault, Literal, Log, Method, StaticCost, Tree, decode, encode};

/// Adaptive coding, a static Huffman code, and that code with its table.
pub(super) const CODERS: usize = 3;

pub(super) struct Adaptive {
    pub method: Method,
    pub literal: Literal,
    pub names: Names,
    /// The typed message and its bits. It is not sent if other bits were pasted.
    pub typed: Option<(Log, Word)>,
    pub has_sender: bool,
    /// The bits as they leave, and as they arrive.
    pub sent: Word,
    pub bits: Word,
    /// The bit that is flipped on the way, from 0.
    pub flip: Option<usize>,
    pub receiver: Log,
    pub fault: Option<Fault>,
    pub static_cost: StaticCost,
    pub charts: bool,
    pub timeline: Timeline<Step>,
    /// The steps if no bit is flipped. Any run shares them up to its own flip.
    unflipped: Timeline<Step>,
}

/// Symbols are named by their position in the message; `sent` is how many have left the sender.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Start,
    Send(usize),
    /// The position of the symbol that is read, and `sent`.
    Receive(usize, usize),
    /// A symbol's position, and which split, swap or slide of its update this is.
    Reshape(usize, usize),
    Counted(usize),
    /// After a flip, the receiver has too few bits for another symbol.
    Wait {
        sent: usize,
    },
    /// The receiver can go no further.
    Stuck {
        sent: usize,
    },
    End,
    /// The chart, with this many of the [`CODERS`].
    Cost(usize),
}

impl Adaptive {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let (method, literal) = (reader.get(METHOD)?, reader.get(LITERAL)?);
        let pasted = reader.optional(DECODE, |text, _| parse_digits(text, 2, LINK_BYTES))?;
        let pasted = pasted.filter(|bits| !bits.is_empty());
        let (has_sender, send) = (pasted.is_none(), |text: &str, _: &mut _| send(method, literal, text));
        let typed = if has_sender {
            Some(reader.required(MESSAGE, send)?)
        } else {
            reader.optional(MESSAGE, send)?
        };
        let sender = typed.as_ref().filter(|_| has_sender);
        let sent = pasted.or(sender.map(|(_, bits)| bits.clone())).unwrap_or_default();
        let (flip, mut bits) = (sender.and_then(|_| read_flip(reader, sent.len())), sent.clone());
        flip.into_iter().for_each(|place| bits[place] ^= 1);
        let (receiver, fault) = decode(method, literal, &bits, STEPPED_MESSAGE);
        let author = sender.map_or(&receiver, |(log, _)| log);
        let refused = if let Some(Fault::NotNew(symbol)) = fault { symbol.into() } else { String::new() };
        let mut run = Self {
            names: Names::new(literal, &[author.text(), receiver.text(), refused].concat()),
            static_cost: StaticCost::of(author),
            charts: reader.get(VIEW)?,
            timeline: Timeline::default(),
            unflipped: Timeline::default(),
            method,
            literal,
            typed,
            has_sender,
            sent,
            bits,
            flip,
            receiver,
            fault,
        };
        if !has_sender {
            if fault == Some(Fault::TooLong) || run.names.symbols.len() > SYMBOLS {
                return Err(InputError::new(say::too_many_bits(STEPPED_MESSAGE, SYMBOLS)).in_key(DECODE.key));
            }
            let stop = run.why_stuck().map(|why| sentences![why, say::check_the_bits()]);
            let unsent = run.typed.is_some().then(say::message_not_sent);
            unsent.into_iter().chain(stop).for_each(|notice| reader.notice(notice));
        }
        (run.timeline, run.unflipped) = (run.steps(), run.in_step(run.length()));
        Ok(run)
    }

    fn first_phase(&self) -> &'static str {
        if self.has_sender { say::SENDING } else { say::DECODING }
    }

    /// The steps that start, and then send, receive and count this many symbols with no flip.
    fn in_step(&self, symbols: usize) -> Timeline<Step> {
        let mut steps = vec![Step::Start];
        for (position, entry) in self.message()[..symbols].iter().enumerate() {
            steps.extend(self.has_sender.then_some(Step::Send(position)));
            steps.push(Step::Receive(position, position + 1));
            steps.extend((0..entry.reshapes).map(|nth| Step::Reshape(position, nth)));
            steps.push(Step::Counted(position));
        }
        Timeline::default().phase(self.first_phase(), steps)
    }

    fn steps(&self) -> Timeline<Step> {
        let (start, phase) = (self.in_step(self.unharmed()), self.first_phase());
        match (self.flip, self.fault) {
            (Some(_), _) => start.phase(say::AFTER_FLIP, self.after_flip().into_iter().chain([Step::End])),
            (_, Some(_)) => start.phase(phase, [Step::Stuck { sent: self.length() }]),
            _ => start.phase(phase, [Step::End]).phase(say::COST, (1..=CODERS).map(Step::Cost)),
        }
    }

    /// Each symbol sent may now complete no symbol at the receiver, or one, or several.
    fn after_flip(&self) -> Vec<Step> {
        let (receiver, mut steps) = (&self.receiver, Vec::new());
        for (position, entry) in self.message().iter().enumerate().skip(self.unharmed()) {
            let (sent, read) = (position + 1, self.read_by(entry.bits.start)..self.read_by(entry.bits.end));
            steps.push(Step::Send(position));
            steps.extend(read.clone().map(|position| Step::Receive(position, sent)));
            if read.end == receiver.entries().len() && self.fault.is_some() {
                let next = receiver.tree().read(self.literal, &self.bits[receiver.bits()..entry.bits.end]);
                if sent == self.length() || !matches!(next, Err(Fault::EndsInWord | Fault::EndsInLiteral)) {
                    return [steps, vec![Step::Stuck { sent }]].concat();
                }
            }
            steps.extend(read.is_empty().then_some(Step::Wait { sent }));
        }
        steps
    }

    /// The end whose symbols are the true message.
    pub(super) fn author(&self) -> &Log {
        self.typed.as_ref().filter(|_| self.has_sender).map_or(&self.receiver, |(log, _)| log)
    }

    pub(super) fn message(&self) -> &[Entry] {
        self.author().entries()
    }

    pub(super) fn length(&self) -> usize {
        self.message().len()
    }

    /// Which of the true message's symbols a bit belongs to.
    pub(super) fn symbol_at(&self, bit: usize) -> usize {
        self.message().partition_point(|entry| entry.bits.end <= bit)
    }

    /// How many symbols the receiver finds in this many bits.
    pub(super) fn read_by(&self, bits: usize) -> usize {
        self.receiver.entries().partition_point(|entry| entry.bits.end <= bits)
    }

    /// How many symbols arrive before the flipped bit.
    pub(super) fn unharmed(&self) -> usize {
        self.flip.map_or(self.length(), |bit| self.symbol_at(bit))
    }

    /// Whether the receiver's symbol at this position is the one that was sent there.
    pub(super) fn is_right(&self, position: usize) -> bool {
        let symbol = |log: &Log| log.entries().get(position).map(|entry| entry.symbol);
        symbol(self.author()) == symbol(&self.receiver)
    }

    /// Flips a bit, or restores it if it is flipped, and goes back to the step that sends it.
    pub(super) fn toggle(&self, bit: usize) -> Edit {
        let edit = Edit::default().set(FLIP.key, bit + 1);
        let edit = if self.flip == Some(bit) { Edit::default().clear(FLIP.key) } else { edit };
        edit.then(self.unflipped.go_to(Step::Send(self.symbol_at(bit))))
    }

    pub(super) fn why_stuck(&self) -> Option<Rich> {
        let from = self.receiver.bits() + 1;
        let cause = match self.fault? {
            Fault::EndsInWord => say::ends_in_codeword(from),
            Fault::EndsInLiteral => say::ends_in_literal(from),
            Fault::BadLiteral => say::bad_literal(from),
            Fault::NotNew(symbol) => say::not_new(from, label(symbol)),
            Fault::TooLong => say::at_the_limit(STEPPED_MESSAGE),
        };
        Some(sentences![say::stops(self.receiver.entries().len()), cause])
    }
}

/// The rank of a symbol's leaf, or of the escape if it has none.
pub(super) fn leaf_for(tree: &Tree, symbol: char) -> usize {
    tree.leaf(symbol).unwrap_or(tree.escape())
}

/// An entry's codeword and its literal, which is empty unless the symbol is new.
pub(super) fn parts<'a>(entry: &Entry, bits: &'a [u8]) -> [&'a [u8]; 2] {
    let middle = entry.literal_at.unwrap_or(entry.bits.end);
    [&bits[entry.bits.start..middle], &bits[middle..entry.bits.end]]
}

fn send(method: Method, literal: Literal, text: &str) -> Result<(Log, Word)> {
    if let Some((start, _)) = text.char_indices().nth(STEPPED_MESSAGE) {
        return Err(InputError::new(say::too_long(STEPPED_MESSAGE)).at(start..text.len()));
    }
    let different = Names::new(literal, text).symbols.len();
    if different > SYMBOLS {
        return Err(InputError::new(say::too_many_symbols(different, SYMBOLS)));
    }
    let message: Vec<char> = text.chars().map(|c| if c == '␣' { ' ' } else { c }).collect();
    encode(method, literal, &message).map_err(|position| {
        let (start, typed) = text.char_indices().nth(position).unwrap_or_default();
        let refusal = say::not_a_letter(label(message[position]), position + 1);
        InputError::new(refusal).at(start..start + typed.len_utf8())
    })
}

fn read_flip(reader: &mut Reader<'_>, bits: usize) -> Option<usize> {
    let typed = reader.text(FLIP)?;
    let place = typed.trim().parse::<usize>().ok().filter(|place| (1..=bits).contains(place));
    if place.is_none() {
        reader.notice(say::no_such_bit(visible(typed), bits));
    }
    Some(place? - 1)
}
