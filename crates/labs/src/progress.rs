//! A student's record: a set of first answers. Mastery and the review order are worked out from it.
//!
//! Merging is a union, so records may be joined in any order and any number of times. Answers to skills that
//! this version does not have are kept.

use crate::kit::error::Result;
use crate::kit::lab::Lab;
use crate::kit::link::Link;
use crate::kit::{Level, Problem, Skill, Verdict};
use crate::record::Format;
use fewerbits_coding::sorting::Sorting;
use serde_json::{Value, json};

messages!(say, "progress");

const FORMAT: Format = Format { name: "fewerbits-progress", version: 2, refusals: say::refusals };

/// One problem, by name.
#[derive(Clone, Copy, PartialEq)]
pub struct Task {
    pub lab: &'static Lab,
    pub skill: &'static Skill,
    pub level: Level,
    pub seed: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Answer {
    /// Milliseconds since 1970.
    at: u64,
    lab: String,
    skill: String,
    level: Level,
    seed: u64,
    right: bool,
    /// The key of a known mistake.
    mistake: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Progress {
    /// Oldest first, with no repeats.
    answers: Vec<Answer>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Mastery {
    pub answered: usize,
    /// How many of the latest answers were right, up to [`Progress::MASTERED`].
    pub streak: usize,
    /// The level to go on at: the last one, or one higher after a mastering streak on it.
    pub level: Level,
    /// A seed that has not been answered.
    pub next_seed: u64,
}

impl Task {
    pub fn problem(&self) -> Problem {
        self.skill.problem(self.level, self.seed)
    }

    pub fn link(&self) -> Link {
        self.lab.practice_link(self.skill, self.level, self.seed)
    }
}

/// Format 1 held a mistake's English title. Each released mistake's key is that title, spelled like this.
pub(crate) fn key_of_released_title(title: &str) -> String {
    let words: Vec<&str> =
        title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join("-").to_ascii_lowercase()
}

impl Answer {
    fn read(value: &Value, has_titles: bool) -> Option<Self> {
        let text = |key: &str| value[key].as_str().map(str::to_owned);
        Some(Self {
            at: value["at"].as_u64()?,
            lab: text("lab")?,
            skill: text("skill")?,
            level: Level::ALL.into_iter().find(|level| value["level"] == level.number())?,
            seed: text("seed")?.parse().ok()?,
            right: value["right"].as_bool()?,
            mistake: text("mistake").map(|name| if has_titles { key_of_released_title(&name) } else { name }),
        })
    }

    /// The seed is a string because JavaScript would round a large number.
    fn write(&self) -> Value {
        let Self { at, lab, skill, level, seed, right, mistake } = self;
        json!({
            "at": at, "lab": lab, "skill": skill, "level": level.number(), "seed": seed.to_string(),
            "right": right, "mistake": mistake,
        })
    }
}

fn all_skills() -> impl Iterator<Item = (&'static Lab, &'static Skill)> {
    Lab::all().flat_map(|lab| lab.skills.iter().map(move |skill| (lab, skill)))
}

impl Progress {
    /// The streak that masters a skill.
    pub const MASTERED: usize = 3;

    /// A record of one answer. With no verdict, the student asked to be shown it, which is a miss.
    pub fn of_answer(task: Task, verdict: Option<&Verdict>, at: u64) -> Self {
        let Task { lab, skill, level, seed } = task;
        let mistake = match verdict {
            Some(Verdict::Wrong { mistake, .. }) => {
                let known = skill.mistakes().iter().find(|known| Some(known.name) == *mistake);
                known.map(|known| known.key.to_owned())
            }
            _ => None,
        };
        let (lab, skill, right) =
            (lab.key.to_owned(), skill.key.to_owned(), verdict.is_some_and(Verdict::is_right));
        Self { answers: vec![Answer { at, lab, skill, level, seed, right, mistake }] }
    }

    pub fn read(text: &str) -> Result<Self> {
        let record = FORMAT.open(text)?;
        let listed = record["answers"].as_array().ok_or_else(|| FORMAT.damaged(say::no_answers()))?;
        let read = |(index, answer)| {
            Answer::read(answer, record["version"] == 1).ok_or_else(|| FORMAT.damaged(say::bad_answer(index)))
        };
        let mut progress = Self::default();
        progress.merge(Self { answers: (1usize..).zip(listed).map(read).collect::<Result<_>>()? });
        Ok(progress)
    }

    pub fn write(&self) -> String {
        let answers: Vec<Value> = self.answers.iter().map(Answer::write).collect();
        json!({ "format": FORMAT.name, "version": FORMAT.version, "answers": answers }).to_string()
    }

    pub fn merge(&mut self, other: Self) {
        self.answers.extend(other.answers);
        self.answers.order();
        self.answers.dedup();
    }

    pub fn is_empty(&self) -> bool {
        self.answers.is_empty()
    }

    pub fn has_started(&self, lab: &Lab) -> bool {
        self.answers.iter().any(|answer| answer.lab == lab.key)
    }

    /// Whether this very problem is on the record, so that another answer to it will not count.
    pub fn has_answered(&self, task: Task) -> bool {
        let Task { lab, skill, level, seed } = task;
        self.history(lab, skill).iter().any(|answer| (answer.level, answer.seed) == (level, seed))
    }

    /// Oldest first. Answering a problem again, with its solution known, does not count.
    fn history(&self, lab: &Lab, skill: &Skill) -> Vec<&Answer> {
        let mut seen = std::collections::BTreeSet::new();
        let of_skill =
            self.answers.iter().filter(|answer| answer.lab == lab.key && answer.skill == skill.key);
        of_skill.filter(|answer| seen.insert((answer.level, answer.seed))).collect()
    }

    pub fn mastery(&self, lab: &Lab, skill: &Skill) -> Mastery {
        let history = self.history(lab, skill);
        let run = || history.iter().rev().take(Self::MASTERED).take_while(|answer| answer.right);
        let last = history.last().map_or(Level::Easy, |answer| answer.level);
        let outgrown = run().filter(|answer| answer.level == last).count() == Self::MASTERED;
        Mastery {
            answered: history.len(),
            streak: run().count(),
            level: if outgrown { last.of([Level::Medium, Level::Hard, Level::Hard]) } else { last },
            next_seed: history.iter().map(|answer| answer.seed.wrapping_add(1)).max().unwrap_or(1),
        }
    }

    pub fn summary(&self) -> String {
        let states: Vec<Mastery> = all_skills().map(|(lab, skill)| self.mastery(lab, skill)).collect();
        let mastered = states.iter().filter(|state| state.streak == Self::MASTERED).count();
        let missed = states.iter().filter(|state| state.answered > 0 && state.streak == 0).count();
        say::summary(mastered, states.len(), missed)
    }

    /// The next problem of a mixed review: a missed skill, then one under way, then an untried one of a lab
    /// that has been started, then a mastered one; within each, the one left longest. It is of another skill
    /// than `just_seen`.
    pub fn review(&self, just_seen: Option<&Skill>, seed: u64) -> Option<Task> {
        let urgency = |&(index, (lab, skill)): &(u64, (&Lab, &Skill))| {
            let Mastery { answered, streak, .. } = self.mastery(lab, skill);
            let group = match streak {
                0 if answered > 0 => 0,
                0 if self.has_started(lab) => 2,
                0 => 4,
                Self::MASTERED => 3,
                _ => 1,
            };
            let last_seen = self.history(lab, skill).last().map(|answer| answer.at);
            (group, last_seen, index.wrapping_add(seed) % all_skills().count() as u64)
        };
        let others = (0..).zip(all_skills().filter(|&(_, skill)| Some(skill) != just_seen));
        let (_, (lab, skill)) = others.min_by_key(urgency)?;
        Some(Task { lab, skill, level: self.mastery(lab, skill).level, seed })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_1: &str = include_str!("../tests/fixtures/progress-v1.json");
    const VERSION_2: &str = include_str!("../tests/fixtures/progress-v2.json");

    fn huffman() -> &'static Lab {
        Lab::find("huffman").unwrap()
    }

    /// Each mark is a skill's position and whether it was answered rightly.
    fn after(marks: &[(usize, bool)]) -> Progress {
        let mut progress = Progress::default();
        for (at, &(skill, right)) in (1..).zip(marks) {
            let task = Task { lab: huffman(), skill: &huffman().skills[skill], level: Level::Easy, seed: at };
            progress.merge(Progress::of_answer(task, right.then(|| Verdict::Right("".into())).as_ref(), at));
        }
        progress
    }

    #[test]
    fn each_version_opens_whole_and_is_written_as_the_newest() {
        let as_json = |text: &str| serde_json::from_str::<Value>(text).unwrap();
        for stored in [VERSION_1, VERSION_2] {
            assert_eq!(as_json(&Progress::read(stored).unwrap().write()), as_json(VERSION_2));
        }
    }

    #[test]
    fn a_mistake_is_stored_by_its_key() {
        let task = Task { lab: huffman(), skill: &huffman().skills[1], level: Level::Easy, seed: 1 };
        let (_, backwards) = task.problem().slips().next().unwrap();
        let record = Progress::of_answer(task, Some(&task.problem().grade(&backwards)), 0).write();
        assert!(record.contains(r#""mistake":"reading-words-from-leaf-to-root""#), "{record}");
    }

    #[test]
    fn damaged_and_newer_records_are_refused_with_the_cause() {
        for (text, cause) in [
            (&VERSION_1[..90], "cut short"),
            ("[1]", "not a Fewer Bits"),
            (&VERSION_1.replace("\"version\": 1", "\"version\": 3"), "newer"),
            (&VERSION_1.replace("\"level\": 3", "\"level\": 9"), "Answer 2"),
        ] {
            assert!(Progress::read(text).unwrap_err().message.contains(cause), "{cause}");
        }
    }

    #[test]
    fn merging_is_a_union() {
        let (mut short, long) = (after(&[(0, true)]), after(&[(0, true), (1, false)]));
        short.merge(long.clone());
        short.merge(long.clone());
        assert_eq!(short, long);
    }

    #[test]
    fn three_in_a_row_master_a_skill_and_a_miss_undoes_it() {
        let mastery = |marks: &[bool]| {
            let marks: Vec<_> = marks.iter().map(|&right| (0, right)).collect();
            let Mastery { streak, level, .. } = after(&marks).mastery(huffman(), &huffman().skills[0]);
            (streak, level)
        };
        assert_eq!(mastery(&[true, false, true, true]), (2, Level::Easy));
        assert_eq!(mastery(&[false, true, true, true]), (3, Level::Medium));
        assert_eq!(mastery(&[true, true, true, false]), (0, Level::Easy));
    }

    #[test]
    fn answering_the_same_problem_again_does_not_count() {
        let mut progress = after(&[(0, false)]);
        let task = Task { lab: huffman(), skill: &huffman().skills[0], level: Level::Easy, seed: 1 };
        progress.merge(Progress::of_answer(task, Some(&Verdict::Right("".into())), 99));
        assert_eq!(progress.mastery(task.lab, task.skill).streak, 0);
        let tasks = [task, Task { seed: 2, ..task }, Task { level: Level::Hard, ..task }];
        assert_eq!(tasks.map(|task| progress.has_answered(task)), [true, false, false]);
    }

    #[test]
    fn review_brings_back_the_oldest_miss_first_and_never_repeats_a_skill() {
        let (progress, skills) = (after(&[(0, true), (2, false), (1, false)]), huffman().skills);
        assert_eq!(progress.review(None, 7).unwrap().skill.key, skills[2].key);
        assert_eq!(progress.review(Some(&skills[2]), 7).unwrap().skill.key, skills[1].key);
        assert!(Progress::default().review(None, 7).is_some());
    }
}
