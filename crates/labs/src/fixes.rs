//! The way out of a refusal. Edits that might mend the field at fault are tried, and those that open are offered.

use crate::kit::error::InputError;
use crate::kit::field::{Field, FieldKind};
use crate::kit::input::case::lower;
use crate::kit::input::{
    Alphabet, Rereading, Understood, Values, cite, parse_number, rereadings, write_table,
};
use crate::kit::lab::Lab;
use crate::kit::limits::LINK_BYTES;
use crate::kit::link::{Edit, Link};
use crate::kit::listed;
use crate::kit::reader::Reader;
use crate::scenario::Scenario;

messages!(say, "fixes");

/// One press leaves out or clears at most this many things, and a refusal offers at most this many columns.
const MOST: usize = 6;
const ROWS_IN_A_LABEL: usize = 4;

/// What a button says, and where it leads.
type Fix = (String, Link);

impl Lab {
    /// The table that `text` gives in the field `key`, from the `columns` that the user picked, if any.
    pub fn understand(
        &'static self,
        link: &Link,
        key: &str,
        text: &str,
        columns: Option<[usize; 2]>,
    ) -> Understood {
        let values = self.field(key).and_then(values_in).unwrap_or(Values::Weights);
        let radix =
            link.get("radix").and_then(|radix| radix.parse().ok()).filter(|radix| (2..=16).contains(radix));
        Understood::new(text, values, columns, radix, self.symbols(link).as_ref())
    }

    /// A row to add to the table in the field `key`. A table that must match the source only takes its symbols.
    pub fn spare_row(
        &'static self,
        link: &Link,
        key: &str,
        rows: &[(String, String)],
    ) -> Option<(String, String)> {
        let is_free = |name: &String| rows.iter().all(|(used, _)| used != name);
        let field = self.field(key)?;
        let follows_source =
            field.kind == FieldKind::PerSymbol || values_in(field) == Some(Values::Codewords);
        let name = match self.symbols(link).filter(|_| follows_source) {
            Some(symbols) => symbols.names().iter().find(|name| is_free(name)).cloned(),
            None => {
                let code = self.understand(link, "code", link.get("code").unwrap_or_default(), None);
                let letters = ('a'..='z').map(String::from).chain((27..).map(|number| format!("s{number}")));
                code.rows.into_iter().map(|(name, _)| name).chain(letters).find(is_free)
            }
        };
        let are_percentages = rows.iter().any(|(_, value)| value.contains('%'));
        Some((name?, if are_percentages { "1%" } else { "1" }.to_owned()))
    }

    /// Labelled edits, each of which turns `link`, which `error` refused, into one that opens.
    pub fn fixes(&'static self, link: &Link, error: &InputError) -> Vec<(String, Edit)> {
        let Some(key) = error.key.as_deref() else { return Vec::new() };
        let refused = Refused { lab: self, link, error, key, text: link.get(key).unwrap_or_default() };
        refused.fixes().into_iter().map(|(label, mended)| (label, difference(link, &mended))).collect()
    }

    fn symbols(&'static self, link: &Link) -> Option<Alphabet> {
        crate::kit::input::include_grid_reader();
        Some(Reader::new(self.fields, link).weights().ok()?.alphabet)
    }
}

fn values_in(field: &Field) -> Option<Values> {
    matches!(field.kind, FieldKind::Source | FieldKind::PerSymbol | FieldKind::Table(_))
        .then_some(field.values)
}

fn difference(from: &Link, to: &Link) -> Edit {
    let gone = from.pairs().filter(|(key, _)| to.get(key).is_none());
    let changed = to.pairs().filter(|&(key, value)| from.get(key) != Some(value));
    changed.fold(gone.fold(Edit::default(), |edit, (key, _)| edit.clear(key)), |edit, (key, value)| {
        edit.set(key, value)
    })
}

/// Mostly letters or pictures, in any script.
fn is_prose(text: &str) -> bool {
    let is_wordy = |c: &char| !c.is_numeric() && (c.is_alphabetic() || !c.is_ascii());
    let seen = || text.chars().filter(|c| !c.is_whitespace());
    2 * seen().filter(is_wordy).count() > seen().count()
}

struct Refused<'a> {
    lab: &'static Lab,
    link: &'a Link,
    error: &'a InputError,
    key: &'a str,
    text: &'a str,
}

