//! Every skill's mastery, with export, import and reset.

use super::{mastery_list, say, store, use_store};
use crate::browser;
use crate::storage::unreadable_note;
use crate::widgets::{Dialog, file_button};
use fewerbits_labs::{Lab, Progress};
use web_sys::File;
use yew::prelude::*;

async fn import(file: File) -> Result<String, String> {
    store::add(browser::read_record(&file, Progress::read, say::not_progress).await?);
    Ok(say::imported(file.name()))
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
        report.set(Some(Ok(say::was_reset().to_owned())));
        false
    });
    let card = |lab: &'static Lab| {
        html! { <li key={lab.key} class="card lab-card"><h2>{lab.title}</h2>{mastery_list(lab, &store.progress, None)}</li> }
    };
    html! {
        <div class="progress chapter-row">
            <h1>{say::your_progress()}</h1>
            <p class="lead">{say::kept_here(store.progress.summary())}</p>
            <div class="buttons">
                <a class="button primary" href="#/review">{say::mixed_review()}</a>
                <button onclick={export}>{say::export()}</button>
                {file_button(say::import(), ".json,application/json", on_file)}
                <button onclick={confirm.reform(|_| true)}>{say::reset()}</button>
            </div>
            <div role="status">if let Some(Ok(message)) = &*outcome { <p class="verdict right">{message}</p> }</div>
            if let Some(Err(message)) = &*outcome {
                <p class="verdict wrong" role="alert">{message}</p>
            }
            if let Some(trouble) = &store.trouble {
                <p class="verdict hint" role="note">{say::export_now(trouble)}</p>
            }
            <>{for store.unreadable.iter().map(unreadable_note)}</>
            <ul>{for Lab::all().filter(|lab| !lab.skills.is_empty()).map(card)}</ul>
            if *confirming {
                <Dialog title={say::confirm_reset()} on_close={confirm.reform(|()| false)}>
                    <p>{say::reset_warning()}</p>
                    <button class="primary" onclick={reset}>{say::delete_all_answers()}</button>
                </Dialog>
            }
        </div>
    }
}
