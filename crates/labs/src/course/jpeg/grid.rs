//! An 8×8 grid of shaded numbers, and the places on the stage where such grids stand.

use super::say;
use crate::kit::draw::heat::Shade;
use crate::kit::*;
use fewerbits_survey::image::{SIDE, nearest};

/// A grid this wide has room for its numbers. On a low stage it keeps this width, and is not square.
const WIDTH_FOR_NUMBERS: f64 = 296.0;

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
        let area = stage.rect().grown(-gap::SNUG);
        let tallest = area.height - if stage.is_low() { 40.0 } else { 56.0 };
        let widest = tallest.max(WIDTH_FOR_NUMBERS);
        let place = |x: f64, width: f64| {
            let (height, drop) = (width.min(tallest), if stage.is_low() { 2.0 } else { 6.0 });
            rect(x, area.centre().y - height / 2.0 + drop, width, height)
        };
        if stage.width < 730.0 {
            let side = area.width.min(widest);
            return Self { aside: None, before: None, now: place(area.centre().x - side / 2.0, side) };
        }
        let least_aside = if stage.width < 920.0 { 0.0 } else { 200.0 };
        let side = ((area.width - 16.0 - least_aside - ARROW) / 2.0).min(widest);
        let now = place(area.right() - gap::SNUG - side, side);
        let before = now.shifted(-side - ARROW, 0.0);
        let aside =
            (least_aside > 0.0).then(|| rect(area.x, now.y, before.x - area.x - gap::MARGIN, now.height));
        Self { aside, before: Some(before), now }
    }
}

pub(super) fn integer(value: i32) -> Number {
    Number::integer(value.into())
}

/// With just so many places and no “≈”, for use under a heading that says it is rounded.
pub(super) fn fixed(value: f64, places: usize) -> Number {
    let scale = 10i32.pow(places as u32);
    Notation::Decimal { places }.show(&ratio(nearest(value * f64::from(scale)), scale))
}

pub(super) fn title_over(key: &str, place: Rect, title: Rich) -> Item {
    let at = place.at(0.5, 0.0).shifted(0.0, -15.0);
    Item::text(format!("{key}-title"), at, title).size(font::VALUE).bold().within(place.width + gap::MARGIN)
}

pub(super) fn note_on_waves(grid: Rect) -> Item {
    note("frequencies", grid.at(0.5, 1.0).shifted(0.0, 13.0), say::finer_waves()).within(grid.width)
}

pub(super) struct Grid {
    pub key: &'static str,
    pub title: Rich,
    pub cells: Vec<(Shade, String)>,
}

impl Grid {
    pub(super) fn of_pixels(key: &'static str, title: Rich, pixels: &[u8]) -> Self {
        let cells = pixels.iter().map(|&level| (Shade::grey(level), level.to_string())).collect();
        Self { key, title, cells }
    }

    /// Blue above 0 and rust below, deeper for larger values.
    pub(super) fn of_numbers(key: &'static str, title: Rich, values: &[i32]) -> Self {
        let largest = values.iter().map(|value| value.abs()).fold(1, i32::max);
        let cell = |&value: &i32| {
            let share = (f64::from(value.abs()) / f64::from(largest)).sqrt();
            let shade = match value {
                0 => Shade { ink: Paint::Rgb(0x66_6c7c), ..Shade::grey(246) },
                1.. => Shade::cool(share),
                _ => Shade::warm(share),
            };
            let thousands = || say::thousands(fixed(f64::from(value) / 1000.0, 0)).into();
            (shade, if value.abs() < 10_000 { integer(value).into() } else { thousands() })
        };
        Self { key, title, cells: values.iter().map(cell).collect() }
    }

    pub(super) fn number_key(&self, cell: usize) -> String {
        Shade::text_key(&self.cell_key(cell))
    }

    fn cell_key(&self, cell: usize) -> String {
        format!("{}-{cell}", self.key)
    }

    /// Numbers that would not fit are left to the table.
    pub(super) fn draw(&self, place: Rect) -> Vec<Item> {
        let side = place.width / SIDE as f64;
        let widest = self.cells.iter().map(|(_, text)| text_width(text, 1.0)).fold(1.0, f64::max);
        let size = ((side - 5.0) / widest).clamp(font::SMALL, 17.0).floor();
        let mut items = vec![title_over(self.key, place, self.title.clone())];
        for (cell, (shade, text)) in self.cells.iter().enumerate() {
            let (key, place) = (self.cell_key(cell), tile(place, SIDE, SIDE, cell));
            let text = if widest * size + 3.0 <= side { text } else { "" };
            items.extend(shade.cell(&key, place, text, size));
        }
        items
    }
}
