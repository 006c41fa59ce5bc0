//! The two ways to use the hosted site with no network: the copy that the browser keeps, and the single file.

use super::say;
use crate::browser;
use crate::files::bytes_of;
use crate::listening::{Phase, use_window_events};
use crate::widgets::marked;
use gloo::utils::document_element;
use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

const FILE: &str = "fewerbits.html";

/// `boot/start.js` keeps the attribute, and sends the event when it changes.
#[hook]
fn use_copy_status() -> &'static str {
    let redraw = use_force_update();
    use_window_events(&["fewerbits-offline"], Phase::Bubble, Callback::from(move |_| redraw.force_update()));
    match document_element().get_attribute("data-offline").as_deref() {
        Some("ready") => say::copy_ready(),
        Some("saving") => say::copy_saving(),
        Some(_) => say::copy_failed(),
        None => say::no_copy(),
    }
}

/// A plain link that fails tells only the browser's list of downloads, and may save an error page as the course.
async fn save_file() -> Option<()> {
    let bytes = Uint8Array::new(&JsFuture::from(bytes_of(&format!("../{FILE}"))).await.ok()?).to_vec();
    let is_course = str::from_utf8(&bytes).is_ok_and(|page| page.contains(r#"id="app.wasm""#));
    is_course.then(|| browser::download(FILE, "text/html", &bytes))
}

#[derive(Clone, Copy, PartialEq)]
enum Download {
    Idle,
    Fetching,
    Failed,
}

#[component]
pub(super) fn Offline() -> Html {
    let (status, download) = (use_copy_status(), use_state(|| Download::Idle));
    let setter = download.setter();
    let onclick = move |event: MouseEvent| {
        event.prevent_default();
        setter.set(Download::Fetching);
        let setter = setter.clone();
        spawn_local(
            async move { setter.set(save_file().await.map_or(Download::Failed, |()| Download::Idle)) },
        );
    };
    html! {
        <>
            <p aria-live="polite">{status}if *download == Download::Fetching { {" "}{say::fetching()} }</p>
            <p>{marked(say::single_file(), [html! { <a href={FILE} download="" {onclick} /> }])}</p>
            if *download == Download::Failed {
                <p class="verdict wrong" role="alert">
                    {say::not_fetched()}
                </p>
            }
        </>
    }
}
