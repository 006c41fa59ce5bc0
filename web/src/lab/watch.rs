//! Watch mode: the picture, caption and panels at the link's step, with the player under them.

use super::keys::{key_help, use_keys};
use super::playback::{Command, Playback, SPEEDS};
use super::player::Player;
use super::takeaway::ending;
use super::{say, use_tables};
use crate::shared::Shared;
use crate::stage::{MOVE_MS, Stage};
use crate::widgets::rich;
use crate::{address, deck};
use fewerbits_labs::{Link, Scenario};
use fewerbits_scene::Size;
use gloo::timers::callback::Timeout;
use std::cell::Cell;
use std::rc::Rc;
use yew::prelude::*;

/// A caption longer than this is set smaller, so that the picture keeps its size.
const LONG_CAPTION: usize = 200;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub scenario: Shared<Scenario>,
    pub link: Link,
}

/// Asking is in the link, so that it lasts from lab to lab in a deck.
fn is_asking(link: &Link) -> bool {
    link.is_on("present") && link.is_on("quiz")
}

#[component]
pub(super) fn Watch(Props { scenario, link }: &Props) -> Html {
    let size = use_state_eq(|| Size::LAPTOP);
    let step = scenario.step_of(link);
    let frame =
        use_memo((scenario.clone(), step, *size), |(scenario, step, size)| scenario.frame(*step, *size));
    let frame = Shared(frame);
    let state = use_mut_ref(|| Playback { speed: 1, ..Playback::default() });
    // Changing the input stops the playing, whose steps would also split the typing into entries of the history.
    use_memo(link.inputs(), |_| state.borrow_mut().playing = link.is_on("play"));
    let redraw = use_force_update();
    let playback = Playback { asking: is_asking(link), ..*state.borrow() };
    let ends = deck::ends(scenario, link);
    let presenting = link.is_on("present");

    let on_command = {
        let scenario = scenario.clone();
        Callback::from(move |command| {
            let link = address::completed();
            let step = scenario.step_of(&link);
            let ends = deck::ends(&scenario, &link);
            let mut playback = state.borrow_mut();
            playback.asking = is_asking(&link);
            let overstep = playback.overstep(command, ends, step);
            let next = playback.obey(command, &scenario, ends, step);
            if overstep.is_some_and(deck::click) {
                return;
            }
            if playback.asking != is_asking(&link) {
                address::replace(if playback.asking { link.with("quiz", "1") } else { link.without("quiz") });
            } else if next == step {
                redraw.force_update();
            } else {
                address::replace(link.without("play").with("step", &next.to_string()));
            }
        })
    };
    use_keys(on_command.clone());
    let caption_length = frame.caption.to_string().chars().count();
    let speed = SPEEDS[playback.speed];
    let tick = on_command.clone();
    let moving_for = use_mut_ref(|| 0.0_f64);
    let noted = moving_for.clone();
    let on_move = Callback::from(move |duration| *noted.borrow_mut() = duration);
    use_effect_with((playback.playing, step, playback.speed), move |&(playing, ..)| {
        let reading_time = (400.0 + 12.0 * caption_length as f64) / speed;
        let timer = Rc::new(Cell::new(None));
        let next_timer = timer.clone();
        // By the end of a plain move, the stage knows whether this one is longer.
        let read = move || {
            let wait = (moving_for.take() - MOVE_MS / speed).max(0.0) + reading_time;
            next_timer.set(Some(Timeout::new(wait as u32, move || tick.emit(Command::Tick))));
        };
        timer.set(playing.then(|| Timeout::new((MOVE_MS / speed) as u32, read)));
        move || drop(timer.take())
    });
    let on_press = {
        let scenario = scenario.clone();
        Callback::from(move |id: String| scenario.press(step, &id).iter().for_each(address::apply))
    };
    let on_drag = {
        let scenario = scenario.clone();
        Callback::from(move |(id, value): (String, f64)| {
            if let Some(edit) = scenario.drag(step, &id, value) {
                address::edit(address::completed().edited(&edit), &id);
            }
        })
    };
    let on_size = Callback::from(move |measured| size.set(measured));
    let asked = playback.asking && playback.asked_at == Some(step);
    let tables = use_tables(link, scenario, Some(&frame), Some(step));
    // On a phone or a projector the picture has no height to give, or its text would be too small.
    let is_tight = tables.is_phone || presenting;
    let ending = ending(scenario, link, step, is_tight);
    let (ending, ending_button) = if is_tight { (None, ending) } else { (ending, None) };
    html! {
        <div class="run">
            <div class="card theatre">
                <figure>
                    <Stage frame={frame.clone()} {on_size} {on_press} {on_drag} {on_move} move_ms={MOVE_MS / speed.max(0.6)} projected={presenting} />
                    <figcaption>
                        <p role="status" class={classes!("caption", (caption_length > LONG_CAPTION).then_some("long"), asked.then_some("asked"))}>
                            if asked { {say::question_for_class()} } else { {rich(&frame.caption)} }
                        </p>
                    </figcaption>
                </figure>
                {ending}
                <Player scenario={scenario.clone()} {step} {ends} {playback} {presenting} on_command={on_command.clone()}>{tables.button}{ending_button}</Player>
            </div>
            {tables.beside}
            if playback.showing_help {
                {key_help(on_command.reform(|()| Command::Help(false)))}
            }
        </div>
    }
}
