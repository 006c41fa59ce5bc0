//! One list of lengths: who claims what, the extensions' counts, and the steps that show them.

use super::claims::{Claims, describe};
use super::exercise::Builder;
use super::{captions, mcmillan, panels};
use crate::kit::error::Result;
use crate::kit::frame::{Frame, Table};
use crate::kit::input::{Alphabet, TypedLengths, parse_lengths};
use crate::kit::legacy::Rich;
use crate::kit::legacy::{Notation, fraction};
use crate::kit::legacy::{Phase, Run};
use crate::kit::parts::results::{by_symbol, words};
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::code::{Code, Word, kraft_sum};
use fewerbits_coding::exact::{Exact, power, ratio};
use fewerbits_coding::kraft::{claim_in_turn, extension_counts, first_excess, shortest_first};
use fewerbits_scene::Size;
use serde_json::{Value, json};

/// How far the search for a power that breaks McMillan's bound goes.
pub(super) const MOST_SEARCHED: usize = 100_000;
/// How many more words of the unary code are drawn to suggest the rest.
const UNARY_SEQUEL: usize = 12;

pub(super) struct Kraft {
    pub alphabet: Alphabet,
    pub lengths: Vec<usize>,
    pub radix: u32,
    pub longest: usize,
    pub sum: Exact,
    /// The symbols in the order of their turns, and the words of those that fit.
    pub order: Vec<usize>,
    pub words: Vec<Word>,
    /// By k − 1, then by length.
    pub counts: Vec<Vec<u128>>,
    pub excess: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Start,
    /// The turn of this place in the order. Only the last may find no room.
    Turn(usize),
    Verdict,
    Endless,
    Extension(usize),
    Limit,
}

pub(super) fn shown(value: &Exact) -> String {
    Notation::Fraction.show_text(value)
}

impl Kraft {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let TypedLengths { alphabet, lengths } = reader.required("lengths", parse_lengths)?;
        let (radix, power) = (reader.integer("radix")?, reader.integer("power")? as usize);
        let order = shortest_first(&lengths);
        let rising: Vec<usize> = order.iter().map(|&symbol| lengths[symbol]).collect();
        let (sum, longest) = (kraft_sum(radix, &lengths), rising[rising.len() - 1]);
        let (words, counts) = (claim_in_turn(radix, &rising), extension_counts(&lengths, power));
        let excess = first_excess(&sum, longest, MOST_SEARCHED);
        Ok(Self { alphabet, lengths, radix, longest, sum, order, words, counts, excess })
    }

    pub(super) fn fits(&self) -> bool {
        self.words.len() == self.order.len()
    }

    /// D^(−ℓ).
    pub(super) fn share(&self, symbol: usize) -> Exact {
        ratio(1, power(self.radix, self.lengths[symbol]))
    }

    /// The sum of the shares of the first `turns` symbols.
    pub(super) fn spent(&self, turns: usize) -> Exact {
        kraft_sum(
            self.radix,
            &self.order[..turns].iter().map(|&symbol| self.lengths[symbol]).collect::<Vec<_>>(),
        )
    }

    /// The code in which the symbols took `words` in turn, if all of them did.
    pub(super) fn code_of(&self, words: &[Word]) -> Option<Code> {
        let mut code = Code { radix: self.radix, words: vec![Word::new(); self.order.len()] };
        self.order.iter().zip(words).for_each(|(&symbol, word)| code.words[symbol].clone_from(word));
        (words.len() == self.order.len()).then_some(code)
    }

    fn turns(&self) -> usize {
        self.words.len() + usize::from(!self.fits())
    }

    /// Whether the lengths are 1, 2, 3… for long enough to suggest going on.
    fn is_unary(&self) -> bool {
        self.radix == 2
            && self.longest >= 4
            && self.order.iter().map(|&symbol| self.lengths[symbol]).eq(1..=self.longest)
    }

    fn step(&self, step: usize) -> Step {
        let claiming = self.turns() + 2 + usize::from(self.is_unary());
        match step {
            0 => Step::Start,
            _ if step <= self.turns() => Step::Turn(step - 1),
            _ if step == self.turns() + 1 => Step::Verdict,
            _ if step < claiming => Step::Endless,
            _ if step < claiming + self.counts.len() => Step::Extension(step - claiming + 1),
            _ => Step::Limit,
        }
    }

    /// How many symbols have had their turn by this step.
    pub(super) fn served(&self, step: Step) -> usize {
        match step {
            Step::Start => 0,
            Step::Turn(turn) => turn + 1,
            _ => self.order.len(),
        }
    }
}

impl Run for Kraft {
    fn phases(&self) -> Vec<Phase> {
        vec![
            Phase { name: "Claim", steps: self.turns() + 2 },
            Phase { name: "For ever", steps: usize::from(self.is_unary()) },
            Phase { name: "McMillan", steps: self.counts.len() + 1 },
        ]
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = self.step(step);
        let served = self.served(step);
        let words = &self.words[..served.min(self.words.len())];
        let claims = Claims { lab: self, words, served, current: None, focus: &[], offered: None };
        let (scene, description) = match step {
            Step::Extension(k) => mcmillan::picture(self, k, false, stage),
            Step::Limit => mcmillan::picture(self, self.counts.len(), true, stage),
            Step::Endless => {
                let words = &claim_in_turn(2, &(1..=self.longest + UNARY_SEQUEL).collect::<Vec<_>>());
                let scene = Claims { words, focus: &words[self.longest + 2], ..claims }.scene(stage);
                (
                    scene,
                    "The last free node, magnified: further words each take half of what is left.".to_owned(),
                )
            }
            Step::Turn(turn) => {
                let focus = words.get(turn).map_or(&[][..], Vec::as_slice);
                (Claims { current: Some(turn), focus, ..claims }.scene(stage), describe(&claims))
            }
            Step::Start | Step::Verdict => (claims.scene(stage), describe(&claims)),
        };
        let (caption, panels) =
            (captions::of_step(self, step), panels::of_step(self, step, panels::MOST_ROWS));
        Frame { scene, caption, description, panels, algorithm: panels::algorithm(self, step) }
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        Some(captions::of_step(self, self.step(step)))
    }

    fn tables(&self, step: usize) -> Vec<Table> {
        Frame { panels: panels::of_step(self, self.step(step), usize::MAX), ..Frame::default() }.into_tables()
    }

    fn result(&self) -> Value {
        let counts = self.counts[self.counts.len() - 1].iter().enumerate().filter(|&(_, &count)| count > 0);
        let entry = |(length, &count): (usize, &u128)| {
            (length.to_string(), u64::try_from(count).map_or_else(|_| count.to_string().into(), Value::from))
        };
        json!({
            "kraft_sum": fraction(&self.sum),
            "code": self.code_of(&self.words).map(|code| words(&self.alphabet, &code)),
            "lengths": by_symbol(&self.alphabet, self.lengths.iter().copied()),
            "counts": Value::Object(counts.map(entry).collect()),
        })
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Builder::new(self)))
    }
}
