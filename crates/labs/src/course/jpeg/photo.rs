//! Pictures of the image, and the mark and sliders that choose a block in it.

use super::run::ImageRun;
use crate::kit::draw::scrubber::scrubber;
use fewerbits_scene::{Greys, Item, Layer, Paint, Point, Rect, Slider, point, rect};
use fewerbits_survey::image::{Comparison, Image, SIDE};
use std::sync::Arc;

pub(super) struct Photos {
    pub original: Arc<Greys>,
    pub rebuilt: Arc<Greys>,
    /// White for no error, and black for the worst in the whole image.
    pub error: Arc<Greys>,
}

impl Photos {
    pub(super) fn new(images: &Comparison, worst_error: u8) -> Self {
        let greys = |image: &Image| Arc::new(Greys::new(image.width(), image.levels().to_vec()));
        let shade = |&gap: &u8| 255 - (255 * u32::from(gap) / u32::from(worst_error.max(1))).min(255) as u8;
        let error = Greys::new(images.error.width(), images.error.levels().iter().map(shade).collect());
        Self { original: greys(&images.original), rebuilt: greys(&images.rebuilt), error: Arc::new(error) }
    }
}

/// The largest rectangle of the picture's shape at the top middle of `area`.
pub(super) fn fitted(greys: &Greys, area: Rect) -> Rect {
    let (width, height) = (greys.columns() as f64, greys.rows().len() as f64);
    let scale = (area.width / width).min(area.height / height);
    rect(area.centre().x - scale * width / 2.0, area.y, scale * width, scale * height)
}

pub(super) fn photo(key: &str, greys: &Arc<Greys>, place: Rect) -> [Item; 2] {
    [
        Item::bitmap(key, place, greys.clone()),
        Item::rect(format!("{key}-edge"), place).stroke(Paint::Faint, 1.0),
    ]
}

/// Where the chosen block is in a picture of the whole image. It is never too small to see.
pub(super) fn block_within(run: &ImageRun, place: Rect) -> Rect {
    let corner = |past: usize| {
        let share = |block: usize, pixels: usize| (((block + past) * SIDE) as f64 / pixels as f64).min(1.0);
        place.at(share(run.block.column, run.whole.width), share(run.block.row, run.whole.height))
    };
    let block = Rect::between(corner(0), corner(1));
    Rect::around(block.centre(), block.width.max(6.0), block.height.max(6.0))
}

/// An amber outline with a pale rim, which shows on any grey.
pub(super) fn mark(key: &str, block: Rect) -> [Item; 2] {
    [("rim", Paint::Rgb(0xff_ffff), 5.0), ("line", Paint::Amber, 2.5)].map(|(part, paint, width)| {
        Item::rect(format!("{key}-{part}"), block.grown(1.0)).stroke(paint, width).layer(Layer::Marks)
    })
}

/// The image in `area`, with the block marked and a slider along each side. Gives the image's place too.
pub(super) fn chooser(run: &ImageRun, area: Rect) -> (Vec<Item>, Rect) {
    const GUTTER: f64 = 26.0;
    let room = rect(area.x + GUTTER, area.y, area.width - GUTTER, area.height - GUTTER);
    let place = fitted(&run.preview.original, room);
    let mut items = Vec::from(photo("original", &run.preview.original, place));
    items.extend(mark("block", block_within(run, place)));
    let (across, down) = run.whole.blocks();
    let mut slider = |id: &str, at: usize, count: usize, (from, to): (Point, Point)| {
        if count > 1 {
            // From the middle of the first block to the middle of the last.
            let inset = 0.5 / count as f64;
            items.extend(scrubber(Slider {
                id: id.to_owned(),
                label: format!("The block’s {id}"),
                track: (from.towards(to, inset), to.towards(from, inset)),
                value: at as f64 / (count - 1) as f64,
                value_text: format!("{id} {at}"),
                key_step: 1.0 / (count - 1) as f64,
            }));
        }
    };
    let (x, y) = (place.x - 15.0, place.bottom() + 15.0);
    slider("column", run.block.column, across, (point(place.x, y), point(place.right(), y)));
    slider("row", run.block.row, down, (point(x, place.y), point(x, place.bottom())));
    (items, place)
}
