//! One block on its way to bits and back. Each stage appears on the right, and moves left to make the next.

use super::grid::{Grid, Places, note_on_waves, title_over};
use super::model::{Jpeg, Step};
use super::photo::{block_within, mark, photo};
use super::{say, tokens};
use crate::kit::draw::{scrubber::scrubber, travel::send};
use crate::kit::*;
use fewerbits_scene::Greys;
use fewerbits_survey::image::{Block, CELLS, SIDE, nearest, zigzag};
use std::{f64::consts::PI, sync::Arc};

/// The room beside and under the image for its sliders.
const GUTTER: f64 = 26.0;

pub(super) fn draw(jpeg: &Jpeg, step: Step, stage: Size) -> Scene {
    let (block, Places { aside, before, now }, mut items) = (&jpeg.block, Places::new(stage), Vec::new());
    let pixels = Grid::of_pixels("pixels", say::pixels_title(), &block.pixels);
    let rounded: Vec<i32> = block.coefficients.iter().map(|&value| nearest(value)).collect();
    let coefficients = Grid::of_numbers("dct", say::coefficients_title(), &rounded);
    // With room for one grid only, each coefficient is rounded in its cell.
    let key = if before.is_some() { "indices" } else { coefficients.key };
    let indices = Grid::of_numbers(key, say::indices_title(jpeg.delta()), &block.indices);
    let (earlier, latest) = match step {
        Step::Transform => (&pixels, Some(&coefficients)),
        Step::Round | Step::Zigzag => (&coefficients, Some(&indices)),
        Step::Decode => (&pixels, Some(&Grid::of_pixels("rebuilt", say::rebuilt_title(), &block.rebuilt))),
        _ => (&indices, None),
    };
    if let Some(aside) = aside {
        chooser(jpeg, tile(aside, 1, 2, 0), &mut items);
        if step == Step::Transform {
            wave(jpeg.strongest_wave(), tile(aside, 1, 2, 1), &mut items);
        }
    }
    if let Some(before) = before {
        items.extend(earlier.draw(before));
        let (from, to) = (before.at(1.0, 0.5).shifted(10.0, 0.0), now.at(0.0, 0.5).shifted(-10.0, 0.0));
        items.push(Item::line("arrow", from, to).stroke(Paint::Muted, 2.0).arrow());
    }
    let Some(latest) = latest else {
        if let Some(before) = before {
            let end = tokens::reach(jpeg.sent(step));
            let start = if let Step::Token(at) = step { tokens::reach(&block.tokens[..at]) } else { end };
            items.extend(trail(&indices, before, end, false));
            let cell = |at: usize| outline(&format!("sent-{at}"), tile(before, SIDE, SIDE, zigzag()[at]));
            items.extend((start..end).map(cell));
        }
        items.push(title_over("bits", now, say::bits_title()));
        let mut scene = Scene::single(stage, items);
        // With no grid beside them, the cards have the whole width.
        let alone = rect(0.0, now.y, stage.width, stage.height - now.y);
        scene.panes.push(tokens::pane(jpeg, step, if before.is_some() { now } else { alone }));
        if let Step::Token(at) = step {
            let cell = zigzag()[tokens::reach(jpeg.sent(step)) - 1];
            send(&mut scene, &indices.number_key(cell), &tokens::meaning_key(at));
        }
        return scene;
    };
    items.extend(latest.draw(now));
    match step {
        Step::Transform => items.push(outline("strongest", tile(now, SIDE, SIDE, jpeg.strongest_wave()))),
        Step::Zigzag => items.extend(trail(&indices, now, jpeg.zigzag_length(), true)),
        _ => {}
    }
    items.extend((step != Step::Decode).then(|| note_on_waves(now)));
    Scene::single(stage, items)
}

/// The image, large, with the block magnified beside it.
pub(super) fn choose(jpeg: &Jpeg, stage: Size) -> Vec<Item> {
    let (area, places, mut items) = (stage.rect().grown(-gap::WIDE), Places::new(stage), Vec::new());
    let grid = if places.before.is_some() {
        let room = area.split_top(gap::MARGIN).1.split_left(places.now.x - area.x - 40.0).0;
        magnify(chooser(jpeg, room, &mut items), places.now, &mut items);
        places.now
    } else if stage.is_low() {
        let side = (area.width - 210.0).min(area.height - 2.0 * gap::MARGIN).min(0.47 * area.width);
        let grid = rect(area.right() - side, area.centre().y - side / 2.0, side, side);
        let room = rect(gap::TIGHT, grid.y - gap::WIDE, grid.x - 20.0, area.bottom() - grid.y + gap::WIDE);
        magnify(chooser(jpeg, room, &mut items), grid, &mut items);
        grid
    } else {
        let side = (0.52 * area.height).min(area.width);
        chooser(jpeg, area.split_top(area.height - side - GUTTER).0, &mut items);
        rect(area.centre().x - side / 2.0, area.bottom() - side + gap::TIGHT, side, side)
    };
    items.extend(Grid::of_pixels("pixels", say::pixels_title(), &jpeg.block.pixels).draw(grid));
    items
}

