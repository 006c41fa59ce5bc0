//! The keys of this lab's links.

use super::say;
use crate::kit::parts::markov::AFTER;
use crate::kit::*;
use fewerbits_coding::arithmetic::Output;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ModelKind {
    Static,
    Adaptive,
    Markov,
}

pub(super) const MESSAGE: Field = Field::text("message", say::MESSAGE);
pub(super) const OUTPUT: Field<Output> = choice!("output", say::OUTPUT,
    "decimal" => Output::Decimal, "binary" => Output::Binary, "midpoint" => Output::Midpoint, "dyadic" => Output::Dyadic);
pub(super) const MODEL: Field<ModelKind> = choice!("model", say::MODEL,
    "static" => ModelKind::Static, "adaptive" => ModelKind::Adaptive, "markov" => ModelKind::Markov);
pub(super) const ROWS: Field = AFTER.only_with(MODEL.key, "markov");
pub(super) const DECODE: Field = Field::text("decode", say::DECODE).in_more();
pub(super) const LENGTH: Field = Field::text("length", say::LENGTH).in_more();
pub(super) const IN_FLOATS: Field<bool> =
    choice!("view", say::VIEW, "exact" => false, "floats" => true).in_more();
pub(super) const POINT: Field =
    Field::state("point", say::POINT, &[SOURCE.key, MESSAGE.key, OUTPUT.key, DECODE.key]);
pub(super) const SEND: Field =
    Field::state("send", say::SEND, &[SOURCE.key, MESSAGE.key, OUTPUT.key, MODEL.key, ROWS.key]);
