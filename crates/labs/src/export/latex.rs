//! Tables and rich text as LaTeX.

use super::plain::lines;
use crate::kit::frame::{Align, Column, Table};
use crate::kit::text::rich::{Rich, Span};
use fewerbits_scene::Paint;
use fewerbits_scene::tikz::{colour, dual_document, escape};

/// In characters, with two between columns. The widest columns of a wider table wrap their lines.
const WIDEST_TABLE: usize = 88;
const NARROWEST_WRAP: usize = 12;
/// The width of a typewriter character, rounded up.
const CHARACTER_EMS: f64 = 0.53;
/// A longer table, or one that wraps, may be broken across pages.
const UNBROKEN_ROWS: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Ink {
    Black,
    /// Symbols have their colours in the pictures, whose definitions must come first.
    Coloured,
}

pub(super) fn rich(text: &Rich, ink: Ink) -> String {
    let tinted = |symbol: Option<usize>, latex: String| match symbol.filter(|_| ink == Ink::Coloured) {
        Some(symbol) => format!("\\textcolor{{{}}}{{{latex}}}", colour(Paint::Symbol(symbol))),
        None => latex,
    };
    let span = |span: &Span| {
        let latex = escape(span.plain());
        match span {
            Span::Text(_) | Span::Action { .. } => latex,
            Span::Strong(_) => format!("\\textbf{{{latex}}}"),
            Span::Digits { symbol, .. } => tinted(*symbol, format!("\\texttt{{{latex}}}")),
            Span::Symbol { symbol, .. } => tinted(Some(*symbol), format!("\\textbf{{{latex}}}")),
        }
    };
    let mut latex = String::new();
    let mut follows_mark = false;
    for part in &text.0 {
        // A message is a long row of symbols or codewords with no spaces between them.
        let is_mark = matches!(part, Span::Digits { .. } | Span::Symbol { .. });
        if is_mark && follows_mark {
            latex += "\\allowbreak%\n";
        }
        follows_mark = is_mark;
        latex += &span(part);
    }
    latex.trim_end().to_owned()
}

/// In characters as printed, where a code point stands for each one that TeX lacks.
fn printed_length(cell: &Rich) -> usize {
    let text = cell.to_string();
    text.chars().count() + escape(&text).matches("[U+").count() * ("[U+1F600]".len() - 1)
}

/// The most characters in each column.
pub(super) fn column_widths(table: &Table) -> Vec<usize> {
    let width = |(index, column): (usize, &Column)| {
        let cells = table.rows.iter().filter_map(|row| row.cells.get(index));
        cells.map(printed_length).fold(column.heading.chars().count(), usize::max)
    };
    table.columns.iter().enumerate().map(width).collect()
}

/// A table's parts, for a `tabular` or a `longtable` to put together.
pub(super) struct Tabular {
    pub columns: String,
    pub head: String,
    pub rows: Vec<String>,
}

impl Tabular {
    pub(super) fn of(table: &Table, ink: Ink) -> Self {
        let widths = column_widths(table);
        let fits =
            |&most: &usize| widths.iter().map(|&width| width.min(most) + 2).sum::<usize>() <= WIDEST_TABLE;
        let most = (NARROWEST_WRAP..WIDEST_TABLE).rev().find(fits).unwrap_or(NARROWEST_WRAP);
        let column = |(column, &width): (&Column, &usize)| match column.align {
            _ if width > most => {
                format!(">{{\\raggedright\\arraybackslash}}p{{{:.1}em}}", most as f64 * CHARACTER_EMS)
            }
            Align::Left => "l".to_owned(),
            Align::Right => "r".to_owned(),
        };
        let mut rows =
            lines(table, &|cell| rich(cell, ink)).into_iter().map(|cells| cells.join(" & ") + " \\\\\n");
        Self {
            columns: table.columns.iter().zip(&widths).map(column).collect(),
            head: format!("\\toprule\n{}\\midrule\n", rows.next().unwrap_or_default()),
            rows: rows.collect(),
        }
    }

    /// A `tabular` of some of the rows.
    pub(super) fn with_rows(&self, rows: &[String]) -> String {
        format!(
            "\\begin{{tabular}}[t]{{{}}}\n{}{}\\bottomrule\n\\end{{tabular}}",
            self.columns,
            self.head,
            rows.concat()
        )
    }
}

/// A hidden row of each column's longest cell, which lines a `longtable` up on the first run of pdflatex.
fn widest_row(table: &Table) -> String {
    let widest = |column: usize| {
        let cells = table.rows.iter().filter_map(|row| row.cells.get(column));
        cells.max_by_key(|cell| printed_length(cell)).map(|cell| rich(cell, Ink::Black)).unwrap_or_default()
    };
    (0..table.columns.len()).map(widest).collect::<Vec<_>>().join(" & ") + "\\kill\n"
}

/// A file that compiles alone or can be `\input`.
pub fn latex(tables: &[Table]) -> String {
    let table = |table: &Table| {
        let (title, tabular) = (escape(&table.title), Tabular::of(table, Ink::Black));
        let Tabular { columns, head, rows } = &tabular;
        if rows.len() <= UNBROKEN_ROWS && !columns.contains("p{") {
            return format!(
                "\\begin{{center}}\n{title}\\par\\nopagebreak\n{}\n\\end{{center}}\n",
                tabular.with_rows(rows)
            );
        }
        format!(
            "\\begin{{longtable}}{{{columns}}}\n{}\\caption*{{{title}}}\\\\\n{head}\\endhead\n{}\\bottomrule\n\\end{{longtable}}\n",
            widest_row(table),
            rows.concat()
        )
    };
    dual_document(
        "amssymb,array,booktabs,longtable",
        "margin=2cm",
        &tables.iter().map(table).collect::<String>(),
    )
}
