//! What a lab is made of. A lab's files start with `use crate::kit::*`, and use nothing else of this crate.
//!
//! The kit knows no lab: `examples/kit_alone.rs` compiles it without the rest.

#[macro_use]
pub(crate) mod text;
#[macro_use]
pub(crate) mod field;
#[macro_use]
pub(crate) mod rare;

pub(crate) mod draw;
pub(crate) mod error;
pub(crate) mod frame;
pub(crate) mod input;
pub(crate) mod lab;
pub(crate) mod limits;
pub(crate) mod link;
pub(crate) mod parts;
pub(crate) mod prefix;
pub(crate) mod reader;
pub(crate) mod run;
pub(crate) mod study;
pub(crate) mod timeline;

messages!(pub(crate) common, "kit/common");
messages!(say, "kit/en");

pub(crate) use draw::fit::{first_fitting, fitted, fitted_bold, fitted_name, legible_name};
pub(crate) use draw::style::{Styled, callout, font, gap, inset, note};
pub(crate) use draw::tape::{Cell, CellState, TAPE_HEIGHT, draw_tape};
pub(crate) use draw::tile::tile;
pub(crate) use error::{InputError, Result};
pub(crate) use field::{Field, RADIX, SOURCE};
pub(crate) use frame::{Algorithm, Figure, Frame, Panel, Row, Table, figure};
pub(crate) use input::{Alphabet, TypedSource, parse_digits, visible};
pub(crate) use lab::{Chapter, Example, Lab, example};
pub(crate) use link::{Edit, Link};
pub(crate) use parts::results;
pub(crate) use prefix::agreed;
pub(crate) use reader::Reader;
pub(crate) use run::Run;
pub(crate) use study::samples::{PencilSource, typical_message};
pub(crate) use study::{
    Ask, Attempt, Dice, Drill, Exercise, Expected, Given, Judgement, Level, Mistake, Move, Problem, Setting,
    Skill, TypedNumber, Verdict, read_digits,
};
pub(crate) use text::abridge::abridged;
pub(crate) use text::excerpt::{brief, brief_codeword, brief_digits, brief_within};
pub(crate) use text::notation::{Notation, decimal, fraction, rounded, scientific, subscript, superscript};
pub(crate) use text::number::{Number, Unit, bits, count, fine_bits, in_words, sum_of};
pub(crate) use text::rich::{
    Codeword, Rich, Symbol, action, chip, codeword, digits, if_known, joined, listed, strong,
};
pub(crate) use timeline::Timeline;

pub(crate) use fewerbits_coding::code::{Code, Word, spell};
pub(crate) use fewerbits_coding::exact::{Exact, ratio, to_f64, whole};
pub(crate) use fewerbits_coding::sorting::Sorting;
pub(crate) use fewerbits_coding::source::Source;
pub(crate) use fewerbits_scene::{
    Item, Layer, Paint, Pane, Placer, Point, Rect, Scene, Size, bold_width, mono_width, point, rect,
    text_width,
};
pub(crate) use serde_json::{Value, json};
