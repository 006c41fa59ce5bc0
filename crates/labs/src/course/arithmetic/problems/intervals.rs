//! Problems on narrowing, choosing a number and decoding.

use super::super::judge::{
    NOT_SCALED, ROUNDED_DOWN, SMALLEST, UPPER_END, WIDTH_FOR_HIGH, judge_sent, nudge, read_sent, task,
};
use super::super::numerals::{Numerals, written};
use super::{Setting, exactly};
use crate::kit::frame::{Row, Table};
use crate::kit::legacy::plural;
use crate::kit::legacy::{Rich, listed, strong};
use crate::kit::prefix::agreed;
use crate::kit::study::{Dice, Expected, Given, Level, Mistake, Problem};
use fewerbits_coding::arithmetic::{Expansion, Output};
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::{Exact, whole};

pub(super) static NOT_RESCALED: Mistake = Mistake {
    key: "",
    name: "Not scaling by the current width",
    advice: "After taking away a part’s lower end, divide by the part’s width. Only then is the number a share of \
             the new interval.",
};
pub(super) static KNOCK_ON: Mistake = Mistake {
    key: "",
    name: "Blaming a later line",
    advice: "That line’s interval is wrong, but it follows correctly from the line above. The slip came earlier.",
};

/// More places than any end in these problems has.
const PLACES: usize = 16;

pub(super) fn interval(dice: &mut Dice, level: Level) -> Problem {
    let setting = Setting::random(dice, level.of([(3, 10, 2), (3, 10, 3), (4, 8, 4)]), Output::Decimal);
    let [low, high] = setting.trace.ends();
    let shares: Vec<(Exact, Exact)> =
        setting.trace.message().iter().map(|&symbol| setting.shares(symbol)).collect();
    let unscaled: Exact = shares.iter().map(|(before, _)| before).sum();
    let blanks =
        vec![("Lower end", Expected::Exact(low.clone())), ("Upper end", Expected::Exact(high.clone()))];
    let (before, p) = (setting.coder.show_text(&shares[1].0), setting.coder.show_text(&shares[1].1));
    let hints = [
        "Each symbol keeps the same share of the current interval as it has of [0, 1).".into(),
        rich![
            "The new lower end is low + width × the probability before the symbol, and the new width is width × p. For ",
            setting.coder.chip(setting.trace.message()[1]),
            format!(", those are {before} and {p}.")
        ],
        rich!["To begin with, ", setting.first_narrowing()],
    ];
    let width = &high - &low;
    let meaning = move |_, given: &[Given]| {
        let own = &given[1].number()?.value - &given[0].number()?.value;
        Some(Rich::from(match own {
            own if own <= whole(0) => "The upper end must be above the lower one.",
            own if own == width => "The width is right, so the slip is in where a part starts.",
            _ => "The ends should differ by the product of the symbols’ probabilities.",
        }))
    };
    let problem = Problem::values(rich![setting.opening(), "Find the message’s interval."], blanks)
        .explained(meaning)
        .hinted(hints)
        .slip(&NOT_SCALED, exactly([unscaled.clone(), &unscaled + &shares[shares.len() - 1].1]))
        .slip(&NOT_SCALED, exactly([unscaled.clone(), unscaled + &high - &low]))
        .slip(&WIDTH_FOR_HIGH, exactly([low.clone(), high - low]));
    setting.posed(
        problem,
        rich!["Each symbol keeps its share of the interval before: ", setting.narrowings(), "."],
        0,
    )
}

