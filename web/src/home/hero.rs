//! The top of the home page, where Huffman's algorithm runs round and round.

use super::say;
use crate::address::href;
use crate::browser;
use crate::loading::once_loaded;
use crate::shared::Shared;
use crate::stage::{MOVE_MS, Stage};
use crate::widgets::rich;
use fewerbits_labs::{Frame, Lab, LabPart, Link, Rich, Scenario, Span};
use fewerbits_scene::Size;
use gloo::timers::callback::Timeout;
use yew::prelude::*;

const LAB: &str = "huffman";
/// How long the picture rests after a move.
const REST_MS: u32 = 1550;

/// The frame with nothing to press: offers only make sense in the lab.
fn as_film(mut frame: Frame) -> Frame {
    frame.scene.panes.iter_mut().flat_map(|pane| &mut pane.items).for_each(|item| item.control = None);
    frame.caption =
        Rich(frame.caption.0.into_iter().filter(|span| !matches!(span, Span::Action { .. })).collect());
    frame
}

#[component]
fn Film() -> Html {
    let scenario = use_memo((), |()| Scenario::open_with(&Link::new(LAB), None).ok());
    let size = use_state_eq(|| Size::LAPTOP);
    let step = use_state(|| 0);
    let playing = use_state(|| !browser::prefers_still_pictures());
    let steps = scenario.iter().map(Scenario::steps).sum::<usize>().max(1);
    let frame = use_memo((*step, *size), |&(step, size)| {
        scenario.iter().map(|scenario| as_film(scenario.frame(step, size))).next().unwrap_or_default()
    });
    let advance = step.setter();
    let moving_for = use_mut_ref(|| 0.0);
    let noted = moving_for.clone();
    let on_move = move |duration| *noted.borrow_mut() = duration;
    use_effect_with((*playing, *step), move |&(playing, step)| {
        let wait = MOVE_MS.max(*moving_for.borrow()) as u32 + REST_MS;
        let timer = playing.then(|| Timeout::new(wait, move || advance.set((step + 1) % steps)));
        move || drop(timer)
    });
    let label = if *playing { say::pause() } else { say::play() };
    html! {
        <figure class="card">
            <Stage frame={Shared(frame.clone())} on_size={move |measured| size.set(measured)} {on_move} />
            <figcaption>
                <p>{rich(&frame.caption)}</p>
                <button onclick={move |_| playing.set(!*playing)}>{label}</button>
            </figcaption>
        </figure>
    }
}

pub(super) fn hero() -> Html {
    html! {
        <section class="hero">
            <div class="pitch">
                <h1>{say::headline()}</h1>
                <p class="lead">
                    {say::pitch()}
                </p>
                <p class="buttons">
                    <a class="button primary large" href={href(&Link::new(LAB).with("play", "1"))}>{say::watch_huffman()}</a>
                    <a class="button large" href="#/entropy">{say::start()}</a>
                </p>
            </div>
            {once_loaded(Lab::find(LAB).into_iter().collect(), LabPart::Runs, html! { <Film /> })}
        </section>
    }
}
