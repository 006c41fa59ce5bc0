//! The code that reads tables of several lines or columns. Most links have none, so on the split site a lab comes
//! without it. It comes with each part that calls [`include_grid_reader`].

use super::cells::{Grid, Reader, Row};
use super::say;
use super::tokens::{Kind, Token};
use crate::kit::error::{InputError, Result};
use std::cell::Cell;

type ReadLines = fn(&mut Reader<'_>, &[Token], Option<Kind>) -> Result<Vec<Row>>;

#[derive(Clone, Copy)]
pub(super) struct GridReader {
    /// The grid that brackets or labels make, if they make one.
    pub(super) find: fn(&Reader<'_>, &[Token]) -> Option<Grid>,
    pub(super) read: fn(&mut Reader<'_>, Grid) -> Result<Vec<Row>>,
    pub(super) read_lines: ReadLines,
}

const WHOLE: GridReader = GridReader {
    find: |reader, tokens| reader.tuples(tokens).or_else(|| reader.labelled_lists(tokens)),
    read: |reader, grid| reader.read_grid(grid),
    read_lines: |reader, tokens, declared| reader.read_lines(tokens, declared),
};

thread_local! {
    static INCLUDED: Cell<Option<GridReader>> =
        const { Cell::new(if cfg!(all(feature = "split", target_family = "wasm")) { None } else { Some(WHOLE) }) };
    static WAS_MISSED: Cell<bool> = const { Cell::new(false) };
}

/// For the split site. From now on, every table can be read.
pub fn include_grid_reader() {
    INCLUDED.set(Some(WHOLE));
}

/// For the split site. Gives what `work` gives, and whether it must be done again after [`include_grid_reader`].
pub fn missing_grid_reader<T>(work: impl FnOnce() -> T) -> (T, bool) {
    WAS_MISSED.set(false);
    (work(), WAS_MISSED.get())
}

pub(super) fn grid_reader() -> Result<GridReader> {
    INCLUDED.get().ok_or_else(|| {
        WAS_MISSED.set(true);
        InputError::new(say::reader_not_loaded())
    })
}

#[test]
fn only_a_grid_waits_for_the_reader() {
    let read = |text| missing_grid_reader(|| super::parse_weights(text, &mut Vec::new()).is_ok());
    INCLUDED.set(None);
    for grid in ["a,1\nb,2", "('a', 1), ('b', 2)", "a 1 b 2"] {
        assert_eq!(read(grid), (false, true), "{grid}");
    }
    for list in ["a:1, b:2", "[0.5, 0.5]"] {
        assert_eq!(read(list), (true, false), "{list}");
    }
    include_grid_reader();
    assert_eq!(read("a,1\nb,2"), (true, false));
}
