//! The bar at the top of every page.

use crate::address::href;
use crate::widgets::Menu;
use crate::{browser, say};
use fewerbits_labs::{Chapter, Lab, Link};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    #[prop_or_default]
    pub lab: Option<&'static Lab>,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub(crate) fn Header(Props { lab, children }: &Props) -> Html {
    let entry = |other: &'static Lab| {
        let current = (Some(other) == *lab).then_some("page");
        html! { <a key={other.key} href={href(&Link::new(other.key))} aria-current={current}>{other.title}</a> }
    };
    let chapter = |chapter: Chapter| {
        html! { <div key={chapter.title()}><b>{chapter.title()}</b>{for chapter.labs().map(entry)}</div> }
    };
    // A lab's header is drawn again at every step.
    let labs = use_memo(*lab, |_| Chapter::ALL.map(chapter).into_iter().collect::<Html>());
    let skip = Callback::from(|_| {
        browser::focus("main");
    });
    html! {
        <header class="top">
            <button class="skip" onclick={skip}>{say::skip()}</button>
            <nav class="where" aria-label={say::course()}>
                <a class="brand" href="#/">{say::brand()}</a>
                if let Some(lab) = lab {
                    <span class="chapter">{lab.chapter.title()}{" /"}</span>
                }
                <Menu label={lab.map_or(say::labs(), |lab| lab.title)} class="labs">
                    <a class="home" href="#/">{say::home_link()}</a>
                    {(*labs).clone()}
                </Menu>
            </nav>
            if lab.is_some() {
                {children.clone()}
            } else {
                <nav class="tools" aria-label={say::other_pages()}>
                    <a href="#/worksheet">{say::worksheets()}</a>
                    <a href="#/deck">{say::decks()}</a>
                    <a href="#/progress">{say::progress()}</a>
                    <a href="#/glossary">{say::glossary()}</a>
                </nav>
            }
        </header>
    }
}
