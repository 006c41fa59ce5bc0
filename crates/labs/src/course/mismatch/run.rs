//! The steps of the wrong-code lab, and its panels.

use super::model::Model;
use super::{ASSUMED, captions, exercise, picture};
use crate::kit::brief;
use crate::kit::draw::areas::turns;
use crate::kit::draw::probability_sliders::{GRIP, Levers};
use crate::kit::error::{InputError, Result};
use crate::kit::frame::{Algorithm, Frame, Panel, Row, Table, figure};
use crate::kit::input::{Alphabet, TypedSource, parse_weights, write_table};
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Phase, Run};
use crate::kit::legacy::{Rich, chip, word};
use crate::kit::legacy::{fraction, rounded};
use crate::kit::link::Edit;
use crate::kit::parts::results::by_symbol;
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::Exact;
use fewerbits_coding::mismatch::Mismatch;
use fewerbits_scene::Size;
use num_traits::Zero;
use serde_json::{Value, json};
use std::ops::Range;

pub(super) const LINES: &[&str] = &[
    "Give each symbol ⌈log₂ 1/q⌉ bits",
    "Each is off by log₂ p/q, a share p of the time",
    "Add those up: that is D(p‖q)",
    "Average the whole lengths: that is L",
    "D(p‖q) ≤ L − H < D(p‖q) + 1",
];

pub(super) struct MismatchRun {
    pub typed: TypedSource,
    pub mismatch: Mismatch,
    /// The bars of q, over the symbols of both tables.
    pub levers: Levers,
    steps: Vec<Step>,
}

pub(super) enum Step {
    Model,
    Code,
    Symbols(Range<usize>),
    Sum,
    Whole,
    Bounds,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let weights = reader.weights()?;
    let as_typed = weights.alphabet.clone();
    let typed = reader.source_of(weights)?;
    let aligned = |text: &str, notices: &mut Vec<String>| {
        Model::aligned(&typed, &as_typed, parse_weights(text, notices)?, notices)
    };
    let model = reader.optional(ASSUMED.key, aligned)?.map_or_else(|| Model::even(&typed), Ok)?;
    Ok(Box::new(MismatchRun::new(typed, model, reader.text(GRIP.key))?))
}

impl MismatchRun {
    pub(super) fn new(typed: TypedSource, model: Model, grip: Option<&str>) -> Result<Self> {
        let Model { alphabet, split, notation } = model;
        let show = |q: Exact| if q.is_zero() { "0".to_owned() } else { notation.show_text(&q) };
        let levers = Levers {
            heights: (0..split.size()).map(|symbol| split.probability_f64(symbol)).collect(),
            shown: (0..split.size()).map(|symbol| show(split.probability(symbol))).collect(),
            alphabet,
            grip: grip.map(str::to_owned),
        };
        let mismatch = Mismatch::new(&typed.source, split)
            .ok_or_else(|| InputError::new("Give an assumed weight for each symbol.").in_key(ASSUMED.key))?;
        let mut steps = vec![Step::Model, Step::Code];
        steps.extend(turns(typed.source.size()).into_iter().map(Step::Symbols));
        steps.extend([Step::Sum, Step::Whole, Step::Bounds]);
        Ok(Self { typed, mismatch, levers, steps })
    }

    pub(super) fn alphabet(&self) -> &Alphabet {
        &self.levers.alphabet
    }

    /// How many symbols are sent. Any later ones are only in q.
    pub(super) fn sent(&self) -> usize {
        self.typed.source.size()
    }

    pub(super) fn entropy(&self) -> f64 {
        self.typed.source.entropy(2)
    }

    pub(super) fn length(&self, symbol: usize) -> Option<usize> {
        self.mismatch.word(symbol).map(Vec::len)
    }

    /// A table over the first `count` symbols, for a link.
    pub(super) fn written(&self, count: usize, weight: impl Fn(usize) -> Exact) -> String {
        let row = |symbol| (self.alphabet().name(symbol).to_owned(), fraction(&weight(symbol)));
        write_table(&(0..count).map(row).collect::<Vec<_>>())
    }

