//! The tables and figures of the blocks lab. Figures per block and per symbol never share a card.

use super::captions::sample;
use super::run::{BlocksRun, Step};
use crate::kit::frame::{Panel, Row, Table, figure};
use crate::kit::input::write_table;
use crate::kit::legacy::{Rich, Span, action, chip, listed, word};
use crate::kit::legacy::{decimal, fraction, grouped, rounded};
use crate::kit::link::Edit;
use fewerbits_coding::blocks::Blocks;
use fewerbits_coding::code::spell;
use num_traits::Zero;

/// A frame lists this many blocks; an export lists them all.
pub(super) const SHOWN_ROWS: usize = 128;
const TABLED_SYMBOLS: usize = 6;

pub(super) fn panels(run: &BlocksRun, step: Step, most_rows: usize) -> Vec<Panel> {
    let blocks = run.blocks_at(step);
    let lit = match step {
        Step::Grow(_) => vec![sample(blocks)],
        Step::Merge(merge) => run.forest().picked_and_tied(merge).0,
        _ => Vec::new(),
    };
    let has_words = !matches!(step, Step::Grow(_) | Step::Merge(_));
    let cells = |index: usize| {
        let codeword = word(spell(&blocks.code.words[index]), blocks.blocks[index][blocks.size - 1]);
        [run.probability(blocks, index).into(), if has_words { codeword.into() } else { "·".into() }]
    };
    let mut panels = vec![match step {
        Step::Trend(_) | Step::Limit => sizes(run, blocks.size),
        _ => table(run, blocks, "Word", most_rows, &lit, &cells),
    }];
    if has_words {
        panels.extend(figures(run, blocks));
    }
    panels.extend(transitions(run).into_iter().chain(long_run(run)));
    panels
}

/// The blocks, each with two `cells`: its probability, and what is headed `last`.
pub(super) fn table(
    run: &BlocksRun,
    blocks: &Blocks,
    last: &str,
    most_rows: usize,
    lit: &[usize],
    cells: &dyn Fn(usize) -> [Rich; 2],
) -> Panel {
    let row = |(index, block): (usize, &Vec<usize>)| {
        let label = if most_rows > SHOWN_ROWS { run.whole_label(block) } else { run.label(block) };
        let name = Span::Symbol { symbol: block[block.len() - 1], label }.into();
        Row::new([name].into_iter().chain(cells(index)).collect(), lit.contains(&index))
    };
    let title = match blocks.blocks.len() {
        count if count > most_rows => format!("The first {most_rows} of {} blocks", grouped(count)),
        _ => format!("Blocks of {}", blocks.size),
    };
    Panel::Table(Table::new(
        title,
        &["Block", "p", last],
        blocks.blocks.iter().enumerate().take(most_rows).map(row),
    ))
}

fn sizes(run: &BlocksRun, reached: usize) -> Panel {
    let row = |blocks: &Blocks| {
        let ceiling = blocks.entropy_per_symbol() + 1.0 / blocks.size as f64;
        let cells = [
            blocks.size.to_string(),
            grouped(blocks.blocks.len()),
            decimal(&blocks.length_per_symbol(), 3),
            rounded(ceiling, 3),
        ];
        Row::new(cells.map(Rich::from).into(), blocks.size == reached)
    };
    let headings = ["k", "Words", "Length", "Bound"];
    Panel::Table(Table::new("Bits per symbol, by block size", &headings, run.all[..reached].iter().map(row)))
}

fn figures(run: &BlocksRun, blocks: &Blocks) -> Vec<Panel> {
    let mut per_symbol = vec![
        figure("Huffman’s code", decimal(&blocks.length_per_symbol(), 4)),
        figure("Entropy", rounded(blocks.entropy_per_symbol(), 4)),
    ];
    per_symbol.extend(run.chain.is_some().then(|| figure("Entropy rate", rounded(run.limit, 4))));
    let per_block = vec![
        figure("Huffman’s code", decimal(&blocks.length_per_block(), 4)),
        figure("Entropy Hₖ", rounded(blocks.source.entropy(2), 4)),
    ];
    let per_block =
        (blocks.size > 1).then(|| Panel::figures(format!("Bits per block of {}", blocks.size), per_block));
    per_block.into_iter().chain([Panel::figures("Bits per symbol", per_symbol)]).collect()
}

/// What follows each symbol of a chain, if the table is narrow enough for a card.
pub(super) fn transitions(run: &BlocksRun) -> Option<Panel> {
    let alphabet = &run.typed.alphabet;
    let chain = run.chain.as_ref().filter(|_| alphabet.len() <= TABLED_SYMBOLS)?;
    let labels: Vec<String> = (0..alphabet.len()).map(|symbol| alphabet.label(symbol)).collect();
    let headings: Vec<&str> = ["After"].into_iter().chain(labels.iter().map(String::as_str)).collect();
    let row = |previous| {
        let chances = (0..alphabet.len()).map(|next| chain.show(previous, next).into());
        Row::new([chip(alphabet, previous).into()].into_iter().chain(chances).collect(), false)
    };
    Some(Panel::Table(Table::new("The next symbol", &headings, (0..alphabet.len()).map(row))))
}

/// A warning, for a chain whose blocks do not start as they would in a long message.
fn long_run(run: &BlocksRun) -> Option<Panel> {
    let (source, alphabet) = (&run.typed.source, &run.typed.alphabet);
    let chain = &run.chain.as_ref()?.chain;
    if run.long_run.iter().enumerate().all(|(at, share)| (share - source.probability_f64(at)).abs() < 1e-9) {
        return None;
    }
    let shares =
        run.long_run.iter().enumerate().map(|(at, &share)| rich![chip(alphabet, at), " ", rounded(share, 3)]);
    let exact = chain
        .exact_stationary(source)
        .filter(|shares| shares.iter().all(|at| !at.is_zero() && at.denom().bits() < 64));
    let offer = exact.map(|shares| {
        let rows: Vec<(String, String)> =
            alphabet.names().iter().cloned().zip(shares.iter().map(fraction)).collect();
        action("Start from those", Edit::default().set("source", write_table(&rows)).clear("text"))
    });
    let text = rich![
        "Each block’s first symbol is drawn from the source. Over a long message the chain’s shares become ",
        listed(shares),
        " instead. ",
        offer
    ];
    Some(Panel::note("In the long run", vec![text]))
}
