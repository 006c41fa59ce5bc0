//! Practise: add up a Kraft sum, build a prefix code from lengths, and count the room that is left.

use super::model::{Kraft, LENGTHS, Step, shown};
use super::say::{self, EACH_ONCE, NO_SKIPPING, ONE_NODE_EACH, RECIPROCALS, USED_NODES, WRONG_RADIX};
use crate::kit::study::clash_in;
use crate::kit::*;
use fewerbits_coding::code::{kraft_sum, word_of};
use fewerbits_coding::exact::power;
use num_traits::{Signed, ToPrimitive};

const MOST_CODEWORDS: usize = 12;
const LONGEST: usize = 6;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("sum", say::SUM, &[&EACH_ONCE, &WRONG_RADIX, &RECIPROCALS], draw_any, add_up),
    Skill::new("build", say::BUILD, &[&NO_SKIPPING], draw_nearly_full, build),
    Skill::new("room", say::ROOM, &[&ONE_NODE_EACH, &USED_NODES], draw_with_room, count_room),
];

/// Rising lengths, not all equal, whose Kraft sum suits. Links hold seeds, so this may not change.
fn draw_lengths(dice: &mut Dice, level: Level, suits: fn(Exact) -> bool) -> Link {
    let (radix, sizes, longest) = level.of([(2, 3..=5, 4), (2, 5..=7, 5), (3, 6..=8, 3)]);
    loop {
        let mut lengths = Vec::from_iter((0..dice.between(sizes.clone())).map(|_| dice.between(1..=longest)));
        lengths.order();
        if lengths.first() != lengths.last() && suits(kraft_sum(radix, &lengths)) {
            return link(radix, &lengths);
        }
    }
}

fn draw_any(dice: &mut Dice, level: Level) -> Link {
    draw_lengths(dice, level, |sum| sum <= ratio(3, 2))
}

fn draw_nearly_full(dice: &mut Dice, level: Level) -> Link {
    draw_lengths(dice, level, |sum| ratio(5, 8) <= sum && sum <= whole(1))
}

fn draw_with_room(dice: &mut Dice, level: Level) -> Link {
    draw_lengths(dice, level, |sum| sum < whole(1))
}

fn link(radix: u32, lengths: &[usize]) -> Link {
    let lengths = joined(lengths.iter().map(usize::to_string), ",").to_string();
    Link::new("kraft").with(LENGTHS.key, &lengths).with(RADIX.key, &radix.to_string())
}

/// A binary or ternary run that suits pencil and paper, its lengths as a list, and its Kraft sum term by term.
fn small(setting: &Setting<'_>) -> Option<(Kraft, Rich, Rich)> {
    let is_small = |run: &Kraft| (2..=MOST_CODEWORDS).contains(&run.order.len()) && run.longest <= LONGEST;
    let run = setting.open().filter(is_small).filter(|run| run.radix <= 3)?;
    let terms = joined((0..run.order.len()).map(|turn| shown(&run.share(turn))), " + ");
    let sum = rich!["S = ", terms, " ", shown(&run.sum).equated()];
    let lengths = joined(run.lengths.iter().copied().map(count), ", ");
    Some((run, lengths, sum))
}

fn add_up(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, lengths, in_full) = small(setting)?;
    let (mut distinct, [first, second]) = (run.rising.clone(), [0, 1].map(|turn| shown(&run.share(turn))));
    distinct.dedup();
    let slips = [
        (&EACH_ONCE, kraft_sum(run.radix, &distinct)),
        (&WRONG_RADIX, kraft_sum(2, &run.lengths)),
        (&RECIPROCALS, run.lengths.iter().map(|&length| ratio(1, length)).sum()),
    ];
    let nodes = shown(&whole(power(run.radix, run.longest)));
    let [statement, hints @ ..] = say::sum(run.radix, lengths, run.order.len(), nodes, first, second);
    let problem = Problem::value(statement, "S", Expected::Exact(run.sum.clone())).hinted(hints);
    let problem = problem.worked(say::sum_working(in_full, run.fits()), run.timeline.index_of(Step::Verdict));
    let problem = problem.with_slips(slips.map(|(mistake, sum)| (mistake, Expected::Exact(sum))));
    Some(problem.explained(move |_, given| {
        let error = (&given[0].number()?.value - &run.sum).abs();
        (0..run.order.len()).any(|turn| run.share(turn) == error).then(say::one_share_out)
    }))
}

fn judge_code(run: &Kraft, answer: &[String]) -> Judgement {
    let words = answer.iter().map(|typed| read_digits(typed, run.radix)).collect::<Result<Vec<Word>>>()?;
    if let Some((word, length)) = words.iter().zip(&run.lengths).find(|&(word, &length)| word.len() != length)
    {
        return Err(Verdict::wrong(say::wrong_length(brief_digits(word), word.len(), length)));
    }
    let clash = clash_in(&run.alphabet, &Code { radix: run.radix, words });
    clash.map_or_else(|| Ok(say::is_a_prefix_code()), |clash| Err(Verdict::wrong(clash)))
}

fn build(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, lengths, _) = small(setting)?;
    let model: Vec<String> = run.code_of(&run.words)?.words.iter().map(|word| spell(word)).collect();
    let label = |(name, length)| say::blank_of_length(name, length).into();
    let labels = run.alphabet.names().iter().zip(&run.lengths).map(label).collect();
    let near_miss = run.lengths.iter().map(|&length| "0".repeat(length)).collect();
    let counted = (0u32..).zip(&run.rising).map(|(turn, &length)| word_of(&turn.into(), run.radix, length));
    let slip = run.code_of(&counted.collect::<Vec<_>>())?.words.into_iter().map(Expected::Digits).collect();
    let [first, second] = [0, 1].map(|turn| brief_digits(&run.words[turn]));
    let [statement, hints @ .., working] =
        say::build(run.radix, lengths, first, second, digits(model.join(", ")));
    let step = run.timeline.index_of(Step::Turn(0));
    let problem =
        Problem::judged(statement, labels, model, near_miss, move |answer| judge_code(&run, answer));
    Some(problem.hinted(hints).worked(working, step).slip(&NO_SKIPPING, slip))
}

fn count_room(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, lengths, in_full) = small(setting).filter(|(run, ..)| run.sum < whole(1))?;
    let (size, depth, left) = (run.order.len(), run.longest + setting.dice.below(2), whole(1) - &run.sum);
    let nodes = whole(power(run.radix, depth));
    let room = &left * &nodes;
    let [statement, hints @ .., working] =
        say::room(run.radix, lengths, depth, shown(&nodes), in_full, shown(&left), shown(&room));
    // The verdict counts the room at the greatest length. Longer codewords are added, and take their turns.
    let mut step = run.timeline.index_of(Step::Verdict);
    if depth > run.longest {
        setting.link = link(run.radix, &[run.lengths, vec![depth; room.to_integer().to_usize()?]].concat());
        step = setting.open::<Kraft>()?.timeline.index_of(Step::Turn(size));
    }
    let slips = [(&ONE_NODE_EACH, &nodes - whole(size)), (&USED_NODES, &nodes - &room)];
    let problem = Problem::value(statement, say::codewords(), Expected::Count(room)).hinted(hints);
    let problem = problem.with_slips(slips.map(|(mistake, value)| (mistake, Expected::Exact(value))));
    Some(problem.worked(working, step).explained(move |_, given| {
        let total = &run.sum + whole(given[0].number()?.count(9999)?) / &nodes;
        Some(say::sum_with_them(shown(&total), total > whole(1)))
    }))
}
