//! The packed files as bars that shrink from the original, each against the entropy that its model aims at.

use super::run::{CODERS, FileRun};
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::legacy::{plural, rounded, subscript};
use fewerbits_scene::{Item, Layer, Paint, Rect, Shape, Size, point, rect, text_width};
use fewerbits_survey::file::{PackedSize, coder_name};
use fewerbits_survey::{Header, Method};

const PARTS: [(&str, Paint, Paint); 3] = [
    ("Data", Paint::SymbolSoft(0), Paint::Symbol(0)),
    ("Table", Paint::Symbol(1), Paint::Symbol(1)),
    ("Framing", Paint::Faint, Paint::Muted),
];

/// The first `done` coders have their bars.
pub(super) fn draw(run: &FileRun, done: usize, current: usize, stage: Size) -> (Vec<Item>, String) {
    let (top, area) = stage.rect().grown(-12.0).split_top(22.0);
    let length = run.totals.length;
    let largest = run.totals.sizes.iter().map(|size| size.total()).fold(length, u32::max);
    let narrow = stage.is_narrow();
    // The chart keeps 30 px for ticks on the left, which this one lacks.
    let (left, right) = if narrow { (-22.0, 0.0) } else { (180.0, 190.0) };
    let across = Axis::new("Size (bytes)", 0.0, f64::from(largest) * 1.01).whole();
    let up = Axis::new("", 0.0, 1.0).named(Vec::new());
    let chart = Chart::with_margin("sizes", area.split_left(left).1, across, up, right);
    let plot = chart.plot();
    let x = |bytes: f64| chart.at((bytes, 0.0)).x;
    let pitch = plot.height / (CODERS + 1) as f64;

    let mut items = legend(top);
    let mut said = Vec::new();
    for row in 0..=CODERS {
        let key = |part: &str| format!("row-{row}-{part}");
        let band = rect(area.x - 6.0, plot.y + row as f64 * pitch, area.width + 12.0, pitch);
        let (text_y, bar_y, height) = if narrow { (0.26, 0.5, 0.36) } else { (0.5, 0.22, 0.56) };
        let bar = |from: f64, to: f64| rect(x(from), band.at(0.0, bar_y).y, x(to) - x(from), height * pitch);
        let label = |part: &str, x: f64, text: &str| {
            Item::text(key(part), point(x, band.at(0.0, text_y).y), text).size(if narrow {
                13.0
            } else {
                15.0
            })
        };
        let coder = row.checked_sub(1);
        let name = coder.map_or("The original", |coder| coder_name(Method::ALL[coder]));
        let ink = if row <= done { Paint::Ink } else { Paint::Muted };
        let indent = if narrow { plot.x + 4.0 } else { area.x + 2.0 };
        items.push(label("name", indent, name).start().fill(ink).when(coder == Some(current), Item::bold));
        if row > done {
            continue;
        }
        let whole = bar(0.0, length.into());
        let bytes = coder.map_or(length, |coder| run.totals.sizes[coder].total());
        if let Some(coder) = coder {
            let PackedSize { table, payload } = run.totals.sizes[coder];
            let mut start = 0.0;
            let (table, payload) = (f64::from(table), f64::from(payload));
            let data = run.data_bits(coder).map_or(payload, |bits| payload.min(bits / 8.0));
            let framing = Header::BYTES as f64 + payload - data;
            for ((part, fill, stroke), size) in PARTS.into_iter().zip([data, table, framing]) {
                let from =
                    if part == "Data" { whole } else { Rect { x: whole.right(), width: 0.0, ..whole } };
                let piece = Item::rect(key(part), bar(start, start + size)).fill(fill).stroke(stroke, 1.0);
                items.extend((size > 0.0).then(|| piece.grows_from(Shape::Box { rect: from, radius: 0.0 })));
                start += size;
            }
            let order = Method::ALL[coder].order();
            let mark = bar(0.0, run.ideal_bytes(order));
            let (above, below) = (mark.at(1.0, 0.0).shifted(0.0, -3.0), mark.at(1.0, 1.0).shifted(0.0, 3.0));
            items.push(Item::line(key("entropy"), above, below).stroke(Paint::Ink, 2.5).layer(Layer::Marks));
            if mark.width > 26.0 {
                let at = mark.at(1.0, 0.5).shifted(-5.0, 0.0);
                items.push(Item::text(key("order"), at, format!("H{}", subscript(order))).size(13.0).end());
            }
            items.extend((coder == current).then(|| Item::spotlight("current", band)));
        } else {
            items.push(Item::rect(key("bar"), whole).fill(Paint::Wash).stroke(Paint::Muted, 1.0));
        }
        let mut size = plural(bytes, "byte");
        if !narrow && coder.is_some() && length > 0 && bytes < 10_000_000 {
            size += &format!(", {}%", rounded(100.0 * f64::from(bytes) / f64::from(length), 1));
        }
        let ink = if bytes > length { Paint::Bad } else { Paint::Ink };
        items.push(
            label("size", area.right() - if narrow { 16.0 } else { 2.0 }, &size)
                .end()
                .bold()
                .halo()
                .fill(ink),
        );
        said.push(format!("{name}: {}", plural(bytes, "byte")));
    }
    let edge = x(length.into());
    items.push(
        Item::line("original", point(edge, plot.y), point(edge, plot.bottom()))
            .stroke(Paint::Muted, 1.0)
            .dashed(),
    );
    // Upright rules would run through the names.
    let is_wanted = |item: &Item| !narrow || item.as_text().is_some() || item.key == "sizes-axes";
    items.extend(chart.into_items().into_iter().filter(is_wanted));
    (items, format!("Bars of file sizes. {}.", said.join("; ")))
}

fn legend(area: Rect) -> Vec<Item> {
    let (mut x, y) = (area.x + 2.0, area.y + 8.0);
    let mut items = Vec::new();
    for (name, fill, stroke) in PARTS.into_iter().chain([("Entropy", Paint::Ink, Paint::None)]) {
        let width = if stroke == Paint::None { 2.5 } else { 14.0 };
        items.push(
            Item::rect(format!("key-{name}"), rect(x, y - 7.0, width, 14.0)).fill(fill).stroke(stroke, 1.0),
        );
        items.push(Item::heading(format!("key-{name}-text"), x + width + 6.0, y, name));
        x += width + text_width(name, 13.0) + 22.0;
    }
    items
}
