//! Practise: bits per symbol of a block code, and the block size that a guarantee needs.

use super::model::{self, BLOCK, BlockCodes, FIELDS, MOST_BLOCKS, STEPPED_BLOCKS, Step, show_length};
use super::say::{self, ENTROPY, NO_MEMORY, TIMES_K, TOO_SMALL, UNDIVIDED};
use crate::kit::parts::markov::{has_rows, row_key};
use crate::kit::study::averages::below_entropy;
use crate::kit::*;
use fewerbits_coding::{blocks::Blocks, exact::power};

/// With more symbols than this, the number of blocks might not fit in 32 bits.
const MOST_COUNTED: usize = 15;

pub(super) static SKILLS: &[Skill] = &[
    Skill::new("rate", say::FIND_RATE, &[&UNDIVIDED, &NO_MEMORY, &ENTROPY], draw_blocks, rate),
    Skill::new("size", say::CHOOSE_SIZE, &[&TOO_SMALL, &TIMES_K], draw_symbols, size),
];

/// A coin whose likelier side has between 65 and 95 chances in 100.
fn coin(dice: &mut Dice, step: usize) -> PencilSource {
    let rare = step * dice.between(1..=35 / step);
    let mut shares = [100 - rare, rare];
    dice.shuffle(&mut shares);
    PencilSource::of(&shares)
}

fn draw_blocks(dice: &mut Dice, level: Level) -> Link {
    let (source, size) = match level {
        Level::Easy => (coin(dice, 5), 2),
        Level::Medium if dice.flip() => (coin(dice, 10), 3),
        Level::Medium => (PencilSource::random(dice, 3, 10), 2),
        Level::Hard => (PencilSource::random(dice, 2, 10), dice.between(2..=3)),
    };
    let link = source.link("blocks").with(BLOCK.key, &size.to_string());
    let rows = source.typed.alphabet.names().iter().filter(|_| level == Level::Hard);
    rows.fold(link, |link, name| link.with(&row_key(name), &coin(dice, 10).text))
}

fn draw_symbols(dice: &mut Dice, level: Level) -> Link {
    let symbols = dice.between(level.of([2..=4, 2..=3, 3..=5]));
    PencilSource::of(&Vec::from_iter((1..=symbols).rev())).link("blocks")
}

fn rate(setting: &mut Setting<'_>) -> Option<Problem> {
    let run = BlockCodes::read(&mut setting.reader(FIELDS), 1).ok()?;
    let (typed, blocks, size, count) = (&run.typed, run.chosen(), run.size, run.chosen().blocks.len());
    let memory = match &run.chain {
        _ if !typed.suits_pencil() || size == 1 || !(2..=STEPPED_BLOCKS).contains(&count) => return None,
        None => say::independent(),
        Some(_) if typed.source.size() > 2 => return None,
        Some(rows) => {
            say::memory(typed.chip(0), typed.chip(1), rows.show(0, 0).exact()?, rows.show(1, 0).exact()?)
        }
    };
    let (per_block, per_symbol) = (blocks.length_per_block(), blocks.length_per_symbol());
    let terms =
        (0..count).map(|at| format!("{} × {}", run.probability(blocks, at), blocks.code.words[at].len()));
    let working =
        say::rate_working(joined(terms, " + "), show_length(&per_block), size, show_length(&per_symbol));
    let [question, label, hints @ ..] =
        say::find_rate(size, count, run.label(&blocks.blocks[1]), run.product(blocks, 1));
    let without_memory = to_f64(&Blocks::up_to(size, &typed.source, None).pop()?.length_per_symbol());
    let (entropy, near) = (blocks.entropy_per_symbol(), |value| Expected::rounded(value, 3));
    let slips = [(&UNDIVIDED, to_f64(&per_block)), (&NO_MEMORY, without_memory), (&ENTROPY, entropy)];
    let problem = Problem::value(memory.then(question), label, near(to_f64(&per_symbol)))
        .with_slips(slips.map(|(mistake, value)| (mistake, near(value))))
        .explained(move |_, given| below_entropy(&given[0], entropy));
    Some(problem.given(typed.table()).hinted(hints).worked(working, run.timeline.index_of(Step::PerBlock)))
}

fn size(setting: &mut Setting<'_>) -> Option<Problem> {
    let source = Some(setting.reader(FIELDS)).filter(|reader| !has_rows(reader))?.source().ok()?.source;
    let symbols = Some(source.size()).filter(|symbols| (2..=MOST_COUNTED).contains(symbols))?;
    let hundredths = match setting.level {
        Level::Easy => setting.dice.pick(&[50, 25, 20]),
        Level::Medium => setting.dice.between(15..=45),
        Level::Hard => setting.dice.between(13..=30),
    };
    let (size, gap) = (100usize.div_ceil(hundredths), decimal(&ratio(hundredths, 100), 2));
    let (words, inverse) = (|size: usize| symbols.pow(size as u32), decimal(&ratio(100, hundredths), 2));
    let built = size.min(model::largest_size(symbols, MOST_BLOCKS));
    let [statement, size_label, words_label, working, hints @ ..] =
        say::choose_size(symbols, &gap, inverse, size, superscript(size as i64), words(size));
    let meaning = move |blank: usize, given: &[Given]| {
        let own = given[0].number()?.count(20).filter(|&own| own > 0)?;
        Some(match blank {
            0 => say::wrong_size(own < size, own, &gap),
            _ => say::wrong_count(given[1].number()?.value == whole(power(symbols as u32, own)), symbols),
        })
    };
    let blanks = vec![(size_label, Expected::count(size)), (words_label, Expected::count(words(size)))];
    let problem = Problem::values(statement, blanks)
        .slip(&TOO_SMALL, [100 / hundredths, words(100 / hundredths)].map(Expected::count).into())
        .slip(&TIMES_K, [size, symbols * size].map(Expected::count).into());
    let working = working.then((built < size).then(|| say::too_many_to_build(built)));
    let solution = setting.link.clone().with(BLOCK.key, &built.to_string());
    let step = model::timeline(built, words(built), built).index_of(Step::Trend(built));
    Some(problem.explained(meaning).hinted(hints).solved(working, solution, step))
}
