//! The Read pages and the glossary.

use crate::lab::takeaway;
use crate::say;
use crate::widgets::marked;
use fewerbits_labs::{Lab, Link, reading};
use yew::prelude::*;

/// The HTML was typeset from our own Markdown at build time, and holds no user text.
fn typeset(key: &str) -> Html {
    crate::maths_font::install();
    Html::from_html_unchecked(reading(key).unwrap_or_default().into())
}

pub(crate) fn read_page(lab: &'static Lab, link: &Link) -> Html {
    html! {
        <article class="card prose">
            <p class="title" aria-hidden="true">{lab.title}</p>
            <p class="lead">{lab.summary}</p>
            <div>{typeset(lab.key)}</div>
            {takeaway(lab, link)}
            <p class="quiet">{marked(say::see_glossary(), [html! { <a href="#/glossary" /> }])}</p>
        </article>
    }
}

#[component]
pub(crate) fn Glossary() -> Html {
    html! { <article class="card prose"><h1>{say::glossary()}</h1><div>{typeset("glossary")}</div></article> }
}
