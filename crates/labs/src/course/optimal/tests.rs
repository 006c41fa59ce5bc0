use super::LAB;
use crate::checks::{check_answers, check_every_step, check_try_it, open, refusal, result, seeded};
use crate::{Span, Verdict};
use fewerbits_scene::Size;
use proptest::prelude::*;
use serde_json::json;

#[test]
fn awkward_codes_are_legible_and_can_be_tried() {
    let names = (1..=6).map(|n| format!("Wolfgang Amadeus {n}:1/{}", 6 + n)).collect::<Vec<_>>().join(",");
    for query in [
        "source=z:1&code=z:000000",
        "source=3,2,1&code=0,0,0",
        "source=3,2,1&code=0,0000000,1",
        "source=3,2,1,1&code=F0,F1,FF0,A",
        "source=1,1,1,1,1,1,1,1&code=00,01,10,11,12,20,21,3",
        "text=mississippi",
        &format!("source=1,2&code={},{}1", "0".repeat(512), "0".repeat(300)),
        &format!("source={names}&code=00,01,10,11,20,21"),
    ] {
        check_every_step(&format!("optimal?{query}"));
        check_try_it(&format!("optimal?{query}"));
    }
}

#[test]
fn the_largest_source_ends_with_an_optimal_code() {
    let weights: Vec<String> = (0..512).map(|symbol| (symbol * symbol % 97 + 1).to_string()).collect();
    let scenario = open(&format!("optimal?source={}", weights.join(",")));
    let frame = scenario.frame(scenario.steps() - 1, Size::LAPTOP);
    assert_eq!(fewerbits_scene::audit(&frame.scene), [""; 0]);
    let Some(Span::Action { edit, .. }) = frame.caption.0.last() else { panic!("no offer") };
    let improved = result(&scenario.link().clone().edited(edit).to_string());
    assert_eq!(improved["average_length"], improved["least_length"]);
}

#[test]
fn a_code_may_list_the_symbols_of_weight_zero_or_not() {
    for code in ["c:10,b:11,a:0", "0,11,10", "a:0,c:10", "0,10"] {
        assert_eq!(
            result(&format!("optimal?source=a:1,b:0,c:1&code={code}"))["code"],
            json!({"a": "0", "c": "10"})
        );
    }
    assert!(refusal("optimal?source=a:1,b:1&code=a:0").contains("nothing for “b”"));
}

#[test]
fn try_it_takes_any_move_that_does_not_lengthen_the_code() {
    let scenario = open("optimal?source=4,3,2,1&code=00,01,10,110&moves=2.1;2");
    let verdict = |first: &str, second: &str| {
        scenario.attempt(scenario.link()).unwrap().answer(&[first.into(), second.into()])
    };
    for (first, second) in [("110", "11"), ("00", "10"), ("0", "1"), ("110", "111")] {
        assert!(verdict(first, second).is_right(), "{first} {second}");
    }
    for (first, second) in [("00", "110"), ("0", "00"), ("root", "1"), ("11", "111")] {
        assert!(matches!(verdict(first, second), Verdict::Wrong { .. }), "{first} {second}");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn show_me_always_reaches_an_optimal_code(rows in prop::collection::vec((1..5u32, "[01]{0,2}"), 2..10), radix in 2..5usize) {
        let word = |(index, (_, tail)): (usize, &(u32, String))| (0..4).map(|place| (index / radix.pow(place) % radix).to_string()).collect::<String>() + tail;
        let source: Vec<String> = rows.iter().map(|row| row.0.to_string()).collect();
        let code: Vec<String> = rows.iter().enumerate().map(word).collect();
        let scenario = open(&format!("optimal?source={}&code={}", source.join(";"), code.join(";")));
        let mut attempt = scenario.attempt(scenario.link()).unwrap();
        while let Some(question) = attempt.question() {
            prop_assert!(attempt.answer(&question.model).is_right() && attempt.moves_made() < 60);
        }
        prop_assert!(attempt.frame(Size::LAPTOP).caption.to_string().contains("made the code optimal"));
    }
}

#[test]
fn a_list_of_words_may_start_with_a_letter() {
    assert_eq!(result("optimal?source=1,1,1&code=C;01;00")["code"]["a"], "C");
}

#[test]
fn each_problem_agrees_with_its_solution() {
    check_answers(&LAB, "verdict", |result, _| {
        let verdicts = ["huffman", "optimal", "suboptimal", "not-prefix-free"];
        vec![verdicts.iter().position(|&verdict| result["verdict"] == verdict).unwrap().to_string()]
    });
    check_answers(&LAB, "waste", |result, _| {
        ["average_length", "least_length"].map(|key| result[key].as_str().unwrap().to_owned()).into()
    });
    check_answers(&LAB, "split", |result, _| {
        ["slack", "divergence"].map(|key| result[key].to_string()).into()
    });
}