pub(super) fn shortest(dice: &mut Dice, level: Level) -> Problem {
    let output = level.of([Output::Decimal, Output::Decimal, Output::Binary]);
    let setting = Setting::random(dice, level.of([(3, 10, 3), (4, 10, 3), (3, 8, 3)]), output);
    let (interval, range) = (setting.trace.last().clone(), setting.range());
    let number = output.choose(&interval);
    let statement = match level {
        Level::Medium => rich![setting.opening(), format!("Find its interval, and give {}.", task(output))],
        _ => {
            rich![setting.opening(), "Its interval is ", strong(&range), format!(". Give {}.", task(output))]
        }
    };
    let working = format!(
        "The interval is {range}. It holds {}, of {}, and nothing shorter. Any other of that length inside is as good.",
        written(&number),
        setting.coder.digit_count(number.places())
    );
    let slips = [
        (&UPPER_END, interval.high(PLACES).0.trimmed()),
        (&SMALLEST, interval.low(PLACES).0.trimmed()),
        (&ROUNDED_DOWN, interval.low(number.places()).0),
    ];
    let typed = |number: &Expansion| vec![format!("0.{}", spell(number.fraction()))];
    let too_long = number.clone().with_places(PLACES).plus(1u32);
    let (radix, place) = (output.radix(), if level == Level::Medium { "the interval" } else { &range });
    let hints = [
        "Any number in the interval will decode correctly. The lower end is inside, and the upper end is not.".into(),
        match level {
            Level::Medium => rich!["Narrow the interval once for each symbol. To begin with, ", setting.first_narrowing()],
            _ => nudge(output).into(),
        },
        format!("Look in {place} for a multiple of 1/{radix}, then for one of 1/{}, and so on. Stop at the first that you find.", radix * radix).into(),
    ];
    let judge =
        move |answer: &[String]| judge_sent(&read_sent(&answer[0], output)?, &interval, output, &range);
    let problem =
        Problem::judged(statement, vec!["Number".to_owned()], typed(&number), typed(&too_long), judge)
            .hinted(hints);
    let slips = slips.into_iter().filter(|(_, slip)| slip.places() > 0);
    let problem = slips.fold(problem, |problem, (mistake, slip)| {
        problem.slip(mistake, vec![Expected::Digits(slip.fraction().into())])
    });
    setting.posed(problem, working.into(), setting.trace.message().len())
}

pub(super) fn decode(dice: &mut Dice, level: Level) -> Problem {
    let setting = Setting::random(dice, level.of([(3, 10, 2), (3, 10, 3), (4, 10, 4)]), Output::Decimal);
    let (interval, length) = (setting.trace.last(), setting.trace.message().len());
    // A third of the numbers sit on an edge, where it matters which end is inside.
    let number =
        if dice.below(3) == 0 { interval.low(PLACES).0.trimmed() } else { Output::Decimal.choose(interval) };
    let misread = |holds_upper_end: bool, rescales: bool| {
        let mut rest = number.value();
        let mut next = || {
            let starts_below = |&symbol: &usize| {
                let before = setting.shares(symbol).0;
                before < rest || before == rest && !holds_upper_end
            };
            let symbol = (0..setting.coder.model.size()).rfind(starts_below).unwrap_or(0);
            let (before, p) = setting.shares(symbol);
            rest = (&rest - before) / if rescales { p } else { whole(1) };
            symbol
        };
        let message: Vec<usize> = (0..length).map(|_| next()).collect();
        vec![Expected::message(&setting.coder.typed.alphabet, &message)]
    };
    let statement = rich![
        "An arithmetic coder lays these symbols out from 0 in the order given. Decode ",
        strong(written(&number)),
        format!(" into {}.", plural(length, "symbol")),
    ];
    let working = rich![
        format!("At each step take the part that holds {}: ", written(&number)),
        setting.narrowings(),
        "."
    ];
    let solution =
        setting.link().with("decode", &spell(number.fraction())).with("length", &length.to_string());
    let shown = written(&number);
    let hints = [
        "Each symbol is the one whose part of the current interval holds the number. A part holds its lower end, but not its upper end.".into(),
        format!("Find the part of [0, 1) that holds {shown}. Take away its lower end, divide by its width, and do the same with the result.").into(),
        rich!["The first symbol is found like this: ", setting.first_narrowing(), format!(" That holds {shown}.")],
    ];
    let answer = Expected::message(&setting.coder.typed.alphabet, setting.trace.message());
    let problem = Problem::values(statement, vec![("Message", answer)])
        .hinted(hints)
        .slip(&UPPER_END, misread(true, true))
        .slip(&NOT_RESCALED, misread(false, false))
        .given(setting.table.clone())
        .solved(working, solution, 0);
    problem.explained(move |_, given| {
        let (right, given) = (setting.trace.message(), given[0].message()?);
        let astray = agreed(given, right);
        if astray == given.len().min(length) {
            return Some(format!("The question asks for {}.", plural(length, "symbol")).into());
        }
        let trace = setting.coder.trace(&given[..=astray], Output::Decimal.radix());
        let range = Numerals::new(&setting.coder, trace.last()).range();
        Some(rich![
            "There ",
            setting.coder.chip(given[astray]),
            format!(" has the part {range}, which does not hold {shown}.")
        ])
    })
}

