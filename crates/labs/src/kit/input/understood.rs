//! A typed table as it was understood, for the user to check and put right.

use super::alphabet::{Alphabet, letters};
use super::cells::{Reader, Row, Values};
use super::code::bare_words;
use super::names::STAND_INS;
use super::table::write_table;
use super::{Place, say};
use crate::kit::error::InputError;

/// Symbols with their values as typed. The values are not checked, so they can be mended.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Understood {
    pub rows: Vec<(String, String)>,
    /// Rows that were not taken for symbols, such as a total.
    pub left_out: Vec<(String, String)>,
    /// What to call each column, if the text has columns.
    pub headings: Vec<String>,
    /// The columns of the symbols and of the values.
    pub columns: [usize; 2],
    pub notices: Vec<String>,
    /// Why the text could not be cut into rows.
    pub fault: Option<InputError>,
    /// For each row, where its name and its value were typed.
    places: Vec<[Place; 2]>,
    pub(crate) named: bool,
}

impl Understood {
    /// Values without names take those of `symbols`, if there is one for each.
    pub(crate) fn new(
        text: &str,
        values: Values,
        picked: Option<[usize; 2]>,
        radix: Option<u32>,
        symbols: Option<&Alphabet>,
    ) -> Self {
        let mut notices = Vec::new();
        super::include_grid_reader();
        let mut reader = Reader { picked, ..Reader::new(text, values, &mut notices) };
        let read = match (values == Values::Codewords).then(|| bare_words(text, radix, symbols)).flatten() {
            Some(table) => Ok(table.values.iter().map(Row::bare).collect()),
            None => reader.rows(),
        };
        let (rows, fault) = read.map_or_else(|error| (Vec::new(), Some(error)), |rows| (rows, None));
        let symbols = symbols.filter(|symbols| symbols.len() == rows.len());
        let typed = |(index, row): (usize, &Row)| {
            let name = match (&row.name, symbols) {
                (Some(name), _) => name.text.clone(),
                (None, Some(symbols)) => symbols.name(index).to_owned(),
                (None, None) => letters(index),
            };
            (name, row.value.text.clone())
        };
        let heading = |(index, heading): (usize, &String)| {
            if heading.is_empty() { say::column(index + 1) } else { heading.clone() }
        };
        let places =
            |row: &Row| [row.name.as_ref().unwrap_or(&row.value).place.clone(), row.value.place.clone()];
        Self {
            rows: rows.iter().enumerate().map(typed).collect(),
            left_out: reader.left_out.iter().enumerate().map(typed).collect(),
            headings: reader.headings.iter().enumerate().map(heading).collect(),
            columns: reader.taken,
            places: rows.iter().map(places).collect(),
            named: rows.iter().any(|row| row.name.is_some()),
            notices,
            fault,
        }
    }

    /// The row that a refusal of this same text points at, and 0 for its symbol or 1 for its value.
    pub fn cell_at(&self, error: &InputError) -> Option<(usize, usize)> {
        let fault = error.place.as_ref()?;
        let holds = |place: &Place| place.start <= fault.start && fault.end <= place.end;
        let row = self.places.iter().position(|places| places.iter().any(holds))?;
        Some((row, usize::from(holds(&self.places[row][1]) || self.rows.get(row)?.1.is_empty())))
    }

    /// A symbol that cannot be seen, as it is drawn. It reads back as that symbol.
    pub fn drawn(symbol: &str) -> &str {
        let symbol = if symbol == "\r\n" { "\n" } else { symbol };
        STAND_INS.iter().find(|(real, _)| *real == symbol).map_or(symbol, |(_, drawn)| drawn)
    }

    /// The first rows on one line: `a:0.5, b:0.25, …`.
    pub fn summary(&self, most: usize) -> String {
        let row = |(symbol, value): &(String, String)| {
            if self.named { format!("{}:{value}", super::visible(symbol)) } else { value.clone() }
        };
        let more = (self.rows.len() > most).then(|| "…".to_owned());
        self.rows.iter().take(most).map(row).chain(more).collect::<Vec<_>>().join(", ")
    }

    /// The text of just these rows, with names only if they were typed with names.
    pub(crate) fn written(&self) -> String {
        if self.named {
            return write_table(&self.rows);
        }
        let values: Vec<&str> = self.rows.iter().map(|(_, value)| value.as_str()).collect();
        values.join(if values.iter().any(|value| value.contains(',')) { "; " } else { ", " })
    }
}
