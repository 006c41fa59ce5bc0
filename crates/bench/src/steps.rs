//! The time that the page takes to show a step: all that its thread does in the dearest frame of the move.

use crate::browser::Browser;
use crate::inputs;
use crate::table::{Target, compare};
use anyhow::{Result, ensure};
use serde_json::json;
use std::ops::Range;

const FRAME_MS: f64 = 1000.0 / 60.0;
/// A jump that takes longer no longer feels immediate.
const IMMEDIATE_MS: f64 = 100.0;
/// Each step keeps its best time from this many fresh pages.
const ROUNDS: usize = 2;
const SYMBOLS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZαβγδεζηθικλμ";
const LETTERS: usize = 26;

/// A lab's name in the table, and its link. `SOURCE` and `MESSAGE` are filled in.
type Case = (&'static str, &'static str);

const CODE_LABS: [Case; 4] = [
    ("huffman", "huffman?source=SOURCE&message=MESSAGE"),
    ("shannon", "shannon?source=SOURCE"),
    ("fano", "fano?source=SOURCE"),
    ("sfe", "sfe?source=SOURCE"),
];
const MESSAGE_LABS: [Case; 4] = [
    ("adaptive", "adaptive?method=vitter&message=MESSAGE"),
    ("arithmetic", "arithmetic?source=SOURCE&message=MESSAGE"),
    ("arithmetic, adaptive model", "arithmetic?model=adaptive&source=SOURCE&message=MESSAGE"),
    ("integer", "integer?bits=16&source=SOURCE&message=MESSAGE"),
];

/// Zipf's law, on counts.
fn weights(symbols: usize) -> impl Iterator<Item = (char, usize)> {
    SYMBOLS.chars().zip(1..=symbols).map(|(symbol, rank)| (symbol, 1000 / rank))
}

/// The message has every symbol once, and is then drawn from the source.
fn link((_, pattern): Case, symbols: usize, length: usize) -> String {
    let source: Vec<String> = weights(symbols).map(|(symbol, count)| format!("{symbol}:{count}")).collect();
    let urn: Vec<char> = weights(symbols).flat_map(|(symbol, count)| vec![symbol; count]).collect();
    let drawn = inputs::draws().map(|draw| urn[draw as usize % urn.len()]);
    let message: String = SYMBOLS.chars().take(symbols).chain(drawn).take(length).collect();
    pattern.replace("SOURCE", &source.join(",")).replace("MESSAGE", &message)
}

/// The milliseconds for each move, from one step to another, that `plan` makes of the run's phases.
fn time_moves(
    browser: &Browser,
    link: &str,
    plan: impl Fn(&[Range<usize>]) -> Vec<(usize, usize)>,
) -> Result<Vec<f64>> {
    let mut best: Vec<f64> = Vec::new();
    for _ in 0..ROUNDS {
        let lengths: Vec<usize> = browser.ask("open", json!(link))?;
        let phase = |end: &mut usize, length| Some(std::mem::replace(end, *end + length)..*end);
        let phases: Vec<_> = lengths.into_iter().scan(0, phase).collect();
        let times: Vec<f64> = browser.ask("move", json!(plan(&phases)))?;
        best.resize(times.len(), f64::INFINITY);
        best.iter_mut().zip(times).for_each(|(best, time)| *best = best.min(time));
    }
    ensure!(!best.is_empty(), "There is no step to time in {link}");
    Ok(best)
}

fn percentile(mut times: Vec<f64>, percent: usize) -> f64 {
    times.sort_by(f64::total_cmp);
    times[(times.len() * percent).div_ceil(100) - 1]
}

fn forwards(steps: impl Iterator<Item = usize>) -> Vec<(usize, usize)> {
    steps.filter(|&step| step > 0).map(|step| (step - 1, step)).collect()
}

/// Sixteen stretches of four steps, evenly through the run.
fn throughout(phases: &[Range<usize>]) -> Vec<(usize, usize)> {
    let steps = phases.last().map_or(0, |phase| phase.end);
    forwards((0..steps).filter(|step| step % (steps / 16).max(4) < 4))
}

/// The last thirty steps of each phase that goes through a message of this length.
fn at_the_end(browser: &Browser, case: Case, length: usize) -> Result<Vec<f64>> {
    time_moves(browser, &link(case, LETTERS, length), |phases| {
        let long = phases.iter().filter(|phase| phase.len() >= length);
        forwards(long.flat_map(|phase| phase.end - 30..phase.end))
    })
}

/// Jumps between the two halves of the run, to sixteen steps of each phase and to its last.
fn scrubs(phases: &[Range<usize>]) -> Vec<(usize, usize)> {
    let last = phases.last().map_or(0, |phase| phase.end - 1);
    let stops = |phase: &Range<usize>| phase.clone().rev().step_by(phase.len().div_ceil(16).max(1));
    let there_and_away = |stop| [stop, if 2 * stop < last { last } else { 0 }];
    // Every jump on the way is timed, so that none can do another's work unseen.
    let route: Vec<usize> =
        [0].into_iter().chain(phases.iter().flat_map(stops).flat_map(there_and_away)).collect();
    route.windows(2).map(|pair| (pair[0], pair[1])).collect()
}

fn within(what: &str, (name, _): Case, time: f64, limit: f64) {
    compare(what, name, [[time], [limit]], " ms", Target::AtMost(1.0));
}

fn with_messages() -> impl Iterator<Item = Case> {
    CODE_LABS.into_iter().take(1).chain(MESSAGE_LABS)
}

pub(crate) fn report(browser: &Browser) -> Result<()> {
    for case in CODE_LABS.into_iter().chain(MESSAGE_LABS) {
        let times = time_moves(browser, &link(case, 64, 64), throughout)?;
        within("A step at 64 symbols, against a frame", case, percentile(times, 95), FRAME_MS);
    }
    for case in with_messages() {
        let time = percentile(at_the_end(browser, case, 500)?, 95);
        within("A step at symbol 500, against a frame", case, time, FRAME_MS);
    }
    Ok(())
}

pub(crate) fn report_long_messages(browser: &Browser) -> Result<()> {
    for case in with_messages() {
        let median = |length| anyhow::Ok([percentile(at_the_end(browser, case, length)?, 50)]);
        let times = [median(2000)?, median(200)?];
        compare("A step at symbol 2,000, against 200", case.0, times, " ms", Target::AtMost(3.0));
    }
    for case in MESSAGE_LABS {
        let times = time_moves(browser, &link(case, LETTERS, 2000), scrubs)?;
        within("The worst scrub in 2,000 symbols", case, percentile(times, 100), IMMEDIATE_MS);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_percentile_is_the_time_that_so_many_stay_within() {
        let times = || (1..=60).rev().map(f64::from).collect();
        assert_eq!([50, 95, 100].map(|percent| percentile(times(), percent)), [30.0, 57.0, 60.0]);
    }

    #[test]
    fn scrubs_reach_every_step_of_a_short_phase_and_the_end_of_a_long_one() {
        let moves = scrubs(&[0..1000, 1000..1003]);
        assert!((999..1003).all(|step| moves.iter().any(|&(from, to)| to == step && from < 500)));
    }
}
