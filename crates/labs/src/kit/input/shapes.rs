//! Tells which shape a typed table has, and hands it to the reader for that shape.

use super::cells::{Cell, Grid, MOST_CELLS, Reader, Row, Values};
use super::grid_reader::grid_reader;
use super::headings::may_head;
use super::say;
use super::tokens::{Kind, Token, count, lines, span, tokenise, trim};
use super::wrapping::{comment_above, unwrap};
use crate::kit::error::Result;

/// Enough for the most symbols in a table of many columns.
const MOST_WORDS: usize = 16 * MOST_CELLS;

impl Reader<'_> {
    pub(super) fn read_any_shape(&mut self) -> Result<Vec<Row>> {
        let (place, bracketed) = unwrap(self.text);
        if let Some(comment) = comment_above(self.text.trim()).filter(|_| bracketed) {
            self.skip(say::skipped_comment, &[Cell { text: comment.to_owned(), ..Cell::default() }]);
        }
        let tokens = self.tokens(place);
        let words = tokens.iter().filter(|token| !token.is_separator());
        if words.map(|word| self.text[word.place.clone()].split(',').count()).sum::<usize>() > MOST_WORDS {
            return self.refuse_too_many(&span(&tokens));
        }
        if let Some((delimiter, rest)) = self.declared_delimiter(&tokens) {
            return (grid_reader()?.read_lines)(self, rest, Some(delimiter));
        }
        if let Some(rows) = self.ranges(&tokens) {
            return Ok(rows);
        }
        if tokens.iter().any(|token| matches!(token.kind, Kind::Line | Kind::Open))
            && let Some(grid) = (grid_reader()?.find)(self, &tokens)
        {
            return (grid_reader()?.read)(self, grid);
        }
        if let Some((label, list)) = self.labelled_list(&tokens) {
            self.skip(say::skipped_label, &[label]);
            return self.read_list(list);
        }
        if self.is_paired(&tokens) {
            return self.read_pairs(&self.free_numeric_names(&tokens));
        }
        let ends_in_comma =
            |line: Option<&[Token]>| line.and_then(<[_]>::last).is_some_and(|last| last.kind == Kind::Comma);
        let runs_on = ends_in_comma(lines(&tokens).next())
            && lines(&tokens).all(|line| self.fits(&self.cell(&line[..1])));
        if bracketed || runs_on || lines(&tokens).nth(1).is_none() {
            self.read_list(&tokens)
        } else {
            (grid_reader()?.read_lines)(self, &tokens, None)
        }
    }

    /// The `sep=;` that a spreadsheet may put on the first line, and the lines after it.
    fn declared_delimiter<'t>(&self, tokens: &'t [Token]) -> Option<(Kind, &'t [Token])> {
        let end = tokens.iter().position(|token| token.kind == Kind::Line)?;
        let line = self.typed(&tokens[..end]).trim_start_matches('"');
        let after = line.get(..4).filter(|start| start.eq_ignore_ascii_case("sep=")).map(|_| &line[4..])?;
        let delimiter =
            tokenise(after, 0..after.len(), false).into_iter().next().filter(Token::is_separator)?;
        Some((delimiter.kind, &tokens[end..]))
    }

    /// `('a', 1), ('b', 2)` or `{"symbol": "a", "p": 1}, …` as a row for each bracket.
    pub(super) fn tuples(&self, tokens: &[Token]) -> Option<Grid> {
        let mut grid = Vec::new();
        for group in trim(tokens, Token::is_separator).split_inclusive(|token| token.kind == Kind::Close) {
            let [open, inside @ .., close] = trim(group, Token::is_separator) else { return None };
            if open.kind != Kind::Open || close.kind != Kind::Close || grid.len() > MOST_CELLS {
                return None;
            }
            let fields = self.fields(inside);
            let keyed: Option<Vec<(Cell, Cell)>> = fields
                .iter()
                .map(|field| {
                    field
                        .iter()
                        .position(|token| token.kind == Kind::Mark)
                        .map(|mark| (self.cell(&field[..mark]), self.cell(&field[mark + 1..])))
                })
                .collect();
            match keyed {
                Some(pairs) if pairs.len() == 1 => grid.push(vec![pairs[0].0.clone(), pairs[0].1.clone()]),
                Some(pairs) => {
                    let (keys, cells): (Vec<Cell>, Vec<Cell>) = pairs.into_iter().unzip();
                    if grid.is_empty() {
                        grid.push(keys);
                    } else if !keys.iter().map(|key| &key.text).eq(grid[0].iter().map(|key| &key.text)) {
                        return None;
                    }
                    grid.push(cells);
                }
                None => {
                    let mut cells: Vec<Cell> =
                        fields.iter().flat_map(|field| self.spaced_cells(field)).collect();
                    // Lisp writes a pair as (a . 2).
                    if matches!(&cells[..], [_, dot, _] if dot.text == ".") {
                        cells.remove(1);
                    }
                    grid.push(cells);
                }
            }
        }
        (!grid.is_empty()).then_some(grid)
    }

    /// `p = 0.5, 0.25, 0.25`: one mark, with several values after it.
    fn labelled_list<'t>(&self, tokens: &'t [Token]) -> Option<(Cell, &'t [Token])> {
        let mark = tokens.iter().position(|token| token.kind == Kind::Mark)?;
        let (label, list) = (
            trim(&tokens[..mark], |token| token.kind == Kind::Line),
            trim(&tokens[mark + 1..], Token::is_separator),
        );
        let label = Some(self.cell(label)).filter(|cell| {
            !cell.quoted
                && !label.iter().any(Token::is_separator)
                && cell.text.starts_with(char::is_alphabetic)
        })?;
        let split = tokenise(self.text, span(list), false);
        let words: Vec<&Token> =
            split.iter().filter(|token| !token.is_separator()).take(MOST_CELLS).collect();
        let all_values = words.iter().all(|word| self.values.fit(&self.text[word.place.clone()]));
        let is_label = may_head(self.values, &label.text) || words.len() > 2;
        (words.len() > 1 && all_values && is_label && !self.fits(&self.cell(list))).then_some((label, list))
    }

    /// `x = a, b, c` over `p = 0.5, 0.25, 0.25`, or `X = {a, b}, P = {0.5, 0.5}`, as a row for each symbol.
    pub(super) fn labelled_lists(&self, tokens: &[Token]) -> Option<Grid> {
        let in_brackets = count(tokens, Kind::Open) == 2 && count(tokens, Kind::Close) == 2;
        let (opener, closer) = if in_brackets { (Kind::Open, Kind::Close) } else { (Kind::Mark, Kind::Line) };
        let parts =
            tokens.split(|token| token.kind == closer).filter(|part| !part.iter().all(Token::is_separator));
        let [first, second] = parts.take(3).collect::<Vec<_>>()[..] else { return None };
        let items = |part: &[Token]| {
            let (label, list) = part.split_at(part.iter().position(|token| token.kind == opener)?);
            let list = trim(&list[1..], Token::is_separator);
            if count(label, Kind::Mark) > 1
                || count(trim(label, Token::is_separator), Kind::Tab) > 0
                || count(list, Kind::Mark) > 0
                || !in_brackets && self.fits(&self.cell(list))
            {
                return None;
            }
            let cells: Vec<Cell> =
                self.fields(list).iter().flat_map(|field| self.spaced_cells(field)).collect();
            (cells.len() > 1).then_some(cells)
        };
        let (names, values) = (items(first)?, items(second)?);
        let usable = names.len() == values.len()
            && [&names, &values].iter().any(|cells| cells.iter().all(|cell| self.fits(cell)));
        usable.then(|| names.into_iter().zip(values).map(|(name, value)| vec![name, value]).collect())
    }

    /// What separators divide. Without a space or semicolon in sight, every comma is a separator.
    fn fields(&self, tokens: &[Token]) -> Vec<Vec<Token>> {
        let spaced = tokens
            .windows(2)
            .any(|pair| pair[0].kind == Kind::Semicolon || pair[0].place.end < pair[1].place.start);
        let tokens = tokenise(self.text, span(tokens), spaced && self.values == Values::Weights);
        tokens.split(Token::is_separator).filter(|field| !field.is_empty()).map(<[Token]>::to_vec).collect()
    }
}
