//! The current link, which is the app's whole state, and its copy in the address bar.
//!
//! The link changes at once. The address bar may lag, because Safari refuses more than 100 writes in 30 s.

use crate::listening::{Phase, use_window_events};
use crate::{browser, scrolling, session};
use fewerbits_labs::{Edit, InputError, Link};
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use std::cell::RefCell;
use wasm_bindgen::JsValue;
use yew::prelude::*;

const WRITE_INTERVAL_MS: f64 = 450.0;
/// How many writes may follow each other with no wait.
const WRITE_BURST: f64 = 20.0;
/// The state of an entry in the history that has been on show. That of a newly followed link is null.
const VISITED: JsValue = JsValue::TRUE;
/// In the session: the last address that lagged, then the link that it should have been.
const UNWRITTEN: &str = "unwritten";

#[derive(Default)]
struct Address {
    link: Link,
    on_change: Callback<Result<Link, InputError>>,
    /// The time by which the writes so far would have been made at the steady rate.
    busy_until: f64,
    late_write: Option<Timeout>,
    /// The input that the last change was to. A run of changes to one input is one entry in the history.
    editing: Option<String>,
    /// The link from which the app pushed this entry of the history.
    previous: Option<Link>,
    /// Whether Back, Forward or a reload led here.
    is_return: bool,
}

thread_local! {
    static ADDRESS: RefCell<Address> = RefCell::default();
}

pub(crate) fn href(link: &Link) -> String {
    format!("#/{link}")
}

/// Handlers start from this and not from their props, so that no change is lost between two renders.
pub(crate) fn current() -> Link {
    ADDRESS.with_borrow(|address| address.link.clone())
}

/// Goes to `link` with a new entry in the history.
pub(crate) fn push(link: Link) {
    flush();
    let from = completed();
    if link != current() {
        let _ = history().push_state_with_url(&VISITED, "", Some(&href(&link.fitted())));
    }
    ADDRESS.with_borrow_mut(|address| (address.previous, address.is_return) = (Some(from), false));
    announce(link, None);
}

/// Goes to `link` in place of the current entry.
pub(crate) fn replace(link: Link) {
    ADDRESS.with_borrow_mut(|address| address.is_return = false);
    announce(link, None);
    write_soon();
}

pub(crate) fn previous() -> Option<Link> {
    ADDRESS.with_borrow(|address| address.previous.clone())
}

pub(crate) fn is_return() -> bool {
    ADDRESS.with_borrow(|address| address.is_return)
}

fn is_editing(input: &str) -> bool {
    ADDRESS.with_borrow(|address| address.editing.as_deref() == Some(input))
}

/// The link as it was before this run of changes to `input`, so that a half-typed value costs nothing.
pub(crate) fn before_editing(input: &str) -> Link {
    previous().filter(|_| is_editing(input)).unwrap_or_else(completed)
}

/// Goes to `link`, in which the user has just changed `input`.
pub(crate) fn edit(link: Link, input: &str) {
    if is_editing(input) {
        replace(link);
    } else {
        push(link);
    }
    ADDRESS.with_borrow_mut(|address| address.editing = Some(input.to_owned()));
}

/// The current link, with the example's input spelled out if it had none.
pub(crate) fn completed() -> Link {
    let link = current();
    fewerbits_labs::Lab::find(link.page()).map_or_else(|| link.clone(), |lab| lab.complete(&link))
}

/// Takes up an offer made by a caption, a panel or the picture.
pub(crate) fn apply(edit: &Edit) {
    let from = completed();
    push(from.clone().edited(edit).framed_as(&from));
}

fn announce(link: Link, fault: Option<InputError>) {
    session::set(UNWRITTEN, "");
    let left = scrolling::place(&current());
    if left != scrolling::place(&link) {
        scrolling::leave(&left);
    }
    let on_change = ADDRESS.with_borrow_mut(|address| {
        address.link = link.clone();
        address.editing = None;
        address.on_change.clone()
    });
    on_change.emit(fault.map_or(Ok(link), Err));
}

fn write_soon() {
    let now = browser::now();
    let wait = ADDRESS.with_borrow(|address| address.busy_until - now - WRITE_BURST * WRITE_INTERVAL_MS);
    if wait <= 0.0 {
        write();
    } else {
        // A reload may have taken the old address already, and not yet have told the page.
        let catch_up = || {
            note_unwritten();
            write();
        };
        ADDRESS.with_borrow_mut(|address| address.late_write = Some(Timeout::new(wait as u32, catch_up)));
    }
}

fn write() {
    ADDRESS.with_borrow_mut(|address| {
        address.late_write = None;
        address.busy_until = address.busy_until.max(browser::now()) + WRITE_INTERVAL_MS;
        // A sandboxed frame has no history; the lab works all the same.
        let _ = history().replace_state_with_url(&VISITED, "", Some(&href(&address.link.fitted())));
    });
}

fn note_unwritten() {
    session::set(UNWRITTEN, &format!("{}\n{}", hash(), href(&current().fitted())));
}

fn is_lagging() -> bool {
    ADDRESS.with_borrow(|address| address.late_write.is_some())
}

fn flush() {
    if is_lagging() {
        write();
    }
}

fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// Reads the address that the browser has gone to.
fn arrive() -> Result<Link, InputError> {
    let is_return = history().state().is_ok_and(|state| state.is_truthy());
    if !is_return {
        let _ = history().replace_state(&VISITED, "");
    }
    ADDRESS.with_borrow_mut(|address| {
        (address.late_write, address.previous, address.is_return) = (None, None, is_return)
    });
    Link::parse(&hash())
}

/// A reload takes the address as it was before the last write.
fn first_link() -> Result<Link, InputError> {
    let _ = js_sys::Reflect::set(&history(), &"scrollRestoration".into(), &"manual".into());
    let unwritten = session::get(UNWRITTEN).unwrap_or_default();
    session::set(UNWRITTEN, "");
    if let Some((_, link)) = unwritten.split_once('\n').filter(|&(lagging, _)| lagging == hash()) {
        let _ = history().replace_state_with_url(&VISITED, "", Some(link));
    }
    arrive()
}

/// The link, or why the address is not one. Only the root component calls this.
#[hook]
pub(crate) fn use_address() -> Result<Link, InputError> {
    let state = use_state(|| {
        first_link().inspect(|link| ADDRESS.with_borrow_mut(|address| address.link = link.clone()))
    });
    let setter = state.setter();
    ADDRESS.with_borrow_mut(|address| address.on_change = Callback::from(move |link| setter.set(link)));
    let on_hash = |_| {
        let link = arrive();
        announce(link.clone().unwrap_or_default(), link.err());
    };
    use_window_events(&["hashchange"], Phase::Bubble, on_hash.into());
    // The entry that is left behind must be up to date.
    let on_leave = |event: Event| {
        if event.type_() != "click" {
            scrolling::leave(&scrolling::place(&current()));
            if is_lagging() {
                note_unwritten();
            }
        } else if browser::closest(&event, "a[href]").is_none() {
            return;
        }
        flush();
    };
    use_window_events(&["click", "beforeunload", "pagehide"], Phase::Capture, on_leave.into());
    (*state).clone()
}
