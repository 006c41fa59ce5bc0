//! The bars, and beside them the rectangles whose corners lie on the curve log 1/p.

use super::base::Base;
use super::run::{EntropyRun, Step};
use crate::kit::draw::areas::{Slab, light, spans, two_areas};
use crate::kit::draw::chart::{Axis, Chart, Datum};
use crate::kit::draw::probability_sliders::{Handling, knob};
use crate::kit::legacy::{equals, rounded};
use fewerbits_coding::entropy::binary_entropy;
use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Size, point, rect};
use std::ops::Range;

/// The id of the slider on the binary entropy curve.
pub(super) const COIN: &str = "coin";
pub(super) const BARS_SHARE: f64 = 0.38;
/// In a larger source only the current dot is named.
const NAMED_DOTS: usize = 8;
const CURVE_PIECES: u32 = 80;

pub(super) fn scene(run: &EntropyRun, step: &Step, lit: Range<usize>, stage: Size) -> Scene {
    let (left, right) = two_areas(stage, BARS_SHARE);
    let title = if run.levers.can_drag() { "Probability p: drag a bar" } else { "Probability p" };
    let mut items = run.levers.draw(left, title, &[], lit, Handling::Drag);
    items.extend(match step {
        Step::Surprise(turn) => surprises(run, turn, right),
        Step::Units => rulers(run, right),
        Step::Coin => coin(run, right),
        _ => average(run, step, right),
    });
    Scene::single(stage, items)
}

/// Axes that are tall enough for the first `known` symbols.
pub(super) fn axes(run: &EntropyRun, known: usize, area: Rect) -> Chart {
    let least = run.most().max(3.0 / run.base.bits());
    let tallest = (0..known).map(|symbol| run.surprise(symbol)).fold(least, f64::max);
    let y = Axis::up_to(format!("Surprise, {} 1/p ({}s)", run.base.log(), run.base.unit()), tallest * 1.05);
    Chart::new("areas", area, Axis::new("Probability", 0.0, 1.0), y)
}

pub(super) fn slab(run: &EntropyRun, symbol: usize, across: (f64, f64)) -> Slab {
    let (name, detail) = (run.typed.alphabet.label(symbol), format!("area {}", rounded(run.area(symbol), 3)));
    Slab { index: symbol, symbol, across, height: run.surprise(symbol), name, detail }
}

/// The likeliest symbol's rectangle is the lowest, so there is room over it.
fn callout_place(run: &EntropyRun) -> f64 {
    let (from, to) = spans(&run.typed.source)[run.typed.source.by_falling_weight()[0]];
    from.midpoint(to)
}

pub(super) fn entropy_level(run: &EntropyRun, chart: &mut Chart) {
    let name = format!("H {}", equals(&run.base.amount(run.entropy())));
    chart.callout("entropy", (callout_place(run), run.entropy()), &name, Paint::Ink);
    let line = chart.level("entropy", run.entropy(), "", Paint::Ink);
    (line.dashed, line.stroke_width) = (false, 2.5);
}

fn surprises(run: &EntropyRun, turn: &Range<usize>, area: Rect) -> Vec<Item> {
    let mut chart = axes(run, run.size(), area);
    // Even steps in p would leave the steep end as one straight piece.
    let along = |piece: u32| (f64::from(piece) / f64::from(CURVE_PIECES)).powi(4).max(1e-300);
    let curve: Vec<Datum> = (0..=CURVE_PIECES).map(along).map(|p| (p, -p.log2() / run.base.bits())).collect();
    chart.line("curve", &curve, Paint::Ink);
    let corner = |symbol: usize| (run.levers.heights[symbol], run.surprise(symbol));
    for symbol in 0..turn.end {
        let mut slab = slab(run, symbol, (0.0, corner(symbol).0));
        let is_alone = turn.len() == 1 && symbol == turn.start;
        slab.detail.clear();
        if !is_alone {
            slab.name.clear();
        }
        slab.draw(&mut chart).opacity = if is_alone { 1.0 } else { 0.35 };
        chart.dot(&format!("dot {symbol}"), corner(symbol), Paint::Symbol(symbol)).symbol = Some(symbol);
    }
    let named = if run.size() <= NAMED_DOTS { turn.end } else { usize::from(turn.len() == 1) };
    for symbol in (0..turn.end).rev().take(named) {
        let mut name = run.typed.alphabet.label(symbol);
        if *turn == (symbol..symbol + 1) {
            light(&mut chart, (0.0, corner(symbol).0), corner(symbol).1);
            name = format!("{name}: {}", run.base.amount(run.surprise(symbol)));
        }
        chart.label_above(&format!("dot {symbol}"), corner(symbol), &name, Paint::Symbol(symbol));
    }
    chart.into_items()
}

