//! A step, its tables or a whole run as a file. Everything is made from frames, so nothing here names a lab.
//!
//! ```
//! use fewerbits_labs::{Link, Scenario, export};
//! let scenario = Scenario::open(&Link::parse("huffman?source=a:1/2,b:1/2").unwrap()).unwrap();
//! let tables = export::tables(&scenario, scenario.steps() - 1);
//! assert!(export::csv(&tables[0]).contains("\r\na,1/2,"));
//! ```

mod beamer;
mod handout;
pub(crate) mod html;
mod job;
mod latex;
mod plain;
mod stage;
mod story;

messages!(say, "export/en");

pub use beamer::{beamer, beamer_job};
pub use handout::{handout, handout_job};
pub use job::Job;
pub(crate) use job::Pace;
pub use latex::latex;
pub use plain::{csv, markdown};

pub(crate) use stage::{Stage, is_whole};

use crate::kit::frame::{Frame, Panel, Row, Table};
use crate::kit::lab::Phase;
use crate::scenario::Scenario;
use fewerbits_scene::Size;

/// The step's picture on a stage of this size. With none, the stage grows until nothing is left out of view.
pub fn picture(scenario: &Scenario, step: usize, stage: Option<Size>) -> Frame {
    picture_job(scenario, step, stage).finish()
}

/// [`picture`], a piece at a time.
pub fn picture_job(scenario: &Scenario, step: usize, stage: Option<Size>) -> Job<'_, Frame> {
    Job::new(async move |pace| Stage::given_or_growing(stage, 4.0).frame(scenario, step, pace).await)
}

/// The step's tables with all their rows, and then each card of figures as a table of two columns.
pub fn tables(scenario: &Scenario, step: usize) -> Vec<Table> {
    let as_table = |panel| {
        let Panel::Figures { title, figures } = panel else { return None };
        let rows = figures.into_iter().map(|figure| Row::new(vec![figure.label, figure.value], false));
        Some(Table::new(title, say::figures().map(Into::into).into(), rows))
    };
    let figures = scenario.frame(step, Size::LAPTOP).panels.into_iter().filter_map(as_table);
    scenario.tables(step).into_iter().chain(figures).filter(|table| !table.rows.is_empty()).collect()
}

/// The tables with which the last phase that has any ends.
pub fn last_tables(scenario: &Scenario) -> Vec<Table> {
    let mut ends = phase_ends(scenario).into_iter().rev();
    ends.find_map(|step| Some(tables(scenario, step)).filter(|tables| !tables.is_empty())).unwrap_or_default()
}

/// The last step of each phase.
pub(crate) fn phase_ends(scenario: &Scenario) -> Vec<usize> {
    let mut steps = 0;
    let end = |phase: &Phase| {
        steps += phase.steps;
        steps - 1
    };
    scenario.phases().iter().map(end).collect()
}

#[cfg(test)]
pub(crate) mod tests;
