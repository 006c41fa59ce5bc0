//! Which problems go on which side of the paper.
//!
//! Browsers cannot be told to start a variant on a fresh sheet, so we break the pages ourselves and count them. The
//! sizes here are in millimetres, and err on the large side of those in paper.css.

use super::Entry;
use super::paper::has_long_blanks;
use crate::kit::study::Ask;

/// What a page of US Letter holds. A4 is taller.
const SIDE: usize = 252;
const LINE: usize = 5;
/// In a wide font, across A4.
const CHARACTERS_IN_A_LINE: usize = 78;
const ROOM_FOR_WORKING: usize = 42;
const PICTURE: usize = 72;
const TABLE_ROW: usize = 7;

fn lines(text: &str, characters_in_a_line: usize) -> usize {
    text.chars().count().div_ceil(characters_in_a_line).max(1)
}

fn height(entry: &Entry) -> usize {
    let problem = &entry.problem;
    let text = |text: String| LINE * lines(&text, CHARACTERS_IN_A_LINE);
    // A table also has its title and headings.
    let table = problem.given.as_ref().map_or(0, |table| TABLE_ROW * (table.rows.len() + 2));
    let picture = if problem.picture(super::PICTURE.least).is_some() { PICTURE } else { 0 };
    let answer = match problem.ask() {
        Ask::Choose(options) => options.iter().map(|option| text(option.to_string()) + 2).sum(),
        Ask::Type(labels) => {
            let (in_a_line, characters) = if has_long_blanks(problem) { (1, 64) } else { (2, 26) };
            let blank = |label: &String| 4 + LINE * lines(label, characters);
            labels.chunks(in_a_line).filter_map(|line| line.iter().map(blank).max()).sum()
        }
        Ask::Pick(_) => 0,
    };
    10 + text(problem.statement.to_string()) + table.max(picture).max(ROOM_FOR_WORKING) + answer
}

/// An even number of sides, of which the last may be empty.
pub(super) fn sides<'a>(title: &str, entries: impl Iterator<Item = &'a Entry>) -> Vec<Vec<&'a Entry>> {
    let (mut sides, mut side) = (Vec::new(), Vec::new());
    // The title, with a line for the name under it.
    let mut used = 8 * lines(title, 30) + 12;
    for entry in entries {
        let height = height(entry);
        if used + height > SIDE && !side.is_empty() {
            sides.push(std::mem::take(&mut side));
            used = 0;
        }
        side.push(entry);
        used += height;
    }
    sides.push(side);
    sides.resize(sides.len().next_multiple_of(2), Vec::new());
    sides
}
