//! Problems on what a message costs, and on models with memory.

use super::super::numerals::Numerals;
use super::super::panels;
use super::{STEPS_PER_SYMBOL, Setting, random_message};
use crate::kit::frame::{Row, Table};
use crate::kit::input::Alphabet;
use crate::kit::legacy::{chip, listed, strong};
use crate::kit::legacy::{equals, fraction, rounded};
use crate::kit::link::Link;
use crate::kit::parts::markov::row_key;
use crate::kit::study::averages::{COMMON_LOG, NATURAL_LOG};
use crate::kit::study::{Dice, Expected, Given, Level, Mistake, Problem};
use fewerbits_coding::arithmetic::Output;
use fewerbits_coding::exact::{Exact, ratio, to_f64};
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::{Model, Slice, Split};
use fewerbits_coding::source::Source;
use std::f64::consts::{LN_2, LOG10_2};

pub(super) static NO_EXTRA_BIT: Mistake = Mistake {
    key: "",
    name: "Leaving out the extra bit",
    advice: "Rounding up is not enough. The midpoint is only half the width from each end, which costs one bit more.",
};
pub(super) static COUNTED_EARLY: Mistake = Mistake {
    key: "",
    name: "Counting a symbol before coding it",
    advice: "The decoder cannot count a symbol that it has not decoded. Code with the old counts, then add 1.",
};
pub(super) static NEVER_COUNTED: Mistake = Mistake {
    key: "",
    name: "Keeping the first counts",
    advice: "After each symbol, its count and the total both go up by 1.",
};
pub(super) static UNWEIGHTED: Mistake = Mistake {
    key: "",
    name: "An unweighted average",
    advice: "The chain spends longer in some states than in others. Weight each row’s entropy by its state’s share.",
};
pub(super) static NO_MEMORY: Mistake = Mistake {
    key: "",
    name: "Ignoring the memory",
    advice: "That is the entropy of the long-run shares, which a memoryless model pays. Average the rows’ entropies.",
};

pub(super) fn bits(dice: &mut Dice, level: Level) -> Problem {
    let setting = Setting::random(dice, level.of([(3, 8, 3), (3, 10, 4), (4, 20, 6)]), Output::Midpoint);
    let interval = setting.trace.last();
    let (information, length) = (interval.information(), interval.enough_places() + 1);
    let in_base = |factor: f64| {
        vec![
            Expected::rounded(information * factor, 2),
            Expected::count((information * factor).ceil() as usize + 1),
        ]
    };
    let statement = rich![
        setting.opening(),
        "How many bits of information does it hold, and how many bits are sent if the midpoint is cut short by the usual rule?",
    ];
    let working = format!(
        "The width is the product of the probabilities, {}. So the information is log₂ 1/width {}. Round up and add 1 \
         to get {length} bits.",
        Numerals::new(&setting.coder, interval).width(),
        equals(&panels::bits(information))
    );
    let blanks =
        vec![("Information", Expected::rounded(information, 2)), ("Bits sent", Expected::count(length))];
    let factors: Vec<String> = setting
        .trace
        .message()
        .iter()
        .map(|&symbol| setting.coder.typed.show_probability_text(symbol))
        .collect();
    let hints = [
        "The information is log₂ 1/width, and the width is the message’s probability. The ends do not matter.".into(),
        "The usual rule sends ⌈log₂ 1/width⌉ + 1 bits.".into(),
        format!("The width is {}.", factors.join(" × ")).into(),
    ];
    let meaning = |blank: usize, given: &[Given]| {
        let follows = given[0].number()?.float().ceil() + 1.0 == given[1].number()?.float();
        let said = if follows {
            "It does follow from your information."
        } else {
            "Round the information up, then add 1."
        };
        (blank == 1).then(|| said.into())
    };
    let problem = Problem::values(statement, blanks)
        .explained(meaning)
        .hinted(hints)
        .slip(&NO_EXTRA_BIT, vec![Expected::rounded(information, 2), Expected::count(length - 1)])
        .slip(&NATURAL_LOG, in_base(LN_2))
        .slip(&COMMON_LOG, in_base(LOG10_2));
    setting.posed(problem, working.into(), factors.len())
}

fn source_of(counts: &[usize]) -> Source {
    Source::from_counts(counts.iter().copied()).expect("the counts are positive")
}

/// "a:2,b:1".
fn table_text(alphabet: &Alphabet, weights: impl IntoIterator<Item = String>) -> String {
    let rows: Vec<String> =
        alphabet.names().iter().zip(weights).map(|(name, weight)| format!("{name}:{weight}")).collect();
    rows.join(",")
}

pub(super) fn counts(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, largest, length) = level.of([(2, 2, 3), (3, 2, 4), (3, 3, 5)]);
    let first: Vec<usize> = (0..symbols).map(|_| dice.between(1..=largest)).collect();
    let (alphabet, source) = (Alphabet::lettered(symbols), source_of(&first));
    let message = random_message(dice, symbols, length);
    let slices = Model::adaptive(&source, 1u32.into()).slices(&message);
    let width: Exact = slices.iter().map(Slice::probability).product();
    let early = slices.iter().map(|slice| ratio(&slice.count + 1u32, &slice.total + 1u32)).product();
    let fixed = message.iter().map(|&symbol| source.probability(symbol)).product();

    let statement = rich![
        "An adaptive coder starts with the counts ",
        listed((0..symbols).map(|symbol| rich![chip(&alphabet, symbol), format!(" {}", first[symbol])])),
        ", and adds 1 to a symbol’s count after coding it. How wide is the interval for ",
        strong(alphabet.write_message(&message)),
        "?",
    ];
    let factors: Vec<String> =
        slices.iter().map(|slice| format!("{}/{}", slice.count, slice.total)).collect();
    let working = format!(
        "Multiply each symbol’s count over the total as they stand: {} = {}.",
        factors.join(" × "),
        fraction(&width)
    );
    let solution = Link::new("arithmetic")
        .with("source", &table_text(&alphabet, first.iter().map(usize::to_string)))
        .with("message", &alphabet.write_message(&message))
        .with("model", "adaptive");
    let hints = [
        "The width is the product of the probabilities that the symbols have when they are coded.".into(),
        format!(
            "Each is its count over the total. The total starts at {}, and goes up by 1 after every symbol.",
            slices[0].total
        )
        .into(),
        format!("The product starts {} × {} × …", factors[0], factors[1]).into(),
    ];
    Problem::values(statement, vec![("Width", Expected::Exact(width))])
        .hinted(hints)
        .slip(&COUNTED_EARLY, vec![Expected::Exact(early)])
        .slip(&NEVER_COUNTED, vec![Expected::Exact(fixed)])
        .solved(working.into(), solution, 0)
}

