//! The whole image: its entropy at each depth and at each position, and what the decoder gets back.

use super::grid::{Grid, Places, fixed, integer, note_on_waves};
use super::model::Jpeg;
use super::photo::{block_within, mark, photo};
use super::say;
use crate::kit::draw::areas::is_stacked;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::draw::heat::Shade;
use crate::kit::draw::legend::{Swatch, legend};
use crate::kit::*;
use fewerbits_survey::image::{DEPTHS, Entropies, SIDE};

/// To about three digits, for a place that has no room for “≈”.
fn three_digits(entropy: f64) -> String {
    if entropy == 0.0 { integer(0) } else { fixed(entropy, if entropy < 9.995 { 2 } else { 1 }) }.into()
}

pub(super) fn depths(jpeg: &Jpeg, with_noise: bool, stage: Size) -> Vec<Item> {
    const BAR: f64 = 0.84;
    let ticks = DEPTHS.map(|bits| bits.to_string());
    let across = Axis::new(say::depth_axis(), -0.55, DEPTHS.len() as f64 - 0.45).categories(ticks);
    let up = Axis::new(say::entropy_axis(), 0.0, 16.0).whole();
    let mut chart = Chart::new("depths", stage.rect().grown(-14.0), across, up);
    let series = &[&jpeg.whole.entropies, &jpeg.whole.noise][..if with_noise { 2 } else { 1 }];
    let (plot, width) = (chart.plot(), BAR / series.len() as f64);
    for (at, bits) in DEPTHS.into_iter().enumerate() {
        let (left, mut ceiling) = (at as f64 - BAR / 2.0, plot.bottom());
        let plain = chart.bar(&format!("plain-{bits}"), (left, left + BAR), (0.0, bits.into()), Paint::Muted);
        (plain.dashed, plain.stroke_width) = (true, 1.0);
        for (colour, entropy) in series.iter().map(|entropies| entropies.by_depth[at]).enumerate() {
            let (key, x) = (format!("{colour}-{bits}"), left + colour as f64 * width);
            chart.bar(&key, (x, x + width), (0.0, entropy), Paint::Symbol(colour));
            let top = chart.at((x + width / 2.0, entropy));
            let (at, mut size) = (point(top.x, top.y.min(ceiling) - 10.0), font::VALUE);
            // A phone has no room for a pair of labels side by side.
            if stage.is_narrow() {
                (ceiling, size) = (at.y - gap::TIGHT, font::SMALL);
            }
            let label = Item::text(key + "-value", at, three_digits(entropy)).size(size).bold().halo();
            chart.add(label.fill(Paint::Symbol(colour)));
        }
    }
    let bars = (0..series.len()).map(|colour| Swatch::Bar(Paint::SymbolSoft(colour), Paint::Symbol(colour)));
    let entries: Vec<_> = [Swatch::DashedBar].into_iter().chain(bars).zip(say::series()).collect();
    let corner = rect(plot.right() - 140.0, plot.y + gap::TIGHT, 140.0, 24.0 * entries.len() as f64);
    [chart.into_items(), legend(corner, 1, &entries)].concat()
}

pub(super) fn positions(jpeg: &Jpeg, with_noise: bool, stage: Size) -> Vec<Item> {
    let (image, noise, places) = (&jpeg.whole.entropies, &jpeg.whole.noise, Places::new(stage));
    let hottest = image.by_position.iter().chain(&noise.by_position).copied().fold(0.0, f64::max);
    let map = |key, title, entropies: &Entropies, place| {
        let cell = |&bits: &f64| (Shade::warm(bits / hottest), three_digits(bits));
        Grid { key, title, cells: entropies.by_position.iter().map(cell).collect() }.draw(place)
    };
    let of_image = |place| map("heat", say::image_map(), image, place);
    let mut items = vec![note_on_waves(places.now)];
    let room = if with_noise {
        items.extend(map("noise", say::noise_map(), noise, places.now));
        items.extend(places.before.into_iter().flat_map(of_image));
        places.aside.map(|aside| aside.split_left(gap::SNUG).1)
    } else {
        items.extend(of_image(places.now));
        places.before.map(|before| Rect { x: gap::MARGIN, width: before.right() - gap::MARGIN, ..before })
    };
    if let Some(room) = room {
        photo("original", &jpeg.preview[0], room, &mut items);
    }
    items
}

/// The original, the rebuilt image and the error, each with a close-up of the chosen block.
pub(super) fn rebuilt(jpeg: &Jpeg, stage: Size) -> Vec<Item> {
    let (is_narrow, mut items) = (is_stacked(stage), Vec::new());
    let (columns, rows, head) = if is_narrow { (1, 3, 20.0) } else { (3, 1, 36.0) };
    let titles = say::views(u32::from(jpeg.whole.worst_error), stage.width < 760.0 && !is_narrow);
    for (at, (key, title)) in ["original", "decoded", "error"].into_iter().zip(titles).enumerate() {
        let (head, body) = tile(stage.rect().grown(-6.0), columns, rows, at).grown(-5.0).split_top(head);
        let title = Item::text(format!("{key}-title"), head.at(0.5, 0.45), title).size(font::VALUE);
        items.push(title.bold().within(head.width));
        let room =
            if is_narrow { body.split_left(0.44 * body.width) } else { body.split_top(0.6 * body.height) };
        let place = photo(key, &jpeg.preview[at], room.0, &mut items);
        let room = if is_narrow { room.1.split_left(gap::SNUG) } else { body.split_top(place.height + 40.0) };
        let near = photo(&format!("{key}-near"), &jpeg.close_up[at], room.1, &mut items);
        let label = note(format!("{key}-near-title"), near.at(0.5, 0.0).shifted(0.0, -14.0), say::close_up());
        items.extend((!is_narrow).then_some(label.size(font::BODY)));
        if at == 0 {
            let (column, row) = jpeg.block.in_close_up;
            let side = near.width * SIDE as f64 / jpeg.close_up[at].columns() as f64;
            items.extend(mark("block", block_within(&jpeg.block, &jpeg.whole, place)));
            let corner = rect(near.x, near.y, side, side);
            items.extend(mark("near", corner.shifted(column as f64 * side, row as f64 * side)));
        }
    }
    items
}
