//! The stage: the forest or tree above, and below it the columns, tapes or bars that go with the step.

use super::columns::ROW_HEIGHT;
use super::fields::View;
use super::model::{Huffman, Step};
use super::say;
use crate::kit::draw::tape::cell_key;
use crate::kit::draw::travel::{send, send_digits};
use crate::kit::draw::tree::{self, Face, Tone, TreeNode};
use crate::kit::draw::tree_pane::{MOST_WITH_CODEWORDS, label_edges, light_path, style_to_fill, tree_pane};
use crate::kit::parts::forest::{Beat, NamedForest, headroom};
use crate::kit::*;
use fewerbits_coding::code_tree::CodeTree;
use fewerbits_coding::exact::quotient;
use num_bigint::BigUint;

const HEADING: f64 = 20.0;
const COMPARISON_HEIGHT: f64 = 116.0;
const LOWEST_WITH_COMPARISON: f64 = 320.0;
pub(super) const TAPES_HEIGHT: f64 = 84.0;
pub(super) const TITLE_WIDTH: f64 = 68.0;

/// A quiet title with a rule, or an arrow, running on from it.
fn ruled_heading(key: &str, area: Rect, text: Rich, is_arrow: bool) -> [Item; 2] {
    let (area, y) = (inset(area), area.y + HEADING - 7.0);
    let title = Item::heading(key, area.x, y, text).within(area.width - gap::MARGIN);
    let rule =
        Item::line(format!("{key} rule"), point(title.bounds().right() + 4.0, y), point(area.right(), y));
    [title, rule.stroke(Paint::Faint, 1.25).when(is_arrow, Item::arrow)]
}

/// The finished tree with its digits, and its root. A lone symbol hangs from a root of its own.
pub(super) fn labelled_tree(named: &NamedForest) -> (Vec<TreeNode>, usize) {
    let mut nodes = named.tree_nodes(named.forest.merges());
    if nodes.len() == 1 {
        nodes.push(TreeNode { children: vec![0], ..TreeNode::new("root", Face::Dot) });
    }
    label_edges(&mut nodes);
    let root = nodes.len() - 1;
    (nodes, root)
}

/// Every one of these nodes with its weight, for those who cannot see the picture.
pub(super) fn in_full(named: &NamedForest, nodes: &[usize]) -> Rich {
    joined(nodes.iter().map(|&node| named.weighed(node)), ", ")
}

/// The finished tree branch by branch, which is what its picture shows and no more.
pub(super) fn describe_branches(named: &NamedForest) -> Rich {
    let forest = &named.forest;
    let under = |node: usize| say::under(named.mention(node), in_full(named, forest.children(node)));
    match forest.merges() {
        0 => say::a_lone_branch(named.mention(0)),
        _ => (forest.leaves()..forest.nodes().len()).rev().map(under).fold(say::branches(), Rich::then),
    }
}

impl Huffman {
    pub(super) fn scene(&self, step: Step, stage: Size) -> Scene {
        let split = |height: f64| stage.rect().split_top(stage.height - height);
        let with_strip = |height: f64, draw: &dyn Fn(Rect) -> Vec<Item>| {
            let (upper, lower) = split(height);
            vec![self.tree_pane(step, upper), Pane::fixed("strip", lower, draw(inset(lower)))]
        };
        // On a low stage a comparison would cut off the tree's leaves, so it stands alone.
        let comparing = |draw: &dyn Fn(Rect) -> Vec<Item>| match stage.height < LOWEST_WITH_COMPARISON {
            true => {
                let area = Rect::around(stage.rect().centre(), stage.width, 1.6 * COMPARISON_HEIGHT);
                vec![Pane::fixed("comparison", area, draw(inset(area)))]
            }
            false => with_strip(COMPARISON_HEIGHT, draw),
        };
        let panes = match step {
            Step::Average => vec![self.tree_pane(step, stage.rect())],
            Step::Canonical => with_strip(TAPES_HEIGHT * 0.6, &|area| self.canonical_tapes(area)),
            Step::Profiles => comparing(&|area| self.profile_cards(area)),
            Step::Bounds => comparing(&|area| self.bounds_bars(area)),
            Step::Encode(place) => with_strip(TAPES_HEIGHT, &|area| self.encoding_tapes(place, area)),
            Step::Encoded => {
                with_strip(TAPES_HEIGHT, &|area| self.encoding_tapes(self.sent.symbols.len(), area))
            }
            _ if let Some(place) = self.place_read(step) => {
                with_strip(TAPES_HEIGHT, &|area| self.decoding_tapes(place, area))
            }
            _ => self.building(step, stage),
        };
        let mut scene = Scene::new(stage, panes);
        self.send_between_tree_and_tapes(step, &mut scene);
        scene
    }

