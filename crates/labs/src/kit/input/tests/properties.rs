use super::*;
use crate::kit::Notation;
use crate::{Lab, Link, Scenario};
use fewerbits_coding::exact::ratio;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Pieces that mean something to one of the readers.
const PIECES: &[&str] = &[
    "a", "b", "p", "é", "0", "1", "25", "000", "0.5", "0,5", "1/2", "½", "²", "e", "^", "-", "%", "/", "*",
    ".", ",", ",", ";", ":", ":", "=", "->", " ", " ", "\t", "\n", "\n", "\r", "\"", "'", "“", "”", "\\",
    "\\\\", "\\u", "&", "|", "(", ")", "[", "]", "{", "}", "$", "，", "\u{a0}", "\u{301}", "\u{200d}",
    "Total", "Count", "Symbol", "sep=", "P(", "\\frac", "\\hline", "```", "...", "。", "# ", "`",
];

fn junk(most: usize) -> impl Strategy<Value = String> {
    let piece = prop_oneof![12 => prop::sample::select(PIECES).prop_map(str::to_owned), 1 => any::<char>().prop_map(String::from)];
    prop::collection::vec(piece, 1..=most).prop_map(|pieces| pieces.concat())
}

/// Rows of junk that look enough like a spreadsheet to reach the choice of columns.
fn junk_grid() -> impl Strategy<Value = String> {
    let cell = prop::sample::select(
        &["", " ", "a", "b", "p", "0", "1", "2", "0.5", "Total", "Count", "Symbol", "a note"][..],
    );
    let rows = prop::collection::vec(prop::collection::vec(cell, 1..5), 1..5);
    (rows, prop::sample::select(&["\t", ",", ";", " "][..]))
        .prop_map(|(rows, delimiter)| rows.iter().map(|row| row.join(delimiter) + "\n").collect())
}

fn symbols() -> impl Strategy<Value = Vec<String>> {
    prop::collection::btree_set(junk(3), 1..6).prop_map(Vec::from_iter).prop_shuffle()
}

/// Every reader ends, and what it points at is a piece of the text.
fn read_every_way(text: &str) {
    let notices = &mut Vec::new();
    let errors = [
        TypedSource::parse(text, notices).err(),
        parse_code(text, None, None, notices).err(),
        parse_code(text, Some(16), None, notices).err(),
        parse_lengths(text, notices).err(),
        parse_number(text).err(),
        parse_digits(text, 2, 9).err(),
        Alphabet::lettered(2).parse_message(text).err(),
        Alphabet::lettered(30).parse_message(text).err(),
    ];
    for error in errors.into_iter().flatten() {
        assert!(error.place.clone().and_then(|place| text.get(place)).is_some(), "{error:?}");
        assert!(error.message.len() < 2_000 && !error.message.contains(char::is_control), "{error:?}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_written_table_reads_back(names in symbols(), weight in prop::sample::select(&["1", "0.25", "1/3", "0,5", "5 %", "1 1/2"][..])) {
        let rows: Vec<_> = names.iter().map(|name| (name.clone(), weight.to_owned())).collect();
        let text = write_table(&rows);
        prop_assert!(!text.contains(char::is_control));
        prop_assert_eq!(read_table(&text)?, rows);
        let notices = &mut Vec::new();
        let weights = parse_weights(&text, notices)?;
        prop_assert_eq!(weights.alphabet.names(), names);
        prop_assert!(notices.is_empty(), "{notices:?}");
    }

    #[test]
    fn a_written_message_reads_back(names in symbols(), picks in prop::collection::vec(0..60usize, 0..8)) {
        let message: Vec<usize> = picks.iter().map(|pick| pick % names.len()).collect();
        let alphabet = Alphabet::new(names);
        prop_assert_eq!(alphabet.parse_message(&alphabet.write_message(&message))?, message);
    }

    #[test]
    fn a_text_is_a_message_in_its_own_symbols(text in junk(20)) {
        let typed = TypedSource::count(&text)?;
        prop_assert_eq!(typed.alphabet.write_message(&typed.alphabet.parse_message(&text)?), text);
    }

    #[test]
    fn a_number_shown_as_exact_is_exact(top in -9_999i64..9_999, bottom in 1i64..200, shift in -20..20, places in 0..12usize) {
        let value = ratio(top, bottom) * ratio(10, 1).pow(shift);
        for notation in [Notation::Count, Notation::Decimal { places }, Notation::Fraction, Notation::Percent] {
            let shown = notation.show(&value).to_string();
            prop_assert_eq!(parse_number(&shown)?.value == value, !shown.starts_with('≈'), "{}", shown);
        }
    }

    #[test]
    fn no_text_panics(text in junk(14), grid in junk_grid()) {
        read_every_way(&text);
        read_every_way(&grid);
    }

    #[test]
    fn no_text_panics_the_search_for_a_fix(text in prop_oneof![junk(10), junk_grid()], field in 0..4usize) {
        let (link, key) =
            [("fano", "source"), ("codes", "code"), ("kraft", "lengths"), ("tunstall?source=a:1,b:1,25:1", "message")][field];
        let link = Link::parse(link)?.with(key, &text);
        if let Err(error) = Scenario::open(&link) {
            for (label, edit) in Lab::of(&link)?.fixes(&link, &error) {
                prop_assert!(Scenario::open(&link.clone().edited(&edit)).is_ok(), "{}", label);
            }
        }
    }
}

#[test]
fn long_runs_of_one_piece_end() {
    for piece in ["(", "“a ", "\"\\", "1,", "a:", "a(", "\n,", "\u{301}", "...\n", "$a=", "\\("] {
        read_every_way(&piece.repeat(5_000));
    }
}
