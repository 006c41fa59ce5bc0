//! say::add_to_deck(): the state on show becomes the last slide of one of the user's decks.

use super::{overview, say, shelf};
use crate::address::{self, href};
use crate::browser::{self, value_of};
use crate::lab::{for_others, on_show, unless_refused};
use crate::storage::use_stored;
use crate::widgets::DialogButton;
use fewerbits_labs::deck::{Deck, NOTES_CHARACTERS, Slide, TITLE_CHARACTERS};
use fewerbits_labs::{InputError, Lab, Mode, OWN_FILE};
use std::cell::RefCell;
use yew::prelude::*;

thread_local! {
    /// The deck that was last added to or edited.
    static LAST_USED: RefCell<String> = RefCell::default();
}

pub(super) fn remember(name: &str) {
    LAST_USED.set(name.to_owned());
}

#[derive(Clone)]
struct Draft {
    slide: Slide,
    /// The ways that the slide could end, with its `until` for each.
    endings: Vec<(String, Option<usize>)>,
    /// Empty for a new deck.
    deck: String,
}

fn draft(deck: String) -> Draft {
    let link = for_others(address::completed()).fitted();
    let title = Lab::find(link.page()).map_or("", |lab| lab.title);
    let mut draft = Draft { slide: Slide::new(title, &link), endings: Vec::new(), deck };
    let Some(scenario) = on_show().filter(|_| link.mode() == Some(Mode::Watch)) else { return draft };
    let (step, mut end) = (scenario.step_of(&link), 0);
    for phase in scenario.phases() {
        end += phase.steps;
        if end == scenario.steps() && end > step + 1 {
            draft.endings.insert(0, (say::end_of_run().to_owned(), None));
        } else if end > step + 1 {
            draft.endings.push((say::end_of_phase(phase.name, end), Some(end - 1)));
        }
    }
    if !draft.endings.is_empty() {
        draft.endings.push((say::one_step().to_owned(), Some(step)));
    }
    draft
}

/// Gives the deck's name.
fn add(Draft { slide, deck, .. }: &Draft) -> Result<String, InputError> {
    if deck.is_empty() {
        return shelf::add(Deck { title: say::first_title().to_owned(), slides: vec![slide.clone()] });
    }
    shelf::edit(deck, &mut |deck| deck.slides.push(slide.clone())).map(|()| deck.clone())
}

#[component]
fn AddForm() -> Html {
    let shelf = use_stored(shelf::load);
    let state = use_mut_ref(|| {
        let names = || shelf.decks.iter().map(|(name, _)| name);
        let last_used = LAST_USED.with_borrow(|last| names().find(|&name| name == last));
        draft(last_used.or(names().next()).cloned().unwrap_or_default())
    });
    let outcome = use_state(|| None::<Result<String, InputError>>);
    use_effect_with((), |()| browser::focus_soon(&["dialog input"]));
    let setter = |set: fn(&mut Draft, String)| {
        let state = state.clone();
        Callback::from(move |event: InputEvent| set(&mut state.borrow_mut(), value_of(&event)))
    };
    let onsubmit = {
        let (state, outcome) = (state.clone(), outcome.clone());
        move |event: SubmitEvent| {
            event.prevent_default();
            let draft = state.borrow().clone();
            outcome.set(Some(add(&draft).inspect(|name| remember(name))));
            browser::focus_soon(&["dialog .primary"]);
        }
    };
    let Draft { slide, endings, deck } = state.borrow().clone();
    let trouble =
        shelf.trouble.as_ref().map(|trouble| html! { <p class="verdict hint" role="note">{trouble}</p> });
    if let Some(Ok(name)) = &*outcome {
        let deck = shelf::find(name).unwrap_or_default();
        return html! {
            <form key="added" method="dialog" class="fields">
                <p class="verdict right" role="status">{say::added(deck.name(), deck.slides.len())}</p>
                {trouble}
                <div class="buttons">
                    <button class="primary">{say::back_to_the_lab()}</button>
                    <a class="button" href={href(&overview(name))}>{say::open_the_deck()}</a>
                </div>
            </form>
        };
    }
    let option = |value: &str, label: &str, selected: bool| {
        html! { <option key={value} value={value.to_owned()} {selected}>{label}</option> }
    };
    let decks =
        shelf.decks.iter().map(|(name, deck)| (name.as_str(), deck.name())).chain([("", say::a_new_deck())]);
    let ending = |(label, until): &(String, Option<usize>)| {
        option(&until.map(|step| step.to_string()).unwrap_or_default(), label, *until == slide.until)
    };
    unless_refused(html! {
        <form key="adding" class="fields" {onsubmit}>
            <label>
                {say::title()}
                <input value={slide.title.clone()} maxlength={TITLE_CHARACTERS.to_string()} oninput={setter(|draft, title| draft.slide.title = title)} />
            </label>
            <label>
                {say::notes()}
                <textarea value={slide.notes.clone()} rows="3" maxlength={NOTES_CHARACTERS.to_string()} oninput={setter(|draft, notes| draft.slide.notes = notes)} />
            </label>
            if !endings.is_empty() {
                <label>
                    {say::ending()}
                    <select oninput={setter(|draft, step| draft.slide.until = step.parse().ok())}>{for endings.iter().map(ending)}</select>
                </label>
            }
            <label>
                {say::deck()}
                <select oninput={setter(|draft, name| draft.deck = name)}>{for decks.map(|(name, title)| option(name, title, name == deck))}</select>
            </label>
            if slide.link.get("sample") == Some(OWN_FILE) {
                <p class="verdict hint" role="note">{say::no_file()}</p>
            }
            if let Some(Err(error)) = &*outcome {
                <p class="verdict wrong" role="alert">{&error.message}</p>
            }
            <div class="buttons"><button class="primary">{say::add_the_slide()}</button></div>
        </form>
    })
}

#[component]
pub(crate) fn AddToDeck() -> Html {
    html! { <DialogButton label={say::add_to_deck()}>{deferred!(decks, || html! { <AddForm /> })}</DialogButton> }
}
