//! The Sardinas–Patterson test one match at a time, and the diagram of what it has found.

use crate::kit::input::Alphabet;
use crate::kit::legacy::brief;
use crate::kit::legacy::subscript;
use fewerbits_coding::code::{Code, Word};
use fewerbits_coding::decodability::SuffixTest;
use fewerbits_scene::{Item, Paint, Pane, Rect, mono_width, point, rect, text_width};

/// How many matches are stepped through. The rest of a longer test is summed up.
pub(super) const MOST_FINDS: usize = 60;
const ROW: f64 = 42.0;
const TEXT: f64 = 16.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Outcome {
    New,
    Repeat,
    /// No word matches the parent.
    DeadEnd,
    /// It is this symbol's word.
    Codeword(usize),
}

#[derive(Clone, Debug)]
pub(super) struct Find {
    pub digits: Word,
    pub round: usize,
    /// The earlier find that was followed.
    pub parent: Option<usize>,
    /// The words that were matched: the shorter and the longer in round 1, later one, and none at a dead end.
    pub matched: Vec<usize>,
    /// The two readings that leave these digits dangling, by first symbol so that neither changes row.
    pub rows: [Vec<usize>; 2],
    pub outcome: Outcome,
}

pub(super) fn length_of(code: &Code, message: &[usize]) -> usize {
    message.iter().map(|&symbol| code.words[symbol].len()).sum()
}

/// The row with fewer digits.
pub(super) fn behind(code: &Code, rows: &[Vec<usize>; 2]) -> usize {
    usize::from(length_of(code, &rows[1]) < length_of(code, &rows[0]))
}

fn outcome_of(code: &Code, digits: &[u8], earlier: &[Find]) -> Outcome {
    if earlier.iter().any(|find| find.digits == digits) {
        return Outcome::Repeat;
    }
    code.words.iter().position(|word| word == digits).map_or(Outcome::New, Outcome::Codeword)
}

pub(super) fn rows_of(test: &SuffixTest, suffix: usize) -> [Vec<usize>; 2] {
    let [behind, ahead] = test.race(suffix);
    if behind[0] < ahead[0] { [behind, ahead] } else { [ahead, behind] }
}

impl Find {
    /// One of the suffixes of the test's first round.
    pub(super) fn opening(code: &Code, test: &SuffixTest, suffix: usize) -> Self {
        let digits = test.digits(suffix).to_vec();
        let outcome = outcome_of(code, &digits, &[]);
        Self {
            digits,
            round: 1,
            parent: None,
            matched: test.race(suffix).concat(),
            rows: rows_of(test, suffix),
            outcome,
        }
    }

    /// What adding `symbol` to the reading that is behind at `parent` leaves.
    pub(super) fn following(
        code: &Code,
        finds: &[Self],
        parent: usize,
        symbol: usize,
        digits: &[u8],
    ) -> Self {
        let mut rows = finds[parent].rows.clone();
        rows[behind(code, &rows)].push(symbol);
        let (round, outcome) = (finds[parent].round + 1, outcome_of(code, digits, finds));
        Self { digits: digits.to_vec(), round, parent: Some(parent), matched: vec![symbol], rows, outcome }
    }

    pub(super) fn ends_the_test(&self) -> bool {
        matches!(self.outcome, Outcome::Codeword(_))
    }
}

/// The test's matches up to the first codeword, and whether they stop at [`MOST_FINDS`] instead.
pub(super) fn first_finds(code: &Code, test: &SuffixTest) -> (Vec<Find>, bool) {
    let openings = (0..test.known_after(0)).take(MOST_FINDS + 1);
    let mut finds: Vec<Find> = openings.map(|suffix| Find::opening(code, test, suffix)).collect();
    let mut next = 0;
    while next < finds.len() && finds.len() <= MOST_FINDS && !finds.iter().any(Find::ends_the_test) {
        let parent = finds[next].clone();
        if parent.outcome == Outcome::New {
            let matches = test.matches_with(&parent.digits);
            for found in &matches {
                finds.push(Find::following(code, &finds, next, found.symbol, found.left_over));
            }
            if matches.is_empty() {
                let (round, outcome) = (parent.round + 1, Outcome::DeadEnd);
                finds.push(Find { round, parent: Some(next), matched: Vec::new(), outcome, ..parent });
            }
        }
        next += 1;
    }
    finds.truncate(finds.iter().position(Find::ends_the_test).map_or(usize::MAX, |last| last + 1));
    let is_cut_short = finds.len() > MOST_FINDS;
    finds.truncate(MOST_FINDS);
    (finds, is_cut_short)
}

