//! Charts: plotters' ticks, coordinates and series, drawn as keyed items so that a chart glides like the rest.
//!
//! Everything stays inside the chart's area, and no two labels overlap. Data outside the axes is cut off.
//! Every key starts with the chart's own, so several charts can share a pane. `tests.rs` has a whole example.

mod axis;
mod backend;
mod labels;
#[cfg(test)]
mod tests;

pub(crate) use axis::Axis;
pub(crate) use backend::Datum;

use crate::kit::*;
use backend::Canvas;
use fewerbits_scene::Shape;
use labels::{Sides, Wanted};
use plotters::coord::ranged1d::Ranged;

const TICK_TEXT: f64 = font::NOTE;
const DOT_RADIUS: f64 = 4.5;
const LINE_WIDTH: f64 = 2.5;

/// Whether a chart here has no height to spare.
pub(crate) fn is_squat(area: Rect) -> bool {
    area.height < 200.0
}

/// For the item that a chart hands back: `chart.dot(…).restyle(|dot| dot.edits(…))`.
pub(crate) trait Restyle {
    fn restyle(&mut self, change: impl FnOnce(Item) -> Item);
}

impl Restyle for Item {
    fn restyle(&mut self, change: impl FnOnce(Item) -> Item) {
        *self = change(self.clone());
    }
}

/// Each method that draws hands back its item, to set `dashed`, `symbol`, `opacity` or `control` on.
pub(crate) struct Chart {
    key: &'static str,
    area: Rect,
    plot: Rect,
    canvas: Canvas,
    items: Vec<Item>,
    placer: Placer,
    wanted: Vec<Wanted>,
}

impl Chart {
    /// Axes, ticks and titles that fill `area`. The title of y lies along the top.
    pub(crate) fn new(key: &'static str, area: Rect, x: Axis, y: Axis) -> Self {
        Self::with_margin(key, area, x, y, 0.0)
    }

    /// As [`Chart::new`], keeping `margin` pixels on the right for labels at the ends of lines.
    pub(crate) fn with_margin(key: &'static str, area: Rect, x: Axis, y: Axis, margin: f64) -> Self {
        let top = match y.title.is_empty() {
            true => 8.0,
            false if is_squat(area) => 24.0,
            false => 28.0,
        };
        let bottom = if x.title.is_empty() || x.is_title_among_ticks { 22.0 } else { 40.0 };
        let height = (area.height - top - bottom).max(1.0);
        let most_y = ((height / 36.0) as usize + 1).min(8);
        let widest = |axis: &Axis, most: usize| {
            let ticks = axis.key_points(most);
            ticks.iter().map(|&tick| text_width(&axis.name_of(tick), TICK_TEXT)).fold(0.0, f64::max)
        };
        // Room for "0.5" at least, so that the plot stays put when its ticks change.
        let left = (widest(&y, most_y).max(22.0) + 8.0).min(area.width / 2.0);
        let plot = rect(area.x + left, area.y + top, (area.width - left - margin.max(8.0)).max(1.0), height);
        let most_x = (plot.width / (widest(&x, 6) + 24.0)) as usize + 1;

        let mut placer = Placer::new(area);
        let title =
            |name: &str, at: Point, text: &str| note(format!("{key}-{name}"), at, text).within(area.width);
        if !y.title.is_empty() {
            placer.offer(title("title-y", point(area.x, area.y + 8.0), &y.title).start());
        }
        if !x.title.is_empty() {
            let rise = if x.is_title_among_ticks { 7.0 } else { 8.0 };
            placer.offer(title("title-x", point(plot.centre().x, area.bottom() - rise), &x.title));
        }
        let canvas = Canvas::new(plot, x, y);
        let mut items = Vec::new();
        for tick in canvas.mesh(key, (most_x.min(13), most_y), &mut items) {
            let label = if tick.on_x {
                Item::text(tick.key, tick.at.shifted(0.0, 15.0), tick.name)
            } else {
                Item::text(tick.key, tick.at.shifted(-7.0, -1.0), fitted(&tick.name, TICK_TEXT, left - 7.0))
                    .end()
            };
            placer.offer(label.size(TICK_TEXT).fill(Paint::Muted));
        }
        let axes = vec![plot.at(0.0, 0.0), plot.at(0.0, 1.0), plot.at(1.0, 1.0)];
        items.push(Item::path(format!("{key}-axes"), axes).stroke(Paint::Muted, 1.0));
        Self { key, area, plot, canvas, items, placer, wanted: Vec::new() }
    }

