//! The form and the run that it describes. While the input is at fault, the last good run stays, greyed out.

use super::watch::Watch;
use super::{LabProps, say};
use crate::address::{self, href};
use crate::files::{FileTools, Props as FileProps};
use crate::form::{Form, refusal};
use crate::loading::once_loaded;
use crate::shared::Shared;
use crate::study::TryIt;
use crate::widgets::marked;
use fewerbits_labs::{Lab, LabPart, Link, Mode, Scenario, include_rare_code, missing_rare_code};
use yew::prelude::*;

#[component]
pub(super) fn Workbench(LabProps { lab, link }: &LabProps) -> Html {
    // The page found the lab before it had loaded, when it had no text for its form.
    let lab = &Lab::find(lab.key).unwrap_or(lab);
    let link = lab.complete(link);
    let digest = use_state_eq(|| None);
    let has_rare_code = use_state_eq(|| false);
    let opening = use_memo(
        (link.inputs(), (*digest).clone(), *has_rare_code),
        |(inputs, digest, _): &(_, Option<Shared<_>>, _)| {
            missing_rare_code(|| Scenario::open_with(inputs, digest.as_deref()).map(Shared::new))
        },
    );
    let (opened, is_waiting) = (&opening.0, opening.1);
    let last_good = use_mut_ref(|| None);
    if let Ok(scenario) = opened {
        last_good.replace(Some(scenario.clone()));
    }
    let scenario = last_good.borrow().clone();
    super::on_show::use_on_show(scenario.clone().filter(|_| opened.is_ok()));
    let mut notices = opened.iter().flat_map(|scenario| scenario.notices(&link)).collect::<Vec<String>>();
    if !link.fits() {
        notices.push(say::cut_short().to_owned());
    }
    let before = address::previous()
        .filter(|before| before.page() == link.page() && before.get("slide") == link.get("slide"));
    // It reads both sources, which is too much for every step.
    let dropped =
        use_memo((before, link.inputs()), |(before, inputs)| dropped_choices(lab, before.clone()?, inputs));
    let error = opened.as_ref().err().filter(|_| !is_waiting);
    let notices = html! {
        <ul class="notices" aria-live="polite">
            {(*dropped).clone()}
            <>{for notices.into_iter().map(|notice| html! { <li>{notice}</li> })}</>
        </ul>
    };
    let sheet = use_state_eq(|| None);
    let on_sheet = use_callback(sheet.setter(), |place, sheet| sheet.set(place));
    // Without these keys, a step or a move does not draw the form again.
    let settled = link.clone().without("step").without("moves").without("play");
    let form = html! {
        <Form lab={*lab} link={settled} scenario={scenario.clone()} error={error.cloned()} notices={notices.clone()} {on_sheet} />
    };
    let file_tools = scenario.clone().and_then(|scenario| {
        let (request, digest) = (scenario.request()?.clone(), digest.setter());
        let on_digest = Callback::from(move |new| digest.set(new));
        let props = FileProps { scenario, request, on_digest, sheet: (*sheet).clone() };
        Some(deferred!(file_tools, |props: FileProps| html! { <FileTools ..props /> }))
    });
    html! {
        <>
            <div class="inputs">
                if link.is_on("present") || link.is_on("embed") {
                    <div class={classes!("tucked", error.is_some().then_some("needed"))}>{form}</div>
                } else {
                    {form}
                }
                {file_tools}
            </div>
            <div class="messages">
                {notices}
                if let Some(error) = error {
                    {refusal(lab, &link, error)}
                } else if is_waiting {
                    {rare_code(has_rare_code.setter())}
                }
            </div>
            {match scenario {
                Some(scenario) => html! {
                    <div class={classes!("shown", error.is_some().then_some("stale"))}>
                        <div class="shown" inert={error.is_some()}>
                            if link.mode() == Some(Mode::Try) { {try_it(scenario, link)} } else { <Watch {scenario} {link} /> }
                        </div>
                        if error.is_some() {
                            <p class="card stale-mark">{say::stale()}</p>
                        }
                    </div>
                },
                None if is_waiting => Html::default(),
                None => html! {
                    <div class="card vacant">
                        <p>{say::vacant()}</p>
                        <a class="button" href={href(&Link::new(lab.key).framed_as(&link))}>{say::start_from_an_example()}</a>
                    </div>
                },
            }}
        </>
    }
}

/// It comes with the table editor, since it is mostly wanted by a table of several lines, which shows that anyway.
fn rare_code(has_come: UseStateSetter<bool>) -> Html {
    deferred!(table_editor, |has_come: UseStateSetter<bool>| {
        include_rare_code();
        has_come.set(true);
        Html::default()
    })
}

fn dropped_choices(lab: &Lab, before: Link, link: &Link) -> Option<Html> {
    let notice = lab.dropped_choices(&before, link)?;
    let undo = move |_| address::push(before.clone().framed_as(&address::current()));
    let undo = html! { <button class="offer" onclick={undo} /> };
    Some(html! { <li>{notice}{" "}{marked(say::undo_change(), [undo])}</li> })
}

fn try_it(scenario: Shared<Scenario>, link: Link) -> Html {
    deferred!(try_it, |scenario: Shared<Scenario>, link: Link| {
        once_loaded(vec![scenario.lab()], LabPart::Study, html! { <TryIt {scenario} {link} /> })
    })
}
