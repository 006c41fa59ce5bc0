//! The canvas that covers the SVG during a move. Painting it costs far less than restyling the SVG's elements.

use super::brush::{Bitmaps, Brush, context_of};
use super::colours::Colours;
use super::marks::{self, Lens, Mark, Styling, common};
use fewerbits_scene::{Rect, Scene, Size, point};
use gloo::utils::window;
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement};

pub(super) struct Canvas {
    element: HtmlCanvasElement,
    /// The SVG, which knows the size, the focus and the pointer.
    beneath: Element,
    /// Only while it is on show.
    context: Option<CanvasRenderingContext2d>,
    /// In the screen's pixels.
    size: Size,
    colours: Colours,
    marks: Vec<Mark>,
    bitmaps: Bitmaps,
}

impl Canvas {
    pub(super) fn new(element: HtmlCanvasElement, beneath: Element) -> Self {
        let (size, colours, marks, bitmaps) = Default::default();
        Self { element, beneath, context: None, size, colours, marks, bitmaps }
    }

    pub(super) fn put_away(&mut self) {
        if self.context.take().is_some() {
            self.element.set_class_name("");
            self.bitmaps.clear();
        }
    }

    /// The id of the control that matches `selector`.
    fn control(&self, selector: &str) -> Option<String> {
        self.beneath.query_selector(selector).ok()??.get_attribute("data-control")
    }

    /// The id of the control that shows the keyboard's focus.
    pub(super) fn focused(&self) -> Option<String> {
        self.control(":focus-visible")
    }

    fn measure(&self) -> Size {
        let (frame, density) = (self.beneath.get_bounding_client_rect(), window().device_pixel_ratio());
        let pixels = |start: f64, end: f64| (end * density).round() - (start * density).round();
        Size { width: pixels(frame.left(), frame.right()), height: pixels(frame.top(), frame.bottom()) }
    }

    /// The scene's marks, and the lens that fits it to the canvas as a `viewBox` would.
    fn view(&self, scene: &Scene, picked: &[String]) -> (Vec<Mark>, Lens) {
        let (room, wanted) = (self.size, scene.size);
        let scale = (room.width / wanted.width).min(room.height / wanted.height);
        let offset =
            point((room.width - scale * wanted.width) / 2.0, (room.height - scale * wanted.height) / 2.0);
        let has_controls = scene.items().any(|item| item.control.is_some());
        let (hovered, focused) =
            if has_controls { (self.control("[data-control]:hover"), self.focused()) } else { (None, None) };
        let lens = Lens { offset, scale };
        (marks::of_scene(scene, lens, &Styling { colours: &self.colours, picked, hovered, focused }), lens)
    }

    /// Notes the colours that a move from rest fades from.
    pub(super) fn start_from(&mut self, scene: &Scene) {
        self.colours = Colours::at(&self.beneath);
        self.marks = self.view(scene, &[]).0;
    }

    /// Each colour goes `fade` of the way from the last frame's to its own.
    pub(super) fn paint(&mut self, scene: &Scene, picked: &[String], fade: f64) {
        let size = self.measure();
        let is_blank = self.context.is_none() || size != self.size;
        if size != self.size {
            self.size = size;
            self.element.set_width(size.width as u32);
            self.element.set_height(size.height as u32);
        }
        let (mut marks, stage) = self.view(scene, picked);
        let mut changed = marks::follow(&self.marks, &mut marks, fade);
        if is_blank {
            changed = vec![Some(size.rect())];
            self.context = context_of(&self.element);
            self.element.set_class_name(if self.context.is_some() { "painted" } else { "" });
        }
        self.marks = marks;
        for part in changed.into_iter().flatten() {
            self.paint_part(part, scene, stage);
        }
    }

    fn paint_part(&mut self, part: Rect, scene: &Scene, stage: Lens) {
        let Some(context) = &self.context else { return };
        Brush::new(context, part, &self.colours).wipe(part);
        for marks in self.marks.chunk_by(|one, next| one.pane == next.pane) {
            let pane = &scene.panes[marks[0].pane];
            let (clip, lens) = (common(part, stage.rect(pane.window)), stage.through(pane));
            let mut brush = None;
            for mark in marks.iter().filter(|mark| mark.bounds.overlaps(part)) {
                let brush = brush.get_or_insert_with(|| Brush::new(context, clip, &self.colours));
                brush.paint(&pane.items[mark.item], mark.look, lens, &mut self.bitmaps);
            }
        }
    }
}
