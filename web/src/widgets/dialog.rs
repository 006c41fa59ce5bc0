//! A modal dialog, open for as long as it is rendered.

use super::say;
use crate::browser::closest;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub title: AttrValue,
    pub on_close: Callback<()>,
    /// Whether closing it loses nothing, so that a press beside it may do that.
    #[prop_or_default]
    pub light: bool,
    pub children: Html,
}

/// Closes the dialog round what was pressed. The browser then gives the focus back to the button that opened it.
pub(crate) fn close_dialog(event: MouseEvent) {
    if let Some(dialog) = closest(&event, "dialog") {
        dialog.unchecked_into::<HtmlDialogElement>().close();
    }
}

/// A press on the backdrop comes to the dialog itself. WebKit has no `closedby` to do this.
fn close_from_beside(dialog: &NodeRef, event: &MouseEvent) {
    let pressed = event.target_dyn_into::<HtmlDialogElement>();
    let Some(dialog) = pressed.filter(|pressed| dialog.cast().as_ref() == Some(pressed)) else { return };
    let (bounds, x, y) =
        (dialog.get_bounding_client_rect(), event.client_x().into(), event.client_y().into());
    if !(bounds.x()..bounds.right()).contains(&x) || !(bounds.y()..bounds.bottom()).contains(&y) {
        dialog.close();
    }
}

#[component]
pub(crate) fn Dialog(Props { title, on_close, light, children }: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let node = dialog.clone();
    let onclick = light.then(|| Callback::from(move |event| close_from_beside(&node, &event)));
    html! {
        <dialog ref={dialog} aria-label={title} {onclick} onclose={on_close.reform(|_| ())}>
            <div class="dialog-top"><h2>{title}</h2><button onclick={close_dialog}>{say::close()}</button></div>
            {children.clone()}
        </dialog>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ButtonProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub light: bool,
    pub children: Html,
}

/// A button that opens a dialog of the same name. The content is made afresh each time.
#[component]
pub(crate) fn DialogButton(ButtonProps { label, light, children }: &ButtonProps) -> Html {
    let open = use_state(|| false);
    let setter = open.setter();
    let set_open = Callback::from(move |wanted| setter.set(wanted));
    html! {
        <>
            <button aria-haspopup="dialog" onclick={set_open.reform(|_| true)}>{label}</button>
            if *open {
                <Dialog title={label} light={*light} on_close={set_open.reform(|()| false)}>{children.clone()}</Dialog>
            }
        </>
    }
}
