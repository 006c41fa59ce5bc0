//! Worksheets: one problem for each chosen skill, in as many variants as a class needs.
//!
//! The link decides every number. A skill's problems do not depend on the other skills, nor on how many
//! variants follow, so a sheet can be added to without spoiling what is already printed.
//!
//! ```
//! use fewerbits_labs::{Link, worksheet::Worksheet};
//! let link = Link::parse("worksheet?skills=huffman.build&level=2&variants=3&seed=7").unwrap();
//! assert_eq!(Worksheet::open(&link).unwrap().sheets().matches("<p>Variant ").count(), 3);
//! ```

mod choices;
mod moodle;
mod paper;
mod sides;

messages!(say, "worksheet/en");

pub use choices::{MOST_VARIANTS, PAGE, complete, is_chosen, with_skills};
pub use moodle::Quiz;

use crate::export::{Job, Pace, Stage, is_whole};
use crate::kit::error::Result;
use crate::kit::lab::Lab;
use crate::kit::link::Link;
use crate::kit::study::{Dice, Problem};
use crate::progress::Task;
use choices::Choices;
use fewerbits_scene::{Scene, Size, to_svg};
use std::collections::BTreeSet;

const LARGEST_SEED: usize = 99_999;
/// How many seeds are tried for a problem that no earlier variant has, before one is repeated.
const TRIES: usize = 20;
const PICTURE: Stage = Stage { least: Size { width: 480.0, height: 400.0 }, most_growth: 4.0 };

pub struct Worksheet {
    choices: Choices,
    /// For each skill, its problem in each variant.
    problems: Vec<Vec<Entry>>,
    /// What was ignored, and which skills ran out of different problems.
    pub notices: Vec<String>,
}

struct Entry {
    task: Task,
    problem: Problem,
}

impl Worksheet {
    /// The labs whose problems [`Worksheet::open`] will draw.
    pub fn labs(link: &Link) -> Result<Vec<&'static Lab>> {
        Ok(Choices::read(link)?.0.skills.iter().map(|&(lab, _)| lab).collect())
    }

    pub fn open(link: &Link) -> Result<Self> {
        Self::open_job(link).finish()
    }

    /// [`Worksheet::open`], a piece at a time.
    pub fn open_job(link: &Link) -> Job<'_, Result<Self>> {
        Job::new(async move |pace| Self::deal(link, pace).await)
    }

    async fn deal(link: &Link, pace: &Pace) -> Result<Self> {
        let (choices, mut notices) = Choices::read(link)?;
        pace.plan(choices.problems());
        let mut problems = Vec::new();
        for &(lab, skill) in &choices.skills {
            let mut dice = Dice::new(choices.seed, &format!("{PAGE}/{}.{}", lab.key, skill.key));
            let mut seen = BTreeSet::new();
            let mut deal = || {
                let task =
                    Task { lab, skill, level: choices.level, seed: dice.between(1..=LARGEST_SEED) as u64 };
                Entry { task, problem: task.problem() }
            };
            let mut fresh = || {
                let unseen = (0..TRIES).map(|_| deal()).find(|entry| seen.insert(entry.identity()));
                unseen.unwrap_or_else(&mut deal)
            };
            let mut variants = Vec::new();
            for _ in 0..choices.variants {
                variants.push(fresh());
                pace.tick().await;
            }
            problems.push(variants);
            if seen.len() < choices.variants {
                notices.push(say::few_problems(skill.title));
            }
        }
        Ok(Self { choices, problems, notices })
    }

    fn variant(&self, index: usize) -> impl Iterator<Item = &Entry> {
        self.problems.iter().map(move |variants| &variants[index])
    }
}

impl Entry {
    /// Equal for two problems that a student would take for the same.
    fn identity(&self) -> String {
        let problem = &self.problem;
        let given = problem.given.as_ref().map(crate::export::csv).unwrap_or_default();
        format!("{}\n{given}{}\n{}", problem.statement, problem.model().join(" "), problem.solution)
    }

    /// The problem's picture, whole, and its description.
    fn picture(&self) -> Option<(Scene, &str)> {
        let sizes = std::iter::once(PICTURE.least).chain(PICTURE.larger_sizes());
        let whole = sizes.map_while(|size| self.problem.picture(size)).find(|(scene, _)| is_whole(scene));
        whole.or_else(|| self.problem.picture(PICTURE.least))
    }

    fn svg(&self) -> Option<String> {
        self.picture().map(|(scene, description)| to_svg(&scene, description))
    }
}

#[cfg(test)]
mod paper_tests;
#[cfg(test)]
mod tests;