    /// A codeword's digits fly from their branches to the tape. A digit that is read flies to its branch.
    fn send_between_tree_and_tapes(&self, step: Step, scene: &mut Scene) {
        let keys_along = |word: &[u8]| {
            let (forest, mut node) = (self.forest(), self.forest().nodes().len() - 1);
            let mut down = |&digit: &u8| {
                node = *forest.children(node).get(usize::from(digit)).or(self.is_lone().then_some(&0))?;
                Some(self.named.key(node))
            };
            word.iter().map_while(&mut down).collect::<Vec<String>>()
        };
        if let Step::Encode(place) = step {
            let branches = keys_along(&self.code.words[self.sent.symbols[place]]);
            let digits: Vec<String> = branches.iter().map(|key| tree::digit_key(key)).collect();
            send_digits(scene, &digits, &cell_key("sent", place));
        } else if let Some(place) = self.place_read(step).filter(|&place| place < self.sent.decoding.read)
            && !self.sent.has_failed(place)
            && let Some(reached) = keys_along(self.sent.walk(place)).pop()
        {
            send(scene, &cell_key("read", place), &tree::digit_key(&reached));
            let out = self.sent.symbols_after(place);
            if self.sent.symbols_after(place + 1) > out {
                send(scene, &tree::name_key(&reached), &cell_key("decoded", out));
            }
        }
    }

    fn building(&self, step: Step, stage: Size) -> Vec<Pane> {
        let (leaves, labelling) = (self.forest().leaves(), matches!(step, Step::Label(_)));
        let rows = leaves.clamp(5, if leaves <= 8 && stage.height >= 460.0 { 8 } else { 6 });
        let columns_height = match self.view {
            View::Columns => stage.height,
            View::Forest => 0.0,
            // The columns go where they would leave the forest a sliver.
            _ if stage.is_low() || stage.is_narrow() && stage.height < 480.0 => 0.0,
            _ if self.is_lone() || labelling && leaves > MOST_WITH_CODEWORDS => 0.0,
            _ => HEADING + 24.0 + rows as f64 * ROW_HEIGHT - 6.0,
        };
        let (upper, lower) = stage.rect().split_top(stage.height - columns_height);
        let (mut panes, mut headings) = (Vec::new(), Vec::new());
        if upper.height > 0.0 && labelling {
            panes.push(self.tree_pane(step, upper));
        } else if upper.height > 0.0 {
            let is_sorted = step != Step::Typed;
            headings.extend(ruled_heading("order", upper, say::row_heading(is_sorted), is_sorted));
            panes.push(self.forest_pane(step, upper.split_top(HEADING).1));
        }
        if lower.height > 0.0 {
            headings.extend(ruled_heading("list", lower, say::columns_heading(labelling), false));
            // The pane's own margin is room enough under the heading.
            panes.push(self.columns_pane(step, lower.split_top(HEADING - 6.0).1));
        }
        panes.insert(0, Pane::fixed("headings", stage.rect(), headings));
        panes
    }

