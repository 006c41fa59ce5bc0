//! A tape: a row of cells, such as a message or its digits, that scrolls to keep one cell in view.
//!
//! Only the cells in view are made, so a step costs the same on any length of message.

use crate::kit::*;

pub(crate) const TAPE_HEIGHT: f64 = 28.0;
const GAP: f64 = 3.0;
const ELLIPSIS: f64 = 18.0;

#[derive(Clone, Debug, Default)]
pub(crate) struct Cell {
    pub text: String,
    /// Gives it that symbol's colour.
    pub symbol: Option<usize>,
    pub state: CellState,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum CellState {
    #[default]
    Done,
    Current,
    Waiting,
    Bad,
}

impl CellState {
    /// The state of the cell at `index` when the one at `current` is being worked on.
    pub(crate) fn at(index: usize, current: usize) -> Self {
        match index.cmp(&current) {
            std::cmp::Ordering::Less => Self::Done,
            std::cmp::Ordering::Equal => Self::Current,
            std::cmp::Ordering::Greater => Self::Waiting,
        }
    }
}

impl Cell {
    pub(crate) fn symbol(alphabet: &Alphabet, symbol: usize, state: CellState) -> Self {
        Self { text: alphabet.label(symbol), symbol: Some(symbol), state }
    }

    pub(crate) fn digits(digits: &[u8], symbol: Option<usize>, state: CellState) -> Self {
        Self { text: spell(digits), symbol, state }
    }

    fn width(&self) -> f64 {
        mono_width(&self.text, font::VALUE) + 10.0 + GAP
    }

    /// Drops the middle of a text that is wider than `room`.
    fn shortened(mut self, room: f64) -> Self {
        let characters: Vec<char> = self.text.chars().collect();
        let mut kept = characters.len().min(240) / 2;
        while self.width() > room && kept > 0 {
            kept -= 1;
            self.text = characters[..kept]
                .iter()
                .chain(&['…'])
                .chain(&characters[characters.len() - kept..])
                .collect();
        }
        self
    }
}

/// Draws `count` cells in `area`, from its left, keeping `focus` in view. `title` takes the first `indent`
/// pixels, or more if it needs them. The keys start with `key`.
pub(crate) fn draw_tape(
    key: &str,
    area: Rect,
    (title, indent): (impl Into<String>, f64),
    count: usize,
    focus: usize,
    cell: impl Fn(usize) -> Cell,
) -> Vec<Item> {
    draw_cells(key, area, (title.into(), indent), count, focus, &cell, &|index| index)
}

/// A tape of these `items`. Each is keyed by what it is and not by where it is, so it glides when the list changes.
pub(crate) fn draw_list(
    key: &str,
    area: Rect,
    title: (String, f64),
    items: &[usize],
    focus: usize,
    cell: &dyn Fn(usize) -> Cell,
) -> Vec<Item> {
    draw_cells(key, area, title, items.len(), focus, &|index| cell(items[index]), &|index| items[index])
}

/// The key of the text in a cell of the tape `key`.
pub(crate) fn cell_key(key: &str, index: usize) -> String {
    format!("{key} {index} text")
}

fn draw_cells(
    key: &str,
    area: Rect,
    (title, indent): (String, f64),
    count: usize,
    focus: usize,
    cell: &dyn Fn(usize) -> Cell,
    id: &dyn Fn(usize) -> usize,
) -> Vec<Item> {
    let middle = area.centre().y;
    let title = Item::heading(format!("{key} title"), area.x, middle, title);
    let (indent, mut items) = (indent.max(title.bounds().width + gap::TIGHT / 2.0), vec![title]);
    if count == 0 {
        return items;
    }
    let room = area.width - indent - 2.0 * ELLIPSIS;
    let cell = |index| cell(index).shortened(room);
    let focus = focus.min(count - 1);
    let (mut first, mut end, mut used) = (focus, focus + 1, cell(focus).width());
    // Most of the room goes to what came before, the rest to what follows, and any left over to the past again.
    for (backwards, share) in [(true, 0.7), (false, 1.0), (true, 1.0)] {
        while let Some(next) = if backwards { first.checked_sub(1) } else { (end < count).then_some(end) } {
            let width = cell(next).width();
            if used + width > room * share {
                break;
            }
            used += width;
            (first, end) = (first.min(next), end.max(next + 1));
        }
    }

    let ellipsis = |side: &str, x: f64| {
        Item::text(format!("{key} {side}"), point(x + ELLIPSIS / 2.0 - 1.0, middle), "…").fill(Paint::Muted)
    };
    let mut x = area.x + indent;
    if first > 0 {
        items.push(ellipsis("before", x));
        x += ELLIPSIS;
    }
    for index in first..end {
        let cell = cell(index);
        items.extend(draw_cell(
            (key, id(index)),
            &cell,
            rect(x, middle - TAPE_HEIGHT / 2.0, cell.width() - GAP, TAPE_HEIGHT),
        ));
        x += cell.width();
    }
    if end < count {
        items.push(ellipsis("after", x));
    }
    items
}

fn draw_cell((key, index): (&str, usize), cell: &Cell, at: Rect) -> [Item; 2] {
    let (soft, ink) = cell
        .symbol
        .map_or((Paint::Wash, Paint::Ink), |symbol| (Paint::SymbolSoft(symbol), Paint::Symbol(symbol)));
    let body = Item::rect(format!("{key} {index}"), at).radius(5.0);
    let (body, ink) = match cell.state {
        CellState::Done => (body.fill(soft), ink),
        CellState::Current => (body.fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0), ink),
        CellState::Waiting => (body.fill(Paint::Paper).stroke(Paint::Faint, 1.0), Paint::Muted),
        CellState::Bad => (body.fill(Paint::BadSoft).stroke(Paint::Bad, 2.0), Paint::Bad),
    };
    let text = Item::text(cell_key(key, index), at.centre(), &cell.text).size(font::VALUE).mono().fill(ink);
    [body, text.when(cell.state != CellState::Waiting, Item::bold)]
        .map(|item| Item { symbol: cell.symbol, ..item })
}
