//! What each item in view looks like on the canvas, and which parts of the canvas have changed since the last frame.

use super::colours::Colours;
use fewerbits_scene::{Control, Item, Paint, Pane, Point, Rect, Scene, Shape};

/// Around an item's bounds: room for an arrowhead, a halo or the focus ring.
const OVERHANG: f64 = 8.0;

/// From a pane's or the stage's coordinates to the canvas's pixels.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Lens {
    pub offset: Point,
    pub scale: f64,
}

impl Lens {
    pub(super) fn point(self, at: Point) -> Point {
        self.offset.shifted(at.x * self.scale, at.y * self.scale)
    }

    pub(super) fn rect(self, rect: Rect) -> Rect {
        Rect::between(self.point(rect.at(0.0, 0.0)), self.point(rect.at(1.0, 1.0)))
    }

    pub(super) fn through(self, pane: &Pane) -> Self {
        Self { offset: self.point(pane.camera.offset(pane.window)), scale: self.scale * pane.camera.scale }
    }
}

/// What stage.css adds to the scene. Controls are named by their ids.
pub(super) struct Styling<'a> {
    pub colours: &'a Colours,
    pub picked: &'a [String],
    pub hovered: Option<String>,
    pub focused: Option<String>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Look {
    /// A hash of the shape, in its place on the canvas.
    pub shape: u64,
    pub fill: Option<u32>,
    pub stroke: Option<u32>,
    /// In pixels, as is the type size.
    pub stroke_width: f64,
    pub type_size: f64,
    pub has_focus: bool,
}

pub(super) struct Mark {
    pub pane: usize,
    pub item: usize,
    /// All the pixels that it may touch.
    pub bounds: Rect,
    pub look: Look,
    key: u64,
    true_size: f64,
}

struct Hash(u64);

