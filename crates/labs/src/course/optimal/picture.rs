//! The stage: the code's tree, the list of items, and a bar that shows what L is made of.

use super::model::{Check, Step};
use super::say;
use super::shape::Shape;
use crate::kit::draw::tape::draw_list;
use crate::kit::draw::tree::{Face, Tone};
use crate::kit::*;
use fewerbits_coding::huffman::{Change, Move, Optimality, implied_distribution};

const LIST_HEIGHT: f64 = 42.0;
const BAR_HEIGHT: f64 = 76.0;
/// The bar when its parts are not named.
const THIN_BAR_HEIGHT: f64 = 34.0;

impl Check {
    pub(super) fn scene(&self, step: Step, code: &Code, stage: Size) -> Scene {
        let mut shape = Shape::new(&self.typed, code, &self.changes(self.made(step)));
        let (focus, current) = (self.point_out(&mut shape, step), self.move_at(step));
        let (mut window, mut strip) = (stage.rect(), Vec::new());
        let mut take = |height: f64| {
            let lower;
            (window, lower) = window.split_top(window.height - height);
            inset(lower)
        };
        // The bar stays while moves change it.
        let has_bar = self.verdict == Optimality::Suboptimal || self.clash.is_none() && current.is_none();
        if has_bar {
            let is_thin = stage.is_low() && step != Step::Split;
            strip.extend(self.length_bar(
                code,
                take(if is_thin { THIN_BAR_HEIGHT } else { BAR_HEIGHT }),
                is_thin,
            ));
        }
        if let Some(current) = current.filter(|_| !(has_bar && stage.is_low())) {
            strip.extend(self.list_tape(self.made(step), current, take(LIST_HEIGHT)));
        }
        let mut tree = shape.pane(focus, window);
        if let (Step::Before(_), Some(change)) =
            (step, current.and_then(Move::change).filter(|change| !change.is_trim()))
        {
            tree.items.extend(exchange_arrows(&tree, &shape, change).into_iter().flatten());
            tree.items.order_by_key(|item| item.layer);
        }
        Scene::new(stage, vec![tree, Pane::fixed("strip", stage.rect(), strip)])
    }

    /// Marks what the step is about, and returns the node to keep in view.
    fn point_out(&self, shape: &mut Shape, step: Step) -> usize {
        let words = &self.given.words;
        match step {
            Step::Before(index) => return self.point_out_move(shape, index, false),
            Step::After(index) => return self.point_out_move(shape, index, true),
            Step::Clash(short, long) => {
                shape.mark_edges(&[], &words[long], Tone::Lit);
                shape.mark_edges(&words[short], &words[long], Tone::Bad);
                shape.mark(&words[long], Tone::Bad);
            }
            Step::Lemma => shape
                .nodes
                .iter_mut()
                .filter(|node| !node.children.is_empty())
                .for_each(|node| node.tone = Tone::Lit),
            Step::Split => {
                let implied = implied_distribution(&self.given);
                for node in &mut shape.nodes {
                    match (&node.face, &mut node.footer) {
                        (Face::Symbol { symbol, .. }, Some(footer)) => {
                            let q = Notation::Fraction.show(&implied[*symbol]);
                            *footer = format!("q{}{}", if q.is_exact() { '=' } else { '≈' }, q.unmarked());
                        }
                        (Face::Vacant { .. }, _) => node.tone = Tone::Bad,
                        _ => {}
                    }
                }
            }
            Step::Verdict | Step::Kraft | Step::End => {}
        }
        self.clash.map_or(0, |(short, _)| shape.mark(&words[short], Tone::Bad))
    }

    fn point_out_move(&self, shape: &mut Shape, index: usize, is_made: bool) -> usize {
        for later in &self.moves[index + 1..] {
            if let (Optimality::Huffman, Move::Merge(place)) = (self.verdict, later) {
                shape.mark_family(place, Tone::Pending);
            }
        }
        match &self.moves[index] {
            Move::Merge(place) => shape.mark_family(place, Tone::Lit),
            Move::Trim(change) if is_made => shape.mark(&change.to, Tone::Lit),
            Move::Trim(change) => {
                shape.mark_edges(&change.to, &change.from, Tone::Bad);
                shape.mark(&change.to, Tone::Bad);
                shape.mark(&change.from, Tone::Lit)
            }
            Move::Lift(change) | Move::Swap(change) | Move::MakeSiblings(change) => {
                let [from, to] = [&change.from, &change.to].map(|place| shape.mark(place, Tone::Lit));
                if is_made { to } else { from }
            }
        }
    }

