//! Paints one item on a canvas, to look as attributes.rs and stage.css make it look in the SVG.
//!
//! Everything is in the canvas's own pixels. Scaled text would be spaced differently from the SVG's.

use super::attributes::number;
use super::colours::Colours;
use super::marks::{Lens, Look};
use fewerbits_scene::{
    Anchor, Greys, Item, MONO_FONTS, Paint, Point, Rect, SANS_FONTS, Shape, Text, TextRun, Theme, arrowhead,
};
use gloo::utils::document;
use js_sys::{Array, JSON};
use std::sync::Arc;
use wasm_bindgen::{Clamped, JsCast, UnwrapThrowExt};
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement, ImageData};

/// Each bitmap that has been painted, as a canvas of its own.
pub(super) type Bitmaps = Vec<(Arc<Greys>, HtmlCanvasElement)>;

/// An opaque canvas is cheaper to put on the screen, and its text is smoothed as the page's is.
pub(super) fn context_of(canvas: &HtmlCanvasElement) -> Option<Context> {
    let options = JSON::parse(r#"{"alpha":false}"#).ok()?;
    Some(canvas.get_context_with_context_options("2d", &options).ok()??.unchecked_into())
}

/// Paints within one rectangle until it is dropped. Settings are dear to change, so it remembers them.
pub(super) struct Brush<'a> {
    context: &'a Context,
    colours: &'a Colours,
    fill: Option<u32>,
    stroke: Option<u32>,
    stroke_width: f64,
    opacity: f64,
    font: (f64, bool, bool),
    anchor: Anchor,
}

impl Drop for Brush<'_> {
    fn drop(&mut self) {
        self.context.restore();
    }
}

fn is_new<T: Copy + PartialEq>(setting: &mut T, wanted: T) -> bool {
    std::mem::replace(setting, wanted) != wanted
}

fn hex(colour: u32) -> String {
    Paint::Rgb(colour).hex(Theme::Light)
}

impl<'a> Brush<'a> {
    pub(super) fn new(context: &'a Context, clip: Rect, colours: &'a Colours) -> Self {
        context.save();
        context.begin_path();
        context.rect(clip.x, clip.y, clip.width, clip.height);
        context.clip();
        context.set_line_cap("round");
        context.set_line_join("round");
        let (font, anchor) = ((0.0, false, false), Anchor::Start);
        Self { context, colours, fill: None, stroke: None, stroke_width: 1.0, opacity: 1.0, font, anchor }
    }

    /// Whether there is anything to fill with.
    fn fills(&mut self, colour: Option<u32>) -> bool {
        let Some(rgb) = colour else { return false };
        if is_new(&mut self.fill, colour) {
            self.context.set_fill_style_str(&hex(rgb));
        }
        true
    }

    fn strokes(&mut self, colour: Option<u32>, width: f64) -> bool {
        let Some(rgb) = colour.filter(|_| width > 0.0) else { return false };
        if is_new(&mut self.stroke, colour) {
            self.context.set_stroke_style_str(&hex(rgb));
        }
        if is_new(&mut self.stroke_width, width) {
            self.context.set_line_width(width);
        }
        true
    }

    pub(super) fn wipe(&mut self, part: Rect) {
        self.fills(self.colours.of(Paint::Paper));
        self.context.fill_rect(part.x, part.y, part.width, part.height);
    }

    pub(super) fn paint(&mut self, item: &Item, look: Look, lens: Lens, bitmaps: &mut Bitmaps) {
        let context = self.context;
        if is_new(&mut self.opacity, item.opacity) {
            context.set_global_alpha(item.opacity.min(1.0));
        }
        if item.dashed {
            let _ =
                context.set_line_dash(&Array::of2(&(4.0 * lens.scale).into(), &(5.0 * lens.scale).into()));
        }
        match &item.shape {
            // As in SVG, a box with no area has no outline either.
            Shape::Box { rect, .. } if rect.width <= 0.0 || rect.height <= 0.0 => {}
            Shape::Box { rect, radius } => {
                self.trace_box(lens.rect(*rect), radius * lens.scale);
                self.finish(look);
            }
            Shape::Path { points, closed, arrow } => {
                context.begin_path();
                self.trace(points, lens);
                if *closed {
                    context.close_path();
                }
                if *arrow && let Some(head) = arrowhead(points) {
                    self.trace(&head, lens);
                }
                self.finish(look);
            }
            Shape::Text(text) => self.write(text, look, lens),
            Shape::Bitmap { rect, greys } => {
                let Rect { x, y, width, height } = lens.rect(*rect);
                context.set_image_smoothing_enabled(false);
                let bitmap = bitmap(greys, bitmaps);
                let _ =
                    context.draw_image_with_html_canvas_element_and_dw_and_dh(bitmap, x, y, width, height);
            }
        }
        if item.dashed {
            let _ = context.set_line_dash(&Array::new());
        }
        if look.has_focus && self.strokes(self.colours.of(Paint::Symbol(0)), 3.0 * lens.scale) {
            self.trace_box(lens.rect(item.bounds().grown(4.5)).grown(look.stroke_width / 2.0), 0.0);
            context.stroke();
        }
    }

