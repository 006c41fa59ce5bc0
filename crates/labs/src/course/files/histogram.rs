//! The byte histogram, which sorts itself and then sharpens as the context grows, over a gauge of each entropy.

use super::model::{File, entropy_name};
use super::say;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::*;

/// Without an order the bars stand by byte value; with one, by rank.
pub(super) fn draw(file: &File, order: Option<usize>, stage: Size) -> (Vec<Item>, Rich) {
    let (margin, spacing, gauges_height) = if stage.is_low() { (6.0, 2.0, 63.0) } else { (14.0, 10.0, 84.0) };
    let (is_ranked, order, area) = (order.is_some(), order.unwrap_or(0), stage.rect().grown(-margin));
    let (top, bottom) = area.split_top(area.height - if is_ranked { gauges_height + spacing } else { 0.0 });
    let (all, followers, spelling) = (&file.ranked[0], &file.ranked[order], file.spelling);
    let [title, description] =
        say::histogram(order, spelling.quoted(&file.totals.contexts[order].bytes), followers.len());
    let across = if is_ranked {
        // A few bars stand in the middle, and do not swell to fill the stage.
        let spare = 8usize.saturating_sub(all.len()) as f64 / 2.0;
        let names = all.iter().map(|&byte| spelling.short(byte));
        Axis::new(say::by_rank(), -0.5 - spare, all.len() as f64 - 0.5 + spare).categories(names)
    } else {
        let ticks = (0..=255u8).step_by(32).chain([255]).map(|value| (value.into(), value.to_string()));
        Axis::new(say::by_value(), -1.5, 256.5).named(ticks.collect())
    };
    let peak = |order: usize| file.ranked[order].first().map_or(0.0, |&byte| file.percent(order, byte));
    let before = order.saturating_sub(1);
    let up = Axis::up_to(title, (1.08 * peak(order).max(peak(before))).min(100.0));
    let (mut chart, mut outline) = (Chart::new("bytes", top, across, up), Vec::new());
    for (rank, &byte) in all.iter().enumerate() {
        let (key, height) = (byte.to_string(), file.percent(order, byte));
        let x = if is_ranked { rank as f64 } else { byte.into() };
        chart.column(&key, (x, height), 0.4, Paint::Symbol(order)).symbol = None;
        outline.extend([x - 0.5, x + 0.5].map(|x| chart.at((x, file.percent(before, byte)))));
        if followers.iter().take(5).any(|&common| common == byte) {
            chart.label_above(&key, (x, height), spelling.short(byte), Paint::Ink);
        }
    }
    if order > 0 && !outline.is_empty() {
        chart.add(Item::path("before", outline).stroke(Paint::Muted, 1.5).dashed());
        let room = if stage.is_narrow() { 0.0 } else { top.width / 2.0 };
        chart.add(note("legend", point(top.right(), top.y + 8.0), say::dashed()).end().within(room));
    }
    let (mut items, gauges) = (chart.into_items(), bottom.split_top(spacing).1);
    for shown in (0..=order).filter(|_| is_ranked) {
        items.extend(gauge(file, shown, shown == order, tile(gauges, 1, 3, shown)));
    }
    let tallest = |&byte: &u8| say::tallest(spelling.quoted(&[byte]), rounded(peak(order), 1).percent());
    (items, description.then(followers.first().map(tallest)))
}

/// The entropy as a share of a byte's eight bits.
fn gauge(file: &File, order: usize, is_current: bool, row: Rect) -> Vec<Item> {
    let entropy = file.totals.entropies[order];
    let key = |part: &str| format!("gauge-{order}-{part}");
    let track =
        Rect::around(row.centre().shifted(-45.0, 0.0), row.width - 150.0, (row.height - 6.0).min(18.0));
    let ink = if is_current { Paint::AmberInk } else { Paint::Ink };
    let value = Item::text(key("value"), row.at(1.0, 0.5), say::of_eight(rounded(entropy, 2)));
    let filled = |bits: f64| Item::rect(key("fill"), Rect { width: track.width * bits / 8.0, ..track });
    // It shrinks from the entropy before. The first comes up as the histogram makes room.
    let start = match order {
        0 => filled(8.0).shifted(0.0, 3.0 * row.height),
        _ => filled(file.totals.entropies[order - 1]),
    };
    let mut items = vec![
        callout(key("name"), row.at(0.0, 0.5), entropy_name(order)).fill(ink).start(),
        Item::rect(key("track"), track).fill(Paint::Wash),
        filled(entropy).fill(Paint::Symbol(order)).when(is_current, |fill| fill.grows_from(start.shape)),
        value.fill(ink).end().within(row.right() - track.right()),
    ];
    for (bit, share) in (1..8).map(|bit| (bit.to_string(), f64::from(bit) / 8.0)) {
        let cut = Item::line(key(&bit), track.at(share, 0.0), track.at(share, 1.0));
        items.push(cut.stroke(Paint::Paper, 2.0).layer(Layer::Marks));
    }
    items
}
