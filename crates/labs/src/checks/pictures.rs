//! Every step must be legible on every screen.

pub(super) mod homework;
pub(super) mod moves;
mod offers;
mod outputs;

use super::{labs, open, trial_links};
use crate::{Frame, Link, Panel, Scenario};
use fewerbits_scene::{Size, audit};

/// A phone on its side, with the caption beside the picture.
const SIDEWAYS: Size = Size { width: 540.0, height: 330.0 };
pub(super) const STAGES: [Size; 4] = [Size::LAPTOP, Size::PHONE, Size::LEAST, SIDEWAYS];
const LONGEST_CAPTION: usize = 260;

pub(super) fn check_frame(frame: &Frame, context: &str) {
    let faults = audit(&frame.scene);
    assert!(faults.is_empty(), "{context} at {:?}: {:?}", frame.scene.size, &faults[..faults.len().min(6)]);
    let caption = frame.caption.to_string();
    assert!(
        (15..=LONGEST_CAPTION).contains(&caption.chars().count()),
        "{context}: the caption's length: {caption}"
    );
    assert!(!caption.contains("NaN") && !caption.contains("= ≈"), "{context}: {caption}");
    assert!(!frame.description.is_empty(), "{context}: the picture has no description");
    assert!(
        frame.algorithm.current.is_none_or(|line| line < frame.algorithm.lines.len()),
        "{context}: no such line"
    );
    for panel in &frame.panels {
        if let Panel::Table(table) = panel {
            assert!(
                table.rows.iter().all(|row| row.cells.len() == table.columns.len()),
                "{context}: a ragged table"
            );
        }
    }
}

/// Audits each step of a link on each stage, and the moves between them. Over 400 steps are sampled evenly.
pub(crate) fn check_every_step(link: &str) {
    check_scenario(&open(link), link);
}

/// As [`check_every_step`], for a scenario that no link opens alone. `link` names it in a failure.
pub(crate) fn check_scenario(scenario: &Scenario, link: &str) {
    let steps = scenario.steps();
    assert!(steps > 0, "{link} has no steps");
    let mut last = STAGES.map(|_| None);
    for step in (0..steps).step_by(if steps > 400 { (steps / 40) | 1 } else { 1 }).chain([steps - 1]) {
        let context = format!("{link:.300}&step={step}");
        for (stage, last) in STAGES.into_iter().zip(&mut last) {
            let frame = scenario.frame(step, stage);
            check_frame(&frame, &context);
            if let Some(last) = last.as_ref().filter(|_| moves::STAGES.contains(&stage)) {
                moves::check_move(last, &frame.scene, &context);
            }
            *last = Some(frame.scene);
        }
    }
}

#[test]
fn no_step_has_overlapping_labels_or_anything_out_of_reach() {
    labs().flat_map(trial_links).for_each(|link| check_every_step(&link));
}

#[test]
fn a_scenario_gives_back_a_link_to_the_same_scenario() {
    for link in labs().flat_map(|lab| trial_links(lab).into_iter().chain([lab.key.to_owned()])) {
        let scenario = open(&link);
        let again = Scenario::open(&Link::parse(&scenario.link().to_string()).unwrap()).unwrap();
        assert_eq!((again.link(), again.report()), (scenario.link(), scenario.report()), "{link}");
    }
}

#[test]
fn the_first_examples_of_symbol_codes_need_no_panning() {
    let keys = ["codes", "kraft", "shannon", "fano", "sfe", "optimal", "duel", "questions"];
    for scenario in labs().filter(|lab| keys.contains(&lab.key)).map(|lab| open(lab.key)) {
        for (step, stage) in (0..scenario.steps()).flat_map(|step| [(step, Size::LEAST), (step, SIDEWAYS)]) {
            let panes = scenario.frame(step, stage).scene.panes;
            let panned = panes.iter().find(|pane| pane.overflows());
            assert_eq!(panned.map(|pane| pane.key), None, "{}&step={step} at {stage:?}", scenario.link());
        }
    }
}
