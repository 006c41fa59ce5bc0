use super::LAB;
use crate::checks::{
    cards_giving_way, check_answers, check_every_step, check_try_it, glides, open, pressed, refusal, result,
    seeded,
};
use crate::{Edit, Level, Link, Panel, Scenario, Span, Verdict};
use fewerbits_scene::{Control, Paint, Size};
use proptest::prelude::*;
use serde_json::json;
use std::collections::BTreeSet;
use unicode_segmentation::UnicodeSegmentation;

const TIED: &str = "huffman?source=0.4,0.2,0.2,0.1,0.1";
const PARAGRAPH: &str =
    "Zoë’s café opens at 7:30 ☕ — déjà vu!\nThe teacher 👩‍🏫 orders crème brûlée,\r\n\tand Jürgen pays 🇫🇷.";

fn caption(link: &str) -> String {
    let scenario = open(link);
    scenario.frame(scenario.step_of(scenario.link()), Size::LAPTOP).caption.to_string()
}

fn offer(scenario: &Scenario, step: usize) -> Edit {
    let edit = |span| if let Span::Action { edit, .. } = span { Some(edit) } else { None };
    scenario.frame(step, Size::LAPTOP).caption.0.into_iter().find_map(edit).expect("an offer")
}

fn after(scenario: &Scenario, edit: &Edit) -> String {
    scenario.link().clone().edited(edit).to_string()
}

#[test]
fn a_pasted_paragraph_is_legible_and_makes_the_round_trip() {
    let link = Link::new("huffman").with("text", PARAGRAPH).to_string();
    check_every_step(&link);
    let scenario = open(&link);
    let whole = after(&scenario, &offer(&scenario, scenario.steps() - 1));
    assert_eq!(result(&whole)["decoded"], PARAGRAPH);
    assert!(caption(&whole).starts_with(&format!("That is {} symbols", PARAGRAPH.graphemes(true).count())));
}

#[test]
fn a_text_past_the_limit_is_sent_as_far_as_the_limit() {
    let text = " a\r\n👩‍🏫b".repeat(500);
    let scenario = open(&Link::new("huffman").with("text", &text).to_string());
    let note = |scenario: &Scenario| {
        let panels = scenario.frame(0, Size::LAPTOP).panels;
        let Some(Panel::Note { lines, .. }) = panels.iter().find(|panel| panel.title() == "Message") else {
            panic!("no note")
        };
        lines[0].to_string()
    };
    assert!(note(&scenario).starts_with("The first 40 of the text’s 2,500 symbols"));
    let most = after(&scenario, &offer(&scenario, scenario.steps() - 1));
    assert_eq!(result(&most)["decoded"], text[..text.len() / 5 * 4]);
    assert!(note(&open(&most)).ends_with("the most that can be shown step by step."));
}

#[test]
fn other_views_radices_and_long_names_are_legible() {
    let names = (1..=9).map(|n| format!("Wolfgang Amadeus {n}:1/{}", 6 + n)).collect::<Vec<_>>().join(",");
    for query in [
        "view=columns",
        "view=forest&zero=lower",
        "source=1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,1,2&radix=16",
        "source=1,2&radix=16&decode=F",
        "source=90,80,70,60,50,40,1,1,1,1,1,1,1,1,1,1,1,1,1&radix=7",
        "source=50%25,30%25,20%25&decode=01",
        &format!("source={names}&radix=3"),
        &format!("source={names}&view=columns"),
    ] {
        check_every_step(&format!("huffman?{query}"));
        check_try_it(&format!("huffman?{query}"));
    }
}

#[test]
fn the_largest_and_the_deepest_source_are_legible() {
    let flat: Vec<String> = (0..512).map(|symbol| (symbol % 7 + 1).to_string()).collect();
    let deep: Vec<String> = (1..=120).map(|power| format!("2^-{power}")).collect();
    for weights in [flat, deep] {
        check_every_step(&format!("huffman?source={}", weights.join(",")));
    }
}

#[test]
fn taking_the_other_choice_at_a_tie_keeps_the_average_and_can_be_undone() {
    let scenario = open("huffman");
    let other = after(&scenario, &offer(&scenario, 8));
    assert!(other.ends_with("merges=3:1.6"), "{other}");
    assert_eq!(
        (&result(&other)["lengths"]["b"], &result(&other)["average_length"]),
        (&json!(2), &json!("51/20"))
    );
    assert_ne!(result(&other)["code"], result("huffman")["code"]);
    assert_eq!(after(&open(&other), &offer(&open(&other), 8)), scenario.link().to_string());
}

