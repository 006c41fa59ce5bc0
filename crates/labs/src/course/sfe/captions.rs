//! What each step says.

use super::run::{Moment, Part, Staircase};
use crate::kit::legacy::equals;
use crate::kit::legacy::{Rich, digits, strong};
use crate::kit::parts::lineup::{Lineup, clipped};

pub(super) fn caption(run: &Staircase, moment: Moment) -> Rich {
    let lineup = &run.lineup;
    match moment {
        Moment::Stairs => "Stack the probabilities in the order typed, with no sorting. Each symbol gets a step as high as its probability, and any number within that step says which symbol is meant.".into(),
        _ if lineup.size() == 1 => lineup.lone_caption(),
        Moment::Ask(symbol, Part::Midpoint) => rich!["What is the midpoint of the step of ", lineup.chip(symbol), "?"],
        Moment::Ask(symbol, Part::Length) => rich![lineup.chip(symbol), " has probability ", &lineup.p[symbol], ". How many bits does its word get?"],
        Moment::Ask(symbol, Part::Word) => rich![
            lineup.chip(symbol), format!(" has the midpoint {} and gets {}. Which word? Type it, or press its cell.", run.show_midpoint(symbol), lineup.digits(lineup.length(symbol)))
        ],
        Moment::Show(symbol, Part::Midpoint) => {
            let [foot, top, half] = [lineup.start(symbol), run.top(symbol), run.half_step(symbol)].map(|value| lineup.typed.show_text(&value));
            rich!["The step of ", lineup.chip(symbol), format!(" rises from {foot} to {top}. Its midpoint, "), strong(run.show_midpoint(symbol)), format!(", is the safest number to name it by: it can be out by almost {half} either way and still be in the step.")]
        }
        Moment::Show(symbol, Part::Length) => length(run, symbol),
        Moment::Show(symbol, Part::Word) => word(run, symbol),
        Moment::Done => rich![
            "Each cell lies inside its own step, and steps do not overlap, so no word begins another. The price is room: the cells cover only ",
            strong(lineup.typed.show_text(&lineup.code.kraft_sum())), " of [0, 1)."
        ],
    }
}

fn length(run: &Staircase, symbol: usize) -> Rich {
    let (lineup, length) = (&run.lineup, run.lineup.length(symbol));
    rich![
        "The cell of ",
        lineup.chip(symbol),
        format!(" must fit in half its step, {}. ", lineup.typed.show_text(&run.half_step(symbol))),
        format!("⌈log₂ 1/p⌉ = {} would fit it to the whole step, so take one bit more: ", length - 1),
        strong(lineup.digits(length)),
        format!(", a cell of {}.", lineup.show_cell(length))
    ]
}

fn word(run: &Staircase, symbol: usize) -> Rich {
    let (lineup, length) = (&run.lineup, run.lineup.length(symbol));
    let shorter = digits(clipped(&lineup.code.words[symbol][..length - 1]));
    let why = match run.needs_last_bit(symbol) {
        true => rich!["With one bit fewer, the cell ", shorter, " would stick out of the step."],
        false => rich!["Here ", shorter, " would have fitted too, but the rule cannot count on that luck."],
    };
    rich![
        format!("In binary, the first {} of {} are ", lineup.digits(length), run.show_midpoint(symbol)),
        lineup.word(symbol),
        ". That cell holds the midpoint and is at most half a step high, so it stays inside. ",
        why
    ]
}

pub(super) fn bound(lineup: &Lineup) -> Rich {
    let average = strong(format!("L {}", equals(&lineup.show_cost(&lineup.average()))));
    rich![
        "Each word is its ideal length, plus less than a bit of rounding, plus the extra bit. So H + 1 ≤ L < H + 2, and here ",
        average,
        ". Arithmetic coding pays this once for a whole message."
    ]
}

pub(super) fn description(run: &Staircase, moment: Moment) -> String {
    let lineup = &run.lineup;
    let [midpoints, words] = [Part::Midpoint, Part::Word]
        .map(|part| (0..lineup.size()).filter(|&symbol| moment.knows(symbol, part)).count());
    format!(
        "A staircase climbs from 0 to 1 by {}, beside columns of ever lower cells. Midpoints marked: {midpoints} of {}. Words placed: {words}.",
        lineup.in_words(),
        lineup.size()
    )
}
