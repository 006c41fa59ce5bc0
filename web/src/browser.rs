//! Small services of the browser that several parts of the app use.

use crate::say;
use fewerbits_labs::InputError;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use js_sys::{Array, Uint8Array};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, Element, Event, File, HtmlAnchorElement, HtmlElement, HtmlInputElement,
    SvgElement, Url,
};
use yew::scheduler::Runnable;

/// Milliseconds on a clock that never goes back.
pub(crate) fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub(crate) fn matches(media_query: &str) -> bool {
    window().match_media(media_query).ok().flatten().is_some_and(|query| query.matches())
}

pub(crate) fn prefers_still_pictures() -> bool {
    matches("(prefers-reduced-motion: reduce)")
}

/// A seed short enough to read out to a class.
pub(crate) fn random_seed() -> u64 {
    1 + (js_sys::Math::random() * 99_999.0) as u64
}

/// The event's target, or its nearest ancestor, that matches `selector`.
pub(crate) fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// What the input, text area or list behind the event now holds.
pub(crate) fn value_of(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

pub(crate) fn select(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// Whether there was such an element, and it could take the focus.
pub(crate) fn focus(selector: &str) -> bool {
    let Some(element) = select(selector) else { return false };
    // Left to itself, the browser would centre a control below the fold and push the picture off the top.
    let (bounds, fold) =
        (element.get_bounding_client_rect(), f64::from(gloo::utils::document_element().client_height()));
    if bounds.top() > fold / 2.0 && bounds.bottom() > fold {
        element.scroll_into_view_with_bool(false);
    }
    let _ = match element.dyn_ref::<SvgElement>() {
        Some(shape) => shape.focus(),
        None => element.unchecked_ref::<HtmlElement>().focus(),
    };
    document().active_element() == Some(element)
}

/// Notes that Yew has reached it in its queue.
struct Probe(Rc<Cell<bool>>);

impl Runnable for Probe {
    fn run(self: Box<Self>) {
        self.0.set(true);
    }
}

/// Once the page has been drawn again, focuses the first of `selectors` that it has.
pub(crate) fn focus_soon(selectors: &[&str]) {
    focus_when_idle(selectors.iter().map(|&selector| selector.to_owned()).collect(), 0);
}

fn focus_when_idle(selectors: Vec<String>, wait_ms: u32) {
    thread_local! {
        /// Only the newest request stands, or one that was kept waiting would take the focus back.
        static WAITING: Cell<Option<Timeout>> = const { Cell::new(None) };
    }
    let timer = Timeout::new(wait_ms, move || {
        // Yew pauses a slow render to let timers run. Only when it is idle does it take up new work at once.
        let is_idle = Rc::new(Cell::new(false));
        yew::scheduler::push(Box::new(Probe(is_idle.clone())));
        yew::platform::spawn_local(async move {
            if is_idle.get() {
                selectors.iter().any(|selector| focus(selector));
            } else {
                // A probe is work too, so probing without a gap could keep Yew busy.
                focus_when_idle(selectors, wait_ms + 10);
            }
        });
    });
    WAITING.set(Some(timer));
}

pub(crate) fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = Array::of1(&Uint8Array::from(bytes));
    let _ =
        Blob::new_with_u8_array_sequence_and_options(&parts, &options).map(|blob| download_blob(name, &blob));
}

pub(crate) fn download_blob(name: &str, blob: &Blob) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(blob)?;
    let anchor: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    anchor.set_href(&url);
    anchor.set_download(name);
    anchor.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Ok(())
}

/// The file just chosen. The input is emptied, so that choosing the same file again is an event too.
pub(crate) fn chosen_file(event: &Event) -> Option<File> {
    let input: HtmlInputElement = event.target()?.unchecked_into();
    let file = input.files()?.get(0);
    input.set_value("");
    file
}

async fn read_bytes(file: &File) -> Result<Vec<u8>, String> {
    const MOST_MEGABYTES: u32 = 8;
    let name = file.name();
    if file.size() > f64::from(MOST_MEGABYTES << 20) {
        return Err(say::file_too_large(name, MOST_MEGABYTES));
    }
    let buffer = JsFuture::from(file.array_buffer()).await;
    let buffer = buffer.map_err(|_| say::file_unreadable(name))?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

fn windows_1252(bytes: &[u8]) -> String {
    let decoder = web_sys::TextDecoder::new_with_label("windows-1252");
    decoder.and_then(|decoder| decoder.decode_with_u8_array(bytes)).unwrap_or_default()
}

/// Reads something that the app exported. `not_one` refuses a file, by name, that is not JSON at all.
pub(crate) async fn read_record<T>(
    file: &File,
    read: fn(&str) -> Result<T, InputError>,
    not_one: fn(String) -> String,
) -> Result<T, String> {
    let bytes = read_bytes(file).await.map_err(say::nothing_changed)?;
    let record = match fewerbits_labs::decode_text(&bytes, windows_1252) {
        Ok(text) if text.trim_start().starts_with('{') => {
            read(&text).map_err(|error| say::about_file(file.name(), error.message))
        }
        _ => Err(not_one(file.name())),
    };
    record.map_err(say::nothing_changed)
}

/// A text file in any encoding that the labs read, and whether that was guessed to be Windows-1252.
pub(crate) async fn read_text_or_guess(file: &File) -> Result<(String, bool), String> {
    let mut guessed = false;
    let guess = |bytes: &[u8]| {
        guessed = true;
        windows_1252(bytes)
    };
    let text = fewerbits_labs::decode_text(&read_bytes(file).await?, guess);
    text.map(|text| (text, guessed)).map_err(|error| say::about_file(file.name(), error.message))
}

pub(crate) fn reload() {
    let _ = window().location().reload();
}

/// The single file and Trunk's builds are not.
pub(crate) fn is_hosted_site() -> bool {
    select("meta[name=files]").is_some()
}
