//! Every coder shows the whole of its output and of its decoded text.

use crate::checks::{labs, open};
use crate::{Link, Scenario, Span};

const SENTENCE: &str = "the quick brown fox jumps over the lazy dog, and then it sleeps until the morning ";

fn output(scenario: &Scenario, step: usize, label: &str) -> Option<String> {
    let found =
        scenario.outputs(step).into_iter().find(|output| output.label.to_string().starts_with(label))?;
    Some(found.value.0.iter().map(Span::plain).collect())
}

#[test]
fn outputs_are_whole_and_can_be_pasted_back() {
    let long_names = "temperature_sensor_1 temperature_sensor_2 \"wet floor\" ".repeat(20);
    for lab in labs() {
        let example = open(lab.key);
        if let Some(encoded) = example.report()["result"]["encoded"].as_str() {
            assert_eq!(output(&example, usize::MAX, "Encoded").as_deref(), Some(encoded), "{}", lab.key);
        }
        assert_eq!(example.outputs(0), [], "{} starts with its answer", lab.key);
        if lab.field("message").is_none() {
            continue;
        }
        let named = ("source", "temperature_sensor_1:5, temperature_sensor_2:2, \"wet floor\":1");
        for ((key, source), message) in [(("text", SENTENCE), SENTENCE), (named, long_names.trim_end())] {
            let base = Link::new(lab.key).with(key, source);
            let scenario = open(&base.clone().with("message", message).to_string());
            let result = scenario.report()["result"].take();
            let [encoded, decoded] =
                ["Encoded", "Decoded"].map(|label| output(&scenario, usize::MAX, label).unwrap());
            assert_eq!([&result["encoded"], &result["decoded"]], [&encoded, &decoded], "{}", lab.key);
            assert_eq!(decoded, message, "{}", lab.key);
            let first = (0..scenario.steps()).find(|&step| !scenario.outputs(step).is_empty()).unwrap();
            assert!(first + 1 < scenario.steps(), "{} shows its output only at the last step", lab.key);
            assert_eq!(output(&scenario, first, "Encoded").as_ref(), Some(&encoded), "{}", lab.key);
            if lab.field("decode").is_some() {
                let length = scenario.implied("length").unwrap_or_default();
                let pasted = open(&base.with("decode", &encoded).with("length", &length).to_string());
                assert_eq!(output(&pasted, usize::MAX, "Decoded"), Some(decoded), "{}", lab.key);
            }
        }
    }
}

#[test]
fn a_given_code_has_a_decoded_text_only_if_the_digits_have_one_reading() {
    let decoded =
        |digits| output(&open(&format!("codes?code=0,01,10&decode={digits}")), usize::MAX, "Decoded");
    assert_eq!([decoded("0110"), decoded("010")], [Some("bc".to_owned()), None]);
}
