//! The dictionary's tree, which gives up its numbers before it lets a small stage cut it.

use super::dictionary::{MOST_SHOWN, Phrases};
use super::model::splitting;
use super::say;
use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::*;

const NEARBY_LEVELS: usize = 4;
/// In a wider fan the letters on the edges would collide, so inner nodes carry their names instead.
pub(super) const MOST_LETTERED: usize = 4;
/// Under this height, a tree has codewords in the place of its probabilities.
const LOWEST_WITH_BOTH: f64 = 300.0;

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

#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Roomy,
    Tight,
    /// The inner nodes are dots.
    Dots,
}

impl Phrases {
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

    /// The phrase that has just been split, while the dictionary grows.
    pub(super) fn last_split(&self, marks: Marks) -> Option<usize> {
        self.tree.splits().last().copied().filter(|_| !marks.has_codewords)
    }

    pub(super) fn tree_pane(&self, marks: Marks, window: Rect) -> Pane {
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
        nodes[0].badge = (top != 0).then(|| self.label(top));
        let spacing = self.spacing(marks, window);
        if marks.has_codewords && (window.height < LOWEST_WITH_BOTH || window.width < 400.0) {
            for node in &mut nodes {
                match &mut node.face {
                    Face::Symbol { detail, .. } => *detail = node.footer.take(),
                    Face::Inner(_) if spacing == Spacing::Dots => node.face = Face::Dot,
                    _ => {}
                }
            }
        }
        let boxes = self.lay_out(&nodes, spacing, window);
        let mut items = tree::draw(&nodes, &boxes);
        if let Some(split) = shown.iter().position(|&node| Some(node) == self.last_split(marks)) {
            let starts = tree::draw(&nodes, &self.before_split(&nodes, split, spacing, window));
            for (item, start) in items.iter_mut().zip(starts) {
                // Only what is folded into the split phrase is new.
                let is_new = item.as_text().is_none() && start.bounds().height == 0.0;
                item.origin = is_new.then(|| start.shape.into());
            }
        }
        // In Try it, the camera must not hint at where to look.
        let focus = shown.iter().position(|&node| node == focus && !marks.asks).unwrap_or(0);
        Pane::following("tree", window, items, Some(boxes[focus]))
    }

    fn spacing(&self, marks: Marks, window: Rect) -> Spacing {
        // Long names on the edges need the room that they have in a large tree.
        if !self.typed.alphabet.is_plain() || !window.size().is_narrow() && window.height >= 330.0 {
            return Spacing::Roomy;
        }
        let is_small = self.symbols() == 2 && self.bits <= 4;
        match window.height < LOWEST_WITH_BOTH && is_small && marks.has_codewords && !marks.sums {
            true => Spacing::Dots,
            false => Spacing::Tight,
        }
    }

    /// Spreads over `window` the nodes that hang from the first. Each comes after its parent.
    fn lay_out(&self, nodes: &[TreeNode], spacing: Spacing, window: Rect) -> Vec<Rect> {
        let (mut depths, mut depth, mut leaves) = (vec![0; nodes.len()], 1, 1);
        for (index, node) in nodes.iter().enumerate().filter(|(_, node)| !node.children.is_empty()) {
            let below = depths[index] + 1;
            node.children.iter().for_each(|&child| depths[child] = below);
            (depth, leaves) = (depth.max(below), leaves + node.children.len() - 1);
        }
        // A middle edge is upright, so its letter needs more height.
        let upright = if self.symbols() > 2 { 6.0 } else { 0.0 };
        let (lowest, padding, least_gap) = match spacing {
            Spacing::Roomy => (62.0, 7.0, 6.0),
            Spacing::Tight => (58.0, 4.0, 6.0),
            Spacing::Dots => (48.0, 4.0, 20.0),
        };
        let level_height = ((window.height - 110.0) / f64::from(depth)).clamp(lowest + upright, 110.0);
        let card = if window.size().is_narrow() && spacing == Spacing::Roomy { 130.0 } else { 66.0 };
        let node_gap = (window.width / leaves as f64 - card).clamp(least_gap, 70.0);
        tree::lay_out(nodes, &[0], TreeStyle { level_height, node_gap, padding, tree_gap: 0.0 })
    }

    /// The boxes as they were before a node was split, with its children as points in its middle.
    fn before_split(&self, nodes: &[TreeNode], split: usize, spacing: Spacing, window: Rect) -> Vec<Rect> {
        let mut earlier = nodes.to_vec();
        let children = std::mem::take(&mut earlier[split].children);
        let mut boxes = self.lay_out(&earlier, spacing, window);
        let folded = Rect::around(boxes[split].centre(), 0.0, 0.0);
        children.into_iter().for_each(|child| boxes[child] = folded);
        boxes
    }
}