fn average(run: &EntropyRun, step: &Step, area: Rect) -> Vec<Item> {
    let mut chart = axes(run, run.size(), area);
    let is_level = matches!(step, Step::Levelled | Step::Most);
    let mut skyline = Vec::new();
    for (symbol, across) in spans(&run.typed.source).into_iter().enumerate() {
        let mut slab = slab(run, symbol, across);
        skyline.extend([(across.0, slab.height), (across.1, slab.height)]);
        if is_level {
            slab.height = run.entropy();
            slab.detail.clear();
        }
        slab.draw(&mut chart);
    }
    if !matches!(step, Step::SideBySide) {
        entropy_level(run, &mut chart);
    }
    if matches!(step, Step::Levelled) {
        let line = chart.line("skyline", &skyline, Paint::Muted);
        (line.dashed, line.stroke_width) = (true, 1.5);
    }
    if matches!(step, Step::Most) {
        chart.bar("gap", (0.0, 1.0), (run.entropy(), run.most()), Paint::Amber).layer = Layer::Backdrop;
        let name = format!("{} {} {}", run.base.log(), run.size(), equals(&run.base.amount(run.most())));
        chart.label_above(
            "most",
            (if callout_place(run) < 0.5 { 0.8 } else { 0.2 }, run.most()),
            &name,
            Paint::Amber,
        );
    }
    chart.into_items()
}

/// The same length of information, laid against the ruler of each unit.
fn rulers(run: &EntropyRun, area: Rect) -> Vec<Item> {
    let mut bases = vec![Base::BITS, Base::Natural, Base::Radix(3), Base::Radix(10)];
    if !bases.contains(&run.base) {
        bases.push(run.base);
    }
    let bits = run.typed.source.entropy(2);
    let longest = (run.size() as f64).log2().ceil().max(4.0);
    let (scale, pitch) = (area.width / longest, area.height / bases.len() as f64);
    let mut items = Vec::new();
    for (row, base) in bases.into_iter().enumerate() {
        let ruler = rect(area.x, area.y + pitch * row as f64 + 24.0, area.width, (pitch - 28.0).min(48.0));
        let (fill, edge) =
            if base == run.base { (Paint::AmberSoft, Paint::Amber) } else { (Paint::Faint, Paint::Muted) };
        let title = format!("Base {}: H {}", base.name(), equals(&base.amount(bits / base.bits())));
        items.extend([
            Item::text(format!("ruler {row} name"), point(ruler.x, ruler.y - 12.0), title)
                .size(16.0)
                .bold()
                .start(),
            Item::rect(format!("ruler {row}"), ruler).fill(Paint::Wash),
            Item::rect(format!("ruler {row} filled"), Rect { width: bits * scale, ..ruler })
                .fill(fill)
                .stroke(edge, 1.5),
        ]);
        for whole in 1..=(longest / base.bits()) as u32 {
            let top = point(ruler.x + f64::from(whole) * base.bits() * scale, ruler.y);
            let notch = Item::line(format!("ruler {row} notch {whole}"), top, top.shifted(0.0, ruler.height));
            let number = top.shifted(-5.0, ruler.height / 2.0);
            items.extend([
                notch.layer(Layer::Marks),
                Item::text(format!("ruler {row} {whole}"), number, whole.to_string()).end(),
            ]);
        }
    }
    items
}

fn coin(run: &EntropyRun, area: Rect) -> Vec<Item> {
    let height = |p: f64| binary_entropy(p) / run.base.bits();
    let x = Axis::new(format!("Probability of {}", run.typed.alphabet.label(0)), 0.0, 1.0);
    let y = Axis::up_to(format!("Binary entropy h(p) ({}s)", run.base.unit()), 1.15 * height(0.5));
    let mut chart = Chart::new("areas", area, x, y);
    // Cosine spacing puts more points at the two steep ends.
    let along =
        |piece: u32| (1.0 - (std::f64::consts::PI * f64::from(piece) / f64::from(CURVE_PIECES)).cos()) / 2.0;
    let curve: Vec<Datum> = (0..=CURVE_PIECES).map(along).map(|p| (p, height(p))).collect();
    chart.band("dome", &[(0.0, 0.0), (1.0, 0.0)], &curve, Paint::SymbolSoft(0));
    chart.line("binary", &curve, Paint::Ink);
    let p = run.levers.heights[0];
    let here = (p, height(p));
    let guides = chart.line("guides", &[(p, 0.0), here, (0.0, here.1)], Paint::Symbol(0));
    (guides.dashed, guides.stroke_width) = (true, 1.5);
    let at = chart.at(here);
    if run.levers.can_drag() {
        let slider = run.levers.slider(COIN, 0, (chart.at((0.0, here.1)), chart.at((1.0, here.1))));
        for item in knob("coin", at, 11.0, 0, slider) {
            chart.add(item);
        }
    } else {
        chart.dot("coin", here, Paint::Symbol(0));
    }
    // Clear of the handle.
    let above = (p, here.1 + height(0.5) * 10.0 / chart.plot().height);
    chart.label_above("coin", above, &run.base.amount(here.1), Paint::Symbol(0));
    chart.into_items()
}
