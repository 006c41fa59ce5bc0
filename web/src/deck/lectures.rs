//! The home page's row of lectures. It reads no deck until one is to be presented.

use super::{overview, say, shelf};
use crate::address::{self, href};
use crate::lab::fill_screen;
use fewerbits_labs::deck::{SHIPPED, Shipped};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
struct Props {
    name: &'static str,
}

/// Goes to the lecture's first slide.
#[component]
fn Opening(&Props { name }: &Props) -> Html {
    use_effect_with(name, |name| {
        let from = overview(name).with("present", "1");
        shelf::find(name).ok().and_then(|deck| deck.opening_link(&from)).into_iter().for_each(address::push);
    });
    Html::default()
}

#[component]
pub(crate) fn Lectures() -> Html {
    let chosen = use_state(|| None);
    let card = |&Shipped { key, title, summary, slide_count, .. }: &Shipped| {
        let choose = chosen.setter();
        let onclick = move |_| {
            fill_screen();
            choose.set(Some(key));
        };
        html! {
            <li {key} class="card lab-card lecture">
                <h3><a href={href(&overview(key))}>{title}</a></h3>
                <p>{summary}</p>
                <div class="buttons">
                    <button {onclick} aria-label={say::present_deck(title)}>{say::present()}</button>
                    <span class="quiet">{say::slide_count(slide_count)}</span>
                </div>
                if *chosen == Some(key) {
                    {opening(key)}
                }
            </li>
        }
    };
    html! {
        <section class="chapter-row lectures">
            <h2>{say::ready_lectures()}</h2>
            <ul>
                {for SHIPPED.iter().map(card).chain([html! {
                    <li key="own" class="card lab-card lecture">
                        <h3><a href="#/deck">{say::own_decks()}</a></h3>
                        <p>{say::own_decks_summary()}</p>
                    </li>
                }])}
            </ul>
        </section>
    }
}

fn opening(name: &'static str) -> Html {
    deferred!(decks, |name: &'static str| html! { <Opening {name} /> })
}
