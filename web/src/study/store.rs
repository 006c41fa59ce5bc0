//! Progress in localStorage.
//!
//! Each open page writes only to a key of its own, and progress is the union of all the keys. So two tabs
//! cannot race, and a record that is damaged or from a newer version is never written over.

use super::say;
use crate::shared::Shared;
use crate::storage::{self, Unreadable, use_stored};
use fewerbits_labs::{Progress, Task, Verdict};
use std::cell::RefCell;
use yew::prelude::*;

const PREFIX: &str = "fewerbits.progress.";

pub(crate) struct Store {
    pub progress: Progress,
    pub unreadable: Vec<Unreadable>,
    /// Why progress is not being saved.
    pub trouble: Option<String>,
}

thread_local! {
    static OWN_KEY: RefCell<String> = RefCell::new(storage::fresh_key(PREFIX));
    /// What could not be written. It is tried again with the next answer.
    static UNSAVED: RefCell<Progress> = RefCell::default();
}

pub(super) fn load() -> Store {
    let mut progress = UNSAVED.with_borrow(Progress::clone);
    let trouble = storage::trouble(!progress.is_empty(), say::not_saved);
    let unreadable =
        storage::read_each(PREFIX, &mut |_, text| Progress::read(text).map(|part| progress.merge(part)));
    Store { progress, unreadable, trouble }
}

/// Whether there is any progress or trouble to tell of. It reads no record, which takes much more code.
pub(crate) fn has_record() -> bool {
    storage::keys(PREFIX).is_none_or(|keys| !keys.is_empty()) || !UNSAVED.with_borrow(Progress::is_empty)
}

fn save(unsaved: &Progress) -> bool {
    let stored = OWN_KEY.with_borrow(|key| storage::get(key));
    let mut own = stored.map_or(Ok(Progress::default()), |text| Progress::read(&text)).unwrap_or_else(|_| {
        OWN_KEY.set(storage::fresh_key(PREFIX));
        Progress::default()
    });
    own.merge(unsaved.clone());
    OWN_KEY.with_borrow(|key| storage::set(key, &own.write()))
}

pub(super) fn add(more: Progress) {
    UNSAVED.with_borrow_mut(|unsaved| {
        unsaved.merge(more);
        if save(unsaved) {
            *unsaved = Progress::default();
        }
    });
    storage::announce();
}

/// With no verdict, the student asked for the answer.
pub(super) fn record(task: Task, verdict: Option<&Verdict>) {
    add(Progress::of_answer(task, verdict, js_sys::Date::now() as u64));
}

/// Records that cannot be read stay: each is removed by a press of its own.
pub(super) fn reset() {
    UNSAVED.take();
    let mut readable = Vec::new();
    storage::read_each(PREFIX, &mut |key, text| Progress::read(text).map(|_| readable.push(key.to_owned())));
    readable.iter().for_each(|key| storage::remove(key));
    storage::announce();
}

#[hook]
pub(crate) fn use_store() -> Shared<Store> {
    use_stored(load)
}
