//! The message, the bits and the registers, over the bars.
//!
//! A cell is keyed by its bit's place in the stream. So a doubling slides the registers left, and the bit that
//! drops out of `low` glides into the row of bits sent.

use super::panels;
use super::setup::Setup;
use crate::kit::draw::tape::{Cell, CellState, draw_tape};
use crate::kit::frame::Frame;
use crate::kit::legacy::Rich;
use crate::kit::legacy::{grouped, plural};
use fewerbits_coding::integer::{Half, Move, State, Trace};
use fewerbits_scene::{Item, Paint, Rect, Scene, Size, point, rect, text_width};

const TAPE_ROW: f64 = 33.0;
const STREAM: &str = "bit";

pub(super) struct View<'a> {
    pub setup: &'a Setup,
    pub trace: &'a Trace,
    /// The whole message, of which the trace may hold only the start.
    pub message: &'a [usize],
    /// The states so far.
    pub states: &'a [State],
    pub is_finished: bool,
    /// Whether to point at what happens next, which Try it must not.
    pub looks_ahead: bool,
}

impl<'a> View<'a> {
    /// The state at `index`; one past the last is the finish.
    pub(super) fn at(setup: &'a Setup, trace: &'a Trace, index: usize) -> Self {
        let states = &trace.states[..trace.states.len().min(index + 1)];
        Self {
            setup,
            trace,
            message: &trace.message,
            states,
            is_finished: index >= trace.states.len(),
            looks_ahead: true,
        }
    }

    pub(super) fn state(&self) -> State {
        self.states[self.states.len() - 1]
    }

    /// The state that the last move was made from.
    pub(super) fn before(&self) -> State {
        self.states[self.states.len().saturating_sub(2)]
    }

    pub(super) fn is_decoder(&self) -> bool {
        self.state().value.is_some()
    }

    pub(super) fn into_frame(self, stage: Size, caption: Rich) -> Frame {
        let (state, is_narrow) = (self.state(), stage.is_narrow());
        let indent = if is_narrow { 62.0 } else { 96.0 };
        let (message, rest) = stage.rect().grown(-10.0).split_top(TAPE_ROW);
        let (bits, rest) = rest.split_top(TAPE_ROW);
        let mut items = self.message_tape(message, indent);
        items.extend(if self.is_decoder() {
            self.input_tape(bits, indent)
        } else {
            self.output_tape(bits, indent)
        });

        let low_key = if self.is_decoder() || self.is_finished { "low" } else { STREAM };
        let rows = [
            ("high", "high", Some(state.registers.high)),
            ("value", "value", state.value),
            ("low", low_key, Some(state.registers.low)),
        ];
        let mut rest = rest.split_top(6.0).1;
        for (name, key, number) in rows {
            let Some(number) = number else { continue };
            let row;
            (row, rest) = rest.split_top(if self.is_decoder() { 38.0 } else { 44.0 });
            items.extend(self.register(row, (name, key), number, indent, is_narrow));
        }
        items.extend(self.bars(rest.split_top(4.0).1, if is_narrow { 0.0 } else { indent }));

        let description = format!(
            "Rows of bits show low = {} and high = {}{}. Bars show the last few intervals inside the range from 0 to {}. {} settled, {} pending.",
            state.registers.low,
            state.registers.high,
            state.value.map(|value| format!(", and the decoder’s value {value}")).unwrap_or_default(),
            4 * state.registers.quarter() - 1,
            plural(state.settled, "bit"),
            state.pending,
        );
        let (panels, algorithm) = (panels::all(&self), panels::algorithm(&self));
        Frame { scene: Scene::single(stage, items), caption, description, panels, algorithm }
    }

    fn message_tape(&self, area: Rect, indent: f64) -> Vec<Item> {
        let coded = self.state().coded;
        let current = coded.checked_sub(1).filter(|_| !self.is_finished);
        let cell = |index: usize| {
            let state = match index {
                _ if Some(index) == current => CellState::Current,
                _ if index < coded => CellState::Done,
                _ => CellState::Waiting,
            };
            if self.is_decoder() && index >= coded {
                return Cell { text: "?".to_owned(), symbol: None, state };
            }
            Cell::symbol(&self.setup.alphabet, self.message[index], state)
        };
        let title = if self.is_decoder() { "Decoded" } else { "Message" };
        draw_tape("message", area, (title, indent), self.message.len(), coded.saturating_sub(1), cell)
    }

