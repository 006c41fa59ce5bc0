//! The full tree standing over the interval [0, 1), each node above the middle of its own piece.
//!
//! Only a few levels have room to be drawn. For a deeper word the view moves down to one of its ancestors, so
//! places are worked out from the digits below that node and stay sharp at any depth.

use super::run::{Kraft, shown};
use crate::kit::draw::bar::{Look, Piece, draw_bar, funnel, part_of, visible_part_of};
use crate::kit::draw::tape::{Cell, CellState, draw_tape};
use crate::kit::legacy::listed;
use crate::kit::legacy::superscript;
use crate::kit::legacy::{brief, fitted};
use fewerbits_coding::code::{Word, spell};
use fewerbits_coding::exact::to_f64;
use fewerbits_coding::sorting::Sorting;
use fewerbits_scene::{Item, Layer, Paint, Placer, Point, Rect, Scene, Shape, Size, point, rect};

/// The least room for a node of the lowest level.
const NODE_ROOM: f64 = 14.0;
const MOST_LEVELS: usize = 5;
/// How much of an overflow is drawn, as a share of the unit.
const MOST_OVERFLOW: f64 = 0.25;

#[derive(Clone, Copy)]
pub(super) struct Claims<'a> {
    pub lab: &'a Kraft,
    /// By turn. Any beyond the lab's symbols belong to nobody, and only suggest how the code goes on.
    pub words: &'a [Word],
    /// How many symbols have had their turn, with or without finding room.
    pub served: usize,
    pub current: Option<usize>,
    /// A node that must be in view.
    pub focus: &'a [u8],
    /// The depth whose nodes are buttons.
    pub offered: Option<usize>,
}

/// The levels that are on show, from the node `root` down.
struct View<'a> {
    root: &'a [u8],
    levels: usize,
    radix: u32,
    tree: Rect,
    bar: Rect,
}

/// Where the piece of these digits lies in the piece that they start from.
fn span(digits: &[u8], radix: u32) -> (f64, f64) {
    let start = digits.iter().rev().fold(0.0, |rest, &digit| (f64::from(digit) + rest) / f64::from(radix));
    (start, start + f64::from(radix).powi(-(digits.len() as i32)))
}

impl View<'_> {
    fn piece(&self, path: &[u8]) -> Rect {
        part_of(self.bar, span(&path[self.root.len()..], self.radix))
    }

    fn level_y(&self, level: usize) -> f64 {
        self.tree.y + self.tree.height * level as f64 / self.levels as f64
    }

    fn place(&self, path: &[u8]) -> Point {
        point(self.piece(path).centre().x, self.level_y(path.len() - self.root.len()))
    }

    fn nodes(&self) -> Vec<Word> {
        let mut nodes = vec![self.root.to_vec()];
        let mut next = 0;
        while let Some(parent) =
            nodes.get(next).filter(|path| path.len() < self.root.len() + self.levels).cloned()
        {
            nodes.extend((0..self.radix as u8).map(|digit| [&parent[..], &[digit]].concat()));
            next += 1;
        }
        nodes
    }
}

