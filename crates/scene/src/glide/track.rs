//! One item's way through a move: where it starts and ends, and when it can be seen.

use super::beats::{Beat, Beats};
use super::route::{Pose, Way};
use crate::geometry::{Point, Rect, mix};
use crate::item::{Item, Layer, Shape, Text};
use crate::paint::Paint;
use crate::tween::places_by_key;

/// The share of a move over which something that grows from its origin becomes solid.
const GROWING_IN: f64 = 0.35;
/// The share over which a label's old words go, and then the share over which its new ones come.
const REWORDING: f64 = 0.2;
/// The time over which something fades to give way.
const GIVING_WAY: f64 = 0.08;
/// What is left of a card that gives way, so that a tree keeps its shape.
const PALE: f64 = 0.25;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Stays,
    FadesOut,
    FadesIn,
    /// Part of a wholly new picture. It has nothing to wait for, and is there before the rest grows.
    Opens,
    Shrinks,
    Grows,
    /// The two halves of a label whose words change.
    OldWords,
    NewWords,
    /// Seen only on its way from its origin.
    Travels,
}

/// Each pair is the value at the start and at the end.
pub(super) struct Track {
    pub role: Role,
    pub is_label: bool,
    pub is_box: bool,
    /// A filled box in both scenes, such as a node, which another must not pass through.
    pub is_card: bool,
    pub is_lit: bool,
    pub bounds: [Rect; 2],
    /// The centre, or a label's anchor.
    place: Way,
    points: Vec<Way>,
    /// A box's radius or a label's size.
    size: [f64; 2],
    opacity: [f64; 2],
    stroke_width: [f64; 2],
    pub appears: Beat,
    pub goes: Beat,
    /// While something else passes over it.
    pub gives_way: Beat,
    pub flight: Beat,
}

/// The tracks of a pane's items, each with the item whose look it has, in drawing order.
pub(super) fn match_up<'a>(from: &'a [Item], to: &'a [Item], is_planned: bool) -> Vec<(Track, &'a Item)> {
    let places = places_by_key(from);
    let mut unmatched: Vec<Option<&Item>> = from.iter().map(Some).collect();
    let mut tracks = Vec::with_capacity(to.len());
    for new in to {
        let Some(old) = places.get(new.key.as_str()).and_then(|&place| unmatched[place].take()) else {
            let (role, start) = match new.origin.as_deref() {
                Some(origin) => (if new.opacity > 0.0 { Role::Grows } else { Role::Travels }, origin),
                None => (Role::FadesIn, &new.shape),
            };
            tracks.push((Track::new(role, new, [start, &new.shape], [new, new]), new));
            continue;
        };
        let track = |role, look| (Track::new(role, look, [&old.shape, &new.shape], [old, new]), look);
        match old.as_text().zip(new.as_text()) {
            Some((before, after)) if is_planned && !reads_alike(before, after) => {
                tracks.extend([track(Role::OldWords, old), track(Role::NewWords, new)]);
            }
            _ => tracks.push(track(Role::Stays, new)),
        }
    }
    let staying = tracks.len();
    // Dropping what has faded keeps a run of interrupted moves from piling items up.
    for old in unmatched.into_iter().flatten().filter(|old| old.opacity > 0.02) {
        let (role, end) =
            old.origin.as_deref().map_or((Role::FadesOut, &old.shape), |end| (Role::Shrinks, end));
        tracks.push((Track::new(role, old, [&old.shape, end], [old, old]), old));
    }
    tracks.rotate_left(staying);
    if is_planned {
        cut_if_new(&mut tracks);
    }
    tiny_sort::stable::sort_by_key(&mut tracks, |(_, item)| item.layer);
    tracks
}

/// Where more labels go than stay, one picture replaces another: all the old one fades at once, and the new
/// one's axes are there before its bars grow.
fn cut_if_new(tracks: &mut [(Track, &Item)]) {
    let (mut balance, mut grows) = (0, false);
    for (track, _) in &*tracks {
        grows |= track.role == Role::Grows;
        balance += match track.role {
            Role::Stays | Role::NewWords if track.is_label => 1,
            Role::FadesOut if track.is_label => -1,
            _ => 0,
        };
    }
    for (track, item) in tracks {
        match track.role {
            Role::FadesIn if grows && balance <= 0 => track.role = Role::Opens,
            Role::Shrinks if balance < 0 => {
                *track = Track::new(Role::FadesOut, item, [&item.shape; 2], [item; 2])
            }
            _ => {}
        }
    }
}

