//! The tables and figures beside the picture.

use super::captions::{case, plain};
use super::model::Moment;
use super::say;
use crate::kit::*;
use fewerbits_coding::integer::{Half, Move};

const RECENT_MOVES: usize = 7;

impl Moment<'_> {
    /// The last `most` moves, and the counts.
    pub(super) fn tables(&self, most: usize) -> [Table; 2] {
        let (alphabet, count) = (&self.setup.alphabet, self.states.len());
        let move_row = |index: usize| {
            let (state, before) = (self.states[index], self.states[index.saturating_sub(1)]);
            let title = match state.after {
                Move::Start => say::start_row(),
                Move::Narrow(symbol) => chip(alphabet, symbol).into(),
                Move::Double(half) => say::half_row(case(half)),
            };
            let last: Rich = match (state.value, state.after) {
                (Some(value), _) => plain(value).into(),
                (None, Move::Double(Half::Middle)) => "?".into(),
                (None, _) => digits(spell(&self.trace.bits[before.settled..state.settled])).into(),
            };
            let cells = cells![title, plain(state.registers.low), plain(state.registers.high), last];
            Row::new(cells, index + 1 == count && !self.is_finished)
        };
        let count_row = |symbol| {
            let [start, end, _] = self.setup.counts(symbol);
            let cells = cells![chip(alphabet, symbol), plain(end - start), plain(start), plain(end)];
            Row::new(cells, self.state.after == Move::Narrow(symbol) && !self.is_finished)
        };
        let moves =
            Table::titled(say::moves(self.is_decoder), (count.saturating_sub(most)..count).map(move_row));
        [moves, Table::titled(say::counts(), (0..self.setup.source.size()).map(count_row))]
    }

    pub(super) fn panels(&self) -> Vec<Panel> {
        let (state, [moves, counts]) = (self.state, self.tables(RECENT_MOVES).map(Panel::Table));
        let information = rounded(self.setup.information(&self.message[..state.coded]), 3);
        let mut figures = vec![figure(say::information(), information)];
        if self.is_decoder {
            figures.push(figure(say::read(), count(self.bits_read())));
        } else {
            let sent = if self.is_finished { self.trace.bits.len() } else { state.settled };
            figures.push(figure(say::sent(), count(sent)));
            figures.extend((!self.is_finished).then(|| figure(say::pending(), count(state.pending))));
        }
        vec![moves, counts, Panel::figures(say::so_far(), figures)]
    }

    /// The line of the algorithm that has just been carried out.
    pub(super) fn line(&self) -> Option<usize> {
        match self.state.after {
            _ if !self.looks_ahead => None,
            _ if self.is_finished => Some(say::ENCODER.len() - 1),
            Move::Start => None,
            Move::Narrow(_) => Some(0),
            Move::Double(half) => Some(case(half)),
        }
    }
}
