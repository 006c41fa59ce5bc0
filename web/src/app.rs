//! The root: picks the page that the link names.

use crate::address::{self, use_address};
use crate::deck::{DeckPage, join_player};
use crate::header::Header;
use crate::home::Home;
use crate::lab::LabPage;
use crate::read::Glossary;
use crate::study::{ProgressPage, Review};
use crate::worksheet::WorksheetPage;
use crate::{browser, say, scrolling};
use fewerbits_labs::{InputError, Lab, Link};
use gloo::utils::{document, window};
use yew::prelude::*;

#[component]
pub(crate) fn App() -> Html {
    let (title, page) = use_address().and_then(|link| page(&link)).unwrap_or_else(|error| lost(&error));
    let is_first_page = use_mut_ref(|| true);
    use_effect_with(title, move |title| {
        document().set_title(&say::page_title(*title));
        // As after loading a page, reading starts again from the top.
        if !is_first_page.replace(false) {
            browser::focus("main");
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
    use_effect_with(scrolling::place(&address::current()), |place| {
        if address::is_return() {
            scrolling::return_to(place);
        }
    });
    page
}

fn page(link: &Link) -> Result<(&'static str, Html), InputError> {
    let (title, content) = match link.page() {
        "" => (say::home(), deferred!(home, || html! { <Home /> })),
        "deck" => (say::decks(), deferred!(decks, |link: Link| html! { <DeckPage {link} /> })),
        "glossary" => (say::glossary(), deferred!(reading, || html! { <Glossary /> })),
        "progress" => (say::your_progress(), deferred!(practice, || html! { <ProgressPage /> })),
        "review" => (say::mixed_review(), deferred!(practice, |link: Link| html! { <Review {link} /> })),
        "worksheet" => {
            (say::worksheets(), deferred!(worksheet, |link: Link| html! { <WorksheetPage {link} /> }))
        }
        _ => {
            let lab = Lab::of(link)?;
            let page = match link.get("deck") {
                Some(_) => deferred!(decks, |lab: &'static Lab, link: Link| {
                    join_player();
                    lab_page(lab, link)
                }),
                None => lab_page(lab, link.clone()),
            };
            return Ok((lab.title, page));
        }
    };
    Ok((title, plain_page(content)))
}

fn lab_page(lab: &'static Lab, link: Link) -> Html {
    html! { <LabPage key={lab.key} {lab} {link} /> }
}

fn plain_page(content: Html) -> Html {
    html! { <div class="page"><Header /><main class="sheet" tabindex="-1">{content}</main></div> }
}

fn lost(error: &InputError) -> (&'static str, Html) {
    let title = say::lost();
    let content = html! {
        <article class="card prose">
            <h1>{title}</h1>
            <p role="alert">{&error.message}</p>
            <p><a class="button primary" href="#/">{say::go_to_the_course()}</a></p>
        </article>
    };
    (title, plain_page(content))
}