fn wording(alphabet: &Alphabet, find: &Find) -> (String, String) {
    let names: Vec<String> = find.matched.iter().map(|&symbol| alphabet.label(symbol)).collect();
    let digits = brief(&find.digits);
    let text = match find.outcome {
        Outcome::New => digits,
        Outcome::Repeat => format!("{digits} again"),
        Outcome::DeadEnd => "dead end".to_owned(),
        Outcome::Codeword(symbol) => format!("{digits} = {}", alphabet.label(symbol)),
    };
    (names.join(", "), text)
}

/// The first `shown` finds in a column for each round, with room kept for the rest.
pub(super) fn draw_rounds(
    window: Rect,
    alphabet: &Alphabet,
    finds: &[Find],
    shown: usize,
    lit: Option<usize>,
) -> Pane {
    let texts: Vec<(String, String)> = finds.iter().map(|find| wording(alphabet, find)).collect();
    let mut boxes = vec![Rect::default(); finds.len()];
    let (mut items, mut x) = (Vec::new(), 0.0);
    for round in 1..=finds.iter().map(|find| find.round).max().unwrap_or(1) {
        let members = || (0..finds.len()).filter(|&index| finds[index].round == round);
        x += members().map(|index| text_width(&texts[index].0, TEXT)).fold(0.0, f64::max) + 12.0;
        let width = members().map(|index| mono_width(&texts[index].1, TEXT)).fold(28.0, f64::max) + 20.0;
        let mut y = 0.0f64;
        for index in members() {
            y = y.max(finds[index].parent.map_or(0.0, |parent| boxes[parent].y));
            boxes[index] = rect(x, y, width, 30.0);
            y += ROW;
        }
        if round == 1 || members().any(|index| index < shown) {
            let title = Item::text(
                format!("round {round}"),
                point(x + width / 2.0, -18.0),
                format!("S{}", subscript(round)),
            );
            items.push(title.size(18.0).bold().fill(Paint::Muted));
        }
        x += width + 40.0;
    }
    for (index, (find, (names, text))) in finds.iter().zip(&texts).enumerate().take(shown) {
        let (at, is_lit) = (boxes[index], lit == Some(index));
        let (fill, edge, ink) = match find.outcome {
            Outcome::Codeword(_) => (Paint::BadSoft, Paint::Bad, Paint::Bad),
            _ if is_lit => (Paint::AmberSoft, Paint::Amber, Paint::AmberInk),
            Outcome::New => (Paint::Wash, Paint::Ink, Paint::Ink),
            _ => (Paint::Paper, Paint::Muted, Paint::Muted),
        };
        let body = Item::rect(format!("find {index}"), at).radius(15.0).fill(fill);
        let is_spent = matches!(find.outcome, Outcome::Repeat | Outcome::DeadEnd);
        items.push(
            body.stroke(edge, if is_lit { 3.0 } else { 1.5 })
                .when(is_spent, Item::dashed)
                .slides_in(-30.0, 0.0),
        );
        let label = Item::text(format!("find {index} digits"), at.centre(), text).size(TEXT).mono().fill(ink);
        items.push(label.when(!is_spent, Item::bold).slides_in(-30.0, 0.0));
        let via = Item::text(format!("find {index} via"), at.at(0.0, 0.5).shifted(-8.0, 0.0), names);
        let ink = if let [symbol] = find.matched[..] { Paint::Symbol(symbol) } else { Paint::Muted };
        let via = via.size(TEXT).bold().end().fill(ink);
        if let Some(parent) = find.parent {
            let (from, to) = (boxes[parent].at(1.0, 0.5), via.bounds().at(0.0, 0.5).shifted(-4.0, 0.0));
            let elbow = from.x + 16.0;
            let arrow = Item::path(
                format!("find {index} arrow"),
                vec![from, point(elbow, from.y), point(elbow, to.y), to],
            );
            items.push(arrow.arrow().stroke(if is_lit { Paint::Amber } else { Paint::Muted }, 1.75));
        }
        items.push(via);
    }
    let focus = lit.or(shown.checked_sub(1)).map(|index| boxes[index]);
    Pane::following_within("rounds", window, items, focus, Rect::enclosing(boxes))
}
