//! The tables and figures beside the picture.

use super::captions::name;
use super::picture::View;
use crate::kit::frame::{Algorithm, Panel, Row, Table, figure};
use crate::kit::legacy::{Rich, chip, digits};
use crate::kit::legacy::{grouped, rounded};
use fewerbits_coding::code::spell;
use fewerbits_coding::integer::{Half, Move};

const RECENT_MOVES: usize = 7;

pub(super) const ENCODER: &[&str] = &[
    "Narrow to the symbol’s share",
    "Lower half: send 0, then pending 1s",
    "Upper half: send 1, then pending 0s",
    "Middle half: one more bit is pending",
    "At the end, name the last interval",
];
const DECODER: &[&str] = &[
    "Narrow to the share that holds value",
    "Lower half: double, and read a bit",
    "Upper half: double, and read a bit",
    "Middle half: double, and read a bit",
    "Stop at the agreed length",
];

pub(super) fn algorithm(view: &View<'_>) -> Algorithm {
    let current = match view.state().after {
        _ if view.is_finished => Some(4),
        Move::Start => None,
        Move::Narrow(_) => Some(0),
        Move::Double(half) => Half::ALL.iter().position(|&other| other == half).map(|case| case + 1),
    };
    Algorithm {
        lines: if view.is_decoder() { DECODER } else { ENCODER },
        current: current.filter(|_| view.looks_ahead),
    }
}

/// The last `most` moves.
pub(super) fn moves(view: &View<'_>, most: usize) -> Table {
    let row = |index: usize| {
        let (state, before) = (view.states[index], view.states[index.saturating_sub(1)]);
        let title: Rich = match state.after {
            Move::Start => "start".into(),
            Move::Narrow(symbol) => chip(&view.setup.alphabet, symbol).into(),
            Move::Double(half) => name(half).trim_end_matches(" half").into(),
        };
        let last: Rich = match (state.value, state.after) {
            (Some(value), _) => value.to_string().into(),
            (None, Move::Double(Half::Middle)) => "?".into(),
            (None, _) => digits(spell(&view.trace.bits[before.settled..state.settled])).into(),
        };
        let cells = vec![
            title,
            state.registers.low.to_string().into(),
            state.registers.high.to_string().into(),
            last,
        ];
        Row::new(cells, index + 1 == view.states.len() && !view.is_finished)
    };
    let headings = ["Move", "low", "high", if view.is_decoder() { "value" } else { "Sent" }];
    Table::new("Moves", &headings, (view.states.len().saturating_sub(most)..view.states.len()).map(row))
}

pub(super) fn counts(view: &View<'_>) -> Table {
    let coder = &view.setup.coder;
    let row = |symbol| {
        let (start, end) = (coder.cumulative(symbol), coder.cumulative(symbol + 1));
        let mut cells = vec![chip(&view.setup.alphabet, symbol).into()];
        cells.extend([end - start, start, end].map(|count| count.to_string().into()));
        Row::new(cells, view.state().after == Move::Narrow(symbol) && !view.is_finished)
    };
    Table::new("Counts", &["Symbol", "Count", "From", "To"], (0..view.setup.source.size()).map(row))
}

pub(super) fn all(view: &View<'_>) -> Vec<Panel> {
    let state = view.state();
    let mut figures =
        vec![figure("Information", rounded(view.setup.information(&view.message[..state.coded]), 3))];
    if view.is_decoder() {
        figures.push(figure("Read", grouped(state.doublings() + view.setup.width as usize)));
    } else if view.is_finished {
        figures.push(figure("Sent", grouped(view.trace.bits.len())));
    } else {
        figures.extend([figure("Sent", grouped(state.settled)), figure("Pending", grouped(state.pending))]);
    }
    vec![
        Panel::Table(moves(view, RECENT_MOVES)),
        Panel::Table(counts(view)),
        Panel::figures("Bits so far", figures),
    ]
}
