//! The sizes of type and of gaps, and the kinds of label, that every picture shares.

use crate::kit::*;
use fewerbits_scene::{Shape, TextRun};

/// Sizes of type, in pixels.
pub(crate) mod font {
    pub(crate) const SMALL: f64 = fewerbits_scene::MIN_TEXT;
    pub(crate) const NOTE: f64 = 13.0;
    /// What a label has unless it says otherwise.
    pub(crate) const BODY: f64 = 14.0;
    pub(crate) const VALUE: f64 = 15.0;
    pub(crate) const LARGE: f64 = 16.0;
    pub(crate) const TITLE: f64 = 18.0;
    pub(crate) const DISPLAY: f64 = 20.0;
}

/// Room between things, in pixels.
pub(crate) mod gap {
    pub(crate) const TIGHT: f64 = 4.0;
    pub(crate) const SNUG: f64 = 8.0;
    pub(crate) const WIDE: f64 = 12.0;
    pub(crate) const MARGIN: f64 = 24.0;
}

/// A quiet remark.
pub(crate) fn note(key: impl Into<String>, at: Point, text: impl Into<String>) -> Item {
    Item::text(key, at, text).size(font::NOTE).fill(Paint::Muted)
}

/// A label that says "look here now".
pub(crate) fn callout(key: impl Into<String>, at: Point, text: impl Into<String>) -> Item {
    Item::text(key, at, text).size(font::LARGE).bold().fill(Paint::AmberInk)
}

/// The usable part of a strip across the stage.
pub(crate) fn inset(area: Rect) -> Rect {
    let side = if area.size().is_narrow() { gap::SNUG } else { gap::MARGIN };
    rect(area.x + side, area.y + gap::TIGHT, area.width - 2.0 * side, area.height - 10.0)
}

pub(crate) trait Styled {
    /// A label no wider than `room`: in smaller type if that is enough, and otherwise cut short with a mark.
    /// Use it last, since it measures the label as it is.
    fn within(self, room: f64) -> Self;

    /// A button that makes this change to the link. `label` is its accessible name.
    fn edits(self, edit: &Edit, label: impl Into<String>) -> Self;
}

impl Styled for Item {
    fn within(self, room: f64) -> Self {
        let (width, Some(size)) = (self.bounds().width, self.as_text().map(|text| text.size)) else {
            return self;
        };
        let mut label =
            self.when(width > room, |label| label.size((size * room / width).floor().max(font::SMALL)));
        if label.bounds().width > room
            && let Shape::Text(text) = &mut label.shape
        {
            let fit = if text.bold || text.mono { fitted_bold } else { fitted };
            text.runs = vec![TextRun { text: fit(&text.content(), text.size, room), mark: None }];
        }
        label
    }

    fn edits(self, edit: &Edit, label: impl Into<String>) -> Self {
        self.button(edit.button_id(), label)
    }
}

#[cfg(test)]
mod tests {
    use crate::kit::*;

    #[test]
    fn a_label_shrinks_before_it_is_cut() {
        let label = |room| {
            let item = Item::text("key", point(0.0, 0.0), "Average length").size(font::LARGE).within(room);
            assert!(item.bounds().width <= room);
            item.as_text().map(|text| (text.size, text.content())).unwrap()
        };
        assert_eq!(label(200.0), (16.0, "Average length".to_owned()));
        assert_eq!(label(104.0), (13.0, "Average length".to_owned()));
        assert_eq!(label(60.0), (12.0, "Averag…".to_owned()));
    }
}
