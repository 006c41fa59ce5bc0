//! Making and saving one file. It shows nothing unless that is slow, or fails.

use super::runner::{Runner, use_runner};
use super::{png, say};
use crate::browser;
use crate::shared::Shared;
use crate::widgets::Dialog;
use fewerbits_labs::{Scenario, export};
use fewerbits_scene::tikz::to_tikz;
use fewerbits_scene::to_svg;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const TEX: &str = "application/x-tex";

/// A table is named by its place among the step's tables.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Svg,
    Png,
    Tikz,
    Csv(usize),
    Markdown(usize),
    Latex(usize),
    Handout,
    Beamer,
    Json,
}

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub format: Format,
    pub scenario: Shared<Scenario>,
    pub step: usize,
    pub on_end: Callback<()>,
}

/// A title as part of a file's name.
fn slug(title: &str) -> String {
    let words =
        title.split(|character: char| !character.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.take(6).map(|word| format!("-{}", word.to_ascii_lowercase())).collect()
}

/// `None` if it was cancelled.
async fn save(
    Props { format, scenario, step, .. }: &Props,
    runner: &Runner,
) -> Option<Result<(), &'static str>> {
    let lab = scenario.lab().key;
    let at_step = format!("{lab}-step-{}", step + 1);
    let picture = || runner.run(export::picture_job(scenario, *step, None));
    let table = |index: usize, extension: &str| {
        let table = export::tables(scenario, *step).into_iter().nth(index)?;
        Some((format!("{at_step}{}.{extension}", slug(&table.title)), [table]))
    };
    let (name, media_type, text) = match *format {
        Format::Svg => {
            let frame = picture().await?;
            (format!("{at_step}.svg"), "image/svg+xml", to_svg(&frame.scene, &frame.description))
        }
        Format::Png => {
            let saved = png::save(&format!("{at_step}.png"), &picture().await?.scene).await;
            return Some(saved.or(Err(say::no_png())));
        }
        Format::Tikz => (format!("{at_step}.tex"), TEX, to_tikz(&picture().await?.scene)),
        Format::Csv(index) => {
            let (name, [table]) = table(index, "csv")?;
            let csv = export::csv(&table);
            // Without the mark, Excel takes UTF-8 for the system's old encoding.
            (name, "text/csv", if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") })
        }
        Format::Markdown(index) => {
            table(index, "md").map(|(name, table)| (name, "text/markdown", export::markdown(&table)))?
        }
        Format::Latex(index) => {
            table(index, "tex").map(|(name, table)| (name, TEX, export::latex(&table)))?
        }
        Format::Handout => (
            format!("{lab}-handout.html"),
            "text/html",
            runner.run(export::handout_job(scenario, None)).await?,
        ),
        Format::Beamer => {
            (format!("{lab}-slides.tex"), TEX, runner.run(export::beamer_job(scenario, None)).await?)
        }
        Format::Json => (format!("{lab}.json"), "application/json", format!("{:#}\n", scenario.report())),
    };
    browser::download(&name, media_type, text.as_bytes());
    Some(Ok(()))
}

#[component]
pub(super) fn Saving(props: &Props) -> Html {
    let (runner, fault) = (use_runner(), use_state(|| None));
    let work = (props.clone(), runner.clone(), fault.setter());
    use_effect_with((), |()| {
        let (props, runner, fault) = work;
        spawn_local(async move {
            match save(&props, &runner).await {
                Some(Err(message)) => fault.set(Some(message)),
                Some(Ok(())) => props.on_end.emit(()),
                None => {}
            }
        });
    });
    let (title, body) = match (*fault, runner.progress(say::drawing(), props.on_end.clone())) {
        (Some(message), _) => (say::failed(), html! { <p role="alert">{message}</p> }),
        (None, Some(progress)) => (say::exporting(), progress),
        (None, None) => return Html::default(),
    };
    html! { <Dialog {title} on_close={props.on_end.clone()}>{body}<ReturnsFocus /></Dialog> }
}

/// A dialog that is taken away, rather than closed, would leave the focus nowhere.
#[component]
fn ReturnsFocus() -> Html {
    use_effect_with((), |()| || browser::focus_soon(&[".export > button"]));
    Html::default()
}
