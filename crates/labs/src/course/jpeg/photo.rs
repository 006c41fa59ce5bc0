//! Grey pictures of the image, and the mark on a block of one.

use crate::kit::*;
use fewerbits_scene::Greys;
use fewerbits_survey::image::{Block, Comparison, Image, SIDE, Whole};
use std::sync::Arc;

/// The original, the rebuilt image and the error.
pub(super) type Photos = [Arc<Greys>; 3];

/// The error is white where there is none, and black for the worst in the whole image.
pub(super) fn photos(images: &Comparison, worst_error: u8) -> Photos {
    let greys = |image: &Image| Greys::new(image.width(), image.levels().to_vec());
    let shade = |&gap: &u8| 255 - (255 * u32::from(gap) / u32::from(worst_error.max(1))).min(255) as u8;
    let error = Greys::new(images.error.width(), images.error.levels().iter().map(shade).collect());
    [greys(&images.original), greys(&images.rebuilt), error].map(Arc::new)
}

/// Draws the picture as large as it fits, at the top middle of `area`, and gives its place.
pub(super) fn photo(key: &str, greys: &Arc<Greys>, area: Rect, items: &mut Vec<Item>) -> Rect {
    let (width, height) = (greys.columns() as f64, greys.rows().len() as f64);
    let scale = (area.width / width).min(area.height / height);
    let place = rect(area.centre().x - scale * width / 2.0, area.y, scale * width, scale * height);
    items.push(Item::bitmap(key, place, greys.clone()));
    items.push(Item::rect(format!("{key}-edge"), place).stroke(Paint::Faint, 1.0));
    place
}

/// Where the block is in a picture of the whole image. It is never too small to see.
pub(super) fn block_within(block: &Block, whole: &Whole, place: Rect) -> Rect {
    let share = |blocks: usize, pixels: usize| ((blocks * SIDE) as f64 / pixels as f64).min(1.0);
    let corner =
        |past| place.at(share(block.column + past, whole.width), share(block.row + past, whole.height));
    let block = Rect::between(corner(0), corner(1));
    Rect::around(block.centre(), block.width.max(6.0), block.height.max(6.0))
}

/// An amber outline with a pale rim, which shows on any grey.
pub(super) fn mark(key: &str, block: Rect) -> [Item; 2] {
    [("rim", Paint::Rgb(0xff_ffff), 5.0), ("line", Paint::Amber, 2.5)].map(|(part, paint, width)| {
        Item::rect(format!("{key}-{part}"), block.grown(1.0)).stroke(paint, width).layer(Layer::Marks)
    })
}
