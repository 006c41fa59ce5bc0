//! What no path keeps apart. Of two labels or two cards that would overlap, one fades until the other has passed.

use super::PaneMove;
use super::beats::{Beat, beat};
use super::route::{GRAZE, is_same};
use super::track::{Role, Track, meeting};
use crate::geometry::{Point, Rect};

/// The pieces in which the moving beat is searched. Even, so that words change between two of them.
const PIECES: usize = 16;
/// Labels at rest may come this near to overlapping.
const TOUCH: f64 = 0.5;

struct Passing {
    pane: usize,
    index: usize,
    /// On the stage, at the two ends of a piece.
    way: [Rect; 2],
    reach: Rect,
    shift: Option<Point>,
}

/// The reader follows what stays and goes furthest, so that has the right of way.
fn rank(track: &Track) -> f64 {
    let shift = track.shift();
    if matches!(track.role, Role::Grows | Role::Shrinks) { -1.0 } else { shift.x.abs() + shift.y.abs() }
}

fn must_part(one: &Track, other: &Track) -> bool {
    let overlap = |end: usize| meeting([one.bounds[end]; 2], [other.bounds[end]; 2], GRAZE).is_some();
    one.is_label == other.is_label && (one.is_label || !overlap(0) && !overlap(1))
}

fn give_way(track: &mut Track, during: Beat) {
    let known = track.gives_way;
    let end = if known.start > 1.0 { during.end } else { known.end.max(during.end) };
    track.gives_way = match track.role {
        Role::Grows | Role::Opens | Role::NewWords => beat(0.0, end),
        Role::Shrinks | Role::OldWords => beat(known.start.min(during.start), 1.0),
        _ => beat(known.start.min(during.start), end),
    };
}

pub(super) fn plan(panes: &mut [PaneMove], moving: Beat) {
    let mut passing: Vec<Passing> = Vec::new();
    for piece in (0..PIECES).filter(|_| moving.start < moving.end) {
        let shares = [piece, piece + 1].map(|piece| piece as f64 / PIECES as f64);
        let during = moving.part(shares[0], shares[1]);
        passing.clear();
        for (pane, plan) in panes.iter().enumerate() {
            let poses = shares.map(|share| plan.route.pose(share));
            let sights = [plan.sight(&poses[0]), plan.sight(&poses[1])];
            let view = sights[0].1.view(sights[0].0).union(sights[1].1.view(sights[1].0));
            for (index, track) in
                plan.tracks.iter().enumerate().filter(|(_, track)| track.is_label || track.is_card)
            {
                let way = [track.bounds_in(&poses[0]), track.bounds_in(&poses[1])];
                if way[0].union(way[1]).overlaps(view) && track.presence(during.time(0.5)) > 0.0 {
                    let way = [0, 1].map(|end| sights[end].1.on_stage(sights[end].0, way[end]));
                    passing.push(Passing {
                        pane,
                        index,
                        way,
                        reach: way[0].union(way[1]),
                        shift: track.rigid_shift(),
                    });
                }
            }
        }
        tiny_sort::unstable::sort_by(&mut passing, |one, other| one.reach.x.total_cmp(&other.reach.x));
        for (place, one) in passing.iter().enumerate() {
            for other in passing[place + 1..].iter().take_while(|other| other.reach.x < one.reach.right()) {
                let can_meet = match (one.pane == other.pane, one.shift, other.shift) {
                    _ if !one.reach.overlaps(other.reach) => false,
                    (true, Some(one), Some(other)) => !is_same(one, other),
                    (true, ..) => true,
                    (false, ..) => panes[one.pane].shares_room(&panes[other.pane]),
                };
                if !can_meet {
                    continue;
                }
                let (first, second) =
                    (&panes[one.pane].tracks[one.index], &panes[other.pane].tracks[other.index]);
                if let Some(met) = meeting(one.way, other.way, if first.is_label { TOUCH } else { GRAZE })
                    && must_part(first, second)
                {
                    let is_first =
                        (rank(first), one.pane, one.index) < (rank(second), other.pane, other.index);
                    let Passing { pane, index, .. } = if is_first { one } else { other };
                    give_way(&mut panes[*pane].tracks[*index], during.part(met.start, met.end));
                }
            }
        }
    }
}

/// A new label is held back while travellers fly to its place, so that they seem to become it.
pub(super) fn await_travellers(panes: &mut [PaneMove]) {
    let mut landings = Vec::new();
    for pane in &*panes {
        let travellers = pane.tracks.iter().filter(|track| track.role == Role::Travels && track.is_label);
        landings.extend(travellers.map(|track| pane.at_rest(track)));
    }
    for pane in panes.iter_mut().filter(|_| !landings.is_empty()) {
        for index in 0..pane.tracks.len() {
            let (place, track) = (pane.at_rest(&pane.tracks[index]).grown(-1.0), &mut pane.tracks[index]);
            let is_new = matches!(track.role, Role::FadesIn | Role::Opens | Role::Grows | Role::NewWords);
            if is_new && track.is_label && landings.iter().any(|landing| landing.overlaps(place)) {
                track.appears = Beat::AFTER;
            }
        }
    }
}
