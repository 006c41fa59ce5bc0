//! Huffman's forest in words and pictures: its items' names, and each beat of a merge.
//!
//! The roots stand in a row at y = 0. A new node is made one level above that row, then drops into it.

use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::draw::tree_pane::style_to_fill;
use crate::kit::*;
use fewerbits_coding::huffman::{Forest, NodeKind};

messages!(say, "kit/parts/forest");

/// The most characters between the brackets of a merged node's name.
const NAME_LENGTH: usize = 6;

#[derive(Clone)]
pub(crate) struct NamedForest {
    pub forest: Forest,
    /// By node: "a", "[ef]", "dummy".
    pub names: Vec<String>,
    /// By node, in the notation that was typed.
    pub weights: Vec<Number>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Beat {
    Pick,
    Join,
    Slide,
}

impl NamedForest {
    pub(crate) fn new(typed: &TypedSource, forest: Forest) -> Self {
        let mut named = Self { forest, names: Vec::new(), weights: Vec::new() };
        named.name_new_nodes(typed);
        named
    }

    pub(crate) fn name_new_nodes(&mut self, typed: &TypedSource) {
        for (index, node) in self.forest.nodes().iter().enumerate().skip(self.names.len()) {
            let is_dummy = node.kind == NodeKind::Dummy;
            self.weights.push(if is_dummy { count(0) } else { typed.show_weight(&node.weight) });
            self.names.push(match node.kind {
                NodeKind::Symbol(symbol) => typed.alphabet.label(symbol),
                NodeKind::Dummy => say::dummy().into(),
                NodeKind::Merged(_) if self.is_root(index) => say::root().into(),
                NodeKind::Merged(_) => self.bracketed(index, typed.alphabet.is_plain()),
            });
        }
    }

    fn bracketed(&self, node: usize, plain: bool) -> String {
        let mut inside = String::new();
        for name in self.forest.symbols_under(node).into_iter().map(|symbol| &self.names[symbol]) {
            if !inside.is_empty() && inside.chars().chain(name.chars()).count() > NAME_LENGTH {
                return format!("[{inside}…]");
            }
            inside.extend([if plain || inside.is_empty() { "" } else { " " }, name]);
        }
        format!("[{inside}]")
    }

    fn is_root(&self, node: usize) -> bool {
        self.forest.list() == [node]
    }

    pub(crate) fn is_dummy(&self, node: usize) -> bool {
        self.forest.nodes()[node].kind == NodeKind::Dummy
    }

    pub(crate) fn mention(&self, node: usize) -> Rich {
        match self.forest.nodes()[node].kind {
            NodeKind::Symbol(symbol) => Symbol { symbol, label: self.names[node].clone() }.into(),
            NodeKind::Dummy => say::a_dummy(),
            NodeKind::Merged(_) if self.is_root(node) => say::the_root(),
            NodeKind::Merged(_) => (&self.names[node]).into(),
        }
    }

    /// "a (0.25)".
    pub(crate) fn weighed(&self, node: usize) -> Rich {
        rich![self.mention(node), format!(" ({})", self.weights[node])]
    }

    /// "a (0.25) and b (0.20)", or only how many they are if that would be long.
    pub(crate) fn group(&self, nodes: &[usize]) -> Rich {
        let real: Vec<Rich> =
            nodes.iter().filter(|&&node| !self.is_dummy(node)).map(|&node| self.weighed(node)).collect();
        let dummies = (real.len() < nodes.len()).then(|| say::dummies(nodes.len() - real.len()));
        let all = listed(real.into_iter().chain(dummies));
        if all.width() <= 64 { all } else { say::items(nodes.len()) }
    }

    pub(crate) fn key(&self, node: usize) -> String {
        let kind = match self.forest.nodes()[node].kind {
            NodeKind::Symbol(_) => 's',
            NodeKind::Dummy => 'd',
            NodeKind::Merged(_) => 'm',
        };
        format!("{kind}{node}")
    }

    /// The nodes that exist after this many merges, numbered as in the forest, with no digits yet.
    pub(crate) fn tree_nodes(&self, merges: usize) -> Vec<TreeNode> {
        let node_of = |node: usize| {
            let weight = self.weights[node].to_string();
            let face = match self.forest.nodes()[node].kind {
                NodeKind::Symbol(symbol) => {
                    Face::Symbol { symbol, label: self.names[node].clone(), detail: Some(weight) }
                }
                NodeKind::Dummy => Face::Vacant { label: "∅".to_owned(), detail: Some(weight) },
                NodeKind::Merged(_) => Face::Inner(weight),
            };
            TreeNode { children: self.forest.children(node).to_vec(), ..TreeNode::new(self.key(node), face) }
        };
        (0..self.forest.leaves() + merges).map(node_of).collect()
    }

