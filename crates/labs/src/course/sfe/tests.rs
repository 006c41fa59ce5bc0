use super::LAB;
use crate::Span;
use crate::checks::{check_answers, open, result};
use crate::kit::parts::unit_interval::shared_tests::{check_limits, reply, typed_values};
use fewerbits_scene::Size;

#[test]
fn the_limits_stay_legible() {
    check_limits("sfe?");
}

#[test]
fn captions_say_whether_the_extra_bit_was_needed() {
    let scenario = open("sfe?source=a:0.2,b:0.5,c:0.3");
    let needed =
        [5, 7, 9].map(|step| scenario.frame(step, Size::LAPTOP).caption.to_string().contains("go outside"));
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

#[test]
fn the_message_to_decode_agrees_with_its_solution() {
    check_answers(&LAB, "decode", |result, _| {
        let message = result["parses"][0].as_str().unwrap();
        vec![message.to_owned(), result["lengths"][&message[..1]].to_string()]
    });
}

#[test]
fn the_solution_opens_where_decoding_starts() {
    let solution = open("codes?code=a:001,b:10,c:1101&decode=10001");
    let earlier = solution.phases().iter().take_while(|phase| phase.name != "Decode");
    assert_eq!(earlier.map(|phase| phase.steps).sum::<usize>(), super::problems::FIRST_DECODING_STEP);
}

/// A result holds no midpoints, so that blank takes the problem's own answer.
#[test]
fn the_codeword_asked_for_agrees_with_its_solution() {
    check_answers(&LAB, "word", |result, problem| {
        let asked = problem.statement.0.iter().find_map(|span| match span {
            Span::Symbol { symbol, .. } => Some(*symbol),
            _ => None,
        });
        let [length, word] = ["lengths", "code"].map(|key| typed_values(&result[key]).remove(asked.unwrap()));
        vec![problem.model().remove(0), length, word]
    });
}
