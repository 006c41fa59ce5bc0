use super::LAB;
use crate::checks::{check_answers, open, travellers};
use crate::kit::parts::unit_interval::shared_tests::{check_limits, reply, typed_values};
use fewerbits_scene::{Glide, Size};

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

#[test]
fn a_codeword_flies_from_the_expansion_to_its_cell() {
    assert_eq!(travellers("shannon?source=0.25,0.25,0.2,0.15,0.15", 10), ["101"]);
}

#[test]
fn pieces_stay_side_by_side_through_a_zoom() {
    let scenario = open("shannon?source=0.7,0.295,0.005");
    let [from, to] = [3, 4].map(|step| scenario.frame(step, Size::LAPTOP).scene);
    let mut glide = Glide::new(&from, &to);
    let [start, middle] = [0.0, 0.5].map(|t| {
        let scene = glide.at(t);
        ["piece 0", "piece 1"].map(|key| scene.items().find(|item| item.key == key).unwrap().bounds())
    });
    assert!(middle[1].width > start[1].width && (middle[0].right() - middle[1].x).abs() < 0.01);
}
