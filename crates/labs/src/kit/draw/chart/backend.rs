//! A plotters back end that draws into keyed items.
//!
//! The mesh and every series go through it. It keeps their shapes, and the chart gives them the theme's paints.
//! Text is placed with the scene's own metrics, because plotters would measure it through the DOM.

use super::axis::Axis;
use fewerbits_scene::{Item, Layer, Paint, Point, Rect, point};
use plotters::coord::cartesian::{Cartesian2d, MeshLine};
use plotters::element::{Drawable, PointCollection};
use plotters::prelude::{BLACK, Circle, DrawingArea, PathElement, Polygon, Rectangle};
use plotters_backend::{BackendColor, BackendCoord, BackendStyle, DrawingBackend, DrawingErrorKind};
use std::cell::RefCell;
use std::convert::Infallible;
use std::rc::Rc;

/// plotters counts in whole units, so a unit is a small part of a pixel.
const UNITS_PER_PIXEL: f64 = 256.0;
const TICK_LENGTH: f64 = 4.0;

/// A place in the units of the axes.
pub(crate) type Datum = (f64, f64);
type Drawn = Result<(), DrawingErrorKind<Infallible>>;

/// A tick of either axis: the key and text for its label, and where it meets the axis.
pub(super) struct Tick {
    pub(super) key: String,
    pub(super) name: String,
    pub(super) at: Point,
    pub(super) on_x: bool,
}

/// plotters' drawing area between the axes. Each element that is drawn on it comes back as one item.
pub(super) struct Canvas {
    backend: Rc<RefCell<ItemBackend>>,
    area: DrawingArea<ItemBackend, Cartesian2d<Axis, Axis>>,
}

struct ItemBackend {
    plot: Rect,
    /// The key of the next item.
    key: String,
    drawn: Option<Item>,
}

fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL) as i32
}

fn to_point((x, y): BackendCoord) -> Point {
    point(f64::from(x) / UNITS_PER_PIXEL, f64::from(y) / UNITS_PER_PIXEL)
}

impl Canvas {
    pub(super) fn new(plot: Rect, x: Axis, y: Axis) -> Self {
        let backend = Rc::new(RefCell::new(ItemBackend { plot, key: String::new(), drawn: None }));
        let edges = (units(plot.x)..units(plot.right()), units(plot.bottom())..units(plot.y));
        let area = DrawingArea::from(&backend).apply_coord_spec(Cartesian2d::new(x, y, edges));
        Self { backend, area }
    }

    pub(super) fn x(&self) -> &Axis {
        self.area.as_coord_spec().x_spec()
    }

    pub(super) fn y(&self) -> &Axis {
        self.area.as_coord_spec().y_spec()
    }

    pub(super) fn at(&self, datum: Datum) -> Point {
        to_point(self.area.map_coordinate(&datum))
    }

    pub(super) fn path(&self, key: &str, data: Vec<Datum>) -> Item {
        self.draw(key, &PathElement::new(data, BLACK))
    }

    pub(super) fn polygon(&self, key: &str, data: Vec<Datum>) -> Item {
        self.draw(key, &Polygon::new(data, BLACK))
    }

    pub(super) fn rectangle(&self, key: &str, corners: [Datum; 2]) -> Item {
        self.draw(key, &Rectangle::new(corners, BLACK))
    }

    pub(super) fn circle(&self, key: &str, centre: Datum, radius: f64) -> Item {
        self.draw(key, &Circle::new(centre, units(radius), BLACK))
    }

    fn draw<'a, E: Drawable<ItemBackend>>(&self, key: &str, element: &'a E) -> Item
    where
        &'a E: PointCollection<'a, Datum>,
    {
        self.backend.borrow_mut().key = key.to_owned();
        // The back end cannot fail, and nothing else borrows it.
        let _ = self.area.draw(element);
        self.backend.borrow_mut().drawn.take().expect("each of these elements draws one shape")
    }

    /// Draws a grid line for each tick of y and a short mark for each tick of x, at most `most` (x, y) of them.
    /// Each is keyed by its name, so that it glides when the range changes.
    pub(super) fn mesh(&self, chart: &str, most: (usize, usize), items: &mut Vec<Item>) -> Vec<Tick> {
        let mut ticks: Vec<Tick> = Vec::new();
        let draw = |backend: &mut ItemBackend, line: MeshLine<Axis, Axis>| {
            let (on_x, name, from, to) = match line {
                MeshLine::XMesh(from, _, &value) => {
                    (true, self.x().name_of(value), from, (from.0, from.1 + units(TICK_LENGTH)))
                }
                MeshLine::YMesh(from, to, &value) => (false, self.y().name_of(value), from, to),
            };
            let (letter, axis) = if on_x { ('x', self.x()) } else { ('y', self.y()) };
            let mut key = format!("{chart}-{letter}-{name}{}", axis.subject_of_names());
            if ticks.iter().any(|tick| tick.key == key) {
                key = format!("{key}-{}", ticks.len());
            }
            backend.key = format!("{key}-mesh");
            ticks.push(Tick { key, name, at: to_point(from), on_x });
            backend.draw_line(from, to, &BLACK)?;
            items.extend(
                backend.drawn.take().map(|line| line.stroke(Paint::Faint, 0.75).layer(Layer::Backdrop)),
            );
            Ok(())
        };
        let _ = self.area.draw_mesh(draw, most.1, most.0);
        ticks
    }
}

impl ItemBackend {
    fn keep(&mut self, item: Item) -> Drawn {
        self.drawn = Some(item);
        Ok(())
    }
}

impl DrawingBackend for ItemBackend {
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

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, _: &S) -> Drawn {
        self.keep(Item::path(&self.key, path.into_iter().map(to_point).collect()))
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(
        &mut self,
        corners: I,
        _: &S,
    ) -> Drawn {
        self.keep(Item::polygon(&self.key, corners.into_iter().map(to_point).collect()))
    }

    fn draw_rect<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, _: &S, _: bool) -> Drawn {
        self.keep(Item::rect(&self.key, Rect::between(to_point(from), to_point(to))))
    }

    fn draw_circle<S: BackendStyle>(&mut self, centre: BackendCoord, radius: u32, _: &S, _: bool) -> Drawn {
        self.keep(Item::circle(&self.key, to_point(centre), f64::from(radius) / UNITS_PER_PIXEL))
    }
}
