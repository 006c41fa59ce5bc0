//! Practise: narrow the registers, rescale them, and choose their width. The first two are moments of a real run.

use super::captions::{formulas, name, range};
use crate::kit::input::Alphabet;
use crate::kit::legacy::{Rich, chip};
use crate::kit::legacy::{grouped, plural};
use crate::kit::link::Link;
use crate::kit::study::{Dice, Expected, Given, Level, Mistake, Problem, Skill};
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::whole;
use fewerbits_coding::integer::{Coder, Ending, Move, Registers, State, Trace, width_needed};
use fewerbits_coding::source::Source;

pub(super) static SKILLS: [Skill; 3] = [
    Skill {
        key: "narrow",
        title: "Narrow the registers",
        mistakes: &[&HIGH_TOO_FAR, &RANGE_TOO_SHORT],
        generate: narrow,
        ..Skill::LEGACY
    },
    Skill {
        key: "rescale",
        title: "Rescale and send",
        mistakes: &[&ZERO_INTO_HIGH, &PENDING_LOST],
        generate: rescale,
        ..Skill::LEGACY
    },
    Skill {
        key: "width",
        title: "Choose the registers’ width",
        mistakes: &[&NO_HEADROOM, &HALF_HEADROOM],
        generate: width,
        ..Skill::LEGACY
    },
];

static HIGH_TOO_FAR: Mistake = Mistake {
    key: "",
    name: "Forgetting that high is included",
    advice: "That high is the first number of the next symbol’s part. Take 1 off.",
};
static RANGE_TOO_SHORT: Mistake = Mistake {
    key: "",
    name: "Taking the range as high − low",
    advice: "Both ends are included, so the range is high − low + 1.",
};
static ZERO_INTO_HIGH: Mistake = Mistake {
    key: "",
    name: "Shifting a 0 into high",
    advice: "At each doubling low takes in a 0, but high takes in a 1, so that the range doubles exactly.",
};
static PENDING_LOST: Mistake = Mistake {
    key: "",
    name: "Losing the pending bits",
    advice: "When a bit is sent, every pending bit follows it, and each is its opposite.",
};
static NO_HEADROOM: Mistake = Mistake {
    key: "",
    name: "Only making room for the total",
    advice: "The interval is rarely the whole range. Think how small it can be when no half holds it.",
};
static HALF_HEADROOM: Mistake = Mistake {
    key: "",
    name: "Allowing for a half, not a quarter",
    advice: "An interval can straddle the middle, stick out of the middle half, and still cover barely a quarter.",
};

fn number(value: u64) -> Expected {
    Expected::Count(whole(value))
}

/// The source of three positive counts, and the link that opens it.
fn counted(counts: &[usize]) -> (Source, Link) {
    let text = format!("a:{},b:{},c:{}", counts[0], counts[1], counts[2]);
    (
        Source::from_counts(counts.to_vec()).expect("the counts are positive"),
        Link::new("integer").with("source", &text),
    )
}

/// A made-up run, and the state just after one of its symbols.
struct Moment {
    coder: Coder,
    trace: Trace,
    index: usize,
    link: Link,
}

impl Moment {
    /// Deals runs until one has a symbol, not its first, after which `suits` holds.
    fn deal(dice: &mut Dice, level: Level, suits: impl Fn(&Trace, usize) -> bool) -> Self {
        loop {
            let (width, total) = level.of([(6, 10), (8, 20), (8, 50)]);
            let counts = dice.split(total, 3);
            let (source, link) = counted(&counts);
            let coder = Coder::new(&source, width).expect("the total fits");
            let message: Vec<usize> = (0..4).map(|_| dice.below(3)).collect();
            let trace = coder.encode(&message, Ending::TwoBit);
            let is_narrowing = |&index: &usize| matches!(trace.states[index].after, Move::Narrow(_));
            if let Some(index) =
                (2..trace.states.len()).filter(is_narrowing).find(|&index| suits(&trace, index))
            {
                let link = link.with("message", &Alphabet::lettered(3).write_message(&message));
                let link = link.with("bits", &width.to_string());
                return Self { coder, trace, index, link };
            }
        }
    }
}

