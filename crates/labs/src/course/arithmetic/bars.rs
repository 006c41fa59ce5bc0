//! Draws the stack's bars, with their pieces and what stands beside them.

use super::say;
use super::stack::{ROOMY, Stack, Tip};
use crate::kit::draw::bar::{Look, Piece, draw_bar, funnel, part_of};
use crate::kit::*;
use fewerbits_coding::arithmetic::State;
use fewerbits_scene::Shape;

impl Stack<'_> {
    /// `verb` goes beside each bar, over its symbol.
    pub(super) fn draw(&self, tip: Tip, verb: &Rich) -> Vec<Item> {
        let mut items = Vec::new();
        for (row, state) in self.rows() {
            let look = if row == self.last() { tip } else { Tip::Chosen };
            let chosen = self.chosen(row, look);
            items.extend(self.base(row, look));
            if !matches!(look, Tip::Whole | Tip::Result(_)) {
                items.extend(self.pieces(row, state, look, chosen));
            }
            items.extend(self.numbers(row, state, look, chosen));
            items.extend(self.margin(row, look, chosen, verb));
        }
        let to_come = (self.last() + 1..=self.message().len()).take(self.layout.rows - self.rows().count());
        items.extend(to_come.flat_map(|row| self.placeholder(row)));
        items
    }

    /// The outline of a bar that is still to come, and what it will hold.
    fn placeholder(&self, row: usize) -> [Item; 2] {
        let (bar, name) = (self.bar(row), say::to_come(row == self.message().len(), row));
        let outline = Item::rect(format!("bar {row} to come"), bar).stroke(Paint::Faint, 1.5).dashed();
        [outline, note(format!("bar {row} to hold"), bar.centre(), name).within(bar.width)]
    }

    /// The uncut bar, and the funnel from the piece that it magnifies.
    fn base(&self, row: usize, look: Tip) -> Vec<Item> {
        let area = self.interval_area(row, look);
        let base = Item::rect(format!("bar {row}"), area).layer(Layer::Lines);
        let base =
            base.when(row == self.last(), |base| base.fill(Paint::AmberSoft).stroke(Paint::Amber, 1.5));
        let Some(piece) = self.parent(row) else { return vec![base] };
        let symbol = self.message()[row - 1];
        let funnel = funnel(format!("funnel {row}"), piece, area, Paint::SymbolSoft(symbol)).opacity(0.75);
        let Some(seed) = self.seed(row) else { return vec![Item { origin: None, ..funnel }, base] };
        // Its lower edge starts at the piece's top, as the bar's does, so the two stay joined.
        let points = [(0.0, 1.0), (1.0, 1.0), (1.0, 0.0), (0.0, 0.0)].map(|(x, y)| seed.at(x, y)).into();
        // Until its own pieces cover it, it is the piece above, with marks that spread as it is magnified.
        let is_piece = matches!(look, Tip::Whole | Tip::Split);
        let base = base.when(is_piece, |base| base.fill(Paint::Symbol(symbol)));
        let mark = |tenth: u8| {
            let line = |on: Rect| {
                let [top, foot] = [0.7, 0.96].map(|down| on.at(f64::from(tenth) / 10.0, down));
                Item::line(format!("bar {row} tenth {tenth}"), top, foot).stroke(Paint::Paper, 1.5)
            };
            line(area).when(look == Tip::Whole, |mark| mark.grows_from(line(seed).shape))
        };
        let grown = [
            funnel.grows_from(Shape::Path { points, closed: true, arrow: false }),
            base.grows_from(Shape::Box { rect: seed, radius: 0.0 }),
        ];
        grown.into_iter().chain((1..10).filter(|_| is_piece).map(mark)).collect()
    }

    fn pieces(&self, row: usize, state: &State, look: Tip, chosen: Option<usize>) -> Vec<Item> {
        let (bar, anonymous) = (self.bar(row), look == Tip::AskPiece { named: false });
        let piece = |symbol: usize| {
            let slice = state.model.slice(symbol);
            let room = part_of(bar, slice.span()).width;
            let label = if anonymous {
                (symbol + 1).to_string()
            } else if room < ROOMY {
                if room < 8.0 { String::new() } else { self.coder.label(symbol) }
            } else {
                let name = fitted_name(&self.coder.label(symbol), font::SMALL, room - 6.0);
                let both = format!("{name}: {}", self.coder.show(&slice.probability()));
                let fits = bold_width(&both, (bar.height * 0.45).min(20.0)) + 10.0 < room;
                if fits && row == self.last() { both } else { name }
            };
            let look = if chosen == Some(symbol) { Look::Solid } else { Look::Outline };
            Piece { symbol, span: slice.span(), label, look }
        };
        let mut items = draw_bar(&format!("bar {row}"), bar, (0..state.model.size()).map(piece));
        if matches!(look, Tip::AskPiece { .. }) {
            items = items.into_iter().map(|item| self.pressable(item, anonymous)).collect();
        }
        items
    }

    fn pressable(&self, item: Item, anonymous: bool) -> Item {
        let Some(symbol) = item.symbol else { return item };
        let item = match (item.as_text().is_some(), anonymous) {
            (true, true) => item.fill(Paint::Ink),
            (true, false) => item,
            (false, true) => item.stroke(Paint::Muted, 1.5).button(symbol.to_string(), say::part(symbol + 1)),
            (false, false) => item.button(symbol.to_string(), say::part_for(self.coder.chip(symbol))),
        };
        Item { symbol: item.symbol.filter(|_| !anonymous), ..item }
    }

    /// What stands to the left of a bar.
    fn margin(&self, row: usize, look: Tip, chosen: Option<usize>, verb: &Rich) -> Vec<Item> {
        let (x, middle, narrow) = (self.layout.body.x, self.bar(row).centre().y, self.layout.narrow);
        let Some(symbol) = chosen else {
            let name = (matches!(look, Tip::Result(_)) && !narrow).then(say::result);
            return name.map(|name| Item::heading("result", x, middle, name)).into_iter().collect();
        };
        let (label, room) = (self.coder.label(symbol), self.bar(row).x - x - 5.0);
        let size = if bold_width(&label, font::DISPLAY) <= room { font::DISPLAY } else { font::NOTE };
        let at = point(x, if narrow { middle } else { middle + 9.0 });
        let name = Item::text(format!("bar {row} symbol"), at, fitted_name(&label, size, room));
        let mut items = vec![name.size(size).bold().start().fill(Paint::Symbol(symbol)).symbol(symbol)];
        if !narrow {
            let what = if self.message().len() > 9 { say::symbol_number(row + 1) } else { verb.clone() };
            items.push(Item::heading(format!("bar {row} verb"), x, middle - 10.0, what).within(room));
        }
        items
    }
}
