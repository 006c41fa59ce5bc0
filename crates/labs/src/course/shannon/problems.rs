//! Practise: the lengths and their average, and the codewords.

use super::model::Shannon;
use super::say::{self, FIRST_FREE, ROUNDED_DOWN, ROUNDED_SUM, ROUNDED_TO_NEAREST, UNSORTED, WRONG_BASE};
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::parts::unit_interval::{Layout, expected_codewords, first_digits, unweighted};
use crate::kit::study::averages::UNWEIGHTED;
use crate::kit::*;
use fewerbits_coding::exact::power;
use fewerbits_coding::shannon::{self, Assign};

pub(super) static SKILLS: &[Skill] = &[
    Skill::new(
        "lengths",
        say::FIND_LENGTHS,
        &[&ROUNDED_DOWN, &ROUNDED_TO_NEAREST, &WRONG_BASE, &UNWEIGHTED],
        draw_with_radix,
        lengths,
    ),
    Skill::new(
        "words",
        say::READ_CODEWORDS,
        &[&UNSORTED, &ROUNDED_SUM, &FIRST_FREE],
        draw_unequal,
        codewords,
    ),
];

fn draw_with_radix(dice: &mut Dice, level: Level) -> Link {
    let (symbols, total) = level.of([(3, 20), (5, 50), (6, 100)]);
    let radix = level.of(["2", "2", dice.pick(&["3", "4"])]);
    PencilSource::random(dice, symbols, total).link("shannon").with(RADIX.key, radix)
}

/// No two probabilities are equal, so only one order is sorted.
fn draw_unequal(dice: &mut Dice, level: Level) -> Link {
    let (symbols, total) = level.of([(3, 16), (4, 20), (5, 50)]);
    let mut shares = dice.split(total - symbols * (symbols - 1) / 2, symbols);
    shares.order();
    shares.iter_mut().enumerate().for_each(|(rank, share)| *share += rank);
    dice.shuffle(&mut shares);
    PencilSource::of(&shares).link("shannon")
}

fn lengths(setting: &mut Setting<'_>) -> Option<Problem> {
    let Shannon { layout, timeline, .. } =
        setting.open().filter(|run: &Shannon| run.layout.typed.suits_pencil())?;
    let (source, radix, right) = (layout.source(), layout.code.radix, layout.code.lengths());
    let with_average = |lengths: &[usize], average: Exact| -> Vec<Expected> {
        lengths.iter().map(|&length| Expected::count(length)).chain([Expected::Exact(average)]).collect()
    };
    let answer = |lengths: &[usize]| with_average(lengths, source.average_length(lengths));
    // Adding 1e-9 keeps a whole logarithm whole on every platform.
    let rounded_by = |round: fn(f64) -> f64| -> Vec<usize> {
        (0..right.len()).map(|symbol| round(source.information(symbol, radix) + 1e-9) as usize).collect()
    };
    let labels = layout.labels(say::length_for).into_iter().chain([say::average_length().into()]);
    let (formula, all) = (layout.ideal_formula(), listed(right.iter().copied().map(count)));
    let [statement, working] =
        say::lengths(radix, layout.unit(), &formula, all, layout.show(&layout.average));
    let first_cell = Number::fraction(&ratio(1, power(radix, right[0])));
    let problem = Problem::values(statement, labels.zip(answer(&right)).collect())
        .given(layout.typed.table())
        .hinted(say::length_hints(formula, radix, layout.chip(0), first_cell, &layout.p[0]))
        .worked(working, timeline.index_of(Step::Show(layout.order[0], Fact::Length)))
        .slip(&ROUNDED_DOWN, answer(&rounded_by(f64::floor)))
        .slip(&ROUNDED_TO_NEAREST, answer(&rounded_by(f64::round)))
        .slip(&WRONG_BASE, answer(&shannon::lengths(source, 2)))
        .slip(&UNWEIGHTED, with_average(&right, unweighted(&right)));
    Some(problem.explained(move |blank, given| explain_length(&layout, blank, given)))
}

/// What a wrong length stands for. The last blank holds the average.
fn explain_length(layout: &Layout, blank: usize, given: &[Given]) -> Option<Rich> {
    let length = |given: &Given| given.number()?.count(20);
    if blank == layout.size() {
        let own: Vec<usize> = given[..blank].iter().map(length).collect::<Option<_>>()?;
        return (layout.source().average_length(&own) == given[blank].number()?.value).then(say::follows);
    }
    let cell = ratio(1, power(layout.code.radix, length(&given[blank])?));
    Some(say::wrong_cell(Number::fraction(&cell), cell <= layout.room(blank), &layout.p[blank]))
}

fn codewords(setting: &mut Setting<'_>) -> Option<Problem> {
    let Shannon { layout, timeline, .. } = setting.open().filter(Shannon::uses_sums)?;
    let (order, counts, symbols) = (&layout.order, layout.source().counts(), 0..layout.size());
    let has_equals = order.windows(2).any(|pair| counts[pair[0]] == counts[pair[1]]);
    if has_equals || layout.code.radix != 2 || !layout.typed.suits_pencil() {
        return None;
    }
    let as_typed = layout.unsorted_if(true);
    let unsorted =
        symbols.clone().map(|symbol| first_digits(&as_typed.start(symbol), 2, layout.length(symbol)));
    let sums = listed(order.iter().map(|&symbol| layout.show_point(symbol)));
    let lengths = listed(order.iter().map(|&symbol| count(layout.length(symbol))));
    let (sorted, second) = (layout.list_symbols(), order[1]);
    let [statement, working] = say::codewords(&sorted, sums, lengths, layout.list_codewords());
    let hints = say::codeword_hints(
        sorted,
        layout.chip(second),
        layout.show_point(second),
        layout.show_length(second),
    );
    let blanks =
        layout.labels(common::codeword_for).into_iter().zip(expected_codewords(layout.code.words.clone()));
    let problem = Problem::values(statement, blanks.collect())
        .given(layout.typed.table())
        .hinted(hints)
        .worked(working, timeline.index_of(Step::Show(order[0], Fact::Codeword)))
        .slip(&FIRST_FREE, expected_codewords(shannon::code(layout.source(), 2, Assign::FirstFree).words))
        .slip(&UNSORTED, expected_codewords(unsorted))
        .slip(&ROUNDED_SUM, expected_codewords(symbols.map(|symbol| layout.rounded_codeword(symbol))));
    Some(problem.explained(move |blank, given| layout.cell_meant(blank, &given[blank])))
}
