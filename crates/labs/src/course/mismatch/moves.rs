//! Try it: give the symbols their lengths from q, then find what they cost on p.

use super::problems::{divergence_problem, length_problem};
use super::say::{self, FROM_P, ROUNDED_DOWN};
use super::{model::WrongCode, picture::HEADROOM};
use crate::kit::draw::areas::{ask_height, spans};
use crate::kit::draw::probability_sliders::Handling;
use crate::kit::*;
use fewerbits_coding::exact::ceil_log_inverse;

/// The student works on this many symbols, and is given the rest.
const MOST_ASKED: usize = 5;

pub(super) fn drill(run: &WrongCode) -> Drill<'_> {
    let asked = run.sent().min(MOST_ASKED);
    let mut problems: Vec<Problem> = (0..asked).map(|symbol| find_length(run, symbol)).collect();
    if let Some(average) = &run.average {
        problems.extend([find_average(run, asked, average), find_divergence(run, asked)]);
    } else {
        let name = run.typed.chip(run.mismatch.ruled_out()[0]);
        let ([prompt, praise, hints @ ..], why_not) = (say::ask_infinite(&name), say::not_finite(&name));
        let problem = Problem::choice(prompt, say::divergences(&name).into(), 2, &|at| why_not[at].clone());
        problems.push(problem.praised(praise).hinted(hints));
    }
    Drill::new(problems, move |answers, stage| frame(run, asked, answers.len(), stage))
}

fn find_length(run: &WrongCode, symbol: usize) -> Problem {
    let ((name, p, q), length) = (run.entry(symbol), run.length(symbol));
    if length == 0 {
        let [prompt, praise, hints @ ..] = say::ask_ruled_out(name);
        let problem =
            Problem::choice(prompt, say::codewords().into(), 1, &|at| say::no_such_codeword(at == 0));
        return problem.praised(praise).hinted(hints);
    }
    let (ideal, p_exact) = (run.mismatch.assumed_information(symbol), run.typed.source.probability(symbol));
    let [prompt, label, praise, hints @ ..] = say::ask_length(name, p, q, rounded(ideal, 3), length);
    let slips = [(&FROM_P, ceil_log_inverse(&p_exact, 2)), (&ROUNDED_DOWN, ideal as usize)];
    let problem = Problem::value(prompt, label, Expected::count(length)).praised(praise).hinted(hints);
    problem.with_slips(slips.map(|(mistake, length)| (mistake, Expected::count(length))))
}

/// What the symbols that were not asked about add to a sum.
fn the_rest(run: &WrongCode, asked: usize, term: &dyn Fn(usize) -> f64) -> Rich {
    let rest = fine_bits((asked..run.sent()).map(term).sum());
    (asked < run.sent()).then(|| say::the_rest(asked, rest)).into()
}

fn find_average(run: &WrongCode, asked: usize, average: &Exact) -> Problem {
    let rest = the_rest(run, asked, &|at| run.typed.source.probability_f64(at) * run.length(at) as f64);
    let terms = (0..asked).map(|at| format!("{} × {}", run.typed.show_probability(at), run.length(at)));
    let [prompt, praise, idea, start] = say::ask_average(run.typed.show_mean(average), joined(terms, " + "));
    length_problem(run, average, prompt.then(rest.clone())).praised(praise).hinted([idea, start.then(rest)])
}

fn find_divergence(run: &WrongCode, asked: usize) -> Problem {
    let rest = the_rest(run, asked, &|symbol| run.mismatch.term(symbol));
    let terms = joined(run.terms(0..asked).map(|term| rounded(term, 3)), ", ");
    let [prompt, praise, idea, method, start] = say::ask_divergence(fine_bits(run.divergence), terms);
    divergence_problem(run, prompt.then(rest.clone())).praised(praise).hinted([
        idea,
        method,
        start.then(rest),
    ])
}

fn frame(run: &WrongCode, asked: usize, moves: usize, stage: Size) -> Frame {
    let (known, lit, line) = match moves.checked_sub(asked) {
        None => (moves, moves..moves + 1, 0),
        Some(0) if run.average.is_some() => (run.size(), 0..0, 3),
        Some(_) => (run.size(), 0..0, 2),
    };
    let (bars, area) = run.bars(lit.clone(), Handling::Still, stage);
    let drawn = known.min(run.sent());
    let longest = (0..drawn).map(|symbol| run.length(symbol)).fold(3, usize::max);
    let mut chart = run.lengths(drawn, moves > asked, longest as f64 * HEADROOM, area);
    lit.clone().for_each(|symbol| ask_height(&mut chart, spans(&run.typed.source)[symbol], say::how_long()));
    let closing = run.average.as_ref().map(to_f64).map_or_else(say::found_infinite, |average| {
        let parts = [run.entropy, run.divergence, average - run.cross_entropy()].map(|part| rounded(part, 3));
        say::found(fine_bits(average), &parts[0], &parts[1], &parts[2])
    });
    let table = run.table(known, if moves > asked + 1 { run.size() } else { 0 }, lit);
    let description = run.describe_bars().then(say::describe_so_far(drawn));
    Frame::new(Scene::single(stage, [bars, chart.into_items()].concat()), closing, description, vec![table])
        .at_line(&say::ALGORITHM, line)
}
