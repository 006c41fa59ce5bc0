//! Seeded fuzzing: no link, file or answer may panic.
//!
//! `FUZZ_ROUNDS=50` runs fifty times as many cases, and with `--nocapture` names each before it runs.

mod awkward;
mod harness;

use super::labs;
use crate::kit::study::Dice;
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `cases` inputs a round, and fails with all those that panicked.
fn fuzz<T: Debug>(purpose: &str, cases: u64, make: impl Fn(&mut Dice) -> T, run: impl Fn(&T)) {
    let rounds = std::env::var("FUZZ_ROUNDS").ok().map(|typed| typed.parse::<u64>().expect("FUZZ_ROUNDS"));
    let inputs = (0..cases * rounds.unwrap_or(1)).map(|seed| make(&mut Dice::new(seed, purpose)));
    let panics = |input: &T| {
        if rounds.is_some() {
            println!("{input:?}");
        }
        catch_unwind(AssertUnwindSafe(|| run(input))).is_err()
    };
    let failed: Vec<T> = inputs.filter(panics).collect();
    assert!(failed.is_empty(), "{purpose}: {failed:#?}");
}

/// One of `samples`, spoilt up to three times.
fn spoilt_sample(samples: &[&str], dice: &mut Dice) -> String {
    let sample = dice.pick(samples).to_owned();
    (0..dice.between(1..=3)).fold(sample, |text, _| awkward::spoilt(&text, dice))
}

#[test]
fn any_link_is_shown_or_refused() {
    for lab in labs() {
        let keys: Vec<_> = lab.fields.iter().map(|field| (field.key, field.kind)).collect();
        // Opening a lab of real data measures a whole sample.
        let cases = if lab.skills.is_empty() { 3 } else { 12 };
        let make = |dice: &mut Dice| (awkward::link(lab, &keys, dice), awkward::junk(dice));
        fuzz(lab.key, cases, make, |(link, junk)| harness::link(link, junk));
    }
}

#[test]
fn any_table_is_read_or_refused() {
    let tables = [
        "a:0.5, b:1/4, \"c d\":25%",
        "sep=;\r\nLetters\r\nsymbol;weight\r\né;0,25\r\n\"\"\"\";0,75\r\ntotal;1\r\n",
        "a\tb\tc\n1 1/2\t2^-2\t3×10^-2",
        "| x | p |\n|---|---|\n| a | $\\frac{1}{4}$ |\n| b | ¾ |",
        "Counter({'a': 2, '\\u{e9}': Fraction(1, 4)})",
        "a → 0, b → 10, c → 11",
        "[1, 01, 001]",
    ];
    let run = |text: &String| {
        harness::source(text.as_bytes());
        harness::source(
            &text.encode_utf16().flat_map(u16::to_le_bytes).skip(text.len() % 2).collect::<Vec<_>>(),
        );
        harness::code(text);
    };
    fuzz("tables", 200, |dice| spoilt_sample(&tables, dice), run);
}

#[test]
fn any_answer_gets_a_verdict() {
    let make = |dice: &mut Dice| (dice.below(1 << 16) as u16, awkward::junk(dice));
    fuzz("answers", 100, make, |(choice, junk)| harness::answer(*choice, junk));
}

#[test]
fn any_deck_or_progress_is_read_whole_or_refused() {
    let decks = [
        include_str!("../../../tests/fixtures/deck-v1.json"),
        include_str!("../../../tests/fixtures/deck-v1.link"),
    ];
    fuzz("decks", 200, |dice| spoilt_sample(&decks, dice), |text| harness::deck(text));
    let records = [include_str!("../../../tests/fixtures/progress-v1.json")];
    fuzz("progress", 200, |dice| spoilt_sample(&records, dice), |text| harness::progress(text));
}
