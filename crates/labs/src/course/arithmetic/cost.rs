//! What a message costs: by output against its information, and by model as the message goes on.

use super::coder::{Coder, Memory, output_names};
use super::numerals::written;
use super::panels::bits;
use crate::kit::draw::chart::{Axis, Chart, Datum};
use crate::kit::frame::{Panel, figure};
use crate::kit::legacy::{Rich, action, strong};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::link::Edit;
use fewerbits_coding::arithmetic::{Expansion, Output, Trace};
use fewerbits_coding::model::Model;
use fewerbits_coding::source::Source;
use fewerbits_scene::{Item, Layer, Paint, Size};
use std::cell::OnceCell;

const CHART_POINTS: usize = 200;

/// A picture, its caption and its description.
type Charted = (Vec<Item>, Rich, String);

pub(super) struct Costs {
    /// The information in each prefix of the message, under the model and under the source alone.
    running: [Vec<f64>; 2],
    /// The entropy of the message's own counts, in bits per symbol.
    hindsight: f64,
    rate: OnceCell<f64>,
    /// What each output sends.
    numbers: OnceCell<[Expansion; 4]>,
}

fn running_cost(model: &Model, message: &[usize]) -> Vec<f64> {
    let mut costs = vec![0.0];
    model.slices(message).iter().for_each(|slice| costs.push(costs[costs.len() - 1] + slice.information()));
    costs
}

fn chart_area(stage: Size) -> fewerbits_scene::Rect {
    stage.rect().grown(if stage.is_narrow() { -6.0 } else { -20.0 })
}

impl Costs {
    pub(super) fn new(coder: &Coder, message: &[usize]) -> Self {
        let mut counts = vec![0u32; coder.model.size()];
        message.iter().for_each(|&symbol| counts[symbol] += 1);
        let own = Source::from_counts(counts.into_iter().filter(|&count| count > 0));
        Self {
            running: [&coder.model, &Model::fixed(&coder.typed.source)]
                .map(|model| running_cost(model, message)),
            hindsight: own.map_or(0.0, |source| source.entropy(2)),
            rate: OnceCell::new(),
            numbers: OnceCell::new(),
        }
    }

    fn length(&self) -> usize {
        self.running[0].len() - 1
    }

    pub(super) fn memoryless(&self) -> f64 {
        self.running[1][self.length()]
    }

    /// In bits per symbol, for a Markov model.
    pub(super) fn entropy_rate(&self, coder: &Coder) -> Option<f64> {
        let Memory::Previous(rows) = &coder.memory else { return None };
        Some(*self.rate.get_or_init(|| rows.chain.entropy_rate(&coder.typed.source)))
    }

