//! Where a chart's words go. A label with no room is dropped, never overlapped.

use fewerbits_scene::{Item, Layer, Placer, Point, Rect, Shape};

/// A direct label, waiting until every series is drawn.
pub(super) struct Wanted {
    /// Centred on the point that it names.
    pub(super) label: Item,
    pub(super) sides: Sides,
}

/// The sides to try, best first: (−1, 0) is left and (0, −1) is above.
pub(super) type Sides = &'static [(i8, i8)];

pub(super) const AROUND: Sides = &[(1, 0), (0, -1), (1, -1), (-1, -1), (0, 1), (1, 1), (-1, 1), (-1, 0)];
pub(super) const ABOVE: Sides = &[(0, -1), (1, -1), (-1, -1), (0, 1)];
pub(super) const BELOW: Sides = &[(0, 1), (1, 1), (-1, 1), (0, -1)];

/// Takes the first side that is clear of the lines and dots, or failing that the first clear of other words.
pub(super) fn place(wanted: &Wanted, drawn: &[Item], area: Rect, placer: &mut Placer) {
    let size = wanted.label.bounds();
    for must_be_clear in [true, false] {
        for &(across, down) in wanted.sides {
            let gap = if across != 0 && down != 0 { 5.0 } else { 9.0 };
            let dx = f64::from(across) * (size.width / 2.0 + gap);
            let dy = f64::from(down) * (size.height / 2.0 + gap);
            let bounds = size.shifted(dx, dy);
            let is_clear = || area.contains(bounds) && !drawn.iter().any(|item| touches(item, bounds));
            if (!must_be_clear || is_clear()) && placer.offer(wanted.label.clone().shifted(dx, dy)) {
                return;
            }
        }
    }
}

fn touches(item: &Item, bounds: Rect) -> bool {
    match &item.shape {
        _ if item.layer == Layer::Backdrop => false,
        Shape::Path { points, .. } => points.windows(2).any(|ends| crosses(ends[0], ends[1], bounds)),
        shape => shape.bounds().overlaps(bounds),
    }
}

fn crosses(from: Point, to: Point, bounds: Rect) -> bool {
    let side = |corner: Point| (to.x - from.x) * (corner.y - from.y) > (to.y - from.y) * (corner.x - from.x);
    let sides = [(0.0, 0.0), (0.0, 1.0), (1.0, 0.0), (1.0, 1.0)].map(|(x, y)| side(bounds.at(x, y)));
    Rect::between(from, to).grown(1.0).overlaps(bounds) && sides.contains(&true) && sides.contains(&false)
}
