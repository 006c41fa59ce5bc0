use super::LAB;
use crate::checks::{check_answers, check_every_step, check_try_it, glides, open, pressed, refusal, result};
use crate::{Link, Problem, Verdict};
use fewerbits_scene::{Paint, Size};
use serde_json::Value;

const METHODS: [&str; 3] = ["rebuild", "fgk", "vitter"];

fn link(method: &str, message: &str) -> String {
    Link::new("adaptive").with("method", method).with("message", message).to_string()
}

fn caption(link: &str) -> String {
    let scenario = open(link);
    scenario.frame(scenario.step_of(scenario.link()), Size::LAPTOP).caption.to_string()
}

#[test]
fn awkward_messages_are_legible_and_can_be_tried() {
    for (method, message) in METHODS.into_iter().zip(["z", "†<b> \n†", "👩‍🏫e\u{301}中中"]) {
        check_every_step(&link(method, message));
        check_try_it(&link(method, message));
        assert_eq!(result(&link(method, message))["decoded"], message);
    }
}

#[test]
fn the_longest_message_of_the_most_symbols_is_legible() {
    let symbol = |index: u32| char::from_u32(0x400 + if index < 512 { index } else { index * index % 61 });
    let message: String = (0..2000).filter_map(symbol).collect();
    check_every_step(&link("vitter", &message));
    assert!(refusal(&link("fgk", &(message.clone() + "a"))).contains("2,000"));
    assert!(refusal(&link("fgk", &message.replacen('\u{400}', "a", 1))).contains("513 different"));
}

#[test]
fn pasted_bits_decode_to_the_message_that_made_them() {
    for method in METHODS {
        let sent = result(&link(method, "mississippi ñ"));
        let received =
            result(&format!("adaptive?method={method}&decode={}", sent["encoded"].as_str().unwrap()));
        assert_eq!(received, sent);
    }
}

#[test]
fn faulty_bits_are_read_as_far_as_they_go() {
    for (bits, decoded, cause) in [
        ("0110", "", "bit 1 is incomplete"),
        ("01100001+0+1+11111111", "aa", "bit 10 is not valid UTF-8"),
        ("01100001+1+01100001", "a", "“a”, which is not new"),
    ] {
        let link = format!("adaptive?decode={bits}");
        let report = open(&link).report();
        assert_eq!(report["result"]["decoded"], decoded);
        assert!(report["notices"].to_string().contains(cause), "{report}");
        check_every_step(&link);
        check_every_step(&format!("{link}&view=cost"));
        check_try_it(&link);
    }
    assert!(refusal(&format!("adaptive?decode=01100001{}", "0".repeat(2000))).contains("2,000"));
    assert!(refusal("adaptive?message=aB&literal=letters").contains("“B”, at place 2"));
}

#[test]
fn any_bit_can_be_flipped_and_only_the_receiver_suffers() {
    let plain = "adaptive?message=abbacab&method=fgk&literal=letters";
    let (scenario, sent) = (open(plain), result(plain));
    for bit in 1..=sent["encoded"].as_str().unwrap().len() {
        let flipped = pressed(&scenario, scenario.steps() - 1, &format!("Flip bit {bit}"));
        assert!(caption(&flipped).contains(&format!("Bit {bit} flips")), "{flipped}");
        let damaged = result(&flipped);
        assert_eq!(damaged["encoded"], sent["encoded"]);
        assert_ne!(damaged["decoded"], sent["decoded"]);
        if bit % 3 == 0 {
            let later = open(&flipped);
            let restored = pressed(&later, later.step_of(later.link()), "Restore bit");
            assert_eq!(result(&restored), sent);
            check_every_step(&flipped);
        }
    }
}

#[test]
fn try_it_explains_a_wrong_codeword_and_takes_a_literal_too() {
    let scenario = open("adaptive?message=ab");
    let mut attempt = scenario.attempt(scenario.link()).unwrap();
    let Verdict::Wrong { reason, .. } = attempt.answer(&["0".to_owned()]) else {
        panic!("0 is the codeword of a")
    };
    assert_eq!(reason.to_string(), "0 leads to a.");
    assert!(attempt.answer(&["1 01100010".to_owned()]).is_right());
}

#[test]
fn answers_agree_with_the_lab() {
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    // A statement first quotes the symbols that have been coded.
    let coded = |problem: &Problem| problem.statement.to_string().split(['“', '”']).nth(1).unwrap().len();
    check_answers(&LAB, "send", |result, problem| {
        vec![result["codewords"].as_array().unwrap()[coded(problem)..].iter().map(text).collect()]
    });
    check_answers(&LAB, "update", |result, problem| {
        vec![text(&result["code"][&text(&result["decoded"])[coded(problem)..]]), text(&result["escape"])]
    });
    check_answers(&LAB, "receive", |result, problem| {
        vec![text(&result["decoded"]).split_off(coded(problem))]
    });
}

#[test]
fn two_nodes_that_swap_miss_each_other() {
    let (scenario, mut swaps) = (open(&link("fgk", "mississippi river")), 0);
    for (step, mut glide) in glides(&scenario, Size::LAPTOP) {
        let sender = glide.at(1.0).panes.iter().find(|pane| pane.key == "sender").cloned();
        let Some(pane) = sender.filter(|pane| pane.items.iter().any(|item| item.key == "move")) else {
            continue;
        };
        let lit =
            pane.items.iter().filter(|item| item.stroke == Paint::Amber && item.key.starts_with("node"));
        let lit: Vec<&str> = lit.map(|node| &node.key[..]).collect();
        for hundredth in 0..100 {
            let sender =
                glide.at(f64::from(hundredth) / 100.0).panes.iter().find(|pane| pane.key == "sender");
            let nodes = sender.unwrap().items.iter().filter(|item| lit.contains(&&item.key[..]));
            let [one, other] = nodes.map(|node| node.bounds().grown(-2.0)).collect::<Vec<_>>()[..] else {
                panic!("{lit:?}")
            };
            assert!(!one.overlaps(other), "step {step}");
        }
        swaps += 1;
    }
    assert!(swaps >= 10, "{swaps}");
}
