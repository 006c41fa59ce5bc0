//! The dictionary's tree, over or beside either its probabilities as bars or the message as tapes.

use super::dictionary::Phrases;
use super::say;
use super::tree::{MOST_LETTERED, Marks};
use crate::kit::draw::chart::{Axis, Chart, Restyle};
use crate::kit::draw::tree::name_key;
use crate::kit::draw::{tape::cell_key, travel::send};
use crate::kit::*;
use fewerbits_coding::tunstall::Piece;

const MOST_BARS: usize = 128;
const MOST_NAMED: usize = 32;
const TITLE_WIDTH: f64 = 76.0;
const PHRASES: &str = "phrases";
const CODEWORDS: &str = "codewords";

#[derive(Clone, Copy)]
pub(super) enum Below<'a> {
    Nothing,
    Bars,
    /// A message, and the pieces that have been cut from it so far.
    Tapes(&'a [usize], &'a [Piece]),
}

impl Phrases {
    pub(super) fn scene(&self, marks: Marks, below: Below<'_>, stage: Size) -> Scene {
        let (whole, is_low) = (stage.rect(), stage.is_low());
        let is_beside = is_low && stage.width >= 800.0;
        let tape_rows = if is_low && !is_beside { 2 } else { 3 };
        let (window, strip) = match below {
            Below::Bars | Below::Tapes(..) if is_beside => whole.split_left(0.56 * stage.width),
            // A tree with a wide fan is shallow, so even a low stage has room under it.
            Below::Bars if !is_low || self.symbols() > MOST_LETTERED => {
                whole.split_top(stage.height - (stage.height * 0.29).clamp(104.0, 170.0))
            }
            Below::Tapes(..) => whole.split_top(stage.height - if is_low { 64.0 } else { 118.0 }),
            _ => return Scene::new(stage, vec![self.tree_pane(marks, whole)]),
        };
        let (area, rule) = match (is_beside, is_low) {
            (true, _) => (strip.grown(-gap::WIDE), (strip.at(0.005, 0.03), strip.at(0.005, 0.97))),
            (_, true) => (strip.grown(-2.0).split_left(6.0).1, (strip.at(0.01, 0.0), strip.at(0.99, 0.0))),
            _ => (strip.grown(-gap::SNUG), (strip.at(0.01, 0.01), strip.at(0.99, 0.01))),
        };
        let mut items = match below {
            Below::Tapes(message, pieces) => {
                let area = Rect::around(area.centre(), area.width, area.height.min(150.0));
                self.draw_tapes(message, pieces, marks.traced.is_some(), area, tape_rows)
            }
            _ => self.draw_bars(marks, area),
        };
        items.push(Item::line("rule", rule.0, rule.1).stroke(Paint::Faint, 1.0));
        let mut scene =
            Scene::new(stage, vec![self.tree_pane(marks, window), Pane::fixed("below", strip, items)]);
        if let Below::Tapes(_, [earlier @ .., piece]) = below
            && (marks.traced.is_some() || marks.asks)
        {
            for tape in [PHRASES, CODEWORDS] {
                send(&mut scene, &name_key(&piece.leaf.to_string()), &cell_key(tape, earlier.len()));
            }
        }
        scene
    }

