//! Everything that is on show at one step.

use crate::input::Alphabet;
use crate::rich::{Rich, Span};
use fewerbits_scene::Scene;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    pub scene: Scene,
    /// What happens and why, with this step's numbers. Two lines: about 190 characters.
    pub caption: Rich,
    /// The picture in words, for those who cannot see it.
    pub description: String,
    pub panels: Vec<Panel>,
    pub algorithm: Algorithm,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Algorithm {
    pub lines: &'static [&'static str],
    pub current: Option<usize>,
}

/// A card beside the picture, about 290 px wide.
#[derive(Clone, Debug, PartialEq)]
pub enum Panel {
    Table(Table),
    Figures {
        title: String,
        figures: Vec<Figure>,
    },
    /// Running text, such as a message's digits or a list of offers.
    Note {
        title: String,
        lines: Vec<Rich>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub label: Rich,
    pub value: Rich,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Table {
    pub title: String,
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub heading: String,
    pub align: Align,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Align {
    Left,
    Right,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    pub cells: Vec<Rich>,
    /// Amber, and scrolled into view.
    pub current: bool,
}

impl Frame {
    pub(crate) fn into_tables(self) -> Vec<Table> {
        let table = |panel| if let Panel::Table(table) = panel { Some(table) } else { None };
        self.panels.into_iter().filter_map(table).collect()
    }
}

impl Algorithm {
    pub(crate) fn at(lines: &'static [&'static str], current: usize) -> Self {
        Self { lines, current: Some(current) }
    }
}

impl Panel {
    pub(crate) fn figures(title: impl Into<String>, figures: Vec<Figure>) -> Self {
        Self::Figures { title: title.into(), figures }
    }

    pub(crate) fn note(title: impl Into<String>, lines: Vec<Rich>) -> Self {
        Self::Note { title: title.into(), lines }
    }

    pub fn title(&self) -> &str {
        match self {
            Self::Table(Table { title, .. }) | Self::Figures { title, .. } | Self::Note { title, .. } => {
                title
            }
        }
    }
}

pub(crate) fn figure(label: impl Into<Rich>, value: impl Into<Rich>) -> Figure {
    Figure { label: label.into(), value: value.into() }
}

impl Table {
    /// The first column is aligned left, and the rest right.
    pub(crate) fn new(
        title: impl Into<String>,
        headings: &[&str],
        rows: impl IntoIterator<Item = Row>,
    ) -> Self {
        let column = |(index, heading): (usize, &&str)| Column {
            heading: (*heading).to_owned(),
            align: if index == 0 { Align::Left } else { Align::Right },
        };
        Self {
            title: title.into(),
            columns: headings.iter().enumerate().map(column).collect(),
            rows: rows.into_iter().collect(),
        }
    }

    /// Puts whole names in place of the labels of symbols, in cells and as headings.
    pub(crate) fn restore_names(&mut self, alphabet: &Alphabet) {
        let restore = |label: &mut String, symbol: usize| {
            if symbol < alphabet.len() && *label == alphabet.label(symbol) {
                *label = alphabet.whole_label(symbol);
            }
        };
        for Column { heading, .. } in &mut self.columns {
            (0..alphabet.len()).for_each(|symbol| restore(heading, symbol));
        }
        for span in self.rows.iter_mut().flat_map(|row| &mut row.cells).flat_map(|cell| &mut cell.0) {
            if let Span::Symbol { symbol, label } = span {
                restore(label, *symbol);
            }
        }
    }
}

impl Row {
    pub(crate) fn new(cells: Vec<Rich>, current: bool) -> Self {
        Self { cells, current }
    }
}
