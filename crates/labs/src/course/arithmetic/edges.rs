//! The numbers over a bar: its ends, then the chosen piece's, then as many others as fit.

use super::layout::NUMBER_LINE;
use super::numerals::Numerals;
use super::stack::{ROOMY, Stack, Tip};
use crate::kit::*;
use fewerbits_coding::arithmetic::State;

/// The room between two numbers.
const GAP: f64 = 14.0;

/// The edges of one bar. Edge k is where the piece for symbol k starts.
struct Edges<'a> {
    stack: &'a Stack<'a>,
    row: usize,
    state: &'a State,
    numerals: Numerals<'a>,
    bar: Rect,
    look: Tip,
    chosen: Option<usize>,
}

impl Stack<'_> {
    pub(super) fn numbers(&self, row: usize, state: &State, look: Tip, chosen: Option<usize>) -> Vec<Item> {
        let (numerals, bar) = (self.coder.numerals(&state.interval), self.interval_area(row, look));
        let edges = Edges { stack: self, row, state, numerals, bar, look, chosen };
        let has_room = row == self.last() && !self.layout.narrow && self.hidden.is_none();
        match has_room.then(|| edges.place(true)) {
            Some((items, true)) => items,
            _ => edges.place(false).0,
        }
    }
}

impl Edges<'_> {
    fn x(&self, edge: usize) -> f64 {
        let model = &self.state.model;
        self.bar.at(if edge == model.size() { 1.0 } else { model.slice(edge).span().0 }, 0.0).x
    }

    fn label(&self, edge: usize, with_fraction: bool) -> Item {
        let (model, key) = (&self.state.model, format!("bar {} edge {edge}", self.row));
        let at = point(self.x(edge), self.bar.y - NUMBER_LINE / 2.0 - 2.0);
        if self.look == Tip::AskEnds && 0 < edge && edge < model.size() {
            return callout(key, at, "?").size(font::TITLE);
        }
        let runs = self.numerals.runs(
            &model.cumulative(edge),
            &model.total(),
            with_fraction,
            self.stack.hidden.as_ref(),
        );
        Item::runs(key, at, runs).size(self.stack.layout.number_size())
    }

    /// The labels, and whether every edge that was offered one got it.
    fn place(&self, with_fractions: bool) -> (Vec<Item>, bool) {
        let (size, body) = (self.state.model.size(), self.stack.layout.body);
        let label = |edge: usize| self.label(edge, with_fractions);
        let (mut placer, mut ticked) =
            (Placer::new(body).spaced(if self.stack.layout.narrow { 6.0 } else { GAP - 1.0 }), Vec::new());
        for (mut end, side) in kept_apart([0, size].map(label), body).into_iter().zip([0.0, 1.0]) {
            if let Some(seed) = self.stack.seed(self.row) {
                end = end.slides_in(seed.at(side, 0.0).x - self.bar.at(side, 0.0).x, seed.y - self.bar.y);
            }
            placer.offer(end.when(self.row == self.stack.last(), Item::bold));
        }

        let of_chosen = self.chosen.into_iter().flat_map(|symbol| [symbol, symbol + 1]);
        let wanted: Vec<usize> = of_chosen.filter(|&edge| 0 < edge && edge < size).collect();
        let centred = match wanted[..] {
            [low, high] => kept_apart([low, high].map(label), body).into(),
            _ => wanted.iter().copied().map(label).collect::<Vec<_>>(),
        };
        for (&edge, centred) in wanted.iter().zip(centred) {
            let beside = [label(edge).end().shifted(4.0, 0.0), label(edge).start().shifted(-4.0, 0.0)];
            if [centred].into_iter().chain(beside).any(|label| placer.offer(label)) {
                ticked.push(edge);
            }
        }
        let mut is_complete = ticked == wanted;
        if matches!(self.look, Tip::Split | Tip::Chosen) && size as f64 * ROOMY <= self.bar.width {
            for edge in (1..size).filter(|edge| !wanted.contains(edge)) {
                is_complete &= placer.offer(label(edge)).then(|| ticked.push(edge)).is_some();
            }
        }
        let tick = |edge: usize| {
            let foot = point(self.x(edge), self.bar.y);
            Item::line(format!("bar {} tick {edge}", self.row), foot.shifted(0.0, -4.0), foot)
                .stroke(Paint::Muted, 1.5)
        };
        (placer.into_items().into_iter().chain(ticked.into_iter().map(tick)).collect(), is_complete)
    }
}

/// Two labels, moved sideways as little as keeps them apart and inside `area`.
fn kept_apart([left, right]: [Item; 2], area: Rect) -> [Item; 2] {
    let (a, b) = (left.bounds(), right.bounds());
    let push = (a.right() + GAP - b.x).max(0.0) / 2.0;
    let left_x = (a.x - push).min(area.right() - b.width - GAP - a.width).max(area.x);
    let right_x = (b.x + push).max(left_x + a.width + GAP).min(area.right() - b.width);
    [left.shifted(left_x - a.x, 0.0), right.shifted(right_x - b.x, 0.0)]
}
