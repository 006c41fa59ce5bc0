//! Practise: build the code, and compare it with Huffman's.

use super::model::{Cuts, FanoRun, Step};
use super::say::{self, ASSUMED_OPTIMAL, BY_COUNT, OTHER_CODE, PAST_HALF, UNSORTED};
use crate::kit::parts::unit_interval::{Ending, Layout, Method, expected_codewords, unweighted};
use crate::kit::study::averages::{UNWEIGHTED, below_entropy};
use crate::kit::study::clash_in;
use crate::kit::*;
use fewerbits_coding::fano::Fano;
use fewerbits_coding::huffman::is_optimal;
use num_bigint::BigUint;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("build", say::BUILD, &[&UNSORTED, &BY_COUNT, &PAST_HALF], draw_any, build),
    Skill::new("cost", say::COST, &[&OTHER_CODE, &UNWEIGHTED, &ASSUMED_OPTIMAL], draw_untied, cost),
];

/// For each level, how many symbols there are and what their shares add up to.
const SIZES: [(usize, usize); 3] = [(4, 20), (5, 50), (6, 100)];

fn draw_any(dice: &mut Dice, level: Level) -> Link {
    let (symbols, total) = level.of(SIZES);
    PencilSource::random(dice, symbols, total).link("fano")
}

/// Above the first level, the first 40 tries must also be sources on which Huffman's code is shorter.
fn draw_untied(dice: &mut Dice, level: Level) -> Link {
    let ((symbols, total), tries) = (level.of(SIZES), std::cell::Cell::new(level.of([0, 40, 40])));
    let suits = |source: &Source| {
        let (fano, left) = (Fano::new(source, &[]), tries.replace(tries.get() - 1));
        is_untied(&fano) && (left <= 0 || !is_optimal(source, &fano.code()))
    };
    PencilSource::random_where(dice, symbols, total, &suits).link("fano")
}

/// With no tied cuts, the average length has one value.
fn is_untied(fano: &Fano) -> bool {
    fano.cuts().iter().all(|cut| cut.tied.is_none())
}

fn weight(layout: &Layout, symbols: &[usize]) -> BigUint {
    symbols.iter().map(|&symbol| &layout.source().counts()[symbol]).sum()
}

/// The codewords that come of cutting `order` by some other rule. The rule is given the weights of the two parts
/// for each possible cut, and picks one of those cuts.
fn miscut(layout: &Layout, order: &[usize], rule: fn(&[[BigUint; 2]]) -> Option<usize>) -> Vec<Expected> {
    let (mut words, mut waiting) = (vec![Word::new(); order.len()], vec![order]);
    while let Some(group) = waiting.pop() {
        let parts = |at| <[_; 2]>::from(group.split_at(at));
        let cuts: Vec<_> = (1..group.len()).map(|at| parts(at).map(|part| weight(layout, part))).collect();
        for (digit, part) in (0..).zip(parts(rule(&cuts).map_or(cuts.len(), |cut| cut + 1))) {
            part.iter().for_each(|&symbol| words[symbol].push(digit));
            waiting.extend((part.len() > 1).then_some(part));
        }
    }
    expected_codewords(words)
}

/// The first bit of a prefix code that Fano's method could not give. `group` is sorted, and its codewords share
/// `depth` bits.
fn first_fault(layout: &Layout, words: &[Word], group: &[usize], depth: usize) -> Option<Rich> {
    let given = |symbol: usize| brief_codeword(&words[symbol], symbol);
    if let &[only] = group {
        return (words[only].len() > depth).then(|| say::goes_on(given(only), layout.chip(only)));
    }
    let (zeros, ones): (Vec<usize>, Vec<usize>) = group.iter().partition(|&&at| words[at][depth] == 0);
    let all = listed(group.iter().map(|&symbol| say::codeword_of(given(symbol), layout.chip(symbol))));
    let [first, second] = [&zeros, &ones].map(|part| layout.typed.show_weight(&weight(layout, part)));
    let [no_cut, not_neighbours, uneven] = say::wrong_bit(depth + 1, all, first, second);
    let counts = layout.source().counts();
    let heavier = |one: &[usize], other: &[usize]| weight(layout, one).max(weight(layout, other));
    let leads = |one: &[usize], other: &[usize]| counts[one[one.len() - 1]] >= counts[other[0]];
    if zeros.is_empty() || ones.is_empty() {
        Some(no_cut)
    } else if !leads(&zeros, &ones) && !leads(&ones, &zeros) {
        Some(not_neighbours)
    } else if (1..group.len()).any(|at| heavier(&group[..at], &group[at..]) < heavier(&zeros, &ones)) {
        Some(uneven)
    } else {
        [zeros, ones].iter().find_map(|part| first_fault(layout, words, part, depth + 1))
    }
}