    fn trace_box(&self, Rect { x, y, width, height }: Rect, radius: f64) {
        self.context.begin_path();
        // Safari before 16 has no round corners.
        if radius <= 0.0 || self.context.round_rect_with_f64(x, y, width, height, radius).is_err() {
            self.context.rect(x, y, width, height);
        }
    }

    fn trace(&self, points: &[Point], lens: Lens) {
        for (index, &at) in points.iter().enumerate() {
            let Point { x, y } = lens.point(at);
            if index == 0 { self.context.move_to(x, y) } else { self.context.line_to(x, y) }
        }
    }

    fn finish(&mut self, look: Look) {
        if self.fills(look.fill) {
            self.context.fill();
        }
        if self.strokes(look.stroke, look.stroke_width) {
            self.context.stroke();
        }
    }

    fn anchor(&mut self, anchor: Anchor) {
        if is_new(&mut self.anchor, anchor) {
            self.context.set_text_align(if anchor == Anchor::Middle { "center" } else { anchor.svg_name() });
        }
    }

    fn write(&mut self, text: &Text, look: Look, lens: Lens) {
        let (context, size) = (self.context, look.type_size);
        if is_new(&mut self.font, (size, text.bold, text.mono)) {
            let (weight, family) =
                (if text.bold { "600 " } else { "" }, if text.mono { MONO_FONTS } else { SANS_FONTS });
            context.set_font(&[weight, &number(size), "px ", family].concat());
        }
        let Point { mut x, y } = lens.point(Point { y: text.baseline(), ..text.at });
        if let [TextRun { text: words, mark: None }] = &text.runs[..] {
            self.anchor(text.anchor);
            return self.letter(words, x, y, look);
        }
        let width = |words: &str| context.measure_text(words).map_or(0.0, |metrics| metrics.width());
        self.anchor(Anchor::Start);
        x -= match text.anchor {
            Anchor::Start => 0.0,
            Anchor::Middle => width(&text.content()) / 2.0,
            Anchor::End => width(&text.content()),
        };
        for run in &text.runs {
            let (fill, width) =
                (run.mark.map_or(look.fill, |paint| self.colours.of(paint)), width(&run.text));
            self.letter(&run.text, x, y, Look { fill, ..look });
            if run.mark.is_some() {
                context.fill_rect(x, y + (size / 20.0).ceil(), width, size / 10.0);
            }
            x += width;
        }
    }

    /// The stroke is a halo, so it goes first.
    fn letter(&mut self, words: &str, x: f64, y: f64, look: Look) {
        if self.strokes(look.stroke, look.stroke_width) {
            let _ = self.context.stroke_text(words, x, y);
        }
        if self.fills(look.fill) {
            let _ = self.context.fill_text(words, x, y);
        }
    }
}

fn bitmap<'a>(greys: &Arc<Greys>, bitmaps: &'a mut Bitmaps) -> &'a HtmlCanvasElement {
    let place = bitmaps.iter().position(|(known, _)| Arc::ptr_eq(known, greys)).unwrap_or_else(|| {
        let canvas: HtmlCanvasElement = document().create_element("canvas").unwrap_throw().unchecked_into();
        canvas.set_width(greys.columns() as u32);
        canvas.set_height(greys.rows().len() as u32);
        let mut pixels = Vec::new();
        greys.rows().flatten().for_each(|&level| pixels.extend_from_slice(&[level, level, level, 255]));
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), greys.columns() as u32);
        if let (Some(context), Ok(image)) = (context_of(&canvas), image) {
            let _ = context.put_image_data(&image, 0.0, 0.0);
        }
        bitmaps.push((greys.clone(), canvas));
        bitmaps.len() - 1
    });
    &bitmaps[place].1
}
