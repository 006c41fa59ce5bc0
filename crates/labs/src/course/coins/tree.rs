//! The tree, growing to the right. Levels are cut from an endless tree, so each is laid out from the last alone.

use super::mint::side;
use super::picture::{Columns, Rows, View};
use crate::kit::draw::fit::fitted_name;
use fewerbits_coding::knuth_yao::Level;
use fewerbits_scene::{Item, Layer, Paint, Placer, Point, Rect, bold_width, point, rect};

/// Nodes that stand closer than this are drawn as bands.
const CROWDED: f64 = 4.0;
/// The most of a column's width that a leaf takes. Edges climb in the rest.
const LEAF_SHARE: f64 = 0.74;

/// One level's nodes, evenly spaced.
struct Column {
    depth: usize,
    level: Level,
    x: f64,
    top: f64,
    pitch: f64,
}

impl Column {
    fn at(&self, place: usize) -> Point {
        point(self.x, self.top + (place as f64 + 0.5) * self.pitch)
    }

    /// The line that the nodes from `start` to `end` stand on.
    fn stretch(&self, start: usize, end: usize) -> Rect {
        rect(self.x, self.top + start as f64 * self.pitch, 0.0, (end - start) as f64 * self.pitch)
    }

    fn open_part(&self) -> Rect {
        self.stretch(self.level.atoms.len(), self.level.nodes())
    }

    fn parent_of(&self, child: usize) -> Point {
        self.at(self.level.atoms.len() + child / 2)
    }

    fn radius(&self) -> f64 {
        (self.pitch * 0.45).min(17.0)
    }
}

/// What the first few flips can give, before any atom has claimed a node.
fn bare_flips(area: Rect, columns: &Columns) -> Vec<Item> {
    let at = |depth: usize, place: usize| {
        point(columns.x(depth), area.at(0.0, (place as f64 + 0.5) / f64::from(1 << depth)).y)
    };
    let last = columns.last.min(3);
    let mut items = Vec::new();
    for (depth, place) in (0..=last).flat_map(|depth| (0..1 << depth).map(move |place| (depth, place))) {
        let node = Item::circle(format!("open {depth} {place}"), at(depth, place), 7.0);
        items.push(node.fill(Paint::Paper).stroke(Paint::Muted, 1.5));
        if depth > 0 {
            let (from, to) = (at(depth - 1, place / 2), at(depth, place));
            let edge = Item::path(format!("edge {depth} {place}"), vec![from, from, to, to]);
            items.push(edge.stroke(Paint::Muted, 1.25).dashed());
        }
        if depth == last {
            let flips: String = (0..depth).rev().map(|up| side(place >> up)).collect();
            let label = Item::text(format!("flips {place}"), at(depth, place).shifted(12.0, 0.0), flips);
            items.push(label.mono().start().fill(Paint::Muted));
        }
    }
    items
}

