use super::LAB;
use crate::checks::{check_answers, check_every_step, check_try_it, open, refusal, result};
use crate::{Lab, Level};
use fewerbits_scene::{Pane, Size};
use serde_json::{Value, json};

#[test]
fn a_tail_is_sent_as_the_nearest_phrase_and_cut_off_again() {
    let result = result("tunstall?source=a:0.7,b:0.3&bits=2&message=abaaabaa");
    assert_eq!((&result["encoded"], &result["decoded"]), (&json!("10001100"), &json!("abaaabaa")));
    assert_eq!(result["average_length"], "200/219");
}

#[test]
fn the_largest_dictionaries_are_legible_and_can_be_tried() {
    let many = vec!["1"; 512].join(",");
    for link in ["tunstall?source=0.999,0.001&bits=12".to_owned(), format!("tunstall?source={many}&bits=10")]
    {
        check_every_step(&link);
        check_try_it(&link);
    }
    check_every_step("tunstall?source=1,2&message=+");
}

#[test]
fn limits_are_named() {
    assert!(refusal("tunstall?source=1,1,1,1,1&bits=2").contains("at least 3 bits"));
    assert!(refusal("tunstall?source=1,1e-90&bits=12").contains("30,000 digits"));
    let raised = open("tunstall?text=abcdefghi");
    assert_eq!(raised.implied("bits").as_deref(), Some("5"));
}

#[test]
fn a_tie_can_go_either_way_at_the_same_rate() {
    let link = "tunstall?source=a:2,b:2,c:1&bits=3";
    let scenario = open(link);
    let mut attempt = scenario.attempt(scenario.link()).unwrap();
    let mut is_right = |answer: &str| attempt.answer(&[answer.to_owned()]).is_right();
    assert_eq!(["3", "2", "3", "2", "1"].map(&mut is_right), [false, true, false, true, true]);

    let [first, last] =
        ["", "&splits=3"].map(|choice| result(&format!("tunstall?source=1,1,1&bits=3{choice}")));
    assert_ne!(first["phrases"], last["phrases"]);
    assert_eq!(first["phrase_length"], last["phrase_length"]);
    assert!(open(&format!("{link}&splits=3")).report()["notices"].to_string().contains("do not fit"));
}

#[test]
fn any_phrase_that_completes_a_tail_is_marked_right() {
    let problem = Lab::find("tunstall").unwrap().skill("send").unwrap().problem(Level::Hard, 1);
    let model = &problem.model()[0];
    let endings = (0..8).map(|word| format!("{}{word:03b}", &model[..model.len() - 3]));
    let accepted = endings.filter(|answer| problem.grade(std::slice::from_ref(answer)).is_right()).count();
    assert!((2..8).contains(&accepted), "{accepted}");
}

#[test]
fn answers_agree_with_the_lab() {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    check_answers(&LAB, "grow", |result, _| {
        vec![result["phrases"].as_array().unwrap().len().to_string(), text(&result["phrase_length"])]
    });
    check_answers(&LAB, "rate", |result, _| vec![text(&result["average_length"])]);
    check_answers(&LAB, "send", |result, _| vec![text(&result["encoded"])]);
}

#[test]
fn the_first_example_needs_no_panning() {
    let scenario = open("tunstall");
    let others =
        [(340.0, 330.0), (540.0, 330.0), (990.0, 370.0)].map(|(width, height)| Size { width, height });
    for stage in [Size::LEAST, Size::PHONE, Size::LAPTOP].into_iter().chain(others) {
        for step in 0..scenario.steps() {
            let panes = scenario.frame(step, stage).scene.panes;
            assert!(!panes.iter().any(Pane::overflows), "step {step} at {stage:?}");
        }
    }
}
