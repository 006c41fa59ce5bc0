//! Going from one mode of a lab to another with nothing lost.
//!
//! The input, the step and the moves go along in the link. A problem and a run each have a `seed`, so the one that
//! is not on show waits in the session.

use super::say;
use crate::address::href;
use crate::widgets::Menu;
use crate::{browser, session};
use fewerbits_labs::{Lab, Link, Mode};
use yew::prelude::*;

const SEEDED_KEYS: [&str; 3] = ["skill", "level", "seed"];

fn session_key(link: &Link, mode: Option<Mode>) -> String {
    format!("{}.{}", if mode == Some(Mode::Practise) { "problem" } else { "run" }, link.page())
}

pub(super) fn remember(link: &Link) {
    session::set_link(&session_key(link, link.mode()), &Link::default().with_keys_of(link, &SEEDED_KEYS));
}

/// The link of another of the lab's tabs.
pub(crate) fn in_mode(link: &Link, mode: Mode) -> Link {
    let key = session_key(link, Some(mode));
    let seeded = session::get_link(&key).unwrap_or_else(|| {
        let mut fresh = Link::default();
        if mode == Mode::Practise {
            fresh = fresh.with("seed", &browser::random_seed().to_string());
        }
        session::set_link(&key, &fresh);
        fresh
    });
    let mut target = link.inputs().with_keys_of(link, &["step", "moves"]);
    if mode != Mode::Watch {
        target = target.with("mode", mode.key());
    }
    target.with_keys_of(&seeded, &SEEDED_KEYS).fitted().framed_as(link)
}

/// What a link is to someone else: moves are the user's own, except in the tab that shows them.
pub(crate) fn for_others(link: Link) -> Link {
    if link.mode() == Some(Mode::Try) { link } else { link.without("moves") }
}

pub(crate) fn mode_name(mode: Mode) -> &'static str {
    match mode {
        Mode::Watch => say::watch(),
        Mode::Try => say::try_it(),
        Mode::Practise => say::practise(),
        Mode::Read => say::read(),
    }
}

pub(super) fn tabs(lab: &Lab, link: &Link, current: Mode) -> Html {
    let tab = |mode: Mode| {
        let name = mode_name(mode);
        let target = if mode == current { link.fitted() } else { in_mode(link, mode) };
        html! { <a key={name} href={href(&target)} aria-current={(mode == current).then_some("page")}>{name}</a> }
    };
    let offered = |mode: &Mode| !lab.skills.is_empty() || matches!(mode, Mode::Watch | Mode::Read);
    html! {
        <Menu label={mode_name(current)} class="modes" folds=true>
            <nav class="tabs" aria-label={say::mode()}>{for Mode::ALL.into_iter().filter(offered).map(tab)}</nav>
        </Menu>
    }
}
