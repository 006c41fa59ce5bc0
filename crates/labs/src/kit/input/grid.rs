//! Tables with rows and columns: spreadsheet cells, CSV, Markdown, LaTeX, and lists of tuples.
//!
//! Titles and notes are set aside, and what is left becomes an upright rectangle with no empty row or column.

use super::alphabet::is_one_grapheme;
use super::cells::{Cell, Grid, MOST_CELLS, Reader, Row, Values};
use super::headings::{heads, is_title, may_head};
use super::number::is_digits;
use super::say;
use crate::kit::error::Result;

/// Titles and headers are looked for in this many rows.
const TOP_ROWS: usize = 10;
/// A table with more cells than this is not a table of symbols.
const MOST_AREA: usize = 32 * MOST_CELLS;

fn filled(row: &[Cell]) -> usize {
    row.iter().filter(|cell| !cell.is_blank()).count()
}

impl Reader<'_> {
    pub(super) fn read_grid(&mut self, mut grid: Grid) -> Result<Vec<Row>> {
        grid.retain(|row| filled(row) > 0);
        self.drop_titles_and_notes(&mut grid);
        let mut grid = self.rectangle(grid)?;
        match (grid.len(), grid.first().map_or(0, Vec::len)) {
            (0, _) => return Ok(Vec::new()),
            (1, _) => return self.rows_of_list(&grid[0]),
            (_, 1) => return self.read_column(&grid.concat()),
            _ => {}
        }
        if self.is_sideways(&grid) {
            if grid[0].iter().all(|cell| self.fits(cell)) {
                self.notices.push(say::first_row_is_symbols().to_owned());
            }
            grid = (0..grid[0].len())
                .map(|column| grid.iter().map(|row| row[column].clone()).collect())
                .collect();
        }
        self.read_upright(&grid)
    }

    fn drop_titles_and_notes(&mut self, grid: &mut Grid) {
        if grid.iter().all(|row| filled(row) < 2) {
            return;
        }
        let is_prose = |row: &&Vec<Cell>| {
            let wordy = |cell: &Cell| !cell.is_blank() && !self.fits(cell) && !is_one_grapheme(&cell.text);
            filled(row) == 1 && row.iter().any(wordy)
        };
        let is_note =
            |row: &&Vec<Cell>| is_prose(row) && row.iter().any(|cell| cell.text.trim().contains(' '));
        // Whatever stands above the last header is a title, however many cells it has.
        let top = &grid[..TOP_ROWS.min(grid.len() - 1)];
        let is_data = |row: &&Vec<Cell>| filled(row) > 1 && row.iter().any(|cell| self.fits(cell));
        let header = top.iter().position(|row| filled(row) > 1 && self.is_header(row)).and_then(|first| {
            let run = top[first..].iter().take_while(|row| filled(row) > 1 && self.is_header(row)).count();
            (top[..first].iter().filter(is_data).count() < 2).then_some(first + run - 1)
        });
        let titles = header.unwrap_or_else(|| top.iter().take_while(is_prose).count());
        let notes = grid[titles..].iter().rev().take(TOP_ROWS).take_while(is_note).count();
        for row in grid.drain(..titles) {
            self.skip(say::skipped_title, &row);
        }
        for row in grid.split_off(grid.len() - notes) {
            self.skip(say::skipped_note, &row);
        }
    }

    /// A row without values, in which a word such as "Probability" heads a column.
    pub(super) fn is_header(&self, row: &[Cell]) -> bool {
        !row.iter().any(|cell| self.fits(cell)) && row.iter().any(|cell| heads(self.values, &cell.text))
    }

    /// Pads short rows and drops empty columns.
    fn rectangle(&self, grid: Grid) -> Result<Grid> {
        let mut used = vec![false; grid.iter().map(Vec::len).max().unwrap_or(0)];
        for (column, cell) in grid.iter().flat_map(|row| row.iter().enumerate()) {
            used[column] |= !cell.is_blank();
        }
        let columns: Vec<usize> = (0..used.len()).filter(|&column| used[column]).collect();
        if columns.len() > MOST_CELLS || columns.len() * grid.len() > MOST_AREA {
            return self.refuse_too_many(&(0..self.text.len()));
        }
        let padded = |row: &Vec<Cell>| {
            let end = row.last().map_or(0, |cell| cell.place.end);
            let cell = |&column: &usize| {
                row.get(column).cloned().unwrap_or(Cell { place: end..end, ..Cell::default() })
            };
            columns.iter().map(cell).collect()
        };
        Ok(grid.iter().map(padded).collect())
    }

    fn read_column(&mut self, cells: &[Cell]) -> Result<Vec<Row>> {
        let is_heading = |cell: &&Cell| !cell.text.contains(char::is_numeric) || is_title(&cell.text);
        let headings = cells.iter().take_while(is_heading).count();
        if headings > 2 || headings == cells.len() || cells[headings..].iter().any(|cell| is_heading(&cell)) {
            return self.rows_of_list(cells);
        }
        for heading in cells[..headings].chunks(1) {
            self.skip(say::skipped_heading, heading);
        }
        Ok(cells[headings..].iter().map(Row::bare).collect())
    }

    fn is_sideways(&self, grid: &Grid) -> bool {
        let (top, second) = (&grid[0], &grid[1]);
        let values = |row: &[Cell]| row.iter().filter(|cell| self.fits(cell)).count();
        let could_be_symbols = top[1..].iter().all(|cell| !self.fits(cell) || is_digits(&cell.text));
        let headed_down = |is_heading: fn(_, &str) -> bool| {
            grid[1..].iter().any(|row| is_heading(self.values, &row[0].text))
        };
        match (grid.len(), top.len()) {
            // Codewords in letters.
            (2, 3..) if self.values == Values::Codewords && values(second) == 0 => !self.is_header(top),
            (2, 5..) => could_be_symbols && 2 * values(&second[1..]) >= second.len(),
            _ if top[1..].iter().any(|cell| heads(self.values, &cell.text)) => false,
            (2, 2) => {
                could_be_symbols && values(second) == 2 && (values(top) == 0 || !is_digits(&second[0].text))
            }
            // "a,0,5" over "b,0,5" is upright, with its numbers cut in two.
            (2, 3) if values(top) == 2 && !self.fits(&top[0]) => could_be_symbols && headed_down(may_head),
            (2, _) => could_be_symbols && values(&second[1..]) > filled(&second[1..]) / 2,
            (_, width) => width > 2 && headed_down(heads),
        }
    }
}
