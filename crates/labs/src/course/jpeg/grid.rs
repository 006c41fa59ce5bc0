//! An 8×8 grid of shaded numbers, and the places on the stage where such grids stand.

use crate::kit::draw::heat::Shade;
use fewerbits_scene::{Item, MIN_TEXT, Rect, Size, rect, text_width};
use fewerbits_survey::image::SIDE;

/// A grid reads from left to right: what it was made from, then what it is now.
pub(super) struct Places {
    /// For a small picture of the image, if there is room.
    pub aside: Option<Rect>,
    /// For the earlier grid, if there is room.
    pub before: Option<Rect>,
    pub now: Rect,
}

impl Places {
    pub(super) fn new(stage: Size) -> Self {
        const ARROW: f64 = 44.0;
        let area = stage.rect().grown(-8.0);
        let tallest = area.height - 56.0;
        let square = |x: f64, side: f64| rect(x, area.centre().y - side / 2.0 + 6.0, side, side);
        if stage.width < 730.0 {
            let side = area.width.min(tallest);
            return Self { aside: None, before: None, now: square(area.centre().x - side / 2.0, side) };
        }
        let least_aside = if stage.width < 920.0 { 0.0 } else { 200.0 };
        let side = ((area.width - 16.0 - least_aside - ARROW) / 2.0).min(tallest);
        let now = square(area.right() - 8.0 - side, side);
        let before = now.shifted(-side - ARROW, 0.0);
        let aside = (least_aside > 0.0).then(|| rect(area.x, now.y, before.x - area.x - 24.0, side));
        Self { aside, before: Some(before), now }
    }
}

pub(super) fn cell_place(grid: Rect, cell: usize) -> Rect {
    let side = grid.width / SIDE as f64;
    rect(grid.x + (cell % SIDE) as f64 * side, grid.y + (cell / SIDE) as f64 * side, side, side)
}

pub(super) fn signed(value: i32) -> String {
    value.to_string().replace('-', "−")
}

pub(super) struct Grid {
    pub key: &'static str,
    pub title: String,
    pub cells: Vec<(Shade, String)>,
}

impl Grid {
    pub(super) fn of_pixels(key: &'static str, title: &str, pixels: &[u8]) -> Self {
        let cells = pixels.iter().map(|&level| (Shade::grey(level), level.to_string())).collect();
        Self { key, title: title.to_owned(), cells }
    }

    /// Blue above 0 and rust below, deeper for larger values.
    pub(super) fn of_numbers(key: &'static str, title: String, values: &[i32]) -> Self {
        let largest = values.iter().map(|value| value.abs()).fold(1, i32::max);
        let cell = |&value: &i32| {
            let share = (f64::from(value.abs()) / f64::from(largest)).sqrt();
            let shade = match value {
                0 => Shade { ink: fewerbits_scene::Paint::Rgb(0x66_6c7c), ..Shade::grey(246) },
                1.. => Shade::cool(share),
                _ => Shade::warm(share),
            };
            let thousands = || signed((f64::from(value) / 1000.0).round() as i32) + "k";
            (shade, if value.abs() < 10_000 { signed(value) } else { thousands() })
        };
        Self { key, title, cells: values.iter().map(cell).collect() }
    }

    /// The cells slide in from `from`, if given. Numbers that would not fit are left to the table.
    pub(super) fn draw(&self, place: Rect, from: Option<Rect>) -> Vec<Item> {
        let side = place.width / SIDE as f64;
        let widest = self.cells.iter().map(|(_, text)| text_width(text, 1.0)).fold(1.0, f64::max);
        let size = ((side - 5.0) / widest).clamp(MIN_TEXT, 17.0).floor();
        let title =
            Item::text(format!("{}-title", self.key), place.at(0.5, 0.0).shifted(0.0, -15.0), &self.title);
        let mut items = vec![title.size(15.0).bold()];
        for (cell, (shade, text)) in self.cells.iter().enumerate() {
            let text = if widest * size + 3.0 <= side { text } else { "" };
            let drawn = shade.cell(&format!("{}-{cell}", self.key), cell_place(place, cell), text, size);
            items.extend(drawn.map(|item| match from {
                Some(from) => item.slides_in(from.x - place.x, from.y - place.y),
                None => item,
            }));
        }
        items
    }
}
