//! The stacked bars. Bar k is the interval after k symbols, magnified to the full width, so every depth is
//! drawn alike. Only the last few are in view, and a bar keeps its keys as it moves up.

use super::coder::Coder;
use super::layout::{Layout, NUMBER_LINE};
use super::memory::Moment;
use super::numerals::Numerals;
use crate::kit::draw::bar::visible_part_of;
use crate::kit::*;
use fewerbits_coding::arithmetic::{Expansion, State, Trace};
use fewerbits_scene::Shape;

/// The least width in pixels of a piece whose probability and edges are worth working out.
pub(super) const ROOMY: f64 = 40.0;
/// The fewest settled digits that are worth leaving out of every number on the bars.
const FEWEST_HIDDEN: usize = 6;

/// How far the last bar has got.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tip {
    Whole,
    Split,
    Chosen,
    /// The message's own interval, over this span of the bar.
    Result((f64, f64)),
    /// Its pieces are buttons, and their edges are not named. Unless `named`, nor are their symbols.
    AskPiece {
        named: bool,
    },
    /// The chosen piece's ends are question marks.
    AskEnds,
}

pub(super) const WHOLE_BAR: Tip = Tip::Result((0.0, 1.0));

pub(super) struct Stack<'a> {
    pub coder: &'a Coder,
    pub layout: Layout,
    /// The digits with which every number in view starts, if they are many.
    pub hidden: Option<Expansion>,
    pub trace: &'a Trace,
    /// The number of the top bar.
    first: usize,
    states: Vec<State>,
}

impl<'a> Stack<'a> {
    /// The bars down to number `last`.
    pub(super) fn new(coder: &'a Coder, trace: &'a Trace, last: usize, stage: Size) -> Self {
        let layout = Layout::new(stage, trace.message().len() + 1, coder.has_memory());
        let first = (last + 1).saturating_sub(layout.rows);
        let states: Vec<State> = trace.states(first).take(last + 1 - first).collect();
        let hidden = Some(states[0].interval.settled()).filter(|settled| settled.places() >= FEWEST_HIDDEN);
        let layout = if hidden.is_some() { layout.with_legend() } else { layout };
        Self { coder, layout, hidden, trace, first, states }
    }

    /// The bars in view, by number.
    pub(super) fn rows(&self) -> impl Iterator<Item = (usize, &State)> {
        (self.first..).zip(&self.states)
    }

    pub(super) fn last(&self) -> usize {
        self.first + self.states.len() - 1
    }

    pub(super) fn state(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    pub(super) fn message(&self) -> &[usize] {
        self.trace.message()
    }

    pub(super) fn bar(&self, row: usize) -> Rect {
        self.layout.bar(row - self.first)
    }

    /// The symbol whose piece of a bar that has got this far is picked out.
    pub(super) fn chosen(&self, row: usize, tip: Tip) -> Option<usize> {
        matches!(tip, Tip::Chosen | Tip::AskEnds).then(|| self.message()[row])
    }

    /// The model that splits the last bar.
    pub(super) fn moment(&self, tip: Tip) -> Moment<'_> {
        let previous = self.message()[..self.last()].last().copied();
        Moment {
            coder: self.coder,
            model: &self.state().model,
            previous,
            chosen: self.chosen(self.last(), tip),
        }
    }

    pub(super) fn numerals(&self) -> Numerals<'_> {
        self.coder.numerals(&self.state().interval)
    }

    /// The piece of the bar above that this one magnifies.
    pub(super) fn parent(&self, row: usize) -> Option<Rect> {
        let above = &self.states[row.checked_sub(self.first + 1)?];
        Some(visible_part_of(self.bar(row - 1), above.model.slice(self.message()[row - 1]).span()))
    }

    /// Where the last bar grows from: its piece, which was a row lower a step ago once the stack scrolls.
    pub(super) fn seed(&self, row: usize) -> Option<Rect> {
        let lower = if self.first > 0 { self.layout.pitch } else { 0.0 };
        Some(self.parent(row).filter(|_| row == self.last())?.shifted(0.0, lower))
    }

    /// For a bar that appears already split: whatever is on it grows out of the piece above along with it.
    pub(super) fn unfold(&self, items: &mut [Item]) {
        let (Some(seed), bar) = (self.seed(self.last()), self.bar(self.last())) else { return };
        let with_numbers =
            Rect::between(bar.at(0.0, 0.0).shifted(0.0, -NUMBER_LINE), bar.at(1.0, 1.0)).grown(1.0);
        let shrunk = |at: Point| point(seed.at((at.x - bar.x) / bar.width, 0.0).x, at.y + seed.y - bar.y);
        for item in items.iter_mut().filter(|item| item.origin.is_none()) {
            let (bounds, centre) = (item.bounds(), item.bounds().centre());
            if !with_numbers.contains(Rect::between(centre, centre)) {
                continue;
            }
            *item = match item.shape {
                Shape::Box { radius: 0.0, .. } => {
                    let rect = Rect::between(shrunk(bounds.at(0.0, 0.0)), shrunk(bounds.at(1.0, 1.0)));
                    item.clone().grows_from(Shape::Box { rect, radius: 0.0 })
                }
                _ => item.clone().slides_in(shrunk(centre).x - centre.x, seed.y - bar.y),
            };
        }
    }

    pub(super) fn interval_area(&self, row: usize, look: Tip) -> Rect {
        visible_part_of(self.bar(row), if let Tip::Result(span) = look { span } else { (0.0, 1.0) })
    }
}