fn judge(layout: &Layout, fano: &Fano, answer: &[String]) -> Judgement {
    let code =
        Code { radix: 2, words: answer.iter().map(|typed| read_digits(typed, 2)).collect::<Result<_>>()? };
    if fano.can_give(&code.words) {
        return Ok(say::all_even());
    }
    let clash = clash_in(&layout.typed.alphabet, &code);
    Err(Verdict::wrong(clash.or_else(|| first_fault(layout, &code.words, &layout.order, 0))))
}

/// A hint that makes the first cut, and a sentence of the working that makes them all.
fn cuts_in_words(cuts: &Cuts) -> [Rich; 2] {
    let (layout, all) = (&cuts.layout, cuts.fano.cuts());
    let [first, second, _] = cuts.balance(&all[0], all[0].at);
    let sorted = joined(layout.order.iter().map(|&symbol| layout.chip(symbol)), " ");
    let places = listed(all.iter().map(|cut| cuts.before(cut.at)));
    say::cuts(cuts.before(all[0].at), first, second, sorted, places)
}

fn build(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = setting.open().filter(|run: &FanoRun| run.cuts.layout.typed.suits_pencil())?;
    let (layout, [first_cut, all_cuts]) = (run.cuts.layout.clone(), cuts_in_words(&run.cuts));
    let model: Vec<String> = layout.code.words.iter().map(|word| spell(word)).collect();
    let mut near_miss = model.clone();
    near_miss[0].push('0');
    let [statement, working, idea, method] = say::build(layout.list_codewords(), layout.list_symbols());
    let (order, typed_order) = (&layout.order, Vec::from_iter(0..layout.size()));
    let most_even = |cuts: &[[BigUint; 2]]| (0..cuts.len()).min_by_key(|&at| cuts[at].iter().max());
    let judge = move |answer: &[String]| judge(&run.cuts.layout, &run.cuts.fano, answer);
    let problem = Problem::judged(statement, layout.labels(common::codeword_for), model, near_miss, judge)
        .given(layout.typed.table())
        .hinted([idea, method, first_cut])
        .worked(all_cuts.then(working), run.timeline.index_of(Step::Weigh(0)))
        .slip(&PAST_HALF, miscut(&layout, order, |cuts| cuts.iter().position(|[one, rest]| one >= rest)))
        .slip(&BY_COUNT, miscut(&layout, order, |cuts| Some((cuts.len() - 1) / 2)))
        .slip(&UNSORTED, miscut(&layout, &typed_order, most_even));
    Some(problem)
}

fn cost(setting: &mut Setting<'_>) -> Option<Problem> {
    let suits = |run: &FanoRun| run.cuts.layout.typed.suits_pencil() && is_untied(&run.cuts.fano);
    let FanoRun { cuts, comparison, timeline } = setting.open().filter(suits)?;
    let (layout, entropy, [first_cut, all_cuts]) = (&cuts.layout, cuts.layout.entropy, cuts_in_words(&cuts));
    let codes = [Method::Fano, Method::Huffman, Method::Shannon].map(|method| comparison.entry(method));
    let [own, best, _] = codes.map(|entry| listed(entry.code.lengths().into_iter().map(count)));
    let [used, least, _] = codes.map(|entry| layout.show(&entry.average));
    let [fano, huffman, shannon] = codes.map(|entry| Expected::Exact(entry.average.clone()));
    let [statement, working, idea, method] = say::cost(own, used, best, least, layout.size() - 1);
    let by_count = codes[..2].iter().map(|entry| Expected::Exact(unweighted(&entry.code.lengths())));
    let meaning = move |blank: usize, given: &[Given]| {
        let is_below_huffman = given[0].number()?.value < given[1].number()?.value;
        below_entropy(&given[blank], entropy).or_else(|| is_below_huffman.then(say::below_huffman))
    };
    let blanks = say::cost_blanks().into_iter().zip([fano.clone(), huffman.clone()]);
    let problem = Problem::values(statement, blanks.collect())
        .given(layout.typed.table())
        .explained(meaning)
        .hinted([idea, method, first_cut])
        .worked(all_cuts.then(working), timeline.index_of(Step::End(Ending::Cost)))
        .slip(&ASSUMED_OPTIMAL, vec![fano; 2])
        .slip(&ASSUMED_OPTIMAL, vec![huffman.clone(); 2])
        .slip(&OTHER_CODE, vec![shannon, huffman])
        .slip(&UNWEIGHTED, by_count.collect());
    Some(problem)
}
