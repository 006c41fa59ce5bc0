//! The paths of a pane's items. They are straight unless cards would pass through each other.
//!
//! A detour belongs to a shift, not to an item: every point that moves by that much takes it. So a subtree
//! moves as one, with its labels, and an edge stays on its nodes.

use super::beats::beat;
use super::track::{Track, meeting};
use crate::geometry::{Point, Rect, point};
use crate::tween::ease;

/// The room left between cards that pass each other.
const CLEARANCE: f64 = 8.0;
/// Cards may overlap by this much unnoticed.
pub(super) const GRAZE: f64 = 3.0;
/// The heights of arcs to try, as shares of the distance covered.
const BENDS: [f64; 4] = [0.2, 0.35, 0.5, 0.7];
/// How much higher the arcs to the right may be, and lower those to the left, where one side lacks room.
/// Past 1 both are on one side, one inside the other.
const SKEWS: [f64; 5] = [0.0, 0.55, -0.55, 2.2, -2.2];
/// How many other collisions are better than one of two lit bodies.
const LIT_COLLISION: usize = 6;
/// The pieces in which a curved path is searched for collisions.
const PIECES: usize = 10;
/// Limits on the search, which keep it within a frame.
const MOST_CARDS: usize = 120;
const FEW_ARCS: usize = 8;
const MOST_ARCS: usize = 24;
/// A greater magnification is paced as this one, or it would seem to stand still at first.
const GREATEST_ZOOM: f64 = 36.0;

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Style {
    #[default]
    Straight,
    /// Each body bends to its own left or right, so that two that swap take two arcs.
    Arcs,
    /// One body rises, crosses over the others and settles.
    Lift,
}

#[derive(Default)]
pub(super) struct Route {
    pub style: Style,
    /// A shift, and the detour of all that moves by it.
    detours: Vec<[Point; 2]>,
    /// How many times wider a wide box gets, if one does, as its square root.
    zoom: Option<f64>,
}

/// How far a pane's items have got.
pub(super) struct Pose {
    pub across: f64,
    pub down: f64,
    /// The share of each detour that is in force.
    pub rise: f64,
}

/// One point's part in a move.
#[derive(Clone, Copy)]
pub(super) struct Way {
    pub from: Point,
    pub to: Point,
    /// How far it is from its straight path halfway.
    pub detour: Point,
}

impl Way {
    pub(super) fn straight([from, to]: [Point; 2]) -> Self {
        Self { from, to, detour: Point::default() }
    }

    pub(super) fn shift(&self) -> Point {
        self.to.shifted(-self.from.x, -self.from.y)
    }
}

pub(super) fn is_same(one: Point, other: Point) -> bool {
    (one.x - other.x).abs() + (one.y - other.y).abs() < 1.0
}

fn is_among(shift: Point, shifts: &[Point]) -> bool {
    shifts.iter().any(|&known| is_same(known, shift))
}

fn distinct(shifts: &mut dyn Iterator<Item = Point>) -> Vec<Point> {
    let mut found = Vec::new();
    for shift in shifts {
        if found.len() < MOST_ARCS && !is_among(shift, &found) {
            found.push(shift);
        }
    }
    found
}

impl Pose {
    pub(super) fn steady(share: f64) -> Self {
        Self { across: share, down: share, rise: 4.0 * share * (1.0 - share) }
    }

    pub(super) fn place(&self, Way { from, to, detour }: &Way) -> Point {
        Point {
            x: from.x + (to.x - from.x) * self.across + detour.x * self.rise,
            y: from.y + (to.y - from.y) * self.down + detour.y * self.rise,
        }
    }
}

pub(super) fn arc(shift: Point, bend: f64) -> [Point; 2] {
    [shift, point(-shift.y * bend, shift.x * bend)]
}

