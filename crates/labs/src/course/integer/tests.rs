use super::LAB;
use crate::Link;
use crate::checks::{check_answers, check_every_step, check_try_it, open, pressed, refusal, result};
use fewerbits_scene::{Glide, Item, Rect, Scene, Size};

fn captions(link: &str) -> Vec<String> {
    let scenario = open(link);
    (0..scenario.steps()).map(|step| scenario.frame(step, Size::LAPTOP).caption.to_string()).collect()
}

fn place(scene: &Scene, key: &str) -> Rect {
    scene.items().find(|item| item.key == key).map(Item::bounds).unwrap()
}

#[test]
fn the_first_example_meets_all_three_cases() {
    let all = captions("integer").concat();
    assert!(["(E1)", "(E2)", "(E3)"].iter().all(|case| all.contains(case)));
}

#[test]
fn narrow_registers_are_refused_with_the_width_needed() {
    assert!(refusal("integer?source=a:40,b:25&bits=8").contains("needs registers of 9 bits"));
    assert!(refusal("integer?source=a:1,b:2000000000&bits=32").contains("33 bits"));
    assert_eq!(result("integer?source=a:40,b:25")["bits"], 9);
}

#[test]
fn pasted_bits_are_decoded_and_too_few_are_pointed_out() {
    let link = "integer?source=0:40,1:1,2:9&bits=8&length=4&decode=";
    assert_eq!(result(&format!("{link}1100010010000000"))["decoded"], "0210");
    assert!(captions(&format!("{link}1100010010")).pop().unwrap().contains("decide every symbol"));
    assert!(captions(&format!("{link}11")).pop().unwrap().contains("too few"));
}

#[test]
fn a_settled_bit_glides_from_the_register_to_the_output() {
    let scenario = open("integer?source=a:1,b:1&message=b");
    let [from, to] = [1, 2].map(|step| scenario.frame(step, Size::LAPTOP).scene);
    let mut glide = Glide::new(&from, &to);
    let flight = (0..100).filter_map(|moment| {
        let mut seen = glide.at(f64::from(moment) / 100.0).items().filter(|item| item.opacity > 0.0);
        seen.find(|item| item.key == "low 0 text to bit 0 text").map(|bit| bit.bounds().y)
    });
    let heights = Vec::from_iter(flight);
    assert!((heights[0] - place(&from, "low 0 text").y).abs() < 6.0, "{heights:?}");
    assert!((heights[heights.len() - 1] - place(&to, "bit 0 text").y).abs() < 1.0, "{heights:?}");
}

#[test]
fn a_bar_of_the_chart_changes_the_width_and_stays_on_the_chart() {
    let link = "integer?source=a:1,b:2&message=babbabbbabaaabbb&bits=4";
    let (scenario, is_chart) = (open(link), |caption: &String| caption.contains("Press a bar"));
    let step = captions(link).iter().position(is_chart).unwrap();
    let wider = Link::parse(&pressed(&scenario, step, "Use registers of 20 bits")).unwrap();
    assert_eq!(wider.get("bits"), Some("20"));
    assert!(is_chart(&captions(&wider.to_string())[open(&wider.to_string()).step_of(&wider)]));
}

#[test]
fn try_it_accepts_either_half_and_either_quarter() {
    for moves in ["64,127;0;1;3;01", "64,127;2;0;01;3;10", "01000000,01111111;2;0;01;3;01"] {
        let scenario = open(&format!("integer?source=1,1,2&message=b&moves={moves}"));
        let attempt = scenario.attempt(scenario.link()).unwrap();
        assert!(!attempt.dropped_moves && attempt.question().is_none(), "{moves}");
    }
}

#[test]
fn the_limits_are_drawn() {
    let weights: Vec<String> = (1..=512).map(|weight| weight.to_string()).collect();
    check_every_step(&format!("integer?source={}&bits=32&ending=register", weights.join(",")));
    for message in ["abc".repeat(666), "b".repeat(2000)] {
        let link = format!("integer?source=1,1,1&bits=32&message={message}");
        assert_eq!(result(&link)["decoded"], message);
        check_every_step(&link);
    }
    check_every_step("integer?source=1,1&message=+");
    check_try_it(
        "integer?source=1,2,1&bits=4&ending=register&message=bbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbbba",
    );
}

#[test]
fn the_width_asked_for_is_that_of_the_solution() {
    check_answers(&LAB, "width", |result, problem| {
        let narrower =
            problem.solution.clone().with("bits", &(result["bits"].as_u64().unwrap() - 1).to_string());
        assert!(refusal(&narrower.to_string()).contains("could get no part"));
        vec![result["bits"].to_string()]
    });
}

#[test]
fn a_doubling_magnifies_the_interval_with_its_half() {
    // Step 3 doubles the lower half, which holds 76 to 113 of its 128 numbers.
    let [from, to] = [2, 3].map(|step| open("integer").frame(step, Size::LAPTOP).scene);
    let (mut glide, mut widths) = (Glide::new(&from, &to), Vec::new());
    for t in [0.0, 0.25, 0.35, 1.0] {
        let [half, interval] = ["track 3", "interval 3"].map(|key| place(glide.at(t), key));
        assert!(((interval.x - half.x) / half.width - 76.0 / 128.0).abs() < 1e-6, "at {t}");
        assert!((interval.width / half.width - 38.0 / 128.0).abs() < 1e-6, "at {t}");
        widths.push(interval.width);
    }
    assert!((widths[0] - place(&from, "interval 2").width).abs() < 1e-6);
    assert!(widths.is_sorted_by(|a, b| a < b), "{widths:?}");
}
