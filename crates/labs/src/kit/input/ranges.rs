//! Cumulative ranges in place of weights: `a: [0, 0.5), b: [0.5, 1)`, or a column for each end.

use super::cells::{Cell, Reader, Row, Values};
use super::number::{is_number, parse_number};
use super::say;
use super::tokens::{Kind, Token, count, span, tokenise};
use fewerbits_coding::exact::Exact;
use num_traits::{One, Zero};
use std::ops::Range;

impl Reader<'_> {
    /// A row for each range, if they start at 0 and each begins where the one before it ends.
    pub(super) fn ranges(&mut self, tokens: &[Token]) -> Option<Vec<Row>> {
        if self.values != Values::Weights {
            return None;
        }
        let tokens = tokenise(self.text, span(tokens), false);
        let mut words = Vec::new();
        for token in
            tokens.iter().filter(|token| matches!(token.kind, Kind::Word | Kind::Quoted | Kind::Line))
        {
            let (typed, Range { start, end }) = (&self.text[token.place.clone()], token.place.clone());
            match typed.split_once(['-', '–']).filter(|(low, high)| is_number(low) && is_number(high)) {
                Some((low, high)) => words.extend(
                    [start..start + low.len(), end - high.len()..end]
                        .map(|place| Token { kind: Kind::Word, place }),
                ),
                None if ["-", "–", "to"].contains(&typed) => {}
                None => words.push(token.clone()),
            }
        }
        let mut words = words.iter();
        let number = |token: &Token| parse_number(&self.text[token.place.clone()]).ok();
        let (mut rows, mut name, mut end) = (Vec::new(), Vec::new(), Exact::zero());
        while let Some(word) = words.next() {
            let Some(mut low) = number(word) else {
                if word.kind == Kind::Line {
                    name.clear();
                } else {
                    name.push(word.clone());
                }
                continue;
            };
            let mut last = words.next()?;
            let mut high = number(last)?;
            // A probability may stand before its range.
            if high.value == end && !name.is_empty() {
                last = words.next()?;
                let top = number(last).filter(|top| &top.value - &end == low.value)?;
                (low, high) = (high, top);
            }
            if high.value <= low.value || low.value != end {
                return None;
            }
            let text =
                low.notation.beside(high.notation).show(&(&high.value - &low.value)).exact()?.to_string();
            let value = Cell { text, place: word.place.start..last.place.end, quoted: false };
            rows.push(Row { name: (!name.is_empty()).then(|| self.cell(&name)), value });
            name.clear();
            end = high.value;
        }
        // Without names, `(0, 1), (1, 3)` gives two symbols and `0, 0.5, 0.5, 1` gives four weights.
        let named = rows.iter().filter(|row| row.name.is_some()).count();
        let is_plain = named == rows.len() || named == 0 && count(&tokens, Kind::Open) > 1 && end.is_one();
        (rows.len() > 1 && name.is_empty() && is_plain).then(|| {
            self.notices.push(say::read_as_ranges().to_owned());
            rows
        })
    }
}
