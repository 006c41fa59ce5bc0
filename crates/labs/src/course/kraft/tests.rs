use crate::checks::{check_answers, check_every_step, check_try_it, open, refusal, result, travellers};
use fewerbits_scene::{Size, audit};

#[test]
fn awkward_lengths_are_drawn_and_can_be_tried() {
    for query in [
        "lengths=z:1",
        "lengths=1,1,1,1,1,1,1,1&power=14",
        "lengths=1,1,512",
        "lengths=1,200,512,512&radix=16",
        &format!("lengths={}2&radix=16", "1,".repeat(16)),
        "lengths=Wolfgang Amadeus Mozart:1,\"<b>\":7,👩‍🏫:7,\" \":40",
    ] {
        check_every_step(&format!("kraft?{query}"));
        check_try_it(&format!("kraft?{query}"));
    }
}

#[test]
fn the_longest_unary_code_is_drawn() {
    let lengths: Vec<String> = (1..=512).map(|length| length.to_string()).collect();
    let scenario = open(&format!("kraft?lengths={}", lengths.join(",")));
    for step in [300, 513, 514, scenario.steps() - 1] {
        assert_eq!(audit(&scenario.frame(step, Size::PHONE).scene), [""; 0]);
    }
}

#[test]
fn counts_past_64_bits_stay_exact() {
    assert_eq!(
        result(&format!("kraft?lengths={}7&power=10", "7,".repeat(99)))["counts"]["70"],
        format!("1{}", "0".repeat(20))
    );
    assert!(refusal("kraft?lengths=1,2&power=15").contains("from 1 to 14"));
}

#[test]
fn try_it_accepts_any_free_node_and_none_only_when_full() {
    let scenario = open("kraft?lengths=1,2,2,3");
    let mut attempt = scenario.attempt(scenario.link()).unwrap();
    let answers = ["1", "10", "none", "01", "01", "0", "00", "000", "None", "1", "1.125"];
    let verdicts = answers.map(|answer| attempt.answer(&[answer.to_owned()]).is_right());
    assert_eq!(verdicts, [true, false, false, true, false, false, true, false, true, false, true]);
    assert!(attempt.question().is_none());
}

#[test]
fn each_problem_agrees_with_its_solution() {
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    check_answers(&super::LAB, "sum", |result, _| vec![text(&result["kraft_sum"])]);
    check_answers(&super::LAB, "build", |result, _| {
        result["code"].as_object().unwrap().values().map(text).collect()
    });
}

#[test]
fn a_codeword_is_read_off_its_branches() {
    assert_eq!(travellers("kraft?lengths=1,2,3", 3), ["1", "1", "0"]);
}
