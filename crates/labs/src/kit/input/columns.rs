//! An upright rectangle of cells: which column holds the symbols, and which the values.

use super::alphabet::{cite, is_one_grapheme};
use super::cells::{Cell, Grid, Reader, Row, Values};
use super::headings::{heads, heads_symbols, is_missing_value, is_total, may_head};
use super::list::refuse_commas;
use super::number::is_digits;
use super::{refuse, say};
use crate::kit::error::Result;

/// A column with something below its heading.
struct Column<'a> {
    index: usize,
    heading: &'a str,
    cells: Vec<&'a Cell>,
    /// Most of its cells are values, so the others are slips to point at.
    numeric: bool,
}

impl Column<'_> {
    /// Counts up from 0 or 1, perhaps stopping short of a total.
    fn is_index(&self) -> bool {
        let counts_from = |first: usize| {
            let run = self
                .cells
                .iter()
                .zip(first..)
                .take_while(|(cell, number)| cell.text.trim_end_matches('.') == number.to_string());
            run.count() + 1 >= self.cells.len()
        };
        self.numeric && !heads_symbols(self.heading) && (counts_from(0) || counts_from(1))
    }
}

impl Reader<'_> {
    pub(super) fn read_upright(&mut self, grid: &Grid) -> Result<Vec<Row>> {
        let (headers, body) = grid.split_at(self.header_rows(grid));
        let header = headers.iter().find(|row| self.is_header(row)).or(headers.last());
        for row in headers {
            self.skip(say::skipped_header, row);
        }
        let heading = |index: usize| header.map_or("", |row| row[index].text.trim()).to_owned();
        self.headings = (0..grid[0].len()).map(heading).collect();
        match self.picked.filter(|picked| picked.iter().all(|&index| index < grid[0].len())) {
            Some(picked) => self.taken = picked,
            None => self.take_columns(self.columns(header, body), header.is_some())?,
        }
        let [names, values] = self.taken;
        let row = |row: &Vec<Cell>| {
            // A total's label may stand in another column.
            let label = row.iter().find(|cell| row[names].is_blank() && is_total(&cell.text));
            Row::named(label.unwrap_or(&row[names]), &row[values])
        };
        Ok(body.iter().map(row).collect())
    }

    fn take_columns(&mut self, mut columns: Vec<Column>, has_header: bool) -> Result<()> {
        if let [first, second, _, ..] = &columns[..]
            && first.is_index()
            && (!second.numeric || has_header && !may_head(self.values, second.heading))
        {
            columns.remove(0);
            self.notices.push(say::skipped_row_numbers().to_owned());
        }
        let names = columns.remove(self.column_of_names(&columns));
        self.taken = [names.index, columns.first().map_or(0, |column| column.index)];
        self.check_split_numbers(&columns)?;
        let values = self.column_of_values(&columns, &names)?;
        self.taken[1] = values.index;
        if let Some(again) =
            columns.iter().find(|column| !names.heading.is_empty() && column.heading == names.heading)
        {
            return refuse(&again.cells[0].place, say::column_twice(cite(names.heading)));
        }
        if !has_header && names.numeric {
            self.check_numeric_names(&names)?;
        }
        if columns.len() > 1 {
            self.notices.push(match values.heading {
                "" => say::took_numbered_column(self.values, values.index + 1),
                heading => say::took_headed_column(self.values, cite(heading)),
            });
        }
        Ok(())
    }

    /// A first row such as "a, 0.5x" or "a, NaN" holds a slip, and is no header.
    fn header_rows(&self, grid: &Grid) -> usize {
        // With the values first, a word in the second column is a symbol.
        if self.fits(&grid[0][0]) && self.fits(&grid[1][0]) {
            return 0;
        }
        if self.is_headed_by_numbers(grid) {
            return 1;
        }
        // Where the values are spelt in letters, only a known heading tells a header from a row.
        if self.values == Values::Codewords
            && !grid.iter().any(|row| self.fits(&row[1]))
            && grid[0].len() == 2
        {
            return usize::from(self.is_header(&grid[0]));
        }
        let is_word = |cell: &Cell| {
            let like_number = cell.text.starts_with(|c: char| c.is_numeric() || "-.".contains(c));
            !like_number && !self.fits(cell) && !is_missing_value(&cell.text)
        };
        let is_heading = |cell: &Cell| {
            let is_long_word = cell.text.chars().nth(1).is_some() && !cell.text.ends_with(char::is_numeric);
            is_long_word || may_head(self.values, &cell.text)
        };
        let is_header = |row: &[Cell]| row[1..].iter().all(is_word) && row[1..].iter().any(is_heading);
        let is_units = |row: &[Cell]| {
            let unnamed = row[0].is_blank() || row[0].text.len() > 2 && row[0].text.starts_with(['(', '[']);
            unnamed && !row.iter().any(|cell| cell.text.contains(char::is_numeric))
        };
        let has_second =
            grid.len() > 2 && (is_units(&grid[1]) || is_header(&grid[1]) && !self.is_header(&grid[0]));
        if is_header(&grid[0]) { 1 + usize::from(has_second) } else { 0 }
    }

    /// "Symbol, 2023" is a header if it shows two of three signs.
    fn is_headed_by_numbers(&self, grid: &Grid) -> bool {
        let (corner, numbers) = (&grid[0][0], &grid[0][1..]);
        let is_year = |cell: &Cell| {
            cell.text.len() == 4 && (cell.text.starts_with("19") || cell.text.starts_with("20"))
        };
        let signs = [
            corner.text.is_empty() || heads_symbols(&corner.text) && !heads_symbols(&grid[1][0].text),
            numbers.iter().all(is_year) && !is_year(&grid[1][1]),
            corner.text == "Symbol"
                || corner.text.len() > 5 && grid[1..].iter().all(|row| is_one_grapheme(&row[0].text)),
        ];
        numbers.iter().all(|cell| is_digits(&cell.text)) && signs.iter().filter(|&&sign| sign).count() > 1
    }

    fn columns<'a>(&self, header: Option<&'a Vec<Cell>>, body: &'a [Vec<Cell>]) -> Vec<Column<'a>> {
        let column = |index: usize| {
            let cells: Vec<&Cell> = body.iter().map(|row| &row[index]).collect();
            let filled = cells.iter().filter(|cell| !cell.is_blank()).count();
            let numeric = 2 * cells.iter().filter(|cell| self.fits(cell)).count() > filled;
            let heading = header.map_or("", |row| row[index].text.trim());
            (filled > 0 || index == 0).then_some(Column { index, heading, cells, numeric })
        };
        (0..body[0].len()).filter_map(column).collect()
    }

    fn column_of_names(&self, columns: &[Column]) -> usize {
        let leaves_values =
            |index: usize| columns.iter().enumerate().any(|(other, column)| other != index && column.numeric);
        let headed = |&index: &usize| {
            let Column { heading, numeric, .. } = columns[index];
            heads_symbols(heading) && !(numeric && heads(self.values, heading))
        };
        let wordy = |&index: &usize| {
            let column = &columns[index];
            let all_words = !column.cells.iter().any(|cell| cell.text.starts_with(char::is_numeric));
            !column.numeric && (index == 0 || all_words && !may_head(self.values, column.heading))
        };
        let usable = || (0..columns.len()).filter(|&index| leaves_values(index));
        usable().find(headed).or_else(|| usable().take(2).find(wordy)).unwrap_or(0)
    }

    fn column_of_values<'c, 'a>(&self, columns: &'c [Column<'a>], names: &Column) -> Result<&'c Column<'a>> {
        let mut numeric: Vec<&Column> = columns.iter().filter(|column| column.numeric).collect();
        if numeric.len() > 1 && self.values == Values::Weights {
            numeric.retain(|column| !heads(Values::Codewords, column.heading));
        }
        let headed_by =
            |test: fn(Values, &str) -> bool| columns.iter().find(|column| test(self.values, column.heading));
        let headed = headed_by(heads).filter(|column| column.numeric).or_else(|| headed_by(may_head));
        match (headed, &numeric[..], columns) {
            (Some(column), ..) | (_, &[column], _) | (_, [], [column, ..]) => Ok(column),
            (_, [], []) => self.refuse_lone_name(names.cells[0]),
            (_, [_, second, ..], _) => {
                let cell = second.cells.iter().find(|cell| !cell.is_blank()).unwrap_or(&second.cells[0]);
                refuse(&cell.place, say::several_columns(self.values))
            }
        }
    }

    /// "a,0,5" with no heading over its last cell is likely a number that its comma has cut in two.
    fn check_split_numbers(&self, columns: &[Column]) -> Result<()> {
        let unheaded =
            columns.windows(2).filter(|pair| pair[1].heading.is_empty() && self.values == Values::Weights);
        let split =
            unheaded.flat_map(|pair| pair[0].cells.iter().zip(&pair[1].cells)).find(|(left, right)| {
                let joined = self.text.get(left.place.end..right.place.start) == Some(",");
                joined && is_digits(&left.text) && is_digits(right.text.trim_end_matches('%'))
            });
        split.map_or(Ok(()), |(left, right)| refuse_commas(self.text, &(left.place.start..right.place.end)))
    }

    /// A list of weights that runs over several lines must not turn half of them into symbols.
    fn check_numeric_names(&self, names: &Column) -> Result<()> {
        let Some(name) =
            names.cells.iter().find(|cell| self.fits(cell) && cell.text.contains(['.', ',', '/', '%']))
        else {
            return Ok(());
        };
        refuse(&name.place, say::symbol_or_value(self.values, cite(&name.text)))
    }
}
