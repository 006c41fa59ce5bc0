//! The sorted bar, with a row under it for each bit: the code's tree, drawn to the scale of the weights.
//! A group that is being weighed shows how uneven each cut would be, as a V whose tip is its halfway point.

use super::run::{Cutting, Moment, parts};
use crate::kit::legacy::equals;
use crate::kit::parts::lineup::{Canvas, Grid, View, clipped, lanes};
use fewerbits_coding::exact::quotient;
use fewerbits_coding::fano::Cut;
use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Size, point, rect};
use std::ops::Range;

const LANE: f64 = 52.0;
/// The least distance between two marks or buttons on cuts.
const PITCH: f64 = 22.0;

struct Picture<'a> {
    cutting: &'a Cutting,
    canvas: Canvas,
    grid: Grid,
    bar: Rect,
}

pub(super) fn draw(cutting: &Cutting, moment: Moment, stage: Size) -> Scene {
    let (lineup, in_hand) = (&cutting.lineup, cutting.in_hand(moment));
    let left = if stage.is_narrow() { 28.0 } else { 64.0 };
    let bar = rect(left, 54.0, stage.width - left - 16.0, 50.0);
    let area = Rect { y: bar.bottom() + 8.0, height: stage.height - bar.bottom() - 58.0, ..bar };
    // While the student cuts, the number of rows must not tell how deep the tree will be.
    let deepest = if matches!(moment, Moment::Ask(_)) { lineup.size() - 1 } else { lineup.longest() };
    let depths = lanes(deepest.max(2), in_hand.map_or(0, |cut| cut.depth + 1), (area.height / LANE) as usize);
    let view = in_hand.map(|cut| view_of(cutting, cut, area.width)).unwrap_or_default();
    let last = match moment {
        Moment::Ask(_) => cutting.made(moment).iter().map(|cut| cut.depth + 1).max().unwrap_or(0),
        _ => deepest,
    };
    let mut grid = Grid { area, upright: false, view, radix: 2, depths };
    let mut canvas = grid.unroll(last, stage);
    grid.view.locate(&mut canvas);
    canvas.title("Each row adds one bit: 0 to the left of a cut, 1 to the right", "Each row adds one bit");
    canvas.working(working(cutting, moment));
    let unsorted = (moment == Moment::Typed).then(|| lineup.unsorted());
    unsorted.as_ref().unwrap_or(lineup).draw_bar(&mut canvas, bar, &grid.view, &cutting.weights, None);

    let mut picture = Picture { cutting, canvas, grid, bar };
    picture.draw_rows(in_hand);
    for cut in cutting.made(moment) {
        picture.draw_parts(cut, Some(cut) == in_hand);
    }
    match (moment, in_hand) {
        (Moment::Ask(_), Some(cut)) => picture.offer_cuts(cut),
        (Moment::Weigh(_), Some(cut)) => picture.weigh(cut),
        (_, Some(cut)) => picture.draw_knife(cut, picture.grid.at(0.0, cut.depth as f64 + 1.0).y),
        (Moment::Done, None) if lineup.size() == 1 => picture.draw_part(&(0..1), 1, false),
        _ => {}
    }
    picture.canvas.finish()
}

fn view_of(cutting: &Cutting, cut: &Cut, pixels: f64) -> View {
    let (lineup, weight) = (&cutting.lineup, cutting.fano.weight(&cut.group));
    let middle = cutting.fano.weight(&(0..cut.group.start)) * 2u32 + &weight;
    let least = (70.0 * cut.group.len() as f64 / pixels).min(0.45);
    View::around(&middle, &(lineup.total() * 2u32), quotient(&weight, lineup.total()), least)
}

