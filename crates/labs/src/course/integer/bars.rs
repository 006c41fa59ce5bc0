//! The last few intervals, each inside the registers' whole range, with the move that led from one to the next.
//!
//! A bar is keyed by its state's number, so the bars scroll up as the coder works. The newest starts as a part of
//! the one before, so a doubling magnifies a half.

use super::captions::{case, plain};
use super::model::Moment;
use super::say;
use crate::kit::draw::bar::{Look, Piece, draw_bar, funnel, part_of, visible_part_of};
use crate::kit::*;
use fewerbits_coding::integer::{Ending, Move, Registers, State};

pub(super) const ENDING_BITS: &str = "ending bits";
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

fn track(key: String, bar: Rect) -> Item {
    Item::rect(key, bar).stroke(Paint::Faint, 1.0).layer(Layer::Lines)
}

/// A funnel that starts folded over its `part`, which is then `scroll` lower. Without a `scroll` it fades.
fn unfolding(key: String, [part, bar]: [Rect; 2], fill: Paint, scroll: Option<f64>) -> Item {
    let folded = |part| funnel("", part, part, fill).shape.into();
    Item { origin: scroll.map(|scroll| folded(part.shifted(0.0, scroll))), ..funnel(key, part, bar, fill) }
}

/// Lines between the quarters, and under each quarter the two bits that its numbers start with.
fn quarters(quarter: u64, area: Rect, placer: &mut Placer) -> Vec<Item> {
    let under = |quarters: f64| area.at(quarters / 4.0, 1.0).shifted(0.0, 11.0);
    for edge in [2, 1, 3, 0] {
        placer.offer(note(format!("edge {edge}"), under(edge as f64), plain(edge * quarter)));
    }
    for (start, bits) in (0..).zip(["00…", "01…", "10…", "11…"]) {
        placer.offer(note(format!("quarter {start}"), under(f64::from(start) + 0.5), bits).mono());
    }
    let line = |edge: u8| {
        let foot = area.at(f64::from(edge) / 4.0, 1.0);
        let line =
            Item::line(format!("line {edge}"), point(foot.x, area.y + LABELS), foot).layer(Layer::Backdrop);
        if edge == 2 { line.stroke(Paint::Muted, 1.0).dashed() } else { line.stroke(Paint::Faint, 1.0) }
    };
    (0..=4).map(line).collect()
}

