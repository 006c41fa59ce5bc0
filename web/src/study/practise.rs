//! The two pages that set problems: one lab's Practise tab, and the mixed review.

use super::problem::ProblemCard;
use super::{mastery_list, say, storage_warning, use_store};
use crate::address::{self, href};
use crate::browser;
use crate::lab::LabProps;
use crate::loading::once_loaded;
use crate::widgets::marked;
use fewerbits_labs::{Lab, LabPart, Level, Link, Task};
use yew::prelude::*;

fn card(task: Task, on_next: Callback<()>) -> Html {
    let card = html! { <ProblemCard key={task.link().to_string()} {task} {on_next} /> };
    html! { <div>{once_loaded(vec![task.lab], LabPart::Study, card)}</div> }
}

#[component]
pub(crate) fn Practise(LabProps { lab, link }: &LabProps) -> Html {
    let store = use_store();
    let task = match lab.practice(link) {
        Ok((skill, level, seed)) => Task { lab, skill, level, seed },
        Err(error) => {
            let restart = if lab.skills.is_empty() {
                Link::new(lab.key)
            } else {
                Link::new(lab.key).with("mode", "practise")
            };
            return html! {
                <div class="card prose"><p role="alert">{error.message}</p><a class="button" href={href(&restart)}>{say::start_again()}</a></div>
            };
        }
    };
    let next = link.clone().with("seed", &task.seed.wrapping_add(1).to_string());
    let level = |level: Level| {
        let target = next.clone().with("level", &level.number().to_string());
        html! { <a key={level.number()} href={href(&target)} aria-current={(level == task.level).then_some("true")}>{level.title()}</a> }
    };
    let levels: Html = Level::ALL.into_iter().map(level).collect();
    let mixed = href(&next.clone().without("skill"));
    let skills = mastery_list(lab, &store.progress, Some(&next));
    html! {
        <div class="practice">
            {card(task, Callback::from(move |()| address::push(next.clone())))}
            <div class="side">
                <section class="card"><h2>{say::level()}</h2><nav class="tabs" aria-label={say::level()}>{levels}</nav></section>
                <section class="card">
                    <h2>{say::skills()}</h2>
                    {skills}
                    <p><a href={mixed} aria-current={link.get("skill").is_none().then_some("true")}>{say::in_turn()}</a></p>
                    <p class="quiet">{say::mastery_rule()}</p>
                </section>
                <section class="card">
                    <h2>{say::across_the_course()}</h2>
                    <p><a href="#/review">{say::mixed_review()}</a>{" · "}<a href="#/progress">{say::your_progress()}</a></p>
                </section>
                {storage_warning(&store)}
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ReviewProps {
    pub link: Link,
}

/// The problem is in the link, so that Back and a reload find it again.
fn review_link(task: Task) -> Link {
    let own = task.link().without("mode");
    own.pairs()
        .fold(Link::new("review").with("lab", task.lab.key), |link, (key, value)| link.with(key, value))
}

fn reviewed(link: &Link) -> Option<Task> {
    let lab = Lab::find(link.get("lab")?)?;
    let (skill, level, seed) = lab.practice(link).ok()?;
    Some(Task { lab, skill, level, seed })
}

#[component]
pub(crate) fn Review(ReviewProps { link }: &ReviewProps) -> Html {
    let store = use_store();
    let current = *use_memo(link.clone(), |link| {
        reviewed(link).or_else(|| store.progress.review(None, browser::random_seed()))
    });
    use_effect_with(current.filter(|_| reviewed(link).is_none()), |picked| {
        picked.map(review_link).into_iter().for_each(address::replace);
    });
    let Some(task) = current else { return Html::default() };
    let on_next = {
        let store = store.clone();
        Callback::from(move |()| {
            store
                .progress
                .review(Some(task.skill), browser::random_seed())
                .map(review_link)
                .into_iter()
                .for_each(address::push)
        })
    };
    html! {
        <div class="practice">
            {card(task, on_next)}
            <div class="side">
                <section class="card">
                    <h1>{say::mixed_review()}</h1>
                    <p>{say::review_order()}</p>
                    <p>{marked(&say::from_lab(task.lab.title), [html! { <a href={href(&Link::new(task.lab.key))} /> }])}</p>
                    <p>{store.progress.summary()}{" "}<a href="#/progress">{say::your_progress()}</a></p>
                </section>
                {storage_warning(&store)}
            </div>
        </div>
    }
}
