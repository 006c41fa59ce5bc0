//! The sorted bar, with a row under it for each bit: the code's tree, drawn to the scale of the weights.
//! A group that is being weighed shows how uneven each cut would be, as a V whose tip is its halfway point.

use super::model::{Cuts, Step, parts};
use super::say;
use crate::kit::parts::unit_interval::{Canvas, Grid, View, cell_text, lanes, under_bar};
use crate::kit::*;
use fewerbits_coding::fano::Cut;
use std::ops::Range;

const LANE: f64 = 52.0;
const LOW_LANE: f64 = 46.0;
/// The least distance between two marks or buttons on cuts.
const PITCH: f64 = 22.0;

struct Picture<'a> {
    cuts: &'a Cuts,
    grid: Grid,
    bar: Rect,
}

pub(super) fn draw(cuts: &Cuts, step: Step, stage: Size) -> Scene {
    let (layout, current) = (cuts.layout.unsorted_if(step == Step::Typed), cuts.current(step));
    let (bar, area) = under_bar(stage, if stage.is_narrow() { 28.0 } else { 64.0 }, 50.0, gap::SNUG);
    let (deepest, last) = match step {
        // While the student cuts, the number of rows must not tell how deep the tree will be.
        Step::Ask(_) => {
            (layout.size() - 1, cuts.made(step).iter().map(|cut| cut.depth + 1).max().unwrap_or(0))
        }
        _ => (layout.longest(), layout.longest()),
    };
    let row = current.map_or(0, |cut| cut.depth + 1);
    let lane = if stage.is_low() { LOW_LANE } else { LANE };
    let depths = lanes(deepest.max(2), row, (area.height / lane) as usize);
    let view = current.map_or_else(View::default, |Cut { group, .. }| {
        let least = (70.0 * group.len() as f64 / area.width).min(0.45);
        layout.view_from(layout.order[group.start], &cuts.fano.weight(group), least)
    });
    let mut grid = Grid { area, upright: false, view, radix: 2, depths };
    let mut canvas = grid.unroll(last, stage);
    canvas.title(say::title());
    canvas.working(match (step, current.map(|cut| (cuts.weight(&cut.group), cuts.balance(cut, cut.at)))) {
        (Step::Ask(_), Some((weight, _))) => say::cut_wanted(weight),
        (_, Some((_, [first, second, difference]))) => say::cut_found(first, second, difference),
        (Step::Done, _) => say::average(layout.show_average()),
        _ => say::cut_evenly(),
    });
    layout.draw_bar(&mut canvas, bar, &grid.view, &cuts.weights, None);

    let picture = Picture { cuts, grid, bar };
    picture.draw_rows(&mut canvas, row);
    for cut in cuts.made(step) {
        for part in parts(cut, cut.at) {
            picture.draw_part(&mut canvas, part, cut.depth + 1, Some(cut) == current);
        }
    }
    match (step, current) {
        (Step::Ask(_), Some(cut)) => picture.offer_cuts(&mut canvas, cut),
        (Step::Weigh(_), Some(cut)) => picture.weigh(&mut canvas, cut),
        (_, Some(cut)) => {
            picture.draw_cut(&mut canvas, cut.at, picture.grid.at(picture.edge(cut.at), row as f64))
        }
        (Step::Done, None) if layout.size() == 1 => picture.draw_part(&mut canvas, 0..1, 1, false),
        _ => {}
    }
    canvas.finish()
}