impl Moment<'_> {
    pub(super) fn bars(&self, whole: Rect, indent: f64) -> Vec<Item> {
        let (area, mut placer) = (whole.split_top(whole.height - AXIS).0, Placer::new(whole));
        let (rows, bars) = (((area.height / 84.0) as usize).clamp(2, 5), area.split_left(indent).1);
        let height = (area.height / rows as f64 * 0.4).clamp(18.0, 44.0);
        let pitch = (area.height - LABELS - height - gap::TIGHT) / (rows - 1) as f64;
        let mut items = quarters(self.state.registers.quarter(), bars, &mut placer);
        let has_ending = self.is_finished && !self.is_decoder;
        let first = (self.states.len() + usize::from(has_ending)).saturating_sub(rows);
        let scroll = if first > 0 { pitch } else { 0.0 };
        for (index, &State { registers, .. }) in self.states.iter().enumerate().skip(first).rev() {
            let bar = Rect { y: area.y + LABELS + pitch * (index - first) as f64, height, ..bars };
            let (below, funnel_key) = (bar.shifted(0.0, pitch), format!("funnel {index}"));
            let is_latest = index + 1 == self.states.len();
            let mut shapes = self.shapes(index, bar);
            if is_latest && index > 0 && !self.is_finished {
                let starts = self.shapes_at_start(bar.shifted(0.0, scroll - pitch));
                shapes
                    .iter_mut()
                    .zip(starts)
                    .for_each(|(item, start)| item.origin = Some(start.shape.into()));
            }
            items.extend(shapes);
            self.label_ends(index, bar, &mut placer);
            // What the newest move adds comes with its bar, unless that is the next to scroll away.
            let is_newest = if has_ending { is_latest } else { index + 2 == self.states.len() };
            let scroll = (is_newest && rows > 2).then_some(scroll);
            let riding =
                |item: Item| item.when(scroll.is_some(), |item| item.slides_in(0.0, scroll.unwrap_or(0.0)));
            let (title, ink) = match self.states.get(index + 1).map(|next| next.after) {
                Some(Move::Narrow(symbol)) => {
                    let part = visible_part_of(bar, interval(self.states[index + 1].registers));
                    items.extend(self.shares(index, Some(symbol), bar).into_iter().map(riding));
                    let (name, fill) = (chip(&self.setup.alphabet, symbol), Paint::SymbolSoft(symbol));
                    items.push(
                        unfolding(funnel_key, [part, part.shifted(0.0, pitch)], fill, scroll).opacity(0.6),
                    );
                    (say::narrow_label(self.is_decoder, name), Paint::Symbol(symbol))
                }
                Some(Move::Double(half)) => {
                    let part = part_of(bar, span(registers, registers.ends_of(half)));
                    let (fill, edge, width, ink) = match index + 2 == self.states.len() && !self.is_finished {
                        true => (Paint::AmberSoft, Paint::Amber, 2.0, Paint::AmberInk),
                        false => (Paint::Wash, Paint::Muted, 1.0, Paint::Muted),
                    };
                    items.push(unfolding(funnel_key, [part, below], fill, scroll).opacity(0.75));
                    items.push(riding(track(format!("half {index}"), part).fill(fill).stroke(edge, width)));
                    (say::half(case(half)), ink)
                }
                _ if has_ending => {
                    items.extend(self.ending(bar, below, scroll, &mut placer));
                    (say::ending_label(), Paint::Good)
                }
                // The first picture shows how the counts share out the range.
                _ if index == 0 && self.looks_ahead => {
                    items.extend(self.shares(index, None, bar));
                    continue;
                }
                _ => continue,
            };
            let at = point(area.x, (bar.bottom() + below.y) / 2.0 - 6.0);
            let title =
                Item::text(format!("move {index}"), at, fitted_name(&title.to_string(), font::VALUE, 112.0));
            // With no margin to stand in, it needs room between the bars.
            if indent > 0.0 || pitch - height >= 30.0 {
                placer.offer(title.size(font::VALUE).bold().start().halo().fill(ink));
            }
        }
        items.extend(placer.into_items());
        items
    }

    /// One state: the whole range, the interval in it, and the decoder's value.
    fn shapes(&self, index: usize, bar: Rect) -> Vec<Item> {
        let State { registers, coded, value, .. } = self.states[index];
        let (fill, edge) = match self.message[..coded].last() {
            Some(&symbol) => (Paint::SymbolSoft(symbol), Paint::Symbol(symbol)),
            None => (Paint::Wash, Paint::Muted),
        };
        let body = Item::rect(format!("interval {index}"), visible_part_of(bar, interval(registers)));
        let body = body.fill(fill).stroke(edge, if index + 1 == self.states.len() { 2.5 } else { 1.5 });
        let pointer = value.map(|value| {
            let tip = part_of(bar, span(registers, (value, value))).at(0.5, 1.0).shifted(0.0, -7.0);
            let corners = vec![tip, tip.shifted(7.0, 13.0), tip.shifted(-7.0, 13.0)];
            let pointer = Item::polygon(format!("pointer {index}"), corners).layer(Layer::Labels);
            pointer.fill(Paint::Amber).stroke(Paint::Ink, 1.0)
        });
        [track(format!("track {index}"), bar), body].into_iter().chain(pointer).collect()
    }

    /// The latest state's shapes as they lie in `bar`, the bar of the state before.
    fn shapes_at_start(&self, bar: Rect) -> Vec<Item> {
        let registers = self.before.registers;
        let range = match self.state.after {
            Move::Double(half) => part_of(bar, span(registers, registers.ends_of(half))),
            _ => bar,
        };
        self.shapes(self.states.len() - 1, range)
    }

    fn label_ends(&self, index: usize, bar: Rect, placer: &mut Placer) {
        let (registers, is_latest) = (self.states[index].registers, index + 1 == self.states.len());
        let part = visible_part_of(bar, interval(registers));
        let label = |key: &str, across: f64, text: Rich| {
            let label =
                Item::text(format!("{key} at {index}"), part.at(across, 0.0).shifted(0.0, -10.0), text);
            if is_latest { label.size(font::VALUE).bold() } else { label.fill(Paint::Muted) }.halo()
        };
        let (low, high) = (plain(registers.low), plain(registers.high));
        let ends = [label("low", 0.0, rich![&low]), label("high", 1.0, rich![&high])];
        if ends[0].bounds().width + ends[1].bounds().width + gap::SNUG < part.width {
            ends.into_iter().for_each(|end| _ = placer.offer(end));
        } else {
            placer.offer(label("low", 0.5, say::both_ends(low, high)));
        }
    }

    /// The interval shared out among the symbols.
    fn shares(&self, index: usize, chosen: Option<usize>, bar: Rect) -> Vec<Item> {
        let piece = |symbol| Piece {
            symbol,
            span: interval(self.setup.coder.part(self.states[index].registers, symbol)),
            label: self.setup.alphabet.label(symbol),
            look: if Some(symbol) == chosen { Look::Solid } else { Look::Outline },
        };
        draw_bar(&format!("piece {index}"), bar, (0..self.setup.source.size()).map(piece))
    }

    /// The numbers that start with the ending's bits, all inside the last interval.
    fn ending(&self, bar: Rect, below: Rect, scroll: Option<f64>, placer: &mut Placer) -> [Item; 3] {
        let (registers, is_low) = (self.state.registers, self.setup.ending == Ending::Register);
        let (part, text) = match self.trace.bits[self.state.settled] {
            _ if is_low => {
                (span(registers, (registers.low, registers.low)), say::low_is(plain(registers.low)))
            }
            0 => ((0.25, 0.5), "01…".into()),
            _ => ((0.5, 0.75), "10…".into()),
        };
        let [from, to] = [bar, below].map(|bar| visible_part_of(bar, part));
        let label = callout(ENDING_BITS, to.centre(), text).halo().fill(Paint::Good);
        placer.offer(label.when(is_low, |label| label.start().shifted(to.width / 2.0 + 6.0, 0.0)));
        let body = Item::rect("ending", to).fill(Paint::GoodSoft).stroke(Paint::Good, 2.5);
        let funnel = unfolding("ending funnel".to_owned(), [from, to], Paint::GoodSoft, scroll);
        let origin = scroll.map(|scroll| Item::rect("", from.shifted(0.0, scroll)).shape.into());
        [track("ending track".to_owned(), below), funnel, Item { origin, ..body }]
    }
}
