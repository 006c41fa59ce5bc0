//! The histogram, which fills first with atoms and then with throws, and the cost between H and H + 2.

use super::model::View;
use super::say;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::*;

/// With more symbols than this, a bar is too thin to be cut into atoms.
const MOST_STACKED: usize = 32;
/// Deeper atoms are far below a pixel.
const DEEPEST_STACKED: usize = 20;

pub(super) fn histogram(view: &View<'_>, area: Rect) -> Vec<Item> {
    let (run, tally, deepest) = (view.run, view.tally.as_ref(), view.depth.min(DEEPEST_STACKED));
    let probability = |symbol| run.typed.source.probability_f64(symbol);
    let reach = |symbol| (probability(symbol) * 1.2).max(tally.map_or(0.0, |tally| tally.share(symbol)));
    let name =
        |symbol| (symbol as f64 + 0.5, fitted_name(&run.typed.alphabet.label(symbol), font::NOTE, 70.0));
    let names = (0..run.size).step_by(if run.size > MOST_STACKED { run.size / 6 } else { 1 }).map(name);
    let across = Axis::new(say::histogram_across(), 0.0, run.size as f64).named(names.collect());
    let title = tally.map_or_else(say::in_tree_so_far, |tally| say::share_of(tally.throws));
    let up = Axis::up_to(title, (0..run.size).map(reach).fold(0.0, f64::max).min(1.0));
    let mut chart = Chart::new("histogram", area, across, up);
    for symbol in 0..run.size {
        let (middle, paint) = (symbol as f64 + 0.5, Paint::Symbol(symbol));
        let placed = |depth| to_f64(&run.generator.placed(symbol, depth));
        if tally.is_some() || run.size > MOST_STACKED {
            let top = tally.map_or_else(|| placed(deepest), |tally| tally.share(symbol));
            chart.column(&format!("bar {symbol}"), (middle, top), 0.36, paint);
        } else {
            for depth in (0..=deepest).filter(|&depth| run.has_atom(symbol, depth)) {
                let up = (placed(depth) - (-(depth as f64)).exp2(), placed(depth));
                let atom =
                    chart.bar(&format!("atom {symbol} {depth}"), (middle - 0.36, middle + 0.36), up, paint);
                atom.fill = if view.lit_level() == Some(depth) { Paint::AmberSoft } else { atom.fill };
                // Only the newest grow, or a stack would come apart as it goes.
                atom.origin.take_if(|_| depth != view.depth || view.lit_level().is_none());
            }
        }
        let ends = [-0.46, 0.46].map(|side| (middle + side, probability(symbol)));
        chart.guide(&format!("target {symbol}"), &ends, Paint::Ink).layer = Layer::Marks;
    }
    chart.into_items()
}

/// A scale of flips per symbol. The bar is the tree's cost so far, and the dot is what the throws have taken.
pub(super) fn gauge(view: &View<'_>, area: Rect) -> Vec<Item> {
    let (run, entropy, top) = (view.run, view.run.entropy, area.y + gap::SNUG);
    let most = (entropy + 2.4).max(view.measured().unwrap_or(0.0) + 0.2);
    let at = |flips: f64| point(area.x + 4.0 + (area.width - 8.0) * flips / most, area.at(0.0, 0.6).y);
    let stretch =
        |from, to, half: f64| Rect::between(at(from).shifted(0.0, -half), at(to).shifted(0.0, half));
    let mut placer = Placer::new(area);
    placer.offer(Item::heading("gauge title", area.x, top, say::flips_per_symbol()));
    let bounds = Item::rect("gauge bounds", stretch(entropy, entropy + 2.0, 15.0)).layer(Layer::Backdrop);
    let axis = Item::line("gauge axis", at(0.0), at(most));
    let mut items = Vec::from([axis, bounds.fill(Paint::Wash)].map(|item| item.stroke(Paint::Muted, 1.0)));
    if view.shows_cost {
        let (cost, text) = if view.depth >= run.depth {
            (run.generator.expected_flips_f64(), say::expected_label(run.show_expected()))
        } else {
            let cost = (0..view.depth).map(|depth| to_f64(&run.generator.undecided(depth))).sum();
            (cost, say::so_far_label(rounded(cost, 3)))
        };
        let bar = Item::rect("gauge cost", stretch(0.0, cost, 6.0)).radius(3.0);
        items.push(bar.fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0));
        placer.offer(callout("gauge cost label", at(cost).shifted(0.0, -27.0), text).size(font::VALUE));
    }
    placer.offer(note("H", at(entropy).shifted(0.0, 26.0), format!("H {}", rounded(entropy, 2).equated())));
    placer.offer(note("H + 2", at(entropy + 2.0).shifted(0.0, 26.0), "H + 2"));
    if let Some(mean) = view.measured() {
        let dot = Item::circle("gauge dot", at(mean), 6.0).layer(Layer::Marks);
        items.push(dot.fill(Paint::Ink).stroke(Paint::Paper, 1.5));
        let key = note("gauge dot label", point(area.right(), top), say::measured_label(rounded(mean, 2)));
        placer.offer(key.end().fill(Paint::Ink));
    }
    items.extend(placer.into_items());
    items
}
