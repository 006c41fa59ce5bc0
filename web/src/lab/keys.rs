//! The player's keys, and the dialog that lists them.

use super::playback::Command;
use super::say;
use crate::browser::{closest, select};
use crate::listening::{Phase, use_window_events};
use crate::widgets::Dialog;
use fewerbits_labs::deck::Direction;
use wasm_bindgen::JsCast;
use yew::prelude::*;

const KEYS: [[&str; 2]; 12] = [
    say::NEXT_KEY,
    say::PREVIOUS_KEY,
    say::PHASE_KEY,
    say::PLAY_KEY,
    say::ENDS_KEY,
    say::PRESENT_KEY,
    say::ASK_KEY,
    say::BLANK_KEY,
    say::SLIDE_KEY,
    say::NOTES_KEY,
    say::ESCAPE_KEY,
    say::HELP_KEY,
];

/// Calls `on_key` for each key that no field, dialog or shortcut of the browser has a claim to. It says
/// whether it used the key.
#[hook]
pub(crate) fn use_free_keys(on_key: Callback<KeyboardEvent, bool>) {
    let on_event = move |event: Event| {
        // Filling a form in for the user, a browser sends a `keydown` that has no key.
        let Ok(event) = event.dyn_into::<KeyboardEvent>() else { return };
        // A clicker must work wherever the focus was left.
        let from_clicker = match event.key().as_str() {
            "PageDown" | "PageUp" => true,
            "ArrowLeft" | "ArrowRight" | "b" | "B" | "." => closest(&event, ".presenting select").is_some(),
            _ => false,
        };
        let typing = closest(&event, "textarea, select, input:not([type=range])").is_some() && !from_clicker;
        let claimed = event.default_prevented() || event.ctrl_key() || event.meta_key() || event.alt_key();
        if !typing && !claimed && select("dialog[open]").is_none() && on_key.emit(event.clone()) {
            event.prevent_default();
        }
    };
    use_window_events(&["keydown"], Phase::Bubble, on_event.into());
}

/// Clickers send the page keys or the arrows. Up and down count only while presenting, as they scroll a page.
pub(crate) fn clicker_direction(event: &KeyboardEvent) -> Option<Direction> {
    match (event.key().as_str(), select(".presenting").is_some()) {
        ("ArrowRight" | "PageDown", _) | ("ArrowDown", true) => Some(Direction::On),
        ("ArrowLeft" | "PageUp", _) | ("ArrowUp", true) => Some(Direction::Back),
        _ => None,
    }
}

fn command(event: &KeyboardEvent) -> Option<Command> {
    Some(match event.key().as_str() {
        "ArrowRight" if event.shift_key() => Command::NextPhase,
        "ArrowLeft" if event.shift_key() => Command::PreviousPhase,
        // A deck takes these for whole slides.
        "PageDown" | "PageUp" if event.shift_key() => return None,
        "Home" => Command::Go(0),
        "End" => Command::Go(usize::MAX),
        " " if closest(event, "button, label").is_none() => Command::PlayOrPause,
        "a" | "A" if select(".presenting").is_some() => Command::AskOrNot,
        "?" => Command::Help(true),
        _ => match clicker_direction(event)? {
            Direction::On => Command::Next,
            Direction::Back => Command::Previous,
        },
    })
}

#[hook]
pub(super) fn use_keys(on_command: Callback<Command>) {
    use_free_keys(Callback::from(move |event| {
        command(&event).map(|command| on_command.emit(command)).is_some()
    }));
}

pub(super) fn key_help(on_close: Callback<()>) -> Html {
    deferred!(keys, |on_close: Callback<()>| key_list(&on_close))
}

fn key_list(on_close: &Callback<()>) -> Html {
    let row = |[keys, effect]: [&'static str; 2]| {
        html! { <div key={keys}><dt><kbd>{keys}</kbd></dt><dd>{effect}</dd></div> }
    };
    html! { <Dialog title={say::keys()} {on_close}><dl class="figures keys">{for KEYS.map(row)}</dl></Dialog> }
}
