//! Rows under a table that are not symbols: a total, or a figure that was worked out from it.

use super::alphabet::cite;
use super::cells::{Reader, Row, Skipped, Values};
use super::headings::{is_figure, is_total};
use super::names::spells_space;
use super::number::parse_number_with;
use super::say;
use fewerbits_coding::exact::to_f64;

const MOST_FIGURES: usize = 8;
/// A name such as x, s12 or EOF has at most this many characters.
const SHORT_NAME: usize = 3;

fn is_word(row: &Row) -> bool {
    row.name().chars().count() > SHORT_NAME && !spells_space(row.name())
}

/// Whether the last row is named by a word and the symbols above it are not.
fn stands_out(rows: &[Row]) -> bool {
    let is_symbol = |row: &Row| !is_word(row) || is_total(row.name()) || is_figure(row.name());
    rows.split_last().is_some_and(|(last, above)| is_word(last) && above.iter().all(is_symbol))
}

fn is_near(value: f64, target: f64) -> bool {
    (value - target).abs() <= 1e-9 * target
}

impl Reader<'_> {
    fn is_on_one_line(&self) -> bool {
        !self.text.trim().contains(['\n', '\r'])
    }

    /// The value of a row and the sum of the others. A value that is blank or a formula has no size.
    fn against_the_rest(&self, rows: &[Row], index: usize) -> (f64, f64) {
        let mark = self.shared_mark(rows);
        let size = |row: &Row| {
            parse_number_with(&row.value.text, mark).map_or(f64::NAN, |number| to_f64(&number.value))
        };
        (size(&rows[index]), rows[..index].iter().chain(&rows[index + 1..]).map(size).sum())
    }

    fn leave_out(&mut self, notice: Skipped, row: Row) {
        self.skip(notice, &[row.name.clone().unwrap_or_default(), row.value.clone()]);
        self.left_out.insert(0, row);
    }

    /// A figure is set apart by its name or an empty row, and is a known one or cannot be a probability.
    pub(super) fn drop_figures(&mut self, rows: &mut Vec<Row>) {
        for _ in 0..MOST_FIGURES {
            let [_, .., above, last] = &rows[..] else { return };
            let between = self.text.get(above.value.place.end..last.value.place.start).unwrap_or_default();
            let after_gap = between.matches('\n').count() > 1;
            let is_apart = after_gap || stands_out(rows) || last.name().ends_with(" =");
            if self.is_on_one_line() || last.name().is_empty() || !is_apart {
                return;
            }
            let (value, rest) = self.against_the_rest(rows, rows.len() - 1);
            if !(is_figure(last.name()) || value > 1.0 && is_near(rest, 1.0)) {
                return;
            }
            let row = rows.remove(rows.len() - 1);
            self.leave_out(say::skipped_figure, row);
        }
    }

    /// A row is a total if it is called one, or has no name, and is the sum of the others.
    pub(super) fn drop_total(&mut self, rows: &mut Vec<Row>) {
        let on_one_line = self.is_on_one_line();
        let labelled = |row: &Row| {
            row.name.as_ref().is_some_and(|name| {
                (name.text.is_empty() || is_total(&name.text)) && !(name.quoted && on_one_line)
            })
        };
        let Some(index) = rows.iter().rposition(labelled).filter(|_| rows.len() > 1) else {
            return self.drop_unknown_total(rows);
        };
        let (total, others) = self.against_the_rest(rows, index);
        let name = rows[index].name();
        // Rounded entries miss their total a little.
        let differs = (total - others).abs() > 0.025 * total;
        let is_symbol = match self.values {
            Values::Weights => {
                differs || name.chars().count() == 1 && on_one_line || name.is_empty() && total.is_nan()
            }
            _ => on_one_line || name.is_empty(),
        };
        if !is_symbol {
            self.leave_out(say::skipped_total, rows.remove(index));
        } else if !name.is_empty() && !on_one_line {
            self.notices.push(say::not_the_total(cite(name)));
        }
    }

    /// In any language, a last row that is exactly the sum of the others may be their total.
    fn drop_unknown_total(&mut self, rows: &mut Vec<Row>) {
        let [_, _, .., last] = &rows[..] else { return };
        if self.values != Values::Weights || self.is_on_one_line() || !is_word(last) {
            return;
        }
        let (total, others) = self.against_the_rest(rows, rows.len() - 1);
        // A last symbol of probability one half is the sum of the others too.
        if !is_near(others, total) || is_near(total, 0.5) || is_near(total, 50.0) && !stands_out(rows) {
            return;
        }
        if stands_out(rows) && !last.name().to_ascii_lowercase().starts_with("other") {
            let row = rows.remove(rows.len() - 1);
            self.leave_out(say::skipped_total, row);
        } else {
            self.notices.push(say::perhaps_the_total(cite(last.name())));
        }
    }
}
