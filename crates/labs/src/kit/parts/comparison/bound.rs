//! A code's bound as areas: each symbol hangs a bar of width p and depth ℓ, so the bars' area is L. Down to
//! the ideal lengths it is H.

use super::say;
use crate::kit::parts::unit_interval::{Canvas, Grid, Layout, Method, View, cell_text, under_bar};
use crate::kit::*;

/// Rare symbols are cut off at this depth, so that the others keep their shape.
const DEEPEST: usize = 14;

/// The least and the most by which the method's L is above the entropy, each with the name of that limit.
fn limits(layout: &Layout) -> [(f64, String); 2] {
    let above =
        |excess: u8| (f64::from(excess), if excess == 0 { "H".into() } else { format!("H + {excess}") });
    match (layout.method, &layout.order[..]) {
        (Method::Elias, _) => [above(1), above(2)],
        (Method::Fano, &[_, .., rarest]) => {
            [above(0), (1.0 - layout.source().probability_f64(rarest), say::fano_limit().into())]
        }
        _ => [above(0), above(1)],
    }
}

pub(super) fn describe(layout: &Layout) -> Rich {
    let [(_, least), (_, most)] = limits(layout);
    say::describe_bound(layout.show(&layout.average), least, most)
}

pub(super) fn draw(layout: &Layout, stage: Size) -> Scene {
    let mut canvas = Canvas::new(stage);
    canvas.title(say::bound_title());
    let (scale_height, track_lift) = if stage.is_low() { (44.0, 42.0) } else { (60.0, 54.0) };
    let (bar, area) = under_bar(stage, canvas.narrow_or(32.0, 92.0), 40.0, gap::SNUG);
    let area = Rect { height: area.height - scale_height, ..area };
    let radix = layout.code.radix;
    let ideal_of = |symbol| layout.source().information(symbol, radix);
    let deepest_ideal = (0..layout.size()).map(ideal_of).fold(0.0, f64::max).ceil() as usize;
    let deepest = layout.longest().max(deepest_ideal).min(DEEPEST);
    let grid = Grid { area, upright: false, view: View::default(), radix, depths: 1..=deepest };
    layout.draw_bar(&mut canvas, bar, &grid.view, &layout.p, None);
    let mut ideals = Vec::new();
    for &symbol in &layout.order {
        let (span, length, ideal) =
            (layout.span(&grid.view, symbol), layout.length(symbol) as f64, ideal_of(symbol));
        ideals.extend([grid.at(span.0, ideal), grid.at(span.1, ideal)]);
        let Some(body) = grid.block(span, 0.0, length).filter(|body| body.width >= 1.0) else { continue };
        if let Some(gap) = grid.block(span, ideal, length) {
            let (fill, ink) = if length > ideal {
                (Paint::AmberSoft, Paint::AmberInk)
            } else {
                (Paint::GoodSoft, Paint::Good)
            };
            canvas.put(Item::rect(format!("gap {symbol}"), gap.grown(-1.0)).fill(fill).layer(Layer::Marks));
            let label =
                Item::text(format!("gap size {symbol}"), gap.centre(), rounded(length - ideal, 2).signed())
                    .bold();
            if gap.contains(label.bounds()) {
                canvas.label(label.fill(ink));
            }
        }
        // The codeword keeps clear of the dashed line, above it if there is room.
        let above = grid.block(span, 0.0, ideal.min(length)).filter(|above| above.height >= 20.0);
        canvas.cell_body(symbol, body, |body| body);
        canvas.cell_labels(symbol, above.unwrap_or(body), "", &cell_text(&layout.code.words[symbol]));
    }
    canvas.put(Item::path("ideal", ideals).stroke(Paint::Ink, 2.0).dashed().layer(Layer::Marks));
    for depth in 1..=deepest {
        let (from, to) = (grid.at(0.0, depth as f64), grid.at(1.0, depth as f64));
        canvas.put(Item::line(format!("rule {depth}"), from, to).stroke(Paint::Faint, 1.0));
        let name = canvas.narrow_or(count(depth), count(depth).of(layout.unit()));
        canvas.label(Item::heading(format!("length {depth}"), from.x - gap::SNUG, from.y, name).end());
    }
    draw_scale(&mut canvas, layout, Rect { y: stage.height - track_lift, height: 14.0, ..bar });
    canvas.finish()
}

/// L on a scale that starts at H, over the band that the theorem allows.
fn draw_scale(canvas: &mut Canvas, layout: &Layout, track: Rect) {
    let [(least, least_name), (most, most_name)] = limits(layout);
    let x_of = |excess: f64| track.x + track.width * (excess / most).clamp(0.0, 1.0);
    let band = Rect { x: x_of(least), width: track.right() - x_of(least), ..track };
    canvas.put(Item::rect("scale", track).radius(7.0).fill(Paint::Wash));
    canvas.put(Item::rect("allowed", band).radius(7.0).fill(Paint::GoodSoft).stroke(Paint::Good, 1.5));
    let at = point(x_of(to_f64(&layout.average) - layout.entropy), track.centre().y);
    canvas.put(Item::circle("average", at, 9.0).fill(Paint::Amber).stroke(Paint::Paper, 2.0));
    let text = say::per_symbol("L", layout.show_average().of(layout.unit()));
    let label = callout("average label", at.shifted(0.0, -gap::MARGIN), text);
    canvas
        .label(label.size(canvas.narrow_or(font::VALUE, font::TITLE)).within(canvas.stage.width - gap::SNUG));
    let drop = if canvas.stage.is_low() { 14.0 } else { 18.0 };
    for (excess, name) in [(most, &*most_name), (0.0, "H"), (least, &*least_name)] {
        let text = format!("{name} {}", rounded(layout.entropy + excess, 3).equated());
        let label = Item::text(format!("limit {name}"), point(x_of(excess), track.bottom() + drop), text);
        let label = label.size(canvas.narrow_or(font::SMALL, font::LARGE));
        canvas.label(label.when(excess == 0.0, Item::start).when(excess == most, Item::end));
    }
}
