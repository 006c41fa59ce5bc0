//! One end's tree, and the row of its weights in order of number.

use super::names::{ESCAPE, Names, key, label};
use super::stream::abridged;
use super::view::{Buttons, End};
use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::legacy::plural;
use fewerbits_coding::adaptive::{Kind, Method, Move};
use fewerbits_scene::{Item, Paint, Pane, Rect, point, rect, text_width};

/// A tree of more nodes than this keeps only its top and its lit branches open.
const MOST_UNFOLDED: usize = 81;
const OPEN_TOP: usize = 3;
pub(super) const WEIGHTS_HEIGHT: f64 = 48.0;

/// The ranks to draw, each parent before its children, and which inner nodes have their children drawn.
fn unfolded(end: &End, watched: &[usize]) -> (Vec<usize>, Vec<bool>) {
    let size = end.tree.nodes().len();
    let mut open: Vec<bool> = (0..size).map(|rank| size <= MOST_UNFOLDED || rank < OPEN_TOP).collect();
    for &rank in watched.first().into_iter().chain(watched.last()) {
        end.tree.path_up(rank).skip(1).for_each(|above| open[above] = true);
    }
    let (mut ranks, mut next) = (vec![0], 0);
    while let Some(&rank) = ranks.get(next) {
        ranks.extend(end.tree.children(rank).filter(|_| open[rank]).into_iter().flatten());
        next += 1;
    }
    (ranks, open)
}

fn tree_node(names: &Names, end: &End, rank: usize, is_open: bool) -> TreeNode {
    let (node, number) = (&end.tree.nodes()[rank], names.number(rank));
    let weight = node.weight.to_string();
    let (face, name) = match node.kind {
        Kind::Escape => {
            (Face::Vacant { label: ESCAPE.to_owned(), detail: Some(weight) }, Some(ESCAPE.to_owned()))
        }
        Kind::Leaf(symbol) => {
            let face =
                Face::Symbol { symbol: names.index(symbol), label: label(symbol), detail: Some(weight) };
            (face, Some(label(symbol)))
        }
        Kind::Inner { .. } if is_open => (Face::Inner(weight), None),
        Kind::Inner { .. } => (Face::Vacant { label: "…".to_owned(), detail: Some(weight) }, None),
    };
    let button = match end.buttons {
        Buttons::None => None,
        Buttons::Numbers => Some((number.to_string(), format!("Node {number}, of weight {}", node.weight))),
        Buttons::Leaves => name.map(|name| (name.clone(), format!("Leaf {name}"))),
    };
    let tone = |is_lit| if is_lit { Tone::Lit } else { Tone::Plain };
    TreeNode {
        tone: tone(end.lit.contains(&rank)),
        digit: (rank > 0).then(|| end.tree.digit(rank).to_string()),
        edge_tone: tone(end.path.is_some_and(|foot| end.tree.path_up(foot).any(|above| above == rank))),
        badge: (end.tree.method() != Method::Rebuild).then(|| number.to_string()),
        footer: (end.shows_words && rank > 0 && !node.is_inner()).then(|| abridged(&end.tree.word(rank), 8)),
        button,
        ..TreeNode::new(key(node), face)
    }
}

/// The ranks in `watched` stay in view, however large the tree.
pub(super) fn tree_pane(
    pane: &'static str,
    window: Rect,
    names: &Names,
    end: &End,
    watched: &[usize],
) -> Pane {
    let (ranks, open) = unfolded(end, watched);
    let place = |rank: usize| ranks.iter().position(|&other| other == rank);
    let with_children = |&rank: &usize| TreeNode {
        children: end.tree.children(rank).into_iter().flatten().filter_map(place).collect(),
        ..tree_node(names, end, rank, open[rank])
    };
    let nodes: Vec<TreeNode> = ranks.iter().map(with_children).collect();
    let is_numbered = end.tree.method() != Method::Rebuild;
    let spare = window.width / (ranks.len() / 2 + 1) as f64 - if is_numbered { 70.0 } else { 40.0 };
    let depth = ranks.last().map_or(0, |&rank| end.tree.word(rank).len());
    let level_height = ((window.height / 1.2 - 100.0) / depth.max(1) as f64).clamp(62.0, 90.0);
    let style = TreeStyle { level_height, node_gap: spare.clamp(4.0, 48.0), padding: 7.0, tree_gap: 0.0 };
    let boxes = tree::lay_out(&nodes, &[0], style);
    let mut items = tree::draw(&nodes, &boxes);
    if ranks.len() == 1 {
        for (line, text) in (1..).zip([
            "The escape: the only leaf so far.",
            "It stands for every symbol",
            "that has not been seen yet.",
        ]) {
            let at = boxes[0].at(0.5, 1.0).shifted(0.0, 8.0 + 22.0 * f64::from(line));
            items.push(Item::text(format!("note {line}"), at, text).size(16.0).fill(Paint::Muted));
        }
    }
    let box_of = |rank: usize| place(rank).map(|index| boxes[index]);
    if let Some(Move::Swap { from, to } | Move::Slide { from, to }) = end.moved
        && let (Some(from), Some(to)) = (box_of(from), box_of(to))
    {
        items.push(arrow(from, to));
    }
    // A small tree hangs from the top, where it will still be when it has grown.
    let reserve = rect(boxes[0].centre().x, -26.0, 0.0, window.height / 1.2 - 24.0);
    let focus = watched.first().and_then(|&rank| box_of(rank));
    Pane::following_within(pane, window, items, focus, Some(reserve))
}