/// Long enough for a message's cost to settle near the rate.
const TYPICAL_LENGTH: usize = 40;

/// A message in which each symbol follows each other about as often as the rows say.
fn typical_run(rows: &[Split]) -> Vec<usize> {
    let (mut owed, mut last) = (vec![vec![0.0; rows.len()]; rows.len()], 0);
    let mut next = || {
        let owed = &mut owed[last];
        owed.iter_mut().enumerate().for_each(|(to, owed)| *owed += rows[last].probability_f64(to));
        last = (0..owed.len()).max_by(|&one, &other| owed[one].total_cmp(&owed[other])).unwrap_or(0);
        owed[last] -= 1.0;
        last
    };
    (0..TYPICAL_LENGTH).map(|_| next()).collect()
}

pub(super) fn rate(dice: &mut Dice, level: Level) -> Problem {
    let (symbols, total) = level.of([(2, 10), (2, 20), (3, 6)]);
    let (alphabet, first) = (Alphabet::lettered(symbols), source_of(&vec![1; symbols]));
    let rows: Vec<Split> = (0..symbols).map(|_| Split::of(&source_of(&dice.split(total, symbols)))).collect();
    let chain = Chain::new(rows.clone()).expect("the table is square");
    let shares = chain.exact_stationary(&first).expect("the chain is small");
    let (rate, entropies) = (chain.entropy_rate(&first), rows.iter().map(Split::entropy));
    let memoryless: f64 = shares.iter().map(to_f64).map(|share| -share * share.log2()).sum();

    let spelled = |row: &Split| -> Vec<String> {
        let show = |to| {
            if symbols == 2 { row.probability_f64(to).to_string() } else { fraction(&row.probability(to)) }
        };
        (0..symbols).map(show).collect()
    };
    let table_row = |(from, row): (usize, &Split)| {
        Row::new(
            [chip(&alphabet, from).into()]
                .into_iter()
                .chain(spelled(row).into_iter().map(Into::into))
                .collect(),
            false,
        )
    };
    let headings: Vec<&str> =
        ["After"].into_iter().chain(alphabet.names().iter().map(String::as_str)).collect();
    let start = Link::new("arithmetic").with("source", &table_text(&alphabet, shares.iter().map(fraction)));
    let message = alphabet.write_message(&typical_run(&rows));
    let start = start.with("model", "markov").with("output", "midpoint").with("message", &message);
    // Past the message, the midpoint, the number sent and the lengths, to where the rate is worked out.
    let step = TYPICAL_LENGTH * STEPS_PER_SYMBOL + 3;
    let solution = alphabet
        .names()
        .iter()
        .zip(&rows)
        .fold(start, |link, (name, row)| link.with(&row_key(name), &table_text(&alphabet, spelled(row))));
    let working = rich![
        "In the long run the symbols have shares ",
        listed(shares.iter().map(fraction)),
        ". The rows’ entropies are ",
        listed(entropies.clone().map(|entropy| rounded(entropy, 3))),
        format!(" bits, and their weighted average is {} per symbol.", panels::bits(rate)),
    ];
    let statement = "Each row gives the probabilities of the next symbol. How many bits per symbol does an arithmetic \
                     coder with this Markov model spend in the long run?";
    let inflow: Vec<String> = alphabet
        .names()
        .iter()
        .zip(&rows)
        .map(|(name, row)| format!("{} × share({name})", spelled(row)[0]))
        .collect();
    let hints = [
        "After each symbol the coder pays the entropy of that symbol’s row. Average the rows by how often each is used.".into(),
        format!("The long-run shares add up to 1, and a step leaves them unchanged: share(a) = {}.", inflow.join(" + ")).into(),
        rich!["The shares are ", listed(shares.iter().map(fraction)), "."],
    ];
    let answer = |value: f64| vec![Expected::rounded(value, 2)];
    Problem::values(statement.into(), vec![("Entropy rate", Expected::rounded(rate, 2))])
        .explained(move |_, given| {
            let most =
                format!("With {symbols} symbols, even a coder with no model needs only log₂ {symbols}.");
            (given[0].number()?.float() > (symbols as f64).log2()).then(|| most.into())
        })
        .hinted(hints)
        .slip(&UNWEIGHTED, answer(entropies.sum::<f64>() / symbols as f64))
        .slip(&NO_MEMORY, answer(memoryless))
        .slip(&NATURAL_LOG, answer(rate * LN_2))
        .slip(&COMMON_LOG, answer(rate * LOG10_2))
        .given(Table::new("Transitions", &headings, rows.iter().enumerate().map(table_row)))
        .solved(working, solution, step)
}
