//! The dictionary's tree, over or beside either its probabilities as bars or the message as tapes.

use super::dictionary::{MOST_SHOWN, Phrases};
use super::model::splitting;
use super::say;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::*;
use fewerbits_coding::tunstall::Piece;

const NEARBY_LEVELS: usize = 4;
/// In a wider fan the letters on the edges would collide, so inner nodes carry their names instead.
const MOST_LETTERED: usize = 4;
const MOST_BARS: usize = 128;
const MOST_NAMED: usize = 32;
/// Under this height, a tree has codewords in the place of its probabilities.
const LOWEST_WITH_BOTH: f64 = 300.0;
const TITLE_WIDTH: f64 = 76.0;

/// What to draw on the tree.
#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    /// Until there are codewords, each leaf that ties with this one offers to be split instead.
    pub lit: Option<usize>,
    /// The edges down to this node are lit, and so is the last piece on the tapes.
    pub traced: Option<usize>,
    /// Whether the inner nodes are lit, because they are being added up.
    pub sums: bool,
    pub has_codewords: bool,
    /// Whether every leaf is an answer in Try it.
    pub asks: bool,
}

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
            _ => self.draw_bars(marks.lit, area),
        };
        items.push(Item::line("rule", rule.0, rule.1).stroke(Paint::Faint, 1.0));
        Scene::new(stage, vec![self.tree_pane(marks, window), Pane::fixed("below", strip, items)])
    }

    fn tree_node(&self, marks: Marks, node: usize, children: Vec<usize>, is_traced: bool) -> TreeNode {
        let (is_leaf, label, p) = (self.tree.is_leaf(node), self.label(node), self.probability(node));
        let id = match marks.lit.filter(|_| !marks.has_codewords) {
            Some(lit) if is_leaf && self.are_tied(node, lit) => Some(splitting(&self.tree, node).button_id()),
            _ => (is_leaf && marks.asks).then(|| node.to_string()),
        };
        let button = id.map(|id| (id, say::phrase_button(self.chip(node), &p).into()));
        let has_letters = self.symbols() <= MOST_LETTERED;
        let face = match children[..] {
            [] if is_leaf => Face::Symbol { symbol: self.colour(node), label, detail: Some(p.into()) },
            [] => Face::Vacant { label: label + "…", detail: Some(p.into()) },
            _ => Face::Inner(if has_letters || node == 0 { p.into() } else { format!("{label}: {p}") }),
        };
        let tone = |is_lit| if is_lit { Tone::Lit } else { Tone::Plain };
        TreeNode {
            tone: tone(marks.lit == Some(node) || marks.sums && !is_leaf),
            digit: has_letters.then(|| self.short_names[self.colour(node)].clone()),
            edge_tone: tone(is_traced),
            footer: (marks.has_codewords && is_leaf).then(|| self.spelled(node)),
            button,
            children,
            ..TreeNode::new(node.to_string(), face)
        }
    }

    fn tree_pane(&self, marks: Marks, window: Rect) -> Pane {
        let is_whole = self.leaves.len() <= MOST_SHOWN;
        let focus = marks.lit.or(self.tree.splits().last().copied()).unwrap_or(0);
        let trail = Vec::from_iter([focus].into_iter().chain(self.tree.edges_up(focus).map(|edge| edge.0)));
        let traced = Vec::from_iter(trail.iter().copied().skip_while(|&node| Some(node) != marks.traced));
        let nearby = &trail[..trail.len().min(NEARBY_LEVELS.min(MOST_SHOWN / self.symbols()) + 1)];
        let top = if is_whole { 0 } else { nearby[nearby.len() - 1] };
        let (mut shown, mut nodes) = (vec![top], Vec::new());
        while let Some(&node) = shown.get(nodes.len()) {
            let (is_open, first) = (is_whole || nearby.contains(&node), shown.len());
            shown.extend(self.tree.children(node).filter(|_| is_open));
            nodes.push(self.tree_node(marks, node, (first..shown.len()).collect(), traced.contains(&node)));
        }
        let (is_narrow, is_short) = (window.size().is_narrow(), window.height < LOWEST_WITH_BOTH);
        // Long names on the edges need the room that they have in a large tree.
        let is_tight = (is_narrow || window.height < 330.0) && self.typed.alphabet.is_plain();
        let is_small = self.symbols() == 2 && self.bits <= 4;
        let has_dots = is_tight && is_short && is_small && marks.has_codewords && !marks.sums;
        for node in nodes.iter_mut().filter(|_| marks.has_codewords && (is_short || window.width < 400.0)) {
            match &mut node.face {
                Face::Symbol { detail, .. } => *detail = node.footer.take(),
                Face::Inner(_) if has_dots => node.face = Face::Dot,
                _ => {}
            }
        }
        nodes[0].badge = (top != 0).then(|| self.label(top));
        let depth = self.tree.depth(shown[shown.len() - 1]) - self.tree.depth(top);
        let leaves = nodes.iter().filter(|node| node.children.is_empty()).count();
        // A middle edge is upright, so its letter needs more height.
        let upright = if self.symbols() > 2 { 6.0 } else { 0.0 };
        let (lowest, padding, least_gap) = match (is_tight, has_dots) {
            (_, true) => (48.0, 4.0, 20.0),
            (true, _) => (58.0 + upright, 4.0, 6.0),
            _ => (62.0 + upright, 7.0, 6.0),
        };
        let level_height = ((window.height - 110.0) / depth.max(1) as f64).clamp(lowest, 110.0);
        let card = if is_narrow && !is_tight { 130.0 } else { 66.0 };
        let node_gap = (window.width / leaves as f64 - card).clamp(least_gap, 70.0);
        let style = TreeStyle { level_height, node_gap, padding, tree_gap: 0.0 };
        let boxes = tree::lay_out(&nodes, &[0], style);
        // In Try it, the camera must not hint at where to look.
        let focus = shown.iter().position(|&node| node == focus && !marks.asks).unwrap_or(0);
        Pane::following("tree", window, tree::draw(&nodes, &boxes), Some(boxes[focus]))
    }

    /// One place for each codeword. A codeword wastes nothing only if its bar reaches the dashed line exactly.
    fn draw_bars(&self, lit: Option<usize>, area: Rect) -> Vec<Item> {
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
        for (index, leaves) in self.leaves.chunks(share).enumerate() {
            let (leaf, is_lit) = (tallest(leaves), lit.is_some_and(|lit| leaves.contains(&lit)));
            let (middle, half) = ((index as f64 + 0.5) * share as f64, 0.38 * share as f64);
            let paint = if is_lit { Paint::Amber } else { Paint::Symbol(self.colour(leaf)) };
            chart.column(&leaf.to_string(), (middle, p(leaf)), half, paint);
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
            items.extend(draw_tape("phrases", row(1), second, cut, cut, phrase));
        }
        let codeword = |at: usize| cell(at, self.spelled(pieces[at].leaf));
        items.extend(draw_tape("codewords", row(rows - 1), third, cut, cut, codeword));
        items
    }

    pub(super) fn description(&self) -> Rich {
        let phrase = |&leaf: &usize| format!("{} ({})", self.label(leaf), self.probability(leaf));
        let phrases = joined(self.leaves.iter().take(MOST_NAMED).map(phrase), ", ");
        say::a_tree(self.leaves.len(), phrases, self.leaves.len() > MOST_NAMED)
    }
}
