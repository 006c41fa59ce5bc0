//! The labs of Fewer Bits. A link opens a [`Scenario`], and each of its steps is a [`Frame`].
//!
//! Nothing here touches the DOM or a file: the web app and the command line are both thin shells over it.

#[macro_use]
mod registry;
#[macro_use]
mod rich;

mod abridge;
#[cfg(test)]
mod checks;
mod choices;
mod course;
pub mod deck;
mod error;
pub mod export;
mod field;
mod fixes;
mod form;
mod frame;
mod input;
mod lab;
mod limits;
mod link;
mod notation;
mod onward;
mod pieces;
mod prefix;
mod reader;
mod reading;
mod record;
mod scenario;
mod study;
pub mod worksheet;

pub use error::InputError;
pub use field::{FieldKind, Place};
pub use form::FormField;
pub use frame::{Algorithm, Align, Column, Figure, Frame, Panel, Row, Table};
pub use input::{Understood, WINDOWS_1252_NOTICE, decode_text, read_table, write_table};
pub use lab::{Chapter, Example, Lab, Phase};
pub use link::{Edit, Link, Mode};
pub use reader::OWN_FILE;
pub use reading::reading;
pub use registry::LabPart;
pub use rich::{Rich, Span};
pub use scenario::Scenario;
pub use study::{Ask, Attempt, Level, Mastery, Problem, Progress, Question, Skill, Task, Verdict};
