//! An average as an area: a rectangle for each symbol, as wide as its probability and as tall as its cost.
//!
//! Side by side the rectangles are 1 wide, so their total area is their average height.

use super::chart::Chart;
use super::fit::legible_name;
use fewerbits_coding::source::Source;
use fewerbits_scene::{Item, Layer, Paint, Rect, Size, bold_width};
use std::ops::Range;

/// The most steps that are spent going through the symbols.
const TURNS: usize = 8;

pub(crate) struct Slab {
    /// Keys it.
    pub index: usize,
    /// Gives it its colour.
    pub symbol: usize,
    pub across: (f64, f64),
    pub height: f64,
    /// A name and a second line, each shown if it fits.
    pub name: String,
    pub detail: String,
}

/// Each symbol's part of [0, 1), in the source's order.
pub(crate) fn spans(source: &Source) -> Vec<(f64, f64)> {
    let mut end = 0.0;
    let next = |symbol| {
        let start = end;
        end += source.probability_f64(symbol);
        (start, end)
    };
    (0..source.size()).map(next).collect()
}

/// The symbols that each step takes: one at a time, and in a large source the rest at once.
pub(crate) fn turns(symbols: usize) -> Vec<Range<usize>> {
    let end = |turn: usize| if turn + 1 == TURNS { symbols } else { turn + 1 };
    (0..symbols.min(TURNS)).map(|turn| turn..end(turn)).collect()
}

/// Two areas: side by side with `share` of the width for the first, or stacked on a narrow stage.
pub(crate) fn two_areas(stage: Size, share: f64) -> (Rect, Rect) {
    if stage.is_narrow() {
        let (first, second) = stage.rect().grown(-2.0).split_top(stage.height * share);
        (first.grown(-4.0), second.grown(-4.0))
    } else {
        let (first, second) = stage.rect().grown(-4.0).split_left(stage.width * share);
        (first.grown(-14.0), second.grown(-14.0))
    }
}

impl Slab {
    pub(crate) fn draw<'a>(&self, chart: &'a mut Chart) -> &'a mut Item {
        let Self { index, symbol, .. } = *self;
        let body = Rect::between(chart.at((self.across.0, 0.0)), chart.at((self.across.1, self.height)));
        let fits = |text: &str, size: f64, height: f64| {
            !text.is_empty() && bold_width(text, size) + 3.0 <= body.width && height <= body.height
        };
        let paint = Paint::Symbol(symbol);
        let name = legible_name(&self.name, 13.0, body.width - 3.0);
        if let Some(size) = [20.0, 13.0].into_iter().find(|&size| fits(&name, size, size + 4.0)) {
            // Without its first word, if need be: "area 0.5" becomes "0.5".
            let short =
                self.detail.trim_start_matches(|letter: char| letter.is_ascii_lowercase()).trim_start();
            let detail = [&self.detail, short].into_iter().find(|detail| fits(detail, 14.0, size + 26.0));
            // Near the foot, where the lines that cross a chart seldom are.
            let foot = body.at(0.5, 1.0).shifted(0.0, -(body.height / 2.0).min(size / 2.0 + 6.0));
            let at = foot.shifted(0.0, if detail.is_some() { -17.0 } else { 0.0 });
            chart.add(
                Item::text(format!("name {index}"), at, &name).size(size).bold().fill(paint).symbol(symbol),
            );
            if let Some(detail) = detail {
                let at = body.at(0.5, 1.0).shifted(0.0, -12.0);
                chart.add(Item::text(format!("detail {index}"), at, detail).symbol(symbol));
            }
        }
        let bar = chart.bar(&format!("slab {index}"), self.across, (0.0, self.height), paint);
        // Behind the lines, and no obstacle to their labels.
        bar.layer = Layer::Backdrop;
        bar
    }
}

/// The amber box over a stretch of the chart's width, kept wide enough to see.
pub(crate) fn light(chart: &mut Chart, across: (f64, f64), height: f64) {
    let body = Rect::between(chart.at((across.0, 0.0)), chart.at((across.1, height)));
    chart.add(Item::rect("lit", body.grown(1.5)).radius(3.0).stroke(Paint::Amber, 3.0).layer(Layer::Lines));
}