    /// The rectangle between the axes.
    pub(crate) fn plot(&self) -> Rect {
        self.plot
    }

    /// Where a datum is on the stage, or the nearest place in the plot.
    pub(crate) fn at(&self, datum: Datum) -> Point {
        self.canvas.at(datum)
    }

    /// Adds a shape of the caller's own, placed with [`Chart::at`]. Text is kept clear of later labels.
    pub(crate) fn add(&mut self, mut item: Item) -> &mut Item {
        item.key = format!("{}-{}", self.key, item.key);
        if item.as_text().is_some() {
            self.placer.avoid(item.bounds().grown(1.0));
        }
        self.items.push_mut(item)
    }

    /// Straight pieces through the data. A line that gains points draws itself on.
    pub(crate) fn line(&mut self, key: &str, data: &[Datum], paint: Paint) -> &mut Item {
        self.add(self.canvas.path(key, or_origin(self.cut_off(data))).stroke(paint, LINE_WIDTH))
    }

    /// A thin dashed line through the data, to read other marks against.
    pub(crate) fn guide(&mut self, key: &str, data: &[Datum], paint: Paint) -> &mut Item {
        self.add(self.canvas.path(key, or_origin(data.to_vec())).stroke(paint, 1.5).dashed())
    }

    /// A guide across the plot at height `y`, named at its right end unless `name` is empty.
    pub(crate) fn level(&mut self, key: &str, y: f64, name: impl Into<String>, paint: Paint) -> &mut Item {
        self.label(key, (f64::MAX, y), name, paint);
        self.guide(key, &[(f64::MIN, y), (f64::MAX, y)], paint)
    }

    /// A guide up the whole plot at `x`.
    pub(crate) fn upright(&mut self, key: &str, x: f64, paint: Paint) -> &mut Item {
        self.guide(key, &[(x, f64::MIN), (x, f64::MAX)], paint)
    }

    /// The figure that the chart is about: a solid line across the plot through `datum`, with a callout there.
    pub(crate) fn result(&mut self, key: &str, datum: Datum, name: impl Into<String>) {
        self.callout(key, datum, name, Paint::Ink);
        let line = self.level(key, datum.1, "", Paint::Ink);
        (line.dashed, line.stroke_width) = (false, LINE_WIDTH);
    }

    pub(crate) fn dot(&mut self, key: &str, datum: Datum, paint: Paint) -> &mut Item {
        let dot = self.canvas.circle(key, datum, DOT_RADIUS);
        self.add(dot.fill(paint).stroke(Paint::Paper, 1.0).layer(Layer::Marks))
    }

    /// One of several dots to choose between by pressing. The chosen one is amber, and larger.
    pub(crate) fn choice(&mut self, key: &str, datum: Datum, is_chosen: bool) -> &mut Item {
        let (paint, radius) = if is_chosen { (Paint::Amber, 8.0) } else { (Paint::Ink, 6.0) };
        let dot = self.canvas.circle(key, datum, radius);
        self.add(dot.fill(paint).stroke(Paint::Paper, 1.5).layer(Layer::Marks))
    }

    /// A bar from 0 up to `top`, which reaches `half` to each side of it.
    pub(crate) fn column(&mut self, key: &str, top: Datum, half: f64, paint: Paint) -> &mut Item {
        self.bar(key, (top.0 - half, top.0 + half), (0.0, top.1), paint)
    }

    /// A bar that covers `across` and rises through `up`, growing from its foot.
    /// A symbol's paint, or amber, good or bad, gives a soft fill with an outline.
    pub(crate) fn bar(&mut self, key: &str, across: (f64, f64), up: (f64, f64), paint: Paint) -> &mut Item {
        let corner = self.at((across.0, up.0));
        let bar = self.canvas.rectangle(key, [(across.0, up.0), (across.1, up.1)]);
        let body = bar.bounds();
        let foot = Shape::Box { rect: Rect { y: corner.y, height: 0.0, ..body }, radius: 0.0 };
        let outline = (body.width / 4.0).clamp(0.25, 1.5);
        let mut bar = bar.fill(soft(paint)).stroke(paint, outline).grows_from(foot);
        // Lines that are drawn later then show over the bars.
        bar.layer = Layer::Lines;
        if let Paint::Symbol(symbol) = paint {
            bar.symbol = Some(symbol);
        }
        self.add(bar)
    }

