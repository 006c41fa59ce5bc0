//! Trees and forests as pictures. Every tree of the course is drawn here, so they all look and move alike.

use crate::kit::{Alphabet, Edit, font};
use fewerbits_coding::code::spell;
use fewerbits_coding::code_tree::CodeTree;
use fewerbits_scene::{
    Item, LayoutNode, Paint, Point, Rect, bold_width, lay_out_forest, mono_width, point, text_width,
};

#[derive(Clone, Debug, Default)]
pub(crate) struct TreeNode {
    /// Follows the thing that the node stands for, so that it glides when that thing moves.
    pub key: String,
    /// Names its place in the tree, if the edge, digit and badge stay there when the node moves to another.
    pub place: Option<String>,
    pub face: Face,
    pub children: Vec<usize>,
    pub tone: Tone,
    /// The label on the edge from its parent, and that edge's tone.
    pub digit: Option<String>,
    pub edge_tone: Tone,
    /// Hangs under a leaf: its codeword, say.
    pub footer: Option<String>,
    /// A small note at its upper left: its number, say.
    pub badge: Option<String>,
    /// An id and an accessible name make the node, or the digit on its edge, a button.
    pub button: Option<(String, String)>,
    pub digit_button: Option<(String, String)>,
}

#[derive(Clone, Debug, Default)]
pub(crate) enum Face {
    #[default]
    Dot,
    /// A pill with a number in it.
    Inner(String),
    /// A card in the symbol's colour, with an optional second line.
    Symbol { symbol: usize, label: String, detail: Option<String> },
    /// A dashed card: a dummy, an escape, an unused leaf.
    Vacant { label: String, detail: Option<String> },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Tone {
    #[default]
    Plain,
    /// Amber: look here now.
    Lit,
    /// Dashed: not there yet, or not used.
    Pending,
    /// Pale: ruled out.
    Faded,
    Bad,
}

/// Sizes for the parts of a tree. All its text is close to one size, so it can shrink as a whole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TreeStyle {
    pub level_height: f64,
    pub node_gap: f64,
    pub tree_gap: f64,
    /// The room on each side of a node's text.
    pub padding: f64,
}

impl TreeStyle {
    pub(crate) const ROOMY: Self = Self { level_height: 84.0, node_gap: 30.0, tree_gap: 44.0, padding: 13.0 };
    pub(crate) const TIGHT: Self = Self { level_height: 66.0, node_gap: 7.0, tree_gap: 12.0, padding: 5.0 };

    /// Roomy while a tree of this many leaves has the width for it.
    pub(crate) fn for_leaves(leaves: usize, width: f64) -> Self {
        if leaves as f64 * 80.0 <= width { Self::ROOMY } else { Self::TIGHT }
    }
}

const NAME_SIZE: f64 = font::DISPLAY;
const FADED: f64 = 0.28;
const TEXT_SIZE: f64 = font::LARGE;

impl TreeNode {
    pub(crate) fn new(key: impl Into<String>, face: Face) -> Self {
        Self { key: key.into(), face, ..Self::default() }
    }

    fn place_key(&self) -> &str {
        self.place.as_ref().unwrap_or(&self.key)
    }

    /// Makes the node a button that changes the link.
    pub(crate) fn offer(&mut self, edit: &Edit, label: impl Into<String>) {
        self.button = Some((edit.button_id(), label.into()));
    }
}

impl Face {
    pub(crate) fn symbol(alphabet: &Alphabet, symbol: usize, detail: Option<String>) -> Self {
        Self::Symbol { symbol, label: alphabet.label(symbol), detail }
    }

    /// A word such as "unused" is a remark, and need not be as large as a name.
    fn name_size(&self) -> f64 {
        if matches!(self, Self::Vacant { label, .. } if label.chars().count() > 3) {
            TEXT_SIZE
        } else {
            NAME_SIZE
        }
    }

