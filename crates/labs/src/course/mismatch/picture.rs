//! The bars of q, and beside them entropy's rectangles with what the wrong model adds or takes away.

use super::run::{MismatchRun, Step};
use crate::kit::brief;
use crate::kit::draw::areas::{Slab, light, spans, two_areas};
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::draw::probability_sliders::Handling;
use crate::kit::draw::tree::{self, Face};
use crate::kit::draw::tree_pane::tree_pane;
use crate::kit::legacy::{equals, plural, rounded};
use fewerbits_coding::code_tree::CodeTree;
use fewerbits_coding::exact::to_f64;
use fewerbits_coding::shannon;
use fewerbits_scene::{Item, Layer, Paint, Pane, Rect, Scene, Size, text_width};
use std::ops::Range;

pub(super) const WORD_LENGTH: &str = "Length of the word (bits)";
/// A tree with more digits than this in its words is mostly long bare stalks, so it is not drawn.
const TREE_DIGITS: usize = 6_000;

/// The bars of q in their place, and the area that is left for the rest.
pub(super) fn bars(
    run: &MismatchRun,
    lit: Range<usize>,
    handling: Handling,
    stage: Size,
) -> (Vec<Item>, Rect) {
    let (left, right) = two_areas(stage, 0.38);
    let truth: Vec<f64> = (0..run.sent()).map(|symbol| run.typed.source.probability_f64(symbol)).collect();
    (run.levers.draw(left, "Assumed q (solid) and true p (dashed)", &truth, lit, handling), right)
}

pub(super) fn scene(run: &MismatchRun, step: &Step, lit: Range<usize>, stage: Size) -> Scene {
    let (mut items, area) = bars(run, lit.clone(), Handling::Drag, stage);
    items.extend(match step {
        Step::Code if has_tree(run) => {
            return Scene::new(stage, vec![Pane::fixed("main", stage.rect(), items), code_tree(run, area)]);
        }
        Step::Code | Step::Whole => whole_lengths(run, area),
        Step::Symbols(turn) => excess(run, turn.end, lit, area).into_items(),
        Step::Model | Step::Sum => {
            let mut chart = excess(run, run.sent(), lit, area);
            let name = format!("D(p‖q) {}", equals(&bits(run.mismatch.divergence())));
            chart.callout("total", (0.5, top(run) * 0.9), &name, Paint::Ink);
            chart.into_items()
        }
        Step::Bounds => bounds(run, area),
    });
    Scene::single(stage, items)
}

pub(super) fn bits(value: f64) -> String {
    plural(rounded(value, 3), "bit")
}

pub(super) fn has_tree(run: &MismatchRun) -> bool {
    run.mismatch.code().0.lengths().iter().sum::<usize>() <= TREE_DIGITS
}

fn code_tree(run: &MismatchRun, area: Rect) -> Pane {
    let (code, symbols) = run.mismatch.code();
    let tree = CodeTree::new(code);
    let face =
        |at: usize| Face::symbol(run.alphabet(), symbols[at], Some(run.levers.shown[symbols[at]].clone()));
    let mut nodes = tree::of_code(&tree, face);
    for (node, drawn) in tree.nodes().iter().zip(&mut nodes) {
        drawn.footer = node.symbols.first().map(|&at| brief(&code.words[at]));
    }
    let levels = code.lengths().into_iter().max().unwrap_or(1);
    tree_pane(&nodes, CodeTree::ROOT, CodeTree::ROOT, levels, area)
}

/// A height above every rectangle, with room for a headline.
fn top(run: &MismatchRun) -> f64 {
    let tallest =
        |symbol| run.typed.source.information(symbol, 2).max(run.length(symbol).unwrap_or(0) as f64);
    (0..run.sent()).map(tallest).fold(2.0, f64::max) * 1.3
}

pub(super) fn axes(title: &str, top: f64, area: Rect) -> Chart {
    Chart::new("areas", area, Axis::new("True probability p", 0.0, 1.0), Axis::up_to(title, top))
}

pub(super) fn slab(run: &MismatchRun, symbol: usize, across: (f64, f64), height: f64) -> Slab {
    Slab { index: symbol, symbol, across, height, name: run.alphabet().label(symbol), detail: String::new() }
}

