//! Practise: the average length of the wrong code, and relative entropy.

use super::assumed::ASSUMED;
use super::model::{Step, WrongCode};
use super::say::{self, BY_Q, CROSS_ENTROPY, FROM_P, NATS, ROUNDED_DOWN, SWAPPED, UNROUNDED, UNSIGNED};
use crate::kit::study::averages::below_entropy;
use crate::kit::*;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("length", say::FIND_LENGTH, &[&BY_Q, &FROM_P, &UNROUNDED, &ROUNDED_DOWN], draw, length),
    Skill::new(
        "divergence",
        say::FIND_DIVERGENCE,
        &[&SWAPPED, &CROSS_ENTROPY, &UNSIGNED, &NATS],
        draw,
        divergence,
    ),
];

fn draw(dice: &mut Dice, level: Level) -> Link {
    let symbols = dice.between(level.of([3..=4, 3..=3, 4..=5]));
    let mut table = || match level {
        Level::Easy => PencilSource::halved(dice, symbols),
        _ => PencilSource::random(dice, symbols, level.of([8, 10, 20])),
    };
    table().link("mismatch").with(ASSUMED.key, &table().text)
}

/// Two tables of the same symbols that differ enough to matter, and the table to print.
fn open(setting: &Setting<'_>) -> Option<(WrongCode, Table)> {
    let run: WrongCode = setting.open()?;
    let is_exact = run.typed.suits_pencil() && run.sliders.shown.iter().all(Number::is_exact);
    let suits = is_exact && run.size() == run.sent() && run.average.is_some() && run.divergence > 0.1;
    let rows =
        (0..run.size()).map(|at| run.entry(at)).map(|(name, p, q)| Row::new(cells![name, p, q], false));
    let table = suits.then(|| Table::titled(say::given(), rows))?;
    Some((run, table))
}

/// A problem with one blank, and what each mistake would put in it.
fn with_slips(statement: Rich, label: &str, value: f64, slips: [(&'static Mistake, f64); 4]) -> Problem {
    Problem::value(statement, label, Expected::rounded(value, 2))
        .with_slips(slips.map(|(mistake, value)| (mistake, Expected::rounded(value, 2))))
}

pub(super) fn length_problem(run: &WrongCode, average: &Exact, statement: Rich) -> Problem {
    let (source, entropy) = (&run.typed.source, run.entropy);
    let rounded_down = |at| source.probability_f64(at) * run.mismatch.assumed_information(at).floor();
    let slips = [
        (&BY_Q, (0..run.size()).map(|at| run.sliders.heights[at] * run.length(at) as f64).sum()),
        (&FROM_P, run.right_average()),
        (&UNROUNDED, run.cross_entropy()),
        (&ROUNDED_DOWN, (0..run.sent()).map(rounded_down).sum()),
    ];
    with_slips(statement, "L", to_f64(average), slips)
        .explained(move |_, given| below_entropy(&given[0], entropy))
}

/// Every symbol that is sent must have a codeword.
pub(super) fn divergence_problem(run: &WrongCode, statement: Rich) -> Problem {
    let log_ratio = |at| run.typed.source.information(at, 2) - run.mismatch.assumed_information(at);
    let slips = [
        (&SWAPPED, (0..run.sent()).map(|at| run.sliders.heights[at] * log_ratio(at)).sum()),
        (&CROSS_ENTROPY, run.cross_entropy()),
        (&UNSIGNED, run.terms(0..run.sent()).map(f64::abs).sum()),
        (&NATS, run.divergence * std::f64::consts::LN_2),
    ];
    with_slips(statement, "D(p‖q)", run.divergence, slips)
        .explained(|_, given| (given[0].number()?.float() < 0.0).then(say::never_negative))
}

fn length(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, table) = open(setting)?;
    let (average, (name, p, q)) = (run.average.as_ref()?, run.entry(0));
    let lengths = listed((0..run.size()).map(|symbol| count(run.length(symbol))));
    let [statement, working, hints @ ..] =
        say::find_length(lengths, run.typed.show_mean(average), run.size(), name, p, q, run.length(0));
    let problem = length_problem(&run, average, statement).given(table).hinted(hints);
    Some(problem.worked(working, run.timeline.index_of(Step::Average)))
}

fn divergence(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, table) = open(setting)?;
    let (terms, (_, p, q)) = (listed(run.terms(0..run.size()).map(|term| rounded(term, 3))), run.entry(0));
    let [statement, working, hints @ ..] =
        say::find_divergence(terms, fine_bits(run.divergence), run.size(), p, q);
    let problem = divergence_problem(&run, statement).given(table).hinted(hints);
    Some(problem.worked(working, run.timeline.index_of(Step::Term(0))))
}
