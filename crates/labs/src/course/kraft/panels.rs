//! The budget, the counts of an extension, and the algorithm.

use super::mcmillan::{Crowd, crowds, fullest};
use super::run::{Kraft, Step, shown};
use crate::kit::frame::{Algorithm, Panel, Row, Table, figure};
use crate::kit::legacy::{Rich, chip, word};
use crate::kit::legacy::{grouped, plural, rounded};
use fewerbits_coding::code::{Word, spell};
use fewerbits_coding::exact::{to_f64, whole};

/// The most lengths of an extension that a frame lists, around the fullest.
pub(super) const MOST_ROWS: usize = 40;

const CLAIMING: &[&str] = &[
    "Sort the lengths, shortest first",
    "Give the next one the first free node at its depth",
    "If none is free, S > 1 and there is no code",
    "If all have a node, S ≤ 1 and they are a prefix code",
];

const COUNTING: &[&str] = &[
    "Count the messages of k symbols by length",
    "Divide each count by the strings of that length: these add up to Sᵏ",
    "If the code is decodable, Sᵏ ≤ k·ℓmax for every k, so S ≤ 1",
];

pub(super) fn algorithm(lab: &Kraft, step: Step) -> Algorithm {
    match step {
        Step::Start => Algorithm::at(CLAIMING, 0),
        Step::Turn(turn) => Algorithm::at(CLAIMING, if turn < lab.words.len() { 1 } else { 2 }),
        Step::Verdict | Step::Endless => Algorithm::at(CLAIMING, if lab.fits() { 3 } else { 2 }),
        Step::Extension(k) => Algorithm::at(COUNTING, usize::from(k > 1)),
        Step::Limit => Algorithm::at(COUNTING, 2),
    }
}

/// The symbols in turn, of which `served` have had theirs and been given `words`.
pub(super) fn budget(lab: &Kraft, words: &[Word], served: usize, current: Option<usize>) -> Vec<Panel> {
    let row = |(turn, &symbol): (usize, &usize)| {
        let (share, digits): (Rich, Rich) = match words.get(turn) {
            _ if turn >= served => ("·".into(), "·".into()),
            claimed => (
                shown(&lab.share(symbol)).into(),
                claimed.map_or("no room".into(), |digits| word(spell(digits), symbol).into()),
            ),
        };
        Row::new(
            vec![chip(&lab.alphabet, symbol).into(), lab.lengths[symbol].to_string().into(), share, digits],
            current == Some(turn),
        )
    };
    let spent = lab.spent(served);
    let balance = if spent > whole(1) {
        figure("Over by", shown(&(&spent - whole(1))))
    } else {
        figure("Free", shown(&(whole(1) - &spent)))
    };
    let name = if served == lab.order.len() { "Kraft sum S" } else { "Spent so far" };
    vec![
        Panel::Table(Table::new(
            "Shortest first",
            &["Symbol", "ℓ", "Share", "Word"],
            lab.order.iter().enumerate().map(row),
        )),
        Panel::figures("Share of the tree", vec![figure(name, shown(&spent)), balance]),
    ]
}

fn counts(lab: &Kraft, k: usize, most_rows: usize) -> Panel {
    let crowds = crowds(lab, k);
    let top = fullest(&crowds).length;
    let first = crowds.partition_point(|crowd| crowd.length < top).saturating_sub(most_rows / 2);
    let first = first.min(crowds.len().saturating_sub(most_rows));
    let row = |crowd: &Crowd| {
        let cells = [crowd.length.to_string(), crowd.shown_messages(), crowd.shown_strings()];
        Row::new(cells.map(Rich::from).into(), crowd.length == top)
    };
    let part = if crowds.len() > most_rows {
        format!(" ({most_rows} of {} lengths)", grouped(crowds.len()))
    } else {
        String::new()
    };
    let title = format!("Messages of {}{part}", plural(k, "symbol"));
    Panel::Table(Table::new(
        title,
        &["Length", "Messages", "Strings"],
        crowds[first..].iter().take(most_rows).map(row),
    ))
}

/// The first `k` powers, and then the one at `crossing`.
fn growth(lab: &Kraft, k: usize, crossing: Option<usize>) -> Panel {
    let row = |power: usize| {
        let total = if power <= k {
            shown(&lab.sum.pow(power as i32))
        } else {
            rounded(to_f64(&lab.sum).powf(power as f64), 1)
        };
        Row::new(
            [grouped(power), total, grouped(power * lab.longest)].map(Rich::from).into(),
            power == crossing.unwrap_or(k),
        )
    };
    let powers = (1..=k).chain(crossing.filter(|&crossing| crossing > k));
    Panel::Table(Table::new("Total against its bound", &["k", "Sᵏ", "k·ℓmax"], powers.map(row)))
}

pub(super) fn of_step(lab: &Kraft, step: Step, most_rows: usize) -> Vec<Panel> {
    match step {
        Step::Extension(k) => vec![counts(lab, k, most_rows), growth(lab, k, None)],
        Step::Limit => {
            vec![counts(lab, lab.counts.len(), most_rows), growth(lab, lab.counts.len(), lab.excess)]
        }
        Step::Turn(turn) => budget(lab, &lab.words, turn + 1, Some(turn)),
        _ => budget(lab, &lab.words, lab.served(step), None),
    }
}
