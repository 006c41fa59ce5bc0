//! What each step of the blocks lab says. Every figure says whether it is per block or per symbol.

use super::run::{BlocksRun, Step};
use crate::kit::legacy::{Notation, decimal, equals, grouped, plural, rounded, superscript};
use crate::kit::legacy::{Rich, strong};
use fewerbits_coding::blocks::Blocks;
use fewerbits_coding::exact::{Exact, power, to_f64, whole};
use std::cmp::Ordering;

/// The longest product that a caption spells out.
const LONGEST_PRODUCT: usize = 48;

pub(super) fn bits(length: &Exact) -> String {
    plural(decimal(length, 4), "bit")
}

/// Bits per symbol above the entropy of the blocks.
fn waste(blocks: &Blocks) -> String {
    plural(rounded(to_f64(&blocks.length_per_symbol()) - blocks.entropy_per_symbol(), 3), "bit")
}

fn is_perfect(blocks: &Blocks) -> bool {
    let is_ideal = |(count, word): (&_, &Vec<u8>)| count << word.len() == *blocks.source.total();
    blocks.source.counts().iter().zip(&blocks.code.words).all(is_ideal)
}

/// The block that serves as an example: the likeliest that mixes its symbols, if any does.
pub(super) fn sample(blocks: &Blocks) -> usize {
    let order = blocks.source.by_falling_weight();
    let is_mixed = |index: &usize| blocks.blocks[*index].windows(2).any(|pair| pair[0] != pair[1]);
    order.iter().copied().find(is_mixed).unwrap_or(order[0])
}

pub(super) fn caption(run: &BlocksRun, step: Step) -> Rich {
    let blocks = run.blocks_at(step);
    match step {
        Step::Alone => alone(run, blocks),
        Step::Grow(_) => grow(run, blocks),
        Step::Merge(merge) => {
            let named = run.forest();
            let picked = named.picked_and_tied(merge).0;
            let item = |node: usize| match named.names.get(node) {
                Some(name) => rich![strong(name), format!(" ({})", named.weights[node])],
                None => format!("a merged node ({})", named.weights[node]).into(),
            };
            let opening = if merge == 0 {
                "Now each block is just a symbol, and Huffman’s algorithm runs as usual. "
            } else {
                ""
            };
            let sum = &named.weights[blocks.blocks.len() + merge];
            rich![
                opening,
                "The two lightest are ",
                item(picked[0]),
                " and ",
                item(picked[1]),
                format!(", so they merge into {sum}.")
            ]
        }
        Step::Words => {
            let heaviest = blocks.source.by_falling_weight()[0];
            let length = blocks.code.words[heaviest].len();
            let moral = match length < blocks.size {
                true => " That is under a bit per symbol, which no code for single symbols can do.",
                false => " Rarer blocks never get shorter words.",
            };
            rich![
                "Each block’s word is its path from the root. No block is likelier than ",
                strong(run.label(&blocks.blocks[heaviest])),
                format!(", which sends {} symbols in {}.{moral}", blocks.size, plural(length, "bit"))
            ]
        }
        Step::PerBlock => rich![
            "Weighted by probability, the words average ",
            strong(format!("{} per block", bits(&blocks.length_per_block()))),
            format!(
                ". A block’s entropy is {}. However long the block, Huffman’s code wastes at most one bit on it.",
                plural(rounded(blocks.source.entropy(2), 3), "bit")
            )
        ],
        Step::PerSymbol => rich![
            format!("Each word carries {0} symbols, so divide by {0}: ", blocks.size),
            strong(format!("{} per symbol", bits(&blocks.length_per_symbol()))),
            format!(", against {} without blocks. ", bits(&run.of_size(1).length_per_symbol())),
            match is_perfect(blocks) {
                true => "Nothing is lost to rounding.".to_owned(),
                false =>
                    format!("The cost of rounding is shared out too, and is {} per symbol.", waste(blocks)),
            }
        ],
        Step::Trend(_) => trend(run, blocks),
        Step::Limit => limit(run),
    }
}

fn alone(run: &BlocksRun, blocks: &Blocks) -> Rich {
    let why = if run.chain.is_some() {
        let rate = plural(rounded(run.limit, 3), "bit");
        format!(
            "It ignores what one symbol says about the next. A code that used it could approach the entropy rate, {rate} per symbol."
        )
    } else if is_perfect(blocks) {
        "That is the entropy already, since every p is a power of 1/2. Blocks have nothing to gain here."
            .to_owned()
    } else {
        let entropy = equals(&rounded(run.limit, 3));
        format!(
            "The entropy is only H {entropy}: a word cannot be a fraction of a bit long, and that wastes {}.",
            waste(blocks)
        )
    };
    let length = strong(format!("{} per symbol", bits(&blocks.length_per_symbol())));
    rich!["One symbol at a time, the best code takes ", length, ". ", why]
}

