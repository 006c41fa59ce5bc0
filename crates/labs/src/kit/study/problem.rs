//! One generated problem, graded by the property that it asks for.
//!
//! A known mistake is diagnosed by computing the answer that it would give. If that happens to be right, or
//! an earlier mistake gives it too, this problem does not diagnose it.

use super::blanks::{Meaning, check_blanks};
use crate::kit::frame::usable;
use crate::kit::text::message::fixed;
use crate::kit::*;

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Mistake {
    /// What stored progress holds, so it never changes.
    pub key: &'static str,
    pub name: &'static str,
    /// What went wrong and what to do instead, without the answer.
    pub advice: &'static str,
}

type Judge = Box<dyn Fn(&[String]) -> Judgement>;
type Painter = Box<dyn Fn(Size) -> Scene>;

/// What counts as right.
pub(crate) enum AnswerKey {
    /// Labelled blanks with one right value each.
    Values(Vec<(String, Expected)>),
    Choice {
        options: Vec<Rich>,
        right: usize,
        /// Why each option is wrong; nothing for the right one.
        reasons: Vec<Rich>,
    },
    /// Many answers may be right.
    Judged { labels: Vec<String>, model: Vec<String>, near_miss: Vec<String>, judge: Judge },
}

pub struct Problem {
    pub statement: Rich,
    pub given: Option<Table>,
    /// The solution in a few sentences, for the answer key and for after an answer.
    pub working: Rich,
    /// Opens the worked solution in the player.
    pub solution: Link,
    pub(crate) key: AnswerKey,
    hints: Vec<Rich>,
    picture: Option<(String, Painter)>,
    meaning: Box<Meaning>,
    slips: Vec<Slip>,
}

struct Slip {
    mistake: &'static Mistake,
    answer: Vec<String>,
    /// What other spellings of the answer are known by. Empty if the judge itself knows them.
    values: Vec<Expected>,
}

impl Mistake {
    pub(crate) fn verdict(&self) -> Verdict {
        Verdict::Wrong { reason: fixed(self.advice), mistake: Some(self.name) }
    }

    /// A verdict with a reason of its own, which counts as this mistake if `is_made`.
    pub(crate) fn named_if(&self, is_made: bool, reason: Rich) -> Verdict {
        Verdict::Wrong { reason, mistake: is_made.then_some(self.name) }
    }

    /// Its verdict, led by what is wrong with this answer.
    pub(crate) fn after(&self, fact: impl Into<Rich>) -> Verdict {
        Verdict::Wrong { reason: fact.into().then(fixed(self.advice)), mistake: Some(self.name) }
    }
}

impl Problem {
    fn new(statement: Rich, key: AnswerKey) -> Self {
        Self {
            statement,
            given: None,
            working: Rich::default(),
            solution: Link::default(),
            key,
            hints: Vec::new(),
            picture: None,
            meaning: Box::new(|_, _| None),
            slips: Vec::new(),
        }
    }

    pub(crate) fn values(statement: Rich, blanks: Vec<(impl Into<String>, Expected)>) -> Self {
        Self::new(
            statement,
            AnswerKey::Values(blanks.into_iter().map(|(label, value)| (label.into(), value)).collect()),
        )
    }

    pub(crate) fn value(statement: Rich, label: impl Into<String>, value: Expected) -> Self {
        Self::new(statement, AnswerKey::Values(vec![(label.into(), value)]))
    }

    /// `why_not` gives each wrong option a reason of its own.
    pub(crate) fn choice(
        statement: Rich,
        options: Vec<Rich>,
        right: usize,
        why_not: &dyn Fn(usize) -> Rich,
    ) -> Self {
        let reason = |option| if option == right { Rich::default() } else { why_not(option) };
        let reasons = (0..options.len()).map(reason).collect();
        Self::new(statement, AnswerKey::Choice { options, right, reasons })
    }

    /// `near_miss` is a readable answer that `judge` must refuse. A judge that recognises a mistake in any of
    /// its spellings returns [`Mistake::verdict`].
    pub(crate) fn judged(
        statement: Rich,
        labels: Vec<String>,
        model: Vec<String>,
        near_miss: Vec<String>,
        judge: impl Fn(&[String]) -> Judgement + 'static,
    ) -> Self {
        Self::new(statement, AnswerKey::Judged { labels, model, near_miss, judge: Box::new(judge) })
    }

    pub(crate) fn given(self, table: Table) -> Self {
        Self { given: Some(table), ..self }
    }

    /// A picture to work from, and the same in words.
    pub(crate) fn pictured(
        self,
        description: impl Into<String>,
        draw: impl Fn(Size) -> Scene + 'static,
    ) -> Self {
        Self { picture: Some((description.into(), Box::new(draw))), ..self }
    }

    /// Adds what a wrong value means here to the reason that its kind gives. `meaning` is told the blank, and
    /// every blank's value.
    pub(crate) fn explained(self, meaning: impl Fn(usize, &[Given]) -> Option<Rich> + 'static) -> Self {
        Self { meaning: Box::new(meaning), ..self }
    }

    pub(crate) fn hinted(self, hints: impl Into<Vec<Rich>>) -> Self {
        Self { hints: hints.into(), ..self }
    }

    /// For a move of Try it: what is said after a right answer.
    pub(crate) fn praised(self, working: Rich) -> Self {
        Self { working, ..self }
    }

    /// The solution is the problem's own input, from the `step` where it turns to what is asked.
    pub(crate) fn worked(self, working: Rich, step: usize) -> Self {
        self.solved(working, Link::default(), step)
    }

