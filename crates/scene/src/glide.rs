//! The move from one scene to the next, planned once and then shown at any moment.

use crate::pane::Scene;
use crate::tween::{ease, tween};

pub struct Glide {
    from: Scene,
    to: Scene,
    shown: Scene,
}

impl Glide {
    /// The move that explains a step.
    pub fn new(from: &Scene, to: &Scene) -> Self {
        Self::direct(from, to)
    }

    /// Everything at once and in straight lines, for a drag, a scrub or a pan, which must keep up with the hand.
    pub fn direct(from: &Scene, to: &Scene) -> Self {
        Self { from: from.clone(), to: to.clone(), shown: from.clone() }
    }

    /// How long it should take, where a plain move takes 1.
    pub fn length(&self) -> f64 {
        1.0
    }

    /// The scene when a fraction `t` of the time has passed. It can be the start of another move.
    pub fn at(&mut self, t: f64) -> &Scene {
        self.shown = tween(&self.from, &self.to, ease(t));
        &self.shown
    }
}
