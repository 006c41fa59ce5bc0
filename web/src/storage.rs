//! Records in localStorage, for progress and decks. Each kind has a prefix, and each record a key of its own.
//!
//! A record that is damaged or from a newer version is set aside when read, and only its owner deletes it.

use crate::listening::{Phase, use_window_events};
use crate::shared::Shared;
use crate::{browser, say};
use fewerbits_labs::InputError;
use gloo::utils::window;
use js_sys::{Function, Promise, Reflect};
use std::cell::Cell;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::Storage;
use yew::prelude::*;

/// The browser tells only the other tabs of a change.
const CHANGED: &str = "fewerbits-storage";

#[derive(Clone)]
pub(crate) struct Unreadable {
    pub key: String,
    pub text: String,
    pub reason: String,
}

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

/// Such keys sort by age.
pub(crate) fn fresh_key(prefix: &str) -> String {
    format!("{prefix}{}-{}", js_sys::Date::now() as u64, browser::random_seed())
}

pub(crate) fn get(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// Whether it was written.
pub(crate) fn set(key: &str, text: &str) -> bool {
    let is_written = storage().is_some_and(|storage| storage.set_item(key, text).is_ok());
    if is_written {
        ask_to_keep();
    }
    is_written
}

/// A browser may erase a site's storage, unless it has agreed not to. Firefox puts the question to the user, so it is
/// asked only once in a visit, and only when there is work to keep.
fn ask_to_keep() -> Option<()> {
    thread_local! {
        static HAS_ASKED: Cell<bool> = const { Cell::new(false) };
    }
    if HAS_ASKED.replace(true) {
        return None;
    }
    // Neither is there on a page that is not secure.
    let manager =
        Reflect::get(&window().navigator(), &"storage".into()).ok().filter(|found| found.is_object())?;
    let persist: Function =
        Reflect::get(&manager, &"persist".into()).ok().filter(|found| found.is_function())?.unchecked_into();
    let answer = JsFuture::from(persist.call0(&manager).ok()?.unchecked_into::<Promise>());
    spawn_local(async { drop(answer.await) });
    Some(())
}

pub(crate) fn remove(key: &str) {
    storage().map(|storage| storage.remove_item(key));
    announce();
}

pub(crate) fn announce() {
    let _ = Event::new(CHANGED).map(|event| window().dispatch_event(&event));
}

/// Those of the records of a kind. `None` if storage is blocked.
pub(crate) fn keys(prefix: &str) -> Option<Vec<String>> {
    let storage = storage()?;
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    Some(keys.filter(|key| key.starts_with(prefix)).collect())
}

/// Gives `accept` the key and text of each record of a kind, and returns those that it refuses.
pub(crate) fn read_each(
    prefix: &str,
    accept: &mut dyn FnMut(&str, &str) -> Result<(), InputError>,
) -> Vec<Unreadable> {
    let refused = |key: String| {
        let text = get(&key)?;
        let reason = accept(&key, &text).err()?.message;
        Some(Unreadable { key, text, reason })
    };
    keys(prefix).into_iter().flatten().filter_map(refused).collect()
}

/// Why nothing is being saved, if that is so. `message` is told whether storage is known to be blocked.
pub(crate) fn trouble(has_unsaved: bool, message: fn(bool) -> String) -> Option<String> {
    let is_blocked = storage().is_none();
    (is_blocked || has_unsaved).then(|| message(is_blocked))
}

/// What `load` gives, kept up to date with this page and with other tabs.
#[hook]
pub(crate) fn use_stored<T>(load: fn() -> T) -> Shared<T>
where
    T: 'static,
{
    let stored = use_state(|| Shared::new(load()));
    let setter = stored.setter();
    let reload = move |_| setter.set(Shared::new(load()));
    use_window_events(&["storage", CHANGED], Phase::Bubble, reload.into());
    (*stored).clone()
}

pub(crate) fn unreadable_note(record: &Unreadable) -> Html {
    let Unreadable { key, text, reason } = record.clone();
    let save = move |_| browser::download("fewerbits-unreadable.json", "application/json", text.as_bytes());
    html! {
        <div key={key.as_str()} class="verdict hint" role="note">
            <p>{say::record_kept(reason)}</p>
            <div class="buttons">
                <button onclick={save}>{say::download_record()}</button>
                <button onclick={move |_| remove(&key)}>{say::delete_record()}</button>
            </div>
        </div>
    }
}