    fn size(&self, style: TreeStyle) -> (f64, f64) {
        match self {
            Self::Dot => (14.0, 14.0),
            Self::Inner(text) => {
                ((bold_width(text, TEXT_SIZE) + style.padding + 8.0).max(34.0), 24.0 + 1.5 * style.padding)
            }
            Self::Symbol { label, detail, .. } | Self::Vacant { label, detail } => {
                let detail_width = detail.as_deref().map_or(0.0, |detail| text_width(detail, TEXT_SIZE));
                let width = bold_width(label, self.name_size()).max(detail_width) + 2.0 * style.padding;
                (width.max(32.0), if detail.is_some() { 44.0 + 0.6 * style.padding } else { 32.0 })
            }
        }
    }
}

/// Each node's box, with the roots' centres on y = 0 from x = 0 on. Move them as you like, then [`draw`].
pub(crate) fn lay_out(nodes: &[TreeNode], roots: &[usize], style: TreeStyle) -> Vec<Rect> {
    let sizes: Vec<(f64, f64)> = nodes.iter().map(|node| node.face.size(style)).collect();
    let outline = |(node, size): (&TreeNode, &(f64, f64))| LayoutNode {
        children: node.children.clone(),
        // The digits of two siblings stand half as far apart as they do.
        width: (size.0 + 2.0 * badge_width(node))
            .max(node.digit.as_deref().map_or(0.0, |digit| 2.0 * mono_width(digit, TEXT_SIZE) + 8.0)),
        footer_width: node.footer.as_deref().map_or(0.0, |footer| mono_width(footer, TEXT_SIZE)),
    };
    let outlines: Vec<LayoutNode> = nodes.iter().zip(&sizes).map(outline).collect();
    let places = lay_out_forest(&outlines, roots, style.node_gap, style.tree_gap);
    let boxed = |((x, depth), (width, height))| {
        Rect::around(point(x, depth as f64 * style.level_height), width, height)
    };
    places.into_iter().zip(sizes).map(boxed).collect()
}

fn badge_width(node: &TreeNode) -> f64 {
    node.badge.as_deref().map_or(0.0, |badge| text_width(badge, TEXT_SIZE) + 3.0)
}

/// Every node of `nodes`, with the edges to its children.
pub(crate) fn draw(nodes: &[TreeNode], boxes: &[Rect]) -> Vec<Item> {
    let mut items = Vec::new();
    for (node, &at) in nodes.iter().zip(boxes) {
        for &child in &node.children {
            draw_edge(&mut items, &nodes[child], at, boxes[child]);
        }
        draw_node(&mut items, node, at);
    }
    items
}

/// The key of the digit on the edge to a node, or to a place if the node has one.
pub(crate) fn digit_key(node: &str) -> String {
    format!("digit {node}")
}

pub(crate) fn name_key(node: &str) -> String {
    format!("name {node}")
}

fn pressable(item: Item, button: Option<&(String, String)>) -> Item {
    match button {
        Some((id, label)) => item.button(id, label),
        None => item,
    }
}

fn draw_edge(items: &mut Vec<Item>, child: &TreeNode, from: Rect, to: Rect) {
    let (paint, width) = match child.edge_tone {
        Tone::Plain => (Paint::Ink, 1.75),
        Tone::Lit => (Paint::Amber, 4.5),
        Tone::Pending => (Paint::Muted, 1.5),
        Tone::Faded => (Paint::Muted, 1.0),
        Tone::Bad => (Paint::Bad, 3.5),
    };
    let (start, end) = (from.centre(), to.at(0.5, 0.0));
    let edge = Item::line(format!("edge {}", child.place_key()), start, end).stroke(paint, width);
    let edge = edge.when(child.edge_tone == Tone::Faded, |edge| edge.opacity(FADED));
    items.push(edge.when(child.edge_tone == Tone::Pending, Item::dashed));
    if let Some(digit) = &child.digit {
        let ink = if child.edge_tone == Tone::Lit { Paint::AmberInk } else { paint };
        let label = Item::text(digit_key(child.place_key()), digit_place(from, to), digit);
        items.push(pressable(
            label.size(TEXT_SIZE).mono().bold().halo().fill(ink),
            child.digit_button.as_ref(),
        ));
    }
}

