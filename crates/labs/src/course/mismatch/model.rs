//! Lines the assumed weights up with the source: its symbols come first, then those that only q expects.

use crate::kit::error::{InputError, Result};
use crate::kit::input::{Alphabet, TypedSource, Weights, visible};
use crate::kit::legacy::Notation;
use crate::kit::legacy::listed;
use crate::kit::limits::SYMBOLS;
use fewerbits_coding::model::Split;
use num_bigint::BigUint;

pub(super) struct Model {
    pub alphabet: Alphabet,
    pub split: Split,
    pub notation: Notation,
}

impl Model {
    /// Equal weights for the symbols that are sent.
    pub(super) fn even(typed: &TypedSource) -> Result<Self> {
        let counts = vec![BigUint::from(1u32); typed.alphabet.len()];
        Self::new(typed.alphabet.names().to_vec(), &counts, Notation::Fraction)
    }

    /// `as_typed` is the source's alphabet with its symbols of weight 0, which bare weights are matched to.
    pub(super) fn aligned(
        typed: &TypedSource,
        as_typed: &Alphabet,
        mut weights: Weights,
        notices: &mut Vec<String>,
    ) -> Result<Self> {
        if !weights.named {
            as_typed.align(&weights.alphabet, false, "assumed table")?;
            weights.alphabet = as_typed.clone();
        }
        let sent = typed.alphabet.names();
        if !sent.iter().any(|name| weights.alphabet.index_of(name).is_some()) {
            return Err(InputError::new(format!(
                "The assumed table names none of the source’s symbols ({}). Use those names, or clear it to assume \
                 equal weights.",
                listed(sent.iter().map(|name| visible(name)))
            )));
        }
        let missing: Vec<String> = sent
            .iter()
            .filter(|name| weights.alphabet.index_of(name).is_none())
            .map(|name| visible(name))
            .collect();
        if !missing.is_empty() {
            notices.push(format!("The assumed table leaves out {}, so q is 0 there.", listed(missing)));
        }
        let mut remarks = Vec::new();
        let believed = weights.into_source(&mut remarks)?;
        // The last remark would say that a symbol of weight 0 never occurs, but here it may.
        remarks.truncate(remarks.len() - usize::from(!believed.ruled_out.is_empty()));
        notices.extend(remarks.iter().map(|remark| format!("Assumed: {remark}")));

        let unsent = believed.alphabet.names().iter().filter(|name| typed.alphabet.index_of(name).is_none());
        let names: Vec<String> = sent.iter().chain(unsent).cloned().collect();
        let count_of = |name: &String| {
            believed.alphabet.index_of(name).map_or(BigUint::ZERO, |at| believed.source.counts()[at].clone())
        };
        let counts: Vec<BigUint> = names.iter().map(count_of).collect();
        Self::new(names, &counts, believed.notation)
    }

    fn new(names: Vec<String>, counts: &[BigUint], notation: Notation) -> Result<Self> {
        let split = Split::new(counts).filter(|split| split.size() <= SYMBOLS).ok_or_else(|| {
            InputError::new(format!(
                "The source and the assumed table name more than {SYMBOLS} symbols between them, which is the limit. \
                 Use the same symbols in both."
            ))
        })?;
        Ok(Self { alphabet: Alphabet::new(names), split, notation })
    }
}
