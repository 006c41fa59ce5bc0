//! What each kind of mark in a chart stands for.

use crate::kit::*;

const SWATCH: f64 = 14.0;

#[derive(Clone, Copy)]
pub(crate) enum Swatch {
    /// A fill and its outline.
    Bar(Paint, Paint),
    DashedBar,
    Rule,
}

/// The entries share `area` equally, in so many columns.
pub(crate) fn legend(area: Rect, columns: usize, entries: &[(Swatch, Rich)]) -> Vec<Item> {
    let entry = |(index, (swatch, name)): (usize, &(Swatch, Rich))| {
        let (key, place) =
            (format!("legend {index}"), tile(area, columns, entries.len().div_ceil(columns), index));
        let (sample, room) = place.split_left(SWATCH + gap::TIGHT);
        let mark = |width| Item::rect(&key, Rect::around(sample.centre(), width, SWATCH));
        let mark = match *swatch {
            Swatch::Bar(fill, stroke) => mark(SWATCH).fill(fill).stroke(stroke, 1.0),
            Swatch::DashedBar => mark(SWATCH).fill(Paint::Wash).stroke(Paint::Muted, 1.0).dashed(),
            Swatch::Rule => mark(2.5).fill(Paint::Ink),
        };
        let name = Item::text(key + " name", room.at(0.0, 0.5).shifted(gap::TIGHT, 0.0), name.clone());
        [mark, name.start().halo().within(room.width - gap::TIGHT)]
    };
    entries.iter().enumerate().flat_map(entry).collect()
}