    fn forest_pane(&self, step: Step, window: Rect) -> Pane {
        let Step::Merge(merge, beat) = step else { return self.row_pane(step, window) };
        let offer_ties = |nodes: &mut [TreeNode]| {
            for (other, edit) in if beat == Beat::Pick { self.other_picks(merge) } else { Vec::new() } {
                nodes[other].offer(&edit, say::merge_instead(&self.named.names[other]));
            }
        };
        self.named.merge_pane((merge, beat), self.levels(), window, &offer_ties)
    }

    /// The symbols before any merge, each under a bar as tall as its weight.
    fn row_pane(&self, step: Step, window: Rect) -> Pane {
        let source = &self.typed.source;
        let order = source.by_falling_weight();
        let heaviest = &source.counts()[order[0]];
        let roots = match step {
            Step::Typed => (0..source.size()).collect(),
            Step::Sorted => order,
            _ => self.forest().list_after(0),
        };
        let mut nodes = self.named.tree_nodes(0);
        nodes.truncate(roots.len());
        nodes[source.size()..].iter_mut().for_each(|dummy| dummy.tone = Tone::Lit);
        let style = style_to_fill(self.forest().leaves(), self.levels(), window);
        let boxes = tree::lay_out(&nodes, &roots, style);
        let tallest = (headroom(style, self.levels(), window).height.max(window.height * 0.7) - 60.0)
            .min(window.height - 90.0);
        let bar = |(symbol, count)| {
            let (card, height): (Rect, f64) = (boxes[symbol], (tallest * quotient(count, heaviest)).max(1.5));
            let width = (card.width - 8.0).min(44.0);
            let at = rect(card.centre().x - width / 2.0, card.y - 8.0 - height, width, height);
            Item::rect(format!("bar {symbol}"), at)
                .radius(4.0)
                .fill(Paint::Symbol(symbol))
                .opacity(0.8)
                .layer(Layer::Lines)
                .symbol(symbol)
        };
        let mut items = tree::draw(&nodes, &boxes);
        items.extend(source.counts().iter().enumerate().map(bar));
        let focus = if step == Step::Typed { roots.first() } else { roots.last() };
        Pane::following("tree", window, items, focus.map(|&node| boxes[node]))
    }

    fn tree_pane(&self, step: Step, window: Rect) -> Pane {
        if step == Step::Canonical {
            return self.canonical_pane(window);
        }
        let (mut nodes, root) = labelled_tree(&self.named);
        let (forest, with_words) = (self.forest(), self.forest().leaves() <= MOST_WITH_CODEWORDS);
        for (node, word) in nodes.iter_mut().zip(&self.code.words).filter(|_| with_words) {
            node.footer = Some(spell(word));
        }
        let labelled_from = if let Step::Label(merge) = step { merge } else { 0 };
        for merge in labelled_from..forest.merges() {
            let node = self.node_of(merge);
            nodes[node].offer(&self.with_flip(merge), say::flip_under(self.named.mention(node)));
        }
        let focus = match step {
            Step::Label(merge) => {
                let node = self.node_of(merge);
                nodes[node].tone = Tone::Lit;
                forest.children(node).iter().for_each(|&child| nodes[child].edge_tone = Tone::Lit);
                node
            }
            Step::Average => {
                nodes[forest.leaves()..].iter_mut().for_each(|node| node.tone = Tone::Lit);
                root
            }
            Step::Encode(place) => {
                light_path(&mut nodes, root, &self.code.words[self.sent.symbols[place]], Tone::Lit)
            }
            _ if let Some(place) =
                self.place_read(step).filter(|&place| !self.sent.walk(place).is_empty()) =>
            {
                let tone = if self.sent.has_failed(place) { Tone::Bad } else { Tone::Lit };
                light_path(&mut nodes, root, self.sent.walk(place), tone)
            }
            _ => root,
        };
        let mut pane = tree_pane(&nodes, root, focus, self.levels(), window);
        // Labels still to come are laid out with the rest and then taken away, so that nothing shifts.
        let unlabelled = (0..labelled_from).flat_map(|merge| forest.children(self.node_of(merge)));
        let mut waiting: Vec<&str> = unlabelled.map(|&child| &nodes[child].key[..]).collect();
        waiting.order();
        pane.items.retain(|item| !matches!(item.key.split_once(' '), Some(("digit" | "footer", key)) if waiting.binary_search(&key).is_ok()));
        pane
    }

