//! Practise: the average length of the wrong code, and relative entropy.

use super::model::Model;
use super::picture::bits;
use super::run::MismatchRun;
use crate::kit::frame::{Row, Table};
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Rich, chip, listed};
use crate::kit::legacy::{equals, rounded};
use crate::kit::link::Link;
use crate::kit::study::averages::below_entropy;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Level, Mistake, Problem, Skill};
use fewerbits_coding::exact::to_f64;
use fewerbits_coding::model::Split;
use fewerbits_coding::shannon;
use std::f64::consts::LN_2;

pub(super) const FROM_P: Mistake = Mistake {
    key: "",
    name: "Making the code for p",
    advice: "That takes the lengths from p, which the coder does not know. The lengths come from q.",
};
pub(super) const ROUNDED_DOWN: Mistake = Mistake {
    key: "",
    name: "Rounding down",
    advice: "That rounds log₂ 1/q down. Words that short might not fit in a prefix code: round up.",
};
const BY_Q: Mistake = Mistake {
    key: "",
    name: "Averaging over q",
    advice: "That is the length that the coder expects. The symbols really come from p, so weight the lengths by p.",
};
const UNROUNDED: Mistake = Mistake {
    key: "",
    name: "Not rounding the lengths",
    advice: "That is the average of log₂ 1/q itself. A word has a whole number of bits, so round each length up first.",
};
const SWAPPED: Mistake = Mistake {
    key: "",
    name: "Swapping p and q",
    advice: "That is D(q‖p). The order matters: weight by the true p, and put p on top in the logarithm.",
};
const CROSS: Mistake = Mistake {
    key: "",
    name: "Giving the cross-entropy",
    advice: "That is the whole cost, the sum of p log₂ 1/q. D(p‖q) is only the part above the entropy.",
};
const SIZES: Mistake = Mistake {
    key: "",
    name: "Dropping the signs",
    advice: "That counts every term as a loss. Where q is above p the term is negative: subtract it.",
};
const NATS: Mistake = Mistake {
    key: "",
    name: "Using natural logarithms",
    advice: "That is in nats. Divide by ln 2 to get bits.",
};

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "length",
        title: "Find the length of the wrong code",
        mistakes: &[&BY_Q, &FROM_P, &UNROUNDED, &ROUNDED_DOWN],
        generate: length,
        ..Skill::LEGACY
    },
    Skill {
        key: "divergence",
        title: "Find the relative entropy",
        mistakes: &[&SWAPPED, &CROSS, &SIZES, &NATS],
        generate: divergence,
        ..Skill::LEGACY
    },
];

