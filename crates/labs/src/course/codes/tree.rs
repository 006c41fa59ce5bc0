//! The tree of any code, with its codewords at leaves or inner nodes and its unused leaves.
//!
//! In a large tree a run of edges that neither branches nor passes a codeword is drawn as one edge, so there
//! are never more than two nodes for each codeword.

use super::model::Codes;
use super::say;
use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::*;

const MOST_DIGITS_IN_FULL: usize = 160;
const LONGEST_IN_FULL: usize = 10;
const LOWEST_LEVEL: f64 = 72.0;
const MOST_NAMES: usize = 3;
const MOST_UNUSED_CARDS: usize = 5;
const MOST_UNUSED_DOTS: usize = 48;

pub(super) struct CodeOutline {
    nodes: Vec<TreeNode>,
    /// For each node, the digits that lead to it and how many of them lead to its parent.
    paths: Vec<(Word, usize)>,
    /// How many branches lead to no codeword and leave from none.
    pub unused: usize,
}

impl CodeOutline {
    pub(super) fn new(run: &Codes) -> Self {
        let (words, radix, lengths) = (&run.code.words, run.code.radix as usize, run.code.lengths());
        let in_full = lengths.iter().sum::<usize>() <= MOST_DIGITS_IN_FULL
            && lengths.iter().all(|&length| length <= LONGEST_IN_FULL);
        let mut order = Vec::from_iter(0..words.len());
        order.order_by(|&a, &b| words[a].cmp(&words[b]));
        let mut tree =
            Self { nodes: vec![TreeNode::new("p", Face::Dot)], paths: vec![(Word::new(), 0)], unused: 0 };
        let (mut waiting, mut gaps) = (vec![(0, order.as_slice(), false)], Vec::new());
        while let Some((node, symbols, is_under_a_codeword)) = waiting.pop() {
            let depth = tree.paths[node].0.len();
            let (here, below) = symbols.split_at(symbols.partition_point(|&symbol| lengths[symbol] == depth));
            if let Some(&symbol) = here.first() {
                let names = here.iter().take(MOST_NAMES).map(|&symbol| run.alphabet.label(symbol));
                let label = joined(names.chain(here.get(MOST_NAMES).map(|_| "…".into())), ", ").into();
                tree.nodes[node].key = format!("s{symbol}");
                tree.nodes[node].face = Face::Symbol { symbol, label, detail: Some(brief(&words[symbol])) };
            }
            let is_taken = is_under_a_codeword || !here.is_empty();
            for branch in below.chunk_by(|&a, &b| words[a][depth] == words[b][depth]) {
                let (first, last) = (&words[branch[0]], &words[branch[branch.len() - 1]]);
                let end = if in_full { depth + 1 } else { agreed(first, last) };
                tree.unused += if is_taken { 0 } else { (end - depth - 1) * (radix - 1) };
                waiting.push((tree.add(node, &first[depth..end]), branch, is_taken));
            }
            let is_free =
                |&digit: &u8| !is_taken && below.iter().all(|&symbol| words[symbol][depth] != digit);
            gaps.extend((0..radix as u8).filter(is_free).map(|digit| (node, digit)));
        }
        tree.unused += gaps.len();
        for &(parent, digit) in gaps.iter().filter(|_| in_full && gaps.len() <= MOST_UNUSED_DOTS) {
            let leaf = tree.add(parent, &[digit]);
            let node = &mut tree.nodes[leaf];
            (node.tone, node.edge_tone) = (Tone::Pending, Tone::Pending);
            if tree.unused <= MOST_UNUSED_CARDS {
                node.face =
                    Face::Vacant { label: say::unused().into(), detail: Some(brief(&tree.paths[leaf].0)) };
            }
        }
        tree
    }

    fn add(&mut self, parent: usize, edge: &[u8]) -> usize {
        let (index, path) = (self.nodes.len(), [&self.paths[parent].0, edge].concat());
        let key =
            if path.len() <= LONGEST_IN_FULL { format!("p{}", spell(&path)) } else { format!("n{index}") };
        self.nodes.push(TreeNode { digit: Some(brief(edge)), ..TreeNode::new(key, Face::Dot) });
        let place = self.nodes[parent].children.partition_point(|&sibling| self.paths[sibling].0 < path);
        self.nodes[parent].children.insert(place, index);
        self.paths.push((path, self.paths[parent].0.len()));
        index
    }

    /// Marks the way from the node `from` digits down to where `digits` lead, and the node there.
    pub(super) fn mark(&mut self, digits: &[u8], from: usize, tone: Tone) {
        for (node, (path, above)) in self.nodes.iter_mut().zip(&self.paths) {
            if *above < digits.len() && path.len() > from && path.iter().zip(digits).all(|(a, b)| a == b) {
                node.edge_tone = tone;
            }
            if path == digits {
                node.tone = tone;
            }
        }
    }

    /// The key of the label on the branch for the last of `digits`, if that branch has no other digit.
    pub(super) fn last_branch(&self, digits: &[u8]) -> Option<String> {
        let node = self.paths.iter().position(|(path, above)| path == digits && above + 1 == path.len())?;
        Some(tree::digit_key(&self.nodes[node].key))
    }

    pub(super) fn draw(&self, window: Rect) -> Pane {
        let leaves = self.nodes.iter().filter(|node| node.children.is_empty()).count();
        let mut style = TreeStyle::for_leaves(leaves, window.width);
        let usual = style.level_height.max(if self.unused > 0 { 90.0 } else { 76.0 });
        // The levels close up before the tree has to be panned. A camera can shrink it by a quarter.
        let depth = self.paths.iter().map(|(path, _)| path.len()).max().unwrap_or(1);
        style.level_height = ((window.height / 0.75 - 60.0) / depth as f64).clamp(LOWEST_LEVEL, usual);
        let boxes = tree::lay_out(&self.nodes, &[0], style);
        let is_marked = |tone| matches!(tone, Tone::Lit | Tone::Bad);
        let marked = self.nodes.iter().rposition(|node| is_marked(node.tone) || is_marked(node.edge_tone));
        Pane::following("tree", window, tree::draw(&self.nodes, &boxes), Some(boxes[marked.unwrap_or(0)]))
    }
}
