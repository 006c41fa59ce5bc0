//! The whole image: its entropy at each depth and at each position, and what the decoder gets back.

use super::grid::{Grid, Places};
use super::photo::{block_within, fitted, mark, photo};
use super::run::{ImageRun, Step};
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::draw::heat::Shade;
use fewerbits_scene::{Item, Paint, Rect, Size, point, rect};
use fewerbits_survey::image::{DEPTHS, Entropies, SIDE};

/// To about three digits, for a place that has no room for “≈”.
fn brief(entropy: f64) -> String {
    match entropy {
        0.0 => "0".to_owned(),
        ..9.995 => format!("{entropy:.2}"),
        _ => format!("{entropy:.1}"),
    }
}

pub(super) fn depths(run: &ImageRun, step: Step, stage: Size) -> Vec<Item> {
    let ticks = DEPTHS.iter().enumerate().map(|(at, bits)| (at as f64, bits.to_string())).collect();
    let across = Axis::new("Bits kept of each coefficient", -0.55, DEPTHS.len() as f64 - 0.45).named(ticks);
    let up = Axis::new("Entropy (bits per coefficient, rounded)", 0.0, 16.0).whole();
    let mut chart = Chart::new("depths", stage.rect().grown(-14.0), across, up);
    let mut series = vec![("This image", &run.whole.entropies, 0)];
    series.extend((step == Step::NoiseDepths).then_some(("Uniform noise", &run.whole.noise, 1)));
    let width = 0.84 / series.len() as f64;
    for (at, bits) in DEPTHS.into_iter().enumerate() {
        let left = at as f64 - 0.42;
        let plain =
            chart.bar(&format!("plain-{bits}"), (left, left + 0.84), (0.0, bits.into()), Paint::Muted);
        (plain.dashed, plain.stroke_width) = (true, 1.0);
        let mut ceiling = chart.plot().bottom();
        for &(_, entropies, colour) in &series {
            let (key, x) = (format!("{colour}-{bits}"), left + colour as f64 * width);
            let entropy = entropies.by_depth[at];
            chart.bar(&key, (x, x + width), (0.0, entropy), Paint::Symbol(colour));
            let top = chart.at((x + width / 2.0, entropy));
            let at = point(top.x, top.y.min(ceiling) - 10.0);
            // A phone has no room for a pair of labels side by side.
            let size = if stage.is_narrow() { 12.0 } else { 15.0 };
            if stage.is_narrow() {
                ceiling = at.y - 4.0;
            }
            let label = Item::text(format!("{key}-value"), at, brief(entropy)).size(size).bold().halo();
            chart.add(label.fill(Paint::Symbol(colour)));
        }
    }
    let names =
        series.iter().map(|&(name, _, colour)| (name, Paint::SymbolSoft(colour), Paint::Symbol(colour)));
    for (line, (name, fill, stroke)) in
        [("With no code", Paint::Wash, Paint::Muted)].into_iter().chain(names).enumerate()
    {
        let at = chart.plot().at(1.0, 0.0).shifted(-132.0, 16.0 + 24.0 * line as f64);
        let swatch =
            Item::rect(format!("key-{line}"), Rect::around(at, 16.0, 16.0)).fill(fill).stroke(stroke, 1.5);
        chart.add(swatch.when(line == 0, Item::dashed));
        chart.add(
            Item::text(format!("key-{line}-name"), at.shifted(16.0, 0.0), name).size(15.0).start().halo(),
        );
    }
    chart.into_items()
}

pub(super) fn positions(run: &ImageRun, step: Step, stage: Size) -> Vec<Item> {
    let (image, noise) = (&run.whole.entropies, &run.whole.noise);
    let hottest = image.by_position.iter().chain(&noise.by_position).copied().fold(0.0, f64::max);
    let map = |key, title: &str, entropies: &Entropies| Grid {
        key,
        title: title.to_owned(),
        cells: entropies.by_position.iter().map(|&bits| (Shade::warm(bits / hottest), brief(bits))).collect(),
    };
    let places = Places::new(stage);
    let of_image = map("heat", "This image: bits, rounded", image);
    let under = places.now.at(0.5, 1.0).shifted(0.0, 13.0);
    let mut items = vec![
        Item::text("frequencies", under, "Finer waves to the right and down").size(13.0).fill(Paint::Muted),
    ];
    let room = if step == Step::Positions {
        items.extend(of_image.draw(places.now, None));
        places.before.map(|before| Rect { x: 24.0, width: before.right() - 24.0, ..before })
    } else {
        items.extend(map("noise", "Uniform noise: bits, rounded", noise).draw(places.now, None));
        items.extend(places.before.into_iter().flat_map(|place| of_image.draw(place, None)));
        places.aside.map(|aside| Rect { x: aside.x + 8.0, width: aside.width - 8.0, ..aside })
    };
    items.extend(
        room.into_iter()
            .flat_map(|room| photo("original", &run.preview.original, fitted(&run.preview.original, room))),
    );
    items
}

/// The original, the rebuilt image and the error, each with a close-up of the chosen block.
pub(super) fn rebuilt(run: &ImageRun, stage: Size) -> Vec<Item> {
    let area = stage.rect().grown(-6.0);
    let error = match run.whole.worst_error {
        0 => "Error: none".to_owned(),
        worst => format!("Error: white is 0, black is {worst}"),
    };
    let views = [
        ("original", "Original", &run.preview.original, &run.close_up.original),
        ("decoded", "Rebuilt", &run.preview.rebuilt, &run.close_up.rebuilt),
        ("error", &error[..], &run.preview.error, &run.close_up.error),
    ];
    let mut items = Vec::new();
    for (at, (key, title, whole, close_up)) in views.into_iter().enumerate() {
        let (wide, high) =
            if stage.is_narrow() { (area.width, area.height / 3.0) } else { (area.width / 3.0, area.height) };
        let (dx, dy) = if stage.is_narrow() { (0.0, high) } else { (wide, 0.0) };
        let cell = rect(area.x, area.y, wide, high).shifted(at as f64 * dx, at as f64 * dy).grown(-5.0);
        let (head, body) = cell.split_top(if stage.is_narrow() { 20.0 } else { 36.0 });
        let (place, near) = if stage.is_narrow() {
            let (left, right) = body.split_left(0.44 * body.width);
            (fitted(whole, left), fitted(close_up, right.split_left(8.0).1))
        } else {
            let place = fitted(whole, body.split_top(0.6 * body.height).0);
            let near = fitted(close_up, body.split_top(place.height + 40.0).1);
            let label =
                Item::text(format!("{key}-near-title"), near.at(0.5, 0.0).shifted(0.0, -14.0), "Close up");
            items.push(label.fill(Paint::Muted));
            (place, near)
        };
        let size = if cell.width < 240.0 { 12.0 } else { 15.0 };
        items.push(Item::text(format!("{key}-title"), head.at(0.5, 0.45), title).size(size).bold());
        items.extend(photo(key, whole, place).into_iter().chain(photo(
            &format!("{key}-near"),
            close_up,
            near,
        )));
        if at == 0 {
            let side = near.width * SIDE as f64 / close_up.columns() as f64;
            let (column, row) = run.block.in_close_up;
            items.extend(mark("block", block_within(run, place)));
            items.extend(mark(
                "near",
                rect(near.x + column as f64 * side, near.y + row as f64 * side, side, side),
            ));
        }
    }
    items
}
