//! The problem that a link, or a skill and a seed, asks for.

use crate::kit::*;
use crate::say;

impl Skill {
    pub fn problem(&self, level: Level, seed: u64) -> Problem {
        match self.setter() {
            Some(setter) => {
                setter.drawn_problem(level, &mut Dice::new(seed, &format!("{}/{}", self.key, level.number())))
            }
            None => Problem::values(say::not_loaded().into(), Vec::<(String, _)>::new()),
        }
    }

    /// The names of the mistakes that it can diagnose.
    pub fn mistake_names(&self) -> impl Iterator<Item = &'static str> {
        self.mistakes().iter().map(|mistake| mistake.name)
    }

    pub(crate) fn mistakes(&self) -> &'static [&'static Mistake] {
        self.setter().map_or(&[], |setter| setter.mistakes)
    }
}

impl Lab {
    pub fn skill(&self, key: &str) -> Option<&'static Skill> {
        self.skills.iter().find(|skill| skill.key == key)
    }

    /// The skill, level and seed of a `mode=practise` link. With no skill named, the seed takes them in turn.
    pub fn practice(&'static self, link: &Link) -> Result<(&'static Skill, Level, u64)> {
        let reader = Reader::new(self.fields, link);
        let seed = reader.seed()?;
        let level = reader.text("level").map_or(Ok(Level::Easy), |typed| {
            let named = |level: &Level| {
                typed == level.number().to_string()
                    || typed.eq_ignore_ascii_case(level.of(["easy", "medium", "hard"]))
            };
            let refusal = || InputError::new(say::bad_level(visible(typed))).in_key("level");
            Level::ALL.into_iter().find(named).ok_or_else(refusal)
        })?;
        let skill = match reader.text("skill") {
            Some(key) => self.skill(key).ok_or_else(|| {
                let keys = joined(self.skills.iter().map(|skill| skill.key), ", ");
                InputError::new(say::no_such_skill(visible(key), keys)).in_key("skill")
            })?,
            None => {
                let turn = seed.wrapping_sub(1).checked_rem(self.skills.len() as u64);
                &self.skills[turn.ok_or_else(|| InputError::new(say::no_problems()))? as usize]
            }
        };
        Ok((skill, level, seed))
    }

    pub fn practice_link(&self, skill: &Skill, level: Level, seed: u64) -> Link {
        let link = Link::new(self.key).with("mode", "practise").with("skill", skill.key);
        link.with("level", &level.number().to_string()).with("seed", &seed.to_string())
    }
}
