//! The bits: those on the wire just now, and the whole stream with the cuts that each end makes in it.

use super::model::Adaptive;
use super::names::label;
use super::say;
use super::view::View;
use crate::kit::*;
use std::ops::Range;

pub(super) const STREAM_HEIGHT: f64 = 54.0;
const BIT_WIDTH: f64 = 16.0;
/// From the foot of the bits to the middle of the symbols that the receiver reads in them.
const READ_DROP: f64 = 18.0;

pub(super) fn bit_key(bit: usize) -> String {
    format!("bit {bit}")
}

impl Adaptive {
    /// An arrow from sender to receiver, with one symbol's bits on it.
    pub(super) fn draw_wire(&self, area: Rect, view: &View) -> Vec<Item> {
        let wire = Item::line("wire", area.at(0.0, 0.5), area.at(1.0, 0.5)).stroke(Paint::Muted, 1.5).arrow();
        let Some((position, arrived)) = view.packet else { return vec![wire] };
        let range = self.message()[position].bits.clone();
        let bits = &if arrived { &self.bits } else { &self.sent }[range.clone()];
        let text = brief_within(bits, ((area.width - 70.0) / mono_width("0", font::LARGE)) as usize);
        let width = mono_width(&text, font::LARGE) + 2.0 * gap::SNUG;
        let x = if arrived { area.right() - width - 14.0 } else { area.x + 6.0 };
        let pill = rect(x, area.centre().y - TAPE_HEIGHT / 2.0, width, TAPE_HEIGHT);
        let (soft, line, ink) = match *bits == self.sent[range] {
            true => (Paint::AmberSoft, Paint::Amber, Paint::Ink),
            false => (Paint::BadSoft, Paint::Bad, Paint::Bad),
        };
        let body = Item::rect(format!("packet {position}"), pill).radius(TAPE_HEIGHT / 2.0).fill(soft);
        let text = Item::text(format!("packet {position} bits"), pill.centre(), text).size(font::LARGE);
        let entering = |item: Item| item.when(!arrived, |item| item.slides_in(-30.0, 0.0));
        vec![wire, entering(body.stroke(line, 2.0)), entering(text.mono().bold().fill(ink))]
    }

    /// The sender's codewords are the coloured boxes. The receiver's are the brackets under them.
    pub(super) fn draw_stream(&self, area: Rect, indent: f64, view: &View) -> Vec<Item> {
        let row = rect(area.x + indent, area.y + 2.0, area.width - indent, 24.0);
        let window = bits_in_view(view, (row.width / BIT_WIDTH) as usize);
        // Where some bits are, as far as they show.
        let place = |bits: Range<usize>| {
            let (start, end) = (bits.start.max(window.start), bits.end.min(window.end));
            let x = row.x + (start - window.start) as f64 * BIT_WIDTH;
            (start < end).then(|| Rect { x: x + 1.0, width: (end - start) as f64 * BIT_WIDTH - 2.0, ..row })
        };
        let heading = |key, y, text| Item::heading(key, area.x, y, text).within(indent);
        let mut items = vec![heading("bits title", row.centre().y, say::bits_title(window.start > 0))];
        for (position, entry) in self.message()[..view.coded()].iter().enumerate() {
            let start = entry.literal_at.unwrap_or(entry.bits.start);
            let boxed =
                |part, bits| place(bits).map(|at| Item::rect(format!("{part} {position}"), at).radius(4.0));
            let escape = boxed("escape", entry.bits.start..start);
            items.extend(escape.map(|escape| escape.stroke(Paint::Muted, 1.0).dashed()));
            if let Some(word) = boxed("word", start..entry.bits.end) {
                let symbol = self.names.index(entry.symbol);
                items.push(word.fill(Paint::SymbolSoft(symbol)).symbol(symbol));
            }
        }
        let in_hand = |at: Rect| Item::rect("in hand", at.grown(1.0)).radius(5.0).stroke(Paint::Amber, 2.0);
        items.extend(place(view.focus.clone()).map(in_hand));
        for (bit, at) in window.clone().filter_map(|bit| Some((bit, place(bit..bit + 1)?))) {
            // In Try it a sender has no receiver, so its bits are shown as they are sent, and cannot be flipped.
            let is_live = self.has_sender && view.receiver.is_some();
            let is_flipped = is_live && self.flip == Some(bit);
            let value = spell(&[self.sent[bit] ^ u8::from(is_flipped)]);
            let mut digit = Item::text(bit_key(bit), at.centre(), value).size(font::VALUE).mono();
            if is_flipped {
                items.push(Item::rect("flipped", at).radius(4.0).fill(Paint::Bad).layer(Layer::Marks));
                digit = digit.bold().fill(Paint::Paper);
            }
            let name = say::flip_bit(bit + 1, is_flipped);
            items.push(digit.when(is_live, |digit| digit.edits(&self.toggle(bit), name)));
        }
        let Some(receiver) = &view.receiver else { return items };
        items.push(heading("cuts title", row.bottom() + READ_DROP, say::read_as()));
        let mut labels = Placer::new(Rect { y: row.bottom(), height: TAPE_HEIGHT, ..row });
        for (position, entry) in self.receiver.entries()[..receiver.coded].iter().enumerate() {
            let Some(at) = place(entry.bits.clone()) else { continue };
            let symbol = self.names.index(entry.symbol);
            let paint = if self.is_right(position) { Paint::Symbol(symbol) } else { Paint::Bad };
            let corners = [(0.0, gap::TIGHT), (0.0, gap::SNUG), (1.0, gap::SNUG), (1.0, gap::TIGHT)];
            let bracket = corners.map(|(across, drop)| at.at(across, 1.0).shifted(0.0, drop)).to_vec();
            items.push(Item::path(format!("cut {position}"), bracket).stroke(paint, 1.5).symbol(symbol));
            let (key, under) = (format!("read {position}"), at.at(0.5, 1.0).shifted(0.0, READ_DROP));
            labels.offer(Item::text(key, under, label(entry.symbol)).bold().fill(paint).symbol(symbol));
        }
        [items, labels.into_items()].concat()
    }
}

/// At most `room` bits: the newest, or those in hand and a few after them.
fn bits_in_view(View { sender, focus, shown, .. }: &View, room: usize) -> Range<usize> {
    let past_focus = focus.end.min(focus.start + room) + room.saturating_sub(focus.len()) / 3;
    let end = if sender.is_some() && focus.end == *shown { *shown } else { past_focus.max(room).min(*shown) };
    end.saturating_sub(room)..end
}
