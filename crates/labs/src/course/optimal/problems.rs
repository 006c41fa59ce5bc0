//! Problems about a given code: its verdict, what it wastes, and where its excess over the entropy goes.

use super::captions::verdict_name;
use super::model::{CODE, Check, Step};
use super::say::{self, ENTROPY_AS_LEAST, FULL_TREE, ONE_ANSWER, ONLY_HUFFMAN, UNSCALED};
use crate::kit::parts::given_code::{list_codewords, source_with_code, write_code};
use crate::kit::study::averages::{COMMON_LOG, NATURAL_LOG, UNWEIGHTED, below_entropy, first_term};
use crate::kit::*;
use fewerbits_coding::huffman::Optimality::{self, *};
use fewerbits_coding::huffman::{Forest, Redundancy, Rules, implied_distribution, optimality};
use std::f64::consts::{LN_2, LOG10_2};

const VERDICTS: [Optimality; 4] = [Huffman, Optimal, Suboptimal, NotPrefixFree];
/// A problem is set only on codewords of at most this length.
const LONGEST: usize = 16;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("verdict", say::JUDGE, &[&ONLY_HUFFMAN, &ONE_ANSWER, &FULL_TREE], draw_any, verdict),
    Skill::new("waste", say::WASTE, &[&UNWEIGHTED, &ENTROPY_AS_LEAST], draw_wasteful, waste),
    Skill::new("split", say::SPLIT, &[&UNSCALED, &NATURAL_LOG, &COMMON_LOG], draw_with_slack, split),
];

/// A Huffman code with random digits, and perhaps two codewords exchanged, or one made longer or shorter.
fn altered_code(dice: &mut Dice, source: &Source) -> Code {
    let mut forest = Forest::new(source.counts(), Rules::default()).finished();
    (source.size()..forest.nodes().len()).filter(|_| dice.flip()).for_each(|node| forest.flip(node));
    let (mut code, one, other) = (forest.code(), dice.below(source.size()), dice.below(source.size()));
    match dice.below(6) {
        0 => code.words[one].push(u8::from(dice.flip())),
        1 if code.words[one].len() > 1 => drop(code.words[one].pop()),
        _ => code.words.swap(one, other),
    }
    code
}

fn draw(dice: &mut Dice, (symbols, total): (usize, usize), suits: &dyn Fn(&Source, &Code) -> bool) -> Link {
    loop {
        let shares = dice.split(total, symbols);
        let Some(source) = Source::from_counts(shares.iter().copied()) else { continue };
        let code = altered_code(dice, &source);
        if suits(&source, &code) {
            let pencil = PencilSource::of(&shares);
            return pencil.link("optimal").with(CODE.key, &write_code(&pencil.typed.alphabet, &code));
        }
    }
}

fn draw_any(dice: &mut Dice, level: Level) -> Link {
    let wanted = dice.pick(&VERDICTS);
    draw(dice, level.of([(4, 20), (5, 20), (7, 50)]), &|source, code| optimality(source, code) == wanted)
}

fn draw_wasteful(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level.of([(4, 10), (5, 20), (7, 100)]), &|source, code| optimality(source, code) == Suboptimal)
}

fn draw_with_slack(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level.of([(3, 10), (4, 20), (5, 50)]), &|_, code| has_slack(code))
}

fn has_slack(code: &Code) -> bool {
    code.prefix_clash().is_none() && code.kraft_sum() < whole(1)
}

fn binary(setting: &Setting<'_>) -> Option<Check> {
    let is_short = |code: &Code| code.radix == 2 && code.words.iter().all(|word| word.len() <= LONGEST);
    setting.open().filter(|check: &Check| check.typed.suits_pencil() && is_short(&check.given))
}

/// Adds the table and the solution.
fn finish(problem: Problem, check: &Check, working: Rich, step: Step) -> Problem {
    let table = source_with_code(&check.typed, &check.given, say::source_and_code());
    problem.given(table).worked(working, check.timeline.index_of(step))
}

fn option_of(verdict: Optimality) -> usize {
    VERDICTS.iter().position(|&other| other == verdict).unwrap_or(0)
}

pub(super) fn verdict_problem(check: &Check, statement: Rich) -> Problem {
    let [own, least] = &check.own_and_least(&check.given);
    let clashing = check.clash.map(|(short, _)| check.given_codeword(short));
    let why_not = |option: usize| match (VERDICTS[option], &clashing, check.verdict) {
        (Huffman, Some(clashing), _) => say::not_at_a_leaf(clashing),
        (chosen, Some(clashing), _) => say::compare_codewords(chosen == Optimal, clashing),
        (NotPrefixFree, ..) => say::none_begins(list_codewords(&check.given)),
        (Huffman, _, Suboptimal) => say::huffman_is_shorter(least, own),
        (Optimal, _, Suboptimal) => say::another_is_shorter(own, least),
        (Suboptimal, ..) => say::nothing_is_shorter(own),
        (Huffman, ..) => say::try_merging(own),
        (Optimal, ..) => say::ties_give_it(own),
    };
    Problem::choice(statement, VERDICTS.map(verdict_name).into(), option_of(check.verdict), &why_not)
        .hinted(say::verdict_hints(check.mean(&check.huffman)))
}

