//! Presenting and embedding: the lab without its page, and the few tools that stay.

use super::keys::use_free_keys;
use super::say;
use crate::address::{self, href};
use crate::browser::{closest, focus_soon, select};
use crate::deck::deck_bar;
use crate::listening::{Phase, use_window_events};
use crate::share::ShareButton;
use fewerbits_labs::{Lab, Link, Mode};
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// How long the pointer lies still before the controls fade.
const REST_MS: u32 = 3_000;

/// Where full screen is refused, presenting fills the window.
pub(crate) fn fill_screen() {
    // An iPhone has no such method, and a frame may not be allowed it.
    if document().fullscreen_enabled() {
        let _ = document_element().request_fullscreen();
    }
}

pub(super) fn toggle() {
    let link = address::completed();
    // The button that had the focus is about to go.
    focus_soon(&["main"]);
    if link.is_on("present") {
        return address::replace(link.without("present").without("quiz"));
    }
    fill_screen();
    // Outside a deck, the reading gives way to the run.
    let gives_way = link.mode() == Some(Mode::Read) && link.get("deck").is_none();
    let link = if gives_way { link.without("mode") } else { link };
    address::replace(link.with("present", "1"));
}

fn is_full_screen() -> bool {
    document().fullscreen_element().is_some()
}

/// The keys that start and stop presenting. Leaving full screen stops it too, and the reverse.
#[hook]
pub(super) fn use_presenting(presenting: bool) {
    use_free_keys(Callback::from(move |event: KeyboardEvent| match event.key().as_str() {
        "f" | "F" => {
            (presenting || select(".staged, .frame-bar, .practice").is_some()).then(toggle).is_some()
        }
        "Escape" => presenting.then(toggle).is_some(),
        _ => false,
    }));
    let on_change = move |_| {
        if presenting && !is_full_screen() && address::current().is_on("present") {
            toggle();
        }
    };
    use_window_events(&["fullscreenchange"], Phase::Bubble, on_change.into());
    // Not an effect: Yew skips one whose cause comes and goes during a slow render.
    use_memo(presenting, |&presenting| presenting.then(|| FullScreenLease));
}

/// Leaves full screen when it is dropped, unless the next page presents too.
struct FullScreenLease;

impl Drop for FullScreenLease {
    fn drop(&mut self) {
        if is_full_screen() && !address::current().is_on("present") {
            document().exit_fullscreen();
        }
    }
}

/// Marks the document as `resting` while the pointer lies still. The mark outlives this page, so that the
/// controls stay away when a deck goes from one lab to another.
#[hook]
fn use_resting() {
    let mark = |resting| drop(document_element().class_list().toggle_with_force("resting", resting));
    let rest = move || Timeout::new(REST_MS, move || mark(true));
    let timer = use_mut_ref(rest);
    let wake = move |_| {
        mark(false);
        drop(timer.replace(rest()));
    };
    use_window_events(&["pointermove", "pointerdown"], Phase::Bubble, wake.into());
    use_effect_with((), move |()| {
        move || {
            if !address::current().is_on("present") {
                mark(false);
            }
        }
    });
}

/// What a clicker's third button does: B or a full stop blanks the screen, and any key or press ends that.
#[component]
fn Blank() -> Html {
    let blank = use_state_eq(|| false);
    let (setter, is_blank) = (blank.setter(), *blank);
    let end = move |event: Event| {
        if is_blank {
            event.prevent_default();
            event.stop_propagation();
            setter.set(false);
        }
    };
    use_window_events(&["keydown", "click"], Phase::Capture, end.into());
    use_free_keys(Callback::from(move |event: KeyboardEvent| {
        matches!(event.key().as_str(), "b" | "B" | ".").then(|| blank.set(true)).is_some()
    }));
    html! { if is_blank { <div class="blank" role="img" aria-label={say::blank()} /> } }
}

/// Gives the keys back to the clicker once the presenter has finished with the form.
#[hook]
fn use_leaving_form(on_close: Callback<()>) {
    let on_event = move |event: Event| {
        if closest(&event, ".tucked").is_none() || closest(&event, "dialog").is_some() {
            return;
        }
        let key = event.dyn_ref::<KeyboardEvent>().filter(|key| !key.is_composing() && !key.shift_key());
        let key = key.map(KeyboardEvent::key).unwrap_or_default();
        let is_done = key == "Escape" || key == "Enter" && closest(&event, "textarea, input").is_some();
        // Choosing between weights and a text is followed by typing.
        let has_chosen = event.type_() == "change" && closest(&event, "select:not(#reading)").is_some();
        if is_done || has_chosen || key.starts_with("Page") {
            focus_soon(&["main"]);
        }
        if is_done {
            // In a text to count, Enter would also add a line break.
            event.prevent_default();
            on_close.emit(());
        }
    };
    use_window_events(&["keydown", "change"], Phase::Capture, on_event.into());
}

#[derive(PartialEq, Properties)]
struct ToolsProps {
    on_close_form: Callback<()>,
}

#[component]
fn PresenterTools(ToolsProps { on_close_form }: &ToolsProps) -> Html {
    use_resting();
    use_leaving_form(on_close_form.clone());
    html! { <><ShareButton /><button title={say::stop_help()} onclick={|_| toggle()}>{say::stop_presenting()}</button></> }
}

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub lab: &'static Lab,
    pub link: Link,
    pub presenting: bool,
    /// Whether the form is on show, in a mode that has one.
    pub changing: Option<bool>,
    pub on_changing: Callback<bool>,
}

/// The bar that stands in for the header.
pub(super) fn frame_bar(props: Props) -> Html {
    deferred!(frame_bar, |props: Props| html! { <FrameBar ..props /> })
}

#[component]
fn FrameBar(Props { lab, link, presenting, changing, on_changing }: &Props) -> Html {
    let tools = html! {
        <>
            if let Some(changing) = *changing {
                <button aria-expanded={changing.to_string()} onclick={on_changing.reform(move |_| !changing)}>{say::change_input()}</button>
            }
            if *presenting {
                <PresenterTools on_close_form={on_changing.reform(|()| false)} />
            } else {
                <a class="button" href={href(&link.fitted().without("embed"))} target="_blank" rel="noopener">{say::open_in_full()}</a>
            }
        </>
    };
    html! {
        <>
            if link.get("deck").is_some() {
                {deck_bar(link, tools)}
            } else {
                <section class="frame-bar" aria-label={say::tools()}>
                    <p class="slide-title"><b>{lab.title}</b></p>
                    <div class="frame-tools">{tools}</div>
                </section>
            }
            if *presenting {
                <Blank />
            }
        </>
    }
}