#[test]
fn each_profile_is_one_press_away() {
    let scenario = open(TIED);
    let variance = |lengths| {
        result(&pressed(&scenario, 19, &format!("Show the tree with lengths {lengths}")))["variance"].take()
    };
    assert_eq!(["1 2 3 4 4", "1 3 3 3 3", "2 2 2 3 3"].map(variance), ["34/25", "24/25", "4/25"]);
}

#[test]
fn flips_change_words_and_unfit_choices_get_a_notice() {
    assert_eq!(result("huffman?source=2,1,1&flip=1")["code"], json!({"a": "1", "b": "01", "c": "00"}));
    for choice in ["merges=1:0.1", "merges=x", "merges=1:1.1", "merges=9:1.2", "flip=3", "flip=0"] {
        let report = open(&format!("huffman?source=2,1,1&{choice}")).report();
        assert_eq!(report["result"]["code"], json!({"a": "1", "b": "00", "c": "01"}));
        assert_eq!(report["notices"].as_array().unwrap().len(), 1, "{choice}");
    }
}

#[test]
fn digits_that_go_wrong_are_explained() {
    assert!(caption("huffman?source=2,1,1&decode=10&step=last").contains("inside a codeword"));
    let dummy = "huffman?source=5,2,2,1&radix=3&decode=0121";
    assert!(caption(&format!("{dummy}&step={}", open(dummy).steps() - 2)).contains("reach a dummy"));
    assert_eq!(result(dummy)["decoded"], "a");
    assert!(refusal(&format!("huffman?source=1,1&decode={}", "0".repeat(2001))).contains("2,000"));
}

#[test]
fn the_reading_links_to_the_steps_that_it_names() {
    let links = include_str!("read.md").split("(#/").skip(1).filter_map(|rest| rest.split(')').next());
    let captions: Vec<String> = links.filter(|link| link.contains("step=")).map(caption).collect();
    let topics = ["entropy", "entropy", "3 sets", "1 dummy", "canonical"];
    assert_eq!(captions.len(), topics.len());
    captions.iter().zip(topics).for_each(|(caption, topic)| assert!(caption.contains(topic), "{caption}"));
}

/// Tries every pair at every merge, and collects the variance of each run that is accepted.
fn explore(scenario: &Scenario, link: &Link, runs: &mut Vec<String>) {
    let attempt = scenario.attempt(link).unwrap();
    if attempt.moves_made() == 4 {
        return runs.push(result(&after(scenario, &attempt.watch()))["variance"].to_string());
    }
    let frame = attempt.frame(Size::LAPTOP);
    let id =
        |control: &Control| if let Control::Button { id, .. } = control { Some(id.clone()) } else { None };
    let ids: Vec<String> = frame.scene.items().filter_map(|item| id(item.control.as_deref()?)).collect();
    for (index, first) in ids.iter().enumerate() {
        for second in &ids[..index] {
            let mut attempt = scenario.attempt(link).unwrap();
            if attempt.answer(&[first.clone(), second.clone()]).is_right() {
                explore(scenario, &link.clone().edited(&attempt.keep(usize::MAX)), runs);
            }
        }
    }
}

#[test]
fn try_it_accepts_every_tie_order_and_nothing_else() {
    let (scenario, mut runs) = (open(TIED), Vec::new());
    explore(&scenario, scenario.link(), &mut runs);
    // After 0.1 + 0.1: two of the three 0.2s, then the third with either 0.4.
    assert_eq!(runs.len(), 3 * 2);
    assert_eq!(runs.iter().collect::<BTreeSet<_>>().len(), 3);
}

fn mistake(verdict: Verdict) -> Option<&'static str> {
    let Verdict::Wrong { mistake, .. } = verdict else { panic!("{verdict:?} is not wrong") };
    mistake
}

#[test]
fn try_it_names_the_mistakes() {
    let wrong = |query: &str, answer: &[&str]| {
        let scenario = open(&format!("huffman?{query}"));
        let mut attempt = scenario.attempt(scenario.link()).unwrap();
        assert!(!attempt.dropped_moves);
        mistake(attempt.answer(&answer.iter().map(|part| part.to_string()).collect::<Vec<_>>()))
    };
    assert_eq!(wrong("source=5,2,2,1&radix=3", &["0"]), Some("Leaving out dummies"));
    assert_eq!(wrong("source=5,2,2,1&radix=3", &["3"]), None);
    assert_eq!(wrong("source=3,3,2,2&moves=2,3", &["4", "1"]), Some("Always extending the last merged node"));
    assert_eq!(wrong("source=2,1,1&moves=1,2;0,3", &["10"]), Some("Reading codewords from leaf to root"));
}

