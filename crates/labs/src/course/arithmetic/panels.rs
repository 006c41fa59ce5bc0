//! The cards beside the picture.

use super::coder::{Coder, Memory};
use super::memory::{DIAGRAM_SYMBOLS, Moment};
use super::model::Arithmetic;
use super::numerals::Numerals;
use super::say;
use super::stack::Stack;
use crate::kit::input::write_table;
use crate::kit::parts::markov::row_key;
use crate::kit::*;
use fewerbits_coding::arithmetic::{Interval, State, Trace};
use fewerbits_coding::markov::Chain;
use fewerbits_coding::model::Split;

/// How many earlier intervals the table keeps: no more than there are bars, whose hidden digits it shares.
const EARLIER_ROWS: usize = 3;
/// What a card has room for beside the symbol.
const ROW_CHARACTERS: usize = 26;
const STACKED_INTERVALS: usize = 3;
const MODEL_ROWS: usize = 12;
const RATE_ROWS: usize = 8;
/// The most symbols for which a counted transition table is offered; it has to fit in a link.
const COUNTED_SYMBOLS: usize = 64;

/// The rows of one interval in a table.
type Lines = Vec<Vec<Rich>>;

/// A table that starts with the interval after `first` symbols. Each interval's first row is headed by its symbol.
fn interval_table(
    coder: &Coder,
    trace: &Trace,
    first: usize,
    headings: &[Rich],
    intervals: Vec<Lines>,
) -> Table {
    let (last, mut rows) = (first + intervals.len() - 1, Vec::new());
    for (read, lines) in (first..).zip(intervals) {
        let mut symbol = if read == 0 { say::start() } else { coder.chip(trace.message()[read - 1]).into() };
        rows.extend(
            lines
                .into_iter()
                .map(|line| Row::new([vec![std::mem::take(&mut symbol)], line].concat(), read == last)),
        );
    }
    Table::new(say::interval_from(first), [&[common::symbol()], headings].concat(), rows)
}

/// Every interval of the message, exactly for as long as the numbers are of a size to write out.
pub(super) fn all_intervals(coder: &Coder, trace: &Trace) -> Table {
    let lines = |state: State| {
        let numerals = coder.numerals(&state.interval);
        vec![
            numerals
                .in_full()
                .unwrap_or_else(|| cells![numerals.end(0).text, numerals.end(1).text, numerals.width()]),
        ]
    };
    interval_table(coder, trace, 0, &say::ends(), trace.states(0).map(lines).collect())
}

/// The last few intervals in the picture's own digits. Their fractions and widths join them while there is room,
/// and ends too long to stand side by side go one above the other.
pub(super) fn intervals(stack: &Stack<'_>, read: usize) -> Panel {
    let (coder, trace, first) = (stack.coder, stack.trace, read.saturating_sub(EARLIER_ROWS));
    let states: Vec<State> = trace.states(first).take(read + 1 - first).collect();
    let numerals: Vec<Numerals<'_>> = states.iter().map(|state| coder.numerals(&state.interval)).collect();
    for (with_fractions, columns) in [(true, 3), (true, 2), (false, 3), (false, 2)] {
        let line = |numerals: &Numerals<'_>| {
            let ends = numerals.drawn_ends(with_fractions, None).map(Rich::from);
            vec![ends.into_iter().chain((columns == 3).then(|| numerals.width().into())).collect()]
        };
        let lines: Vec<Lines> = numerals.iter().map(line).collect();
        let widest = |column: usize| lines.iter().map(|line| line[0][column].width()).max().unwrap_or(0);
        if (0..columns).map(|column| widest(column) + 1).sum::<usize>() <= ROW_CHARACTERS {
            return Panel::Table(interval_table(coder, trace, first, &say::ends()[..columns], lines));
        }
    }
    let [low_name, high_name, headings @ ..] = say::stacked_ends();
    let lines = |numerals: &Numerals<'_>| {
        let [low, high] = numerals.drawn_ends(false, stack.hidden.as_ref());
        vec![cells![low_name.clone(), low], cells![high_name.clone(), high]]
    };
    let skipped = numerals.len().saturating_sub(STACKED_INTERVALS);
    Panel::Table(interval_table(
        coder,
        trace,
        first + skipped,
        &headings,
        numerals[skipped..].iter().map(lines).collect(),
    ))
}

fn size_of(coder: &Coder, interval: &Interval) -> Vec<Figure> {
    let [width, held] = say::size_figures();
    vec![figure(width, coder.numerals(interval).width()), figure(held, fine_bits(interval.information()))]
}

pub(super) fn progress(coder: &Coder, interval: &Interval) -> Panel {
    let ([title, settled], mut figures) = (say::so_far(), size_of(coder, interval));
    figures.push(figure(settled, coder.digit_count(interval.settled().places())));
    Panel::figures(title, figures)
}

