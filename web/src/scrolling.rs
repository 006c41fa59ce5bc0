//! Returning to the place on a page that the user left.
//!
//! The browser would do this too soon, before the page's code has arrived and drawn it.

use crate::session;
use fewerbits_labs::{Link, Mode};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use std::cell::Cell;

const RETRY_MS: u32 = 50;
const TRIES: u32 = 60;

thread_local! {
    static RETRY: Cell<Option<Timeout>> = const { Cell::new(None) };
}

/// Links that agree on this scroll as one.
pub(crate) fn place(link: &Link) -> String {
    format!("scroll.{}.{}", link.page(), link.mode().map_or("", Mode::key))
}

fn top() -> i32 {
    window().scroll_y().unwrap_or(0.0) as i32
}

pub(crate) fn leave(place: &str) {
    RETRY.take();
    session::set(place, &top().to_string());
}

pub(crate) fn return_to(place: &str) {
    scroll_when_drawn(session::get(place).and_then(|top| top.parse().ok()).unwrap_or(0), TRIES);
}

fn scroll_when_drawn(wanted: i32, tries: u32) {
    window().scroll_to_with_x_and_y(0.0, wanted.into());
    let reached = top();
    // Scrolling by the user ends the wait.
    let retry = move || {
        if top() == reached {
            scroll_when_drawn(wanted, tries - 1);
        }
    };
    RETRY.set((reached + 1 < wanted && tries > 0).then(|| Timeout::new(RETRY_MS, retry)));
}
