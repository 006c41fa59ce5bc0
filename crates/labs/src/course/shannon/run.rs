//! The steps: sort, a length for each symbol, a word for each symbol, and the shared ending.

use super::{captions, exercise::Turns, picture};
use crate::kit::error::Result;
use crate::kit::frame::{Algorithm, Frame, Panel};
use crate::kit::input::Alphabet;
use crate::kit::legacy::Rich;
use crate::kit::legacy::{Phase, Run};
use crate::kit::parts::lineup::Lineup;
use crate::kit::parts::results;
use crate::kit::parts::rivals::{Bound, Ending, Method};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::shannon::{self, Assign};
use fewerbits_scene::Size;

const SORT: &str = "Sort the symbols, heaviest first";
const ROUND: &str = "Round log 1/p up to get each length ℓ";
const CUMULATIVE_LINES: &[&str] =
    &[SORT, ROUND, "Add up the p before each symbol to get F, and keep its first ℓ digits"];
const FIRST_FREE_LINES: &[&str] =
    &[SORT, ROUND, "Give each symbol in turn the first free word of its length"];

pub(super) struct Shannon {
    pub lineup: Lineup,
    pub assign: Assign,
    ending: Ending,
}

/// What is going on. A number is a place in the sorted list.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Moment {
    Typed,
    Sorted,
    AskLength(usize),
    Length(usize),
    AskSum(usize),
    AskWord(usize),
    Word(usize),
    Done,
}

impl Moment {
    pub(super) fn place(self) -> Option<usize> {
        match self {
            Self::Typed | Self::Sorted | Self::Done => None,
            Self::AskLength(at)
            | Self::Length(at)
            | Self::AskSum(at)
            | Self::AskWord(at)
            | Self::Word(at) => Some(at),
        }
    }

    pub(super) fn has_length(self, place: usize) -> bool {
        match self {
            Self::Typed | Self::Sorted => false,
            Self::AskLength(at) => place < at,
            Self::Length(at) => place <= at,
            _ => true,
        }
    }

    pub(super) fn has_sum(self, place: usize) -> bool {
        self.has_word(place) || self == Self::AskWord(place)
    }

    pub(super) fn has_word(self, place: usize) -> bool {
        match self {
            Self::AskSum(at) | Self::AskWord(at) => place < at,
            Self::Word(at) => place <= at,
            other => other == Self::Done,
        }
    }

    pub(super) fn is_about_words(self) -> bool {
        matches!(self, Self::AskSum(_) | Self::AskWord(_) | Self::Word(_) | Self::Done)
    }
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let (typed, radix) = (reader.source()?, reader.integer("radix")?);
    let assign =
        if reader.choice("assign")? == "first-free" { Assign::FirstFree } else { Assign::Cumulative };
    let (code, order) = (shannon::code(&typed.source, radix, assign), typed.source.by_falling_weight());
    let lineup = Lineup::new(typed, code, order);
    let bound = Bound { least: (0.0, "H"), most: (1.0, "H + 1") };
    let ending = Ending::new(Method::Shannon, &lineup, reader.link(), bound, captions::bound(&lineup));
    Ok(Box::new(Shannon { lineup, assign, ending }))
}

impl Shannon {
    fn lines(&self) -> &'static [&'static str] {
        if self.assign == Assign::Cumulative { CUMULATIVE_LINES } else { FIRST_FREE_LINES }
    }

    pub(super) fn frame_at(&self, moment: Moment, stage: Size) -> Frame {
        let line = match moment {
            Moment::Typed | Moment::Done => None,
            Moment::Sorted => Some(0),
            _ => Some(1 + usize::from(moment.is_about_words())),
        };
        Frame {
            scene: picture::draw(self, moment, stage),
            caption: captions::caption(self, moment),
            description: captions::description(&self.lineup, moment),
            panels: self.panels(moment),
            algorithm: Algorithm { lines: self.lines(), current: line },
        }
    }

    fn panels(&self, moment: Moment) -> Vec<Panel> {
        let lineup = &self.lineup;
        let shows_sums = self.assign == Assign::Cumulative && moment.is_about_words();
        let working = if shows_sums { "F".to_owned() } else { format!("{} 1/p", lineup.log()) };
        let cells = |place: usize, symbol: usize| {
            let working = match shows_sums {
                true => moment.has_sum(place).then(|| lineup.typed.show_text(&lineup.start(symbol))),
                false => moment.has_length(place).then(|| lineup.ideal(symbol)),
            };
            let length = moment.has_length(place).then(|| lineup.length(symbol).to_string());
            let [working, length] = [working, length].map(|text| Rich::from(text.as_deref().unwrap_or("·")));
            let word = lineup.word_cell(symbol, moment.has_word(place));
            (vec![(&lineup.p[symbol]).into(), working, length, word], moment.place() == Some(place))
        };
        vec![
            lineup.table(&["Symbol", "p", &working, "ℓ", "Word"], cells),
            lineup.figures(moment.has_length(lineup.size() - 1), None),
        ]
    }

    /// Past the last moment, the error is the step of the ending.
    fn moment(&self, step: usize) -> std::result::Result<Moment, usize> {
        let size = self.lineup.size();
        Ok(match step.checked_sub(2) {
            None if step == 0 => Moment::Typed,
            None => Moment::Sorted,
            Some(at) if at < size => Moment::Length(at),
            Some(at) if at < 2 * size => Moment::Word(at - size),
            Some(at) if at == 2 * size => Moment::Done,
            Some(at) => return Err(at - 2 * size - 1),
        })
    }
}

impl Run for Shannon {
    fn phases(&self) -> Vec<Phase> {
        let size = self.lineup.size();
        let own = [("Sort", 2), ("Lengths", size), ("Words", size + 1)];
        own.map(|(name, steps)| Phase { name, steps }).into_iter().chain(Ending::PHASES).collect()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        match self.moment(step) {
            Ok(moment) => self.frame_at(moment, stage),
            Err(step) => {
                self.ending.frame(&self.lineup, step, stage, self.panels(Moment::Done), self.lines())
            }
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
        Some(Box::new(Turns::new(self)))
    }
}
