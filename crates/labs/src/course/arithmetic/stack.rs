//! The stacked bars. Bar k is the interval after k symbols, magnified to the full width, so every depth is
//! drawn alike. Only the last few are in view, and a bar keeps its keys as it moves up.

use super::coder::Coder;
use super::layout::{Layout, NUMBER_LINE};
use crate::kit::draw::bar::{Look, Piece, draw_bar, funnel, part_of, visible_part_of};
use crate::kit::draw::fit::fitted_name;
use crate::kit::legacy::grouped;
use fewerbits_coding::arithmetic::{Expansion, State, Trace};
use fewerbits_scene::{Item, Layer, Paint, Point, Rect, Shape, bold_width, point};

/// The least width in pixels of a piece whose probability and edges are worth working out.
pub(super) const ROOMY: f64 = 40.0;
/// The fewest settled digits that are worth leaving out of every number on the bars.
const FEWEST_HIDDEN: usize = 6;

/// How far the last bar has got.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tip {
    Whole,
    Split,
    Chosen,
    /// The message's own interval, over this span of the bar.
    Result((f64, f64)),
    /// Its pieces are buttons, and their edges are not named. Unless `named`, nor are their symbols.
    AskPiece {
        named: bool,
    },
    /// The chosen piece's ends are question marks.
    AskEnds,
}

pub(super) struct Stack<'a> {
    pub coder: &'a Coder,
    pub layout: Layout,
    /// The digits with which every number in view starts, if they are many.
    pub hidden: Option<Expansion>,
    message: &'a [usize],
    /// The number of the top bar.
    first: usize,
    states: Vec<State>,
}

impl<'a> Stack<'a> {
    /// The bars down to number `last`.
    pub(super) fn new(coder: &'a Coder, trace: &'a Trace, last: usize, layout: Layout) -> Self {
        let first = (last + 1).saturating_sub(layout.rows);
        let states: Vec<State> = trace.states(first).take(last + 1 - first).collect();
        let hidden = Some(states[0].interval.settled()).filter(|settled| settled.places() >= FEWEST_HIDDEN);
        let layout = if hidden.is_some() { layout.with_legend() } else { layout };
        Self { coder, layout, hidden, message: trace.message(), first, states }
    }

    /// The bars in view, by number.
    pub(super) fn rows(&self) -> impl Iterator<Item = (usize, &State)> {
        (self.first..).zip(&self.states)
    }

    pub(super) fn last(&self) -> usize {
        self.first + self.states.len() - 1
    }

    pub(super) fn state(&self) -> &State {
        &self.states[self.states.len() - 1]
    }

    pub(super) fn message(&self) -> &[usize] {
        self.message
    }

    pub(super) fn bar(&self, row: usize) -> Rect {
        self.layout.bar(row - self.first)
    }

    /// The symbol whose piece of the last bar is picked out.
    pub(super) fn chosen(&self, tip: Tip) -> Option<usize> {
        matches!(tip, Tip::Chosen | Tip::AskEnds).then(|| self.message[self.last()])
    }

    /// `verb` goes beside each bar, over its symbol.
    pub(super) fn draw(&self, tip: Tip, verb: &str) -> Vec<Item> {
        let mut items = Vec::new();
        for (row, state) in self.rows() {
            let look = if row == self.last() { tip } else { Tip::Chosen };
            let chosen = matches!(look, Tip::Chosen | Tip::AskEnds).then(|| self.message[row]);
            items.extend(self.base(row, look));
            if !matches!(look, Tip::Whole | Tip::Result(_)) {
                items.extend(self.pieces(row, state, look, chosen));
            }
            items.extend(self.numbers(row, state, look, chosen));
            items.extend(self.margin(row, look, chosen, verb));
        }
        let to_come = (self.last() + 1..=self.message.len()).take(self.layout.rows - self.states.len());
        items.extend(to_come.flat_map(|row| self.placeholder(row)));
        items
    }

    /// The outline of a bar that is still to come, and what it will hold.
    fn placeholder(&self, row: usize) -> [Item; 2] {
        let name = if row == self.message.len() {
            "the whole message’s interval".to_owned()
        } else {
            format!("the part for symbol {}, magnified", grouped(row))
        };
        [
            Item::rect(format!("bar {row} to come"), self.bar(row)).stroke(Paint::Faint, 1.5).dashed(),
            Item::text(format!("bar {row} to hold"), self.bar(row).centre(), name)
                .size(13.0)
                .fill(Paint::Muted),
        ]
    }

    /// The piece of the bar above that this one magnifies.
    fn parent(&self, row: usize) -> Option<Rect> {
        let above = &self.states[row.checked_sub(self.first + 1)?];
        Some(visible_part_of(self.bar(row - 1), above.model.slice(self.message[row - 1]).span()))
    }

