//! The diagram of what the Sardinas–Patterson test has found, with a column for each round.

use super::model::Codes;
use super::say;
use super::suffixes::{Find, Outcome};
use crate::kit::*;

const ROW: f64 = 42.0;
const PILL: f64 = 30.0;
const ELBOW: f64 = 16.0;

/// The key of the text of a find.
pub(super) fn suffix_key(find: usize) -> String {
    format!("find {find} digits")
}

/// The finds up to the one that is `lit`, or else all of them, with room kept for the rest.
pub(super) fn draw_rounds(run: &Codes, window: Rect, finds: &[Find], lit: Option<usize>) -> Pane {
    let last = lit.unwrap_or(finds.len() - 1);
    let names = |find: &Find| String::from(joined(find.matched.iter().map(|&symbol| run.chip(symbol)), ", "));
    let text = |find: &Find| match find.outcome {
        Outcome::New => brief(find.suffix()),
        Outcome::Repeat => say::again(brief_digits(find.suffix())).into(),
        Outcome::DeadEnd => say::dead_end().into(),
        Outcome::Codeword(symbol) => format!("{} = {}", brief(find.suffix()), run.alphabet.label(symbol)),
    };
    let (mut boxes, mut items, mut x) = (vec![Rect::default(); finds.len()], Vec::new(), 0.0);
    for round in 1..=finds.iter().map(|find| find.round).max().unwrap_or(1) {
        let members = || finds.iter().enumerate().filter(|(_, find)| find.round == round);
        x += members().map(|(_, find)| text_width(&names(find), font::LARGE)).fold(0.0, f64::max) + gap::WIDE;
        let width =
            members().map(|(_, find)| mono_width(&text(find), font::LARGE)).fold(28.0, f64::max) + 20.0;
        let mut y = -ROW;
        for (index, find) in members() {
            y = (y + ROW).max(find.parent.map_or(0.0, |parent| boxes[parent].y));
            boxes[index] = rect(x, y, width, PILL);
        }
        if round == 1 || members().any(|(index, _)| index <= last) {
            let (above, title) = (point(x + width / 2.0, -18.0), format!("S{}", subscript(round)));
            items.push(note(format!("round {round}"), above, title).size(font::TITLE).bold());
        }
        x += width + 40.0;
    }
    for (index, find) in finds.iter().enumerate().take(last + 1) {
        let (key, at, is_lit) = (format!("find {index}"), boxes[index], lit == Some(index));
        let (fill, edge, ink) = match find.outcome {
            Outcome::Codeword(_) => (Paint::BadSoft, Paint::Bad, Paint::Bad),
            _ if is_lit => (Paint::AmberSoft, Paint::Amber, Paint::AmberInk),
            Outcome::New => (Paint::Wash, Paint::Ink, Paint::Ink),
            _ => (Paint::Paper, Paint::Muted, Paint::Muted),
        };
        let body =
            Item::rect(&key, at).radius(PILL / 2.0).fill(fill).stroke(edge, if is_lit { 3.0 } else { 1.5 });
        let label = Item::text(suffix_key(index), at.centre(), text(find)).size(font::LARGE).mono().fill(ink);
        let leads_nowhere = matches!(find.outcome, Outcome::Repeat | Outcome::DeadEnd);
        let pill = if leads_nowhere { [body.dashed(), label] } else { [body, label.bold()] };
        items.extend(pill.map(|item| item.when(is_lit, |item| item.slides_in(-PILL, 0.0))));
        let via = callout(format!("{key} via"), at.at(0.0, 0.5).shifted(-gap::SNUG, 0.0), names(find)).end();
        if let Some(parent) = find.parent {
            let (from, to) = (boxes[parent].at(1.0, 0.5), via.bounds().grown(gap::TIGHT).at(0.0, 0.5));
            let way = vec![from, from.shifted(ELBOW, 0.0), point(from.x + ELBOW, to.y), to];
            let arrow = Item::path(format!("{key} arrow"), way).arrow();
            items.push(arrow.stroke(if is_lit { Paint::Amber } else { Paint::Muted }, 1.75));
        }
        let ink = if let [symbol] = find.matched[..] { Paint::Symbol(symbol) } else { Paint::Muted };
        items.push(via.fill(ink));
    }
    Pane::following_within("rounds", window, items, Some(boxes[last]), Rect::enclosing(boxes))
}
