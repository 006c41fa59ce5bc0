//! The labs of real data in the browser: choosing a file, and having a worker measure, pack and unpack it.
//!
//! The link says which sample is wanted, or that it is the user's own file. Only that file is kept here.

mod activity;
mod measurer;
mod packing;
mod worker;

pub(crate) use worker::bytes_of;

use crate::listening::{Phase, use_window_events};
use crate::shared::Shared;
use crate::widgets::file_button;
use crate::{address, browser};
use activity::Status;
use fewerbits_labs::{OWN_FILE, Scenario};
use fewerbits_survey::{Digest, Request};
use measurer::Measurer;
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use web_sys::{Element, File};
use yew::prelude::*;

messages!(say, "files/en");

thread_local! {
    /// The last file and the last image chosen, so that they outlast a visit to another page.
    static CHOSEN: RefCell<[Option<File>; 2]> = RefCell::default();
}

#[derive(Clone, PartialEq, Properties)]
pub(crate) struct Props {
    pub scenario: Shared<Scenario>,
    pub request: Request,
    pub on_digest: Callback<Option<Shared<Digest>>>,
    /// Where the tools go while the form is open as a sheet.
    pub sheet: Option<Element>,
}

/// The buttons beside the form, and the cards for work in progress.
#[component]
pub(crate) fn FileTools(Props { scenario, request, on_digest, sheet }: &Props) -> Html {
    let is_image = request.is_for_image();
    let file = CHOSEN
        .with_borrow(|chosen| chosen[usize::from(is_image)].clone())
        .filter(|_| request.sample.is_none());
    let has_subject = file.is_some() || request.sample.is_some();
    let (measuring, moving) = (use_state_eq(Status::default), use_state_eq(Status::default));
    let (measurer, transfer) = (use_mut_ref(|| None::<Measurer>), use_mut_ref(|| None));
    let attempt = use_state(|| 0u32);
    let [on_measuring, on_moving] =
        [measuring.setter(), moving.setter()].map(|status| Callback::from(move |new| status.set(new)));

    {
        let (measurer, on_digest, on_status) = (measurer.clone(), on_digest.clone(), on_measuring.clone());
        use_effect_with((request.clone(), file.clone(), *attempt), move |(request, file, _)| {
            let mut measurer = measurer.borrow_mut();
            if measurer.take_if(|old| old.file != *file || !has_subject).is_some() || measurer.is_none() {
                on_digest.emit(None);
                on_status.emit(Status::Idle);
            }
            if has_subject {
                measurer.get_or_insert_with(|| Measurer::new(file.clone())).ask(
                    request.clone(),
                    on_digest,
                    on_status,
                );
            }
        });
    }

    let redraw = use_force_update();
    let on_file = {
        let (lab, on_moving) = (scenario.lab(), on_moving.clone());
        Callback::from(move |file: File| {
            CHOSEN.with_borrow_mut(|chosen| chosen[usize::from(is_image)] = Some(file));
            // A place in the old file means nothing in the new one.
            let link = address::completed().without("offset").without("block");
            address::push(lab.with_input(link, "sample", OWN_FILE));
            on_moving.emit(Status::Idle);
            redraw.force_update();
        })
    };
    let on_packed = {
        let (transfer, on_file, on_moving) = (transfer.clone(), on_file.clone(), on_moving.clone());
        Callback::from(move |file| {
            drop(transfer.replace(Some(packing::unpack(file, on_file.clone(), on_moving.clone()))))
        })
    };
    let on_drop = {
        let (on_file, on_packed) = (on_file.clone(), on_packed.clone());
        Callback::from(move |file: File| {
            let is_packed = !is_image && packing::original_name(&file.name()).is_some();
            if is_packed { &on_packed } else { &on_file }.emit(file);
        })
    };
    use_dropped_files(on_drop);

    let coder = scenario.implied("coder");
    let download = {
        let (transfer, on_moving) = (transfer.clone(), on_moving.clone());
        let (request, file, coder) = (request.clone(), file.clone(), coder.clone().unwrap_or_default());
        move |_| {
            drop(transfer.replace(Some(packing::pack(
                request.clone(),
                file.clone(),
                coder.clone(),
                on_moving.clone(),
            ))))
        }
    };
    let stop_measuring = {
        let on_digest = on_digest.clone();
        Callback::from(move |_| {
            measurer.take();
            on_digest.emit(None);
            on_measuring.emit(Status::Said(say::cancelled().to_owned()));
            browser::focus_soon(&[".activity button"]);
        })
    };
    let stop_moving = Callback::from(move |_| {
        transfer.take();
        on_moving.emit(Status::Idle);
        browser::focus(".file-tools input");
    });
    let retry = Callback::from(move |_| attempt.set(*attempt + 1));
    let tools = html! {
        <>
            <div class="file-tools buttons" role="group" aria-label={say::your_file()}>
                if let Some(file) = &file {
                    <span class="file-name" title={file.name()}>{file.name()}</span>
                }
                if is_image {
                    {file_button(say::choose_image(), "image/*", on_file)}
                } else {
                    {file_button(say::choose_file(), "", on_file)}
                    <button disabled={coder.is_none()} onclick={download}>{say::download_packed()}</button>
                    {file_button(say::unpack(), "", on_packed)}
                }
            </div>
            <div class={classes!("activity", matches!(*measuring, Status::Busy(_)).then_some("measuring"))} aria-live="polite">
                {measuring.card(stop_measuring, (say::try_again(), retry))}
                {moving.card(stop_moving.clone(), (say::close(), stop_moving))}
            </div>
        </>
    };
    match sheet {
        Some(sheet) => create_portal(tools, sheet.clone()),
        None => tools,
    }
}

/// Takes a file dropped anywhere on the page.
#[hook]
fn use_dropped_files(on_file: Callback<File>) {
    let on_event = move |event: Event| {
        let data = event.unchecked_ref::<DragEvent>().data_transfer();
        if let Some(data) = data.filter(|data| data.types().includes(&"Files".into(), 0)) {
            event.prevent_default();
            event.stop_propagation();
            let dropped = data.files().and_then(|files| files.get(0)).filter(|_| event.type_() == "drop");
            dropped.into_iter().for_each(|file| on_file.emit(file));
        }
    };
    // Capturing keeps a text field from reading the file as its text.
    use_window_events(&["dragover", "drop"], Phase::Capture, on_event.into());
}
