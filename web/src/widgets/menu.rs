//! A button that shows a panel of links or settings. Escape, a followed link or a press elsewhere hides it.

use crate::browser::closest;
use crate::listening::{Phase, use_window_events};
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    /// Whether it is a menu only on a phone. Elsewhere its content stands in the page, with no button.
    #[prop_or_default]
    pub folds: bool,
    pub children: Html,
}

#[component]
pub(crate) fn Menu(Props { label, class, folds, children }: &Props) -> Html {
    let open = use_state_eq(|| false);
    let (menu, button) = (use_node_ref(), use_node_ref());
    let (setter, root, is_open) = (open.setter(), menu.clone(), *open);
    let close_if_outside = move |event: Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
        if is_open && root.get().is_some_and(|root| !root.contains(target.as_ref())) {
            setter.set(false);
        }
    };
    use_window_events(&["pointerdown", "focusin"], Phase::Bubble, close_if_outside.into());
    let close = {
        let (open, button) = (open.clone(), button.clone());
        Callback::from(move |wanted: bool| {
            if wanted && *open {
                open.set(false);
                button.cast::<HtmlElement>().map(|button| button.focus());
            }
        })
    };
    // A dialog that closes gives the focus back to its button in the menu.
    let onkeydown = close
        .reform(|event: KeyboardEvent| event.key() == "Escape" && closest(&event, ".menu dialog").is_none());
    let on_choice = close.reform(|event: MouseEvent| closest(&event, "a, .choice").is_some());
    let toggle = {
        let open = open.clone();
        move |_| open.set(!*open)
    };
    html! {
        <div ref={menu} class={classes!("menu", folds.then_some("folds"), class.clone())} {onkeydown}>
            <button ref={button} aria-expanded={open.to_string()} onclick={toggle}>{label}</button>
            if *open || *folds {
                <div class={if *folds { "folded" } else { "menu-panel" }} onclick={on_choice}>{children.clone()}</div>
            }
        </div>
    }
}
