//! A code's bound as areas: each symbol hangs a bar of width p and depth ℓ, so the bars' area is L. Down to
//! the ideal lengths it is H.

use crate::kit::legacy::{equals, rounded};
use crate::kit::parts::lineup::{Canvas, Grid, Lineup, View, clipped};
use fewerbits_coding::exact::to_f64;
use fewerbits_scene::{Item, Layer, Paint, Rect, Scene, Size, point, rect};

/// Rare symbols are cut off at this depth, so that the others keep their shape.
const DEEPEST: usize = 14;

/// How far above the entropy a theorem puts L, and the names of those two limits.
pub(crate) struct Bound {
    pub least: (f64, &'static str),
    pub most: (f64, &'static str),
}

pub(super) fn draw(lineup: &Lineup, bound: &Bound, stage: Size) -> Scene {
    let mut canvas = Canvas::new(stage);
    canvas.title(
        "Width p, depth ℓ: the bars’ area is L. Above the dashed ideal lengths it is H.",
        "The bars’ area is L; above the dashes it is H",
    );
    let left = if stage.is_narrow() { 32.0 } else { 92.0 };
    let bar = rect(left, 54.0, stage.width - left - 16.0, 40.0);
    let area = Rect { y: bar.bottom() + 8.0, height: stage.height - bar.bottom() - 118.0, ..bar };
    let (source, radix) = (&lineup.typed.source, lineup.code.radix);
    let deepest_ideal =
        source.information(source.by_falling_weight()[lineup.size() - 1], radix).ceil() as usize;
    let deepest = lineup.longest().max(deepest_ideal).min(DEEPEST);
    let grid = Grid { area, upright: false, view: View::default(), radix, depths: 1..=deepest };
    lineup.draw_bar(&mut canvas, bar, &grid.view, &lineup.p, None);
    let mut ideals = Vec::new();
    for &symbol in &lineup.order {
        let (span, length) = (lineup.span(&grid.view, symbol), lineup.length(symbol) as f64);
        let ideal = source.information(symbol, radix);
        ideals.extend([grid.at(span.0, ideal), grid.at(span.1, ideal)]);
        let Some(body) = grid.block(span, 0.0, length).filter(|body| body.width >= 1.0) else { continue };
        if let Some(gap) = grid.block(span, ideal, length) {
            let (paint, sign) =
                if length > ideal { (Paint::AmberSoft, '+') } else { (Paint::GoodSoft, '−') };
            canvas.put(Item::rect(format!("gap {symbol}"), gap.grown(-1.0)).fill(paint).layer(Layer::Marks));
            let size = rounded((length - ideal).abs(), 2);
            let text =
                size.strip_prefix("≈ ").map_or(format!("{sign}{size}"), |size| format!("≈ {sign}{size}"));
            let label = Item::text(format!("gap size {symbol}"), gap.centre(), text).bold();
            if gap.contains(label.bounds()) {
                canvas.label(label.fill(if length > ideal { Paint::AmberInk } else { Paint::Good }));
            }
        }
        // The word keeps clear of the dashed line, above it if there is room.
        let above = grid.block(span, 0.0, ideal.min(length)).filter(|above| above.height >= 20.0);
        canvas.cell_body(symbol, body, |body| body);
        canvas.cell_labels(symbol, above.unwrap_or(body), "", &clipped(&lineup.code.words[symbol]));
    }
    canvas.put(Item::path("ideal", ideals).stroke(Paint::Ink, 2.0).dashed().layer(Layer::Marks));
    for depth in 1..=deepest {
        let (from, to) = (grid.at(0.0, depth as f64), grid.at(1.0, depth as f64));
        canvas.put(Item::line(format!("rule {depth}"), from, to).stroke(Paint::Faint, 1.0));
        let name = if stage.is_narrow() { depth.to_string() } else { lineup.digits(depth) };
        canvas.label(Item::heading(format!("length {depth}"), from.x - 8.0, from.y, name).end());
    }
    draw_scale(&mut canvas, lineup, bound, Rect { y: stage.height - 54.0, height: 14.0, ..bar });
    canvas.finish()
}

/// L on a scale that starts at H, over the band that the theorem allows.
fn draw_scale(canvas: &mut Canvas, lineup: &Lineup, bound: &Bound, track: Rect) {
    let (entropy, average) = (lineup.typed.source.entropy(lineup.code.radix), lineup.average());
    let x_of = |excess: f64| track.x + track.width * (excess / bound.most.0).clamp(0.0, 1.0);
    let band = Rect { x: x_of(bound.least.0), width: track.right() - x_of(bound.least.0), ..track };
    canvas.put(Item::rect("scale", track).radius(7.0).fill(Paint::Wash));
    canvas.put(Item::rect("allowed", band).radius(7.0).fill(Paint::GoodSoft).stroke(Paint::Good, 1.5));
    let at = point(x_of(to_f64(&average) - entropy), track.centre().y);
    canvas.put(Item::circle("average", at, 9.0).fill(Paint::Amber).stroke(Paint::Paper, 2.0));
    let text = format!("L {} per symbol", equals(&lineup.digits(lineup.show_cost(&average))));
    canvas.label(
        Item::text("average label", at.shifted(0.0, -24.0), text)
            .size(if canvas.stage.is_narrow() { 15.0 } else { 18.0 })
            .bold()
            .fill(Paint::AmberInk),
    );
    for (excess, name) in [bound.most, (0.0, "H"), bound.least] {
        let text = format!("{name} {}", equals(&rounded(entropy + excess, 3)));
        let label = Item::text(format!("limit {name}"), point(x_of(excess), track.bottom() + 18.0), text);
        let label = label.size(if canvas.stage.is_narrow() { 12.0 } else { 16.0 });
        canvas.label(label.when(excess == 0.0, Item::start).when(excess == bound.most.0, Item::end));
    }
}