/// On the edge, in the gap between the two nodes, and at least halfway along.
fn digit_place(from: Rect, to: Rect) -> Point {
    let (start, end) = (from.centre(), to.at(0.5, 0.0));
    let gap_middle = (from.bottom() + end.y) / 2.0;
    start.towards(end, ((gap_middle - start.y) / (end.y - start.y).max(1.0)).clamp(0.5, 0.9))
}

fn draw_node(items: &mut Vec<Item>, node: &TreeNode, at: Rect) {
    let key = &node.key;
    let (fill, ink, radius, symbol) = match node.face {
        Face::Dot | Face::Inner(_) => (Paint::Paper, Paint::Ink, at.height / 2.0, None),
        Face::Symbol { symbol, .. } => (Paint::SymbolSoft(symbol), Paint::Symbol(symbol), 8.0, Some(symbol)),
        Face::Vacant { .. } => (Paint::Paper, Paint::Muted, 8.0, None),
    };
    let body = Item::rect(format!("node {key}"), at).radius(radius).fill(fill).stroke(ink, 1.75);
    let body = match node.tone {
        Tone::Plain => body,
        Tone::Lit => {
            body.stroke(Paint::Amber, 4.0).when(symbol.is_none(), |body| body.fill(Paint::AmberSoft))
        }
        Tone::Pending => body.dashed(),
        Tone::Faded => body.fill(Paint::Muted).stroke(Paint::None, 0.0).opacity(FADED),
        Tone::Bad => body.stroke(Paint::Bad, 3.5).when(symbol.is_none(), |body| body.fill(Paint::BadSoft)),
    };
    let body = body.when(matches!(node.face, Face::Vacant { .. }), Item::dashed);
    items.push(Item { symbol, ..pressable(body, node.button.as_ref()) });

    let mut label = |part: &str, at: Point, text: &str, style: &dyn Fn(Item) -> Item| {
        let key = if part == "badge" { node.place_key() } else { key };
        items.push(Item { symbol, ..style(Item::text(format!("{part} {key}"), at, text).size(TEXT_SIZE)) });
    };
    match &node.face {
        Face::Dot => {}
        Face::Inner(text) => label("detail", at.centre(), text, &Item::bold),
        Face::Symbol { label: name, detail, .. } | Face::Vacant { label: name, detail } => {
            let lift = if detail.is_some() { 10.0 } else { 0.0 };
            label("name", at.centre().shifted(0.0, -lift), name, &|text| {
                text.size(node.face.name_size()).bold().fill(ink)
            });
            if let Some(detail) = detail {
                label("detail", at.centre().shifted(0.0, 11.0), detail, &|text| text);
            }
        }
    }
    if let Some(footer) = &node.footer {
        label("footer", at.at(0.5, 1.0).shifted(0.0, 13.0), footer, &|text| {
            text.mono().bold().halo().fill(ink)
        });
    }
    if let Some(badge) = &node.badge {
        label("badge", at.at(0.0, 0.5).shifted(-3.0, -6.0), badge, &|text| {
            text.end().halo().fill(Paint::Muted)
        });
    }
}

/// The nodes of a code's tree, numbered as in `tree`, with digits on the edges. Symbols' nodes are keyed by
/// symbol and the others by prefix, so that a symbol glides when its codeword changes.
pub(crate) fn of_code(tree: &CodeTree, face_of: impl Fn(usize) -> Face) -> Vec<TreeNode> {
    let node_of = |(index, node): (usize, &fewerbits_coding::code_tree::CodeNode)| {
        let (key, face) = match node.symbols.first() {
            Some(&symbol) => (format!("s{symbol}"), face_of(symbol)),
            None => (format!("p{}", spell(&tree.prefix(index))), Face::Dot),
        };
        let digit = node.parent.map(|(_, digit)| spell(&[digit]));
        TreeNode {
            children: node.children.iter().flatten().copied().collect(),
            digit,
            ..TreeNode::new(key, face)
        }
    };
    tree.nodes().iter().enumerate().map(node_of).collect()
}
