//! Past a limit, every field of every lab gives a refusal that names it.

use super::labs;
use crate::kit::field::Field;
use crate::kit::input::Values;
use crate::{FieldKind, Link, Scenario};

/// Keys and values just past a limit, each with the figure that its refusal must give.
fn excesses(&Field { key, kind, values, .. }: &Field) -> Vec<(&'static str, String, String)> {
    let case = |value: String, figure: &str| (key, value, figure.to_owned());
    let many = || case(vec!["1"; 513].join(", "), "512");
    let weights = || {
        let coprime = format!("1/{}, 1/1{}", "9".repeat(60), "0".repeat(60));
        vec![
            many(),
            case(format!("1, {}", "7".repeat(101)), "100 digits"),
            case(coprime, "100 digits"),
            case(" ".repeat(4 << 20) + "1", "4 MiB"),
        ]
    };
    match (kind, key) {
        (FieldKind::Source, _) => {
            let letters = ('一'..).take(513).collect();
            let texts = [("a".repeat(1_000_001), "1,000,000"), (letters, "512")];
            texts
                .map(|(text, figure)| ("text", text, figure.to_owned()))
                .into_iter()
                .chain(weights())
                .collect()
        }
        (FieldKind::Table(_), _) => match values {
            Values::Weights => weights(),
            Values::Codewords => vec![many(), case(format!("a:1, b:{}", "0".repeat(513)), "512")],
            Values::Lengths => vec![many(), case("1, 513".to_owned(), "512")],
        },
        (FieldKind::Integer { most, .. }, _) => {
            vec![case((most + 1).to_string(), &crate::kit::count(most as usize).to_string())]
        }
        (FieldKind::Text, "message") => vec![case("a".repeat(2_001), "2,000")],
        _ => Vec::new(),
    }
}

#[test]
fn every_field_names_the_limit_that_it_is_past() {
    let mut faults = Vec::new();
    for lab in labs() {
        for (key, value, figure) in lab.fields.iter().flat_map(excesses) {
            let link = lab.with_input(lab.complete(&Link::new(lab.key)), key, &value);
            match Scenario::open(&link) {
                Err(error) if error.message.contains(&figure) => {}
                outcome => faults.push(format!("{} {key}={value:.20}: {:?}", lab.key, outcome.err())),
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
