//! The textbook's view: the list after each merge as a column, with an arrow from each merge to its sum.

use super::model::{Huffman, Step};
use super::say;
use crate::kit::parts::forest::Beat;
use crate::kit::*;

pub(super) const ROW_HEIGHT: f64 = 19.0;
const ARROW_ROOM: f64 = 44.0;
/// How many columns are made on each side of the current one.
const REACH: usize = 12;

#[derive(Clone, Copy)]
enum Slot {
    Item(usize),
    /// This many items are left out.
    Gap(usize),
}

/// What fits of a list in `rows` rows, five or more: its light end, and the item that has just arrived.
fn slots(list: &[usize], arrival: Option<usize>, rows: usize) -> Vec<Slot> {
    let mut slots = Vec::new();
    let mut rest = list;
    if list.len() > rows {
        let place = list.iter().position(|&node| Some(node) == arrival);
        if let Some(place) = place.filter(|place| place + rows <= list.len()) {
            slots.extend((place > 0).then_some(Slot::Gap(place)));
            slots.push(Slot::Item(list[place]));
            rest = &list[place + 1..];
        }
        let hidden = rest.len() + slots.len() + 1 - rows;
        slots.push(Slot::Gap(hidden));
        rest = &rest[hidden..];
    }
    slots.extend(rest.iter().map(|&node| Slot::Item(node)));
    slots
}

/// Where things go. Every column is as wide as the widest, so that none moves when another appears.
struct Grid {
    rows: usize,
    row_height: f64,
    size: f64,
    entry_width: f64,
    word_width: f64,
    pitch: f64,
}

impl Grid {
    /// The room for a row's name, weight and codeword.
    fn cell(&self, column: usize, row: usize) -> Rect {
        rect(
            column as f64 * self.pitch,
            row as f64 * self.row_height,
            self.entry_width + self.word_width,
            self.row_height,
        )
    }
}

impl Huffman {
    fn entry(&self, node: usize) -> String {
        format!("{} {}", self.named.names[node], self.named.weights[node])
    }

    fn grid(&self, with_words: bool, window: Rect) -> Grid {
        let (inner, leaves) = (window.grown(-12.0), self.forest().leaves());
        let rows = (((inner.height + 0.5) / ROW_HEIGHT) as usize).max(5);
        let row_height = (inner.height / leaves.min(rows) as f64).clamp(ROW_HEIGHT, 44.0);
        let size = if row_height > 26.0 { 17.0 } else { font::BODY };
        let entry_width =
            (0..self.paths.len()).map(|node| bold_width(&self.entry(node), size)).fold(0.0, f64::max) + 6.0;
        let widest_word = mono_width(&brief(&vec![0; self.levels()]), size) + 8.0;
        let word_width = if with_words { widest_word } else { 0.0 };
        let least = entry_width + word_width + ARROW_ROOM;
        let spread = (inner.width - entry_width - word_width) / self.forest().merges().max(1) as f64;
        Grid { rows, row_height, size, entry_width, word_width, pitch: spread.clamp(least, least + 60.0) }
    }

