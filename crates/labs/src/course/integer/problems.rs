//! Practise: narrow the registers, rescale them, and choose their width. The first two are moments of a real run.

use super::captions::{case, formulas, plain, range};
use super::model::{Integer, Step};
use super::say::{
    self, HALF_HEADROOM, HIGH_TOO_FAR, NO_HEADROOM, PENDING_LOST, RANGE_TOO_SHORT, ZERO_INTO_HIGH,
};
use super::setup::{BITS, MESSAGE};
use crate::kit::*;
use fewerbits_coding::integer::{Move, Registers, State, width_needed};

/// A statement lists no more counts than this.
const MOST_SYMBOLS: usize = 6;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("narrow", say::NARROW, &[&HIGH_TOO_FAR, &RANGE_TOO_SHORT], draw_message, narrow),
    Skill::new("rescale", say::RESCALE, &[&ZERO_INTO_HIGH, &PENDING_LOST], draw_message, rescale),
    Skill::new("width", say::WIDTH, &[&NO_HEADROOM, &HALF_HEADROOM], draw_counts, width),
];

fn counted(counts: &[usize]) -> Link {
    Link::new("integer").with(SOURCE.key, &format!("a:{},b:{},c:{}", counts[0], counts[1], counts[2]))
}

fn draw_message(dice: &mut Dice, level: Level) -> Link {
    let (width, total) = level.of([("6", 10), ("8", 20), ("8", 50)]);
    let link = counted(&dice.split(total, 3));
    let message = Alphabet::lettered(3).write_message(&[(); 4].map(|()| dice.below(3)));
    link.with(MESSAGE.key, &message).with(BITS.key, width)
}

fn draw_counts(dice: &mut Dice, level: Level) -> Link {
    counted(&[(); 3].map(|()| dice.between(2..=level.of([20, 400, 30_000]))))
}

fn number(value: u64) -> Expected {
    Expected::Count(whole(value))
}

/// The counts of a source that is small enough to list.
fn listed_counts(run: &Integer) -> Option<Rich> {
    let counts = run.setup.source.counts();
    (2..=MOST_SYMBOLS).contains(&counts.len()).then(|| listed(counts.iter().map(ToString::to_string)))
}

/// Each symbol but the first, with the position of the state that it narrows to.
fn narrowings(states: &[State]) -> impl Iterator<Item = (usize, usize)> {
    let symbol_at =
        |index: usize| if let Move::Narrow(symbol) = states[index].after { Some(symbol) } else { None };
    (2..states.len()).filter_map(move |index| Some((symbol_at(index)?, index)))
}

fn narrow(setting: &mut Setting<'_>) -> Option<Problem> {
    let run: Integer = setting.open()?;
    let (states, alphabet) = (&run.encoded.as_ref()?.states, &run.setup.alphabet);
    let (symbol, index) = narrowings(states).next()?;
    let (before, after, counts) =
        (states[index - 1].registers, states[index].registers, run.setup.counts(symbol));
    let symbols = listed((0..run.setup.source.size()).map(|symbol| chip(alphabet, symbol)));
    let (low, high, size) = (plain(before.low), plain(before.high), plain(before.range()));
    let statement = say::pose_narrow(symbols, listed_counts(&run)?, low, high, chip(alphabet, symbol));
    let ([start, end, total], [low, high]) = (counts.map(plain), formulas(before, counts));
    let [working, hints @ ..] =
        say::solve_narrow(size, low, plain(after.low), high, plain(after.high), start, end, total);
    let short_edge = |count| before.low + (before.range() - 1) * count / counts[2];
    let too_short = [short_edge(counts[0]), short_edge(counts[1]).saturating_sub(1)];
    let blanks = vec![(say::low(), number(after.low)), (say::high(), number(after.high))];
    let problem = Problem::values(statement, blanks)
        .explained(move |blank, given| {
            let is_inside = (whole(before.low)..=whole(before.high)).contains(&given[blank].number()?.value);
            Some(say::wrong_end(is_inside, range(before)))
        })
        .slip(&HIGH_TOO_FAR, vec![number(after.low), number(after.high + 1)])
        .slip(&RANGE_TOO_SHORT, too_short.map(number).into());
    Some(problem.hinted(hints).worked(working, run.timeline.index_of(Step::Encode(index))))
}

