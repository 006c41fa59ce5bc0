//! The same message in 64-bit floats: the interval runs out of floats, and decoding goes wrong.

use super::panels::bits;
use super::run::ArithmeticRun;
use crate::kit::draw::bar::{Look, Piece, draw_bar};
use crate::kit::draw::chart::{Axis, Chart, Datum};
use crate::kit::draw::tape::{Cell, CellState, TAPE_HEIGHT, draw_tape};
use crate::kit::frame::{Algorithm, Figure, Frame, Panel, figure};
use crate::kit::legacy::{Phase, Run};
use crate::kit::legacy::{Rich, action, strong};
use crate::kit::legacy::{grouped, plural, scientific};
use crate::kit::link::Edit;
use crate::kit::study::Played;
use fewerbits_coding::arithmetic::floats::{FloatInterval, FloatRun};
use fewerbits_coding::exact::ratio;
use fewerbits_coding::model::Model;
use fewerbits_scene::{Item, Layer, Paint, Placer, Rect, Scene, Size, point};
use serde_json::Value;

const LINES: &[&str] = &[
    "Keep low and high as 64-bit floats",
    "Split, rounding each edge to a float",
    "Send low, and decode with the same rounding",
];
/// The fewest pixels between floats at which each is drawn.
const FLOAT_GAP: f64 = 7.0;
const CHART_POINTS: usize = 200;

pub(super) struct FloatView {
    exact: ArithmeticRun,
    floats: FloatRun,
}

fn float_count(interval: FloatInterval) -> String {
    match interval.floats() {
        0 => "no float".to_owned(),
        count @ 1..1_000_000 => plural(count, "float"),
        count => format!("{} floats", scientific(&ratio(count, 1))),
    }
}

fn spelled(value: f64) -> String {
    if value > 0.0 && value < 1e-4 { format!("{value:e}") } else { value.to_string() }
}

impl FloatView {
    pub(super) fn new(exact: ArithmeticRun) -> Self {
        Self { floats: FloatRun::new(&exact.coder.model, exact.sent.message()), exact }
    }

    fn message(&self) -> &[usize] {
        self.exact.sent.message()
    }

    /// How many symbols are coded before there is nothing left to split.
    fn coded(&self) -> usize {
        self.floats.collapse.map_or(self.message().len(), |index| index + 1)
    }

    /// The message and, once it is `decoded`, what comes out.
    fn tapes(&self, area: Rect, focus: usize, decoded: bool) -> Vec<Item> {
        let (alphabet, message) = (&self.exact.coder.typed.alphabet, self.message());
        let is_fault = |index| Some(index) == self.floats.first_error;
        let sent = |index| {
            let state =
                if decoded && !is_fault(index) { CellState::Done } else { CellState::at(index, focus) };
            Cell::symbol(alphabet, message[index], state)
        };
        let mut items = draw_tape("sent", area, ("Message", 70.0), message.len(), focus, sent);
        if decoded {
            let cell = |index: usize| {
                let symbol = self.floats.decoded[index];
                Cell::symbol(
                    alphabet,
                    symbol,
                    if symbol == message[index] { CellState::Done } else { CellState::Bad },
                )
            };
            let below = area.shifted(0.0, TAPE_HEIGHT + 5.0);
            items.extend(draw_tape("decoded", below, ("Decoded", 70.0), message.len(), focus, cell));
        }
        items
    }

    /// The split that was wanted, over the one that floats can make, with a dot for each float if they are few.
    fn bars(&self, area: Rect, index: usize, model: &Model) -> Vec<Item> {
        let (coder, interval) = (&self.exact.coder, self.floats.intervals[index]);
        let place = |value: f64| (value - interval.low) / (interval.high - interval.low);
        let height = (area.height - 76.0) / 2.0;
        let wanted = Rect { y: area.y + 20.0, height, ..area };
        let rounded = wanted.shifted(0.0, height + 24.0);
        let bar = |key: &str, at: Rect, span: &dyn Fn(usize) -> (f64, f64)| {
            let piece = |symbol: usize| {
                let span = span(symbol);
                let look = if symbol == self.message()[index] && span.0 < span.1 {
                    Look::Solid
                } else {
                    Look::Outline
                };
                Piece { symbol, span, label: coder.label(symbol), look }
            };
            draw_bar(key, at, (0..model.size()).map(piece))
        };
        let mut items = bar("wanted", wanted, &|symbol| model.slice(symbol).span());
        items.extend(bar("rounded", rounded, &|symbol| {
            (place(interval.edge(model, symbol)), place(interval.edge(model, symbol + 1)))
        }));
        items.push(Item::heading(
            "wanted title",
            area.x,
            wanted.y - 11.0,
            format!("The exact split for symbol {}", grouped(index + 1)),
        ));
        let title = format!("The split in floats: {} to share", float_count(interval));
        items.push(Item::heading("rounded title", area.x, rounded.y - 11.0, title));
        if (interval.floats() as f64) * FLOAT_GAP <= area.width {
            for pattern in interval.low.to_bits()..interval.high.to_bits() {
                let dot = Item::circle(
                    format!("float {pattern}"),
                    rounded.at(place(f64::from_bits(pattern)), 1.0),
                    3.5,
                );
                items.push(dot.fill(Paint::Ink).stroke(Paint::Paper, 1.0).layer(Layer::Marks));
            }
        }
        let mut placer = Placer::new(area);
        for (key, value, x) in [("low", interval.low, area.x), ("high", interval.high, area.right())] {
            let size = if area.width < 600.0 { 12.0 } else { 15.0 };
            placer.offer(Item::text(key, point(x, rounded.bottom() + 16.0), spelled(value)).size(size));
        }
        items.extend(placer.into_items());
        items
    }

