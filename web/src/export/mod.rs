//! The Export menu: the step's picture, each of its tables, and the whole run.

mod png;
mod runner;
mod saving;

pub(crate) use runner::{Runner, use_runner};

use crate::lab::{on_show, use_shown};
use crate::loading::once_loaded;
use crate::widgets::Menu;
use crate::{address, browser};
use fewerbits_labs::{Lab, LabPart, Link, export};
use saving::{Format, Saving};
use yew::prelude::*;

messages!(say, "export/en");

#[derive(PartialEq, Properties)]
struct ChoicesProps {
    link: Link,
    /// Shows something that outlives the menu.
    on_show_beside: Callback<Html>,
}

/// A component, so that the step's tables are made only while the menu is open.
#[component]
fn Choices(ChoicesProps { link, on_show_beside }: &ChoicesProps) -> Html {
    let shown = use_shown();
    let Some(scenario) = shown else {
        return html! { <p>{say::nothing_yet()}</p> };
    };
    let on_choose = Callback::from({
        let (beside, on_end) = (on_show_beside.clone(), on_show_beside.reform(|()| Html::default()));
        move |format| {
            let Some(scenario) = on_show() else { return };
            let step = scenario.step_of(&address::current());
            beside.emit(html! { <Saving key={browser::random_seed()} {format} {scenario} {step} on_end={on_end.clone()} /> });
        }
    });
    let row = |subject: &str, formats: &[(&'static str, Format)]| {
        let button = |&(name, format): &(&'static str, Format)| {
            let onclick = on_choose.reform(move |_| format);
            html! { <button key={name} class="choice" aria-label={say::choice(subject, name)} {onclick}>{name}</button> }
        };
        html! { <div class="formats"><span>{subject}</span><>{for formats.iter().map(button)}</></div> }
    };
    let tables = export::tables(&scenario, scenario.step_of(link));
    let tables = tables.iter().enumerate().map(|(index, table)| {
        let formats = [
            ("CSV", Format::Csv(index)),
            ("Markdown", Format::Markdown(index)),
            ("LaTeX", Format::Latex(index)),
        ];
        row(&table.title, &formats)
    });
    html! {
        <>
            <b>{say::this_step()}</b>
            {row(say::picture(), &[("SVG", Format::Svg), ("PNG", Format::Png), ("TikZ", Format::Tikz)])}
            <div>{for tables}</div>
            <b>{say::whole_run()}</b>
            {row(say::every_step(), &[(say::handout(), Format::Handout), ("Beamer", Format::Beamer)])}
            {row(say::results(), &[("JSON", Format::Json)])}
        </>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub link: Link,
}

#[component]
pub(crate) fn ExportMenu(Props { link }: &Props) -> Html {
    let beside = use_state(Html::default);
    let setter = beside.setter();
    let on_show_beside = Callback::from(move |shown| setter.set(shown));
    let choices = deferred!(export, |link: Link, on_show_beside: Callback<Html>| {
        once_loaded(
            Lab::of(&link).into_iter().collect(),
            LabPart::Study,
            html! { <Choices {link} {on_show_beside} /> },
        )
    });
    html! {
        <>
            <Menu label={say::export()} class="export">{choices}</Menu>
            {(*beside).clone()}
        </>
    }
}
