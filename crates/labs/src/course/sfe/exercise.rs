//! Try it: every midpoint, and then each symbol's length and word.

use super::run::{Moment, Part, Staircase};
use crate::kit::frame::Frame;
use crate::kit::legacy::Rich;
use crate::kit::legacy::equals;
use crate::kit::parts::lineup::asking::{ask_point, check_point, question};
use crate::kit::study::{Judgement, Played, Question, Verdict};
use fewerbits_coding::code::spell;
use fewerbits_scene::Size;

pub(super) struct Climb<'a> {
    run: &'a Staircase,
    turn: usize,
}

impl<'a> Climb<'a> {
    pub(super) fn new(run: &'a Staircase) -> Self {
        Self { run, turn: 0 }
    }

    /// A lone symbol's word does not come from the rule, so there is nothing to ask.
    fn asked(&self) -> Option<(usize, Part)> {
        self.run.turn(self.turn).filter(|_| self.run.lineup.size() > 1)
    }

    fn judge_midpoint(&self, symbol: usize, typed: &str) -> Judgement {
        let (run, lineup) = (self.run, &self.run.lineup);
        let landmarks = [
            (
                run.top(symbol),
                "That is the top of the step. Add only half of the symbol’s own probability.".into(),
            ),
            (
                lineup.start(symbol),
                "That is the foot of the step. Add half of the symbol’s own probability.".into(),
            ),
        ];
        check_point(typed, &run.midpoint(symbol), &landmarks)?;
        Ok(rich![run.show_midpoint(symbol), " is halfway up the step of ", lineup.chip(symbol), "."])
    }
}

impl Played for Climb<'_> {
    fn question(&self) -> Option<Question> {
        let ((symbol, part), run, lineup) = (self.asked()?, self.run, &self.run.lineup);
        let half = lineup.typed.show_text(&run.half_step(symbol));
        Some(match part {
            Part::Midpoint => {
                let sum = format!(
                    "The step starts at {}, and half of its height is {half}.",
                    lineup.typed.show_text(&lineup.start(symbol))
                );
                ask_point(
                    "Midpoint",
                    &run.midpoint(symbol),
                    vec![
                        "Read the foot and the top of the step off the axis, and go halfway.".into(),
                        sum.into(),
                    ],
                )
            }
            Part::Length => {
                let hints = [
                    "The cell must be no higher than half of the step.".to_owned(),
                    format!("Which is the first of 1/2, 1/4, 1/8… to be at most {half}?"),
                    format!("log₂ 1/p {}. Round up, and add 1.", equals(&lineup.ideal(symbol))),
                ];
                question("Length", lineup.length(symbol).to_string(), hints.map(Rich::from).into())
            }
            Part::Word => question(
                "Word",
                spell(&lineup.code.words[symbol]),
                lineup.truncation_hints(symbol, &run.midpoint(symbol)),
            ),
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        match self.asked() {
            Some((symbol, part)) => self.run.frame_at(Moment::Ask(symbol, part), stage),
            None => {
                Frame { caption: self.run.lineup.closing_caption(), ..self.run.frame_at(Moment::Done, stage) }
            }
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let (run, typed) = (self.run, &answer[0]);
        let praise =
            match self.asked().ok_or_else(|| Verdict::Unreadable("The run is finished.".to_owned()))? {
                (symbol, Part::Midpoint) => self.judge_midpoint(symbol, typed),
                (symbol, Part::Length) => {
                    run.lineup.judge_length(symbol, typed, &run.half_step(symbol), "half the step")
                }
                (symbol, Part::Word) => run.lineup.judge_truncation(symbol, typed, &run.midpoint(symbol)),
            }?;
        self.turn += 1;
        Ok(praise)
    }
}
