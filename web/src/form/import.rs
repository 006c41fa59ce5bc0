//! A file's text put into a field, and what there is to say about reading it.

use crate::browser;
use fewerbits_labs::WINDOWS_1252_NOTICE;
use web_sys::File;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub file: File,
    /// What the field holds. The notice goes when that is no longer the file.
    pub value: String,
    pub on_text: Callback<String>,
}

pub(super) fn import(props: Props) -> Html {
    deferred!(table_editor, |props: Props| html! { <Import ..props /> })
}

#[component]
fn Import(Props { file, value, on_text }: &Props) -> Html {
    let report = use_state(|| None);
    let (on_text, set_report) = (on_text.clone(), report.setter());
    use_effect_with(file.clone(), move |file| {
        let file = file.clone();
        wasm_bindgen_futures::spawn_local(async move {
            let read = browser::read_text_or_guess(&file).await;
            if let Ok((text, _)) = &read {
                // The text goes in as it is, so that the lab's notices say what was skipped.
                on_text.emit(text.clone());
            }
            set_report.set(Some(read));
        });
    });
    match &*report {
        Some(Ok((text, true))) if text == value => {
            html! { <p class="verdict hint" role="status">{WINDOWS_1252_NOTICE}</p> }
        }
        Some(Err(message)) => html! { <p class="verdict wrong" role="alert">{message}</p> },
        _ => Html::default(),
    }
}
