//! The SVG element and attributes that show one item.

use crate::palette::css;
use fewerbits_scene::{Control, Item, Paint, Rect, Shape, path_data};

pub(super) type Attributes = Vec<(&'static str, String)>;

pub(super) fn tag(shape: &Shape) -> &'static str {
    match shape {
        Shape::Box { .. } => "rect",
        Shape::Path { .. } => "path",
        Shape::Text(_) => "text",
        Shape::Bitmap { .. } => "image",
    }
}

/// To two places, through an integer, which formats several times faster than a float.
pub(super) fn number(value: f64) -> String {
    let (sign, hundredths) = (if value < 0.0 { "-" } else { "" }, (100.0 * value.abs()).round() as u64);
    format!("{sign}{}.{:02}", hundredths / 100, hundredths % 100)
}

pub(super) fn of_box(rect: Rect) -> Attributes {
    let sides =
        [("x", rect.x), ("y", rect.y), ("width", rect.width.max(0.0)), ("height", rect.height.max(0.0))];
    sides.into_iter().map(|(name, value)| (name, number(value))).collect()
}

pub(super) fn view_box(view: Rect) -> (&'static str, String) {
    ("viewBox", [view.x, view.y, view.width, view.height].map(number).join(" "))
}

/// What an item's surroundings add to its look.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Setting {
    /// Given for a button that stays down when it is picked.
    pub pressed: Option<bool>,
    /// Whether it lies on a control, and so must let the pointer through.
    pub on_control: bool,
}

pub(super) fn of_item(item: &Item, Setting { pressed, on_control }: Setting) -> Attributes {
    let mut classes = Vec::new();
    classes.extend(item.dashed.then_some("dashed"));
    classes.extend(on_control.then_some("through"));
    let mut all = match &item.shape {
        Shape::Box { rect, radius } => [of_box(*rect), vec![("rx", number(radius.max(0.0)))]].concat(),
        Shape::Path { points, closed, arrow } => vec![("d", path_data(points, *closed, *arrow))],
        Shape::Bitmap { rect, greys } => {
            let source =
                vec![("preserveAspectRatio", "none".to_owned()), ("href", greys.data_url().to_owned())];
            [of_box(*rect), source].concat()
        }
        Shape::Text(text) => {
            let styles = [(text.bold, "bold"), (text.mono, "mono"), (text.halo, "halo")];
            classes.extend(styles.into_iter().filter_map(|(is_on, class)| is_on.then_some(class)));
            vec![
                ("x", number(text.at.x)),
                ("y", number(text.baseline())),
                ("font-size", number(text.size)),
                ("text-anchor", text.anchor.svg_name().to_owned()),
            ]
        }
    };
    all.push(("fill", css(item.fill)));
    if item.stroke != Paint::None {
        all.extend([("stroke", css(item.stroke)), ("stroke-width", number(item.stroke_width))]);
    }
    all.extend((item.opacity < 1.0).then(|| ("opacity", number(item.opacity))));
    all.extend(item.symbol.map(|symbol| ("data-symbol", symbol.to_string())));
    all.extend(Some(("class", classes.join(" "))).filter(|(_, class)| !class.is_empty()));
    all.extend(item.control.iter().flat_map(|control| of_control(control, pressed)));
    all
}

fn of_control(control: &Control, pressed: Option<bool>) -> Attributes {
    let (role, id, label, mut all) = match control {
        Control::Button { id, label } => (
            "button",
            id,
            label,
            pressed.iter().map(|pressed| ("aria-pressed", pressed.to_string())).collect(),
        ),
        Control::Slider(slider) => {
            let now = ("aria-valuenow", number(100.0 * slider.value));
            ("slider", &slider.id, &slider.label, vec![now, ("aria-valuetext", slider.value_text.clone())])
        }
    };
    let common = [("role", role), ("tabindex", "0"), ("data-control", id), ("aria-label", label)];
    all.extend(common.map(|(name, value)| (name, value.to_owned())));
    all
}
