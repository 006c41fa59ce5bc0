//! The four classes as boxes inside one another, with a token that moves inwards as tests are passed.

use fewerbits_coding::decodability::Class;
use fewerbits_scene::{Item, Layer, Paint, Pane, Rect, point, rect};

/// From the outermost in. A code of class number `n` lies in the boxes 0 to `n`.
const BOXES: [(&str, &str); 4] = [
    ("All codes", "Any words at all"),
    ("Nonsingular", "No two words are equal"),
    ("Uniquely decodable", "No string reads two ways"),
    ("Prefix-free", "No word begins another"),
];

/// The innermost box that the code is known to be in, and the outermost that it is known not to be in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Standing {
    within: usize,
    outside: usize,
}

impl Standing {
    pub(super) const UNKNOWN: Self = Self { within: 0, outside: BOXES.len() };

    pub(super) fn knowing(class: Class) -> Self {
        Self { within: class as usize, outside: class as usize + 1 }
    }

    pub(super) fn knowing_words_differ(class: Class) -> Self {
        if class == Class::Singular { Self::knowing(class) } else { Self { within: 1, ..Self::UNKNOWN } }
    }

    pub(super) fn knowing_prefixes(class: Class) -> Self {
        match class {
            Class::Singular | Class::PrefixFree => Self::knowing(class),
            _ => Self { within: 1, outside: 3 },
        }
    }

    /// "Nonsingular" and "yes", and so on.
    pub(super) fn answers(self) -> impl Iterator<Item = (&'static str, &'static str)> {
        (1..BOXES.len()).map(move |level| (BOXES[level].0, self.choose(level, ["yes", "?", "no"])))
    }

    fn choose<T: Copy>(self, level: usize, [inside, unknown, outside]: [T; 3]) -> T {
        if level <= self.within {
            inside
        } else if level < self.outside {
            unknown
        } else {
            outside
        }
    }
}

pub(super) fn draw_classes(window: Rect, standing: Standing) -> Pane {
    let is_tall = window.height > 300.0;
    let (area, inset) = if is_tall { (window.grown(-14.0), 9.0) } else { (window.grown(-4.0), 4.0) };
    let band = (area.height - 3.0 * inset) / 4.0;
    let mut items = Vec::new();
    for (level, (name, meaning)) in BOXES.into_iter().enumerate() {
        let (side, top) = (inset * level as f64, band * level as f64);
        let body = rect(area.x + side, area.y + top, area.width - 2.0 * side, area.height - top - side);
        let (fill, ink, mark) = standing.choose(
            level,
            [
                (Paint::GoodSoft, Paint::Good, "✓ "),
                (Paint::Paper, Paint::Muted, "? "),
                (Paint::BadSoft, Paint::Bad, "✗ "),
            ],
        );
        let outline = Item::rect(format!("class {level}"), body).radius(if is_tall { 14.0 } else { 8.0 });
        items.push(outline.fill(fill).stroke(ink, 1.5).when(level > standing.within, Item::dashed));
        let first_line = point(body.x + 10.0, body.y + if is_tall { 22.0 } else { band / 2.0 });
        let title = Item::text(format!("class {level} name"), first_line, format!("{mark}{name}"));
        items.push(title.size(if is_tall { 14.0 } else { 13.0 }).bold().start().fill(ink));
        if is_tall {
            let line = Item::text(format!("class {level} meaning"), first_line.shifted(0.0, 22.0), meaning);
            items.push(line.size(13.0).start().fill(Paint::Muted));
        }
        if level == standing.within {
            let token = if is_tall {
                Rect::around(point(body.centre().x, body.y + (56.0 + band) / 2.0), 112.0, 30.0)
            } else {
                Rect::around(point(body.right() - 52.0, first_line.y), 88.0, band - 6.0)
            };
            let pill = Item::rect("token", token).radius(token.height / 2.0).layer(Layer::Marks);
            items.push(pill.fill(Paint::AmberSoft).stroke(Paint::Amber, 2.5));
            let label = Item::text("token name", token.centre(), "this code").bold().fill(Paint::AmberInk);
            items.push(label.size(if is_tall { 16.0 } else { 13.0 }));
        }
    }
    Pane::fixed("classes", window, items)
}
