//! The working of a Markov model's entropy rate.

use super::coder::{Coder, Memory};
use crate::frame::{Panel, Row, Table};
use crate::notation::rounded;

const MOST_ROWS: usize = 8;

/// Each row's entropy, weighted by how often the row is used.
pub(super) fn rate_table(coder: &Coder) -> Option<Panel> {
    let Memory::Previous(rows) = &coder.memory else { return None };
    let shares = (rows.chain.size() <= MOST_ROWS).then(|| rows.chain.stationary(&coder.typed.source))?;
    let row = |from: usize| {
        let (share, entropy) = (shares[from], rows.chain.row(from).entropy());
        let [share, entropy, product] =
            [share, entropy, share * entropy].map(|value| rounded(value, 3).into());
        Row::new(vec![coder.chip(from).into(), share, entropy, product], false)
    };
    let headings = ["After", "Share", "H (bits)", "Product"];
    Some(Panel::Table(Table::new("The entropy rate is the sum", &headings, (0..shares.len()).map(row))))
}