impl Hash {
    fn add(&mut self, word: u64) {
        self.0 = (self.0.rotate_left(23) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    }

    fn text(&mut self, text: &str) {
        for &byte in text.as_bytes() {
            self.add(byte.into());
        }
    }

    fn numbers(&mut self, numbers: &[f64]) {
        for number in numbers {
            self.add(number.to_bits());
        }
    }
}

pub(super) fn control_id(item: &Item) -> Option<&String> {
    Some(match item.control.as_deref()? {
        Control::Button { id, .. } => id,
        Control::Slider(slider) => &slider.id,
    })
}

/// The whole pixels that both cover, which may be none.
pub(super) fn common(one: Rect, other: Rect) -> Rect {
    let (x, y) = (one.x.max(other.x).round(), one.y.max(other.y).round());
    let (right, bottom) = (one.right().min(other.right()).round(), one.bottom().min(other.bottom()).round());
    Rect { x, y, width: (right - x).max(0.0), height: (bottom - y).max(0.0) }
}

fn look(item: &Item, bounds: Rect, lens: Lens, styling: &Styling) -> Look {
    let mut shape = Hash(item.dashed.into());
    shape.numbers(&[bounds.x, bounds.y, bounds.width, bounds.height, item.opacity]);
    shape.numbers(&[lens.offset.x, lens.offset.y, lens.scale]);
    let (mut stroke, mut stroke_width, mut type_size) = (item.stroke, item.stroke_width, 0.0);
    match &item.shape {
        Shape::Box { radius, .. } => shape.numbers(&[*radius]),
        Shape::Path { points, .. } => points.iter().for_each(|at| shape.numbers(&[at.x, at.y])),
        Shape::Bitmap { greys, .. } => shape.add(std::sync::Arc::as_ptr(greys) as usize as u64),
        Shape::Text(text) => {
            for run in &text.runs {
                shape.text(&run.text);
                shape.add(run.mark.and_then(|paint| styling.colours.of(paint)).unwrap_or(1).into());
            }
            type_size = text.size * lens.scale;
            if text.halo {
                (stroke, stroke_width) = (Paint::Paper, 5.0);
            }
        }
    }
    let id = control_id(item);
    if id.is_some_and(|id| styling.picked.contains(id)) {
        (stroke, stroke_width) = (Paint::Amber, 5.0);
    } else if id.is_some() && id == styling.hovered.as_ref() {
        (stroke, stroke_width) = (Paint::Amber, 3.0);
    }
    Look {
        shape: shape.0,
        fill: styling.colours.of(item.fill),
        stroke: styling.colours.of(stroke),
        stroke_width: stroke_width * lens.scale,
        type_size,
        has_focus: id.is_some() && id == styling.focused.as_ref(),
    }
}

/// In drawing order.
pub(super) fn of_scene(scene: &Scene, stage: Lens, styling: &Styling) -> Vec<Mark> {
    let mut marks = Vec::new();
    for (pane_index, pane) in scene.panes.iter().enumerate() {
        let (lens, window) = (stage.through(pane), stage.rect(pane.window));
        let view = pane.camera.view(pane.window);
        for (index, item) in pane.items.iter().enumerate().filter(|(_, item)| item.opacity > 0.0) {
            let bounds = item.bounds();
            // The width of text is only a guess.
            let doubt = if item.as_text().is_some() { bounds.width / 10.0 } else { item.stroke_width };
            let reach = bounds.grown(OVERHANG + doubt);
            if !reach.overlaps(view) || !view.contains(bounds) && pane.cuts(item) {
                continue;
            }
            let mut key = Hash(1);
            key.text(pane.key);
            key.text(&item.key);
            let look = look(item, bounds, lens, styling);
            let (bounds, key, true_size) = (common(lens.rect(reach), window), key.0, look.type_size);
            marks.push(Mark { pane: pane_index, item: index, bounds, look, key, true_size });
        }
    }
    marks
}

/// A colour `share` of the way to another, and never left one shade short of it.
fn faded(from: Option<u32>, to: Option<u32>, share: f64) -> Option<u32> {
    let (Some(from), Some(to)) = (from, to) else { return to };
    let (mut channels, wanted) = (from.to_le_bytes(), to.to_le_bytes());
    for (channel, wanted) in channels.iter_mut().zip(wanted) {
        let stride = (f64::from(channel.abs_diff(wanted)) * share).ceil() as u8;
        *channel = if *channel < wanted { *channel + stride } else { *channel - stride };
    }
    Some(u32::from_le_bytes(channels))
}

/// Makes `marks` follow on from the last frame's, with each colour `share` of the way from what it was.
/// Gives the part of each pane that must be painted again.
pub(super) fn follow(last: &[Mark], marks: &mut [Mark], share: f64) -> Vec<Option<Rect>> {
    let mut changed: Vec<Option<Rect>> = Vec::new();
    let mut spoil = |mark: &Mark| {
        changed.resize(changed.len().max(mark.pane + 1), None);
        let part = &mut changed[mark.pane];
        *part = Some(part.map_or(mark.bounds, |part| part.union(mark.bounds)));
    };
    let (mut stands, mut next) = (vec![false; last.len()], 0);
    for mark in marks {
        // The order seldom changes, so the search seldom passes its first guess.
        if let Some(place) = (next..last.len()).chain(0..next).find(|&place| last[place].key == mark.key) {
            let old = &last[place];
            mark.look.fill = faded(old.look.fill, mark.look.fill, share);
            mark.look.stroke = faded(old.look.stroke, mark.look.stroke, share);
            // The browser draws every glyph afresh for each new size, so growing text keeps to a few.
            if old.true_size != mark.true_size {
                mark.look.type_size = (2.0 * mark.true_size).round() / 2.0;
            }
            (stands[place], next) = (old.look == mark.look && old.bounds == mark.bounds, place + 1);
            if stands[place] {
                continue;
            }
        }
        spoil(mark);
    }
    last.iter().zip(stands).filter(|(_, stands)| !stands).for_each(|(old, _)| spoil(old));
    changed
}

#[cfg(test)]
mod tests {
    use super::*;
    use fewerbits_scene::{Size, point};

    fn marks(items: &[Item]) -> Vec<Mark> {
        let styling = Styling { colours: &Colours::default(), picked: &[], hovered: None, focused: None };
        let lens = Lens { offset: point(0.0, 0.0), scale: 1.0 };
        of_scene(&Scene::single(Size::PHONE, items.to_vec()), lens, &styling)
    }

    fn dot(key: &str, x: f64) -> Item {
        Item::circle(key, point(x, 50.0), 5.0).fill(Paint::Rgb(0))
    }

    #[test]
    fn only_where_an_item_was_and_is_needs_paint() {
        let last = marks(&[dot("still", 20.0), dot("moving", 100.0), dot("leaving", 200.0)]);
        let unseen = dot("unseen", 300.0).opacity(0.0);
        let mut next = marks(&[dot("moving", 150.0), dot("still", 20.0), unseen]);
        assert_eq!(follow(&last, &mut next, 1.0), [Some(last[1].bounds.union(last[2].bounds))]);
        assert_eq!(follow(&next, &mut marks(&[dot("moving", 150.0), dot("still", 20.0)]), 1.0), []);
    }

    #[test]
    fn a_colour_fades_all_the_way() {
        let (mut last, mut fills) = (marks(&[dot("dot", 20.0)]), Vec::new());
        for _ in 0..4 {
            let mut next = marks(&[dot("dot", 20.0).fill(Paint::Rgb(0x070001))]);
            follow(&last, &mut next, 0.5);
            fills.extend(next[0].look.fill);
            last = next;
        }
        assert_eq!(fills, [0x040001, 0x060001, 0x070001, 0x070001]);
    }
}
