//! The message that is sent and the digits that are read: their tapes, and what is said of them.

use super::run::Huffman;
use crate::error::{InputError, Result};
use crate::frame::Panel;
use crate::input::{TypedSource, parse_digits};
use crate::limits::{LINK_BYTES, STEPPED_MESSAGE};
use crate::link::Edit;
use crate::notation::{decimal, digit_name, grouped, plural};
use crate::pieces::forest::brief;
use crate::pieces::samples::typical_message;
use crate::pieces::tape::{Cell, CellState, draw_tape};
use crate::reader::Reader;
use crate::rich::{Rich, Span, action, chip, digits, listed, strong, word};
use fewerbits_coding::code::{Code, Word, spell};
use fewerbits_coding::code_tree::{CodeTree, Decoding, Ending};
use fewerbits_coding::exact::ratio;
use fewerbits_scene::{Item, Rect};
use unicode_segmentation::UnicodeSegmentation;

/// How much of a counted text is sent unless more is asked for.
const OPENING: usize = 40;
pub(super) const TITLE_WIDTH: f64 = 68.0;

pub(super) struct Traffic {
    /// Empty if the link gives only digits to decode.
    pub message: Vec<usize>,
    /// The link's digits, or else the encoded message.
    pub digits: Word,
    pub decoding: Decoding,
    /// The length of the counted text, if the message is only a part of it.
    text_length: Option<usize>,
}

impl Traffic {
    pub(super) fn read(reader: &mut Reader<'_>, typed: &TypedSource, code: &Code) -> Result<Self> {
        let given = reader.optional("decode", |text, _| parse_digits(text, code.radix, LINK_BYTES))?;
        let given = given.filter(|digits| !digits.is_empty());
        let message = reader.optional("message", |text, notices| typed.read_message(text, notices))?;
        let counted = reader.text("text").filter(|_| reader.text("source").is_none());
        let mut text_length = None;
        let message = match (message.filter(|message| !message.is_empty()), counted) {
            (Some(message), _) => message,
            _ if given.is_some() => Vec::new(),
            (None, Some(text)) => {
                let sent = match reader.text("send") {
                    None => OPENING,
                    Some("all") => STEPPED_MESSAGE,
                    Some(_) => {
                        return Err(InputError::new("The only choice for send is “all”.").in_key("send"));
                    }
                };
                text_length = Some(text.graphemes(true).count()).filter(|&length| length > sent);
                text.graphemes(true).take(sent).filter_map(|name| typed.alphabet.index_of(name)).collect()
            }
            (None, None) => typical_message(&typed.source, 5),
        };
        let digits = given.unwrap_or_else(|| code.encode(&message));
        let decoding = CodeTree::new(code).decode(&digits);
        if decoding.symbols.len() > STEPPED_MESSAGE {
            let limit = grouped(STEPPED_MESSAGE);
            let refusal =
                format!("These digits hold more than {limit} symbols, which is the limit. Use fewer.");
            return Err(InputError::new(refusal).in_key("decode"));
        }
        let traffic = Self { message, digits, decoding, text_length };
        reader.notices.extend(traffic.notice(digit_name(code.radix)));
        Ok(traffic)
    }

    fn notice(&self, unit: &str) -> Option<String> {
        let rest = brief(self.walk(self.decoding.read));
        match self.decoding.ending {
            Ending::Complete => None,
            Ending::InsideWord => Some(format!("The digits end inside a word: {rest} is left over.")),
            Ending::DeadEnd => Some(format!(
                "No word begins {rest}, so decoding stops at {unit} {}.",
                grouped(self.decoding.read)
            )),
        }
    }

    /// How many symbols are out once this many digits have been read.
    pub(super) fn symbols_after(&self, read: usize) -> usize {
        self.decoding.ends.partition_point(|&end| end <= read)
    }

    /// The digits from the root to where the decoder stands at a step; the summing-up has what is left over.
    pub(super) fn walk(&self, index: usize) -> &[u8] {
        let start = self.decoding.ends[..self.symbols_after(index)].last().copied().unwrap_or(0);
        &self.digits[start..(index + 1).min(self.decoding.read)]
    }