    /// For a solution that is another link. It works this very problem, and `step` is where it turns to what is asked.
    pub(crate) fn solved(self, working: Rich, solution: Link, step: impl ToString) -> Self {
        Self { working, solution: solution.with("step", &step.to_string()), ..self }
    }

    /// Records the answer that a mistake leads to, a value for each blank. For a choice it is the option's
    /// position, as a count.
    pub(crate) fn slip(self, mistake: &'static Mistake, values: Vec<Expected>) -> Self {
        self.with_slip(Slip { mistake, answer: values.iter().map(Expected::spelled).collect(), values })
    }

    /// As [`Problem::slip`], for each of several mistakes in a problem of one blank.
    pub(crate) fn with_slips(self, slips: impl IntoIterator<Item = (&'static Mistake, Expected)>) -> Self {
        slips.into_iter().fold(self, |problem, (mistake, value)| problem.slip(mistake, vec![value]))
    }

    /// Records an answer in which the problem's own judge finds a mistake.
    pub(crate) fn judged_slip(self, mistake: &'static Mistake, answer: String) -> Self {
        self.with_slip(Slip { mistake, answer: vec![answer], values: Vec::new() })
    }

    fn with_slip(mut self, slip: Slip) -> Self {
        let (name, answer) = (slip.mistake.name, slip.answer.clone());
        self.slips.push(slip);
        if !matches!(self.grade(&answer), Verdict::Wrong { mistake, .. } if mistake == Some(name)) {
            self.slips.pop();
        }
        self
    }

    pub fn picture(&self, stage: Size) -> Option<(Scene, &str)> {
        self.picture.as_ref().map(|(description, draw)| (draw(usable(stage)), description.as_str()))
    }

    /// In stages: the idea, the method on these numbers, and a first piece of the working.
    pub fn hints(&self) -> &[Rich] {
        &self.hints
    }

    pub fn ask(&self) -> Ask {
        match &self.key {
            AnswerKey::Values(blanks) => {
                Ask::Type(blanks.iter().map(|(name, value)| value.label(name)).collect())
            }
            AnswerKey::Choice { options, .. } => Ask::Choose(options.clone()),
            AnswerKey::Judged { labels, .. } => Ask::Type(labels.clone()),
        }
    }

    pub fn model(&self) -> Vec<String> {
        match &self.key {
            AnswerKey::Values(blanks) => blanks.iter().map(|(_, value)| value.spelled()).collect(),
            AnswerKey::Choice { right, .. } => vec![right.to_string()],
            AnswerKey::Judged { model, .. } => model.clone(),
        }
    }

    /// The model answer, changed just enough to be wrong.
    pub fn near_miss(&self) -> Vec<String> {
        match &self.key {
            AnswerKey::Values(blanks) => {
                let changed = blanks.iter().take(1).map(|(_, value)| value.near_miss());
                changed.chain(self.model().into_iter().skip(1)).collect()
            }
            AnswerKey::Choice { options, right, .. } => vec![((right + 1) % options.len()).to_string()],
            AnswerKey::Judged { near_miss, .. } => near_miss.clone(),
        }
    }

    /// Each mistake that this problem diagnoses, with the answer that it leads to.
    pub(crate) fn slips(&self) -> impl Iterator<Item = (&'static Mistake, Vec<String>)> {
        self.slips.iter().map(|slip| (slip.mistake, slip.answer.clone()))
    }

    pub fn grade(&self, answer: &[String]) -> Verdict {
        self.ask()
            .check(answer)
            .and_then(|()| self.judge(answer))
            .map_or_else(|verdict| verdict, Verdict::Right)
    }

    pub(super) fn judge(&self, answer: &[String]) -> Judgement {
        let judgement = match &self.key {
            AnswerKey::Values(blanks) => {
                let is_wrong =
                    blanks.iter().zip(answer).any(|((_, value), typed)| value.accepts(typed) == Ok(false));
                // A mistake that gives these very values says more than that they are too high or too low.
                return match is_wrong.then(|| self.diagnose(answer)).flatten() {
                    Some(mistake) => Err(mistake.verdict()),
                    None => check_blanks(blanks, answer, &*self.meaning).map(|()| Rich::default()),
                };
            }
            AnswerKey::Choice { right, reasons, .. } => match answer[0].parse::<usize>() {
                Ok(chosen) if chosen != *right => Err(Verdict::wrong(reasons[chosen].clone())),
                _ => Ok(Rich::default()),
            },
            AnswerKey::Judged { judge, .. } => judge(answer),
        };
        judgement.map_err(|verdict| match verdict {
            Verdict::Wrong { reason, mistake: None } if let Some(mistake) = self.diagnose(answer) => {
                mistake.after(reason)
            }
            verdict => verdict,
        })
    }

    /// A mistake counts if it explains every blank that is not simply right.
    fn diagnose(&self, answer: &[String]) -> Option<&'static Mistake> {
        let fits = |value: &Expected, typed: &str| value.accepts(typed) == Ok(true);
        let is_right = |index: usize| matches!(&self.key, AnswerKey::Values(blanks) if fits(&blanks[index].1, &answer[index]));
        let explains = |values: &[Expected]| {
            values
                .iter()
                .zip(answer)
                .enumerate()
                .all(|(index, (value, typed))| fits(value, typed) || is_right(index))
        };
        self.slips
            .iter()
            .find(|slip| !slip.values.is_empty() && explains(&slip.values))
            .map(|slip| slip.mistake)
    }
}
