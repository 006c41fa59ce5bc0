//! The run: grow the dictionary, cut the message into phrases, and compare the rate.

use super::book::Book;
use super::exercise::Turns;
use super::picture::{self, Below, Buttons, MOST_DRAWN, Marks};
use super::rates::Rates;
use super::{MOST_BITS, captions};
use crate::kit::error::{InputError, Result};
use crate::kit::frame::{Algorithm, Figure, Frame, Panel, Table, figure};
use crate::kit::input::{Alphabet, TypedSource};
use crate::kit::legacy::{Phase, Run};
use crate::kit::legacy::{Rich, action};
use crate::kit::legacy::{fraction, grouped, plural, rounded};
use crate::kit::link::Edit;
use crate::kit::parts::results;
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use crate::kit::study::samples::typical_message;
use fewerbits_coding::code::fixed_length;
use fewerbits_coding::exact::whole;
use fewerbits_coding::sorting::Sorting;
use fewerbits_coding::tunstall::{Dictionary, Piece};
use fewerbits_scene::Size;
use serde_json::{Value, json};

pub(super) const LINES: &[&str] = &[
    "Start with one phrase for each symbol",
    "Split the likeliest phrase",
    "Repeat while the words suffice",
    "Number the phrases",
    "Cut the message into phrases",
    "Decode by looking up each word",
];
/// The exact mean length has a denominator of up to this many bits, about 30,000 digits.
const MOST_EXACT_BITS: u64 = 100_000;
const TABLE_WINDOW: usize = 64;

pub(super) struct Tunstall {
    pub typed: TypedSource,
    pub bits: u32,
    pub message: Vec<usize>,
    dictionary: Dictionary,
    pieces: Vec<Piece>,
    rates: Rates,
}

#[derive(Clone, Copy)]
enum Step {
    Start,
    /// The dictionary has had this many splits, the root's included, and is about to have another.
    Split(usize),
    Full,
    Label,
    Parse(usize),
    Decode,
    Mean,
    Compare,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let bits = read_bits(reader, typed.source.size())?;
    let dictionary = follow_splits(reader, Dictionary::new(&typed.source), bits).filled(bits);
    if dictionary.height() as u64 * typed.source.total().bits() > MOST_EXACT_BITS {
        let refusal = format!(
            "With these weights, phrases of up to {} have probabilities past the limit of 30,000 digits. Use fewer \
             bits, or weights with fewer digits.",
            plural(dictionary.height(), "symbol")
        );
        return Err(InputError::new(refusal).in_key("bits"));
    }
    let message = reader.optional("message", |text, notices| typed.read_message(text, notices))?;
    let message = message.unwrap_or_else(|| sample(&typed, &dictionary));
    let (pieces, rates) = (dictionary.parse(&message), Rates::new(&typed.source));
    Ok(Box::new(Tunstall { typed, bits, message, dictionary, pieces, rates }))
}

fn read_bits(reader: &mut Reader<'_>, symbols: usize) -> Result<u32> {
    let (bits, least) = (reader.integer("bits")?, fixed_length(2, symbols) as u32);
    if bits >= least {
        return Ok(bits);
    }
    let shortage = format!("There are too few {bits}-bit words for {symbols} symbols");
    if reader.text("bits").is_some() {
        return Err(InputError::new(format!("{shortage}. Use at least {least} bits.")).in_key("bits"));
    }
    let enough = (least + 1).min(MOST_BITS);
    reader.notices.push(format!("{shortage}, so the words have {enough} bits."));
    Ok(enough)
}

/// Makes the first splits as the link lists them, for as long as they are legal.
fn follow_splits(reader: &mut Reader<'_>, mut dictionary: Dictionary, bits: u32) -> Dictionary {
    for typed in reader.text("splits").into_iter().flat_map(|list| list.split(',')) {
        match typed.trim().parse() {
            Ok(leaf) if dictionary.has_room(bits) && dictionary.may_split(leaf) => dictionary.split(leaf),
            _ => {
                reader.notices.push(
                    "Some of the link’s splits do not fit this source, so they are ignored.".to_owned(),
                );
                break;
            }
        }
    }
    dictionary
}