impl Refused<'_> {
    fn fixes(&self) -> Vec<Fix> {
        let mut fixes = self.that_open(self.counting().into_iter().collect());
        if self.text.len() <= LINK_BYTES {
            fixes.extend(match self.lab.field(self.key).and_then(values_in).filter(|_| self.key != "text") {
                Some(values) => self.of_table(values),
                None if self.key == "message" => self.of_message(),
                None => Vec::new(),
            });
            fixes.extend(self.that_open(self.wider_radix().into_iter().collect()));
        }
        if let Some(name) = self.clearable(self.key) {
            let label = match self.lab.field(self.key).map(|field| field.kind) {
                Some(FieldKind::Choice(_) | FieldKind::Integer { .. }) => say::reset(name),
                Some(FieldKind::State) | None => say::leave_out(name),
                Some(_) => say::clear(name),
            };
            fixes.extend(self.that_open(vec![(label, self.link.clone().without(self.key))]));
        }
        fixes
    }

    fn retyped(&self, label: String, text: &str) -> Fix {
        (label, self.lab.with_input(self.link.clone(), self.key, text))
    }

    fn understand(&self, text: &str, columns: Option<[usize; 2]>) -> Understood {
        self.lab.understand(self.link, self.key, text, columns)
    }

    /// What the form calls a key that the lab can do without.
    fn clearable(&self, key: &str) -> Option<String> {
        let is_main = self.lab.fields.first().is_some_and(|first| first.is_typed() && first.owns(key));
        let label =
            self.lab.form(self.link).into_iter().find(|field| field.key == key).map(|field| field.label);
        (!is_main && self.link.get(key).is_some()).then(|| cite(label.as_deref().unwrap_or(key)))
    }

    /// Drops the fixes that do not work, and repeats. Other fields that stand in the way are cleared, and named.
    fn that_open(&self, candidates: Vec<Fix>) -> Vec<Fix> {
        let settled = |(label, mut link): Fix| {
            let mut cleared = Vec::new();
            while let Err(error) = Scenario::open(&link) {
                let key = error.key.filter(|key| key != self.key && link.get(key) == self.link.get(key))?;
                cleared.push(self.clearable(&key).filter(|_| cleared.len() < MOST)?);
                link = link.without(&key);
            }
            Some((if cleared.is_empty() { label } else { say::and_clear(label, listed(cleared)) }, link))
        };
        let mut fixes: Vec<Fix> = candidates.into_iter().filter_map(settled).collect();
        // Without any input a lab falls back on its example, which mends nothing.
        fixes.retain(|(_, link)| self.lab.complete(link) == *link);
        fixes.dedup_by(|a, b| a.1 == b.1);
        fixes
    }

    fn counting(&self) -> Option<Fix> {
        let label = match self.key {
            "source" if is_prose(self.text) => say::count_text(),
            "message" if self.lab.field("text").is_some() => say::count_message(),
            _ => return None,
        };
        Some((label.to_owned(), self.lab.with_input(self.link.clone(), "text", self.text)))
    }

    fn wider_radix(&self) -> Option<Fix> {
        self.lab.field("radix").filter(|_| ["code", "decode"].contains(&self.key))?;
        let radix = self.text.chars().filter_map(|c| c.to_digit(10)).max()? + 1;
        Some((say::use_radix(radix), self.lab.with_input(self.link.clone(), "radix", &radix.to_string())))
    }

    fn of_message(&self) -> Vec<Fix> {
        let cases =
            [(say::small_letters(), lower(self.text)), (say::capitals(), self.text.to_ascii_uppercase())];
        let fixes = self.that_open(cases.map(|(label, text)| self.retyped(label.to_owned(), &text)).into());
        if fixes.is_empty() { self.leaving_out(None) } else { fixes }
    }

    /// Leaving something out is offered only where nothing can be kept whole.
    fn of_table(&self, values: Values) -> Vec<Fix> {
        let table = self.understand(self.text, None);
        let ways = self.error.place.iter().flat_map(|place| rereadings(self.text, place, values));
        // A number that is merely wrong, as -2 is, has no second reading.
        let described = |(way, text): (Rereading, String)| {
            let reread = self.understand(&text, None);
            (reread.rows != table.rows)
                .then(|| self.retyped(way.label(values, &reread.summary(ROWS_IN_A_LABEL)), &text))
        };
        let mut fixes = self.that_open(ways.filter_map(described).collect());
        if fixes.is_empty() {
            fixes = self.that_open(if table.fault.is_some() {
                self.columns(&table)
            } else {
                self.of_rows(&table, values)
            });
        }
        if fixes.is_empty() { self.leaving_out(Some(table)) } else { fixes }
    }

    fn columns(&self, table: &Understood) -> Vec<Fix> {
        let names = table.columns[0];
        let column = |(index, heading): (usize, &String)| {
            let picked = self.understand(self.text, Some([names, index]));
            self.retyped(say::use_column(cite(heading), picked.summary(ROWS_IN_A_LABEL)), &picked.written())
        };
        table
            .headings
            .iter()
            .enumerate()
            .filter(|&(index, _)| index != names)
            .take(MOST)
            .map(column)
            .collect()
    }

    fn of_rows(&self, table: &Understood, values: Values) -> Vec<Fix> {
        let rows = &table.rows;
        let mut ways: Vec<(&str, Vec<(String, String)>)> = Vec::new();
        if values == Values::Weights {
            ways.extend(added_up(rows).map(|rows| (say::add_up_rows(), rows)));
            if rows.iter().any(|(_, value)| value.contains('%')) {
                let signed = |(name, value): &(String, String)| {
                    (name.clone(), format!("{}%", value.trim_end_matches('%')))
                };
                ways.push((say::add_percent_signs(), rows.iter().map(signed).collect()));
            }
        }
        if let Some(symbols) = self.lab.symbols(self.link).filter(|_| self.key != "source" && table.named) {
            let is_sent = |(name, _): &&(String, String)| symbols.index_of(name).is_some();
            if symbols.len() == rows.len() {
                let values = rows.iter().map(|(_, value)| value.clone());
                ways.push((say::match_in_order(), symbols.names().iter().cloned().zip(values).collect()));
            } else if rows.iter().any(|row| is_sent(&row)) {
                ways.push((say::keep_source_symbols(), rows.iter().filter(is_sent).cloned().collect()));
            }
        }
        ways.into_iter().map(|(label, rows)| self.retyped(label.to_owned(), &write_table(&rows))).collect()
    }

    /// Takes out one fault after another: its row of a `table`, or else just the text that it points at.
    fn leaving_out(&self, mut table: Option<Understood>) -> Vec<Fix> {
        let (mut text, mut error, mut gone) = (self.text.to_owned(), self.error.clone(), Vec::new());
        while gone.len() < MOST {
            let is_table = table.is_some();
            if let Some((row, mut table)) = table.and_then(|table| Some((table.cell_at(&error)?.0, table))) {
                let (name, value) = table.rows.remove(row);
                gone.push(cite(if table.named && !name.is_empty() { &name } else { &value }));
                text = table.written();
            } else if let Some(place) = error.place.filter(|place| text.get(place.clone()).is_some()) {
                gone.push(cite(&text[place.clone()]));
                text.replace_range(place, if is_table { " " } else { "" });
            } else {
                break;
            }
            if text.trim().is_empty() {
                break;
            }
            let fix = self.retyped(say::leave_out(listed(&gone)), &text);
            match Scenario::open(&fix.1) {
                Err(next) if next.key.as_deref() == Some(self.key) => error = next,
                _ => return self.that_open(vec![fix]),
            }
            table = is_table.then(|| self.understand(&text, None));
        }
        Vec::new()
    }
}

/// One row for each symbol, if some symbol has several.
fn added_up(rows: &[(String, String)]) -> Option<Vec<(String, String)>> {
    let mut sums: Vec<(String, String)> = Vec::new();
    for (name, value) in rows {
        let Some((_, sum)) = sums.iter_mut().find(|(other, _)| other == name) else {
            sums.push((name.clone(), value.clone()));
            continue;
        };
        let (earlier, more) = (parse_number(sum).ok()?, parse_number(value).ok()?);
        *sum = earlier.notation.beside(more.notation).show(&(earlier.value + more.value)).to_string();
    }
    (sums.len() < rows.len()).then_some(sums)
}
