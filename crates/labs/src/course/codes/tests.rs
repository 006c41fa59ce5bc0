use crate::checks::{check_answers, check_every_step, check_try_it, open, refusal, result, travellers};
use fewerbits_scene::Size;
use serde_json::json;

#[test]
fn awkward_codes_are_drawn_and_can_be_tried() {
    let long = "0".repeat(40);
    for query in [
        "code=z:0",
        "code=a:0,b:0,c:0,d:0,e:00&decode=00000",
        "code=a:0,b:1F,c:1,d:F2",
        "code=a:00,b:11&decode=00100",
        "code=a:00,b:11&decode=001",
        "code=Wolfgang Amadeus Mozart:0,\"<b>\":01,👩‍🏫:011,\" \":110",
        &format!(
            "code=Wolfgang Amadeus Mozart:{long},Johann Sebastian Bach:{long}1,Ludwig van Beethoven:1{long}&decode=00"
        ),
        &format!("code=a:0,b:{long}{long}1&decode=01"),
        &format!("code=a:0,b:{long}&decode=0"),
        "text=abracadabra&radix=3",
    ] {
        check_every_step(&format!("codes?{query}"));
        check_try_it(&format!("codes?{query}"));
    }
}

#[test]
fn inputs_at_the_limits_are_drawn() {
    let words: Vec<String> = (0..512).map(|number| format!("w{number}:{number:b}")).collect();
    let scenario = open(&format!("codes?code={}", words.join(",")));
    for step in [0, 3, scenario.steps() - 1] {
        assert_eq!(fewerbits_scene::audit(&scenario.frame(step, Size::LAPTOP).scene), [""; 0]);
    }
    let link = format!("codes?code=a:0,b:00&decode={}", "0".repeat(2000));
    check_every_step(&link);
    assert_eq!(result(&link)["parses"].as_array().unwrap().len(), 20);
}

#[test]
fn an_ambiguous_code_reports_a_shortest_witness() {
    assert_eq!(result("codes")["witness"], json!({ "digits": "01110", "readings": ["ada", "bc"] }));
}

#[test]
fn a_source_is_matched_by_name_or_by_position() {
    assert_eq!(result("codes?code=x:0,y:10,z:11&source=z:1,y:0,x:3")["average_length"], "5/4");
    assert_eq!(result("codes?code=x:0,y:10&source=3,1")["average_length"], "5/4");
    assert_eq!(result("codes?code=0,10&source=x:3,y:1")["code"], json!({ "x": "0", "y": "10" }));
    assert!(refusal("codes?code=x:0,y:10&source=x:3,w:1").contains("nothing for “w”"));
    let scenario = open("codes?code=0,10&source=p = 0.75, 0.25");
    assert_eq!(scenario.notices(scenario.link()), ["Skipped the label “p”."]);
}

#[test]
fn try_it_takes_suffixes_in_any_order_and_any_witness() {
    let scenario = open("codes?code=a:0,b:01,c:110,d:111");
    let mut attempt = scenario.attempt(scenario.link()).unwrap();
    let answers = ["0", "1", "11", "none", "1", "1", "11", "0", "0111", "001110"];
    let verdicts = answers.map(|answer| attempt.answer(&[answer.to_owned()]).is_right());
    assert_eq!(verdicts, [true, true, false, false, true, false, true, true, false, true]);
    assert!(attempt.question().is_none());
}

#[test]
fn each_problem_agrees_with_its_solution() {
    let text = |value: &serde_json::Value| vec![value.as_str().unwrap().to_owned()];
    check_answers(&super::LAB, "classify", |result, _| {
        let classes = ["singular", "nonsingular", "uniquely-decodable", "prefix-free"];
        vec![classes.iter().position(|class| result["class"] == *class).unwrap().to_string()]
    });
    check_answers(&super::LAB, "witness", |result, _| text(&result["witness"]["digits"]));
    check_answers(&super::LAB, "decode", |result, _| text(&result["parses"][0]));
}

#[test]
fn a_dangling_suffix_flies_to_its_round() {
    assert_eq!(travellers("codes?code=a:0,b:01,c:110,d:111", 4), ["1", "0"]);
}

#[test]
fn a_reading_keeps_its_blocks_when_another_branches_off_above_it() {
    let scenario = open("codes?code=a:0,b:01,c:110,d:111&decode=01110");
    let [before, after] = [17, 18].map(|step| scenario.frame(step, Size::LAPTOP).scene);
    let b = before.items().find(|item| item.key.starts_with("reading") && item.symbol == Some(1)).unwrap();
    let moved = after.items().find(|item| item.key == b.key).unwrap();
    assert!(moved.symbol == Some(1) && moved.bounds().y > b.bounds().y);
}
