//! Probabilities as bars that can be dragged. While one moves, the others keep their proportions.
//!
//! A drag writes whole hundredths that add up to 1, none of them 0. Rounding would slowly change the proportions,
//! so the link's `grip` keeps the weights from before the drag.

use super::areas::two_areas;
use super::chart::{Axis, Chart};
use super::scrubber::grip;
use crate::kit::input::write_table;
use crate::kit::*;
use fewerbits_coding::model::Split;
use fewerbits_scene::{Control, Slider};
use std::ops::Range;

messages!(say, "kit/draw/probability_sliders");

pub(crate) const GRIP: Field = Field::state("grip", "", &["source", "assumed"]);
/// More bars than this are too thin to hold.
const MOST_DRAGGED: usize = 16;
const GRIP_SCALE: f64 = 10_000.0;
/// The bars' part of the stage.
const SHARE: f64 = 0.38;
pub(crate) const KNOB_RADIUS: f64 = 11.0;
/// Names are cut no shorter than this. Where that is too wide, only some of them are shown.
const NARROWEST_NAME: f64 = 44.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Handling {
    Drag,
    /// Each bar is a button whose id is its symbol's label.
    Press,
    Still,
}

pub(crate) struct ProbabilitySliders {
    pub alphabet: Alphabet,
    pub heights: Vec<f64>,
    /// The heights in the notation that was typed.
    pub shown: Vec<Number>,
    grip: Option<String>,
}

impl ProbabilitySliders {
    pub(crate) fn new(
        alphabet: Alphabet,
        split: &Split,
        show: &dyn Fn(&Exact) -> Number,
        reader: &Reader<'_>,
    ) -> Self {
        Self {
            alphabet,
            heights: (0..split.size()).map(|symbol| split.probability_f64(symbol)).collect(),
            shown: (0..split.size()).map(|symbol| show(&split.probability(symbol))).collect(),
            grip: reader.text(GRIP).map(str::to_owned),
        }
    }

    pub(crate) fn can_drag(&self) -> bool {
        (2..=MOST_DRAGGED).contains(&self.heights.len())
    }

    /// The bars on their part of the stage, and the area that is left. `marks` are other probabilities to
    /// compare with, drawn as dashed outlines.
    pub(crate) fn draw(
        &self,
        stage: Size,
        title: Rich,
        marks: &[f64],
        lit: Range<usize>,
        handling: Handling,
    ) -> (Vec<Item>, Rect) {
        let (area, rest) = two_areas(stage, SHARE);
        let count = self.heights.len();
        // The axis of bars that can be dragged must not move under the pointer.
        let top =
            if self.can_drag() { 1.0 } else { self.heights.iter().chain(marks).copied().fold(0.0, f64::max) };
        let x = Axis::new("", 0.0, count as f64).named(Vec::new());
        let mut chart = Chart::new(
            "sliders",
            Rect { height: area.height - gap::SNUG, ..area },
            x,
            Axis::up_to(title, top),
        );
        let plot = chart.plot();
        let slot = plot.width / count as f64;
        let half = (36.0 / slot).min(0.36);
        let widest =
            (0..count).map(|symbol| bold_width(&self.alphabet.label(symbol), 1.0)).fold(0.0, f64::max);
        let name_size = ((slot - 5.0) / widest).clamp(font::NOTE, font::TITLE).floor();
        let values_fit =
            self.shown.iter().all(|shown| text_width(&shown.to_string(), font::BODY) + 2.0 <= slot);
        let mut labels = Placer::new(Rect { x: plot.x, width: area.right() - plot.x, ..area });
        labels.avoid(area.split_top(15.0).0);
        if !lit.is_empty() {
            let (from, to) = (chart.at((lit.start as f64, f64::MAX)), chart.at((lit.end as f64, 0.0)));
            let lit = Rect::between(from, to.shifted(0.0, 32.0));
            // Wide enough for a letter, however thin the bar.
            let lit = Rect::around(lit.centre(), lit.width.max(font::LARGE), lit.height);
            chart.add(Item::spotlight("lit", lit).radius(6.0));
        }
        for (symbol, &height) in self.heights.iter().enumerate() {
            let (middle, paint, label) =
                (symbol as f64 + 0.5, Paint::Symbol(symbol), self.alphabet.label(symbol));
            let across = (middle - half, middle + half);
            chart.bar(&format!("bar {symbol}"), across, (0.0, height), paint);
            let (foot, head) = (chart.at((middle, 0.0)), chart.at((middle, height)));
            let mark = marks.get(symbol).map(|&mark| chart.at((middle, mark)));
            if let Some(mark) = mark {
                let outline = Rect::between(
                    foot.shifted(-slot * (half + 0.07), 0.0),
                    mark.shifted(slot * (half + 0.07), 0.0),
                );
                chart.add(
                    Item::rect(format!("mark {symbol}"), outline)
                        .stroke(Paint::Ink, (slot / 12.0).min(1.25))
                        .dashed(),
                );
            }
            let track = (foot, chart.at((middle, f64::MAX)));
            if handling == Handling::Press {
                let column = Rect::between(foot.shifted(-slot / 2.0, 0.0), track.1.shifted(slot / 2.0, 0.0));
                let button = Item::rect(format!("button {symbol}"), column).fill(paint).opacity(0.06);
                let name = say::bar(chip(&self.alphabet, symbol), &self.shown[symbol]);
                chart.add(button.symbol(symbol).button(&label, name));
            } else if handling == Handling::Drag && self.can_drag() {
                chart.add(Item::line(format!("track {symbol}"), head, track.1).stroke(Paint::Faint, 2.0));
                let slider = self.slider(&symbol.to_string(), symbol, track);
                for item in
                    knob(&format!("knob {symbol}"), head, (slot * 0.4).min(KNOB_RADIUS), symbol, slider)
                {
                    chart.add(item);
                }
            }

            let label = fitted_name(&label, name_size, (slot - 5.0).max(NARROWEST_NAME));
            let name = Item::text(format!("sliders name {symbol}"), foot.shifted(0.0, 20.0), label);
            labels.offer(name.size(name_size).bold().fill(paint).symbol(symbol));
            if values_fit {
                let at = head.shifted(0.0, if head.y - plot.y < 18.0 { 22.0 } else { -22.0 });
                labels.offer(
                    Item::text(format!("sliders value {symbol}"), at, &self.shown[symbol])
                        .halo()
                        .symbol(symbol),
                );
            }
        }
        ([chart.into_items(), labels.into_items()].concat(), rest)
    }

