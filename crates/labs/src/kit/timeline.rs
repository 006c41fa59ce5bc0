//! The steps of a run, in order and in phases. Nothing else turns a step into its number, or a number into its step.

use super::lab::Phase;
use super::link::Edit;

#[derive(Clone)]
pub(crate) struct Timeline<Step> {
    steps: Vec<Step>,
    phases: Vec<Phase>,
}

impl<Step> Default for Timeline<Step> {
    fn default() -> Self {
        Self { steps: Vec::new(), phases: Vec::new() }
    }
}

impl<Step: Copy + PartialEq> Timeline<Step> {
    /// Adds steps to the phase of this name, which starts here unless it is already the last. A phase with no
    /// steps is left out.
    pub(crate) fn phase(mut self, name: &'static str, steps: impl IntoIterator<Item = Step>) -> Self {
        let before = self.steps.len();
        self.steps.extend(steps);
        match (self.phases.last_mut(), self.steps.len() - before) {
            (_, 0) => {}
            (Some(last), steps) if last.name == name => last.steps += steps,
            (_, steps) => self.phases.push(Phase { name, steps }),
        }
        self
    }

    pub(crate) fn phases(&self) -> &[Phase] {
        &self.phases
    }

    pub(crate) fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The number by which a link names this step. One that the run does not have counts as the last.
    pub(crate) fn index_of(&self, step: Step) -> usize {
        self.steps.iter().position(|&other| other == step).unwrap_or(self.steps.len().saturating_sub(1))
    }

    /// The number of the first step of the phase of this name.
    pub(crate) fn start_of(&self, name: &str) -> usize {
        self.phases.iter().take_while(|phase| phase.name != name).map(|phase| phase.steps).sum()
    }

    pub(crate) fn go_to(&self, step: Step) -> Edit {
        Edit::default().set("step", self.index_of(step))
    }

    /// Whether the run has `milestone`, and is there or past it at `now`.
    pub(crate) fn has_reached(&self, milestone: Step, now: Step) -> bool {
        self.steps[..=self.index_of(now)].contains(&milestone)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_and_phases_follow_from_the_steps() {
        let timeline =
            Timeline::default().phase("A", ['a']).phase("B", []).phase("A", ['b']).phase("C", ['c', 'd']);
        assert_eq!(timeline.phases(), [Phase { name: "A", steps: 2 }, Phase { name: "C", steps: 2 }]);
        assert_eq!(["A", "C"].map(|name| timeline.start_of(name)), [0, 2]);
        assert_eq!(['b', 'c', 'z'].map(|step| timeline.index_of(step)), [1, 2, 3]);
        assert_eq!(
            ['b', 'c', 'd', 'z'].map(|step| timeline.has_reached(step, 'c')),
            [true, true, false, false]
        );
    }
}
