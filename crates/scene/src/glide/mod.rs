//! The move from one scene to the next, planned once and then shown at any moment.
//!
//! Items are matched by key, and the plan needs nothing but the two scenes. So a step back, a jump and an edit
//! of the input move by the same rules as a step on.

mod beats;
mod giving_way;
mod route;
#[cfg(test)]
mod tests;
mod track;

pub(crate) use track::is_card;

use crate::geometry::{Rect, mix};
use crate::item::Item;
use crate::pane::{Camera, Pane, Scene};
use crate::tween::ease;
use beats::Beats;
use route::{Pose, Route, Style, arc};
use track::{Role, Track, match_up};

/// The most by which a camera widens its view to keep what is lifted in it.
const WIDEST: f64 = 1.7;
/// The height of a traveller's arc, as a share of the distance.
const FLIGHT_BEND: f64 = 0.15;

pub struct Glide {
    /// One for each pane of `shown`.
    panes: Vec<PaneMove>,
    shown: Scene,
    target: Scene,
    beats: Beats,
    is_direct: bool,
}

struct PaneMove {
    window: [Rect; 2],
    camera: [Camera; 2],
    route: Route,
    /// At the top of the detours, how far the camera has moved down and how many times wider its view is.
    tilt: f64,
    widening: f64,
    /// One for each item of the pane.
    tracks: Vec<Track>,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Planning {
    Full,
    Direct,
    /// Direct, and with the items that are never in view.
    Whole,
}

impl Glide {
    /// The move that explains a step. Its beats come in order, and nothing passes through anything else.
    pub fn new(from: &Scene, to: &Scene) -> Self {
        Self::plan(from, to, Planning::Full)
    }

    /// Everything at once and in straight lines, for a drag, a scrub or a pan, which must keep up with the hand.
    pub fn direct(from: &Scene, to: &Scene) -> Self {
        Self::plan(from, to, Planning::Direct)
    }

    pub(crate) fn plan(from: &Scene, to: &Scene, planning: Planning) -> Self {
        let (mut panes, mut shown) = (Vec::new(), Scene::new(to.size, Vec::new()));
        let mut add = |old: &Pane, new: &Pane, items: [&[Item]; 2]| {
            let (plan, items) = PaneMove::new(old, new, items, planning);
            panes.push(plan);
            shown.panes.push(Pane { items, ..*new });
        };
        for old in from.panes.iter().filter(|old| to.panes.iter().all(|new| new.key != old.key)) {
            add(old, old, [&old.items, &[]]);
        }
        for new in &to.panes {
            let old = from.panes.iter().find(|old| old.key == new.key);
            add(old.unwrap_or(new), new, [old.map_or(&[], |old| &old.items), &new.items]);
        }
        let is_direct = planning != Planning::Full;
        let beats = if is_direct { Beats::AT_ONCE } else { order_beats(&panes) };
        // A traveller's label shares the flight of the backing that has its place.
        let mut flights = [0, 0];
        for track in panes.iter_mut().flat_map(|pane| &mut pane.tracks) {
            let nth = &mut flights[usize::from(track.is_label)];
            track.schedule(&beats, *nth);
            *nth += usize::from(track.role == Role::Travels);
        }
        if !is_direct {
            giving_way::await_travellers(&mut panes);
            giving_way::plan(&mut panes, beats.moving);
        }
        Self { panes, shown, target: to.clone(), beats, is_direct }
    }

    /// How long it should take, where a plain move takes 1.
    pub fn length(&self) -> f64 {
        self.beats.length
    }

    /// The scene when a fraction `t` of the time has passed. It can be the start of another move.
    pub fn at(&mut self, t: f64) -> &Scene {
        self.show(if self.is_direct { ease(t) } else { t })
    }

