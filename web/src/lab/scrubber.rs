//! The scrubber, marked with phases.
//!
//! A short phase is drawn wide enough for its name, so the pointer is mapped phase by phase. The range input
//! beneath serves the keyboard and assistive technology.

use super::say;
use crate::browser::{closest, value_of};
use fewerbits_labs::Scenario;
use yew::prelude::*;

/// The step under the pointer. A phase's name stands for its first step.
fn step_under(event: &PointerEvent, lengths: &[usize]) -> Option<usize> {
    let track = closest(event, ".phases")?;
    let _ = track.set_pointer_capture(event.pointer_id());
    let x = f64::from(event.client_x());
    let stretches = std::iter::successors(track.first_element_child(), |phase| phase.next_element_sibling());
    let mut step = 0;
    for (stretch, &length) in stretches.map(|phase| phase.get_bounding_client_rect()).zip(lengths) {
        if x <= stretch.right() {
            let share =
                if closest(event, ".name").is_some() { 0.0 } else { (x - stretch.x()) / stretch.width() };
            return Some(step + ((share * length as f64) as usize).min(length - 1));
        }
        step += length;
    }
    Some(step)
}

pub(super) fn scrubber(scenario: &Scenario, step: usize, on_step: Callback<usize>) -> Html {
    let phases = scenario.phases();
    let (mut start, mut columns, mut current) = (0, String::new(), "");
    // In hundredths of an em, for bold type in a wide font.
    let width_of = |name: &str| 70 + 66 * name.chars().count();
    let names_width: usize = phases.iter().map(|phase| width_of(phase.name)).sum();
    let mut stretches = Vec::new();
    for phase in phases {
        let done = (step + 1).saturating_sub(start).min(phase.steps);
        let is_current = (start..start + phase.steps).contains(&step);
        if is_current {
            current = phase.name;
        }
        let name_width = width_of(phase.name);
        let share = 94 * name_width / names_width;
        columns += &format!("minmax(min({name_width}em/100,{share}%),{}fr) ", phase.steps);
        stretches.push(html! {
            <div key={stretches.len()} class={is_current.then_some("current")} title={phase.name}>
                <div class="rail"><div style={format!("width:{}%", 100 * done / phase.steps)} /></div>
                <span class="name" style={format!("--name:{name_width}em/100;--along:{}/{}", stretches.len(), phases.len().max(2) - 1)}>{phase.name}</span>
            </div>
        });
        start += phase.steps;
    }
    let lengths: Vec<usize> = phases.iter().map(|phase| phase.steps).collect();
    let scrub = {
        let on_step = on_step.clone();
        Callback::from(move |event: PointerEvent| {
            if event.buttons() == 1 {
                step_under(&event, &lengths).into_iter().for_each(|step| on_step.emit(step));
            }
        })
    };
    html! {
        <div class="scrubber">
            <input
                type="range"
                aria-label={say::step()}
                min="0"
                max={start.saturating_sub(1).to_string()}
                value={step.to_string()}
                aria-valuetext={say::position(step + 1, start, current)}
                oninput={on_step.reform(|event: InputEvent| value_of(&event).parse().unwrap_or(0))}
            />
            <div class="phases" aria-hidden="true" style={format!("grid-template-columns:{columns};--names:{names_width}em/100")} onpointerdown={scrub.clone()} onpointermove={scrub}>
                {for stretches}
            </div>
        </div>
    }
}
