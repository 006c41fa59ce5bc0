//! The steps: the staircase, each midpoint, each length and word, and the shared ending.

use super::{captions, exercise::Climb, picture};
use crate::kit::error::Result;
use crate::kit::frame::{Algorithm, Frame, Panel};
use crate::kit::input::Alphabet;
use crate::kit::legacy::Rich;
use crate::kit::legacy::{Phase, Run};
use crate::kit::parts::lineup::{Lineup, word_value};
use crate::kit::parts::results;
use crate::kit::parts::rivals::{Bound, Ending, Method};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::exact::{Exact, power, ratio};
use fewerbits_coding::sfe;
use fewerbits_scene::Size;
use num_bigint::BigUint;

const LINES: &[&str] = &[
    "Stack the probabilities into the staircase F",
    "Find the midpoint of each step",
    "Take ℓ = ⌈log₂ 1/p⌉ + 1",
    "Keep the midpoint’s first ℓ bits",
];

pub(super) struct Staircase {
    /// In the typed order, so a symbol is its own place.
    pub lineup: Lineup,
    /// Each is a numerator over `doubled_total`.
    pub midpoints: Vec<BigUint>,
    pub doubled_total: BigUint,
    ending: Ending,
}

/// What is found for each symbol, in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Part {
    Midpoint,
    Length,
    Word,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Moment {
    Stairs,
    Ask(usize, Part),
    Show(usize, Part),
    Done,
}

impl Moment {
    pub(super) fn in_hand(self) -> Option<(usize, Part)> {
        match self {
            Self::Ask(symbol, part) | Self::Show(symbol, part) => Some((symbol, part)),
            Self::Stairs | Self::Done => None,
        }
    }

    /// All the midpoints come first, and then each symbol's length and word.
    pub(super) fn knows(self, symbol: usize, part: Part) -> bool {
        let turn = |symbol, part| (part != Part::Midpoint, symbol, part);
        match self {
            Self::Ask(now, asked) => turn(symbol, part) < turn(now, asked),
            Self::Show(now, shown) => turn(symbol, part) <= turn(now, shown),
            other => other == Self::Done,
        }
    }
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let (code, midpoints) = (sfe::code(&typed.source), sfe::doubled_midpoints(&typed.source));
    let lineup = Lineup::new(typed, code, (0..midpoints.len()).collect());
    let bound = Bound { least: (1.0, "H + 1"), most: (2.0, "H + 2") };
    let ending = Ending::new(Method::Elias, &lineup, reader.link(), bound, captions::bound(&lineup));
    Ok(Box::new(Staircase { doubled_total: lineup.total() * 2u32, lineup, midpoints, ending }))
}

impl Staircase {
    /// What is found at this turn, or `None` once everything is.
    pub(super) fn turn(&self, turn: usize) -> Option<(usize, Part)> {
        let size = self.lineup.size();
        match turn.checked_sub(size) {
            None => Some((turn, Part::Midpoint)),
            Some(later) => (later < 2 * size).then(|| (later / 2, [Part::Length, Part::Word][later % 2])),
        }
    }

    pub(super) fn midpoint(&self, symbol: usize) -> Exact {
        ratio(self.midpoints[symbol].clone(), self.doubled_total.clone())
    }

    pub(super) fn show_midpoint(&self, symbol: usize) -> String {
        self.lineup.typed.show_text(&self.midpoint(symbol))
    }

    pub(super) fn half_step(&self, symbol: usize) -> Exact {
        ratio(self.lineup.typed.source.counts()[symbol].clone(), self.doubled_total.clone())
    }

    pub(super) fn top(&self, symbol: usize) -> Exact {
        self.midpoint(symbol) + self.half_step(symbol)
    }

    /// Whether the word's cell would stick out of its step without the extra bit.
    pub(super) fn needs_last_bit(&self, symbol: usize) -> bool {
        let shorter = &self.lineup.code.words[symbol][..self.lineup.length(symbol) - 1];
        let [low, high] = [0u32, 1].map(|end| ratio(word_value(shorter, 2) + end, power(2, shorter.len())));
        low < self.lineup.start(symbol) || high > self.top(symbol)
    }

    pub(super) fn frame_at(&self, moment: Moment, stage: Size) -> Frame {
        let line =
            moment.in_hand().map(|(_, part)| part as usize + 1).or((moment == Moment::Stairs).then_some(0));
        Frame {
            scene: picture::draw(self, moment, stage),
            caption: captions::caption(self, moment),
            description: captions::description(self, moment),
            panels: self.panels(moment),
            algorithm: Algorithm { lines: LINES, current: line },
        }
    }

    fn panels(&self, moment: Moment) -> Vec<Panel> {
        let lineup = &self.lineup;
        let cells = |_, symbol: usize| {
            let midpoint = moment.knows(symbol, Part::Midpoint).then(|| self.show_midpoint(symbol));
            let length = moment.knows(symbol, Part::Length).then(|| lineup.length(symbol).to_string());
            let mut cells: Vec<Rich> = [Some(&lineup.p[symbol]), midpoint.as_ref(), length.as_ref()]
                .map(|text| text.map_or("·", String::as_str).into())
                .into();
            cells.push(lineup.word_cell(symbol, moment.knows(symbol, Part::Word)));
            (cells, moment.in_hand().is_some_and(|(current, _)| current == symbol))
        };
        vec![
            lineup.table(&["Symbol", "p", "Midpoint", "ℓ", "Word"], cells),
            lineup.figures(moment == Moment::Done, None),
        ]
    }

    /// Past the last moment, the error is the step of the ending.
    fn moment(&self, step: usize) -> std::result::Result<Moment, usize> {
        let shown = |turn| self.turn(turn).map_or(Moment::Done, |(symbol, part)| Moment::Show(symbol, part));
        match step.checked_sub(3 * self.lineup.size() + 2) {
            Some(ending) => Err(ending),
            None => Ok(step.checked_sub(1).map_or(Moment::Stairs, shown)),
        }
    }
}

impl Run for Staircase {
    fn phases(&self) -> Vec<Phase> {
        let midpoints = Phase { name: "Midpoints", steps: self.lineup.size() + 1 };
        let words = Phase { name: "Words", steps: 2 * self.lineup.size() + 1 };
        [midpoints, words].into_iter().chain(Ending::PHASES).collect()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        match self.moment(step) {
            Ok(moment) => self.frame_at(moment, stage),
            Err(step) => self.ending.frame(&self.lineup, step, stage, self.panels(Moment::Done), LINES),
        }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        Some(captions::caption(self, self.moment(step).ok()?))
    }

    fn result(&self) -> serde_json::Value {
        results::of_code(&self.lineup.typed, &self.lineup.code)
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.lineup.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Climb::new(self)))
    }
}
