//! Decks in the browser: keeping, editing and playing them.

mod actions;
mod add;
mod lectures;
mod page;
mod playing;
mod shelf;
mod slides;
mod turning;

pub(crate) use add::AddToDeck;
pub(crate) use lectures::Lectures;
pub(crate) use page::DeckPage;
pub(crate) use playing::deck_bar;
pub(crate) use turning::{click, ends, join_player};

use crate::address;
use crate::lab::fill_screen;
use fewerbits_labs::Link;
use fewerbits_labs::deck::Deck;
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
