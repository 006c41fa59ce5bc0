//! A scene as SVG for the page, in few bytes. Its colours are the palette's variables, so it follows the theme, and
//! its classes are those of `web/styles/stage.css`.

use base64::prelude::{BASE64_STANDARD, Engine};
use fewerbits_scene::{Anchor, Greys, Item, Paint, Pane, Rect, Scene, Shape, Text, escape_xml, path_data};

use crate::palette::css;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Detail {
    Full,
    /// Seen at a third of its size.
    Thumbnail,
}

/// On one line. `attributes` go on the outer element.
pub(super) fn svg(scene: &Scene, attributes: &str, detail: Detail) -> String {
    let panes: String = scene.panes.iter().map(|pane| pane_element(pane, detail)).collect();
    format!("<svg {attributes} {}>{panes}</svg>", view_box(scene.size.rect()))
}

fn view_box(Rect { x, y, width, height }: Rect) -> String {
    format!("viewBox='{}'", [x, y, width, height].map(|side| whole(side).to_string()).join(" "))
}

fn whole(value: f64) -> i64 {
    value.round() as i64
}

/// Sides are rounded and not sizes, so that neighbours still meet. A thin bar stays in sight.
fn place(rect: Rect) -> String {
    let side = |start: f64, length: f64| (whole(start + length) - whole(start)).max((length > 0.0).into());
    let (width, height) = (side(rect.x, rect.width), side(rect.y, rect.height));
    format!("width='{width}' height='{height}' y='{}' x='{}'", whole(rect.y), whole(rect.x))
}

fn pane_element(pane: &Pane, detail: Detail) -> String {
    let view = pane.camera.view(pane.window);
    let shows =
        |item: &&Item| item.opacity > 0.0 && item.bounds().grown(8.0).overlaps(view) && !pane.cuts(item);
    let items: String = pane.items.iter().filter(shows).map(|item| item_element(item, detail)).collect();
    format!("<svg {} {}>{items}</svg>", place(pane.window), view_box(view))
}

/// The look comes before the place, since it repeats and so compresses.
fn item_element(item: &Item, detail: Detail) -> String {
    let mut look = format!("fill='{}'", css(item.fill));
    if item.stroke != Paint::None {
        look += &format!(" stroke='{}' stroke-width='{:.1}'", css(item.stroke), item.stroke_width);
    }
    if item.opacity < 1.0 {
        look += &format!(" opacity='{:.2}'", item.opacity);
    }
    if item.dashed {
        look += " class='dashed'";
    }
    match &item.shape {
        Shape::Box { .. } | Shape::Path { .. } if (item.fill, item.stroke) == (Paint::None, Paint::None) => {
            String::new()
        }
        Shape::Box { rect, radius } => format!("<rect {look} rx='{}' {}/>", whole(*radius), place(*rect)),
        Shape::Path { points, closed, arrow } => {
            format!("<path {look} d='{}'/>", short_path(&path_data(points, *closed, *arrow), detail))
        }
        Shape::Text(text) => text_element(text, &look),
        Shape::Bitmap { rect, greys } => {
            format!("<image preserveAspectRatio='none' {} href='{}'/>", place(*rect), preview(greys, detail))
        }
    }
}

/// The same lines, in whole steps from each point to the next. Points too close to tell apart are left out.
fn short_path(data: &str, detail: Detail) -> String {
    let least_step = if detail == Detail::Thumbnail { 4 } else { 1 };
    let point = |pair: &str| {
        let (x, y) = pair.trim_end_matches('Z').split_once(' ')?;
        Some((whole(x.parse().ok()?), whole(y.parse().ok()?)))
    };
    let mut short = String::new();
    for line in data.split('M') {
        let mut points = line.split('L').filter_map(point).peekable();
        let Some(mut last) = points.next() else { continue };
        short += &format!("M{} {}l", last.0, last.1);
        while let Some((x, y)) = points.next() {
            let (dx, dy) = (x - last.0, y - last.1);
            if dx.abs().max(dy.abs()) >= least_step || points.peek().is_none() {
                short += &format!(" {dx} {dy}");
                last = (x, y);
            }
        }
        short.truncate(short.trim_end_matches('l').len());
        short.extend(line.ends_with('Z').then_some('Z'));
    }
    short
}

fn text_element(text: &Text, look: &str) -> String {
    let styles = [(text.bold, "bold"), (text.mono, "mono"), (text.halo, "halo")];
    let classes: Vec<_> = styles.into_iter().filter_map(|(is_on, class)| is_on.then_some(class)).collect();
    let mut attributes = format!("{look} font-size='{:.1}'", text.size);
    if !classes.is_empty() {
        attributes += &format!(" class='{}'", classes.join(" "));
    }
    if text.anchor != Anchor::Start {
        attributes += &format!(" text-anchor='{}'", text.anchor.svg_name());
    }
    let runs = text.runs.iter().map(|run| {
        let words = escape_xml(&run.text).replace('\n', " ");
        run.mark.map_or(words.clone(), |paint| {
            format!("<tspan class='mark' fill='{}'>{words}</tspan>", css(paint))
        })
    });
    let (x, y) = (whole(text.at.x), whole(text.baseline()));
    format!("<text {attributes} y='{y}' x='{x}'>{}</text>", runs.collect::<String>())
}

/// A photograph would outweigh all the rest, so it comes with fewer pixels and greys.
fn preview(greys: &Greys, detail: Detail) -> String {
    let most_columns = if detail == Detail::Thumbnail { 32 } else { 48 };
    let block = greys.columns().div_ceil(most_columns);
    let rows: Vec<&[u8]> = greys.rows().collect();
    let columns = greys.columns().div_ceil(block);
    let mut packed = Vec::new();
    for band in rows.chunks(block) {
        let level = |column: usize| {
            let pixels = || band.iter().flat_map(|row| row.iter().skip(column * block).take(block));
            let mean = pixels().map(|&level| usize::from(level)).sum::<usize>() / pixels().count().max(1);
            ((mean + 8) / 17) as u8
        };
        packed.extend((0..columns).step_by(2).map(|column| level(column) << 4 | level(column + 1)));
    }
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, columns as u32, rows.len().div_ceil(block) as u32);
    encoder.set_depth(png::BitDepth::Four);
    encoder.set_compression(png::Compression::High);
    encoder
        .write_header()
        .and_then(|mut writer| writer.write_image_data(&packed))
        .expect("the rows are as long as the header says");
    format!("data:image/png;base64,{}", BASE64_STANDARD.encode(file))
}

#[cfg(test)]
mod tests {
    use super::*;
    use fewerbits_scene::{Size, point};

    #[test]
    fn a_short_path_ends_where_the_long_one_does() {
        let data = "M0.4 0.0L1.6 0.0L10.0 -5.2L11.0 -5.0ZM3.0 3.0";
        assert_eq!(short_path(data, Detail::Full), "M0 0l 2 0 8 -5 1 0ZM3 3");
        assert_eq!(short_path(data, Detail::Thumbnail), "M0 0l 10 -5 1 0ZM3 3");
    }

    #[test]
    fn a_label_stays_text_on_one_line() {
        let scene = Scene::single(Size::PHONE, vec![Item::text("label", point(99.0, 99.0), "<b>\n'")]);
        assert!(svg(&scene, "", Detail::Full).contains(">&lt;b&gt; &#39;</text>"));
    }
}
