//! A run as plain text.

use fewerbits_labs::{Align, Panel, Scenario, Table};
use fewerbits_scene::Size;
use std::io::{self, Write};

/// Writes each caption as soon as it is made, so that a long run starts at once and stops when its reader does.
pub(crate) fn describe(scenario: &Scenario, out: &mut dyn Write) -> io::Result<()> {
    let link = scenario.link();
    let last = scenario.steps() - 1;
    let shown =
        if link.get("step").is_some() { scenario.step_of(link)..=scenario.step_of(link) } else { 0..=last };
    writeln!(out, "{}", scenario.lab().title)?;
    for notice in scenario.notices(link) {
        writeln!(out, "Note: {notice}")?;
    }

    let mut first = 0;
    for phase in scenario.phases() {
        let steps: Vec<usize> = (first..first + phase.steps).filter(|step| shown.contains(step)).collect();
        if !steps.is_empty() {
            writeln!(out, "\n{}", phase.name)?;
        }
        for step in steps {
            writeln!(out, "{step:>5}  {}", scenario.caption(step))?;
        }
        first += phase.steps;
    }

    let mut lines = Vec::new();
    for table in scenario.tables(*shown.end()) {
        lines.push(format!("\n{}", table.title));
        lines.extend(aligned(&table));
    }
    for panel in scenario.frame(*shown.end(), Size::LAPTOP).panels {
        let body: Vec<String> = match &panel {
            Panel::Table(_) => continue,
            Panel::Figures { figures, .. } => {
                figures.iter().map(|figure| format!("  {}: {}", figure.label, figure.value)).collect()
            }
            Panel::Note { lines, .. } => {
                lines.iter().map(|line| format!("  {line}")).filter(|line| !line.trim().is_empty()).collect()
            }
        };
        if !body.is_empty() {
            lines.push(format!("\n{}", panel.title()));
            lines.extend(body);
        }
    }
    lines.iter().try_for_each(|line| writeln!(out, "{line}"))
}

fn aligned(table: &Table) -> Vec<String> {
    let headings = table.columns.iter().map(|column| column.heading.clone()).collect();
    let body = table.rows.iter().map(|row| row.cells.iter().map(ToString::to_string).collect());
    let rows: Vec<Vec<String>> = std::iter::once(headings).chain(body).collect();
    let widths: Vec<usize> = (0..table.columns.len())
        .map(|column| rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0))
        .collect();
    let line = |row: &Vec<String>| {
        let cells =
            row.iter().zip(&table.columns).zip(&widths).map(|((cell, column), &width)| match column.align {
                Align::Left => format!("  {cell:<width$}"),
                Align::Right => format!("  {cell:>width$}"),
            });
        cells.collect::<String>().trim_end().to_owned()
    };
    rows.iter().map(line).collect()
}
