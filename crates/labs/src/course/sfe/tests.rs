use crate::checks::{open, result};
use crate::kit::parts::lineup::trials::{check_limits, reply};
use fewerbits_scene::Size;

#[test]
fn the_limits_stay_legible() {
    check_limits("sfe?");
}

#[test]
fn captions_say_whether_the_extra_bit_was_needed() {
    let scenario = open("sfe?source=a:0.2,b:0.5,c:0.3");
    let needed =
        [5, 7, 9].map(|step| scenario.frame(step, Size::LAPTOP).caption.to_string().contains("stick out"));
    assert_eq!(needed, [false, true, false]);
}

#[test]
fn a_lone_symbol_gets_zero() {
    assert_eq!(result("sfe?source=z:1")["code"]["z"], "0");
}

#[test]
fn try_it_takes_a_long_midpoint_exact_or_rounded() {
    let link = "sfe?source=1/3,2/3";
    assert!(["1/6", "0.167", "0.1666"].iter().all(|typed| reply(link, &[typed]).starts_with("Right")));
    assert!(reply(link, &["0.17"]).starts_with("Wrong"));
    assert!(reply(link, &["1/3"]).contains("top of the step"));
    assert!(reply(link, &["1/6", "2/3", "2"]).contains("more than half the step"));
}
