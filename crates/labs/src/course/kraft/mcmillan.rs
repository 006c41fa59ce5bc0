//! McMillan's argument as two charts: how full each length of string is, and Sᵏ against k·ℓmax.

use super::model::{Kraft, fullest};
use super::say;
use crate::kit::draw::areas::{is_cramped, is_stacked};
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::*;

/// With more lengths than this, each bar shows the fullest of several.
const MOST_BARS: usize = 100;
/// The width that each bar needs if all are to be labelled.
const LABEL_ROOM: f64 = 58.0;
const HALF_BAR: f64 = 0.42;
const CURVE_POINTS: usize = 48;

impl Kraft {
    pub(super) fn charts(&self, k: usize, is_last: bool, stage: Size) -> (Scene, Rich) {
        let [bars, total] = say::two_charts(k, self.fits(), self.longest);
        if is_cramped(stage) {
            let area = stage.rect().grown(-gap::SNUG);
            return match is_last {
                true => (Scene::single(stage, self.growth_chart(k, true, area)), total),
                false => (Scene::single(stage, self.fullness_chart(k, area)), bars),
            };
        }
        let ((first, second), margin) = match is_stacked(stage) {
            true => (stage.rect().split_top(stage.height / 2.0), 5.0),
            false => (
                stage.rect().split_left(
                    stage.width
                        * if stage.is_narrow() {
                            0.55
                        } else if is_last {
                            0.42
                        } else {
                            0.6
                        },
                ),
                if stage.is_narrow() { 5.0 } else { 16.0 },
            ),
        };
        let mut items = self.fullness_chart(k, first.grown(-margin));
        items.extend(self.growth_chart(k, is_last, second.grown(-margin)));
        (Scene::single(stage, items), bars.then(total))
    }

    fn fullness_chart(&self, k: usize, area: Rect) -> Vec<Item> {
        let (tallies, [across, up, full]) = (self.tallies(k), say::fullness_chart(Unit::of(self.radix), k));
        let (top, shortest, longest) = (fullest(&tallies), tallies[0].length, k * self.longest);
        let across = Axis::new(across, shortest as f64 - 0.8, longest as f64 + 0.8).whole();
        let mut chart = Chart::new("crowds", area, across, Axis::up_to(up, top.fullness().max(1.0) * 1.15));
        for group in tallies.chunks(tallies.len().div_ceil(MOST_BARS)) {
            let (tally, first, last) = (fullest(group), group[0].length, group[group.len() - 1].length);
            let paint = match tally.overflows() {
                true => Paint::Bad,
                false if tally.length == top.length => Paint::Amber,
                false => Paint::Muted,
            };
            let ends = (first as f64 - HALF_BAR, last as f64 + HALF_BAR);
            chart.bar(&format!("bar {first}"), ends, (0.0, tally.fullness()), paint);
        }
        let has_room = (longest - shortest + 2) as f64 * LABEL_ROOM <= area.width;
        for tally in [top].into_iter().chain(tallies.iter().filter(|it| has_room && it.length != top.length))
        {
            let (at, text) = ((tally.length as f64, tally.fullness()), joined(tally.shown(), "/"));
            chart.label_above(&format!("count {}", tally.length), at, text, Paint::Ink);
        }
        chart.level("full", 1.0, full, Paint::Bad);
        chart.into_items()
    }

    fn growth_chart(&self, k: usize, is_last: bool, area: Rect) -> Vec<Item> {
        let (crossing, near) = (self.excess.filter(|_| is_last), (self.counts.len() + 1).max(5) as f64);
        let usual = if is_last { 4.0 * near } else { near };
        let far = crossing.map_or(usual, |k| (k as f64 * 1.2).ceil().max(near));
        let (sum, slope, [across, up]) = (to_f64(&self.sum), self.longest as f64, say::growth_chart());
        let up = Axis::up_to(up, (far * slope * 1.1).max(sum * 1.5));
        let mut chart = Chart::new("growth", area, Axis::new(across, 0.0, far).whole(), up);
        let total = |k: f64| (k, sum.powf(k).min(1e12));
        let curve = (0..=CURVE_POINTS).map(|at| total(1.0 + (far - 1.0) * at as f64 / CURVE_POINTS as f64));
        let (bound, marked) = ([(0.0, 0.0), (far, far * slope)], crossing.unwrap_or(k));
        let paint = if self.fits() { Paint::Good } else { Paint::Bad };
        chart.band("allowed", &[(0.0, 0.0), (far, 0.0)], &bound, Paint::Wash);
        chart.line("bound", &bound, Paint::Muted).dashed = true;
        chart.line("power", &curve.collect::<Vec<_>>(), paint);
        chart.dot("now", total(marked as f64), Paint::Amber);
        chart.label_above("now", total(marked as f64), format!("k = {}", count(marked)), Paint::Amber);
        chart.label_above("bound", (far * 0.5, far * 0.5 * slope), "k·ℓmax", Paint::Muted);
        chart.label("power", total(far * 0.72), "Sᵏ", paint);
        chart.into_items()
    }
}
