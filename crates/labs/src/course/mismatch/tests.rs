use super::LAB;
use crate::Span;
use crate::checks::{check_answers, check_every_step, check_try_it, open, refusal, result};
use fewerbits_scene::Size;
use serde_json::{Value, json};

/// The result after taking the offer in a step's caption.
fn after_offer(link: &str, step: usize) -> Value {
    let scenario = open(link);
    let caption = scenario.frame(step, Size::LAPTOP).caption;
    let Some(Span::Action { edit, .. }) = caption.0.last() else { panic!("no offer in {caption}") };
    result(&scenario.link().clone().edited(edit).to_string())
}

#[test]
fn a_symbol_that_q_rules_out_is_explained_and_can_be_let_in() {
    for link in ["mismatch?source=a:2,b:1,c:1&assumed=1,0,1", "mismatch?source=a:2,b:1,c:1&assumed=c:1,a:1"] {
        let found = result(link);
        assert_eq!((&found["divergence"], &found["average_length"]), (&Value::Null, &Value::Null));
        assert_eq!(found["ruled_out"], json!(["b"]));
        assert!(open(link).frame(3, Size::LAPTOP).caption.to_string().contains("b never happens"));
        assert_eq!(after_offer(link, usize::MAX)["lengths"], json!({"a": 2, "b": 5, "c": 2}));
    }
}

#[test]
fn a_symbol_that_never_comes_still_takes_its_share_of_the_code() {
    for link in ["mismatch?source=1,0,1&assumed=1,2,1", "mismatch?source=a:1,c:1&assumed=a:1,b:2,c:1"] {
        assert_eq!(
            (&result(link)["divergence"], &result(link)["average_length"]),
            (&json!(1.0), &json!("2"))
        );
    }
}

#[test]
fn the_offers_set_q_to_p_and_swap_them() {
    let link = "mismatch?source=1/2,1/2&assumed=1/4,3/4";
    assert_eq!(after_offer(link, 4)["divergence"], 0.0);
    assert_eq!(
        after_offer(link, 6)["divergence"],
        result("mismatch?source=1/4,3/4&assumed=1/2,1/2")["divergence"]
    );
}

#[test]
fn tables_that_do_not_line_up_are_refused() {
    assert!(refusal("mismatch?source=1,1,1&assumed=1,1").contains("2 entries"));
    assert!(refusal("mismatch?source=a:1,b:1&assumed=x:1,y:1").contains("none of the source’s symbols"));
    assert!(refusal("mismatch?source=1,1&assumed=0,0").contains("Every weight is 0"));
}

#[test]
fn tables_at_the_limits_can_be_watched_and_tried() {
    let many = (1..=512).map(|weight| weight.to_string()).collect::<Vec<_>>().join(",");
    let inputs = [
        "1,1e-99&assumed=1e-99,1",
        "a:1,b:1&assumed=a:1",
        "a:1&assumed=a:1,b:9",
        "a:1&assumed=a:0,b:1",
        &many,
    ];
    for input in inputs {
        check_every_step(&format!("mismatch?source={input}"));
        check_try_it(&format!("mismatch?source={input}"));
    }
}

#[test]
fn each_problem_agrees_with_its_solution() {
    check_answers(&LAB, "length", |result, _| vec![result["average_length"].as_str().unwrap().to_owned()]);
    check_answers(&LAB, "divergence", |result, _| vec![result["divergence"].to_string()]);
}
