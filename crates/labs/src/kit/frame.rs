//! Everything that is on show at one step.

use crate::kit::input::Alphabet;
use crate::kit::text::rich::{Rich, Span};
use fewerbits_scene::{Scene, Size};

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

/// No lab is asked to draw on less than a small phone's stage.
pub(crate) fn usable(stage: Size) -> Size {
    Size { width: stage.width.max(Size::LEAST.width), height: stage.height.max(Size::LEAST.height) }
}

impl Frame {
    pub(crate) fn new(
        scene: Scene,
        caption: Rich,
        description: impl Into<String>,
        panels: Vec<Panel>,
    ) -> Self {
        Self { scene, caption, description: description.into(), panels, algorithm: Algorithm::default() }
    }

    /// With the lines of the algorithm, and the one that is being carried out, if any.
    pub(crate) fn at_line(self, lines: &'static [&'static str], current: impl Into<Option<usize>>) -> Self {
        Self { algorithm: Algorithm { lines, current: current.into() }, ..self }
    }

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

fn columns(headings: Vec<Rich>) -> Vec<Column> {
    let align = |index| if index == 0 { Align::Left } else { Align::Right };
    (0..)
        .zip(headings)
        .map(|(index, heading)| Column { heading: heading.into(), align: align(index) })
        .collect()
}

impl Table {
    /// The first column is aligned left, and the rest right.
    pub(crate) fn new(
        title: impl Into<String>,
        headings: Vec<Rich>,
        rows: impl IntoIterator<Item = Row>,
    ) -> Self {
        Self { title: title.into(), columns: columns(headings), rows: rows.into_iter().collect() }
    }

    /// For a message that has the title and then the headings.
    pub(crate) fn titled(text: impl Into<Vec<Rich>>, rows: impl IntoIterator<Item = Row>) -> Self {
        let mut headings = text.into();
        Self::new(headings.remove(0), headings, rows)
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
