//! The same message in 64-bit floats: the interval runs out of floats, and decoding goes wrong.

use super::charts::sampled;
use super::model::Arithmetic;
use super::say;
use crate::kit::draw::bar::{Look, Piece, draw_bar};
use crate::kit::draw::chart::{Axis, Chart, Datum};
use crate::kit::*;
use fewerbits_coding::arithmetic::floats::{FloatInterval, FloatRun};

/// The fewest pixels between floats at which each is drawn.
const FLOAT_GAP: f64 = 7.0;
const TITLE_WIDTH: f64 = 70.0;

pub(super) fn float_count(interval: FloatInterval) -> Rich {
    let floats = interval.floats();
    say::floats(if floats < 1_000_000 { floats.into() } else { scientific(&ratio(floats, 1)) })
}

/// Every digit that tells this float from the next.
fn spelled(value: f64) -> String {
    if value > 0.0 && value < 1e-4 { format!("{value:e}") } else { value.to_string() }
}

type View = fn(&Arithmetic, &FloatRun, usize, bool, Size) -> (Vec<Item>, Rich, Vec<Panel>);

rare!(float_view, include_float_view: View = view);

/// The picture for the symbol at this place, the same in words, and its card.
fn view(
    run: &Arithmetic,
    floats: &FloatRun,
    at: usize,
    is_decoded: bool,
    stage: Size,
) -> (Vec<Item>, Rich, Vec<Panel>) {
    let (head, rest) = stage.rect().grown(if stage.is_narrow() { -7.0 } else { -16.0 }).split_top(66.0);
    let (middle, foot) = rest.split_top((rest.height * 0.44).max(136.0));
    let (alphabet, message, error) =
        (&run.coder.typed.alphabet, run.sent.message(), floats.first_error.filter(|_| is_decoded));
    let (tape, focus) = (Rect { height: TAPE_HEIGHT, ..head }, error.unwrap_or(at));
    let sent = |index| {
        let state =
            if is_decoded && Some(index) != error { CellState::Done } else { CellState::at(index, focus) };
        Cell::symbol(alphabet, message[index], state)
    };
    let decoded = |index: usize| {
        let symbol = floats.decoded[index];
        Cell::symbol(
            alphabet,
            symbol,
            if symbol == message[index] { CellState::Done } else { CellState::Bad },
        )
    };
    let mut items = draw_tape("sent", tape, (common::message(), TITLE_WIDTH), message.len(), focus, sent);
    if is_decoded {
        let below = tape.shifted(0.0, TAPE_HEIGHT + 5.0);
        items.extend(draw_tape(
            "decoded",
            below,
            (common::decoded(), TITLE_WIDTH),
            message.len(),
            focus,
            decoded,
        ));
    }
    items.extend(bars(run, floats.intervals[at], at, middle));
    items.extend(chart(floats, run.coded_in_floats(), at + 1, error, foot));
    let (after, held) = (floats.intervals[at + 1], fine_bits(run.sent.state(at + 1).interval.information()));
    let [title, labels @ ..] = say::float_figures(at + 1);
    let values = cells![spelled(after.low), spelled(after.high), float_count(after), held];
    let figures = labels.into_iter().zip(values).map(|(label, value)| figure(label, value)).collect();
    (items, say::floats_picture(float_count(after)), vec![Panel::figures(title, figures)])
}

/// The split that was wanted, over the one that floats can make, with a dot for each float if they are few.
fn bars(run: &Arithmetic, interval: FloatInterval, at: usize, area: Rect) -> Vec<Item> {
    let (model, height) = (run.sent.state(at).model, (area.height - 76.0) / 2.0);
    let place = |value: f64| (value - interval.low) / (interval.high - interval.low);
    let wanted = Rect { y: area.y + 20.0, height, ..area };
    let rounded = wanted.shifted(0.0, height + 24.0);
    let bar = |key: &str, bar: Rect, title: Rich, span: &dyn Fn(usize) -> (f64, f64)| {
        let piece = |symbol: usize| {
            let span = span(symbol);
            let look =
                if symbol == run.sent.message()[at] && span.0 < span.1 { Look::Solid } else { Look::Outline };
            Piece { symbol, span, label: run.coder.label(symbol), look }
        };
        let mut items = draw_bar(key, bar, (0..model.size()).map(piece));
        items.push(Item::heading(format!("{key} title"), area.x, bar.y - 11.0, title).within(area.width));
        items
    };
    let mut items = bar("wanted", wanted, say::exact_split(at + 1), &|symbol| model.slice(symbol).span());
    let edge = |symbol| place(interval.edge(&model, symbol));
    items.extend(bar("rounded", rounded, say::float_split(float_count(interval)), &|symbol| {
        (edge(symbol), edge(symbol + 1))
    }));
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
    let (mut placer, size) = (Placer::new(area), if area.width < 600.0 { font::SMALL } else { font::VALUE });
    for (key, value, x) in [("low", interval.low, area.x), ("high", interval.high, area.right())] {
        placer.offer(Item::text(key, point(x, rounded.bottom() + 16.0), spelled(value)).size(size));
    }
    [items, placer.into_items()].concat()
}

/// How many floats the interval holds after each symbol up to `read`, of the `coded` that it will come to.
fn chart(floats: &FloatRun, coded: usize, read: usize, error: Option<usize>, area: Rect) -> Vec<Item> {
    let [across, up] = say::float_axes();
    let (x, y) = (Axis::new(across, 0.0, coded as f64).whole(), Axis::new(up, 0.0, 64.0).powers_of(2));
    let mut chart = Chart::new("floats", area, x, y);
    let datum = |read: usize| (read as f64, (floats.intervals[read].floats().max(1) as f64).log2());
    chart.line("left", &sampled(read, coded).map(datum).collect::<Vec<Datum>>(), Paint::Ink);
    chart.dot("now", datum(read), Paint::Amber);
    if let Some(at) = error {
        let x = (at + 1).min(coded) as f64;
        chart.upright("error", x, Paint::Bad).stroke_width = 2.0;
        chart.label("error", (x, 48.0), say::first_error(at + 1), Paint::Bad);
    }
    chart.into_items()
}
