//! The tree, growing to the right under the expansions.
//!
//! The kit's trees hang downwards and are laid out whole. This one is endless, so each level is laid out from the
//! last alone.

use super::expansions::Grid;
use super::model::{View, sides};
use crate::kit::*;
use fewerbits_coding::knuth_yao::Level;

/// Nodes that stand closer than this are drawn as bands.
const CROWDED: f64 = 4.0;
/// The most of a column's width that a leaf takes. Edges climb in the rest.
const LEAF_SHARE: f64 = 0.74;
/// A lower leaf has no name on it.
const LOWEST_NAMED: f64 = 14.0;

/// One level's nodes, evenly spaced.
struct Column {
    depth: usize,
    level: Level,
    top: Point,
    pitch: f64,
    /// Where the walk is on this level, if it gets here.
    walked: Option<usize>,
}

/// An edge that is not yet part of the tree. It has four points, so that it can glide into one that is.
fn stub(depth: usize, place: usize, from: Point, to: Point) -> Item {
    Item::path(format!("edge {depth} {place}"), vec![from, from, to, to]).stroke(Paint::Muted, 1.25).dashed()
}

fn open_node(depth: usize, place: usize, at: Point, radius: f64, paint: Paint) -> Item {
    Item::circle(format!("open {depth} {place}"), at, radius).fill(Paint::Paper).stroke(paint, 1.5)
}

/// What the first few flips can give, before any atom has claimed a node.
fn bare_flips(grid: &Grid) -> Vec<Item> {
    let at = |depth, place| {
        point(grid.x(depth), grid.tree.at(0.0, (place as f64 + 0.5) / f64::from(1 << depth)).y)
    };
    let (last, mut items) = (grid.last.min(if grid.tree.height < 120.0 { 2 } else { 3 }), Vec::new());
    for (depth, place) in (0..=last).flat_map(|depth| (0..1 << depth).map(move |place: usize| (depth, place)))
    {
        items.push(open_node(depth, place, at(depth, place), 7.0, Paint::Muted));
        items.extend((depth > 0).then(|| stub(depth, place, at(depth - 1, place / 2), at(depth, place))));
        if depth == last {
            let flips = sides(&Vec::from_iter((0..depth).rev().map(|up| place >> up)));
            let label = Item::text(format!("flips {place}"), at(depth, place).shifted(gap::WIDE, 0.0), flips);
            items.push(label.mono().start().fill(Paint::Muted));
        }
    }
    items
}

pub(super) fn draw(view: &View<'_>, grid: &Grid) -> Vec<Item> {
    if view.depth == 0 && view.lit_level().is_none() && view.run.size > 1 {
        return bare_flips(grid);
    }
    let (area, mut columns) = (grid.tree, Vec::<Column>::new());
    for depth in grid.first..=grid.last.min(view.depth) {
        // The open nodes are the lower ones, so a tree drifts down and has to start high.
        let middle = columns.last().map_or(area.at(0.0, 0.4).y, |before| before.open_part().centre().y);
        let level = view.run.generator.level(depth).into_owned();
        let pitch = (area.height / level.nodes().max(1) as f64).min((area.height / 4.0).clamp(44.0, 84.0));
        let height = pitch * level.nodes() as f64;
        let top = point(grid.x(depth), (middle - height / 2.0).min(area.bottom() - height).max(area.y));
        let walked = view.walk.as_ref().and_then(|walk| [0].iter().chain(&walk.places).nth(depth).copied());
        columns.push(Column { depth, level, top, pitch, walked });
    }
    let (alphabet, mut placer) = (&view.run.typed.alphabet, Placer::new(area));
    let mut items = Vec::new();
    for (index, column) in columns.iter().enumerate() {
        // Only the newest level grows. The others come and go as the tree scrolls.
        let parents = columns[..index].last().filter(|_| column.depth == view.depth && view.tally.is_none());
        items.extend(column.nodes(alphabet, grid, parents, &mut placer));
    }
    items.extend(columns.windows(2).flat_map(|pair| pair[1].edges_from(&pair[0], &mut placer)));
    if let Some(last) = columns.last().filter(|last| last.pitch >= CROWDED) {
        for child in 0..2 * last.level.open {
            let (from, down) = (last.parent_of(child), last.pitch * [-0.2, 0.2][child % 2]);
            items.push(stub(last.depth + 1, child, from, from.shifted(grid.width * 0.45, down)));
        }
    }
    if let Some((column, place)) = columns.iter().rev().find_map(|column| Some((column, column.walked?))) {
        // Each throw has a token of its own, which sets off from the root.
        let ended = view.tally.as_ref().map_or(0, |tally| tally.throws);
        let key = format!("token {}", ended + usize::from(place >= column.level.atoms.len()));
        let (root, at) = (columns[0].at(0), column.at(place));
        let token = match place < column.level.atoms.len() && column.pitch >= CROWDED {
            true => Item::rect(key, column.leaf_box(alphabet, grid, place).grown(3.0)).radius(20.0),
            false => Item::circle(key, at, column.radius().max(4.0) + 4.0),
        };
        let token = token.when(column.depth == 1, |token| token.slides_in(root.x - at.x, root.y - at.y));
        items.push(token.stroke(Paint::Amber, 4.0).layer(Layer::Marks));
    }
    items.extend(placer.into_items());
    items
}

impl Column {
    fn at(&self, place: usize) -> Point {
        self.top.shifted(0.0, (place as f64 + 0.5) * self.pitch)
    }