    pub(super) fn columns_pane(&self, step: Step, window: Rect) -> Pane {
        let merges = self.forest().merges();
        // The column being worked on, and the last one that exists yet.
        let (current, last) = match step {
            Step::Merge(merge, Beat::Slide) => (merge + 1, merge + 1),
            Step::Merge(merge, Beat::Join) if merge + 1 == merges => (merges, merges),
            Step::Merge(merge, _) => (merge, merge),
            Step::Label(merge) => (merge, merges),
            _ => (0, 0),
        };
        let labelling = matches!(step, Step::Label(_));
        let grid = self.grid(labelling, window);
        let slots_of = |column: usize| {
            let list = match step {
                Step::Typed => (0..self.code.words.len()).collect(),
                Step::Sorted => self.typed.source.by_falling_weight(),
                Step::Padded | Step::Merge(_, Beat::Slide) if column == current => {
                    self.forest().list_after(column)
                }
                _ => self.named.list_for(column),
            };
            slots(&list, column.checked_sub(1).map(|merge| self.node_of(merge)), grid.rows)
        };
        let first = current.saturating_sub(REACH);
        let columns: Vec<Vec<Slot>> = (first..=last.min(current + REACH)).map(slots_of).collect();
        let cells_of = |column: usize, nodes: &[usize]| {
            let holds = |slot: &Slot| matches!(slot, Slot::Item(node) if nodes.contains(node));
            let rows = columns.get(column - first)?.iter().enumerate().filter(|(_, slot)| holds(slot));
            Rect::enclosing(rows.map(|(row, _)| grid.cell(column, row)))
        };

        let mut items = Vec::new();
        for (column, slots) in (first..).zip(&columns) {
            for (row, &slot) in slots.iter().enumerate() {
                let has_word = labelling && column >= current;
                items.extend(self.draw_slot(&grid, (column, row), slot, column == current, has_word));
            }
            if column < last
                && let Some(from) = cells_of(column, self.taken_by(column))
                && let Some(to) = cells_of(column + 1, &[self.node_of(column)])
            {
                let indent = grid.entry_width - bold_width(&self.entry(self.node_of(column)), grid.size);
                let is_lit = if labelling {
                    column == current
                } else {
                    column + 1 == current && !matches!(step, Step::Merge(merge, _) if merge == current)
                };
                items.extend(arrow(column, from, to, indent, is_lit));
            }
        }
        let lit = match step {
            Step::Merge(merge, _) if merge < current => cells_of(current, &[self.node_of(merge)]),
            Step::Merge(merge, _) | Step::Label(merge) => cells_of(current, self.taken_by(merge)),
            _ => None,
        };
        items.extend(lit.map(|lit| {
            Item::rect("lit", Rect { width: lit.width + 4.0, ..lit })
                .radius(5.0)
                .fill(Paint::AmberSoft)
                .layer(Layer::Backdrop)
        }));

        // Leave room for the columns still to come, as far as the window goes.
        let width =
            (merges as f64 * grid.pitch + grid.entry_width + grid.word_width).min(window.width - 24.0);
        let reserve = rect(first as f64 * grid.pitch, 0.0, width, window.height - 24.0);
        let focus = grid.cell(current, 0).shifted(if labelling { grid.pitch / 2.0 } else { 0.0 }, 0.0);
        let focus = if grid.pitch * 2.0 > window.width + ARROW_ROOM { grid.cell(current, 0) } else { focus };
        Pane::following_within("columns", window, items, Some(focus), Some(reserve))
    }

    fn draw_slot(
        &self,
        grid: &Grid,
        (column, row): (usize, usize),
        slot: Slot,
        is_current: bool,
        has_word: bool,
    ) -> Vec<Item> {
        let end = grid.cell(column, row).at(0.0, 0.5).shifted(grid.entry_width, 0.0);
        let node = match slot {
            Slot::Item(node) => node,
            Slot::Gap(hidden) => {
                return vec![
                    note(format!("gap {column} {row}"), end, say::hidden(hidden))
                        .size(grid.size)
                        .end()
                        .within(grid.entry_width + gap::MARGIN),
                ];
            }
        };
        let symbol = (node < self.code.words.len()).then_some(node);
        let ink = symbol.map_or(Paint::Ink, Paint::Symbol);
        let entry = Item::text(format!("entry {column} {node}"), end, self.entry(node))
            .fill(if is_current { ink } else { Paint::Muted })
            .end()
            .when(column > 0 && node == self.node_of(column - 1), Item::bold)
            .when(column > 0, |entry| entry.size(grid.size).slides_in(-grid.pitch, 0.0));
        let word =
            Item::text(format!("word {column} {node}"), end.shifted(8.0, 0.0), brief(&self.paths[node]));
        let word = word.size(grid.size).mono().bold().fill(ink).start().slides_in(grid.pitch, 0.0);
        [entry]
            .into_iter()
            .chain(has_word.then_some(word))
            .map(|item| Item { symbol, ..item.size(grid.size) })
            .collect()
    }
}

/// A bracket round the merged rows, and an arrow from it to their sum, whose text starts `indent` into its cell.
fn arrow(column: usize, from: Rect, to: Rect, indent: f64, is_lit: bool) -> [Item; 2] {
    let (top, bottom) = (from.y + to.height / 2.0, from.bottom() - to.height / 2.0);
    let (left, spine, turn) = (from.right() + 6.0, from.right() + 13.0, (from.right() + to.x) / 2.0 + 4.0);
    let (start, end) = (from.centre().y, to.centre().y);
    let bracket = vec![point(left, top), point(spine, top), point(spine, bottom), point(left, bottom)];
    let shaft =
        vec![point(spine, start), point(turn, start), point(turn, end), point(to.x + indent - 6.0, end)];
    let (paint, width) = if is_lit { (Paint::Amber, 2.25) } else { (Paint::Muted, 1.0) };
    [Item::path(format!("bracket {column}"), bracket), Item::path(format!("arrow {column}"), shaft).arrow()]
        .map(|item| item.stroke(paint, width))
}