impl Route {
    /// The pose when this share of the moving beat has passed.
    pub(super) fn pose(&self, share: f64) -> Pose {
        // Nothing crosses until what is in the way has begun to rise, or for a lift has nearly risen.
        let (wait, rising) = match self.style {
            Style::Straight => (0.0, 0.5),
            Style::Arcs => (0.08, 0.42),
            Style::Lift => (0.28, 0.3),
        };
        let down = beat(wait, 1.0 - wait).eased(share);
        let risen = ease(share.min(1.0 - share) / rising);
        Pose {
            // A width then grows by nearly the same factor in each moment, as under a lens.
            across: self.zoom.map_or(down, |root| down / (down + root * (1.0 - down))),
            down,
            rise: risen * (0.9 + 0.4 * down * (1.0 - down)),
        }
    }

    pub(super) fn detour(&self, shift: Point) -> Point {
        let found = self.detours.iter().find(|[known, _]| is_same(*known, shift));
        found.map_or(Point::default(), |&[_, detour]| detour)
    }

    /// `view` is what the pane shows before and after. Unless it `is_fixed`, its camera can make some room.
    pub(super) fn plan(tracks: &[&Track], view: [Rect; 2], is_fixed: bool) -> Self {
        let is_seen = |card: &&Track| card.bounds[0].overlaps(view[0]) || card.bounds[1].overlaps(view[1]);
        let cards = || tracks.iter().copied().filter(|track| track.is_card);
        // Those seen at rest come first, and then those that the camera passes.
        let is_passed = |card: &&Track| card.bounds[0].union(card.bounds[1]).overlaps(view[0].union(view[1]));
        let mut seen: Vec<&Track> = cards().filter(is_seen).collect();
        seen.extend(cards().filter(|card| !is_seen(card) && is_passed(card)));
        seen.truncate(MOST_CARDS);
        let mut best = Self::default();
        let straight = best.collisions(&seen, None, MOST_CARDS);
        if straight.is_empty() {
            return Self { zoom: zoom(tracks, view[1].width), ..best };
        }
        // What is lit is what the step is about, so those bodies above all must miss each other.
        let lit = distinct(&mut cards().filter(|card| card.is_lit && card.moves()).map(Track::shift));
        let count_lit = |pair: &[Point; 2]| pair.iter().filter(|&&shift| is_among(shift, &lit)).count();
        let cost = |found: &[[Point; 2]]| {
            found.iter().map(|pair| if count_lit(pair) == 2 { LIT_COLLISION } else { 1 }).sum::<usize>()
        };

        let shifts = distinct(&mut straight.iter().flatten().copied());
        let mut candidates = Vec::new();
        // A shuffle looks much the same whichever way it turns.
        let (skews, turns) = if shifts.len() > FEW_ARCS { (1, 1) } else { (SKEWS.len(), 2) };
        for skew in SKEWS.into_iter().take(skews) {
            for bend in BENDS.into_iter().flat_map(|bend| [bend, -bend].into_iter().take(turns)) {
                let bent = |&shift: &Point| arc(shift, bend * (1.0 + skew * shift.x.signum()));
                candidates.push((Style::Arcs, shifts.iter().map(bent).collect()));
            }
        }
        if lit.len() < 2 {
            let [one, other] = *straight.iter().find(|pair| count_lit(pair) > 0).unwrap_or(&straight[0]);
            for pair in
                [[one, other], [other, one]].into_iter().filter(|pair| !is_same(pair[0], Point::default()))
            {
                let place = if is_among(pair[0], &lit) { 0 } else { candidates.len() };
                candidates.insert(place, (Style::Lift, vec![lift(tracks, pair)]));
            }
            // Cards that touch, as in a bar that is sorted, have no room to start an arc. All that go right rise.
            let rightwards = shifts.iter().filter(|shift| shift.x > 0.0);
            candidates.push((Style::Lift, rightwards.map(|&shift| lift(tracks, [shift; 2])).collect()));
        }

        let mut least = cost(&straight);
        for (style, detours) in candidates {
            let route = Self { style, detours, zoom: None };
            let walls = view[0].union(view[1]).grown(if is_fixed { GRAZE } else { view[1].height / 3.0 });
            let cost =
                cost(&route.collisions(&seen, (is_fixed || style == Style::Arcs).then_some(walls), least));
            if cost < least {
                (least, best) = (cost, route);
            }
            if least == 0 {
                break;
            }
        }
        best
    }

