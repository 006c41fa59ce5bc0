//! The order of a move: what goes fades, the rest moves, what is new appears, and last the travellers set off.

use crate::geometry::mix;
use crate::tween::ease;

/// Lengths, where a plain move takes 1.
const FADE: f64 = 0.25;
const FLIGHT: f64 = 0.8;
const BETWEEN_FLIGHTS: f64 = 0.22;
const ALL_DEPARTURES: f64 = 0.9;

/// A stretch of a move's time, which runs from 0 to 1.
#[derive(Clone, Copy)]
pub(super) struct Beat {
    pub start: f64,
    pub end: f64,
}

pub(super) const fn beat(start: f64, end: f64) -> Beat {
    Beat { start, end }
}

impl Beat {
    pub(super) const BEFORE: Self = beat(-1.0, -1.0);
    pub(super) const AFTER: Self = beat(2.0, 2.0);

    /// How much of it has passed at `t`.
    pub(super) fn passed(self, t: f64) -> f64 {
        match (t >= self.end, t > self.start) {
            (true, _) => 1.0,
            (false, true) => (t - self.start) / (self.end - self.start),
            (false, false) => 0.0,
        }
    }

    pub(super) fn eased(self, t: f64) -> f64 {
        ease(self.passed(t))
    }

    pub(super) fn time(self, share: f64) -> f64 {
        mix(self.start, self.end, share)
    }

    pub(super) fn part(self, start: f64, end: f64) -> Self {
        beat(self.time(start), self.time(end))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Beats {
    pub leaving: Beat,
    pub moving: Beat,
    pub arriving: Beat,
    /// The first traveller's flight, and how much later each next one is.
    flight: Beat,
    delay: f64,
    pub length: f64,
}

impl Beats {
    /// Fades overlap the move's slow ends.
    pub(super) const AT_ONCE: Self = Self {
        leaving: beat(0.0, 0.35),
        moving: beat(0.0, 1.0),
        arriving: beat(0.65, 1.0),
        flight: Beat::AFTER,
        delay: 0.0,
        length: 1.0,
    };

    /// A beat in which nothing happens takes no time.
    pub(super) fn in_order(has_leaving: bool, moving: f64, has_arriving: bool, travellers: usize) -> Self {
        let is_idle = moving == 0.0 && !has_leaving && !has_arriving && travellers == 0;
        let moving = if is_idle { FADE } else { moving };
        let left = if has_leaving { FADE } else { 0.0 };
        let arrived = left + moving + if has_arriving { FADE } else { 0.0 };
        let later = travellers.saturating_sub(1) as f64;
        let delay = BETWEEN_FLIGHTS.min(ALL_DEPARTURES / later);
        let length = arrived + if travellers > 0 { FLIGHT + later * delay } else { 0.0 };
        let part = |start: f64, end: f64| beat(start / length, end / length);
        Self {
            leaving: part(0.0, left),
            moving: part(left, left + moving),
            arriving: part(left + moving, arrived),
            flight: part(arrived, arrived + FLIGHT),
            delay: delay / length,
            length,
        }
    }

    pub(super) fn flight(&self, nth: usize) -> Beat {
        let delay = nth as f64 * self.delay;
        beat(self.flight.start + delay, self.flight.end + delay)
    }
}
