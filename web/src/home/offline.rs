//! The two ways to use the hosted site with no network: the copy that the browser keeps, and the single file.

use crate::browser;
use crate::files::bytes_of;
use crate::listening::{Phase, use_window_events};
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
        Some("ready") => "The offline copy is ready: this browser can open the whole course with no network.",
        Some("saving") => "The offline copy is not ready yet. Stay connected for a moment.",
        Some(_) => "The offline copy could not be saved, so this site still needs the network.",
        None => "This browser keeps no offline copy here, so this site needs the network.",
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
            <p aria-live="polite">{status}{(*download == Download::Fetching).then_some(" Fetching the file…")}</p>
            <p>
                {"For a lecture that must not fail, "}
                <a href={FILE} download="" {onclick}>{"download the course as one file"}</a>{"."}
            </p>
            if *download == Download::Failed {
                <p class="verdict wrong" role="alert">
                    {"The file did not download. The connection may be down, or this host may not have the file."}
                </p>
            }
        </>
    }
}
