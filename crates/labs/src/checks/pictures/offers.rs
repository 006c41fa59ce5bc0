//! What a caption, a button or a slider offers must open, and must not move the reader to another part of the run.

use super::check_frame;
use crate::checks::{labs, open};
use crate::{Edit, Scenario, Span};
use fewerbits_scene::{Control, Size};
use std::collections::BTreeSet;

/// The offers whose very purpose is to go elsewhere in the run, by the start of their names.
const JUMPS: &[&str] = &[
    "Flip b",
    "Restore the bit",
    "Back to exact",
    "Try it in",
    "Build the code for",
    "Check th",
    "Reverse them",
    "Play:",
];

/// Each offer at this step, with its name.
fn offers(scenario: &Scenario, step: usize) -> Vec<(String, Edit)> {
    let (frame, mut offers) = (scenario.frame(step, Size::LAPTOP), Vec::new());
    offers.extend(frame.caption.0.iter().filter_map(|span| match span {
        Span::Action { label, edit } => Some((label.clone(), edit.clone())),
        _ => None,
    }));
    let controls: Vec<&Control> = frame.scene.items().filter_map(|item| item.control.as_deref()).collect();
    for (_, control) in controls.iter().enumerate().filter(|(at, _)| *at < 2 || at + 4 >= controls.len()) {
        match control {
            Control::Button { id, label } => {
                offers.push((label.clone(), scenario.press(step, id).expect("a button does something")));
            }
            Control::Slider(slider) => {
                let edits = [0.0, 0.37, 1.0].into_iter().filter_map(|to| scenario.drag(step, &slider.id, to));
                offers.extend(edits.map(|edit| (slider.label.clone(), edit)));
            }
        }
    }
    offers
}

fn phase_at(scenario: &Scenario, step: usize) -> &'static str {
    let names = scenario.phases().iter().flat_map(|phase| std::iter::repeat_n(phase.name, phase.steps));
    names.take(step + 1).last().unwrap()
}

#[test]
fn every_offer_opens_in_the_phase_where_it_was_made() {
    let examples =
        labs().flat_map(|lab| lab.examples.iter().map(|example| lab.example_link(example).to_string()));
    let games = (1..6).map(|seed| format!("coins?source=0.6,0.3,0.1&flips=H&seed={seed}"));
    let mut strays = BTreeSet::new();
    for scenario in examples.chain(games).map(|link| open(&link)) {
        let ends = crate::export::phase_ends(&scenario);
        let steps: BTreeSet<usize> =
            (0..scenario.steps()).step_by(scenario.steps() / 8 + 1).chain(ends).collect();
        let mut tried = BTreeSet::new();
        for step in steps {
            for (name, edit) in offers(&scenario, step) {
                let from = phase_at(&scenario, step);
                if !tried.insert((from, format!("{edit:?}"))) {
                    continue;
                }
                let link = scenario.link().clone().with("step", &step.to_string()).edited(&edit);
                let offered = open(&link.to_string());
                let arrival = offered.step_of(&link);
                check_frame(&offered.frame(arrival, Size::LAPTOP), &link.to_string());
                let to = phase_at(&offered, arrival);
                let is_jump =
                    offered.lab() != scenario.lab() || JUMPS.iter().any(|jump| name.starts_with(jump));
                if from != to && !is_jump {
                    strays.insert(format!("{}: “{name}” leads from {from} to {to}", link.page()));
                }
            }
        }
    }
    assert!(strays.is_empty(), "{strays:#?}");
}
