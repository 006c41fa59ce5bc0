//! The symbol that a name in a table means.

use super::alphabet::{cite, is_one_grapheme};
use super::case::lower;
use super::cells::{Reader, Row, Values};
use super::quotes::unquote;
use super::say;

/// Symbols that cannot be seen, and what the page draws for them.
pub(super) const STAND_INS: [(&str, &str); 3] = [(" ", "␣"), ("\n", "↵"), ("\t", "⇥")];

pub(super) fn spells_space(name: &str) -> bool {
    name.trim_matches(['<', '>', '[', ']', '(', ')']).eq_ignore_ascii_case("space")
}

impl Reader<'_> {
    /// In `5:a, 3:b` the counts come before their symbols, as codewords do in `0:a, 10:b`.
    pub(super) fn put_names_first(&mut self, rows: &mut [Row]) {
        let is_backwards = |row: &Row| {
            let is_value = match self.values {
                Values::Codewords => !row.name().is_empty() && row.name().trim_matches(['0', '1']).is_empty(),
                values => values.fit(row.name()),
            };
            is_value && row.value.text.starts_with(char::is_alphabetic)
        };
        if rows.len() > 1 && self.picked.is_none() && rows.iter().all(is_backwards) {
            for Row { name, value } in rows {
                name.iter_mut().for_each(|name| std::mem::swap(name, value));
            }
            self.notices.push(say::values_come_first(self.values));
        }
    }

    /// A stand-in means its symbol unless the table has both. So does "space" where most symbols
    /// are single letters.
    pub(super) fn read_stand_ins(&mut self, rows: &mut [Row]) {
        let letters = rows.iter().filter(|row| is_one_grapheme(row.name())).count();
        let among_letters = 2 * letters >= rows.len();
        for (real, drawn) in STAND_INS {
            let has_real = rows.iter().any(|row| row.name() == real);
            for name in rows.iter_mut().filter_map(|row| row.name.as_mut()).filter(|_| !has_real) {
                let is_spelt = real == " " && among_letters && spells_space(&name.text);
                if is_spelt {
                    self.notices.push(say::read_as_space(cite(&name.text)));
                }
                if is_spelt || name.text == drawn {
                    real.clone_into(&mut name.text);
                }
            }
        }
    }
}

/// `P(a)`, `P(b)` and `P(X = c)` name the symbols a, b and c.
pub(super) fn strip_function(rows: &mut [Row]) {
    let argument = |row: &Row| {
        let name = row.name.as_ref().filter(|name| !name.quoted)?;
        let (function, inside) = name.text.strip_suffix([')', ']', '}'])?.split_once(['(', '[', '{'])?;
        let known = ["p", "pr", "prob", "p_", "p_x", "q", "f", "w", "c", "l", "ℓ"]
            .contains(&lower(function.trim()).as_str());
        let symbol = inside.split_once('=').map_or(inside, |(_variable, symbol)| symbol).trim();
        known.then(|| unquote(symbol).map_or_else(|| symbol.to_owned(), |(symbol, _)| symbol))
    };
    let Some(symbols) = rows.iter().map(argument).collect::<Option<Vec<String>>>() else { return };
    for (name, symbol) in rows.iter_mut().filter_map(|row| row.name.as_mut()).zip(symbols) {
        name.text = symbol;
    }
}
