//! Numbers that read two ways, retyped so that they read one way.

use super::cells::Values;
use super::number::is_digits;
use super::{Place, say};

#[derive(Clone, Copy)]
pub(crate) enum Rereading {
    Decimals,
    Thousands,
    List,
    Pairs,
}

impl Rereading {
    /// For a button. `rows` is how the table then starts.
    pub(crate) fn label(self, values: Values, rows: &str) -> String {
        match self {
            Self::Decimals => say::as_decimals(rows),
            Self::Thousands => say::as_thousands(rows),
            Self::List => say::as_list(values, rows),
            Self::Pairs => say::as_pairs(values, rows),
        }
    }
}

/// Each way to read the numbers at `fault`, with the whole text retyped to say so.
pub(crate) fn rereadings(text: &str, fault: &Place, values: Values) -> Vec<(Rereading, String)> {
    let is_numeric = |text: &str| !text.contains(char::is_alphabetic) && text.contains(char::is_numeric);
    let Some(typed) = text.get(fault.clone()).filter(|typed| is_numeric(typed)) else { return Vec::new() };
    let mut ways = Vec::new();
    if values == Values::Weights {
        if typed.contains(',') {
            ways.push((Rereading::Decimals, with_decimal_points(text)));
        } else if typed.contains('.') && is_digits(&typed.replace('.', "")) {
            ways.push((Rereading::Decimals, format!("{}0{}", &text[..fault.end], &text[fault.end..])));
        }
        ways.push((Rereading::Thousands, without_thousands_marks(text)));
    }
    if is_numeric(text) {
        let lines: Vec<&str> =
            text.trim().split(if text.trim().contains('\n') { '\n' } else { ',' }).collect();
        let pair =
            |line: &&str| Some(numbers(line)).filter(|pair| pair.len() == 2).map(|pair| pair.join(":"));
        ways.push((Rereading::List, numbers(text).join("; ")));
        let across = || {
            let [names, values] = lines[..] else { return None };
            let (names, values) = (numbers(names), numbers(values));
            let pairs = names.iter().zip(&values).map(|(name, value)| format!("{name}:{value}"));
            (names.len() == values.len() && names.len() > 2).then(|| pairs.collect())
        };
        if let Some(pairs) = lines.iter().map(pair).collect::<Option<Vec<_>>>().or_else(across) {
            ways.push((Rereading::Pairs, pairs.join("; ")));
        }
    }
    ways.retain(|(_, retyped)| retyped != text);
    ways
}

fn numbers(text: &str) -> Vec<&str> {
    text.split(|c: char| c.is_whitespace() || ",;".contains(c)).filter(|number| !number.is_empty()).collect()
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// `0,25,0,75` as `0.25,0.75`. Three places get a fourth, or the point could mark thousands.
fn with_decimal_points(text: &str) -> String {
    let mut parts = text.split(',');
    let mut retyped = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let before = retyped.trim_end_matches(|c: char| c.is_ascii_digit());
        let is_whole =
            before.len() < retyped.len() && !before.ends_with(|c: char| c.is_alphabetic() || c == '.');
        let could_be_thousands = &retyped[before.len()..] != "0";
        let (places, rest) = part.split_at(leading_digits(part));
        let is_decimal = is_whole && !places.is_empty();
        let fourth = if is_decimal && could_be_thousands && places.len() == 3 { "0" } else { "" };
        retyped.extend([if is_decimal { "." } else { "," }, places, fourth, rest]);
    }
    retyped
}

/// `1,200` and `12 000` as `1200` and `12000`.
fn without_thousands_marks(text: &str) -> String {
    let is_kept = |&(index, c): &(usize, char)| {
        let units = || text[..index].rsplit(|c: char| !c.is_ascii_digit()).next().unwrap_or_default();
        !(",. ".contains(c) && leading_digits(&text[index + 1..]) == 3 && !["", "0"].contains(&units()))
    };
    text.char_indices().filter(is_kept).map(|(_, c)| c).collect()
}