    /// A slider for one symbol's probability, along a track from 0 to 1.
    pub(crate) fn slider(&self, id: &str, symbol: usize, track: (Point, Point)) -> Slider {
        Slider {
            id: id.to_owned(),
            label: say::slider(chip(&self.alphabet, symbol)).into(),
            track,
            value: self.heights[symbol],
            value_text: self.shown[symbol].to_string(),
            key_step: 0.01,
        }
    }

    /// Rewrites `table` with one bar moved. The names in `never` are kept, with weight 0.
    pub(crate) fn dragged(&self, table: Field, symbol: usize, to: f64, never: &[String]) -> Option<Edit> {
        if !self.can_drag() || symbol >= self.heights.len() {
            return None;
        }
        let weights = self.gripped(symbol).unwrap_or_else(|| {
            self.heights.iter().map(|height| (height * GRIP_SCALE).round() as u32).collect()
        });
        let shares = hundredths(&weights, symbol, to).into_iter().map(|share| format!("0.{share:02}"));
        let mut rows: Vec<(String, String)> = self.alphabet.names().iter().cloned().zip(shares).collect();
        rows.extend(never.iter().map(|name| (name.clone(), "0".to_owned())));
        let grip: Vec<String> = [symbol as u32].iter().chain(&weights).map(u32::to_string).collect();
        Some(Edit::default().set(table.key, write_table(&rows)).set(GRIP.key, grip.join(",")))
    }

    /// The weights in the grip, if it is on this symbol and really did lead to these heights.
    fn gripped(&self, symbol: usize) -> Option<Vec<u32>> {
        let numbers: Vec<u32> =
            self.grip.as_ref()?.split(',').map(|part| part.parse().ok()).collect::<Option<_>>()?;
        let (&held, weights) = numbers.split_first()?;
        let leads_here = || {
            let shares = hundredths(weights, symbol, self.heights[symbol]);
            shares
                .iter()
                .zip(&self.heights)
                .all(|(&share, height)| (f64::from(share) - height * 100.0).abs() < 1e-6)
        };
        (held as usize == symbol && weights.len() == self.heights.len() && leads_here())
            .then(|| weights.to_vec())
    }
}

/// A round handle in a symbol's colour.
pub(crate) fn knob(key: &str, at: Point, radius: f64, symbol: usize, slider: Slider) -> [Item; 3] {
    let [more, less] = grip(key, at, radius, slider.track, Paint::Paper);
    let body = Item::circle(key, at, radius).fill(Paint::Symbol(symbol)).stroke(Paint::Paper, 1.5);
    [body.layer(Layer::Marks).symbol(symbol).control(Control::Slider(slider)), more, less]
}

/// Gives `symbol` the share `to`, and divides the rest in proportion to `weights` (Sainte-Laguë's method).
fn hundredths(weights: &[u32], symbol: usize, to: f64) -> Vec<u32> {
    let mut shares = vec![1; weights.len()];
    let spare = 101 - weights.len() as u32;
    shares[symbol] = ((to * 100.0).round() as u32).clamp(1, spare);
    for _ in shares[symbol]..spare {
        let claim = |at: usize| f64::from(weights[at].max(1)) / (f64::from(shares[at]) + 0.5);
        let others = (0..weights.len()).rev().filter(|&at| at != symbol);
        if let Some(next) = others.max_by(|&a, &b| claim(a).total_cmp(&claim(b))) {
            shares[next] += 1;
        }
    }
    shares
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::checks::seeded;
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(128))]

        #[test]
        fn a_drag_leaves_a_distribution(weights in prop::collection::vec(0u32..9999, 2..=MOST_DRAGGED), to in 0.0..=1.0) {
            let shares = hundredths(&weights, 1, to);
            prop_assert_eq!(shares.iter().sum::<u32>(), 100);
            prop_assert!(shares.iter().all(|share| (1..100).contains(share)));
        }
    }
}
