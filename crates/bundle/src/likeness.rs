//! An order in which like things lie together. A repeat costs fewer bits the nearer it is.

use std::collections::HashMap;

/// Two things are alike as far as they share runs of this many bytes.
const RUN: usize = 6;
/// A run that is in more things than this says nothing about any of them.
const COMMON: usize = 200;
/// Over this many bytes, the pull of an earlier thing fades to about a third.
const REACH: f64 = 16_000.0;
/// Added to the number of a thing's runs, so that a tiny one does not win on a single match.
const DAMPING: f64 = 40.0;

fn runs(bytes: &[u8]) -> Vec<&[u8]> {
    let mut runs: Vec<&[u8]> = bytes.windows(RUN).collect();
    runs.sort_unstable();
    runs.dedup();
    runs
}

/// The indices of `things`. Each is the one that has the largest share of its runs in those just before it.
pub(crate) fn order(things: &[&[u8]]) -> Vec<usize> {
    let runs: Vec<Vec<&[u8]>> = things.iter().map(|thing| runs(thing)).collect();
    let mut holders: HashMap<&[u8], Vec<usize>> = HashMap::new();
    for (index, runs) in runs.iter().enumerate() {
        runs.iter().for_each(|run| holders.entry(run).or_default().push(index));
    }
    let (mut pulls, mut order) = (vec![0.0; things.len()], Vec::new());
    let mut left: Vec<usize> = (0..things.len()).collect();
    loop {
        let share = |place: usize| pulls[left[place]] / (runs[left[place]].len() as f64 + DAMPING);
        let Some(best) = (0..left.len()).min_by(|&one, &other| share(other).total_cmp(&share(one))) else {
            return order;
        };
        let next = left.remove(best);
        order.push(next);
        let fading = REACH / (REACH + things[next].len() as f64);
        pulls.iter_mut().for_each(|pull| *pull *= fading);
        for holders in runs[next].iter().map(|run| &holders[run]).filter(|holders| holders.len() <= COMMON) {
            holders.iter().for_each(|&holder| pulls[holder] += 1.0 / holders.len() as f64);
        }
    }
}

#[test]
fn like_things_come_together_and_none_is_lost() {
    let things: [&[u8]; 5] =
        [b"merge the lightest", b"narrow the interval", b"", b"narrow this interval", b"merge the heaviest"];
    assert_eq!(order(&things), [0, 4, 1, 3, 2]);
}
