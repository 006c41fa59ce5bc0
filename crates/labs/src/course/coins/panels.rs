//! The tables and figures beside the picture.

use super::picture::View;
use crate::kit::frame::{Algorithm, Panel, Row, Table, figure};
use crate::kit::legacy::{Notation, grouped, rounded};
use crate::kit::legacy::{chip, word};

pub(super) fn algorithm(current: Option<usize>) -> Algorithm {
    let lines = &[
        "Write each probability in binary",
        "A 1 at place j is an atom of size 2⁻ʲ",
        "Give each atom a leaf at depth j",
        "Flip until you reach a leaf",
        "Start again for the next symbol",
    ];
    Algorithm { lines, current }
}

pub(super) fn all(view: &View<'_>) -> Vec<Panel> {
    let mint = view.mint;
    let row = |symbol| {
        let mut cells =
            vec![chip(&mint.typed.alphabet, symbol).into(), mint.typed.show_probability_text(symbol).into()];
        let is_current = match &view.tally {
            Some(tally) => {
                cells.extend([grouped(tally.counts[symbol]).into(), rounded(tally.share(symbol), 3).into()]);
                view.walk.as_ref().is_some_and(|walk| walk.symbol == Some(symbol))
            }
            None if view.hidden.contains(&symbol) => {
                cells.push("?".into());
                symbol == view.hidden.start
            }
            None => {
                cells.push(word(mint.expansion(symbol), symbol).into());
                view.lit_level.is_some_and(|level| mint.generator.level(level).atoms.contains(&symbol))
            }
        };
        Row::new(cells, is_current)
    };
    let (title, headings): (_, &[&str]) = match view.tally {
        Some(_) => ("Throws", &["Symbol", "p", "Count", "Share"]),
        None => ("Expansions", &["Symbol", "p", "In binary"]),
    };
    let mut figures = vec![figure("Entropy H", rounded(mint.entropy(), 3))];
    if view.shows_cost && view.depth >= mint.depth() {
        figures.push(figure("Expected", mint.show_expected()));
    } else if view.depth <= mint.built {
        figures.push(figure(
            "Chance of another flip",
            Notation::Fraction.show_text(&mint.generator.undecided(view.depth)),
        ));
    }
    let measured = view.tally.as_ref().filter(|tally| tally.throws > 0);
    figures.extend(measured.map(|tally| figure("Measured", rounded(tally.mean_flips(), 3))));
    figures.push(figure("H + 2", rounded(mint.entropy() + 2.0, 3)));
    vec![
        Panel::Table(Table::new(title, headings, (0..mint.size()).map(row))),
        Panel::figures("Flips per symbol", figures),
    ]
}
