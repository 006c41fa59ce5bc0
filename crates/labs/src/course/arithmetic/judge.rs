//! The judging of a number to send, for Try it and the problems alike.

use super::input::parse_expansion;
use super::numerals::written;
use super::say::{self, ROUNDED_DOWN, SMALLEST, UPPER_END};
use crate::kit::study::bare_digits;
use crate::kit::*;
use fewerbits_coding::arithmetic::{Expansion, Interval, Output};

/// The instruction to send a number, and how to begin to find it.
pub(super) fn instruction(output: Output) -> [Rich; 2] {
    match output {
        Output::Decimal | Output::Binary => say::give_shortest(output == Output::Binary),
        Output::Midpoint => say::give_midpoint(),
        Output::Dyadic => say::give_cell(),
    }
}

pub(super) fn with_point(number: &Expansion) -> String {
    format!("0.{}", spell(number.fraction()))
}

/// The number that was typed. Zeros at the end count only where the output's length is fixed by more than value.
pub(super) fn read_sent(typed: &str, output: Output) -> Result<Expansion> {
    let number = parse_expansion(typed, output.radix())
        .or_else(|_| parse_expansion(bare_digits(typed, output.radix()), output.radix()))?;
    let places =
        if output.names_a_cell() { number.places() } else { number.clone().trimmed().places().max(1) };
    Ok(number.with_places(places))
}

/// Accepts any number that is as good as the coder's own. `range` names the interval.
pub(super) fn judge_sent(number: &Expansion, interval: &Interval, output: Output, range: &str) -> Judgement {
    let (shown, places) = (written(number), number.places());
    let (length, (low, low_is_exact)) = (count(places).of(Unit::of(output.radix())), interval.low(places));
    if output.allows(interval, number) {
        return Ok(say::good_number(shown, range, length, output == Output::Midpoint));
    }
    Err(if interval.high(places) == (number.clone(), true) {
        UPPER_END.after(say::is_upper_end(shown, range))
    } else if *number == low && !low_is_exact {
        ROUNDED_DOWN.after(say::just_below(shown, range))
    } else if !interval.contains(number) {
        Verdict::wrong(say::outside(shown, *number < low, range))
    } else if output == Output::Midpoint {
        Verdict::wrong(say::not_the_midpoint(places == interval.enough_places() + 1, length, shown, range))
    } else if output == Output::Dyadic && !interval.contains_cell(number) {
        Verdict::wrong(say::cell_leaves(shown, written(&number.clone().plus(1u32)), range))
    } else if *number == low {
        SMALLEST.after(say::decodes_but(shown, length))
    } else {
        Verdict::wrong(sentences![say::decodes_but(shown, length), say::fewer_are_enough()])
    })
}
