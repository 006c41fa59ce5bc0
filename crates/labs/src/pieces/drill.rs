//! Try it as a fixed list of small problems, for labs whose moves are calculations.
//!
//! A problem's statement is the question and its working is the praise, so Try it names the same mistakes as
//! Practise.

use crate::frame::Frame;
use crate::link::Edit;
use crate::rich::Rich;
use crate::study::{Exercise, Judgement, Problem, Question, Verdict};
use fewerbits_scene::Size;

/// A problem with praise for its working.
pub(crate) struct Task(Problem);

/// Draws the state after these accepted answers. Its caption is used only once every task is done.
type Painter<'a> = Box<dyn Fn(&[Vec<String>], Size) -> Frame + 'a>;
/// How to change the link to watch what these answers made.
type Outcome<'a> = Box<dyn Fn(&[Vec<String>]) -> Edit + 'a>;

pub(crate) struct Drill<'a> {
    tasks: Vec<Task>,
    answers: Vec<Vec<String>>,
    draw: Painter<'a>,
    outcome: Outcome<'a>,
}

impl Task {
    pub(crate) fn new(problem: Problem, praise: Rich, hints: Vec<Rich>) -> Self {
        Self::of(problem.hinted(hints), praise)
    }

    /// For a problem that has its hints already.
    pub(crate) fn of(mut problem: Problem, praise: Rich) -> Self {
        problem.working = praise;
        Self(problem)
    }
}

impl<'a> Drill<'a> {
    pub(crate) fn boxed(tasks: Vec<Task>, draw: Painter<'a>) -> Box<dyn Exercise + 'a> {
        Self::with_outcome(tasks, draw, Box::new(|_| Edit::default()))
    }

    pub(crate) fn with_outcome(
        tasks: Vec<Task>,
        draw: Painter<'a>,
        outcome: Outcome<'a>,
    ) -> Box<dyn Exercise + 'a> {
        Box::new(Self { tasks, answers: Vec::new(), draw, outcome })
    }

    fn next_task(&self) -> Option<&Task> {
        self.tasks.get(self.answers.len())
    }
}

impl Exercise for Drill<'_> {
    fn question(&self) -> Option<Question> {
        let Task(problem) = self.next_task()?;
        Some(Question { ask: problem.ask(), hints: problem.hints().to_vec(), model: problem.model() })
    }

    fn frame(&self, stage: Size) -> Frame {
        let frame = (self.draw)(&self.answers, stage);
        match self.next_task() {
            Some(Task(problem)) => Frame { caption: problem.statement.clone(), ..frame },
            None => frame,
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let Task(problem) =
            self.next_task().ok_or_else(|| Verdict::Unreadable("The run is finished.".to_owned()))?;
        let praise = match problem.grade(answer) {
            Verdict::Right(_) => problem.working.clone(),
            verdict => return Err(verdict),
        };
        self.answers.push(answer.to_vec());
        Ok(praise)
    }

    fn outcome(&self) -> Edit {
        (self.outcome)(&self.answers)
    }
}
