//! Tables whose symbols are joined to their values by a mark: `a:1, b = 2; c → 3`.
//!
//! Between two marks stand a value, a separator and the next symbol, so a decimal comma reads only one way.

use super::alphabet::cite;
use super::cells::{Cell, MOST_CELLS, Reader, Row, Values};
use super::headings::{heads_symbols, is_title, may_head};
use super::tokens::{Kind, Token, count, lines, span, tokenise, trim};
use super::{refuse, say};
use crate::kit::error::Result;

/// The most words in one number, as in `3 × 10 ^ -2`.
const NUMBER_WORDS: usize = 5;

impl Reader<'_> {
    /// Whether marks give this table its shape, rather than being symbols or part of a title.
    pub(super) fn is_paired(&self, tokens: &[Token]) -> bool {
        let has_digit = |tokens: &[Token]| self.typed(tokens).contains(char::is_numeric);
        let is_pair = |line: &[Token]| {
            let mark = line.iter().skip(1).position(|token| token.kind == Kind::Mark).map(|index| index + 1);
            mark.is_some_and(|mark| {
                let value = trim(&line[mark + 1..], |token| token.kind == Kind::Tab);
                let in_own_cell = mark > 1
                    && line[mark - 1].is_separator()
                    && line.get(mark + 1).is_some_and(Token::is_separator);
                !in_own_cell && has_digit(value) && !value[0].is_separator()
            })
        };
        let numeric = lines(tokens).filter(|line| has_digit(line)).count();
        let paired = lines(tokens).filter(|line| is_pair(line)).count();
        let one_line = lines(tokens).nth(1).is_none();
        let in_words = lines(tokens).all(
            |line| matches!(line, [_, mark, _, ..] if mark.kind == Kind::Mark && !line[2].is_separator()),
        );
        count(tokens, Kind::Mark) > 0 && (one_line || in_words || 2 * paired >= numeric)
    }

    pub(super) fn read_pairs(&mut self, tokens: &[Token]) -> Result<Vec<Row>> {
        let mut rows = Vec::new();
        let mut remaining = lines(tokens).count();
        let mut skipped = 0;
        let has_numbers = lines(tokens).any(|line| {
            let value = line.rsplit(|token| token.kind == Kind::Mark).next().unwrap_or(line);
            count(line, Kind::Mark) > 0 && self.typed(value).contains(char::is_numeric)
        });
        for line in lines(tokens) {
            remaining -= 1;
            if rows.is_empty() && remaining > 0 && skipped < 5 && self.is_heading(line, has_numbers) {
                self.skip(say::skipped_heading, &[self.cell(line)]);
                skipped += 1;
            } else {
                self.read_line(line, &mut rows)?;
            }
        }
        Ok(rows)
    }

    fn is_heading(&self, line: &[Token], has_numbers: bool) -> bool {
        let value = line.iter().rposition(|token| token.kind == Kind::Mark).map(|mark| &line[mark + 1..]);
        let typed = self.typed(value.unwrap_or(line));
        let wordy = !typed.contains(char::is_numeric) && self.typed(line).chars().nth(3).is_some();
        // The letters A to F are codewords in a large radix, and any letters are where no value has a digit.
        let is_word = value.is_some_and(|value| !value.is_empty())
            && (!has_numbers
                || self.values == Values::Codewords && typed.chars().all(|c| c.is_ascii_hexdigit()))
            && !heads_symbols(self.typed(line));
        is_title(self.typed(line)) || !is_word && (wordy || may_head(self.values, typed))
    }

    fn read_line(&self, line: &[Token], rows: &mut Vec<Row>) -> Result<()> {
        let mut rest = line;
        // In `b = c = 0.25`, the rows from this one on wait for their value.
        let mut waiting = rows.len();
        loop {
            // Separators are spare, unless one stands right before a mark and so is the symbol.
            while let [first, after @ ..] = rest
                && first.is_separator()
                && (first.kind == Kind::Tab || !touches_lone_mark(first, after))
            {
                rest = after;
            }
            if rest.is_empty() {
                return Ok(());
            }
            if rows.len() > MOST_CELLS {
                return self.refuse_too_many(&span(rest));
            }
            let (name, after_mark) = self.take_name(rest)?;
            let (value, after_value) = self.take_value(after_mark);
            let is_chained = after_value.len() == after_mark.len()
                && self.text[name.place.end..].trim_start().starts_with('=');
            rows.push(Row { name: Some(name), value: value.clone() });
            if !is_chained {
                rows[waiting..].iter_mut().for_each(|row| row.value = value.clone());
                waiting = rows.len();
            }
            rest = after_value;
        }
    }

    fn take_name<'t>(&self, tokens: &'t [Token]) -> Result<(Cell, &'t [Token])> {
        if tokens[0].kind == Kind::Mark && tokens.get(1).is_none_or(|next| next.kind != Kind::Mark) {
            return self.refuse_lone_value(&self.cell(&tokens[usize::from(tokens.len() > 1)..][..1]));
        }
        let ends_name =
            |token: &Token| token.kind == Kind::Mark || token.is_separator() && token.kind != Kind::Tab;
        let end = tokens.iter().skip(1).position(ends_name).map_or(tokens.len(), |index| index + 1);
        let words = match trim(&tokens[..end], |token| token.kind == Kind::Tab) {
            [bullet, words @ ..]
                if !words.is_empty()
                    && ["-", "*", "•", "and"].contains(&&self.text[bullet.place.clone()]) =>
            {
                words
            }
            words => words,
        };
        let name = self.cell(words);
        match tokens.get(end) {
            Some(mark) if mark.kind == Kind::Mark => {}
            _ if self.fits(&name) => return self.refuse_lone_value(&name),
            _ => return self.refuse_lone_name(&name),
        }
        let opens = words.len() > 1 && count(words, Kind::Open) > count(words, Kind::Close);
        if !name.quoted && (opens || name.text.len() > 1 && name.text.starts_with(['"', '“'])) {
            return refuse(&name.place, say::open_name(cite(&name.text)));
        }
        Ok((name, &tokens[end + 1..]))
    }

    /// The value that `tokens` start with, and what follows its separator.
    fn take_value<'t>(&self, tokens: &'t [Token]) -> (Cell, &'t [Token]) {
        let tokens = &tokens[tokens.iter().take_while(|token| token.kind == Kind::Tab).count()..];
        let end = tokens.iter().position(|token| token.is_separator() || token.kind == Kind::Mark);
        let Some(end) = end else { return (self.cell(tokens), &[]) };
        if end == 1 && !tokens[end].is_separator() && !self.fits(&self.cell(&tokens[..1])) {
            // In "a: b:2" the value is missing.
            return (Cell::default(), tokens);
        }
        if tokens[end].is_separator() || end < 2 {
            return (self.cell(&tokens[..end]), &tokens[end + usize::from(tokens[end].is_separator())..]);
        }
        // Only spaces divide this value from the next symbol.
        let fitting =
            (1..end.min(NUMBER_WORDS + 1)).rev().find(|&words| self.fits(&self.cell(&tokens[..words])));
        let (value, rest) = tokens.split_at(fitting.unwrap_or(1));
        (self.cell(value), rest)
    }

    /// In `1:5,2:5` the last comma before a mark is a separator, though it stands between digits.
    pub(super) fn free_numeric_names(&self, tokens: &[Token]) -> Vec<Token> {
        let mut freed = Vec::new();
        let is_mark = |index: usize| tokens.get(index).is_some_and(|token| token.kind == Kind::Mark);
        for (index, token) in tokens.iter().enumerate() {
            let between_marks =
                token.kind == Kind::Word && is_mark(index.wrapping_sub(1)) && is_mark(index + 1);
            match self.text[token.place.clone()].rfind(',').filter(|_| between_marks) {
                None => freed.push(token.clone()),
                Some(comma) => {
                    let comma = token.place.start + comma;
                    freed.push(Token { kind: Kind::Word, place: token.place.start..comma });
                    freed.extend(tokenise(self.text, comma..token.place.end, false));
                }
            }
        }
        freed
    }
}

/// True of the comma in `,:1`, but not in `,::1`, where the symbol is the first colon.
fn touches_lone_mark(token: &Token, after: &[Token]) -> bool {
    matches!(after, [mark, value, ..]
        if mark.kind == Kind::Mark && value.kind != Kind::Mark && mark.place.start == token.place.end)
}
