//! The ruler on the last bar. A mark is keyed by its value, so marks glide apart as the ruler gets finer.

use super::numerals::number_runs;
use super::say;
use super::stack::{Stack, Tip};
use crate::kit::*;
use fewerbits_coding::arithmetic::{Expansion, Output};

/// The fewest gaps between marks that make the message's interval look like a ruler.
const FEWEST_GAPS: f64 = 2.5;

fn key_of(mark: &Expansion) -> String {
    let mark = mark.clone().trimmed();
    let tail = &mark.fraction()[mark.places().saturating_sub(8)..];
    format!("mark {} {} {}", mark.units(), mark.places(), spell(tail))
}

fn tick(mark: &Expansion, bar: Rect, place: f64, from: f64) -> Item {
    let line = Item::line(key_of(mark), bar.at(place, from), bar.at(place, 1.0).shifted(0.0, 7.0));
    line.stroke(Paint::Muted, 1.2).layer(Layer::Marks)
}

fn mark_label(stack: &Stack<'_>, mark: &Expansion, place: f64) -> Item {
    let at = stack.bar(stack.last()).at(place, 1.0).shifted(0.0, 22.0);
    let label = Item::runs(key_of(mark) + " label", at, number_runs(mark, true, 0, stack.hidden.as_ref()));
    label.size(stack.layout.number_size()).fill(Paint::Muted)
}

/// A ruler too coarse for the job, seen from far enough away to show the marks on both sides.
pub(super) fn coarse(stack: &Stack<'_>, places: usize) -> (Tip, Vec<Item>) {
    let (interval, bar) = (&stack.state().interval, stack.bar(stack.last()));
    let ruler = interval.ruler(places);
    let gaps = (ruler.marks.len() - 1) as f64;
    let mut items =
        vec![Item::rect("ruler", bar).fill(Paint::Wash).stroke(Paint::Faint, 1.0).layer(Layer::Backdrop)];
    let mut placer = Placer::new(stack.layout.body);
    for (index, mark) in ruler.marks.iter().enumerate() {
        let place = index as f64 / gaps;
        items.push(tick(mark, bar, place, 0.0).stroke(Paint::Ink, 2.0));
        placer.offer(mark_label(stack, mark, place).fill(Paint::Ink));
        for finer in (1..interval.radix()).filter(|_| place < 1.0) {
            let place = place + f64::from(finer) / f64::from(interval.radix()) / gaps;
            items.push(tick(&mark.clone().with_places(places + 1).plus(finer), bar, place, 0.75));
        }
    }
    items.extend(placer.into_items());
    (Tip::Result((ruler.start / gaps, (ruler.start + ruler.width) / gaps)), items)
}

pub(super) fn midpoint(stack: &Stack<'_>) -> Vec<Item> {
    let bar = stack.bar(stack.last());
    let line = Item::line("midpoint", bar.at(0.5, 0.0), bar.at(0.5, 1.0)).layer(Layer::Marks);
    let label = Item::text("midpoint label", bar.at(0.5, 0.5).shifted(6.0, 0.0), say::midpoint());
    vec![
        line.stroke(Paint::AmberInk, 2.0).dashed(),
        label.start().fill(Paint::AmberInk).within(bar.width / 2.0),
    ]
}

/// The marks inside the message's interval, with the number that is sent picked out.
pub(super) fn fine(stack: &Stack<'_>, number: &Expansion) -> Vec<Item> {
    let (interval, bar, output) = (&stack.state().interval, stack.bar(stack.last()), stack.coder.output);
    let legible = (interval.information() + FEWEST_GAPS.log2()) / f64::from(interval.radix()).log2();
    let places = number.places().max(if output.names_a_cell() { 0 } else { legible.ceil() as usize });
    let (ruler, sent) = (interval.ruler(places), number.clone().with_places(places));
    let placed = |(index, mark)| (mark, ((index as f64 - ruler.start) / ruler.width).clamp(0.0, 1.0));
    let inside = ruler.marks.iter().enumerate().map(placed).filter(|(mark, _)| interval.contains(mark));
    let (chosen, others): (Vec<_>, Vec<_>) = inside.partition(|(mark, _)| **mark == sent);

    let (mut items, mut placer) = (Vec::new(), Placer::new(stack.layout.body));
    for (mark, place) in chosen {
        if output.names_a_cell() {
            let cell = Rect::between(bar.at(place, 0.0), bar.at((place + 1.0 / ruler.width).min(1.0), 1.0));
            items.push(Item::rect("cell", cell).fill(Paint::GoodSoft).stroke(Paint::Good, 2.0));
        }
        items.push(tick(mark, bar, place, 0.0).stroke(Paint::Ink, 4.0));
        let at = point(bar.at(place, 0.0).x, bar.bottom() + 22.0);
        let runs = number_runs(number, true, 0, stack.hidden.as_ref());
        placer.offer(Item::runs(key_of(mark) + " label", at, runs).size(font::DISPLAY).bold());
    }
    for (mark, place) in others {
        items.push(tick(mark, bar, place, 0.0));
        let as_short = mark.clone().trimmed().places() <= number.places();
        let shown = if as_short { mark.clone().with_places(number.places()) } else { mark.clone() };
        placer.offer(mark_label(stack, &shown, place));
    }
    if output == Output::Midpoint {
        items.extend(midpoint(stack));
    }
    items.extend(placer.into_items());
    items
}