/// The last state before the next symbol.
fn rescaled(trace: &Trace, index: usize) -> usize {
    index
        + trace.states[index + 1..].iter().take_while(|state| matches!(state.after, Move::Double(_))).count()
}

fn narrow(dice: &mut Dice, level: Level) -> Problem {
    let Moment { coder, trace, index, link } = Moment::deal(dice, level, |_, _| true);
    let (before, after) = (trace.states[index - 1].registers, trace.states[index].registers);
    let symbol = trace.message[trace.states[index].coded - 1];
    let counts: Vec<String> =
        (0..3).map(|at| (coder.cumulative(at + 1) - coder.cumulative(at)).to_string()).collect();
    let statement = rich![
        format!(
            "The symbols a, b and c have the counts {}, in that order. An integer coder has low = {} and high = {}, both included. What are they after the symbol ",
            counts.join(", "),
            before.low,
            before.high
        ),
        chip(&Alphabet::lettered(3), symbol),
        ", before any rescaling?"
    ];
    let ends = (coder.cumulative(symbol), coder.cumulative(symbol + 1));
    let [low, high] = formulas(before, ends, coder.total());
    let working = format!(
        "The range is {}, so low = {low} = {} and high = {high} = {}.",
        before.range(),
        after.low,
        after.high
    );
    let hints = [
        "Each end moves to low + ⌊range × count/total⌋, where count is the running total there. Then high steps back by 1.".to_owned(),
        format!("This symbol has the counts from {} to {} of {}.", ends.0, ends.1, coder.total()),
        format!("Both ends are included, so the range is high − low + 1 = {}.", before.range()),
    ];
    let short_edge = |count| before.low + (before.range() - 1) * count / coder.total();
    Problem::values(statement, vec![("low", number(after.low)), ("high", number(after.high))])
        .explained(move |blank, given| {
            let is_inside = (whole(before.low)..=whole(before.high)).contains(&given[blank].number()?.value);
            Some(match is_inside {
                true => "Measure each end from the old low, and round its share of the range down.".into(),
                false => format!("A symbol’s part lies inside {}.", range(before)).into(),
            })
        })
        .hinted(hints.map(Rich::from))
        .solved(working.into(), link, index)
        .slip(&HIGH_TOO_FAR, vec![number(after.low), number(after.high + 1)])
        .slip(
            &RANGE_TOO_SHORT,
            vec![number(short_edge(ends.0)), number(short_edge(ends.1).saturating_sub(1))],
        )
}

