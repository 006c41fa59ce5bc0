//! Where the tape, the overview, the bars and the model go on a stage.

use crate::kit::*;

/// The room above a bar for its numbers.
pub(super) const NUMBER_LINE: f64 = 22.0;
/// The room below the last bar for a ruler's numbers.
const FOOT: f64 = 36.0;
const LOWEST_BAR: f64 = 30.0;
const LEAST_PITCH: f64 = 58.0;
const SIDE: f64 = 230.0;
const LEGEND_LINE: f64 = 20.0;

pub(super) struct Layout {
    pub narrow: bool,
    pub tape: Rect,
    pub overview: Rect,
    /// The bars with their numbers and the symbols beside them.
    pub body: Rect,
    /// For the counts or the state diagram, where there is room.
    pub side: Option<Rect>,
    /// How many bars are in view at once.
    pub rows: usize,
    /// From one bar to the next.
    pub pitch: f64,
    first_bar: Rect,
}

impl Layout {
    /// For a run that comes to `bars` bars in all.
    pub(super) fn new(stage: Size, bars: usize, wants_side: bool) -> Self {
        let narrow = stage.is_narrow();
        let area = stage.rect().grown(if narrow { -6.0 } else { -12.0 });
        let (head, rest) = area.split_top(if narrow { 62.0 } else { 42.0 });
        let line = Rect { height: TAPE_HEIGHT, ..head };
        let (tape, overview) = if narrow {
            (line, line.shifted(0.0, TAPE_HEIGHT + 2.0))
        } else {
            line.split_left(line.width * 0.56)
        };
        let (body, side) = match rest.split_left(rest.width - SIDE) {
            (body, side) if wants_side && stage.width >= 800.0 => (body, Some(side)),
            _ => (rest, None),
        };

        let most = 1 + ((body.height - NUMBER_LINE - LOWEST_BAR - FOOT) / LEAST_PITCH) as usize;
        let rows = bars.clamp(2, ((body.height / 105.0) as usize).max(4).min(most));
        let height = (body.height / rows as f64 * 0.42).clamp(LOWEST_BAR, 56.0);
        let pitch = ((body.height - NUMBER_LINE - height - FOOT) / (rows - 1) as f64).min(220.0);
        let (left, right) = if narrow { (30.0, 6.0) } else { (78.0, 34.0) };
        let first_bar = rect(body.x + left, body.y + NUMBER_LINE, body.width - left - right, height);
        Self { narrow, tape, overview, body, side, rows, pitch, first_bar }
    }

    /// Closes the bars up to free a line above them, at the top of the body.
    pub(super) fn with_legend(self) -> Self {
        let pitch = self.pitch - LEGEND_LINE / (self.rows - 1) as f64;
        Self { pitch, first_bar: self.first_bar.shifted(0.0, LEGEND_LINE), ..self }
    }

    /// The bar in this place from the top.
    pub(super) fn bar(&self, slot: usize) -> Rect {
        self.first_bar.shifted(0.0, slot as f64 * self.pitch)
    }

    pub(super) fn number_size(&self) -> f64 {
        if self.narrow { font::SMALL } else { font::VALUE }
    }
}
