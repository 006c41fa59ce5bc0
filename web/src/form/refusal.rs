//! Why the input was refused, with the place marked in a copy of its line, and the ways out.

use super::fields::element_id;
use super::say;
use crate::{address, browser};
use fewerbits_labs::{Edit, InputError, Lab, Link};
use std::ops::Range;
use web_sys::DomRect;
use yew::prelude::*;

/// How many characters are quoted of the fault, and on each side of it.
const CONTEXT: usize = 32;

fn excerpt(text: &str, place: &Range<usize>) -> Option<Html> {
    let (before, fault, after) = (text.get(..place.start)?, text.get(place.clone())?, text.get(place.end..)?);
    let line = text.trim().contains('\n').then(|| say::line(before.matches('\n').count() + 1) + " ");
    let start = |text: &str| {
        let line = text.lines().next().unwrap_or_default();
        line.chars().take(CONTEXT).chain(line.chars().nth(CONTEXT).map(|_| '…')).collect::<String>()
    };
    let reversed = |text: &str| text.chars().rev().take(CONTEXT + 1).collect::<String>();
    let before = reversed(&start(&reversed(before)));
    (!text.trim().is_empty())
        .then(|| html! { <p class="excerpt">{line}{before}<mark>{start(fault)}</mark>{start(after)}</p> })
}

pub(crate) fn refusal(lab: &'static Lab, link: &Link, error: &InputError) -> Html {
    refusal_as(Some("refusal"), lab, link, error)
}

/// Whatever covers the page's own refusal shows a copy, which has no `id`.
pub(super) fn refusal_as(
    id: Option<&'static str>,
    lab: &'static Lab,
    link: &Link,
    error: &InputError,
) -> Html {
    let field = lab.form(link).into_iter().find(|field| Some(&field.key) == error.key.as_ref());
    let props = Props { lab, link: link.inputs(), error: error.clone() };
    html! {
        <div {id} class="refusal" role="alert">
            <p>if let Some(field) = field { <b>{say::field(field.label)}{" "}</b> }{&error.message}</p>
            {deferred!(mending, |props: Props| html! { <Mending ..props /> })}
        </div>
    }
}

/// Scrolls `wanted` into view if it reaches past that edge of `limit`.
fn uncover(wanted: &str, limit: &str, edge: fn(&DomRect) -> f64) {
    if let (Some(wanted), Some(limit)) = (browser::select(wanted), browser::select(limit))
        && wanted.get_bounding_client_rect().bottom() > edge(&limit.get_bounding_client_rect())
    {
        wanted.scroll_into_view_with_bool(false);
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    lab: &'static Lab,
    link: Link,
    error: InputError,
}

#[component]
fn Mending(Props { lab, link, error }: &Props) -> Html {
    let key = error.key.as_deref().unwrap_or_default();
    use_effect_with(error.message.clone(), |_| {
        uncover(".editor :focus", "dialog > .refusal", |edges| edges.top());
        uncover(".menu-panel > .refusal", ".menu-panel", |edges| edges.bottom());
        uncover(".settings > .refusal", "dialog", |edges| edges.bottom());
    });
    let button = |(label, edit): (String, Edit)| {
        let field = format!("#{}", element_id(key));
        let onclick = move |_| {
            address::apply(&edit);
            // The button goes with the refusal.
            browser::focus_soon(&[
                ".box dialog button",
                &field,
                "#field-text",
                "dialog button",
                ".more > button",
                ".edit",
            ]);
        };
        html! { <button {onclick}>{label}</button> }
    };
    html! {
        <>
            {error.place.as_ref().and_then(|place| excerpt(link.get(key)?, place)).unwrap_or_default()}
            <div class="buttons">{for lab.fixes(link, error).into_iter().map(button)}</div>
        </>
    }
}
