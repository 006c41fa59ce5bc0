//! What is said at each step.

use super::mint::{Mint, Tally, atom_size, side};
use crate::kit::legacy::{Notation, equals, grouped, plural, rounded};
use crate::kit::legacy::{Rich, chip, digits, listed, strong};
use fewerbits_coding::knuth_yao::{Extent, LONGEST_PERIOD, Throw};

pub(super) fn expand(mint: &Mint) -> Rich {
    let first = chip(&mint.typed.alphabet, 0);
    if mint.size() == 1 {
        return rich![
            first,
            " is certain, so the root is already a leaf and no flip is needed. Add a symbol to see a tree."
        ];
    }
    let expansion = mint.expansion(0);
    let note = if expansion.ends_with(')') {
        ", where the bracket repeats for ever."
    } else if expansion.ends_with('…') {
        ""
    } else {
        "."
    };
    rich![
        "A fair coin can only make chances of 1/2, 1/4, 1/8 and so on. So write each probability in binary: for ",
        first,
        format!(", {} is ", mint.typed.show_probability_text(0)),
        digits(expansion),
        note
    ]
}

pub(super) fn atoms(mint: &Mint) -> Rich {
    const LOOKED_AT: usize = 40;
    let ones = |symbol| {
        (1..)
            .zip(mint.digits(symbol, LOOKED_AT))
            .filter(|&(_, digit)| digit == 1)
            .map(|(place, _)| place)
            .take(3)
            .collect::<Vec<usize>>()
    };
    let symbol = (0..mint.size().min(3)).rev().max_by_key(|&symbol| ones(symbol).len()).unwrap_or(0);
    let places = ones(symbol);
    let mut terms: Vec<String> = places.iter().map(|&place| atom_size(place)).collect();
    if mint.generator.placed(symbol, places.last().copied().unwrap_or(0))
        != mint.typed.source.probability(symbol)
    {
        terms.push("…".to_owned());
    }
    rich![
        "Each 1 is an ",
        strong("atom"),
        ": a piece of probability that one run of flips can supply. ",
        chip(&mint.typed.alphabet, symbol),
        format!(
            " is made of {}. All the atoms add up to 1, so by Kraft’s inequality they fit a tree exactly.",
            terms.join(" + ")
        )
    ]
}

pub(super) fn level(mint: &Mint, depth: usize) -> Rich {
    let level = mint.generator.level(depth);
    let nodes = format!(
        "Flip {depth} leads to {}, each with probability {}. ",
        plural(level.nodes(), "node"),
        atom_size(depth)
    );
    let is_short =
        level.atoms.iter().map(|&symbol| mint.typed.alphabet.label(symbol).len()).sum::<usize>() < 30;
    let owners = listed(level.atoms.iter().map(|&symbol| chip(&mint.typed.alphabet, symbol)));
    let leaves = match level.atoms.len() {
        0 => "No symbol has a 1 at this place, so there is no leaf. ".into(),
        1 => rich![owners, " has a 1 at this place, so it takes one as a leaf. "],
        _ if is_short => rich![owners, " have a 1 at this place, so each takes one as a leaf. "],
        count => format!("{count} symbols have a 1 at this place, so each takes one as a leaf. ").into(),
    };
    let chance = Notation::Fraction.show_text(&mint.generator.undecided(depth));
    let rest = match level.open {
        0 => "None is left open: the tree is complete.".to_owned(),
        open => format!("That leaves {open} open, so another flip is needed with probability {chance}."),
    };
    rich![nodes, leaves, rest]
}

pub(super) fn cost(mint: &Mint) -> Rich {
    let shape = match mint.extent {
        Extent::Finite { .. } => {
            "Each open node costs one more flip. Their probabilities add up to ".to_owned()
        }
        Extent::Repeating { period, .. } => format!(
            "The tree never ends, but it repeats every {}, so the open nodes’ probabilities add up to ",
            if period == 1 { "level".to_owned() } else { plural(period, "level") }
        ),
        Extent::TooLong => format!(
            "The tree takes over {} levels to repeat, so no exact sum is made. The open nodes’ probabilities add up to ",
            grouped(LONGEST_PERIOD)
        ),
    };
    let is_dyadic = (0..mint.size()).all(|symbol| {
        let p = mint.typed.source.probability(symbol);
        p.numer().bits() == 1 && p.denom().magnitude().count_ones() == 1
    });
    let bound = if is_dyadic {
        " on average. That is exactly H, because each symbol is a single atom and no flip is wasted."
            .to_owned()
    } else {
        format!(
            " on average: between H {} and H + 2. The excess goes on choosing among one symbol’s leaves.",
            equals(&rounded(mint.entropy(), 3))
        )
    };
    rich![shape, strong(plural(mint.show_expected(), "flip")), bound]
}

/// A walk that has made at least one flip.
pub(super) fn walk(mint: &Mint, throw: &Throw) -> Rich {
    const MOST_SHOWN: usize = 16;
    let made = throw.places.len();
    let flips: String =
        throw.places[made.saturating_sub(MOST_SHOWN)..].iter().map(|&place| side(place)).collect();
    let start = rich!["The coin gives ", (made > MOST_SHOWN).then_some("…"), digits(flips)];
    match throw.symbol {
        None => rich![start, ", which ends at an open node. Nothing is decided yet, so flip again."],
        Some(symbol) => rich![
            start,
            ", which ends at a leaf: the symbol is ",
            chip(&mint.typed.alphabet, symbol),
            format!(
                ", after {}. This leaf supplies {} of its probability of {}.",
                plural(made, "flip"),
                atom_size(made),
                mint.typed.show_probability_text(symbol)
            )
        ],
    }
}

pub(super) fn batch(mint: &Mint, tally: &Tally) -> Rich {
    let gap = |&symbol: &usize| (tally.share(symbol) - mint.typed.source.probability_f64(symbol)).abs();
    let worst = (0..mint.size()).max_by(|a, b| gap(a).total_cmp(&gap(b))).unwrap_or(0);
    rich![
        "After ",
        strong(plural(tally.throws, "throw")),
        format!(" the widest gap between a share and its probability is {}, at ", rounded(gap(&worst), 4)),
        chip(&mint.typed.alphabet, worst),
        format!(
            ". The tree is exact, so gaps are pure chance, and fade like 1/√n. A throw has taken {} on average.",
            plural(rounded(tally.mean_flips(), 2), "flip")
        )
    ]
}

pub(super) fn hand(mint: &Mint, last: Option<&Throw>, has_room: bool) -> Rich {
    match last {
        _ if !has_room => "That is as many flips as a link holds. Press Clear to start afresh.".into(),
        None => "Your turn. Press Toss, or flip a real coin and press Heads or Tails. Heads takes the upper branch, and a leaf ends the throw.".into(),
        Some(throw) => rich![walk(mint, throw), throw.symbol.map(|_| " The next flip starts a new throw.")],
    }
}
