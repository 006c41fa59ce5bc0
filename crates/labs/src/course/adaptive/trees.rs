//! One end's tree, and the row of its weights in order of number.

use super::names::{ESCAPE, Names, key, label, leaf_label};
use super::say;
use super::view::{End, Extra};
use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::*;
use fewerbits_coding::adaptive::{Kind, Method, Move, Tree};

/// A tree of more nodes than this keeps only its top and its lit branches open.
const MOST_UNFOLDED: usize = 81;
const OPEN_TOP: usize = 3;
const MOST_FORKS_DESCRIBED: usize = 20;
pub(super) const WEIGHTS_HEIGHT: f64 = 48.0;

fn place_key(rank: usize) -> String {
    format!("at {rank}")
}

/// The keys of the digits on the lit way, from the root down.
pub(super) fn lit_digits(end: &End) -> Vec<String> {
    let is_rebuilt = end.tree.method() == Method::Rebuild;
    let key =
        |rank| tree::digit_key(&if is_rebuilt { key(&end.tree.nodes()[rank]) } else { place_key(rank) });
    let mut keys: Vec<String> =
        end.path.iter().flat_map(|&foot| end.tree.path_up(foot)).filter(|&rank| rank > 0).map(key).collect();
    keys.reverse();
    keys
}

fn tree_node(names: &Names, end: &End, rank: usize, children: Vec<usize>) -> TreeNode {
    let (tree, number) = (&end.tree, names.number(rank));
    let (node, detail) = (&tree.nodes()[rank], Some(tree.nodes()[rank].weight.to_string()));
    let face = match node.kind {
        Kind::Escape => Face::Vacant { label: ESCAPE.to_owned(), detail },
        Kind::Leaf(symbol) => Face::Symbol { symbol: names.index(symbol), label: label(symbol), detail },
        Kind::Inner { .. } if children.is_empty() => Face::Vacant { label: "…".to_owned(), detail },
        Kind::Inner { .. } => Face::Inner(node.weight.to_string()),
    };
    let button = match end.extra {
        Some(Extra::NumberButtons) => {
            Some((number.to_string(), say::node_button(&number, node.weight).into()))
        }
        Some(Extra::LeafButtons) => {
            leaf_label(node).map(|name| (name.clone(), say::leaf_button(name).into()))
        }
        _ => None,
    };
    let has_codeword = end.extra == Some(Extra::Codewords) && rank > 0 && !node.is_inner();
    let tone = |is_lit| if is_lit { Tone::Lit } else { Tone::Plain };
    TreeNode {
        tone: tone(end.lit.contains(&rank)),
        digit: (rank > 0).then(|| spell(&[tree.digit(rank)])),
        edge_tone: tone(end.path.is_some_and(|foot| tree.path_up(foot).any(|above| above == rank))),
        badge: (tree.method() != Method::Rebuild).then(|| number.into()),
        footer: has_codeword.then(|| brief_within(&tree.word(rank), 8)),
        // A node's number and its edge stay behind when it swaps or slides.
        place: (tree.method() != Method::Rebuild).then(|| place_key(rank)),
        button,
        children,
        ..TreeNode::new(key(node), face)
    }
}

/// The ranks in `watched` stay in view, however large the tree.
pub(super) fn pane_of(key: &'static str, window: Rect, names: &Names, end: &End, watched: &[usize]) -> Pane {
    let ends = watched.first().into_iter().chain(watched.last());
    let above = Vec::from_iter(ends.flat_map(|&rank| end.tree.path_up(rank).skip(1)));
    let is_open = |rank| end.tree.nodes().len() <= MOST_UNFOLDED || rank < OPEN_TOP || above.contains(&rank);
    let (mut ranks, mut nodes) = (vec![0], Vec::new());
    while let Some(&rank) = ranks.get(nodes.len()) {
        let first = ranks.len();
        ranks.extend(end.tree.children(rank).filter(|_| is_open(rank)).into_iter().flatten());
        nodes.push(tree_node(names, end, rank, (first..ranks.len()).collect()));
    }
    let leaf_width = if end.tree.method() == Method::Rebuild { 40.0 } else { 70.0 };
    let node_gap = (window.width / (ranks.len() / 2 + 1) as f64 - leaf_width).clamp(4.0, 48.0);
    let (height, depth) = (window.height / 1.2, ranks.last().map_or(0, |&rank| end.tree.word(rank).len()));
    let level_height = ((height - 100.0) / depth.max(1) as f64).clamp(62.0, 90.0);
    let boxes =
        tree::lay_out(&nodes, &[0], TreeStyle { level_height, node_gap, padding: 7.0, tree_gap: 0.0 });
    // With the root kept still, two nodes that swap go opposite ways.
    let boxes = Vec::from_iter(boxes.iter().map(|node| node.shifted(-boxes[0].centre().x, 0.0)));
    let mut items = tree::draw(&nodes, &boxes);
    for (line, text) in (1..).zip(say::lone_escape()).filter(|_| ranks.len() == 1) {
        let at = boxes[0].at(0.5, 1.0).shifted(0.0, gap::SNUG + 22.0 * f64::from(line));
        let remark = note(format!("note {line}"), at, text).size(font::LARGE);
        items.push(remark.within(window.width - gap::MARGIN));
    }
    let box_of = |rank: usize| ranks.iter().position(|&other| other == rank).map(|index| boxes[index]);
    if let Some(Move::Swap { from, to } | Move::Slide { from, to }) = end.moved {
        items.extend(box_of(from).zip(box_of(to)).map(arrow));
    }
    // A small tree hangs from the top, where it will still be when it has grown.
    let reserve = rect(boxes[0].centre().x, -26.0, 0.0, height - gap::MARGIN);
    Pane::following_within(key, window, items, watched.first().and_then(|&rank| box_of(rank)), Some(reserve))
}

