//! The stage: the code's tree, the list of items, and a bar that shows what L is made of.

use super::run::{Check, Step};
use super::shape::Shape;
use crate::kit::draw::tape::{Cell, CellState, draw_tape};
use crate::kit::draw::tree::{Face, Tone};
use crate::kit::inset;
use crate::kit::legacy::{Notation, equals, rounded};
use fewerbits_coding::code::Code;
use fewerbits_coding::exact::to_f64;
use fewerbits_coding::huffman::{Change, Move, Optimality, implied_distribution, redundancy};
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Item, Layer, Paint, Pane, Placer, Point, Rect, Scene, Size, point, rect};

const LIST_HEIGHT: f64 = 42.0;
const BAR_HEIGHT: f64 = 76.0;

impl Check {
    pub(super) fn scene(&self, step: Step, code: &Code, stage: Size) -> Scene {
        let mut shape = Shape::new(&self.typed, code, &self.changes(self.made(step)));
        let focus = self.point_out(&mut shape, step, code);
        let (mut window, mut strip) = (stage.rect(), Vec::new());
        let mut take = |height: f64| {
            let lower;
            (window, lower) = window.split_top(window.height - height);
            inset(lower)
        };
        let is_moving = matches!(step, Step::Before(_) | Step::After(_));
        // The bar stays while moves change it.
        if self.verdict == Optimality::Suboptimal || self.verdict != Optimality::NotPrefixFree && !is_moving {
            strip.extend(self.length_bar(code, take(BAR_HEIGHT)));
        }
        if is_moving {
            strip.extend(self.list_tape(step, take(LIST_HEIGHT)));
        }
        let mut tree = shape.pane(focus, window);
        if let Step::Before(index) = step
            && let Some(change) = self.moves[index].change().filter(|change| !change.is_trim())
        {
            let arrows = exchange_arrows(&tree, &shape, change);
            tree.items.extend(arrows.into_iter().flatten());
            tree.items.order_by_key(|item| item.layer);
        }
        Scene::new(stage, vec![tree, Pane::fixed("strip", stage.rect(), strip)])
    }

    /// Marks what the step is about, and returns the node to keep in view.
    fn point_out(&self, shape: &mut Shape, step: Step, code: &Code) -> usize {
        match step {
            Step::Verdict | Step::Clash(..) | Step::Kraft => {
                let Some((short, long)) = code.prefix_clash() else { return 0 };
                if matches!(step, Step::Clash(..)) {
                    shape.mark_edges(&[], &code.words[long], Tone::Lit);
                    shape.mark_edges(&code.words[short], &code.words[long], Tone::Bad);
                    shape.mark(&code.words[long], Tone::Bad);
                }
                shape.mark(&code.words[short], Tone::Bad)
            }
            Step::Lemma => {
                shape
                    .nodes
                    .iter_mut()
                    .filter(|node| !node.children.is_empty())
                    .for_each(|node| node.tone = Tone::Lit);
                0
            }
            Step::Split => {
                let implied = implied_distribution(code);
                for node in &mut shape.nodes {
                    match (&node.face, &mut node.footer) {
                        (Face::Symbol { symbol, .. }, Some(footer)) => {
                            *footer = format!(
                                "q{}",
                                equals(&Notation::Fraction.show_text(&implied[*symbol])).replace(' ', "")
                            );
                        }
                        (Face::Vacant { .. }, _) => node.tone = Tone::Bad,
                        _ => {}
                    }
                }
                0
            }
            Step::Before(index) | Step::After(index) => {
                self.point_out_move(shape, index, step == Step::After(index))
            }
            Step::End => 0,
        }
    }

    fn point_out_move(&self, shape: &mut Shape, index: usize, is_made: bool) -> usize {
        if self.verdict == Optimality::Huffman {
            for later in &self.moves[index + 1..] {
                if let Move::Merge(place) = later {
                    mark_family(shape, place, Tone::Pending);
                }
            }
        }
        match &self.moves[index] {
            Move::Merge(place) => mark_family(shape, place, Tone::Lit),
            Move::Trim(change) if !is_made => {
                shape.mark_edges(&change.to, &change.from, Tone::Bad);
                shape.mark(&change.to, Tone::Bad);
                shape.mark(&change.from, Tone::Lit)
            }
            Move::Trim(change) => shape.mark(&change.to, Tone::Lit),
            Move::Lift(change) | Move::Swap(change) | Move::MakeSiblings(change) => {
                let [from, to] = [&change.from, &change.to].map(|place| shape.mark(place, Tone::Lit));
                if is_made { to } else { from }
            }
        }
    }

    /// Huffman's list, with the items that the proof is bringing together.
    fn list_tape(&self, step: Step, area: Rect) -> Vec<Item> {
        let (named, made) = (&self.named, self.made(step));
        let is_tidying = matches!(step, Step::Before(index) | Step::After(index) if matches!(self.moves[index], Move::Trim(_) | Move::Lift(_)));
        let lightest = if is_tidying { Vec::new() } else { self.lightest(made) };
        let mut list = named.list_for(self.merges(made));
        list.retain(|&node| !named.is_dummy(node));
        let cell = |at: usize| Cell {
            text: format!("{} {}", named.names[list[at]], named.weights[list[at]]),
            symbol: Some(list[at]).filter(|&node| node < self.given.words.len()),
            state: if lightest.contains(&list[at]) { CellState::Current } else { CellState::Done },
        };
        draw_tape("list", area, ("List", 36.0), list.len(), list.len(), cell)
    }

