//! Practise: the least average, a best first question, and the least average with slices.

use super::model::{ASK, Game, Step};
use super::say::{self, LIKELIEST, ONE_BY_ONE, REORDERED, UNWEIGHTED, WORST_CASE};
use crate::kit::study::{averages::below_entropy, cite_message, read_set};
use crate::kit::*;
use fewerbits_coding::code::fixed_length;
use fewerbits_coding::questions::{Allowed, answers, cost, every_split, one_by_one};

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("average", say::LEAST_AVERAGE, &[&ONE_BY_ONE, &UNWEIGHTED, &WORST_CASE], draw, average),
    Skill::new("first", say::FIRST, &[&LIKELIEST], draw, first),
    Skill::new("slices", say::SLICES, &[&REORDERED, &UNWEIGHTED], draw_for_slices, slices),
];

fn draw(dice: &mut Dice, level: Level) -> Link {
    let pencil = PencilSource::random(dice, level.of([4, 5, 6]), level.of([20, 20, 50]));
    pencil.link("questions").edited(&ASK.choose((Allowed::Sets, false)))
}

fn draw_for_slices(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level).edited(&ASK.choose((Allowed::Slices, false)))
}

fn open(setting: &Setting<'_>, allowed: Allowed) -> Option<Game> {
    setting
        .open()
        .filter(|game: &Game| game.allowed == allowed && game.order.is_sorted() && game.typed.suits_pencil())
}

fn least_average(game: &Game) -> Problem {
    let (typed, entropy) = (&game.typed, game.typed.source.entropy(2));
    let lengths: Vec<usize> = answers(game.order.len(), &game.plan).iter().map(Vec::len).collect();
    let terms = game.order.iter().map(|&at| format!("{} × {}", typed.show_probability(at), lengths[at]));
    let (opening, best) = (game.wording(&game.plan[0]), game.average(&game.best_cost));
    let [statement, label, working, hints @ ..] =
        say::least_average(game.is_free(), opening, joined(terms, " + "), best);
    Problem::value(statement, label, Expected::Exact(typed.source.share(&game.best_cost)))
        .given(typed.table())
        .explained(move |_, given| below_entropy(&given[0], entropy))
        .hinted(hints)
        .worked(working, game.timeline.index_of(Step::Score))
        .slip(&UNWEIGHTED, vec![Expected::Exact(ratio(lengths.iter().sum::<usize>(), lengths.len()))])
}

fn average(setting: &mut Setting<'_>) -> Option<Problem> {
    let game = open(setting, Allowed::Sets)?;
    let source = &game.typed.source;
    let singly = Expected::Exact(source.share(&cost(source, &one_by_one(source))));
    let halving = Expected::count(fixed_length(2, source.size()));
    Some(least_average(&game).with_slips([(&ONE_BY_ONE, singly), (&WORST_CASE, halving)]))
}

fn slices(setting: &mut Setting<'_>) -> Option<Problem> {
    let game = open(setting, Allowed::Slices)?;
    let huffman = Expected::Exact(game.typed.source.share(&game.huffman_cost));
    Some(least_average(&game).slip(&REORDERED, vec![huffman]))
}

fn first(setting: &mut Setting<'_>) -> Option<Problem> {
    // With fewer symbols every question may be a best one, and with more there are too many to compare.
    let game = open(setting, Allowed::Sets).filter(|game| (4..=8).contains(&game.order.len()))?;
    let (typed, best, falling) = (&game.typed, &game.plan[0], game.typed.source.by_falling_weight());
    let worst = every_split(Allowed::Sets, &game.order).into_iter().max_by_key(|split| game.excess(split))?;
    let [model, near_miss, likeliest] =
        [&best.yes, &worst.yes, &falling[..1]].map(|set| typed.alphabet.write_message(set));
    let group = |side: &[usize]| {
        rich![listed(side.iter().map(|&at| typed.chip(at))), format!(" ({})", game.chance(side))]
    };
    let working = say::last_merge(group(&best.yes), group(&best.no), game.average(&game.best_cost));
    let lightest = listed(falling.iter().rev().take(2).map(|&at| typed.show_probability(at)));
    let [statement, label, hints @ ..] = say::first(falling.len() - 2, lightest);
    let (table, step) = (typed.table(), game.timeline.index_of(Step::Question(0)));
    let judge = move |answer: &[String]| judge_first(&game, &answer[0], falling[0]);
    let problem = Problem::judged(statement, vec![label.into()], vec![model], vec![near_miss], judge);
    Some(problem.given(table).hinted(hints).worked(working, step).judged_slip(&LIKELIEST, likeliest))
}

fn judge_first(game: &Game, answer: &str, likeliest: usize) -> Judgement {
    let set = read_set(&game.typed.alphabet, answer)?;
    let cited = cite_message(&game.typed.alphabet, &set);
    let split = game.question(&game.order, &set).ok_or_else(|| Verdict::wrong(say::always_yes(&cited)))?;
    let cost = game.excess(&split) + &game.best_cost;
    let fact = say::poor_start(cited, game.chance(&split.yes), game.chance(&split.no), game.average(&cost));
    match [split.yes, split.no] {
        _ if cost == game.best_cost => Ok(Rich::default()),
        sides if sides.contains(&vec![likeliest]) => Err(LIKELIEST.after(fact)),
        _ => Err(Verdict::wrong(fact)),
    }
}
