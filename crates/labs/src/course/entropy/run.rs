//! The steps of the entropy lab, and its panels.

use super::base::Base;
use super::{captions, exercise, picture};
use crate::kit::draw::areas::turns;
use crate::kit::draw::probability_sliders::{GRIP, Levers};
use crate::kit::error::Result;
use crate::kit::frame::{Algorithm, Frame, Panel, Row, Table, figure};
use crate::kit::input::{Alphabet, TypedSource};
use crate::kit::legacy::chip;
use crate::kit::legacy::rounded;
use crate::kit::legacy::{Phase, Run};
use crate::kit::link::Edit;
use crate::kit::parts::results::by_symbol;
use crate::kit::reader::Reader;
use crate::kit::study::Played;
use fewerbits_scene::Size;
use serde_json::{Value, json};
use std::ops::Range;

pub(super) const LINES: &[&str] = &[
    "Give each symbol its surprise, log 1/p",
    "Weight each surprise by its p",
    "Add them up: that is H",
    "Compare with the most possible, log m",
];

pub(super) struct EntropyRun {
    pub typed: TypedSource,
    pub base: Base,
    pub levers: Levers,
    steps: Vec<Step>,
}

#[derive(Clone)]
pub(super) enum Step {
    Overview,
    Surprise(Range<usize>),
    SideBySide,
    Levelled,
    Most,
    Units,
    Coin,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let typed = reader.source()?;
    let radix = reader.integer("radix")?;
    let base = if reader.choice("unit")? == "nats" { Base::Natural } else { Base::Radix(radix) };
    Ok(Box::new(EntropyRun::new(typed, base, reader.text(GRIP.key))))
}

impl EntropyRun {
    pub(super) fn new(typed: TypedSource, base: Base, grip: Option<&str>) -> Self {
        let symbols = 0..typed.source.size();
        let levers = Levers {
            alphabet: typed.alphabet.clone(),
            heights: symbols.clone().map(|symbol| typed.source.probability_f64(symbol)).collect(),
            shown: symbols.clone().map(|symbol| typed.show_probability_text(symbol)).collect(),
            grip: grip.map(str::to_owned),
        };
        let mut steps = vec![Step::Overview];
        steps.extend(turns(symbols.end).into_iter().map(Step::Surprise));
        steps.extend([Step::SideBySide, Step::Levelled, Step::Most, Step::Units, Step::Coin]);
        Self { typed, base, levers, steps }
    }

    pub(super) fn size(&self) -> usize {
        self.typed.source.size()
    }

    pub(super) fn surprise(&self, symbol: usize) -> f64 {
        self.typed.source.information(symbol, 2) / self.base.bits()
    }

    pub(super) fn area(&self, symbol: usize) -> f64 {
        self.levers.heights[symbol] * self.surprise(symbol)
    }

    pub(super) fn entropy(&self) -> f64 {
        self.typed.source.entropy(2) / self.base.bits()
    }

    /// log m.
    pub(super) fn most(&self) -> f64 {
        (self.size() as f64).log2() / self.base.bits()
    }

    /// The table, with the surprise and area of the symbols that are `known`.
    pub(super) fn table(&self, known: impl Fn(usize) -> bool, lit: Range<usize>) -> Panel {
        let row = |symbol: usize| {
            let cell = |value: f64| if known(symbol) { rounded(value, 3) } else { "·".to_owned() }.into();
            let (name, p) = (chip(&self.typed.alphabet, symbol), &self.levers.shown[symbol]);
            let cells = vec![name.into(), p.into(), cell(self.surprise(symbol)), cell(self.area(symbol))];
            Row::new(cells, lit.contains(&symbol))
        };
        let log = self.base.log();
        let headings = ["Symbol", "p", &format!("{log} 1/p"), &format!("p {log} 1/p")];
        Panel::Table(Table::new(
            format!("Surprise, in {}s", self.base.unit()),
            &headings,
            (0..self.size()).map(row),
        ))
    }

    fn figures(&self) -> Panel {
        let figures = vec![
            figure("Entropy H", rounded(self.entropy(), 3)),
            figure(format!("Most possible, {} {}", self.base.log(), self.size()), rounded(self.most(), 3)),
            figure("The difference", rounded(self.most() - self.entropy(), 3)),
        ];
        Panel::figures(format!("In {}s per symbol", self.base.unit()), figures)
    }
}

impl Run for EntropyRun {
    fn phases(&self) -> Vec<Phase> {
        let surprises = turns(self.size()).len();
        [("Source", 1), ("Surprise", surprises), ("Average", 2), ("Most", 1), ("Units", 1), ("Coin", 1)]
            .map(|(name, steps)| Phase { name, steps })
            .into()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let step = &self.steps[step];
        let (lit, known, current) = match step {
            Step::Surprise(turn) => (turn.clone(), turn.end, Some(0)),
            Step::SideBySide => (0..0, self.size(), Some(1)),
            Step::Levelled => (0..0, self.size(), Some(2)),
            Step::Most => (0..0, self.size(), Some(3)),
            Step::Coin => (0..1, self.size(), None),
            Step::Overview | Step::Units => (0..0, self.size(), None),
        };
        Frame {
            scene: picture::scene(self, step, lit.clone(), stage),
            caption: captions::caption(self, step),
            description: captions::description(self, step),
            panels: vec![self.table(|symbol| symbol < known, lit), self.figures()],
            algorithm: Algorithm { lines: LINES, current },
        }
    }

    fn result(&self) -> Value {
        json!({
            "entropy": self.entropy(),
            "information": by_symbol(&self.typed.alphabet, (0..self.size()).map(|symbol| self.surprise(symbol))),
            "maximum": self.most(),
        })
    }

    fn drag(&self, _step: usize, id: &str, value: f64) -> Option<Edit> {
        let symbol = if id == picture::COIN { 0 } else { id.parse().ok()? };
        Some(self.levers.dragged("source", symbol, value, &self.typed.ruled_out)?.clear("text"))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(exercise::start(self))
    }
}
