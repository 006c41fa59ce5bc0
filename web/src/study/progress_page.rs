//! Every skill's mastery, with export, import and reset.

use super::{mastery_list, store, use_store};
use crate::browser;
use crate::storage::unreadable_note;
use crate::widgets::{Dialog, file_button};
use fewerbits_labs::{Lab, Progress};
use web_sys::File;
use yew::prelude::*;

async fn import(file: File) -> Result<String, String> {
    let text = browser::read_record(&file, "record of progress")
        .await
        .map_err(|message| format!("{message} Nothing was changed."))?;
    let progress =
        Progress::read(&text).map_err(|error| format!("{}: {error} Nothing was changed.", file.name()))?;
    store::add(progress);
    Ok(format!("The answers in {} have been added to yours.", file.name()))
}

#[component]
pub(crate) fn ProgressPage() -> Html {
    let store = use_store();
    let outcome = use_state(|| None::<Result<String, String>>);
    let confirming = use_state(|| false);
    let export = {
        let store = store.clone();
        move |_| {
            browser::download(
                "fewerbits-progress.json",
                "application/json",
                store.progress.write().as_bytes(),
            )
        }
    };
    let report = outcome.setter();
    let on_file = Callback::from(move |file| {
        let report = report.clone();
        wasm_bindgen_futures::spawn_local(async move { report.set(Some(import(file).await)) });
    });
    let confirm = confirming.setter();
    let confirm = Callback::from(move |wanted| confirm.set(wanted));
    let report = outcome.setter();
    let reset = confirm.reform(move |_| {
        store::reset();
        report.set(Some(Ok("Your progress has been reset.".to_owned())));
        false
    });
    let card = |lab: &'static Lab| {
        html! { <li key={lab.key} class="card lab-card"><h2>{lab.title}</h2>{mastery_list(lab, &store.progress, None)}</li> }
    };
    html! {
        <div class="progress chapter-row">
            <h1>{"Your progress"}</h1>
            <p class="lead">{store.progress.summary()}{" It is kept in this browser only."}</p>
            <div class="buttons">
                <a class="button primary" href="#/review">{"Mixed review"}</a>
                <button onclick={export}>{"Export"}</button>
                {file_button("Import", ".json,application/json", on_file)}
                <button onclick={confirm.reform(|_| true)}>{"Reset"}</button>
            </div>
            <div role="status">if let Some(Ok(message)) = &*outcome { <p class="verdict right">{message}</p> }</div>
            if let Some(Err(message)) = &*outcome {
                <p class="verdict wrong" role="alert">{message}</p>
            }
            if let Some(trouble) = &store.trouble {
                <p class="verdict hint" role="note">{trouble}{" Export it before you close this page."}</p>
            }
            <>{for store.unreadable.iter().map(unreadable_note)}</>
            <ul>{for Lab::all().filter(|lab| !lab.skills.is_empty()).map(card)}</ul>
            if *confirming {
                <Dialog title="Reset your progress?" on_close={confirm.reform(|()| false)}>
                    <p>{"This deletes every answer kept in this browser. Export them first if you may want them back."}</p>
                    <button class="primary" onclick={reset}>{"Delete all answers"}</button>
                </Dialog>
            }
        </div>
    }
}
