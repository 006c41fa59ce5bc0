//! The points of an interval as short text, at any depth.
//!
//! A long number keeps its first digits and its last, which are the ones that differ from its neighbours'.
//! "…" stands for digits that are left out. On the bars, the first digits go too if every bar shares them.

use super::coder::Coder;
use crate::kit::legacy::{decimal, equals, fraction, scientific, superscript};
use fewerbits_coding::arithmetic::{Expansion, Interval};
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::{Exact, ratio};
use fewerbits_scene::{Paint, TextRun};
use num_bigint::BigUint;
use std::f64::consts::LOG10_2;

/// The most places that are written in full.
const IN_FULL: usize = 13;
const HEAD: usize = 3;
const TAIL: usize = 9;
/// The most characters in a fraction or decimal that is written exactly.
const SHORT: usize = 11;
/// The most characters in a fraction that is written beside its digits.
const BESIDE: usize = 8;
/// The longest denominator that an exported table writes out.
const EXPORTED_BITS: u64 = 64;

/// `value` itself, if that takes few characters.
pub(super) fn short(value: &Exact, prefer_decimal: bool) -> Option<String> {
    if value.denom().bits() > 4 * SHORT as u64 {
        return None;
    }
    let mut spellings = [fraction(value), decimal(value, SHORT)];
    if prefer_decimal {
        spellings.reverse();
    }
    // A decimal that ends does not turn into a fraction for being long.
    let tried = if prefer_decimal && !spellings[0].starts_with('≈') { 1 } else { 2 };
    spellings
        .into_iter()
        .take(tried)
        .find(|text| text.len() <= SHORT + usize::from(tried == 1) && !text.starts_with('≈'))
}

/// 2^`exponent` to three figures, however large or small.
fn power_of_two(exponent: f64) -> String {
    let tens = (exponent * LOG10_2 + 2e-4).floor();
    if (-3.0..5.0).contains(&tens) {
        let places = (2.0 - tens).max(0.0) as usize;
        return format!("{:.places$}", exponent.exp2());
    }
    format!("{:.2}×10{}", 10f64.powf(exponent * LOG10_2 - tens), superscript(tens as i64))
}

/// 2^`exponent` to three figures, marked "≈" unless they are all that `value`, the same number, has.
fn three_figures(value: Option<Exact>, exponent: f64) -> String {
    let exact = value.as_ref().map(scientific).filter(|text| !text.starts_with('≈'));
    exact.unwrap_or_else(|| format!("≈ {}", power_of_two(exponent)))
}

/// `number`, with its first `marked` places marked. Unless it is `exact`, more digits follow. If it starts with
/// `hidden` and goes on, that start is left out.
pub(super) fn number_runs(
    number: &Expansion,
    exact: bool,
    marked: usize,
    hidden: Option<&Expansion>,
) -> Vec<TextRun> {
    let starts_it = |start: &&Expansion| {
        number.places() > start.places() && number.fraction().starts_with(start.fraction())
    };
    let skipped = hidden.filter(starts_it).map_or(0, Expansion::places);
    let (digits, marked) = (&number.fraction()[skipped..], marked.saturating_sub(skipped));
    let places = digits.len();
    let (head, tail) = if places <= IN_FULL { (places, places) } else { (HEAD, places - TAIL) };
    let between = |from: usize, to: usize| {
        let gap = if from <= head && head < tail && tail <= to { "…" } else { "" };
        spell(&digits[from.min(head)..to.min(head)]) + gap + &spell(&digits[from.max(tail)..to.max(tail)])
    };
    let marked = if marked < tail { marked.min(head) } else { marked.min(places) };
    let (units, gap) = match (skipped, places) {
        (0, 0) => (number.units().to_string(), ""),
        (0, _) => (format!("{}.", number.units()), ""),
        _ => (String::new(), "…"),
    };
    let more = if exact { "" } else { "…" };
    let base = if number.radix() == 2 && places > 0 { "₂" } else { "" };
    let runs = [
        TextRun { text: units, mark: None },
        TextRun { text: gap.to_owned() + &between(0, marked), mark: Some(Paint::Good) },
        TextRun { text: between(marked, places) + more + base, mark: None },
    ];
    runs.into_iter().filter(|run| !run.text.is_empty()).collect()
}

fn plain(runs: &[TextRun]) -> String {
    runs.iter().map(|run| run.text.as_str()).collect()
}

/// "0.16", "0.00101₂" or "0.925…382892051".
pub(super) fn written(number: &Expansion) -> String {
    plain(&number_runs(number, true, 0, None))
}

/// The digits that are sent, with the middle of a long run left out.
pub(super) fn sent_digits(number: &Expansion) -> String {
    match number.fraction() {
        digits if digits.len() <= 24 => spell(digits),
        digits => format!("{}…{}", spell(&digits[..10]), spell(&digits[digits.len() - 10..])),
    }
}

/// Names the points of one interval. A point is `along / whole` of the way through it.
pub(super) struct Numerals<'a> {
    interval: &'a Interval,
    settled: Expansion,
    fractions: Option<(Exact, Exact)>,
    prefer_decimal: bool,
}

impl<'a> Numerals<'a> {
    pub(super) fn new(coder: &Coder, interval: &'a Interval) -> Self {
        Self {
            interval,
            settled: interval.settled(),
            fractions: (interval.information() < 40.0).then(|| interval.fractions()).flatten(),
            prefer_decimal: coder.prefers_decimals(),
        }
    }