    /// One place for each codeword. A codeword wastes nothing only if its bar reaches the dashed line exactly.
    fn draw_bars(&self, marks: Marks, area: Rect) -> Vec<Item> {
        let (capacity, share) = (self.capacity(), self.capacity().div_ceil(MOST_BARS));
        let p = |node: usize| self.tree.probability_f64(node);
        let tallest =
            |nodes: &[usize]| nodes.iter().copied().max_by(|&a, &b| p(a).total_cmp(&p(b))).unwrap_or(0);
        // The scale holds still for as long as it can, so that the bars are seen to shrink.
        let at_first =
            (0..self.symbols()).map(|it| self.typed.source.probability_f64(it)).fold(0.0, f64::max);
        let names = self.leaves.iter().enumerate().filter(|_| capacity <= MOST_NAMED);
        let names = names.map(|(place, &leaf)| (place as f64 + 0.5, self.label(leaf))).collect();
        let title = say::bars(share, self.leaves.len(), capacity);
        let y = Axis::up_to(title, at_first.min(1.4 * p(tallest(&self.leaves))));
        let (x, even) = (Axis::new("", 0.0, capacity as f64).named(names), format!("1/{}", count(capacity)));
        let mut chart = Chart::with_margin("bars", area, x, y, text_width(&even, font::BODY) + 10.0);
        let (split, mut stack) = (self.last_split(marks).filter(|_| share == 1), None::<Rect>);
        for (index, leaves) in self.leaves.chunks(share).enumerate() {
            let (leaf, is_lit) = (tallest(leaves), marks.lit.is_some_and(|lit| leaves.contains(&lit)));
            let (middle, half) = ((index as f64 + 0.5) * share as f64, 0.38 * share as f64);
            let paint = if is_lit { Paint::Amber } else { Paint::Symbol(self.colour(leaf)) };
            let bar = chart.column(&leaf.to_string(), (middle, p(leaf)), half, paint);
            // The newest bars start stacked, as the bar that they share out.
            if split.is_some() && self.tree.parent(leaf).map(|(parent, _)| parent) == split {
                let own = bar.bounds();
                let start = stack.map_or(own, |under| Rect { x: under.x, y: under.y - own.height, ..own });
                bar.restyle(|bar| bar.slides_in(start.x - own.x, start.y - own.y));
                stack = Some(start);
            }
        }
        let end = (capacity as f64, 1.0 / capacity as f64);
        chart.level("even", end.1, "", Paint::Muted);
        let label = Item::text("even share", chart.at(end).shifted(6.0, 0.0), even);
        chart.add(label.bold().start().fill(Paint::Muted));
        chart.into_items()
    }

    /// With two rows, the phrases are left out.
    fn draw_tapes(
        &self,
        message: &[usize],
        pieces: &[Piece],
        is_busy: bool,
        area: Rect,
        rows: usize,
    ) -> Vec<Item> {
        let row = |index| tile(area, 1, rows, index);
        let (cut, end) = (pieces.len(), pieces.last().map_or(0, |piece| piece.symbols.end));
        // If no piece is in hand, this is past the last one, so none is lit.
        let current = cut - usize::from(is_busy);
        let state_of = |piece| if piece < cut { CellState::at(piece, current) } else { CellState::Waiting };
        let symbol = |place: usize| {
            let piece = pieces.partition_point(|piece| piece.symbols.end <= place);
            Cell::symbol(&self.typed.alphabet, message[place], state_of(piece))
        };
        let cell =
            |at: usize, text| Cell { text, symbol: Some(self.colour(pieces[at].leaf)), state: state_of(at) };
        let [first, second, third] = say::tapes().map(|title| (title, TITLE_WIDTH));
        let mut items =
            draw_tape("message", row(0), first, message.len(), end - usize::from(is_busy), symbol);
        if rows > 2 {
            let phrase = |at: usize| cell(at, self.label(pieces[at].reached));
            items.extend(draw_tape(PHRASES, row(1), second, cut, cut, phrase));
        }
        let codeword = |at: usize| cell(at, self.spelled(pieces[at].leaf));
        items.extend(draw_tape(CODEWORDS, row(rows - 1), third, cut, cut, codeword));
        items
    }

    pub(super) fn description(&self) -> Rich {
        let phrase = |&leaf: &usize| format!("{} ({})", self.label(leaf), self.probability(leaf));
        let phrases = joined(self.leaves.iter().take(MOST_NAMED).map(phrase), ", ");
        say::a_tree(self.leaves.len(), phrases, self.leaves.len() > MOST_NAMED)
    }
}