fn reads_alike(one: &Text, other: &Text) -> bool {
    let texts = one.runs.iter().map(|run| &run.text);
    one.anchor == other.anchor && texts.eq(other.runs.iter().map(|run| &run.text))
}

impl Track {
    fn new(role: Role, look: &Item, shapes: [&Shape; 2], [old, new]: [&Item; 2]) -> Self {
        let own = look.bounds();
        let (mut bounds, mut place, mut size, mut points) =
            ([own; 2], [own.centre(); 2], [0.0; 2], Vec::new());
        for (end, shape) in shapes.into_iter().enumerate() {
            let is_same_kind = std::mem::discriminant(shape) == std::mem::discriminant(&look.shape);
            match (if is_same_kind { shape } else { &look.shape }, &look.shape) {
                (Shape::Text(there), Shape::Text(text)) => {
                    let (scale, centre) = (there.size / text.size, own.centre());
                    let centre = there.at.shifted((centre.x - text.at.x) * scale, 0.0);
                    bounds[end] = Rect::around(centre, own.width * scale, own.height * scale);
                    (place[end], size[end]) = (there.at, there.size);
                }
                (shape, _) => {
                    bounds[end] = shape.bounds();
                    place[end] = bounds[end].centre();
                    size[end] = if let Shape::Box { radius, .. } = shape { *radius } else { 0.0 };
                }
            }
        }
        if let [Shape::Path { points: old, .. }, Shape::Path { points: new, .. }] = shapes
            && let (Some(old_tip), Some(new_tip)) = (old.last(), new.last())
        {
            // The shorter path waits at its last point, so a curve that gains points draws itself on.
            let pair = |index| [*old.get(index).unwrap_or(old_tip), *new.get(index).unwrap_or(new_tip)];
            points.extend((0..old.len().max(new.len())).map(pair).map(Way::straight));
        }
        let is_seen = role == Role::Travels || old.opacity > 0.0 || new.opacity > 0.0;
        Self {
            role,
            is_label: look.as_text().is_some() && own.width > 0.0 && is_seen,
            is_box: matches!(look.shape, Shape::Box { .. }),
            is_card: role == Role::Stays && is_seen && is_card(old) && is_card(new),
            is_lit: new.stroke == Paint::Amber,
            bounds,
            place: Way::straight(place),
            points,
            size,
            opacity: if role == Role::Travels { [1.0; 2] } else { [old.opacity, new.opacity] },
            // Paints change at once, and the width that goes with one must too.
            stroke_width: [if old.stroke == new.stroke { old } else { new }.stroke_width, new.stroke_width],
            appears: Beat::BEFORE,
            goes: Beat::AFTER,
            gives_way: Beat::AFTER,
            flight: Beat::AFTER,
        }
    }

    pub(super) fn moves(&self) -> bool {
        let [old, new] = self.bounds;
        let change = (old.x - new.x).abs() + (old.y - new.y).abs() + (old.width - new.width).abs();
        self.role != Role::Travels && change + (old.height - new.height).abs() > 0.5
    }

    pub(super) fn changes(&self) -> bool {
        self.moves()
            || self.role == Role::NewWords
            || self.role == Role::Grows
            || self.opacity[0] != self.opacity[1]
    }

    pub(super) fn shift(&self) -> Point {
        self.place.shift()
    }

    /// Gives each of its points the detour for that point's shift.
    pub(super) fn bend(&mut self, detour: &dyn Fn(Point) -> Point) {
        for way in self.points.iter_mut().chain([&mut self.place]) {
            way.detour = detour(way.shift());
        }
    }

    /// Its shift, if that is all that happens to its place. Two with the same cannot newly overlap.
    pub(super) fn rigid_shift(&self) -> Option<Point> {
        let [old, new] = self.bounds;
        let keeps_size = (old.width - new.width).abs() + (old.height - new.height).abs() < 0.1;
        (keeps_size && matches!(self.role, Role::Stays | Role::OldWords | Role::NewWords))
            .then(|| self.shift())
    }

