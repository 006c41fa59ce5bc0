//! The points of an interval as short text, at any depth.
//!
//! A long number keeps its first digits and its last, which are the ones that differ from its neighbours'.
//! "…" stands for digits that are left out. On the bars, the first digits go too if every bar shares them.

use crate::kit::*;
use fewerbits_coding::arithmetic::{Expansion, Interval};
use fewerbits_scene::TextRun;
use num_bigint::BigUint;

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
pub(super) fn short(value: &Exact, prefer_decimal: bool) -> Option<Number> {
    let value = Some(value).filter(|value| value.denom().bits() <= 4 * SHORT as u64)?;
    let within = |number: Number, most: usize| (number.width() <= most).then_some(number);
    match decimal(value, SHORT).exact() {
        // A decimal that ends does not turn into a fraction for being long.
        Some(ending) if prefer_decimal => within(ending, SHORT + 1),
        ending => within(Number::fraction(value), SHORT).or_else(|| within(ending?, SHORT)),
    }
}

/// 2^`exponent` to three figures, marked "≈" unless they are all that `value`, the same number, has.
fn three_figures(value: Option<Exact>, exponent: f64) -> Number {
    value.and_then(|value| scientific(&value).exact()).unwrap_or_else(|| Number::power_of_two(exponent))
}

/// How many bits the digits of a number are worth.
pub(super) fn in_bits(number: &Expansion) -> f64 {
    number.places() as f64 * f64::from(number.radix()).log2()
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

/// An end of an interval, for a sentence.
pub(super) struct End {
    pub text: String,
    /// Whether none of its digits is left out.
    pub is_whole: bool,
    is_fraction: bool,
    has_places: bool,
}

/// Names the points of one interval. A point is `along / whole` of the way through it.
pub(super) struct Numerals<'a> {
    interval: &'a Interval,
    pub settled: Expansion,
    fractions: Option<(Exact, Exact)>,
    prefer_decimal: bool,
}

impl<'a> Numerals<'a> {
    pub(super) fn new(interval: &'a Interval, prefer_decimal: bool) -> Self {
        Self {
            interval,
            settled: interval.settled(),
            fractions: (interval.information() < 40.0).then(|| interval.fractions()).flatten(),
            prefer_decimal,
        }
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

    /// The point to as many places as are shown, and whether those are all that it has.
    fn point(&self, along: &BigUint, whole: &BigUint) -> (Expansion, bool) {
        let places = self.places();
        let (point, exact) = self.interval.point(along, whole, places.max(IN_FULL));
        match point.clone().trimmed() {
            trimmed if exact && trimmed.places() <= IN_FULL => (trimmed, true),
            trimmed => (point.with_places(places), exact && trimmed.places() <= places),
        }
    }

    /// As a fraction or decimal, if that is short.
    fn exact(&self, along: &BigUint, whole: &BigUint) -> Option<Number> {
        let (low, width) = self.fractions.as_ref()?;
        short(&(low + width * ratio(along.clone(), whole.clone())), self.prefer_decimal)
    }

    /// Its digits, with the settled ones marked. `with_fraction`, it is "1/4 = 0.25" if it was typed the first way.
    pub(super) fn runs(
        &self,
        along: &BigUint,
        whole: &BigUint,
        with_fraction: bool,
        hidden: Option<&Expansion>,
    ) -> Vec<TextRun> {
        let (point, exact) = self.point(along, whole);
        let digits = |hidden| number_runs(&point, exact, point.shared_places(&self.settled), hidden);
        let exact = with_fraction.then(|| self.exact(along, whole)).flatten();
        match exact.filter(|number| number.width() <= BESIDE).map(String::from) {
            Some(typed) if typed != plain(&digits(None)) => {
                [vec![TextRun { text: typed + " = ", mark: None }], digits(None)].concat()
            }
            _ => digits(hidden),
        }
    }

    /// The lower end is 0, and the upper 1.
    pub(super) fn end(&self, along: u32) -> End {
        let (along, whole) = (along.into(), 1u32.into());
        let ((point, exact), short) = (self.point(&along, &whole), self.exact(&along, &whole));
        let is_fraction = short.as_ref().is_some_and(Number::is_fraction);
        End {
            is_whole: short.is_some() || exact && point.places() <= IN_FULL,
            text: short.map_or_else(|| plain(&self.runs(&along, &whole, false, None)), String::from),
            has_places: !is_fraction && point.places() > 0,
            is_fraction,
        }
    }

    /// Its ends as the picture writes them.
    pub(super) fn drawn_ends(&self, with_fractions: bool, hidden: Option<&Expansion>) -> [String; 2] {
        [0u32, 1].map(|along| plain(&self.runs(&along.into(), &1u32.into(), with_fractions, hidden)))
    }

    /// Its ends and width with no digit left out, as decimals if they all end and otherwise as fractions.
    pub(super) fn in_full(&self) -> Option<Vec<Rich>> {
        let (low, width) = self.interval.fractions()?;
        let values = [low.clone(), low + &width, width];
        let values =
            Some(values).filter(|values| values.iter().all(|value| value.denom().bits() <= EXPORTED_BITS))?;
        let decimals = values.each_ref().map(|value| decimal(value, value.denom().bits() as usize));
        let use_decimals = self.prefer_decimal && decimals.iter().all(Number::is_exact);
        Some(
            if use_decimals { decimals } else { values.each_ref().map(Number::fraction) }
                .map(Rich::from)
                .into(),
        )
    }

    pub(super) fn range(&self) -> String {
        let ends = [self.end(0), self.end(1)];
        // A fraction beside a decimal could not be compared with it.
        let is_mixed = ends.iter().any(|end| end.is_fraction) && ends.iter().any(|end| end.has_places);
        let [low, high] = if is_mixed { self.drawn_ends(false, None) } else { ends.map(|end| end.text) };
        format!("[{low}, {high})")
    }

    /// How much a bar that shows it magnifies.
    pub(super) fn zoom(&self) -> Number {
        let zoom = self.interval.fractions().map(|(_, width)| width.recip());
        let plain =
            zoom.as_ref().filter(|zoom| zoom.numer().bits() < 20).and_then(|zoom| decimal(zoom, 3).exact());
        plain.unwrap_or_else(|| three_figures(zoom, self.interval.information()))
    }

    pub(super) fn width(&self) -> Number {
        let exact = self.fractions.as_ref().and_then(|(_, width)| short(width, self.prefer_decimal));
        let width = || self.interval.fractions().map(|(_, width)| width);
        exact.unwrap_or_else(|| three_figures(width(), -self.interval.information()))
    }
}