    /// The bits sent; then, if any are pending, a gap for the undecided bit and a "?" for each.
    fn output_tape(&self, area: Rect, indent: f64) -> Vec<Item> {
        let state = self.state();
        let (fresh, sent) = if self.is_finished {
            (state.settled, self.trace.bits.len())
        } else {
            (self.before().settled, state.settled)
        };
        let count = if self.is_finished || state.pending == 0 { sent } else { sent + 1 + state.pending };
        let cell = |index: usize| {
            let (text, state) = match index {
                _ if index < fresh => (self.trace.bits[index].to_string(), CellState::Done),
                _ if index < sent => (self.trace.bits[index].to_string(), CellState::Current),
                _ if index == sent => ("_".to_owned(), CellState::Waiting),
                _ => ("?".to_owned(), CellState::Waiting),
            };
            Cell { text, symbol: None, state }
        };
        let note = (count > sent).then(|| format!("{} pending", grouped(state.pending)));
        let room = area.width - note.as_ref().map_or(0.0, |note| text_width(note, 14.0));
        let mut items = draw_tape(STREAM, area.split_left(room).0, ("Sent", indent), count, count, cell);
        let end =
            point(items.iter().map(|item| item.bounds().right()).fold(0.0, f64::max) + 8.0, area.centre().y);
        items.extend(note.map(|note| Item::text("pending", end, note).bold().start().fill(Paint::AmberInk)));
        // The undecided bit is still the first of `low`, whose cell has its key.
        let taken = [format!("{STREAM} {sent}"), format!("{STREAM} {sent} text")];
        items.iter_mut().filter(|item| taken.contains(&item.key)).for_each(|item| item.key += " gap");
        items
    }

    /// The bits received, with the window lit. Zeros that are made up past the end are in brackets.
    fn input_tape(&self, area: Rect, indent: f64) -> Vec<Item> {
        let (state, bits) = (self.state(), &self.trace.bits);
        let read = state.doublings() + self.setup.width as usize;
        let cell = |index: usize| Cell {
            text: bits.get(index).map_or_else(|| "(0)".to_owned(), u8::to_string),
            symbol: None,
            state: match index {
                _ if index >= read => CellState::Waiting,
                _ if index == state.settled || index > state.doublings() => CellState::Current,
                _ => CellState::Done,
            },
        };
        draw_tape("input", area, ("Window", indent), bits.len().max(read), read - 1, cell)
    }

    fn register(
        &self,
        area: Rect,
        (name, key): (&str, &str),
        number: u64,
        indent: f64,
        is_narrow: bool,
    ) -> Vec<Item> {
        let state = self.state();
        let digits = state.registers.digits(number);
        let ink = if name == "value" { Paint::AmberInk } else { Paint::Ink };
        let is_stacked = is_narrow && digits.len() > 10;
        let (cells, mut items) = if is_stacked {
            let (above, cells) = area.split_top(15.0);
            let title = Item::text(format!("{name} name"), above.at(0.0, 0.45), format!("{name} = {number}"));
            (cells, vec![title.size(13.0).bold().start().fill(ink)])
        } else {
            let title = Item::text(format!("{name} name"), area.at(0.0, 0.5), name);
            let room = area.width - indent - if is_narrow { 62.0 } else { 150.0 };
            let cells = rect(area.x + indent, area.y, room.min(52.0 * digits.len() as f64), area.height);
            let size = if is_narrow { 15.0 } else { 18.0 };
            let decimal = Item::text(
                format!("{name} number"),
                point(cells.right() + 6.0, area.centre().y),
                format!("= {number}"),
            );
            (cells, [title, decimal].map(|text| text.size(size).bold().start().fill(ink)).into())
        };
        let pitch = cells.width / digits.len() as f64;
        let lit = match state.registers.half().filter(|_| self.looks_ahead) {
            Some(Half::Middle) => Some(1),
            half => half.map(|_| 0),
        };
        let has_moved = matches!(state.after, Move::Double(_)) && !self.is_finished;
        for (index, digit) in digits.iter().enumerate() {
            let place = if index == 0 { state.settled } else { state.doublings() + index };
            let joint = (pitch / 12.0).min(2.0);
            let at =
                rect(cells.x + index as f64 * pitch, cells.y + 2.0, pitch - 2.0 * joint, cells.height - 4.0);
            let body = Item::rect(format!("{key} {place}"), at).radius(2.5 * joint);
            let body = if lit == Some(index) {
                body.fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0)
            } else {
                body.fill(Paint::Wash).stroke(Paint::Faint, 1.0)
            };
            let size = (pitch * 0.8).min(at.height * 0.65).clamp(12.0, 24.0);
            let text = Item::text(format!("{key} {place} text"), at.centre(), digit.to_string())
                .size(size)
                .mono()
                .bold()
                .fill(ink);
            items.extend([body, text].map(|item| {
                item.when(has_moved && index + 1 == digits.len(), |new| new.slides_in(pitch, 0.0))
            }));
        }
        items
    }
}
