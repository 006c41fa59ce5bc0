//! The cards beside the picture.

use super::coder::{Coder, Memory};
use super::memory::{DIAGRAM_SYMBOLS, Moment};
use super::numerals::Numerals;
use super::stack::Stack;
use crate::kit::frame::{Panel, Row, Table, figure};
use crate::kit::input::write_table;
use crate::kit::legacy::{Rich, action};
use crate::kit::legacy::{grouped, plural, rounded};
use crate::kit::link::Edit;
use crate::kit::parts::markov::{TypedChain, row_key};
use fewerbits_coding::arithmetic::{Expansion, Interval, State, Trace};
use fewerbits_coding::model::Split;

/// How many earlier intervals the table keeps: no more than there are bars, whose hidden digits it shares.
const EARLIER_ROWS: usize = 3;
/// What a card has room for beside the symbol.
const ROW_CHARACTERS: usize = 26;
const STACKED_INTERVALS: usize = 3;
const HEADINGS: [&str; 4] = ["Symbol", "Low", "High", "Width"];
const MODEL_ROWS: usize = 12;
/// The most symbols for which a counted transition table is offered; it has to fit in a link.
const COUNTED_SYMBOLS: usize = 64;

pub(super) fn bits(information: f64) -> String {
    plural(rounded(information, 3), "bit")
}

/// A table that starts with the interval after `first` symbols. `lines` has the rows of each interval, and the
/// first of them is headed by its symbol.
fn interval_table(
    coder: &Coder,
    trace: &Trace,
    first: usize,
    headings: &[&str],
    lines: Vec<Vec<Vec<String>>>,
) -> Table {
    let (last, mut rows) = (first + lines.len() - 1, Vec::new());
    for (read, lines) in (first..).zip(lines) {
        let mut symbol = read
            .checked_sub(1)
            .map_or("start".into(), |index| Rich::from(coder.chip(trace.message()[index])));
        for line in lines {
            let cells = [std::mem::take(&mut symbol)].into_iter().chain(line.into_iter().map(Rich::from));
            rows.push(Row::new(cells.collect(), read == last));
        }
    }
    let title =
        if first == 0 { "Interval".to_owned() } else { format!("Interval, from symbol {}", grouped(first)) };
    Table::new(title, headings, rows)
}

/// Every interval of the message, exactly for as long as the numbers are of a size to write out.
pub(super) fn all_intervals(coder: &Coder, trace: &Trace) -> Table {
    let lines = |state: State| {
        let numerals = Numerals::new(coder, &state.interval);
        vec![numerals.in_full().unwrap_or_else(|| [numerals.low(), numerals.high(), numerals.width()]).into()]
    };
    interval_table(coder, trace, 0, &HEADINGS, trace.states(0).map(lines).collect())
}

/// The last few intervals in the picture's own digits. Their fractions and widths join them while there is room,
/// and ends too long to stand side by side go one above the other.
pub(super) fn intervals(stack: &Stack<'_>, trace: &Trace, read: usize) -> Panel {
    let (coder, first) = (stack.coder, read.saturating_sub(EARLIER_ROWS));
    let states: Vec<State> = trace.states(first).take(read + 1 - first).collect();
    let numerals: Vec<Numerals<'_>> =
        states.iter().map(|state| Numerals::new(coder, &state.interval)).collect();
    for (with_fractions, columns) in [(true, 3), (true, 2), (false, 3), (false, 2)] {
        let line = |numerals: &Numerals<'_>| {
            let width = (columns == 3).then(|| numerals.width());
            vec![numerals.drawn_ends(with_fractions, None).into_iter().chain(width).collect()]
        };
        let lines: Vec<Vec<Vec<String>>> = numerals.iter().map(line).collect();
        let widest =
            |column: usize| lines.iter().map(|line| line[0][column].chars().count()).max().unwrap_or(0);
        if (0..columns).map(|column| widest(column) + 1).sum::<usize>() <= ROW_CHARACTERS {
            return Panel::Table(interval_table(coder, trace, first, &HEADINGS[..=columns], lines));
        }
    }
    let lines = |numerals: &Numerals<'_>| {
        let [low, high] = numerals.drawn_ends(false, stack.hidden.as_ref());
        vec![vec!["low".to_owned(), low], vec!["high".to_owned(), high]]
    };
    let skipped = numerals.len().saturating_sub(STACKED_INTERVALS);
    let lines = numerals[skipped..].iter().map(lines).collect();
    Panel::Table(interval_table(coder, trace, first + skipped, &["Symbol", "End", "Value"], lines))
}

