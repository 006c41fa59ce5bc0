//! The stage: tapes and wire on top, the trees in the middle, and the stream below.
//!
//! A phone has room for one tree, so it shows the end that is at work.

use super::channel::Channel;
use super::names::label;
use super::stream::{STREAM_HEIGHT, draw_stream, draw_wire};
use super::trees::{WEIGHTS_HEIGHT, describe, draw_weights, tree_pane};
use super::view::{End, View};
use crate::kit::draw::tape::{Cell, CellState, draw_tape};
use crate::kit::legacy::plural;
use fewerbits_coding::adaptive::Method;
use fewerbits_scene::{Item, Paint, Pane, Rect, Scene, Size, point, rect};

const ROW: f64 = 34.0;

/// What fills the middle of the stage in place of the trees.
pub(super) type Chart<'a> = &'a dyn Fn(Rect) -> Vec<Item>;

pub(super) fn draw(channel: &Channel, view: &View, stage: Size, chart: Option<Chart<'_>>) -> Scene {
    let is_narrow = stage.is_narrow();
    let inside = stage.rect().grown(if is_narrow { -6.0 } else { -10.0 });
    let (mut items, below) = draw_top(channel, view, inside, is_narrow);
    let (mut middle, stream) = below.split_top(below.height - STREAM_HEIGHT);
    items.extend(draw_stream(stream, if is_narrow { 56.0 } else { 84.0 }, channel, view));
    if let Some(chart) = chart {
        items.extend(chart(middle.grown(-8.0)));
        return Scene::single(stage, items);
    }

    let (main, whose) = view.main_end();
    if channel.method != Method::Rebuild && !is_narrow {
        let weights;
        (middle, weights) = middle.split_top(middle.height - WEIGHTS_HEIGHT);
        items.extend(draw_weights(weights, &channel.names, main));
    }
    middle.height -= 4.0;
    let mut panes = Vec::new();
    match (&view.sender, &view.receiver) {
        (Some(sender), Some(receiver)) if !is_narrow => {
            let (left, rest) = middle.split_left(middle.width / 2.0 - 14.0);
            let (gutter, right) = rest.split_left(28.0);
            for (pane, window, end) in [("sender", left, sender), ("receiver", right, receiver)] {
                // Equal trees are folded alike, so that they look equal.
                let watched = if sender.tree == receiver.tree { &main.lit } else { &end.lit };
                panes.push(tree_pane(pane, window, &channel.names, end, watched));
            }
            items.extend(draw_divider(gutter, channel, sender, receiver));
        }
        _ if is_narrow => {
            let (title, window) = middle.split_top(18.0);
            items.push(Item::heading("whose", title.x, title.centre().y, whose).bold());
            panes.push(tree_pane("tree", window, &channel.names, main, &main.lit));
        }
        _ => panes.push(tree_pane("tree", middle, &channel.names, main, &main.lit)),
    }
    panes.insert(0, Pane::fixed("main", stage.rect(), items));
    Scene::new(stage, panes)
}

/// The tapes and the wire, and the room that is left under them.
fn draw_top(channel: &Channel, view: &View, area: Rect, is_narrow: bool) -> (Vec<Item>, Rect) {
    let (row, rest) = area.split_top(ROW);
    let sent = |area| view.sender.as_ref().map_or_else(Vec::new, |end| tape(channel, area, end, true));
    let read = |area| view.receiver.as_ref().map_or_else(Vec::new, |end| tape(channel, area, end, false));
    if view.sender.is_none() || view.receiver.is_none() {
        ([sent(row), read(row)].concat(), rest)
    } else if is_narrow {
        let (wire, rest) = rest.split_top(ROW - 4.0);
        ([sent(row), draw_wire(wire, channel, view.packet)].concat(), rest)
    } else {
        let (left, others) = row.split_left(row.width * 0.36);
        let (wire, right) = others.split_left(row.width * 0.28);
        let wire = Rect { width: wire.width - 12.0, ..wire };
        ([sent(left), draw_wire(wire, channel, view.packet), read(right)].concat(), rest)
    }
}

/// The sender's tape holds the whole message, and the receiver's only what it has read.
fn tape(channel: &Channel, area: Rect, end: &End, is_sender: bool) -> Vec<Item> {
    let entries =
        if is_sender { channel.author().entries() } else { &channel.receiver.entries()[..end.coded] };
    let cell = |position: usize| {
        let state = match position + 1 {
            _ if !is_sender && !channel.is_right(position) => CellState::Bad,
            count if count == end.coded && end.busy => CellState::Current,
            count if count <= end.coded => CellState::Done,
            _ => CellState::Waiting,
        };
        let symbol = entries[position].symbol;
        Cell { text: label(symbol), symbol: Some(channel.names.index(symbol)), state }
    };
    let (key, title) = if is_sender { ("message", ("Sender", 56.0)) } else { ("output", ("Receiver", 66.0)) };
    draw_tape(key, area, title, entries.len(), end.coded.saturating_sub(1), cell)
}

/// A rule between the trees, with a sign that compares them whenever they ought to be equal.
fn draw_divider(gutter: Rect, channel: &Channel, sender: &End, receiver: &End) -> Vec<Item> {
    let rule = rect(gutter.centre().x, gutter.y + 8.0, 0.0, gutter.height - 16.0);
    let mut items =
        vec![Item::line("divider", rule.at(0.0, 0.0), rule.at(0.0, 1.0)).stroke(Paint::Faint, 1.0)];
    let (sign, soft, ink) = match sender.tree == receiver.tree {
        true => ("=", Paint::GoodSoft, Paint::Good),
        false => ("≠", Paint::BadSoft, Paint::Bad),
    };
    // While it reads the damaged word the receiver is one update behind, so the two cannot be compared.
    let is_behind = sender.tree.nodes()[0].weight as usize > channel.unharmed()
        && receiver.tree.nodes()[0].weight as usize == channel.unharmed();
    if !is_behind {
        let at = point(rule.x, rule.y + 30.0);
        items.push(Item::circle("sign", at, 13.0).fill(soft).stroke(ink, 1.5));
        items.push(Item::text("sign text", at, sign).size(18.0).bold().fill(ink));
    }
    items
}

pub(super) fn description(channel: &Channel, view: &View) -> String {
    let (end, whose) = view.main_end();
    format!("{whose}, with {} in the stream: {}", plural(view.shown, "bit"), describe(&channel.names, end))
}
