//! Typed text into exact values, and back.
//!
//! A table of any kind is cut into `tokens`, freed of its `wrapping`, and read as `pairs`, as a `list` or as
//! a `grid`, whichever of the `shapes` it has.
//! That gives rows of text, to which `source` and `code` give a meaning. Text that reads two ways
//! is refused, whatever is skipped gets a notice, and every place is a range of bytes in the text as typed.

mod alphabet;
pub(crate) mod case;
mod cells;
mod code;
mod columns;
mod digits;
mod file;
mod grid;
mod grid_reader;
mod headings;
mod lines;
mod list;
mod loose_message;
mod message;
mod names;
mod number;
mod pairs;
mod quotes;
mod ranges;
mod rereading;
mod shapes;
mod source;
mod table;
#[cfg(test)]
mod tests;
mod tokens;
mod totals;
mod understood;
mod wrapping;

pub(crate) use alphabet::{Alphabet, cite, visible};
pub(crate) use cells::Values;
pub(crate) use code::{TypedCode, TypedLengths, parse_code, parse_lengths};
pub(crate) use digits::{parse_digits, parse_letters};
pub use file::{WINDOWS_1252_NOTICE, decode_text};
pub(crate) use grid_reader::include_grid_reader;
pub(crate) use number::parse_number;
pub(crate) use rereading::{Rereading, rereadings};
pub(crate) use source::{TypedSource, Weights, count_text, counts_table, parse_weights};
pub use table::{read_table, write_table};
pub use understood::Understood;
pub(crate) use wrapping::unwrapped;

use crate::kit::error::{InputError, Result};
use std::ops::Range;

messages!(say, "kit/input/en");

/// Bytes of the typed text.
type Place = Range<usize>;

fn refuse<T>(place: &Place, message: impl Into<String>) -> Result<T> {
    Err(InputError::new(message).at(place.clone()))
}
