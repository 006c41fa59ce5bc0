//! Try it must be playable to the end on any input, and survive any answer.

use super::pictures::{STAGES, check_frame};
use super::{labs, open, trial_links};
use crate::{Ask, Chapter};
use fewerbits_scene::{Control, Size};

/// Plays the model answers to the end, with nonsense before each, and replays the moves from the link.
pub(crate) fn check_try_it(link: &str) {
    let scenario = open(link);
    let Some(mut attempt) = scenario.attempt(scenario.link()) else { return };
    while let Some(question) = attempt.question() {
        let context = format!("{link:.300}, move {}", attempt.moves_made());
        let [frame, ..] = STAGES.map(|stage| attempt.frame(stage)).map(|frame| {
            check_frame(&frame, &context);
            frame
        });
        assert!(!question.hints.is_empty(), "{context}: no hints");
        if let Ask::Pick(_) = question.ask {
            let is_button = |wanted: &String| {
                frame.scene.items().any(|item| matches!(item.control.as_deref(), Some(Control::Button { id, .. }) if id == wanted))
            };
            assert!(question.model.iter().all(is_button), "{context}: the answer cannot be pressed");
        }
        for nonsense in ["\u{1}?", "-99999999999999999999", "987654321"] {
            let answer: Vec<String> =
                (0..question.model.len()).map(|index| format!("{nonsense}{index}")).collect();
            assert!(!attempt.answer(&answer).is_right(), "{context}: accepted {answer:?}");
        }
        assert_eq!(attempt.frame(Size::LAPTOP), frame, "{context}: a refused move changed the state");
        let verdict = attempt.answer(&question.model);
        assert!(verdict.is_right(), "{context}: {:?} got {verdict:?}", question.model);
    }
    let end = attempt.frame(Size::LAPTOP);
    check_frame(&end, link);
    let saved = scenario.link().clone().edited(&attempt.keep(usize::MAX));
    assert_eq!(scenario.attempt(&saved).unwrap().frame(Size::LAPTOP), end, "{link}: the replay differs");
    assert!(open(&saved.edited(&attempt.watch()).to_string()).steps() > 0);
}

#[test]
fn try_it_can_be_finished_on_every_input() {
    labs().flat_map(trial_links).for_each(|link| check_try_it(&link));
}

#[test]
fn every_lab_but_those_of_real_data_has_something_to_try_and_to_practise() {
    for lab in labs() {
        let scenario = open(lab.key);
        let attempt = scenario.attempt(scenario.link());
        if lab.chapter == Chapter::RealData {
            assert!(attempt.is_none() && lab.skills.is_empty(), "{}", lab.key);
        } else {
            assert!(attempt.is_some_and(|attempt| attempt.question().is_some()), "{}: no Try it", lab.key);
            assert!(!lab.skills.is_empty(), "{}: no skills", lab.key);
        }
    }
}
