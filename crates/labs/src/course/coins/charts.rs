//! The histogram, which fills first with atoms and then with throws, and the cost between H and H + 2.

use super::picture::View;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::draw::fit::fitted_name;
use crate::kit::legacy::{equals, plural, rounded};
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, point};

/// With more symbols than this, a bar is too thin to be cut into atoms.
const MOST_STACKED: usize = 32;
/// Deeper atoms are far below a pixel.
const DEEPEST_STACKED: usize = 20;

pub(super) fn histogram(view: &View<'_>, area: Rect) -> Vec<Item> {
    let (typed, size) = (&view.mint.typed, view.mint.size());
    let probability = |symbol| typed.source.probability_f64(symbol);
    let share = |symbol| view.tally.as_ref().map_or(0.0, |tally| tally.share(symbol));
    let highest = (0..size).map(|symbol| (probability(symbol) * 1.2).max(share(symbol))).fold(0.0, f64::max);
    let name = |symbol| (symbol as f64 + 0.5, fitted_name(&typed.alphabet.label(symbol), 13.0, 70.0));
    let across = Axis::new("Symbol (dashed: its probability)", 0.0, size as f64)
        .named((0..size).step_by(if size > MOST_STACKED { size / 6 } else { 1 }).map(name).collect());
    let title = match &view.tally {
        Some(tally) => format!("Share of {}", plural(tally.throws, "throw")),
        None => "Probability in the tree so far".to_owned(),
    };
    let mut chart = Chart::new("histogram", area, across, Axis::up_to(title, highest.min(1.0)));
    let mut tops = vec![0.0; size];
    let span = |symbol: usize| (symbol as f64 + 0.14, symbol as f64 + 0.86);
    let is_stacked = view.tally.is_none() && size <= MOST_STACKED;
    for depth in (0..=view.depth.min(DEEPEST_STACKED)).filter(|_| view.tally.is_none()) {
        for &symbol in &view.mint.generator.level(depth).atoms {
            let up = (tops[symbol], tops[symbol] + (-(depth as f64)).exp2());
            tops[symbol] = up.1;
            if is_stacked {
                let atom =
                    chart.bar(&format!("atom {symbol} {depth}"), span(symbol), up, Paint::Symbol(symbol));
                atom.fill = if view.lit_level == Some(depth) { Paint::AmberSoft } else { atom.fill };
            }
        }
    }
    for symbol in (0..size).filter(|_| !is_stacked) {
        chart.bar(
            &format!("bar {symbol}"),
            span(symbol),
            (0.0, tops[symbol] + share(symbol)),
            Paint::Symbol(symbol),
        );
    }
    for symbol in 0..size {
        let ends = [0.04, 0.96].map(|part| (symbol as f64 + part, probability(symbol)));
        let target = chart.line(&format!("target {symbol}"), &ends, Paint::Ink);
        (target.dashed, target.stroke_width, target.layer) = (true, 1.5, Layer::Marks);
    }
    chart.into_items()
}

/// A scale of flips per symbol. The bar is the tree's cost so far, and the dot is what the throws have taken.
pub(super) fn gauge(view: &View<'_>, area: Rect) -> Vec<Item> {
    let (mint, entropy) = (view.mint, view.mint.entropy());
    let is_whole = view.depth >= mint.depth() && view.shows_cost;
    let so_far =
        |depth| (0..depth).map(|level| mint.generator.level(level).open as f64 / (level as f64).exp2()).sum();
    let cost: f64 =
        if is_whole { mint.generator.expected_flips_f64() } else { so_far(view.depth.min(mint.built)) };
    let measured = view.tally.as_ref().filter(|tally| tally.throws > 0).map(|tally| tally.mean_flips());
    let most = (entropy + 2.4).max(measured.unwrap_or(0.0) + 0.2);
    let y = area.at(0.0, 0.6).y;
    let at = |flips: f64| point(area.x + 4.0 + (area.width - 8.0) * flips / most, y);
    let stretch = |from, to, height: f64| {
        Rect::between(at(from).shifted(0.0, -height / 2.0), at(to).shifted(0.0, height / 2.0))
    };

    let mut placer = Placer::new(area);
    placer.offer(Item::heading("gauge title", area.x, area.y + 8.0, "Flips per symbol"));
    let mut items = vec![
        Item::line("gauge axis", at(0.0), at(most)).stroke(Paint::Muted, 1.0),
        Item::rect("gauge bounds", stretch(entropy, entropy + 2.0, 30.0))
            .fill(Paint::Wash)
            .stroke(Paint::Muted, 1.0)
            .layer(Layer::Backdrop),
    ];
    if view.shows_cost {
        items.push(
            Item::rect("gauge cost", stretch(0.0, cost, 12.0))
                .radius(3.0)
                .fill(Paint::AmberSoft)
                .stroke(Paint::Amber, 2.0),
        );
        let text = if is_whole {
            format!("expected: {}", mint.show_expected())
        } else {
            format!("so far: {}", rounded(cost, 3))
        };
        placer.offer(
            Item::text("gauge cost label", at(cost).shifted(0.0, -27.0), text)
                .size(15.0)
                .bold()
                .fill(Paint::AmberInk),
        );
    }
    for (key, flips, text) in [
        ("H", entropy, format!("H {}", equals(&rounded(entropy, 2)))),
        ("H + 2", entropy + 2.0, "H + 2".to_owned()),
    ] {
        placer.offer(Item::text(key, at(flips).shifted(0.0, 26.0), text).size(13.0).fill(Paint::Muted));
    }
    if let Some(mean) = measured {
        items.push(
            Item::circle("gauge dot", at(mean), 6.0)
                .fill(Paint::Ink)
                .stroke(Paint::Paper, 1.5)
                .layer(Layer::Marks),
        );
        let key = format!("● measured: {}", rounded(mean, 2));
        placer.offer(Item::text("gauge dot label", point(area.right(), area.y + 8.0), key).end().size(13.0));
    }
    items.extend(placer.into_items());
    items
}
