//! Try it. The accepted moves are in the link; only the half-made move and its hints are kept here.

use super::answer::{AnswerForm, hint_label, hint_view, verdict_view};
use super::sitting::save_parts;
use crate::lab::{Panels, in_mode};
use crate::shared::Shared;
use crate::stage::Stage;
use crate::widgets::rich;
use crate::{address, browser};
use fewerbits_labs::{Ask, Link, Mode, Scenario, Verdict};
use fewerbits_scene::Size;
use yew::prelude::*;

/// Where the keyboard is needed after a move.
const NEXT_CONTROL: &[&str] =
    &[".answer input", ".answer button", ".picture [role=button]", ".coach .primary"];

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub scenario: Shared<Scenario>,
    pub link: Link,
}

#[derive(Clone, Default)]
struct Turn {
    picked: Vec<String>,
    hints: usize,
    refused: Option<Verdict>,
    tries: usize,
}

#[derive(Clone)]
enum Act {
    Press(String),
    Answer(Vec<String>),
    Hint,
    ShowMe,
    /// Goes back to just after this many moves.
    Keep(usize),
}

fn act(act: Act, scenario: &Scenario, turn: &mut Turn) -> Option<Link> {
    let link = address::completed();
    let mut attempt = scenario.attempt(&link)?;
    let answer = match (act, attempt.question()) {
        (Act::Keep(count), _) => return Some(link.edited(&attempt.keep(count))),
        (_, None) => return None,
        (Act::Hint, _) => {
            (turn.hints, turn.refused) = (turn.hints + 1, None);
            return None;
        }
        (Act::ShowMe, Some(question)) => question.model,
        (Act::Answer(answer), _) => answer,
        (Act::Press(id), Some(question)) => {
            match turn.picked.iter().position(|picked| *picked == id) {
                Some(index) => drop(turn.picked.remove(index)),
                None => turn.picked.push(id),
            }
            if turn.picked.len() < if let Ask::Pick(count) = question.ask { count } else { 1 } {
                return None;
            }
            std::mem::take(&mut turn.picked)
        }
    };
    match attempt.answer(&answer) {
        Verdict::Right(_) => Some(link.edited(&attempt.keep(usize::MAX))),
        refused => {
            (turn.refused, turn.tries) = (Some(refused), turn.tries + 1);
            None
        }
    }
}

#[component]
pub(crate) fn TryIt(Props { scenario, link }: &Props) -> Html {
    let size = use_state_eq(|| Size::LAPTOP);
    let position = (scenario.clone(), link.get("moves").map(str::to_owned));
    let state = use_memo(position.clone(), |_| std::cell::RefCell::new(Turn::default()));
    let redraw = use_force_update();
    let replayed = use_memo((position, *size), |(_, size)| {
        let attempt = scenario.attempt(link)?;
        let frame = Shared::new(attempt.frame(*size));
        Some((
            frame,
            attempt.question(),
            attempt.moves_made(),
            attempt.watch(),
            attempt.dropped_moves,
            attempt.praise,
        ))
    });
    let Some((frame, question, made, watch, dropped_moves, praise)) = (*replayed).clone() else {
        return html! { <div class="card vacant"><p>{"This lab has no moves to try. Watch it instead."}</p></div> };
    };
    let turn = state.borrow().clone();
    let draft = AttrValue::from(format!("draft.{}.{made}", link.page()));
    let on_act = {
        let (scenario, draft) = (scenario.clone(), draft.clone());
        Callback::from(move |action| {
            let moved = act(action, &scenario, &mut state.borrow_mut());
            match moved {
                Some(link) => {
                    save_parts(&draft, &[]);
                    address::replace(link);
                    browser::focus_soon(NEXT_CONTROL);
                }
                None => redraw.force_update(),
            }
        })
    };
    let button = |label: &'static str, usable: bool, action: Act| {
        html! { <button disabled={!usable} onclick={on_act.reform(move |_| action.clone())}>{label}</button> }
    };
    let hints = question.as_ref().map_or(&[][..], |question| &question.hints);
    let picking = question
        .as_ref()
        .and_then(|question| if let Ask::Pick(count) = question.ask { Some(count) } else { None });
    let hint = turn.hints.min(hints.len()).checked_sub(1).map(|index| &hints[index]);
    let feedback = match (&turn.refused, hint, praise) {
        (Some(verdict), ..) => verdict_view(verdict, turn.tries),
        (_, Some(hint), _) => hint_view(hint),
        _ if dropped_moves => {
            html! { <p class="verdict unread">{"Some of your moves do not fit this input, so the run goes on from the last that does."}</p> }
        }
        (.., Some(praise)) => verdict_view(&Verdict::Right(praise), 0),
        _ => Html::default(),
    };
    let practise = in_mode(link, Mode::Practise);
    let presenting = link.is_on("present");
    html! {
        <div class="run">
            <div class="card theatre trying">
                <figure>
                    <Stage
                        frame={frame.clone()}
                        on_size={move |measured| size.set(measured)}
                        on_press={on_act.reform(Act::Press)}
                        picked={picking.map(|_| turn.picked.clone())}
                        projected={presenting}
                    />
                    <figcaption><p role="status" class="caption">{rich(&frame.caption)}</p></figcaption>
                </figure>
                <div class="feedback" aria-live="polite">{feedback}</div>
                <div class="coach">
                    <div class="move">
                        if let Some(count) = picking {
                            <span class="quiet">{"Picked "}{turn.picked.len()}{" of "}{count}{" in the picture"}</span>
                        } else if let Some(question) = &question {
                            <AnswerForm key={made} ask={question.ask.clone()} {draft} on_answer={on_act.reform(Act::Answer)} />
                        } else {
                            <button class="primary" onclick={move |_| address::apply(&watch)}>{"Watch your run"}</button>
                            <a class="button" href={address::href(&practise)}>{"Go on to problems"}</a>
                        }
                    </div>
                    <div class="buttons">
                        {button(hint_label(turn.hints), turn.hints < hints.len(), Act::Hint)}
                        {button("Show me", question.is_some(), Act::ShowMe)}
                        {button("Undo", made > 0, Act::Keep(made.saturating_sub(1)))}
                        {button("Start again", made > 0, Act::Keep(0))}
                    </div>
                </div>
            </div>
            if !presenting && !link.is_on("embed") {
                <Panels scenario={scenario.clone()} {frame} />
            }
        </div>
    }
}
