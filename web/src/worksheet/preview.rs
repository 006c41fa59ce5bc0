//! The sheets or the key in a frame of their own. The page in it allows no script.

use super::printing::{print, use_printing};
use super::say;
use crate::address::href;
use crate::browser;
use crate::export::{Runner, use_runner};
use crate::shared::Shared;
use fewerbits_labs::worksheet::Worksheet;
use fewerbits_labs::{InputError, Link};
use gloo::utils::window;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub link: Link,
}

#[derive(Clone)]
struct Made {
    link: Link,
    worksheet: Shared<Worksheet>,
    paper: AttrValue,
}

fn shows_key(link: &Link) -> bool {
    link.get("show") == Some("key")
}

/// `None` if it was cancelled. The problems are not dealt again just to turn from the sheets to the key.
async fn make(link: Link, last: Option<Made>, runner: &Runner) -> Option<Result<Made, InputError>> {
    let worksheet =
        match last.filter(|last| last.link.clone().without("show") == link.clone().without("show")) {
            Some(last) => last.worksheet,
            None => match runner.run(Worksheet::open_job(&link)).await? {
                Ok(worksheet) => Shared::new(worksheet),
                Err(error) => return Some(Err(error)),
            },
        };
    let address = window().location().href().unwrap_or_default();
    let job =
        if shows_key(&link) { worksheet.key_job(address.split('#').next()) } else { worksheet.sheets_job() };
    let paper = runner.run(job).await?.into();
    Some(Ok(Made { link, worksheet, paper }))
}

/// What to say of the file, or `None` if it was cancelled.
async fn save_quiz(worksheet: &Worksheet, runner: &Runner) -> Option<String> {
    Some(match runner.run(worksheet.moodle_job()).await? {
        Ok(quiz) => {
            browser::download("worksheet-moodle.xml", "application/xml", quiz.xml.as_bytes());
            say::questions_saved(quiz.questions, quiz.notice.unwrap_or_default())
        }
        Err(error) => error.message,
    })
}

#[component]
pub(super) fn Preview(Props { link }: &Props) -> Html {
    let (runner, made) = (use_runner(), use_state(|| None::<Made>));
    let (attempt, is_stopped) = (use_state(|| 0_u32), use_state_eq(|| false));
    // What became of the last job.
    let outcome = use_state(|| None::<String>);
    let work = (runner.clone(), made.clone(), outcome.setter(), is_stopped.setter());
    use_effect_with((link.clone(), *attempt), |(link, _)| {
        let (link, (runner, made, outcome, is_stopped)) = (link.clone(), work);
        is_stopped.set(false);
        outcome.set(None);
        spawn_local(async move {
            match make(link, (*made).clone(), &runner).await {
                Some(Ok(new)) => made.set(Some(new)),
                Some(Err(error)) => outcome.set(Some(error.message)),
                None => {}
            }
        });
    });
    let current = (*made).clone().filter(|made| made.link == *link);
    use_printing(current.as_ref().map(|made| made.paper.clone()));

    let stop = is_stopped.setter();
    let label = if current.is_some() { say::writing_questions() } else { say::making_pages() };
    let progress = runner.progress(label, Callback::from(move |()| stop.set(true)));
    // The last paper stays only for the moment that a quick job takes, so that typing does not flicker.
    let shown = current.as_ref().or((*made).as_ref().filter(|_| progress.is_none() && !*is_stopped));
    let (name, file) =
        if shows_key(link) { (say::key(), "worksheet-key.html") } else { (say::sheets(), "worksheet.html") };
    let save =
        current.clone().map(|made| move |_| browser::download(file, "text/html", made.paper.as_bytes()));
    let on_quiz = current.clone().map(|Made { worksheet, .. }| {
        let outcome = outcome.setter();
        move |_| {
            let (worksheet, runner, outcome) = (worksheet.clone(), runner.clone(), outcome.clone());
            spawn_local(async move { outcome.set(save_quiz(&worksheet, &runner).await) });
        }
    });
    let tab = |label: &'static str, target: Link| {
        html! { <a href={href(&target)} aria-current={(label == name).then_some("true")}>{label}</a> }
    };
    let notices = shown.iter().flat_map(|made| &made.worksheet.notices).chain(&*outcome);
    let disabled = current.is_none();
    html! {
        <>
            <div class="buttons">
                <nav class="tabs" aria-label={say::what_to_print()}>
                    {tab(say::sheets(), link.clone().without("show"))}
                    {tab(say::key(), link.clone().with("show", "key"))}
                </nav>
                <button class="primary" {disabled} onclick={|_| print()}>{say::print()}</button>
                <button {disabled} onclick={save}>{say::save_html()}</button>
                <button {disabled} onclick={on_quiz}>{say::save_moodle()}</button>
            </div>
            <div role="status">{for notices.map(|notice| html! { <p class="verdict hint">{notice}</p> })}</div>
            {progress}
            if disabled && *is_stopped {
                <p class="job">
                    <span>{say::stopped()}</span>
                    <button onclick={move |_| attempt.set(*attempt + 1)}>{say::start_again()}</button>
                </p>
            }
            <div class="paper">
                // A new frame each time, because loading into an old one adds a step to the Back button.
                if let Some(Made { link, paper, .. }) = shown {
                    <iframe key={link.to_string()} title={name} srcdoc={paper} />
                }
            </div>
        </>
    }
}