/// The rectangles at their ideal heights, the first `done` of them moved to the heights that q gives.
fn excess(run: &MismatchRun, done: usize, lit: Range<usize>, area: Rect) -> Chart {
    let mut chart = axes("Length before rounding, log₂ 1/q (bits)", top(run), area);
    for (symbol, across) in spans(&run.typed.source).into_iter().enumerate() {
        let ideal = run.typed.source.information(symbol, 2);
        let paid = if symbol < done { run.mismatch.assumed_information(symbol) } else { ideal };
        slab(run, symbol, across, ideal.min(paid)).draw(&mut chart);
        if lit == (symbol..symbol + 1) {
            light(&mut chart, across, ideal.max(paid));
        }
        if symbol >= done {
            continue;
        }
        let (paint, sign) = if paid > ideal { (Paint::Bad, "+") } else { (Paint::Good, "−") };
        let change = chart.bar(&format!("change {symbol}"), across, (ideal, paid), paint);
        change.symbol = Some(symbol);
        if paid > ideal {
            (change.fill, change.opacity) = (Paint::Bad, 0.5);
        } else {
            (change.fill, change.dashed) = (Paint::None, true);
        }
        let width = change.bounds().width;
        let label = match rounded(run.mismatch.term(symbol).abs(), 3).as_str() {
            "0" => "0".to_owned(),
            "∞" => "∞".to_owned(),
            size => size.strip_prefix("≈ ").map_or(format!("{sign}{size}"), |size| format!("≈ {sign}{size}")),
        };
        if text_width(&label, 14.0) <= width + 16.0 || lit == (symbol..symbol + 1) || paid.is_infinite() {
            let head = (across.0.midpoint(across.1), ideal.max(paid).min(top(run) * 0.8));
            let ink = if label == "0" { Paint::Muted } else { paint };
            chart.label_above(&format!("change {symbol}"), head, &label, ink);
        }
    }
    chart
}

/// A symbol's rectangle at the height of its word, or the mark that it has none.
pub(super) fn draw_word(run: &MismatchRun, chart: &mut Chart, symbol: usize, across: (f64, f64)) {
    match run.mismatch.word(symbol) {
        Some(word) => {
            Slab { detail: brief(word), ..slab(run, symbol, across, word.len() as f64) }.draw(chart);
        }
        None => {
            chart.bar(&format!("change {symbol}"), across, (0.0, f64::MAX), Paint::Bad).dashed = true;
            chart.label_above(&format!("change {symbol}"), (across.0, top(run) * 0.7), "no word", Paint::Bad);
        }
    }
}

pub(super) fn length_level(run: &MismatchRun, chart: &mut Chart) {
    if let Some(length) = run.mismatch.average_length().as_ref().map(to_f64) {
        chart.callout("total", (0.5, top(run) * 0.9), &format!("L {}", equals(&bits(length))), Paint::Ink);
        let line = chart.level("length", length, "L", Paint::Ink);
        (line.dashed, line.stroke_width) = (false, 2.5);
    }
}

fn whole_lengths(run: &MismatchRun, area: Rect) -> Vec<Item> {
    let mut chart = axes(WORD_LENGTH, top(run), area);
    length_level(run, &mut chart);
    for (symbol, across) in spans(&run.typed.source).into_iter().enumerate() {
        draw_word(run, &mut chart, symbol, across);
    }
    chart.into_items()
}

/// Each code's average length as one bar, made of entropy, the wrong model and rounding.
fn bounds(run: &MismatchRun, area: Rect) -> Vec<Item> {
    let (entropy, source) = (run.entropy(), &run.typed.source);
    let floor = entropy + run.mismatch.divergence();
    let wrong = run.mismatch.average_length().as_ref().map_or(f64::INFINITY, to_f64);
    let right = to_f64(&source.average_length(&shannon::lengths(source, 2)));
    let widest = if floor.is_finite() { floor + 1.0 } else { entropy + 2.0 };
    let x = Axis::up_to("Average length (bits per symbol)", widest * 1.1);
    let mut chart = Chart::new("bounds", area, x, Axis::new("", 0.0, 2.0).named(Vec::new()));
    let rows = [(1.0, "q", floor, wrong, ["H + D", "H + D + 1"]), (0.0, "p", entropy, right, ["H", "H + 1"])];
    for (foot, made_for, floor, length, edges) in rows {
        let total =
            if length.is_finite() { format!("L {}", equals(&bits(length))) } else { "it fails".to_owned() };
        let title = format!("Shannon’s code for {made_for}: {total}");
        let at = chart.at((0.0, foot + 0.88)).shifted(8.0, 0.0);
        let size = if area.width < 500.0 { 14.0 } else { 18.0 };
        chart.add(Item::text(format!("{made_for} title"), at, title).size(size).bold().start());
        let mut parts = vec![("H", (0.0, entropy), Paint::Muted), ("D", (entropy, floor), Paint::Bad)];
        if floor.is_finite() {
            let band = chart.bar(
                &format!("{made_for} band"),
                (floor, floor + 1.0),
                (foot + 0.28, foot + 0.76),
                Paint::Muted,
            );
            (band.fill, band.dashed, band.layer) = (Paint::None, true, Layer::Backdrop);
            for (edge, at) in edges.into_iter().zip([floor, floor + 1.0]) {
                chart.label_below(&format!("{made_for} {edge}"), (at, foot + 0.3), edge, Paint::Muted);
            }
            parts.push(("rounding", (floor, length), Paint::Amber));
        }
        for (name, across, paint) in parts {
            let body = chart
                .bar(&format!("{made_for} part {name}"), across, (foot + 0.36, foot + 0.68), paint)
                .bounds();
            let full = format!("{name} {}", equals(&rounded(across.1 - across.0, 3)));
            if let Some(text) =
                [&full, name].into_iter().find(|text| text_width(text, size - 2.0) + 4.0 < body.width)
            {
                chart
                    .add(Item::text(format!("{made_for} name {name}"), body.centre(), text).size(size - 2.0));
            }
        }
    }
    chart.into_items()
}