/// Five phrases or so, and then the start of another where phrases are long enough to have one.
fn sample(typed: &TypedSource, dictionary: &Dictionary) -> Vec<usize> {
    let mut message = typical_message(&typed.source, 60);
    let pieces = dictionary.parse(&message);
    let tail = pieces.iter().skip(4).take(3).find(|piece| piece.symbols.len() > 1);
    message.truncate(tail.map_or(pieces[4.min(pieces.len() - 1)].symbols.end, |piece| piece.symbols.end - 1));
    message
}

/// The value of `splits` that makes these splits after the root's.
pub(super) fn choosing(splits: &[usize]) -> Edit {
    Edit::default().set("splits", splits.iter().map(usize::to_string).collect::<Vec<_>>().join(","))
}

impl Tunstall {
    fn step(&self, step: usize) -> Step {
        let (splits, pieces) = (self.dictionary.splits().len(), self.pieces.len());
        match step {
            0 => Step::Start,
            _ if step < splits => Step::Split(step),
            _ if step == splits => Step::Full,
            _ if step == splits + 1 => Step::Label,
            _ if step < splits + 2 + pieces => Step::Parse(step - splits - 2),
            _ if step == splits + 2 + pieces => Step::Decode,
            _ if step == splits + 3 + pieces => Step::Mean,
            _ => Step::Compare,
        }
    }

    fn book(&self, step: Step) -> Book<'_> {
        let dictionary = match step {
            Step::Start => self.dictionary.after(1),
            Step::Split(count) => self.dictionary.after(count),
            _ => self.dictionary.clone(),
        };
        Book::new(&self.typed, dictionary, self.bits)
    }

    fn instead(&self, count: usize, leaf: usize) -> Edit {
        choosing(&[&self.dictionary.splits()[1..count], &[leaf]].concat())
    }

    fn split_caption(&self, book: &Book<'_>, count: usize) -> Rich {
        let leaf = self.dictionary.splits()[count];
        let ties = |other: &usize| *other != leaf && book.dictionary.compare(*other, leaf).is_eq();
        let rival = book.leaves.iter().copied().find(ties);
        captions::split(book, leaf, rival)
            .and(rival.map(|rival| action("Split it instead", self.instead(count, rival))))
    }

    fn decoded(&self) -> String {
        let leaves = self.pieces.iter().map(|piece| piece.leaf);
        self.typed.alphabet.write_message(&self.dictionary.expand(leaves, self.message.len()))
    }

    fn figures(&self, book: &Book<'_>) -> Panel {
        let [mean, rate] = book.mean_and_rate();
        let figures = vec![
            figure("Phrases", format!("{} of {}", grouped(book.leaves.len()), grouped(book.capacity()))),
            figure("Mean length (symbols)", mean),
            figure("Tunstall (bits per symbol)", rate),
            figure("Huffman (bits per symbol)", self.typed.show_text(&self.rates.huffman)),
            figure("Entropy (bits per symbol)", rounded(self.rates.entropy, 3)),
        ];
        Panel::figures("Rate", figures)
    }
}

/// The dictionary's table, or for a large one the rows around `current`.
pub(super) fn window(book: &Book<'_>, has_words: bool, current: Option<usize>) -> Panel {
    let count = book.leaves.len();
    let start = current.map_or(0, |leaf| book.place(leaf).saturating_sub(TABLE_WINDOW / 2));
    let places = if count <= MOST_DRAWN { 0..count } else { start..count.min(start + TABLE_WINDOW) };
    let mut table = book.table(places.clone(), has_words, current);
    if places.len() < count {
        table.title = format!("Phrases {} to {}", grouped(places.start + 1), grouped(places.end));
    }
    Panel::Table(table)
}

