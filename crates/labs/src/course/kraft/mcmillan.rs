//! McMillan's argument as two charts: how full each length of string is, and Sᵏ against k·ℓmax.

use super::run::{Kraft, shown};
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::legacy::{digit_name, grouped, plural};
use fewerbits_coding::exact::{power, quotient, to_f64, whole};
use fewerbits_scene::{Item, Paint, Rect, Scene, Size};
use num_bigint::BigUint;

/// With more lengths than this, each bar shows the fullest of several.
const MOST_BARS: usize = 100;
/// The width that each bar needs if all are to be labelled.
const LABEL_ROOM: f64 = 58.0;
const CURVE_POINTS: usize = 48;

/// The messages of one length in an extension.
pub(super) struct Crowd {
    pub length: usize,
    pub messages: u128,
    pub strings: BigUint,
}

impl Crowd {
    pub(super) fn fullness(&self) -> f64 {
        quotient(&self.messages.into(), &self.strings)
    }

    pub(super) fn overflows(&self) -> bool {
        BigUint::from(self.messages) > self.strings
    }

    pub(super) fn shown_messages(&self) -> String {
        grouped(shown(&whole(self.messages)))
    }

    pub(super) fn shown_strings(&self) -> String {
        grouped(shown(&whole(self.strings.clone())))
    }
}

/// Each length that some message of `k` symbols has.
pub(super) fn crowds(lab: &Kraft, k: usize) -> Vec<Crowd> {
    let (mut strings, mut before) = (BigUint::from(1u32), 0);
    let used = lab.counts[k - 1].iter().enumerate().filter(|&(_, &messages)| messages > 0);
    used.map(|(length, &messages)| {
        strings *= power(lab.radix, length - before);
        before = length;
        Crowd { length, messages, strings: strings.clone() }
    })
    .collect()
}

/// The first of the fullest. There must be one at least.
pub(super) fn fullest(crowds: &[Crowd]) -> &Crowd {
    crowds
        .iter()
        .fold(&crowds[0], |best, crowd| if crowd.fullness() > best.fullness() { crowd } else { best })
}

fn crowding_chart(lab: &Kraft, k: usize, area: Rect) -> Vec<Item> {
    let crowds = crowds(lab, k);
    let top = fullest(&crowds);
    let (shortest, longest) = (crowds[0].length, k * lab.longest);
    let across = Axis::new(
        format!("Length of the message ({}s)", digit_name(lab.radix)),
        shortest as f64 - 0.8,
        longest as f64 + 0.8,
    );
    let up = Axis::up_to(
        format!("Messages of {} per string", plural(k, "symbol")),
        top.fullness().max(1.0) * 1.15,
    );
    let mut chart = Chart::new("crowds", area, across.whole(), up);
    for group in crowds.chunks(crowds.len().div_ceil(MOST_BARS)) {
        let (crowd, ends) =
            (fullest(group), (group[0].length as f64 - 0.42, group[group.len() - 1].length as f64 + 0.42));
        let paint = match crowd.overflows() {
            true => Paint::Bad,
            false if crowd.length == top.length => Paint::Amber,
            false => Paint::Muted,
        };
        chart.bar(&format!("bar {}", group[0].length), ends, (0.0, crowd.fullness()), paint);
    }
    let has_room = (longest - shortest + 2) as f64 * LABEL_ROOM <= area.width;
    let others = crowds.iter().filter(|crowd| has_room && crowd.length != top.length);
    for crowd in [top].into_iter().chain(others) {
        let text = format!("{}/{}", crowd.shown_messages(), crowd.shown_strings());
        chart.label_above(
            &format!("count {}", crowd.length),
            (crowd.length as f64, crowd.fullness()),
            &text,
            Paint::Ink,
        );
    }
    chart.level("full", 1.0, "every string used", Paint::Bad);
    chart.into_items()
}

fn growth_chart(lab: &Kraft, k: usize, is_last: bool, area: Rect) -> Vec<Item> {
    let crossing = lab.excess.filter(|_| is_last);
    let near = (lab.counts.len() + 1).max(5) as f64;
    let far = crossing.map_or(if is_last { 4.0 * near } else { near }, |k| (k as f64 * 1.2).ceil().max(near));
    let (sum, slope) = (to_f64(&lab.sum), lab.longest as f64);
    let up = Axis::up_to("Total height of the bars", (far * slope * 1.1).max(sum * 1.5));
    let mut chart = Chart::new("growth", area, Axis::new("Symbols in a message, k", 0.0, far).whole(), up);
    let total = |k: f64| (k, sum.powf(k).min(1e12));
    let curve: Vec<_> =
        (0..=CURVE_POINTS).map(|at| total(1.0 + (far - 1.0) * at as f64 / CURVE_POINTS as f64)).collect();
    let (bound, paint) =
        ([(0.0, 0.0), (far, far * slope)], if lab.fits() { Paint::Good } else { Paint::Bad });
    chart.band("allowed", &[(0.0, 0.0), (far, 0.0)], &bound, Paint::Wash);
    chart.line("bound", &bound, Paint::Muted).dashed = true;
    chart.line("power", &curve, paint);
    let marked = crossing.unwrap_or(k);
    chart.dot("now", total(marked as f64), Paint::Amber);
    chart.label_above("now", total(marked as f64), &format!("k = {}", grouped(marked)), Paint::Amber);
    chart.label_above("bound", (far * 0.5, far * 0.5 * slope), "k·ℓmax", Paint::Muted);
    chart.label("power", total(far * 0.72), "Sᵏ", paint);
    chart.into_items()
}

pub(super) fn picture(lab: &Kraft, k: usize, is_last: bool, stage: Size) -> (Scene, String) {
    let (first, second, margin) = if stage.is_narrow() {
        let (top, bottom) = stage.rect().split_top(stage.height / 2.0);
        (top, bottom, 5.0)
    } else {
        let (left, right) = stage.rect().split_left(stage.width * if is_last { 0.42 } else { 0.6 });
        (left, right, 16.0)
    };
    let mut items = crowding_chart(lab, k, first.grown(-margin));
    items.extend(growth_chart(lab, k, is_last, second.grown(-margin)));
    let trend = if lab.fits() { "never rises" } else { "rises exponentially" };
    let description = format!(
        "Bars of messages per string at each length, for messages of {}. Beside them their total, S to the power k, {trend}, \
         against a straight line of slope {}.",
        plural(k, "symbol"),
        lab.longest
    );
    (Scene::single(stage, items), description)
}
