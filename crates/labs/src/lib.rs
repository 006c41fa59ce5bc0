//! The labs of Fewer Bits. A link opens a [`Scenario`], and each of its steps is a [`Frame`].
//!
//! Nothing here touches the DOM or a file: the web app and the command line are both thin shells over it.

#[macro_use]
mod kit;
#[macro_use]
mod registry;

#[cfg(test)]
mod checks;
mod choices;
mod course;
pub mod deck;
pub mod export;
mod fixes;
mod form;
mod onward;
mod practice;
mod progress;
mod reading;
mod record;
mod scenario;
pub mod worksheet;

messages!(say, "en");

pub use form::FormField;
pub use kit::error::InputError;
pub use kit::field::{FieldKind, Place};
pub use kit::frame::{Algorithm, Align, Column, Figure, Frame, Panel, Row, Table};
pub use kit::input::{Understood, WINDOWS_1252_NOTICE, decode_text, read_table, write_table};
pub use kit::lab::{Chapter, Example, Lab, Phase};
pub use kit::link::{Edit, Link, Mode};
pub use kit::rare::missing_rare_code;
pub use kit::reader::OWN_FILE;
pub use kit::study::{Ask, Attempt, Level, Problem, Question, Skill, Verdict};
/// For the web app's compiled messages. It is no part of the released interface.
#[doc(hidden)]
pub use kit::text::message;
pub use kit::text::rich::{Rich, Span};
pub use progress::{Mastery, Progress, Task};
pub use reading::reading;
pub use registry::{LabPart, include_rare_code};
pub use scenario::Scenario;