/// A problem with one blank, and what each mistake would put in it.
fn with_slips(statement: Rich, label: &str, value: f64, slips: [(&'static Mistake, f64); 4]) -> Problem {
    let problem = Problem::values(statement, vec![(label, Expected::rounded(value, 2))]);
    slips
        .into_iter()
        .fold(problem, |problem, (mistake, value)| problem.slip(mistake, vec![Expected::rounded(value, 2)]))
}

/// Every symbol that is sent must have a word.
pub(super) fn length_problem(run: &MismatchRun, statement: Rich) -> Problem {
    let (source, entropy) = (&run.typed.source, run.entropy());
    let by_q =
        (0..run.alphabet().len()).map(|at| run.levers.heights[at] * run.length(at).unwrap_or(0) as f64);
    let rounded_down =
        (0..run.sent()).map(|at| source.probability_f64(at) * run.mismatch.assumed_information(at).floor());
    let slips = [
        (&BY_Q, by_q.sum()),
        (&FROM_P, to_f64(&source.average_length(&shannon::lengths(source, 2)))),
        (&UNROUNDED, run.entropy() + run.mismatch.divergence()),
        (&ROUNDED_DOWN, rounded_down.sum()),
    ];
    with_slips(statement, "L", to_f64(&run.mismatch.average_length().unwrap_or_default()), slips)
        .explained(move |_, given| below_entropy(&given[0], entropy))
}

/// Every symbol that is sent must have a word.
pub(super) fn divergence_problem(run: &MismatchRun, statement: Rich) -> Problem {
    let divergence = run.mismatch.divergence();
    let swapped = |at| {
        run.levers.heights[at] * (run.typed.source.information(at, 2) - run.mismatch.assumed_information(at))
    };
    let slips = [
        (&SWAPPED, (0..run.sent()).map(swapped).sum()),
        (&CROSS, run.entropy() + divergence),
        (&SIZES, (0..run.sent()).map(|at| run.mismatch.term(at).abs()).sum()),
        (&NATS, divergence * LN_2),
    ];
    with_slips(statement, "D(p‖q)", divergence, slips).explained(|_, given| {
        (given[0].number()?.float() < 0.0)
            .then(|| "Some terms may be negative, but their sum never is.".into())
    })
}

/// Two tables that differ enough to matter, the table to print, and the link that opens them.
fn draw(dice: &mut Dice, level: Level) -> (MismatchRun, Table, Link) {
    loop {
        let symbols = dice.between(level.of([3..=4, 3..=3, 4..=5]));
        let mut table = || match level {
            Level::Easy => PencilSource::halved(dice, symbols),
            _ => PencilSource::random(dice, symbols, level.of([8, 10, 20])),
        };
        let (p, q) = (table(), table());
        let model = Model {
            alphabet: q.typed.alphabet,
            split: Split::of(&q.typed.source),
            notation: q.typed.notation,
        };
        let Some(run) =
            MismatchRun::new(p.typed, model, None).ok().filter(|run| run.mismatch.divergence() > 0.1)
        else {
            continue;
        };
        let row = |at| {
            let (name, q) = (chip(run.alphabet(), at), &run.levers.shown[at]);
            Row::new(vec![name.into(), run.typed.show_probability_text(at).into(), q.into()], false)
        };
        let table = Table::new("True and assumed", &["Symbol", "p", "q"], (0..symbols).map(row));
        return (run, table, Link::new("mismatch").with("source", &p.text).with("assumed", &q.text));
    }
}

fn length(dice: &mut Dice, level: Level) -> Problem {
    let (run, table, link) = draw(dice, level);
    let statement = "Shannon’s code is made for q, but the symbols come from p. Find its average length, in bits per symbol.";
    let working = format!(
        "The lengths ⌈log₂ 1/q⌉ are {}. Weighted by p, they give L {} bits.",
        listed(run.mismatch.code().0.lengths().iter().map(usize::to_string)),
        equals(&show_mean(&run.typed, &run.mismatch.average_length().unwrap_or_default()))
    );
    let hints = [
        "The lengths come from q, but it is p that says how often each is used.".into(),
        format!("Round log₂ 1/q up for each of the {} symbols, multiply by its p, and add.", run.sent())
            .into(),
        rich![
            chip(run.alphabet(), 0),
            format!(
                " has q = {}, so it contributes {} × {}.",
                run.levers.shown[0],
                run.typed.show_probability_text(0),
                run.length(0).unwrap_or(0)
            )
        ],
    ];
    length_problem(&run, statement.into()).given(table).hinted(hints).solved(
        working.into(),
        link,
        3 + run.sent(),
    )
}

fn divergence(dice: &mut Dice, level: Level) -> Problem {
    let (run, table, link) = draw(dice, level);
    let working = format!(
        "The terms p log₂ p/q are {}, which add up to {}.",
        listed((0..run.sent()).map(|symbol| rounded(run.mismatch.term(symbol), 3))),
        bits(run.mismatch.divergence())
    );
    let statement =
        "The symbols come from p, and the coder assumes q. Find the relative entropy D(p‖q), in bits.";
    let (p, q) = (run.typed.show_probability_text(0), &run.levers.shown[0]);
    let hints = [
        "D(p‖q) is the sum of p log₂ p/q: what the wrong model costs above the entropy.".to_owned(),
        format!("There are {} terms. A term is negative where q is above p, so keep its sign.", run.sent()),
        format!("The first term is {p} × log₂ ({p} ÷ {q})."),
    ];
    divergence_problem(&run, statement.into()).given(table).hinted(hints.map(Rich::from)).solved(
        working.into(),
        link,
        2,
    )
}
