//! What the home page says of the reader's progress. A first visit has none, and does not fetch this code.

use super::say;
use crate::shared::Shared;
use crate::study::{mastery_list, storage_warning, use_store};
use fewerbits_labs::Lab;
use yew::prelude::*;

/// What each lab's card ends with, in the order of the course.
pub(super) type Masteries = Shared<Vec<Html>>;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub on_masteries: Callback<Masteries>,
}

#[component]
pub(super) fn Standing(Props { on_masteries }: &Props) -> Html {
    let store = use_store();
    let on_masteries = on_masteries.clone();
    use_effect_with(store.clone(), move |store| {
        let progress = &store.progress;
        let list =
            |lab| if progress.has_started(lab) { mastery_list(lab, progress, None) } else { Html::default() };
        on_masteries.emit(Shared::new(Lab::all().map(list).collect()));
    });
    html! {
        <>
            {storage_warning(&store)}
            if !store.progress.is_empty() {
                <p class="card resume">
                    <span>{store.progress.summary()}</span>
                    <a class="button primary" href="#/review">{say::mixed_review()}</a>
                    <a class="button" href="#/progress">{say::your_progress()}</a>
                </p>
            }
        </>
    }
}