    /// The table, with the words of the first `words` symbols and the terms of the first `terms`.
    pub(super) fn table(&self, words: usize, terms: usize, lit: Range<usize>) -> Panel {
        let row = |symbol: usize| {
            let is_sent = symbol < self.sent();
            let p = if is_sent { self.typed.show_probability_text(symbol) } else { "0".to_owned() };
            let codeword: Rich = match self.mismatch.word(symbol) {
                _ if symbol >= words => "·".into(),
                Some(digits) => word(brief(digits), symbol).into(),
                None => "none".into(),
            };
            let term = if is_sent { self.mismatch.term(symbol) } else { 0.0 };
            let term = if symbol < terms { rounded(term, 3) } else { "·".to_owned() };
            let name = chip(self.alphabet(), symbol);
            let cells =
                vec![name.into(), p.into(), (&self.levers.shown[symbol]).into(), codeword, term.into()];
            Row::new(cells, lit.contains(&symbol))
        };
        let headings = ["Symbol", "p", "q", "Word", "p log₂ p/q"];
        Panel::Table(Table::new("The code made for q", &headings, (0..self.alphabet().len()).map(row)))
    }

    fn figures(&self) -> Panel {
        let divergence = self.mismatch.divergence();
        let length = self.mismatch.average_length().map(|length| show_mean(&self.typed, &length));
        let figures = vec![
            figure("Entropy H", rounded(self.entropy(), 3)),
            figure("Relative entropy D(p‖q)", rounded(divergence, 3)),
            figure("Cross-entropy", rounded(self.entropy() + divergence, 3)),
            figure("Average length L", length.unwrap_or_else(|| "none".to_owned())),
        ];
        Panel::figures("Bits per symbol", figures)
    }
}

impl Run for MismatchRun {
    fn phases(&self) -> Vec<Phase> {
        [
            ("Model", 1),
            ("Code", 1),
            ("Symbol by symbol", turns(self.sent()).len()),
            ("Total", 2),
            ("Bounds", 1),
        ]
        .map(|(name, steps)| Phase { name, steps })
        .into()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = &self.steps[step];
        let (lit, terms, current) = match step {
            Step::Model => (0..0, usize::MAX, None),
            Step::Code => (0..0, 0, Some(0)),
            Step::Symbols(turn) => (turn.clone(), turn.end, Some(1)),
            Step::Sum => (0..0, usize::MAX, Some(2)),
            Step::Whole => (0..0, usize::MAX, Some(3)),
            Step::Bounds => (0..0, usize::MAX, Some(4)),
        };
        Frame {
            scene: picture::scene(self, step, lit.clone(), stage),
            caption: captions::caption(self, step),
            description: captions::description(self, step),
            panels: vec![self.table(usize::MAX, terms, lit), self.figures()],
            algorithm: Algorithm { lines: LINES, current },
        }
    }

    fn result(&self) -> Value {
        let words = (0..self.alphabet().len()).map(|symbol| self.mismatch.word(symbol));
        let ruled_out: Vec<&str> =
            self.mismatch.ruled_out().into_iter().map(|at| self.alphabet().name(at)).collect();
        // JSON has no infinity, so an infinite figure is null.
        json!({
            "entropy": self.entropy(),
            "code": by_symbol(self.alphabet(), words.clone().map(|word| word.map(|digits| spell(digits)))),
            "lengths": by_symbol(self.alphabet(), words.map(|word| word.map(Vec::len))),
            "average_length": self.mismatch.average_length().as_ref().map(fraction),
            "divergence": self.mismatch.divergence(),
            "cross_entropy": self.entropy() + self.mismatch.divergence(),
            "ruled_out": ruled_out,
        })
    }

    fn implied(&self, key: &str) -> Option<String> {
        (key == ASSUMED.key)
            .then(|| self.written(self.alphabet().len(), |at| self.mismatch.assumed().probability(at)))
    }

    fn drag(&self, _step: usize, id: &str, value: f64) -> Option<Edit> {
        self.levers.dragged(ASSUMED.key, id.parse().ok()?, value, &[])
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.levers.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(exercise::start(self))
    }
}
