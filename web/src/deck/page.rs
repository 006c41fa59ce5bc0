//! The page at `#/deck`: every deck in a list, and one of them open.

use super::actions::{Action, Editor, Removed};
use super::shelf::{self, Shelf};
use super::slides::slide_list;
use super::{add, overview, present_button, slide_count};
use crate::address::href;
use crate::browser::{self, value_of};
use crate::share::SharePanel;
use crate::storage::{unreadable_note, use_stored};
use crate::widgets::{DialogButton, file_button};
use fewerbits_labs::Link;
use fewerbits_labs::deck::{Deck, SHIPPED, TITLE_CHARACTERS};
use web_sys::File;
use yew::prelude::*;

async fn import(file: File) -> Action {
    let name = file.name();
    let text = browser::read_record(&file, "deck").await;
    match text.and_then(|text| Deck::read(&text).map_err(|error| format!("{name}: {error}"))) {
        Ok(deck) => Action::Add(deck, format!("{name} has been added to your decks.")),
        Err(message) => Action::Refuse(format!("{message} Nothing was changed.")),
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
    let copy =
        on_action.reform(move |_| Action::Add(to_copy.clone(), "This copy is yours to edit.".to_owned()));
    html! {
        <>
            if is_own {
                <h1 class="unseen">{deck.name()}</h1>
                <input
                    class="deck-title"
                    aria-label="Title of the deck"
                    placeholder="Untitled deck"
                    maxlength={TITLE_CHARACTERS.to_string()}
                    value={deck.title.clone()}
                    oninput={on_action.reform(|event: InputEvent| Action::Rename(value_of(&event)))}
                />
            } else {
                <h1>{deck.name()}</h1>
            }
            <div class="buttons">
                {present_button(name, deck, "primary")}
                <DialogButton label="Share"><ShareDeck name={name.to_owned()} /></DialogButton>
                <button onclick={move |_| export(&to_export)}>{"Export"}</button>
                <button onclick={copy}>{if is_own { "Duplicate" } else { "Edit a copy" }}</button>
                if is_own {
                    <button onclick={on_action.reform(|_| Action::Delete)}>{"Delete the deck"}</button>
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
    html! {
        <p class="how-to-add">
            {"To add a slide, open "}<a href="#/">{"any lab"}</a>{", set its input and its step, and press "}<b>{"Add to deck"}</b>{"."}
        </p>
    }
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
        <nav class="card deck-list" aria-label="Decks">
            <h2>{"Your decks"}</h2>
            <>{for shelf.decks.iter().map(|(name, deck)| entry(name, deck))}</>
            <p class="quiet">{"They are kept in this browser only. Export one to keep it safe."}</p>
            <div class="buttons">
                <button onclick={on_action.reform(|_| Action::Add(Deck::default(), String::new()))}>{"New deck"}</button>
                {file_button("Import", ".json,application/json", on_file)}
            </div>
            <h2>{"Lectures"}</h2>
            <>{for SHIPPED.iter().filter_map(|shipped| Some(entry(shipped.key, &shipped.deck().ok()?)))}</>
        </nav>
    }
}

/// What the last action did. It floats, so that it is seen from anywhere in a long deck.
fn reports(editor: &Editor, on_action: &Callback<Action>) -> Html {
    let removal = editor.removed.last().map(|removed| match removed {
        Removed::Slide(_, index, slide) => format!("Slide {} was removed: “{}”.", index + 1, slide.title),
        Removed::Deck(_, deck) => format!("“{}” was deleted.", deck.name()),
    });
    let has_report = removal.is_some() || editor.refusal.is_some() || !editor.done.is_empty();
    html! {
        <div class={classes!("deck-reports", has_report.then_some("card"))}>
            <div role="status">
                if !editor.done.is_empty() {
                    <p class="verdict right">{&editor.done}</p>
                }
                if let Some(removal) = removal {
                    <p class="verdict hint undo">{removal}{" "}<button onclick={on_action.reform(|_| Action::Undo)}>{"Undo"}</button></p>
                }
            </div>
            if let Some(refusal) = &editor.refusal {
                <p class="verdict wrong" role="alert">{refusal}</p>
            }
            if has_report {
                <button aria-label="Dismiss" title="Dismiss" onclick={on_action.reform(|_| Action::Dismiss)}>{"×"}</button>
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
            <><h1>{"This deck does not open"}</h1><p class="verdict wrong" role="alert">{error.message}</p></>
        },
        None => html! {
            <>
                <h1>{"Decks"}</h1>
                <p class="lead">
                    {"A deck is a lecture made of live labs: steps from any of them, in your order, with titles and notes. \
                      Play it with a clicker, and hand it out as one link. Start from one of the lectures, or from nothing."}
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
