//! Try it as a fixed list of problems, for a lab in which no answer changes what is asked next.

use super::exercise::shared_move;
use crate::kit::*;
use std::rc::Rc;

type Answers = [Vec<String>];
type Painter<'a> = Rc<dyn Fn(&Answers, Size) -> Frame + 'a>;

#[derive(Clone)]
pub(crate) struct Drill<'a> {
    problems: Vec<Rc<Problem>>,
    answers: Vec<Vec<String>>,
    draw: Painter<'a>,
    outcome: Rc<dyn Fn(&Answers) -> Edit + 'a>,
}

impl<'a> Drill<'a> {
    /// `draw` shows the state after some accepted answers. Its caption is used only once every problem is done.
    pub(crate) fn new(problems: Vec<Problem>, draw: impl Fn(&Answers, Size) -> Frame + 'a) -> Self {
        let problems = problems.into_iter().map(Rc::new).collect();
        Self { problems, answers: Vec::new(), draw: Rc::new(draw), outcome: Rc::new(|_| Edit::default()) }
    }

    /// How to change the link to watch what the answers made.
    pub(crate) fn with_outcome(self, outcome: impl Fn(&Answers) -> Edit + 'a) -> Self {
        Self { outcome: Rc::new(outcome), ..self }
    }
}

impl Exercise for Drill<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        let problem = self.problems.get(self.answers.len())?.clone();
        Some(shared_move(problem, |drill: &mut Self, answer| drill.answers.push(answer.to_vec())))
    }

    fn frame(&self, stage: Size) -> Frame {
        (self.draw)(&self.answers, stage)
    }

    fn outcome(&self) -> Edit {
        (self.outcome)(&self.answers)
    }
}
