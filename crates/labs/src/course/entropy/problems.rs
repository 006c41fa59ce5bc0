//! Practise: the surprise of one symbol, the entropy of a source, and a source with a given entropy.

use super::base::Base;
use super::model::{BASE, Entropy, Step};
use super::say::{self, ASSUMED_EQUAL, LOST_SIGN, UNWEIGHTED, WEIGHTED, WRONG_BASE};
use crate::kit::study::unstopped;
use crate::kit::*;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("surprise", say::FIND_SURPRISE, &[&LOST_SIGN, &WEIGHTED, &WRONG_BASE], draw, surprise),
    Skill::new(
        "entropy",
        say::FIND_ENTROPY,
        &[&LOST_SIGN, &ASSUMED_EQUAL, &UNWEIGHTED, &WRONG_BASE],
        draw,
        entropy,
    ),
    Skill::new("design", say::DESIGN, &[], draw_target, design),
];

fn draw(dice: &mut Dice, level: Level) -> Link {
    let symbols = dice.between(level.of([3..=5, 2..=4, 4..=5]));
    let (source, radix) = match level {
        Level::Easy => (PencilSource::halved(dice, symbols), "2"),
        Level::Medium => (PencilSource::random(dice, symbols, 10), "2"),
        Level::Hard => (PencilSource::random(dice, symbols, 20), dice.pick(&["2", "3", "4"])),
    };
    source.link("entropy").with(BASE.key, radix)
}

fn draw_target(dice: &mut Dice, level: Level) -> Link {
    let symbols = dice.between(level.of([2..=2, 3..=3, 4..=5]));
    PencilSource::random(dice, symbols, level.of([20, 20, 50])).link("entropy")
}

fn open(setting: &Setting<'_>) -> Option<Entropy> {
    setting.open().filter(|run: &Entropy| run.typed.suits_pencil())
}

/// Adds the slips that are possible in any logarithm to a problem's `own`.
fn with_slips(problem: Problem, own: &[(&'static Mistake, f64)], value: f64, base: &Base) -> Problem {
    let in_base = |other: Base| (&WRONG_BASE, value * base.bits / other.bits);
    let usual = [(&LOST_SIGN, -value), in_base(Base::of(2)), in_base(Base::natural()), in_base(Base::of(10))];
    problem
        .with_slips(own.iter().chain(&usual).map(|&(mistake, value)| (mistake, Expected::rounded(value, 2))))
}

pub(super) fn surprise_problem(run: &Entropy, symbol: usize) -> Problem {
    let (base, value, p) = (&run.base, run.surprises[symbol], &run.sliders.shown[symbol]);
    let (inverse, unit_bits) = (rounded(1.0 / run.sliders.heights[symbol], 3).unmarked(), base.bits);
    let [statement, label, hints @ ..] =
        say::ask_surprise(run.typed.chip(symbol), p, base.units(), &base.log, &base.name, inverse);
    let problem = Problem::value(statement, label, Expected::rounded(value, 2)).explained(move |_, given| {
        let bits = given[0].number()?.float() * unit_bits;
        (0.0..30.0).contains(&bits).then(|| say::surprise_of(rounded((-bits).exp2(), 3)))
    });
    with_slips(problem.hinted(hints), &[(&WEIGHTED, run.area(symbol))], value, base)
}

pub(super) fn entropy_problem(run: &Entropy, statement: Rich) -> Problem {
    let (sum, most): (f64, _) = (run.surprises.iter().sum(), run.most);
    let limit = say::above_most(run.size(), &run.base.log);
    let problem = Problem::value(statement, "H", Expected::rounded(run.entropy, 2))
        .explained(move |_, given| (given[0].number()?.float() > most).then(|| limit.clone()));
    let slips = [(&ASSUMED_EQUAL, most), (&UNWEIGHTED, sum), (&UNWEIGHTED, sum / run.size() as f64)];
    with_slips(problem, &slips, run.entropy, &run.base)
}

fn surprise(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = open(setting)?;
    let symbol = setting.dice.below(run.size());
    let step = *run.timeline.steps().iter().find(|&&step| run.lit(step).contains(&symbol))?;
    let working = say::surprise_working(&run.sliders.shown[symbol], &run.base.log, run.surprise(symbol));
    Some(surprise_problem(&run, symbol).worked(working, run.timeline.index_of(step)))
}

fn entropy(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = open(setting)?;
    let (base, p, term) = (&run.base, &run.sliders.shown[0], rounded(run.area(0), 3));
    let [statement, working, hints @ ..] =
        say::find_entropy(base.units(), &base.log, &base.name, run.total_area(), run.size(), p, term);
    let problem = entropy_problem(&run, statement).given(run.typed.table()).hinted(hints);
    Some(problem.worked(working, run.timeline.index_of(Step::SideBySide)))
}

/// The input is one answer of many. One that is nearly certain is declined, as any such source would be right.
fn design(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = open(setting).filter(|run| run.base.unit == Unit::Bit && run.entropy > 0.2)?;
    let (size, target) = (run.size(), (run.entropy * 100.0).round() / 100.0);
    let tolerance = setting.level.of([0.1, 0.05, 0.05]);
    let judge = move |answer: &[String]| {
        let made = TypedSource::parse(unstopped(&answer[0]), &mut Vec::new())?;
        let (count, entropy) = (made.source.size(), made.source.entropy(2));
        let (all, shown) =
            (listed((0..count).map(|at| made.show_probability(at))), Base::of(2).amount(entropy));
        match (entropy - target).abs() <= tolerance + 1e-9 {
            _ if count != size => Err(Verdict::wrong(say::wrong_size(all, count, size))),
            false => Err(Verdict::wrong(say::wrong_entropy(all, shown, entropy < target))),
            true => Ok(say::right_entropy(shown)),
        }
    };
    let uneven = PencilSource::of(&[vec![101 - size], vec![1; size - 1]].concat()).typed;
    let [statement, label, working] = say::design(
        size,
        rounded(tolerance, 2),
        bits(target),
        rounded(run.most, 2),
        joined(&run.sliders.shown, ", "),
    );
    let least = rounded(uneven.source.entropy(2), 2);
    let hints = say::design_hints(size, rounded(run.most, 2), uneven.show_probability(0), least);
    let (model, near_miss) =
        (setting.link.get(SOURCE.key)?.to_owned(), format!("9999{}", ", 1".repeat(size - 1)));
    let problem = Problem::judged(statement, vec![label.into()], vec![model], vec![near_miss], judge);
    Some(problem.hinted(hints).worked(working, run.timeline.index_of(Step::SideBySide)))
}
