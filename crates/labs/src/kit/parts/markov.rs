//! A transition table in a link: `after.a=a:0.9,b:0.1` gives the weights of what follows a.
//!
//! A symbol that a row leaves out has weight 0 there. A symbol with no row is followed as in the source.

use crate::kit::field::FieldKind;
use crate::kit::input::parse_weights;
use crate::kit::*;
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::Split;
use num_bigint::BigUint;

messages!(say, "kit/parts/markov");

pub(crate) const AFTER: Field = Field::of_kind("after.", say::AFTER, FieldKind::PerSymbol).in_more();

pub(crate) struct TypedChain {
    /// Over the source's symbols, in its order.
    pub chain: Chain,
    /// One notation for the source and every row.
    pub notation: Notation,
    /// One for the rows alone.
    pub row_notation: Notation,
}

impl TypedChain {
    pub(crate) fn show(&self, previous: usize, next: usize) -> Number {
        self.notation.show(&self.chain.row(previous).probability(next))
    }
}

/// The link key of the row for the symbol with this name.
pub(crate) fn row_key(name: &str) -> String {
    format!("{}{name}", AFTER.key)
}

/// Whether the link gives any row.
pub(crate) fn has_rows(reader: &Reader<'_>) -> bool {
    reader.link().pairs().any(|(key, value)| AFTER.owns(key) && !value.is_empty())
}

pub(crate) fn read_chain(reader: &mut Reader<'_>, typed: &TypedSource) -> Result<TypedChain> {
    let (memoryless, mut row_notation) = (Split::of(&typed.source), Notation::Count);
    let (mut rows, mut missing) = (Vec::new(), Vec::new());
    for (symbol, name) in typed.alphabet.names().iter().enumerate() {
        let label = typed.chip(symbol);
        let mut notices = Vec::new();
        match reader.optional(row_key(name), |text, _| parse_row(text, typed, &mut notices))? {
            Some((row, typed_as)) => {
                rows.push(row);
                row_notation = row_notation.beside(typed_as);
            }
            None => {
                rows.push(memoryless.clone());
                missing.push(label.clone());
            }
        }
        notices.iter().for_each(|notice| reader.notice(say::in_row(&label, notice)));
    }
    if !missing.is_empty() {
        reader.notice(say::no_row(listed(missing)));
    }
    let named = reader.link().pairs().filter_map(|(key, _)| key.strip_prefix(AFTER.key));
    let strays: Vec<String> =
        named.filter(|name| typed.alphabet.index_of(name).is_none()).map(visible).collect();
    if !strays.is_empty() {
        reader.notice(say::stray_rows(listed(strays)));
    }
    let chain = Chain::new(rows).ok_or_else(|| InputError::new(say::no_symbols()))?;
    Ok(TypedChain { chain, notation: typed.notation.beside(row_notation), row_notation })
}

fn parse_row(text: &str, typed: &TypedSource, notices: &mut Vec<String>) -> Result<(Split, Notation)> {
    let refusal = |message: Rich| InputError::new(message).at(0..text.len());
    let weights = parse_weights(text, notices)?;
    let (named, columns, size) = (weights.named, weights.alphabet.clone(), typed.alphabet.len());
    if !named && columns.len() != size {
        return Err(refusal(say::wrong_length(columns.len(), size)));
    }
    let row = weights.into_model(notices).map_err(|error| error.at(0..text.len()))?;
    let mut counts = vec![BigUint::ZERO; size];
    for (name, count) in row.alphabet.names().iter().zip(row.source.counts()) {
        let symbol = if named { &typed.alphabet } else { &columns }.index_of(name);
        counts[symbol.ok_or_else(|| refusal(say::never_sent(visible(name))))?] = count.clone();
    }
    Ok((Split::new(&counts).ok_or_else(|| refusal(say::all_zero()))?, row.notation))
}
