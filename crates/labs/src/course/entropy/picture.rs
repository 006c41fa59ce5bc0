//! The bars, and beside them the rectangles whose corners lie on the curve log 1/p.

use super::model::{Entropy, Step};
use super::{base::Base, say};
use crate::kit::draw::areas::{Slab, area_chart, is_cramped, light, spans};
use crate::kit::draw::chart::{Chart, Datum};
use crate::kit::draw::probability_sliders::{Handling, KNOB_RADIUS, knob};
use crate::kit::*;
use fewerbits_coding::entropy::binary_entropy;

/// The id of the slider on the binary entropy curve.
pub(super) const COIN: &str = "coin";
/// In a larger source only the current dot is named.
const NAMED_DOTS: usize = 8;
const CURVE_PIECES: u32 = 80;

/// Points on a curve. `spacing` turns even steps from 0 to 1 into values of p that crowd where it is steep.
fn curve(spacing: fn(f64) -> f64, height: &dyn Fn(f64) -> f64) -> Vec<Datum> {
    let along = (0..=CURVE_PIECES).map(|piece| spacing(f64::from(piece) / f64::from(CURVE_PIECES)));
    along.map(|p| (p, height(p))).collect()
}

impl Entropy {
    pub(super) fn scene(&self, step: Step, stage: Size) -> Scene {
        let title = say::bars_title(self.sliders.can_drag());
        let (mut items, area) = match step {
            Step::Units | Step::Coin if is_cramped(stage) => (Vec::new(), stage.rect().grown(-gap::WIDE)),
            _ => self.sliders.draw(stage, title, &[], self.lit(step), Handling::Drag),
        };
        items.extend(match step {
            Step::Surprise(_) | Step::OtherSurprises(_) => self.on_the_curve(step, area),
            Step::Units => self.rulers(area),
            Step::Coin => self.coin(area),
            _ => self.side_by_side(step, area),
        });
        Scene::single(stage, items)
    }

    /// Axes that are tall enough for the first `known` symbols.
    pub(super) fn axes(&self, known: usize, area: Rect) -> Chart {
        let tallest =
            self.surprises[..known].iter().copied().fold(self.most.max(3.0 / self.base.bits), f64::max);
        area_chart(say::axes(&self.base.log, self.base.units()), tallest * 1.05, area)
    }

    pub(super) fn slab(&self, symbol: usize, across: (f64, f64)) -> Slab {
        let details = say::area(rounded(self.area(symbol), 3)).map(String::from).into();
        Slab { details, ..Slab::of(&self.typed.alphabet, symbol, across, self.surprises[symbol]) }
    }

    /// The likeliest symbol's rectangle is the lowest, so there is room for a label over it.
    fn over_likeliest(&self) -> f64 {
        let (from, to) = spans(&self.typed.source)[self.typed.source.by_falling_weight()[0]];
        from.midpoint(to)
    }

    pub(super) fn mark_entropy(&self, chart: &mut Chart) {
        let figure = rich!["H ", self.base.amount(self.entropy).equated()];
        chart.result("entropy", (self.over_likeliest(), self.entropy), figure);
    }

    fn on_the_curve(&self, step: Step, area: Rect) -> Vec<Item> {
        let (mut chart, known) = (self.axes(self.size(), area), self.lit(step).end);
        chart.line("curve", &curve(|t| t.powi(4).max(1e-300), &|p| -p.log2() / self.base.bits), Paint::Ink);
        let corner = |symbol: usize| (self.sliders.heights[symbol], self.surprises[symbol]);
        for symbol in 0..known {
            let slab = Slab::of(&self.typed.alphabet, symbol, (0.0, corner(symbol).0), corner(symbol).1);
            if step == Step::Surprise(symbol) {
                slab.draw(&mut chart);
            } else {
                Slab { name: String::new(), ..slab }.draw(&mut chart).opacity = 0.35;
            }
            chart.dot(&format!("dot {symbol}"), corner(symbol), Paint::Symbol(symbol)).symbol = Some(symbol);
        }
        for symbol in (0..known).rev().filter(|&at| self.size() <= NAMED_DOTS || step == Step::Surprise(at)) {
            let mut name = self.typed.alphabet.label(symbol);
            if step == Step::Surprise(symbol) {
                light(&mut chart, (0.0, corner(symbol).0), corner(symbol).1);
                name = format!("{name}: {}", self.surprise(symbol));
            }
            chart.label_above(&format!("dot {symbol}"), corner(symbol), name, Paint::Symbol(symbol));
        }
        chart.into_items()
    }

