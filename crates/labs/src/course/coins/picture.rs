//! Where the expansions, the tree, the charts and the buttons stand.

use super::expansions::Grid;
use super::model::{FLIPS, MOST_HAND_FLIPS, Step, View, sides};
use super::{charts, say, tree};
use crate::kit::draw::button_row::{Button, draw_buttons};
use crate::kit::*;

impl View<'_> {
    pub(super) fn frame(&self, stage: Size) -> Frame {
        let (whole, is_narrow) = (stage.rect().grown(-10.0), stage.is_narrow());
        // On a phone, one chart takes the place of the expansions.
        let (mut items, mut area) = if !is_narrow {
            let (left, right) = whole.split_left(whole.width * 0.66);
            let (chart, gauge) = right.split_left(20.0).1.split_top(right.height - 112.0);
            let gauge = charts::gauge(self, gauge.split_top(gap::WIDE).1);
            ([charts::histogram(self, chart), gauge].concat(), left)
        } else if self.tally.is_some() {
            let (chart, rest) = whole.split_top(whole.height * 0.4);
            (charts::histogram(self, chart), rest)
        } else if self.step == Step::Cost && self.shows_cost {
            let (gauge, rest) = whole.split_top(104.0);
            (charts::gauge(self, gauge), rest)
        } else {
            (Vec::new(), whole)
        };
        let has_table = !is_narrow || items.is_empty();
        if self.tally.is_some() {
            let buttons;
            (area, buttons) = area.split_top(area.height - 40.0);
            items.extend(draw_buttons(buttons.split_top(gap::TIGHT).1, &self.buttons()));
        }
        let grid = Grid::new(self, area, has_table, is_narrow);
        items.extend(grid.draw(self, is_narrow));
        items.extend(tree::draw(self, &grid));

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
