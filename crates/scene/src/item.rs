//! One keyed shape and its look.
//!
//! ```
//! use fewerbits_scene::{Item, Paint, point};
//! let label = Item::text("total", point(10.0, 20.0), "0.45").size(16.0).bold().fill(Paint::AmberInk).start();
//! assert_eq!(label.bounds().x, 10.0);
//! ```

use crate::geometry::{Point, Rect, point, rect};
use crate::greys::Greys;
use crate::metrics::{bold_width, mono_width, text_width};
use crate::paint::Paint;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    /// Unique in its pane, and the same in every frame that shows this thing.
    pub key: String,
    pub shape: Shape,
    pub fill: Paint,
    pub stroke: Paint,
    pub stroke_width: f64,
    pub dashed: bool,
    pub opacity: f64,
    pub layer: Layer,
    /// The symbol that it stands for; pointing at one such item lights them all.
    pub symbol: Option<usize>,
    pub control: Option<Box<Control>>,
    /// The shape it grows from when it appears, and shrinks to when it goes. Without one it fades.
    /// An item with an origin and no opacity is a traveller: it is seen only on its way from there.
    pub origin: Option<Box<Shape>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A rectangle; a circle is one whose corners meet, so each can turn into the other.
    Box {
        rect: Rect,
        radius: f64,
    },
    /// Straight pieces. Two paths glide into each other if they have as many points.
    Path {
        points: Vec<Point>,
        closed: bool,
        arrow: bool,
    },
    Text(Text),
    /// A grid of greys, stretched over `rect` without smoothing. It takes no paint.
    Bitmap {
        rect: Rect,
        greys: Arc<Greys>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// The anchor, halfway up the line.
    pub at: Point,
    pub runs: Vec<TextRun>,
    pub size: f64,
    pub anchor: Anchor,
    pub bold: bool,
    pub mono: bool,
    /// Whether a rim of paper keeps it legible over lines.
    pub halo: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct TextRun {
    pub text: String,
    /// Marked runs are underlined and take this paint, such as the digits that have settled.
    pub mark: Option<Paint>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

/// Later layers cover earlier ones; within a layer, later items do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Layer {
    Backdrop,
    Lines,
    Shapes,
    Marks,
    Labels,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Control {
    /// Pressed by pointer, touch or keyboard. `label` is its accessible name.
    Button {
        id: String,
        label: String,
    },
    Slider(Slider),
}

/// Dragged along a straight track, or moved with the arrow keys.
#[derive(Clone, Debug, PartialEq)]
pub struct Slider {
    pub id: String,
    pub label: String,
    /// The track, in the pane's coordinates, from value 0 to value 1.
    pub track: (Point, Point),
    pub value: f64,
    /// The value as it should be read out.
    pub value_text: String,
    /// How far one key press moves the value.
    pub key_step: f64,
}

impl Text {
    pub fn content(&self) -> String {
        self.runs.iter().map(|run| run.text.as_str()).collect()
    }

    /// Where the baseline goes. Renderers disagree about `dominant-baseline`, so none is asked to centre.
    pub fn baseline(&self) -> f64 {
        self.at.y + 0.35 * self.size
    }

    fn bounds(&self) -> Rect {
        let measure = match (self.mono, self.bold) {
            (true, _) => mono_width,
            (false, true) => bold_width,
            (false, false) => text_width,
        };
        let width: f64 = self.runs.iter().map(|run| measure(&run.text, self.size)).sum();
        let before = match self.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => width / 2.0,
            Anchor::End => width,
        };
        rect(self.at.x - before, self.at.y - self.size / 2.0, width, self.size)
    }
}

impl Shape {
    pub fn bounds(&self) -> Rect {
        match self {
            Self::Box { rect, .. } | Self::Bitmap { rect, .. } => *rect,
            Self::Path { points, .. } => {
                Rect::enclosing(points.iter().map(|&at| Rect::between(at, at))).unwrap_or_default()
            }
            Self::Text(text) => text.bounds(),
        }
    }

    pub fn shift(&mut self, dx: f64, dy: f64) {
        match self {
            Self::Box { rect, .. } | Self::Bitmap { rect, .. } => *rect = rect.shifted(dx, dy),
            Self::Path { points, .. } => points.iter_mut().for_each(|at| *at = at.shifted(dx, dy)),
            Self::Text(text) => text.at = text.at.shifted(dx, dy),
        }
    }
}

impl Item {
    fn new(key: String, shape: Shape, layer: Layer, fill: Paint, stroke: Paint) -> Self {
        let (symbol, control, origin) = (None, None, None);
        Self {
            key,
            shape,
            fill,
            stroke,
            stroke_width: 1.5,
            dashed: false,
            opacity: 1.0,
            layer,
            symbol,
            control,
            origin,
        }
    }

    /// A rectangle with no paint yet.
    pub fn rect(key: impl Into<String>, rect: Rect) -> Self {
        Self::new(key.into(), Shape::Box { rect, radius: 0.0 }, Layer::Shapes, Paint::None, Paint::None)
    }

    pub fn circle(key: impl Into<String>, centre: Point, radius: f64) -> Self {
        Self::rect(key, Rect::around(centre, 2.0 * radius, 2.0 * radius)).radius(radius)
    }

    pub fn bitmap(key: impl Into<String>, rect: Rect, greys: Arc<Greys>) -> Self {
        Self::new(key.into(), Shape::Bitmap { rect, greys }, Layer::Backdrop, Paint::None, Paint::None)
    }

    pub fn line(key: impl Into<String>, from: Point, to: Point) -> Self {
        Self::path(key, vec![from, to])
    }

    pub fn path(key: impl Into<String>, points: Vec<Point>) -> Self {
        Self::new(
            key.into(),
            Shape::Path { points, closed: false, arrow: false },
            Layer::Lines,
            Paint::None,
            Paint::Ink,
        )
    }

    /// A closed path with no paint yet, behind everything else.
    pub fn polygon(key: impl Into<String>, points: Vec<Point>) -> Self {
        let shape = Shape::Path { points, closed: true, arrow: false };
        Self::new(key.into(), shape, Layer::Backdrop, Paint::None, Paint::None)
    }

    /// 14 px ink, centred on `at`.
    pub fn text(key: impl Into<String>, at: Point, text: impl Into<String>) -> Self {
        Self::runs(key, at, vec![TextRun { text: text.into(), mark: None }])
    }

    pub fn runs(key: impl Into<String>, at: Point, runs: Vec<TextRun>) -> Self {
        let text =
            Text { at, runs, size: 14.0, anchor: Anchor::Middle, bold: false, mono: false, halo: false };
        Self::new(key.into(), Shape::Text(text), Layer::Labels, Paint::Ink, Paint::None)
    }

    /// A quiet title whose left end is at (`x`, `y`).
    pub fn heading(key: impl Into<String>, x: f64, y: f64, text: impl Into<String>) -> Self {
        Self::text(key, point(x, y), text).size(13.0).fill(Paint::Muted).start()
    }

    /// The amber box that says "look here now".
    pub fn spotlight(key: impl Into<String>, rect: Rect) -> Self {
        Self::rect(key, rect)
            .radius(10.0)
            .fill(Paint::AmberSoft)
            .stroke(Paint::Amber, 2.0)
            .layer(Layer::Backdrop)
    }

    pub fn bounds(&self) -> Rect {
        self.shape.bounds()
    }

    pub fn as_text(&self) -> Option<&Text> {
        match &self.shape {
            Shape::Text(text) => Some(text),
            _ => None,
        }
    }

    pub fn fill(self, fill: Paint) -> Self {
        Self { fill, ..self }
    }

    pub fn stroke(self, stroke: Paint, stroke_width: f64) -> Self {
        Self { stroke, stroke_width, ..self }
    }

    pub fn dashed(self) -> Self {
        Self { dashed: true, ..self }
    }

    pub fn opacity(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    pub fn layer(self, layer: Layer) -> Self {
        Self { layer, ..self }
    }

    pub fn symbol(self, symbol: usize) -> Self {
        Self { symbol: Some(symbol), ..self }
    }

    pub fn control(self, control: Control) -> Self {
        Self { control: Some(Box::new(control)), ..self }
    }

    pub fn button(self, id: impl Into<String>, label: impl Into<String>) -> Self {
        self.control(Control::Button { id: id.into(), label: label.into() })
    }

    pub fn grows_from(self, origin: Shape) -> Self {
        Self { origin: Some(Box::new(origin)), ..self }
    }

    /// Appears as a copy of itself this far away, and glides home.
    pub fn slides_in(self, dx: f64, dy: f64) -> Self {
        let mut origin = self.shape.clone();
        origin.shift(dx, dy);
        self.grows_from(origin)
    }

    pub fn shifted(mut self, dx: f64, dy: f64) -> Self {
        self.shape.shift(dx, dy);
        if let Some(origin) = &mut self.origin {
            origin.shift(dx, dy);
        }
        if let Some(Control::Slider(Slider { track, .. })) = self.control.as_deref_mut() {
            *track = (track.0.shifted(dx, dy), track.1.shifted(dx, dy));
        }
        self
    }

    pub fn radius(mut self, corner: f64) -> Self {
        if let Shape::Box { radius, .. } = &mut self.shape {
            *radius = corner;
        }
        self
    }

    /// Ends a path with an arrowhead.
    pub fn arrow(mut self) -> Self {
        if let Shape::Path { arrow, .. } = &mut self.shape {
            *arrow = true;
        }
        self
    }

    fn with_text(mut self, change: impl FnOnce(&mut Text)) -> Self {
        if let Shape::Text(text) = &mut self.shape {
            change(text);
        }
        self
    }

    pub fn size(self, size: f64) -> Self {
        self.with_text(|text| text.size = size)
    }

    pub fn bold(self) -> Self {
        self.with_text(|text| text.bold = true)
    }

    pub fn mono(self) -> Self {
        self.with_text(|text| text.mono = true)
    }

    pub fn halo(self) -> Self {
        self.with_text(|text| text.halo = true)
    }

    /// Anchors text by its left end.
    pub fn start(self) -> Self {
        self.with_text(|text| text.anchor = Anchor::Start)
    }

    /// Anchors text by its right end.
    pub fn end(self) -> Self {
        self.with_text(|text| text.anchor = Anchor::End)
    }

    /// Applies `change` only if `condition` holds, to keep a chain of calls in one piece.
    pub fn when(self, condition: bool, change: impl FnOnce(Self) -> Self) -> Self {
        if condition { change(self) } else { self }
    }
}
