//! The expansions stand over the tree and share its columns, so that each 1 drops straight into its level.

use super::captions::atom_size;
use super::model::{Step, View};
use super::say;
use crate::kit::*;
use std::ops::Range;

const HEADER: f64 = 24.0;

/// A column for each level in view, and a row for each of a few symbols.
pub(super) struct Grid {
    /// The level at the left edge, which has no digits over it.
    pub first: usize,
    pub last: usize,
    left: f64,
    pub width: f64,
    symbols: Range<usize>,
    height: f64,
    table: Rect,
    pub tree: Rect,
}

impl Grid {
    pub(super) fn new(view: &View<'_>, area: Rect, has_table: bool, stage: Size) -> Self {
        let (is_narrow, is_small) = (stage.is_narrow(), stage.is_narrow() || stage.is_low());
        let (gutter, least_width) = if is_narrow { (96.0, 42.0) } else { (150.0, 58.0) };
        let (gutter, most_rows) =
            if has_table { (gutter, if is_small { 4 } else { 6 }) } else { (14.0, 0_usize) };
        let (run, room) = (view.run, area.width - gutter);
        let count = ((room / least_width - 0.7) as usize).min(run.depth.max(1));
        let focus = match &view.walk {
            Some(walk) => walk.places.len(),
            // With many symbols the first levels hold no leaf, so they are the ones to leave out of view.
            None if view.depth > run.built => run.first_leaf() + 1,
            None => view.lit_level().unwrap_or(0),
        };
        let first = (focus + 1).min(run.depth).saturating_sub(count);
        let (left, width) = (area.x + gutter, (room / (count as f64 + 0.7)).min(130.0));
        let shown = if run.size <= most_rows { run.size } else { most_rows.saturating_sub(1) };
        let start = (view.hidden.start + usize::from(!view.hidden.is_empty())).saturating_sub(shown);
        let height = if run.size <= 4 && !is_small { 32.0 } else { 25.0 };
        let (table, below) = area.split_top(HEADER + run.size.min(most_rows) as f64 * height + 6.0);
        let (symbols, tree) = (start..start + shown, below.split_top(gap::TIGHT).1);
        Self { first, last: first + count, left, width, symbols, height, table, tree }
    }

    pub(super) fn x(&self, level: usize) -> f64 {
        self.left + (level - self.first) as f64 * self.width
    }

    /// A symbol that has no row of its own is in the one after the last.
    pub(super) fn y(&self, symbol: usize) -> f64 {
        let row = if self.symbols.contains(&symbol) { symbol } else { self.symbols.end } - self.symbols.start;
        self.table.y + HEADER + (row as f64 + 0.5) * self.height
    }

    pub(super) fn draw(&self, view: &View<'_>, is_narrow: bool) -> Vec<Item> {
        let (table, levels) = (self.table, self.first + 1..=self.last);
        let heading = |level| {
            let heading =
                note(format!("place {level}"), point(self.x(level), table.y + 11.0), atom_size(level));
            heading.size(if is_narrow { font::SMALL } else { font::BODY })
        };
        let mut items: Vec<Item> = levels.clone().map(heading).collect();
        if let Some(level) = view.lit_level() {
            let (whole, width) = (table.union(self.tree).grown(2.0), self.width.min(70.0));
            items.push(Item::spotlight("spotlight", Rect { x: self.x(level) - width / 2.0, width, ..whole }));
        }
        if self.symbols.is_empty() {
            return items;
        }
        for symbol in self.symbols.clone() {
            items.extend(self.row(view, symbol).into_iter().map(|item| item.symbol(symbol)));
        }
        let (others, y) = (view.run.size - self.symbols.len(), self.y(usize::MAX));
        items.extend((others > 0).then(|| Item::heading("rest", table.x, y, say::more(others))));
        for level in levels.filter(|_| others > 0 && view.hidden.is_empty()) {
            let ones = view
                .run
                .generator
                .level(level)
                .atoms
                .iter()
                .filter(|atom| !self.symbols.contains(atom))
                .count();
            items.push(note(format!("rest {level}"), point(self.x(level), y), format!("+{ones}")));
        }
        items.push(Item::line("rule", table.at(0.0, 1.0), table.at(1.0, 1.0)).stroke(Paint::Faint, 1.0));
        items
    }

    fn row(&self, view: &View<'_>, symbol: usize) -> Vec<Item> {
        let (run, paint, room) = (view.run, Paint::Symbol(symbol), self.left - 18.0 - self.table.x);
        let at = |x: f64| point(x, self.y(symbol));
        let text = |key: &str, x: f64, text: &str| Item::text(format!("{key} {symbol}"), at(x), text);
        let name = fitted_name(&run.typed.alphabet.label(symbol), font::LARGE, room * 0.55);
        let name = text("name", self.table.x, &name).start().size(font::LARGE).bold().fill(paint);
        let probability =
            text("p", self.table.x + room, &format!("{} =", run.typed.show_probability(symbol)));
        let fits = |label: &Item| label.bounds().width + name.bounds().width + gap::TIGHT < room;
        let probability = [font::VALUE, font::SMALL].map(|size| probability.clone().end().size(size));
        let mut row = Vec::from_iter(probability.into_iter().find(fits));
        let lead = if self.first > 0 { "…".to_owned() } else { format!("{}.", u8::from(run.size == 1)) };
        row.extend([name, text("lead", self.left, &lead).size(font::TITLE).mono()]);
        let is_hidden = view.hidden.contains(&symbol);
        for level in self.first + 1..=self.last {
            let (digit, ink) = match run.has_atom(symbol, level) {
                _ if is_hidden => {
                    ("?", if symbol == view.hidden.start { Paint::AmberInk } else { Paint::Muted })
                }
                true => ("1", paint),
                false => ("0", Paint::Muted),
            };
            if digit == "1" && (view.step != Step::Expand || !view.hidden.is_empty()) {
                let ring = Item::circle(
                    format!("atom {symbol} {level}"),
                    at(self.x(level)),
                    self.height / 2.0 - 1.5,
                );
                row.push(ring.fill(Paint::SymbolSoft(symbol)).stroke(paint, 1.5));
            }
            let label = Item::text(format!("digit {symbol} {level}"), at(self.x(level)), digit).fill(ink);
            row.push(label.size(font::TITLE).mono().when(digit == "1", Item::bold));
        }
        let more = text("more", self.x(self.last) + self.width / 2.0, "…").fill(Paint::Muted);
        row.extend((!is_hidden && run.goes_past(symbol, self.last)).then_some(more));
        row
    }
}
