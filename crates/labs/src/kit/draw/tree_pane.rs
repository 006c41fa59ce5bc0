//! A whole tree on the stage: spread over its window, with its digits and a lit path.

use super::tree::{self, Tone, TreeNode, TreeStyle};
use crate::kit::*;

/// Past this many leaves, codewords under them would spread a tree too wide. The table still has them.
pub(crate) const MOST_WITH_CODEWORDS: usize = 14;

/// Gaps that spread a tree of this many leaves and levels over `window`.
pub(crate) fn style_to_fill(leaves: usize, levels: usize, window: Rect) -> TreeStyle {
    let base = TreeStyle::for_leaves(leaves, window.width);
    let spare = window.width / leaves as f64 - 90.0;
    // Any lower, and the digits of a wide fan would meet the cards beside its parent.
    let lowest = 59.0 + 0.8 * base.padding;
    // A tree too wide for the window is shrunk, which leaves it more height.
    let shrinkage = (leaves as f64 * 40.0 / window.width).clamp(1.0, 1.33);
    TreeStyle {
        level_height: ((window.height * shrinkage - 96.0) / levels.max(1) as f64).clamp(lowest, 96.0),
        node_gap: spare.clamp(base.node_gap, 64.0),
        tree_gap: spare.clamp(base.tree_gap, 72.0),
        ..base
    }
}

/// Writes each edge's digit on it.
pub(crate) fn label_edges(nodes: &mut [TreeNode]) {
    for parent in 0..nodes.len() {
        for (digit, child) in (0..).zip(nodes[parent].children.clone()) {
            nodes[child].digit = Some(spell(&[digit]));
        }
    }
}

/// Lights the way that `path` takes from `root`, as far as there are branches, and returns where it ends.
pub(crate) fn light_path(nodes: &mut [TreeNode], root: usize, path: &[u8], tone: Tone) -> usize {
    let mut at = root;
    for &digit in path {
        let Some(&child) = nodes[at].children.get(usize::from(digit)) else { break };
        nodes[child].edge_tone = tone;
        at = child;
    }
    nodes[at].tone = tone;
    at
}

/// One whole tree that fills `window`, with the camera on `focus` if it does not all fit.
pub(crate) fn tree_pane(nodes: &[TreeNode], root: usize, focus: usize, levels: usize, window: Rect) -> Pane {
    let leaves = nodes.iter().filter(|node| node.children.is_empty()).count();
    let boxes = tree::lay_out(nodes, &[root], style_to_fill(leaves, levels, window));
    // With nothing to point at, show all of a tree that nearly fits, even if its root is then off centre.
    let whole = Rect::enclosing(boxes.iter().copied())
        .filter(|whole| focus == root && whole.width < 2.0 * window.width);
    let focus = whole.map_or(boxes[focus], |whole| Rect { height: 0.0, ..whole });
    Pane::following("tree", window, tree::draw(nodes, &boxes), Some(focus))
}
