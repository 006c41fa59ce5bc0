//! Try it: every length, and then every sum and word.

use super::run::{Moment, Shannon};
use crate::kit::frame::Frame;
use crate::kit::legacy::equals;
use crate::kit::legacy::{Rich, digits};
use crate::kit::parts::lineup::asking::{ask_point, check_point, question};
use crate::kit::parts::lineup::clipped;
use crate::kit::study::{Judgement, Played, Question, Verdict};
use fewerbits_coding::code::spell;
use fewerbits_coding::shannon::Assign;
use fewerbits_scene::Size;

pub(super) struct Turns<'a> {
    run: &'a Shannon,
    moment: Moment,
}

impl<'a> Turns<'a> {
    pub(super) fn new(run: &'a Shannon) -> Self {
        Self { run, moment: if run.lineup.size() == 1 { Moment::Done } else { Moment::AskLength(0) } }
    }

    fn next(&self) -> Moment {
        let is_last = self.moment.place() == Some(self.run.lineup.size() - 1);
        match self.moment {
            Moment::AskLength(_) if is_last => Moment::AskWord(0),
            Moment::AskLength(place) => Moment::AskLength(place + 1),
            Moment::AskSum(place) => Moment::AskWord(place),
            Moment::AskWord(place) if !is_last && self.run.assign == Assign::Cumulative => {
                Moment::AskSum(place + 1)
            }
            Moment::AskWord(place) if !is_last => Moment::AskWord(place + 1),
            _ => Moment::Done,
        }
    }

    fn judge_sum(&self, symbol: usize, typed: &str) -> Judgement {
        let lineup = &self.run.lineup;
        let (sum, chip) = (lineup.start(symbol), lineup.chip(symbol));
        let end = &sum + lineup.typed.source.probability(symbol);
        let said =
            rich!["That is where the piece of ", chip.clone(), " ends. Leave its own probability out."];
        check_point(typed, &sum, &[(end, said)])?;
        Ok(rich!["The symbols before ", chip, " add up to ", lineup.typed.show_text(&sum), "."])
    }

    fn judge_free_word(&self, place: usize, typed: &str) -> Judgement {
        let lineup = &self.run.lineup;
        let symbol = lineup.order[place];
        let word = lineup.read_word(symbol, typed)?;
        let shown = digits(clipped(&word));
        match lineup.order[..place].iter().find(|&&earlier| word.starts_with(&lineup.code.words[earlier])) {
            Some(&earlier) => Err(Verdict::wrong(rich![
                shown,
                " is not free: ",
                lineup.chip(earlier),
                " has ",
                lineup.word(earlier),
                "."
            ])),
            None if word == lineup.code.words[symbol] => {
                Ok(rich![shown, " is free, and no smaller word of its length is."])
            }
            None => Err(Verdict::wrong(rich![shown, " is free, but so is a cell further to the left."])),
        }
    }
}

impl Played for Turns<'_> {
    fn question(&self) -> Option<Question> {
        let (lineup, place) = (&self.run.lineup, self.moment.place()?);
        let (symbol, previous) = (lineup.order[place], lineup.order[place.saturating_sub(1)]);
        let word = spell(&lineup.code.words[symbol]);
        Some(match self.moment {
            Moment::AskLength(_) => {
                let hints = [
                    format!("Find the widest cell that is no wider than {}.", lineup.p[symbol]),
                    format!(
                        "Start from 1 and divide by {} until you reach p or less. Count the divisions.",
                        lineup.code.radix
                    ),
                    format!(
                        "{} 1/p {}. Round up, unless it is a whole number.",
                        lineup.log(),
                        equals(&lineup.ideal(symbol))
                    ),
                ];
                question("Length", lineup.length(symbol).to_string(), hints.map(Rich::from).into())
            }
            Moment::AskSum(_) => {
                let last_sum = lineup.typed.show_text(&lineup.start(previous));
                let hints = vec![
                    "F adds up the probabilities of the symbols before this one.".into(),
                    rich![
                        lineup.chip(previous),
                        format!(" starts at {last_sum} and is {} wide.", lineup.p[previous])
                    ],
                ];
                ask_point("F", &lineup.start(symbol), hints)
            }
            _ if self.run.assign == Assign::Cumulative => {
                question("Word", word, lineup.truncation_hints(symbol, &lineup.start(symbol)))
            }
            _ => {
                let recipe = match place {
                    0 => "Nothing is taken yet, so start from the smallest word of this length.".into(),
                    _ => rich![
                        "Add 1 to ",
                        lineup.word(previous),
                        ", then put zeros after it until it is long enough."
                    ],
                };
                question(
                    "Word",
                    word,
                    vec![
                        "Look along the lane for the first cell that is neither taken nor under a word."
                            .into(),
                        recipe,
                    ],
                )
            }
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        let frame = self.run.frame_at(self.moment, stage);
        if self.moment == Moment::Done {
            Frame { caption: self.run.lineup.closing_caption(), ..frame }
        } else {
            frame
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let (lineup, place, typed) = (&self.run.lineup, self.moment.place().unwrap_or(0), &answer[0]);
        let symbol = lineup.order[place];
        let praise = match (self.moment, self.run.assign) {
            (Moment::AskLength(_), _) => lineup.judge_length(
                symbol,
                typed,
                &lineup.typed.source.probability(symbol),
                "its probability",
            ),
            (Moment::AskSum(_), _) => self.judge_sum(symbol, typed),
            (_, Assign::Cumulative) => lineup.judge_truncation(symbol, typed, &lineup.start(symbol)),
            (_, Assign::FirstFree) => self.judge_free_word(place, typed),
        }?;
        self.moment = self.next();
        Ok(praise)
    }
}