    /// Whether the decoder has gone wrong by this step.
    pub(super) fn has_failed(&self, index: usize) -> bool {
        match self.decoding.ending {
            Ending::Complete => false,
            Ending::InsideWord => index >= self.decoding.read,
            Ending::DeadEnd => index + 1 >= self.decoding.read,
        }
    }

    /// The symbol that the digit at `index` completes.
    pub(super) fn symbol_at(&self, index: usize) -> Option<usize> {
        self.decoding.ends.binary_search(&(index + 1)).ok().map(|place| self.decoding.symbols[place])
    }
}

impl Huffman {
    /// Sends as much of the counted text as can be stepped through, and goes to what that costs.
    fn offer_of_more(&self) -> Option<Span> {
        let length = self.traffic.text_length.filter(|_| self.traffic.message.len() < STEPPED_MESSAGE)?;
        let label = match length {
            ..=STEPPED_MESSAGE => "Send the whole text".to_owned(),
            _ => format!("Send the first {}", grouped(STEPPED_MESSAGE)),
        };
        let summary = self.first_encoding_step() + length.min(STEPPED_MESSAGE);
        Some(action(label, Edit::default().set("send", "all").set("step", summary)))
    }

    /// Says that the message is only a part of the counted text.
    pub(super) fn text_note(&self) -> Option<Panel> {
        let (sent, length) = (grouped(self.traffic.message.len()), grouped(self.traffic.text_length?));
        let more =
            self.offer_of_more().map_or("That is the most that can be stepped through.".into(), Rich::from);
        Some(Panel::note(
            "Message",
            vec![rich![format!("The first {sent} of the text’s {length} symbols are sent. "), more]],
        ))
    }

