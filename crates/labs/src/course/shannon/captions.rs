//! What each step says.

use super::run::{Moment, Shannon};
use crate::kit::legacy::{Rich, action, strong};
use crate::kit::legacy::{digit_name, equals, rounded};
use crate::kit::link::Edit;
use crate::kit::parts::lineup::Lineup;
use fewerbits_coding::exact::{power, ratio, to_f64, whole};
use fewerbits_coding::shannon::Assign;

pub(super) fn caption(run: &Shannon, moment: Moment) -> Rich {
    let lineup = &run.lineup;
    let place = moment.place().unwrap_or(0);
    let (symbol, radix) = (lineup.order[place], lineup.code.radix);
    let (chip, digits) = (lineup.chip(symbol), lineup.digits(lineup.length(symbol)));
    match moment {
        Moment::Typed => rich![format!(
            "A word of ℓ {}s is a cell of [0, 1), and each further digit cuts the cell into {radix} parts. Shannon’s idea is to give every symbol the widest cell that is no wider than its probability.",
            digit_name(radix)
        )],
        _ if lineup.size() == 1 => lineup.lone_caption(),
        Moment::Sorted => {
            let done = if lineup.order.is_sorted() {
                "These symbols already run from heaviest to lightest."
            } else {
                "Sort the symbols, heaviest first."
            };
            rich![
                done,
                " The order matters: wide cells must be handed out before narrow ones, or a short word could begin a longer one that is already taken."
            ]
        }
        Moment::AskLength(_) => rich![
            chip,
            " has probability ",
            &lineup.p[symbol],
            format!(
                ". How many {}s does its word get? Type the length, or press its lane.",
                digit_name(radix)
            )
        ],
        Moment::Length(_) => length(lineup, symbol),
        Moment::AskSum(_) => {
            rich!["The word of ", chip, " is read from F, the point where its piece starts. What is F?"]
        }
        Moment::AskWord(_) => rich![chip, " gets ", digits, ". Which word? Type it, or press its cell."],
        Moment::Word(_) if run.assign == Assign::FirstFree => first_free(lineup, place),
        Moment::Word(_) => cumulative(lineup, place),
        Moment::Done => done(run),
    }
}

fn is_unrounded(lineup: &Lineup, symbol: usize) -> bool {
    lineup.typed.source.probability(symbol) == ratio(1, power(lineup.code.radix, lineup.length(symbol)))
}

fn length(lineup: &Lineup, symbol: usize) -> Rich {
    let length = lineup.length(symbol);
    let opening = rich![
        lineup.chip(symbol),
        format!(
            " has p {}, so its ideal length is {} 1/p {}. ",
            equals(&lineup.p[symbol]),
            lineup.log(),
            equals(&lineup.ideal(symbol))
        )
    ];
    let digits = strong(lineup.digits(length));
    if is_unrounded(lineup, symbol) {
        return rich![
            opening,
            "That is a whole number: the cell of ",
            digits,
            " is exactly as wide as its piece, and nothing is wasted."
        ];
    }
    let [wide, fitting] = [length - 1, length].map(|length| lineup.show_cell(length));
    rich![
        opening,
        "Round up to ",
        digits,
        format!(": a cell of {wide} would take more than its share, and one of {fitting} fits.")
    ]
}

fn cumulative(lineup: &Lineup, place: usize) -> Rich {
    let symbol = lineup.order[place];
    let (chip, word, digits) =
        (lineup.chip(symbol), lineup.word(symbol), lineup.digits(lineup.length(symbol)));
    let Some(previous) = place.checked_sub(1).map(|place| lineup.order[place]) else {
        return rich![
            "Each word is read from F, the sum of the probabilities before its symbol. Nothing comes before ",
            chip,
            ", so F = 0, which to ",
            digits,
            " is ",
            word,
            "."
        ];
    };
    let sum = equals(&lineup.typed.show_text(&lineup.start(symbol)));
    rich![
        "Before ",
        chip,
        format!(" comes F {sum}. Cutting F off after {digits} picks the cell that holds it: "),
        word,
        format!(". F has moved on by {}, at least the width of cell ", lineup.p[previous]),
        lineup.word(previous),
        ", so it is clear of that word."
    ]
}

fn first_free(lineup: &Lineup, place: usize) -> Rich {
    let symbol = lineup.order[place];
    let opening = rich![
        lineup.chip(symbol),
        " takes the first free word of ",
        lineup.digits(lineup.length(symbol)),
        ", ",
        lineup.word(symbol)
    ];
    match place.checked_sub(1) {
        None => rich![opening, ". That rules out every longer word that starts with it."],
        Some(previous) => rich![
            opening,
            ", straight after ",
            lineup.word(lineup.order[previous]),
            ". There is always room, because no earlier cell is wider than its piece."
        ],
    }
}

fn done(run: &Shannon) -> Rich {
    let lineup = &run.lineup;
    let sum = lineup.code.kraft_sum();
    if sum == whole(1) {
        return "No cell lies under another, so no word begins another. The cells fill [0, 1) exactly: the Kraft sum is 1, and no word could be shorter.".into();
    }
    let offer = match run.assign {
        Assign::Cumulative => {
            action("Pack the cells to the left", Edit::default().set("assign", "first-free"))
        }
        Assign::FirstFree => action("Use cumulative sums", Edit::default().set("assign", "cumulative")),
    };
    rich![
        "No cell lies under another, so no word begins another. The cells cover ",
        strong(lineup.typed.show_text(&sum)),
        " of [0, 1); the rest was lost in rounding up. ",
        offer
    ]
}

pub(super) fn bound(lineup: &Lineup) -> Rich {
    let (entropy, average) = (lineup.typed.source.entropy(lineup.code.radix), lineup.average());
    let spent = strong(format!("L {}", equals(&lineup.show_cost(&average))));
    if (0..lineup.size()).all(|symbol| is_unrounded(lineup, symbol)) {
        return rich![
            "No length needed rounding, so ",
            spent,
            " is the entropy itself. In general rounding adds less than 1 to each length, so H ≤ L < H + 1."
        ];
    }
    let excess = lineup.digits(rounded(to_f64(&average) - entropy, 3));
    rich![
        "Rounding up adds less than 1 to each length, so it adds less than 1 to their average: H ≤ L < H + 1. Here ",
        spent,
        ", and the amber rounding comes to ",
        excess,
        " per symbol."
    ]
}

pub(super) fn description(lineup: &Lineup, moment: Moment) -> String {
    let pieces = if moment == Moment::Typed { lineup.unsorted().in_words() } else { lineup.in_words() };
    let count =
        |has: fn(Moment, usize) -> bool| (0..lineup.size()).filter(|&place| has(moment, place)).count();
    format!(
        "A bar from 0 to 1 holds {pieces}, above rows of ever narrower cells. Lengths found: {} of {}. Words placed: {}.",
        count(Moment::has_length),
        lineup.size(),
        count(Moment::has_word)
    )
}
