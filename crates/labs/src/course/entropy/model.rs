//! One run of the lab: a source, its information in the chosen unit, and the steps that show it.

use super::{base::Base, say};
use crate::kit::draw::{areas::in_turn, probability_sliders::ProbabilitySliders};
use crate::kit::*;
use fewerbits_coding::model::Split;
use std::ops::Range;

pub(super) const BASE: Field<u32> = Field { help: say::BASE_HELP, ..RADIX };
pub(super) const IN_NATS: Field<bool> =
    choice!("unit", say::UNIT, "digits" => false, "nats" => true).in_more();

pub(super) struct Entropy {
    pub typed: TypedSource,
    pub base: Base,
    pub sliders: ProbabilitySliders,
    /// log 1/p for each symbol.
    pub surprises: Vec<f64>,
    pub entropy: f64,
    /// log m.
    pub most: f64,
    pub timeline: Timeline<Step>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Step {
    Overview,
    Surprise(usize),
    /// This symbol and all that follow it.
    OtherSurprises(usize),
    SideBySide,
    Levelled,
    Most,
    Units,
    Coin,
}

impl Entropy {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let (typed, radix) = (reader.source()?, reader.get(BASE)?);
        let base = if reader.get(IN_NATS)? { Base::natural() } else { Base::of(radix) };
        let (source, size, split) = (&typed.source, typed.source.size(), Split::of(&typed.source));
        Ok(Self {
            timeline: Timeline::default()
                .phase(say::SOURCE, [Step::Overview])
                .phase(say::SURPRISE, in_turn(size, Step::Surprise, Step::OtherSurprises))
                .phase(say::AVERAGE, [Step::SideBySide, Step::Levelled])
                .phase(say::MOST, [Step::Most])
                .phase(say::UNITS, [Step::Units])
                .phase(say::COIN, [Step::Coin]),
            sliders: ProbabilitySliders::new(typed.alphabet.clone(), &split, &|p| typed.show(p), reader),
            surprises: (0..size).map(|symbol| source.information(symbol, 2) / base.bits).collect(),
            entropy: source.entropy(2) / base.bits,
            most: (size as f64).log2() / base.bits,
            typed,
            base,
        })
    }

    pub(super) fn size(&self) -> usize {
        self.surprises.len()
    }

    pub(super) fn area(&self, symbol: usize) -> f64 {
        self.sliders.heights[symbol] * self.surprises[symbol]
    }

    pub(super) fn surprise(&self, symbol: usize) -> Number {
        self.base.amount(self.surprises[symbol])
    }

    pub(super) fn entropy_in(&self, base: &Base) -> Number {
        base.amount(self.typed.source.entropy(2) / base.bits)
    }

    /// The symbols that a step is about.
    pub(super) fn lit(&self, step: Step) -> Range<usize> {
        match step {
            Step::Surprise(symbol) => symbol..symbol + 1,
            Step::OtherSurprises(first) => first..self.size(),
            Step::Coin => 0..1,
            _ => 0..0,
        }
    }
}
