//! Practise: the lengths and their average, and the words.

use crate::kit::legacy::{Rich, chip, listed};
use crate::kit::legacy::{digit_name, equals, plural, subscript};
use crate::kit::parts::lineup::setting::{cell_meant, expected_words};
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Given, Level, Mistake, Problem, Skill};
use fewerbits_coding::exact::{power, ratio};
use fewerbits_coding::shannon::{self, Assign, counts_before, truncate};
use num_bigint::BigUint;

const ROUNDED_DOWN: Mistake = Mistake {
    key: "",
    name: "Rounding down",
    advice: "Those are the ideal lengths rounded down, which makes cells wider than their probabilities. Round up.",
};
const ROUNDED_TO_NEAREST: Mistake = Mistake {
    key: "",
    name: "Rounding to the nearest",
    advice: "Even a length just above a whole number goes up to the next one, or its cell would be wider than p.",
};
const WRONG_BASE: Mistake = Mistake {
    key: "",
    name: "Using the wrong base",
    advice: "Those are lengths in bits. Take logarithms to the base of the code’s radix.",
};
const UNWEIGHTED: Mistake = Mistake {
    key: "",
    name: "An unweighted average",
    advice: "The lengths are right, but the average must weight each one by its probability.",
};
const UNSORTED: Mistake = Mistake {
    key: "",
    name: "Not sorting",
    advice: "You added the probabilities in the order given. Sort them first, heaviest first.",
};
const ROUNDED_SUM: Mistake = Mistake {
    key: "",
    name: "Rounding the sum",
    advice: "You rounded F to the nearest word. Cut its digits off instead, whatever comes next.",
};
const FIRST_FREE: Mistake = Mistake {
    key: "",
    name: "Taking the first free words",
    advice: "That is a prefix code with the right lengths, but this question reads each word from the cumulative sum F.",
};

pub(super) const LENGTHS: Skill = Skill {
    key: "lengths",
    title: "Find Shannon’s lengths",
    mistakes: &[&ROUNDED_DOWN, &ROUNDED_TO_NEAREST, &WRONG_BASE, &UNWEIGHTED],
    generate: lengths,
    ..Skill::LEGACY
};
pub(super) const WORDS: Skill = Skill {
    key: "words",
    title: "Read words from cumulative sums",
    mistakes: &[&UNSORTED, &ROUNDED_SUM, &FIRST_FREE],
    generate: words,
    ..Skill::LEGACY
};

const SORTING_STEPS: usize = 2;

fn lengths(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(3, 20), (5, 50), (6, 100)]);
    let radix = level.of([2, 2, dice.pick(&[3, 4])]);
    let pencil = PencilSource::random(dice, symbols, total);
    let (typed, source) = (&pencil.typed, &pencil.typed.source);
    let answer = |lengths: &[usize]| -> Vec<Expected> {
        lengths
            .iter()
            .map(|&length| Expected::count(length))
            .chain([Expected::Exact(source.average_length(lengths))])
            .collect()
    };
    // The nudge keeps a whole logarithm whole on every platform.
    let rounded_by = |round: fn(f64) -> f64| -> Vec<usize> {
        (0..symbols).map(|symbol| round(source.information(symbol, radix) + 1e-9) as usize).collect()
    };
    let right = shannon::lengths(source, radix);
    let mut unweighted = answer(&right);
    unweighted[symbols] = Expected::Exact(ratio(right.iter().sum::<usize>(), symbols));
    let labels = pencil.blanks("Length");
    let blanks = labels.iter().map(String::as_str).chain(["Average length"]).zip(answer(&right)).collect();
    let unit = digit_name(radix);
    let working = rich![
        format!("Rounding log{} 1/p up gives ", subscript(radix as usize)),
        listed(right.iter().map(usize::to_string)),
        format!(
            ". Weighting each by its probability, L {} {unit}s per symbol.",
            equals(&typed.show_text(&source.average_length(&right)))
        )
    ];
    let hints = [
        format!(
            "A symbol’s length is log{} 1/p, rounded up. The average weights each length by its p.",
            subscript(radix as usize)
        )
        .into(),
        format!("With no calculator, count how many times you must divide 1 by {radix} to reach p or less.")
            .into(),
        rich![
            "For ",
            chip(&typed.alphabet, 0),
            format!(
                ", 1/{} is the first such share to be at most {}.",
                power(radix, right[0]),
                typed.show_probability_text(0)
            )
        ],
    ];
    let judged = typed.clone();
    let meaning = move |blank: usize, given: &[Given]| {
        let length = |given: &Given| given.number()?.count(20);
        if blank == symbols {
            let own: Vec<usize> = given[..symbols].iter().map(length).collect::<Option<_>>()?;
            let follows = judged.source.average_length(&own) == given[symbols].number()?.value;
            return follows.then(|| Rich::from("It does follow from your lengths."));
        }
        let cells = power(radix, length(&given[blank])?);
        let fits = ratio(1, cells.clone()) <= judged.source.probability(blank);
        let (fault, p) =
            (if fits { "fits in" } else { "is wider than" }, judged.show_probability_text(blank));
        let rest = if fits { ", but so does a wider one" } else { "" };
        Some(format!("Its cell of 1/{cells} {fault} {p}{rest}.").into())
    };
    Problem::values(rich![format!("Give the word lengths of Shannon’s code in radix {radix} for this source, and its average length in {unit}s per symbol.")], blanks)
        .given(pencil.table())
        .explained(meaning)
        .hinted(hints)
        .solved(working, pencil.link_to("shannon").with("radix", &radix.to_string()), SORTING_STEPS)
        .slip(&ROUNDED_DOWN, answer(&rounded_by(f64::floor)))
        .slip(&ROUNDED_TO_NEAREST, answer(&rounded_by(f64::round)))
        .slip(&WRONG_BASE, answer(&shannon::lengths(source, 2)))
        .slip(&UNWEIGHTED, unweighted)
}

