//! Tables on one line without marks: `0.5, 0.25`, `0,5; 0,25`, `a 1 b 2`, `a b c 1 2 3`.

use super::alphabet::cite;
use super::cells::{Cell, MOST_CELLS, Reader, Row, Values};
use super::grid_reader::grid_reader;
use super::headings::may_head;
use super::number::{is_digits, is_number};
use super::tokens::{Kind, Token, count, span, tokenise, trim};
use super::{Place, refuse, say};
use crate::kit::error::Result;

impl Reader<'_> {
    pub(super) fn read_list(&mut self, tokens: &[Token]) -> Result<Vec<Row>> {
        let tokens = trim(tokens, Token::is_separator);
        if tokens.len() > 8 * MOST_CELLS {
            return self.refuse_too_many(&span(tokens));
        }
        if count(tokens, Kind::Open) != count(tokens, Kind::Close) && tokens[0].kind == Kind::Open {
            return refuse(&tokens[0].place, say::open_bracket());
        }
        let tokens = self.settle_commas(tokens)?;
        let gap = tokens.windows(2).find(|pair| pair.iter().all(|token| token.kind == Kind::Comma));
        if let Some(gap) = gap {
            return refuse(&span(gap), say::two_commas());
        }
        let items: Vec<&[Token]> =
            tokens.split(Token::is_separator).filter(|item| !item.is_empty()).collect();
        let spaced: Vec<Vec<Cell>> = items.iter().map(|item| self.spaced_cells(item)).collect();
        let whole: Vec<Cell> = items.iter().map(|item| self.cell(item)).collect();
        // "1 0.5, 2 0.25" numbers its symbols.
        let numbered_from = |first: usize| {
            spaced
                .iter()
                .zip(first..)
                .all(|(cells, number)| cells.len() == 2 && cells[0].text == number.to_string())
        };
        if items.len() > 1 && (numbered_from(0) || numbered_from(1)) {
            let Some(number) = whole.iter().find(|cell| self.fits(cell)) else {
                return Ok(spaced.iter().map(|cells| Row::named(&cells[0], &cells[1])).collect());
            };
            return refuse(&number.place, say::number_or_pair(cite(&number.text)));
        }
        // A one-line field turns the line breaks of pasted cells into spaces.
        if let [first, middle @ .., last] = &spaced[..]
            && count(&tokens, Kind::Tab) + 1 == items.len()
            && (first.len(), last.len()) == (1, 1)
            && !middle.is_empty()
            && middle.iter().all(|cells| cells.len() == 2)
        {
            return (grid_reader()?.read)(self, spaced.concat().chunks(2).map(<[Cell]>::to_vec).collect());
        }
        // Between separators a name may hold a space, and so may a number, as 1 1/2 and 12 000 do.
        let several = items.len() > 1;
        let cells = whole.into_iter().zip(spaced).flat_map(|(whole, spaced)| {
            let is_name = !spaced.iter().any(|cell| self.fits(cell) || may_head(self.values, &cell.text));
            match &spaced[..] {
                _ if several && (is_name || self.fits(&whole)) => vec![whole],
                [name, dash, value] if ["-", "–", "—"].contains(&dash.text.as_str()) && !self.fits(name) =>
                {
                    vec![name.clone(), value.clone()]
                }
                _ => spaced,
            }
        });
        let cells: Vec<Cell> = cells.collect();
        self.rows_of_list(&cells)
    }

    pub(super) fn rows_of_list(&mut self, cells: &[Cell]) -> Result<Vec<Row>> {
        if cells.len() > MOST_CELLS {
            return self.refuse_too_many(&cells[MOST_CELLS].place);
        }
        let Some(first) = cells.first() else { return Ok(Vec::new()) };
        let fits: Vec<bool> = cells.iter().map(|cell| self.fits(cell)).collect();
        let names = fits.iter().take_while(|&&fits| !fits).count();
        let then_values = fits[names..].iter().all(|&fits| fits);
        let is_word = |cell: &Cell| cell.quoted || !cell.text.contains(char::is_numeric);
        if then_values && 2 * names == cells.len() {
            return Ok(cells
                .iter()
                .zip(&cells[names..])
                .map(|(name, value)| Row::named(name, value))
                .collect());
        }
        if then_values && names == 1 && cells.len() > 2 && may_head(self.values, &first.text) {
            self.skip(say::skipped_heading, &cells[..1]);
            return Ok(cells[1..].iter().map(Row::bare).collect());
        }
        if then_values
            && names > 3
            && 2 * (names - 1) == cells.len()
            && may_head(self.values, &cells[names - 1].text)
        {
            return (grid_reader()?.read)(
                self,
                vec![cells[..names - 1].to_vec(), cells[names - 1..].to_vec()],
            );
        }
        if names == 3 && cells.len() > 3 && may_head(self.values, &cells[1].text) {
            self.skip(say::skipped_header, &cells[..2]);
            return self.rows_of_list(&cells[2..]);
        }
        let quoted_pairs =
            cells.chunks(2).all(|pair| matches!(pair, [name, value] if name.quoted && !value.quoted));
        let counts_first = self.values != Values::Codewords
            && cells.len() > 2
            && fits.chunks(2).all(|pair| pair == [true, false]);
        if counts_first {
            return Ok(cells.chunks(2).map(|pair| Row::named(&pair[1], &pair[0])).collect());
        }
        let alternates = quoted_pairs || names > 0 && (is_word(first) || fits.get(2) == Some(&false));
        // The letters A to F are codewords in a large radix.
        let all_digits = self.values == Values::Codewords && !fits.contains(&true);
        if !alternates || all_digits {
            return Ok(cells.iter().map(Row::bare).collect());
        }
        let pair = |pair: &[Cell]| match pair {
            [name, _] if self.fits(name) && !name.quoted && !is_digits(&name.text) => {
                self.refuse_lone_value(name)
            }
            [name, value] if self.fits(value) || !is_word(value) => Ok(Row::named(name, value)),
            [value] if self.fits(value) => self.refuse_lone_value(&pair[0]),
            _ => self.refuse_lone_name(&pair[0]),
        };
        cells.chunks(2).map(pair).collect()
    }

    /// Decides whether the commas between digits are decimal commas or separators.
    fn settle_commas(&self, tokens: &[Token]) -> Result<Vec<Token>> {
        let words =
            tokens.iter().filter(|token| token.kind == Kind::Word).map(|word| &self.text[word.place.clone()]);
        let with_commas: Vec<&str> = words.filter(|word| word.contains(',') && !word.contains('(')).collect();
        let place = span(tokens);
        let commas = count(tokens, Kind::Comma);
        let other_separators = tokens
            .iter()
            .any(|token| token.is_separator() && !matches!(token.kind, Kind::Comma | Kind::Line));
        if with_commas.is_empty() || other_separators {
            return Ok(tokens.to_vec());
        }
        let has_points = self.typed(tokens).contains('.');
        if tokens.len() > 1 && with_commas.iter().all(|word| is_number(word)) && !(has_points && commas > 0) {
            let telling = |word: &&str| word.starts_with("0,") || word.ends_with('%');
            let named =
                tokens.first().is_some_and(|first| !self.fits(&self.cell(std::slice::from_ref(first))));
            let tight = tokens.windows(2).all(|pair| pair[0].place.end == pair[1].place.start);
            if commas == 0 || named || with_commas.iter().any(telling) && !tight {
                return Ok(tokens.to_vec());
            }
            if !tight {
                return refuse_commas(self.text, &place);
            }
        }
        let split = tokenise(self.text, place.clone(), false);
        let items =
            split.iter().filter(|token| token.kind == Kind::Word).map(|word| &self.text[word.place.clone()]);
        if could_be_decimals(&items.collect::<Vec<_>>()) {
            refuse_commas(self.text, &place)
        } else {
            Ok(split)
        }
    }
}

/// Whether a list that commas divide looks as if some of them were decimal commas, or marked thousands.
fn could_be_decimals(items: &[&str]) -> bool {
    let padded = |item: &&str| item.len() > 1 && item.starts_with('0') && is_digits(item);
    let pairs = || items.windows(2).filter(|pair| is_digits(pair[0]));
    let below_one = pairs().filter(|pair| pair[0] == "0" && pair[1] != "0" && is_digits(pair[1])).count();
    let with_fractions = items.iter().any(|item| item.contains(['/', '.']));
    items.iter().any(padded)
        || pairs().any(|pair| pair[0] != "0" && pair[1].ends_with('%'))
        || below_one > 0 && (with_fractions || items.len() == 2)
        || below_one > 1 && items[0] == "0"
}

pub(super) fn refuse_commas<T>(text: &str, place: &Place) -> Result<T> {
    refuse(place, say::comma_in_list(cite(&text[place.clone()])))
}
