//! What is printed of a whole run, whether as slides or as a handout.

use super::{Pace, Stage, phase_ends, say};
use crate::kit::field::FieldKind;
use crate::kit::frame::{Frame, Panel, Table};
use crate::kit::text::rich::{Rich, Span};
use crate::scenario::Scenario;
use fewerbits_scene::Size;
use std::collections::BTreeSet;

/// A longer run is thinned to this many steps.
pub(super) const MOST_STEPS: usize = 100;
/// In characters. The rest of an input is left out of the heading.
const LONGEST_INPUT: usize = 160;

pub(super) struct Story {
    /// The form's labels and values.
    pub inputs: Vec<(String, String)>,
    /// What was assumed in the input, and what is left out here.
    pub notices: Vec<String>,
    pub parts: Vec<Part>,
}

/// A phase, with the cards of its last step. A card is left out if a later part has one of the same kind.
pub(super) struct Part {
    pub name: &'static str,
    pub steps: Vec<(usize, Frame)>,
    pub tables: Vec<Table>,
    pub notes: Vec<(String, Vec<Rich>)>,
}

impl Story {
    /// Drawing is most of the work, so each step is a tick. The plan leaves one more for writing it all out.
    pub(super) async fn of(scenario: &Scenario, stage: Stage, pace: &Pace) -> Self {
        let kept = kept_steps(scenario);
        pace.plan(kept.len() + 1);
        let mut notices = scenario.notices(scenario.link());
        if kept.len() < scenario.steps() {
            notices.push(say::steps_left_out(scenario.steps(), MOST_STEPS));
        }
        let mut parts: Vec<Part> = Vec::new();
        for (phase, last) in scenario.phases().iter().zip(phase_ends(scenario)) {
            let mut steps = Vec::new();
            for &step in kept.range(last + 1 - phase.steps..=last) {
                steps.push((step, stage.frame(scenario, step, pace).await));
                pace.tick().await;
            }
            let part = Part {
                name: phase.name,
                steps,
                tables: super::tables(scenario, last),
                notes: scenario
                    .frame(last, Size::LAPTOP)
                    .panels
                    .into_iter()
                    .filter_map(printed_note)
                    .collect(),
            };
            parts.iter_mut().for_each(|earlier| earlier.give_way_to(&part));
            parts.push(part);
            pace.rest().await;
        }
        Self { inputs: inputs(scenario), notices, parts }
    }
}

impl Part {
    fn give_way_to(&mut self, later: &Self) {
        let same_kind = |a: &Table, b: &Table| a.title == b.title && a.columns == b.columns;
        self.tables.retain(|table| !later.tables.iter().any(|other| same_kind(table, other)));
        self.notes.retain(|(title, _)| !later.notes.iter().any(|(other, _)| title == other));
    }
}

/// As few pieces of at most `most` rows as will do, and of about one length.
pub(super) fn even_chunks<T>(rows: &[T], most: usize) -> std::slice::Chunks<'_, T> {
    rows.chunks(rows.len().div_ceil(rows.len().div_ceil(most).max(1)).max(1))
}

/// Counted from 1, as the player does.
pub(super) fn step_name(step: usize, scenario: &Scenario) -> String {
    say::step(step + 1, scenario.steps())
}

fn kept_steps(scenario: &Scenario) -> BTreeSet<usize> {
    let steps = scenario.steps();
    let mut kept: BTreeSet<usize> =
        phase_ends(scenario).into_iter().flat_map(|last| [last, (last + 1) % steps]).collect();
    let others: Vec<usize> = (0..steps).filter(|step| !kept.contains(step)).collect();
    let room = MOST_STEPS.saturating_sub(kept.len()).min(others.len());
    kept.extend((0..room).map(|place| others[(2 * place + 1) * others.len() / (2 * room)]));
    kept
}

/// A note without the lines that only offer something to press; `None` if that leaves nothing.
pub(super) fn printed_note(panel: Panel) -> Option<(String, Vec<Rich>)> {
    let Panel::Note { title, mut lines } = panel else { return None };
    lines.retain(|line| {
        let offers = line.0.iter().any(|span| matches!(span, Span::Action { .. }));
        line.to_string().chars().any(|character| character.is_alphanumeric() || !offers)
    });
    (!lines.is_empty()).then_some((title, lines))
}

/// The inputs that the link itself sets.
fn inputs(scenario: &Scenario) -> Vec<(String, String)> {
    let link = scenario.link();
    let set = scenario.lab().form(link).into_iter().filter(|field| link.get(&field.key).is_some());
    set.filter(|field| !field.value.is_empty())
        .map(|field| {
            let value = match field.kind {
                FieldKind::Choice(choices) => choices
                    .iter()
                    .find(|(value, _)| *value == field.value)
                    .map_or(field.value.as_str(), |(_, label)| label),
                _ => &field.value,
            };
            let mut characters = value.chars().map(|letter| if letter.is_control() { ' ' } else { letter });
            let mut shown: String = characters.by_ref().take(LONGEST_INPUT).collect();
            shown.extend(characters.next().map(|_| '…'));
            (field.label, shown)
        })
        .collect()
}
