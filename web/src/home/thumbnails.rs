//! A small still of each lab. `crates/bundle` draws them, so a build by Trunk has none.

use crate::files::bytes_of;
use js_sys::Uint8Array;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

/// A line of SVG for each lab, in the order of the course. `None` while they are on their way.
pub(super) struct Thumbnails(Option<String>);

#[hook]
pub(super) fn use_thumbnails() -> UseStateHandle<Thumbnails> {
    let thumbnails = use_state(|| Thumbnails(None));
    let setter = thumbnails.setter();
    use_effect_with((), |()| {
        spawn_local(async move {
            let file = JsFuture::from(bytes_of("thumbnails.wasm")).await.ok();
            let text = file.and_then(|bytes| String::from_utf8(Uint8Array::new(&bytes).to_vec()).ok());
            // A host may answer for a missing file with a page of its own.
            setter.set(Thumbnails(Some(text.filter(|text| text.starts_with("<svg")).unwrap_or_default())));
        });
    });
    thumbnails
}

impl Thumbnails {
    /// Its room is kept while it may still come.
    pub(super) fn at(&self, place: usize) -> Html {
        let svg = match self.0.as_ref().map(|text| text.lines().nth(place)) {
            Some(None) => return Html::default(),
            svg => svg.flatten().map(|svg| Html::from_html_unchecked(svg.to_owned().into())),
        };
        html! { <div class="thumbnail" aria-hidden="true">{svg}</div> }
    }
}
