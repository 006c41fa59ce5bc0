//! What a model remembers, drawn beside the bars: its counts, or the state that it is in.

use super::coder::{Coder, Memory, unit_count};
use super::say;
use crate::kit::*;
use fewerbits_coding::exact::quotient;
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::Model;
use std::f64::consts::{PI, TAU};
use std::ops::Range;

/// The most symbols that a state diagram has room for.
pub(super) const DIAGRAM_SYMBOLS: usize = 5;
const BAR_PITCH: f64 = 48.0;
const NODE: f64 = 19.0;
const LOOP: f64 = 15.0;
const CURVE_POINTS: u32 = 14;

/// The model as it stands after `previous`, perhaps with the next symbol `chosen`.
pub(super) struct Moment<'a> {
    pub coder: &'a Coder,
    pub model: &'a Model,
    pub previous: Option<usize>,
    pub chosen: Option<usize>,
}

impl Moment<'_> {
    pub(super) fn title(&self) -> Rich {
        match (&self.coder.memory, self.previous) {
            (Memory::Counts, _) => say::counts_out_of(self.coder.typed.show_weight(&self.model.total())),
            (Memory::Previous(_), Some(previous)) => say::after(self.coder.chip(previous)),
            (Memory::Previous(_), None) => say::first_symbol(),
            (Memory::None, _) => common::source(),
        }
    }

    /// At most `most` symbols, around the one in play.
    pub(super) fn window(&self, most: usize) -> Range<usize> {
        let focus = self.chosen.or(self.previous).unwrap_or(0);
        let first = focus.saturating_sub(most / 2).min(self.model.size().saturating_sub(most));
        first..(first + most).min(self.model.size())
    }

    pub(super) fn draw(&self, area: Rect) -> Vec<Item> {
        let mut card = area.grown(-4.0);
        let chain = self.coder.chain().filter(|chain| chain.size() <= DIAGRAM_SYMBOLS);
        if chain.is_none() {
            card.height = card.height.min((self.model.size() + 1) as f64 * BAR_PITCH);
        }
        let (head, inside) = card.grown(-10.0).split_top(28.0);
        let title = Item::heading("model title", head.x, head.y + 9.0, self.title());
        let backing = Item::rect("model", card).radius(10.0).fill(Paint::Wash);
        let mut items =
            vec![backing.layer(Layer::Backdrop), title.size(font::VALUE).bold().within(head.width)];
        items.extend(chain.map_or_else(|| self.bars(inside), |chain| self.diagram(chain, inside)));
        items
    }

    fn bars(&self, area: Rect) -> Vec<Item> {
        let window = self.window((area.height / 22.0) as usize);
        let pitch = area.height / window.len() as f64;
        let largest = window.clone().map(|symbol| self.model.slice(symbol).count).max().unwrap_or_default();
        // At least 8 counts fit, so that a bar is seen to grow.
        let full = match self.coder.memory {
            Memory::Counts => largest.max(unit_count(&self.coder.typed) * 8u32),
            _ => self.model.total(),
        };
        let mut items = Vec::new();
        for (slot, symbol) in window.enumerate() {
            let (slice, y) = (self.model.slice(symbol), area.y + (slot as f64 + 0.5) * pitch);
            let value = match self.coder.memory {
                Memory::Counts => self.coder.typed.show_weight(&slice.count),
                _ => self.coder.show(&slice.probability()),
            };
            let length = quotient(&slice.count, &full) * (area.width - 110.0);
            let (colour, is_chosen) = (Paint::Symbol(symbol), self.chosen == Some(symbol));
            let key = |part: &str| format!("count {symbol}{part}");
            let body = Item::rect(key(""), rect(area.x + 40.0, y - pitch * 0.3, length, pitch * 0.6));
            let body =
                body.fill(if is_chosen { colour } else { Paint::SymbolSoft(symbol) }).stroke(colour, 1.2);
            let name = fitted_name(&self.coder.label(symbol), font::VALUE, 36.0);
            let name = Item::text(key(" name"), point(area.x, y), name).size(font::VALUE).bold().fill(colour);
            let value = Item::text(key(" value"), point(area.x + 46.0 + length, y), value).start();
            items.extend(
                [body, name.start(), value.within(area.width - 46.0 - length)]
                    .map(|item| item.symbol(symbol)),
            );
        }
        items
    }

    fn diagram(&self, chain: &Chain, area: Rect) -> Vec<Item> {
        let size = chain.size();
        let angle = |state: usize| TAU * state as f64 / size as f64 - PI / 2.0;
        let (across, down) =
            (area.width / 2.0 - NODE - 2.0 * LOOP + 6.0, (area.height / 2.0 - 75.0).min(105.0));
        let node = |state| area.centre().shifted(across * cosine(angle(state)), down * sine(angle(state)));
        let (mut items, mut placer) = (Vec::new(), Placer::new(area));
        for state in 0..size {
            let (colour, is_current) = (Paint::Symbol(state), self.previous == Some(state));
            let body = Item::circle(format!("state {state}"), node(state), NODE)
                .fill(Paint::Paper)
                .stroke(colour, 2.0);
            placer.avoid(body.bounds().grown(-4.0));
            let name = fitted_name(&self.coder.label(state), font::LARGE, 2.0 * NODE - 4.0);
            let name = Item::text(format!("state {state} name"), node(state), name)
                .size(font::LARGE)
                .bold()
                .fill(colour);
            items.extend(
                [body.when(is_current, |body| body.fill(Paint::AmberSoft)), name]
                    .map(|item| item.symbol(state)),
            );
        }
        if let Some(state) = self.previous {
            items.push(Item::circle("state now", node(state), NODE + 3.0).stroke(Paint::Amber, 3.5));
        }
        // The current state's arrows are named first, in case room runs out.
        for from in (0..size).map(|offset| (offset + self.previous.unwrap_or(0)) % size) {
            let is_live = self.previous == Some(from);
            for to in (0..size).filter(|&to| chain.row(from).probability_f64(to) > 0.0) {
                let (points, label_at) =
                    if from == to { self_loop(node(from), angle(from)) } else { arc(node(from), node(to)) };
                let paint = if is_live { Paint::Symbol(to) } else { Paint::Muted };
                let width = if is_live && self.chosen == Some(to) { 4.0 } else { 1.5 };
                let arrow = Item::path(format!("move {from} {to}"), points).arrow().stroke(paint, width);
                items.push(arrow.opacity(if is_live { 1.0 } else { 0.45 }));
                if is_live || size <= 3 {
                    let text = self.coder.show(&chain.row(from).probability(to));
                    let label = Item::text(format!("move {from} {to} p"), label_at, text).fill(paint);
                    placer.offer(label.when(is_live, Item::bold).when(size > 2, Item::halo));
                }
            }
        }
        items.extend(placer.into_items());
        items
    }
}

