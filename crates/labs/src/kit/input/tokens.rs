//! Typed text cut into words, quoted symbols and punctuation, in one pass.
//!
//! Spaces are the gaps between tokens. Punctuation keeps its place, so a reader can still take it as a symbol.

use super::Place;
use super::number::narrow;
use super::quotes::{is_quote, unquote};

/// How far a word looks for the end of its own bracket, as in `P(X = 1)` or `\frac{1}{2}`.
const BRACKET_REACH: usize = 120;
const PAIR_MARKS: [&str; 12] = ["-->", "->", "=>", ":=", ":", "=", "→", "↦", "⇒", "⟶", "\\mapsto", "\\to "];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Word,
    Quoted,
    /// Joins a symbol to its value.
    Mark,
    Comma,
    Semicolon,
    Tab,
    Bar,
    Ampersand,
    Line,
    Open,
    Close,
}

#[derive(Clone, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub place: Place,
}

impl Token {
    pub(super) fn is_separator(&self) -> bool {
        matches!(
            self.kind,
            Kind::Comma | Kind::Semicolon | Kind::Tab | Kind::Bar | Kind::Ampersand | Kind::Line
        )
    }
}

/// From the first token to the last.
pub(super) fn span(tokens: &[Token]) -> Place {
    tokens.first().zip(tokens.last()).map_or(0..0, |(first, last)| first.place.start..last.place.end)
}

pub(super) fn lines(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens.split(|token| token.kind == Kind::Line).filter(|line| !line.is_empty())
}

pub(super) fn count(tokens: &[Token], kind: Kind) -> usize {
    tokens.iter().filter(|token| token.kind == kind).count()
}

/// Without the tokens at either end that are `spare`.
pub(super) fn trim(tokens: &[Token], spare: impl Fn(&Token) -> bool) -> &[Token] {
    let start = tokens.iter().position(|token| !spare(token)).unwrap_or(tokens.len());
    let end = tokens.iter().rposition(|token| !spare(token)).map_or(start, |last| last + 1);
    &tokens[start..end]
}

/// A gap between tokens, including the unseen marks that come with text copied from a page.
pub(super) fn is_space(c: char) -> bool {
    let unseen =
        matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\0' | '\u{1a}');
    unseen || c.is_whitespace() && !matches!(c, '\t' | '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// With `decimal_commas`, a comma between the digits of a number stays inside its word.
pub(super) fn tokenise(text: &str, within: Place, decimal_commas: bool) -> Vec<Token> {
    let latex = text.contains("\\\\") && text.contains('&');
    let mut tokens = Vec::new();
    let mut rest = text[within.clone()].trim_start_matches(is_space);
    while !rest.is_empty() {
        let start = within.end - rest.len();
        if let Some((edge, length)) = marked_up_pair(rest) {
            tokens.extend(tokenise(text, start + edge..start + edge + length, decimal_commas));
            rest = rest[length + 2 * edge..].trim_start_matches(is_space);
            continue;
        }
        // MATLAB carries a line on with three dots.
        let after_dots = rest.strip_prefix("...").map(|after| after.trim_start_matches(is_space));
        if let Some(next) = after_dots.filter(|next| {
            next.starts_with(['\n', '\r']) && next.chars().take(BRACKET_REACH).any(char::is_numeric)
        }) {
            rest = next.trim_start();
            continue;
        }
        let quoted = || rest.starts_with(is_quote).then(|| unquote(rest)).flatten();
        let (kind, length) = punctuation(rest, latex)
            .or_else(|| quoted().map(|(_, length)| (Kind::Quoted, length)))
            .unwrap_or_else(|| (Kind::Word, word_length(rest, latex, decimal_commas)));
        if kind != Kind::Word || !is_latex_layout(&rest[..length]) {
            tokens.push(Token { kind, place: start..start + length });
        }
        rest = rest[length..].trim_start_matches(is_space);
    }
    tokens
}

/// `$p(a) = 0.5$` or `**a: 2**` at the start of `text`: the bytes in each edge, and those between them.
fn marked_up_pair(text: &str) -> Option<(usize, usize)> {
    let near = &text[..text.floor_char_boundary(BRACKET_REACH)];
    [("$", "$"), ("\\(", "\\)"), ("**", "**"), ("`", "`")].into_iter().find_map(|(open, close)| {
        let (inside, _) = near.strip_prefix(open)?.split_once(close)?;
        let is_pair = PAIR_MARKS.iter().any(|mark| inside.trim_matches([':', '=']).contains(mark));
        (is_pair && !inside.contains(['\n', '\t']) && !inside.trim_end().ends_with([',', ';']))
            .then_some((open.len(), inside.len()))
    })
}

pub(super) fn is_punctuation(c: char) -> bool {
    punctuation(c.encode_utf8(&mut [0; 4]), false).is_some()
}

fn is_latex_layout(word: &str) -> bool {
    let commands = ["hline", "toprule", "midrule", "bottomrule", "centering", "cline{", "begin{", "end{"];
    word.strip_prefix('\\').is_some_and(|name| commands.iter().any(|command| name.starts_with(command)))
}

fn punctuation(text: &str, latex: bool) -> Option<(Kind, usize)> {
    let first = text.chars().next()?;
    if first.is_ascii_alphanumeric() {
        return None;
    }
    if let Some(mark) = PAIR_MARKS.iter().find(|mark| text.starts_with(**mark)) {
        return Some((Kind::Mark, mark.len()));
    }
    let kind = match narrow(first) {
        '\\' if latex && text.starts_with("\\\\") => return Some((Kind::Line, 2)),
        ':' | '=' => Kind::Mark,
        ',' | '、' | '،' => Kind::Comma,
        ';' => Kind::Semicolon,
        '\t' => Kind::Tab,
        '|' | '│' => Kind::Bar,
        '&' => Kind::Ampersand,
        '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}' => Kind::Line,
        '(' | '[' | '{' | '⟨' => Kind::Open,
        ')' | ']' | '}' | '⟩' => Kind::Close,
        _ => return None,
    };
    Some((kind, first.len_utf8()))
}

fn word_length(text: &str, latex: bool, decimal_commas: bool) -> usize {
    let is_digit = |c: char| c.is_ascii_digit();
    let numeric = text.trim_start_matches(['-', '−', '+', '$']).starts_with(is_digit);
    let mut length = 0;
    while let Some(c) = text[length..].chars().next() {
        let (word, rest) = text.split_at(length);
        let between_digits =
            || numeric && word.ends_with(is_digit) && rest[c.len_utf8()..].starts_with(is_digit);
        let before_three_digits = || {
            between_digits()
                && !word.contains(['.', ',', '/'])
                && rest[c.len_utf8()..].chars().take_while(char::is_ascii_digit).count() == 3
        };
        length += match punctuation(rest, latex) {
            Some((Kind::Comma, 1)) if decimal_commas && between_digits() => 1,
            Some((Kind::Open, _)) if let Some(length) = bracket_length(rest) => length,
            // Spreadsheets group thousands with spaces that do not break.
            None if matches!(c, '\u{a0}' | '\u{202f}' | '\u{2009}') && before_three_digits() => c.len_utf8(),
            None if c == '\\' && rest[1..].starts_with(['&', '{', '}']) => 2,
            None if !is_space(c) => c.len_utf8(),
            _ => break,
        };
    }
    length
}

fn bracket_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (index, byte) in text.bytes().take(BRACKET_REACH).enumerate() {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' if depth == 1 => return Some(index + 1),
            b')' | b']' | b'}' => depth -= 1,
            b'\n' | b'\r' | b'\t' | b':' => break,
            _ => {}
        }
    }
    None
}