    /// The shifts of each two cards that meet on the way. A card that leaves `walls` meets itself.
    /// The search ends once it has found `enough`.
    fn collisions(&self, cards: &[&Track], walls: Option<Rect>, enough: usize) -> Vec<[Point; 2]> {
        let pieces = if self.detours.is_empty() { 1 } else { PIECES };
        let poses: Vec<Pose> = (0..=pieces).map(|piece| self.pose(piece as f64 / pieces as f64)).collect();
        let (mut ways, mut reaches, mut found) = (Vec::new(), Vec::<(Rect, Point)>::new(), Vec::new());
        for (index, card) in cards.iter().enumerate() {
            if found.len() >= enough {
                break;
            }
            let shift = card.shift();
            let detour = self.detour(shift);
            ways.extend(poses.iter().map(|pose| card.bounds_by(pose, detour)));
            let way = |index: usize| &ways[index * poses.len()..][..poses.len()];
            let reach = way(index).iter().fold(card.bounds[0], |reach, &next| reach.union(next));
            if walls.is_some_and(|walls| {
                !walls.union(card.bounds[0]).union(card.bounds[1]).grown(0.5).contains(reach)
            }) {
                found.push([shift; 2]);
            }
            for (earlier, &(its_reach, its_shift)) in reaches.iter().enumerate() {
                let meet = |a: usize, b: usize| {
                    let (one, other) = (way(index), way(earlier));
                    meeting([one[a], one[b]], [other[a], other[b]], GRAZE).is_some()
                };
                if !is_same(shift, its_shift)
                    && reach.overlaps(its_reach)
                    && !meet(0, 0)
                    && !meet(pieces, pieces)
                    && (0..pieces).any(|piece| meet(piece, piece + 1))
                {
                    found.push([shift, its_shift]);
                }
            }
            reaches.push((reach, shift));
        }
        found
    }
}

/// The detour that takes all the cards of one shift clear of all those of the other: above them, or to their left.
fn lift(tracks: &[&Track], [lifted, passed]: [Point; 2]) -> [Point; 2] {
    let outline = |shift: Point, end: usize| {
        let body = tracks.iter().filter(|track| track.is_card && is_same(track.shift(), shift));
        body.map(|card| card.bounds[end]).reduce(Rect::union).unwrap_or_default()
    };
    let (mut up, mut left) = (0.0_f64, 0.0_f64);
    for end in 0..2 {
        let (lifted, passed) = (outline(lifted, end), outline(passed, end));
        (up, left) = (up.max(lifted.bottom() - passed.y), left.max(lifted.right() - passed.x));
    }
    // It crosses at nine tenths of its height or more.
    let away = |depth: f64| -(depth + CLEARANCE) / 0.9;
    let is_sideways = (lifted.x - passed.x).abs() >= (lifted.y - passed.y).abs();
    [lifted, if is_sideways { point(0.0, away(up)) } else { point(away(left), 0.0) }]
}

/// The root of the greatest magnification of a box that spans half the view at one end. Under 1 if it shrinks.
fn zoom(tracks: &[&Track], view: f64) -> Option<f64> {
    let mut greatest = (1.0, None);
    for track in tracks.iter().filter(|track| track.is_box) {
        let [old, new] = track.bounds.map(|bounds| bounds.width);
        let factor = (old.max(new) / old.min(new)).min(GREATEST_ZOOM);
        if old.min(new) >= 1.0 && old.max(new) > view / 2.0 && factor > greatest.0 {
            greatest = (factor, Some(if old < new { factor } else { 1.0 / factor }.sqrt()));
        }
    }
    greatest.1
}
