//! Lanes that run past their window. The picture is drawn as if the window were long enough, and is then cut
//! in two: the lanes, which pan, and the rest, which holds still beside them.

use crate::kit::*;
use fewerbits_scene::Shape;

/// A shape that crosses an edge by less than this does not count as crossing it.
const SLACK: f64 = 0.5;

#[derive(Clone, Copy)]
pub(super) struct Scroll {
    pub window: Rect,
    /// How much wider and taller the lanes are than the window. One of the two is 0.
    pub extra: Point,
    /// How far they are panned to begin with.
    pub offset: Point,
}

fn lengthened(area: Rect, by: Point) -> Rect {
    Rect { width: area.width + by.x, height: area.height + by.y, ..area }
}

/// The part of an upright or level shape that is in `area`.
fn trimmed(mut item: Item, area: Rect) -> Item {
    let inside = |at: Point| point(at.x.clamp(area.x, area.right()), at.y.clamp(area.y, area.bottom()));
    for shape in [&mut item.shape].into_iter().chain(item.origin.as_deref_mut()) {
        match shape {
            Shape::Box { rect, .. } => {
                *rect = Rect::between(inside(rect.at(0.0, 0.0)), inside(rect.at(1.0, 1.0)));
            }
            Shape::Path { points, .. } => points.iter_mut().for_each(|at| *at = inside(*at)),
            _ => {}
        }
    }
    item
}

impl Scroll {
    /// All that can be drawn on.
    pub(super) fn sheet(self, stage: Size) -> Rect {
        lengthened(stage.rect(), self.extra)
    }

    pub(super) fn cut(self, stage: Size, items: Vec<Item>) -> Scene {
        let extent = lengthened(self.window, self.extra);
        let before = if self.extra.x > 0.0 {
            stage.rect().split_left(self.window.x).0
        } else {
            stage.rect().split_top(self.window.y).0
        };
        let is_panned = self.offset.x + self.offset.y > 0.0;
        let (mut still, mut moving) = (Vec::new(), Vec::new());
        for item in items {
            let bounds = item.bounds();
            if extent.grown(SLACK).contains(bounds) {
                moving.push(item);
            } else if bounds.y >= extent.bottom() {
                still.push(item.shifted(0.0, -self.extra.y));
            } else if !extent.grown(-SLACK).overlaps(bounds) {
                still.push(item);
            } else if item.as_text().is_none() {
                still.extend(before.overlaps(bounds).then(|| trimmed(item.clone(), before)));
                moving.push(trimmed(item, extent));
            } else if !is_panned && before.overlaps(bounds) {
                // A label that overhangs the lanes was given room only among the first of them.
                still.push(item);
            }
        }
        let mut lanes = Pane { extent, ..Pane::fixed("lanes", self.window, moving) };
        lanes.camera.centre = self.window.centre().shifted(self.offset.x, self.offset.y);
        Scene::new(stage, vec![lanes, Pane::fixed("main", stage.rect(), still)])
    }
}
