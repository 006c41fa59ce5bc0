//! Try it: find Shannon's lengths, the odds and the bound, then send in a rival that beats it.

use super::arena::Arena;
use super::captions::{odds_told, result_on, verdict};
use super::contest::Contest;
use super::panels;
use super::problems::{ROUNDED_DOWN, beat_problem, bound_problem, bound_working, enter, odds_problem};
use super::run::whole_stage;
use crate::kit::frame::Frame;
use crate::kit::legacy::{Drill, Task};
use crate::kit::legacy::{Rich, Span, chip, listed};
use crate::kit::legacy::{equals, plural};
use crate::kit::link::Edit;
use crate::kit::parts::given_code::write_code;
use crate::kit::study::{Expected, Played, Problem};
use fewerbits_coding::duel::Outcome;
use fewerbits_scene::{Scene, Size};

/// The student finds this many lengths, and is given the rest.
const ASKED: usize = 5;
/// Nobody should have to type a code for more symbols than this.
const MOST_TYPED: usize = 12;

pub(super) fn start(contest: &Contest) -> Box<dyn Played + '_> {
    let asked = contest.size().min(ASKED);
    let mut tasks: Vec<Task> = (0..asked).map(|symbol| shannon_length(contest, symbol)).collect();
    tasks.extend([odds(contest), bound(contest)]);
    tasks.extend((2..=MOST_TYPED).contains(&contest.size()).then(|| beat(contest)));
    // The student's own rival is the answer that follows the odds and the bound.
    let entered = move |answers: &[Vec<String>]| enter(&contest.typed, &answers.get(asked + 2)?[0]).ok();
    let draw = move |answers: &[Vec<String>], stage| {
        frame(entered(answers).as_ref().unwrap_or(contest), asked, answers.len(), stage)
    };
    let outcome = move |answers: &[Vec<String>]| {
        let code = entered(answers).map(|own| write_code(&own.typed.alphabet, &own.duel.rival));
        code.map_or_else(Edit::default, |code| Edit::default().set("code", code))
    };
    Drill::with_outcome(tasks, Box::new(draw), Box::new(outcome))
}

fn shannon_length(contest: &Contest, symbol: usize) -> Task {
    let (typed, [length, rival]) = (&contest.typed, contest.lengths(symbol));
    let p = equals(&typed.show_probability_text(symbol));
    let statement = rich![
        chip(&typed.alphabet, symbol),
        format!(" has p {p}. How many bits does Shannon’s code give it?")
    ];
    let problem = Problem::values(statement, vec![("Bits", Expected::count(length))])
        .slip(&ROUNDED_DOWN, vec![Expected::count(length - 1)]);
    let praise = rich![
        format!("Shannon’s word has {} and the rival’s {rival}, so ", plural(length, "bit")),
        result_on(contest, symbol),
        "."
    ];
    let hints = vec![
        "Shannon’s code gives ⌈log₂ 1/p⌉ bits, and never fewer than 1.".into(),
        format!("How many times must you halve 1 to get down to p {p} or below?").into(),
    ];
    Task::new(problem, praise, hints)
}

fn odds(contest: &Contest) -> Task {
    let names = |outcome: Outcome| {
        let symbols = contest.duel.symbols_where(&|lead| Outcome::of_lead(lead) == outcome);
        let names = listed(symbols.iter().map(|&symbol| chip(&contest.typed.alphabet, symbol)));
        if symbols.is_empty() { Rich::from("no symbol") } else { names }
    };
    let hints = vec![
        "Sort the symbols by who has the shorter word, and add up the probabilities in each group.".into(),
        rich![
            "Shannon wins on ",
            names(Outcome::ShannonWins),
            ". The rival wins on ",
            names(Outcome::RivalWins),
            "."
        ],
    ];
    let statement =
        "A symbol is drawn from the source, and the shorter word wins. What is the chance of each outcome?";
    Task::new(odds_problem(contest, statement.into()), odds_told(contest), hints)
}

fn bound(contest: &Contest) -> Task {
    let c = contest.longest_lead().clamp(2, 3);
    let hints = vec![
        format!("Add up p over the symbols on which the lead is +{c} or more.").into(),
        "Shannon’s word takes at least p/2 of a Kraft budget, and each bit saved doubles that. The budget is 1.".into(),
        "The bound for a lead of c bits is 2^(1−c).".into(),
    ];
    Task::new(bound_problem(contest, c), bound_working(contest, c), hints)
}

fn beat(contest: &Contest) -> Task {
    let (last_hint, praise) = match contest.duel.spoiler() {
        Some(code) => {
            let is_shorter = |&symbol: &usize| code.words[symbol].len() < contest.lengths(symbol)[0];
            let name =
                (0..contest.size()).find(is_shorter).map(|symbol| chip(&contest.typed.alphabet, symbol));
            (
                rich![
                    "Keep Shannon’s lengths but for ",
                    name,
                    ", which can have one bit fewer. Then choose words that fit."
                ],
                "Your rival can be decoded, and it wins more often than it loses.",
            )
        }
        None => (
            "Every probability is a power of 1/2, so the budget is all spent.".into(),
            "The source is dyadic, so no rival wins more often than it loses.",
        ),
    };
    let hints = vec![
        "Add up 2^(−ℓ) over Shannon’s words. Is any of the budget of 1 left to spend?".into(),
        last_hint,
    ];
    Task::new(beat_problem(contest), praise.into(), hints)
}

fn frame(contest: &Contest, asked: usize, moves: usize, stage: Size) -> Frame {
    let (known, lit) = if moves < asked { (moves, moves..moves + 1) } else { (usize::MAX, 0..0) };
    let arena = Arena { known, judged: known, is_sorted: moves > asked, lit, ..Arena::settled(contest) };
    let mut caption = verdict(contest);
    // An offer would change the rival under the moves that were made.
    caption.0.retain(|span| !matches!(span, Span::Action { .. }));
    Frame {
        scene: Scene::single(stage, arena.draw(whole_stage(stage))),
        caption,
        description: arena.description(),
        panels: [panels::words(&arena)]
            .into_iter()
            .chain(arena.is_sorted.then(|| panels::figures(&arena)))
            .collect(),
        ..Frame::default()
    }
}