    /// Takes its times from the move's beats. A traveller takes the `nth` flight.
    pub(super) fn schedule(&mut self, beats: &Beats, nth: usize) {
        let moving = beats.moving;
        match self.role {
            Role::Stays => {}
            Role::FadesOut => self.goes = beats.leaving,
            Role::FadesIn => self.appears = beats.arriving,
            Role::Shrinks => self.goes = moving.part(1.0 - GROWING_IN, 1.0),
            Role::Grows | Role::Opens => self.appears = moving.part(0.0, GROWING_IN),
            Role::OldWords => self.goes = moving.part(0.5 - REWORDING, 0.5),
            Role::NewWords => self.appears = moving.part(0.5, 0.5 + REWORDING),
            Role::Travels => {
                self.flight = beats.flight(nth);
                self.appears = self.flight.part(0.0, 0.1);
                // A label waits where it lands for the others of its word, but its backing would cover them.
                self.goes = if self.is_label { Beat::AFTER } else { self.flight.part(0.8, 1.0) };
            }
        }
    }

    /// How much of it shows at `t`, if nothing is in its way.
    pub(super) fn presence(&self, t: f64) -> f64 {
        self.appears.passed(t) * (1.0 - self.goes.passed(t))
    }

    pub(super) fn bounds_in(&self, pose: &Pose) -> Rect {
        self.bounds_by(pose, self.place.detour)
    }

    pub(super) fn bounds_by(&self, &Pose { across, down, rise }: &Pose, detour: Point) -> Rect {
        let [old, new] = &self.bounds;
        Rect {
            x: old.x + (new.x - old.x) * across + detour.x * rise,
            y: old.y + (new.y - old.y) * down + detour.y * rise,
            width: mix(old.width, new.width, across),
            height: mix(old.height, new.height, down),
        }
    }

    /// Makes `item` what it is at `t`.
    pub(super) fn show(&self, item: &mut Item, pose: &Pose, t: f64) {
        let now = |[old, new]: [f64; 2]| mix(old, new, pose.down);
        let Beat { start, end } = self.gives_way;
        let aside = Beat { start: (start - GIVING_WAY).max(0.0), end: start }.passed(t);
        let back = Beat { start: end, end: (end + GIVING_WAY).min(1.0) }.passed(t);
        let depth = if self.is_card { 1.0 - PALE } else { 1.0 };
        item.opacity = now(self.opacity) * self.presence(t) * (1.0 - depth * (aside - back));
        item.stroke_width = now(self.stroke_width);
        match &mut item.shape {
            Shape::Box { rect, radius } => (*rect, *radius) = (self.bounds_in(pose), now(self.size)),
            Shape::Bitmap { rect, .. } => *rect = self.bounds_in(pose),
            Shape::Text(text) => (text.at, text.size) = (pose.place(&self.place), now(self.size)),
            Shape::Path { points, .. } if !self.points.is_empty() => {
                points.clear();
                points.extend(self.points.iter().map(|way| pose.place(way)));
            }
            Shape::Path { .. } => {}
        }
    }
}

pub(crate) fn is_card(item: &Item) -> bool {
    matches!(item.shape, Shape::Box { .. }) && item.layer == Layer::Shapes && item.fill != Paint::None
}

/// The share of the way, from and to, in which two rectangles that move steadily overlap by more than `slack`.
pub(super) fn meeting(one: [Rect; 2], other: [Rect; 2], slack: f64) -> Option<Beat> {
    let depths = |end: usize| {
        let (a, b) = (one[end], other[end]);
        [a.right() - b.x, b.right() - a.x, a.bottom() - b.y, b.bottom() - a.y]
    };
    let (before, after, mut shared) = (depths(0), depths(1), Beat { start: 0.0, end: 1.0 });
    for side in 0..4 {
        let (before, after) = (before[side] - slack, after[side] - slack);
        match (before > 0.0, after > 0.0) {
            (false, false) => return None,
            (false, true) => shared.start = shared.start.max(before / (before - after)),
            (true, false) => shared.end = shared.end.min(before / (before - after)),
            (true, true) => {}
        }
    }
    (shared.start < shared.end).then_some(shared)
}