impl Run for Tunstall {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Grow", steps: self.dictionary.splits().len() + 2 },
            Phase { name: "Send", steps: self.pieces.len() + 1 },
            Phase { name: "Compare", steps: 2 },
        ]
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = self.step(step);
        let book = self.book(step);
        let (bare, worded) = (Marks::default(), Marks { has_words: true, ..Marks::default() });
        let tapes =
            |cut, is_busy| Below::Tapes { message: &self.message, pieces: &self.pieces, cut, is_busy };
        let (caption, marks, below, line) = match step {
            Step::Start => (captions::start(&book), bare, Below::Bars, Some(0)),
            Step::Split(count) => {
                let marks =
                    Marks { lit: Some(self.dictionary.splits()[count]), buttons: Buttons::Ties, ..bare };
                (self.split_caption(&book, count), marks, Below::Bars, Some(1))
            }
            Step::Full => (captions::full(&book), bare, Below::Bars, Some(2)),
            Step::Label => (captions::label(&book), worded, tapes(0, false), Some(3)),
            Step::Parse(index) => {
                let piece = &self.pieces[index];
                let marks = Marks { lit: Some(piece.leaf), traced: Some(piece.reached), ..worded };
                (captions::parse(&book, piece), marks, tapes(index + 1, true), Some(4))
            }
            Step::Decode => {
                (captions::decode(&book, &self.pieces), worded, tapes(self.pieces.len(), false), Some(5))
            }
            Step::Mean => (captions::mean(&book), Marks { sums: true, ..worded }, Below::Bars, None),
            Step::Compare => {
                return Frame {
                    scene: self.rates.draw(self.bits, stage),
                    caption: captions::compare(&book, &self.rates),
                    description:
                        "A chart of Tunstall’s rate against the length of its words, with level lines for \
                                  Huffman’s code and the entropy. The table gives its values."
                            .to_owned(),
                    panels: vec![self.figures(&book), Panel::Table(self.rates.table(self.bits))],
                    algorithm: Algorithm { lines: LINES, current: None },
                };
            }
        };
        Frame {
            scene: picture::draw(&book, marks, below, stage),
            caption,
            description: picture::description(&book),
            panels: vec![window(&book, marks.has_words, marks.lit), self.figures(&book)],
            algorithm: Algorithm { lines: LINES, current: line },
        }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        let step = self.step(step);
        match step {
            Step::Split(count) => Some(self.split_caption(&self.book(step), count)),
            Step::Parse(index) => Some(captions::parse(&self.book(step), &self.pieces[index])),
            _ => None,
        }
    }

    fn result(&self) -> Value {
        let book = self.book(Step::Full);
        let text = |symbols: &[usize]| self.typed.alphabet.write_message(symbols);
        let mut code: Vec<(String, Value)> = book
            .leaves
            .iter()
            .map(|&leaf| (text(&self.dictionary.phrase(leaf)), book.word(leaf).into()))
            .collect();
        code.order_by(|a, b| a.0.cmp(&b.0));
        let mean = self.dictionary.mean_length();
        json!({
            "entropy": self.rates.entropy,
            "phrases": code.iter().map(|(phrase, _)| phrase).collect::<Vec<_>>(),
            "lengths": Value::Object(code.iter().map(|(phrase, _)| (phrase.clone(), self.bits.into())).collect()),
            "code": Value::Object(code.into_iter().collect()),
            "phrase_length": fraction(&mean),
            "average_length": fraction(&(whole(self.bits) / mean)),
            "huffman_length": fraction(&self.rates.huffman),
            "encoded": book.encoded(&self.pieces),
            "decoded": self.decoded(),
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        match key {
            "message" => Some(self.typed.alphabet.write_message(&self.message)),
            "bits" => Some(self.bits.to_string()),
            _ => None,
        }
    }

    fn press(&self, step: usize, id: &str) -> Option<Edit> {
        match (self.step(step), id.strip_prefix("bits")) {
            (Step::Compare, Some(bits)) => {
                Some(Edit::default().set("bits", bits).clear("splits").set("step", "last"))
            }
            (Step::Split(count), None) => Some(self.instead(count, id.parse().ok()?)),
            _ => None,
        }
    }

    fn tables(&self, step: usize) -> Vec<Table> {
        let step = self.step(step);
        let (book, has_words) = (self.book(step), !matches!(step, Step::Start | Step::Split(_) | Step::Full));
        vec![book.whole_table(has_words), self.rates.table(self.bits)]
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        let encoded = || results::encoded(self.book(Step::Full).encoded(&self.pieces));
        match self.step(step) {
            _ if self.pieces.is_empty() => Vec::new(),
            Step::Parse(index) if index + 1 == self.pieces.len() => vec![encoded()],
            Step::Decode | Step::Mean | Step::Compare => vec![encoded(), results::decoded(self.decoded())],
            _ => Vec::new(),
        }
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Turns::new(self)))
    }
}