    pub(super) fn settled(&self) -> &Expansion {
        &self.settled
    }

    /// The short number that the interval lies across, if it would otherwise have settled more digits by now.
    pub(super) fn straddled(&self) -> Option<(Expansion, String)> {
        let (settled, is_binary) = (self.settled.places(), self.interval.radix() == 2);
        let overdue = self.interval.enough_places().saturating_sub(settled) >= if is_binary { 3 } else { 2 };
        overdue.then(|| {
            let mark = self.interval.last(settled + 1);
            let name = if settled == 0 && is_binary { "1/2".to_owned() } else { written(&mark) };
            (mark, name)
        })
    }

    /// Enough places to tell its points apart.
    fn places(&self) -> usize {
        self.interval.depth() + if self.interval.radix() == 2 { 6 } else { 4 }
    }

    /// `number`, cut to the places of this interval's ends if it is long, so that the three can be compared.
    pub(super) fn beside_ends(&self, number: &Expansion, hidden: Option<&Expansion>) -> String {
        let places =
            if number.places() <= IN_FULL { number.places() } else { number.places().min(self.places()) };
        plain(&number_runs(&number.clone().with_places(places), places == number.places(), 0, hidden))
    }

    /// Its digits, with the settled ones marked.
    pub(super) fn digits(
        &self,
        along: &BigUint,
        whole: &BigUint,
        hidden: Option<&Expansion>,
    ) -> Vec<TextRun> {
        let places = self.places();
        let (point, exact) = self.interval.point(along, whole, places.max(IN_FULL));
        let trimmed = point.clone().trimmed();
        let (point, exact) = if exact && trimmed.places() <= IN_FULL {
            (trimmed, true)
        } else {
            (point.with_places(places), exact && trimmed.places() <= places)
        };
        number_runs(&point, exact, point.shared_places(&self.settled), hidden)
    }

    /// As a fraction or decimal, if that is short.
    pub(super) fn exact(&self, along: &BigUint, whole: &BigUint) -> Option<String> {
        let (low, width) = self.fractions.as_ref()?;
        short(&(low + width * ratio(along.clone(), whole.clone())), self.prefer_decimal)
    }

    /// "1/4 = 0.25", if the typed notation and the digits differ.
    pub(super) fn both(&self, along: &BigUint, whole: &BigUint) -> Option<Vec<TextRun>> {
        let (exact, mut runs) = (self.exact(along, whole)?, self.digits(along, whole, None));
        (exact.len() <= BESIDE && exact != plain(&runs)).then(|| {
            runs.insert(0, TextRun { text: exact + " = ", mark: None });
            runs
        })
    }

    fn end(&self, along: u32) -> String {
        let (along, whole) = (along.into(), 1u32.into());
        self.exact(&along, &whole).unwrap_or_else(|| plain(&self.digits(&along, &whole, None)))
    }

    pub(super) fn low(&self) -> String {
        self.end(0)
    }

    /// Its ends as the picture writes them, with or without their fractions.
    pub(super) fn drawn_ends(&self, with_fractions: bool, hidden: Option<&Expansion>) -> [String; 2] {
        [0u32, 1].map(|along| {
            let (along, whole) = (along.into(), 1u32.into());
            let both = with_fractions.then(|| self.both(&along, &whole)).flatten();
            plain(&both.unwrap_or_else(|| self.digits(&along, &whole, hidden)))
        })
    }

    /// Its ends and width with no digit left out, as decimals if they all end and otherwise as fractions.
    pub(super) fn in_full(&self) -> Option<[String; 3]> {
        let (low, width) = self.interval.fractions()?;
        let values = [low.clone(), low + &width, width];
        if values.iter().any(|value| value.denom().bits() > EXPORTED_BITS) {
            return None;
        }
        let decimals = values.each_ref().map(|value| decimal(value, value.denom().bits() as usize));
        let use_decimals = self.prefer_decimal && !decimals.iter().any(|text| text.starts_with('≈'));
        Some(if use_decimals { decimals } else { values.each_ref().map(fraction) })
    }

    pub(super) fn high(&self) -> String {
        self.end(1)
    }

    pub(super) fn range(&self) -> String {
        let mut ends = [self.low(), self.high()];
        // A fraction beside a decimal could not be compared with it.
        if ['/', '.'].iter().all(|&sign| ends.iter().any(|end| end.contains(sign))) {
            ends = self.drawn_ends(false, None);
        }
        format!("[{}, {})", ends[0], ends[1])
    }

    /// How much a bar that shows it magnifies: "= 4" or "≈ 21.3".
    pub(super) fn zoom(&self) -> String {
        let zoom = self.interval.fractions().map(|(_, width)| width.recip());
        let plain = zoom.as_ref().filter(|zoom| zoom.numer().bits() < 20).map(|zoom| decimal(zoom, 3));
        let plain = plain.filter(|text| !text.starts_with('≈'));
        equals(&plain.unwrap_or_else(|| three_figures(zoom, self.interval.information())))
    }

    pub(super) fn width(&self) -> String {
        let exact = self.fractions.as_ref().and_then(|(_, width)| short(width, self.prefer_decimal));
        let width = || self.interval.fractions().map(|(_, width)| width);
        exact.unwrap_or_else(|| three_figures(width(), -self.interval.information()))
    }
}
