//! The full tree standing over the interval [0, 1), each node above the middle of its own piece.
//!
//! Only a few levels have room to be drawn. For a deeper codeword the view moves down to one of its ancestors,
//! so places are worked out from the digits below that node and stay sharp at any depth.

use super::model::{Assigned, Kraft, Step, shown};
use super::say;
use crate::kit::draw::bar::{Look, Piece, draw_bar, folded_piece, funnel, part_of, visible_part_of};
use crate::kit::draw::fit::name_or_initial;
use crate::kit::draw::travel::send_digits;
use crate::kit::draw::tree::{self, Face, Tone, TreeNode};
use crate::kit::*;
use fewerbits_coding::kraft::claim_in_turn;
use fewerbits_scene::Shape;

/// The least room for a node of the lowest level, and for the digit on its edge.
const NODE_ROOM: f64 = 14.0;
const DIGIT_ROOM: f64 = 34.0;
const MOST_LEVELS: usize = 5;
const LOWEST_LEVEL: f64 = 34.0;
/// How much of an overflow is drawn, as a share of the unit.
const MOST_OVERFLOW: f64 = 0.25;
/// How many more codewords of the unary code are drawn to suggest the rest.
const MORE_UNARY: usize = 12;

/// The heights of a picture's parts, from the top down.
struct Heights {
    queue: f64,
    /// From the top of the stage to the root.
    head: f64,
    card: f64,
    /// From the lowest level to the bar.
    gap: f64,
    bar: f64,
    /// A line of labels under the bar.
    line: f64,
    /// All that is under the bar: when it is the whole unit, and when it is magnified.
    foot: [f64; 2],
    overview: f64,
}

const HIGH: Heights = Heights {
    queue: 48.0,
    head: 72.0,
    card: 32.0,
    gap: 34.0,
    bar: 42.0,
    line: 21.0,
    foot: [54.0, 92.0],
    overview: 14.0,
};
const LOW: Heights = Heights {
    queue: 34.0,
    head: 46.0,
    card: 25.0,
    gap: 29.0,
    bar: 26.0,
    line: 18.0,
    foot: [40.0, 60.0],
    overview: 9.0,
};

/// The levels that are on show, from the node `root` down, and what has been drawn of them.
struct View<'a> {
    assigned: Assigned<'a>,
    root: &'a [u8],
    levels: usize,
    heights: &'static Heights,
    bar: Rect,
    items: Vec<Item>,
    labels: Placer,
}

impl Kraft {
    pub(super) fn endless_scene(&self, stage: Size) -> Scene {
        let words = &claim_in_turn(2, &Vec::from_iter(1..=self.longest + MORE_UNARY));
        Assigned { words, focus: &words[self.longest + 2], ..self.assigned(Step::Endless) }.picture(stage).0
    }

    /// Where the piece of these digits lies in the piece that they start from.
    fn span(&self, digits: &[u8]) -> (f64, f64) {
        let radix = f64::from(self.radix);
        let start = digits.iter().rev().fold(0.0, |rest, &digit| (f64::from(digit) + rest) / radix);
        (start, start + radix.powi(-(digits.len() as i32)))
    }
}

