//! Every question, in Practise and in Try it: wrong answers are told why, and spelling costs nothing.

use super::{labs, open};
use crate::kit::study::{AnswerKey, Expected, read_number};
use crate::{Ask, Level, Problem, Rich, Verdict};
use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};

const SEEDS: u64 = 5;
/// How many places of a long answer are changed, one at a time.
const CHANGED_PLACES: usize = 5;
/// Two spellings of one string may share a reason that quotes neither.
const MOST_SHARING: usize = 2;

type Answer = Vec<String>;

struct Asked<'a> {
    link: String,
    ask: Ask,
    model: Answer,
    grade: &'a dyn Fn(&[String]) -> Verdict,
}

/// Each skill at each level, with its link.
pub(super) fn problems(seeds: u64) -> impl Iterator<Item = (String, Problem)> {
    let skills = labs().flat_map(|lab| lab.skills.iter().map(move |skill| (lab, skill)));
    skills.flat_map(move |(lab, skill)| {
        let picks = Level::ALL.into_iter().flat_map(move |level| (1..=seeds).map(move |seed| (level, seed)));
        picks.map(move |(level, seed)| {
            (lab.practice_link(skill, level, seed).to_string(), skill.problem(level, seed))
        })
    })
}

fn asked_in_practise(seeds: u64, visit: &mut dyn FnMut(&Asked<'_>)) {
    for (link, problem) in problems(seeds) {
        visit(&Asked {
            link,
            ask: problem.ask(),
            model: problem.model(),
            grade: &|answer| problem.grade(answer),
        });
    }
}

/// The first two questions of each form in each example's Try it, leaving out those answered in the picture.
fn asked_in_try_it(visit: &mut dyn FnMut(&Asked<'_>)) {
    for link in labs().flat_map(|lab| lab.examples.iter().map(|example| lab.example_link(example))) {
        let scenario = open(&link.to_string());
        let Some(mut attempt) = scenario.attempt(&link) else { continue };
        let mut seen = Vec::new();
        while let Some(question) = attempt.question() {
            let repeats = seen.iter().filter(|&ask| *ask == question.ask).count();
            if repeats < 2 && !matches!(question.ask, Ask::Pick(_)) {
                let here = link.clone().with("mode", "try").edited(&attempt.keep(usize::MAX));
                let spare = RefCell::new(scenario.attempt(&here).unwrap());
                // Only a right answer moves it on.
                let grade = |answer: &[String]| {
                    let verdict = spare.borrow_mut().answer(answer);
                    if verdict.is_right() {
                        spare.replace(scenario.attempt(&here).unwrap());
                    }
                    verdict
                };
                let (ask, model) = (question.ask.clone(), question.model.clone());
                visit(&Asked { link: here.to_string(), ask, model, grade: &grade });
            }
            assert!(attempt.answer(&question.model).is_right(), "{link}");
            seen.push(question.ask);
        }
    }
}

fn mutations(text: &str) -> Vec<String> {
    let letters: Vec<char> = text.chars().collect();
    let spliced = |at: usize, new: &str| {
        letters[..at].iter().copied().chain(new.chars()).chain(letters[at + 1..].iter().copied()).collect()
    };
    let last = letters.len() - 1;
    let mut all: Vec<String> = vec![spliced(last, ""), letters.iter().rev().collect(), text.repeat(2)];
    for at in (0..last).step_by(letters.len().div_ceil(CHANGED_PLACES)).chain([last]) {
        let others = if letters[at].is_ascii_digit() { "01247" } else { "abc" };
        all.extend(others.chars().map(|other| spliced(at, &other.to_string())));
        all.extend(others.chars().take(2).map(|other| spliced(at, &format!("{}{other}", letters[at]))));
    }
    all
}

/// Answers near the model: each option, each blank changed, and each two neighbours exchanged.
fn answers_near(asked: &Asked<'_>) -> BTreeSet<Answer> {
    if let Ask::Choose(options) = &asked.ask {
        return (0..options.len()).map(|option| vec![option.to_string()]).collect();
    }
    let mut answers = BTreeSet::new();
    for (blank, right) in asked.model.iter().enumerate() {
        let mut answer = asked.model.clone();
        answer.swap(blank, blank.saturating_sub(1));
        answers.insert(answer);
        for changed in mutations(right) {
            let mut answer = asked.model.clone();
            answer[blank] = changed;
            answers.insert(answer);
        }
    }
    answers
}

/// The numbers, words and strings of digits in a text.
pub(super) fn tokens(text: &str) -> Vec<&str> {
    let tokens = text.split(|c: char| !c.is_alphanumeric() && !"./".contains(c));
    tokens.map(|token| token.trim_end_matches('.')).filter(|token| !token.is_empty()).collect()
}

/// How many wrong answers were given, and the reasons that were not drawn from them. A reason is drawn from an
/// answer if it names a known mistake, quotes what was changed, or is not given to other answers as well.
fn generic_reasons(asked: &Asked<'_>) -> (usize, Vec<String>) {
    let is_choice = matches!(asked.ask, Ask::Choose(_));
    let (mut count, mut unquoted) = (0, BTreeMap::<String, BTreeSet<Answer>>::new());
    for answer in answers_near(asked) {
        let Verdict::Wrong { reason, mistake } = (asked.grade)(&answer) else { continue };
        let reason = reason.to_string();
        assert!(reason.ends_with(['.', '?']), "{}: {answer:?} got “{reason}”", asked.link);
        let changed = answer.iter().zip(&asked.model).filter(|(given, right)| given != right);
        let is_quoted = changed.into_iter().any(|(given, _)| tokens(&reason).contains(&given.as_str()));
        count += 1;
        if is_choice || mistake.is_none() && !is_quoted {
            let value =
                |typed: &String| read_number(typed).map_or_else(|_| typed.clone(), |value| value.to_string());
            unquoted.entry(reason).or_default().insert(answer.iter().map(value).collect());
        }
    }
    unquoted.retain(|_, answers| answers.len() > if is_choice { 1 } else { MOST_SHARING });
    (count, unquoted.into_keys().collect())
}

fn check_reasons(questions: impl FnOnce(&mut dyn FnMut(&Asked<'_>))) {
    let (mut asked_count, mut wrong_count, mut generic) = (0, 0, Vec::new());
    questions(&mut |asked| {
        let (count, reasons) = generic_reasons(asked);
        (asked_count, wrong_count) = (asked_count + 1, wrong_count + count);
        generic.extend(reasons.into_iter().map(|reason| format!("{}: {reason}", asked.link)));
    });
    println!("{wrong_count} wrong answers to {asked_count} questions");
    assert!(generic.is_empty(), "{}", generic.join("\n"));
    assert!(wrong_count >= 3 * asked_count, "too few of the changed answers were read");
}

#[test]
fn every_wrong_answer_to_a_problem_gets_a_reason_of_its_own() {
    check_reasons(|visit| asked_in_practise(SEEDS, visit));
}

#[test]
fn every_wrong_answer_in_try_it_gets_a_reason_of_its_own() {
    check_reasons(asked_in_try_it);
}

#[test]
fn values_in_the_wrong_two_blanks_are_called_swapped() {
    for (link, problem) in problems(2) {
        let AnswerKey::Values(blanks) = &problem.key else { continue };
        let [(_, Expected::Exact(first)), (_, Expected::Exact(second)), ..] = &blanks[..] else { continue };
        let mut answer = problem.model();
        answer.swap(0, 1);
        match problem.grade(&answer) {
            Verdict::Wrong { reason, mistake } => {
                assert!(mistake.is_some() || reason.to_string().contains("swapped"), "{link}: {reason}");
            }
            _ => assert_eq!(first, second, "{link}"),
        }
    }
}

#[test]
fn a_reason_that_fits_any_answer_is_found_out() {
    for ask in [Ask::Type(vec!["L".to_owned()]), Ask::Choose(vec![Rich::default(); 2])] {
        let asked = Asked {
            link: String::new(),
            ask,
            model: vec!["2.25".to_owned()],
            grade: &|_| Verdict::wrong("Try again."),
        };
        assert_eq!(generic_reasons(&asked).1, ["Try again."]);
    }
}

fn check_spellings(asked: &Asked<'_>, faults: &mut Vec<String>) {
    if !matches!(asked.ask, Ask::Type(_)) {
        return;
    }
    // Punctuation can itself be a symbol, and a table names its own rows.
    if asked.model.iter().all(|right| right.contains(char::is_alphanumeric) && !right.contains(':')) {
        for (before, after) in [(" ", " "), ("", "."), ("x = ", ""), ("(", ")"), ("$", "$"), ("A = {", "}")] {
            let answer: Answer = asked.model.iter().map(|right| format!("{before}{right}{after}")).collect();
            let verdict = (asked.grade)(&answer);
            faults
                .extend((!verdict.is_right()).then(|| format!("{}: {answer:?} got {verdict:?}", asked.link)));
        }
    }
    for unreadable in [" ", "?", "#@", "()", "I do not know 7"] {
        for blank in [0, asked.model.len() - 1] {
            let mut answer = asked.model.clone();
            answer[blank] = unreadable.to_owned();
            let verdict = (asked.grade)(&answer);
            // Where the space is a symbol, a lone space names it.
            let is_free = matches!(&verdict, Verdict::Unreadable(why) if why.len() > 20)
                || matches!(&verdict, Verdict::Wrong { reason, .. } if reason.to_string().contains('␣'));
            faults.extend((!is_free).then(|| format!("{}: {answer:?} got {verdict:?}", asked.link)));
        }
    }
}

#[test]
fn an_answer_is_read_in_its_sentence_and_one_that_cannot_be_costs_nothing() {
    let mut faults = Vec::new();
    asked_in_practise(2, &mut |asked| check_spellings(asked, &mut faults));
    asked_in_try_it(&mut |asked| check_spellings(asked, &mut faults));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn each_kind_of_blank_takes_its_own_spellings() {
    for (link, problem) in problems(2) {
        let AnswerKey::Values(blanks) = &problem.key else { continue };
        for (_, expected) in blanks {
            let right = expected.spelled();
            let parted = |mark: &str| right.chars().map(String::from).collect::<Vec<_>>().join(mark);
            let spellings = match expected {
                Expected::Message(_) => {
                    vec![parted("-"), format!("({})", parted(",")), parted(" → "), right.to_uppercase()]
                }
                Expected::Digits(_) => vec![format!("{right}₂"), format!("0b{right}"), parted(" ")],
                _ => vec![format!("≈ {right} bits per symbol"), format!("Answer: {right}")],
            };
            for typed in spellings {
                assert_eq!(expected.accepts(&typed), Ok(true), "{link}: {typed}");
            }
        }
    }
}

#[test]
fn only_a_blank_says_how_close_its_answer_must_be() {
    for (link, problem) in problems(1) {
        assert!(!problem.statement.to_string().to_lowercase().contains("exact"), "{link}");
    }
}

#[test]
fn every_problem_has_hints_in_stages_that_stop_short_of_the_answer() {
    let mut faults = Vec::new();
    let mut different = BTreeMap::<String, BTreeSet<String>>::new();
    for (link, problem) in problems(SEEDS) {
        let hints: Vec<String> = problem.hints().iter().map(Rich::to_string).collect();
        assert!(hints.iter().collect::<BTreeSet<_>>().len() >= 3, "{link}: {hints:?}");
        let (all, model) = (hints.join(" "), problem.model());
        let asked = format!("{} {:?}", problem.statement, problem.given);
        // A value of a digit or two may be there by chance, as may one that the problem gives.
        let is_told =
            |right: &String| tokens(&all).contains(&&**right) && !tokens(&asked).contains(&&**right);
        if model.concat().len() > 2 && model.iter().all(is_told) {
            faults.push(format!("{link}: {model:?} is in “{all}”"));
        }
        different.entry(link.split("&level").next().unwrap().to_owned()).or_default().insert(all);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    different.retain(|_, hints| hints.len() < 4);
    assert!(different.is_empty(), "these hints do not use their problem’s numbers: {different:?}");
}
