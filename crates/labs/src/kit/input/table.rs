//! A table of symbols and values, whatever its shape, as rows of text; and the one way that we write it.

use super::alphabet::{Alphabet, cite, is_invisible};
use super::cells::{Cell, Reader, Row, Values};
use super::headings::{heads_counts, is_total};
use super::names::strip_function;
use super::number::{DecimalMark, decimal_mark};
use super::quotes::{is_quote, quote};
use super::tokens::is_punctuation;
use super::understood::Understood;
use super::{refuse, say};
use crate::kit::error::Result;
use crate::kit::limits::{NAME_CHARACTERS, SYMBOLS};

/// Far more than the most symbols need, with any padding that a spreadsheet adds.
const LONGEST_TEXT: usize = 4 << 20;

/// Between one symbol and the limit, all different, each with a value that is not blank.
pub(super) struct Table {
    pub alphabet: Alphabet,
    pub values: Vec<Cell>,
    pub named: bool,
    pub mark: Option<DecimalMark>,
}

/// Symbols and values on one line, such as `a:0.25, " ":7`. It reads back as exactly these symbols.
pub fn write_table(rows: &[(String, String)]) -> String {
    let awkward = |c: char| is_punctuation(c) || is_invisible(c) || is_quote(c) || "\\$*~<>".contains(c);
    let row = |(symbol, value): &(String, String)| {
        let value = value.trim();
        let plain_symbol = !symbol.is_empty() && !symbol.contains(awkward) && !is_total(symbol);
        let symbol = if plain_symbol { symbol.clone() } else { quote(symbol) };
        let value = if value.contains(awkward) { quote(value) } else { value.to_owned() };
        format!("{symbol}:{value}")
    };
    rows.iter().map(row).collect::<Vec<_>>().join(", ")
}

/// Each symbol of a source with its weight as typed. The weights are not checked, so they can be mended.
pub fn read_table(text: &str) -> Result<Vec<(String, String)>> {
    let table = Understood::new(text, Values::Weights, None, None, None);
    table.fault.map_or(Ok(table.rows), Err)
}

pub(super) fn parse_table(text: &str, values: Values, notices: &mut Vec<String>) -> Result<Table> {
    let mut reader = Reader::new(text, values, notices);
    let rows = reader.rows()?;
    if rows.is_empty() {
        return refuse(&(0..text.len()), say::no_values(values));
    }
    let mut names: Vec<String> = Vec::new();
    for Row { name, value } in &rows {
        let Some(name) = name else { continue };
        if name.text.is_empty() {
            return reader.refuse_lone_value(value);
        }
        if value.is_blank() {
            return reader.refuse_lone_name(name);
        }
        if name.text.chars().count() > NAME_CHARACTERS {
            return refuse(&name.place, say::name_too_long(NAME_CHARACTERS));
        }
        if names.contains(&name.text) {
            return refuse(&name.place, say::given_twice(values, cite(&name.text)));
        }
        names.push(name.text.clone());
    }
    let named = !names.is_empty();
    let alphabet = if named { Alphabet::new(names) } else { Alphabet::lettered(rows.len()) };
    let mark = reader.shared_mark(&rows);
    Ok(Table { alphabet, values: rows.into_iter().map(|row| row.value).collect(), named, mark })
}

impl Reader<'_> {
    /// The decimal mark of the values, if those that show one agree. Counts have none, so in them a comma or a
    /// point marks thousands.
    pub(super) fn shared_mark(&self, rows: &[Row]) -> Option<DecimalMark> {
        let mut marks = rows.iter().filter_map(|row| decimal_mark(&row.value.text));
        let Some(first) = marks.next() else {
            let has_point = rows.iter().any(|row| row.value.text.contains('.'));
            let are_counts = self.headings.get(self.taken[1]).is_some_and(|heading| heads_counts(heading));
            return are_counts.then_some(if has_point { DecimalMark::Comma } else { DecimalMark::Point });
        };
        marks.all(|mark| mark == first).then_some(first)
    }

    pub(super) fn rows(&mut self) -> Result<Vec<Row>> {
        if self.text.len() > LONGEST_TEXT {
            return refuse(&(0..self.text.len()), say::table_too_long(LONGEST_TEXT >> 20));
        }
        let mut rows = self.read_any_shape()?;
        self.put_names_first(&mut rows);
        self.drop_figures(&mut rows);
        self.drop_total(&mut rows);
        if let Some(extra) = rows.get(SYMBOLS) {
            return self.refuse_too_many(&extra.value.place);
        }
        strip_function(&mut rows);
        self.read_stand_ins(&mut rows);
        Ok(rows)
    }
}
