//! Practise: grow a dictionary, find its rate, and send a message with it.

use super::dictionary::Phrases;
use super::model::{BITS, MESSAGE, Step, Tunstall, timeline_of};
use super::say::{self, LOST_TAIL, OVERFULL, PART_BITS, UNWEIGHTED, UPSIDE_DOWN};
use crate::kit::study::averages::below_entropy;
use crate::kit::study::cite_message;
use crate::kit::*;
use fewerbits_coding::tunstall::Dictionary;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("grow", say::GROW, &[&OVERFULL, &UNWEIGHTED], draw_source, grow),
    Skill::new("rate", say::RATE, &[&UPSIDE_DOWN, &UNWEIGHTED, &PART_BITS], draw_source, rate),
    Skill::new("send", say::SEND, &[&LOST_TAIL], draw_message, send),
];

const MOST_PENCIL_BITS: u32 = 5;

/// A source that is not uniform, and its dictionary. Seeds are in links, so the use of the dice may not change.
fn draw(dice: &mut Dice, level: Level) -> (Link, Dictionary) {
    let (symbols, bits) = level.of([(2, 2), (3, 3), (2, 3)]);
    loop {
        let total = dice.pick(level.of([&[4, 5, 8, 10, 20][..], &[10, 20], &[5, 10]]));
        let shares = dice.split(total, symbols);
        if shares[0] != shares[1] {
            let pencil = PencilSource::of(&shares);
            let link = pencil.link("tunstall").with(BITS.key, &bits.to_string());
            return (link, Dictionary::new(&pencil.typed.source).filled(bits));
        }
    }
}

fn draw_source(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level).0
}

/// Some whole phrases, and above the easy level the start of another.
fn draw_message(dice: &mut Dice, level: Level) -> Link {
    let (link, tree) = draw(dice, level);
    let mut nodes = Vec::from_iter((0..level.of([3, 3, 4])).map(|_| dice.pick(&tree.leaves())));
    nodes.extend((level != Level::Easy).then(|| dice.pick(&tree.splits()[1..])));
    let alphabet = Alphabet::lettered(tree.children(0).len());
    link.with(MESSAGE.key, &alphabet.write_message(&tree.expand(nodes, usize::MAX)))
}

fn small_run(setting: &Setting<'_>) -> Option<Tunstall> {
    let is_small = |all: &Phrases| all.typed.suits_pencil() && all.bits <= MOST_PENCIL_BITS;
    setting.open().filter(|run: &Tunstall| is_small(&run.phrases) && run.phrases.tree.splits().len() > 1)
}

fn unweighted_mean(all: &Phrases) -> f64 {
    all.leaves.iter().map(|&leaf| all.tree.depth(leaf)).sum::<usize>() as f64 / all.leaves.len() as f64
}

fn grow(setting: &mut Setting<'_>) -> Option<Problem> {
    let Tunstall { phrases: all, timeline, .. } = small_run(setting)?;
    let (tree, splits, symbols, bits) = (&all.tree, all.tree.splits(), all.symbols(), all.bits);
    let answer =
        |tree: &Dictionary, mean| vec![Expected::count(tree.phrase_count()), Expected::rounded(mean, 2)];
    let mut overfull = tree.clone();
    overfull.split(tree.likeliest());
    let names = listed(splits[1..].iter().map(|&node| all.chip(node)));
    let terms = joined(splits.iter().map(|&node| all.probability(node)), " + ");
    let working = say::grown(names, all.leaves.len(), terms, &all.mean_and_rate()[0]);
    let [statement, first, second, hints @ ..] =
        say::grow(bits, all.capacity(), symbols - 1, all.chip(splits[1]), all.probability(splits[1]));
    let meaning = move |blank: usize, given: &[Given]| {
        Some(match given[0].number()?.count(9999).filter(|_| blank == 0)? {
            phrases if phrases > 1 << bits => say::too_many_phrases(bits),
            phrases if phrases >= symbols && (phrases - symbols) % (symbols - 1) == 0 => say::room_for_more(),
            _ => say::never_reached(symbols, symbols - 1),
        })
    };
    let blanks = [first, second].into_iter().zip(answer(tree, tree.mean_length_f64())).collect();
    let problem = Problem::values(statement, blanks)
        .slip(&OVERFULL, answer(&overfull, overfull.mean_length_f64()))
        .slip(&UNWEIGHTED, answer(tree, unweighted_mean(&all)))
        .worked(working, timeline.index_of(Step::Split(1)));
    Some(problem.explained(meaning).hinted(hints).given(all.typed.table()))
}

