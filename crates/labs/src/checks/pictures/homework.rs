//! What is on show for input of the size and kind that students bring.

use super::check_every_step;
use crate::checks::{labs, open};
use crate::export::{csv, phase_ends, tables};
use crate::{Link, Span, Table};
use fewerbits_scene::Size;
use std::collections::BTreeSet;

const PERCENTAGES: &str = "A:8.2%, B:1.5%, C:2.8%, D:4.3%, E:12.7%, F:2.2%, G:2.0%, H:6.1%, I:7.0%, J:0.15%, K:0.77%, \
    L:4.0%, M:2.4%, N:6.7%, O:7.5%, P:1.9%, Q:0.095%, R:6.0%, S:6.3%, T:9.1%, U:2.8%, V:0.98%, W:2.4%, X:0.15%, \
    Y:2.0%, Z:0.074%";
const SENSORS: &str = "temperature_sensor_1:0.5, temperature_sensor_2:0.3, temperature_sensor_3:0.2";

/// A link for each piece of homework that each lab can take.
pub(crate) fn homework() -> Vec<String> {
    let mut links = Vec::new();
    for lab in labs() {
        let inputs = [
            ("source", PERCENTAGES),
            ("source", SENSORS),
            ("source", "0.49, 0.26, 0.12, 0.04, 0.04, 0.03, 0.02"),
            ("text", "BILL GATES"),
            ("code", "temperature_sensor_1:0, temperature_sensor_2:01, temperature_sensor_3:110"),
            ("lengths", "temperature_sensor_1:1, temperature_sensor_2:3, temperature_sensor_3:3"),
        ];
        let takes = |key: &str| lab.fields[0].key == key || key == "text" && lab.field(key).is_some();
        let inputs = inputs.into_iter().filter(|(key, _)| takes(key));
        links.extend(inputs.map(|(key, value)| Link::new(lab.key).with(key, value).to_string()));
        if lab.key == "arithmetic" {
            links.push("arithmetic?text=BILL+GATES&model=adaptive".to_owned());
        }
    }
    links
}

#[test]
fn no_label_touches_another() {
    homework().iter().for_each(|link| check_every_step(link));
}

/// The names in the first column of a table with a row for each symbol, phrase or block.
fn row_names(table: &Table) -> Vec<String> {
    let is_a_message = ["Interval", "Moves", "Bits sent"].iter().any(|title| table.title.starts_with(title));
    let named = table.rows.iter().filter(|row| matches!(row.cells[0].0[..], [Span::Symbol { .. }]));
    named.filter(|_| !is_a_message).map(|row| row.cells[0].to_string()).collect()
}

#[test]
fn different_rows_have_different_names() {
    for link in homework() {
        let scenario = open(&link);
        for table in phase_ends(&scenario)
            .into_iter()
            .flat_map(|step| scenario.frame(step, Size::LAPTOP).into_tables())
        {
            let names = row_names(&table);
            assert_eq!(names.iter().collect::<BTreeSet<_>>().len(), names.len(), "{link}: {names:?}");
        }
    }
}

#[test]
fn csv_has_whole_names_and_plain_numbers() {
    let mut faults = BTreeSet::new();
    for link in homework().into_iter().chain(labs().map(|lab| lab.key.to_owned())) {
        let scenario = open(&link);
        for table in phase_ends(&scenario).into_iter().flat_map(|step| tables(&scenario, step)) {
            let text = csv(&table);
            for record in
                ::csv::ReaderBuilder::new().has_headers(false).from_reader(text.as_bytes()).records()
            {
                for cell in &record.unwrap() {
                    let is_cut = cell.contains('…') && cell.contains(char::is_alphabetic);
                    let is_dressed = cell.contains('≈')
                        || cell.contains("×10")
                        || cell.starts_with("'+")
                        || cell.starts_with('−') && !cell.contains(" to ");
                    let is_grouped = cell.contains(',') && cell.replace(',', "").parse::<u64>().is_ok();
                    if is_cut || is_dressed || is_grouped {
                        faults.insert(format!("{}, {}: {cell}", scenario.lab().key, table.title));
                    }
                }
            }
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn equal_words_are_not_said_to_begin_one_another() {
    for lab in labs().filter(|lab| lab.field("code").is_some()) {
        let link = Link::new(lab.key).with("source", "3,2,1").with("code", "0,10,10");
        let said: String = match crate::Scenario::open(&link) {
            Ok(run) => {
                (0..run.steps()).map(|step| run.frame(step, Size::LAPTOP).caption.to_string()).collect()
            }
            Err(refusal) => refusal.message,
        };
        assert!(!said.contains("begins another"), "{}: {said}", lab.key);
    }
}
