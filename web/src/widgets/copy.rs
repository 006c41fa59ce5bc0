//! A text with a button that copies it. Where the clipboard is refused, the text is left selected.

use super::say;
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{HtmlDocument, HtmlTextAreaElement};
use yew::prelude::*;

async fn copy(field: HtmlTextAreaElement) -> bool {
    // A site on plain HTTP has no `navigator.clipboard`, and a frame may be denied it.
    let clipboard = window().navigator().clipboard();
    if !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&field.value())).await.is_ok() {
        return true;
    }
    let _ = field.focus();
    field.select();
    document().unchecked_into::<HtmlDocument>().exec_command("copy").unwrap_or(false)
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub label: AttrValue,
    /// The button's name.
    pub action: AttrValue,
    /// The start of that name, where there is no room for it all.
    #[prop_or_default]
    pub shown: Option<AttrValue>,
    pub text: String,
}

#[component]
pub(crate) fn CopyField(Props { label, action, shown, text }: &Props) -> Html {
    let field = use_node_ref();
    let outcome = use_state_eq(|| "");
    use_effect_with(text.clone(), {
        let outcome = outcome.setter();
        move |_| outcome.set("")
    });
    let onclick = {
        let (field, outcome) = (field.clone(), outcome.setter());
        move |_| {
            let (Some(field), outcome) = (field.cast(), outcome.clone()) else { return };
            let refused = say::copy_refused();
            spawn_local(async move { outcome.set(if copy(field).await { say::copied() } else { refused }) });
        }
    };
    html! {
        <div class="copy-field">
            <label>{label}<textarea ref={field} readonly=true rows="3" spellcheck="false" value={text.clone()} /></label>
            <div class="buttons"><button aria-label={action} {onclick}>{shown.as_ref().unwrap_or(action)}</button><span role="status">{*outcome}</span></div>
        </div>
    }
}
