//! What the tests of the three labs share.

use crate::checks::{check_every_step, check_try_it, open, result};
use crate::kit::study::Verdict;
use fewerbits_scene::Size;

/// Audits a lab on the most symbols, and on the longest numbers, that a link may hold.
pub(crate) fn check_limits(start_of_link: &str) {
    let many: Vec<String> = (1..=512).map(|weight| (weight % 97 + 1).to_string()).collect();
    check_every_step(&format!("{start_of_link}source={}", many.join(";")));
    let lopsided = format!("{start_of_link}source=a:1,b:{},c:3,d:{}", "9".repeat(99), "7".repeat(50));
    check_every_step(&lopsided);
    check_try_it(&lopsided);
    check_lanes_are_in_reach(&format!(
        "{start_of_link}source={}",
        (0..12).map(|k| 16u128.pow(k).to_string()).collect::<Vec<_>>().join(";")
    ));
}

/// At each step before the code is compared, the reader can pan from the first lane to the longest codeword's.
fn check_lanes_are_in_reach(link: &str) {
    let (scenario, lengths) = (open(link), result(link)["lengths"].take());
    let longest = lengths.as_object().unwrap().values().filter_map(|length| length.as_u64()).max().unwrap();
    let building = scenario.phases().iter().take_while(|phase| phase.name != "Bound");
    let steps: usize = building.map(|phase| phase.steps).sum();
    for (step, stage) in
        (0..steps).flat_map(|step| [Size::LAPTOP, Size::PHONE, Size::LEAST].map(|stage| (step, stage)))
    {
        let lanes = &scenario.frame(step, stage).scene.panes[0];
        let named = lanes.items.iter().filter(|item| item.key.starts_with("length "));
        let in_reach = named.filter(|name| lanes.extent.contains(name.bounds())).count();
        assert_eq!((in_reach as u64, lanes.overflows()), (longest, true), "{link}&step={step}");
    }
}

/// Plays answers in Try it, and gives what is said to the last: "Right: …" or "Wrong: …".
pub(crate) fn reply(link: &str, answers: &[&str]) -> String {
    let scenario = open(link);
    let mut attempt = scenario.attempt(scenario.link()).unwrap();
    let verdicts: Vec<Verdict> = answers.iter().map(|&answer| attempt.answer(&[answer.to_owned()])).collect();
    match verdicts.last().unwrap() {
        Verdict::Right(reason) => format!("Right: {reason}"),
        Verdict::Wrong { reason, .. } => format!("Wrong: {reason}"),
        Verdict::Unreadable(reason) => reason.clone(),
    }
}

/// Each value of an object in a lab's result, as it would be typed.
pub(crate) fn typed_values(object: &serde_json::Value) -> Vec<String> {
    object.as_object().unwrap().values().map(|value| value.to_string().replace('"', "")).collect()
}
