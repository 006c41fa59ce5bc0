//! The code that reads tables of several lines or columns. Most links have none, so it is [rare](crate::kit::rare).

use super::cells::{Grid, Reader, Row};
use super::tokens::{Kind, Token};
use crate::kit::error::Result;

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

rare!(grid_reader, include_grid_reader: GridReader = WHOLE);

#[test]
fn only_a_grid_waits_for_the_reader() {
    let read =
        |text| crate::kit::rare::missing_rare_code(|| super::parse_weights(text, &mut Vec::new()).is_ok());
    INCLUDED.set(None);
    for grid in ["a,1\nb,2", "('a', 1), ('b', 2)"] {
        assert_eq!(read(grid), (false, true), "{grid}");
    }
    for list in ["a:1, b:2", "[0.5, 0.5]"] {
        assert_eq!(read(list), (true, false), "{list}");
    }
    include_grid_reader();
    assert_eq!(read("a,1\nb,2"), (true, false));
}
