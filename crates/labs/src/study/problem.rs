//! One generated problem, graded by the property that it asks for.
//!
//! A known mistake is diagnosed by computing the answer that it would give. If that happens to be right, or
//! an earlier mistake gives it too, this problem does not diagnose it.

use super::{Ask, Expected, Judgement, Verdict};
use crate::frame::Table;
use crate::link::Link;
use crate::rich::{Rich, listed};
use crate::scenario::usable;
use fewerbits_scene::{Scene, Size};

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Mistake {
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
    },
    /// Many answers may be right.
    Judged {
        labels: Vec<String>,
        model: Vec<String>,
        near_miss: Vec<String>,
        judge: Judge,
    },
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
    slips: Vec<(&'static Mistake, Vec<Expected>)>,
}

impl Mistake {
    pub(crate) fn verdict(&self) -> Verdict {
        Verdict::Wrong { reason: self.advice.into(), mistake: Some(self.name) }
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
            slips: Vec::new(),
        }
    }

    pub(crate) fn values(statement: Rich, blanks: Vec<(&str, Expected)>) -> Self {
        Self::new(
            statement,
            AnswerKey::Values(blanks.into_iter().map(|(label, value)| (label.to_owned(), value)).collect()),
        )
    }

    pub(crate) fn choice(statement: Rich, options: Vec<Rich>, right: usize) -> Self {
        Self::new(statement, AnswerKey::Choice { options, right })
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
    pub(crate) fn pictured(self, description: String, draw: impl Fn(Size) -> Scene + 'static) -> Self {
        Self { picture: Some((description, Box::new(draw))), ..self }
    }

    pub(crate) fn hinted(self, hints: impl Into<Vec<Rich>>) -> Self {
        Self { hints: hints.into(), ..self }
    }

    pub(crate) fn solved(self, working: Rich, solution: Link) -> Self {
        Self { working, solution, ..self }
    }

    /// Records the answer that a mistake leads to, a value for each blank. For a choice it is the option's
    /// position, as a count.
    pub(crate) fn slip(mut self, mistake: &'static Mistake, answer: Vec<Expected>) -> Self {
        let spelled: Vec<String> = answer.iter().map(Expected::spelled).collect();
        if matches!(self.grade(&spelled), Verdict::Wrong { mistake: name, .. } if name.is_none_or(|name| name == mistake.name))
        {
            self.slips.push((mistake, answer));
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
            AnswerKey::Choice { options, right } => vec![((right + 1) % options.len()).to_string()],
            AnswerKey::Judged { near_miss, .. } => near_miss.clone(),
        }
    }

    /// Each mistake that this problem diagnoses, with the answer that it leads to.
    pub(crate) fn slips(&self) -> impl Iterator<Item = (&'static Mistake, Vec<String>)> {
        self.slips.iter().map(|(mistake, answer)| (*mistake, answer.iter().map(Expected::spelled).collect()))
    }

    pub fn grade(&self, answer: &[String]) -> Verdict {
        match self.ask().check(answer).and_then(|()| self.judge(answer)) {
            Ok(praise) => Verdict::Right(praise),
            Err(verdict @ Verdict::Wrong { mistake: None, .. }) => {
                self.diagnose(answer).map_or(verdict, Mistake::verdict)
            }
            Err(verdict) => verdict,
        }
    }

    fn judge(&self, answer: &[String]) -> Judgement {
        match &self.key {
            AnswerKey::Values(blanks) => {
                let mut wrong = Vec::new();
                for ((name, value), typed) in blanks.iter().zip(answer) {
                    if !value
                        .accepts(typed)
                        .map_err(|error| Verdict::Unreadable(format!("{name}: {error}")))?
                    {
                        wrong.push(format!("“{name}”"));
                    }
                }
                match wrong.len() {
                    0 => Ok(Rich::default()),
                    all if all == blanks.len() => Err(Verdict::wrong("Go through the working once more.")),
                    _ => Err(Verdict::wrong(rich!["Look again at ", listed(wrong), "; the rest is right."])),
                }
            }
            AnswerKey::Choice { right, .. } if answer[0] == right.to_string() => Ok(Rich::default()),
            AnswerKey::Choice { .. } => Err(Verdict::wrong("Check each option against the numbers given.")),
            AnswerKey::Judged { judge, .. } => judge(answer),
        }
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
        self.slips.iter().find(|(_, values)| explains(values)).map(|&(mistake, _)| mistake)
    }
}