    pub(crate) fn show(&mut self, t: f64) -> &Scene {
        if t >= 1.0 {
            return &self.target;
        }
        let share = self.beats.moving.passed(t);
        for (plan, pane) in self.panes.iter().zip(&mut self.shown.panes) {
            let pose = if self.is_direct { Pose::steady(share) } else { plan.route.pose(share) };
            (pane.window, pane.camera) = plan.sight(&pose);
            for (track, item) in plan.tracks.iter().zip(&mut pane.items) {
                if track.role == Role::Travels {
                    track.show(item, &Pose::steady(track.flight.eased(t)), t);
                } else {
                    track.show(item, &pose, t);
                }
            }
        }
        &self.shown
    }
}

fn order_beats(panes: &[PaneMove]) -> Beats {
    let (mut has_leaving, mut has_arriving, mut travellers, mut moving) = (false, false, 0, 0.0_f64);
    for pane in panes {
        let mut moves = pane.camera[0] != pane.camera[1] || pane.window[0] != pane.window[1];
        for track in &pane.tracks {
            has_leaving |= track.role == Role::FadesOut;
            has_arriving |= track.role == Role::FadesIn;
            travellers += usize::from(track.role == Role::Travels && track.is_label);
            moves |= track.changes();
        }
        moving = moving.max(match pane.route.style {
            Style::Straight => f64::from(u8::from(moves)) * 0.9,
            Style::Arcs => 1.4,
            Style::Lift => 1.9,
        });
    }
    Beats::in_order(has_leaving, moving, has_arriving, travellers)
}

impl PaneMove {
    fn new(old: &Pane, new: &Pane, [from, to]: [&[Item]; 2], planning: Planning) -> (Self, Vec<Item>) {
        let mut matched = match_up(from, to, planning == Planning::Full);
        let views = [old, new].map(|pane| pane.camera.view(pane.window));
        let mut plan = Self {
            window: [old.window, new.window],
            camera: [old.camera, new.camera],
            route: Route::default(),
            tilt: 0.0,
            widening: 1.0,
            tracks: Vec::new(),
        };
        if planning == Planning::Full {
            let tracks: Vec<&Track> = matched.iter().map(|(track, _)| track).collect();
            // A fixed pane is laid out around its neighbours, so its camera must not move.
            let is_fixed = new.extent == new.window;
            plan.route = Route::plan(&tracks, views, is_fixed);
            for (track, _) in &mut matched {
                match track.role {
                    Role::Travels => track.bend(&|shift| arc(shift, -FLIGHT_BEND.copysign(shift.x))[1]),
                    _ => track.bend(&|shift| plan.route.detour(shift)),
                }
            }
            if !is_fixed && plan.route.style != Style::Straight {
                plan.make_headroom(&matched, views);
            }
        }
        let top = plan.route.pose(0.5);
        let (window, camera) = plan.sight(&top);
        let seen = views[0]
            .union(views[1])
            .union(camera.view(window))
            .grown(40.0 + (plan.widening - 1.0) * views[1].width / 2.0);
        let (mut tracks, mut items) = (Vec::new(), Vec::new());
        for (track, look) in matched {
            let reach = track.bounds[0].union(track.bounds[1]).union(track.bounds_in(&top));
            if planning == Planning::Whole || reach.grown(1.0).overlaps(seen) {
                items.push(stand_in(look, track.role));
                tracks.push(track);
            }
        }
        (Self { tracks, ..plan }, items)
    }

    /// Has the camera rise, and if need be draw back, so that the cards in view stay there on their detours.
    fn make_headroom(&mut self, tracks: &[(Track, &Item)], views: [Rect; 2]) {
        let mut needed = None;
        for share in [0.3, 0.5, 0.7] {
            let pose = self.route.pose(share);
            let middle = views[0].towards(views[1], pose.down).centre().y;
            let is_seen =
                |card: &&Track| card.is_card && (0..2).any(|end| views[end].contains(card.bounds[end]));
            for card in tracks.iter().map(|(track, _)| track).filter(is_seen) {
                let bounds = card.bounds_in(&pose).grown(8.0).shifted(0.0, -middle);
                needed = Some(bounds.union(needed.unwrap_or(bounds)));
            }
        }
        let (Some(needed), height) = (needed, views[0].height.min(views[1].height)) else { return };
        // The camera, like the cards, is a tenth short of its top as they start to cross.
        self.widening = (1.05 * needed.height / height).clamp(1.0, WIDEST);
        // If not all of it fits, the middle is where the bodies pass each other.
        let (slack, middle) = ((height * self.widening - needed.height).max(0.0) / 2.0, needed.centre().y);
        self.tilt = (middle - slack).max(0.0).min(middle + slack) / 0.9;
    }

    /// The window and the camera.
    fn sight(&self, pose: &Pose) -> (Rect, Camera) {
        let Camera { centre, scale } = self.camera[0].towards(self.camera[1], pose.down);
        let (centre, scale) =
            (centre.shifted(0.0, self.tilt * pose.rise), scale / mix(1.0, self.widening, pose.rise));
        (self.window[0].towards(self.window[1], pose.down), Camera { centre, scale })
    }

    fn shares_room(&self, other: &Self) -> bool {
        (0..2).any(|end| self.window[end].grown(-1.0).overlaps(other.window[end]))
    }

    /// Where on the stage a track ends.
    fn at_rest(&self, track: &Track) -> Rect {
        self.camera[1].on_stage(self.window[1], track.bounds[1])
    }
}

/// The item that shows a track. If the move is interrupted, it is what the next one starts from.
fn stand_in(look: &Item, role: Role) -> Item {
    let mut item = look.clone();
    if matches!(role, Role::FadesOut | Role::Shrinks | Role::OldWords) {
        item.control = None;
    }
    if matches!(role, Role::OldWords | Role::Travels) {
        item.origin = None;
    }
    if role == Role::OldWords {
        item.key.push('′');
    }
    item
}