fn rescale(dice: &mut Dice, level: Level) -> Problem {
    let suits = |trace: &Trace, index: usize| {
        let (start, last) = (trace.states[index], rescaled(trace, index));
        let end = trace.states[last];
        let is_apt = level.of([
            start.pending + end.pending == 0,
            start.pending > 0,
            start.pending > 0 && end.pending > 0,
        ]);
        end.settled > start.settled && last - index <= level.of([2, 3, 4]) && is_apt
    };
    let Moment { trace, index, link, .. } = Moment::deal(dice, level, suits);
    let last = rescaled(&trace, index);
    let (start, end) = (trace.states[index], trace.states[last]);
    let sent = &trace.bits[start.settled..end.settled];
    let statement = format!(
        "An integer coder with registers of {} bits has low = {}, high = {} and {} pending. Rescale until no half holds the interval. Which bits are sent, and what are low and high then?",
        start.registers.width,
        start.registers.low,
        start.registers.high,
        if start.pending == 0 { "no bits".to_owned() } else { plural(start.pending, "bit") }
    );
    let told = |pair: &[State]| {
        let Move::Double(half) = pair[1].after else { return String::new() };
        let sends =
            half.bit().map_or("owe a bit".to_owned(), |bit| format!("send {}", spell(&pair[0].release(bit))));
        format!("In the {}: {sends}, and double to {}. ", name(half), range(pair[1].registers))
    };
    let working: Rich = trace.states[index..=last].windows(2).map(told).collect();
    let (low, high) = (end.registers.low, end.registers.high);
    let without_pending = [&sent[..1], &sent[1 + start.pending..]].concat();
    let blanks =
        vec![("Bits sent", Expected::Digits(sent.to_vec())), ("low", number(low)), ("high", number(high))];
    let quarter = start.registers.quarter();
    let [low_bits, high_bits] =
        [start.registers.low, start.registers.high].map(|end| spell(&start.registers.digits(end)));
    let hints = [
        "The lower half sends 0 and the upper half 1, each followed by its opposite for every pending bit. The middle half only adds a pending bit.".to_owned(),
        format!("The lower, middle and upper halves start at 0, {quarter} and {}. Take that start from both ends, double them, and add 1 to high.", 2 * quarter),
        format!("In bits, low is {low_bits} and high is {high_bits}. Compare how they begin."),
    ];
    let meaning = move |blank: usize, given: &[Given]| {
        let [low, high] =
            [1, 2].map(|end| given[end].number()?.count(4 * quarter as usize - 1).map(|end| end as u64));
        if blank == 0 {
            return None;
        }
        let (Some(low), Some(high)) = (low, high) else {
            return Some(format!("A register holds a whole number from 0 to {}.", 4 * quarter - 1).into());
        };
        let own = Registers { low, high, ..start.registers };
        own.half()
            .filter(|_| low <= high)
            .map(|half| format!("{} still lies in the {}.", range(own), name(half)).into())
    };
    Problem::values(statement.into(), blanks)
        .explained(meaning)
        .hinted(hints.map(Rich::from))
        .solved(working, link, index + 1)
        .slip(
            &ZERO_INTO_HIGH,
            vec![Expected::Digits(sent.to_vec()), number(low), number(high + 1 - (1 << (last - index)))],
        )
        .slip(&PENDING_LOST, vec![Expected::Digits(without_pending), number(low), number(high)])
}

fn width(dice: &mut Dice, level: Level) -> Problem {
    let counts: Vec<usize> = (0..3).map(|_| dice.between(2..=level.of([20, 400, 30_000]))).collect();
    let (source, link) = counted(&counts);
    let (needed, total) = (u64::from(width_needed(&source)), source.total());
    let statement = format!(
        "Three symbols have the counts {}, {} and {}. By the usual rule, how many bits must an integer coder’s registers have, so that every symbol is sure of a part of every interval?",
        counts[0], counts[1], counts[2]
    );
    let working = format!(
        "After rescaling, the interval is only sure to cover a quarter of the range, so a quarter must hold the total, {}. The first power of 2 that does is {}, so the registers need {} + 2 = {needed} bits.",
        grouped(total),
        grouped(1u32 << (needed - 2)),
        needed - 2
    );
    let hints = [
        "A symbol with a count of 1 is sure of a part only if the interval holds at least as many numbers as the total.".to_owned(),
        "After rescaling, the interval is only sure to cover a quarter of the registers’ range.".to_owned(),
        format!("The total is {}. Find the first power of 2 that is at least that.", grouped(total)),
    ];
    Problem::values(statement.into(), vec![("Bits", number(needed))])
        .explained(move |_, given| {
            let width = given[0].number()?.count(40).filter(|&width| width >= 2)? as u64;
            let fault = if width < needed { "too few for" } else { "at least twice" };
            Some(
                format!(
                    "A quarter of that range is {} numbers, {fault} the total of the counts.",
                    grouped(1u64 << (width - 2))
                )
                .into(),
            )
        })
        .hinted(hints.map(Rich::from))
        .solved(working.into(), link.with("bits", &needed.to_string()), 0)
        .slip(&NO_HEADROOM, vec![number(needed - 2)])
        .slip(&HALF_HEADROOM, vec![number(needed - 1)])
}
