//! Try it: count the splits that fit, make them, and cut the message. Any of the tied leaves may be split.

use super::book::Book;
use super::picture::{self, Below, Buttons, MOST_DRAWN, Marks};
use super::run::{LINES, Tunstall, choosing, window};
use crate::kit::frame::{Algorithm, Frame};
use crate::kit::legacy::{Rich, digits};
use crate::kit::legacy::{grouped, plural};
use crate::kit::link::Edit;
use crate::kit::study::{Ask, Expected, Judgement, Played, Question, Verdict};
use fewerbits_coding::tunstall::{Dictionary, Piece};
use fewerbits_scene::Size;

/// After this many splits, or phrases, the rest are made for the student.
const MOST_MOVES: usize = 15;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Turn {
    Count,
    Split,
    Cut(usize),
    Done,
}

pub(super) struct Turns<'a> {
    run: &'a Tunstall,
    book: Book<'a>,
    turn: Turn,
    chosen: Vec<usize>,
    pieces: Vec<Piece>,
}

impl<'a> Turns<'a> {
    pub(super) fn new(run: &'a Tunstall) -> Self {
        let book = Book::new(&run.typed, Dictionary::new(&run.typed.source), run.bits);
        let mut turns = Self { run, book, turn: Turn::Count, chosen: Vec::new(), pieces: Vec::new() };
        if run.typed.source.size() == 1 {
            turns.carry_on(turns.book.dictionary.clone());
        }
        turns
    }

    fn splits_that_fit(&self) -> usize {
        let size = self.run.typed.source.size();
        (self.book.capacity() - size) / (size - 1)
    }

    /// Asks for the next split, or fills the dictionary and turns to the message.
    fn carry_on(&mut self, mut dictionary: Dictionary) {
        let bits = self.run.bits;
        if dictionary.has_room(bits)
            && self.chosen.len() < MOST_MOVES
            && dictionary.phrase_count() <= MOST_DRAWN
        {
            self.turn = Turn::Split;
        } else {
            dictionary = dictionary.filled(bits);
            self.pieces = dictionary.parse(&self.run.message);
            self.turn = if dictionary.phrase_count() <= MOST_DRAWN { self.cut(0) } else { Turn::Done };
        }
        self.book = Book::new(&self.run.typed, dictionary, bits);
    }

    fn cut(&self, index: usize) -> Turn {
        if index < self.pieces.len().min(MOST_MOVES) { Turn::Cut(index) } else { Turn::Done }
    }

    fn prompt(&self) -> Rich {
        let book = &self.book;
        let phrases = plural(book.leaves.len(), "phrase");
        rich![match self.turn {
            Turn::Count => format!(
                "The dictionary starts with {phrases}, and each word has {}. How many splits is there room for?",
                plural(book.bits, "bit")
            ),
            Turn::Split => format!(
                "There are {phrases} for {} words. Press the one to split next.",
                grouped(book.capacity())
            ),
            Turn::Cut(0) => format!(
                "The dictionary is full, with {phrases}. Press the phrase to send first for this message."
            ),
            Turn::Cut(_) =>
                "Press the phrase to send next, for the symbols that are still waiting.".to_owned(),
            Turn::Done => {
                let [mean, rate] = book.mean_and_rate();
                format!(
                    "Done: a dictionary of {phrases} with a mean length of {}, at {} per symbol.",
                    plural(mean, "symbol"),
                    plural(rate, "bit")
                )
            }
        }]
    }

    fn leaf(&self, id: &str) -> Result<usize, Verdict> {
        let leaf = id.parse().ok().filter(|leaf| self.book.leaves.contains(leaf));
        leaf.ok_or_else(|| Verdict::Unreadable("Press one of the leaves.".to_owned()))
    }

    fn count(&mut self, typed: &str) -> Judgement {
        let (size, fit) = (self.run.typed.source.size(), self.splits_that_fit());
        Expected::count(fit).check(typed, &|given| {
            let phrases = plural(size + given.number()?.count(99_999)? * (size - 1), "phrase");
            Some(
                format!("Each split puts {size} phrases in the place of one, so that would make {phrases}.")
                    .into(),
            )
        })?;
        self.carry_on(self.book.dictionary.clone());
        let total = size + fit * (size - 1);
        Ok(rich![format!(
            "{size} + {fit} × {} = {total}, and one more split would pass {}.",
            size - 1,
            self.book.capacity()
        )])
    }

