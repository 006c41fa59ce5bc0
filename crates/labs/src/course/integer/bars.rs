//! The last few intervals, each inside the registers' whole range, with the move that led from one to the next.
//!
//! A bar is keyed by its state's number, so the bars scroll up as the coder works.

use super::captions::name;
use super::picture::View;
use crate::kit::draw::bar::{Look, Piece, draw_bar, funnel, part_of, visible_part_of};
use crate::kit::draw::fit::fitted_name;
use fewerbits_coding::integer::{Ending, Move, Registers, State};
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, point, rect};

const AXIS: f64 = 20.0;
/// Room over a bar for the numbers at its interval's ends.
const LABELS: f64 = 19.0;

/// Where the numbers from `first` to `last` lie, from 0 to 1.
fn span(registers: Registers, (first, last): (u64, u64)) -> (f64, f64) {
    let size = 4.0 * registers.quarter() as f64;
    (first as f64 / size, (last + 1) as f64 / size)
}

fn interval(registers: Registers) -> (f64, f64) {
    span(registers, (registers.low, registers.high))
}

impl View<'_> {
    pub(super) fn bars(&self, area: Rect, indent: f64) -> Vec<Item> {
        let (area, axis) = area.split_top(area.height - AXIS);
        let rows = ((area.height / 84.0) as usize).clamp(2, 5);
        let height = (area.height / rows as f64 * 0.4).clamp(24.0, 44.0);
        let pitch = (area.height - LABELS - height - 4.0) / (rows - 1) as f64;
        let track = |row: usize| {
            rect(area.x + indent, area.y + LABELS + pitch * row as f64, area.width - indent, height)
        };
        let mut placer = Placer::new(area.union(axis));
        let mut items = self.quarters(area.split_left(indent).1, &mut placer);

        let has_ending = self.is_finished && !self.is_decoder();
        let first = (self.states.len() + usize::from(has_ending)).saturating_sub(rows);
        for (index, state) in self.states.iter().enumerate().skip(first).rev() {
            let (bar, below) = (track(index - first), track(index - first + 1));
            items.extend(self.bar(index, state, bar, &mut placer));
            let (title, ink) = match self.states.get(index + 1).map(|next| next.after) {
                Some(Move::Narrow(symbol)) => {
                    items.extend(self.cut(index, state.registers, symbol, bar, below));
                    (
                        format!(
                            "{} {}",
                            if self.is_decoder() { "find" } else { "read" },
                            self.setup.alphabet.label(symbol)
                        ),
                        Paint::Symbol(symbol),
                    )
                }
                Some(Move::Double(half)) => {
                    let part = part_of(bar, span(state.registers, state.registers.ends_of(half)));
                    let is_latest = index + 2 == self.states.len() && !self.is_finished;
                    let [fill, edge, ink] = match is_latest {
                        true => [Paint::AmberSoft, Paint::Amber, Paint::AmberInk],
                        false => [Paint::Wash, Paint::Muted, Paint::Muted],
                    };
                    items.push(funnel(format!("funnel {index}"), part, below, fill).opacity(0.75));
                    items.push(
                        Item::rect(format!("half {index}"), part)
                            .fill(fill)
                            .stroke(edge, if is_latest { 2.0 } else { 1.0 })
                            .layer(Layer::Lines),
                    );
                    (name(half).to_owned(), ink)
                }
                _ if has_ending => {
                    items.extend(self.ending(state, bar, below, &mut placer));
                    ("ending".to_owned(), Paint::Good)
                }
                _ => {
                    // The first picture shows how the counts share out the range.
                    if index == 0 && self.looks_ahead {
                        items.extend(self.shares(index, state.registers, None, bar));
                    }
                    continue;
                }
            };
            let title = Item::text(
                format!("move {index}"),
                point(area.x, (bar.bottom() + below.y) / 2.0 - 6.0),
                fitted_name(&title, 15.0, 112.0),
            );
            placer.offer(title.size(15.0).bold().start().halo().fill(ink));
        }
        items.extend(placer.into_items());
        items
    }

    /// Lines between the quarters, and under each quarter the two bits that its numbers start with.
    fn quarters(&self, area: Rect, placer: &mut Placer) -> Vec<Item> {
        let quarter = self.state().registers.quarter();
        let at = |quarters: f64| area.at(quarters / 4.0, 1.0);
        for edge in [2, 1, 3, 0] {
            let number = Item::text(
                format!("edge {edge}"),
                at(edge as f64).shifted(0.0, 11.0),
                (edge * quarter).to_string(),
            );
            placer.offer(number.size(13.0).fill(Paint::Muted));
        }
        for start in 0..4u8 {
            let bits = Item::text(
                format!("quarter {start}"),
                at(f64::from(start) + 0.5).shifted(0.0, 11.0),
                format!("{}{}…", start / 2, start % 2),
            );
            placer.offer(bits.size(13.0).mono().fill(Paint::Muted));
        }
        let line = |edge: u8| {
            let foot = at(edge.into());
            let line = Item::line(format!("line {edge}"), point(foot.x, area.y + LABELS), foot)
                .layer(Layer::Backdrop);
            if edge == 2 { line.stroke(Paint::Muted, 1.0).dashed() } else { line.stroke(Paint::Faint, 1.0) }
        };
        (0..=4).map(line).collect()
    }

    /// One state: the whole range, the interval in it, and the decoder's value.
    fn bar(&self, index: usize, state: &State, bar: Rect, placer: &mut Placer) -> Vec<Item> {
        let (registers, is_latest) = (state.registers, index + 1 == self.states.len());
        let part = visible_part_of(bar, interval(registers));
        let (fill, edge) = match state.coded.checked_sub(1).map(|last| self.message[last]) {
            Some(symbol) => (Paint::SymbolSoft(symbol), Paint::Symbol(symbol)),
            None => (Paint::Wash, Paint::Muted),
        };
        let mut items = vec![
            Item::rect(format!("track {index}"), bar).stroke(Paint::Faint, 1.0).layer(Layer::Lines),
            Item::rect(format!("interval {index}"), part)
                .fill(fill)
                .stroke(edge, if is_latest { 2.5 } else { 1.5 }),
        ];
        if index > 0 {
            // It starts as the interval that it came from.
            let from =
                visible_part_of(bar, interval(self.states[index - 1].registers)).shifted(0.0, -bar.height);
            items[1] = items[1].clone().grows_from(Item::rect("", from).shape);
        }
        let label = |key: &str, across: f64, text: String| {
            let label =
                Item::text(format!("{key} at {index}"), part.at(across, 0.0).shifted(0.0, -10.0), text)
                    .halo();
            if is_latest { label.size(15.0).bold() } else { label.fill(Paint::Muted) }
        };
        let ends =
            [label("low", 0.0, registers.low.to_string()), label("high", 1.0, registers.high.to_string())];
        if ends[0].bounds().width + ends[1].bounds().width + 8.0 < part.width {
            ends.into_iter().for_each(|end| _ = placer.offer(end));
        } else {
            placer.offer(label("low", 0.5, format!("{} to {}", registers.low, registers.high)));
        }
        if let Some(value) = state.value {
            let x = part_of(bar, span(registers, (value, value))).centre().x;
            let tip = point(x, bar.bottom() - 7.0);
            let pointer = Item::polygon(
                format!("pointer {index}"),
                vec![tip, tip.shifted(7.0, 13.0), tip.shifted(-7.0, 13.0)],
            );
            items.push(pointer.fill(Paint::Amber).stroke(Paint::Ink, 1.0).layer(Layer::Labels));
        }
        items
    }

    /// The interval shared out among the symbols.
    fn shares(&self, index: usize, registers: Registers, chosen: Option<usize>, bar: Rect) -> Vec<Item> {
        let piece = |symbol| Piece {
            symbol,
            span: interval(self.setup.coder.part(registers, symbol)),
            label: self.setup.alphabet.label(symbol),
            look: if Some(symbol) == chosen { Look::Solid } else { Look::Outline },
        };
        draw_bar(&format!("piece {index}"), bar, (0..self.setup.source.size()).map(piece))
    }

    /// The shares, and the chosen one dropping to the next bar.
    fn cut(&self, index: usize, registers: Registers, chosen: usize, bar: Rect, below: Rect) -> Vec<Item> {
        let mut items = self.shares(index, registers, Some(chosen), bar);
        let part = interval(self.setup.coder.part(registers, chosen));
        let [from, to] = [bar, below].map(|bar| visible_part_of(bar, part));
        items.push(funnel(format!("funnel {index}"), from, to, Paint::SymbolSoft(chosen)).opacity(0.6));
        items
    }

    /// The numbers that start with the ending's bits, all inside the last interval.
    fn ending(&self, state: &State, bar: Rect, below: Rect, placer: &mut Placer) -> Vec<Item> {
        let (registers, quarter) = (state.registers, state.registers.quarter());
        let (numbers, text) = match self.setup.ending {
            Ending::Register => ((registers.low, registers.low), format!("low = {}", registers.low)),
            Ending::TwoBit if self.trace.bits[state.settled] == 0 => {
                ((quarter, 2 * quarter - 1), "01…".to_owned())
            }
            Ending::TwoBit => ((2 * quarter, 3 * quarter - 1), "10…".to_owned()),
        };
        let [from, to] = [bar, below].map(|bar| visible_part_of(bar, span(registers, numbers)));
        let label = Item::text("ending bits", to.centre(), text).size(16.0).bold().halo().fill(Paint::Good);
        placer.offer(label.when(self.setup.ending == Ending::Register, |label| {
            label.start().shifted(to.width / 2.0 + 6.0, 0.0)
        }));
        vec![
            Item::rect("ending track", below).stroke(Paint::Faint, 1.0).layer(Layer::Lines),
            funnel("ending funnel", from, to, Paint::GoodSoft),
            Item::rect("ending", to)
                .fill(Paint::GoodSoft)
                .stroke(Paint::Good, 2.5)
                .grows_from(Item::rect("", from).shape),
        ]
    }
}
