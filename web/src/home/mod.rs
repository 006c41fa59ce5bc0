//! The home page: a running picture, and the course by chapter with the reader's mastery of each skill.

mod hero;
mod offline;
mod thumbnail;

use crate::address::href;
use crate::browser;
use crate::deck::Lectures;
use crate::study::{mastery_list, storage_warning, use_store};
use fewerbits_labs::{Chapter, Lab, Link};
use hero::hero;
use offline::Offline;
use thumbnail::Thumbnail;
use yew::prelude::*;

messages!(say, "home/en");

#[component]
pub(crate) fn Home() -> Html {
    let store = use_store();
    let progress = &store.progress;
    let card = |lab: &'static Lab| {
        html! {
            <li key={lab.key} class="card lab-card">
                <Thumbnail {lab} />
                <h3><a href={href(&Link::new(lab.key))}>{lab.title}</a></h3>
                <p>{lab.summary}</p>
                if progress.has_started(lab) {
                    {mastery_list(lab, progress, None)}
                }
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
            {storage_warning(&store)}
            if !progress.is_empty() {
                <p class="card resume">
                    <span>{progress.summary()}</span>
                    <a class="button primary" href="#/review">{say::mixed_review()}</a>
                    <a class="button" href="#/progress">{say::your_progress()}</a>
                </p>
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