/// By its series, which is plenty for pixels. The library's sine adds 4 KB to the largest lab's download.
fn sine(angle: f64) -> f64 {
    let near = angle - TAU * (angle / TAU).round();
    (1..=8).rev().fold(1.0, |sum, term| 1.0 - sum * near * near / f64::from(2 * term * (2 * term + 1))) * near
}

fn cosine(angle: f64) -> f64 {
    sine(angle + PI / 2.0)
}

fn around(centre: Point, radius: f64, angle: f64) -> Point {
    centre.shifted(radius * cosine(angle), radius * sine(angle))
}

fn curve(at: impl Fn(f64) -> Point) -> Vec<Point> {
    (0..=CURVE_POINTS).map(|index| at(f64::from(index) / f64::from(CURVE_POINTS))).collect()
}

/// A loop on the side of a node that faces `outwards`, and the place for its label.
fn self_loop(node: Point, outwards: f64) -> (Vec<Point>, Point) {
    let centre = around(node, NODE + LOOP - 6.0, outwards);
    let label_at = centre.shifted(0.0, (LOOP + 12.0).copysign(sine(outwards)));
    (curve(|t| around(centre, LOOP, outwards + (t - 0.5) * 1.35 * PI)), label_at)
}

/// An arrow that bows to its left, so that the one back does not cover it, and the place for its label.
fn arc(from: Point, to: Point) -> (Vec<Point>, Point) {
    let heading = (to.y - from.y).atan2(to.x - from.x);
    let (start, end) =
        (around(from, NODE + 3.0, heading - 0.45), around(to, NODE + 5.0, heading + PI + 0.45));
    let bowed = |by: f64| around(start.towards(end, 0.5), by, heading - PI / 2.0);
    let bow = 0.16 * (to.x - from.x).hypot(to.y - from.y);
    (curve(|t| start.towards(bowed(bow), t).towards(bowed(bow).towards(end, t), t)), bowed(bow / 2.0 + 20.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_agrees_with_the_library() {
        for angle in (-100..100).map(|tenths| f64::from(tenths) / 10.0) {
            assert!(
                (sine(angle) - angle.sin()).abs() < 1e-6 && (cosine(angle) - angle.cos()).abs() < 1e-6,
                "{angle}"
            );
        }
    }
}
