//! The tree of any code, with its words at leaves or inner nodes and its unused leaves.
//!
//! In a large tree a run of edges that neither branches nor passes a word is drawn as one edge, so there are
//! never more than two nodes for each word.

use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::input::Alphabet;
use crate::kit::legacy::brief;
use crate::kit::prefix::agreed;
use fewerbits_coding::code::{Code, Word};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Pane, Rect};

const MOST_DIGITS_IN_FULL: usize = 160;
const LONGEST_IN_FULL: usize = 10;
const MOST_UNUSED_CARDS: usize = 5;
const MOST_UNUSED_DOTS: usize = 48;

pub(super) struct Outline {
    nodes: Vec<TreeNode>,
    /// For each node, the digits that lead to it and how many of them lead to its parent.
    paths: Vec<(Word, usize)>,
    /// How many branches lead to no word and leave from none.
    pub unused: usize,
}

impl Outline {
    pub(super) fn new(alphabet: &Alphabet, code: &Code) -> Self {
        let mut order: Vec<usize> = (0..code.words.len()).collect();
        order.order_by(|&a, &b| code.words[a].cmp(&code.words[b]));
        let lengths = code.lengths();
        let in_full = lengths.iter().sum::<usize>() <= MOST_DIGITS_IN_FULL
            && lengths.iter().all(|&length| length <= LONGEST_IN_FULL);
        let mut outline = Self { nodes: Vec::new(), paths: Vec::new(), unused: 0 };
        let mut gaps = Vec::new();
        outline.add(None, Word::new());
        let mut waiting = vec![(0, order.as_slice(), false)];
        while let Some((node, symbols, is_under_a_word)) = waiting.pop() {
            let path = outline.paths[node].0.clone();
            let (here, mut below) =
                symbols.split_at(symbols.partition_point(|&symbol| lengths[symbol] == path.len()));
            if let Some(&symbol) = here.first() {
                let mut names: Vec<String> =
                    here.iter().take(3).map(|&symbol| alphabet.label(symbol)).collect();
                names.extend((here.len() > 3).then(|| "…".to_owned()));
                outline.nodes[node].key = format!("s{symbol}");
                outline.nodes[node].face =
                    Face::Symbol { symbol, label: names.join(", "), detail: Some(brief(&path)) };
            }
            let is_taken = is_under_a_word || !here.is_empty();
            for digit in 0..code.radix as u8 {
                let branch;
                (branch, below) =
                    below.split_at(below.partition_point(|&symbol| code.words[symbol][path.len()] == digit));
                if let (Some(&first), Some(&last)) = (branch.first(), branch.last()) {
                    let shared = agreed(&code.words[first], &code.words[last]);
                    let depth = if in_full { path.len() + 1 } else { shared };
                    if !is_taken {
                        outline.unused += (depth - path.len() - 1) * (code.radix as usize - 1);
                    }
                    waiting.push((
                        outline.add(Some(node), code.words[first][..depth].to_vec()),
                        branch,
                        is_taken,
                    ));
                } else if !is_taken {
                    outline.unused += 1;
                    gaps.push((node, digit));
                }
            }
        }
        if in_full && gaps.len() <= MOST_UNUSED_DOTS {
            gaps.iter().for_each(|&(parent, digit)| outline.add_unused(parent, digit));
        }
        outline
    }

    fn add(&mut self, parent: Option<usize>, path: Word) -> usize {
        let index = self.nodes.len();
        let above = parent.map_or(0, |parent| self.paths[parent].0.len());
        let key =
            if path.len() <= LONGEST_IN_FULL { format!("p{}", brief(&path)) } else { format!("n{index}") };
        self.nodes
            .push(TreeNode { digit: parent.map(|_| brief(&path[above..])), ..TreeNode::new(key, Face::Dot) });
        if let Some(parent) = parent {
            let place = self.nodes[parent].children.partition_point(|&sibling| self.paths[sibling].0 < path);
            self.nodes[parent].children.insert(place, index);
        }
        self.paths.push((path, above));
        index
    }

    fn add_unused(&mut self, parent: usize, digit: u8) {
        let path = [self.paths[parent].0.as_slice(), &[digit]].concat();
        let detail = Some(brief(&path));
        let leaf = self.add(Some(parent), path);
        let node = &mut self.nodes[leaf];
        (node.tone, node.edge_tone) = (Tone::Pending, Tone::Pending);
        if self.unused <= MOST_UNUSED_CARDS {
            node.face = Face::Vacant { label: "unused".to_owned(), detail };
        }
    }

    /// Marks the way from the node `from` digits down to where `digits` lead, and the node there.
    pub(super) fn mark(&mut self, digits: &[u8], from: usize, tone: Tone) {
        for (node, (path, above)) in self.nodes.iter_mut().zip(&self.paths) {
            let is_on_the_way = *above < digits.len() && path.iter().zip(digits).all(|(a, b)| a == b);
            if is_on_the_way && path.len() > from {
                node.edge_tone = tone;
            }
            if path == digits {
                node.tone = tone;
            }
        }
    }

    pub(super) fn draw(&self, window: Rect) -> Pane {
        let leaves = self.nodes.iter().filter(|node| node.children.is_empty()).count();
        let mut style = TreeStyle::for_leaves(leaves, window.width);
        style.level_height = style.level_height.max(if self.unused > 0 { 90.0 } else { 76.0 });
        let boxes = tree::lay_out(&self.nodes, &[0], style);
        let is_marked = |tone| matches!(tone, Tone::Lit | Tone::Bad);
        let marked = self.nodes.iter().rposition(|node| is_marked(node.tone) || is_marked(node.edge_tone));
        Pane::following("tree", window, tree::draw(&self.nodes, &boxes), Some(boxes[marked.unwrap_or(0)]))
    }
}