/// A bow from the place that a node has left to the place that it has taken.
fn arrow(from: Rect, to: Rect) -> Item {
    let across = if from.centre().x < to.centre().x { 1.0 } else { 0.0 };
    let (start, end) = (from.at(across, 0.0), to.at(1.0 - across, 0.0));
    let bend = start.towards(end, 0.5).shifted(0.0, -16.0);
    let along = |step: u32| {
        let share = f64::from(step) / 12.0;
        start.towards(bend, share).towards(bend.towards(end, share), share)
    };
    Item::path("move", (0..=12).map(along).collect()).stroke(Paint::Amber, 2.5).dashed().arrow()
}

/// The sibling property at a glance: siblings side by side, and weights that rise with the numbers.
pub(super) fn draw_weights(area: Rect, names: &Names, end: &End) -> Vec<Item> {
    const INDENT: f64 = 84.0;
    const PAIR_GAP: f64 = 10.0;
    let nodes = end.tree.nodes();
    let text_of = |rank: usize| match nodes[rank].kind {
        Kind::Escape => format!("{ESCAPE} 0"),
        Kind::Leaf(symbol) => format!("{} {}", label(symbol), nodes[rank].weight),
        Kind::Inner { .. } => nodes[rank].weight.to_string(),
    };
    let width = (0..nodes.len()).map(|rank| text_width(&text_of(rank), 14.0) + 10.0).fold(42.0, f64::max);
    let pairs = ((area.width - INDENT - width) / (2.0 * width + PAIR_GAP)) as usize;
    let middle = end.lit.first().map_or(0, |&rank| rank / 2);
    let lowest = 2 * (middle + pairs / 2).max(pairs).min(nodes.len() / 2);
    let mut items = vec![
        Item::heading("weights title", area.x, area.y + 13.0, "Weight"),
        Item::heading("numbers title", area.x, area.y + 35.0, "Number"),
    ];
    for (column, rank) in (lowest.saturating_sub(2 * pairs)..=lowest).rev().enumerate() {
        let x = area.x + INDENT + column as f64 * width + (column / 2) as f64 * PAIR_GAP;
        let (cell, key) = (rect(x, area.y, width - 2.0, 26.0), key(&nodes[rank]));
        let symbol = if let Kind::Leaf(symbol) = nodes[rank].kind { Some(names.index(symbol)) } else { None };
        let (soft, ink) =
            symbol.map_or((Paint::Wash, Paint::Ink), |at| (Paint::SymbolSoft(at), Paint::Symbol(at)));
        let body = Item::rect(format!("cell {key}"), cell).fill(soft);
        let body = body.radius(if nodes[rank].is_inner() { 13.0 } else { 5.0 });
        let body = body.when(end.lit.contains(&rank), |body| body.stroke(Paint::Amber, 2.5));
        let weight = Item::text(format!("weight {key}"), cell.centre(), text_of(rank)).bold().fill(ink);
        items.extend([body, weight].map(|item| Item { symbol, ..item }));
        let under = point(cell.centre().x, area.y + 35.0);
        let number = Item::text(format!("number {rank}"), under, names.number(rank).to_string());
        items.push(number.size(12.0).fill(Paint::Muted));
    }
    items
}

/// The tree in words, from the root down, without spelling out any codeword.
pub(super) fn describe(names: &Names, end: &End) -> String {
    const MOST: usize = 20;
    let nodes = end.tree.nodes();
    let name = |rank: usize| format!("{} of weight {}", names.node(&nodes[rank], rank), nodes[rank].weight);
    let fork = |rank: usize| {
        let [zero, one] = end.tree.children(rank)?.map(name);
        Some(format!(" From {}, 0 leads to {zero} and 1 to {one}.", names.node(&nodes[rank], rank)))
    };
    let forks: String = (0..nodes.len()).filter_map(fork).take(MOST).collect();
    format!("a tree of {}, the escape included.{forks}", plural(nodes.len() / 2 + 1, "leaf"))
}
