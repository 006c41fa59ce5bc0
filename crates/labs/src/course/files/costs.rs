//! A stretch of the file, with each byte shaded by its cost and topped by a column as tall.

use super::run::{CODERS, FileRun};
use crate::kit::draw::heat::Shade;
use crate::kit::draw::scrubber::scrubber;
use crate::kit::legacy::{grouped, plural};
use fewerbits_scene::{Item, Layer, Paint, Rect, Size, Slider, point, rect};
use fewerbits_survey::Method;
use fewerbits_survey::file::coder_name;

pub(super) const SHORT_NAMES: [&str; CODERS] =
    ["Huffman", "Adaptive Huff.", "Range", "Order 0", "Order 1", "Order 2"];
/// The cost, in bits, of the deepest shade and the tallest column.
const DEAREST: f64 = 12.0;
const BUTTON_PITCH: f64 = 36.0;

struct Layout {
    buttons: Rect,
    buttons_across: usize,
    grid: Rect,
    foot: Rect,
    columns: usize,
    rows: usize,
}

impl Layout {
    fn new(run: &FileRun, stage: Size) -> Self {
        let buttons_across = if stage.is_narrow() { CODERS / 2 } else { CODERS };
        let (buttons, rest) =
            stage.rect().grown(-12.0).split_top((CODERS / buttons_across) as f64 * BUTTON_PITCH);
        let (grid, foot) = rest.split_top(rest.height - if stage.is_narrow() { 62.0 } else { 40.0 });
        let columns = ((grid.width / 22.0) as usize).min(40).min(run.stretch.bytes.len().max(12));
        let rows = ((grid.height / 44.0) as usize).min(8);
        Self { buttons, buttons_across, grid, foot, columns, rows }
    }
}

pub(super) fn bytes_shown(run: &FileRun, stage: Size) -> usize {
    let layout = Layout::new(run, stage);
    run.stretch.bytes.len().min(layout.columns * layout.rows)
}

pub(super) fn draw(run: &FileRun, stage: Size) -> (Vec<Item>, String) {
    let (layout, shown) = (Layout::new(run, stage), bytes_shown(run, stage));
    let Layout { grid, columns, .. } = layout;
    let rows = shown.div_ceil(columns);
    let width = grid.width / columns as f64;
    let pitch = (grid.height / rows.max(1) as f64).min(2.4 * width);
    let top = grid.centre().y - pitch * rows as f64 / 2.0;
    let mut items = buttons(run, &layout);
    for (row, costs) in run.stretch.costs[run.coder][..shown].chunks(columns).enumerate() {
        let floor = top + (row as f64 + 0.44) * pitch;
        let mut skyline = vec![point(grid.x + costs.len() as f64 * width, floor), point(grid.x, floor)];
        for (column, &cost) in costs.iter().enumerate() {
            let at = row * columns + column;
            let cell = rect(grid.x + column as f64 * width, floor, width, 0.52 * pitch);
            let text = run.spelling.short(run.stretch.bytes[at]);
            let size =
                (width * if text.chars().count() == 1 { 0.66 } else { 0.54 }).clamp(12.0, 30.0).floor();
            let cell_items = Shade::warm(cost / DEAREST).cell(&format!("byte-{at}"), cell, &text, size);
            items.extend(cell_items.map(Item::mono));
            let y = floor - 0.42 * pitch * (cost / DEAREST).min(1.0);
            skyline.extend([point(cell.x, y), point(cell.right(), y)]);
        }
        items.push(Item::polygon(format!("skyline-{row}"), skyline).fill(Paint::Faint));
    }
    if shown == 0 {
        items.push(Item::text("empty", grid.centre(), "No bytes").size(18.0).fill(Paint::Muted));
    }
    items.extend(foot(run, &layout, shown));
    let description = format!(
        "{} from offset {}, each shaded by its cost. Coder: {}.",
        plural(shown, "byte"),
        grouped(run.stretch.offset),
        coder_name(Method::ALL[run.coder])
    );
    (items, description)
}

fn buttons(run: &FileRun, layout: &Layout) -> Vec<Item> {
    let width = layout.buttons.width / layout.buttons_across as f64;
    let button = |(coder, method): (usize, Method)| {
        let (column, row) = (coder % layout.buttons_across, coder / layout.buttons_across);
        let place = rect(layout.buttons.x, layout.buttons.y, width - 4.0, BUTTON_PITCH - 6.0)
            .shifted(column as f64 * width + 2.0, row as f64 * BUTTON_PITCH);
        let (fill, stroke) =
            if coder == run.coder { (Paint::AmberSoft, Paint::Amber) } else { (Paint::Paper, Paint::Faint) };
        let name = if coder == 1 && width > 140.0 { coder_name(method) } else { SHORT_NAMES[coder] };
        [
            Item::rect(method.key(), place)
                .radius(8.0)
                .fill(fill)
                .stroke(stroke, 1.5)
                .button(method.key(), coder_name(method)),
            Item::text(format!("{}-name", method.key()), place.centre(), name)
                .size(if width > 140.0 { 14.0 } else { 12.0 })
                .when(coder == run.coder, Item::bold),
        ]
    };
    Method::ALL.into_iter().enumerate().flat_map(button).collect()
}

/// The key to the shades, and the slider that moves along the file.
fn foot(run: &FileRun, layout: &Layout, shown: usize) -> Vec<Item> {
    let foot = layout.foot;
    let (key, place) =
        if layout.buttons_across < CODERS { foot.split_top(32.0) } else { foot.split_left(330.0) };
    let y = key.bottom() - 13.0;
    let mut items = vec![Item::heading("key", key.x, y, "Bits")];
    for (at, text) in ["0", "2", "4", "6", "8", "10", "12+"].into_iter().enumerate() {
        let cell = rect(key.x + 34.0 + 36.0 * at as f64, y - 11.0, 36.0, 22.0);
        items.extend(Shade::warm(at as f64 / 6.0).cell(&format!("key-{at}"), cell, text, 13.0));
    }
    if shown < run.totals.length as usize && run.last_offset() > 0 {
        let (y, span) = (place.bottom() - 13.0, f64::from(run.last_offset()));
        let offset = grouped(run.stretch.offset);
        items.push(Item::heading("offset", place.x, y, format!("From byte {offset}")).layer(Layer::Labels));
        items.extend(scrubber(Slider {
            id: "offset".to_owned(),
            label: "Place in the file".to_owned(),
            track: (point(place.x + 165.0, y), point(place.right() - 10.0, y)),
            value: (f64::from(run.stretch.offset) / span).min(1.0),
            value_text: format!("byte {offset}"),
            key_step: (shown as f64 / span).clamp(0.01, 1.0),
        }));
    }
    items
}
