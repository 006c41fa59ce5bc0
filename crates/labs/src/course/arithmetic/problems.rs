//! The skills, and the problems on narrowing, choosing a number and decoding.

use super::coder::Coder;
use super::fields::{DECODE, LENGTH, MESSAGE, OUTPUT};
use super::judge::{instruction, judge_sent, read_sent, with_point};
use super::model::{Arithmetic, Step};
use super::model_problems::{counts, draw_chain, draw_counts, random_message, rate, suits_pencil};
use super::numerals::written;
use super::say::{
    self, LATER_LINE, NOT_RESCALED, NOT_SCALED, ROUNDED_DOWN, SMALLEST, UPPER_END, WIDTH_FOR_HIGH,
};
use crate::kit::study::averages::{COMMON_LOG, NATURAL_LOG};
use crate::kit::*;
use fewerbits_coding::arithmetic::{Output, Trace};
use fewerbits_coding::model::Model;
use std::f64::consts::{LN_2, LOG10_2};

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("interval", say::INTERVAL, &[&NOT_SCALED, &WIDTH_FOR_HIGH], draw_interval, interval),
    Skill::new("shortest", say::SHORTEST, &[&UPPER_END, &SMALLEST, &ROUNDED_DOWN], draw_shortest, shortest),
    Skill::new("decode", say::DECODE_A_NUMBER, &[&UPPER_END, &NOT_RESCALED], draw_number, decode),
    Skill::new(
        "bits",
        say::COUNT_BITS,
        &[&NATURAL_LOG, &COMMON_LOG, &say::NO_EXTRA_BIT],
        draw_bits,
        count_bits,
    ),
    Skill::new("spot", say::SPOT, &[&LATER_LINE], draw_spot, spot),
    Skill::new("counts", say::COUNTS, &[&say::COUNTED_EARLY, &say::NEVER_COUNTED], draw_counts, counts),
    Skill::new(
        "rate",
        say::RATE,
        &[&say::UNWEIGHTED, &say::NO_MEMORY, &NATURAL_LOG, &COMMON_LOG],
        draw_chain,
        rate,
    ),
];

/// More places than any end in the made-up problems has.
const PLACES: usize = 16;

/// A source whose probabilities are multiples of 1/`total`, and a message.
fn draw(dice: &mut Dice, (symbols, total, length): (usize, usize, usize), output: Output) -> Link {
    let pencil = PencilSource::random(dice, symbols, total);
    let message = pencil.typed.alphabet.write_message(&random_message(dice, symbols, length));
    pencil.link("arithmetic").edited(&OUTPUT.choose(output)).with(MESSAGE.key, &message)
}

fn draw_interval(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level.of([(3, 10, 2), (3, 10, 3), (4, 8, 4)]), Output::Decimal)
}

fn draw_shortest(dice: &mut Dice, level: Level) -> Link {
    draw(
        dice,
        level.of([(3, 10, 3), (4, 10, 3), (3, 8, 3)]),
        level.of([Output::Decimal, Output::Decimal, Output::Binary]),
    )
}

fn draw_bits(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level.of([(3, 8, 3), (3, 10, 4), (4, 20, 6)]), Output::Midpoint)
}

fn draw_spot(dice: &mut Dice, level: Level) -> Link {
    draw(dice, level.of([(2, 10, 3), (3, 10, 4), (4, 10, 4)]), Output::Decimal)
}

fn draw_number(dice: &mut Dice, level: Level) -> Link {
    let (symbols, length) = level.of([(3, 2), (3, 3), (4, 4)]);
    let pencil = PencilSource::random(dice, symbols, 10);
    let trace = Trace::new(&Model::fixed(&pencil.typed.source), random_message(dice, symbols, length), 10);
    let interval = trace.expect("every symbol has a positive probability").last().clone();
    // A third of the numbers sit on an edge, where it matters which end is inside.
    let number =
        if dice.below(3) == 0 { interval.low(PLACES).0.trimmed() } else { Output::Decimal.choose(&interval) };
    let link = pencil.link("arithmetic").edited(&OUTPUT.choose(Output::Decimal));
    link.with(DECODE.key, &spell(number.fraction())).with(LENGTH.key, &length.to_string())
}

fn memoryless(setting: &Setting<'_>, encodes: bool) -> Option<Arithmetic> {
    setting
        .open()
        .filter(|run: &Arithmetic| !run.coder.has_memory() && run.encodes == encodes && suits_pencil(run))
}

/// The total probability of the symbols before this one, and its own.
fn shares(coder: &Coder, symbol: usize) -> (Exact, Exact) {
    let slice = coder.model.slice(symbol);
    (ratio(slice.before.clone(), slice.total.clone()), slice.probability())
}

