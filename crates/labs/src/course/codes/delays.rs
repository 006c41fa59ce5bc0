//! The decoder's delay as a bar under each digit: how many digits were in doubt once it had been read.

use super::bricks::Ruler;
use super::run::Codes;
use crate::kit::legacy::digit_name;
use fewerbits_scene::{Item, Paint, Placer, Rect, Shape};

/// The bars keep one scale up to this delay.
const USUAL_DELAY: usize = 6;

pub(super) fn draw_delays(lab: &Codes, read: usize, ruler: &Ruler, area: Rect) -> Vec<Item> {
    let reads = (ruler.seen.start + 1..=read).filter(|&read| lab.readings.live_count(read) > 0);
    let delays: Vec<(usize, usize)> =
        reads.map(|read| (read, read - lab.readings.settled(read).end)).collect();
    let (plot, foot) = area.split_top(area.height - 22.0);
    let unit =
        (plot.height - 20.0) / delays.iter().map(|&(_, delay)| delay).fold(USUAL_DELAY, usize::max) as f64;
    let mut labels = Placer::new(area);
    let title = format!("Delay: {0}s in doubt after each {0}", digit_name(lab.code.radix));
    labels.offer(Item::text("delay title", foot.at(0.5, 0.65), title).fill(Paint::Muted));
    let whole = ruler.under(ruler.seen.clone(), plot).unwrap_or(plot);
    let mut items =
        vec![Item::line("delay axis", whole.at(0.0, 1.0), whole.at(1.0, 1.0)).stroke(Paint::Muted, 1.0)];
    for &(read, delay) in delays.iter().rev() {
        let Some(column) = ruler.under(read - 1..read, plot) else { continue };
        let (base, height) = (Rect::between(column.at(0.15, 1.0), column.at(0.85, 1.0)), unit * delay as f64);
        let bar = Rect { y: base.y - height, height, ..base };
        let body = Item::rect(format!("delay {read}"), bar).fill(Paint::AmberSoft).stroke(Paint::Amber, 1.25);
        items.push(body.grows_from(Shape::Box { rect: base, radius: 0.0 }));
        let value = Item::text(
            format!("delay {read} value"),
            bar.at(0.5, 0.0).shifted(0.0, -10.0),
            delay.to_string(),
        );
        labels.offer(value.bold().fill(Paint::AmberInk));
    }
    items.extend(labels.into_items());
    items
}
