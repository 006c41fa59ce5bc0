//! Practise: find one symbol's word, and decode a few symbols.

use crate::kit::legacy::equals;
use crate::kit::legacy::{chip, digits, listed, word};
use crate::kit::link::Link;
use crate::kit::parts::given_code::write_code;
use crate::kit::parts::lineup::setting::cell_meant;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Given, Level, Mistake, Problem, Skill, sent_as};
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::{power, ratio};
use fewerbits_coding::sfe;
use fewerbits_coding::shannon::{counts_before, truncate};
use num_bigint::BigUint;

const NO_EXTRA_BIT: Mistake = Mistake {
    key: "",
    name: "Forgetting the extra bit",
    advice: "That is Shannon’s length. This code takes one bit more, so that the cell fits in half a step.",
};
const TOP: Mistake = Mistake {
    key: "",
    name: "Using the top of the step",
    advice: "You added all of the symbol’s own probability. The midpoint takes only half of it.",
};
const FOOT: Mistake = Mistake {
    key: "",
    name: "Using the foot of the step",
    advice: "That is the sum of the earlier probabilities alone. Add half of the symbol’s own.",
};
const SORTED: Mistake = Mistake {
    key: "",
    name: "Sorting first",
    advice: "You stacked the symbols heaviest first. This code keeps the order in which they are given.",
};
const ROUNDED: Mistake = Mistake {
    key: "",
    name: "Rounding the midpoint",
    advice: "You rounded the last bit up. Cut the midpoint’s bits off, whatever comes next.",
};

pub(super) const WORD: Skill = Skill {
    key: "word",
    title: "Find a word from its midpoint",
    mistakes: &[&NO_EXTRA_BIT, &TOP, &FOOT, &SORTED, &ROUNDED],
    generate: one_word,
    ..Skill::LEGACY
};
pub(super) const DECODE: Skill = Skill {
    key: "decode",
    title: "Decode on the staircase",
    mistakes: &[&NO_EXTRA_BIT, &SORTED],
    generate: decode,
    ..Skill::LEGACY
};

/// Where the lab on kinds of code starts to decode with a prefix code.
const FIRST_READING_STEP: usize = 4;

fn source_for(dice: &mut Dice, level: Level) -> PencilSource {
    let (symbols, total) = level.of([(3, 16), (4, 20), (6, 50)]);
    PencilSource::random(dice, symbols, total)
}

fn one_word(dice: &mut Dice, level: Level) -> Problem {
    let pencil = source_for(dice, level);
    let (typed, source) = (&pencil.typed, &pencil.typed.source);
    let symbol = dice.between(1..=source.size() - 1);
    let (count, over) = (&source.counts()[symbol], source.total() * 2u32);
    let (middle, right) =
        (sfe::doubled_midpoints(source).swap_remove(symbol), sfe::code(source).words.swap_remove(symbol));
    let (midpoint, length) = (ratio(middle.clone(), over.clone()), right.len());
    let answer = |point: &BigUint, length: usize| {
        let word = truncate(&(point % &over), &over, 2, length);
        vec![
            Expected::Exact(ratio(point.clone(), over.clone())),
            Expected::count(length),
            Expected::Digits(word),
        ]
    };
    let mut rounded = answer(&middle, length);
    let cells = power(2, length);
    rounded[2] =
        Expected::Digits(truncate(&(&middle * &cells + source.total()), &(&over * cells), 2, length));
    let if_sorted = &counts_before(source, &source.by_falling_weight())[symbol] * 2u32 + count;
    let name = chip(&typed.alphabet, symbol);
    let working = rich![
        "The symbols before ",
        name.clone(),
        format!(
            " add up to {}, and half of its own probability brings that to {}. ",
            typed.show_text(&ratio(&middle - count, over.clone())),
            typed.show_text(&midpoint)
        ),
        format!(
            "The length is ⌈log₂ 1/p⌉ + 1 = {length}, with p {}. The midpoint’s first {length} bits are ",
            equals(&typed.show_probability_text(symbol))
        ),
        word(spell(&right), symbol),
        "."
    ];
    let (foot, top) = (ratio(&middle - count, over.clone()), ratio(&middle + count, over.clone()));
    let hints = [
        "The steps are stacked in the order given. A word is the first ⌈log₂ 1/p⌉ + 1 bits of its step’s midpoint.".into(),
        rich!["Add up the probabilities before ", name.clone(), format!(", and half of its own {}. For the bits, keep doubling, and take off the whole part each time.", typed.show_probability_text(symbol))],
        format!("The step runs from {} to {}.", typed.show_text(&foot), typed.show_text(&top)).into(),
    ];
    let judged = typed.clone();
    let right_word = right.clone();
    let meaning = move |blank: usize, given: &[Given]| {
        match blank {
        0 => (!(&foot..&top).contains(&&given[0].number()?.value)).then(|| "It is not even on the symbol’s step.".into()),
        1 => Some(format!("A word of that length is a cell of 1/{}. It should be the largest cell that fits in half the step.", power(2, given[1].number()?.count(20)?)).into()),
        _ => cell_meant(&judged, &given[2], &right_word),
    }
    };
    let statement = rich![
        "In the Shannon–Fano–Elias code for this source, find the midpoint of the step of ",
        name,
        ", the length of its word, and the word."
    ];
    Problem::values(
        statement,
        ["Midpoint", "Length", "Word"].into_iter().zip(answer(&middle, length)).collect(),
    )
    .given(pencil.table())
    .explained(meaning)
    .hinted(hints)
    .solved(working, pencil.link_to("sfe"), symbol + 1)
    .slip(&NO_EXTRA_BIT, answer(&middle, length - 1))
    .slip(&TOP, answer(&(&middle + count), length))
    .slip(&FOOT, answer(&(&middle - count), length))
    .slip(&SORTED, answer(&if_sorted, length))
    .slip(&ROUNDED, rounded)
}

