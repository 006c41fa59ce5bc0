//! Lines of text cut into cells: by tabs, bars, ampersands, semicolons, commas or spaces.

use super::alphabet::{cite, is_one_grapheme};
use super::cells::{Cell, Grid, MOST_CELLS, Reader, Row, Values};
use super::headings::{is_title, may_head};
use super::number::is_digits;
use super::tokens::{Kind, Token, count, lines, span, tokenise, trim};
use super::{Place, refuse, say};
use crate::kit::error::Result;
use fewerbits_coding::sorting::Sorting;

/// In the order of trust: a comma is often part of a cell, and a tab hardly ever.
const DELIMITERS: [Kind; 5] = [Kind::Tab, Kind::Bar, Kind::Ampersand, Kind::Semicolon, Kind::Comma];

impl Reader<'_> {
    pub(super) fn read_lines(&mut self, tokens: &[Token], declared: Option<Kind>) -> Result<Vec<Row>> {
        let filled: Vec<&[Token]> = lines(tokens).filter(|line| !self.is_decoration(line)).collect();
        if let Some(line) = filled.get(MOST_CELLS) {
            return self.refuse_too_many(&span(line));
        }
        let delimiter = if declared.is_some() { declared } else { self.delimiter(&filled)? };
        let cells = |line: &&[Token]| match delimiter {
            Some(Kind::Comma) => self.delimited(&tokenise(self.text, span(line), false), Kind::Comma),
            Some(kind) => self.delimited(line, kind),
            None => self.columns_of_spaces(line),
        };
        let mut grid: Grid = filled.iter().map(cells).collect();
        if delimiter.is_none() {
            self.line_up_headers(&mut grid, &filled);
        }
        let only_counts = grid.iter().flatten().all(|cell| is_digits(&cell.text) && !cell.quoted);
        let is_loose = declared.is_none() && matches!(delimiter, None | Some(Kind::Comma));
        let rows = self.read_grid(grid)?;
        if only_counts
            && is_loose
            && self.picked.is_none()
            && rows.first().is_some_and(|row| row.name.is_some())
        {
            self.check_numbered_lines(&rows, filled.len(), span(filled[0]))?;
        }
        Ok(rows)
    }

    /// Lines of whole numbers hold symbols and their values, or one list that runs on. They are read as symbols
    /// and values, unless a list of codewords or lengths is the likelier.
    fn check_numbered_lines(&mut self, rows: &[Row], lines: usize, first_line: Place) -> Result<()> {
        let number = |row: &Row| row.name().parse::<u32>().ok();
        let is_numbered = rows
            .windows(2)
            .all(|pair| number(&pair[0]).is_some_and(|earlier| earlier.checked_add(1) == number(&pair[1])));
        let is_list = match (self.values, self.text.contains(',')) {
            (Values::Weights, _) | (Values::Lengths, false) => false,
            (Values::Lengths, true) => true,
            (Values::Codewords, true) => !is_numbered || rows.len() == 2,
            (Values::Codewords, false) => {
                !is_numbered && rows.iter().all(|row| row.name().trim_matches(['0', '1']).is_empty())
            }
        };
        if is_list {
            return refuse(&first_line, say::list_or_rows(self.values));
        }
        if lines == rows.len() {
            self.notices.push(say::first_number_is_symbol(self.values));
        }
        Ok(())
    }

    /// An empty row, a ruled line, or the footer that pandas prints.
    fn is_decoration(&self, line: &[Token]) -> bool {
        let typed = self.typed(line);
        line.iter().all(Token::is_separator)
            || typed.contains("dtype: ")
            || typed.contains(['-', '=', '─'])
                && typed.len() > 2
                && typed.chars().all(|c| "-=+|:─┼ \t".contains(c))
    }

    /// What divides the cells of most lines that hold a number. `None` stands for spaces.
    fn delimiter(&self, lines: &[&[Token]]) -> Result<Option<Kind>> {
        let has_digit = |line: &&[Token]| self.typed(line).contains(char::is_numeric);
        let numeric: Vec<&[Token]> = lines.iter().copied().filter(has_digit).collect();
        let divided = |lines: &[&[Token]], kind| {
            lines.iter().filter(|line| count(trim(line, |token| token.kind == kind), kind) > 0).count()
        };
        let in_all =
            |&kind: &Kind| divided(lines, kind) > 0 && lines.iter().all(|line| count(line, kind) > 0);
        let in_most = |&kind: &Kind| 2 * divided(&numeric, kind) > numeric.len();
        let found = DELIMITERS.into_iter().find(in_all).or_else(|| DELIMITERS.into_iter().find(in_most));
        if found == Some(Kind::Tab) {
            // Tabs may only pad a table that bars or runs of spaces divide, or line up two columns.
            let has_gap = |line: &&[Token]| {
                line.windows(2).any(|pair| {
                    pair[0].place.end + 1 < pair[1].place.start && !pair.iter().any(Token::is_separator)
                })
            };
            let shape = |line: &[Token]| (line.len() - count(line, Kind::Tab), count(line, Kind::Tab));
            let is_aligned = numeric.iter().all(|line| shape(line).0 == 2 && line[0].kind == Kind::Word)
                && numeric.iter().any(|line| shape(line) != shape(numeric[0]));
            if lines.iter().all(|line| line[0].kind == Kind::Bar) {
                return Ok(Some(Kind::Bar));
            } else if is_aligned || 2 * numeric.iter().copied().filter(has_gap).count() > numeric.len() {
                return Ok(None);
            }
        }
        if found.is_some() {
            return Ok(found);
        }
        // The commas that are left stand between digits: "1,5" is a number, or a symbol and its weight.
        let inner: Vec<&[Token]> = numeric.iter().map(|line| trim(line, Token::is_separator)).collect();
        if !inner.iter().any(|line| self.typed(line).contains(',') && self.spaced_cells(line).len() == 1) {
            return Ok(None);
        }
        let typed: Vec<&str> =
            inner.iter().map(|line| self.typed(line)).filter(|line| !is_title(line)).collect();
        if divided(lines, Kind::Comma) > 0 || !typed.iter().all(|line| self.values.fit(line)) {
            return Ok(Some(Kind::Comma));
        }
        let mut names: Vec<&str> = typed.iter().filter_map(|line| Some(line.split_once(',')?.0)).collect();
        names.order();
        names.dedup();
        if names.len() < typed.len().max(2) {
            return Ok(None);
        }
        refuse(&span(inner[inner.len() - 1]), say::comma_in_row(cite(typed[typed.len() - 1])))
    }

    fn delimited(&self, line: &[Token], delimiter: Kind) -> Vec<Cell> {
        // Spaces before the first token belong to the first cell, whose symbol may be a space.
        let mut start = self.text[..span(line).start].trim_end_matches(' ').len();
        let mut cells = Vec::new();
        let mut rest = line;
        loop {
            let length = rest.iter().position(|token| token.kind == delimiter).unwrap_or(rest.len());
            let end = rest.get(length).map_or(start, |token| token.place.start);
            let words = trim(&rest[..length], |token| token.kind == Kind::Tab);
            let text = if &self.text[start..end] == " " { " " } else { "" }.to_owned();
            cells.push(if words.is_empty() {
                Cell { text, place: start..end, quoted: false }
            } else {
                self.cell(words)
            });
            let Some(token) = rest.get(length) else { return cells };
            (start, rest) = (token.place.end, &rest[length + 1..]);
        }
    }

    fn columns_of_spaces(&self, line: &[Token]) -> Vec<Cell> {
        let inner = trim(line, Token::is_separator);
        let cells: Vec<Cell> =
            inner.split(|token| token.kind == Kind::Tab).flat_map(|part| self.spaced_cells(part)).collect();
        let words = cells.iter().take_while(|cell| !self.fits(cell)).count();
        match cells.len() - words {
            _ if is_title(self.typed(line)) && cells.len() > 1 && cells[0].text != "#" => {
                vec![self.cell(line)]
            }
            // The comma of ", 5" is a symbol.
            1 if words == 0 && line[0].is_separator() && line[0].place.end < inner[0].place.start => {
                self.spaced_cells(line)
            }
            1 if words > 1 && !is_one_grapheme(&cells[0].text) => {
                let place = cells[0].place.start..cells[words - 1].place.end;
                vec![
                    Cell { text: self.text[place.clone()].to_owned(), place, quoted: false },
                    cells[words].clone(),
                ]
            }
            _ => cells,
        }
    }

    /// Spaces cannot show an empty corner cell, nor which words of a header belong together.
    fn line_up_headers(&self, grid: &mut Grid, lines: &[&[Token]]) {
        let Some(first_values) = grid.iter().position(|row| row.iter().any(|cell| self.fits(cell))) else {
            return;
        };
        let width = grid[first_values].len();
        let has_label = !self.fits(&grid[first_values][0]);
        for (index, (row, line)) in grid.iter_mut().zip(lines).take(first_values).enumerate() {
            let is_last = index + 1 == first_values;
            let lacks_corner = is_last && row.len() + 1 == width && width > 2;
            if lacks_corner
                && (has_label
                    || self.is_header(row)
                    || row.iter().any(|cell| may_head(self.values, &cell.text)))
            {
                row.insert(0, Cell::default());
            } else if row.len() != width && (!is_last || self.is_header(row)) {
                *row = vec![self.cell(line)];
            }
        }
    }
}