    fn digits_title(&self) -> &'static str {
        if self.code.radix == 2 { "Bits" } else { "Digits" }
    }

    pub(super) fn encoding_tapes(&self, index: usize, area: Rect) -> Vec<Item> {
        let (message, (upper, lower)) = (&self.traffic.message, area.split_top(area.height / 2.0));
        let symbol = |at: usize| Cell::symbol(&self.typed.alphabet, message[at], CellState::at(at, index));
        let word = |at: usize| Cell { text: spell(&self.code.words[message[at]]), ..symbol(at) };
        let sent = (index + 1).min(message.len());
        let mut items = draw_tape("message", upper, ("Message", TITLE_WIDTH), message.len(), index, symbol);
        items.extend(draw_tape("sent", lower, (self.digits_title(), TITLE_WIDTH), sent, index, word));
        items
    }

    pub(super) fn decoding_tapes(&self, index: usize, area: Rect) -> Vec<Item> {
        let (traffic, (upper, lower)) = (&self.traffic, area.split_top(area.height / 2.0));
        let (symbols, read) = (&traffic.decoding.symbols, (index + 1).min(traffic.decoding.read));
        let (out, walking) = (traffic.symbols_after(read), read - traffic.walk(index).len()..read);
        let digit = |at: usize| Cell {
            text: spell(&traffic.digits[at..=at]),
            symbol: symbols[..out].get(traffic.symbols_after(at)).copied(),
            state: match walking.contains(&at) {
                true if traffic.has_failed(index) => CellState::Bad,
                true => CellState::Current,
                false if at < read => CellState::Done,
                false => CellState::Waiting,
            },
        };
        let symbol = |at: usize| {
            let is_new = traffic.decoding.ends[at] == index + 1;
            Cell::symbol(
                &self.typed.alphabet,
                symbols[at],
                if is_new { CellState::Current } else { CellState::Done },
            )
        };
        let title = (self.digits_title(), TITLE_WIDTH);
        let mut items = draw_tape("read", upper, title, traffic.digits.len(), index, digit);
        items.extend(draw_tape("decoded", lower, ("Decoded", TITLE_WIDTH), out, out, symbol));
        items
    }

    pub(super) fn encoding_caption(&self, index: usize) -> Rich {
        let (message, unit) = (&self.traffic.message, self.unit());
        let sent: usize = message.iter().take(index + 1).map(|&symbol| self.code.words[symbol].len()).sum();
        let Some(&symbol) = message.get(index) else {
            let (rate, fixed) = (decimal(&ratio(sent, message.len()), 2), self.facts.fixed * message.len());
            let remark = if sent > fixed { ": Huffman wins on average, not on every message." } else { "." };
            return rich![
                format!("That is {} in ", plural(message.len(), "symbol")),
                strong(plural(sent, unit)),
                format!(
                    ", or {rate} per symbol. A fixed-length code would take {}{remark} ",
                    plural(fixed, unit)
                ),
                self.offer_of_more(),
            ];
        };
        let reason = match index {
            0 => " No gap follows it: no word begins another, so the receiver can tell where it ends."
                .to_owned(),
            _ => format!(" That makes {} for {}.", plural(sent, unit), plural(index + 1, "symbol")),
        };
        let spelled = word(brief(&self.code.words[symbol]), symbol);
        rich![
            "To send ",
            chip(&self.typed.alphabet, symbol),
            ", write the digits on the way from the root to its leaf: ",
            spelled,
            ".",
            reason
        ]
    }

    pub(super) fn decoding_caption(&self, index: usize) -> Rich {
        let (traffic, walk) = (&self.traffic, self.traffic.walk(index));
        if index >= traffic.decoding.read {
            return self.decoding_summary(walk);
        }
        let read = rich!["Read ", digits(spell(&traffic.digits[index..=index]))];
        if let Some(symbol) = traffic.symbol_at(index) {
            let next = if index + 1 < traffic.digits.len() { " Start again at the root." } else { "" };
            let name = chip(&self.typed.alphabet, symbol);
            return rich![
                read,
                " and reach a leaf: ",
                word(brief(walk), symbol),
                " is ",
                name,
                ". No other word begins this way, so there is no need to look ahead.",
                next
            ];
        }
        match self.paths.iter().position(|path| path == walk) {
            Some(node) if !traffic.has_failed(index) => {
                let open =
                    self.forest().symbols_under(node).into_iter().map(|symbol| self.named.mention(symbol));
                let start = if walk.len() == 1 {
                    " and take that branch from the root. "
                } else {
                    " and go down that branch. "
                };
                rich![
                    read,
                    start,
                    digits(brief(walk)),
                    " is not a word yet: it begins the words of ",
                    listed(open),
                    "."
                ]
            }
            Some(_) => rich![
                read,
                " and reach a dummy. It only filled a place in the tree, so no encoder sends ",
                digits(brief(walk)),
                ": the digits are damaged, or from another code."
            ],
            None => rich![
                read,
                ", but the tree has no such branch. The only word is ",
                digits("0"),
                ", so the digits are damaged, or from another code."
            ],
        }
    }

    fn decoding_summary(&self, rest: &[u8]) -> Rich {
        let Traffic { decoding, message, .. } = &self.traffic;
        let symbols = strong(plural(decoding.symbols.len(), "symbol"));
        match decoding.ending {
            Ending::InsideWord => rich![
                "The digits run out inside a word. After ",
                symbols,
                ", the leftover ",
                digits(brief(rest)),
                " stops short of a leaf, so the message was cut off or a digit was lost."
            ],
            Ending::DeadEnd => rich![
                "Decoding stops after ",
                symbols,
                ", because no word begins ",
                digits(brief(rest)),
                ". What follows cannot be trusted."
            ],
            Ending::Complete => rich![
                format!("From {} the tree gives back ", plural(decoding.read, self.unit())),
                symbols,
                if decoding.symbols == *message {
                    ": exactly the message that was sent. "
                } else {
                    ", with nothing left over. "
                },
                "Every word ends at a leaf, so there was only one way to read it. ",
                self.offer_of_more(),
            ],
        }
    }
}
