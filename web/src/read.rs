//! The Read pages and the glossary.

use crate::address::href;
use fewerbits_labs::{Lab, Link, reading};
use yew::prelude::*;

/// The HTML was typeset from our own Markdown at build time, and holds no user text.
fn typeset(key: &str) -> Html {
    crate::maths_font::install();
    Html::from_html_unchecked(reading(key).unwrap_or_default().into())
}

/// What to take from a lab, and the way on to the next.
pub(crate) fn takeaway(lab: &Lab) -> Html {
    html! {
        <>
            <h2>{"What to take from it"}</h2>
            <p>{lab.takeaway}</p>
            <p>
                if let Some(next) = lab.next() {
                    <a href={href(&Link::new(next.key))}>{"Next: "}{next.title}{" →"}</a>
                } else {
                    <a href="#/review">{"That is the whole course. Review it →"}</a>
                }
            </p>
        </>
    }
}

pub(crate) fn read_page(lab: &Lab) -> Html {
    html! {
        <article class="card prose">
            <p class="title" aria-hidden="true">{lab.title}</p>
            <p class="lead">{lab.summary}</p>
            <div>{typeset(lab.key)}</div>
            <div class="takeaway">{takeaway(lab)}</div>
            <p class="quiet">{"Terms and notation are in the "}<a href="#/glossary">{"glossary"}</a>{"."}</p>
        </article>
    }
}

#[component]
pub(crate) fn Glossary() -> Html {
    html! { <article class="card prose"><h1>{"Glossary"}</h1><div>{typeset("glossary")}</div></article> }
}
