//! Practise: the surprise of one symbol, the entropy of a source, and a source with a given entropy.

use super::base::Base;
use super::captions::total_area;
use super::run::EntropyRun;
use crate::kit::input::TypedSource;
use crate::kit::legacy::{Rich, chip, listed};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::link::Link;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Level, Mistake, Problem, Skill, Verdict, unstopped};

const SIGN: Mistake = Mistake {
    key: "",
    name: "Losing the minus sign",
    advice: "That comes from log p, which is negative. Use log 1/p: information is never below 0.",
};
const BASE: Mistake = Mistake {
    key: "",
    name: "Using the wrong base",
    advice: "That is the answer in another unit. A calculator’s log is base 10 and its ln is base e: divide by the \
             log of the base that you want.",
};
const WEIGHTED: Mistake = Mistake {
    key: "",
    name: "Weighting one surprise",
    advice: "That is p log 1/p, the symbol’s share of the entropy. Its own surprise is not multiplied by p.",
};
const UNWEIGHTED: Mistake = Mistake {
    key: "",
    name: "Not weighting by p",
    advice: "That counts every surprise alike. A rare symbol seldom comes, so multiply each surprise by its p.",
};
const EVEN: Mistake = Mistake {
    key: "",
    name: "Assuming equal probabilities",
    advice: "That is log m, the entropy if the symbols were equally likely. These are not, so H is less.",
};

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "surprise",
        title: "Find a symbol’s information",
        mistakes: &[&SIGN, &WEIGHTED, &BASE],
        generate: surprise,
        ..Skill::LEGACY
    },
    Skill {
        key: "entropy",
        title: "Find the entropy",
        mistakes: &[&SIGN, &EVEN, &UNWEIGHTED, &BASE],
        generate: entropy,
        ..Skill::LEGACY
    },
    Skill {
        key: "design",
        title: "Make a source with a given entropy",
        mistakes: &[],
        generate: design,
        ..Skill::LEGACY
    },
];

fn near(value: f64) -> Vec<Expected> {
    vec![Expected::rounded(value, 2)]
}

/// Adds the slips that any logarithm invites.
fn with_log_slips(problem: Problem, value: f64, base: Base) -> Problem {
    let in_base =
        |problem: Problem, other: Base| problem.slip(&BASE, near(value * base.bits() / other.bits()));
    [Base::BITS, Base::Natural, Base::Radix(10)].into_iter().fold(problem.slip(&SIGN, near(-value)), in_base)
}

pub(super) fn surprise_problem(run: &EntropyRun, symbol: usize) -> Problem {
    let statement = rich![
        chip(&run.typed.alphabet, symbol),
        format!(
            " has probability {}. How many {}s of information does it carry?",
            run.levers.shown[symbol],
            run.base.unit()
        )
    ];
    let (base, inverse) = (run.base, rounded(1.0 / run.levers.heights[symbol], 3));
    let hints = [
        format!("The surprise is {} 1/p.", base.log()),
        format!("Here p {}. What power of {} is 1/p?", equals(&run.levers.shown[symbol]), base.name()),
        format!("On a calculator, divide ln {} by ln {}.", inverse.replace("≈ ", ""), base.name()),
    ];
    let problem =
        Problem::values(statement, vec![("Information", Expected::rounded(run.surprise(symbol), 2))])
            .hinted(hints.map(Rich::from))
            .explained(move |_, given| {
                let bits = Some(given[0].number()?.float() * base.bits())
                    .filter(|bits| (0.0..30.0).contains(bits))?;
                Some(
                    format!(
                        "That is the information of a symbol with p {}.",
                        equals(&rounded((-bits).exp2(), 3))
                    )
                    .into(),
                )
            });
    with_log_slips(problem.slip(&WEIGHTED, near(run.area(symbol))), run.surprise(symbol), run.base)
}

pub(super) fn entropy_problem(run: &EntropyRun, statement: Rich) -> Problem {
    let sum: f64 = (0..run.size()).map(|symbol| run.surprise(symbol)).sum();
    let (size, most, log) = (run.size(), run.most(), run.base.log());
    let problem = Problem::values(statement, vec![("H", Expected::rounded(run.entropy(), 2))])
        .explained(move |_, given| {
            let limit = format!("No source of {size} symbols has an entropy above {log} {size}.");
            (given[0].number()?.float() > most).then(|| limit.into())
        })
        .slip(&EVEN, near(run.most()))
        .slip(&UNWEIGHTED, near(sum))
        .slip(&UNWEIGHTED, near(sum / run.size() as f64));
    with_log_slips(problem, run.entropy(), run.base)
}

