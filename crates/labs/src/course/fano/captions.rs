//! What each step says.

use super::run::{Cutting, Moment, choose_later, parts};
use crate::kit::legacy::{Rich, action, digits, listed, strong};
use crate::kit::legacy::{equals, plural, rounded};
use crate::kit::parts::lineup::{Lineup, clipped};
use fewerbits_coding::fano::{Cut, Fano};
use fewerbits_coding::source::Source;
use std::ops::Range;

pub(super) fn caption(cutting: &Cutting, moment: Moment) -> Rich {
    let lineup = &cutting.lineup;
    match (moment, cutting.in_hand(moment)) {
        (Moment::Typed, _) => "A bit tells most when 0 and 1 are equally likely. So Fano splits the symbols into two parts of nearly equal weight, lets one bit say which part, and then splits each part again.".into(),
        _ if lineup.size() == 1 => lineup.lone_caption(),
        (Moment::Sorted, _) => {
            let done = if lineup.order.is_sorted() { "The list is already sorted, heaviest first." } else { "Sort the list, heaviest first." };
            rich![done, " Fano only ever cuts it between neighbours, so the heavy symbols end up in small groups and get short words."]
        }
        (Moment::Ask(_), Some(cut)) => rich!["Where should the group ", group(lineup, &cut.group), " be cut? Press the cut, or type how many of its symbols go in the first part."],
        (Moment::Weigh(_), Some(cut)) => weigh(cutting, cut),
        (_, Some(cut)) => made(cutting, cut),
        (_, None) => rich![
            "Every symbol is alone, and its word is the path of cuts down to it. Each cut costs one bit for the symbols in its group, so the groups’ probabilities add up to ",
            strong(format!("L {}", equals(&lineup.show_cost(&lineup.average())))), "."
        ],
    }
}

/// "a", "a and b", or "a to f".
pub(super) fn group(lineup: &Lineup, places: &Range<usize>) -> Rich {
    match lineup.order[places.clone()] {
        [first, _, .., last] => rich![lineup.chip(first), " to ", lineup.chip(last)],
        ref few => listed(few.iter().map(|&symbol| lineup.chip(symbol))),
    }
}

/// "after b gives 0.45 against 0.55".
pub(super) fn outcome(cutting: &Cutting, cut: &Cut, at: usize) -> Rich {
    let [first, second] = parts(cut, at).map(|part| cutting.show_weight_text(&part));
    rich![
        "after ",
        cutting.lineup.chip(cutting.lineup.order[at - 1]),
        format!(" gives {first} against {second}")
    ]
}

fn weigh(cutting: &Cutting, cut: &Cut) -> Rich {
    let (lineup, fano) = (&cutting.lineup, &cutting.fano);
    let (best, gap) = (outcome(cutting, cut, cut.at), cutting.show_imbalance(cut, cut.at));
    if let Some(tied) = cut.tied {
        let later = cutting.retied(cut);
        let other =
            lineup.typed.source.average_length(&Fano::new(&lineup.typed.source, &later).code().lengths());
        let cost = match other == lineup.average() {
            true => "costs the same in the end".to_owned(),
            false => format!(
                "ends at L {} instead of {}",
                equals(&lineup.show_cost(&other)),
                lineup.show_cost(&lineup.average())
            ),
        };
        return rich![
            strong("A tie."),
            " Cutting ",
            best,
            ". The cut after ",
            lineup.chip(lineup.order[tied - 1]),
            format!(" is out by {gap} too, so it is just as valid, and {cost}. "),
            action("Cut there instead", choose_later(&later))
        ];
    }
    let neighbours =
        [cut.at - 1, cut.at + 1].into_iter().filter(|&at| cut.group.start < at && at < cut.group.end);
    let Some(next) = neighbours.min_by_key(|&at| fano.imbalance(&cut.group, at)) else {
        return rich![
            "Only ",
            group(lineup, &cut.group),
            " are in this group, so there is just one place to cut. Cutting ",
            best,
            "."
        ];
    };
    rich![
        "The group ",
        group(lineup, &cut.group),
        format!(" weighs {}. Cutting ", cutting.show_weight_text(&cut.group)),
        best,
        ", which is the nearest to halfway: out by ",
        strong(gap),
        format!(", where the next best cut is out by {}.", cutting.show_imbalance(cut, next))
    ]
}

fn made(cutting: &Cutting, cut: &Cut) -> Rich {
    let lineup = &cutting.lineup;
    let parts = parts(cut, cut.at);
    let [first, second] = parts.each_ref().map(|part| {
        let symbol = lineup.order[part.start];
        match part.len() {
            1 => rich![lineup.chip(symbol), " is alone, with the word ", lineup.word(symbol)],
            _ => rich![
                group(lineup, part),
                " start with ",
                digits(clipped(&lineup.code.words[symbol][..=cut.depth]))
            ],
        }
    });
    let weights = parts.map(|part| cutting.fano.weight(&part));
    let worth = if weights[0] == weights[1] {
        "The parts are equal, so this bit tells a whole bit.".to_owned()
    } else {
        let told = Source::from_counts(weights).map_or(0.0, |split| split.entropy(2));
        match told {
            0.999.. => "The parts are so close that this bit tells very nearly a whole bit.".to_owned(),
            ..0.001 => "The parts are so unequal that this bit tells almost nothing.".to_owned(),
            _ => format!(
                "The parts are unequal, so this bit tells only {} of a bit; the rest is waste.",
                rounded(told, 3)
            ),
        }
    };
    rich!["Now ", first, "; ", second, ". ", worth]
}

pub(super) fn bound(lineup: &Lineup) -> Rich {
    let rarest = &lineup.p[lineup.order[lineup.size() - 1]];
    rich![
        "Words are longer than ideal (amber) or shorter (green). No cut wastes more than the p of the symbol just before it, and those add up to 1 − ",
        rarest,
        ". So L is at most that far above H: here ",
        strong(format!("L {}", equals(&lineup.show_cost(&lineup.average())))),
        "."
    ]
}

pub(super) fn description(cutting: &Cutting, moment: Moment) -> String {
    let lineup = &cutting.lineup;
    let pieces = if moment == Moment::Typed { lineup.unsorted().in_words() } else { lineup.in_words() };
    let lit = cutting.in_hand(moment).map(|cut| format!(" The group {} is lit.", group(lineup, &cut.group)));
    format!(
        "A bar holds {pieces}. Rows under it show the parts after {}.{}",
        plural(cutting.made(moment).len(), "cut"),
        lit.unwrap_or_default()
    )
}
