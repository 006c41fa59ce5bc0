//! Try it: count the blocks, weigh some, give them optimal lengths, and turn bits per block into bits per symbol.

use super::captions::{bits, product, sample};
use super::panels::{SHOWN_ROWS, table, transitions};
use super::problems::{ADDED, TIMES_K, UNDIVIDED};
use super::run::{BlocksRun, LINES};
use super::{charts, picture};
use crate::kit::frame::{Algorithm, Frame};
use crate::kit::legacy::{Drill, Task};
use crate::kit::legacy::{Rich, listed, strong};
use crate::kit::legacy::{decimal, plural, rounded, superscript};
use crate::kit::study::{Expected, Judgement, Played, Problem, TypedNumber, Verdict};
use fewerbits_coding::code::kraft_sum;
use fewerbits_coding::exact::{to_f64, whole};
use fewerbits_coding::source::Source;
use fewerbits_scene::{Scene, Size};

/// The student makes the code for up to this many blocks, and is given its length for more.
const CODED_BY_HAND: usize = 9;
const LONGEST_LENGTH: usize = 64;
/// A block rarer than this is not asked about.
const RAREST_ASKED: f64 = 1e-4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Move {
    Count,
    Weigh(usize),
    Lengths,
    PerBlock,
    PerSymbol,
}

pub(super) fn start(run: &BlocksRun) -> Box<dyn Played + '_> {
    let blocks = run.chosen();
    let mut asked = vec![0, sample(blocks), blocks.blocks.len() - 1];
    asked.dedup();
    asked.retain(|&index| run.size > 1 && blocks.source.probability_f64(index) >= RAREST_ASKED);
    let mut moves = vec![Move::Count];
    moves.extend(asked.into_iter().map(Move::Weigh));
    if blocks.blocks.len() <= CODED_BY_HAND {
        moves.extend([Move::Lengths, Move::PerBlock]);
    }
    moves.push(Move::PerSymbol);
    let task = |&next: &Move| match next {
        Move::Count => count(run),
        Move::Weigh(index) => weigh(run, index),
        Move::Lengths => lengths(run),
        Move::PerBlock => per_block(run),
        Move::PerSymbol => per_symbol(run),
    };
    Drill::boxed(
        moves.iter().map(task).collect(),
        Box::new(move |answers, stage| frame(run, &moves, answers, stage)),
    )
}

fn count(run: &BlocksRun) -> Task {
    let (symbols, size, count) = (run.typed.source.size(), run.size, run.chosen().blocks.len());
    let statement = format!(
        "The source has {}. How many different blocks of {size} can occur?",
        plural(symbols, "symbol")
    );
    let last_hint = match symbols.pow(size as u32) == count {
        true => format!("Work out {symbols}{}.", superscript(size as i64)),
        false => {
            "Some pairs have probability 0. Count the blocks that end in each symbol, one place at a time."
                .to_owned()
        }
    };
    Task::new(
        Problem::values(statement.into(), vec![("Blocks", Expected::count(count))])
            .slip(&TIMES_K, vec![Expected::count(symbols * size)]),
        format!("The code’s table needs {}.", plural(count, "word")).into(),
        vec!["Think how many symbols can fill each place in the block.".into(), last_hint.into()],
    )
}

fn weigh(run: &BlocksRun, index: usize) -> Task {
    let blocks = run.chosen();
    let (block, p) = (&blocks.blocks[index], blocks.source.probability_f64(index));
    // Three significant figures.
    let places = (2.0 - p.log10().floor()) as usize;
    let sum: f64 = block.iter().map(|&symbol| run.typed.source.probability_f64(symbol)).sum();
    let statement = rich!["What is the probability of the block ", strong(run.label(block)), "?"];
    let rule = match run.chain {
        Some(_) => {
            "Take the first symbol’s chance from the source, and each later one’s from the row of the symbol before it."
        }
        None => "The symbols are independent, so their probabilities multiply.",
    };
    Task::new(
        Problem::values(statement, vec![("p", Expected::rounded(p, places))])
            .slip(&ADDED, vec![Expected::rounded(sum, places)]),
        format!("It is {}.", product(run, blocks, index)).into(),
        vec![rule.into(), format!("Work out {}.", run.factors(block)).into()],
    )
}

fn read_lengths(answer: &[String]) -> Result<Vec<usize>, Verdict> {
    let read = |typed: &String| {
        TypedNumber::read(typed)?.count(LONGEST_LENGTH).filter(|&length| length > 0).ok_or_else(|| {
            Verdict::Unreadable(format!(
                "Give each word’s length, a whole number from 1 to {LONGEST_LENGTH}."
            ))
        })
    };
    answer.iter().map(read).collect()
}

/// Any lengths of an optimal prefix code are right, however its ties were broken.
fn judge_lengths(source: &Source, best: &[usize], answer: &[String]) -> Judgement {
    let lengths = read_lengths(answer)?;
    let (sum, cited) =
        (kraft_sum(2, &lengths), lengths.iter().map(usize::to_string).collect::<Vec<_>>().join(", "));
    if sum > whole(1) {
        return Err(Verdict::wrong(format!(
            "No prefix code has the lengths {cited}: their Kraft sum is {sum}, above 1."
        )));
    }
    if source.weighted_length(&lengths) > source.weighted_length(best) {
        let average = bits(&source.average_length(&lengths));
        let spare = (sum < whole(1))
            .then(|| format!("Their Kraft sum is only {sum}, so some word could be shorter."));
        let fact = format!("The lengths {cited} average {average} per block, and a code can do better.");
        return Err(Verdict::wrong(Rich::from(fact).then(spare)));
    }
    Ok(Rich::default())
}

