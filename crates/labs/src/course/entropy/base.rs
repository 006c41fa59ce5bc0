//! The base of the logarithm, which only chooses the unit of information.

use super::say;
use crate::kit::*;

#[derive(Clone, PartialEq)]
pub(super) struct Base {
    /// How many bits one unit holds.
    pub bits: f64,
    /// "2" or "e".
    pub name: String,
    /// "log₂" or "ln".
    pub log: String,
    pub unit: Unit,
}

impl Base {
    pub(super) fn of(radix: u32) -> Self {
        let log = format!("log{}", subscript(radix as usize));
        Self { bits: f64::from(radix).log2(), name: radix.to_string(), log, unit: Unit::of(radix) }
    }

    pub(super) fn natural() -> Self {
        Self { bits: std::f64::consts::LOG2_E, name: "e".into(), log: "ln".into(), unit: Unit::Nat }
    }

    /// The unit's full name: "bits" or "base-4 digits".
    pub(super) fn units(&self) -> Rich {
        say::units(self.unit, &self.name)
    }

    /// A value that is in this unit already.
    pub(super) fn amount(&self, value: f64) -> Number {
        rounded(value, 3).of(self.unit)
    }
}
