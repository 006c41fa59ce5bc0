//! The message, the bits and the registers, over the bars.
//!
//! A cell is keyed by its bit's place in the stream, so a doubling slides the registers left. Then the bit that has
//! dropped out of `low` flies to the row of bits sent, or the decoder's next bit flies into `value`.

use super::bars::ENDING_BITS;
use super::captions::plain;
use super::model::Moment;
use super::say;
use crate::kit::draw::{tape::cell_key, travel::send};
use crate::kit::*;
use fewerbits_coding::integer::{Ending, Half, Move};

const STREAM: &str = "bit";
const INPUT: &str = "input";

/// The room for a row's name.
fn indent(is_narrow: bool) -> f64 {
    if is_narrow { 62.0 } else { 96.0 }
}

impl Moment<'_> {
    pub(super) fn frame(&self, stage: Size, caption: Rich) -> Frame {
        let (state, registers, is_narrow) = (self.state, self.state.registers, stage.is_narrow());
        let indent = indent(is_narrow);
        let (margin, tape_row, spacing) = if stage.is_low() { (4.0, 31.0, 0.0) } else { (10.0, 33.0, 6.0) };
        let whole = Rect::around(stage.rect().centre(), stage.width - 20.0, stage.height - 2.0 * margin);
        let (message, rest) = whole.split_top(tape_row);
        let (bits, rest) = rest.split_top(tape_row);
        let bit_tape = if self.is_decoder { Self::input_tape } else { Self::output_tape };
        let mut items = self.message_tape(message, indent);
        items.extend(bit_tape(self, bits, indent));
        let mut rest = rest.split_top(spacing).1;
        let register_row = match stage.is_low() {
            true if self.has_name_above(is_narrow) => 34.0,
            true => (stage.height / 11.0).min(34.0),
            false if self.is_decoder => 38.0,
            false => 44.0,
        };
        let rows = [("high", Some(registers.high)), ("value", state.value), ("low", Some(registers.low))];
        for ((key, number), name) in rows.into_iter().zip(say::registers()) {
            let Some(number) = number else { continue };
            let (row, below) = rest.split_top(register_row);
            items.extend(self.register(row, key, name, number, is_narrow));
            rest = below;
        }
        items.extend(self.bars(rest.split_top(gap::TIGHT).1, if is_narrow { 0.0 } else { indent }));

        let [low, high, most] = [registers.low, registers.high, 4 * registers.quarter() - 1].map(plain);
        let value = state.value.map(|value| say::describe_value(plain(value)));
        let description = say::describe(low, high, most, state.settled, state.pending).then(value);
        let lines = if self.is_decoder { &say::DECODER } else { &say::ENCODER };
        let mut scene = Scene::single(stage, items);
        self.send_bits(&mut scene);
        Frame::new(scene, caption, description, self.panels()).at_line(lines, self.line())
    }

    fn has_doubled(&self) -> bool {
        matches!(self.state.after, Move::Double(_)) && !self.is_finished
    }

    fn send_bits(&self, scene: &mut Scene) {
        let (settled, newest) = (self.before.settled, self.bits_read() - 1);
        match (self.is_decoder, self.has_doubled()) {
            (true, true) => send(scene, &cell_key(INPUT, newest), &cell_key("value", newest)),
            (false, true) if self.state.settled > settled => {
                send(scene, &cell_key("low", settled), &cell_key(STREAM, settled));
            }
            (false, _) if self.is_finished => {
                for place in self.state.settled..self.trace.bits.len() {
                    let is_low = self.setup.ending == Ending::Register;
                    let from = if is_low { cell_key("low", place) } else { ENDING_BITS.to_owned() };
                    send(scene, &from, &cell_key(STREAM, place));
                }
            }
            _ => {}
        }
    }

    fn message_tape(&self, area: Rect, indent: f64) -> Vec<Item> {
        let coded = self.state.coded;
        let cell = |index: usize| match CellState::at(index + 1, coded + usize::from(self.is_finished)) {
            state if self.is_decoder && index >= coded => Cell { text: "?".to_owned(), symbol: None, state },
            state => Cell::symbol(&self.setup.alphabet, self.message[index], state),
        };
        let title = if self.is_decoder { common::decoded() } else { common::message() };
        draw_tape("message", area, (title, indent), self.message.len(), coded.saturating_sub(1), cell)
    }

    /// The bits sent; then, if any are pending, a gap for the undecided bit and a "?" for each.
    fn output_tape(&self, area: Rect, indent: f64) -> Vec<Item> {
        let (fresh, sent, pending) = match self.is_finished {
            true => (self.state.settled, self.trace.bits.len(), 0),
            false => (self.before.settled, self.state.settled, self.state.pending),
        };
        let count = if pending == 0 { sent } else { sent + 1 + pending };
        let waiting = |text: &str| Cell { text: text.to_owned(), symbol: None, state: CellState::Waiting };
        let cell = |index: usize| match self.trace.bits[..sent].get(index) {
            Some(&bit) => Cell::digits(&[bit], None, CellState::at(index.min(fresh), fresh)),
            None => waiting(if index == sent { "_" } else { "?" }),
        };
        let remark = (pending > 0).then(|| String::from(say::pending_count(pending)));
        let room = area.width - remark.as_ref().map_or(0.0, |remark| text_width(remark, font::BODY));
        let mut items = draw_tape(STREAM, area.split_left(room).0, (say::sent(), indent), count, count, cell);
        let end = items.iter().map(|item| item.bounds().right()).fold(0.0, f64::max) + gap::SNUG;
        let label = |text| callout("pending", point(end, area.centre().y), text).size(font::BODY).start();
        items.extend(remark.map(label));
        items
    }

    /// The bits received, with the window lit. Zeros that are made up past the end are in brackets.
    fn input_tape(&self, area: Rect, indent: f64) -> Vec<Item> {
        let (state, bits, read) = (self.state, &self.trace.bits, self.bits_read());
        let cell = |index: usize| {
            let state = match index {
                _ if index >= read => CellState::Waiting,
                _ if index == state.settled || index > state.doublings() => CellState::Current,
                _ => CellState::Done,
            };
            Cell {
                text: bits.get(index).map_or_else(|| "(0)".to_owned(), u8::to_string),
                symbol: None,
                state,
            }
        };
        draw_tape(INPUT, area, (say::window(), indent), bits.len().max(read), read - 1, cell)
    }

    fn has_name_above(&self, is_narrow: bool) -> bool {
        is_narrow && self.setup.width > 10
    }

    fn register(&self, area: Rect, key: &str, name: Rich, number: u64, is_narrow: bool) -> Vec<Item> {
        let indent = indent(is_narrow);
        let (state, digits) = (self.state, self.state.registers.digits(number));
        let ink = if key == "value" { Paint::AmberInk } else { Paint::Ink };
        let label = |part: &str, at: Point, text: String, size: f64| {
            Item::text(format!("{key} {part}"), at, text).size(size).bold().start().fill(ink)
        };
        let (cells, mut items) = if self.has_name_above(is_narrow) {
            let (above, cells) = area.split_top(15.0);
            (cells, vec![label("name", above.at(0.0, 0.45), format!("{name} = {number}"), font::NOTE)])
        } else {
            let (size, after) = if is_narrow { (font::VALUE, 62.0) } else { (font::TITLE, 150.0) };
            let width = (area.width - indent - after).min(52.0 * digits.len() as f64);
            let cells = Rect { x: area.x + indent, width, ..area };
            let decimal = label("number", cells.at(1.0, 0.5).shifted(6.0, 0.0), format!("= {number}"), size);
            (cells, vec![label("name", area.at(0.0, 0.5), name.into(), size).within(indent), decimal])
        };
        let pitch = cells.width / digits.len() as f64;
        let (joint, height) = ((pitch / 12.0).min(2.0), cells.height - gap::TIGHT);
        let size = (pitch * 0.8).min(height * 0.65).clamp(font::SMALL, 24.0);
        // The bit that the next doubling drops.
        let lit =
            state.registers.half().filter(|_| self.looks_ahead).map(|half| usize::from(half == Half::Middle));
        for (index, &digit) in digits.iter().enumerate() {
            let place = if index == 0 { state.settled } else { state.doublings() + index };
            let at = rect(cells.x + index as f64 * pitch, cells.y + 2.0, pitch - 2.0 * joint, height);
            let body = Item::rect(format!("{key} {place}"), at).fill(Paint::Wash).stroke(Paint::Faint, 1.0);
            let body =
                body.when(lit == Some(index), |body| body.fill(Paint::AmberSoft).stroke(Paint::Amber, 2.0));
            let text = Item::text(cell_key(key, place), at.centre(), spell(&[digit])).size(size);
            items.extend([body.radius(2.5 * joint), text.mono().bold().fill(ink)]);
        }
        if self.has_doubled() && state.settled > self.before.settled {
            // The first bit slides out, and is unseen once it is there.
            let (at, bit) = (
                point((cells.x - gap::SNUG).max(area.x), cells.centre().y),
                u8::from(state.after == Move::Double(Half::Upper)),
            );
            let text = Item::text(cell_key(key, self.before.settled), at, spell(&[bit])).size(size);
            items.push(text.mono().bold().fill(ink).opacity(0.0));
        }
        items
    }
}
