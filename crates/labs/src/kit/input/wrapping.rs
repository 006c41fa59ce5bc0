//! What a book or a program puts round a table: `p = (…)`, `Counter({…})`, `np.array([…])`, `$\{…\}$`.

use super::Place;
use super::quotes::is_quote;
use super::tokens::{Kind, is_space, tokenise};

/// More layers than anything real has; each costs one pass over the text.
const MOST_LAYERS: usize = 8;
const LONGEST_NAME: usize = 40;
const BRACKETS: [(&str, &str); 12] = [
    ("\\left\\{", "\\right\\}"),
    ("\\left(", "\\right)"),
    ("\\left[", "\\right]"),
    ("\\{", "\\}"),
    ("\\(", "\\)"),
    ("\\[", "\\]"),
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    ("⟨", "⟩"),
    ("（", "）"),
    ("【", "】"),
];

/// The place of the table itself, and whether it stood in brackets.
pub(super) fn unwrap(text: &str) -> (Place, bool) {
    let (mut place, mut bracketed) = (0..text.len(), false);
    for _ in 0..MOST_LAYERS {
        let outer = text[place.clone()].trim_matches(|c: char| is_space(c) || c.is_whitespace());
        let in_brackets = inside_brackets(outer);
        let Some(inner) = in_brackets.or_else(|| inside_fence(outer)).or(outer.strip_suffix('。')) else {
            break;
        };
        place = place_in(text, inner);
        bracketed |= in_brackets.is_some();
    }
    (place, bracketed)
}

/// One value or message without its label, wrapping, quotes or full stop: `x = $0.23$.` gives `0.23`.
pub(crate) fn unwrapped(text: &str) -> &str {
    let is_label = |name: &str| name.starts_with(char::is_alphabetic) && !name.contains([',', ';']);
    let mut inner = text;
    // The label may stand inside the wrapping or before it.
    for _ in 0..2 {
        inner = inner.trim().trim_end_matches(['.', ';']);
        inner = inner[unwrap(inner).0].trim();
        inner = inner.split_once('=').filter(|(name, _)| is_label(name)).map_or(inner, |(_, value)| value);
    }
    let quoted = inner.strip_prefix(is_quote).and_then(|rest| rest.strip_suffix(is_quote));
    quoted.filter(|inside| !inside.contains(is_quote)).unwrap_or(inner)
}

/// Where `part`, which is a slice of `text`, stands in it.
pub(super) fn place_in(text: &str, part: &str) -> Place {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

/// The first line, if it is a program's comment.
pub(super) fn comment_above(text: &str) -> Option<&str> {
    let line = text.split_once('\n')?.0;
    ["// ", "# ", "% "].iter().any(|mark| line.starts_with(mark)).then_some(line)
}

fn inside_fence(text: &str) -> Option<&str> {
    if let Some((_, matrix)) =
        text.split_once('=').filter(|(_, value)| value.trim_start().starts_with("\\begin{"))
    {
        return Some(matrix);
    }
    if let Some(code) = text.strip_prefix("```").and_then(|rest| rest.strip_suffix("```")) {
        return Some(code.split_once('\n').map_or(code, |(_language, code)| code));
    }
    ["$$", "$", "**", "`"].into_iter().find_map(|mark| {
        let inside = text.trim_end_matches('.').strip_prefix(mark)?.strip_suffix(mark)?;
        (!inside.contains(mark)).then_some(inside)
    })
}

fn inside_brackets(text: &str) -> Option<&str> {
    let text = text[comment_above(text).map_or(0, str::len)..].trim_start().trim_end_matches([';', '.', ',']);
    let text =
        text.rsplit_once(", dtype=").filter(|(_, kind)| !kind.contains(')')).map_or(text, |(list, _)| list);
    let is_name =
        |name: &str| name.len() <= LONGEST_NAME && !name.contains([',', ';', '"', '\'', '\n', '\t']);
    let assigned = ["=", "<-", "~", ":", " '"]
        .into_iter()
        .filter_map(|mark| text.split_once(mark))
        .filter(|(name, _)| is_name(name))
        .map(|(_, value)| value.trim_start());
    std::iter::once(text).chain(assigned).find_map(|value| {
        // Lisp puts a quote before a list.
        let value = value.strip_prefix('\'').filter(|list| list.starts_with('(')).unwrap_or(value);
        let called = value.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || "._!".contains(c));
        let function = &value[..value.len() - called.len()];
        if function.starts_with(|c: char| !c.is_ascii_alphabetic()) || function == "Fraction" {
            return None;
        }
        let inside =
            BRACKETS.iter().find_map(|(open, close)| called.strip_prefix(open)?.strip_suffix(close))?;
        is_balanced(inside).then_some(inside)
    })
}

fn is_balanced(text: &str) -> bool {
    let depth =
        tokenise(text, 0..text.len(), false).iter().try_fold(0usize, |depth, token| match token.kind {
            Kind::Open => Some(depth + 1),
            Kind::Close => depth.checked_sub(1),
            _ => Some(depth),
        });
    depth == Some(0)
}
