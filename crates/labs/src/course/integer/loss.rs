//! The loss against exact coding: the same message at every width of register.

use super::model::{Cost, Losses};
use super::say;
use crate::kit::draw::chart::{Axis, Chart, Datum, Restyle};
use crate::kit::*;

/// A smaller loss is written "≈ 0".
const LEAST_SHOWN: f64 = 0.0005;

/// The error of a float is shown as 0, not as a loss.
fn show_loss(bits: f64) -> Number {
    match bits.abs() {
        ..1e-11 => count(0),
        ..LEAST_SHOWN => count(0).approximate(),
        _ => rounded(bits, 3),
    }
}

impl Losses {
    fn excess(&self, sent: usize) -> f64 {
        sent as f64 - self.information
    }

    fn chart(&self, chosen: &Cost, stage: Size) -> Scene {
        let values = || self.costs.iter().flat_map(|cost| [self.excess(cost.sent), cost.rounding]);
        let (least, most) = (values().fold(0.0, f64::min), values().fold(2.0, f64::max));
        let rounding: Vec<Datum> = self.costs.iter().map(|cost| (cost.width.into(), cost.rounding)).collect();
        let [across, up, line, sent, exact] = say::loss_chart(chosen.sent, self.exact);
        let across = Axis::new(across, rounding[0].0 - 0.6, rounding[rounding.len() - 1].0 + 0.6).whole();
        let up = Axis::new(up, least - 0.1 * (most - least), most * 1.2);
        let mut chart = Chart::new("loss", stage.rect().grown(-gap::WIDE), across, up);
        for Cost { width, sent, edit, .. } in &self.costs {
            let paint = if *width == chosen.width { Paint::Amber } else { Paint::Muted };
            let bar =
                chart.column(&format!("sent {width}"), (f64::from(*width), self.excess(*sent)), 0.4, paint);
            bar.restyle(|bar| bar.edits(edit, say::use_width(width)));
        }
        chart.line("rounding", &rounding, Paint::Bad);
        chart.dot("rounding here", (chosen.width.into(), chosen.rounding), Paint::Bad);
        chart.label_above(
            "sent",
            (chosen.width.into(), self.excess(chosen.sent).max(0.0)),
            sent,
            Paint::Amber,
        );
        chart.label_below("rounding", rounding[rounding.len() * 2 / 3], line, Paint::Bad);
        chart.level("exact", self.excess(self.exact), exact, Paint::Ink);
        Scene::single(stage, chart.into_items())
    }

    pub(super) fn frame(&self, width: u32, stage: Size) -> Frame {
        let chosen = self.costs.iter().find(|cost| cost.width == width).unwrap_or(&self.costs[0]);
        let Cost { sent, rounding, .. } = *chosen;
        let (ending, is_saving) = (show_loss(self.excess(sent) - rounding), rounding < -LEAST_SHOWN);
        let caption = say::loss(
            bits(self.information),
            sent,
            self.exact,
            is_saving,
            show_loss(rounding.abs()),
            &ending,
        );
        let [title, names @ ..] = say::loss_figures();
        let values =
            [rounded(self.information, 3), show_loss(rounding), ending, count(sent), count(self.exact)];
        let figures = names.into_iter().zip(values).map(|(name, value)| figure(name, value)).collect();
        let row = |cost: &Cost| {
            let cells = cells![cost.width.to_string(), count(cost.sent), show_loss(cost.rounding)];
            Row::new(cells, cost.width == width)
        };
        let widths = Panel::Table(Table::titled(say::widths(), self.costs.iter().map(row)));
        let panels = vec![Panel::figures(title, figures), widths];
        Frame::new(self.chart(chosen, stage), caption, say::describe_loss(), panels)
            .at_line(&say::ENCODER, None)
    }
}
