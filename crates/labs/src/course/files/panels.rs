//! The figures beside the picture.

use super::costs::SHORT_NAMES;
use super::histogram::followers;
use super::run::{CODERS, FileRun, Step};
use crate::kit::frame::{Panel, Row, Table, figure};
use crate::kit::legacy::Rich;
use crate::kit::legacy::{grouped, rounded, subscript};
use fewerbits_survey::Method;

pub(super) fn panels(run: &FileRun, step: Step, shown: usize) -> Vec<Panel> {
    let (tables, orders) = match step {
        Step::Count => (vec![counts(run, 0)], 0),
        Step::Entropy { order } => (vec![counts(run, order)], order + 1),
        Step::Pack { coder } => (vec![sizes(run, coder + 1, coder)], 3),
        Step::Verdict => (vec![sizes(run, CODERS, run.best())], 3),
        Step::Costs => (vec![stretch(run, shown), sizes(run, CODERS, run.coder)], 3),
    };
    let mut figures = vec![figure("Bytes", grouped(run.totals.length))];
    figures.extend((0..orders).map(|order| {
        figure(format!("H{}, bits per byte", subscript(order)), rounded(run.totals.entropies[order], 3))
    }));
    let mut panels: Vec<Panel> = tables.into_iter().map(Panel::Table).collect();
    panels.insert(usize::from(step == Step::Costs), Panel::figures("The file", figures));
    panels
}

fn row(cells: Vec<String>, current: bool) -> Row {
    Row::new(cells.into_iter().map(Rich::from).collect(), current)
}

fn counts(run: &FileRun, order: usize) -> Table {
    let context = &run.totals.contexts[order];
    let total = f64::from(context.total());
    let rows = followers(run, context).into_iter().map(|byte| {
        let count = context.counts[usize::from(byte)];
        row(
            vec![run.spelling.short(byte), grouped(count), rounded((total / f64::from(count)).log2(), 2)],
            false,
        )
    });
    let title = if order == 0 { "Counts".to_owned() } else { "Counts in this context".to_owned() };
    Table::new(title, &["Byte", "Count", "log₂ 1/p"], rows)
}

fn sizes(run: &FileRun, done: usize, current: usize) -> Table {
    let rows = run.totals.sizes[..done].iter().enumerate().map(|(coder, size)| {
        row(vec![SHORT_NAMES[coder].to_owned(), grouped(size.table), grouped(size.total())], coder == current)
    });
    Table::new("Packed sizes, in bytes", &["Coder", "Table", "In all"], rows)
}

fn stretch(run: &FileRun, shown: usize) -> Table {
    let rows = (0..Method::ALL.len()).filter(|_| shown > 0).map(|coder| {
        let costs = &run.stretch.costs[coder][..shown];
        let (mean, most) =
            (costs.iter().sum::<f64>() / shown as f64, costs.iter().copied().fold(0.0, f64::max));
        row(vec![SHORT_NAMES[coder].to_owned(), rounded(mean, 2), rounded(most, 1)], coder == run.coder)
    });
    Table::new("This stretch, in bits per byte", &["Coder", "Mean", "Most"], rows)
}
