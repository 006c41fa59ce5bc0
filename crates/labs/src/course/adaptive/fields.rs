//! The keys of this lab's links.

use super::say;
use crate::kit::*;
use fewerbits_coding::adaptive::{Literal, Method};

pub(super) const MESSAGE: Field = Field::text("message", say::MESSAGE);
pub(super) const DECODE: Field = Field::text("decode", say::DECODE);
pub(super) const METHOD: Field<Method> = choice!("method", say::METHOD,
    "rebuild" => Method::Rebuild, "fgk" => Method::Fgk, "vitter" => Method::Vitter);
/// Whether the chart takes the place of the trees at every step.
pub(super) const VIEW: Field<bool> = choice!("view", say::VIEW, "trees" => false, "cost" => true);
pub(super) const LITERAL: Field<Literal> =
    choice!("literal", say::LITERAL, "utf8" => Literal::Utf8, "letters" => Literal::Letters).in_more();
/// Counts the bits from 1.
pub(super) const FLIP: Field =
    Field::state("flip", say::FLIP, &[MESSAGE.key, DECODE.key, METHOD.key, LITERAL.key]);
