//! Paper cannot be panned, so a picture that does not fit is drawn on a larger stage.

use super::Pace;
use crate::kit::frame::Frame;
use crate::scenario::Scenario;
use fewerbits_scene::{Pane, Scene, Size};

/// The first size that shows all of a picture; or `least`, if none does.
#[derive(Clone, Copy)]
pub(crate) struct Stage {
    pub least: Size,
    pub most_growth: f64,
}

pub(crate) fn is_whole(scene: &Scene) -> bool {
    !scene.panes.iter().any(Pane::overflows)
}

impl Stage {
    pub(super) fn given_or_growing(given: Option<Size>, most_growth: f64) -> Self {
        given.map_or(Self { least: Size::LAPTOP, most_growth }, |least| Self { least, most_growth: 1.0 })
    }

    pub(crate) fn larger_sizes(self) -> impl Iterator<Item = Size> {
        let Size { width, height } = self.least;
        let growths =
            [1.25, 1.5, 2.0, 3.0, 4.0].into_iter().take_while(move |&growth| growth <= self.most_growth);
        growths.map(move |growth| Size { width: (width * growth).round(), height: (height * growth).round() })
    }

    pub(super) async fn frame(self, scenario: &Scenario, step: usize, pace: &Pace) -> Frame {
        let least = scenario.frame(step, self.least);
        if !is_whole(&least.scene) {
            for size in self.larger_sizes() {
                pace.rest().await;
                let larger = scenario.frame(step, size);
                if is_whole(&larger.scene) {
                    return larger;
                }
            }
        }
        least
    }
}
