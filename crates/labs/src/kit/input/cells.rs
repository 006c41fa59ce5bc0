//! What the readers of tables share: cells, rows, and the kind of value that a table holds.

use super::alphabet::cite;
use super::number::{is_number, narrow};
use super::quotes::unquote;
use super::tokens::{Kind, Token, is_space, span, tokenise};
use super::{Place, refuse, say};
use crate::kit::error::Result;
use crate::kit::limits::SYMBOLS;

/// Above this many rows, or cells in a row, there are too many symbols whatever else is among them.
pub(super) const MOST_CELLS: usize = 2 * SYMBOLS + 32;

#[derive(Clone, Debug, Default)]
pub(super) struct Cell {
    pub text: String,
    pub place: Place,
    pub quoted: bool,
}

impl Cell {
    pub(super) fn is_blank(&self) -> bool {
        self.text.is_empty() || !self.quoted && self.text.chars().all(is_space)
    }
}

/// The notice for something that was left out, from its text in quotes.
pub(super) type Skipped = fn(String) -> String;

pub(super) type Grid = Vec<Vec<Cell>>;

#[derive(Debug)]
pub(super) struct Row {
    pub name: Option<Cell>,
    pub value: Cell,
}

impl Row {
    pub(super) fn named(name: &Cell, value: &Cell) -> Self {
        Self { name: Some(name.clone()), value: value.clone() }
    }

    pub(super) fn name(&self) -> &str {
        self.name.as_ref().map_or("", |name| &name.text)
    }

    pub(super) fn bare(value: &Cell) -> Self {
        Self { name: None, value: value.clone() }
    }
}

/// What a table holds. Its value selects a message's variant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub(crate) enum Values {
    Weights = b'w',
    Codewords = b'c',
    Lengths = b'l',
}

impl Values {
    /// Whether this looks like a value rather than a name. It may still be refused.
    pub(super) fn fit(self, text: &str) -> bool {
        let mut digits = text.trim().chars().map(narrow);
        match self {
            Self::Codewords => {
                digits.next().is_some_and(|c| c.is_ascii_digit()) && digits.all(|c| c.is_ascii_hexdigit())
            }
            Self::Weights | Self::Lengths => is_number(text.trim()),
        }
    }
}

pub(super) struct Reader<'a> {
    pub text: &'a str,
    pub values: Values,
    pub notices: &'a mut Vec<String>,
    /// The columns of the symbols and of the values, if the user has picked them.
    pub picked: Option<[usize; 2]>,
    /// The columns that were taken, and the headings of all, if the table has columns.
    pub taken: [usize; 2],
    pub headings: Vec<String>,
    /// Totals and the like.
    pub left_out: Vec<Row>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str, values: Values, notices: &'a mut Vec<String>) -> Self {
        Self {
            text,
            values,
            notices,
            picked: None,
            taken: [0, 1],
            headings: Vec::new(),
            left_out: Vec::new(),
        }
    }

    pub(super) fn tokens(&self, within: Place) -> Vec<Token> {
        tokenise(self.text, within, self.values == Values::Weights)
    }

    pub(super) fn typed(&self, tokens: &[Token]) -> &str {
        &self.text[span(tokens)]
    }

    /// These tokens as one cell, without quotes or mark-up.
    pub(super) fn cell(&self, tokens: &[Token]) -> Cell {
        let typed = self.typed(tokens);
        let symbol = matches!(tokens, [Token { kind: Kind::Quoted, .. }]).then(|| unquote(typed)).flatten();
        let quoted = symbol.is_some();
        let text = symbol.map_or_else(|| without_markup(typed).replace('\u{a0}', " "), |(symbol, _)| symbol);
        Cell { text, place: span(tokens), quoted }
    }

    /// The cells that spaces divide. A number stays whole, as in `50 %` or `1 / 2`.
    pub(super) fn spaced_cells(&self, tokens: &[Token]) -> Vec<Cell> {
        const OPERATORS: [char; 6] = ['/', '×', '^', '*', '·', '⁄'];
        let joined = |left: &Token, right: &Token| {
            let (before, after) = (&self.text[left.place.clone()], &self.text[right.place.clone()]);
            left.place.end == right.place.start
                || before.ends_with(char::is_numeric) && (after.starts_with(OPERATORS) || after == "%")
                || before.ends_with(OPERATORS) && after.starts_with(char::is_numeric)
        };
        let mut cells = Vec::new();
        for run in tokens.chunk_by(joined).take(MOST_CELLS + 1) {
            if is_number(self.typed(run)) {
                cells.push(self.cell(run));
            } else {
                cells.extend(run.chunk_by(|a, b| a.place.end == b.place.start).map(|word| self.cell(word)));
            }
        }
        cells
    }

    pub(super) fn fits(&self, cell: &Cell) -> bool {
        self.values.fit(&cell.text)
    }

    /// Says that a title, a header or the like was left out.
    pub(super) fn skip(&mut self, notice: Skipped, cells: &[Cell]) {
        let filled: Vec<&str> =
            cells.iter().filter(|cell| !cell.is_blank()).map(|cell| cell.text.trim()).collect();
        self.notices.push(notice(cite(&filled.join(", "))));
    }

    pub(super) fn refuse_lone_name<T>(&self, name: &Cell) -> Result<T> {
        refuse(&name.place, say::lone_name(self.values, cite(&name.text)))
    }

    pub(super) fn refuse_lone_value<T>(&self, value: &Cell) -> Result<T> {
        refuse(&value.place, say::lone_value(self.values, cite(&value.text)))
    }

    pub(super) fn refuse_too_many<T>(&self, place: &Place) -> Result<T> {
        refuse(place, say::too_many_values(self.values, SYMBOLS))
    }
}

fn without_markup(mut text: &str) -> &str {
    let markup = [("**", "**"), ("$", "$"), ("\\textbf{", "}"), ("\\texttt{", "}"), ("\\text{", "}")];
    for (open, close) in markup {
        let inside = text.strip_prefix(open).and_then(|rest| rest.strip_suffix(close)).map(str::trim);
        text = inside.filter(|inside| !inside.is_empty()).unwrap_or(text);
    }
    text
}
