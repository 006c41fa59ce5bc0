//! Where the user was and what they had half done. It lasts through a reload, and goes with the browser's tab.
//!
//! Nothing here is a stored format: a value that is missing or unreadable only means starting afresh.

use fewerbits_labs::Link;
use gloo::utils::window;
use js_sys::Map;

thread_local! {
    /// For a browser whose storage is full or blocked.
    static IN_MEMORY: Map = Map::new();
}

fn full_key(key: &str) -> String {
    format!("fewerbits.{key}")
}

pub(crate) fn get(key: &str) -> Option<String> {
    let in_memory = IN_MEMORY.with(|map| map.get(&key.into())).as_string();
    in_memory.or_else(|| window().session_storage().ok()??.get_item(&full_key(key)).ok()?)
}

pub(crate) fn set(key: &str, value: &str) {
    // Some values are set at every step, and seldom change.
    if get(key).as_deref() == Some(value) {
        return;
    }
    IN_MEMORY.with(|map| map.set(&key.into(), &value.into()));
    if let Ok(Some(storage)) = window().session_storage() {
        let _ = storage.set_item(&full_key(key), value);
    }
}

/// A link also serves as a record of named values.
pub(crate) fn get_link(key: &str) -> Option<Link> {
    Link::parse(&get(key)?).ok()
}

pub(crate) fn set_link(key: &str, link: &Link) {
    set(key, &link.fitted().to_string());
}
