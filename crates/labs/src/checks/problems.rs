//! Every kind of problem, over a thousand seeds.

use super::pictures::STAGES;
use super::pictures::homework::homework;
use super::{labs, open, trial_links};
use crate::kit::{Dice, Lab, Link};
use crate::{Level, Problem, Skill, Verdict};
use serde_json::Value;
use std::collections::BTreeSet;

const SEEDS: u64 = 1000;

fn check_grading(problem: &Problem, context: &str) {
    let verdict = problem.grade(&problem.model());
    assert!(verdict.is_right(), "{context}: the model answer {:?} got {verdict:?}", problem.model());
    let verdict = problem.grade(&problem.near_miss());
    assert!(
        matches!(verdict, Verdict::Wrong { .. }),
        "{context}: the changed answer {:?} got {verdict:?}",
        problem.near_miss()
    );
    for (mistake, answer) in problem.slips() {
        let verdict = problem.grade(&answer);
        assert!(
            matches!(verdict, Verdict::Wrong { mistake: Some(name), .. } if name == mistake.name),
            "{context}: {} got {verdict:?}",
            mistake.name
        );
    }
}

fn check_presentation(problem: &Problem, context: &str) {
    assert!(
        !problem.statement.is_empty() && !problem.working.is_empty(),
        "{context}: no statement or working"
    );
    assert!(open(&problem.solution.to_string()).steps() > 0);
    assert!(
        !problem.grade(&vec!["\u{1}?".to_owned(); problem.model().len()]).is_right(),
        "{context}: accepted nonsense"
    );
    for (scene, _) in STAGES.into_iter().filter_map(|stage| problem.picture(stage)) {
        assert_eq!(fewerbits_scene::audit(&scene), [""; 0], "{context}");
    }
}

pub(super) fn check_skill(lab: &str, skill: &Skill) {
    let (mut diagnosed, mut distinct) = (BTreeSet::new(), BTreeSet::new());
    for seed in 0..SEEDS {
        let level = Level::ALL[seed as usize % 3];
        let context = format!("{lab}?mode=practise&skill={}&level={}&seed={seed}", skill.key, level.number());
        let problem = skill.problem(level, seed);
        check_grading(&problem, &context);
        if seed < 30 {
            check_presentation(&problem, &context);
        }
        diagnosed.extend(problem.slips().map(|(mistake, _)| mistake.name));
        distinct.insert(format!("{} {:?}", problem.statement, problem.given));
    }
    assert_eq!(
        diagnosed,
        skill.mistake_names().collect(),
        "{lab} {}: mistakes diagnosed and declared",
        skill.key
    );
    assert!(distinct.len() >= 50, "{lab} {} has only {} different problems", skill.key, distinct.len());
}

#[test]
fn model_answers_pass_changed_ones_fail_and_mistakes_are_named() {
    for lab in labs() {
        lab.skills.iter().for_each(|skill| check_skill(lab.key, skill));
    }
}

/// Grades, on every seed, the answer that `answer` reads off the `result` of the problem's solution. So the
/// problem and the lab must agree, though each works it out for itself.
pub(crate) fn check_answers(lab: &Lab, skill: &str, answer: impl Fn(&Value, &Problem) -> Vec<String>) {
    for seed in 0..SEEDS {
        let problem = lab.skill(skill).unwrap().problem(Level::ALL[seed as usize % 3], seed);
        let answer = answer(&super::result(&problem.solution.to_string()), &problem);
        let verdict = problem.grade(&answer);
        assert!(verdict.is_right(), "{skill} {seed}: {answer:?} from {} got {verdict:?}", problem.solution);
    }
}

#[test]
fn anyones_input_is_set_as_a_sound_problem_or_declined() {
    for lab in labs() {
        let own = homework().into_iter().filter(|link| link.starts_with(&format!("{}?", lab.key)));
        let links: Vec<Link> =
            trial_links(lab).into_iter().chain(own).map(|link| Link::parse(&link).unwrap()).collect();
        for skill in lab.skills {
            let mut set = 0;
            for (link, level) in links.iter().flat_map(|link| Level::ALL.map(|level| (link, level))) {
                let Some(problem) =
                    skill.setter().unwrap().problem_on(link.clone(), level, &mut Dice::new(1, "own"))
                else {
                    continue;
                };
                let context = format!("{} on {link}", skill.key);
                check_grading(&problem, &context);
                check_presentation(&problem, &context);
                set += 1;
            }
            assert!(set > 0, "{} {} takes no example and no homework", lab.key, skill.key);
        }
    }
}

/// Progress of format 1 names a mistake by its title, and is read by turning that into a key.
#[test]
fn every_released_mistake_keeps_the_key_that_its_title_gives() {
    for line in include_str!("../../tests/fixtures/progress-v1-mistakes.tsv").lines() {
        let [lab, skill, title] = line.split('\t').collect::<Vec<_>>()[..] else { panic!("{line}") };
        let Some(lab) = labs().find(|own| own.key == lab) else { continue };
        let key = crate::progress::key_of_released_title(title);
        assert!(
            lab.skill(skill).unwrap().mistakes().iter().any(|mistake| mistake.key == key),
            "{line}: no key {key}"
        );
    }
}

/// Links hold seeds, so these snapshots may gain skills and better wording, but never other numbers.
#[test]
fn seeds_give_the_same_problems_for_ever() {
    for lab in labs().filter(|lab| !lab.skills.is_empty()) {
        let mut pinned = String::new();
        for skill in lab.skills {
            for (level, seed) in Level::ALL.into_iter().zip([1, 2026, u64::MAX]) {
                let problem = skill.problem(level, seed);
                pinned += &format!(
                    "{} {level:?} {seed}\n  {}\n  {}\n  {:?}\n",
                    skill.key,
                    problem.statement,
                    problem.solution,
                    problem.model()
                );
            }
        }
        insta::assert_snapshot!(lab.key, pinned);
    }
}