    /// Where the last bar grows from: its piece, which was a row lower a step ago once the stack scrolls.
    pub(super) fn seed(&self, row: usize) -> Option<Rect> {
        let lower = if self.first > 0 { self.layout.pitch } else { 0.0 };
        Some(self.parent(row).filter(|_| row == self.last())?.shifted(0.0, lower))
    }

    /// For a bar that appears already split: whatever is on it grows out of the piece above along with it.
    pub(super) fn unfold(&self, items: &mut [Item]) {
        let (Some(seed), bar) = (self.seed(self.last()), self.bar(self.last())) else { return };
        let with_numbers =
            Rect::between(bar.at(0.0, 0.0).shifted(0.0, -NUMBER_LINE), bar.at(1.0, 1.0)).grown(1.0);
        let shrunk = |at: Point| point(seed.at((at.x - bar.x) / bar.width, 0.0).x, at.y + seed.y - bar.y);
        for item in items.iter_mut().filter(|item| item.origin.is_none()) {
            let (bounds, centre) = (item.bounds(), item.bounds().centre());
            if !with_numbers.contains(Rect::between(centre, centre)) {
                continue;
            }
            *item = match item.shape {
                Shape::Box { radius: 0.0, .. } => {
                    let rect = Rect::between(shrunk(bounds.at(0.0, 0.0)), shrunk(bounds.at(1.0, 1.0)));
                    item.clone().grows_from(Shape::Box { rect, radius: 0.0 })
                }
                _ => item.clone().slides_in(shrunk(centre).x - centre.x, seed.y - bar.y),
            };
        }
    }

    /// The uncut bar, and the funnel from the piece that it magnifies.
    fn base(&self, row: usize, look: Tip) -> Vec<Item> {
        let area = self.interval_area(row, look);
        let base = Item::rect(format!("bar {row}"), area).layer(Layer::Lines);
        let base =
            base.when(row == self.last(), |base| base.fill(Paint::AmberSoft).stroke(Paint::Amber, 1.5));
        let Some(piece) = self.parent(row) else { return vec![base] };
        let fill = Paint::SymbolSoft(self.message[row - 1]);
        let funnel = funnel(format!("funnel {row}"), piece, area, fill).opacity(0.75);
        let Some(seed) = self.seed(row) else { return vec![Item { origin: None, ..funnel }, base] };
        // Its lower edge starts at the piece's top, as the bar's does, so the two stay joined.
        let points = [(0.0, 1.0), (1.0, 1.0), (1.0, 0.0), (0.0, 0.0)].map(|(x, y)| seed.at(x, y)).into();
        vec![
            funnel.grows_from(Shape::Path { points, closed: true, arrow: false }),
            base.grows_from(Shape::Box { rect: seed, radius: 0.0 }),
        ]
    }

    pub(super) fn interval_area(&self, row: usize, look: Tip) -> Rect {
        visible_part_of(self.bar(row), if let Tip::Result(span) = look { span } else { (0.0, 1.0) })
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
                let name = fitted_name(&self.coder.label(symbol), 12.0, room - 6.0);
                let both = format!("{name}: {}", self.coder.show_text(&slice.probability()));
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
        match (item.as_text().is_some(), anonymous) {
            (true, true) => Item { symbol: None, ..item.fill(Paint::Ink) },
            (true, false) => item,
            (false, true) => {
                let item =
                    item.stroke(Paint::Muted, 1.5).button(symbol.to_string(), format!("Part {}", symbol + 1));
                Item { symbol: None, ..item }
            }
            (false, false) => {
                item.button(symbol.to_string(), format!("The part for {}", self.coder.label(symbol)))
            }
        }
    }

    /// What stands to the left of a bar.
    fn margin(&self, row: usize, look: Tip, chosen: Option<usize>, verb: &str) -> Vec<Item> {
        let (x, middle, narrow) = (self.layout.body.x, self.bar(row).centre().y, self.layout.narrow);
        let Some(symbol) = chosen else {
            let name = (matches!(look, Tip::Result(_)) && !narrow).then_some("result");
            return name.map(|name| Item::heading("result", x, middle, name)).into_iter().collect();
        };
        let (label, room) = (self.coder.label(symbol), self.bar(row).x - x - 5.0);
        let size = if bold_width(&label, 20.0) <= room { 20.0 } else { 13.0 };
        let at = point(x, if narrow { middle } else { middle + 9.0 });
        let name = Item::text(format!("bar {row} symbol"), at, fitted_name(&label, size, room));
        let mut items = vec![name.size(size).bold().start().fill(Paint::Symbol(symbol)).symbol(symbol)];
        if !narrow {
            let what = if self.message.len() > 9 { format!("no. {}", row + 1) } else { verb.to_owned() };
            items.push(Item::heading(format!("bar {row} verb"), x, middle - 10.0, what));
        }
        items
    }
}
