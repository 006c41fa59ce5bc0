//! Where the expansions, the tree, the charts and the buttons stand.

use super::expansions::Grid;
use super::model::{FLIPS, MOST_HAND_FLIPS, Step, View, sides};
use super::{charts, say, tree};
use crate::kit::draw::areas::{is_cramped, is_stacked};
use crate::kit::draw::button_row::{Button, draw_buttons};
use crate::kit::*;

impl View<'_> {
    pub(super) fn frame(&self, stage: Size) -> Frame {
        let (mut items, area) = self.charts_and_buttons(stage);
        if let Some(area) = area {
            // Where room is short, a chart or a throw takes the place of the expansions.
            let has_table =
                (!stage.is_narrow() || items.is_empty()) && !(stage.is_low() && self.tally.is_some());
            let grid = Grid::new(self, area, has_table, stage);
            items.extend(grid.draw(self, stage.is_narrow()));
            items.extend(tree::draw(self, &grid));
        }

        let chart =
            self.tally.as_ref().map_or_else(say::describe_atoms, |tally| say::describe_throws(tally.throws));
        let description = say::describe(self.run.size, self.depth == usize::MAX, self.depth).then(chart);
        let line = match self.step {
            Step::Expand => 0,
            Step::Atoms => 1,
            Step::Level(_) | Step::Cost => 2,
            Step::Flip(..) | Step::Hand => 3,
            Step::Batch(_) => 4,
        };
        Frame::new(Scene::single(stage, items), self.caption(), description, self.panels())
            .at_line(&say::ALGORITHM, line)
    }

    /// Also gives the area that is left for the tree, unless the step is better off without it.
    fn charts_and_buttons(&self, stage: Size) -> (Vec<Item>, Option<Rect>) {
        let (whole, buttons) = (stage.rect().grown(-10.0), self.buttons());
        let over_buttons = |area: Rect| {
            // Where there is room, the row is kept through the slow throws too, so that the tree stays still.
            let has_row = !buttons.is_empty() || self.tally.is_some() && !is_cramped(stage);
            let (above, row) = area.split_top(area.height - if has_row { 40.0 } else { 0.0 });
            (draw_buttons(row.split_top(gap::TIGHT).1, &buttons), above)
        };
        if !stage.is_narrow() {
            let (left, right) = whole.split_left(whole.width * 0.66);
            let (chart, gauge) = right.split_left(20.0).1.split_top(right.height - 112.0);
            let (gauge, (buttons, tree)) = (gauge.split_top(gap::WIDE).1, over_buttons(left));
            return (
                [charts::histogram(self, chart), charts::gauge(self, gauge), buttons].concat(),
                Some(tree),
            );
        }
        let (mut items, area) = over_buttons(whole);
        let (chart, tree) = match self.step {
            Step::Cost if self.shows_cost => {
                let (gauge, tree) = area.split_top(104.0);
                return (charts::gauge(self, gauge), Some(tree));
            }
            _ if self.tally.is_none() => (None, Some(area)),
            _ if !is_stacked(stage) => {
                let (tree, chart) = area.split_left(0.58 * area.width);
                (Some(chart), Some(tree))
            }
            Step::Batch(_) if stage.is_low() => (Some(area), None),
            _ if stage.is_low() => (None, Some(area)),
            _ => {
                let (chart, tree) = area.split_top(whole.height * 0.4);
                (Some(chart), Some(tree))
            }
        };
        items.extend(chart.into_iter().flat_map(|chart| charts::histogram(self, chart)));
        (items, tree)
    }

    fn buttons(&self) -> Vec<Button> {
        let (run, flips, next) = (self.run, self.run.hand_flips(), self.run.seed.wrapping_add(1));
        let reseed = Edit::default().set("seed", next).then(run.steps_with(next).go_to(self.step));
        let ([again, by_hand, toss, heads, tails, clear], to_hand) =
            (say::buttons(), run.timeline.go_to(Step::Hand));
        match self.step {
            Step::Batch(_) => {
                vec![Button::new("reseed", again, reseed), Button::new("hand", by_hand, to_hand)]
            }
            Step::Hand => {
                let mut dice = Dice::new(run.seed, "coins by hand");
                let tossed = std::iter::repeat_with(|| dice.below(2)).nth(flips.len()).unwrap_or(0);
                let flip = |key, label, side: usize| {
                    let edit = to_hand.clone().set(FLIPS.key, flips.clone() + &sides(&[side]));
                    Button::new(key, label, (flips.len() < MOST_HAND_FLIPS).then_some(edit))
                };
                let clear = Button::new("clear", clear, (!flips.is_empty()).then(|| reseed.clear(FLIPS.key)));
                vec![flip("toss", toss, tossed), flip("H", heads, 0), flip("T", tails, 1), clear]
            }
            _ => Vec::new(),
        }
    }
}