    /// L as entropy, divergence and slack, on the scale of the code that was given.
    fn length_bar(&self, code: &Code, area: Rect) -> Vec<Item> {
        let (source, split) = (&self.typed.source, redundancy(&self.typed.source, code));
        let scale = area.width / to_f64(&self.average(&self.given));
        let track = rect(area.x, area.y + 21.0, area.width, 22.0);
        let parts = [
            ("H", source.entropy(code.radix), Paint::Good, Paint::GoodSoft),
            ("D(p‖q)", split.divergence.max(0.0), Paint::AmberInk, Paint::AmberSoft),
            ("slack", split.slack, Paint::Bad, Paint::BadSoft),
        ];
        let mut items =
            vec![Item::rect("given", track).stroke(Paint::Faint, 1.0).dashed().layer(Layer::Backdrop)];
        let (mut x, mut labels) = (track.x, Vec::new());
        for (name, value, ink, fill) in parts {
            let width = (value * scale).min(track.right() - x).max(0.0);
            items.push(
                Item::rect(name, Rect { x, width, ..track })
                    .fill(fill)
                    .stroke(ink, 1.25)
                    .opacity(width.min(1.0)),
            );
            let text = format!("{name} {}", equals(&rounded(value, 3)));
            let label =
                Item::text(format!("{name} value"), point(x + width / 2.0, track.bottom() + 14.0), text);
            labels.push(label.size(13.0).bold().fill(ink));
            x += width;
        }
        // From the right, each label stands as near to its part as the one after it allows.
        let mut edge = area.right();
        for label in labels.iter_mut().rev() {
            label.shape.shift((edge - label.bounds().right()).min(0.0), 0.0);
            edge = label.bounds().x - if area.width > 400.0 { 18.0 } else { 6.0 };
        }
        let least = track.x + scale * to_f64(&self.average(&self.huffman));
        items.push(
            Item::line("least", point(least, track.y - 4.0), point(least, track.bottom() + 3.0))
                .stroke(Paint::Ink, 2.0)
                .layer(Layer::Marks),
        );

        let mut placer = Placer::new(area);
        let above =
            |key: &str, x: f64, text: String| Item::text(key, point(x, area.y + 8.0), text).size(13.0);
        placer.offer(
            above("now", x, format!("L {}", equals(&self.typed.show_text(&self.average(code)))))
                .bold()
                .start(),
        );
        placer.offer(
            above(
                "least label",
                least - 6.0,
                format!("least {}", self.typed.show_text(&self.average(&self.huffman))),
            )
            .end(),
        );
        placer.offer(Item::heading("unit", area.x, area.y + 8.0, format!("In {}s per symbol", self.unit())));
        for label in labels {
            placer.offer(label);
        }
        items.extend(placer.into_items());
        items
    }
}

/// A bow with a head at each end, between the two nodes that are about to change places.
fn exchange_arrows(tree: &Pane, shape: &Shape, change: &Change) -> Option<[Item; 2]> {
    const PIECES: u32 = 256;
    let box_at = |place: &[u8]| {
        let key = format!("node {}", shape.nodes[shape.find(place)?].key);
        tree.items.iter().find(|item| item.key == key).map(Item::bounds)
    };
    let (from, to) = (box_at(&change.from)?, box_at(&change.to)?);
    let (start, end) = (from.centre(), to.centre());
    // On one level it arches over the nodes between. Across levels it sags, to stay clear of the edges.
    let lift = if change.from.len() == change.to.len() { -90.0 } else { 0.5 * (start.y - end.y).abs() };
    let bend = start.towards(end, 0.5).shifted(0.0, lift);
    let along = |piece: u32| {
        let t = f64::from(piece) / f64::from(PIECES);
        start.towards(bend, t).towards(bend.towards(end, t), t)
    };
    let is_clear =
        |at: &Point| [from, to].iter().all(|node| !node.grown(5.0).contains(Rect::between(*at, *at)));
    let mut there: Vec<Point> = (0..=PIECES).map(along).filter(is_clear).collect();
    let mut back = there.get(..=there.len() / 2)?.to_vec();
    there.drain(..back.len() - 1);
    back.reverse();
    Some(
        [("there", there), ("back", back)]
            .map(|(key, points)| Item::path(key, points).arrow().stroke(Paint::Amber, 2.5)),
    )
}

/// Marks a node and the edges to its children.
fn mark_family(shape: &mut Shape, place: &[u8], tone: Tone) -> usize {
    let node = shape.mark(place, tone);
    for child in shape.nodes[node].children.clone() {
        if !matches!(shape.nodes[child].face, Face::Vacant { .. }) {
            shape.nodes[child].edge_tone = tone;
        }
    }
    node
}