/// A source for the level, the run on it, and the link that opens that run.
fn draw(dice: &mut Dice, level: Level) -> (PencilSource, EntropyRun, Link) {
    let symbols = dice.between(level.of([3..=5, 2..=4, 4..=5]));
    let (source, radix) = match level {
        Level::Easy => (PencilSource::halved(dice, symbols), 2),
        Level::Medium => (PencilSource::random(dice, symbols, 10), 2),
        Level::Hard => (PencilSource::random(dice, symbols, 20), dice.pick(&[2, 3, 4])),
    };
    let link = Link::new("entropy").with("source", &source.text).with("radix", &radix.to_string());
    let run = EntropyRun::new(source.typed.clone(), Base::Radix(radix), None);
    (source, run, link)
}

fn surprise(dice: &mut Dice, level: Level) -> Problem {
    let (_, run, link) = draw(dice, level);
    let symbol = dice.below(run.size());
    let value = equals(&run.base.amount(run.surprise(symbol)));
    let working =
        format!("With p = {}, the information is {} 1/p {value}.", run.levers.shown[symbol], run.base.log());
    surprise_problem(&run, symbol).solved(working.into(), link, 1 + symbol)
}

fn entropy(dice: &mut Dice, level: Level) -> Problem {
    let (source, run, link) = draw(dice, level);
    let statement = format!("Find the entropy of this source, in {}s per symbol.", run.base.unit());
    let working = format!("Add p {} 1/p over the symbols: {}.", run.base.log(), total_area(&run));
    let (log, first) = (run.base.log(), &run.levers.shown[0]);
    let hints = [
        format!("The entropy is the average surprise: the sum of p {log} 1/p over the symbols."),
        format!(
            "There are {} terms. On a calculator, {log} x is ln x divided by ln {}.",
            run.size(),
            run.base.name()
        ),
        format!("The first term is {first} × {log} (1 ÷ {first}) {}.", equals(&rounded(run.area(0), 3))),
    ];
    entropy_problem(&run, statement.into()).given(source.table()).hinted(hints.map(Rich::from)).solved(
        working.into(),
        link,
        1 + run.size(),
    )
}

fn design(dice: &mut Dice, level: Level) -> Problem {
    let symbols = dice.between(level.of([2..=2, 3..=3, 4..=5]));
    let source = PencilSource::random(dice, symbols, level.of([20, 20, 50]));
    let tolerance = level.of([0.1, 0.05, 0.05]);
    let target = (source.typed.source.entropy(2) * 100.0).round() / 100.0;
    let judge = move |answer: &[String]| {
        let made = TypedSource::parse(unstopped(&answer[0]), &mut Vec::new())?;
        let (size, entropy) = (made.source.size(), made.source.entropy(2));
        let read =
            rich!["The source ", listed((0..size).map(|symbol| made.show_probability_text(symbol))), " has "];
        let (side, advice) = if entropy < target { ("low", "more") } else { ("high", "less") };
        if size != symbols {
            Err(Verdict::wrong(rich![
                read,
                format!("{} that can occur, not {symbols}.", plural(size, "symbol"))
            ]))
        } else if (entropy - target).abs() > tolerance + 1e-9 {
            let entropy = equals(&Base::BITS.amount(entropy));
            Err(Verdict::wrong(rich![
                read,
                format!("H {entropy}, which is too {side}. Make it {advice} even.")
            ]))
        } else {
            Ok(format!("It has H {}.", equals(&Base::BITS.amount(entropy))).into())
        }
    };
    let statement = format!(
        "Give probabilities for {symbols} symbols whose entropy is within {tolerance} of {}.",
        Base::BITS.amount(target)
    );
    let working = format!(
        "Evening the probabilities out raises H, up to log₂ {symbols} {}. One answer of many is {}.",
        equals(&rounded((symbols as f64).log2(), 2)),
        source.text.replace(',', ", ")
    );
    let trial =
        PencilSource::of(&Vec::from_iter((0..symbols).map(|at| if at == 0 { 101 - symbols } else { 1 })));
    let hints = [
        "The more even the probabilities are, the higher the entropy is.".to_owned(),
        format!(
            "Equal ones give log₂ {symbols} {}. Give one symbol more, share the rest equally, and work out H.",
            equals(&rounded((symbols as f64).log2(), 2))
        ),
        format!(
            "At the other extreme, {} for the first symbol and the rest shared equally gives H {}. Try in between.",
            trial.typed.show_probability_text(0),
            equals(&rounded(trial.typed.source.entropy(2), 2))
        ),
    ];
    let lopsided = format!("9999{}", ", 1".repeat(symbols - 1));
    Problem::judged(
        statement.into(),
        vec!["Probabilities".to_owned()],
        vec![source.text.clone()],
        vec![lopsided],
        judge,
    )
    .hinted(hints.map(Rich::from))
    .solved(working.into(), Link::new("entropy").with("source", &source.text), 1 + symbols)
}