    /// The region between two lines, both given from left to right. `paint` should be a soft one.
    pub(crate) fn band(&mut self, key: &str, lower: &[Datum], upper: &[Datum], paint: Paint) -> &mut Item {
        let mut outline = self.pinned(lower);
        outline.extend(self.pinned(upper).iter().rev());
        self.add(self.canvas.polygon(key, or_origin(outline)).fill(paint).opacity(0.7))
    }

    /// Names a datum, on whichever side has room, the right first. Earlier labels have first choice.
    /// A label may share its key with the series that it names.
    pub(crate) fn label(&mut self, key: &str, datum: Datum, text: impl Into<String>, paint: Paint) {
        self.want(key, datum, text.into(), font::BODY, paint, labels::AROUND);
    }

    /// As [`Chart::label`], for the top of a bar or a dot on a line.
    pub(crate) fn label_above(&mut self, key: &str, datum: Datum, text: impl Into<String>, paint: Paint) {
        self.want(key, datum, text.into(), font::BODY, paint, labels::ABOVE);
    }

    pub(crate) fn label_below(&mut self, key: &str, datum: Datum, text: impl Into<String>, paint: Paint) {
        self.want(key, datum, text.into(), font::BODY, paint, labels::BELOW);
    }

    /// As [`Chart::label_above`], in large type: the figure that the chart is about.
    pub(crate) fn callout(&mut self, key: &str, datum: Datum, text: impl Into<String>, paint: Paint) {
        let size = (self.plot.width / 24.0).clamp(font::BODY, 22.0);
        self.want(key, datum, text.into(), size, paint, labels::ABOVE);
    }

    pub(crate) fn into_items(mut self) -> Vec<Item> {
        for wanted in &self.wanted {
            labels::place(wanted, &self.items, self.area, &mut self.placer);
        }
        self.items.extend(self.placer.into_items());
        self.items
    }

    fn want(&mut self, key: &str, datum: Datum, text: String, size: f64, paint: Paint, sides: Sides) {
        if text.is_empty() {
            return;
        }
        let label = Item::text(format!("{}-{key}-label", self.key), self.at(datum), text);
        let ink = if paint == Paint::Amber { Paint::AmberInk } else { paint };
        self.wanted
            .push(Wanted { label: label.size(size).bold().halo().fill(ink).within(self.area.width), sides });
    }

    /// The data, with a point added wherever a piece crosses the top or bottom, so that slopes stay true.
    fn pinned(&self, data: &[Datum]) -> Vec<Datum> {
        let up = self.canvas.y().range();
        let mut pinned: Vec<Datum> = data.first().into_iter().copied().collect();
        for ends in data.windows(2) {
            let ((x0, y0), (x1, y1)) = (ends[0], ends[1]);
            for edge in if y0 < y1 { [up.start, up.end] } else { [up.end, up.start] } {
                let share = (edge - y0) / (y1 - y0);
                if share > 0.0 && share < 1.0 {
                    pinned.push((x0 + (x1 - x0) * share, edge));
                }
            }
            pinned.push(ends[1]);
        }
        pinned
    }

    /// The line from where it first enters the plot to where it last leaves it.
    fn cut_off(&self, data: &[Datum]) -> Vec<Datum> {
        let y_axis = self.canvas.y();
        let slack = 1e-9 * (y_axis.range().end - y_axis.range().start);
        let is_inside = |&(_, y): &Datum| (y_axis.clamp(y) - y).abs() <= slack;
        let mut data = self.pinned(data);
        data.truncate(data.iter().rposition(is_inside).map_or(0, |last| last + 1));
        data.split_off(data.iter().position(is_inside).unwrap_or(0))
    }
}

/// An empty series keeps its item, at the corner of the axes, so that it can grow from there.
fn or_origin(data: Vec<Datum>) -> Vec<Datum> {
    if data.is_empty() { vec![(f64::MIN, f64::MIN)] } else { data }
}

fn soft(paint: Paint) -> Paint {
    match paint {
        Paint::Symbol(symbol) => Paint::SymbolSoft(symbol),
        Paint::Amber => Paint::AmberSoft,
        Paint::Good => Paint::GoodSoft,
        Paint::Bad => Paint::BadSoft,
        Paint::Muted | Paint::Ink => Paint::Wash,
        other => other,
    }
}
