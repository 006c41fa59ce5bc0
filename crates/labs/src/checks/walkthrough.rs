//! The small lab in docs/adding-a-lab.md is the one in `comma/`, and it works.

use super::comma::LAB;
use super::problems::check_skill;
use super::{check_answers, check_every_step, check_try_it, open, result, trial_links};
use serde_json::json;

#[test]
fn the_guide_shows_every_line_and_there_are_few() {
    let guide = include_str!("../../../../docs/adding-a-lab.md");
    let files = [
        include_str!("comma/model.rs"),
        include_str!("comma/picture.rs"),
        include_str!("comma/problems.rs"),
        include_str!("comma/mod.rs"),
        include_str!("comma/en.ftl"),
    ];
    files.iter().for_each(|file| assert!(guide.contains(file), "the guide differs from:\n{file}"));
    assert!(files.concat().lines().count() < 250);
}

#[test]
fn it_gives_the_comma_code() {
    let found = result("comma?comma=1");
    assert_eq!(found["code"], json!({"a": "01", "b": "1", "c": "0001", "d": "001"}));
    assert_eq!(found["average_length"], "19/10");
    assert_eq!(open("comma").caption(1).to_string(), "a comes after 1 symbol, so its codeword is 10.");
}

#[test]
fn it_can_be_watched_tried_and_practised() {
    for link in trial_links(&LAB) {
        check_every_step(&link);
        check_try_it(&link);
    }
    check_skill(LAB.key, &LAB.skills[0]);
    check_answers(&LAB, "average", |result, _| vec![result["average_length"].as_str().unwrap().to_owned()]);
}
