use super::LAB;
use super::model::Contest;
use crate::Span;
use crate::checks::{check_answers, check_every_step, check_try_it, open, refusal, result};
use crate::kit::input::TypedSource;
use crate::kit::parts::given_code::fixed_code;
use fewerbits_scene::Size;
use serde_json::json;

#[test]
fn a_rival_that_cannot_be_decoded_is_turned_away_with_its_witness() {
    assert!(
        refusal("duel?source=1,1,1,1&code=0,01,110,111").contains("01110 reads as both “a d a” and “b c”")
    );
    assert!(refusal("duel?source=1,1&code=0,0").contains("0 reads as both “a” and “b”"));
    assert!(refusal("duel?source=1,1&code=0,2").contains("not a digit in radix 2"));
    assert!(refusal("duel?source=1,1&code=0,10,11").contains("3 entries"));
}

#[test]
fn a_rival_need_not_be_prefix_free_and_is_matched_by_name() {
    let found = result("duel?source=x:1/2,w:0,y:1/4,z:1/4&code=z:0,y:01,x:11");
    assert_eq!([&found["shannon_wins"], &found["draw"], &found["rival_wins"]], ["1/2", "1/4", "1/4"]);
    assert_eq!(
        result("duel?source=0.58,0.24,0.12,0.06&code=111,0,10,110")["leads"],
        json!(["21/50", "21/50"])
    );
}

#[test]
fn the_offered_rival_wins_and_never_loses() {
    let scenario = open("duel");
    let caption = scenario.frame(scenario.steps() - 1, Size::LAPTOP).caption;
    let Some(Span::Action { edit, .. }) = caption.0.last() else { panic!("no offer in {caption}") };
    let found = result(&scenario.link().clone().edited(edit).to_string());
    assert_eq!([&found["shannon_wins"], &found["rival_wins"]], ["0", "1/5"]);
}

#[test]
fn seeded_rounds_never_change_and_approach_the_odds() {
    let typed = TypedSource::parse("0.6,0.3,0.1", &mut Vec::new()).unwrap();
    let contest = Contest::new(&typed, fixed_code(3)).unwrap();
    let symbols = |seed| Contest { seed, ..contest.clone() }.rounds(12);
    assert_eq!(symbols(1), [0, 1, 1, 1, 0, 2, 0, 1, 1, 0, 0, 0]);
    assert_ne!(symbols(1), symbols(2));
    let score = contest.score(&contest.rounds(10_000));
    assert!(
        score.into_iter().zip([6000, 3000, 1000]).all(|(count, mean)| count.abs_diff(mean) < 200),
        "{score:?}"
    );
}

#[test]
fn try_it_takes_any_rival_that_comes_out_ahead() {
    let scenario = open("duel?source=0.45,0.3,0.25");
    let mut attempt = scenario.attempt(scenario.link()).unwrap();
    for answer in ["2", "2", "2", "0 1 0", "0 1/2"] {
        assert!(
            attempt.answer(&answer.split(' ').map(str::to_owned).collect::<Vec<_>>()).is_right(),
            "{answer}"
        );
    }
    let rivals = ["none", "0,1,01", "0,01,10", "00,01,10", "100,11,0", "0,01,011"];
    let verdicts = rivals.map(|rival| attempt.answer(&[rival.to_owned()]).is_right());
    assert_eq!(verdicts, [false, false, false, false, false, true]);
    assert_eq!(result(&scenario.link().clone().edited(&attempt.watch()).to_string())["rival_wins"], "9/20");
}

#[test]
fn inputs_at_the_limits_can_be_watched_and_tried() {
    let many = (1..=512).map(|weight| weight.to_string()).collect::<Vec<_>>().join(",");
    let long = format!("1,1&code=0,{}", "1".repeat(512));
    for input in ["1,1e-99&code=10,0", "1e-99,1,1", "z:1&code=0110", "1,1", &long, &many] {
        check_every_step(&format!("duel?source={input}"));
        check_try_it(&format!("duel?source={input}"));
    }
}

#[test]
fn each_problem_agrees_with_its_solution() {
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    check_answers(&LAB, "odds", |result, _| {
        ["shannon_wins", "draw", "rival_wins"].map(|key| text(&result[key])).into()
    });
    check_answers(&LAB, "bound", |result, problem| {
        let statement = problem.statement.to_string();
        let c = (2..=4).find(|c| statement.contains(&format!("at least {c} bits"))).unwrap();
        vec![text(&result["leads"][c - 1]), format!("1/{}", 1 << (c - 1))]
    });
    check_answers(&LAB, "beat", |result, _| {
        let rival: Vec<String> = result["code"].as_object().unwrap().values().map(text).collect();
        vec![if result["dyadic"] == true { "none".to_owned() } else { rival.join(", ") }]
    });
}
