//! Practise: bits per symbol of a block code, and the block size that a guarantee needs.

use super::MOST_BLOCKS;
use super::captions::{bits, product};
use super::run::{BlocksRun, Step, largest_size, steps_of};
use crate::kit::legacy::{Notation, decimal, equals, grouped, superscript};
use crate::kit::legacy::{Rich, strong};
use crate::kit::link::Link;
use crate::kit::parts::markov::{TypedChain, row_key};
use crate::kit::study::averages::below_entropy;
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Given, Level, Mistake, Problem, Skill};
use fewerbits_coding::blocks::Blocks;
use fewerbits_coding::exact::{power, ratio, to_f64, whole};
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::Split;

pub(super) const UNDIVIDED: Mistake = Mistake {
    key: "",
    name: "Giving bits per block",
    advice: "That is the length per block. Each word carries k symbols, so divide by k.",
};
pub(super) const TIMES_K: Mistake = Mistake {
    key: "",
    name: "Multiplying by the block size",
    advice: "That is m × k. Each of the k places multiplies the count by m, which gives a power.",
};
pub(super) const ADDED: Mistake = Mistake {
    key: "",
    name: "Adding the probabilities",
    advice: "That adds the symbols’ probabilities. All of them must happen, one after another, so multiply.",
};
const ENTROPY: Mistake = Mistake {
    key: "",
    name: "Giving the entropy",
    advice: "That is the entropy, which the code only approaches. Build the code and average its lengths.",
};
const FORGETFUL: Mistake = Mistake {
    key: "",
    name: "Ignoring the memory",
    advice: "That treats the symbols as independent. The second symbol’s chance depends on the first.",
};
const TOO_SMALL: Mistake = Mistake {
    key: "",
    name: "Rounding the block size down",
    advice: "With that k the bound 1/k is still above the target. Round up.",
};

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "rate",
        title: "Find a block code’s bits per symbol",
        mistakes: &[&UNDIVIDED, &FORGETFUL, &ENTROPY],
        generate: rate,
        ..Skill::LEGACY
    },
    Skill {
        key: "size",
        title: "Choose a block size",
        mistakes: &[&TOO_SMALL, &TIMES_K],
        generate: size,
        ..Skill::LEGACY
    },
];

/// A coin whose likelier side has between 65 and 95 chances in 100.
fn coin(dice: &mut Dice, step: usize) -> PencilSource {
    let rare = step * dice.between(1..=35 / step);
    let mut shares = [100 - rare, rare];
    dice.shuffle(&mut shares);
    PencilSource::of(&shares)
}

fn rate(dice: &mut Dice, level: Level) -> Problem {
    let (source, size) = match level {
        Level::Easy => (coin(dice, 5), 2),
        Level::Medium if dice.flip() => (coin(dice, 10), 3),
        Level::Medium => (PencilSource::random(dice, 3, 10), 2),
        Level::Hard => (PencilSource::random(dice, 2, 10), dice.between(2..=3)),
    };
    let mut link = Link::new("blocks").with("source", &source.text).with("block", &size.to_string());
    let (mut memory, mut chain) = ("The symbols are independent.".to_owned(), None);
    if level == Level::Hard {
        let rows = [coin(dice, 10), coin(dice, 10)];
        link = link.with(&row_key("a"), &rows[0].text).with(&row_key("b"), &rows[1].text);
        memory = format!(
            "The table gives a block’s first symbol. After that, a has probability {} if it follows a, and {} if it follows b.",
            rows[0].typed.show_probability_text(0),
            rows[1].typed.show_probability_text(0)
        );
        let notation = Notation::Decimal { places: 1 };
        chain = Chain::new(rows.iter().map(|row| Split::of(&row.typed.source)).collect())
            .map(|chain| TypedChain { chain, notation, row_notation: notation });
    }
    let run = BlocksRun::new(source.typed.clone(), chain, size, size);
    let blocks = run.chosen();
    let entry =
        |index: usize| format!("{} × {}", run.probability(blocks, index), blocks.code.words[index].len());
    let working = format!(
        "In dictionary order, the blocks’ probabilities times their lengths are {}, which is {} per block. Dividing by {size} \
         gives {} per symbol.",
        (0..blocks.blocks.len()).map(entry).collect::<Vec<_>>().join(" + "),
        bits(&blocks.length_per_block()),
        bits(&blocks.length_per_symbol())
    );
    let near = |value: f64| vec![Expected::rounded(value, 3)];
    let forgetful = Blocks::up_to(size, &source.typed.source, None)[size - 1].length_per_symbol();
    let statement =
        format!("{memory} How many bits per symbol does Huffman’s code for blocks of {size} take?");
    let hints = [
        format!("Treat each block as one symbol, make Huffman’s code for them, and divide its average length by {size}.").into(),
        format!("There are {} blocks. A block’s probability is the product of its symbols’ chances, and the merges’ sums add up to the average length.", blocks.blocks.len()).into(),
        rich!["For example, ", strong(run.label(&blocks.blocks[1])), format!(" has probability {}.", product(&run, blocks, 1))],
    ];
    let entropy = blocks.entropy_per_symbol();
    Problem::values(
        statement.into(),
        vec![("Bits per symbol", Expected::rounded(to_f64(&blocks.length_per_symbol()), 3))],
    )
    .slip(&UNDIVIDED, near(to_f64(&blocks.length_per_block())))
    .slip(&FORGETFUL, near(to_f64(&forgetful)))
    .slip(&ENTROPY, near(blocks.entropy_per_symbol()))
    .given(source.table())
    .explained(move |_, given| below_entropy(&given[0], entropy))
    .hinted(hints)
    .solved(working.into(), link, run.step_number(Step::PerBlock))
}