pub(super) fn cost(run: &Arithmetic, is_sent: bool) -> Panel {
    let (coder, interval, [title, most, sent]) = (&run.coder, run.sent.last(), say::cost());
    let (mut figures, places) =
        (size_of(coder, interval), interval.enough_places() + usize::from(coder.output.names_a_cell()));
    figures.push(figure(most, coder.digit_count(places.max(1))));
    figures.extend(is_sent.then(|| figure(sent, coder.digit_count(run.number.places()))));
    Panel::figures(title, figures)
}

pub(super) fn models(run: &Arithmetic, read: usize) -> Option<Panel> {
    let costs = say::model_names(run.entropy_rate().is_some()).into_iter().zip(run.costs(read));
    let figures = costs.map(|(name, cost)| figure(name, fine_bits(cost)));
    run.coder.has_memory().then(|| Panel::figures(say::models_after(read), figures.collect()))
}

/// Each row's entropy, weighted by how often the row is used.
pub(super) fn rate(coder: &Coder) -> Option<Panel> {
    let chain = coder.chain().filter(|chain| chain.size() <= RATE_ROWS)?;
    let row = |(from, share): (usize, f64)| {
        let entropy = chain.row(from).entropy();
        Row::new(
            cells![coder.chip(from), rounded(share, 3), rounded(entropy, 3), rounded(share * entropy, 3)],
            false,
        )
    };
    let sum = Row::new(cells![say::sum(), "", "", rounded(chain.entropy_rate(&coder.typed.source), 3)], true);
    let rows = chain.stationary(&coder.typed.source).into_iter().enumerate().map(row);
    Some(Panel::Table(Table::titled(say::rate_table(), rows.chain([sum]))))
}

/// The probabilities that split the last bar.
pub(super) fn split_table(moment: &Moment<'_>, most: usize) -> Panel {
    let (coder, is_counted) = (moment.coder, matches!(moment.coder.memory, Memory::Counts));
    let line =
        |first: Rich, count: Rich, p: Rich| if is_counted { vec![first, count, p] } else { vec![first, p] };
    let row = |symbol: usize| {
        let slice = moment.model.slice(symbol);
        let (count, p) = (coder.typed.show_weight(&slice.count), coder.show(&slice.probability()));
        Row::new(line(coder.chip(symbol).into(), count.into(), p.into()), moment.chosen == Some(symbol))
    };
    Panel::Table(Table::new(
        moment.title(),
        line(common::symbol(), say::count(), "p".into()),
        moment.window(most).map(row),
    ))
}

/// The model's counts or transitions, and an offer to count transitions from `message` if none were typed.
pub(super) fn memory(moment: &Moment<'_>, message: &[usize]) -> Vec<Panel> {
    let (coder, chain) = (moment.coder, moment.coder.chain());
    let table = match chain.filter(|chain| chain.size() <= DIAGRAM_SYMBOLS) {
        Some(chain) => Some(Panel::Table(transitions(coder, chain, moment.previous))),
        None => coder.has_memory().then(|| split_table(moment, MODEL_ROWS)),
    };
    chain.and_then(|chain| offer_to_count(&coder.typed, chain, message)).into_iter().chain(table).collect()
}

pub(super) fn transitions(coder: &Coder, chain: &Chain, current: Option<usize>) -> Table {
    let (symbols, [title, after]) = (0..chain.size(), say::transitions());
    let headings = [after].into_iter().chain(symbols.clone().map(|symbol| coder.label(symbol).into()));
    let row = |from: usize| {
        let cells = symbols.clone().map(|to| coder.show(&chain.row(from).probability(to)).into());
        Row::new([coder.chip(from).into()].into_iter().chain(cells).collect(), current == Some(from))
    };
    Table::new(title, headings.collect(), symbols.clone().map(row))
}

fn offer_to_count(typed: &TypedSource, chain: &Chain, message: &[usize]) -> Option<Panel> {
    let (names, source, size) = (typed.alphabet.names(), Split::of(&typed.source), chain.size());
    if message.len() < 2 || size > COUNTED_SYMBOLS || (0..size).any(|from| *chain.row(from) != source) {
        return None;
    }
    let (mut counts, mut edit) = (vec![vec![0u32; size]; size], Edit::default());
    message.windows(2).for_each(|pair| counts[pair[0]][pair[1]] += 1);
    for (from, counts) in names.iter().zip(counts) {
        let seen = names.iter().zip(counts).filter(|&(_, count)| count > 0);
        let row: Vec<(String, String)> = seen.map(|(to, count)| (to.clone(), count.to_string())).collect();
        if !row.is_empty() {
            edit = edit.set(&row_key(from), write_table(&row));
        }
    }
    let [title, advice, offer] = say::no_memory();
    Some(Panel::note(title, vec![sentences![advice, action(offer, edit)]]))
}
