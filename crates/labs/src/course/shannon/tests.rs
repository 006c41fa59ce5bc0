use super::LAB;
use crate::checks::{check_answers, open};
use crate::kit::parts::unit_interval::shared_tests::{check_limits, reply, typed_values};
use fewerbits_scene::Size;

#[test]
fn the_limits_stay_legible() {
    check_limits("shannon?");
    check_limits("shannon?radix=16&assign=first-free&");
}

#[test]
fn a_length_just_above_a_whole_number_does_not_look_whole() {
    let caption = open("shannon?source=0.7501,0.2499").frame(3, Size::LAPTOP).caption.to_string();
    assert!(caption.contains("≈ 2.0006") && caption.contains("3 bits"), "{caption}");
}

#[test]
fn try_it_says_what_is_wrong() {
    let link = "shannon?source=0.7,0.3";
    assert!(reply(link, &["1", "1"]).contains("0.5. That is more than its probability, 0.3"));
    assert!(reply(link, &["1", "2", "0", "1"]).contains("Do not add its own probability"));
    assert!(reply(link, &["1", "2", "0", "7/10", "11"]).contains("never round them up"));
    assert!(reply(link, &["1", "2", "0", "7/10", "0.10"]).starts_with("Right"));
    assert!(reply("shannon?source=0.7,0.3&assign=first-free", &["1", "2", "0", "01"]).contains("a has 0"));
}

#[test]
fn each_problem_agrees_with_its_solution() {
    check_answers(&LAB, "lengths", |result, _| {
        [typed_values(&result["lengths"]), vec![result["average_length"].as_str().unwrap().to_owned()]]
            .concat()
    });
    check_answers(&LAB, "words", |result, _| typed_values(&result["code"]));
}