impl Claims<'_> {
    fn symbol(&self, turn: usize) -> usize {
        self.lab.order.get(turn).copied().unwrap_or(turn)
    }

    fn name(&self, turn: usize) -> String {
        self.lab.order.get(turn).map(|&symbol| self.lab.alphabet.label(symbol)).unwrap_or_default()
    }

    pub(super) fn scene(&self, stage: Size) -> Scene {
        let lab = self.lab;
        let (left, right) = if stage.is_narrow() { (40.0, 12.0) } else { (66.0, 26.0) };
        // Room kept for an overflow would tell the student that there is one.
        let is_hidden = self.offered.is_some() || lab.fits();
        let overflow = if is_hidden { 0.0 } else { (to_f64(&lab.sum) - 1.0).clamp(0.03, MOST_OVERFLOW) };
        let width = (stage.width - left - right) / (1.0 + overflow);
        let deepest = self.words.iter().map(Vec::len).fold(lab.longest, usize::max);
        let levels = ((width / NODE_ROOM).log(lab.radix.into()) as usize).clamp(1, MOST_LEVELS).min(deepest);
        let root = &self.focus[..self.focus.len().saturating_sub(levels)];
        let foot = if root.is_empty() { 54.0 } else { 92.0 };
        let bar = rect(left, stage.height - foot - 42.0, width, 42.0);
        let view =
            View { root, levels, radix: lab.radix, tree: rect(left, 72.0, width, bar.y - 72.0 - 34.0), bar };

        let mut items = self.queue(rect(12.0, 6.0, stage.width - 14.0, 36.0));
        let mut labels = Placer::new(rect(2.0, 44.0, stage.width - 4.0, stage.height - 44.0));
        self.draw_tree(&view, &mut items, &mut labels);
        self.draw_overflow(bar, overflow, &mut items, &mut labels);
        self.draw_pieces(&view, &mut items, &mut labels);
        if !root.is_empty() {
            self.draw_overview(&view, rect(left, stage.height - 20.0, width, 14.0), &mut items, &mut labels);
        }
        items.extend(labels.into_items());
        Scene::single(stage, items)
    }

    fn queue(&self, area: Rect) -> Vec<Item> {
        let lab = self.lab;
        let cell = |turn: usize| {
            let state = match turn {
                _ if (self.words.len()..self.served).contains(&turn) => CellState::Bad,
                _ if self.current == Some(turn) => CellState::Current,
                _ if turn < self.served => CellState::Done,
                _ => CellState::Waiting,
            };
            let symbol = lab.order[turn];
            Cell { text: format!("{}:{}", self.name(turn), lab.lengths[symbol]), symbol: Some(symbol), state }
        };
        draw_tape(
            "queue",
            area,
            ("Lengths", 60.0),
            lab.order.len(),
            self.current.unwrap_or(self.served),
            cell,
        )
    }

    fn draw_tree(&self, view: &View<'_>, items: &mut Vec<Item>, labels: &mut Placer) {
        let lit = self.current.and_then(|turn| self.words.get(turn));
        let mut digits = Vec::new();
        for path in view.nodes() {
            let (key, at, room) = (spell(&path), view.place(&path), view.piece(&path).width);
            let owner = self.words.iter().position(|word| path.starts_with(word));
            let is_shaded = owner.is_some_and(|turn| self.words[turn].len() < path.len());
            if let [parent @ .., digit] = &path[..]
                && path.len() > view.root.len()
            {
                let is_lit = lit.is_some_and(|word| word.starts_with(&path));
                let (paint, width) = match self.words.iter().any(|word| word.starts_with(&path)) {
                    _ if is_lit => (Paint::Amber, 4.5),
                    true => (Paint::Ink, 2.0),
                    false => (Paint::Muted, 1.0),
                };
                let from = view.place(parent);
                items.push(
                    Item::line(format!("edge {key}"), from, at).stroke(paint, width).opacity(if is_shaded {
                        0.22
                    } else {
                        1.0
                    }),
                );
                if !is_shaded && room >= 34.0 {
                    let label = Item::text(format!("digit {key}"), from.towards(at, 0.55), spell(&[*digit]));
                    digits.push(label.size(15.0).mono().bold().halo().fill(if is_lit {
                        Paint::AmberInk
                    } else {
                        paint
                    }));
                }
            }
            let is_offered = self.offered == Some(path.len());
            let large = (room / 2.0 - 1.0).min(17.0);
            let node = |radius| Item::circle(format!("node {key}"), at, radius).fill(Paint::Paper);
            let node = match owner {
                Some(turn) if !is_shaded => {
                    let symbol = self.symbol(turn);
                    if let Some(name) =
                        fitted(&self.name(turn), 16.0, 2.0 * large - 4.0).filter(|name| !name.is_empty())
                    {
                        labels.offer(
                            Item::text(format!("name {key}"), at, name)
                                .size(16.0)
                                .bold()
                                .fill(Paint::Paper)
                                .symbol(symbol),
                        );
                    }
                    let node = node(large).fill(Paint::Symbol(symbol)).symbol(symbol);
                    node.when(self.current == Some(turn), |node| node.stroke(Paint::Amber, 4.0))
                }
                _ if is_offered => node(large.min(13.0)).stroke(Paint::Amber, 2.0),
                Some(_) => node(2.5).fill(Paint::Muted).opacity(0.3),
                None => node((room / 4.0).min(6.0)).stroke(Paint::Muted, 1.5),
            };
            items.push(node.when(is_offered, |node| node.button(&key, format!("Node {}", brief(&path)))));
        }
        for level in 1..=view.levels {
            let depth = view.root.len() + level;
            let text = if view.tree.x > 50.0 { format!("ℓ = {depth}") } else { depth.to_string() };
            labels.offer(Item::heading(format!("level {depth}"), 8.0, view.level_y(level), text).size(14.0));
        }
        if !view.root.is_empty() {
            let beside = view.place(view.root).shifted(0.0, -18.0);
            labels.offer(
                Item::text("root", beside, format!("node {}", brief(view.root))).mono().fill(Paint::Muted),
            );
        }
        for digit in digits {
            labels.offer(digit);
        }
    }

    /// The claims below `root`, from left to right.
    fn pieces(&self, root: &[u8]) -> Vec<Piece> {
        let mut turns: Vec<usize> =
            (0..self.words.len()).filter(|&turn| self.words[turn].starts_with(root)).collect();
        turns.order_by(|&a, &b| self.words[a].cmp(&self.words[b]));
        let piece = |turn: usize| Piece {
            symbol: self.symbol(turn),
            span: span(&self.words[turn][root.len()..], self.lab.radix),
            label: self.name(turn),
            look: if self.current == Some(turn) { Look::Solid } else { Look::Soft },
        };
        turns.into_iter().map(piece).collect()
    }

    fn draw_pieces(&self, view: &View<'_>, items: &mut Vec<Item>, labels: &mut Placer) {
        let bar = view.bar;
        items.push(Item::rect("unit", bar).fill(Paint::Wash).stroke(Paint::Muted, 1.25).layer(Layer::Lines));
        items.extend(draw_bar("piece", bar, self.pieces(view.root)));
        if view.root.is_empty() {
            for (end, across) in [("0", 0.0), ("1", 1.0)] {
                labels.offer(
                    Item::text(format!("end {end}"), bar.at(across, 0.0).shifted(0.0, -10.0), end)
                        .bold()
                        .halo(),
                );
            }
        }
        for (turn, word) in self.words.iter().enumerate().rev() {
            if !word.starts_with(view.root) || word.len() > view.root.len() + view.levels {
                continue;
            }
            let (symbol, apex, piece) = (self.symbol(turn), view.place(word), view.piece(word));
            // The shadow widens level by level as the subtree does, so that it covers no other node.
            let side = |sign: f64| {
                (0..=view.root.len() + view.levels - word.len()).map(move |down| {
                    let reach = piece.width / 2.0 * (1.0 - 0.6 * f64::from(view.radix).powi(-(down as i32)));
                    point(
                        apex.x + sign * if down == 0 { 0.0 } else { reach },
                        view.level_y(word.len() - view.root.len() + down),
                    )
                })
            };
            let outline: Vec<Point> =
                side(-1.0).chain([piece.at(0.0, 0.0), piece.at(1.0, 0.0)]).chain(side(1.0).rev()).collect();
            let folded = Shape::Path { points: vec![apex; outline.len()], closed: true, arrow: false };
            items.push(
                Item::polygon(format!("shadow {symbol}"), outline)
                    .fill(Paint::SymbolSoft(symbol))
                    .symbol(symbol)
                    .grows_from(folded),
            );
            let under = |part: &str, drop: f64, text: String| {
                Item::text(format!("{part} {symbol}"), piece.at(0.5, 1.0).shifted(0.0, drop), text)
                    .symbol(symbol)
            };
            let digits =
                under("word", 15.0, brief(word)).size(15.0).mono().bold().fill(Paint::Symbol(symbol));
            if (self.current == Some(turn) || digits.bounds().width < piece.width + 8.0)
                && labels.offer(digits)
                && view.root.is_empty()
            {
                labels.offer(under("share", 36.0, shown(&self.lab.share(symbol))).size(15.0));
            }
        }
    }

    /// The pieces that found no room, past the end of the unit.
    fn draw_overflow(&self, bar: Rect, room: f64, items: &mut Vec<Item>, labels: &mut Placer) {
        let mut start = 0.0;
        for turn in self.words.len()..self.served {
            let share = f64::from(self.lab.radix).powi(-(self.lab.lengths[self.symbol(turn)] as i32));
            let width = share.max(3.0 / bar.width).min(room - start);
            if width <= 0.0 {
                break;
            }
            let piece = rect(bar.right() + start * bar.width, bar.y, width * bar.width, bar.height);
            items.push(
                Item::rect(format!("overflow {turn}"), piece)
                    .fill(Paint::BadSoft)
                    .stroke(Paint::Bad, 2.0)
                    .slides_in(0.0, -90.0),
            );
            if let Some(name) = fitted(&self.name(turn), 18.0, piece.width - 4.0) {
                labels.offer(
                    Item::text(format!("overflow {turn} name"), piece.centre(), name)
                        .size(18.0)
                        .bold()
                        .fill(Paint::Bad),
                );
            }
            start += width;
        }
        if start > 0.0 {
            let at = point(bar.right() + start * bar.width / 2.0, bar.y - 30.0);
            items.push(
                Item::line("wall", bar.at(1.0, 0.0), bar.at(1.0, 1.2))
                    .stroke(Paint::Bad, 3.0)
                    .layer(Layer::Marks),
            );
            labels.offer(
                Item::text("no room", at.shifted(0.0, bar.height + 66.0), "no room")
                    .size(15.0)
                    .bold()
                    .fill(Paint::Bad),
            );
        }
    }

    /// The whole unit, and the part of it that the tree magnifies.
    fn draw_overview(&self, view: &View<'_>, whole: Rect, items: &mut Vec<Item>, labels: &mut Placer) {
        let part = visible_part_of(whole, span(view.root, view.radix));
        let lens = funnel(
            "lens",
            Rect { height: 0.0, ..part },
            Rect { y: view.bar.bottom(), ..view.bar },
            Paint::Wash,
        );
        items.extend([lens, Item::rect("whole", whole).stroke(Paint::Muted, 1.25)]);
        items.extend(draw_bar(
            "whole",
            whole,
            self.pieces(&[]).into_iter().map(|piece| Piece { label: String::new(), ..piece }),
        ));
        items.push(Item::rect("magnified", part.grown(2.0)).stroke(Paint::Amber, 2.0).layer(Layer::Marks));
        let text = format!(
            "All of [0, 1). Above it is magnified {}{} times",
            view.radix,
            superscript(view.root.len() as i64)
        );
        labels.offer(Item::heading("whole name", whole.x, whole.y - 13.0, text).halo());
    }
}

pub(super) fn describe(claims: &Claims<'_>) -> String {
    let start = "A full tree over the interval from 0 to 1.";
    if claims.words.is_empty() {
        return format!("{start} Every node is free.");
    }
    let taken = claims
        .words
        .iter()
        .enumerate()
        .rev()
        .map(|(turn, word)| format!("{} at {}", claims.name(turn), brief(word)));
    let rest = if claims.served > claims.words.len() { " It is full, and the rest overflows." } else { "" };
    format!("{start} Claimed, the latest first: {}.{rest}", listed(taken))
}
