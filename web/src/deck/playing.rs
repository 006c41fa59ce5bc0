//! Playing a deck: the bar above a slide, and the turn from one slide to the next.

use super::{overview, say, shelf};
use crate::address::{self, href};
use crate::browser::{self, select};
use crate::lab::{clicker_direction, for_others, is_phone, is_refused, use_free_keys};
use crate::storage::use_stored;
use crate::widgets::marked;
use fewerbits_labs::deck::{Direction, Ends, Showing, Slide};
use fewerbits_labs::{InputError, Link, Scenario};
use gloo::utils::{document_element, window};
use std::cell::Cell;
use yew::prelude::*;

thread_local! {
    /// Whether the notes are open, on the page and on the projector. It outlives each lab's page.
    static NOTES_OPEN: Cell<[bool; 2]> = Cell::new([!is_phone(), false]);
}

fn showing(link: &Link) -> Option<Result<Showing, InputError>> {
    Some(shelf::find(link.get("deck")?).and_then(|deck| Showing::new(deck, link)))
}

pub(super) fn ends(scenario: &Scenario, link: &Link) -> Ends {
    showing(link).and_then(Result::ok).map_or(Ends::of_run(scenario), |showing| showing.ends(scenario, link))
}

/// Whether there was a slide to go to.
fn go(direction: Direction, target: fn(&Showing, Direction, &Link) -> Option<Link>) -> bool {
    let link = address::current();
    let Some(Ok(showing)) = showing(&link) else { return false };
    // A changed slide stays in the history, where Back finds it.
    let go_to = if showing.updated(&link).is_some() { address::push } else { address::replace };
    target(&showing, direction, &link).map(go_to).is_some()
}

/// The slide as `link` has changed it, if its deck is the user's to edit.
fn changed_slide(link: &Link) -> Option<(usize, Slide)> {
    let showing = showing(link)?.ok().filter(|_| link.get("deck").is_some_and(shelf::is_own))?;
    Some((showing.index, showing.updated(&for_others(link.clone()))?))
}

/// Gives what to tell the user.
fn update_slide() -> String {
    let link = address::current();
    let Some((index, slide)) = changed_slide(&link).filter(|_| !is_refused()) else {
        return say::not_updated().to_owned();
    };
    let saved = shelf::edit(link.get("deck").unwrap_or_default(), &mut |deck| {
        deck.slides.get_mut(index).into_iter().for_each(|old| old.clone_from(&slide));
    });
    browser::focus_soon(&["main"]);
    saved.map_or_else(|error| error.message, |()| say::updated(index + 1))
}

/// On the slides either side of one that was changed and left.
fn unsaved_note(link: &Link, index: usize) -> Option<Html> {
    let left = address::previous().filter(|left| left.get("deck") == link.get("deck"))?;
    let (changed, _) = changed_slide(&left).filter(|(changed, _)| changed.abs_diff(index) == 1)?;
    Some(marked(&say::change_left(changed + 1), [html! { <a href={href(&left.fitted())} /> }]))
}

/// A press of the clicker past an end of the slide. A slide that is still loading is not skipped.
pub(super) fn click(direction: Direction) -> bool {
    select("[aria-busy=true], .activity > .busy").is_none() && go(direction, Showing::clicked)
}

/// A long page is read to its end before the clicker leaves it.
fn can_scroll(direction: Direction) -> bool {
    let (page, top) = (document_element(), window().scroll_y().unwrap_or(0.0));
    match direction {
        Direction::Back => top > 1.0,
        Direction::On => top + 1.0 < f64::from(page.scroll_height() - page.client_height()),
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    pub link: Link,
    /// Tools to go at the end of the bar.
    #[prop_or_default]
    pub children: Html,
}

pub(crate) fn deck_bar(link: &Link, tools: Html) -> Html {
    deferred!(decks, |link: Link, tools: Html| html! { <DeckBar {link}>{tools}</DeckBar> })
}

#[component]
fn DeckBar(Props { link, children }: &Props) -> Html {
    // An edit in another tab shows here at once.
    use_stored(|| ());
    let redraw = use_force_update();
    // What the last update said, and of which link.
    let report = use_state(|| None::<(Link, String)>);
    let place = usize::from(link.is_on("present") || link.is_on("embed"));
    let toggle_notes = Callback::from(move |()| {
        let mut open = NOTES_OPEN.get();
        open[place] = !open[place];
        NOTES_OPEN.set(open);
        redraw.force_update();
    });
    let on_notes = toggle_notes.clone();
    use_free_keys(Callback::from(move |event: KeyboardEvent| match clicker_direction(&event) {
        Some(direction) if event.shift_key() && event.key().starts_with("Page") => {
            go(direction, Showing::turned)
        }
        // Where there is a player, it turns the slide once it is out of steps.
        Some(direction) => select(".player").is_none() && !can_scroll(direction) && click(direction),
        None => event.key().eq_ignore_ascii_case("n").then(|| on_notes.emit(())).is_some(),
    }));
    let showing = match showing(link) {
        Some(Ok(showing)) => showing,
        Some(Err(error)) => {
            let message = html! { <p class="slide-title verdict hint" role="note">{error.message}</p> };
            return html! { <section class="frame-bar" aria-label={say::deck()}>{message}{children.clone()}</section> };
        }
        None => return Html::default(),
    };
    let turn = |direction: Direction, name: &'static str, sign: &'static str| {
        let idle = showing.turned(direction, link).is_none();
        let onclick = move |_| {
            go(direction, Showing::turned);
        };
        html! { <button class="turn" aria-label={name} title={name} aria-disabled={idle.to_string()} {onclick}>{sign}</button> }
    };
    let (slide, notes_open) = (showing.slide(), NOTES_OPEN.get()[place]);
    let said = report.as_ref().filter(|(of, _)| of == link).map(|(_, said)| Html::from(said));
    let update = move |_| report.set(Some((address::current(), update_slide())));
    let all_slides = href(&overview(link.get("deck").unwrap_or_default()));
    html! {
        <section class="frame-bar" aria-label={say::deck()}>
            <p class="slide-title" aria-live="polite">
                <span class="slide-number">{marked(&say::position(showing.index + 1, showing.deck.slides.len()), [html! { <span class="unseen" /> }])}</span>
                {" "}<b>{&slide.title}</b>
            </p>
            <p class="slide-report" role="status">{said.or_else(|| unsaved_note(link, showing.index))}</p>
            <div class="frame-tools">
                if changed_slide(link).is_some() {
                    <button onclick={update}>{say::update_this_slide()}</button>
                }
                {turn(Direction::Back, say::previous_slide(), "‹")}
                {turn(Direction::On, say::next_slide(), "›")}
                <button aria-expanded={notes_open.to_string()} title={say::notes_help()} onclick={toggle_notes.reform(|_| ())}>{say::notes()}</button>
                if place == 0 {
                    <a class="button" href={all_slides} title={showing.deck.name().to_owned()}>{say::all_slides()}</a>
                }
                {children.clone()}
            </div>
            if notes_open && (place == 1 || !slide.notes.is_empty()) {
                <p class="slide-notes" tabindex="0">{if slide.notes.is_empty() { say::no_notes() } else { &slide.notes }}</p>
            }
        </section>
    }
}
