//! Try it: give the symbols their lengths from q, then find what p makes of them.

use super::captions::bars_in_words;
use super::picture::{WORD_LENGTH, axes, bars, bits, draw_word, length_level};
use super::problems::{FROM_P, ROUNDED_DOWN, divergence_problem, length_problem};
use super::run::{LINES, MismatchRun};
use crate::kit::draw::areas::{light, spans};
use crate::kit::draw::probability_sliders::Handling;
use crate::kit::frame::{Algorithm, Frame};
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Drill, Task};
use crate::kit::legacy::{chip, strong};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::study::{Expected, Played, Problem};
use fewerbits_coding::exact::{ceil_log_inverse, to_f64};
use fewerbits_scene::{Paint, Scene, Size};

/// The student works on this many symbols, and is given the rest.
const ASKED: usize = 5;

pub(super) fn start(run: &MismatchRun) -> Box<dyn Played + '_> {
    let asked = run.sent().min(ASKED);
    let mut tasks: Vec<Task> = (0..asked).map(|symbol| word_length(run, symbol)).collect();
    match run.mismatch.ruled_out().first() {
        Some(&lost) => tasks.push(endless(run, lost)),
        None => tasks.extend([average(run, asked), divergence(run, asked)]),
    }
    Drill::boxed(tasks, Box::new(move |answers, stage| frame(run, asked, answers.len(), stage)))
}

fn word_length(run: &MismatchRun, symbol: usize) -> Task {
    let (name, q) = (chip(run.alphabet(), symbol), equals(&run.levers.shown[symbol]));
    let rule = "The coder knows only q, and gives ⌈log₂ 1/q⌉ bits, or 1 if that is 0.";
    let Some(length) = run.length(symbol) else {
        let options =
            ["The empty word", "No word at all", "The longest word of the code"].map(Into::into).into();
        let why_not = |option: usize| match option {
            0 => "A word of no bits would suit q = 1. The smaller q is, the longer the word.".into(),
            _ => "A word of ℓ bits suits a q of 1/2^ℓ or more, and that is above 0 however long the word is."
                .into(),
        };
        return Task::new(
            Problem::choice(
                rich![name, " has q = 0. What does Shannon’s code for q give it?"],
                options,
                1,
                &why_not,
            ),
            "No length is long enough, so it cannot be sent.".into(),
            vec![rule.into(), "What happens to log₂ 1/q as q falls to 0?".into()],
        );
    };
    let statement = rich![
        name,
        format!(
            " has p {} and q {q}. How many bits does Shannon’s code for q give it?",
            equals(&run.typed.show_probability_text(symbol))
        )
    ];
    let ideal = run.mismatch.assumed_information(symbol);
    let problem = Problem::values(statement, vec![("Bits", Expected::count(length))])
        .slip(&FROM_P, vec![Expected::count(ceil_log_inverse(&run.typed.source.probability(symbol), 2))])
        .slip(&ROUNDED_DOWN, vec![Expected::count(ideal as usize)]);
    Task::new(
        problem,
        format!("log₂ 1/q {}, so its word has {}.", equals(&rounded(ideal, 3)), plural(length, "bit")).into(),
        vec![rule.into(), format!("How many times must you halve 1 to get down to q {q} or below?").into()],
    )
}

/// What the symbols that were not asked about add to a sum.
fn the_rest(run: &MismatchRun, asked: usize, term: impl Fn(usize) -> f64) -> Option<String> {
    let rest = (asked..run.sent()).map(term).sum();
    (asked < run.sent()).then(|| format!("The symbols after the first {asked} add {} to it.", bits(rest)))
}

fn average(run: &MismatchRun, asked: usize) -> Task {
    let length = |symbol: usize| run.length(symbol).unwrap_or(0);
    let rest =
        the_rest(run, asked, |symbol| run.typed.source.probability_f64(symbol) * length(symbol) as f64);
    let terms: Vec<String> =
        (0..asked).map(|at| format!("{} × {}", run.typed.show_probability_text(at), length(at))).collect();
    let average = show_mean(&run.typed, &run.mismatch.average_length().unwrap_or_default());
    Task::new(
        length_problem(
            run,
            rich!["The symbols now come from p. What is the average length L, in bits? ", rest.clone()],
        ),
        format!("The rectangles’ area is L {}.", equals(&average)).into(),
        vec![
            "Weight each length by how often the symbol really comes.".into(),
            rich![format!("Work out {}. ", terms.join(" + ")), rest],
        ],
    )
}