    /// The names and costs of the model, the source alone, and the rate to measure them by.
    fn rivals(&self, coder: &Coder, read: usize) -> [(&'static str, f64); 3] {
        let (model, yardstick, rate) = match self.entropy_rate(coder) {
            Some(rate) => ("Markov", "Entropy rate × n", rate),
            None => ("Adaptive", "Own counts’ H × n", self.hindsight),
        };
        [
            (model, self.running[0][read]),
            ("Memoryless", self.running[1][read]),
            (yardstick, rate * read as f64),
        ]
    }

    pub(super) fn panel(&self, coder: &Coder, read: usize) -> Option<Panel> {
        coder.has_memory().then(|| {
            let figures = self.rivals(coder, read).map(|(name, cost)| figure(name, bits(cost)));
            Panel::figures(format!("Models, after {}", plural(read, "symbol")), figures.into())
        })
    }

    /// The running cost under each model.
    pub(super) fn models(&self, coder: &Coder, stage: Size) -> Charted {
        let length = self.length();
        let totals = self.rivals(coder, length);
        let x = Axis::new("Symbols coded, n", 0.0, length as f64).whole();
        let y = Axis::up_to(
            "Information so far (bits)",
            totals.iter().fold(1.0, |most, total| total.1.max(most)),
        );
        let margin = if stage.is_narrow() { 0.0 } else { 150.0 };
        let mut chart = Chart::with_margin("models", chart_area(stage), x, y, margin);
        for (index, paint) in [Paint::Amber, Paint::Ink, Paint::Muted].into_iter().enumerate() {
            let reads = (0..length).step_by(length.div_ceil(CHART_POINTS)).chain([length]);
            let data: Vec<Datum> =
                reads.map(|read| (read as f64, self.rivals(coder, read)[index].1)).collect();
            let (name, total) = totals[index];
            let line = chart.line(name, &data, paint);
            (line.dashed, line.stroke_width) = (index == 2, if index == 0 { 4.0 } else { 2.0 });
            let end = (length as f64, total);
            if stage.is_narrow() && totals.iter().all(|other| total <= other.1) {
                chart.label_below(name, end, name, paint);
            } else {
                chart.label(name, end, name, paint);
            }
        }
        let [model, memoryless, yardstick] = totals.map(|(_, total)| plural(rounded(total, 1), "bit"));
        let moral = match self.entropy_rate(coder) {
            Some(rate) => format!(
                "Over long messages from this chain, no model averages less than its entropy rate, {} per symbol: \
                 {yardstick} for this length.",
                bits(rate)
            ),
            None => format!(
                "The best fixed weights, its own counts, would cost {yardstick}, but they would have to be sent too."
            ),
        };
        let caption = rich![
            "This model gives the message ",
            strong(&model),
            format!(" of information, against {memoryless} with the source’s weights throughout. {moral}"),
        ];
        let description =
            format!("Three rising lines of cost end at {model}, {memoryless} (memoryless) and {yardstick}.");
        (chart.into_items(), caption, description)
    }

    fn numbers(&self, coder: &Coder, sent: &Trace) -> &[Expansion; 4] {
        self.numbers.get_or_init(|| {
            let other = coder.trace(sent.message(), if coder.radix() == 2 { 10 } else { 2 });
            Output::ALL.map(|output| {
                output.choose(if output.radix() == coder.radix() { sent } else { &other }.last())
            })
        })
    }

    /// Each output's length against the information and the two-bit bound.
    pub(super) fn lengths(&self, coder: &Coder, sent: &Trace, stage: Size) -> Charted {
        let (numbers, information) = (self.numbers(coder, sent), sent.last().information());
        let in_bits = |number: &Expansion| number.places() as f64 * f64::from(number.radix()).log2();
        let least = numbers.iter().map(in_bits).fold(information, f64::min);
        let from = if least > 24.0 { (least - 6.0).floor() } else { 0.0 };
        let to = numbers.iter().map(in_bits).fold(information + 2.0, f64::max) + 0.5;
        let title = if from > 0.0 { "Length (bits; the axis does not start at 0)" } else { "Length (bits)" };
        let (x, y) = (Axis::new(title, from, to.ceil()).whole(), Axis::new("", 0.0, 5.0).named(Vec::new()));
        let mut chart = Chart::new("lengths", chart_area(stage), x, y);

        let bound = [information, information + 2.0];
        chart.band("slack", &bound.map(|x| (x, 0.0)), &bound.map(|x| (x, 5.0)), Paint::GoodSoft);
        for (key, x) in ["information", "bound"].into_iter().zip(bound) {
            let line = Item::line(key, chart.at((x, 0.0)), chart.at((x, 5.0)));
            chart.add(line.stroke(Paint::Good, 1.5).dashed().layer(Layer::Marks));
        }
        let mut rows =
            vec![(format!("Information {}", equals(&bits(information))), information, Paint::Good)];
        for (output, number) in Output::ALL.into_iter().zip(numbers) {
            let length = match output {
                Output::Decimal => format!(
                    "{} {}",
                    plural(number.places(), "digit"),
                    equals(&plural(rounded(in_bits(number), 1), "bit"))
                ),
                _ => plural(number.places(), "bit"),
            };
            let digits = if stage.is_narrow() { String::new() } else { format!(", {}", written(number)) };
            let paint = if output == coder.output { Paint::Amber } else { Paint::Muted };
            rows.push((format!("{}{digits}: {length}", output_names(output).1), in_bits(number), paint));
        }
        let slack = Item::text("slack name", chart.at((information + 1.0, 4.35)), "+2 bits");
        chart.add(slack.size(if stage.is_narrow() { 12.0 } else { 16.0 }).bold().fill(Paint::Good));
        for (row, (name, length, paint)) in rows.iter().enumerate() {
            let foot = (4 - row) as f64 + 0.14;
            chart.bar(&format!("row {row}"), (from, *length), (foot, foot + 0.42), *paint);
            let label =
                Item::text(format!("name {row}"), chart.at((from, foot + 0.42)).shifted(6.0, -13.0), name);
            let size = if stage.is_narrow() { 12.0 } else { 16.0 };
            chart.add(
                label
                    .size(size)
                    .start()
                    .when(stage.is_narrow(), Item::halo)
                    .when(*paint == Paint::Amber, Item::bold),
            );
        }
        let names: Vec<String> = rows.into_iter().map(|row| row.0).collect();
        let caption = lengths_caption(coder, &numbers[coder.output as usize], information);
        (chart.into_items(), caption, format!("Bars compare lengths. {}.", names.join(". ")))
    }
}

fn lengths_caption(coder: &Coder, number: &Expansion, information: f64) -> Rich {
    let remark = match coder.output {
        _ if number.places() as f64 * f64::from(coder.radix()).log2() < information - 1e-9 => {
            "That is less than the information: it takes luck, and a decoder that is told where the digits stop."
        }
        Output::Decimal => "A decimal digit is worth ≈ 3.32 bits, so decimals can overshoot the band.",
        _ => "The excess is paid once, however long the message.",
    };
    rich![
        format!(
            "The message holds {} of information; binary outputs add under 2 bits. This one sends ",
            bits(information)
        ),
        strong(coder.digit_count(number.places())),
        format!(". {remark} "),
        action("Try it in 64-bit floats", Edit::default().set("view", "floats").set("step", "last")),
    ]
}