fn decode(dice: &mut Dice, level: Level) -> Problem {
    let pencil = source_for(dice, level);
    let (alphabet, source) = (&pencil.typed.alphabet, &pencil.typed.source);
    let code = sfe::code(source);
    let message: Vec<usize> = (0..level.of([2, 3, 4])).map(|_| dice.below(source.size())).collect();
    let answer = |message: &[usize], first_length: usize| {
        vec![Expected::message(alphabet, message), Expected::count(first_length)]
    };
    // Sorting first makes the k-th step from the bottom seem to be the k-th heaviest symbol's.
    let sorted = source.by_falling_weight();
    let misread: Vec<usize> = message.iter().map(|&symbol| sorted[symbol]).collect();
    let first_length = code.words[message[0]].len();
    let statement = rich![
        "These bits were sent with the Shannon–Fano–Elias code for this source: ",
        digits(spell(&code.encode(&message))),
        ". What is the message, and how many of the bits belong to its first symbol?"
    ];
    let read =
        |&symbol: &usize| rich![word(spell(&code.words[symbol]), symbol), " is ", chip(alphabet, symbol)];
    let working = rich![
        "Put “0.” before the bits and find the step that holds that number. Drop that symbol’s ⌈log₂ 1/p⌉ + 1 bits, and repeat: ",
        listed(message.iter().map(read)),
        "."
    ];
    let bits = code.encode(&message);
    let top = |end: usize| pencil.typed.show_text(&source.share(&source.counts()[..end].iter().sum()));
    let hints = [
        "Read the bits as a binary fraction. Whatever follows a word, that number lies on the word’s own step.".into(),
        rich!["Find the step that holds ", digits(format!("0.{}", spell(&bits))), ". Drop that symbol’s ⌈log₂ 1/p⌉ + 1 bits, and start again."],
        rich!["The steps end at ", listed((1..=source.size()).map(top)), "."],
    ];
    // This lab only builds the code, so the bits are read in the lab that decodes with any code.
    let solution =
        Link::new("codes").with("code", &write_code(alphabet, &code)).with("decode", &spell(&bits));
    Problem::values(
        statement,
        ["Message", "Bits in the first word"].into_iter().zip(answer(&message, first_length)).collect(),
    )
    .given(pencil.table())
    .explained(move |blank, given| Some(sent_as(&code.encode(given[blank].message()?), &bits, 2)))
    .hinted(hints)
    .solved(working, solution, FIRST_READING_STEP)
    .slip(&NO_EXTRA_BIT, answer(&message, first_length - 1))
    .slip(&SORTED, answer(&misread, first_length))
}
