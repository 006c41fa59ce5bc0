//! Try it: count the blocks, weigh some, give them optimal lengths, and turn bits per block into bits per symbol.

use super::model::{BlockCodes, example_block, show_length};
use super::panels::SHOWN_ROWS;
use super::say::{self, ADDED, TIMES_K, UNDIVIDED};
use crate::kit::*;
use fewerbits_coding::code::kraft_sum;

/// The student makes the code for up to this many blocks, and is given its length for more.
const CODED_BY_HAND: usize = 9;
const LONGEST_LENGTH: usize = 64;
/// A block rarer than this is not asked about.
const RAREST_ASKED: f64 = 1e-4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Count,
    Weigh(usize),
    Lengths,
    PerBlock,
    PerSymbol,
}

pub(super) fn drill(run: &BlockCodes) -> Drill<'_> {
    let (blocks, count) = (run.chosen(), run.chosen().blocks.len());
    let is_asked = |&index: &usize| run.size > 1 && blocks.source.probability_f64(index) >= RAREST_ASKED;
    let mut tasks = vec![Task::Count];
    tasks.extend([0, example_block(blocks), count - 1].into_iter().filter(is_asked).map(Task::Weigh));
    tasks.dedup();
    tasks.extend([Task::Lengths, Task::PerBlock].into_iter().filter(|_| count <= CODED_BY_HAND));
    tasks.push(Task::PerSymbol);
    let problems = tasks.iter().map(|&task| problem(run, task)).collect();
    Drill::new(problems, move |answers, stage| frame(run, &tasks, answers, stage))
}

/// `text` has the prompt, the blank's label, the praise and two hints.
fn one_blank([prompt, label, praise, hints @ ..]: [Rich; 5], value: Expected) -> Problem {
    Problem::value(prompt, label, value).praised(praise).hinted(hints)
}

fn problem(run: &BlockCodes, task: Task) -> Problem {
    let (blocks, size, source) = (run.chosen(), run.size, &run.typed.source);
    let (per_block, per_symbol) = (blocks.length_per_block(), blocks.length_per_symbol());
    let near = |length: &Exact| Expected::rounded(to_f64(length), 2);
    match task {
        Task::Count => {
            let (symbols, count) = (source.size(), blocks.blocks.len());
            let has_all = symbols.pow(size as u32) == count;
            let text = say::ask_count(symbols, size, count, has_all, superscript(size as i64));
            one_blank(text, Expected::count(count)).with_slips([(&TIMES_K, Expected::count(symbols * size))])
        }
        Task::Weigh(index) => {
            let (block, p) = (&blocks.blocks[index], blocks.source.probability_f64(index));
            let three_figures = |value: f64| Expected::rounded(value, (2.0 - p.log10().floor()) as usize);
            let sum = block.iter().map(|&symbol| source.probability_f64(symbol)).sum();
            let (product, factors) = (run.product(blocks, index), joined(run.factors(block), " × "));
            let text = say::ask_probability(run.label(block), product, run.chain.is_some(), factors);
            one_blank(text, three_figures(p)).with_slips([(&ADDED, three_figures(sum))])
        }
        Task::Lengths => find_lengths(run),
        Task::PerBlock => one_blank(say::ask_per_block(show_length(&per_block)), near(&per_block)),
        Task::PerSymbol => {
            let text = say::ask_per_symbol(decimal(&per_block, 4), size, show_length(&per_symbol));
            one_blank(text, near(&per_symbol)).with_slips([(&UNDIVIDED, near(&per_block))])
        }
    }
}

fn read_lengths(answer: &[String]) -> Result<Vec<usize>> {
    let read = |typed: &String| {
        let length = TypedNumber::read(typed)?.count(LONGEST_LENGTH).filter(|&length| length > 0);
        length.ok_or_else(|| InputError::new(say::not_a_length(LONGEST_LENGTH)))
    };
    answer.iter().map(read).collect()
}

/// Any lengths of an optimal prefix code are right, however its ties were broken.
fn find_lengths(run: &BlockCodes) -> Problem {
    let (named, source, best) = (run.forest(), run.chosen().source.clone(), run.chosen().code.lengths());
    let labels = named.names.iter().map(|name| say::bits_for(name).into()).collect();
    let [prompt, hints @ ..] = say::ask_lengths(best.len(), listed(&named.weights[best.len()..]));
    let model = best.iter().map(usize::to_string).collect();
    let judge = move |answer: &[String]| {
        let lengths = read_lengths(answer)?;
        let (sum, all) = (kraft_sum(2, &lengths), joined(lengths.iter().map(usize::to_string), ", "));
        let (average, shown) = (source.average_length(&lengths), Number::fraction(&sum));
        Err(Verdict::wrong(match average > source.average_length(&best) {
            _ if sum > whole(1) => say::no_such_code(all, shown),
            true => say::not_optimal(all, show_length(&average))
                .then((sum < whole(1)).then(|| say::has_room(shown))),
            false => return Ok(say::optimal()),
        }))
    };
    Problem::judged(prompt, labels, model, Vec::new(), judge).hinted(hints)
}

fn frame(run: &BlockCodes, tasks: &[Task], answers: &[Vec<String>], stage: Size) -> Frame {
    let (done, next) = (&tasks[..answers.len()], tasks.get(answers.len()).copied());
    let blocks = if next == Some(Task::Count) { run.of_size(1) } else { run.chosen() };
    let own =
        done.iter().position(|&task| task == Task::Lengths).and_then(|at| read_lengths(&answers[at]).ok());
    let lengths = own.unwrap_or_else(|| blocks.code.lengths());
    let cost = |per_symbol, levels| run.cost(blocks, &lengths, per_symbol, levels, stage);
    let (scene, line, description) = match next {
        Some(Task::Count) => (run.splitting(1, None, false, stage), 0, say::describe_symbols()),
        Some(Task::Weigh(at)) => {
            (run.splitting(run.size, Some(at), false, stage), 1, say::describe_split(true))
        }
        Some(Task::Lengths) => (run.splitting(run.size, None, true, stage), 2, say::describe_split(false)),
        Some(Task::PerBlock) => (cost(false, false), 3, say::describe_lengths()),
        Some(Task::PerSymbol) => (cost(false, true), 4, say::describe_average()),
        None => (cost(true, true), 4, say::describe_shares()),
    };
    let has_lengths = matches!(next, Some(Task::PerBlock | Task::PerSymbol) | None);
    let row = |at: usize| {
        let is_weighed = !matches!(next, Some(Task::Weigh(_))) || done.contains(&Task::Weigh(at));
        let (p, length) = (run.probability(blocks, at), count(lengths[at]));
        Row::new(vec![if_known(is_weighed, p), if_known(has_lengths, length)], next == Some(Task::Weigh(at)))
    };
    let mut panels = vec![run.table(blocks, common::digits(Unit::Bit), SHOWN_ROWS, &row)];
    panels.extend(run.transitions());
    let (length, entropy) =
        (show_length(&blocks.length_per_symbol()), rounded(blocks.entropy_per_symbol(), 3));
    Frame::new(scene, say::found(run.size, length, entropy), description, panels)
        .at_line(&say::ALGORITHM, line)
}
