//! Panes: the windows of a scene, each with its own camera.
//!
//! A camera never shrinks a label past reading. Content that is too large for that is panned instead.

use crate::geometry::{Point, Rect, Size, mix, point, rect};
use crate::item::Item;
use crate::metrics::MIN_TEXT;

const MARGIN: f64 = 12.0;
const LARGEST_SCALE: f64 = 1.3;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Scene {
    pub size: Size,
    pub panes: Vec<Pane>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Pane {
    pub key: &'static str,
    /// Where on the stage it is seen.
    pub window: Rect,
    /// In drawing order.
    pub items: Vec<Item>,
    pub camera: Camera,
    /// All that panning can bring into view, in the items' coordinates.
    pub extent: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    /// The point of the content that is in the middle of the window.
    pub centre: Point,
    pub scale: f64,
}

impl Scene {
    pub fn new(size: Size, panes: Vec<Pane>) -> Self {
        Self { size, panes }
    }

    /// One fixed pane that fills the stage.
    pub fn single(size: Size, items: Vec<Item>) -> Self {
        Self::new(size, vec![Pane::fixed("main", size.rect(), items)])
    }

    pub fn items(&self) -> impl Iterator<Item = &Item> {
        self.panes.iter().flat_map(|pane| &pane.items)
    }
}

/// The centre nearest to `wanted` at which a view of this length stays within the content, along one axis.
fn keep_within(wanted: f64, start: f64, length: f64, view: f64) -> f64 {
    if length <= view {
        return start + length / 2.0;
    }
    wanted.max(start + view / 2.0).min(start + length - view / 2.0)
}

impl Camera {
    /// The part of the content that a window shows.
    pub fn view(self, window: Rect) -> Rect {
        Rect::around(self.centre, window.width / self.scale, window.height / self.scale)
    }

    /// Where on the stage the content's (0, 0) lands.
    pub fn offset(self, window: Rect) -> Point {
        window.centre().shifted(-self.centre.x * self.scale, -self.centre.y * self.scale)
    }

    /// The same camera, moved as little as it takes to waste no room outside `extent`.
    pub fn kept_within(self, extent: Rect, window: Rect) -> Self {
        let view = self.view(window);
        let x = keep_within(self.centre.x, extent.x, extent.width, view.width);
        let y = keep_within(self.centre.y, extent.y, extent.height, view.height);
        Self { centre: point(x, y), ..self }
    }

    /// Where on the stage this part of the content lands.
    pub fn on_stage(self, window: Rect, bounds: Rect) -> Rect {
        let (offset, scale) = (self.offset(window), self.scale);
        rect(
            offset.x + bounds.x * scale,
            offset.y + bounds.y * scale,
            bounds.width * scale,
            bounds.height * scale,
        )
    }

    /// The view's sides move steadily, so a zoom has one point that keeps still.
    pub(crate) fn towards(self, other: Self, t: f64) -> Self {
        let scale = self.scale / mix(1.0, self.scale / other.scale, t);
        Self { centre: self.centre.towards(other.centre, t), scale }
    }
}

impl Pane {
    /// Items that are already in the stage's coordinates, and fit `window`.
    pub fn fixed(key: &'static str, window: Rect, mut items: Vec<Item>) -> Self {
        tiny_sort::stable::sort_by_key(&mut items, |item| item.layer);
        Self { key, window, items, camera: Camera { centre: window.centre(), scale: 1.0 }, extent: window }
    }

    /// Items in coordinates of their own. They are scaled to fit if they stay legible; if not, the camera
    /// follows `focus` and the reader can pan.
    pub fn following(key: &'static str, window: Rect, items: Vec<Item>, focus: Option<Rect>) -> Self {
        Self::following_within(key, window, items, focus, None)
    }

    /// As [`Pane::following`], but always leaving room for `reserve`, so that the camera holds still while
    /// the content changes inside it.
    pub fn following_within(
        key: &'static str,
        window: Rect,
        items: Vec<Item>,
        focus: Option<Rect>,
        reserve: Option<Rect>,
    ) -> Self {
        let mut pane = Self::fixed(key, window, items);
        let content = Rect::enclosing(pane.items.iter().map(Item::bounds).chain(reserve));
        pane.extent = content.unwrap_or(window).grown(MARGIN);
        let smallest_text =
            pane.items.iter().filter_map(Item::as_text).map(|text| text.size).fold(24.0, f64::min);
        let scale = pane.scale_to_fit().min(LARGEST_SCALE).max(MIN_TEXT / smallest_text);
        let centre = focus.map_or(pane.extent.at(0.5, 0.0), Rect::centre);
        pane.camera = Camera { centre, scale }.kept_within(pane.extent, window);
        pane
    }

    /// The items that a still picture has to draw.
    pub(crate) fn in_view(&self) -> impl Iterator<Item = &Item> {
        let view = self.camera.view(self.window);
        self.items.iter().filter(move |item| {
            item.opacity > 0.0 && item.bounds().grown(8.0).overlaps(view) && !self.cuts(item)
        })
    }

    /// Whether a side of the window runs through this label. It is then left out, or 0.125 could read as 0.1.
    pub fn cuts(&self, item: &Item) -> bool {
        let (view, bounds) = (self.camera.view(self.window), item.bounds().grown(-1.0));
        let crosses = |side: f64| bounds.x < side && side < bounds.right();
        item.as_text().is_some() && bounds.width < view.width && (crosses(view.x) || crosses(view.right()))
    }

    /// The scale at which everything shows.
    pub fn scale_to_fit(&self) -> f64 {
        (self.window.width / self.extent.width).min(self.window.height / self.extent.height)
    }

    /// Whether some of the content is out of view. Losing some of the margin does not count.
    pub fn overflows(&self) -> bool {
        !self.camera.view(self.window).contains(self.extent.grown(1.0 - MARGIN))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn row_of_labels(count: u32) -> Vec<Item> {
        (0..count)
            .map(|at| Item::text(at.to_string(), point(f64::from(at) * 50.0, 0.0), "x").size(16.0))
            .collect()
    }

    #[test]
    fn small_content_is_shown_whole() {
        assert!(!Pane::following("row", rect(0.0, 0.0, 400.0, 100.0), row_of_labels(9), None).overflows());
    }

    #[test]
    fn a_label_is_shown_whole_or_not_at_all() {
        let labels = [-3.0, 50.0, 98.0].map(|x| Item::text(x.to_string(), point(x, 20.0), "0.125"));
        let pane = Pane::fixed("row", rect(0.0, 0.0, 100.0, 40.0), labels.into());
        assert_eq!(pane.in_view().map(|item| item.key.as_str()).collect::<Vec<_>>(), ["50"]);
    }

    #[test]
    fn large_content_stays_legible_and_follows_the_focus() {
        let items = row_of_labels(200);
        let focus = items[150].bounds();
        let pane = Pane::following("row", rect(0.0, 0.0, 400.0, 100.0), items, Some(focus));
        assert!(pane.overflows());
        assert_eq!(pane.camera.scale * 16.0, MIN_TEXT);
        assert!(pane.camera.view(pane.window).contains(focus));
    }
}
