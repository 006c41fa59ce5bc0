use super::LAB;
use super::moves::places_given;
use crate::Link;
use crate::checks::{check_answers, check_every_step, check_try_it, open, pressed, result};
use fewerbits_scene::Size;

fn last_caption(link: &str) -> String {
    open(link).frame(usize::MAX, Size::LAPTOP).caption.to_string()
}

#[test]
fn a_period_past_the_bound_gives_only_the_rounded_cost() {
    let report = result("coins?source=1,1000002");
    assert!(report["expected_flips"].is_null() && report["period"].is_null());
    assert!((report["expected_flips_rounded"].as_f64().unwrap() - 2.0).abs() < 1e-9);
}

#[test]
fn flips_by_hand_walk_the_tree_and_start_again_at_a_leaf() {
    assert!(
        last_caption("coins?source=2/3,1/3&flips=HTH").contains("TH, which ends at a leaf: the symbol is b")
    );
    assert!(last_caption("coins?source=2/3,1/3&flips=HTT").contains("TT, which ends at an open node"));
    let scenario = open("coins?source=2/3,1/3&flips=H");
    let pressed = Link::parse(&pressed(&scenario, usize::MAX, "Tails")).unwrap();
    assert_eq!(pressed.get("flips"), Some("HT"));
}

#[test]
fn the_deepest_walk_is_drawn_and_bad_flips_get_a_notice() {
    let endless = format!("coins?source=2/3,1/3&flips={}", "T".repeat(501));
    check_every_step(&endless);
    for link in [&endless, "coins?flips=HTx", "coins?source=z:1&flips=H"] {
        let scenario = open(link);
        assert!(scenario.notices(scenario.link())[0].contains("left out"), "{link}");
    }
}

#[test]
fn the_histogram_converges() {
    let scenario = open("coins?source=0.6,0.3,0.1");
    let table = scenario.tables(scenario.steps() - 2).remove(0);
    for (row, expected) in table.rows.iter().zip([6000, 3000, 1000]) {
        let count: u32 = row.cells[2].to_string().replace(',', "").parse().unwrap();
        assert!(count.abs_diff(expected) < 150, "{count}");
    }
}

#[test]
fn an_expansion_may_be_typed_in_any_usual_way() {
    for typed in ["0110", "011", "0.011", ".0110", "0,011", "0.01101…", "0.0110..."] {
        assert_eq!(places_given(typed, 4), Ok(vec![0, 1, 1, 0]), "{typed}");
    }
}

#[test]
fn the_largest_source_can_be_watched_and_tried() {
    let weights: Vec<String> = (1..=512).map(|weight| weight.to_string()).collect();
    let link = format!("coins?source={}", weights.join(","));
    check_every_step(&link);
    check_try_it(&link);
}

#[test]
fn the_cost_asked_for_is_that_of_the_solution() {
    check_answers(&LAB, "flips", |result, _| vec![result["expected_flips"].as_str().unwrap().to_owned()]);
}
