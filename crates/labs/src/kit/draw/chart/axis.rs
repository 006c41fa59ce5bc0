//! One axis: its range, its title and what its ticks are called.
//!
//! The range is always finite and wider than rounding error, whatever was asked for.

use crate::kit::{count, decimal, ratio, superscript};
use plotters::coord::ranged1d::{DefaultFormatting, KeyPointHint, Ranged};
use plotters::coord::types::RangedCoordf64;
use std::ops::Range;

const LARGEST: f64 = 1e300;

#[derive(Clone)]
pub(crate) struct Axis {
    pub(super) title: String,
    pub(super) is_title_among_ticks: bool,
    from: f64,
    to: f64,
    ticks: Ticks,
}

#[derive(Clone)]
enum Ticks {
    Round,
    Whole,
    Powers(u32),
    Named(Vec<(f64, String)>),
}

impl Axis {
    /// The title names the quantity and its unit: "Length (bits)". An empty title takes no room.
    pub(crate) fn new(title: impl Into<String>, from: f64, to: f64) -> Self {
        let tame = |value: f64| if value.is_nan() { 0.0 } else { value.clamp(-LARGEST, LARGEST) };
        let (from, to) = (tame(from), tame(to));
        let is_wide = to - from > 1e-9 * from.abs().max(1.0);
        let to = if is_wide { to } else { from + from.abs().max(1.0) };
        Self { title: title.into(), is_title_among_ticks: false, from, to, ticks: Ticks::Round }
    }

    /// From 0 to a round number that is at least `most`, so that small changes in the data leave it still.
    pub(crate) fn up_to(title: impl Into<String>, most: f64) -> Self {
        let unit = 10f64.powi(most.log10().floor() as i32);
        let tops = [1.0, 1.2, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0].map(|top| top * unit);
        Self::new(title, 0.0, tops.into_iter().find(|&top| top >= most * (1.0 - 1e-9)).unwrap_or(1.0))
    }

    /// From 0 to `to`, with no title and no ticks.
    pub(crate) fn bare(to: f64) -> Self {
        Self::new("", 0.0, to).named(Vec::new())
    }

    /// Saves a line under the chart: the title takes the place of the ticks in the middle.
    pub(crate) fn title_among_ticks(self, is_title_among_ticks: bool) -> Self {
        Self { is_title_among_ticks, ..self }
    }

    /// Ticks only at whole numbers.
    pub(crate) fn whole(self) -> Self {
        Self { ticks: Ticks::Whole, ..self }
    }

    /// A logarithmic scale. The range and the data are exponents, and the ticks are powers of `base`.
    pub(crate) fn powers_of(self, base: u32) -> Self {
        Self { ticks: Ticks::Powers(base), ..self }
    }

    /// These ticks and no others. Where names would collide, the earlier one stays.
    pub(crate) fn named(self, ticks: Vec<(f64, String)>) -> Self {
        Self { ticks: Ticks::Named(ticks), ..self }
    }

    /// A tick for each of `names`, at 0, 1, 2 and so on.
    pub(crate) fn categories(self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.named((0..).map(f64::from).zip(names.into_iter().map(Into::into)).collect())
    }

    /// What keys named ticks besides their names: under another title, the same name means something else.
    pub(super) fn subject_of_names(&self) -> &str {
        if matches!(self.ticks, Ticks::Named(_)) { &self.title } else { "" }
    }

    pub(super) fn clamp(&self, value: f64) -> f64 {
        if value.is_nan() { self.from } else { value.clamp(self.from, self.to) }
    }

    pub(super) fn name_of(&self, tick: f64) -> String {
        match &self.ticks {
            Ticks::Named(ticks) => {
                ticks.iter().find(|(at, _)| *at == tick).map(|(_, name)| name.clone()).unwrap_or_default()
            }
            Ticks::Powers(base) => match f64::from(*base).powi(tick.round() as i32) {
                value if (1.0..=10_000.0).contains(&value) => number(value),
                _ => format!("{base}{}", superscript(tick.round() as i64)),
            },
            Ticks::Round | Ticks::Whole => number(tick),
        }
    }
}

/// A round number without its rounding error.
fn number(value: f64) -> String {
    const TEN_PLACES: u64 = 10_000_000_000;
    let trimmed = |value: f64| decimal(&ratio((value * TEN_PLACES as f64).round() as u64, TEN_PLACES), 10);
    let size = value.abs();
    let digits = if size < 1e-11 {
        return "0".to_owned();
    } else if (0.99e-4..1e6).contains(&size) {
        let is_whole = (size - size.round()).abs() < 1e-9;
        if is_whole { count(size.round() as usize) } else { trimmed(size) }.to_string()
    } else {
        let exponent = (size.log10() + 1e-9).floor();
        format!("{}×10{}", trimmed(size / 10f64.powi(exponent as i32)), superscript(exponent as i64))
    };
    if value < 0.0 { format!("−{digits}") } else { digits }
}

impl Ranged for Axis {
    type FormatOption = DefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, limit: (i32, i32)) -> i32 {
        RangedCoordf64::from(self.range()).map(&self.clamp(*value), limit)
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        // The slack keeps a tick at either end from being lost to rounding.
        let slack = (self.to - self.from) * 1e-6;
        let range = self.from - slack..self.to + slack;
        let round = |most: usize| RangedCoordf64::from(range.clone()).key_points(most.max(3));
        match &self.ticks {
            Ticks::Named(ticks) => ticks.iter().map(|(at, _)| *at).filter(|at| range.contains(at)).collect(),
            Ticks::Round => round(hint.max_num_points()),
            Ticks::Whole | Ticks::Powers(_) => {
                let mut ticks = round(hint.max_num_points());
                ticks.retain(|tick| (tick - tick.round()).abs() < 1e-6);
                ticks
            }
        }
    }

    fn range(&self) -> Range<f64> {
        self.from..self.to
    }
}
