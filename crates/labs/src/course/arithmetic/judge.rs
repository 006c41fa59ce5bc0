//! The known mistakes, and the judging of a number to send, for Try it and the problems alike.

use super::input::parse_expansion;
use super::numerals::written;
use crate::kit::legacy::{digit_name, plural};
use crate::kit::study::{Judgement, Mistake, Verdict, bare_digits};
use fewerbits_coding::arithmetic::{Expansion, Interval, Output};

pub(super) static NOT_SCALED: Mistake = Mistake {
    key: "",
    name: "Not scaling by the current width",
    advice: "The probabilities are shares of the current interval, not of [0, 1). Scale by its width at every step.",
};
pub(super) static WIDTH_FOR_HIGH: Mistake = Mistake {
    key: "",
    name: "The width in place of the upper end",
    advice: "That second number is the interval’s width. The upper end is the lower end plus the width.",
};
pub(super) static UPPER_END: Mistake = Mistake {
    key: "",
    name: "Taking the upper end as inside",
    advice: "An interval holds its lower end but not its upper end, which belongs to the next one along.",
};
pub(super) static SMALLEST: Mistake = Mistake {
    key: "",
    name: "The smallest number in place of the shortest",
    advice: "The lower end is the smallest number inside, but digits are what cost. Look for the one with the fewest.",
};
pub(super) static ROUNDED_DOWN: Mistake = Mistake {
    key: "",
    name: "Rounding the lower end down",
    advice: "Cutting digits off the lower end gives a number below the interval. Round it up instead.",
};

/// What to send, as an instruction.
pub(super) fn task(output: Output) -> &'static str {
    match output {
        Output::Decimal => "a decimal in it with as few digits as possible",
        Output::Binary => "a binary number in it with as few bits as possible",
        Output::Midpoint => "its midpoint in binary, cut to ⌈log₂ 1/width⌉ + 1 bits",
        Output::Dyadic => "the fewest bits that stay in it whatever follows them",
    }
}

/// How to begin to find what to send.
pub(super) fn nudge(output: Output) -> &'static str {
    match output {
        Output::Decimal | Output::Binary => {
            "Write both ends out, and find the first place where they differ."
        }
        Output::Midpoint => {
            "Find the length first. Then double the midpoint again and again to get its bits."
        }
        Output::Dyadic => "With ℓ bits, cells are 1/2^ℓ wide. Find the least ℓ for which a whole cell fits.",
    }
}

/// The number that was typed. Zeros at the end count only where the output's length is fixed by more than value.
pub(super) fn read_sent(typed: &str, output: Output) -> Result<Expansion, Verdict> {
    let number = parse_expansion(typed, output.radix())
        .or_else(|_| parse_expansion(bare_digits(typed, output.radix()), output.radix()))?;
    let places =
        if output.names_a_cell() { number.places() } else { number.clone().trimmed().places().max(1) };
    Ok(number.with_places(places))
}

/// Accepts any number that is as good as the coder's own. `range` names the interval.
pub(super) fn judge_sent(number: &Expansion, interval: &Interval, output: Output, range: &str) -> Judgement {
    let (shown, places) = (written(number), number.places());
    let length = plural(places, digit_name(output.radix()));
    if output.allows(interval, number) {
        let merit =
            if output == Output::Midpoint { "is the midpoint cut short" } else { "nothing shorter would do" };
        return Ok(format!("{shown} is in {range}, takes {length}, and {merit}.").into());
    }
    let (low, low_is_exact) = interval.low(places);
    Err(if interval.high(places) == (number.clone(), true) {
        UPPER_END.after(format!("{shown} is the upper end of {range}."))
    } else if *number == low && !low_is_exact {
        ROUNDED_DOWN.after(format!("{shown} is just below {range}."))
    } else if !interval.contains(number) {
        let side = if *number < low { "below" } else { "above" };
        Verdict::wrong(format!("{shown} is {side} {range}, so it decodes to another message."))
    } else if output == Output::Midpoint {
        Verdict::wrong(if places == interval.enough_places() + 1 {
            format!(
                "{length} is right, but {shown} is not how the midpoint of {range} starts. Cut it; do not round."
            )
        } else {
            format!("{shown} is inside, but {length} is not ⌈log₂ 1/width⌉ + 1.")
        })
    } else if output == Output::Dyadic && !interval.contains_cell(number) {
        let end = written(&number.clone().plus(1u32));
        Verdict::wrong(format!(
            "{shown} is inside, but later bits could take it almost to {end}, outside {range}."
        ))
    } else if *number == low {
        SMALLEST.after(format!("{shown} would decode correctly, but it takes {length}."))
    } else {
        Verdict::wrong(format!("{shown} would decode correctly, but it takes {length}, and fewer will do."))
    })
}
