//! A kind of problem, in two halves: dice give an input, and an input gives a problem.

use super::say;
use crate::kit::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Easy = 1,
    Medium = 2,
    Hard = 3,
}

pub struct Skill {
    /// Unique in its lab. Links and stored progress hold it.
    pub key: &'static str,
    pub title: &'static str,
    /// `None` in the split site's outlines, which hold no code. Ask the registry.
    pub(crate) code: Option<Setter>,
}

/// What sets the problems of one skill.
#[derive(Clone, Copy)]
pub(crate) struct Setter {
    /// The known mistakes that its problems diagnose.
    pub mistakes: &'static [&'static Mistake],
    draw: fn(&mut Dice, Level) -> Link,
    pose: fn(&mut Setting<'_>) -> Option<Problem>,
}

/// What a problem is made from. The link may be anyone's.
pub(crate) struct Setting<'a> {
    pub link: Link,
    pub level: Level,
    /// For what the input leaves open, such as the order of the options.
    pub dice: &'a mut Dice,
}

impl Level {
    pub const ALL: [Self; 3] = [Self::Easy, Self::Medium, Self::Hard];

    pub fn number(self) -> u8 {
        self as u8
    }

    pub fn title(self) -> &'static str {
        self.of(say::LEVELS)
    }

    /// The easy, medium or hard one of three.
    pub(crate) fn of<T>(self, [easy, medium, hard]: [T; 3]) -> T {
        match self {
            Self::Easy => easy,
            Self::Medium => medium,
            Self::Hard => hard,
        }
    }
}

impl Setting<'_> {
    /// The lab at work on this input, unless it refuses it.
    pub(crate) fn open<R: Run>(&self) -> Option<R> {
        R::open(&mut self.reader(R::FIELDS)).ok()
    }

    /// For a problem that needs less than a whole run.
    pub(crate) fn reader(&self, fields: &'static [Field]) -> Reader<'_> {
        Reader::new(fields, &self.link)
    }
}

impl Skill {
    /// `draw` makes up an input, as a link. `pose` makes the problem, or gives `None` if the input does not suit.
    pub(crate) const fn new(
        key: &'static str,
        title: &'static str,
        mistakes: &'static [&'static Mistake],
        draw: fn(&mut Dice, Level) -> Link,
        pose: fn(&mut Setting<'_>) -> Option<Problem>,
    ) -> Self {
        Self { key, title, code: Some(Setter { mistakes, draw, pose }) }
    }
}

impl Setter {
    /// The problem on this input. Its solution is that input, unless it names another.
    pub(crate) fn problem_on(&self, link: Link, level: Level, dice: &mut Dice) -> Option<Problem> {
        let mut setting = Setting { link, level, dice };
        let mut problem = (self.pose)(&mut setting)?;
        if problem.solution.page().is_empty() {
            problem.solution = setting.link.with_keys_of(&problem.solution, &["step"]);
        }
        Some(problem)
    }

    /// The problem on the first input that the dice give and that suits.
    pub(crate) fn drawn_problem(&self, level: Level, dice: &mut Dice) -> Problem {
        loop {
            let link = (self.draw)(dice, level);
            if let Some(problem) = self.problem_on(link, level, dice) {
                return problem;
            }
        }
    }
}

impl PartialEq for Skill {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}
