//! The page at `#/deck`: every deck in a list, and one of them open.

use super::actions::{Action, Editor, Removed};
use super::shelf::{self, Shelf};
use super::slides::slide_list;
use super::{add, overview, present_button, say, slide_count};
use crate::address::href;
use crate::browser::{self, value_of};
use crate::share::SharePanel;
use crate::storage::{unreadable_note, use_stored};
use crate::widgets::{DialogButton, file_button, marked};
use fewerbits_labs::Link;
use fewerbits_labs::deck::{Deck, SHIPPED, TITLE_CHARACTERS};
use web_sys::File;
use yew::prelude::*;

async fn import(file: File) -> Action {
    match browser::read_record(&file, Deck::read, say::not_a_deck).await {
        Ok(deck) => Action::Add(deck, say::imported(file.name())),
        Err(message) => Action::Refuse(message),
    }
}

fn export(deck: &Deck) {
    let words: Vec<&str> =
        deck.name().split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let stem = if words.is_empty() { "deck".to_owned() } else { words.join("-").to_lowercase() };
    browser::download(&format!("{stem}.json"), "application/json", deck.write().as_bytes());
}

#[derive(PartialEq, Properties)]
struct ShareProps {
    name: String,
}

#[component]
fn ShareDeck(ShareProps { name }: &ShareProps) -> Html {
    // The name of a deck on the shelf means nothing in another browser, so the link carries the deck itself.
    let shared = shelf::find(name).and_then(|deck| {
        let link = overview(&if shelf::is_own(name) { deck.pack()? } else { name.clone() });
        Ok((deck.opening_link(&link), link, deck.name().to_owned()))
    });
    match shared {
        Ok((embedded, link, title)) => html! { <SharePanel {link} {embedded} {title} /> },
        Err(error) => html! { <p class="verdict wrong" role="alert">{error.message}</p> },
    }
}

fn deck_view(name: &str, deck: &Deck, on_action: &Callback<Action>) -> Html {
    let is_own = shelf::is_own(name);
    let (to_export, to_copy) = (deck.clone(), deck.clone());
    let copy = on_action.reform(move |_| Action::Add(to_copy.clone(), say::copied().to_owned()));
    html! {
        <>
            if is_own {
                <h1 class="unseen">{deck.name()}</h1>
                <input
                    class="deck-title"
                    aria-label={say::deck_title()}
                    placeholder={say::untitled_deck()}
                    maxlength={TITLE_CHARACTERS.to_string()}
                    value={deck.title.clone()}
                    oninput={on_action.reform(|event: InputEvent| Action::Rename(value_of(&event)))}
                />
            } else {
                <h1>{deck.name()}</h1>
            }
            <div class="buttons">
                {present_button(name, deck, "primary")}
                <DialogButton label={say::share()}><ShareDeck name={name.to_owned()} /></DialogButton>
                <button onclick={move |_| export(&to_export)}>{say::export()}</button>
                <button onclick={copy}>{if is_own { say::duplicate() } else { say::edit_a_copy() }}</button>
                if is_own {
                    <button onclick={on_action.reform(|_| Action::Delete)}>{say::delete_the_deck()}</button>
                }
            </div>
            {slide_list(name, deck, is_own.then_some(on_action))}
            if is_own {
                {how_to_add()}
            }
        </>
    }
}

fn how_to_add() -> Html {
    html! { <p class="how-to-add">{marked(say::how_to_add(), [html! { <a href="#/" /> }, html! { <b /> }])}</p> }
}

fn deck_list(shelf: &Shelf, open: Option<&str>, on_action: &Callback<Action>) -> Html {
    let entry = |name: &str, deck: &Deck| {
        let current = (open == Some(name)).then_some("page");
        html! { <a key={name} href={href(&overview(name))} aria-current={current}>{deck.name()}{" "}<small>{slide_count(deck)}</small></a> }
    };
    let on_file = {
        let on_action = on_action.clone();
        Callback::from(move |file| {
            let on_action = on_action.clone();
            wasm_bindgen_futures::spawn_local(async move { on_action.emit(import(file).await) });
        })
    };
    html! {
        <nav class="card deck-list" aria-label={say::decks()}>
            <h2>{say::your_decks()}</h2>
            <>{for shelf.decks.iter().map(|(name, deck)| entry(name, deck))}</>
            <p class="quiet">{say::kept_here()}</p>
            <div class="buttons">
                <button onclick={on_action.reform(|_| Action::Add(Deck::default(), String::new()))}>{say::new_deck()}</button>
                {file_button(say::import(), ".json,application/json", on_file)}
            </div>
            <h2>{say::lectures()}</h2>
            <>{for SHIPPED.iter().filter_map(|shipped| Some(entry(shipped.key, &shipped.deck().ok()?)))}</>
        </nav>
    }
}

/// What the last action did. It floats, so that it is seen from anywhere in a long deck.
fn reports(editor: &Editor, on_action: &Callback<Action>) -> Html {
    let removal = editor.removed.last().map(|removed| match removed {
        Removed::Slide(_, index, slide) => say::slide_removed(index + 1, &slide.title),
        Removed::Deck(_, deck) => say::deck_deleted(deck.name()),
    });
    let has_report = removal.is_some() || editor.refusal.is_some() || !editor.done.is_empty();
    html! {
        <div class={classes!("deck-reports", has_report.then_some("card"))}>
            <div role="status">
                if !editor.done.is_empty() {
                    <p class="verdict right">{&editor.done}</p>
                }
                if let Some(removal) = removal {
                    <p class="verdict hint undo">{removal}{" "}<button onclick={on_action.reform(|_| Action::Undo)}>{say::undo()}</button></p>
                }
            </div>
            if let Some(refusal) = &editor.refusal {
                <p class="verdict wrong" role="alert">{refusal}</p>
            }
            if has_report {
                <button aria-label={say::dismiss()} title={say::dismiss()} onclick={on_action.reform(|_| Action::Dismiss)}>{"×"}</button>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub link: Link,
}

#[component]
pub(crate) fn DeckPage(Props { link }: &Props) -> Html {
    let shelf = use_stored(shelf::load);
    let editor = use_mut_ref(Editor::default);
    let redraw = use_force_update();
    let open = link.get("deck").or(shelf.decks.first().map(|(name, _)| name.as_str()));
    use_effect_with(open.filter(|name| shelf::is_own(name)).map(str::to_owned), |name| {
        name.iter().for_each(|name| add::remember(name));
    });
    let on_action = {
        let (editor, name) = (editor.clone(), open.unwrap_or_default().to_owned());
        Callback::from(move |action| {
            editor.borrow_mut().act(action, &name);
            redraw.force_update();
        })
    };
    let content = match open.map(|name| (name, shelf::find(name))) {
        Some((name, Ok(deck))) => deck_view(name, &deck, &on_action),
        Some((_, Err(error))) => html! {
            <><h1>{say::does_not_open()}</h1><p class="verdict wrong" role="alert">{error.message}</p></>
        },
        None => html! {
            <>
                <h1>{say::decks()}</h1>
                <p class="lead">
                    {say::lead()}
                </p>
                {how_to_add()}
            </>
        },
    };
    html! {
        <div class="decks">
            <style>{include_str!("../../styles/deck.css")}</style>
            <div class="deck">
                if let Some(trouble) = &shelf.trouble {
                    <p class="verdict hint" role="note">{trouble}</p>
                }
                <>{for shelf.unreadable.iter().map(unreadable_note)}</>
                {content}
            </div>
            {deck_list(&shelf, open, &on_action)}
            {reports(&editor.borrow(), &on_action)}
        </div>
    }
}