    fn side_by_side(&self, step: Step, area: Rect) -> Vec<Item> {
        let (mut chart, mut outline) = (self.axes(self.size(), area), Vec::new());
        for (symbol, across) in spans(&self.typed.source).into_iter().enumerate() {
            outline.extend([across.0, across.1].map(|edge| (edge, self.surprises[symbol])));
            match step {
                Step::Levelled | Step::Most => Slab::of(&self.typed.alphabet, symbol, across, self.entropy),
                _ => self.slab(symbol, across),
            }
            .draw(&mut chart);
        }
        if step != Step::SideBySide {
            self.mark_entropy(&mut chart);
        }
        if step == Step::Levelled {
            chart.guide("outline", &outline, Paint::Muted);
        } else if step == Step::Most {
            chart.bar("gap", (0.0, 1.0), (self.entropy, self.most), Paint::Amber).layer = Layer::Backdrop;
            let name = format!("{} {} {}", self.base.log, self.size(), self.base.amount(self.most).equated());
            let across = if self.over_likeliest() < 0.5 { 0.8 } else { 0.2 };
            chart.label_above("most", (across, self.most), name, Paint::Amber);
        }
        chart.into_items()
    }

    /// The same length of information, laid against the ruler of each unit.
    fn rulers(&self, area: Rect) -> Vec<Item> {
        let mut bases = vec![Base::of(2), Base::natural(), Base::of(3), Base::of(10)];
        bases.extend((!bases.contains(&self.base)).then(|| self.base.clone()));
        let longest = (self.size() as f64).log2().ceil().max(4.0);
        let (scale, pitch) = (area.width / longest, area.height / bases.len() as f64);
        let mut items = Vec::new();
        for (row, base) in bases.iter().enumerate() {
            let top = area.y + pitch * row as f64 + gap::MARGIN;
            let ruler = rect(area.x, top, area.width, (pitch - gap::MARGIN - gap::TIGHT).min(48.0));
            let filled = Rect { width: self.typed.source.entropy(2) * scale, ..ruler };
            let (fill, edge) = if *base == self.base {
                (Paint::AmberSoft, Paint::Amber)
            } else {
                (Paint::Faint, Paint::Muted)
            };
            let title = say::ruler(&base.name, self.entropy_in(base));
            let title = Item::text(format!("ruler {row} name"), point(area.x, top - gap::WIDE), title);
            items.push(title.size(font::LARGE).bold().start().within(area.width));
            items.push(Item::rect(format!("ruler {row}"), ruler).fill(Paint::Wash));
            items.push(Item::rect(format!("ruler {row} filled"), filled).fill(fill).stroke(edge, 1.5));
            for whole in 1..=(longest / base.bits) as u32 {
                let at = point(area.x + f64::from(whole) * base.bits * scale, top);
                let notch = Item::line(format!("notch {row} {whole}"), at, at.shifted(0.0, ruler.height));
                let beside = at.shifted(-5.0, ruler.height / 2.0);
                items.push(notch.layer(Layer::Marks));
                items.push(Item::text(format!("ruler {row} {whole}"), beside, whole.to_string()).end());
            }
        }
        items
    }

    fn coin(&self, area: Rect) -> Vec<Item> {
        let height = |p: f64| binary_entropy(p) / self.base.bits;
        let mut chart =
            area_chart(say::coin_axes(self.typed.chip(0), self.base.units()), 1.15 * height(0.5), area);
        let curve = curve(|t| (1.0 - (std::f64::consts::PI * t).cos()) / 2.0, &height);
        chart.band("dome", &[(0.0, 0.0), (1.0, 0.0)], &curve, Paint::SymbolSoft(0));
        chart.line("binary", &curve, Paint::Ink);
        let (p, h) = (self.sliders.heights[0], height(self.sliders.heights[0]));
        chart.guide("guides", &[(p, 0.0), (p, h), (0.0, h)], Paint::Symbol(0));
        if self.sliders.can_drag() {
            let slider = self.sliders.slider(COIN, 0, (chart.at((0.0, h)), chart.at((1.0, h))));
            for item in knob("coin", chart.at((p, h)), KNOB_RADIUS, 0, slider) {
                chart.add(item);
            }
        } else {
            chart.dot("coin", (p, h), Paint::Symbol(0));
        }
        let above_knob = (p, h + height(0.5) * 10.0 / chart.plot().height);
        chart.label_above("coin", above_knob, self.base.amount(h), Paint::Symbol(0));
        chart.into_items()
    }
}
