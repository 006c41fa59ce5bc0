//! Controls and text that know nothing of the page that they are on.

mod copy;
mod dialog;
mod marked;
mod menu;
mod rich;
mod table;

pub(crate) use copy::CopyField;
pub(crate) use dialog::{Dialog, DialogButton, close_dialog};
pub(crate) use marked::marked;
pub(crate) use menu::Menu;
pub(crate) use rich::rich;
pub(crate) use table::{fit_tables, table};

use crate::browser;
use web_sys::File;
use yew::prelude::*;

messages!(say, "widgets/en");

/// A button that asks for a file.
pub(crate) fn file_button(label: &'static str, accept: &'static str, on_file: Callback<File>) -> Html {
    let onchange = Callback::from(move |event: Event| {
        if let Some(file) = browser::chosen_file(&event) {
            on_file.emit(file);
        }
    });
    html! { <label class="button">{label}<input class="unseen" type="file" {accept} {onchange} /></label> }
}