fn lengths(run: &BlocksRun) -> Task {
    let blocks = run.chosen();
    let (source, best) = (blocks.source.clone(), blocks.code.lengths());
    let spelled = |extra: usize| best.iter().map(|length| (length + extra).to_string()).collect();
    let (model, near_miss) = (spelled(0), spelled(1));
    let labels = blocks.blocks.iter().map(|block| format!("Bits for {}", run.label(block))).collect();
    let sums = listed(run.forest().weights[best.len()..].iter());
    let hints = vec![
        "Merge the two lightest items until one is left. A block’s length is the number of merges above it."
            .into(),
        if sums.is_empty() {
            "A lone block still needs a word of one bit.".into()
        } else {
            rich!["The merges make ", sums, "."]
        },
    ];
    let statement =
        "Run Huffman’s algorithm on the blocks, breaking ties as you like. How long is each block’s word?";
    let judge = move |answer: &[String]| judge_lengths(&source, &best, answer);
    Task::new(
        Problem::judged(statement.into(), labels, model, near_miss, judge),
        "No prefix code for these blocks is shorter.".into(),
        hints,
    )
}

fn per_block(run: &BlocksRun) -> Task {
    let length = run.chosen().length_per_block();
    let blank = ("Bits per block", Expected::rounded(to_f64(&length), 2));
    Task::new(
        Problem::values("What is your code’s average length, in bits per block?".into(), vec![blank]),
        format!("The rectangles’ area is {} per block.", bits(&length)).into(),
        vec![
            "It is the total area of the rectangles.".into(),
            "Multiply each length by its block’s probability, and add.".into(),
        ],
    )
}

fn per_symbol(run: &BlocksRun) -> Task {
    let (per_block, per_symbol) = (run.chosen().length_per_block(), run.chosen().length_per_symbol());
    let statement = format!(
        "Huffman’s code averages {} per block of {}. How many bits is that per symbol?",
        bits(&per_block),
        run.size
    );
    Task::new(
        Problem::values(
            statement.into(),
            vec![("Bits per symbol", Expected::rounded(to_f64(&per_symbol), 2))],
        )
        .slip(&UNDIVIDED, vec![Expected::rounded(to_f64(&per_block), 2)]),
        format!("Each symbol’s share is {}.", bits(&per_symbol)).into(),
        vec![
            "The symbols of a block share its word.".into(),
            format!("Divide {} by {}.", decimal(&per_block, 4), run.size).into(),
        ],
    )
}

fn frame(run: &BlocksRun, moves: &[Move], answers: &[Vec<String>], stage: Size) -> Frame {
    let (blocks, next) = (run.chosen(), moves.get(answers.len()).copied());
    let own = moves.iter().zip(answers).find(|(made, _)| **made == Move::Lengths);
    let lengths =
        own.and_then(|(_, answer)| read_lengths(answer).ok()).unwrap_or_else(|| blocks.code.lengths());
    let cost = |per_symbol, levels| {
        Scene::single(stage, charts::cost(run, blocks, &lengths, per_symbol, levels, stage))
    };
    let (scene, line, picture) = match next {
        Some(Move::Count) => {
            (picture::splitting(run, 1, None, false, stage), 0, "A bar, split among the symbols.")
        }
        Some(Move::Weigh(index)) => (
            picture::splitting(run, run.size, Some(index), false, stage),
            1,
            "A bar, split into blocks, one of them marked.",
        ),
        Some(Move::Lengths) => {
            (picture::splitting(run, run.size, None, true, stage), 2, "A bar, split into blocks.")
        }
        Some(Move::PerBlock) => (cost(false, false), 3, "Each block is a rectangle as tall as its word."),
        Some(Move::PerSymbol) => (cost(false, true), 4, "The blocks’ rectangles, with their average height."),
        None => (cost(true, true), 4, "The blocks’ rectangles, divided among their symbols."),
    };
    let lit: Vec<usize> = if let Some(Move::Weigh(index)) = next { vec![index] } else { Vec::new() };
    let shown = if line == 0 { run.of_size(1) } else { blocks };
    let cells = |index: usize| {
        let is_weighed = line != 1 || moves[..answers.len()].contains(&Move::Weigh(index));
        let p = is_weighed.then(|| run.probability(shown, index));
        [p, (line > 2).then(|| lengths[index].to_string())]
            .map(|cell| cell.unwrap_or_else(|| "·".to_owned()).into())
    };
    let mut panels = vec![table(run, shown, "Bits", SHOWN_ROWS, &lit, &cells)];
    panels.extend(transitions(run));
    Frame {
        scene,
        caption: rich![
            format!("In blocks of {} the code takes ", run.size),
            strong(format!("{} per symbol", bits(&blocks.length_per_symbol()))),
            format!(
                ". The floor is the blocks’ entropy per symbol, {}, ",
                rounded(blocks.entropy_per_symbol(), 3)
            ),
            format!("and Huffman’s code is always within 1/{} of a bit of it.", run.size)
        ],
        description: picture.to_owned(),
        panels,
        algorithm: Algorithm::at(LINES, line),
    }
}