fn size(dice: &mut Dice, level: Level) -> Problem {
    let symbols = dice.between(level.of([2..=4, 2..=3, 3..=5]));
    let hundredths = match level {
        Level::Easy => dice.pick(&[50, 25, 20]),
        Level::Medium => dice.between(15..=45),
        Level::Hard => dice.between(13..=30),
    };
    let (size, gap) = (100usize.div_ceil(hundredths), decimal(&ratio(hundredths, 100), 2));
    let answer = |size: usize, words: usize| vec![Expected::count(size), Expected::count(words)];
    let words = |size: usize| symbols.pow(size as u32);
    let statement = format!(
        "A source sends {symbols} different symbols independently. What is the least block size k for which the bound \
         H + 1/k promises a code within {gap} bits per symbol of H, and how many words does that code have?"
    );
    let built = size.min(largest_size(symbols, MOST_BLOCKS));
    let too_many =
        (built < size).then(|| format!(" That is too many to build, so the lab stops at k = {built}."));
    let working = format!(
        "1/k ≤ {gap} needs k ≥ 1/{gap} {}, so k = {size}. The table has {symbols}{} = {} words.",
        equals(&decimal(&ratio(100, hundredths), 2)),
        superscript(size as i64),
        grouped(words(size))
    );
    let weights = PencilSource::of(&(1..=symbols).rev().collect::<Vec<_>>());
    let blanks = ["Block size", "Words"].into_iter().zip(answer(size, words(size))).collect();
    let hints = [
        "Coding k symbols at once shares less than one wasted bit among them, so the code is within 1/k of H.".to_owned(),
        format!("Find the least whole k with 1/k ≤ {gap}."),
        format!("The code needs a word for every block, and each of a block’s k places can hold any of {symbols} symbols."),
    ];
    let meaning = move |blank: usize, given: &[Given]| {
        let own = given[0].number()?.count(20).filter(|&own| own > 0)?;
        Some(Rich::from(match blank {
            0 if own < size => format!("The bound then promises only 1/{own}, which is more than {gap}."),
            0 => format!("1/{own} is within {gap}, but a smaller block does that too."),
            _ if given[1].number()?.value == whole(power(symbols as u32, own)) => {
                "It does follow from your block size.".to_owned()
            }
            _ => format!("Count the different blocks that {symbols} symbols can make."),
        }))
    };
    let link = Link::new("blocks").with("source", &weights.text).with("block", &built.to_string());
    let step = steps_of(built, words(built), built).iter().position(|&(_, step)| step == Step::Trend(built));
    Problem::values(statement.into(), blanks)
        .explained(meaning)
        .hinted(hints.map(Rich::from))
        .slip(&TOO_SMALL, answer(100 / hundredths, words(100 / hundredths)))
        .slip(&TIMES_K, answer(size, symbols * size))
        .solved(rich![working, too_many], link, step.unwrap_or(0))
}
