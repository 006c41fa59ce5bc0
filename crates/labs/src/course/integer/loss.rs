//! The loss against exact coding: the same message at every width of register.

use super::panels::ENCODER;
use super::setup::Setup;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::frame::{Algorithm, Frame, Panel, Row, Table, figure};
use crate::kit::legacy::strong;
use crate::kit::legacy::{grouped, plural, rounded};
use fewerbits_coding::exact::{Exact, ceil_log_inverse};
use fewerbits_coding::integer::{Coder, NARROWEST, WIDEST};
use fewerbits_scene::{Item, Paint, Scene, Size};
use num_bigint::BigUint;

pub(super) struct Cost {
    pub width: u32,
    /// How many states the encoder passes through.
    pub states: usize,
    sent: usize,
    /// Bits spent beyond the information. A lucky message has less than none.
    rounding: f64,
}

pub(super) struct Losses {
    information: f64,
    /// ⌈log₂ 1/P⌉ + 1: what the exact coder sends, cutting off the midpoint.
    exact: usize,
    costs: Vec<Cost>,
}

/// Float error must not pass for a loss.
fn show_loss(bits: f64) -> String {
    if bits.abs() < 1e-11 {
        "0".to_owned()
    } else if bits.abs() < 0.0005 {
        "≈ 0".to_owned()
    } else {
        rounded(bits, 3)
    }
}

impl Losses {
    pub(super) fn of(setup: &Setup, message: &[usize]) -> Self {
        let (source, information) = (&setup.source, setup.information(message));
        let cost = |width| {
            let trace = Coder::new(source, width)?.encode(message, setup.ending);
            let (states, sent) = (trace.states.len(), trace.bits.len());
            Some(Cost { width, states, sent, rounding: trace.last().spent() - information })
        };
        let ways: BigUint = message.iter().map(|&symbol| &source.counts()[symbol]).product();
        let probability = Exact::new_raw(ways.into(), source.total().pow(message.len() as u32).into());
        let exact = ceil_log_inverse(&probability, 2) + 1;
        Self { information, exact, costs: (NARROWEST..=WIDEST).filter_map(cost).collect() }
    }

    pub(super) fn at(&self, width: u32) -> Option<&Cost> {
        self.costs.iter().find(|cost| cost.width == width)
    }

    fn excess(&self, sent: usize) -> f64 {
        sent as f64 - self.information
    }

    fn chart(&self, chosen: &Cost, stage: Size) -> Vec<Item> {
        let values = || self.costs.iter().flat_map(|cost| [self.excess(cost.sent), cost.rounding]);
        let (least, most) = (values().fold(0.0, f64::min), values().fold(2.0, f64::max));
        let across =
            Axis::new("Register width (bits)", f64::from(self.costs[0].width) - 0.6, f64::from(WIDEST) + 0.6);
        let up = Axis::new("Bits beyond the information", least - 0.1 * (most - least), most * 1.2);
        let mut chart = Chart::new("loss", stage.rect().grown(-12.0), across.whole(), up);
        for cost in &self.costs {
            let (x, paint) =
                (f64::from(cost.width), if cost.width == chosen.width { Paint::Amber } else { Paint::Muted });
            let bar = chart.bar(
                &format!("sent {}", cost.width),
                (x - 0.4, x + 0.4),
                (0.0, self.excess(cost.sent)),
                paint,
            );
            *bar =
                bar.clone().button(cost.width.to_string(), format!("Use registers of {} bits", cost.width));
        }
        let rounding: Vec<_> = self.costs.iter().map(|cost| (cost.width.into(), cost.rounding)).collect();
        chart.line("rounding", &rounding, Paint::Bad);
        chart.dot("rounding here", (chosen.width.into(), chosen.rounding), Paint::Bad);
        chart.label_above(
            "sent",
            (chosen.width.into(), self.excess(chosen.sent).max(0.0)),
            &format!("{} sent", grouped(chosen.sent)),
            Paint::Amber,
        );
        chart.label_below("rounding", rounding[rounding.len() * 2 / 3], "rounding alone", Paint::Bad);
        let exact = format!("exact coder’s midpoint: {} sent", grouped(self.exact));
        chart.level("exact", self.excess(self.exact), &exact, Paint::Ink);
        chart.into_items()
    }

    pub(super) fn frame(&self, setup: &Setup, stage: Size) -> Frame {
        let chosen = self.at(setup.width).unwrap_or(&self.costs[0]);
        let ending = self.excess(chosen.sent) - chosen.rounding;
        let rounding = if chosen.rounding < -0.0005 {
            format!("By luck, rounding saved {}", show_loss(-chosen.rounding))
        } else {
            format!("Rounding cost {}", show_loss(chosen.rounding))
        };
        let caption = rich![
            format!(
                "The message holds {} of information and took ",
                plural(rounded(self.information, 2), "bit")
            ),
            strong(grouped(chosen.sent)),
            format!(
                "; the exact coder’s midpoint takes {}. {rounding}, and the ending cost {}. Each extra bit of register halves the largest rounding error. Press a bar to change the width.",
                grouped(self.exact),
                show_loss(ending)
            )
        ];
        let row = |cost: &Cost| {
            let cells = [cost.width.to_string(), grouped(cost.sent), show_loss(cost.rounding)];
            Row::new(cells.map(Into::into).into(), cost.width == chosen.width)
        };
        let figures = vec![
            figure("Information", rounded(self.information, 3)),
            figure("Rounding", show_loss(chosen.rounding)),
            figure("Ending", show_loss(ending)),
            figure("Sent", grouped(chosen.sent)),
            figure("Exact coder (midpoint)", grouped(self.exact)),
        ];
        Frame {
            scene: Scene::single(stage, self.chart(chosen, stage)),
            caption,
            description: "A bar for each width of register shows the bits sent beyond the message’s information. A line shows the part that is due to rounding.".to_owned(),
            panels: vec![
                Panel::figures("Bits", figures),
                Panel::Table(Table::new("Bits at each width", &["Width", "Sent", "Rounding"], self.costs.iter().map(row))),
            ],
            algorithm: Algorithm { lines: ENCODER, current: None },
        }
    }
}
