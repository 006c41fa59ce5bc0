//! The packed files as bars that shrink from the original, each against the entropy that its model aims at.

use super::model::{CODERS, File, entropy_name};
use super::say;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::draw::legend::{Swatch, legend};
use crate::kit::*;
use fewerbits_scene::Shape;
use fewerbits_survey::{Header, Method};

/// The fills and outlines of a packed file's data, table and framing.
const FILLS: [Paint; 3] = [Paint::SymbolSoft(0), Paint::Symbol(1), Paint::Faint];
const OUTLINES: [Paint; 3] = [Paint::Symbol(0), Paint::Symbol(1), Paint::Muted];

/// The first `done` coders have their bars.
pub(super) fn draw(file: &File, done: usize, current: usize, stage: Size) -> (Vec<Item>, Rich) {
    let (is_narrow, length) = (stage.is_narrow(), file.totals.length);
    // A phone has a row's labels above its bar, or if it lacks the height, short ones beside it.
    let (is_above, is_brief) = (is_narrow && !stage.is_low(), is_narrow && stage.is_low());
    let (names_width, sizes_width) = if is_brief { (74.0, 78.0) } else { (180.0, 190.0) };
    let (top, area) = stage.rect().grown(if is_brief { -gap::SNUG } else { -gap::WIDE }).split_top(22.0);
    let most = 1.01 * f64::from(file.totals.sizes.iter().map(|size| size.total()).fold(length, u32::max));
    // The chart keeps 30 px for ticks on the left, which this one lacks.
    let (left, right) = if is_above { (-22.0, 0.0) } else { (names_width, sizes_width) };
    let across = Axis::new(say::size_axis(), 0.0, most).whole();
    let chart = Chart::with_margin("sizes", area.split_left(left).1, across, Axis::bare(1.0), right);
    let (plot, edge) = (chart.plot(), chart.at((length.into(), 1.0)));
    let (text_y, bar_y, height, indent) =
        if is_above { (0.26, 0.5, 0.36, 14.0) } else { (0.5, 0.22, 0.56, 2.0) };
    let size = if is_narrow { font::NOTE } else { font::VALUE };

    let swatches = (0..FILLS.len()).map(|part| Swatch::Bar(FILLS[part], OUTLINES[part]));
    let entries: Vec<_> = swatches.chain([Swatch::Rule]).zip(say::parts()).collect();
    let mut items = legend(rect(top.x, top.y, top.width.min(440.0), 16.0), entries.len(), &entries);
    let mut said = Vec::new();
    for (row, coder) in [None].into_iter().chain((0..CODERS).map(Some)).enumerate() {
        let (key, band) = (format!("row-{row}-"), tile(plot, 1, CODERS + 1, row));
        let label = |part, x, text| Item::text(key.clone() + part, point(x, band.at(0.0, text_y).y), text);
        let (name, is_current) = (coder.map_or_else(say::original, say::coder), coder == Some(current));
        let shown =
            coder.filter(|_| is_brief).map_or_else(|| name.clone(), |at| say::coder_button(at, false));
        let heading = label("name", area.x + indent, shown).size(size).when(is_current, Item::bold);
        let heading = heading.start().when(row > done, |heading| heading.fill(Paint::Muted));
        items.push(heading.within(if is_above { 0.55 * area.width } else { plot.x - area.x - gap::SNUG }));
        if row > done {
            continue;
        }
        let bytes = coder.map_or(length, |coder| file.totals.sizes[coder].total());
        let has_share = !is_narrow && coder.is_some() && length > 0 && bytes < 10_000_000;
        let value = if is_brief {
            rich![count(bytes as usize)]
        } else {
            say::size(bytes, has_share, file.share_of_file(bytes))
        };
        let value = label("size", area.right() - indent, value);
        let value = value.size(size).end().bold().halo().when(bytes > length, |value| value.fill(Paint::Bad));
        items.push(value.within(if is_above { 0.36 * area.width } else { sizes_width }));
        let first_byte = rect(plot.x, band.at(0.0, bar_y).y, plot.width / most, height * band.height);
        let whole = Item::rect(key.clone() + "bar", Rect { width: edge.x - plot.x, ..first_byte });
        match coder {
            Some(coder) => items.extend(packed(file, coder, &key, first_byte)),
            None => items.push(whole.fill(Paint::Wash).stroke(Paint::Muted, 1.0)),
        }
        let spot = rect(area.x - 6.0, band.y, area.width + 12.0, band.height);
        items.extend(is_current.then(|| Item::spotlight("current", spot)));
        said.push(say::size_of(name, bytes));
    }
    items.push(Item::line("original", edge, point(edge.x, plot.bottom())).stroke(Paint::Muted, 1.0).dashed());
    // Upright rules would run through the names.
    let is_wanted = |item: &Item| !is_above || item.as_text().is_some() || item.key == "sizes-axes";
    items.extend(chart.into_items().into_iter().filter(is_wanted));
    (items, say::bars(joined(said, "; ")))
}

/// A packed file's parts, and the mark of its entropy. `unit` is the bar of a file of one byte.
fn packed(file: &File, coder: usize, key: &str, unit: Rect) -> Vec<Item> {
    let bar = |from: f64, bytes: f64| Rect { x: unit.at(from, 0.0).x, width: bytes * unit.width, ..unit };
    let (size, order) = (file.totals.sizes[coder], Method::ALL[coder].order());
    let (length, payload) = (f64::from(file.totals.length), f64::from(size.payload));
    let data = file.data_bits(coder).map_or(payload, |bits| payload.min(bits / 8.0));
    let (mut items, mut start, mut origin) = (Vec::new(), 0.0, bar(0.0, length));
    for (part, bytes) in (0..).zip([data, size.table.into(), Header::BYTES as f64 + payload - data]) {
        let piece = Item::rect(format!("{key}{part}"), bar(start, bytes)).stroke(OUTLINES[part], 1.0);
        let piece = piece.fill(FILLS[part]).grows_from(Shape::Box { rect: origin, radius: 0.0 });
        items.extend((bytes > 0.0).then_some(piece));
        (start, origin) = (start + bytes, bar(length, 0.0));
    }
    let ideal = bar(0.0, file.ideal_bytes(order));
    let (above, below) = (ideal.at(1.0, 0.0).shifted(0.0, -3.0), ideal.at(1.0, 1.0).shifted(0.0, 3.0));
    items.push(Item::line(format!("{key}entropy"), above, below).stroke(Paint::Ink, 2.5).layer(Layer::Marks));
    let name = note(format!("{key}order"), ideal.at(1.0, 0.5).shifted(-5.0, 0.0), entropy_name(order));
    items.extend((ideal.width > 26.0).then(|| name.fill(Paint::Ink).end()));
    items
}