fn magnify(block: Rect, grid: Rect, items: &mut Vec<Item>) {
    let ray = |down| Item::line(format!("ray-{down}"), block.at(1.0, down), grid.at(0.0, down));
    items.extend([0.0, 1.0].map(|down| ray(down).stroke(Paint::Amber, 1.5)));
}

/// Draws the image with the block marked and a slider along each side, and gives the block's place.
fn chooser(jpeg: &Jpeg, area: Rect, items: &mut Vec<Item>) -> Rect {
    let room = rect(area.x + GUTTER, area.y, area.width - GUTTER, area.height - GUTTER);
    let (place, (across, down)) = (photo("original", &jpeg.preview[0], room, items), jpeg.whole.blocks());
    let Block { column, row, .. } = jpeg.block;
    let block = block_within(&jpeg.block, &jpeg.whole, place);
    items.extend(mark("block", block));
    let (under, beside) = (place.shifted(0.0, 15.0), place.shifted(-15.0, 0.0));
    let sliders = [
        ("column", say::column_slider(column), column, across, under.at(0.0, 1.0), under.at(1.0, 1.0)),
        ("row", say::row_slider(row), row, down, beside.at(0.0, 0.0), beside.at(0.0, 1.0)),
    ];
    for (id, text, at, blocks, from, to) in sliders.into_iter().filter(|&(.., blocks, _, _)| blocks > 1) {
        // From the middle of the first block to the middle of the last.
        let (inset, last) = (0.5 / blocks as f64, (blocks - 1) as f64);
        let track = (from.towards(to, inset), to.towards(from, inset));
        items.extend(scrubber(id, text, track, at as f64 / last, 1.0 / last));
    }
    block
}

fn outline(key: &str, cell: Rect) -> Item {
    Item::rect(key, cell).radius(3.0).stroke(Paint::Amber, 3.0).layer(Layer::Marks)
}

/// The zigzag: faint throughout, and amber over its first `length` cells.
fn trail(grid: &Grid, place: Rect, length: usize, is_new: bool) -> Vec<Item> {
    let centre = |cell| tile(place, SIDE, SIDE, cell).centre();
    let path = |key, length: usize| Item::path(key, zigzag().map(centre)[..length].to_vec());
    let grown = |key, length| path(key, length).when(is_new, |whole| whole.grows_from(path(key, 1).shape));
    let whole = grown("zigzag", CELLS).stroke(Paint::Rgb(0xb4_b8c2), 1.5);
    let paths = [whole, grown("trail", length).stroke(Paint::Rgb(0xe0_a400), 4.0)];
    // The path passes behind each number, where it could be taken for a minus sign.
    let disc =
        |cell| Item::circle(format!("disc-{cell}"), centre(cell), place.width.min(1.2 * place.height) / 24.0);
    let discs = (0..CELLS).map(|cell| disc(cell).fill(grid.cells[cell].0.fill));
    paths.into_iter().chain(discs).map(|item| item.layer(Layer::Marks)).collect()
}

/// The wave whose amount one coefficient gives.
fn wave(cell: usize, area: Rect, items: &mut Vec<Item>) {
    let cosine = |order: usize, at: usize| ((at as f64 + 0.5) * order as f64 * PI / SIDE as f64).cos();
    let level = |at| (128.0 + 120.0 * cosine(cell % SIDE, at % SIDE) * cosine(cell / SIDE, at / SIDE)) as u8;
    let room = area.split_top(44.0).1.split_left(GUTTER).1;
    let place = photo("wave", &Arc::new(Greys::new(SIDE, (0..CELLS).map(level).collect())), room, items);
    let title = Item::text("wave-title", place.at(0.5, 0.0).shifted(0.0, -15.0), say::strongest_wave());
    items.extend([outline("wave-mark", place), title.fill(Paint::AmberInk).within(area.width)]);
}