    fn split(&mut self, leaf: usize) -> Judgement {
        let (chip, probability) = (self.book.chip(leaf), self.book.probability(leaf));
        if !self.book.dictionary.may_split(leaf) {
            let reason =
                format!(" would add only {probability} to the mean length. Another phrase is likelier.");
            return Err(Verdict::wrong(rich!["Splitting ", chip, reason]));
        }
        let mut dictionary = self.book.dictionary.clone();
        dictionary.split(leaf);
        self.chosen.push(leaf);
        self.carry_on(dictionary);
        Ok(rich![
            "No phrase was likelier than ",
            chip,
            format!(", whose split adds {probability} to the mean length.")
        ])
    }

    fn send(&mut self, index: usize, leaf: usize) -> Judgement {
        let (book, piece) = (&self.book, &mut self.pieces[index]);
        if !book.dictionary.phrase(leaf).starts_with(&self.run.message[piece.symbols.clone()]) {
            return Err(Verdict::wrong(rich!["The waiting symbols do not spell ", book.chip(leaf), "."]));
        }
        piece.leaf = leaf;
        let tail = (piece.reached != leaf)
            .then_some(" The message ends inside it, so the receiver drops the extra.");
        let praise = rich![book.chip(leaf), " is sent as ", digits(book.word(leaf)), ".", tail];
        self.turn = self.cut(index + 1);
        Ok(praise)
    }
}

impl Played for Turns<'_> {
    fn question(&self) -> Option<Question> {
        let book = &self.book;
        let (ask, model, hints) = match self.turn {
            Turn::Done => return None,
            Turn::Count => {
                let size = self.run.typed.source.size();
                let hints = vec![
                    rich![format!(
                        "Words of {} can name {} phrases.",
                        plural(book.bits, "bit"),
                        book.capacity()
                    )],
                    rich![format!(
                        "Find the largest j with {size} + j × {} ≤ {}.",
                        size - 1,
                        book.capacity()
                    )],
                ];
                (Ask::Type(vec!["Splits".to_owned()]), self.splits_that_fit(), hints)
            }
            Turn::Split => {
                let leaf = book.dictionary.likeliest();
                let hints = vec![
                    rich![
                        "A split adds the phrase’s probability to the mean length, which should be as great as possible."
                    ],
                    rich![format!("The greatest probability on a leaf is {}.", book.probability(leaf))],
                ];
                (Ask::Pick(1), leaf, hints)
            }
            Turn::Cut(index) => {
                let piece = &self.pieces[index];
                let last = match piece.reached == piece.leaf {
                    true => format!("The phrase has {}.", plural(piece.symbols.len(), "symbol")),
                    false => "The message runs out at an inner node, so any leaf below that node will do."
                        .to_owned(),
                };
                let hints = vec![
                    rich!["From the root, follow the waiting symbols one branch at a time."],
                    last.into(),
                ];
                (Ask::Pick(1), piece.leaf, hints)
            }
        };
        Some(Question { ask, hints, model: vec![model.to_string()] })
    }

    fn frame(&self, stage: Size) -> Frame {
        let tapes =
            |cut| Below::Tapes { message: &self.run.message, pieces: &self.pieces, cut, is_busy: false };
        let (below, buttons, line) = match self.turn {
            Turn::Count => (Below::Nothing, Buttons::None, Some(2)),
            Turn::Split => (Below::Nothing, Buttons::Leaves, None),
            Turn::Cut(index) => (tapes(index), Buttons::Leaves, Some(4)),
            Turn::Done => (tapes(self.pieces.len()), Buttons::None, None),
        };
        let has_words = matches!(below, Below::Tapes { .. });
        Frame {
            scene: picture::draw(&self.book, Marks { has_words, buttons, ..Marks::default() }, below, stage),
            caption: self.prompt(),
            description: picture::description(&self.book),
            panels: vec![window(&self.book, has_words, None)],
            algorithm: Algorithm { lines: LINES, current: line },
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        match self.turn {
            Turn::Count => self.count(&answer[0]),
            Turn::Split => self.split(self.leaf(&answer[0])?),
            Turn::Cut(index) => self.send(index, self.leaf(&answer[0])?),
            Turn::Done => Err(Verdict::Unreadable("The run is finished.".to_owned())),
        }
    }

    fn outcome(&self) -> Edit {
        choosing(&self.chosen)
    }
}
