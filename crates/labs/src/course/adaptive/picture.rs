//! The stage: tapes and wire on top, the trees in the middle, and the stream below.
//!
//! A phone has room for one tree, so it shows the end that is at work.

use super::model::Adaptive;
use super::names::label;
use super::say;
use super::stream::{STREAM_HEIGHT, bit_key};
use super::trees::{WEIGHTS_HEIGHT, describe, draw_weights, lit_digits, pane_of};
use super::view::{End, View};
use crate::kit::draw::travel::send;
use crate::kit::*;
use fewerbits_coding::adaptive::Method;

const ROW: f64 = 34.0;
const GUTTER: f64 = 28.0;

impl Adaptive {
    /// If some coders are `charted`, their costs take the place of the trees.
    pub(super) fn scene(&self, view: &View, charted: Option<usize>, stage: Size) -> Scene {
        let (is_narrow, (main, whose)) = (stage.is_narrow(), view.main_end());
        let (margin, indent) = if is_narrow { (6.0, 56.0) } else { (10.0, 84.0) };
        let (area, is_cramped) = (stage.rect().grown(-margin), is_narrow && stage.is_low());
        let (mut items, below) = match is_cramped {
            // With no room for the wire or a heading, the tape says whose tree it is.
            true => {
                let is_sender = view.sender.as_ref().is_some_and(|sender| std::ptr::eq(sender, main));
                let (row, rest) = area.split_top(TAPE_HEIGHT);
                (self.titled_tape(row, main, is_sender, (whose.clone(), 72.0)), rest)
            }
            false => self.draw_top(view, area, is_narrow),
        };
        let (mut middle, stream) = below.split_top(below.height - STREAM_HEIGHT);
        items.extend(self.draw_stream(stream, indent, view));
        if let Some(coders) = charted {
            items.extend(self.draw_costs(middle.grown(-gap::SNUG), coders, view.coded()));
            return Scene::single(stage, items);
        }
        if is_narrow && !is_cramped {
            let (title, window) = middle.split_top(18.0);
            items.push(Item::heading("whose", title.x, title.centre().y, whose).bold());
            middle = window;
        } else if self.method != Method::Rebuild && !stage.is_low() {
            let (window, weights) = middle.split_top(middle.height - WEIGHTS_HEIGHT);
            items.extend(draw_weights(weights, indent, &self.names, main));
            middle = window;
        }
        middle.height -= gap::TIGHT;
        let mut panes = match (&view.sender, &view.receiver) {
            (Some(sender), Some(receiver)) if !is_narrow => {
                let (left, rest) = middle.split_left((middle.width - GUTTER) / 2.0);
                let (gutter, right) = rest.split_left(GUTTER);
                items.extend(self.draw_divider(gutter, sender, receiver));
                // Equal trees are folded alike, so that they look equal.
                let pane = |key, window, end: &End| {
                    let watched = if sender.tree == receiver.tree { &main.lit } else { &end.lit };
                    pane_of(key, window, &self.names, end, watched)
                };
                vec![pane("sender", left, sender), pane("receiver", right, receiver)]
            }
            _ => vec![pane_of("tree", middle, &self.names, main, &main.lit)],
        };
        panes.insert(0, Pane::fixed("main", stage.rect(), items));
        let mut scene = Scene::new(stage, panes);
        if let (Some(sender), Some((_, false))) = (&view.sender, view.packet) {
            for (digit, bit) in lit_digits(sender).iter().zip(view.focus.clone()) {
                send(&mut scene, digit, &bit_key(bit));
            }
        }
        scene
    }

    /// The tapes and the wire, and the room that is left under them.
    fn draw_top(&self, view: &View, area: Rect, is_narrow: bool) -> (Vec<Item>, Rect) {
        let (row, rest) = area.split_top(ROW);
        let (Some(sender), Some(receiver)) = (&view.sender, &view.receiver) else {
            return (self.tape(row, view.main_end().0, view.sender.is_some()), rest);
        };
        if is_narrow {
            let (wire, rest) = rest.split_top(ROW - gap::TIGHT);
            return ([self.tape(row, sender, true), self.draw_wire(wire, view)].concat(), rest);
        }
        let (left, others) = row.split_left(row.width * 0.36);
        let (wire, right) = others.split_left(row.width * 0.28);
        let wire = self.draw_wire(Rect { width: wire.width - gap::WIDE, ..wire }, view);
        ([self.tape(left, sender, true), wire, self.tape(right, receiver, false)].concat(), rest)
    }

    fn tape(&self, area: Rect, end: &End, is_sender: bool) -> Vec<Item> {
        let title = if is_sender { (say::sender(), 56.0) } else { (say::receiver(), 66.0) };
        self.titled_tape(area, end, is_sender, title)
    }

    /// The sender's tape holds the whole message, and the receiver's only what it has read.
    fn titled_tape(&self, area: Rect, end: &End, is_sender: bool, title: (Rich, f64)) -> Vec<Item> {
        let (key, entries) = match is_sender {
            true => ("message", self.message()),
            false => ("output", &self.receiver.entries()[..end.coded]),
        };
        draw_tape(key, area, title, entries.len(), end.coded.saturating_sub(1), |position| {
            let state = match position + 1 {
                _ if !is_sender && !self.is_right(position) => CellState::Bad,
                count if count == end.coded && !end.busy => CellState::Done,
                count => CellState::at(count, end.coded),
            };
            let symbol = entries[position].symbol;
            Cell { text: label(symbol), symbol: Some(self.names.index(symbol)), state }
        })
    }

    /// A rule between the trees, with a sign that compares them whenever they ought to be equal.
    fn draw_divider(&self, gutter: Rect, sender: &End, receiver: &End) -> Vec<Item> {
        let rule = gutter.grown(-gap::SNUG);
        let line = Item::line("divider", rule.at(0.5, 0.0), rule.at(0.5, 1.0)).stroke(Paint::Faint, 1.0);
        // While it reads the damaged codeword the receiver is one update behind, so the two cannot be compared.
        let [sent, read] = [sender, receiver].map(|end| end.tree.nodes()[0].weight as usize);
        if sent > read && read == self.unharmed() {
            return vec![line];
        }
        let (sign, soft, ink) = match sender.tree == receiver.tree {
            true => ("=", Paint::GoodSoft, Paint::Good),
            false => ("≠", Paint::BadSoft, Paint::Bad),
        };
        let at = rule.at(0.5, 0.0).shifted(0.0, 30.0);
        let disc = Item::circle("sign", at, 13.0).fill(soft).stroke(ink, 1.5);
        vec![line, disc, Item::text("sign text", at, sign).size(font::TITLE).bold().fill(ink)]
    }

    pub(super) fn description(&self, view: &View) -> Rich {
        let (end, whose) = view.main_end();
        sentences![say::a_stream(whose, view.shown), describe(&self.names, &end.tree)]
    }
}
