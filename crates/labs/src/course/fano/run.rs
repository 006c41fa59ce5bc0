//! The steps: sort, then weigh and make each cut, and the shared ending.

use super::{captions, exercise::Cutter, picture};
use crate::kit::error::{InputError, Result};
use crate::kit::frame::{Algorithm, Frame, Panel, figure};
use crate::kit::input::{Alphabet, TypedSource, visible};
use crate::kit::legacy::{Phase, Run};
use crate::kit::legacy::{Rich, word};
use crate::kit::link::Edit;
use crate::kit::parts::lineup::Lineup;
use crate::kit::parts::results;
use crate::kit::parts::rivals::{Bound, Ending, Method};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::code::spell;
use fewerbits_coding::fano::{Cut, Fano};
use fewerbits_scene::Size;
use num_bigint::BigUint;
use std::ops::Range;

/// The key that lists the ties which go to the later cut, each by how many symbols come before that cut.
pub(super) const LATER: &str = "later";

const LINES: &[&str] = &[
    "Sort the symbols, heaviest first",
    "Find the cut whose parts weigh most nearly the same",
    "Add 0 to the first part’s words and 1 to the second’s",
    "Repeat in each part until every symbol is alone",
];

/// The cuts for one way of breaking ties.
pub(super) struct Cutting {
    pub lineup: Lineup,
    pub fano: Fano,
    /// Each symbol's weight as typed.
    pub weights: Vec<String>,
}

/// What is going on. A number counts the cuts before the one in hand.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Moment {
    Typed,
    Sorted,
    Ask(usize),
    Weigh(usize),
    Cut(usize),
    Done,
}

pub(super) struct Watch {
    cutting: Cutting,
    ending: Ending,
}

fn parse_later(text: &str, _: &mut Vec<String>) -> Result<Vec<usize>> {
    let refusal = |_| {
        InputError::new(format!(
            "“{}” is not a list of cuts. Give whole numbers with commas between them, such as 2,5.",
            visible(text)
        ))
    };
    text.split(',').map(|place| place.trim().parse().map_err(refusal)).collect()
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let (typed, later) = (reader.source()?, reader.optional(LATER, parse_later)?.unwrap_or_default());
    let cutting = Cutting::new(typed, &later);
    let used = cutting.later_cuts();
    if let Some(place) = later.iter().find(|place| !used.contains(place)) {
        reader
            .notices
            .push(format!("No tie has its later cut after symbol {place}, so that choice is ignored."));
    }
    let lineup = &cutting.lineup;
    let most = match lineup.order[..] {
        [_, .., rarest] => (1.0 - lineup.typed.source.probability_f64(rarest), "H + 1 − least p"),
        _ => (1.0, "H + 1"),
    };
    let ending = Ending::new(
        Method::Fano,
        lineup,
        reader.link(),
        Bound { least: (0.0, "H"), most },
        captions::bound(lineup),
    );
    Ok(Box::new(Watch { cutting, ending }))
}

/// The link's change that breaks these ties the later way.
pub(super) fn choose_later(later: &[usize]) -> Edit {
    let places: Vec<String> = later.iter().map(usize::to_string).collect();
    if later.is_empty() { Edit::default().clear(LATER) } else { Edit::default().set(LATER, places.join(",")) }
}

/// The two parts of a cut's group if it is cut before the place `at`.
pub(super) fn parts(cut: &Cut, at: usize) -> [Range<usize>; 2] {
    [cut.group.start..at, at..cut.group.end]
}

impl Cutting {
    pub(super) fn new(typed: TypedSource, later: &[usize]) -> Self {
        let fano = Fano::new(&typed.source, later);
        let weights = typed.source.counts().iter().map(|count| typed.show_weight_text(count)).collect();
        Self { lineup: Lineup::new(typed, fano.code(), fano.order().to_vec()), fano, weights }
    }

    pub(super) fn later_cuts(&self) -> Vec<usize> {
        self.fano
            .cuts()
            .iter()
            .filter(|cut| cut.tied.is_some_and(|tied| tied < cut.at))
            .map(|cut| cut.at)
            .collect()
    }