    fn canonical_pane(&self, window: Rect) -> Pane {
        let shape = CodeTree::new(&self.canonical);
        let face = |symbol: usize| {
            Face::symbol(&self.typed.alphabet, symbol, Some(self.named.weights[symbol].to_string()))
        };
        let mut nodes = tree::of_code(&shape, face);
        let mut weights = vec![BigUint::ZERO; nodes.len()];
        for (index, node) in shape.nodes().iter().enumerate().rev() {
            let own = node.symbols.iter().map(|&symbol| self.forest().weight(symbol));
            weights[index] = own.chain(nodes[index].children.iter().map(|&child| &weights[child])).sum();
            if node.symbols.is_empty() {
                nodes[index].face = Face::Inner(self.typed.show_weight(&weights[index]).into());
            }
        }
        for word in &self.canonical.words {
            if let Some(node) = shape.find(word).filter(|_| self.forest().leaves() <= MOST_WITH_CODEWORDS) {
                nodes[node].footer = Some(spell(word));
            }
        }
        tree_pane(&nodes, CodeTree::ROOT, CodeTree::ROOT, self.levels(), window)
    }

    fn canonical_tapes(&self, area: Rect) -> Vec<Item> {
        let order = self.canonical_order();
        let cell =
            |at: usize| Cell::digits(&self.canonical.words[order[at]], Some(order[at]), CellState::Done);
        draw_tape("canonical", area, (say::counting_up(), 88.0), order.len(), 0, cell)
    }

    fn encoding_tapes(&self, place: usize, area: Rect) -> Vec<Item> {
        let (message, (upper, lower)) = (&self.sent.symbols, area.split_top(area.height / 2.0));
        let symbol = |at: usize| Cell::symbol(&self.typed.alphabet, message[at], CellState::at(at, place));
        let word = |at: usize| Cell { text: spell(&self.code.words[message[at]]), ..symbol(at) };
        let sent = (place + 1).min(message.len());
        let mut items =
            draw_tape("message", upper, (common::message(), TITLE_WIDTH), message.len(), place, symbol);
        items.extend(draw_tape("sent", lower, (common::digits(self.unit()), TITLE_WIDTH), sent, place, word));
        items
    }

    fn decoding_tapes(&self, place: usize, area: Rect) -> Vec<Item> {
        let (sent, (upper, lower)) = (&self.sent, area.split_top(area.height / 2.0));
        let (symbols, read) = (&sent.decoding.symbols, (place + 1).min(sent.decoding.read));
        let (out, walking) = (sent.symbols_after(read), read - sent.walk(place).len()..read);
        let digit = |at: usize| {
            let state = match walking.contains(&at) {
                true if sent.has_failed(place) => CellState::Bad,
                true => CellState::Current,
                false if at < read => CellState::Done,
                false => CellState::Waiting,
            };
            Cell::digits(&sent.digits[at..=at], symbols[..out].get(sent.symbols_after(at)).copied(), state)
        };
        let symbol = |at: usize| {
            Cell::symbol(&self.typed.alphabet, symbols[at], CellState::at(sent.decoding.ends[at], place + 1))
        };
        let title = (common::digits(self.unit()), TITLE_WIDTH);
        let mut items = draw_tape("read", upper, title, sent.digits.len(), place, digit);
        items.extend(draw_tape("decoded", lower, (common::decoded(), TITLE_WIDTH), out, out, symbol));
        items
    }
}