/// "[0, 0.5) after a and [0.25, 0.5) after b".
fn narrowings(run: &Arithmetic) -> Rich {
    let steps = run.sent.message().iter().zip(run.sent.states(1));
    listed(steps.map(|(&symbol, state)| {
        say::interval_after(run.coder.chip(symbol), run.coder.numerals(&state.interval).range())
    }))
}

/// "First, b narrows [0, 1) to [0.2, 0.9)."
fn first_narrowing(run: &Arithmetic) -> Rich {
    say::first_narrowing(
        run.coder.chip(run.sent.message()[0]),
        run.coder.numerals(&run.sent.state(1).interval).range(),
    )
}

fn encoding(run: &Arithmetic, question: Rich) -> Rich {
    sentences![say::encodes(run.coder.write(&run.sent)), question]
}

fn interval(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = memoryless(setting, true)?;
    let (coder, message, [low, high]) = (&run.coder, run.sent.message(), run.sent.ends());
    let shares: Vec<(Exact, Exact)> = message.iter().map(|&symbol| shares(coder, symbol)).collect();
    let (unscaled, width): (Exact, _) = (shares.iter().map(|(before, _)| before).sum(), &high - &low);
    let exactly = |low: &Exact, high: Exact| vec![Expected::Exact(low.clone()), Expected::Exact(high)];
    let [question, idea, method] =
        say::interval(coder.chip(message[1]), coder.show(&shares[1].0), coder.show(&shares[1].1));
    let problem = Problem::values(
        encoding(&run, question),
        say::end_labels().into_iter().zip(exactly(&low, high)).collect(),
    )
    .hinted([idea, method, first_narrowing(&run)])
    .slip(&NOT_SCALED, exactly(&unscaled, &unscaled + &shares[shares.len() - 1].1))
    .slip(&NOT_SCALED, exactly(&unscaled, &unscaled + &width))
    .slip(&WIDTH_FOR_HIGH, exactly(&low, width.clone()))
    .explained(move |_, given| match &given[1].number()?.value - &given[0].number()?.value {
        own if own <= whole(0) => Some(say::ends_out_of_order()),
        own => Some(say::width_check(own == width)),
    });
    Some(
        problem
            .given(coder.typed.table())
            .worked(say::keeps_share(narrowings(&run)), run.timeline.start_of(say::NARROW)),
    )
}

fn shortest(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = memoryless(setting, true).filter(|run| !run.coder.output.names_a_cell())?;
    let (output, interval, is_hidden) =
        (run.coder.output, run.sent.last().clone(), setting.level == Level::Medium);
    let (number, range, [order, method]) =
        (output.choose(&interval), run.coder.numerals(&interval).range(), instruction(output));
    let [question, idea, start, working] = say::shortest(
        is_hidden,
        &range,
        output.radix(),
        output.radix().pow(2),
        written(&number),
        run.coder.digit_count(number.places()),
    );
    let method = if is_hidden { sentences![say::narrow_first(), first_narrowing(&run)] } else { method };
    let slips = [
        (&UPPER_END, interval.high(PLACES).0.trimmed()),
        (&SMALLEST, interval.low(PLACES).0.trimmed()),
        (&ROUNDED_DOWN, interval.low(number.places()).0),
    ];
    let slips = slips.into_iter().filter(|(_, slip)| slip.places() > 0);
    let [model, too_long] =
        [number.clone(), number.with_places(PLACES).plus(1u32)].map(|number| vec![with_point(&number)]);
    let judge =
        move |answer: &[String]| judge_sent(&read_sent(&answer[0], output)?, &interval, output, &range);
    let problem = Problem::judged(
        encoding(&run, question).then(order),
        vec![say::number().into()],
        model,
        too_long,
        judge,
    )
    .with_slips(slips.map(|(mistake, slip)| (mistake, Expected::Digits(slip.fraction().into()))));
    Some(
        problem
            .hinted([idea, method, start])
            .given(run.coder.typed.table())
            .worked(working, run.timeline.start_of(say::PICK)),
    )
}

