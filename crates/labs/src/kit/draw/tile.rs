//! An area cut into equal columns and rows, and the cards that stand in them.

use crate::kit::*;

/// The tile at `index`, counting along each row in turn.
pub(crate) fn tile(area: Rect, columns: usize, rows: usize, index: usize) -> Rect {
    let (width, height) = (area.width / columns as f64, area.height / rows as f64);
    rect(area.x + (index % columns) as f64 * width, area.y + (index / columns) as f64 * height, width, height)
}

/// A rounded box to write on, which is amber while it is the current one.
pub(crate) fn card(key: &str, place: Rect, is_current: bool) -> Item {
    let (fill, stroke) =
        if is_current { (Paint::AmberSoft, Paint::Amber) } else { (Paint::Wash, Paint::Faint) };
    Item::rect(key, place).radius(8.0).fill(fill).stroke(stroke, 1.5)
}
