//! A stretch of the file, with each byte shaded by its cost and topped by a column as tall.

use super::model::{CODER, CODERS, File, OFFSET};
use super::say;
use crate::kit::draw::{heat::Shade, scrubber::scrubber, tile::card};
use crate::kit::*;

/// The cost, in bits, of the deepest shade and the tallest column.
const MOST_BITS: f64 = 12.0;
/// How far down its row a byte's column ends and its cell starts.
const FLOOR: f64 = 0.44;

/// Also gives how many bytes there was room for.
pub(super) fn draw(file: &File, stage: Size) -> (Vec<Item>, usize) {
    let (lines, foot) = if stage.is_narrow() { (2, 62.0) } else { (1, 40.0) };
    let (margin, row_height) = if stage.is_low() { (6.0, 36.0) } else { (gap::WIDE, 44.0) };
    let (head, rest) = stage.rect().grown(-margin).split_top(36.0 * lines as f64);
    let button = |coder| coder_button(coder, coder == file.coder, tile(head, CODERS / lines, lines, coder));
    let mut items: Vec<Item> = (0..CODERS).flat_map(button).collect();

    let ((grid, foot), bytes) = (rest.split_top(rest.height - foot), &file.stretch.bytes);
    let columns = ((grid.width / 22.0) as usize).min(40).min(bytes.len().max(12));
    let shown = bytes.len().min(columns * ((grid.height / row_height) as usize).min(8));
    let (rows, width) = (shown.div_ceil(columns), grid.width / columns as f64);
    let grid = Rect::around(grid.centre(), grid.width, grid.height.min(2.4 * width * rows as f64));
    for (row, costs) in file.stretch.costs[file.coder][..shown].chunks(columns).enumerate() {
        let floor = tile(grid, 1, rows, row).at(0.0, FLOOR);
        let mut outline = vec![floor.shifted(costs.len() as f64 * width, 0.0), floor];
        for (at, share) in (row * columns..).zip(costs.iter().map(|cost| cost / MOST_BITS)) {
            let (place, text) = (tile(grid, columns, rows, at), file.spelling.short(bytes[at]));
            let (key, cell) =
                (format!("byte-{at}"), Rect::between(place.at(0.0, FLOOR), place.at(1.0, 0.96)));
            let size = (width * if text.chars().count() == 1 { 0.66 } else { 0.54 }).clamp(font::SMALL, 30.0);
            items.extend(Shade::warm(share).cell(&key, cell, &text, size.floor()).map(Item::mono));
            outline.extend([0.0, 1.0].map(|across| place.at(across, FLOOR - 0.42 * share.min(1.0))));
        }
        items.push(Item::polygon(format!("outline-{row}"), outline).fill(Paint::Faint));
    }
    items.extend((shown == 0).then(|| note("empty", grid.centre(), say::no_bytes()).size(font::TITLE)));

    let foot = foot.shifted(0.0, -13.0);
    let (scale, slider) = if stage.is_narrow() { foot.split_top(32.0) } else { foot.split_left(330.0) };
    items.extend(shade_scale(scale.at(0.0, 1.0)));
    let (offset, span) = (file.stretch.offset, f64::from(file.last_offset()));
    if shown < file.totals.length as usize && span > 0.0 {
        let start = slider.at(0.0, 1.0);
        items.push(note("offset", start, say::from_byte(offset)).start().within(153.0));
        let track = (start.shifted(165.0, 0.0), start.shifted(slider.width - 10.0, 0.0));
        let (value, key_step) = ((f64::from(offset) / span).min(1.0), (shown as f64 / span).clamp(0.01, 1.0));
        items.extend(scrubber(OFFSET.key, say::slider(offset), track, value, key_step));
    }
    (items, shown)
}

fn coder_button(coder: usize, is_chosen: bool, room: Rect) -> [Item; 2] {
    let (key, is_wide) = (format!("coder-{coder}"), room.width > 140.0);
    let place = rect(room.x + 2.0, room.y, room.width - 4.0, room.height - 6.0);
    let body = card(&key, place, is_chosen);
    let name = Item::text(key + "-name", place.centre(), say::coder_button(coder, is_wide));
    let name = name.size(if is_wide { font::BODY } else { font::SMALL }).when(is_chosen, Item::bold);
    [body.edits(&CODER.choose(coder), say::coder(coder)), name.within(place.width)]
}

/// How many bits each shade stands for.
fn shade_scale(start: Point) -> Vec<Item> {
    let mut items = vec![note("key", start, say::bits()).start()];
    let scale = rect(items[0].bounds().right() + gap::SNUG, start.y - 11.0, 252.0, 22.0);
    for (at, text) in ["0", "2", "4", "6", "8", "10", "12+"].into_iter().enumerate() {
        let shade = Shade::warm(at as f64 / 6.0);
        items.extend(shade.cell(&format!("key-{at}"), tile(scale, 7, 1, at), text, font::NOTE));
    }
    items
}