    /// The line that `count` nodes from `start` on stand on.
    fn stretch(&self, start: usize, count: usize) -> Rect {
        rect(self.top.x, self.top.y + start as f64 * self.pitch, 0.0, count as f64 * self.pitch)
    }

    fn open_part(&self) -> Rect {
        self.stretch(self.level.atoms.len(), self.level.open)
    }

    fn parent_of(&self, child: usize) -> Point {
        self.at(self.level.atoms.len() + child / 2)
    }

    fn radius(&self) -> f64 {
        (self.pitch * 0.45).min(17.0)
    }

    fn leaf_box(&self, alphabet: &Alphabet, grid: &Grid, place: usize) -> Rect {
        let (label, height) = (alphabet.label(self.level.atoms[place]), 2.0 * self.radius());
        let named = bold_width(&label, (height * 0.55).max(font::SMALL)) + 10.0;
        let wanted = if height >= LOWEST_NAMED { named } else { 12.0 };
        Rect::around(self.at(place), wanted.max(height).min(grid.width * LEAF_SHARE), height)
    }

    /// Given `parents`, the open nodes grow out of them, and the leaves drop from their digits.
    fn nodes(
        &self,
        alphabet: &Alphabet,
        grid: &Grid,
        parents: Option<&Self>,
        placer: &mut Placer,
    ) -> Vec<Item> {
        let (depth, Level { atoms, open }, mut items) = (self.depth, &self.level, Vec::new());
        if self.pitch < CROWDED {
            let bands =
                [("leaves", 0, atoms.len(), Paint::GoodSoft), ("open", atoms.len(), *open, Paint::Paper)];
            for (name, start, nodes, fill) in bands.into_iter().filter(|&(_, _, nodes, _)| nodes > 0) {
                let (key, part) = (format!("{name} {depth}"), self.stretch(start, nodes));
                let band = Item::rect(&key, Rect::around(part.centre(), 28.0, part.height));
                items.push(band.radius(4.0).fill(fill).stroke(Paint::Muted, 1.0));
                placer
                    .offer(Item::text(key + " count", part.centre(), count(nodes)).size(font::SMALL).halo());
            }
            return items;
        }
        for (place, &symbol) in atoms.iter().enumerate() {
            let (at, name, paint) =
                (self.leaf_box(alphabet, grid, place), alphabet.label(symbol), Paint::Symbol(symbol));
            let drop = |item: Item| {
                item.symbol(symbol)
                    .when(parents.is_some(), |item| item.slides_in(0.0, grid.y(symbol) - at.centre().y))
            };
            let leaf = Item::rect(format!("leaf {depth} {symbol}"), at).radius(at.height / 2.0);
            items.push(drop(leaf.fill(Paint::SymbolSoft(symbol)).stroke(paint, 1.5)));
            if at.height >= LOWEST_NAMED {
                let size = (at.height * 0.55).min((at.width - 6.0) / bold_width(&name, 1.0)).max(font::SMALL);
                let name = fitted_name(&name, size, at.width - 2.0);
                let label = Item::text(format!("leaf name {depth} {symbol}"), at.centre(), name);
                items.push(drop(label.size(size).bold().fill(paint)));
            }
            placer.avoid(at.grown(-1.0));
        }
        let node = |place| {
            let node = |at| open_node(depth, place, at, self.radius().min(7.0), Paint::Ink);
            let origin = parents.map(|parents| node(parents.parent_of(place)).shape.into());
            Item { origin, ..node(self.at(place)) }
        };
        items.extend((atoms.len()..self.level.nodes()).map(node));
        items
    }

    fn edges_from(&self, from: &Self, placer: &mut Placer) -> Vec<Item> {
        let (&Self { depth, pitch, walked, .. }, mut items) = (self, Vec::new());
        if pitch < CROWDED {
            let (start, end) = (from.open_part(), self.stretch(0, self.level.nodes()));
            let fan = vec![start.at(0.0, 0.0), end.at(0.0, 0.0), end.at(0.0, 1.0), start.at(0.0, 1.0)];
            items.push(Item::polygon(format!("fan {depth}"), fan).fill(Paint::Faint).opacity(0.6));
        }
        // In narrow columns, edges that climb past leaves keep to the lane between them.
        let climbs = !from.level.atoms.is_empty() && self.at(0).y < from.open_part().y - from.pitch;
        let room = self.top.x - from.top.x;
        let (lane, slope) =
            if climbs && room < 90.0 && pitch >= 12.0 { (room * LEAF_SHARE / 2.0, 0.06) } else { (0.0, 0.0) };
        for place in (0..self.level.nodes()).filter(|&place| pitch >= CROWDED || walked == Some(place)) {
            let (start, end, is_lit) = (from.parent_of(place), self.at(place), walked == Some(place));
            let rise = (end.y - start.y) * slope;
            let points = vec![start, start.shifted(lane, rise), end.shifted(-lane, -rise), end];
            let edge = Item::path(format!("edge {depth} {place}"), points)
                .stroke(Paint::Ink, (pitch / 16.0).clamp(0.5, 1.5));
            let edge = edge.when(is_lit, |edge| edge.stroke(Paint::Amber, 4.5));
            items.push(edge);
            if pitch >= 30.0 && (lane == 0.0 || room >= 70.0) || is_lit {
                let label = note(format!("side {depth} {place}"), start.towards(end, 0.45), sides(&[place]));
                placer.offer(label.bold().halo().when(is_lit, |label| label.fill(Paint::AmberInk)));
            }
        }
        items
    }
}
