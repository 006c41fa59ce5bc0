//! The frames that Huffman's moves drop on a slow processor, in turns with an earlier release.
//!
//! Moves differ in length between releases, so each counts by the share of its frames that it drops.

use crate::browser::Browser;
use crate::table::{Target, compare, figures, row_ending};
use anyhow::{Context, Result};
use serde_json::json;
use std::path::Path;

const SLOWDOWN: u32 = 4;
/// How many symbols, and how many frames may be dropped for each that the earlier release drops.
const CASES: [(usize, f64); 3] = [(8, 0.333), (64, 0.333), (512, 0.5)];
/// Each turn is on a fresh page, further on in the merging.
const TURNS: usize = 4;
/// A whole merge: take two, join them and put the sum back.
const MOVES: usize = 3;

/// The weights follow Zipf's law.
fn link(symbols: usize) -> String {
    let source: Vec<String> = (1..=symbols).map(|rank| format!("s{rank}:{}", 10_000 / rank)).collect();
    format!("huffman?source={}", source.join(","))
}

/// The mean percentage dropped in one turn.
fn turn(browser: &Browser, link: &str, earlier: Option<&Path>) -> Result<f64> {
    let job = json!({ "link": link, "earlier": earlier, "moves": MOVES, "slowdown": SLOWDOWN });
    let shares: Vec<f64> = browser.ask("drop", job)?;
    Ok(100.0 * shares.iter().sum::<f64>() / MOVES as f64)
}

pub(crate) fn report(browser: &Browser, earlier: Option<&Path>) -> Result<()> {
    let what = format!("Frames dropped in a Huffman move, slowed {SLOWDOWN}×");
    for (symbols, most) in CASES {
        let (link, case) = (link(symbols), format!("{symbols} symbols"));
        let phases: Vec<usize> = browser.ask("open", json!(link))?;
        let [sorting, merging] = phases.first_chunk().context("Huffman's run has no merging phase.")?;
        let (mut ours, mut theirs) = (0.0, 0.0);
        for index in 0..TURNS {
            let step = sorting + (merging - MOVES - 1) * (2 * index + 1) / (2 * TURNS);
            let link = format!("{link}&step={step}");
            ours += turn(browser, &link, None)? / TURNS as f64;
            if earlier.is_some() {
                theirs += turn(browser, &link, earlier)? / TURNS as f64;
            }
        }
        match earlier {
            Some(_) => compare(&what, &case, [[ours], [theirs]], "%", Target::AtMost(most)),
            None => row_ending([&what, &case, &figures(&[ours], "%"), "", ""], "needs `--against`"),
        }
    }
    Ok(())
}