    /// Huffman's list after `made` moves, with the items that the proof is bringing together.
    fn list_tape(&self, made: usize, current: &Move, area: Rect) -> Vec<Item> {
        let lightest =
            if matches!(current, Move::Trim(_) | Move::Lift(_)) { Vec::new() } else { self.lightest(made) };
        let (named, mut list) = (&self.named, self.named.list_for(self.merges(made)));
        list.retain(|&node| !named.is_dummy(node));
        let cell = |node: usize| Cell {
            text: format!("{} {}", named.names[node], named.weights[node]),
            symbol: Some(node).filter(|&node| node < self.given.words.len()),
            state: if lightest.contains(&node) { CellState::Current } else { CellState::Done },
        };
        draw_list("list", area, (say::list().into(), 36.0), &list, list.len(), &cell)
    }

    /// L as entropy, divergence and slack, on the scale of the code that was given.
    fn length_bar(&self, code: &Code, area: Rect, is_thin: bool) -> Vec<Item> {
        let (split, scale) = (self.redundancy(code), area.width / to_f64(&self.average(&self.given)));
        let (drop, thickness) = if is_thin { (19.0, 7.0) } else { (21.0, 22.0) };
        let track = rect(area.x, area.y + drop, area.width, thickness);
        let parts = [
            ("H", self.entropy(), Paint::Good, Paint::GoodSoft),
            ("D(p‖q)", split.divergence, Paint::AmberInk, Paint::AmberSoft),
            ("slack", split.slack, Paint::Bad, Paint::BadSoft),
        ];
        let [entropy, divergence, slack] = parts.map(|part| rounded(part.1, 3));
        let mut items =
            vec![Item::rect("given", track).stroke(Paint::Faint, 1.0).dashed().layer(Layer::Backdrop)];
        let (mut x, mut labels) = (track.x, Vec::new());
        for ((key, value, ink, fill), text) in parts.into_iter().zip(say::parts(entropy, divergence, slack)) {
            let width = (value * scale).min(track.right() - x).max(0.0);
            let part = Rect { x, width, ..track };
            items.push(Item::rect(key, part).fill(fill).stroke(ink, 1.25).opacity(width.min(1.0)));
            labels.push(
                note(format!("{key} value"), part.at(0.5, 1.0).shifted(0.0, 14.0), text).bold().fill(ink),
            );
            x += width;
        }
        // From the right, each label stands as near to its part as the one after it allows.
        let mut edge = area.right();
        for label in labels.iter_mut().rev() {
            label.shape.shift((edge - label.bounds().right()).min(0.0), 0.0);
            edge = label.bounds().x - if area.width > 400.0 { 18.0 } else { 6.0 };
        }
        let (mark, line) = (track.x + scale * to_f64(&self.average(&self.huffman)), area.y + gap::SNUG);
        let tick = Item::line("least", point(mark, track.y - 4.0), point(mark, track.bottom() + 3.0));
        items.push(tick.stroke(Paint::Ink, 2.0).layer(Layer::Marks));
        let ([own, least], mut placer) = (self.own_and_least(code), Placer::new(area));
        let above = [
            Item::text("now", point(x, line), format!("L {}", own.equated())).size(font::NOTE).bold().start(),
            Item::text("least label", point(mark - 6.0, line), say::least(least)).size(font::NOTE).end(),
            Item::heading("unit", area.x, line, common::per_symbol(self.unit())),
        ];
        for label in above.into_iter().chain(labels.into_iter().filter(|_| !is_thin)) {
            placer.offer(label);
        }
        [items, placer.into_items()].concat()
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
    let arrow = |key, points| Item::path(key, points).arrow().stroke(Paint::Amber, 2.5);
    Some([arrow("there", there), arrow("back", back)])
}
