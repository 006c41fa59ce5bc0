//! Pictures as keyed shapes: layout, moves and writers. Nothing here knows an algorithm.
//!
//! A [`Scene`] is a few [`Pane`]s of [`Item`]s. An item keeps its key from one frame to the next, and that
//! is all it takes to animate it.
//!
//! ```
//! use fewerbits_scene::{Glide, Item, Pane, Scene, Size, point};
//! let stage = Size { width: 200.0, height: 100.0 };
//! let at = |x| Scene::new(stage, vec![Pane::fixed("main", stage.rect(), vec![Item::circle("dot", point(x, 50.0), 5.0)])]);
//! let mut glide = Glide::new(&at(20.0), &at(60.0));
//! assert_eq!(glide.at(0.5).panes[0].items[0].bounds().centre(), point(40.0, 50.0));
//! ```

mod audit;
mod geometry;
mod glide;
mod greys;
mod item;
mod metrics;
mod paint;
mod pane;
mod placer;
mod svg;
pub mod tikz;
mod tree_layout;
mod tween;

pub use audit::{audit, audit_move};
pub use geometry::{Point, Rect, Size, point, rect};
pub use glide::Glide;
pub use greys::Greys;
pub use item::{Anchor, Control, Item, Layer, Shape, Slider, Text, TextRun};
pub use metrics::{MIN_TEXT, bold_width, mono_width, text_width};
pub use paint::{Paint, SYMBOL_COLOURS, Theme};
pub use pane::{Camera, Pane, Scene};
pub use placer::Placer;
pub use svg::{MONO_FONTS, SANS_FONTS, arrowhead, escape_xml, path_data, to_svg};
pub use tree_layout::{LayoutNode, lay_out_forest};
#[expect(deprecated, reason = "it was released")]
pub use tween::tween;
pub use tween::{ease, places_by_key};