fn rescale(setting: &mut Setting<'_>) -> Option<Problem> {
    let (run, level): (Integer, _) = (setting.open()?, setting.level);
    let trace = run.encoded.as_ref()?;
    let (index, doublings, start, end) = narrowings(&trace.states).find_map(|(_, index)| {
        let start = trace.states[index];
        let doublings =
            trace.states[index + 1..].iter().take_while(|state| state.coded == start.coded).count();
        let (end, is_pending) = (trace.states[index + doublings], start.pending > 0);
        let is_apt = level.of([!is_pending && end.pending == 0, is_pending, is_pending && end.pending > 0]);
        let is_short = doublings <= level.of([2, 3, 4]);
        (end.settled > start.settled && is_short && is_apt).then_some((index, doublings, start, end))
    })?;
    let explain = |pair: &[State]| {
        let Move::Double(half) = pair[1].after else { return None };
        let sent = digits(spell(&trace.bits[pair[0].settled..pair[1].settled]));
        Some(say::rescaling(case(half), sent, range(pair[1].registers)))
    };
    let working = joined(trace.states[index..=index + doublings].windows(2).map(explain), " ");
    let (first, sent, Registers { low, high, .. }) =
        (start.registers, &trace.bits[start.settled..end.settled], end.registers);
    let [low_bits, high_bits] = [first.low, first.high].map(|end| digits(spell(&first.digits(end))));
    let [from, to, quarter, half] = [first.low, first.high, first.quarter(), 2 * first.quarter()].map(plain);
    let [statement, hints @ ..] =
        say::pose_rescale(first.width, from, to, start.pending, quarter, half, low_bits, high_bits);
    let meaning = move |blank: usize, given: &[Given]| {
        let most = 4 * first.quarter() - 1;
        match [1, 2].map(|end| Some(given[end].number()?.count(most as usize)? as u64)) {
            _ if blank == 0 => None,
            [Some(low), Some(high)] => {
                let own = Registers { low, high, ..first };
                Some(say::still_in_half(range(own), case(own.half().filter(|_| low <= high)?)))
            }
            _ => Some(say::out_of_range(plain(most))),
        }
    };
    let answer = |sent: &[u8], high: u64| vec![Expected::Digits(sent.to_vec()), number(low), number(high)];
    let blanks = [say::bits_sent(), say::low(), say::high()].into_iter().zip(answer(sent, high)).collect();
    let problem = Problem::values(statement, blanks)
        .explained(meaning)
        .slip(&ZERO_INTO_HIGH, answer(sent, high + 1 - (1 << doublings)))
        .slip(&PENDING_LOST, answer(&[&sent[..1], &sent[1 + start.pending..]].concat(), high));
    Some(problem.hinted(hints).worked(working, run.timeline.index_of(Step::Encode(index + 1))))
}

fn width(setting: &mut Setting<'_>) -> Option<Problem> {
    let needed = u64::from(width_needed(&setting.reader(&[SOURCE]).source().ok()?.source));
    setting.link = setting.link.clone().with(BITS.key, &needed.to_string());
    // For a smaller total, the rule gives narrower registers than the lab has.
    let run = setting.open().filter(|run: &Integer| run.setup.coder.total() > 2)?;
    let (total, exponent) = (run.setup.coder.total(), needed - 2);
    let [statement, label, working, hints @ ..] =
        say::pose_width(listed_counts(&run)?, total, 1u64 << exponent, exponent, needed);
    let problem = Problem::value(statement, label, number(needed))
        .explained(move |_, given| {
            let width = given[0].number()?.count(40).filter(|&width| width >= 2)? as u64;
            Some(say::wrong_width(1u64 << (width - 2), width < needed))
        })
        .with_slips([(&NO_HEADROOM, number(needed - 2)), (&HALF_HEADROOM, number(needed - 1))]);
    Some(problem.hinted(hints).worked(working, run.timeline.start_of(say::ENCODING)))
}
