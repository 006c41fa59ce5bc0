//! The choices that a link keeps: which of several tied items were merged, and which branches were flipped.

use super::fields::{FLIP, MERGES};
use super::say;
use crate::kit::*;
use fewerbits_coding::huffman::Forest;

fn entries<'a>(reader: &Reader<'a>, field: Field) -> Vec<&'a str> {
    reader.text(field).map(|text| text.split(',').collect()).unwrap_or_default()
}

/// Merges are numbered from 1 in links and from 0 here.
fn read_merge(text: &str) -> Option<usize> {
    text.trim().parse::<usize>().ok()?.checked_sub(1)
}

fn read_pick(entry: &str) -> Option<(usize, Vec<usize>)> {
    let (merge, nodes) = entry.split_once(':')?;
    Some((read_merge(merge)?, nodes.split('.').map(|node| node.trim().parse().ok()).collect::<Option<_>>()?))
}

/// Finishes `forest` by the list rule, except where the link makes another legal choice.
pub(super) fn finish(mut forest: Forest, reader: &mut Reader<'_>) -> Forest {
    let typed = entries(reader, MERGES);
    let picks: Vec<(usize, Vec<usize>)> = typed.iter().filter_map(|entry| read_pick(entry)).collect();
    let mut followed = 0;
    while !forest.is_finished() {
        let chosen =
            picks.iter().find(|(merge, picked)| *merge == forest.merges() && forest.may_merge(picked));
        followed += usize::from(chosen.is_some());
        let picked = chosen.map_or(forest.lightest(), |(_, picked)| picked).to_vec();
        forest.merge(&picked);
    }
    if followed < typed.len() {
        reader.notice(say::unfit_merge());
    }
    forest
}

/// Flips the branches that the link names, and returns their merges.
pub(super) fn flip(forest: &mut Forest, reader: &mut Reader<'_>) -> Vec<usize> {
    let typed = entries(reader, FLIP);
    let mut flips: Vec<usize> =
        typed.iter().filter_map(|entry| read_merge(entry)).filter(|&merge| merge < forest.merges()).collect();
    if flips.len() < typed.len() {
        reader.notice(say::unfit_flip());
    }
    flips.order();
    flips.dedup();
    flips.iter().for_each(|merge| forest.flip(forest.leaves() + merge));
    flips
}

/// The change that makes a link depart from the list rule at these merges, and at no others.
pub(super) fn keep_merges(departures: &[(usize, Vec<usize>)]) -> Edit {
    let entry = |(merge, picked): &(usize, Vec<usize>)| {
        format!("{}:{}", merge + 1, joined(picked.iter().map(usize::to_string), "."))
    };
    MERGES.set_list(departures.iter().map(entry).collect())
}
