//! The home page: a running picture, and the course by chapter with the reader's mastery of each skill.

mod hero;
mod offline;
mod standing;
mod thumbnails;

use crate::address::href;
use crate::browser;
use crate::deck::Lectures;
use crate::storage::use_stored;
use crate::study::has_record;
use fewerbits_labs::{Chapter, Lab, Link};
use hero::hero;
use offline::Offline;
use standing::{Masteries, Standing};
use thumbnails::use_thumbnails;
use yew::prelude::*;

messages!(say, "home/en");

#[component]
pub(crate) fn Home() -> Html {
    let (thumbnails, has_record) = (use_thumbnails(), *use_stored(has_record));
    let masteries = use_state(|| None::<Masteries>);
    let card = |lab: &'static Lab| {
        let place = Lab::all().take_while(|&other| other != lab).count();
        let mastery = masteries.as_ref().filter(|_| has_record).and_then(|all| all.get(place).cloned());
        html! {
            <li key={lab.key} class="card lab-card">
                {thumbnails.at(place)}
                <h3><a href={href(&Link::new(lab.key))}>{lab.title}</a></h3>
                <p>{lab.summary}</p>
                {mastery}
            </li>
        }
    };
    let chapter = |(index, chapter): (usize, Chapter)| {
        html! {
            <section key={index} class="chapter-row">
                <h2><span>{index + 1}</span>{" "}{chapter.title()}</h2>
                <ul>{for chapter.labs().map(card)}</ul>
            </section>
        }
    };
    html! {
        <div class="home">
            {hero()}
            if has_record {
                {standing(masteries.setter())}
            }
            <>{for Chapter::ALL.into_iter().enumerate().map(chapter)}</>
            <Lectures />
            <div class="quiet colophon">
                <p>{say::privacy()}</p>
                if browser::is_hosted_site() {
                    <Offline />
                }
            </div>
        </div>
    }
}

fn standing(masteries: UseStateSetter<Option<Masteries>>) -> Html {
    let on_masteries = Callback::from(move |all| masteries.set(Some(all)));
    deferred!(practice, |on_masteries: Callback<Masteries>| html! { <Standing {on_masteries} /> })
}