fn rate(setting: &mut Setting<'_>) -> Option<Problem> {
    let Tunstall { phrases: all, entropy, .. } = small_run(setting)?;
    let (first, phrases, [mean, rate]) = (all.leaves[0], all.leaves.len(), all.mean_and_rate());
    let [statement, label, hints @ ..] =
        say::rate(all.bits, phrases, all.chip(first), all.probability(first), all.tree.depth(first));
    let working = say::rate_working(mean, all.bits, rate, rounded(entropy, 3));
    let slips = [
        (&UPSIDE_DOWN, all.tree.mean_length_f64() / f64::from(all.bits)),
        (&UNWEIGHTED, f64::from(all.bits) / unweighted_mean(&all)),
        (&PART_BITS, (phrases as f64).log2() / all.tree.mean_length_f64()),
    ];
    // The solution sends a message of just one phrase before it works out the mean length.
    let message = all.typed.alphabet.write_message(&all.tree.phrase(first));
    let step = timeline_of(&all.tree, 1).index_of(Step::Mean);
    let problem = Problem::value(statement, label, Expected::rounded(all.rate(), 2))
        .explained(move |_, given| below_entropy(&given[0], entropy))
        .with_slips(slips.map(|(mistake, rate)| (mistake, Expected::rounded(rate, 2))))
        .solved(working, setting.link.clone().with(MESSAGE.key, &message), step);
    Some(problem.hinted(hints).given(all.table(true, None)))
}

fn send(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = small_run(setting)?;
    let (all, pieces) = (&run.phrases, &run.pieces);
    let has_tail = pieces.last().is_some_and(|last| last.reached != last.leaf);
    let whole = &pieces[..pieces.len() - usize::from(has_tail)];
    let (first, model, tailless) = (whole.first()?.leaf, all.encoded(pieces), all.encoded(whole));
    let text = all.typed.alphabet.write_message(&run.message);
    let [statement, hints @ ..] = say::send(text, all.bits, all.chip(first), all.codeword(first));
    let working =
        say::cut(listed(pieces.iter().map(|piece| all.chip(piece.reached))), digits(&model), has_tail);
    let (table, step) = (all.table(true, None), run.timeline.index_of(Step::Parse(0)));
    let slip = tailless.clone();
    let judge = move |answer: &[String]| judge_bits(&run, &tailless, &read_digits(&answer[0], 2)?);
    let labels = vec![common::digits(Unit::Bit).into()];
    let problem = Problem::judged(statement, labels, vec![model.clone()], vec![model + "0"], judge);
    Some(problem.hinted(hints).judged_slip(&LOST_TAIL, slip).given(table).worked(working, step))
}

/// Any phrase that completes a tail is right. `tailless` is the bits of the whole phrases alone.
fn judge_bits(run: &Tunstall, tailless: &str, given: &[u8]) -> Judgement {
    let (all, shown) = (&run.phrases, brief_digits(given));
    if !given.len().is_multiple_of(all.bits as usize) {
        return Err(Verdict::wrong(say::part_of_a_codeword(shown, given.len(), all.bits)));
    }
    let leaf_of = |word: &[u8]| {
        let leaf = all.leaves.iter().copied().find(|&leaf| all.spelled(leaf) == spell(word));
        leaf.ok_or_else(|| Verdict::wrong(say::unused_codeword(&shown, brief_digits(word))))
    };
    let sent = given.chunks(all.bits as usize).map(leaf_of).collect::<std::result::Result<Vec<_>, _>>()?;
    let read = all.tree.expand(sent.clone(), usize::MAX);
    let fault = match agreed(&read, &run.message) {
        same if same == run.message.len() && sent.len() == run.pieces.len() => return Ok(Rich::default()),
        _ if spell(given) == tailless => return Err(LOST_TAIL.verdict()),
        same if same == run.message.len() => say::too_long(),
        same if same == read.len() => say::too_short(),
        same => say::differs_at(same + 1),
    };
    Err(Verdict::wrong(say::decodes_to(shown, cite_message(&all.typed.alphabet, &read)).then(fault)))
}