fn verdict(setting: &mut Setting<'_>) -> Option<Problem> {
    let check = binary(setting)?;
    let [own, least] = check.own_and_least(&check.given);
    let lengths = say::both_lengths(own, least);
    let first_change = check.moves.iter().position(|made| made.change().is_some()).unwrap_or(0);
    let working = match (check.clash, check.verdict) {
        (Some((short, long)), _) => say::one_begins(check.given_codeword(short), check.given_codeword(long)),
        (_, Huffman) => lengths.then(say::always_siblings()),
        (_, Optimal) => lengths.then(say::not_siblings(check.named.group(&check.lightest(first_change)))),
        _ => lengths,
    };
    let slips: &[_] = match check.verdict {
        Huffman => &[(&ONE_ANSWER, Suboptimal)],
        Optimal => &[(&ONLY_HUFFMAN, Huffman), (&ONE_ANSWER, Suboptimal)],
        Suboptimal if !has_slack(&check.given) => &[(&FULL_TREE, Huffman), (&FULL_TREE, Optimal)],
        _ => &[],
    };
    let slips = slips.iter().map(|&(mistake, chosen)| (mistake, Expected::count(option_of(chosen))));
    Some(finish(verdict_problem(&check, say::judge()), &check, working, Step::Verdict).with_slips(slips))
}

fn waste(setting: &mut Setting<'_>) -> Option<Problem> {
    let check = binary(setting).filter(|check| check.verdict == Suboptimal)?;
    let (typed, codes, entropy) = (&check.typed, [&check.given, &check.huffman], check.entropy());
    let [own, least] = check.own_and_least(&check.given);
    let working = say::both_lengths(own, least).then(say::wasted(check.saving(codes[0], codes[1])));
    let [statement, label, hints @ ..] =
        say::waste(first_term(typed, &check.given.lengths()), typed.source.size() - 1);
    let [own, least] = codes.map(|code| Expected::Exact(check.average(code)));
    let unweighted =
        |code: &Code| Expected::Exact(ratio(code.lengths().iter().sum::<usize>(), code.words.len()));
    let problem = Problem::values(statement, vec![(label, own.clone()), (say::least_length(), least)])
        .explained(move |blank, given| {
            let is_upside_down = given[0].number()?.value < given[1].number()?.value;
            below_entropy(&given[blank], entropy).or_else(|| is_upside_down.then(say::least_is_not_above))
        })
        .slip(&UNWEIGHTED, codes.map(unweighted).into())
        .slip(&ENTROPY_AS_LEAST, vec![own, Expected::rounded(entropy, 2)]);
    Some(finish(problem.hinted(hints), &check, working, Step::Verdict))
}

fn split(setting: &mut Setting<'_>) -> Option<Problem> {
    let check = binary(setting).filter(|check| has_slack(&check.given))?;
    let (code, Redundancy { divergence, slack }) = (&check.given, check.redundancy(&check.given));
    let implied = joined(implied_distribution(code).iter().map(Number::fraction), ", ");
    let shares = joined(code.words.iter().map(|word| Number::fraction(&ratio(1, 1 << word.len()))), " + ");
    let sum = Number::fraction(&code.kraft_sum());
    let [statement, working, hints @ ..] =
        say::split(sum, rounded(slack, 3), implied, rounded(divergence, 3), shares);
    let both = |slack, divergence| vec![Expected::rounded(slack, 2), Expected::rounded(divergence, 2)];
    let blanks = ["log₂ 1/S", "D(p‖q)"].into_iter().zip(both(slack, divergence)).collect();
    let problem = Problem::values(statement, blanks)
        .explained(move |blank, given| {
            let parts = [given[0].number()?.float(), given[1].number()?.float()];
            let do_add_up = (parts[0] + parts[1] - slack - divergence).abs() <= 0.02;
            Some(if parts[blank] < 0.0 { say::never_negative() } else { say::check_the_sum(do_add_up) })
        })
        .slip(&UNSCALED, both(slack, divergence + slack))
        .slip(&NATURAL_LOG, both(slack * LN_2, divergence * LN_2))
        .slip(&COMMON_LOG, both(slack * LOG10_2, divergence * LOG10_2));
    Some(finish(problem.hinted(hints), &check, working, Step::Split))
}
