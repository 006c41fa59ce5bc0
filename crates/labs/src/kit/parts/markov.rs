//! A transition table in a link: `after.a=a:0.9,b:0.1` gives the weights of what follows a.
//!
//! A symbol that a row leaves out has weight 0 there. A symbol with no row is followed as in the source.

use crate::kit::error::{InputError, Result};
use crate::kit::field::{Field, FieldKind};
use crate::kit::input::{TypedSource, parse_weights, visible};
use crate::kit::legacy::listed;
use crate::kit::legacy::{Notation, plural};
use crate::kit::reader::Reader;
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::Split;
use num_bigint::BigUint;

pub(crate) const AFTER: Field = Field::new(
    "after.",
    "After",
    FieldKind::PerSymbol,
    "The weights of the next symbol, such as a:0.9, b:0.1. If it is empty, the source is used",
)
.in_more();

pub(crate) struct TypedChain {
    /// Over the source's symbols, in its order.
    pub chain: Chain,
    /// One notation for the source and every row.
    pub notation: Notation,
    /// One for the rows alone.
    pub row_notation: Notation,
}

impl TypedChain {
    pub(crate) fn show_text(&self, previous: usize, next: usize) -> String {
        self.notation.show_text(&self.chain.row(previous).probability(next))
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
        let label = typed.alphabet.label(symbol);
        let mut notices = Vec::new();
        match reader.optional(&row_key(name), |text, _| parse_row(text, typed, &mut notices))? {
            Some((row, typed_as)) => {
                rows.push(row);
                row_notation = row_notation.beside(typed_as);
            }
            None => {
                rows.push(memoryless.clone());
                missing.push(label.clone());
            }
        }
        reader.notices.extend(notices.iter().map(|notice| format!("After {label}: {notice}")));
    }
    if !missing.is_empty() {
        let names = listed(missing);
        reader
            .notices
            .push(format!("No row says what follows {names}, so the source’s weights are used there."));
    }
    let named = reader.link().pairs().filter_map(|(key, _)| key.strip_prefix(AFTER.key));
    let strays: Vec<String> =
        named.filter(|name| typed.alphabet.index_of(name).is_none()).map(visible).collect();
    if !strays.is_empty() {
        let names = listed(strays);
        reader.notices.push(format!("The source never sends {names}, so what would follow is ignored."));
    }
    let chain = Chain::new(rows).ok_or_else(|| InputError::new("The source has no symbols. Add one."))?;
    Ok(TypedChain { chain, notation: typed.notation.beside(row_notation), row_notation })
}

fn parse_row(text: &str, typed: &TypedSource, notices: &mut Vec<String>) -> Result<(Split, Notation)> {
    let refusal = |message: String| InputError::new(message).at(0..text.len());
    let weights = parse_weights(text, notices)?;
    let (named, columns, size) = (weights.named, weights.alphabet.clone(), typed.alphabet.len());
    if !named && columns.len() != size {
        return Err(refusal(format!(
            "This row has {}, but the source has {}. Give one weight for each symbol, or name them.",
            plural(columns.len(), "weight"),
            plural(size, "symbol")
        )));
    }
    // A weight of 0 is usual in a row, so the notice that a source would get for it is dropped.
    let mut remarks = Vec::new();
    let row = weights.into_source(&mut remarks).map_err(|error| error.at(0..text.len()))?;
    remarks.truncate(remarks.len().saturating_sub(usize::from(!row.ruled_out.is_empty())));
    notices.append(&mut remarks);

    let mut counts = vec![BigUint::ZERO; size];
    for (name, count) in row.alphabet.names().iter().zip(row.source.counts()) {
        let symbol = if named { &typed.alphabet } else { &columns }.index_of(name).ok_or_else(|| {
            refusal(format!(
                "This row has “{}”, which the source never sends. Take it out, or give it a weight in the source.",
                visible(name)
            ))
        })?;
        counts[symbol] = count.clone();
    }
    let split =
        Split::new(&counts).ok_or_else(|| refusal("Give some symbol a weight above 0.".to_owned()))?;
    Ok((split, row.notation))
}
