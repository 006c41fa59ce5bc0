//! The stage: the columns or the budget, and at some steps a chart beside them.

use super::columns::Columns;
use super::model::{SLOW_ROUNDS, Step};
use super::say;
use crate::kit::draw::areas::{is_cramped, two_areas};
use crate::kit::*;

type Part = (Vec<Item>, Rich);

impl Columns<'_> {
    /// The scene and its description.
    pub(super) fn picture(&self, step: Step, stage: Size) -> (Scene, Rich) {
        let whole = stage.rect().grown(if stage.is_narrow() { -8.0 } else { -18.0 });
        let (items, description) = match step {
            Step::Meet | Step::Judge(..) | Step::Odds | Step::Verdict => self.main(step, whole),
            Step::Rounds(..=SLOW_ROUNDS) | Step::Bound(_) if is_cramped(stage) => self.main(step, whole),
            _ if is_cramped(stage) => self.chart(step, whole),
            _ => {
                let (left, right) = two_areas(stage, 0.58);
                let (main, chart) = (self.main(step, left), self.chart(step, right));
                ([main.0, chart.0].concat(), main.1.then(chart.1))
            }
        };
        (Scene::single(stage, items), description)
    }

    fn main(&self, step: Step, area: Rect) -> Part {
        match step {
            Step::Bound(c) => (self.contest.budget(c, area), say::ribbons(c)),
            _ => (self.draw(area), self.description()),
        }
    }

    fn chart(&self, step: Step, area: Rect) -> Part {
        match step {
            Step::Rounds(played) => (self.contest.score_chart(&self.rounds, area), say::a_score(played)),
            Step::Bound(c) => (self.contest.bound_chart(c, area), say::a_bound()),
            _ => (self.contest.curve_chart(area), say::a_curve()),
        }
    }
}
