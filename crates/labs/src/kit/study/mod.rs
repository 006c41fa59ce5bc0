//! Doing instead of watching: Try it, and generated problems. Labs supply the parts; nothing here names one.

mod attempt;
pub(crate) mod averages;
mod blanks;
mod dice;
mod drill;
mod exercise;
mod expected;
mod number;
mod problem;
pub(crate) mod samples;
mod skill;
mod spelling;
mod strings;

messages!(say, "kit/study/en");

pub use attempt::{Attempt, Question};
pub use problem::Problem;
pub use skill::{Level, Skill};

pub(crate) use dice::Dice;
pub(crate) use drill::Drill;
pub(crate) use exercise::{Exercise, Move};
pub(crate) use expected::{Expected, Given};
pub(crate) use number::TypedNumber;
pub(crate) use problem::{AnswerKey, Mistake};
pub(crate) use skill::{Setter, Setting};
pub(crate) use spelling::{
    bare_digits, is_none, read_digits, read_message, read_number, read_places, read_set, unstopped,
};
pub(crate) use strings::{bits_fault, cite_message, clash_in, read_back, sent_as, waste_in};

use crate::kit::Rich;

/// How an answer is given. An answer is always a list of strings.
#[derive(Clone, Debug, PartialEq)]
pub enum Ask {
    /// Press this many of the picture's buttons. The answer is their ids.
    Pick(usize),
    /// The answer is the position of one option, from "0". A button in the picture with that id gives it too.
    Choose(Vec<Rich>),
    /// One string for each of these labelled blanks. If there is one blank, a button in the picture answers
    /// with its id.
    Type(Vec<String>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// Why it is right.
    Right(Rich),
    /// Why it is wrong, in terms of the numbers on screen, and the name of the mistake if it is a known one.
    Wrong { reason: Rich, mistake: Option<&'static str> },
    /// It was not understood, which costs no attempt.
    Unreadable(String),
}

impl Verdict {
    /// `reason` speaks of the answer that was given: it quotes it, or says what follows from it.
    pub(crate) fn wrong(reason: impl Into<Rich>) -> Self {
        Self::Wrong { reason: reason.into(), mistake: None }
    }

    pub(crate) fn unreadable(reason: impl Into<String>) -> Self {
        Self::Unreadable(reason.into())
    }

    pub fn is_right(&self) -> bool {
        matches!(self, Self::Right(_))
    }
}

/// So that `?` on a parser's result ends a judgement as unreadable.
impl From<crate::kit::error::InputError> for Verdict {
    fn from(error: crate::kit::error::InputError) -> Self {
        Self::Unreadable(error.message)
    }
}

/// `Ok` says why an answer is right; `Err` is a wrong or unreadable verdict.
pub(crate) type Judgement = Result<Rich, Verdict>;

impl Ask {
    /// Refuses an answer of the wrong shape, so that no judge has to.
    fn check(&self, answer: &[String]) -> Result<(), Verdict> {
        let fault = match self {
            Self::Pick(count) => {
                let repeats = answer.iter().enumerate().any(|(index, id)| answer[..index].contains(id));
                (answer.len() != *count || repeats).then(|| say::pick(count))
            }
            Self::Choose(options) => {
                let is_option =
                    matches!(answer, [only] if (0..options.len()).any(|index| *only == index.to_string()));
                (!is_option).then(say::choose)
            }
            Self::Type(labels) if labels.len() != answer.len() => Some(say::fill_in()),
            Self::Type(labels) => {
                let blank = labels.iter().zip(answer).find(|(_, typed)| typed.is_empty());
                blank.map(|(label, _)| say::still_empty(label))
            }
        };
        fault.map_or(Ok(()), |message| Err(Verdict::unreadable(message)))
    }
}
