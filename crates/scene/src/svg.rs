//! A scene as an SVG file that stands alone, in the light theme.

use crate::geometry::{Point, Rect};
use crate::item::{Anchor, Item, Shape, Text};
use crate::paint::{Paint, Theme};
use crate::pane::{Pane, Scene};

pub const SANS_FONTS: &str =
    "Inter, system-ui, -apple-system, 'Segoe UI', Roboto, Helvetica, Arial, sans-serif";
pub const MONO_FONTS: &str = "ui-monospace, 'SF Mono', Menlo, Consolas, 'DejaVu Sans Mono', monospace";

const ARROWHEAD: f64 = 7.0;

/// Text that stays text in an element or a quoted attribute. Characters that XML forbids become U+FFFD.
pub fn escape_xml(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            '\'' => escaped.push_str("&#39;"),
            '\t' | '\n' | '\r' => escaped.push(character),
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(character),
        }
    }
    escaped
}

/// The `d` attribute of a path, with its arrowhead drawn in.
pub fn path_data(points: &[Point], closed: bool, arrow: bool) -> String {
    let command = |letter: char, at: Point| format!("{letter}{:.1} {:.1}", at.x, at.y);
    let mut data: String = points
        .iter()
        .enumerate()
        .map(|(index, &at)| command(if index == 0 { 'M' } else { 'L' }, at))
        .collect();
    if closed {
        data.push('Z');
    }
    if let Some([left, tip, right]) = arrowhead(points).filter(|_| arrow) {
        data.extend([command('M', left), command('L', tip), command('L', right)]);
    }
    data
}

/// One barb, the end of the path, and the other barb.
pub fn arrowhead(points: &[Point]) -> Option<[Point; 3]> {
    let [.., before, tip] = points else { return None };
    let (dx, dy) = (tip.x - before.x, tip.y - before.y);
    let length = (dx * dx + dy * dy).sqrt();
    let (dx, dy) = if length > 0.0 { (dx / length, dy / length) } else { (1.0, 0.0) };
    let (back, out) = (0.88 * ARROWHEAD, 0.48 * ARROWHEAD);
    let barb = |out: f64| tip.shifted(out * dy - back * dx, -out * dx - back * dy);
    Some([barb(out), *tip, barb(-out)])
}

impl Anchor {
    pub fn svg_name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

/// `description` is what a screen reader says of the picture.
pub fn to_svg(scene: &Scene, description: &str) -> String {
    let (width, height) = (scene.size.width.ceil(), scene.size.height.ceil());
    let panes: String = scene.panes.iter().map(pane_element).collect();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         role=\"img\" font-family=\"{SANS_FONTS}\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n\
         <title>{}</title>\n<rect width=\"{width}\" height=\"{height}\" fill=\"{}\"/>\n{panes}</svg>\n",
        escape_xml(description),
        colour(Paint::Paper),
    )
}

fn colour(paint: Paint) -> String {
    paint.hex(Theme::Light)
}

fn box_attributes(rect: Rect) -> String {
    format!(
        "x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\"",
        rect.x, rect.y, rect.width, rect.height
    )
}

fn pane_element(pane: &Pane) -> String {
    let items: String = pane.in_view().map(item_element).collect();
    let Rect { x, y, width, height } = pane.camera.view(pane.window);
    format!(
        "<svg {} viewBox=\"{x:.1} {y:.1} {width:.1} {height:.1}\">\n{items}</svg>\n",
        box_attributes(pane.window)
    )
}

fn item_element(item: &Item) -> String {
    let mut look = format!("fill=\"{}\"", colour(item.fill));
    if item.stroke != Paint::None {
        look += &format!(" stroke=\"{}\" stroke-width=\"{}\"", colour(item.stroke), item.stroke_width);
    }
    if item.dashed {
        look += " stroke-dasharray=\"4 5\"";
    }
    if item.opacity < 1.0 {
        look += &format!(" opacity=\"{:.2}\"", item.opacity);
    }
    match &item.shape {
        Shape::Box { rect, radius } => {
            format!("<rect {} rx=\"{radius:.1}\" {look}/>\n", box_attributes(*rect))
        }
        Shape::Path { points, closed, arrow } => {
            format!("<path d=\"{}\" {look}/>\n", path_data(points, *closed, *arrow))
        }
        Shape::Text(text) => text_element(text, look),
        Shape::Bitmap { rect, greys } => format!(
            "<image {} preserveAspectRatio=\"none\" image-rendering=\"optimizeSpeed\" \
             style=\"image-rendering:pixelated\" href=\"{}\" {look}/>\n",
            box_attributes(*rect),
            greys.data_url()
        ),
    }
}

fn text_element(text: &Text, mut look: String) -> String {
    if text.bold {
        look += " font-weight=\"600\"";
    }
    if text.mono {
        look += &format!(" font-family=\"{MONO_FONTS}\"");
    }
    if text.halo && !look.contains("stroke=") {
        look += &format!(" stroke=\"{}\" stroke-width=\"5\" paint-order=\"stroke\"", colour(Paint::Paper));
    }
    let runs = text.runs.iter().map(|run| match run.mark {
        Some(paint) => format!(
            "<tspan fill=\"{}\" text-decoration=\"underline\">{}</tspan>",
            colour(paint),
            escape_xml(&run.text)
        ),
        None => escape_xml(&run.text),
    });
    format!(
        "<text x=\"{:.1}\" y=\"{:.1}\" font-size=\"{}\" text-anchor=\"{}\" xml:space=\"preserve\" {look}>{}</text>\n",
        text.at.x,
        text.baseline(),
        text.size,
        text.anchor.svg_name(),
        runs.collect::<String>(),
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::{Size, point};

    #[test]
    fn user_text_stays_text() {
        let svg = to_svg(
            &Scene::single(Size::PHONE, vec![Item::text("t", point(99.0, 99.0), "<b>&\"\u{1}")]),
            "</title>",
        );
        assert!(svg.contains(">&lt;b&gt;&amp;&quot;\u{fffd}</text>"));
        assert!(svg.contains("<title>&lt;/title&gt;</title>"));
    }
}
