//! Problems on models with memory.

use super::coder::Memory;
use super::fields::{MESSAGE, MODEL, ModelKind, OUTPUT};
use super::model::{Arithmetic, Step};
use super::panels::transitions;
use super::say::{self, COUNTED_EARLY, NEVER_COUNTED, NO_MEMORY, UNWEIGHTED};
use crate::kit::parts::markov::row_key;
use crate::kit::study::averages::{COMMON_LOG, NATURAL_LOG};
use crate::kit::*;
use fewerbits_coding::arithmetic::Output;
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::{Slice, Split};
use std::f64::consts::{LN_2, LOG10_2};

/// Long enough for a message's cost to settle near the rate.
const TYPICAL_LENGTH: usize = 40;

/// Whether its message is short enough to code by hand.
pub(super) fn suits_pencil(run: &Arithmetic) -> bool {
    let is_short = (2..=12).contains(&run.length()) && run.sent.last().information() < 32.0;
    is_short && run.floats.is_none() && run.coder.typed.suits_pencil()
}

pub(super) fn random_message(dice: &mut Dice, symbols: usize, length: usize) -> Vec<usize> {
    let mut message: Vec<usize> = (0..length).map(|_| dice.below(symbols)).collect();
    // A run of the first symbol never moves the lower end, which leaves little to work out.
    if message[1..].iter().all(|&symbol| symbol == 0) {
        message[length - 1] = dice.between(1..=symbols - 1);
    }
    message
}

/// "a:2,b:1".
fn table_text(alphabet: &Alphabet, weights: impl IntoIterator<Item = String>) -> String {
    joined(alphabet.names().iter().zip(weights).map(|(name, weight)| format!("{name}:{weight}")), ",").into()
}

pub(super) fn draw_counts(dice: &mut Dice, level: Level) -> Link {
    let (symbols, largest, length) = level.of([(2, 2, 3), (3, 2, 4), (3, 3, 5)]);
    let alphabet = Alphabet::lettered(symbols);
    let source = table_text(&alphabet, (0..symbols).map(|_| dice.between(1..=largest).to_string()));
    let message = alphabet.write_message(&random_message(dice, symbols, length));
    Link::new("arithmetic")
        .with(SOURCE.key, &source)
        .with(MESSAGE.key, &message)
        .edited(&MODEL.choose(ModelKind::Adaptive))
}

pub(super) fn counts(setting: &mut Setting<'_>) -> Option<Problem> {
    let is_counted = |run: &Arithmetic| {
        matches!(run.coder.memory, Memory::Counts) && run.coder.typed.notation == Notation::Count
    };
    let run = setting
        .open()
        .filter(|run| is_counted(run) && run.encodes && run.floats.is_none() && run.length() > 1)?;
    let (typed, message) = (&run.coder.typed, run.sent.message());
    let slices = Some(run.coder.model.slices(message))
        .filter(|slices| slices.len() <= 12 && typed.source.size() <= 6)?;
    let width: Exact = slices.iter().map(Slice::probability).product();
    let early = slices.iter().map(|slice| ratio(&slice.count + 1u32, &slice.total + 1u32)).product();
    let fixed = message.iter().map(|&symbol| typed.source.probability(symbol)).product();
    let first = (0..)
        .zip(typed.source.counts())
        .map(|(symbol, count)| rich![typed.chip(symbol), " ", typed.show_weight(count)]);
    let factors: Vec<String> =
        slices.iter().map(|slice| format!("{}/{}", slice.count, slice.total)).collect();
    let (total, start) = (typed.show_weight(&slices[0].total), joined(&factors[..2], " × "));
    let [statement, label, working, hints @ ..] = say::counts(
        listed(first),
        run.coder.write(&run.sent),
        joined(&factors, " × "),
        Number::fraction(&width),
        total,
        start,
    );
    let slips = [(&COUNTED_EARLY, Expected::Exact(early)), (&NEVER_COUNTED, Expected::Exact(fixed))];
    let problem = Problem::value(statement, label, Expected::Exact(width)).hinted(hints).with_slips(slips);
    Some(problem.worked(working, run.timeline.start_of(say::NARROW)))
}

/// A message in which each symbol follows each other about as often as the rows say.
fn typical_run(rows: &[Split]) -> Vec<usize> {
    let (mut owed, mut last) = (vec![vec![0.0; rows.len()]; rows.len()], 0);
    let mut next = || {
        let owed = &mut owed[last];
        owed.iter_mut().enumerate().for_each(|(to, owed)| *owed += rows[last].probability_f64(to));
        last = (0..owed.len()).max_by(|&one, &other| owed[one].total_cmp(&owed[other])).unwrap_or(0);
        owed[last] -= 1.0;
        last
    };
    (0..TYPICAL_LENGTH).map(|_| next()).collect()
}

pub(super) fn draw_chain(dice: &mut Dice, level: Level) -> Link {
    let (symbols, total) = level.of([(2, 10), (2, 20), (3, 6)]);
    let sources: Vec<PencilSource> =
        (0..symbols).map(|_| PencilSource::random(dice, symbols, total)).collect();
    let rows: Vec<Split> = sources.iter().map(|row| Split::of(&row.typed.source)).collect();
    let TypedSource { alphabet, source, .. } = &sources[0].typed;
    let shares =
        Chain::new(rows.clone()).and_then(|chain| chain.exact_stationary(source)).unwrap_or_default();
    let link = Link::new("arithmetic").with(SOURCE.key, &table_text(alphabet, shares.iter().map(fraction)));
    let link = link.edited(&MODEL.choose(ModelKind::Markov).then(OUTPUT.choose(Output::Midpoint)));
    let link = link.with(MESSAGE.key, &alphabet.write_message(&typical_run(&rows)));
    alphabet.names().iter().zip(&sources).fold(link, |link, (name, row)| link.with(&row_key(name), &row.text))
}

pub(super) fn rate(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = setting.open().filter(|run: &Arithmetic| run.encodes && run.floats.is_none())?;
    let (coder, chain, rate) =
        (&run.coder, run.coder.chain().filter(|chain| chain.size() <= 6)?, run.entropy_rate()?);
    let (shares, symbols) = (chain.exact_stationary(&coder.typed.source)?, chain.size());
    let entropies = (0..symbols).map(|from| chain.row(from).entropy());
    let memoryless =
        shares.iter().map(to_f64).filter(|&share| share > 0.0).map(|share| -share * share.log2()).sum();
    let inflow =
        (0..symbols).map(|from| say::inflow(coder.show(&chain.row(from).probability(0)), coder.chip(from)));
    let (shares, rows) =
        (listed(shares.iter().map(Number::fraction)), listed(entropies.clone().map(|row| rounded(row, 3))));
    let [statement, label, working, hints @ ..] =
        say::rate(shares, rows, fine_bits(rate), coder.chip(0), joined(inflow, " + "));
    let mean = entropies.sum::<f64>() / symbols as f64;
    let slips = [
        (&UNWEIGHTED, mean),
        (&NO_MEMORY, memoryless),
        (&NATURAL_LOG, rate * LN_2),
        (&COMMON_LOG, rate * LOG10_2),
    ];
    let problem = Problem::value(statement, label, Expected::rounded(rate, 2))
        .explained(move |_, given| {
            (given[0].number()?.float() > (symbols as f64).log2()).then(|| say::rate_at_most(symbols))
        })
        .with_slips(slips.map(|(mistake, value)| (mistake, Expected::rounded(value, 2))));
    Some(
        problem
            .hinted(hints)
            .given(transitions(coder, chain, None))
            .worked(working, run.timeline.index_of(Step::Models)),
    )
}
