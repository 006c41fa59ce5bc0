//! Matches the assumed weights to the source: its symbols come first, then those that only q expects.

use super::say;
use crate::kit::input::parse_weights;
use crate::kit::limits::SYMBOLS;
use crate::kit::*;
use fewerbits_coding::model::Split;
use num_bigint::BigUint;

pub(super) const ASSUMED: Field = Field::weights("assumed", say::ASSUMED);

pub(super) struct Assumed {
    pub alphabet: Alphabet,
    pub split: Split,
    pub notation: Notation,
}

impl Assumed {
    /// Equal weights for the symbols that are sent.
    pub(super) fn equal(sent: &Alphabet) -> Result<Self> {
        Self::new(sent.names().to_vec(), &vec![1u32.into(); sent.len()], Notation::Fraction)
    }

    /// `as_typed` is the source's alphabet with its symbols of weight 0, which bare weights are matched to.
    pub(super) fn parse(
        text: &str,
        sent: &Alphabet,
        as_typed: Alphabet,
        notices: &mut Vec<String>,
    ) -> Result<Self> {
        let mut weights = parse_weights(text, notices)?;
        if !weights.named {
            as_typed.align_weights(&weights.alphabet)?;
            weights.alphabet = as_typed;
        }
        let missing = sent.names().iter().filter(|name| weights.alphabet.index_of(name).is_none());
        let missing: Vec<String> = missing.map(|name| visible(name)).collect();
        if missing.len() == sent.len() {
            return Err(InputError::new(say::no_names_shared(listed(missing))));
        } else if !missing.is_empty() {
            notices.push(say::left_out(listed(missing)).into());
        }
        let mut remarks = Vec::new();
        let TypedSource { alphabet, source, notation, .. } = weights.into_model(&mut remarks)?;
        notices.extend(remarks.iter().map(|remark| say::about_assumed(remark).into()));

        let unsent = alphabet.names().iter().filter(|name| sent.index_of(name).is_none());
        let names: Vec<String> = sent.names().iter().chain(unsent).cloned().collect();
        let count =
            |name: &String| alphabet.index_of(name).map_or(BigUint::ZERO, |at| source.counts()[at].clone());
        let counts: Vec<BigUint> = names.iter().map(count).collect();
        Self::new(names, &counts, notation)
    }

    fn new(names: Vec<String>, counts: &[BigUint], notation: Notation) -> Result<Self> {
        let split = Split::new(counts).filter(|split| split.size() <= SYMBOLS);
        let split = split.ok_or_else(|| InputError::new(say::too_many_symbols(SYMBOLS)))?;
        Ok(Self { alphabet: Alphabet::new(names), split, notation })
    }
}
