//! The dictionary's tree, over either its probabilities as bars or the message as tapes.

use super::book::Book;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::draw::tape::{Cell, CellState, draw_tape};
use crate::kit::draw::tree::{self, Face, Tone, TreeNode, TreeStyle};
use crate::kit::legacy::{grouped, plural};
use fewerbits_coding::tunstall::Piece;
use fewerbits_scene::{Item, Paint, Pane, Rect, Scene, Size, text_width};

/// A tree with more leaves is drawn only around the node in hand.
pub(super) const MOST_DRAWN: usize = 512;
const NEARBY_LEVELS: usize = 4;
/// In a wider fan the letters on the edges would collide, so inner nodes carry their names instead.
const MOST_LETTERED: usize = 4;
const MOST_BARS: usize = 128;
const TAPE_ROW: f64 = 34.0;

/// What to draw on the tree.
#[derive(Clone, Copy, Default)]
pub(super) struct Marks {
    pub lit: Option<usize>,
    /// The edges down to this node are lit.
    pub traced: Option<usize>,
    /// Whether the inner nodes are lit, because they are being added up.
    pub sums: bool,
    pub has_words: bool,
    pub buttons: Buttons,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Buttons {
    #[default]
    None,
    /// The leaves that tie with the lit one.
    Ties,
    Leaves,
}

/// What goes under the tree.
#[derive(Clone, Copy)]
pub(super) enum Below<'a> {
    Nothing,
    Bars,
    /// The message with its first `cut` pieces made, the last of them in hand if `is_busy`.
    Tapes {
        message: &'a [usize],
        pieces: &'a [Piece],
        cut: usize,
        is_busy: bool,
    },
}

pub(super) fn draw(book: &Book<'_>, marks: Marks, below: Below<'_>, stage: Size) -> Scene {
    let height = match below {
        Below::Nothing => return Scene::new(stage, vec![tree_pane(book, marks, stage.rect())]),
        Below::Bars => (stage.height * 0.29).min(170.0),
        Below::Tapes { .. } => 3.0 * TAPE_ROW + 16.0,
    };
    let (window, strip) = stage.rect().split_top(stage.height - height);
    let area = strip.grown(-8.0);
    let mut items = match below {
        Below::Nothing | Below::Bars => draw_bars(book, marks.lit, area),
        Below::Tapes { message, pieces, cut, is_busy } => {
            draw_tapes(book, message, &pieces[..cut], is_busy, area)
        }
    };
    items.push(Item::line("rule", strip.at(0.01, 0.01), strip.at(0.99, 0.01)).stroke(Paint::Faint, 1.0));
    Scene::new(stage, vec![tree_pane(book, marks, window), Pane::fixed("below", strip, items)])
}

fn tree_node(book: &Book<'_>, marks: Marks, node: usize, is_open: bool, traced: &[usize]) -> TreeNode {
    let dictionary = &book.dictionary;
    let (is_leaf, probability) = (dictionary.is_leaf(node), book.probability(node));
    let is_button = is_leaf
        && match (marks.buttons, marks.lit) {
            (Buttons::Leaves, _) => true,
            (Buttons::Ties, Some(lit)) => lit != node && dictionary.compare(node, lit).is_eq(),
            _ => false,
        };
    let button = is_button
        .then(|| (node.to_string(), format!("Phrase {}, probability {probability}", book.label(node))));
    let has_letters = book.typed.source.size() <= MOST_LETTERED;
    let face = if is_leaf {
        Face::Symbol { symbol: book.colour(node), label: book.label(node), detail: Some(probability) }
    } else if is_open {
        Face::Inner(if has_letters || node == 0 {
            probability
        } else {
            format!("{}: {probability}", book.label(node))
        })
    } else {
        Face::Vacant { label: book.label(node) + "…", detail: Some(probability) }
    };
    let tone = |is_lit| if is_lit { Tone::Lit } else { Tone::Plain };
    TreeNode {
        tone: tone(marks.lit == Some(node) || marks.sums && !is_leaf),
        digit: has_letters.then(|| book.short_names[book.colour(node)].clone()),
        edge_tone: tone(traced.contains(&node)),
        footer: (marks.has_words && is_leaf).then(|| book.word(node)),
        button,
        ..TreeNode::new(node.to_string(), face)
    }
}

fn tree_pane(book: &Book<'_>, marks: Marks, window: Rect) -> Pane {
    let dictionary = &book.dictionary;
    let is_whole = book.leaves.len() <= MOST_DRAWN;
    let focus = marks.lit.or(dictionary.splits().last().copied()).unwrap_or(0);
    let above = dictionary.edges_up(focus).map(|(parent, _)| parent);
    let trail: Vec<usize> = [focus].into_iter().chain(above).collect();
    let traced = &trail[trail.iter().position(|&node| Some(node) == marks.traced).unwrap_or(trail.len())..];
    let levels = NEARBY_LEVELS.min(MOST_DRAWN / book.typed.source.size());
    let nearby = &trail[..trail.len().min(levels + 1)];

    let mut shown = vec![if is_whole { 0 } else { nearby[nearby.len() - 1] }];
    let mut nodes = Vec::new();
    while let Some(&node) = shown.get(nodes.len()) {
        let (is_open, first) = (is_whole || nearby.contains(&node), shown.len());
        shown.extend(dictionary.children(node).filter(|_| is_open));
        nodes.push(TreeNode {
            children: (first..shown.len()).collect(),
            ..tree_node(book, marks, node, is_open, traced)
        });
    }
    if shown[0] != 0 {
        nodes[0].badge = Some(book.label(shown[0]));
    }
    let depth = dictionary.depth(shown[shown.len() - 1]) - dictionary.depth(shown[0]);
    let leaves = nodes.iter().filter(|node| node.children.is_empty()).count();
    // A middle edge is upright, so its letter needs more height.
    let lowest = if book.typed.source.size() > 2 { 68.0 } else { 62.0 };
    let style = TreeStyle {
        level_height: ((window.height - 110.0) / depth.max(1) as f64).clamp(lowest, 110.0),
        node_gap: (window.width / leaves as f64 - 66.0).clamp(6.0, 70.0),
        padding: 7.0,
        tree_gap: 0.0,
    };
    let boxes = tree::lay_out(&nodes, &[0], style);
    // With nothing lit, the camera must not hint at where to look.
    let focus = shown.iter().position(|&node| node == focus).filter(|_| marks.buttons != Buttons::Leaves);
    Pane::following("tree", window, tree::draw(&nodes, &boxes), Some(boxes[focus.unwrap_or(0)]))
}

