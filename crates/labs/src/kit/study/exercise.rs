//! Try it as a lab writes it: a state, and the move that it waits for.

use super::Question;
use crate::kit::*;
use std::rc::Rc;

/// The state of a run that the student is making.
pub(crate) trait Exercise: Clone {
    /// `None` when the run is over.
    fn next(&self) -> Option<Move<'_, Self>>;

    /// Nothing in it may give the answer away. While there is a move to make, its prompt replaces the caption.
    fn frame(&self, stage: Size) -> Frame;

    /// How to change the link to watch the run that the student made.
    fn outcome(&self) -> Edit {
        Edit::default()
    }
}

type Judge<'a, State> = Box<dyn Fn(&mut State, &[String]) -> Judgement + 'a>;

/// One thing to ask, with its hints, a model answer and a judge.
///
/// The judge is given a copy of the state to change, and an answer of the shape that was asked for. The copy is
/// kept only if the answer is right.
pub(crate) struct Move<'a, State> {
    pub prompt: Rich,
    pub question: Question,
    pub judge: Judge<'a, State>,
}

impl<'a, State> Move<'a, State> {
    pub(crate) fn new(
        prompt: Rich,
        ask: Ask,
        model: Vec<String>,
        hints: impl Into<Vec<Rich>>,
        judge: impl Fn(&mut State, &[String]) -> Judgement + 'a,
    ) -> Self {
        Self { prompt, question: Question { ask, hints: hints.into(), model }, judge: Box::new(judge) }
    }

    /// One blank to fill.
    pub(crate) fn typed(
        prompt: Rich,
        label: impl Into<String>,
        model: impl ToString,
        hints: impl Into<Vec<Rich>>,
        judge: impl Fn(&mut State, &str) -> Judgement + 'a,
    ) -> Self {
        let ask = Ask::Type(vec![label.into()]);
        Self::new(prompt, ask, vec![model.to_string()], hints, move |state, answer| judge(state, &answer[0]))
    }

    /// One of some options. The judge is given its position.
    pub(crate) fn choice(
        prompt: Rich,
        options: impl Into<Vec<Rich>>,
        model: usize,
        hints: impl Into<Vec<Rich>>,
        judge: impl Fn(&mut State, usize) -> Judgement + 'a,
    ) -> Self {
        let judge = move |state: &mut State, answer: &[String]| judge(state, answer[0].parse().unwrap_or(0));
        Self::new(prompt, Ask::Choose(options.into()), vec![model.to_string()], hints, judge)
    }

    /// As many of the picture's buttons as the model has. Their ids are the numbers that `is_button` accepts.
    pub(crate) fn pick(
        prompt: Rich,
        model: &[usize],
        is_button: impl Fn(usize) -> bool + 'a,
        hints: impl Into<Vec<Rich>>,
        judge: impl Fn(&mut State, &[usize]) -> Judgement + 'a,
    ) -> Self {
        let (ask, model) = (Ask::Pick(model.len()), model.iter().map(usize::to_string).collect());
        Self::new(prompt, ask, model, hints, move |state, answer| judge(state, &picked(answer, &is_button)?))
    }
}

fn picked(ids: &[String], is_button: &dyn Fn(usize) -> bool) -> Result<Vec<usize>> {
    let number = |id: &String| {
        id.parse().ok().filter(|&number: &usize| is_button(number) && number.to_string() == *id)
    };
    ids.iter().map(number).collect::<Option<_>>().ok_or_else(|| InputError::new(super::say::pick(ids.len())))
}

impl Problem {
    /// This problem as a move of Try it, so that both name the same mistakes. `then` follows a right answer.
    pub(crate) fn into_move<'a, State>(self, then: impl Fn(&mut State, &[String]) + 'a) -> Move<'a, State> {
        shared_move(Rc::new(self), then)
    }
}

pub(super) fn shared_move<'a, State>(
    problem: Rc<Problem>,
    then: impl Fn(&mut State, &[String]) + 'a,
) -> Move<'a, State> {
    let (prompt, hints) = (problem.statement.clone(), problem.hints().to_vec());
    Move::new(prompt, problem.ask(), problem.model(), hints, move |state, answer| {
        let reason = problem.judge(answer)?;
        then(state, answer);
        Ok(if problem.working.is_empty() { reason } else { problem.working.clone() })
    })
}

/// An [`Exercise`] of any lab.
pub(super) trait Played {
    fn question(&self) -> Option<Question>;
    fn frame(&self, stage: Size) -> Frame;
    fn answer(&mut self, answer: &[String]) -> Judgement;
    fn outcome(&self) -> Edit;
}

impl<E: Exercise> Played for E {
    fn question(&self) -> Option<Question> {
        Some(self.next()?.question)
    }

    fn frame(&self, stage: Size) -> Frame {
        let frame = Exercise::frame(self, stage);
        match self.next() {
            Some(next) => Frame { caption: next.prompt, ..frame },
            None => frame,
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let next = self.next().ok_or_else(|| Verdict::unreadable(super::say::finished()))?;
        next.question.ask.check(answer)?;
        let mut after = self.clone();
        let praise = (next.judge)(&mut after, answer)?;
        drop(next);
        *self = after;
        Ok(praise)
    }

    fn outcome(&self) -> Edit {
        Exercise::outcome(self)
    }
}