pub(super) fn progress(coder: &Coder, interval: &Interval) -> Panel {
    let numerals = Numerals::new(coder, interval);
    let figures = vec![
        figure("Probability = width", numerals.width()),
        figure("Information", bits(interval.information())),
        figure("Settled (underlined)", coder.digit_count(numerals.settled().places())),
    ];
    Panel::figures("So far", figures)
}

pub(super) fn cost(coder: &Coder, interval: &Interval, sent: Option<&Expansion>) -> Panel {
    let most = (interval.enough_places() + usize::from(coder.output.names_a_cell())).max(1);
    let mut figures = vec![
        figure("Probability = width", Numerals::new(coder, interval).width()),
        figure("Information", bits(interval.information())),
        figure("At most", coder.digit_count(most)),
    ];
    figures.extend(sent.map(|number| figure("Sent", coder.digit_count(number.places()))));
    Panel::figures("Cost", figures)
}

/// The probabilities that split the last bar.
pub(super) fn split_table(moment: &Moment<'_>, most: usize) -> Panel {
    let (coder, counted) = (moment.coder, matches!(moment.coder.memory, Memory::Counts));
    let row = |symbol: usize| {
        let slice = moment.model.slice(symbol);
        let mut cells = vec![coder.chip(symbol).into()];
        cells.extend(counted.then(|| coder.typed.show_weight_text(&slice.count).into()));
        cells.push(coder.show_text(&slice.probability()).into());
        Row::new(cells, moment.chosen == Some(symbol))
    };
    let headings: &[&str] = if counted { &["Symbol", "Count", "p"] } else { &["Symbol", "p"] };
    Panel::Table(Table::new(moment.title(), headings, moment.window(most).map(row)))
}

/// The model's counts or transitions, and an offer to count transitions from `message` if none were typed.
pub(super) fn memory(moment: &Moment<'_>, message: &[usize]) -> Vec<Panel> {
    match &moment.coder.memory {
        Memory::None => Vec::new(),
        Memory::Counts => vec![split_table(moment, MODEL_ROWS)],
        Memory::Previous(rows) => {
            let is_small = rows.chain.size() <= DIAGRAM_SYMBOLS;
            let table = if is_small { transitions(moment, rows) } else { split_table(moment, MODEL_ROWS) };
            offer_to_count(moment.coder, rows, message).into_iter().chain([table]).collect()
        }
    }
}

fn transitions(moment: &Moment<'_>, rows: &TypedChain) -> Panel {
    let (coder, symbols) = (moment.coder, 0..rows.chain.size());
    let labels: Vec<String> = symbols.clone().map(|symbol| coder.label(symbol)).collect();
    let headings: Vec<&str> = ["After"].into_iter().chain(labels.iter().map(String::as_str)).collect();
    let row = |from: usize| {
        let cells = symbols.clone().map(|to| coder.show_text(&rows.chain.row(from).probability(to)).into());
        Row::new([coder.chip(from).into()].into_iter().chain(cells).collect(), moment.previous == Some(from))
    };
    Panel::Table(Table::new("Transitions", &headings, symbols.clone().map(row)))
}

fn offer_to_count(coder: &Coder, rows: &TypedChain, message: &[usize]) -> Option<Panel> {
    let (alphabet, source) = (&coder.typed.alphabet, Split::of(&coder.typed.source));
    let size = alphabet.len();
    if message.len() < 2 || size > COUNTED_SYMBOLS || (0..size).any(|from| *rows.chain.row(from) != source) {
        return None;
    }
    let mut counts = vec![vec![0u32; size]; size];
    message.windows(2).for_each(|pair| counts[pair[0]][pair[1]] += 1);
    let mut edit = Edit::default();
    for (from, counts) in alphabet.names().iter().zip(counts) {
        let seen = alphabet.names().iter().zip(counts).filter(|&(_, count)| count > 0);
        let row: Vec<(String, String)> = seen.map(|(to, count)| (to.clone(), count.to_string())).collect();
        if !row.is_empty() {
            edit = edit.set(&row_key(from), write_table(&row));
        }
    }
    let advice = "Every row is the source, so this model remembers nothing. Type rows under More. ";
    Some(Panel::note("No memory yet", vec![rich![advice, action("Count them from the message", edit)]]))
}
