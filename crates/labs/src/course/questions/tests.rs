use super::LAB;
use crate::checks::{check_answers, check_every_step, check_try_it, open, pressed, result};
use crate::{Link, Scenario};
use fewerbits_scene::Size;

const FIVE: &str = "questions?source=a:0.25,b:0.25,c:0.2,d:0.15,e:0.15";

/// The caption after pressing these buttons in turn. Every link on the way is audited.
fn after_pressing(link: &str, buttons: &[&str]) -> String {
    let press = |link: Link, name: &&str| {
        let scenario = Scenario::open(&link).unwrap();
        let link = pressed(&scenario, scenario.step_of(&link), name);
        check_every_step(&link);
        Link::parse(&link).unwrap()
    };
    let link = buttons.iter().fold(Link::parse(link).unwrap(), press);
    let scenario = Scenario::open(&link).unwrap();
    assert_eq!(scenario.notices(&link), [""; 0]);
    scenario.frame(scenario.step_of(&link), Size::LAPTOP).caption.to_string()
}

#[test]
fn slices_cost_more_until_the_cards_are_sorted() {
    let average = |ask| result(&format!("questions?source=0.05,0.9,0.05&ask={ask}"))["average_length"].take();
    assert_eq!(["free", "slice", "sorted"].map(average), ["11/10", "39/20", "11/10"]);
}

#[test]
fn truthful_answers_lead_to_the_hidden_symbol() {
    for (name, word) in result(FIVE)["code"].as_object().unwrap() {
        let answers = word.as_str().unwrap().chars().map(|digit| if digit == '1' { "Yes" } else { "No" });
        let buttons: Vec<&str> = ["Play: you hide"].into_iter().chain(answers).collect();
        assert!(after_pressing(FIVE, &buttons).starts_with(&format!("You were thinking of {name}.")));
    }
}

#[test]
fn the_readers_questions_are_answered_and_scored() {
    let lopsided = "questions?source=a:1,b:999997,c:1,d:1";
    assert!(
        after_pressing(lopsided, &["Play: you ask", "Put b", "Ask"])
            .contains("b in 1 question; Huffman’s plan takes 1")
    );
    let wasteful = after_pressing(lopsided, &["Play: you ask", "Put a", "Put c", "Take c", "Put b", "Ask"]);
    assert!(wasteful.starts_with("Yes: that leaves 2 candidates") && wasteful.contains("A better one"));
    let sliced = after_pressing(
        &format!("{lopsided}&ask=slice"),
        &["Play: you ask", "Ask: is X > c", "Undo", "Ask: is X > b", "Ask: is X > a"],
    );
    assert!(sliced.contains("b in 2 questions") && sliced.contains("none of your questions"), "{sliced}");
}

#[test]
fn moves_that_do_not_fit_get_a_notice() {
    for moves in ["answers=yyyyyy", "answers=x", "asked=9", "asked=1,2,3,4,5", "picked=0"] {
        let scenario = open(&format!("{FIVE}&{moves}"));
        assert!(scenario.notices(scenario.link())[0].contains("do not fit"), "{moves}");
    }
}

#[test]
fn try_it_carries_on_from_a_poor_question() {
    let scenario = open(&format!("{FIVE}&mode=try&moves=4;ask;0;1;ask"));
    let attempt = scenario.attempt(scenario.link()).unwrap();
    let closing = attempt.frame(Size::LAPTOP).caption.to_string();
    assert!(closing.contains("2.70 questions") && closing.contains("only 2.30"), "{closing}");
}

#[test]
fn the_largest_source_can_be_watched_and_slices_can_be_tried() {
    let weights: Vec<String> = (1..=512).map(|weight| weight.to_string()).collect();
    check_every_step(&format!("questions?source={}", weights.join(",")));
    check_try_it(&format!("questions?source={}&ask=sorted", weights[..30].join(",")));
}

#[test]
fn each_problem_agrees_with_its_solution() {
    for skill in ["average", "slices"] {
        check_answers(&LAB, skill, |result, _| vec![result["average_length"].as_str().unwrap().to_owned()]);
    }
    check_answers(&LAB, "first", |result, _| {
        let code = result["code"].as_object().unwrap();
        let yes = code.iter().filter(|(_, answers)| answers.as_str().unwrap().starts_with('1'));
        vec![yes.map(|(name, _)| name.as_str()).collect()]
    });
}