impl Assigned<'_> {
    pub(super) fn picture(self, stage: Size) -> (Scene, Rich) {
        let (run, (left, right)) = (self.run, if stage.is_narrow() { (40.0, 12.0) } else { (66.0, 26.0) });
        // Room kept for an overflow would tell the student that there is one.
        let is_hidden = self.offered.is_some() || run.fits();
        let overflow = if is_hidden { 0.0 } else { (to_f64(&run.sum) - 1.0).clamp(0.03, MOST_OVERFLOW) };
        let width = (stage.width - left - right) / (1.0 + overflow);
        let deepest = self.words.iter().map(Vec::len).fold(run.longest, usize::max);
        let most = ((width / NODE_ROOM).log(run.radix.into()) as usize).min(MOST_LEVELS).min(deepest);
        let heights = if stage.is_low() { &LOW } else { &HIGH };
        let room = stage.height - heights.head - heights.gap - heights.bar;
        let [whole, magnified] =
            heights.foot.map(|foot| (most.min(((room - foot) / LOWEST_LEVEL) as usize).max(1), foot));
        let (levels, foot) = if self.focus.len() <= whole.0 { whole } else { magnified };
        let root = &self.focus[..self.focus.len().saturating_sub(levels)];
        let bar = rect(left, stage.height - foot - heights.bar, width, heights.bar);
        let items = self.queue(rect(gap::WIDE, 0.0, stage.width - 14.0, heights.queue));
        let under_queue = stage.rect().split_top(heights.queue - gap::TIGHT).1;
        let labels = Placer::new(Rect { x: 2.0, width: stage.width - 4.0, ..under_queue });
        let mut view = View { assigned: self, root, levels, heights, bar, items, labels };
        view.draw_tree(stage);
        view.draw_overflow(overflow);
        view.draw_pieces();
        if !root.is_empty() {
            view.draw_overview(stage);
        }
        view.items.extend(view.labels.into_items());
        let place = |turn: usize| {
            let symbol = Symbol { symbol: self.symbol(turn), label: self.name(turn) };
            say::symbol_at(symbol, brief_digits(&self.words[turn]))
        };
        let (placed, taken) = (self.words.len(), listed((0..self.words.len()).rev().map(place)));
        let mut scene = Scene::single(stage, view.items);
        if let Some(turn) = self.current.filter(|&turn| turn < placed) {
            let word = &self.words[turn];
            let branches = Vec::from_iter((1..=word.len()).map(|end| tree::digit_key(&spell(&word[..end]))));
            send_digits(&mut scene, &branches, &format!("word {}", self.symbol(turn)));
        }
        (scene, say::a_tree(placed, taken, self.served > placed))
    }

    fn symbol(&self, turn: usize) -> usize {
        self.run.order.get(turn).copied().unwrap_or(turn)
    }

    fn name(&self, turn: usize) -> String {
        self.run.order.get(turn).map(|&symbol| self.run.alphabet.label(symbol)).unwrap_or_default()
    }

    fn queue(&self, area: Rect) -> Vec<Item> {
        let (lengths, focus) = (&self.run.rising, self.current.unwrap_or(self.served));
        let cell = |turn: usize| {
            let state = match turn < self.served {
                true if turn >= self.words.len() => CellState::Bad,
                _ if self.current == Some(turn) => CellState::Current,
                true => CellState::Done,
                false => CellState::Waiting,
            };
            Cell {
                text: format!("{}:{}", self.name(turn), lengths[turn]),
                symbol: Some(self.symbol(turn)),
                state,
            }
        };
        draw_tape("queue", area, (say::lengths_title(), 60.0), lengths.len(), focus, cell)
    }

    /// The pieces that are taken below `root`, from left to right.
    fn pieces(&self, root: &[u8]) -> impl Iterator<Item = Piece> {
        let mut turns =
            Vec::from_iter((0..self.words.len()).filter(|&turn| self.words[turn].starts_with(root)));
        turns.order_by(|&a, &b| self.words[a].cmp(&self.words[b]));
        turns.into_iter().map(|turn| Piece {
            symbol: self.symbol(turn),
            span: self.run.span(&self.words[turn][root.len()..]),
            label: self.name(turn),
            look: if self.current == Some(turn) { Look::Solid } else { Look::Soft },
        })
    }

    /// The node at `path`, with its width and height if it has this much room.
    fn node(&self, path: &[u8], room: f64) -> (TreeNode, f64, f64) {
        let (mut node, is_offered) =
            (TreeNode::new(spell(path), Face::Dot), self.offered == Some(path.len()));
        let owner = self.words.iter().position(|word| path.starts_with(word));
        node.edge_tone = match self.words.iter().rposition(|word| word.starts_with(path)) {
            Some(turn) if self.current == Some(turn) => Tone::Lit,
            Some(_) => Tone::Plain,
            None if owner.is_some() => Tone::Faded,
            None => Tone::Pending,
        };
        node.digit = path
            .last()
            .filter(|_| node.edge_tone != Tone::Faded && room >= DIGIT_ROOM)
            .map(|&it| spell(&[it]));
        node.button = is_offered.then(|| (spell(path), say::node_button(brief_digits(path)).into()));
        let (tone, size) = match owner {
            Some(turn) if self.words[turn] == path => {
                let label =
                    name_or_initial(&self.name(turn), font::DISPLAY, room - gap::TIGHT).unwrap_or_default();
                let width = (bold_width(&label, font::DISPLAY) + gap::WIDE).max(32.0).min(room - 2.0);
                node.face = Face::Symbol { symbol: self.symbol(turn), label, detail: None };
                node.tone = if self.current == Some(turn) { Tone::Lit } else { Tone::Plain };
                return (node, width, width.clamp(24.0, 32.0));
            }
            _ if is_offered => (Tone::Lit, (room - 6.0).min(24.0)),
            Some(_) => (Tone::Faded, 5.0),
            None => (Tone::Plain, (room / 2.0).min(NODE_ROOM)),
        };
        (TreeNode { tone, ..node }, size, size)
    }
}

