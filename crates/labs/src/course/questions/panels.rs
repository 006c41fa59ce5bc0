//! The tables and figures beside the picture.

use super::game::{Game, Round};
use crate::kit::frame::{Algorithm, Panel, Row, Table, figure};
use crate::kit::legacy::rounded;
use crate::kit::legacy::{chip, word};
use fewerbits_coding::code::spell;
use fewerbits_coding::questions::{Allowed, Split, answers, cost, one_by_one};

pub(super) fn algorithm(current: Option<usize>) -> Algorithm {
    let lines = &[
        "Build the best tree for the questions allowed",
        "Ask which branch X is under",
        "Go down that branch and ask again",
        "Stop when one symbol is left",
    ];
    Algorithm { lines, current }
}

pub(super) fn answer_table(game: &Game, asked: &[Split], current: Option<&[usize]>) -> Panel {
    let words = answers(game.order.len(), asked);
    let row = |&symbol: &usize| {
        let cells = vec![
            chip(&game.typed.alphabet, symbol).into(),
            game.typed.show_probability_text(symbol).into(),
            word(spell(&words[symbol]), symbol).into(),
        ];
        Row::new(cells, current.is_some_and(|live| live.contains(&symbol)))
    };
    Panel::Table(Table::new("Answers (1 is yes)", &["Symbol", "p", "Answers"], game.order.iter().map(row)))
}

/// With `scored`, what each question adds to the average beyond a best one.
pub(super) fn transcript(game: &Game, round: &Round, scored: bool) -> Panel {
    let row = |split: &Split| {
        let mut cells = vec![
            game.wording(split),
            if split.yes.contains(&round.live[0]) { "yes" } else { "no" }.into(),
            rounded(split.information(&game.typed.source), 2).into(),
        ];
        cells.extend(scored.then(|| game.show_text(&game.excess(split)).into()));
        Row::new(cells, false)
    };
    let headings = ["Question", "Said", "Bits", "Loss"];
    Panel::Table(Table::new("This round", &headings[..3 + usize::from(scored)], round.asked.iter().map(row)))
}

pub(super) fn scores(game: &Game, asked: Option<&[Split]>) -> Panel {
    let source = &game.typed.source;
    let so_far = |asked: &[Split]| {
        let label = if asked.len() == game.plan.len() { "This plan" } else { "This plan so far" };
        figure(label, game.average(&cost(source, asked)))
    };
    let mut figures: Vec<_> = asked.map(so_far).into_iter().collect();
    figures.push(figure("Entropy", rounded(source.entropy(2), 3)));
    figures.push(figure("Huffman", game.average(&game.huffman_cost)));
    if game.allowed == Allowed::Slices {
        figures.push(figure("Best with slices", game.average(&game.best_cost)));
    }
    figures.push(figure("One by one, likeliest first", game.average(&cost(source, &one_by_one(source)))));
    Panel::figures("Questions on average", figures)
}