impl View<'_> {
    fn lay_out(&self, area: Rect, columns: &Columns) -> Vec<Column> {
        let mut laid: Vec<Column> = Vec::new();
        let lay = |depth, middle: f64| {
            let level = self.mint.generator.level(depth).into_owned();
            let pitch =
                (area.height / level.nodes().max(1) as f64).min((area.height / 4.0).clamp(44.0, 84.0));
            let height = pitch * level.nodes() as f64;
            let top = (middle - height / 2.0).min(area.bottom() - height).max(area.y);
            Column { depth, level, x: columns.x(depth), top, pitch }
        };
        for depth in columns.first..=columns.last.min(self.depth) {
            // The open nodes are the lower ones, so a tree drifts down and has to start high.
            laid.push(lay(
                depth,
                laid.last().map_or(area.at(0.0, 0.4).y, |before| before.open_part().centre().y),
            ));
        }
        laid
    }

    /// Where the walk is on a level, if it gets there.
    fn walked(&self, depth: usize) -> Option<usize> {
        let places = &self.walk.as_ref()?.places;
        depth.checked_sub(1).map_or(Some(0), |index| places.get(index).copied())
    }

    pub(super) fn tree(&self, area: Rect, columns: &Columns, rows: &Rows) -> Vec<Item> {
        if self.depth == 0 && self.lit_level.is_none() && self.mint.size() > 1 {
            return bare_flips(area, columns);
        }
        let laid = self.lay_out(area, columns);
        let mut placer = Placer::new(area);
        let mut items = Vec::new();
        for column in &laid {
            items.extend(self.nodes(column, columns.width, rows, &mut placer));
        }
        for pair in laid.windows(2) {
            items.extend(self.edges(&pair[0], &pair[1], &mut placer));
        }
        if let Some(last) = laid.last().filter(|last| last.pitch >= CROWDED) {
            for child in 0..2 * last.level.open {
                let from = last.parent_of(child);
                let to =
                    from.shifted(columns.width * 0.45, last.pitch * if child % 2 == 0 { -0.2 } else { 0.2 });
                let stub = Item::path(format!("edge {} {child}", last.depth + 1), vec![from, from, to, to]);
                items.push(stub.stroke(Paint::Muted, 1.25).dashed());
            }
        }
        if let Some((column, place)) =
            laid.iter().rev().find_map(|column| Some((column, self.walked(column.depth)?)))
        {
            let token = Item::circle("token", column.at(place), column.radius().max(4.0) + 4.0);
            let is_leaf = place < column.level.atoms.len() && column.pitch >= CROWDED;
            let token = if is_leaf {
                Item::rect("token", self.leaf_box(column, place, columns.width).grown(3.0)).radius(20.0)
            } else {
                token
            };
            items.push(token.stroke(Paint::Amber, 4.0).layer(Layer::Marks));
        }
        items.extend(placer.into_items());
        items
    }

    fn leaf_box(&self, column: &Column, place: usize, room: f64) -> Rect {
        let label = self.mint.typed.alphabet.label(column.level.atoms[place]);
        let height = 2.0 * column.radius();
        let wanted = if height >= 14.0 { bold_width(&label, (height * 0.55).max(12.0)) + 10.0 } else { 12.0 };
        Rect::around(column.at(place), wanted.max(height).min(room * LEAF_SHARE), height)
    }

    fn nodes(&self, column: &Column, room: f64, rows: &Rows, placer: &mut Placer) -> Vec<Item> {
        let Column { depth, level, .. } = column;
        let mut items = Vec::new();
        if column.pitch < CROWDED {
            let leaves = column.stretch(0, level.atoms.len());
            for (name, part, count, fill) in [
                ("leaves", leaves, level.atoms.len(), Paint::GoodSoft),
                ("open", column.open_part(), level.open, Paint::Paper),
            ] {
                if count > 0 {
                    let band =
                        Item::rect(format!("{name} {depth}"), Rect::around(part.centre(), 28.0, part.height));
                    items.push(band.radius(4.0).fill(fill).stroke(Paint::Muted, 1.0));
                    placer.offer(
                        Item::text(format!("{name} {depth} count"), part.centre(), count.to_string())
                            .size(12.0)
                            .halo(),
                    );
                }
            }
            return items;
        }
        for (place, &symbol) in level.atoms.iter().enumerate() {
            let at = self.leaf_box(column, place, room);
            let drop = |item: Item| item.symbol(symbol).slides_in(0.0, rows.y(symbol) - at.centre().y);
            let leaf = Item::rect(format!("leaf {depth} {symbol}"), at).radius(at.height / 2.0);
            items.push(drop(leaf.fill(Paint::SymbolSoft(symbol)).stroke(Paint::Symbol(symbol), 1.5)));
            if at.height >= 14.0 {
                let name = self.mint.typed.alphabet.label(symbol);
                let size = (at.height * 0.55).min((at.width - 6.0) / bold_width(&name, 1.0)).max(12.0);
                let label = fitted_name(&name, size, at.width - 2.0);
                let label = Item::text(format!("leaf name {depth} {symbol}"), at.centre(), label);
                items.push(drop(label.size(size).bold().fill(Paint::Symbol(symbol))));
            }
            placer.avoid(at.grown(-1.0));
        }
        for place in level.atoms.len()..level.nodes() {
            let node =
                Item::circle(format!("open {depth} {place}"), column.at(place), column.radius().min(7.0));
            items.push(node.fill(Paint::Paper).stroke(Paint::Ink, 1.5));
        }
        items
    }

    fn edges(&self, from: &Column, to: &Column, placer: &mut Placer) -> Vec<Item> {
        let (depth, walked) = (to.depth, self.walked(to.depth));
        let mut items = Vec::new();
        if to.pitch < CROWDED {
            let (start, end) = (from.open_part(), to.stretch(0, to.level.nodes()));
            let fan = vec![start.at(0.0, 0.0), end.at(0.0, 0.0), end.at(0.0, 1.0), start.at(0.0, 1.0)];
            items.push(Item::polygon(format!("fan {depth}"), fan).fill(Paint::Faint).opacity(0.6));
        }
        // In narrow columns, edges that climb past leaves keep to the lane between them.
        let climbs = !from.level.atoms.is_empty() && to.at(0).y < from.open_part().y - from.pitch;
        let room = to.x - from.x;
        let lane = if climbs && room < 90.0 && to.pitch >= 12.0 { room * LEAF_SHARE / 2.0 } else { 0.0 };
        for place in (0..to.level.nodes()).filter(|&place| to.pitch >= CROWDED || walked == Some(place)) {
            let (start, end, is_lit) = (from.parent_of(place), to.at(place), walked == Some(place));
            let (paint, width) =
                if is_lit { (Paint::Amber, 4.5) } else { (Paint::Ink, (to.pitch / 16.0).clamp(0.5, 1.5)) };
            let rise = if lane > 0.0 { (end.y - start.y) * 0.06 } else { 0.0 };
            let bends = [start.shifted(lane, rise), end.shifted(-lane, -rise)];
            let edge = Item::path(format!("edge {depth} {place}"), vec![start, bends[0], bends[1], end]);
            items.push(edge.stroke(paint, width).grows_from(Item::path("", vec![start; 4]).shape));
            if to.pitch >= 30.0 || is_lit {
                let label =
                    Item::text(format!("side {depth} {place}"), start.towards(end, 0.45), side(place));
                placer.offer(label.size(13.0).bold().halo().fill(if is_lit {
                    Paint::AmberInk
                } else {
                    Paint::Muted
                }));
            }
        }
        items
    }
}