    /// The list before a merge, with the items that it takes at the end. They move only past items of equal weight.
    pub(crate) fn list_for(&self, merge: usize) -> Vec<usize> {
        let mut list = self.forest.list_after(merge);
        if merge < self.forest.merges() {
            list.order_by_key(|node| self.forest.children(self.forest.leaves() + merge).contains(node));
        }
        list
    }

    /// The items that a merge takes, heaviest first, and those left out that tie with the first of them.
    pub(crate) fn picked_and_tied(&self, merge: usize) -> (Vec<usize>, Vec<usize>) {
        let mut rest = self.list_for(merge);
        let picked = rest.split_off(rest.len() - self.forest.children(self.forest.leaves() + merge).len());
        rest.retain(|&node| self.forest.weight(node) == self.forest.weight(picked[0]));
        (picked, rest)
    }

    /// One beat of a merge in a finished forest of this many levels. `adjust` may change the nodes first.
    pub(crate) fn merge_pane(
        &self,
        (merge, beat): (usize, Beat),
        levels: usize,
        window: Rect,
        adjust: &dyn Fn(&mut [TreeNode]),
    ) -> Pane {
        let style = style_to_fill(self.forest.leaves(), levels, window);
        let merged = self.forest.leaves() + merge;
        let (picked, tied) = self.picked_and_tied(merge);
        let mut nodes = self.tree_nodes(merge + 1);
        adjust(&mut nodes);
        let mut roots = self.list_for(merge);
        match beat {
            Beat::Pick => {}
            Beat::Join => drop(roots.splice(roots.len() - picked.len().., [merged])),
            Beat::Slide => roots = self.forest.list_after(merge + 1),
        }
        let mut boxes = tree::lay_out(&nodes, &roots, style);
        let around =
            |boxes: &[Rect]| Rect::enclosing(picked.iter().map(|&node| boxes[node])).unwrap_or_default();

        let mut items = Vec::new();
        nodes[merged].tone = if beat == Beat::Pick { Tone::Pending } else { Tone::Lit };
        match beat {
            Beat::Pick => {
                boxes[merged] = boxes[merged].shifted(around(&boxes).centre().x, -style.level_height);
                picked.iter().for_each(|&node| nodes[node].edge_tone = Tone::Pending);
                let lit = around(&boxes).grown(0.55 * style.padding + 2.0);
                items.push(Item::spotlight("picked", lit));
                items.extend(tie_marks(&tied, self.forest.leaves(), &boxes));
                if picked.iter().all(|&node| node < self.forest.leaves()) {
                    let text = say::lightest(in_words(picked.len()));
                    let label = callout("picked label", lit.at(0.5, 1.0).shifted(0.0, 15.0), text);
                    items.extend((label.bounds().width <= lit.width + style.tree_gap).then_some(label));
                }
            }
            Beat::Join => {
                for node in self.forest.subtree(merged) {
                    boxes[node] = boxes[node].shifted(0.0, -style.level_height);
                }
                picked.iter().for_each(|&node| nodes[node].edge_tone = Tone::Lit);
            }
            Beat::Slide => {}
        }
        items.extend(tree::draw(&nodes, &boxes));
        Pane::following_within(
            "tree",
            window,
            items,
            Some(boxes[merged]),
            Some(headroom(style, levels, window)),
        )
    }
}

/// The height that the forest will come to need, so that the camera holds still while it grows.
pub(crate) fn headroom(style: TreeStyle, levels: usize, window: Rect) -> Rect {
    let height = (levels as f64 * style.level_height + 48.0).min(window.height * 1.3);
    rect(30.0, -style.level_height - 22.0, 0.0, height)
}

fn tie_marks(tied: &[usize], leaves: usize, boxes: &[Rect]) -> Vec<Item> {
    let ring = |&node: &usize| {
        Item::rect(format!("tie {node}"), boxes[node].grown(4.0))
            .radius(if node < leaves { 12.0 } else { boxes[node].height / 2.0 + 4.0 })
            .stroke(Paint::Amber, 2.0)
            .dashed()
    };
    let label = |&node: &usize| callout("tie", boxes[node].at(0.5, 0.0).shifted(0.0, -15.0), say::tie());
    tied.iter().map(ring).chain(tied.last().map(label)).collect()
}
