//! A picture whose labels are kept in the order offered, while they have room.

use super::scroll::Scroll;
use fewerbits_scene::{
    Item, Paint, Placer, Point, Rect, Scene, Size, TextRun, bold_width, mono_width, point, text_width,
};

pub(crate) struct Canvas {
    pub stage: Size,
    shapes: Vec<Item>,
    labels: Placer,
    pub(super) scroll: Option<Scroll>,
}

impl Canvas {
    pub(crate) fn new(stage: Size) -> Self {
        Self::scrolling(stage, None)
    }

    pub(super) fn scrolling(stage: Size, scroll: Option<Scroll>) -> Self {
        let sheet = scroll.map_or(stage.rect(), |scroll| scroll.sheet(stage));
        Self { stage, shapes: Vec::new(), labels: Placer::new(sheet.grown(-3.0)), scroll }
    }

    pub(crate) fn put(&mut self, shape: Item) {
        self.shapes.push(shape);
    }

    pub(super) fn put_behind(&mut self, shapes: Vec<Item>) {
        self.shapes.splice(0..0, shapes);
    }

    pub(crate) fn label(&mut self, label: Item) -> bool {
        self.labels.offer(label)
    }

    /// Keeps later labels out of `area`.
    pub(crate) fn reserve(&mut self, area: Rect) {
        self.labels.avoid(area.grown(-2.0));
    }

    /// The title at the top left, or its short form on a phone.
    pub(crate) fn title(&mut self, long: &str, short: &str) {
        self.label(Item::heading("title", 16.0, 18.0, if self.stage.is_narrow() { short } else { long }));
    }

    /// This step's sum, in large type along the foot of the stage. `marked` stands out in amber.
    pub(crate) fn working(&mut self, [before, marked, after]: [String; 3]) {
        let width = text_width(&[&before[..], &marked, &after].concat(), 1.0);
        let run = |text, mark| TextRun { text, mark };
        let runs = vec![run(before, None), run(marked, Some(Paint::AmberInk)), run(after, None)];
        if width * 12.0 > self.stage.width - 6.0 {
            return;
        }
        let foot = self.stage.height + self.scroll.map_or(0.0, |scroll| scroll.extra.y);
        let at = point(self.stage.width / 2.0, foot - 24.0);
        self.label(
            Item::runs("working", at, runs).size(((self.stage.width - 12.0) / width).clamp(12.0, 22.0)),
        );
    }

    /// A symbol's cell, with as much of its name and `text` as fits in it.
    pub(crate) fn cell(
        &mut self,
        symbol: usize,
        at: Rect,
        name: &str,
        text: &str,
        look: impl Fn(Item) -> Item,
    ) {
        self.cell_body(symbol, at, look);
        self.cell_labels(symbol, at, name, text);
    }

    pub(crate) fn cell_body(&mut self, symbol: usize, at: Rect, look: impl Fn(Item) -> Item) {
        let body = Item::rect(format!("cell {symbol}"), at).radius(4.0).fill(Paint::SymbolSoft(symbol));
        self.put(look(body.stroke(Paint::Symbol(symbol), 1.5).symbol(symbol)));
    }

    pub(crate) fn cell_labels(&mut self, symbol: usize, at: Rect, name: &str, text: &str) {
        let size = ((at.width - 4.0) / mono_width(text, 1.0)).min(17.0).min(at.height - 1.0);
        let (has_text, name_width) = (size >= 12.0 && !text.is_empty(), bold_width(name, 16.0) + 4.0);
        let has_name = name_width <= at.width && at.height >= 16.0;
        let text_width = mono_width(text, size);
        let (name_at, text_at) = match (has_name, has_text) {
            (true, true) if at.height >= 40.0 => (Some((0.0, -10.0)), Some((0.0, 10.0))),
            (true, true) if name_width + text_width + 10.0 <= at.width => {
                (Some((-text_width / 2.0 - 2.5, 0.0)), Some((name_width / 2.0 + 0.5, 0.0)))
            }
            _ => ((has_name && !has_text).then_some((0.0, 0.0)), has_text.then_some((0.0, 0.0))),
        };
        let line = |part: &str, offset: Option<(f64, f64)>, text: &str| {
            let at: Point = offset.map(|(dx, dy)| at.centre().shifted(dx, dy))?;
            Some(
                Item::text(format!("{part} {symbol}"), at, text)
                    .bold()
                    .fill(Paint::Symbol(symbol))
                    .symbol(symbol),
            )
        };
        let name = line("cell name", name_at, name).map(|name| name.size(16.0));
        for label in
            name.into_iter().chain(line("cell text", text_at, text).map(|text| text.size(size).mono()))
        {
            self.label(label);
        }
        self.reserve(at);
    }

    pub(crate) fn finish(mut self) -> Scene {
        self.shapes.extend(self.labels.into_items());
        match self.scroll {
            Some(scroll) => scroll.cut(self.stage, self.shapes),
            None => Scene::single(self.stage, self.shapes),
        }
    }
}
