use super::LAB;
use crate::checks::{check_every_step, check_try_it, open, refusal, result};
use crate::{Level, Panel, Span, Verdict};
use fewerbits_scene::Size;
use serde_json::json;

#[test]
fn figures_per_block_and_per_symbol_are_kept_apart() {
    let found = result("blocks?source=a:0.8,b:0.2&block=3");
    assert_eq!((&found["block_length"], &found["average_length"]), (&json!("273/125"), &json!("91/125")));
}

#[test]
fn blocks_that_a_chain_cannot_send_get_no_codeword() {
    let found = result("blocks?source=a:2/3,b:1/3&block=3&after.a=1,1&after.b=a:1");
    let names: Vec<&String> = found["code"].as_object().unwrap().keys().collect();
    assert_eq!(names, ["aaa", "aab", "aba", "baa", "bab"]);
    assert!((found["entropy_rate"].as_f64().unwrap() - 2.0 / 3.0).abs() < 1e-12);
}

#[test]
fn a_start_that_is_not_the_long_run_is_pointed_out_and_can_be_mended() {
    let scenario = open("blocks?source=1,1&after.a=1,1&after.b=1,0");
    let panels = scenario.frame(0, Size::LAPTOP).panels;
    let Some(Panel::Note { lines, .. }) = panels.last() else { panic!("no note") };
    let Some(Span::Action { edit, .. }) = lines[0].0.last() else { panic!("no offer") };
    let mended = scenario.link().clone().edited(edit);
    assert_eq!(mended.get("source"), Some("a:2/3, b:1/3"));
    let panels = open(&mended.to_string()).frame(0, Size::LAPTOP).panels;
    assert!(!panels.iter().any(|panel| matches!(panel, Panel::Note { .. })));
}

#[test]
fn too_many_blocks_are_refused_with_the_size_that_fits() {
    for size in ["8", "99999999999999999999999"] {
        assert!(refusal(&format!("blocks?source=1,1,1&block={size}")).ends_with("at most 7."));
    }
    assert!(refusal("blocks?source=1,1&block=0").contains("from 1 to 12"));
}

#[test]
fn any_optimal_lengths_are_accepted() {
    let scenario = open("blocks");
    let verdict = |lengths: [&str; 4]| {
        let mut attempt =
            scenario.attempt(&scenario.link().clone().with("moves", "4;0.64;0.16;0.04")).unwrap();
        attempt.answer(&lengths.map(str::to_owned))
    };
    assert!(verdict(["1", "2", "3", "3"]).is_right() && verdict(["1", "3", "2", "3"]).is_right());
    for lengths in [["2", "2", "2", "2"], ["1", "2", "2", "3"]] {
        assert!(matches!(verdict(lengths), Verdict::Wrong { .. }));
    }
}

#[test]
fn an_export_has_every_block() {
    assert_eq!(open("blocks?source=3,1&block=8").tables(7)[0].rows.len(), 256);
}

#[test]
fn inputs_at_the_limits_can_be_watched_and_tried() {
    let many = vec!["1"; 512].join(",");
    let inputs = [
        "9,1&block=12",
        "1,1e-99&block=3",
        "z:1&block=12",
        "1,1&block=5&after.a=b:1&after.b=a:1",
        "9,1&block=1",
        &many,
    ];
    for input in inputs {
        check_every_step(&format!("blocks?source={input}"));
        check_try_it(&format!("blocks?source={input}"));
    }
}

/// On few seeds, since a solution builds the code for every size up to 1,024 blocks.
#[test]
fn each_rate_agrees_with_its_solution() {
    for seed in 0..45 {
        let problem = LAB.skill("rate").unwrap().problem(Level::ALL[seed as usize % 3], seed);
        let rate = result(&problem.solution.to_string())["average_length"].as_str().unwrap().to_owned();
        assert!(problem.grade(&[rate]).is_right(), "{}", problem.solution);
    }
}
