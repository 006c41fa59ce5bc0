//! The base of the logarithm, which only chooses the unit of information.

use crate::kit::legacy::{digit_name, plural, rounded, subscript};
use std::f64::consts::LOG2_E;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Base {
    Radix(u32),
    Natural,
}

impl Base {
    pub(super) const BITS: Self = Self::Radix(2);

    /// How many bits one unit holds.
    pub(super) fn bits(self) -> f64 {
        match self {
            Self::Radix(radix) => f64::from(radix).log2(),
            Self::Natural => LOG2_E,
        }
    }

    pub(super) fn name(self) -> String {
        match self {
            Self::Radix(radix) => radix.to_string(),
            Self::Natural => "e".to_owned(),
        }
    }

    pub(super) fn log(self) -> String {
        match self {
            Self::Radix(radix) => format!("log{}", subscript(radix as usize)),
            Self::Natural => "ln".to_owned(),
        }
    }

    pub(super) fn unit(self) -> String {
        match self {
            Self::Radix(radix @ (2 | 3)) => digit_name(radix).to_owned(),
            Self::Radix(10) => "decimal digit".to_owned(),
            Self::Radix(radix) => format!("base-{radix} digit"),
            Self::Natural => "nat".to_owned(),
        }
    }

    /// A value that is in this unit already: "1 bit", "≈ 0.693 nats".
    pub(super) fn amount(self, value: f64) -> String {
        plural(rounded(value, 3), &self.unit())
    }
}
