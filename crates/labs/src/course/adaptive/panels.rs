//! The tables and the algorithm's lines.

use super::model::{Adaptive, Step, parts};
use super::names::ESCAPE;
use super::say;
use super::view::View;
use crate::kit::*;
use fewerbits_coding::adaptive::{Entry, Method, Move};

impl Adaptive {
    pub(super) fn algorithm(&self) -> &'static [&'static str] {
        match self.method {
            Method::Rebuild => &say::REBUILD,
            Method::Fgk => &say::FGK,
            Method::Vitter => &say::VITTER,
        }
    }

    pub(super) fn current_line(&self, step: Step, view: &View) -> Option<usize> {
        Some(match (step, view.main_end().0.moved) {
            (Step::Start | Step::End | Step::Cost(_), _) => return None,
            (Step::Send(_), _) => 0,
            (Step::Receive(..) | Step::Wait { .. } | Step::Stuck { .. }, _) => 1,
            (_, Some(Move::Split(_))) => 2,
            (_, Some(Move::Swap { .. })) => 3,
            (_, Some(Move::Slide { .. })) => 4,
            _ => self.algorithm().len() - 1,
        })
    }

    /// The code of the end that is at work.
    pub(super) fn code_table(&self, view: &View) -> Table {
        let (end, whose) = view.main_end();
        let row = |name: Rich, symbol: Option<usize>, rank: usize| {
            let word = Codeword { digits: spell(&end.tree.word(rank)), symbol };
            let word = if rank == 0 { say::empty() } else { word.into() };
            let weight = count(end.tree.nodes()[rank].weight as usize);
            Row::new(cells![name, weight, word], end.lit.contains(&rank))
        };
        let leaf = |(symbol, rank)| row(self.names.chip(symbol).into(), Some(self.names.index(symbol)), rank);
        let escape = row(strong(ESCAPE).into(), None, end.tree.escape());
        Table::titled(say::code_table(whose), end.tree.leaves().into_iter().map(leaf).chain([escape]))
    }

    /// Every symbol of the true message with its bits, as they were sent.
    pub(super) fn transcript(&self) -> Table {
        let row = |entry: &Entry| {
            let [word, literal] = parts(entry, &self.sent).map(|part| digits(spell(part)));
            Row::new(cells![self.names.chip(entry.symbol), word, literal], false)
        };
        Table::titled(say::transcript(), self.message().iter().map(row))
    }
}