    /// How many floats the interval holds after each symbol up to `read`.
    fn chart(&self, area: Rect, read: usize, decoded: bool) -> Vec<Item> {
        let x = Axis::new("Symbols coded", 0.0, self.coded() as f64).whole();
        let mut chart =
            Chart::new("floats", area, x, Axis::new("Floats in the interval", 0.0, 64.0).powers_of(2));
        let datum = |read: usize| (read as f64, (self.floats.intervals[read].floats().max(1) as f64).log2());
        let data: Vec<Datum> =
            (0..read).step_by(self.coded().div_ceil(CHART_POINTS)).chain([read]).map(datum).collect();
        chart.line("left", &data, Paint::Ink);
        chart.dot("now", datum(read), Paint::Amber);
        if let Some(index) = self.floats.first_error.filter(|_| decoded) {
            let x = (index + 1).min(self.coded()) as f64;
            let line = Item::line("error", chart.at((x, 0.0)), chart.at((x, 64.0)));
            chart.add(line.stroke(Paint::Bad, 2.0).dashed());
            chart.label(
                "error",
                (x, 48.0),
                &format!("First error: symbol {}", grouped(index + 1)),
                Paint::Bad,
            );
        }
        chart.into_items()
    }

    fn narrowing_caption(&self, index: usize) -> Rich {
        let (before, after) = (self.floats.intervals[index], self.floats.intervals[index + 1]);
        let remark = match after.floats() {
            0 => {
                "Both its ends round to the same float, so the interval is empty and the rest of the message is lost."
            }
            _ if index == 0 => {
                "Floats have 53 significant bits, so each bit of information about halves what is left."
            }
            1..1000 => "Edges must fall on floats, so the split drifts from the probabilities.",
            _ => "The rounding is far too small to see, and the decoder will round in the same way.",
        };
        rich![
            format!("Symbol {} is ", grouped(index + 1)),
            self.exact.coder.chip(self.message()[index]),
            format!(". Of the interval’s {}, its part holds ", float_count(before)),
            strong(float_count(after)),
            ". ",
            remark,
        ]
    }

    fn verdict(&self) -> Rich {
        let (coder, message) = (&self.exact.coder, self.message());
        let back = action("Back to exact numbers", Edit::default().clear("view").clear("step"));
        match (self.floats.first_error, self.floats.collapse) {
            (Some(index), Some(collapse)) => rich![
                "Decoding first goes wrong at ",
                strong(format!("symbol {}", grouped(index + 1))),
                ": it writes ",
                coder.chip(self.floats.decoded[index]),
                " for ",
                coder.chip(message[index]),
                format!(
                    ". Symbol {}’s part held no float, so the number sent belongs to a neighbour. Real coders rescale \
                     integers instead. ",
                    grouped(collapse + 1)
                ),
                back,
            ],
            (_, Some(_)) => rich![
                "The interval ran out of floats, yet the decoder’s guesses happen to be right. Other endings would be lost. ",
                back
            ],
            _ => rich![
                format!(
                    "Floats decode this message correctly: its interval still holds {}. They give out after about 53 \
                     bits of information, so try a longer one. ",
                    float_count(self.floats.intervals[message.len()])
                ),
                back,
            ],
        }
    }
}

impl Run for FloatView {
    fn phases(&self) -> Vec<Phase> {
        vec![Phase { name: "Narrow in floats", steps: self.coded() }, Phase { name: "Decode", steps: 1 }]
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let (index, decoded) = (step.min(self.coded() - 1), step == self.coded());
        let (head, rest) = stage.rect().grown(if stage.is_narrow() { -7.0 } else { -16.0 }).split_top(66.0);
        let (middle, foot) = rest.split_top((rest.height * 0.44).max(136.0));
        let focus = self.floats.first_error.filter(|_| decoded).unwrap_or(index);
        let mut state = self.exact.sent.state(index);
        let mut items = self.tapes(Rect { height: TAPE_HEIGHT, ..head }, focus, decoded);
        items.extend(self.bars(middle, index, &state.model));
        items.extend(self.chart(foot, index + 1, decoded));

        state.advance(self.message()[index]);
        let after = self.floats.intervals[index + 1];
        let figures = vec![
            figure("Low", spelled(after.low)),
            figure("High", spelled(after.high)),
            figure("Holds", float_count(after)),
            figure("Information", bits(state.interval.information())),
        ];
        Frame {
            scene: Scene::single(stage, items),
            caption: if decoded { self.verdict() } else { self.narrowing_caption(index) },
            description: format!(
                "The exact split above the split in floats, and a chart of the floats left, now {}.",
                float_count(after)
            ),
            panels: vec![Panel::figures(format!("After {}", plural(index + 1, "symbol")), figures)],
            algorithm: Algorithm::at(LINES, if decoded { 2 } else { 1 }),
        }
    }

    fn result(&self) -> Value {
        self.exact.result()
    }

    fn implied(&self, key: &str) -> Option<String> {
        self.exact.implied(key)
    }

    fn outputs(&self, step: usize) -> Vec<Figure> {
        if step < self.coded() {
            return Vec::new();
        }
        vec![figure("Decoded in floats", self.exact.coder.typed.alphabet.write_message(&self.floats.decoded))]
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        self.exact.exercise()
    }
}