impl Picture<'_> {
    /// Where in the view the cut before this place is.
    fn edge(&self, place: usize) -> f64 {
        self.grid.view.place(&self.cutting.fano.weight(&(0..place)), self.cutting.lineup.total())
    }

    fn x_of(&self, place: usize) -> f64 {
        self.grid.at(self.edge(place), 0.0).x
    }

    fn span(&self, group: &Range<usize>) -> (f64, f64) {
        (self.edge(group.start), self.edge(group.end))
    }

    fn draw_rows(&mut self, in_hand: Option<&Cut>) {
        for depth in self.grid.depths.clone() {
            let Some(lane) = self.grid.in_lane((0.0, 1.0), depth) else { continue };
            let rule = Item::line(format!("row {depth}"), lane.at(0.0, 0.5), lane.at(1.0, 0.5));
            self.canvas.put(rule.stroke(Paint::Faint, 1.0).dashed().layer(Layer::Backdrop));
            let name = if self.canvas.stage.is_narrow() { depth.to_string() } else { format!("bit {depth}") };
            let paint = if in_hand.is_some_and(|cut| cut.depth + 1 == depth) {
                Paint::AmberInk
            } else {
                Paint::Muted
            };
            self.canvas.label(
                Item::text(format!("length {depth}"), point(lane.x / 2.0, lane.centre().y), name)
                    .bold()
                    .fill(paint),
            );
        }
    }

    fn draw_parts(&mut self, cut: &Cut, is_new: bool) {
        parts(cut, cut.at).iter().for_each(|part| self.draw_part(part, cut.depth + 1, is_new));
    }

    fn draw_part(&mut self, part: &Range<usize>, depth: usize, is_new: bool) {
        let lineup = &self.cutting.lineup;
        let Some(at) = self.grid.in_lane(self.span(part), depth) else { return };
        let at = Rect::around(at.centre(), (at.width - 4.0).max(at.width / 2.0), at.height);
        let symbol = lineup.order[part.start];
        let (digits, drop) = (clipped(&lineup.code.words[symbol][..depth]), -at.height.min(LANE));
        let look = |body: Item| body.slides_in(0.0, drop).when(is_new, |body| body.stroke(Paint::Amber, 3.0));
        if part.len() == 1 {
            return self.canvas.cell(symbol, at, &lineup.name(symbol), &digits, look);
        }
        let key = format!("{} to {}", part.start, part.end);
        self.canvas.put(look(
            Item::rect(format!("part {key}"), at).radius(4.0).fill(Paint::Wash).stroke(Paint::Muted, 1.25),
        ));
        let digits = Item::text(format!("digits {key}"), at.centre().shifted(0.0, 11.0), digits + "…")
            .size(17.0)
            .mono()
            .bold();
        let weight = Item::text(
            format!("weighs {key}"),
            at.centre().shifted(0.0, -11.0),
            self.cutting.show_weight_text(part),
        )
        .size(15.0);
        for label in
            [digits, weight.fill(Paint::Muted)].into_iter().filter(|label| at.contains(label.bounds()))
        {
            self.canvas.label(label);
        }
    }

    /// Lights the group in the free rows under it, and its stretch of the bar.
    fn spotlight(&mut self, cut: &Cut) -> Rect {
        let (span, depth) = (self.span(&cut.group), cut.depth as f64);
        let area = Rect::between(self.grid.at(span.0, depth + 0.06), self.grid.at(span.1, depth + 1.94));
        let frame = Item::rect("group", Rect { y: self.bar.y, height: self.bar.height, ..area });
        self.canvas.put(frame.stroke(Paint::Amber, 3.5).layer(Layer::Marks));
        self.canvas.put(Item::spotlight("scales", area).radius(6.0));
        area
    }

    /// The group's cuts, less those that would crowd the `first` or an earlier one.
    fn spaced_cuts(&self, cut: &Cut, first: impl Iterator<Item = usize>) -> Vec<(usize, f64)> {
        let mut kept: Vec<(usize, f64)> = first.map(|at| (at, self.x_of(at))).collect();
        for at in cut.group.start + 1..cut.group.end {
            let x = self.x_of(at);
            if kept.iter().all(|(_, other)| (x - other).abs() >= PITCH) {
                kept.push((at, x));
            }
        }
        kept
    }

    fn draw_guide(&mut self, at: usize, x: f64, foot: f64) {
        let guide = Item::line(format!("guide {at}"), point(x, self.bar.bottom()), point(x, foot));
        self.canvas.put(guide.stroke(Paint::Muted, 1.0).dashed());
    }

    fn draw_knife(&mut self, cut: &Cut, foot: f64) {
        let x = self.x_of(cut.at);
        let knife = Item::line("knife", point(x, self.bar.y - 6.0), point(x, foot));
        self.canvas.put(knife.stroke(Paint::Amber, 3.5));
        // The knife passes behind the rows, but in front of the bar.
        let nick = Item::line("nick", point(x, self.bar.y - 6.0), point(x, self.bar.bottom()));
        self.canvas.put(nick.stroke(Paint::Amber, 3.5).layer(Layer::Marks));
    }

    fn weigh(&mut self, cut: &Cut) {
        let area = self.spotlight(cut);
        let plot = Rect { y: area.y + 8.0, height: area.height - 32.0, ..area };
        let tip = plot.at(0.5, 1.0);
        self.canvas.put(
            Item::path("unevenness", vec![plot.at(0.0, 0.0), tip, plot.at(1.0, 0.0)])
                .stroke(Paint::AmberInk, 1.5),
        );
        for (at, x) in self.spaced_cuts(cut, [cut.at].into_iter().chain(cut.tied)) {
            let dot = point(x, tip.y - plot.height * (x - tip.x).abs() / (plot.width / 2.0));
            let (is_best, mut text) =
                (at == cut.at || Some(at) == cut.tied, self.cutting.show_imbalance(cut, at));
            if at == cut.at {
                self.draw_knife(cut, dot.y);
            } else {
                self.draw_guide(at, x, dot.y);
            }
            if Some(at) == cut.tied {
                text += " (tie)";
            }
            let mark = Item::circle(format!("cut {at}"), dot, if is_best { 7.0 } else { 4.5 });
            self.canvas.put(
                mark.fill(if at == cut.at { Paint::Amber } else { Paint::Paper })
                    .stroke(Paint::AmberInk, 2.0),
            );
            let side = if x > tip.x + 0.5 { 1.0 } else { -1.0 };
            let label =
                Item::text(format!("uneven {at}"), dot.shifted(11.0 * side, 5.0), text).size(15.0).halo();
            let label = if side > 0.0 { label.start() } else { label.end() };
            self.canvas.label(label.when(is_best, |label| label.bold().fill(Paint::AmberInk)));
        }
        for (at, text) in [
            (tip.shifted(0.0, 15.0), "halfway"),
            (area.at(0.0, 1.0).shifted(0.0, 10.0), "Height: how much the parts would differ"),
        ] {
            let label = Item::text(text, at, text).size(13.0).halo().fill(Paint::Muted);
            self.canvas.label(label.when(at.x == area.x, Item::start));
        }
    }

    fn offer_cuts(&mut self, cut: &Cut) {
        let y = self.spotlight(cut).centre().y;
        for (at, x) in self.spaced_cuts(cut, std::iter::empty()) {
            let (count, lineup) = ((at - cut.group.start).to_string(), &self.cutting.lineup);
            let name = format!("Cut after {}", lineup.name(lineup.order[at - 1]));
            self.draw_guide(at, x, y);
            let button = Item::circle(format!("cut {at}"), point(x, y), 13.0)
                .fill(Paint::Paper)
                .stroke(Paint::Amber, 2.5);
            self.canvas.put(button.button(&count, name));
            self.canvas.label(Item::text(format!("count {at}"), point(x, y), count).bold());
        }
    }
}

fn working(cutting: &Cutting, moment: Moment) -> [String; 3] {
    let Some(cut) = cutting.in_hand(moment) else {
        let lineup = &cutting.lineup;
        let total = (moment == Moment::Done)
            .then(|| format!("L {} per symbol", equals(&lineup.digits(lineup.show_cost(&lineup.average())))));
        return [
            total.unwrap_or_else(|| "Cut as evenly as you can".to_owned()),
            String::new(),
            String::new(),
        ];
    };
    let [first, second] = parts(cut, cut.at).map(|part| cutting.show_weight_text(&part));
    let (before, marked) = match moment {
        Moment::Ask(_) => {
            (format!("Share out {}: cut ", cutting.show_weight_text(&cut.group)), "where?".to_owned())
        }
        _ => (format!("{first} against {second}: out by "), cutting.show_imbalance(cut, cut.at)),
    };
    [before, marked, String::new()]
}
