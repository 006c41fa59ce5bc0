//! On a phone the tables wait behind a button, and are not made until it is pressed.

use super::frame_late::FrameLate;
use super::panels::Panels;
use super::say;
use crate::browser;
use crate::listening::{Phase, use_window_events};
use crate::shared::Shared;
use crate::widgets::DialogButton;
use fewerbits_labs::{Frame, Link, Scenario};
use yew::prelude::*;

/// The query is that of phone.css.
pub(crate) fn is_phone() -> bool {
    browser::matches("(max-width: 900px), (max-height: 500px)")
}

/// Where the tables go. At most one of the two has them.
#[derive(Default)]
pub(crate) struct Tables {
    /// Among the controls.
    pub button: Html,
    pub beside: Html,
    pub is_phone: bool,
}

#[hook]
pub(crate) fn use_tables(
    link: &Link,
    scenario: &Shared<Scenario>,
    frame: Option<&Shared<Frame>>,
    step: Option<usize>,
) -> Tables {
    let on_phone = use_state_eq(is_phone);
    let setter = on_phone.setter();
    use_window_events(&["resize"], Phase::Bubble, Callback::from(move |_| setter.set(is_phone())));
    let mut tables = Tables { is_phone: *on_phone, ..Tables::default() };
    let Some(frame) = frame.filter(|_| !link.is_on("present") && !link.is_on("embed")) else { return tables };
    let panels =
        html! { <Panels scenario={scenario.clone()} frame={frame.clone()} {step} in_sheet={*on_phone} /> };
    if *on_phone {
        tables.button = html! { <DialogButton label={say::tables()} light=true>{panels}</DialogButton> };
    } else {
        tables.beside = html! { <FrameLate scenario={scenario.clone()}>{panels}</FrameLate> };
    }
    tables
}
