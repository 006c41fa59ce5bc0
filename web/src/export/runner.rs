//! Runs a long job between the browser's own tasks, so that the page stays alive and the job can be cancelled.

use super::say;
use crate::browser;
use fewerbits_labs::export::Job;
use gloo::utils::document;
use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;
use yew::prelude::*;

const SLICE_MS: f64 = 40.0;
/// A hidden tab's timers fire only once a second.
const HIDDEN_SLICE_MS: f64 = 1000.0;
/// A job that ends sooner shows no progress, which would only flash.
const PATIENCE_MS: f64 = 300.0;

/// It runs one job at a time: starting another cancels the last, and so does leaving the page.
#[derive(Clone)]
pub(crate) struct Runner {
    turn: Rc<Cell<u32>>,
    share: UseStateHandle<Option<f64>>,
}

#[hook]
pub(crate) fn use_runner() -> Runner {
    let runner = Runner { turn: use_memo((), |()| Cell::new(0)), share: use_state_eq(|| None) };
    let leaving = runner.clone();
    use_effect_with((), move |()| move || leaving.cancel());
    runner
}

impl Runner {
    /// `None` if it was cancelled.
    pub(crate) async fn run<'a, T: 'a>(&self, mut job: Job<'a, T>) -> Option<T> {
        self.turn.update(|turn| turn + 1);
        let (turn, started) = (self.turn.get(), browser::now());
        while self.turn.get() == turn {
            let slice_end = browser::now() + if document().hidden() { HIDDEN_SLICE_MS } else { SLICE_MS };
            while browser::now() < slice_end {
                if let Some(result) = job.advance() {
                    self.share.set(None);
                    return Some(result);
                }
            }
            if browser::now() - started > PATIENCE_MS {
                self.share.set(Some(job.share()));
            }
            yew::platform::time::sleep(Duration::ZERO).await;
        }
        None
    }

    pub(crate) fn cancel(&self) {
        self.turn.update(|turn| turn + 1);
        self.share.set(None);
    }

    /// The progress of a job that is taking a while.
    pub(crate) fn progress(&self, label: &'static str, on_cancel: Callback<()>) -> Option<Html> {
        let (share, runner) = ((*self.share)?, self.clone());
        let cancel = move |_| {
            runner.cancel();
            on_cancel.emit(());
        };
        Some(html! {
            <p class="job">
                <label>{label}<progress value={(share > 0.0).then(|| share.to_string())} /></label>
                <button onclick={cancel}>{say::cancel()}</button>
            </p>
        })
    }
}
