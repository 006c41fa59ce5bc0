//! The row of controls under the caption.

use super::playback::{Command, Playback, SPEEDS};
use super::say;
use super::scrubber::scrubber;
use crate::browser::value_of;
use crate::shared::Shared;
use fewerbits_labs::Scenario;
use fewerbits_labs::deck::Ends;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub scenario: Shared<Scenario>,
    pub step: usize,
    pub ends: Ends,
    pub playback: Playback,
    pub presenting: bool,
    pub on_command: Callback<Command>,
    /// A button to go first.
    pub children: Html,
}

#[component]
pub(super) fn Player(
    Props { scenario, step, ends, playback, presenting, on_command, children }: &Props,
) -> Html {
    let (at_start, at_end) = (*step == 0, step + 1 >= scenario.steps());
    // A truly disabled button would drop the keyboard's focus at the end of the run.
    let button =
        |class: &'static str, name: &'static str, text: &'static str, idle: bool, command: Command| {
            let onclick = on_command.reform(move |_| command);
            let class = classes!(class, idle.then_some("idle"));
            html! { <button {class} aria-label={name} title={name} {onclick}><span>{text}</span></button> }
        };
    let play = if playback.playing { ("pause", say::pause()) } else { ("play", say::play()) };
    let speed = |(index, speed): (usize, &f64)| {
        html! { <option key={index} value={index.to_string()} selected={index == playback.speed}>{speed}{"×"}</option> }
    };
    let on_speed = on_command.reform(|event: Event| Command::Speed(value_of(&event).parse().unwrap_or(1)));
    html! {
        <div class="player" role="group" aria-label={say::controls()}>
            {children.clone()}
            <div class="transport">
                {button("first", say::first_step(), "", at_start, Command::Go(0))}
                {button("previous", say::previous_step(), say::previous(), *step == ends.first && !ends.leads_back, Command::Previous)}
                {button(play.0, play.1, play.1, false, Command::PlayOrPause)}
                {button("next primary", say::next_step(), say::next(), *step == ends.last && !ends.leads_on, Command::Next)}
                {button("last", say::last_step(), "", at_end, Command::Go(usize::MAX))}
            </div>
            {scrubber(scenario, *step, on_command.reform(Command::Go))}
            <span class="count">{step + 1}{" / "}{scenario.steps()}</span>
            <select aria-label={say::speed()} title={say::speed()} onchange={on_speed}>{for SPEEDS.iter().enumerate().map(speed)}</select>
            if *presenting {
                <button class="ask" aria-pressed={playback.asking.to_string()} title={say::ask_help()} onclick={on_command.reform(|_| Command::AskOrNot)}>
                    {say::ask()}
                </button>
            } else {
                <button class="help" aria-label={say::keys()} title={say::keys_help()} onclick={on_command.reform(|_| Command::Help(true))}>{"?"}</button>
            }
        </div>
    }
}
