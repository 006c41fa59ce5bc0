//! The byte histogram, which sorts itself and then sharpens as the context grows, over a gauge of each entropy.

use super::run::FileRun;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::legacy::{plural, rounded, subscript};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Item, Layer, Paint, Rect, Shape, Size, point, rect};
use fewerbits_survey::file::Context;

const GAUGE_PITCH: f64 = 28.0;

fn percent(context: &Context, byte: u8) -> f64 {
    100.0 * f64::from(context.counts[usize::from(byte)]) / f64::from(context.total().max(1))
}

/// The bytes that follow `context`, commonest first.
pub(super) fn followers(run: &FileRun, context: &Context) -> Vec<u8> {
    let mut bytes = run.ranked.clone();
    bytes.retain(|&byte| context.counts[usize::from(byte)] > 0);
    bytes.order_by_key(|&byte| u32::MAX - context.counts[usize::from(byte)]);
    bytes
}

/// Without an `order` the bars stand by byte value; with one, by rank.
pub(super) fn draw(run: &FileRun, order: Option<usize>, stage: Size) -> (Vec<Item>, String) {
    let area = stage.rect().grown(-14.0);
    let gauges_height = order.map_or(0.0, |_| 3.0 * GAUGE_PITCH + 10.0);
    let (top, bottom) = area.split_top(area.height - gauges_height);
    let context = &run.totals.contexts[order.unwrap_or(0)];
    let followers = followers(run, context);
    let whose = match &context.bytes[..] {
        [] => "all bytes".to_owned(),
        bytes => format!("the bytes after {}", run.spelling.quoted(bytes)),
    };

    // A few bars stand in the middle, and do not swell to fill the stage.
    let spare = 8usize.saturating_sub(run.ranked.len()) as f64 / 2.0;
    let across = if order.is_some() {
        let ticks =
            run.ranked.iter().enumerate().map(|(rank, &byte)| (rank as f64, run.spelling.short(byte)));
        Axis::new("Byte, commonest first", -0.5 - spare, run.ranked.len() as f64 - 0.5 + spare)
            .named(ticks.collect())
    } else {
        let ticks =
            [0, 32, 64, 96, 128, 160, 192, 224, 255].map(|value: u8| (value.into(), value.to_string()));
        Axis::new("Byte value", -1.5, 256.5).named(ticks.into())
    };
    let before = order.and_then(|order| order.checked_sub(1)).map(|order| &run.totals.contexts[order]);
    let peak = |context: &Context| run.ranked.iter().map(|&byte| percent(context, byte)).fold(0.0, f64::max);
    let tallest = peak(context).max(before.map_or(0.0, peak));
    let up = Axis::up_to(format!("Share of {whose} (%)"), (1.08 * tallest).min(100.0));
    let mut chart = Chart::new("bytes", top, across, up);

    let place = |rank: usize, byte: u8| if order.is_some() { rank as f64 } else { byte.into() };
    let mut outline = Vec::new();
    for (rank, &byte) in run.ranked.iter().enumerate() {
        let (x, height) = (place(rank, byte), percent(context, byte));
        chart
            .bar(&byte.to_string(), (x - 0.4, x + 0.4), (0.0, height), Paint::Symbol(order.unwrap_or(0)))
            .symbol = None;
        if let Some(before) = before {
            outline.extend([x - 0.5, x + 0.5].map(|x| chart.at((x, percent(before, byte)))));
        }
        if followers.iter().take(5).any(|&common| common == byte) {
            chart.label_above(&byte.to_string(), (x, height), &run.spelling.short(byte), Paint::Ink);
        }
    }
    if !outline.is_empty() {
        chart.add(Item::path("before", outline).stroke(Paint::Muted, 1.5).dashed());
        let legend = if stage.is_narrow() { "" } else { "Dashed: with one byte less of context" };
        chart.add(Item::heading("legend", top.right(), top.y + 8.0, legend).end());
    }
    let mut items = chart.into_items();
    if let Some(order) = order {
        items.extend((0..=order).flat_map(|shown| gauge(run, shown, shown == order, bottom)));
    }
    let commonest = followers.first().map_or_else(String::new, |&byte| {
        format!(
            " The tallest is {}, at {}%.",
            run.spelling.quoted(&[byte]),
            rounded(percent(context, byte), 1)
        )
    });
    (items, format!("A histogram of {whose}, with {}.{commonest}", plural(followers.len(), "bar")))
}

/// The entropy as a share of a byte's eight bits.
fn gauge(run: &FileRun, order: usize, is_current: bool, area: Rect) -> Vec<Item> {
    let key = |part: &str| format!("gauge-{order}-{part}");
    let y = area.y + 10.0 + (order as f64 + 0.5) * GAUGE_PITCH;
    let track = rect(area.x + 30.0, y - 9.0, area.width - 150.0, 18.0);
    let entropy = run.totals.entropies[order];
    let ink = if is_current { Paint::AmberInk } else { Paint::Ink };
    let mut items = vec![
        Item::text(key("name"), point(area.x, y), format!("H{}", subscript(order)))
            .size(16.0)
            .bold()
            .fill(ink)
            .start(),
        Item::rect(key("track"), track).fill(Paint::Wash),
        Item::rect(key("fill"), Rect { width: track.width * entropy / 8.0, ..track })
            .fill(Paint::Symbol(order))
            .grows_from(Shape::Box { rect: track, radius: 0.0 }),
        Item::text(key("value"), point(area.right(), y), format!("{} of 8 bits", rounded(entropy, 2)))
            .fill(ink)
            .end(),
    ];
    items.extend((1..8).map(|bit| {
        let share = f64::from(bit) / 8.0;
        let cut = Item::line(key(&bit.to_string()), track.at(share, 0.0), track.at(share, 1.0));
        cut.stroke(Paint::Paper, 2.0).layer(Layer::Marks)
    }));
    items
}