fn divergence(run: &MismatchRun, asked: usize) -> Task {
    let rest = the_rest(run, asked, |symbol| run.mismatch.term(symbol));
    let terms: Vec<String> = (0..asked).map(|symbol| rounded(run.mismatch.term(symbol), 3)).collect();
    Task::new(
        divergence_problem(
            run,
            rich!["The wrong model itself costs D(p‖q). What is that, in bits? ", rest.clone()],
        ),
        format!("It is what is left of L after entropy and rounding: {}.", bits(run.mismatch.divergence()))
            .into(),
        vec![
            "D(p‖q) is the sum of p log₂ p/q.".into(),
            "A term is negative where q is above p. Keep its sign.".into(),
            rich![format!("The terms are {}. ", terms.join(", ")), rest],
        ],
    )
}

fn endless(run: &MismatchRun, lost: usize) -> Task {
    let name = || chip(run.alphabet(), lost);
    let options = vec!["0".into(), rich!["The sum over the symbols other than ", name()], "Infinite".into()];
    Task::new(
        Problem::choice(
            rich!["q rules out ", name(), ", which the source does send. What is D(p‖q)?"],
            options,
            2,
            &|option| match option {
                0 => rich!["D(p‖q) is 0 only if q equals p, and they differ on ", name(), "."],
                _ => rich!["The term for ", name(), " cannot be left out, because its p is above 0."],
            },
        ),
        "One infinite term makes the whole sum infinite.".into(),
        vec![
            "A term can be left out only if its p is 0.".into(),
            "What is p log₂ p/q when q is 0 and p is not?".into(),
        ],
    )
}

fn frame(run: &MismatchRun, asked: usize, moves: usize, stage: Size) -> Frame {
    let (known, lit) = if moves < asked { (moves, moves..moves + 1) } else { (usize::MAX, 0..0) };
    let (mut items, area) = bars(run, lit.clone(), Handling::Still, stage);
    let longest = (0..known.min(run.sent())).filter_map(|symbol| run.length(symbol)).fold(3, usize::max);
    let mut chart = axes(WORD_LENGTH, longest as f64 * 1.3, area);
    if moves > asked {
        length_level(run, &mut chart);
    }
    for (symbol, across) in spans(&run.typed.source).into_iter().enumerate() {
        if symbol < known {
            draw_word(run, &mut chart, symbol, across);
        } else if symbol == known {
            light(&mut chart, across, 0.0);
            chart.label_above("asked", (across.0.midpoint(across.1), 0.0), "How long?", Paint::Amber);
        }
    }
    items.extend(chart.into_items());
    let (length, divergence) =
        (run.mismatch.average_length().as_ref().map(to_f64), run.mismatch.divergence());
    let caption = match length {
        Some(length) => rich![
            format!(
                "Your code averages {}. Entropy accounts for {}, the wrong model for ",
                bits(length),
                rounded(run.entropy(), 3)
            ),
            strong(rounded(divergence, 3)),
            format!(", and rounding for {}.", rounded(length - run.entropy() - divergence, 3))
        ],
        None => "A code for q cannot send what q rules out, and D(p‖q) says so by being infinite.".into(),
    };
    Frame {
        scene: Scene::single(stage, items),
        caption,
        description: format!(
            "{} Beside them: {} so far.",
            bars_in_words(run),
            plural(known.min(run.sent()), "rectangle")
        ),
        panels: vec![run.table(known, if moves > asked + 1 { usize::MAX } else { 0 }, lit)],
        algorithm: Algorithm::at(
            LINES,
            if moves < asked {
                0
            } else if moves == asked && length.is_some() {
                3
            } else {
                2
            },
        ),
    }
}
