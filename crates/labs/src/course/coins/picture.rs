//! The expansions stand over the tree and share its columns, so that each 1 drops straight into its level.

use super::mint::{Mint, Tally, atom_size};
use super::{charts, panels};
use crate::kit::draw::button_row::{Button, draw_buttons};
use crate::kit::draw::fit::fitted_name;
use crate::kit::frame::{Frame, Panel};
use crate::kit::legacy::Rich;
use crate::kit::legacy::plural;
use fewerbits_coding::knuth_yao::Throw;
use fewerbits_scene::{Item, Paint, Point, Rect, Scene, Size, bold_width, point, rect, text_width};
use std::ops::Range;

const HEADER: f64 = 24.0;

pub(super) struct View<'a> {
    pub mint: &'a Mint,
    /// The deepest level that is built.
    pub depth: usize,
    pub has_atoms: bool,
    pub lit_level: Option<usize>,
    /// In Try it, the symbols whose digits are still to be found.
    pub hidden: Range<usize>,
    pub is_about_cost: bool,
    pub shows_cost: bool,
    pub walk: Option<Throw>,
    pub tally: Option<Tally>,
    pub buttons: Vec<Button>,
}

/// The levels in view, and where they stand.
pub(super) struct Columns {
    /// The level at the left edge, which has no digits over it.
    pub first: usize,
    pub last: usize,
    left: f64,
    pub width: f64,
}

/// The rows of the table of expansions.
pub(super) struct Rows {
    symbols: Range<usize>,
    top: f64,
    height: f64,
}

impl Columns {
    pub(super) fn x(&self, level: usize) -> f64 {
        self.left + (level - self.first) as f64 * self.width
    }
}

impl Rows {
    /// A symbol that has no row of its own is in the one after the last.
    pub(super) fn y(&self, symbol: usize) -> f64 {
        let row =
            if self.symbols.contains(&symbol) { symbol - self.symbols.start } else { self.symbols.len() };
        self.top + (row as f64 + 0.5) * self.height
    }
}

impl<'a> View<'a> {
    pub(super) fn new(mint: &'a Mint, depth: usize) -> Self {
        Self {
            mint,
            depth,
            has_atoms: true,
            lit_level: None,
            hidden: 0..0,
            is_about_cost: false,
            shows_cost: true,
            walk: None,
            tally: None,
            buttons: Vec::new(),
        }
    }

    pub(super) fn into_frame(
        self,
        stage: Size,
        caption: Rich,
        panels: Vec<Panel>,
        line: Option<usize>,
    ) -> Frame {
        let whole = stage.rect().grown(-10.0);
        let mut items = Vec::new();
        let mut workbench = whole;
        let mut has_table = true;
        if !stage.is_narrow() {
            let (left, right) = whole.split_left(whole.width * 0.66);
            let (chart, gauge) = right.split_left(20.0).1.split_top(right.height - 112.0);
            items.extend(charts::histogram(&self, chart));
            items.extend(charts::gauge(&self, gauge.split_top(12.0).1));
            workbench = left;
        } else if self.tally.is_some() {
            let chart;
            (chart, workbench) = whole.split_top(whole.height * 0.4);
            items.extend(charts::histogram(&self, chart));
            has_table = false;
        } else if self.is_about_cost {
            let gauge;
            (gauge, workbench) = whole.split_top(104.0);
            items.extend(charts::gauge(&self, gauge));
            has_table = false;
        }
        if self.tally.is_some() {
            let buttons;
            (workbench, buttons) = workbench.split_top(workbench.height - 40.0);
            items.extend(draw_buttons(buttons.split_top(4.0).1, &self.buttons));
        }
        items.extend(self.workbench(workbench, has_table, stage.is_narrow()));
        let description = self.description();
        Frame {
            scene: Scene::single(stage, items),
            caption,
            description,
            panels,
            algorithm: panels::algorithm(line),
        }
    }

    fn description(&self) -> String {
        let tree = match self.depth {
            0 => "The tree has only its root".to_owned(),
            usize::MAX => "Below them is the start of an endless tree".to_owned(),
            depth => format!("Below them the tree has {}", plural(depth, "level")),
        };
        let chart = match &self.tally {
            Some(tally) => {
                format!("A histogram compares {} with the probabilities.", plural(tally.throws, "throw"))
            }
            None => "A chart stacks each symbol’s atoms up towards its probability.".to_owned(),
        };
        format!(
            "The binary expansions of {} stand in rows. {tree}, with a leaf under each 1. {chart}",
            plural(self.mint.size(), "probability")
        )
    }

