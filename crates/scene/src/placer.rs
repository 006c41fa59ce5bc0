//! Optional labels: each is kept only if it has room, so offer the important ones first.

use crate::geometry::Rect;
use crate::item::Item;

const CLEARANCE: f64 = 2.0;
/// Any closer, and two labels on a line read as one.
pub(crate) const WORD_GAP: f64 = 4.0;

pub struct Placer {
    area: Rect,
    gap: f64,
    taken: Vec<Rect>,
    items: Vec<Item>,
}

impl Placer {
    pub fn new(area: Rect) -> Self {
        Self { area, gap: WORD_GAP, taken: Vec::new(), items: Vec::new() }
    }

    /// Leaves this much between labels on a line, for those that have spaces of their own.
    pub fn spaced(self, gap: f64) -> Self {
        Self { gap, ..self }
    }

    /// Keeps later labels away from `rect`.
    pub fn avoid(&mut self, rect: Rect) {
        self.taken.push(rect);
    }

    /// Keeps `label`, moved sideways into the area if it sticks out, unless it meets an earlier one.
    pub fn offer(&mut self, label: Item) -> bool {
        let bounds = label.bounds();
        let nudge = (self.area.x - bounds.x).max(0.0) + (self.area.right() - bounds.right()).min(0.0);
        let bounds = bounds.shifted(nudge, 0.0);
        let beside = Rect::around(bounds.centre(), bounds.width + 2.0 * self.gap, bounds.height);
        let fits = self.area.grown(0.01).contains(bounds)
            && !self.taken.iter().any(|taken| taken.overlaps(bounds.grown(CLEARANCE)))
            && !self.items.iter().any(|item| item.bounds().overlaps(beside));
        if fits {
            self.taken.push(bounds);
            self.items.push(label.shifted(nudge, 0.0));
        }
        fits
    }

    pub fn into_items(self) -> Vec<Item> {
        self.items
    }
}
