//! The working of a Markov model's entropy rate.

use super::coder::{Coder, Memory};
use crate::kit::frame::{Panel, Row, Table};
use crate::kit::legacy::rounded;

pub(super) const RATE_TITLE: &str = "Entropy rate";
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
    let rate = rounded(rows.chain.entropy_rate(&coder.typed.source), 3);
    let sum = Row::new(["Sum", "", "", &rate].map(Into::into).into(), true);
    let headings = ["After", "Share", "H (bits)", "Product"];
    Some(Panel::Table(Table::new(RATE_TITLE, &headings, (0..shares.len()).map(row).chain([sum]))))
}
