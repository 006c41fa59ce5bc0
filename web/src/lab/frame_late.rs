//! Shows a change one frame late, so that the caption and the tables do not both fall in a step's first frame.

use crate::browser;
use crate::shared::Shared;
use fewerbits_labs::Scenario;
use gloo::render::{AnimationFrame, request_animation_frame};
use gloo::timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Another run is shown at once.
    pub scenario: Shared<Scenario>,
    pub children: Html,
}

#[derive(Default)]
struct Delay {
    /// With none, the latest children are due.
    shown: Option<Html>,
    frame: Option<AnimationFrame>,
    /// A timer that is set during a frame runs once that has been painted.
    painted: Option<Timeout>,
}

#[component]
pub(super) fn FrameLate(Props { scenario, children }: &Props) -> Html {
    let (cell, redraw) = (use_memo(scenario.clone(), |_| RefCell::new(Delay::default())), use_force_update());
    // With no move to keep smooth, there is no need to wait.
    if browser::prefers_still_pictures() {
        cell.take();
    }
    let mut delay = cell.borrow_mut();
    let shown = delay.shown.get_or_insert_with(|| children.clone()).clone();
    // A wait is never begun afresh, or a scrub would keep the tables still.
    if shown != *children && delay.frame.is_none() {
        let (in_frame, after) = (Rc::downgrade(&cell), Rc::downgrade(&cell));
        let catch_up = move || {
            after.upgrade().map(|cell| cell.take());
            redraw.force_update();
        };
        delay.frame = Some(request_animation_frame(move |_| {
            if let Some(cell) = in_frame.upgrade() {
                cell.borrow_mut().painted = Some(Timeout::new(0, catch_up));
            }
        }));
    }
    shown
}