impl View<'_> {
    fn piece(&self, path: &[u8]) -> Rect {
        part_of(self.bar, self.assigned.run.span(&path[self.root.len()..]))
    }

    fn y_at(&self, depth: usize) -> f64 {
        let Heights { head, gap, .. } = self.heights;
        head + (self.bar.y - head - gap) * (depth - self.root.len()) as f64 / self.levels as f64
    }

    fn draw_tree(&mut self, stage: Size) {
        let (radix, lowest) = (self.assigned.run.radix as u8, self.root.len() + self.levels);
        let (mut paths, mut nodes, mut boxes) = (vec![self.root.to_vec()], Vec::new(), Vec::new());
        while let Some(path) = paths.get(nodes.len()).cloned() {
            let (piece, first_child) = (self.piece(&path), paths.len());
            let (node, width, height) = self.assigned.node(&path, piece.width);
            paths.extend(
                (0..radix).filter(|_| path.len() < lowest).map(|digit| [&path[..], &[digit]].concat()),
            );
            nodes.push(TreeNode { children: (first_child..paths.len()).collect(), ..node });
            boxes.push(Rect::around(
                point(piece.centre().x, self.y_at(path.len())),
                width,
                height.min(self.heights.card),
            ));
        }
        let is_blank = |item: &Item| item.as_text().is_some_and(|text| text.content().is_empty());
        self.items.extend(tree::draw(&nodes, &boxes).into_iter().filter(|item| !is_blank(item)));
        for depth in self.root.len() + 1..=lowest {
            let text = if stage.is_narrow() { depth.to_string() } else { format!("ℓ = {depth}") };
            let label = Item::heading(format!("level {depth}"), gap::SNUG, self.y_at(depth), text);
            self.labels.offer(label.size(font::BODY));
        }
    }

    fn draw_pieces(&mut self) {
        let (assigned, bar, root) = (self.assigned, self.bar, self.root);
        self.items
            .push(Item::rect("unit", bar).fill(Paint::Wash).stroke(Paint::Muted, 1.25).layer(Layer::Lines));
        self.items.extend(draw_bar("piece", bar, assigned.pieces(root)));
        for (turn, word) in assigned.words.iter().enumerate().filter(|(_, word)| !word.starts_with(root)) {
            let end = if &word[..] < root { 0.0 } else { 1.0 };
            self.items.push(folded_piece("piece", bar, assigned.symbol(turn), end));
        }
        for (end, across) in [("0", 0.0), ("1", 1.0)].into_iter().filter(|_| root.is_empty()) {
            let label = Item::text(format!("end {end}"), bar.at(across, 0.0).shifted(0.0, -10.0), end);
            self.labels.offer(label.bold().halo());
        }
        let lowest = root.len() + self.levels;
        let is_seen = |(_, word): &(usize, &Word)| word.starts_with(root) && word.len() <= lowest;
        for (turn, word) in assigned.words.iter().enumerate().rev().filter(is_seen) {
            let (symbol, piece) = (assigned.symbol(turn), self.piece(word));
            self.items.push(self.shadow(word, symbol, assigned.current == Some(turn)));
            let line = self.heights.line;
            let under = |part: &str, lines: f64, text: String| {
                let at = piece.at(0.5, 1.0).shifted(0.0, lines * line - 6.0);
                Item::text(format!("{part} {symbol}"), at, text).size(font::VALUE).symbol(symbol)
            };
            let digits = under("word", 1.0, brief(word)).mono().bold().fill(Paint::Symbol(symbol));
            let is_wanted = assigned.current == Some(turn) || digits.bounds().width < piece.width + gap::SNUG;
            if is_wanted && self.labels.offer(digits) && root.is_empty() {
                self.labels.offer(under("share", 2.0, shown(&assigned.run.share(turn)).into()));
            }
        }
    }

    /// All that a codeword rules out. It widens level by level as the subtree does, so it covers no other node.
    fn shadow(&self, word: &[u8], symbol: usize, is_new: bool) -> Item {
        let (piece, radix) = (self.piece(word), f64::from(self.assigned.run.radix));
        let apex = point(piece.centre().x, self.y_at(word.len()));
        let reach = |depth: usize| piece.width / 2.0 * (1.0 - 0.6 / radix.powi((depth - word.len()) as i32));
        let below = word.len() + 1..=self.root.len() + self.levels;
        let mut outline = vec![apex];
        outline.extend(below.clone().map(|depth| point(apex.x - reach(depth), self.y_at(depth))));
        outline.extend([piece.at(0.0, 0.0), piece.at(1.0, 0.0)]);
        outline.extend(below.rev().map(|depth| point(apex.x + reach(depth), self.y_at(depth))));
        let folded = Shape::Path { points: vec![apex; outline.len()], closed: true, arrow: false };
        let shadow = Item::polygon(format!("shadow {symbol}"), outline)
            .when(is_new, |shadow| shadow.grows_from(folded));
        shadow.fill(Paint::SymbolSoft(symbol)).symbol(symbol)
    }

    /// The pieces that found no room, past the end of the unit.
    fn draw_overflow(&mut self, room: f64) {
        let (assigned, bar, mut x) = (self.assigned, self.bar, self.bar.right());
        let end = x + room * bar.width;
        for turn in assigned.words.len()..assigned.served {
            let width = (to_f64(&assigned.run.share(turn)) * bar.width).max(3.0).min(end - x);
            if width <= 0.0 {
                break;
            }
            let (key, piece) = (format!("overflow {turn}"), Rect { x, width, ..bar });
            let body = Item::rect(&key, piece).fill(Paint::BadSoft).stroke(Paint::Bad, 2.0);
            self.items.push(body.slides_in(0.0, -90.0));
            if let Some(name) = name_or_initial(&assigned.name(turn), font::TITLE, width - gap::TIGHT) {
                self.labels
                    .offer(callout(key + " name", piece.centre(), name).size(font::TITLE).fill(Paint::Bad));
            }
            x += width;
        }
        if x > bar.right() {
            let limit = Item::line("limit", bar.at(1.0, 0.0), bar.at(1.0, 1.2));
            self.items.push(limit.stroke(Paint::Bad, 3.0).layer(Layer::Marks));
            let under = point((bar.right() + x) / 2.0, bar.bottom() + 2.0 * self.heights.line - 6.0);
            self.labels.offer(callout("no room", under, say::no_room()).size(font::VALUE).fill(Paint::Bad));
        }
    }

    /// The name of the top node, the whole unit, and the part of it that the tree magnifies.
    fn draw_overview(&mut self, stage: Size) {
        let (run, top) = (self.assigned.run, point(self.bar.centre().x, self.heights.head));
        let whole =
            Rect { y: stage.height - 6.0 - self.heights.overview, height: self.heights.overview, ..self.bar };
        let [node, text] =
            say::magnified(brief_digits(self.root), run.radix, superscript(self.root.len() as i64));
        let name = Item::text("root", top, node).mono().fill(Paint::Muted);
        self.labels.offer(match stage.is_low() {
            true => name.start().shifted(14.0, -6.0).within(stage.width - top.x - 16.0),
            false => name.shifted(0.0, -18.0),
        });
        let (part, below) =
            (visible_part_of(whole, run.span(self.root)), self.bar.shifted(0.0, self.bar.height));
        let unnamed = self.assigned.pieces(&[]).map(|piece| Piece { label: String::new(), ..piece });
        self.items.push(funnel("lens", Rect { height: 0.0, ..part }, below, Paint::Wash));
        self.items.push(Item::rect("whole", whole).stroke(Paint::Muted, 1.25));
        self.items.extend(draw_bar("whole", whole, unnamed));
        self.items
            .push(Item::rect("magnified", part.grown(2.0)).stroke(Paint::Amber, 2.0).layer(Layer::Marks));
        self.labels
            .offer(Item::heading("whole name", whole.x, whole.y - 13.0, text).halo().within(whole.width));
    }
}
