//! What a message costs: by output against its information, and by model as the message goes on.

use super::model::Arithmetic;
use super::numerals::{in_bits, written};
use super::say;
use crate::kit::draw::chart::{Axis, Chart, Datum};
use crate::kit::*;
use fewerbits_coding::arithmetic::Output;

const CHART_POINTS: usize = 200;

/// The numbers from 0 to `last`, thinned out as a line to `most` would need.
pub(super) fn sampled(last: usize, most: usize) -> impl Iterator<Item = usize> {
    (0..last).step_by(most.div_ceil(CHART_POINTS)).chain([last])
}

fn chart_area(stage: Size) -> Rect {
    stage.rect().grown(if stage.is_narrow() { -6.0 } else { -20.0 })
}

/// The running cost under each model, and the chart in words.
pub(super) fn models(run: &Arithmetic, stage: Size) -> (Vec<Item>, Rich) {
    let (length, [across, up]) = (run.length(), say::models_axes());
    let (totals, names) =
        (run.costs(length), say::model_names(run.entropy_rate().is_some()).map(String::from));
    let (x, y) = (
        Axis::new(across, 0.0, length as f64).whole(),
        Axis::up_to(up, totals.into_iter().fold(1.0, f64::max)),
    );
    let mut chart =
        Chart::with_margin("models", chart_area(stage), x, y, if stage.is_narrow() { 0.0 } else { 150.0 });
    for (index, paint) in [Paint::Amber, Paint::Ink, Paint::Muted].into_iter().enumerate() {
        let data: Vec<Datum> =
            sampled(length, length).map(|read| (read as f64, run.costs(read)[index])).collect();
        let key = format!("cost {index}");
        let line = chart.line(&key, &data, paint);
        (line.dashed, line.stroke_width) = (index == 2, if index == 0 { 4.0 } else { 2.0 });
        if stage.is_narrow() && totals.iter().all(|&other| totals[index] <= other) {
            chart.label_below(&key, (length as f64, totals[index]), &names[index], paint);
        } else {
            chart.label(&key, (length as f64, totals[index]), &names[index], paint);
        }
    }
    let [model, memoryless, least] = totals.map(|total| rounded(total, 1).of(Unit::Bit));
    (chart.into_items(), say::three_lines(model, memoryless, least))
}

/// Each output's length against the information and the two-bit bound, and the chart in words.
pub(super) fn lengths(run: &Arithmetic, stage: Size) -> (Vec<Item>, Rich) {
    let (numbers, held, is_narrow) = (run.numbers(), run.sent.last().information(), stage.is_narrow());
    let least = numbers.iter().map(in_bits).fold(held, f64::min);
    let from = if least > 24.0 { (least - 6.0).floor() } else { 0.0 };
    let to = numbers.iter().map(in_bits).fold(held + 2.0, f64::max) + 0.5;
    let x = Axis::new(say::length_axis(from > 0.0), from, to.ceil()).whole();
    let mut chart = Chart::new("lengths", chart_area(stage), x, Axis::bare(5.0));
    let (bound, size) = ([held, held + 2.0], if is_narrow { font::SMALL } else { font::LARGE });
    chart.band("slack", &bound.map(|x| (x, 0.0)), &bound.map(|x| (x, 5.0)), Paint::GoodSoft);
    for (key, x) in ["information", "bound"].into_iter().zip(bound) {
        chart.upright(key, x, Paint::Good).layer = Layer::Marks;
    }
    let mut rows = vec![(say::information_row(fine_bits(held)), held, Paint::Good)];
    for ((output, number), name) in Output::ALL.into_iter().zip(numbers).zip(say::outputs()) {
        let length = count(number.places()).of(Unit::of(output.radix()));
        let twin = (output == Output::Decimal)
            .then(|| format!(" {}", rounded(in_bits(number), 1).of(Unit::Bit).equated()));
        let name = rich![name, (!is_narrow).then(|| format!(", {}", written(number)))];
        let paint = if output == run.coder.output { Paint::Amber } else { Paint::Muted };
        rows.push((rich![name, ": ", length, twin], in_bits(number), paint));
    }
    let (middle, edge) = (chart.at((held + 1.0, 4.35)), stage.width - gap::TIGHT);
    let slack = Item::text("slack name", middle, say::two_bits()).size(size).bold().fill(Paint::Good);
    chart.add(slack.within(2.0 * (edge - middle.x)));
    for (row, (name, length, paint)) in rows.iter().cloned().enumerate() {
        let foot = (4 - row) as f64 + 0.14;
        chart.bar(&format!("row {row}"), (from, length), (foot, foot + 0.42), paint);
        let at = chart.at((from, foot + 0.42)).shifted(6.0, -13.0);
        let label =
            Item::text(format!("name {row}"), at, name).size(size).start().when(is_narrow, Item::halo);
        chart.add(label.when(paint == Paint::Amber, Item::bold).within(edge - at.x));
    }
    (chart.into_items(), say::bars_compare(joined(rows.into_iter().map(|row| row.0), ". ")))
}
