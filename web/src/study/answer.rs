//! The controls for giving an answer, and the verdict on it.

use super::say;
use super::sitting::{load_parts, save_parts};
use crate::browser::value_of;
use crate::widgets::rich;
use fewerbits_labs::{Ask, Rich, Verdict};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub ask: Ask,
    pub on_answer: Callback<Vec<String>>,
    /// The key under which the session keeps what is typed or chosen.
    pub draft: AttrValue,
    /// Whether the question is closed.
    #[prop_or_default]
    pub locked: bool,
}

/// Give it a new key to read the draft again.
#[component]
pub(super) fn AnswerForm(Props { ask, on_answer, draft, locked }: &Props) -> Html {
    let typed = use_mut_ref(|| load_parts(draft));
    let chosen = use_state(|| typed.borrow().first().and_then(|index| index.parse().ok()));
    match ask {
        Ask::Pick(_) => Html::default(),
        Ask::Choose(options) => {
            let option = |(index, option): (usize, _)| {
                let (choose, draft) = (chosen.setter(), draft.clone());
                let onclick = on_answer.reform(move |_| {
                    choose.set(Some(index));
                    let answer = vec![index.to_string()];
                    save_parts(&draft, &answer);
                    answer
                });
                let class = (*chosen == Some(index)).then_some("chosen");
                html! { <button key={index} {class} disabled={*locked} {onclick}>{rich(option)}</button> }
            };
            html! { <div class="answer options" role="group" aria-label={say::options()}>{for options.iter().enumerate().map(option)}</div> }
        }
        Ask::Type(labels) => {
            typed.borrow_mut().resize(labels.len(), String::new());
            let blank = |(index, label): (usize, &String)| {
                let value = typed.borrow()[index].clone();
                let (typed, draft) = (typed.clone(), draft.clone());
                let oninput = move |event: InputEvent| {
                    typed.borrow_mut()[index] = value_of(&event);
                    save_parts(&draft, &typed.borrow());
                };
                html! {
                    <label key={index}>
                        <span>{label}</span>
                        <input autocomplete="off" autocapitalize="off" spellcheck="false" readonly={*locked} {value} {oninput} />
                    </label>
                }
            };
            let blanks: Html = labels.iter().enumerate().map(blank).collect();
            let onsubmit = on_answer.reform(move |event: SubmitEvent| {
                event.prevent_default();
                typed.borrow().clone()
            });
            html! {
                <form class={classes!("answer", (labels.len() == 1).then_some("single"))} {onsubmit}>
                    {blanks}
                    <button class="primary" disabled={*locked}>{say::check()}</button>
                </form>
            }
        }
    }
}

pub(super) fn hint_view(hint: &Rich) -> Html {
    html! { <p class="verdict hint"><b>{say::hint_title()}</b>{" "}{rich(hint)}</p> }
}

pub(super) fn hint_label(given: usize) -> &'static str {
    if given == 0 { say::hint() } else { say::another_hint() }
}

/// `count` tells one verdict from the next, so that the same words are announced again.
pub(super) fn verdict_view(verdict: &Verdict, count: usize) -> Html {
    let (class, title, detail) = match verdict {
        Verdict::Right(reason) => ("right", say::right().to_owned(), rich(reason)),
        Verdict::Wrong { reason, mistake: None } => ("wrong", say::wrong().to_owned(), rich(reason)),
        Verdict::Wrong { reason, mistake: Some(name) } => ("wrong", say::known_mistake(name), rich(reason)),
        Verdict::Unreadable(message) => ("unread", say::not_marked().to_owned(), message.into()),
    };
    let role = (!verdict.is_right()).then_some("alert");
    html! { <p key={count} class={classes!("verdict", class)} {role}><b>{title}</b>{" "}{detail}</p> }
}
