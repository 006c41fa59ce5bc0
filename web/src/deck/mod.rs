//! Decks in the browser: keeping, editing and playing them.

mod actions;
mod add;
mod page;
mod playing;
mod shelf;
mod slides;
mod turning;

pub(crate) use add::AddToDeck;
pub(crate) use page::DeckPage;
pub(crate) use playing::deck_bar;
pub(crate) use turning::{click, ends, join_player};

use crate::address::{self, href};
use crate::lab::fill_screen;
use fewerbits_labs::Link;
use fewerbits_labs::deck::{Deck, SHIPPED, Shipped};
use yew::prelude::*;

messages!(say, "deck/en");

/// The page that lists a deck's slides.
fn overview(name: &str) -> Link {
    Link::new("deck").with("deck", name)
}

fn slide_count(deck: &Deck) -> String {
    say::slide_count(deck.slides.len())
}

fn present_button(name: &str, deck: &Deck, class: &'static str) -> Html {
    let opening = deck.opening_link(&overview(name).with("present", "1"));
    let disabled = opening.is_none();
    let onclick = move |_| {
        fill_screen();
        opening.clone().into_iter().for_each(address::push);
    };
    html! { <button {class} {disabled} {onclick} aria-label={say::present_deck(deck.name())}>{say::present()}</button> }
}

/// The home page's row of lectures.
#[component]
pub(crate) fn Lectures() -> Html {
    let card = |shipped: &Shipped| {
        let deck = shipped.deck().ok()?;
        Some(html! {
            <li key={shipped.key} class="card lab-card lecture">
                <h3><a href={href(&overview(shipped.key))}>{deck.name()}</a></h3>
                <p>{shipped.summary}</p>
                <div class="buttons">{present_button(shipped.key, &deck, "")}<span class="quiet">{slide_count(&deck)}</span></div>
            </li>
        })
    };
    html! {
        <section class="chapter-row lectures">
            <h2>{say::ready_lectures()}</h2>
            <ul>
                {for SHIPPED.iter().filter_map(card).chain([html! {
                    <li key="own" class="card lab-card lecture">
                        <h3><a href="#/deck">{say::own_decks()}</a></h3>
                        <p>{say::own_decks_summary()}</p>
                    </li>
                }])}
            </ul>
        </section>
    }
}
