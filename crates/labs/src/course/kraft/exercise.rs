//! Try it: give each length any free node, until all have one or the tree is full, then add up the shares.

use super::captions;
use super::claims::{Claims, describe};
use super::panels::budget;
use super::run::{Kraft, shown};
use crate::kit::frame::Frame;
use crate::kit::legacy::{brief_digits, brief_word};
use crate::kit::legacy::{chip, strong};
use crate::kit::legacy::{fraction, plural};
use crate::kit::study::{Ask, Expected, Judgement, Played, Question, Verdict, is_none, read_digits};
use fewerbits_coding::code::{Word, spell};
use fewerbits_coding::kraft::free_word;
use fewerbits_scene::Size;

/// A sum with a larger denominator is no task for pencil and paper.
const MOST_BITS_IN_SUM: u64 = 13;

pub(super) struct Builder<'a> {
    lab: &'a Kraft,
    words: Vec<Word>,
    is_placing: bool,
    owes_sum: bool,
}

impl<'a> Builder<'a> {
    pub(super) fn new(lab: &'a Kraft) -> Self {
        Self {
            lab,
            words: Vec::new(),
            is_placing: true,
            owes_sum: lab.sum.denom().bits() <= MOST_BITS_IN_SUM,
        }
    }

    /// The symbol whose turn it is, its length, and its first free word.
    fn turn(&self) -> Option<(usize, usize, Option<Word>)> {
        let &symbol = self.lab.order.get(self.words.len()).filter(|_| self.is_placing)?;
        let length = self.lab.lengths[symbol];
        Some((symbol, length, free_word(self.lab.radix, &self.words, length)))
    }

    fn place(&mut self, typed: &str, length: usize, has_room: bool) -> Judgement {
        let (lab, turn) = (self.lab, self.words.len());
        if is_none(typed) {
            if has_room {
                return Err(Verdict::wrong(format!(
                    "The words so far have spent only {}, so some node is free.",
                    shown(&lab.spent(turn))
                )));
            }
            self.is_placing = false;
            return Ok(captions::crowded_out(lab, turn));
        }
        let word = read_digits(typed, lab.radix)?;
        if word.len() != length {
            let fault = format!(" has {}, and this word needs {length}.", plural(word.len(), "digit"));
            return Err(Verdict::wrong(rich![brief_digits(&word), fault]));
        }
        if let Some(earlier) = self.words.iter().position(|other| word.starts_with(other)) {
            let (other, owner) = (&self.words[earlier], lab.order[earlier]);
            let fault = if *other == word {
                rich![" is"]
            } else {
                rich![" starts with ", brief_word(other, owner), ", which is"]
            };
            return Err(Verdict::wrong(rich![
                brief_digits(&word),
                fault,
                " already the word for ",
                chip(&lab.alphabet, owner),
                "."
            ]));
        }
        let praise = captions::claimed(lab, turn, &word);
        self.words.push(word);
        Ok(praise)
    }
}

impl Played for Builder<'_> {
    fn question(&self) -> Option<Question> {
        let lab = self.lab;
        let Some((_, length, free)) = self.turn() else {
            let hints = vec![
                rich![format!(
                    "A word of length ℓ spends 1/{}^ℓ. Add that up over every length given, whether or not it found room.",
                    lab.radix
                )],
                rich![format!(
                    "The first share is {}, and the last is {}.",
                    shown(&lab.share(lab.order[0])),
                    shown(&lab.share(lab.order[lab.order.len() - 1]))
                )],
            ];
            return self.owes_sum.then(|| Question {
                ask: Ask::Type(vec![Expected::Exact(lab.sum.clone()).label("S")]),
                hints,
                model: vec![fraction(&lab.sum)],
            });
        };
        let last_hint = match &free {
            Some(word) if length > 1 => rich!["There is room below ", brief_digits(&word[..length - 1]), "."],
            Some(_) => rich!["Any single digit that is not yet a word will do."],
            None => rich!["The words so far have spent exactly 1."],
        };
        let hints = vec![
            rich![format!(
                "Look along level {length} for a node that is not a word and has no word above it."
            )],
            last_hint,
        ];
        Some(Question {
            ask: Ask::Type(vec!["Word".to_owned()]),
            hints,
            model: vec![free.map_or("none".to_owned(), |word| spell(&word))],
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        let (lab, placed) = (self.lab, self.words.len());
        let claims = Claims {
            lab,
            words: &self.words,
            served: lab.order.len(),
            current: None,
            focus: &[],
            offered: None,
        };
        let Some((symbol, length, free)) = self.turn() else {
            let mut panels = budget(lab, &self.words, lab.order.len(), None);
            let caption = if self.owes_sum {
                panels.truncate(1);
                rich!["Last, add up the shares of all the lengths. What is the ", strong("Kraft sum S"), "?"]
            } else {
                captions::verdict(lab, &self.words)
            };
            return Frame {
                scene: claims.scene(stage),
                caption,
                description: describe(&claims),
                panels,
                ..Frame::default()
            };
        };
        let focus = &free.unwrap_or_default();
        let claims = Claims { served: placed, current: Some(placed), focus, offered: Some(length), ..claims };
        let caption = rich![
            chip(&lab.alphabet, symbol),
            " needs a word of ",
            strong(format!("length {length}")),
            ". Press any free node at that depth or type its digits. If there is no such node, type “none”."
        ];
        let mut panels = budget(lab, &self.words, placed, Some(placed));
        panels.truncate(1);
        Frame {
            scene: claims.scene(stage),
            caption,
            description: describe(&claims),
            panels,
            ..Frame::default()
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        if let Some((_, length, free)) = self.turn() {
            return self.place(&answer[0], length, free.is_some());
        }
        let sum = &self.lab.sum;
        let method = format!("Put all {} shares over one denominator.", self.lab.lengths.len());
        Expected::Exact(sum.clone()).check(&answer[0], &|_| Some((&method).into()))?;
        self.owes_sum = false;
        Ok(rich![format!("The shares add up to {}.", shown(sum))])
    }
}
