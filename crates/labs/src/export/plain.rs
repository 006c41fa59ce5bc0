//! Tables as CSV and Markdown.

use super::say;
use crate::kit::frame::{Align, Table};
use crate::kit::text::notation::SUPERSCRIPTS;
use crate::kit::text::rich::{Rich, Span};

/// The headings, and then each row, with every cell written by `cell`.
pub(super) fn lines(table: &Table, cell: &dyn Fn(&Rich) -> String) -> Vec<Vec<String>> {
    let headings = table.columns.iter().map(|column| cell(&(&column.heading).into())).collect();
    let rows = table.rows.iter().map(|row| row.cells.iter().map(cell).collect());
    std::iter::once(headings).chain(rows).collect()
}

/// RFC 4180. Numbers are plain, and a figure's unit joins its name. A cell that a spreadsheet would run as a
/// formula starts with an apostrophe.
pub fn csv(table: &Table) -> String {
    let headings = table.columns.iter().map(|column| csv_text(column.heading.clone())).collect();
    let rows = table.rows.iter().map(|row| csv_row(&row.cells));
    std::iter::once(headings).chain(rows).map(|cells: Vec<String>| cells.join(",") + "\r\n").collect()
}

fn csv_row(cells: &[Rich]) -> Vec<String> {
    if let [name, value] = cells
        && let Some((number, unit)) = own_text(value).as_deref().and_then(|text| text.rsplit_once(' '))
        && unit.bytes().all(|byte| byte.is_ascii_lowercase())
        && let Some(number) = plain_number(number)
    {
        return vec![csv_text(say::with_unit(name, unit.trim_end_matches('s'))), number];
    }
    let cell = |cell: &Rich| {
        own_text(cell).and_then(|text| plain_number(&text)).unwrap_or_else(|| csv_text(cell.to_string()))
    };
    cells.iter().map(cell).collect()
}

/// The text of a cell that holds no name and no codeword.
fn own_text(cell: &Rich) -> Option<String> {
    cell.0.iter().all(|span| matches!(span, Span::Text(_) | Span::Strong(_))).then(|| cell.to_string())
}

/// A shown number as programs read it: "≈ −1.2×10⁻⁷" is "-1.2e-7", and "11/3 ≈ 3.667" is "3.667".
fn plain_number(shown: &str) -> Option<String> {
    let is_numeral = |text: &str| {
        text.starts_with(|first: char| first.is_ascii_digit())
            && text.bytes().all(|byte| byte.is_ascii_digit() || b".,/%".contains(&byte))
    };
    let value = match shown.split_once(['≈', '=']) {
        Some((fraction, value)) if fraction.is_empty() || is_numeral(fraction.trim()) => value.trim(),
        _ => shown,
    };
    let size = value.strip_prefix(['+', '-', '−']).unwrap_or(value);
    let sign = if value.starts_with(['-', '−']) { "-" } else { "" };
    let (digits, exponent) = size.split_once("×10").unwrap_or((size, ""));
    let (exponent, percent) = exponent.strip_suffix('%').map_or((exponent, ""), |exponent| (exponent, "%"));
    let lowered = |raised: char| match SUPERSCRIPTS.iter().position(|&digit| digit == raised) {
        Some(digit) => char::from_digit(digit as u32, 10),
        None => (raised == '⁻').then_some('-'),
    };
    let exponent: String = exponent.chars().map(lowered).collect::<Option<_>>()?;
    let joint = if exponent.is_empty() { "" } else { "e" };
    is_numeral(digits).then(|| format!("{sign}{}{joint}{exponent}{percent}", digits.replace(',', "")))
}

fn csv_text(mut text: String) -> String {
    let is_negative_number = text.starts_with('-') && text.parse::<f64>().is_ok_and(f64::is_finite);
    if !is_negative_number && text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
    {
        text.insert(0, '\'');
    }
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{}\"", text.replace('"', "\"\""))
    } else {
        text
    }
}

/// Pipe tables, each under its title.
pub fn markdown(tables: &[Table]) -> String {
    let table = |table: &Table| {
        let mut lines = lines(table, &markdown_cell);
        let rule = |align| if align == Align::Left { ":--" } else { "--:" };
        lines.insert(1, table.columns.iter().map(|column| rule(column.align).to_owned()).collect());
        let rows: String = lines.iter().map(|cells| format!("| {} |\n", cells.join(" | "))).collect();
        format!("### {}\n\n{rows}", markdown_cell(&(&table.title).into()))
    };
    tables.iter().map(table).collect::<Vec<_>>().join("\n")
}

fn markdown_cell(cell: &Rich) -> String {
    if let [Span::Digits { digits, .. }] = &cell.0[..]
        && !digits.is_empty()
        && digits.bytes().all(|byte| byte.is_ascii_alphanumeric())
    {
        return format!("`{digits}`");
    }
    let mut escaped = String::new();
    for character in cell.to_string().chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '|' | '~' | '$' | '#' | '^' => {
                escaped.extend(['\\', character])
            }
            _ => escaped.push(if character.is_control() { ' ' } else { character }),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kit::frame::Row;

    fn written(cells: Vec<Rich>) -> String {
        let text = csv(&Table::new("", Vec::new(), [Row::new(cells, false)]));
        text.trim().to_owned()
    }

    #[test]
    fn numbers_are_plain_and_names_stay_as_typed() {
        let shown =
            ["≈ 1.32", "2,704", "+1", "≈ −1.20×10⁻⁷", "11/3 ≈ 3.667", "1/3", "≈ 12.5%", "3 of 4", "0, 1"];
        assert_eq!(
            written(shown.map(Rich::from).into()),
            "1.32,2704,1,-1.20e-7,3.667,1/3,12.5%,3 of 4,\"0, 1\""
        );
        let name = |label: &str| Span::Symbol { symbol: 0, label: label.to_owned() }.into();
        assert_eq!(written(["≈ 1", "2,704", "+1", "-1"].map(name).into()), "≈ 1,\"2,704\",'+1,-1");
        assert_eq!(written(vec!["Sent".into(), "1,024 bits".into()]), "Sent (bits),1024");
    }
}
