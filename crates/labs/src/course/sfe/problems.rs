//! Practise: find one symbol's codeword, and decode a few symbols.

use super::model::Staircase;
use super::say::{self, FOOT, NO_EXTRA_BIT, ROUNDED, SORTED, TOP};
use crate::kit::parts::given_code::write_code;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::parts::unit_interval::{Layout, first_digits};
use crate::kit::study::sent_as;
use crate::kit::*;
use fewerbits_coding::exact::power;
use fewerbits_coding::shannon::counts_before;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new(
        "word",
        say::FIND_CODEWORD,
        &[&NO_EXTRA_BIT, &TOP, &FOOT, &SORTED, &ROUNDED],
        draw,
        one_codeword,
    ),
    Skill::new("decode", say::DECODE, &[&NO_EXTRA_BIT, &SORTED], draw, decode),
];

/// Where the lab on kinds of code starts to decode with a prefix code.
pub(super) const FIRST_DECODING_STEP: usize = 4;

fn draw(dice: &mut Dice, level: Level) -> Link {
    let (symbols, total) = level.of([(3, 16), (4, 20), (6, 50)]);
    PencilSource::random(dice, symbols, total).link("sfe")
}

fn one_codeword(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = setting.open().filter(|run: &Staircase| run.layout.typed.suits_pencil())?;
    let (layout, source) = (&run.layout, run.layout.source());
    let symbol = setting.dice.between(1..=layout.size() - 1);
    let (midpoint, length) = (layout.point(symbol), layout.length(symbol));
    let answer = |point: &Exact, length: usize| {
        let word = Expected::Digits(first_digits(point, 2, length));
        vec![Expected::Exact(point.clone()), Expected::count(length), word]
    };
    let mut rounded = answer(&midpoint, length);
    rounded[2] = Expected::Digits(layout.rounded_codeword(symbol));
    let sorted_foot = source.share(&counts_before(source, &source.by_falling_weight())[symbol]);
    let ([foot, top, _], name, p) = (run.measures(symbol), layout.chip(symbol), &layout.p[symbol]);
    let [statement, working, hints @ ..] =
        say::find_codeword(name, p, foot, top, layout.show(&midpoint), length, layout.codeword(symbol));
    let blanks = say::codeword_blanks().into_iter().zip(answer(&midpoint, length));
    let problem = Problem::values(statement, blanks.collect())
        .given(layout.typed.table())
        .hinted(hints)
        .worked(working, run.timeline.index_of(Step::Show(symbol, Fact::Point)))
        .slip(&NO_EXTRA_BIT, answer(&midpoint, length - 1))
        .slip(&TOP, answer(&layout.end(symbol), length))
        .slip(&FOOT, answer(&layout.start(symbol), length))
        .slip(&SORTED, answer(&(sorted_foot + layout.room(symbol)), length))
        .slip(&ROUNDED, rounded);
    Some(problem.explained(move |blank, given| explain(&run.layout, symbol, blank, &given[blank])))
}

/// What a wrong midpoint, length or codeword stands for.
fn explain(layout: &Layout, symbol: usize, blank: usize, given: &Given) -> Option<Rich> {
    let step = layout.start(symbol)..layout.end(symbol);
    match blank {
        0 => (!step.contains(&given.number()?.value)).then(say::off_the_step),
        1 => Some(say::wrong_cell(Number::fraction(&ratio(1, power(2, given.number()?.count(20)?))))),
        _ => layout.cell_meant(symbol, given),
    }
}

fn decode(setting: &mut Setting<'_>) -> Option<Problem> {
    let layout = setting.open().filter(|run: &Staircase| run.layout.typed.suits_pencil())?.layout;
    let (alphabet, length) = (&layout.typed.alphabet, setting.level.of([2, 3, 4]));
    let message: Vec<usize> = (0..length).map(|_| setting.dice.below(layout.size())).collect();
    let (sent, first_length) = (layout.code.encode(&message), layout.length(message[0]));
    let answer =
        |message: &[usize], length| vec![Expected::message(alphabet, message), Expected::count(length)];
    // Sorting first makes the k-th step from the bottom seem to be the k-th heaviest symbol's.
    let sorted = layout.source().by_falling_weight();
    let misread: Vec<usize> = message.iter().map(|&symbol| sorted[symbol]).collect();
    let read =
        listed(message.iter().map(|&symbol| say::stands_for(layout.codeword(symbol), layout.chip(symbol))));
    let tops = listed((0..layout.size()).map(|symbol| layout.show(&layout.end(symbol))));
    let [bits, fraction] = ["", "0."].map(|start| digits(start.to_owned() + &spell(&sent)));
    let [statement, working, hints @ ..] = say::decode(bits, fraction, read, tops);
    // This lab only builds the code, so the bits are read in the lab that decodes with any code.
    let solution = Link::new("codes").with("code", &write_code(alphabet, &layout.code));
    let blanks = say::decoding_blanks().into_iter().zip(answer(&message, first_length));
    let problem = Problem::values(statement, blanks.collect())
        .given(layout.typed.table())
        .hinted(hints)
        .solved(working, solution.with("decode", &spell(&sent)), FIRST_DECODING_STEP)
        .slip(&NO_EXTRA_BIT, answer(&message, first_length - 1))
        .slip(&SORTED, answer(&misread, first_length));
    Some(
        problem
            .explained(move |at, given| Some(sent_as(&layout.code.encode(given[at].message()?), &sent, 2))),
    )
}
