//! Practise: expand a probability, and work out a tree's cost.

use super::model::{Coins, Step};
use super::moves::places_given;
use super::say::{self, BACKWARDS, HUFFMAN, NO_ROOT, ONE_TURN, ROUNDED_UP};
use crate::kit::study::averages::below_entropy;
use crate::kit::*;
use fewerbits_coding::code::word_of;
use fewerbits_coding::huffman::{Rules, huffman};

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("atoms", say::SPLIT, &[&BACKWARDS, &ROUNDED_UP], draw_pair, atoms),
    Skill::new("flips", say::AVERAGE, &[&HUFFMAN, &NO_ROOT, &ONE_TURN], draw_source, flips),
];

fn draw_pair(dice: &mut Dice, level: Level) -> Link {
    let total = dice.pick(level.of([&[16, 32][..], &[5, 7, 10, 12], &[9, 11, 13, 20, 25]]));
    let share = dice.between(1..=total - 1);
    PencilSource::of(&[share, total - share]).link("coins")
}

fn draw_source(dice: &mut Dice, level: Level) -> Link {
    let total = dice.pick(level.of([&[8][..], &[16], &[6, 7, 12]]));
    PencilSource::random(dice, level.of([3, 4, 3]), total).link("coins")
}

fn atoms(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = setting.open().filter(|run: &Coins| run.typed.suits_pencil())?;
    let (typed, places) = (&run.typed, setting.level.of([5, 5, 6]));
    let (right, total) = (run.digits(0, places), typed.source.total());
    let doubled = joined((0..places).map(|place| typed.show(&(run.rest(0, place) * ratio(2, 1)))), ", ");
    let [statement, working, idea] =
        say::pose_atoms(typed.show_probability(0), places, doubled, brief_digits(&right));
    let ([method, start], step) = (run.doubling_hints(0), run.timeline.index_of(Step::Expand));
    let rounded_up =
        (((&typed.source.counts()[0] << places) + total - 1u32) / total).min(((1u32 << places) - 1).into());
    let slips =
        [(&ROUNDED_UP, word_of(&rounded_up, 2, places)), (&BACKWARDS, right.iter().rev().copied().collect())];
    let (known, near_miss) = (slips.clone(), spell(&[&[1 - right[0]], &right[1..]].concat()));
    let judge = move |answer: &[String]| {
        let given = places_given(&answer[0], places)?;
        let Some(fault) = run.fault_in(0, &given) else { return Ok(Rich::default()) };
        Err(known.iter().find(|(_, digits)| *digits == given).map_or(fault, |(mistake, _)| mistake.verdict()))
    };
    let (labels, model) = (vec![say::digits_label().into()], vec![spell(&right)]);
    let problem = Problem::judged(statement, labels, model, vec![near_miss], judge);
    let problem =
        slips.iter().fold(problem, |problem, (mistake, digits)| problem.judged_slip(mistake, spell(digits)));
    Some(problem.hinted([idea, method, start]).worked(working, step))
}

fn flips(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = setting.open().filter(|run: &Coins| run.typed.suits_pencil())?;
    let ((lead, period), expected) = (run.short_cycle()?, run.expected.clone()?);
    let ((start, once), (cycle, turn)) = (run.chances(0..lead), run.chances(lead..lead + period));
    let repeated = (period > 0).then(|| format!("({cycle}) / (1 − 1/{})", 1 << period));
    let series = rich![start, (lead > 0 && period > 0).then_some(" + "), repeated];
    let expansions = joined((0..run.size).map(|symbol| run.expansion(symbol)), ", ");
    let [statement, working, hints @ ..] =
        say::pose_flips(expansions, series, run.show_expected(), lead, period);
    let (source, entropy) = (&run.typed.source, run.entropy);
    let with_huffman = source.average_length(&huffman(source, Rules::default()).lengths());
    let slips = [(&HUFFMAN, with_huffman), (&NO_ROOT, &expected - ratio(1, 1)), (&ONE_TURN, once + turn)];
    let problem = Problem::value(statement, say::flips_label(), Expected::Exact(expected))
        .given(run.typed.table())
        .explained(move |_, given| below_entropy(&given[0], entropy))
        .with_slips(slips.map(|(mistake, value)| (mistake, Expected::Exact(value))));
    Some(problem.hinted(hints).worked(working, run.timeline.index_of(Step::Cost)))
}