impl Picture<'_> {
    /// Where in the view the cut before this place is.
    fn edge(&self, place: usize) -> f64 {
        self.grid.view.place(&self.cuts.fano.weight(&(0..place)), self.cuts.layout.source().total())
    }

    fn draw_rows(&self, canvas: &mut Canvas, lit: usize) {
        for depth in self.grid.depths.clone() {
            let Some(lane) = self.grid.in_lane((0.0, 1.0), depth) else { continue };
            let rule = Item::line(format!("row {depth}"), lane.at(0.0, 0.5), lane.at(1.0, 0.5));
            canvas.put(rule.stroke(Paint::Faint, 1.0).dashed().layer(Layer::Backdrop));
            let name = canvas.narrow_or(count(depth).into(), say::bit(depth));
            let name = Item::text(format!("length {depth}"), point(lane.x / 2.0, lane.centre().y), name);
            canvas.label(name.bold().fill(if depth == lit { Paint::AmberInk } else { Paint::Muted }));
        }
    }

    fn draw_part(&self, canvas: &mut Canvas, part: Range<usize>, depth: usize, is_new: bool) {
        let (layout, symbol) = (&self.cuts.layout, self.cuts.layout.order[part.start]);
        let Some(at) = self.grid.in_lane((self.edge(part.start), self.edge(part.end)), depth) else { return };
        let at = Rect::around(at.centre(), (at.width - gap::TIGHT).max(at.width / 2.0), at.height);
        let (bits, drop) = (cell_text(&layout.code.words[symbol][..depth]), -at.height.min(LANE));
        let look = |body: Item| body.when(is_new, |body| body.slides_in(0.0, drop).stroke(Paint::Amber, 3.0));
        if part.len() == 1 {
            return canvas.cell(symbol, at, &layout.name(symbol), &bits, look);
        }
        let key = |name: &str| format!("{name} {} to {}", part.start, part.end);
        canvas
            .put(look(Item::rect(key("part"), at).radius(4.0).fill(Paint::Wash).stroke(Paint::Muted, 1.25)));
        let bits = Item::text(key("digits"), at.centre().shifted(0.0, 11.0), bits + "…").size(17.0).mono();
        let weight = note(key("weighs"), at.centre().shifted(0.0, -11.0), self.cuts.weight(&part));
        for label in [bits.bold(), weight.size(font::VALUE)].into_iter().filter(|it| at.contains(it.bounds()))
        {
            canvas.label(label);
        }
    }

    /// Lights the group in the free rows under it, and its stretch of the bar.
    fn spotlight(&self, canvas: &mut Canvas, cut: &Cut) -> Rect {
        let corner = |place, down: f64| self.grid.at(self.edge(place), cut.depth as f64 + down);
        let area = Rect::between(corner(cut.group.start, 0.06), corner(cut.group.end, 1.94));
        let frame = Item::rect("group", Rect { y: self.bar.y, height: self.bar.height, ..area });
        canvas.put(frame.stroke(Paint::Amber, 3.5).layer(Layer::Marks));
        canvas.put(Item::spotlight("group area", area).radius(6.0));
        area
    }

    /// The cuts that are `wanted`, then each other cut of the group that has room. Each comes with its x.
    fn spaced_cuts(&self, cut: &Cut, wanted: &[usize]) -> Vec<(usize, f64)> {
        let placed = |at: usize| (at, self.grid.at(self.edge(at), 0.0).x);
        let mut kept: Vec<(usize, f64)> = wanted.iter().copied().map(placed).collect();
        for (at, x) in cut.group.clone().skip(1).map(placed) {
            if kept.iter().all(|(_, other)| (x - other).abs() >= PITCH) {
                kept.push((at, x));
            }
        }
        kept
    }

    fn guide(&self, at: usize, foot: Point) -> Item {
        Item::line(format!("guide {at}"), point(foot.x, self.bar.bottom()), foot)
            .stroke(Paint::Muted, 1.0)
            .dashed()
    }

    /// The line of a cut passes behind the rows, but in front of the bar.
    fn draw_cut(&self, canvas: &mut Canvas, at: usize, foot: Point) {
        let line = |key, to| {
            Item::line(format!("{key} {at}"), point(foot.x, self.bar.y - 6.0), to).stroke(Paint::Amber, 3.5)
        };
        canvas.put(line("cut line", foot));
        canvas.put(line("cut in bar", point(foot.x, self.bar.bottom())).layer(Layer::Marks));
    }

    fn weigh(&self, canvas: &mut Canvas, cut: &Cut) {
        let area = self.spotlight(canvas, cut);
        let plot = Rect { y: area.y + gap::SNUG, height: area.height - 32.0, ..area };
        let (tip, best) = (plot.at(0.5, 1.0), [&[cut.at], cut.tied.as_slice()].concat());
        let curve = Item::path("unevenness", vec![plot.at(0.0, 0.0), tip, plot.at(1.0, 0.0)]);
        canvas.put(curve.stroke(Paint::AmberInk, 1.5));
        for (at, x) in self.spaced_cuts(cut, &best) {
            let dot = point(x, tip.y - plot.height * (x - tip.x).abs() / (plot.width / 2.0));
            if at == cut.at {
                self.draw_cut(canvas, at, dot);
            } else {
                canvas.put(self.guide(at, dot));
            }
            let mark = Item::circle(format!("cut {at}"), dot, if best.contains(&at) { 7.0 } else { 4.5 });
            let fill = if at == cut.at { Paint::Amber } else { Paint::Paper };
            canvas.put(mark.fill(fill).stroke(Paint::AmberInk, 2.0));
            let text = say::difference(&self.cuts.balance(cut, at)[2], Some(at) == cut.tied);
            let label = Item::text(format!("uneven {at}"), dot, text).size(font::VALUE).halo();
            let label = label.when(best.contains(&at), |label| label.bold().fill(Paint::AmberInk));
            let is_right = x > tip.x + 0.5;
            canvas.label(if is_right {
                label.start().shifted(11.0, 5.0)
            } else {
                label.end().shifted(-11.0, 5.0)
            });
        }
        canvas.label(note("halfway", tip.shifted(0.0, 15.0), say::halfway()).halo());
        // On a low stage only the first cut is sure to have a row in view under it.
        if cut.depth == 0 || !canvas.stage.is_low() {
            canvas.label(note("height", area.at(0.0, 1.0).shifted(0.0, 10.0), say::height()).halo().start());
        }
    }

    fn offer_cuts(&self, canvas: &mut Canvas, cut: &Cut) {
        let y = self.spotlight(canvas, cut).centre().y;
        for (at, x) in self.spaced_cuts(cut, &[]) {
            let (answer, centre) = ((at - cut.group.start).to_string(), point(x, y));
            let button = Item::circle(format!("cut {at}"), centre, 13.0).fill(Paint::Paper);
            canvas.put(self.guide(at, centre));
            canvas
                .put(button.stroke(Paint::Amber, 2.5).button(&answer, say::cut_after(self.cuts.before(at))));
            canvas.label(Item::text(format!("count {at}"), centre, answer).bold());
        }
    }
}
