//! Cumulative ranges in place of weights: `a: [0, 0.5), b: [0.5, 1)`, or a column for each end.

use super::cells::{Cell, Reader, Row, Values};
use super::number::{Number, parse_number};
use super::tokens::{Kind, Token, count, span, tokenise};
use num_traits::{One, Zero};

impl Reader<'_> {
    /// A row for each range, if they start at 0 and each begins where the one before it ends.
    pub(super) fn ranges(&mut self, tokens: &[Token]) -> Option<Vec<Row>> {
        if self.values != Values::Weights {
            return None;
        }
        let tokens = tokenise(self.text, span(tokens), false);
        let is_kept = |token: &&Token| {
            matches!(token.kind, Kind::Word | Kind::Quoted | Kind::Line)
                && !["-", "–", "to"].contains(&&self.text[token.place.clone()])
        };
        let mut words = tokens.iter().filter(is_kept);
        let number = |token: &Token| parse_number(&self.text[token.place.clone()]).ok();
        let (mut rows, mut name, mut end) = (Vec::new(), Vec::new(), None::<Number>);
        while let Some(word) = words.next() {
            let Some(low) = number(word) else {
                if word.kind == Kind::Line {
                    name.clear()
                } else {
                    name.push(word.clone())
                }
                continue;
            };
            let last = words.next()?;
            let high = number(last)?;
            if high.value <= low.value || !end.map_or(low.value.is_zero(), |end| end.value == low.value) {
                return None;
            }
            let text = low.notation.beside(high.notation).show(&(&high.value - &low.value));
            let value = Cell { text, place: word.place.start..last.place.end, quoted: false };
            rows.push(Row { name: (!name.is_empty()).then(|| self.cell(&name)), value });
            name.clear();
            end = Some(high);
        }
        // Without names, `(0, 1), (1, 3)` gives two symbols and `0, 0.5, 0.5, 1` gives four weights.
        let named = rows.iter().filter(|row| row.name.is_some()).count();
        let is_plain =
            named == rows.len() || named == 0 && count(&tokens, Kind::Open) > 1 && end?.value.is_one();
        let is_exact = !rows.iter().any(|row| row.value.text.starts_with('≈'));
        (rows.len() > 1 && name.is_empty() && is_plain && is_exact).then(|| {
            self.notices.push("Took each weight to be the width of its range.".to_owned());
            rows
        })
    }
}
