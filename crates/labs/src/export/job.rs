//! Work that may be long, done a piece at a time, so that a page can show progress and stay alive between pieces.
//!
//! The work is written as an `async` block only so that it can stop anywhere. It waits for nothing.

use std::cell::Cell;
use std::future::poll_fn;
use std::pin::Pin;
use std::rc::Rc;
use std::task::{Context, Poll, Waker};

/// Dropping it cancels it.
#[must_use]
pub struct Job<'a, T> {
    work: Pin<Box<dyn Future<Output = T> + 'a>>,
    pace: Rc<Pace>,
}

/// How the work says where it has got to.
#[derive(Default)]
pub(crate) struct Pace {
    done: Cell<usize>,
    planned: Cell<usize>,
}

impl<'a, T: 'a> Job<'a, T> {
    pub(crate) fn new(work: impl AsyncFnOnce(&Pace) -> T + 'a) -> Self {
        let pace = Rc::new(Pace::default());
        let shared = pace.clone();
        Self { work: Box::pin(async move { work(&shared).await }), pace }
    }

    /// Does the next piece. The last gives the result, after which this must not be called again.
    pub fn advance(&mut self) -> Option<T> {
        match self.work.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(result) => Some(result),
            Poll::Pending => None,
        }
    }

    /// How much is done, from 0 to 1.
    pub fn share(&self) -> f64 {
        self.pace.done.get() as f64 / self.pace.planned.get().max(1) as f64
    }

    pub fn finish(mut self) -> T {
        loop {
            if let Some(result) = self.advance() {
                return result;
            }
        }
    }
}

impl Pace {
    /// There will be this many ticks.
    pub(crate) fn plan(&self, ticks: usize) {
        self.planned.set(ticks);
    }

    /// Ends a piece that counts towards the plan.
    pub(crate) async fn tick(&self) {
        self.done.set(self.done.get() + 1);
        self.rest().await;
    }

    /// Ends a piece that could not be foreseen.
    pub(crate) async fn rest(&self) {
        let mut has_rested = false;
        poll_fn(|_| if std::mem::replace(&mut has_rested, true) { Poll::Ready(()) } else { Poll::Pending })
            .await;
    }
}
