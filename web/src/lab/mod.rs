//! A lab's page: its tabs, and the mode that the link asks for.

mod column;
mod folding;
mod frame_late;
mod keys;
mod on_show;
mod outputs;
mod panels;
mod phone;
mod playback;
mod player;
mod present;
mod scrubber;
mod tabs;
mod takeaway;
mod watch;
mod workbench;

pub(crate) use keys::{clicker_direction, use_free_keys};
pub(crate) use on_show::{is_refused, on_show, unless_refused, use_shown};
pub(crate) use phone::{is_phone, use_tables};
pub(crate) use present::fill_screen;
pub(crate) use tabs::{for_others, in_mode, mode_name};
pub(crate) use takeaway::takeaway;

use crate::deck::{AddToDeck, deck_bar};
use crate::export::ExportMenu;
use crate::header::Header;
use crate::loading::once_loaded;
use crate::read::read_page;
use crate::share::ShareButton;
use crate::study::Practise;
use crate::widgets::Menu;
use fewerbits_labs::{Lab, LabPart, Link, Mode};
use workbench::Workbench;
use yew::prelude::*;

messages!(say, "lab/en");

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct LabProps {
    pub lab: &'static Lab,
    pub link: Link,
}

#[component]
pub(crate) fn LabPage(props: &LabProps) -> Html {
    let LabProps { lab, link } = props;
    let mode = link.mode().unwrap_or(Mode::Watch);
    tabs::remember(link);
    let has_stage = matches!(mode, Mode::Watch | Mode::Try);
    let in_deck = link.get("deck").is_some();
    let (presenting, embedded) =
        ((mode != Mode::Read || in_deck) && link.is_on("present"), link.is_on("embed"));
    let changing = use_state(|| false);
    present::use_presenting(presenting);
    let class = classes!(
        "page",
        has_stage.then_some("staged"),
        presenting.then_some("presenting"),
        (embedded && !presenting).then_some("embedded"),
        changing.then_some("changing")
    );
    html! {
        <div {class}>
            if presenting || embedded {
                {present::frame_bar(present::Props {
                    lab,
                    link: link.clone(),
                    presenting,
                    changing: has_stage.then_some(*changing),
                    on_changing: Callback::from(move |wanted| changing.set(wanted)),
                })}
            } else {
                <Header lab={Some(*lab)}>
                    {tabs::tabs(lab, link, mode)}
                    <Menu label={say::tools()} class="lab-tools" folds=true>
                        if mode == Mode::Watch {
                            <ExportMenu link={link.clone()} />
                        }
                        <ShareButton />
                        <AddToDeck />
                        <button title={say::present_help()} onclick={|_| present::toggle()}>{say::present()}</button>
                    </Menu>
                </Header>
                if in_deck {
                    {deck_bar(link, Html::default())}
                }
            }
            <main class={if has_stage { "bench" } else { "sheet" }} tabindex="-1">
                <h1 class="unseen">{lab.title}</h1>
                {match mode {
                    Mode::Watch | Mode::Try => once_loaded(vec![lab], LabPart::Runs, workbench(props.clone())),
                    Mode::Practise => deferred!(practice, |props: LabProps| html! { <Practise ..props /> }),
                    Mode::Read => deferred!(reading, |lab: &'static Lab, link: Link| read_page(lab, &link)),
                }}
            </main>
        </div>
    }
}

/// A part of its own, so that the home page does without it. Each lab's file holds it too.
fn workbench(props: LabProps) -> Html {
    deferred!(workbench, |props: LabProps| html! { <Workbench ..props /> })
}