/// A curve from the place that a node has left to the place that it has taken.
fn arrow((from, to): (Rect, Rect)) -> Item {
    let across = if from.centre().x < to.centre().x { 1.0 } else { 0.0 };
    let (start, end) = (from.at(across, 0.0), to.at(1.0 - across, 0.0));
    let bend = start.towards(end, 0.5).shifted(0.0, -16.0);
    let along = |share: f64| start.towards(bend, share).towards(bend.towards(end, share), share);
    let points = (0..=12).map(|piece| along(f64::from(piece) / 12.0)).collect();
    Item::path("move", points).stroke(Paint::Amber, 2.5).dashed().arrow()
}

/// The sibling property: siblings side by side, and weights that rise with the numbers.
pub(super) fn draw_weights(area: Rect, indent: f64, names: &Names, end: &End) -> Vec<Item> {
    const PAIR_GAP: f64 = 10.0;
    const CELL_HEIGHT: f64 = 26.0;
    let (nodes, numbers_y) = (end.tree.nodes(), area.y + 35.0);
    let text_of =
        |node| leaf_label(node).map_or_else(String::new, |name| name + " ") + &node.weight.to_string();
    let width = nodes.iter().map(|node| text_width(&text_of(node), font::BODY) + 10.0).fold(42.0, f64::max);
    let pairs = ((area.width - indent - width) / (2.0 * width + PAIR_GAP)) as usize;
    let middle = end.lit.first().map_or(0, |&rank| rank / 2);
    let lowest = 2 * (middle + pairs / 2).max(pairs).min(nodes.len() / 2);
    let mut items = vec![
        Item::heading("weights title", area.x, area.y + CELL_HEIGHT / 2.0, common::weight()),
        Item::heading("numbers title", area.x, numbers_y, say::number()),
    ];
    for (column, rank) in (lowest.saturating_sub(2 * pairs)..=lowest).rev().enumerate() {
        let (node, x) =
            (&nodes[rank], area.x + indent + column as f64 * width + (column / 2) as f64 * PAIR_GAP);
        let (cell, key) = (rect(x, area.y, width - 2.0, CELL_HEIGHT), key(node));
        let symbol = if let Kind::Leaf(symbol) = node.kind { Some(names.index(symbol)) } else { None };
        let (soft, ink) =
            (symbol.map_or(Paint::Wash, Paint::SymbolSoft), symbol.map_or(Paint::Ink, Paint::Symbol));
        let radius = if node.is_inner() { CELL_HEIGHT / 2.0 } else { 5.0 };
        let body = Item::rect(format!("cell {key}"), cell).fill(soft).radius(radius);
        let body = body.when(end.lit.contains(&rank), |body| body.stroke(Paint::Amber, 2.5));
        let weight = Item::text(format!("weight {key}"), cell.centre(), text_of(node)).bold().fill(ink);
        items.extend([body, weight].map(|item| Item { symbol, ..item }));
        let under = point(cell.centre().x, numbers_y);
        items.push(note(format!("number {rank}"), under, names.number(rank)).size(font::SMALL));
    }
    items
}

/// The tree in words, from the root down, without spelling out any codeword.
pub(super) fn describe(names: &Names, tree: &Tree) -> Rich {
    let (nodes, name) = (tree.nodes(), |rank: usize| names.node(&tree.nodes()[rank], rank));
    let fork = |rank: usize| {
        let [zero, one] = tree.children(rank)?;
        Some(say::a_fork(name(rank), name(zero), nodes[zero].weight, name(one), nodes[one].weight))
    };
    let forks = (0..nodes.len()).filter_map(fork).take(MOST_FORKS_DESCRIBED);
    forks.fold(say::a_tree(nodes.len() / 2 + 1), Rich::then)
}
