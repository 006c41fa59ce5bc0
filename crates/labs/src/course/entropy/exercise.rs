//! Try it: find the biggest surprise, work out the rectangles' heights, and add up their areas.

use super::captions::{bars_in_words, total_area};
use super::picture::{BARS_SHARE, axes, entropy_level, slab};
use super::problems::{entropy_problem, surprise_problem};
use super::run::{EntropyRun, LINES};
use crate::kit::draw::areas::{light, spans, two_areas};
use crate::kit::draw::probability_sliders::Handling;
use crate::kit::frame::{Algorithm, Frame};
use crate::kit::legacy::{Drill, Task};
use crate::kit::legacy::{chip, strong};
use crate::kit::legacy::{plural, rounded};
use crate::kit::study::{Played, Problem, Verdict, read_message};
use fewerbits_scene::{Paint, Scene, Size};

/// The student works out this many surprises, and is given the rest.
const ASKED: usize = 5;

pub(super) fn start(run: &EntropyRun) -> Box<dyn Played + '_> {
    let asked = run.size().min(ASKED);
    let mut tasks = vec![rarest(run)];
    tasks.extend((0..asked).map(|symbol| surprise(run, symbol)));
    tasks.push(entropy(run, asked));
    Drill::boxed(tasks, Box::new(move |answers, stage| frame(run, asked, answers.len(), stage)))
}

fn rarest(run: &EntropyRun) -> Task {
    let (alphabet, counts) = (run.typed.alphabet.clone(), run.typed.source.counts());
    let is_rarest: Vec<bool> = {
        let least = counts.iter().min();
        counts.iter().map(|count| Some(count) == least).collect()
    };
    let label_of = |wanted: bool| is_rarest.iter().position(|&is| is == wanted).map(|at| alphabet.label(at));
    let (model, near_miss) = (label_of(true).into_iter().collect(), label_of(false).into_iter().collect());
    let judge = move |answer: &[String]| {
        let is_named = |&at: &usize| alphabet.name(at) == answer[0] || alphabet.label(at) == answer[0].trim();
        let spelled =
            || read_message(&alphabet, &answer[0]).ok().filter(|read| read.len() == 1).map(|read| read[0]);
        match (0..alphabet.len()).filter(is_named).max_by_key(|&at| is_rarest[at]).or_else(spelled) {
            Some(symbol) if is_rarest[symbol] => Ok(rich![]),
            Some(symbol) => {
                Err(Verdict::wrong(rich!["Another symbol is rarer than ", chip(&alphabet, symbol), "."]))
            }
            None => Err(Verdict::Unreadable("Press one of the bars, or type its symbol.".to_owned())),
        }
    };
    let question = "Which symbol would tell you the most if it came next? Press its bar, or type it.";
    Task::new(
        Problem::judged(question.into(), vec!["Symbol".to_owned()], model, near_miss, judge),
        "No symbol is rarer, so none is a bigger surprise.".into(),
        vec![
            "News is what you did not expect.".into(),
            "Look for the shortest bar. In a tie, any will do.".into(),
        ],
    )
}

fn surprise(run: &EntropyRun, symbol: usize) -> Task {
    Task::of(
        surprise_problem(run, symbol),
        rich!["Its rectangle is ", strong(run.base.amount(run.surprise(symbol))), " tall."],
    )
}

fn entropy(run: &EntropyRun, asked: usize) -> Task {
    let rest: f64 = (asked..run.size()).map(|symbol| run.area(symbol)).sum();
    let given = (asked < run.size()).then(|| {
        format!("The rectangles other than the first {asked} add up to {}. ", run.base.amount(rest))
    });
    let product =
        |symbol: usize| format!("{} × {}", run.levers.shown[symbol], rounded(run.surprise(symbol), 3));
    let mut terms: Vec<String> = (0..asked).map(product).collect();
    terms.extend(given.is_some().then(|| rounded(rest, 3)));
    Task::new(
        entropy_problem(
            run,
            rich![given, format!("What is the entropy H, in {}s per symbol?", run.base.unit())],
        ),
        rich!["The areas make ", strong(total_area(run)), "."],
        vec![
            "H is the total area of the rectangles.".into(),
            "Multiply each surprise by its probability, and add.".into(),
            format!("Work out {}.", terms.join(" + ").replace("≈ ", "")).into(),
        ],
    )
}

fn frame(run: &EntropyRun, asked: usize, moves: usize, stage: Size) -> Frame {
    let found = moves.saturating_sub(1);
    let known = if found >= asked { run.size() } else { found };
    let lit = if moves > 0 && found < asked { found..found + 1 } else { 0..0 };
    let is_finished = found > asked;

    let (left, right) = two_areas(stage, BARS_SHARE);
    let handling = if moves == 0 { Handling::Press } else { Handling::Still };
    let mut items = run.levers.draw(left, "Probability p", &[], lit.clone(), handling);
    let mut chart = axes(run, known, right);
    for (symbol, across) in spans(&run.typed.source).into_iter().enumerate() {
        if symbol < known {
            slab(run, symbol, across).draw(&mut chart);
        } else if lit.contains(&symbol) {
            light(&mut chart, across, 0.0);
            chart.label_above("asked", (across.0.midpoint(across.1), 0.0), "How tall?", Paint::Amber);
        }
    }
    if is_finished {
        entropy_level(run, &mut chart);
    }
    items.extend(chart.into_items());
    Frame {
        scene: Scene::single(stage, items),
        caption: rich![
            "You have found the entropy: the average surprise is ",
            strong(run.base.amount(run.entropy())),
            " per symbol."
        ],
        description: format!("{} Beside them: {} so far.", bars_in_words(run), plural(known, "rectangle")),
        panels: vec![run.table(|symbol| symbol < known, lit)],
        algorithm: Algorithm::at(LINES, if found < asked { 0 } else { 2 }),
    }
}