fn words(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(3, 16), (4, 20), (5, 50)]);
    let pencil = PencilSource::without_equals(dice, symbols, total);
    let (typed, source) = (&pencil.typed, &pencil.typed.source);
    let (code, order) = (shannon::code(source, 2, Assign::Cumulative), source.by_falling_weight());
    let (lengths, sums) = (code.lengths(), counts_before(source, &order));
    let in_given_order = counts_before(source, &(0..symbols).collect::<Vec<_>>());
    let unsorted =
        in_given_order.iter().zip(&lengths).map(|(sum, &length)| truncate(sum, source.total(), 2, length));
    let to_nearest = |(sum, &length): (&BigUint, &usize)| {
        let halves = power(2, length + 1);
        truncate(&(sum * &halves + source.total()), &(source.total() * halves), 2, length)
    };
    let labels = pencil.blanks("Word");
    let blanks = labels.iter().map(String::as_str).zip(expected_words(code.words.clone())).collect();
    let working = rich![
        "Sorted, the symbols run ",
        listed(order.iter().map(|&symbol| typed.alphabet.label(symbol))),
        ". Their sums F are ",
        listed(order.iter().map(|&symbol| typed.show_text(&source.share(&sums[symbol])))),
        ", and their lengths ",
        listed(order.iter().map(|&symbol| lengths[symbol].to_string())),
        ". Cutting each F off in binary gives ",
        pencil.list_words(&code.words),
        "."
    ];
    let hints = [
        "Sort the symbols, heaviest first. A word is the first ⌈log₂ 1/p⌉ bits of F, the sum of the probabilities before it.".into(),
        rich!["Sorted, they run ", listed(order.iter().map(|&symbol| chip(&typed.alphabet, symbol))), ". To get the bits of F, keep doubling it, and take off the whole part each time."],
        rich![chip(&typed.alphabet, order[1]), format!(" has F = {}, and needs {}.", typed.show_probability_text(order[0]), plural(lengths[order[1]], "bit"))],
    ];
    let (judged, right) = (typed.clone(), code.words.clone());
    Problem::values(
        "Build Shannon’s binary code for this source, reading each word from the cumulative probability."
            .into(),
        blanks,
    )
    .given(pencil.table())
    .explained(move |blank, given| cell_meant(&judged, &given[blank], &right[blank]))
    .hinted(hints)
    .solved(working, pencil.link_to("shannon"), SORTING_STEPS + symbols)
    .slip(&FIRST_FREE, expected_words(shannon::code(source, 2, Assign::FirstFree).words))
    .slip(&UNSORTED, expected_words(unsorted))
    .slip(&ROUNDED_SUM, expected_words(sums.iter().zip(&lengths).map(to_nearest)))
}
