//! An average as an area: a rectangle for each symbol, as wide as its probability and as tall as its cost.
//!
//! Side by side the rectangles are 1 wide, so their total area is their average height.

use super::chart::{Axis, Chart, is_squat};
use crate::kit::*;
use std::ops::Range;

const CHART: &str = "areas";
/// The most steps that are spent going through the symbols.
const TURNS: usize = 8;
/// Kept clear beside a rectangle's labels.
const PADDING: f64 = 3.0;

pub(crate) struct Slab {
    /// Keys it.
    pub index: usize,
    /// Gives it its colour.
    pub symbol: usize,
    pub across: (f64, f64),
    pub height: f64,
    /// Shown if it fits.
    pub name: String,
    /// Ways to write a second line. The first that fits is shown.
    pub details: Vec<String>,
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

/// A step for each of the [`turns`]. `rest` is given the first of the symbols that share one.
pub(crate) fn in_turn<Step>(symbols: usize, one: fn(usize) -> Step, rest: fn(usize) -> Step) -> Vec<Step> {
    turns(symbols)
        .iter()
        .map(|turn| if turn.len() == 1 { one(turn.start) } else { rest(turn.start) })
        .collect()
}

/// Axes for probability across, and for heights up to `top`.
pub(crate) fn area_chart([across, up]: [Rich; 2], top: f64, area: Rect) -> Chart {
    let across = Axis::new(across, 0.0, 1.0).title_among_ticks(is_squat(area));
    Chart::new(CHART, area, across, Axis::up_to(up, top))
}

/// Whether two areas stand one over the other. A phone on its side has more width to share than height.
pub(crate) fn is_stacked(stage: Size) -> bool {
    stage.is_narrow() && !(stage.is_low() && stage.width >= 500.0)
}

/// Whether a second area should be left out, unless the step is about it.
pub(crate) fn is_cramped(stage: Size) -> bool {
    is_stacked(stage) && stage.is_low()
}

/// Two areas: side by side with `share` of the width for the first, or one over the other.
pub(crate) fn two_areas(stage: Size, share: f64) -> (Rect, Rect) {
    // Titles and ticks take as much room on a small stage as on a large one, so the smaller area needs more of it.
    let share = if stage.is_narrow() && stage.is_low() { share.max(0.45) } else { share };
    if is_stacked(stage) {
        let (first, second) = stage.rect().grown(-2.0).split_top(stage.height * share);
        (first.grown(-4.0), second.grown(-4.0))
    } else if stage.is_narrow() {
        let (first, second) = stage.rect().grown(-2.0).split_left(stage.width * share);
        (first.grown(-4.0), second.grown(-4.0))
    } else {
        let (first, second) = stage.rect().grown(-4.0).split_left(stage.width * share);
        (first.grown(-14.0), second.grown(-14.0))
    }
}

fn own_keys(index: usize) -> [String; 3] {
    ["slab", "name", "detail"].map(|part| format!("{part} {index}"))
}

impl Slab {
    /// The keys of its rectangle, name and detail in an [`area_chart`], for a picture that they glide to or from.
    pub(crate) fn keys(index: usize) -> [String; 3] {
        own_keys(index).map(|key| format!("{CHART}-{key}"))
    }

    pub(crate) fn of(alphabet: &Alphabet, symbol: usize, across: (f64, f64), height: f64) -> Self {
        Self { index: symbol, symbol, across, height, name: alphabet.label(symbol), details: Vec::new() }
    }

    pub(crate) fn draw<'a>(&self, chart: &'a mut Chart) -> &'a mut Item {
        let (symbol, [key, name_key, detail_key]) = (self.symbol, own_keys(self.index));
        let body = Rect::between(chart.at((self.across.0, 0.0)), chart.at((self.across.1, self.height)));
        let fits = |text: &str, size: f64, height: f64| {
            !text.is_empty() && bold_width(text, size) + PADDING <= body.width && height <= body.height
        };
        let paint = Paint::Symbol(symbol);
        let name = legible_name(&self.name, font::NOTE, body.width - PADDING);
        let sizes = [if is_squat(chart.plot()) { font::VALUE } else { font::DISPLAY }, font::NOTE];
        if let Some(size) = sizes.into_iter().find(|&size| fits(&name, size, size + gap::TIGHT)) {
            let detail = self.details.iter().find(|detail| fits(detail, font::BODY, size + 26.0));
            // Near the foot, where the lines that cross a chart seldom are.
            let foot = body.at(0.5, 1.0).shifted(0.0, -(body.height / 2.0).min(size / 2.0 + 6.0));
            let at = foot.shifted(0.0, if detail.is_some() { -17.0 } else { 0.0 });
            chart.add(Item::text(name_key, at, &name).size(size).bold().fill(paint).symbol(symbol));
            if let Some(detail) = detail {
                let at = body.at(0.5, 1.0).shifted(0.0, -12.0);
                chart.add(Item::text(detail_key, at, detail).symbol(symbol));
            }
        }
        let bar = chart.bar(&key, self.across, (0.0, self.height), paint);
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

/// Marks the place of a rectangle whose height is to be found.
pub(crate) fn ask_height(chart: &mut Chart, across: (f64, f64), question: Rich) {
    light(chart, across, 0.0);
    chart.label_above("asked", (across.0.midpoint(across.1), 0.0), question, Paint::Amber);
}
