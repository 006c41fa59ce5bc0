//! The worksheet page: the choices, which all live in the link, beside what they will print.

mod choices;
mod preview;
mod printing;

use crate::loading::once_loaded;
use fewerbits_labs::worksheet::{Worksheet, complete};
use fewerbits_labs::{LabPart, Link};
use preview::Preview;
use yew::prelude::*;

messages!(say, "worksheet/en");

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub link: Link,
}

#[component]
pub(crate) fn WorksheetPage(Props { link }: &Props) -> Html {
    let link = complete(link);
    use_effect_with((), |()| {
        choices::scroll_to_first_chosen();
    });
    let labs = Worksheet::labs(&link);
    let faulty = labs.as_ref().err().and_then(|error| error.key.as_deref());
    let output = match &labs {
        Ok(labs) => once_loaded(labs.clone(), LabPart::Study, html! { <Preview link={link.clone()} /> }),
        Err(error) => html! { <p class="verdict wrong" role="alert">{&error.message}</p> },
    };
    html! {
        <div class="worksheet">
            <style>{include_str!("../../styles/worksheet.css")}</style>
            <div class="intro">
                <h1>{say::worksheets()}</h1>
                <p class="lead">{say::lead()}</p>
            </div>
            {choices::settings(&link, faulty)}
            {choices::skills(&link)}
            <section class="card output" aria-label={say::preview()}>{output}</section>
        </div>
    }
}
