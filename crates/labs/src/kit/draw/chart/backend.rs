//! A plotters back end that draws into keyed items.
//!
//! Only the mesh goes through it. Text is placed with the scene's own metrics, because plotters would
//! measure it through the DOM.

use super::axis::Axis;
use fewerbits_scene::{Item, Layer, Paint, Point, Rect, point};
use plotters::coord::cartesian::{Cartesian2d, MeshLine};
use plotters::prelude::{BLACK, IntoDrawingArea};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, DrawingBackend, DrawingErrorKind};
use std::convert::Infallible;

/// plotters counts in whole units, so a unit is a small part of a pixel.
const UNITS_PER_PIXEL: f64 = 256.0;
const TICK_LENGTH: f64 = 4.0;

pub(super) type Coordinates = Cartesian2d<Axis, Axis>;
type Drawn = Result<(), DrawingErrorKind<Infallible>>;

/// A tick of either axis: the key and text for its label, and where it meets the axis.
pub(super) struct Tick {
    pub(super) key: String,
    pub(super) name: String,
    pub(super) at: Point,
    pub(super) on_x: bool,
}

struct ItemBackend<'a> {
    plot: Rect,
    items: &'a mut Vec<Item>,
    /// The key of the next line.
    key: String,
}

fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL) as i32
}

pub(super) fn to_point((x, y): BackendCoord) -> Point {
    point(f64::from(x) / UNITS_PER_PIXEL, f64::from(y) / UNITS_PER_PIXEL)
}

pub(super) fn coordinates(plot: Rect, x: Axis, y: Axis) -> Coordinates {
    Cartesian2d::new(x, y, (units(plot.x)..units(plot.right()), units(plot.bottom())..units(plot.y)))
}

/// Draws a grid line for each tick of y and a short mark for each tick of x, at most `most` (x, y) of them.
/// Each is keyed by its name, so that it glides when the range changes.
pub(super) fn draw_mesh(
    chart: &str,
    plot: Rect,
    coordinates: &Coordinates,
    most: (usize, usize),
    items: &mut Vec<Item>,
) -> Vec<Tick> {
    let area = ItemBackend { plot, items, key: String::new() }.into_drawing_area();
    let mut ticks: Vec<Tick> = Vec::new();
    let draw = |backend: &mut ItemBackend, line: MeshLine<Axis, Axis>| {
        let (on_x, name, from, to) = match line {
            MeshLine::XMesh(from, _, &value) => {
                (true, coordinates.x_spec().name_of(value), from, (from.0, from.1 + units(TICK_LENGTH)))
            }
            MeshLine::YMesh(from, to, &value) => (false, coordinates.y_spec().name_of(value), from, to),
        };
        let mut key = format!("{chart}-{}-{name}", if on_x { 'x' } else { 'y' });
        if ticks.iter().any(|tick| tick.key == key) {
            key = format!("{key}-{}", ticks.len());
        }
        backend.key = format!("{key}-mesh");
        ticks.push(Tick { key, name, at: to_point(from), on_x });
        backend.draw_line(from, to, &BLACK)
    };
    // The back end cannot fail, and nothing else borrows it.
    let _ = area.apply_coord_spec(coordinates.clone()).draw_mesh(draw, most.1, most.0);
    ticks
}

impl DrawingBackend for ItemBackend<'_> {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        (units(self.plot.right()).unsigned_abs(), units(self.plot.bottom()).unsigned_abs())
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, at: BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_line(at, at, &colour)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, _: &S) -> Drawn {
        let line = Item::line(std::mem::take(&mut self.key), to_point(from), to_point(to));
        self.items.push(line.stroke(Paint::Faint, 0.75).layer(Layer::Backdrop));
        Ok(())
    }
}