    /// The choices that take the other cut of this one's tie. Ties inside its group are chosen afresh.
    pub(super) fn retied(&self, cut: &Cut) -> Vec<usize> {
        let mut later = self.later_cuts();
        later.retain(|&place| place <= cut.group.start || place >= cut.group.end);
        later.extend(cut.tied.filter(|&tied| tied > cut.at));
        later
    }

    pub(super) fn in_hand(&self, moment: Moment) -> Option<&Cut> {
        match moment {
            Moment::Ask(index) | Moment::Weigh(index) | Moment::Cut(index) => self.fano.cuts().get(index),
            _ => None,
        }
    }

    pub(super) fn made(&self, moment: Moment) -> &[Cut] {
        let count = match moment {
            Moment::Typed | Moment::Sorted => 0,
            Moment::Ask(index) | Moment::Weigh(index) => index,
            Moment::Cut(index) => index + 1,
            Moment::Done => self.fano.cuts().len(),
        };
        &self.fano.cuts()[..count]
    }

    pub(super) fn show_weight_text(&self, group: &Range<usize>) -> String {
        self.lineup.typed.show_weight_text(&self.fano.weight(group))
    }

    pub(super) fn show_imbalance(&self, cut: &Cut, at: usize) -> String {
        self.lineup.typed.show_weight_text(&self.fano.imbalance(&cut.group, at))
    }

    pub(super) fn frame_at(&self, moment: Moment, stage: Size) -> Frame {
        let current = match moment {
            Moment::Typed => None,
            Moment::Sorted => Some(0),
            Moment::Ask(_) | Moment::Weigh(_) => Some(1),
            Moment::Cut(_) => Some(2),
            Moment::Done => Some(3),
        };
        Frame {
            scene: picture::draw(self, moment, stage),
            caption: captions::caption(self, moment),
            description: captions::description(self, moment),
            panels: self.panels(moment),
            algorithm: Algorithm { lines: LINES, current },
        }
    }

    fn panels(&self, moment: Moment) -> Vec<Panel> {
        let (lineup, made, is_done) = (&self.lineup, self.made(moment), moment == Moment::Done);
        let words = if is_done { lineup.code.words.clone() } else { self.fano.words_after(made.len()) };
        let cells = |place: usize, symbol: usize| {
            let more = (words[symbol].len() < lineup.length(symbol)).then_some("…");
            let cells =
                vec![(&self.weights[symbol]).into(), rich![word(spell(&words[symbol]), symbol), more]];
            (cells, self.in_hand(moment).is_some_and(|cut| cut.group.contains(&place)))
        };
        let spent: BigUint = made.iter().map(|cut| self.fano.weight(&cut.group)).sum();
        let so_far = (!is_done)
            .then(|| figure("Spent on cuts so far", lineup.show_cost(&lineup.typed.source.share(&spent))));
        let weight = if lineup.typed.is_normalised() { "p" } else { "Weight" };
        vec![lineup.table(&["Symbol", weight, "Word"], cells), lineup.figures(is_done, so_far)]
    }
}

impl Watch {
    /// Past the last moment, the error is the step of the ending.
    fn moment(&self, step: usize) -> std::result::Result<Moment, usize> {
        let done = 2 * self.cutting.lineup.size();
        Ok(match step {
            0 => Moment::Typed,
            1 => Moment::Sorted,
            _ if step > done => return Err(step - done - 1),
            _ if step == done => Moment::Done,
            _ => [Moment::Weigh, Moment::Cut][step % 2](step / 2 - 1),
        })
    }
}

impl Run for Watch {
    fn phases(&self) -> Vec<Phase> {
        let cut = Phase { name: "Cut", steps: 2 * self.cutting.fano.cuts().len() + 1 };
        [Phase { name: "Sort", steps: 2 }, cut].into_iter().chain(Ending::PHASES).collect()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        match self.moment(step) {
            Ok(moment) => self.cutting.frame_at(moment, stage),
            Err(step) => {
                self.ending.frame(&self.cutting.lineup, step, stage, self.cutting.panels(Moment::Done), LINES)
            }
        }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        Some(captions::caption(&self.cutting, self.moment(step).ok()?))
    }

    fn result(&self) -> serde_json::Value {
        results::of_code(&self.cutting.lineup.typed, &self.cutting.lineup.code)
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.cutting.lineup.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Cutter::new(self.cutting.lineup.typed.clone())))
    }
}