/// "0.8 × 0.2 = 0.16", or the result alone if the product would be long.
pub(super) fn product(run: &BlocksRun, blocks: &Blocks, index: usize) -> String {
    let (factors, result) = (run.factors(&blocks.blocks[index]), run.probability(blocks, index));
    let is_spelled = blocks.size > 1 && factors.chars().count() <= LONGEST_PRODUCT && !factors.contains('≈');
    if is_spelled { format!("{factors} {}", equals(&result)) } else { result }
}

fn grow(run: &BlocksRun, blocks: &Blocks) -> Rich {
    let how = match run.chain {
        Some(_) => "by the chances of what follows its last symbol",
        None => "in the source’s own proportions, as the symbols are independent",
    };
    let index = sample(blocks);
    rich![
        format!(
            "Split each piece {how}. That makes {} of {}. ",
            plural(blocks.blocks.len(), "block"),
            blocks.size
        ),
        "Probabilities multiply: ",
        strong(run.label(&blocks.blocks[index])),
        format!(" has {}.", product(run, blocks, index))
    ]
}

fn trend(run: &BlocksRun, blocks: &Blocks) -> Rich {
    let (size, length) = (blocks.size, blocks.length_per_symbol());
    let figures = rich![
        format!("Blocks of {size} take "),
        strong(format!("{} per symbol", bits(&length))),
        format!(", with a table of {}. ", plural(blocks.blocks.len(), "word"))
    ];
    if size == 1 {
        let floor =
            if run.chain.is_some() { "the block’s entropy per symbol, Hₖ/k," } else { "the entropy H" };
        return rich![
            figures,
            format!("For every k, the code must land in the band between {floor} and 1/k above it.")
        ];
    }
    let before = run.of_size(size - 1);
    let remark = match length.cmp(&before.length_per_symbol()) {
        Ordering::Greater if run.chain.is_some() => {
            format!("That is more than with {}. Only the band’s width is sure to shrink.", size - 1)
        }
        Ordering::Greater => format!(
            "That is worse than with {}: these probabilities round less kindly. Only the bound is sure to fall.",
            size - 1
        ),
        Ordering::Equal => format!(
            "That is no better than with {}, though the band has narrowed to 1/{size} of a bit.",
            size - 1
        ),
        Ordering::Less => {
            let saving = bits(&(before.length_per_symbol() - length));
            format!(
                "That saves {saving} per symbol on blocks of {}, and the band has narrowed to 1/{size} of a bit.",
                size - 1
            )
        }
    };
    rich![figures, remark]
}

fn limit(run: &BlocksRun) -> Rich {
    let symbols = run.typed.source.size();
    let limit = strong(format!("{} per symbol", plural(rounded(run.limit, 3), "bit")));
    let name = if run.chain.is_some() { "the entropy rate" } else { "the entropy" };
    let price = match (symbols, &run.chain) {
        (1, _) => "With one symbol the table never grows.".to_owned(),
        (_, Some(_)) => {
            format!("But the table can need {symbols}ᵏ words, a cost that arithmetic coding avoids.")
        }
        _ => {
            let words = Notation::Count.show_text(&whole(power(symbols as u32, 100)));
            format!(
                "But a guarantee of 0.01 bits needs k = 100, and {symbols}{} {} words.",
                superscript(100),
                equals(&words)
            )
        }
    };
    rich![
        format!("As k grows, the band squeezes the code to {name}, "),
        limit,
        format!(". {price} Press a dot to build its code.")
    ]
}

pub(super) fn description(run: &BlocksRun, step: Step) -> String {
    let blocks = run.blocks_at(step);
    let (count, size) = (plural(blocks.blocks.len(), "block"), blocks.size);
    let area = |length: Exact, unit: &str| {
        format!(
            "Rectangles for {count} of {size}, as wide as their probabilities, average {} per {unit}.",
            bits(&length)
        )
    };
    match step {
        Step::Alone | Step::PerSymbol => area(blocks.length_per_symbol(), "symbol"),
        Step::PerBlock => area(blocks.length_per_block(), "block"),
        Step::Grow(_) => format!("A bar of probability, split {size} times over into {count}."),
        Step::Merge(merge) => {
            format!("Huffman’s list for {count} before merge {}, its two lightest marked.", merge + 1)
        }
        Step::Words => format!("Huffman’s tree for {count}, whose words are in the table."),
        Step::Trend(_) | Step::Limit => format!(
            "Two charts against block size. Length reaches {} per symbol at size {size}, inside a narrowing band, \
             while the table reaches {} words.",
            bits(&blocks.length_per_symbol()),
            grouped(blocks.blocks.len())
        ),
    }
}
