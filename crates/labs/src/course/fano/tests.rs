use super::LAB;
use crate::Link;
use crate::checks::{check_answers, open, refusal, result};
use crate::kit::parts::unit_interval::shared_tests::{check_limits, reply, typed_values};
use fewerbits_scene::Size;

const TIED: &str = "fano?source=a:6,b:3,c:2,d:2,e:2";

#[test]
fn the_limits_stay_legible() {
    check_limits("fano?");
}

#[test]
fn a_tie_is_pointed_out_with_what_it_costs() {
    let caption = open(TIED).frame(2, Size::LAPTOP).caption.to_string();
    assert!(caption.starts_with("A tie") && caption.contains("34/15 ≈ 2.267 instead of 2.2"), "{caption}");
    assert_eq!(result(&format!("{TIED}&later=2"))["average_length"], "34/15");
}

#[test]
fn try_it_follows_either_cut_of_a_tie_and_no_other() {
    assert!(reply(TIED, &["1", "2"]).starts_with("Right: Cutting after c"));
    assert!(reply(TIED, &["2", "1"]).starts_with("Right: Cutting after a"));
    assert!(reply(TIED, &["3"]).contains("first part is too heavy"));
    let scenario = open(&format!("{TIED}&mode=try&moves=2;1;2;1"));
    let watched = scenario.link().clone().edited(&scenario.attempt(scenario.link()).unwrap().watch());
    assert_eq!(watched.get("later"), Some("2,4"));
}

#[test]
fn a_choice_that_fits_no_tie_is_reported() {
    assert!(refusal(&format!("{TIED}&later=x")).contains("not a list of cuts"));
    assert!(open(&format!("{TIED}&later=9")).report()["notices"].to_string().contains("after symbol 9"));
}

#[test]
fn one_bit_is_singular_in_every_picture() {
    let scenario = open("fano?source=1,1");
    for step in 0..scenario.steps() {
        let svg = fewerbits_scene::to_svg(&scenario.frame(step, Size::LAPTOP).scene, "");
        assert!(!svg.contains("1 bits"), "step {step}");
    }
}

#[test]
fn each_problem_agrees_with_its_solution() {
    check_answers(&LAB, "build", |result, _| typed_values(&result["code"]));
    check_answers(&LAB, "cost", |fano, problem| {
        let huffman = result(&Link::new("huffman").with_keys_of(&problem.solution, &["source"]).to_string());
        [fano, &huffman].map(|result| result["average_length"].as_str().unwrap().to_owned()).into()
    });
}
