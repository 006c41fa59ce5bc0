//! The keys of this lab's links.

use super::say;
use crate::kit::*;
use fewerbits_coding::huffman::{Ties, ZeroGoesTo};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum View {
    Both,
    Forest,
    Columns,
}

pub(super) const TIES: Field<Ties> = choice!("ties", say::TIES, "high" => Ties::High, "low" => Ties::Low);
pub(super) const ZERO: Field<ZeroGoesTo> = choice!("zero", say::ZERO,
    "upper" => ZeroGoesTo::Upper, "lower" => ZeroGoesTo::Lower, "earliest" => ZeroGoesTo::Earliest)
.in_more();
pub(super) const VIEW: Field<View> =
    choice!("view", say::VIEW, "both" => View::Both, "forest" => View::Forest, "columns" => View::Columns)
        .in_more();
pub(super) const MESSAGE: Field = Field::text("message", say::MESSAGE).in_more();
pub(super) const DECODE: Field = Field::text("decode", say::DECODE).in_more();
/// `merges=3:1.6` makes the third merge take nodes 1 and 6.
pub(super) const MERGES: Field = Field::state("merges", say::MERGES, &[SOURCE.key, RADIX.key, TIES.key]);
/// `flip=2,5` reverses the digits under those merges.
pub(super) const FLIP: Field = Field::state("flip", say::FLIP, MERGES.depends_on);
pub(super) const SEND: Field = Field::state("send", "", &[]);
