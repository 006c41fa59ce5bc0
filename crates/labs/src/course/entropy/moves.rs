//! Try it: find the biggest surprise, work out the rectangles' heights, and add up their areas.

use super::problems::{entropy_problem, surprise_problem};
use super::{model::Entropy, say};
use crate::kit::draw::areas::{ask_height, spans};
use crate::kit::draw::probability_sliders::Handling;
use crate::kit::study::read_message;
use crate::kit::*;

/// The student works out this many surprises, and is given the rest.
const MOST_ASKED: usize = 5;

pub(super) fn drill(run: &Entropy) -> Drill<'_> {
    let asked = run.size().min(MOST_ASKED);
    let surprises = (0..asked).map(|at| surprise_problem(run, at).praised(say::height_is(run.surprise(at))));
    let problems = [find_rarest(run)].into_iter().chain(surprises).chain([add_areas(run, asked)]);
    Drill::new(problems.collect(), move |answers, stage| frame(run, asked, answers.len(), stage))
}

fn find_rarest(run: &Entropy) -> Problem {
    let (alphabet, counts) = (run.typed.alphabet.clone(), run.typed.source.counts().to_vec());
    let rarest = (0..counts.len()).min_by_key(|&symbol| &counts[symbol]).unwrap_or(0);
    let (labels, model) = (vec![common::symbol().into()], vec![alphabet.label(rarest)]);
    let judge = move |answer: &[String]| {
        let is_named = |&at: &usize| alphabet.name(at) == answer[0] || alphabet.label(at) == answer[0].trim();
        let spelled = || read_message(&alphabet, &answer[0]).ok().filter(|read| read.len() == 1)?.pop();
        match (0..counts.len()).filter(is_named).min_by_key(|&at| &counts[at]).or_else(spelled) {
            Some(symbol) if counts[symbol] == counts[rarest] => Ok(say::none_rarer()),
            Some(symbol) => Err(Verdict::wrong(say::another_is_rarer(chip(&alphabet, symbol)))),
            None => Err(Verdict::unreadable(say::press_a_bar())),
        }
    };
    let [prompt, hints @ ..] = say::ask_rarest();
    Problem::judged(prompt, labels, model, Vec::new(), judge).hinted(hints)
}

fn add_areas(run: &Entropy, asked: usize) -> Problem {
    let rest = (asked < run.size()).then(|| (asked..run.size()).map(|symbol| run.area(symbol)).sum());
    let term = |value: f64| rounded(value, 3).unmarked();
    let product = |at: usize| rich![run.sliders.shown[at].clone().unmarked(), " × ", term(run.surprises[at])];
    let sum = joined((0..asked).map(product).chain(rest.map(|rest| term(rest).into())), " + ");
    let [prompt, praise, hints @ ..] = say::ask_entropy(run.base.units(), run.total_area(), sum);
    let given = rest.map(|rest| say::other_areas(asked, run.base.amount(rest)));
    entropy_problem(run, sentences![given, prompt]).praised(praise).hinted(hints)
}

fn frame(run: &Entropy, asked: usize, moves: usize, stage: Size) -> Frame {
    // The first move finds the rarest symbol, and no height.
    let found = moves.saturating_sub(1);
    let (known, line) = if found < asked { (found, 0) } else { (run.size(), 2) };
    let lit = if moves > 0 && found < asked { found..found + 1 } else { 0..0 };
    let handling = if moves == 0 { Handling::Press } else { Handling::Still };
    let (mut items, area) = run.sliders.draw(stage, say::bars_title(false), &[], lit.clone(), handling);
    let (mut chart, spans) = (run.axes(known, area), spans(&run.typed.source));
    (0..known).for_each(|symbol| _ = run.slab(symbol, spans[symbol]).draw(&mut chart));
    lit.clone().for_each(|symbol| ask_height(&mut chart, spans[symbol], say::how_tall()));
    if found > asked {
        run.mark_entropy(&mut chart);
    }
    items.extend(chart.into_items());
    let closing = say::found(run.base.amount(run.entropy));
    let description = run.describe_bars().then(say::describe_so_far(known));
    Frame::new(Scene::single(stage, items), closing, description, vec![run.table(known, lit)])
        .at_line(&say::ALGORITHM, line)
}