/// One place for each word. A word is worth all its bits only if its bar reaches the dashed line exactly.
fn draw_bars(book: &Book<'_>, lit: Option<usize>, area: Rect) -> Vec<Item> {
    let (capacity, source) = (book.capacity(), &book.typed.source);
    let share = capacity.div_ceil(MOST_BARS);
    let likelier = |a: &usize, b: &usize| {
        book.dictionary.probability_f64(*a).total_cmp(&book.dictionary.probability_f64(*b))
    };
    let tallest = |leaves: &[usize]| leaves.iter().copied().max_by(likelier).unwrap_or(0);
    // The scale holds still for as long as it can, so that the bars are seen to shrink.
    let at_first = (0..source.size()).map(|symbol| source.probability_f64(symbol)).fold(0.0, f64::max);
    let top = at_first.min(1.4 * book.dictionary.probability_f64(tallest(&book.leaves)));
    let names = book.leaves.iter().enumerate().take(if capacity <= 32 { capacity } else { 0 });
    let names = names.map(|(place, &leaf)| (place as f64 + 0.5, book.label(leaf))).collect();
    let used = format!("{} of {} used", grouped(book.leaves.len()), plural(capacity, "word"));
    let title = match share {
        1 => format!("Probability of each phrase: {used}"),
        _ => format!("Probability, the most of each {share}: {used}"),
    };
    let even_share = format!("1/{}", grouped(capacity));
    let (x, y) = (Axis::new("", 0.0, capacity as f64).named(names), Axis::up_to(title, top));
    let mut chart = Chart::with_margin("bars", area, x, y, text_width(&even_share, 14.0) + 10.0);
    for (index, leaves) in book.leaves.chunks(share).enumerate() {
        let (leaf, start) = (tallest(leaves), (index * share) as f64);
        let across = (start + 0.12 * share as f64, start + 0.88 * share as f64);
        let paint = if lit.is_some_and(|lit| leaves.contains(&lit)) {
            Paint::Amber
        } else {
            Paint::Symbol(book.colour(leaf))
        };
        chart.bar(&leaf.to_string(), across, (0.0, book.dictionary.probability_f64(leaf)), paint);
    }
    let even = 1.0 / capacity as f64;
    chart.level("even", even, "", Paint::Muted);
    let end = chart.at((capacity as f64, even)).shifted(6.0, 0.0);
    chart.add(Item::text("even share", end, even_share).bold().start().fill(Paint::Muted));
    chart.into_items()
}

fn draw_tapes(book: &Book<'_>, message: &[usize], pieces: &[Piece], is_busy: bool, area: Rect) -> Vec<Item> {
    let row = |index: u32| Rect { y: area.y + f64::from(index) * TAPE_ROW, height: TAPE_ROW, ..area };
    let end = pieces.last().map_or(0, |piece| piece.symbols.end);
    let in_hand = pieces.last().filter(|_| is_busy).map_or(end..end, |piece| piece.symbols.clone());
    let symbol = |index: usize| {
        let state = if in_hand.contains(&index) {
            CellState::Current
        } else if index < end {
            CellState::Done
        } else {
            CellState::Waiting
        };
        Cell::symbol(&book.typed.alphabet, message[index], state)
    };
    let last = pieces.len().saturating_sub(1);
    let piece = |index: usize, text: String| Cell {
        text,
        symbol: Some(book.colour(pieces[index].leaf)),
        state: CellState::at(index, if is_busy { last } else { pieces.len() }),
    };
    let focus = if is_busy { end - 1 } else { end };
    [
        draw_tape("message", row(0), ("Message", 66.0), message.len(), focus, symbol),
        draw_tape("phrases", row(1), ("Phrases", 66.0), pieces.len(), last, |at| {
            piece(at, book.label(pieces[at].reached))
        }),
        draw_tape("words", row(2), ("Words", 66.0), pieces.len(), last, |at| {
            piece(at, book.word(pieces[at].leaf))
        }),
    ]
    .concat()
}

pub(super) fn description(book: &Book<'_>) -> String {
    const MOST: usize = 32;
    let phrase = |&leaf: &usize| format!("{} ({})", book.label(leaf), book.probability(leaf));
    let phrases: Vec<String> = book.leaves.iter().take(MOST).map(phrase).collect();
    let rest = if book.leaves.len() > MOST { " and more" } else { "" };
    format!("A tree whose leaves are {}: {}{rest}.", plural(book.leaves.len(), "phrase"), phrases.join(", "))
}
