//! However printing is asked for, it prints the paper in the frame and not the form around it.

use crate::browser;
use crate::listening::{Phase, use_window_events};
use gloo::utils::{body, document};
use wasm_bindgen::JsCast;
use web_sys::HtmlIFrameElement;
use yew::prelude::*;

const COPY: &str = "printed-copy";

/// The frame has no address, so the browser's own header cannot give the seed away.
pub(super) fn print() {
    let frame = browser::select(".worksheet iframe").map(JsCast::unchecked_into::<HtmlIFrameElement>);
    frame.and_then(|frame| frame.content_window()).map(|window| window.print());
}

fn set_media_of_app(media: &str) {
    let styles = document().query_selector_all("head > style").into_iter();
    for style in styles.flat_map(|styles| (0..styles.length()).filter_map(move |index| styles.get(index))) {
        let _ = style.unchecked_ref::<web_sys::Element>().set_attribute("media", media);
    }
}

/// The browser's menu prints the outer page. So that gets a copy of the paper, which is all that shows in print.
fn add_copy(paper: &str) -> Option<()> {
    remove_copy();
    let between = |start, end| Some(paper.split_once(start)?.1.split_once(end)?.0);
    let (styles, content) = (between("<style>", "</style>")?, between("<main>", "</main>")?);
    let copy = document().create_element("div").ok()?;
    copy.set_id(COPY);
    copy.set_inner_html(&format!(
        "<style media=\"print\">{styles} #app {{ display: none; }}</style>\
         <style media=\"screen\">#{COPY} {{ display: none; }}</style>{content}"
    ));
    body().append_child(&copy).ok()?;
    set_media_of_app("screen");
    Some(())
}

fn remove_copy() {
    if let Some(copy) = browser::select(&format!("#{COPY}")) {
        copy.remove();
        set_media_of_app("all");
    }
}

/// `paper` is a page that `Worksheet` wrote, in which all user text is escaped.
#[hook]
pub(super) fn use_printing(paper: Option<AttrValue>) {
    // Not on `afterprint`, which phones send while their preview is still open.
    use_effect_with(paper.clone(), |_| remove_copy);
    let on_event = move |event: Event| match event.dyn_ref::<KeyboardEvent>() {
        Some(key) if key.key() == "p" && (key.ctrl_key() || key.meta_key()) => {
            event.prevent_default();
            print();
        }
        _ if event.type_() == "beforeprint" => _ = paper.as_deref().and_then(add_copy),
        _ => {}
    };
    use_window_events(&["keydown", "beforeprint"], Phase::Bubble, on_event.into());
}
