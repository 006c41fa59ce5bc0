//! A deck's slides as a list, to read or to edit. A lab is opened only to check a step that has been typed.

use super::actions::Action;
use super::{overview, say};
use crate::address::href;
use crate::browser::value_of;
use crate::lab::mode_name;
use fewerbits_labs::deck::{Deck, NOTES_CHARACTERS, Slide, TITLE_CHARACTERS};
use fewerbits_labs::{Lab, LabPart, Link, Mode, Scenario};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// People count steps from 1, as the player does; links count from 0. Anything else stands for the last.
fn typed_step(typed: &str) -> Option<usize> {
    typed.trim().parse::<u32>().ok().map(|number| number.saturating_sub(1) as usize)
}

fn shown_step(step: Option<usize>) -> String {
    step.map(|step| step.saturating_add(1).to_string()).unwrap_or_default()
}

fn set_start(slide: &mut Slide, typed: &str) {
    let step = typed_step(typed).map_or("last".to_owned(), |step| step.to_string());
    slide.link = slide.link.clone().with("step", &step);
}

/// `None` if the lab does not arrive, or has yet to measure a file.
async fn count_steps(link: &Link) -> Option<usize> {
    let lab = Lab::find(link.page())?;
    lab.load(LabPart::Runs).await;
    let scenario = lab.has(LabPart::Runs).then(|| Scenario::open(link))?.ok()?;
    (!scenario.is_waiting()).then(|| scenario.steps())
}

/// The slide's lab, mode and input, in a line.
fn origin(slide: &Slide) -> Html {
    let Some(lab) = Lab::find(slide.link.page()) else {
        return html! { <p class="verdict hint">{say::no_such_lab(slide.link.page())}</p> };
    };
    let mode =
        slide.link.mode().filter(|&mode| mode != Mode::Watch).map(|mode| format!(" · {}", mode_name(mode)));
    let input: String =
        slide.link.inputs().pairs().next().map_or("", |(_, value)| value).chars().take(120).collect();
    html! { <p class="origin quiet"><b>{lab.title}{mode}</b>{" "}<code>{input}</code></p> }
}

fn readable(slide: &Slide, target: Option<String>) -> Html {
    let title = if slide.title.trim().is_empty() { say::untitled_slide() } else { &slide.title };
    html! {
        <>
            <h2>if target.is_some() { <a href={target}>{title}</a> } else { {title} }</h2>
            <p class="notes">{&slide.notes}</p>
            {origin(slide)}
        </>
    }
}

fn editable(deck: &Deck, index: usize, target: Option<String>, on_action: &Callback<Action>) -> Html {
    let (slide, number) = (&deck.slides[index], index + 1);
    let typing = |set: fn(&mut Slide, &str)| {
        on_action.reform(move |event: InputEvent| Action::Edit(index, set, value_of(&event)))
    };
    let step = |[label, name]: [String; 2], step: Option<usize>, set: fn(&mut Slide, &str)| {
        let (link, on_action) = (slide.link.clone(), on_action.clone());
        let onchange = move |event: Event| {
            let (link, on_action, typed) = (link.clone(), on_action.clone(), value_of(&event));
            spawn_local(async move {
                on_action.emit(Action::EditSteps(index, set, typed, count_steps(&link).await))
            });
        };
        html! { <label>{label}<input type="number" min="1" placeholder={say::last_step()} aria-label={name} value={shown_step(step)} {onchange} /></label> }
    };
    let mover = |way: &'static str, name: String, sign: &'static str, to: Option<usize>| {
        let to = to.filter(|&to| to < deck.slides.len());
        let onclick = on_action.filter_reform(move |_| Some(Action::Move { from: index, to: to? }));
        html! { <button class={way} aria-label={name.clone()} title={name} aria-disabled={to.is_none().to_string()} onclick={move |event| { onclick.emit(event); }}>{sign}</button> }
    };
    html! {
        <>
            <input
                class="title"
                aria-label={say::title_of(number)}
                placeholder={say::title()}
                maxlength={TITLE_CHARACTERS.to_string()}
                value={slide.title.clone()}
                oninput={typing(|slide, title| title.clone_into(&mut slide.title))}
            />
            <textarea
                aria-label={say::notes_for(number)}
                placeholder={say::notes()}
                rows="2"
                maxlength={NOTES_CHARACTERS.to_string()}
                value={slide.notes.clone()}
                oninput={typing(|slide, notes| notes.clone_into(&mut slide.notes))}
            />
            {origin(slide)}
            if let Err(error) = slide.check_steps(None) {
                <p class="verdict hint">{say::first_step_alone(error.message)}</p>
            }
            <div class="buttons">
                if slide.link.mode() == Some(Mode::Watch) {
                    {step(say::from_step(number), slide.start(), set_start)}
                    {step(say::to_step(number), slide.until, |slide, typed| slide.until = typed_step(typed))}
                }
                <div class="buttons slide-tools">
                    if target.is_some() {
                        <a class="button" href={target} aria-label={say::open_slide(number)}>{say::open()}</a>
                    }
                    {mover("up", say::move_up(number), "↑", index.checked_sub(1))}
                    {mover("down", say::move_down(number), "↓", Some(index + 1))}
                    <button aria-label={say::remove_slide(number)} onclick={on_action.reform(move |_| Action::Remove(index))}>{say::remove()}</button>
                </div>
            </div>
        </>
    }
}

/// With no `on_action`, the deck is only to be read.
pub(super) fn slide_list(name: &str, deck: &Deck, on_action: Option<&Callback<Action>>) -> Html {
    let from = overview(name);
    let item = |index: usize| {
        let target = deck.slide_link(index, &from).as_ref().map(href);
        let content = match on_action {
            Some(on_action) => editable(deck, index, target, on_action),
            None => readable(&deck.slides[index], target),
        };
        html! { <li key={index} class="card">{content}</li> }
    };
    html! { <ol class="slides">{for (0..deck.slides.len()).map(item)}</ol> }
}