#[test]
fn any_optimal_code_is_right_and_a_slip_is_known_in_any_spelling() {
    let swapped = |words: Vec<String>| -> Vec<String> {
        words.iter().map(|word| word.replace('0', "x").replace('1', "0").replace('x', "1")).collect()
    };
    for seed in 0..30 {
        for skill in ["build", "variance", "radix"] {
            let problem = LAB.skill(skill).unwrap().problem(Level::Medium, seed);
            assert!(problem.grade(&swapped(problem.model())).is_right());
            for (slip, answer) in problem.slips() {
                assert_eq!(mistake(problem.grade(&swapped(answer))), Some(slip.name));
            }
        }
    }
}

#[test]
fn each_problem_agrees_with_its_solution() {
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    for skill in ["build", "variance", "radix"] {
        check_answers(&LAB, skill, |result, _| {
            result["code"].as_object().unwrap().values().map(text).collect()
        });
    }
    check_answers(&LAB, "encode", |result, _| vec![text(&result["encoded"])]);
    check_answers(&LAB, "decode", |result, _| vec![text(&result["decoded"])]);
    check_answers(&LAB, "average", |result, _| {
        vec![text(&result["average_length"]), result["entropy"].to_string()]
    });
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn a_link_keeps_every_choice(weights in prop::collection::vec(1..4u32, 2..9), radix in 2..5u32, presses in prop::collection::vec(0..1000usize, 4)) {
        let source = weights.iter().map(u32::to_string).collect::<Vec<_>>().join(";");
        let mut scenario = open(&format!("huffman?source={source}&radix={radix}"));
        let average = scenario.report()["result"]["average_length"].take();
        for press in presses {
            let offers = |step| {
                let scene = scenario.frame(step, Size::LAPTOP).scene;
                let edit = |control: &Control| if let Control::Button { id, .. } = control { scenario.press(step, id) } else { None };
                scene.items().filter_map(|item| edit(item.control.as_deref()?)).collect::<Vec<_>>()
            };
            let edits: Vec<Edit> = (0..scenario.steps()).take(3 * weights.len() + 1).flat_map(offers).collect();
            let link = scenario.link().clone().edited(&edits[press % edits.len()]);
            scenario = open(&link.to_string());
            let report = scenario.report();
            prop_assert_eq!((scenario.link(), &report["notices"], &report["result"]["average_length"]), (&link, &json!([]), &average));
            prop_assert_eq!(report["result"]["decoded"].as_str().map(str::to_owned), scenario.implied("message"));
        }
    }
}

#[test]
fn a_merged_subtree_goes_over_the_others_and_through_none() {
    let scenario = open("huffman?text=the+quick+brown+fox+jumps+over+a+lazy+dog&view=forest");
    let slides = |step: &usize| scenario.caption(*step).to_string().contains("back in the list");
    for stage in [Size::LAPTOP, Size::LEAST] {
        let mut lifts = 0;
        for (step, mut glide) in glides(&scenario, stage).filter(|(step, _)| slides(step)) {
            assert_eq!(cards_giving_way(&mut glide), [""; 0], "step {step} at {stage:?}");
            let [start, middle] = [0.0, 0.5].map(|t| {
                let lit = glide
                    .at(t)
                    .items()
                    .find(|item| item.stroke == Paint::Amber && item.key.starts_with("node"));
                lit.unwrap().bounds().y
            });
            lifts += usize::from(middle < start);
        }
        assert!(lifts >= 20, "{lifts} at {stage:?}");
    }
}

#[test]
fn the_digits_of_a_codeword_fly_from_their_branches_to_the_tape() {
    let scenario = open("huffman?source=a:4,b:2,c:1,d:1&message=c");
    let step = (0..scenario.steps()).find(|&step| {
        scenario.frame(step, Size::LAPTOP).scene.panes.iter().any(|pane| pane.key == "travellers")
    });
    let scene = scenario.frame(step.unwrap(), Size::LAPTOP).scene;
    let [tree, strip, travellers] = &scene.panes[..] else { panic!("three panes") };
    let word = strip.items.iter().find(|item| item.key == "sent 0 text").unwrap();
    let lit = tree.items.iter().filter(|item| item.fill == Paint::AmberInk);
    let branches: Vec<_> = lit.map(|digit| tree.camera.on_stage(tree.window, digit.bounds())).collect();
    let mut flown = String::new();
    for digit in travellers.items.iter().filter(|item| item.as_text().is_some()) {
        let start = digit.origin.as_ref().unwrap().bounds();
        assert!(
            branches.iter().any(|branch| branch.overlaps(start))
                && word.bounds().grown(0.1).contains(digit.bounds())
        );
        flown += &digit.as_text().unwrap().content();
    }
    assert_eq!((flown.len(), flown), (3, word.as_text().unwrap().content()));
}
