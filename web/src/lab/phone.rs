//! On a phone the tables wait behind a button, and are not made until it is pressed.

use super::say;
use crate::browser;
use crate::listening::{Phase, use_window_events};
use crate::widgets::DialogButton;
use fewerbits_labs::Link;
use yew::prelude::*;

/// As in phone.css.
const PHONE: &str = "(max-width: 900px), (max-height: 500px)";

/// Where the tables go. At most one of the two has them.
#[derive(Default)]
pub(crate) struct Tables {
    /// Among the controls.
    pub button: Html,
    pub beside: Html,
}

#[hook]
pub(crate) fn use_tables(link: &Link, panels: Html) -> Tables {
    let is_phone = use_state_eq(|| browser::matches(PHONE));
    let setter = is_phone.setter();
    use_window_events(
        &["resize"],
        Phase::Bubble,
        Callback::from(move |_| setter.set(browser::matches(PHONE))),
    );
    let mut tables = Tables::default();
    if link.is_on("present") || link.is_on("embed") {
        return tables;
    }
    if *is_phone {
        tables.button =
            html! { <DialogButton label={say::tables_sheet()} light=true>{panels}</DialogButton> };
    } else {
        tables.beside = panels;
    }
    tables
}