fn decode(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = memoryless(setting, false)?;
    let (coder, length, shown) = (&run.coder, run.length(), written(&run.received.number));
    let misread = |holds_upper_end: bool, rescales: bool| {
        let mut rest = run.received.number.value();
        let mut next = || {
            let starts_below = |(_, (before, _)): &(usize, (Exact, Exact))| {
                *before < rest || *before == rest && !holds_upper_end
            };
            let mut parts = (0..coder.model.size()).map(|symbol| (symbol, shares(coder, symbol)));
            let (symbol, (before, p)) = parts.rfind(starts_below).unwrap_or((0, shares(coder, 0)));
            rest = (&rest - before) / if rescales { p } else { whole(1) };
            symbol
        };
        Expected::message(&coder.typed.alphabet, &Vec::from_iter((0..length).map(|_| next())))
    };
    let [statement, idea, method, holds, working] = say::decode(&shown, length, narrowings(&run));
    let problem = Problem::value(
        statement,
        common::message(),
        Expected::message(&coder.typed.alphabet, run.sent.message()),
    )
    .hinted([idea, method, first_narrowing(&run).then(holds)])
    .with_slips([(&UPPER_END, misread(true, true)), (&NOT_RESCALED, misread(false, false))])
    .given(coder.typed.table())
    .worked(working, run.timeline.start_of(say::DECODING));
    Some(problem.explained(move |_, given| {
        let (coder, given) = (&run.coder, given[0].message()?);
        let first_wrong = agreed(given, run.sent.message());
        if first_wrong == given.len().min(length) {
            return Some(say::asks_for(length));
        }
        let range = coder.numerals(coder.trace(&given[..=first_wrong], coder.radix()).last()).range();
        Some(say::wrong_symbol(coder.chip(given[first_wrong]), range, &shown))
    }))
}

fn count_bits(setting: &mut Setting<'_>) -> Option<Problem> {
    setting.link = setting.link.clone().edited(&OUTPUT.choose(Output::Midpoint));
    let run = memoryless(setting, true)?;
    let (interval, typed) = (run.sent.last(), &run.coder.typed);
    let (held, length) = (interval.information(), interval.enough_places() + 1);
    let answer = |held: f64, length: usize| vec![Expected::rounded(held, 2), Expected::count(length)];
    let in_base = |factor: f64| answer(held * factor, (held * factor).ceil() as usize + 1);
    let factors = joined(run.sent.message().iter().map(|&symbol| typed.show_probability(symbol)), " × ");
    let [question, first, second, working, hints @ ..] =
        say::count_bits(run.coder.numerals(interval).width(), fine_bits(held), length, factors);
    let problem = Problem::values(
        encoding(&run, question),
        [first, second].into_iter().zip(answer(held, length)).collect(),
    )
    .explained(|blank, given| {
        let follows = given[0].number()?.float().ceil() + 1.0 == given[1].number()?.float();
        (blank == 1).then(|| say::length_follows(follows))
    })
    .slip(&say::NO_EXTRA_BIT, answer(held, length - 1))
    .slip(&NATURAL_LOG, in_base(LN_2))
    .slip(&COMMON_LOG, in_base(LOG10_2));
    Some(problem.hinted(hints).given(typed.table()).worked(working, run.timeline.index_of(Step::Midpoint)))
}

/// A worked encoding with one error, from which the later lines follow correctly.
fn spot(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = memoryless(setting, true)?;
    let (coder, message) = (&run.coder, run.sent.message());
    let faulty = setting.dice.between(1..=message.len() - 1);
    let (mut low, mut width, mut fault) = (whole(0), whole(1), Rich::default());
    let (mut rows, mut sound) = (Vec::new(), Vec::new());
    for (at, &symbol) in message.iter().enumerate() {
        let (before, p) = shares(coder, symbol);
        let mut next = (&low + &width * &before, &width * &p);
        let [from, across, skipped, share] = [&low, &width, &before, &p].map(|value| coder.show(value));
        sound.push(say::sound_line(at + 1, from, across, skipped, share));
        if at == faulty {
            let (start, part) = next.clone();
            let starts =
                [&low + &before, start.clone(), &width * &before, &low + &part * &before, &start + &part];
            let slips = starts
                .into_iter()
                .zip([&part, &p, &part, &part, &part].map(Exact::clone))
                .zip(say::errors(at + 1));
            let slips: Vec<_> =
                slips.filter(|(slip, _)| *slip != next && &slip.0 + &slip.1 <= whole(1)).collect();
            (next, fault) = (!slips.is_empty()).then(|| setting.dice.pick(&slips))?;
        }
        (low, width) = next;
        rows.push(Row::new(
            cells![count(at + 1), coder.chip(symbol), coder.show(&low), coder.show(&(&low + &width))],
            false,
        ));
    }
    let probabilities = (0..coder.model.size())
        .map(|symbol| rich![coder.chip(symbol), " ", coder.typed.show_probability(symbol)]);
    let [statement, idea, method, done] =
        say::spot(listed(probabilities), coder.write(&run.sent), narrowings(&run));
    let problem = Problem::choice(statement, (1..=message.len()).map(say::line).collect(), faulty, &|line| {
        sound[line].clone()
    })
    .hinted([idea, method, sound[0].clone()])
    .with_slips((faulty + 1..message.len()).map(|later| (&LATER_LINE, Expected::count(later))))
    .given(Table::titled(say::worked_encoding(), rows));
    Some(problem.worked(fault.then(done), run.timeline.index_of(Step::Split(faulty))))
}
