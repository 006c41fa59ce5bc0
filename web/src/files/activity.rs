//! A piece of work in the background, and the card that tells of it.

use super::say;
use super::worker::Progress;
use futures_util::future::{AbortHandle, Abortable};
use std::pin::Pin;
use yew::prelude::*;

/// Dropping it drops the work, and with that its worker.
pub(super) struct Running(AbortHandle);

impl Running {
    pub(super) fn spawn(work: Pin<Box<dyn Future<Output = ()>>>) -> Self {
        let (handle, registration) = AbortHandle::new_pair();
        wasm_bindgen_futures::spawn_local(async move {
            let _ = Abortable::new(work, registration).await;
        });
        Self(handle)
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.0.abort();
    }
}

#[derive(Clone, Default, PartialEq)]
pub(super) enum Status {
    #[default]
    Idle,
    Busy(Progress),
    /// It ended without fault, and there is something to say.
    Said(String),
    Failed(String),
}

impl Status {
    pub(super) fn starting() -> Self {
        Self::Busy((say::starting().to_owned(), 0.0))
    }

    /// A failure, with the name of the file if there is one.
    pub(super) fn failure(file: Option<&web_sys::File>, message: &str) -> Self {
        Self::Failed(
            file.map_or_else(|| message.to_owned(), |file| crate::say::about_file(file.name(), message)),
        )
    }

    /// Once the work has ended, the card's button is `after`.
    pub(super) fn card(
        &self,
        on_cancel: Callback<MouseEvent>,
        after: (&'static str, Callback<MouseEvent>),
    ) -> Html {
        let (class, body, (label, onclick)) = match self {
            Self::Idle => return Html::default(),
            Self::Busy((label, done)) => {
                let bar = html! { <><p aria-hidden="true">{label}</p><progress aria-label={label.clone()} value={(*done > 0.0).then(|| done.to_string())} /></> };
                ("busy", bar, (say::cancel(), on_cancel))
            }
            Self::Said(message) => ("said", html! { <p>{message}</p> }, after),
            Self::Failed(message) => ("failed", html! { <p role="alert">{message}</p> }, after),
        };
        html! { <div class={classes!("card", class)}><div>{body}</div><button {onclick}>{label}</button></div> }
    }
}