/// A worked encoding with one slip, from which the later lines follow correctly.
pub(super) fn spot(dice: &mut Dice, level: Level) -> Problem {
    let setting = Setting::random(dice, level.of([(2, 10, 3), (3, 10, 4), (4, 10, 4)]), Output::Decimal);
    let (coder, message) = (&setting.coder, setting.trace.message());
    let faulty = dice.between(1..=message.len() - 1);
    let (mut low, mut width, mut rows, mut fault) = (whole(0), whole(1), Vec::new(), "");
    let mut sums = Vec::new();
    for (index, &symbol) in message.iter().enumerate() {
        let (before, p) = setting.shares(symbol);
        let mut next = (&low + &width * &before, &width * &p);
        let [from, across, skipped, share] = [&low, &width, &before, &p].map(|value| coder.show_text(value));
        sums.push(format!("it starts at {from} + {across} × {skipped}, and is {across} × {share} wide"));
        if index == faulty {
            let slips = [
                (
                    (&low + &before, next.1.clone()),
                    "its step up from the lower end is not scaled by the width",
                ),
                (
                    (next.0.clone(), p.clone()),
                    "its width is the bare probability, not scaled by the width before",
                ),
                ((&width * &before, next.1.clone()), "it forgets to add the old lower end"),
                (
                    (&low + &next.1 * &before, next.1.clone()),
                    "it scales its step by the new width, not the old one",
                ),
                ((&next.0 + &next.1, next.1.clone()), "it starts where the symbol’s part should end"),
            ];
            let slips: Vec<_> = slips
                .into_iter()
                .filter(|(slip, _)| *slip != next && &slip.0 + &slip.1 <= whole(1))
                .collect();
            (next, fault) = dice.pick(&slips);
        }
        (low, width) = next;
        let cells = [
            (index + 1).to_string().into(),
            coder.chip(symbol).into(),
            coder.show_text(&low).into(),
            coder.show_text(&(&low + &width)).into(),
        ];
        rows.push(Row::new(cells.into(), false));
    }
    let probability = |symbol| rich![coder.chip(symbol), " ", coder.typed.show_probability_text(symbol)];
    let statement = rich![
        "The symbols, laid out from 0, have probabilities ",
        listed((0..coder.model.size()).map(probability)),
        ". This encoding of ",
        strong(setting.message()),
        " has one slip. In which line is it made?",
    ];
    let options = (1..=message.len()).map(|line| format!("Line {line}").into()).collect();
    let working =
        rich![format!("Line {} is wrong: {fault}. Done properly, ", faulty + 1), setting.narrowings(), "."];
    let why_not = |line: usize| format!("Line {} makes no slip of its own: {}.", line + 1, sums[line]).into();
    let hints = [
        "Check each line against the line above it, not against your own working.".into(),
        "A line’s low is the low above + the width above × the probability before its symbol. Its width is the width above × p.".into(),
        format!("The first line is sound: {}.", sums[0]).into(),
    ];
    let problem = (faulty + 1..message.len())
        .fold(Problem::choice(statement, options, faulty, &why_not).hinted(hints), |problem, later| {
            problem.slip(&KNOCK_ON, vec![Expected::count(later)])
        });
    setting.posed(problem, working, faulty).given(Table::new(
        "Worked encoding",
        &["Line", "Symbol", "Low", "High"],
        rows,
    ))
}
