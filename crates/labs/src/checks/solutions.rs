//! A worked solution works its own problem, and opens where it turns to what was asked.

use super::marking::{problems, tokens};
use super::open;
use crate::kit::study::{AnswerKey, Expected};
use crate::{Panel, Rich, Scenario};
use fewerbits_scene::Size;
use std::ops::Range;

/// For each skill, the phases in which its solution may open.
const OPENINGS: &str = "
entropy: surprise Surprise, entropy Average, design Average
questions: average Score, first Plan, slices Score
codes: classify Suffixes/Class, witness Witness, decode Decode
kraft: sum Claim, build Claim, room Claim
shannon: lengths Lengths, words Codewords
fano: build Cut, cost Compare
huffman: build Merge, encode Encode, decode Decode, average Compare, variance Merge, radix Sort, spot Merge
optimal: verdict Verdict, waste Verdict, split Measure
sfe: word Midpoints, decode Decode
mismatch: length Total, divergence Symbol by symbol
duel: odds Odds, bound Bound, beat Who can win
coins: atoms Atoms, flips Tree
blocks: rate Cost, size Longer blocks
adaptive: send Send and receive, update Send and receive, receive Send and receive
tunstall: grow Grow, rate Compare, send Send
arithmetic: interval Narrow, shortest Pick a number, decode Decode, bits Pick a number, spot Narrow, counts Narrow, rate Pick a number
integer: narrow Encode, rescale Encode, width Encode";

fn openings(link: &str) -> Option<&'static str> {
    let (lab, rest) = link.split_once("?mode=practise&skill=")?;
    let skills = OPENINGS.lines().find_map(|line| line.strip_prefix(lab)?.strip_prefix(": "))?;
    skills.split(", ").find_map(|entry| entry.strip_prefix(rest.split('&').next()?)?.strip_prefix(' '))
}

/// The name of the phase that holds `step`, and the steps from there to the end of the next phase.
fn phase_at(scenario: &Scenario, step: usize) -> (&'static str, Range<usize>) {
    let (mut end, mut phases) = (0, scenario.phases().iter());
    let holds = |steps: usize, end: &mut usize| {
        *end += steps;
        step < *end
    };
    let name = phases.find(|phase| holds(phase.steps, &mut end)).unwrap().name;
    (name, step..end + phases.next().map_or(0, |phase| phase.steps))
}

fn text_at(scenario: &Scenario, step: usize) -> String {
    let frame = scenario.frame(step, Size::LAPTOP);
    let mut parts = vec![frame.caption, frame.description.into()];
    for panel in frame.panels {
        match panel {
            Panel::Table(table) => parts.extend(table.rows.into_iter().flat_map(|row| row.cells)),
            Panel::Figures { figures, .. } => parts.extend(figures.into_iter().map(|figure| figure.value)),
            Panel::Note { lines, .. } => parts.extend(lines),
        }
    }
    parts.iter().map(Rich::to_string).collect::<Vec<_>>().join(" | ")
}

fn shows(text: &str, expected: &Expected) -> bool {
    match expected {
        Expected::Digits(_) | Expected::Message(_) => text.replace(' ', "").contains(&expected.spelled()),
        _ => tokens(&text.replace(", ", " ").replace(',', ""))
            .into_iter()
            .any(|token| expected.accepts(token) == Ok(true)),
    }
}

#[test]
fn a_solution_opens_at_the_point_and_reaches_the_answer() {
    let mut faults = Vec::new();
    for (link, problem) in problems(3) {
        let scenario = open(&problem.solution.to_string());
        let (phase, steps) = phase_at(&scenario, scenario.step_of(&problem.solution));
        if !openings(&link).is_some_and(|phases| phases.split('/').any(|name| name == phase)) {
            faults.push(format!("{link} opens in {phase}"));
        }
        let AnswerKey::Values(blanks) = &problem.key else { continue };
        if problem.working.to_string().contains("too many to build") {
            continue;
        }
        // Digits and messages come out a piece at a time, so they are looked for in the run's result.
        let result = scenario.report()["result"].to_string();
        let is_coded = |value: &Expected| {
            matches!(value, Expected::Digits(_) | Expected::Message(_)) && shows(&result, value)
        };
        let mut unseen: Vec<_> = blanks.iter().filter(|(_, value)| !is_coded(value)).collect();
        for step in steps {
            let text = text_at(&scenario, step);
            unseen.retain(|(_, expected)| !shows(&text, expected));
            if unseen.is_empty() {
                break;
            }
        }
        faults.extend(unseen.iter().map(|(name, value)| {
            format!("{link} ({}) never shows {name}, {}", problem.solution, value.spelled())
        }));
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
