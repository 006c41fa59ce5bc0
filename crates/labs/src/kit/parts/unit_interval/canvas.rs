//! A picture whose labels are kept in the order offered, while they have room.

use super::scroll::Scroll;
use crate::kit::draw::travel::send;
use crate::kit::text::rich::Span;
use crate::kit::*;
use fewerbits_scene::{Shape, TextRun};

/// A box that is no broader than this is folded away.
pub(super) const FOLDED: f64 = 0.05;
/// The key of the place of what stands out in the working.
const RESULT: &str = "result";

/// Hides a box that is folded away. It stays in the scene, so that a zoom unfolds it in step with its neighbours.
fn hidden_if_folded(item: Item) -> Item {
    match item.shape {
        Shape::Box { rect, .. } if rect.width.min(rect.height) <= FOLDED => {
            Item { opacity: 0.0, origin: None, control: None, ..item }
        }
        _ => item,
    }
}

/// Flies the digits that stand out in the working to the symbol's cell.
pub(crate) fn send_codeword(scene: &mut Scene, symbol: usize) {
    send(scene, RESULT, &format!("cell text {symbol}"));
}

/// A codeword, as short as a cell needs it.
pub(crate) fn cell_text(word: &[u8]) -> String {
    brief_within(word, 16)
}

/// A label in the symbol's colour, keyed "`key` SYMBOL".
pub(crate) fn symbol_label(key: &str, symbol: usize, at: Point, text: impl Into<String>) -> Item {
    Item::text(format!("{key} {symbol}"), at, text).fill(Paint::Symbol(symbol)).symbol(symbol)
}

/// A pale area in the symbol's colour, under the cells.
pub(crate) fn tint(key: &str, symbol: usize, area: Rect) -> Item {
    let area = Item::rect(format!("{key} {symbol}"), area).fill(Paint::Symbol(symbol));
    area.opacity(0.16).layer(Layer::Lines).symbol(symbol)
}

/// A line that grows from its start if it `is_new`. An older one comes and goes with the rest of the picture.
pub(crate) fn growing_line(key: String, from: Point, to: Point, is_new: bool) -> Item {
    Item::line(key, from, to).when(is_new, |line| line.grows_from(Item::line("", from, from).shape))
}

/// How far down the stage the title's line is.
pub(crate) fn title_line(stage: Size) -> f64 {
    if stage.is_low() { 12.0 } else { 18.0 }
}

pub(crate) struct Canvas {
    pub stage: Size,
    shapes: Vec<Item>,
    labels: Placer,
    pub(super) scroll: Option<Scroll>,
    pub(super) is_upright: bool,
}

impl Canvas {
    pub(crate) fn new(stage: Size) -> Self {
        Self::scrolling(stage, None)
    }

    pub(super) fn scrolling(stage: Size, scroll: Option<Scroll>) -> Self {
        let sheet = scroll.map_or(stage.rect(), |scroll| scroll.sheet(stage));
        Self { stage, shapes: Vec::new(), labels: Placer::new(sheet.grown(-3.0)), scroll, is_upright: false }
    }

    /// Upright lanes and cells have keys of their own: on the way to a level picture they would cross each other.
    pub(super) fn key(&self, part: &str, index: usize) -> String {
        format!("{part} {index}{}", if self.is_upright { " upright" } else { "" })
    }

    /// The first on a phone, and otherwise the second.
    pub(crate) fn narrow_or<T>(&self, narrow: T, wide: T) -> T {
        if self.stage.is_narrow() { narrow } else { wide }
    }

    pub(crate) fn put(&mut self, shape: Item) {
        self.shapes.push(hidden_if_folded(shape));
    }

    pub(super) fn put_behind(&mut self, shapes: Vec<Item>) {
        self.shapes.splice(0..0, shapes.into_iter().map(hidden_if_folded));
    }

    pub(crate) fn label(&mut self, label: Item) -> bool {
        self.labels.offer(label)
    }

    /// Keeps later labels out of `area`.
    pub(crate) fn reserve(&mut self, area: Rect) {
        if area.width.min(area.height) > FOLDED {
            self.labels.avoid(area.grown(-2.0));
        }
    }

    /// The title at the top left, in its short form where the long one has no room.
    pub(crate) fn title(&mut self, [long, short]: [Rich; 2]) {
        let line = title_line(self.stage);
        let title = |text| Item::heading("title", 16.0, line, text);
        if self.stage.is_narrow() || !self.label(title(long)) {
            self.label(title(short));
        }
    }

    /// This step's sum, in large type along the foot of the stage. What is bold in it stands out in amber.
    pub(crate) fn working(&mut self, sum: Rich) {
        let run = |span: &Span| {
            let mark = matches!(span, Span::Strong(_)).then_some(Paint::AmberInk);
            TextRun { text: span.plain().to_owned(), mark }
        };
        let size = (self.stage.width - gap::WIDE) / text_width(&sum.to_string(), 1.0);
        let foot = self.stage.height + self.scroll.map_or(0.0, |scroll| scroll.extra.y);
        let (lift, largest) = if self.stage.is_low() { (16.0, font::TITLE) } else { (gap::MARGIN, 22.0) };
        let at = point(self.stage.width / 2.0, foot - lift);
        let size = size.clamp(font::SMALL, largest);
        let line = Item::runs("working", at, sum.0.iter().map(run).collect()).size(size);
        let (mut place, mut result) = (Rect { width: 0.0, ..line.bounds() }, None);
        for span in &sum.0 {
            place = Rect { x: place.right(), width: text_width(span.plain(), size), ..place };
            result = matches!(span, Span::Strong(_)).then_some(place).or(result);
        }
        if self.label(line) {
            self.shapes.extend(result.map(|place| Item::rect(RESULT, place).opacity(0.0)));
        }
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
        let body = Item::rect(self.key("cell", symbol), at).radius(4.0).fill(Paint::SymbolSoft(symbol));
        self.put(look(body.stroke(Paint::Symbol(symbol), 1.5).symbol(symbol)));
    }

    pub(crate) fn cell_labels(&mut self, symbol: usize, at: Rect, name: &str, text: &str) {
        let size = ((at.width - 4.0) / mono_width(text, 1.0)).min(17.0).min(at.height - 1.0);
        let (name_width, text_width) = (bold_width(name, font::LARGE) + 4.0, mono_width(text, size));
        let has_name = name_width <= at.width && at.height >= font::LARGE;
        let has_text = size >= font::SMALL && !text.is_empty();
        let moved = |dx, dy| Some(at.centre().shifted(dx, dy));
        let (name_at, text_at) = match (has_name, has_text) {
            (true, true) if at.height >= 40.0 => (moved(0.0, -10.0), moved(0.0, 10.0)),
            (true, true) if name_width + text_width + 10.0 <= at.width => {
                (moved(-text_width / 2.0 - 2.5, 0.0), moved(name_width / 2.0 + 0.5, 0.0))
            }
            _ => ((has_name && !has_text).then(|| at.centre()), has_text.then(|| at.centre())),
        };
        let name = name_at.map(|at| symbol_label("cell name", symbol, at, name).size(font::LARGE));
        let text = text_at.map(|at| symbol_label("cell text", symbol, at, text).size(size).mono());
        for label in name.into_iter().chain(text) {
            self.label(label.bold());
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
