use super::LAB;
use crate::checks::{check_answers, check_every_step, check_try_it, open, result};
use crate::{Link, Span, Verdict};
use fewerbits_scene::Size;

fn dragged(link: &str, moves: &[(&str, f64)]) -> Link {
    moves.iter().fold(Link::parse(link).unwrap(), |link, &(id, to)| {
        let edit = open(&link.to_string()).drag(0, id, to).unwrap();
        link.edited(&edit)
    })
}

fn source_after(link: &str, moves: &[(&str, f64)]) -> String {
    dragged(link, moves).get("source").unwrap().replace(' ', "")
}

#[test]
fn dragging_to_the_top_and_back_keeps_the_other_proportions() {
    let link = "entropy?source=0.4,0.3,0.2,0.1";
    assert_eq!(source_after(link, &[("0", 1.0)]), "a:0.97,b:0.01,c:0.01,d:0.01");
    assert_eq!(source_after(link, &[("0", 1.0), ("0", 0.4)]), "a:0.40,b:0.30,c:0.20,d:0.10");
}

#[test]
fn a_grip_that_does_not_fit_the_source_is_ignored() {
    for grip in ["0,1,1,9000", "0,5", "x", "9,1,1,1"] {
        let link = format!("entropy?source=0.6,0.3,0.1&grip={grip}");
        assert_eq!(source_after(&link, &[("0", 0.2)]), "a:0.20,b:0.60,c:0.20");
    }
}

#[test]
fn dragging_turns_a_text_into_a_table_and_keeps_symbols_of_weight_zero() {
    assert_eq!(dragged("entropy?text=aab", &[("coin", 0.5)]).get("text"), None);
    assert_eq!(source_after("entropy?source=a:1,b:0,c:1", &[("1", 0.25)]), "a:0.75,c:0.25,b:0");
}

#[test]
fn the_base_sets_the_unit() {
    let entropy = |settings| result(&format!("entropy?source=1,1,1&{settings}"))["entropy"].as_f64().unwrap();
    assert!((entropy("radix=3") - 1.0).abs() < 1e-12);
    assert!((entropy("unit=nats") - 3f64.ln()).abs() < 1e-12);
}

#[test]
fn either_of_two_rarest_symbols_is_accepted() {
    let scenario = open("entropy");
    let verdict = |name: &str| scenario.attempt(scenario.link()).unwrap().answer(&[name.to_owned()]);
    assert!(verdict("rain").is_right() && verdict("snow").is_right());
    assert!(matches!(verdict("cloud"), Verdict::Wrong { .. }));
}

#[test]
fn the_areas_are_added_up_in_the_caption() {
    let caption = open("entropy").frame(5, Size::LAPTOP).caption.to_string();
    assert!(caption.ends_with("0.5 + 0.5 + 0.375 + 0.375 = 1.75 bits."), "{caption}");
}

#[test]
fn sources_at_the_limits_can_be_watched_and_tried() {
    let many = (1..=512).map(|weight| weight.to_string()).collect::<Vec<_>>().join(",");
    for input in [many, "1,1e-99&radix=16".to_owned(), "1,".repeat(15) + "900&unit=nats"] {
        check_every_step(&format!("entropy?source={input}"));
        check_try_it(&format!("entropy?source={input}"));
    }
}

#[test]
fn each_problem_agrees_with_its_solution() {
    check_answers(&LAB, "surprise", |result, problem| {
        let Span::Symbol { label, .. } = &problem.statement.0[0] else { panic!("no symbol is named") };
        vec![result["information"][label].to_string()]
    });
    check_answers(&LAB, "entropy", |result, _| vec![result["entropy"].to_string()]);
    check_answers(&LAB, "design", |result, _| {
        let probability = |bits: &serde_json::Value| format!("{:.6}", (-bits.as_f64().unwrap()).exp2());
        vec![Vec::from_iter(result["information"].as_object().unwrap().values().map(probability)).join(", ")]
    });
}