    fn workbench(&self, area: Rect, has_table: bool, is_narrow: bool) -> Vec<Item> {
        let gutter = match (has_table, is_narrow) {
            (false, _) => 14.0,
            (true, true) => 96.0,
            (true, false) => 150.0,
        };
        let room = area.width - gutter;
        let count =
            ((room / if is_narrow { 42.0 } else { 58.0 } - 0.7) as usize).min(self.mint.depth().max(1));
        let focus = self.walk.as_ref().map(|walk| walk.places.len()).or(self.lit_level).unwrap_or(0);
        // With many symbols the first levels hold no leaf, and are the ones to lose.

        let focus = if self.walk.is_none() && self.depth > self.mint.built {
            focus.max(self.mint.first_leaf() + 1)
        } else {
            focus
        };
        let first = (focus + 1).min(self.mint.depth()).saturating_sub(count);
        let width = (room / (count as f64 + 0.7)).min(130.0);
        let columns = Columns { first, last: first + count, left: area.x + gutter, width };

        let (size, most) = (self.mint.size(), if is_narrow { 4 } else { 6 });
        let shown = if !has_table {
            0
        } else if size <= most {
            size
        } else {
            most - 1
        };
        let start = if self.hidden.is_empty() { 0 } else { (self.hidden.start + 1).saturating_sub(shown) };
        let height = if size <= 4 && !is_narrow { 32.0 } else { 25.0 };
        let rows = Rows { symbols: start..start + shown, top: area.y + HEADER, height };
        let table_height = if has_table { size.min(most) as f64 * height } else { 0.0 };

        let mut items = Vec::new();
        for level in first + 1..=columns.last {
            let heading = Item::text(
                format!("place {level}"),
                point(columns.x(level), area.y + 11.0),
                atom_size(level),
            );
            items.push(heading.size(if is_narrow { 12.0 } else { 14.0 }).fill(Paint::Muted));
        }
        if let Some(level) = self.lit_level {
            let column = rect(
                columns.x(level) - width.min(70.0) / 2.0,
                area.y - 2.0,
                width.min(70.0),
                area.height + 4.0,
            );
            items.push(Item::spotlight("spotlight", column));
        }
        let (table, below) = area.split_top(HEADER + table_height + 6.0);
        if has_table {
            items.extend(self.table(table, &columns, &rows));
            items.push(Item::line("rule", table.at(0.0, 1.0), table.at(1.0, 1.0)).stroke(Paint::Faint, 1.0));
        }
        items.extend(self.tree(below.split_top(4.0).1, &columns, &rows));
        items
    }

    fn table(&self, area: Rect, columns: &Columns, rows: &Rows) -> Vec<Item> {
        let (mint, left) = (self.mint, columns.x(columns.first));
        let levels = columns.first + 1..=columns.last;
        let mut items = Vec::new();
        for symbol in rows.symbols.clone() {
            let at = |x: f64| point(x, rows.y(symbol));
            let room = left - 18.0 - area.x;
            let name = fitted_name(&mint.typed.alphabet.label(symbol), 16.0, room * 0.55);
            let probability = format!("{} =", mint.typed.show_probability_text(symbol));
            let fits = |size: &f64| text_width(&probability, *size) + bold_width(&name, 16.0) + 4.0 < room;
            let size = [15.0, 12.0].into_iter().find(fits);
            let mut row = vec![
                Item::text(format!("name {symbol}"), at(area.x), &name)
                    .start()
                    .size(16.0)
                    .bold()
                    .fill(Paint::Symbol(symbol)),
            ];
            row.extend(size.map(|size| {
                Item::text(format!("p {symbol}"), at(left - 18.0), &probability).end().size(size)
            }));
            let lead = if mint.size() == 1 {
                "1."
            } else if columns.first == 0 {
                "0."
            } else {
                "…"
            };
            row.push(Item::text(format!("lead {symbol}"), at(left), lead).size(18.0).mono());
            for level in levels.clone() {
                row.extend(self.digit(symbol, level, at(columns.x(level)), rows.height));
            }
            let goes_on =
                mint.generator.placed(symbol, columns.last) != mint.typed.source.probability(symbol);
            if goes_on && !self.hidden.contains(&symbol) {
                row.push(
                    Item::text(
                        format!("more {symbol}"),
                        at(columns.x(columns.last) + columns.width / 2.0),
                        "…",
                    )
                    .fill(Paint::Muted),
                );
            }
            items.extend(row.into_iter().map(|item| item.symbol(symbol)));
        }
        if rows.symbols.len() < mint.size() {
            let y = rows.y(usize::MAX);
            items.push(Item::heading(
                "rest",
                area.x,
                y,
                format!("{} more", mint.size() - rows.symbols.len()),
            ));
            for level in levels.filter(|_| self.hidden.is_empty()) {
                let ones = mint
                    .generator
                    .level(level)
                    .atoms
                    .iter()
                    .filter(|atom| !rows.symbols.contains(atom))
                    .count();
                items.push(
                    Item::text(format!("rest {level}"), point(columns.x(level), y), format!("+{ones}"))
                        .size(13.0)
                        .fill(Paint::Muted),
                );
            }
        }
        items
    }

    fn digit(&self, symbol: usize, level: usize, at: Point, height: f64) -> Vec<Item> {
        let text = |digit| Item::text(format!("digit {symbol} {level}"), at, digit).size(18.0).mono();
        if self.hidden.contains(&symbol) {
            return vec![text("?").fill(if symbol == self.hidden.start {
                Paint::AmberInk
            } else {
                Paint::Muted
            })];
        }
        if !self.mint.generator.level(level).atoms.contains(&symbol) {
            return vec![text("0").fill(Paint::Muted)];
        }
        let ring = Item::circle(format!("atom {symbol} {level}"), at, height / 2.0 - 1.5);
        let ring = ring.fill(Paint::SymbolSoft(symbol)).stroke(Paint::Symbol(symbol), 1.5);
        self.has_atoms
            .then_some(ring)
            .into_iter()
            .chain([text("1").bold().fill(Paint::Symbol(symbol))])
            .collect()
    }
}
