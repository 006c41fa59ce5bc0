//! A modal dialog, open for as long as it is rendered.

use super::say;
use web_sys::HtmlDialogElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub title: AttrValue,
    pub on_close: Callback<()>,
    pub children: Html,
}

#[component]
pub(crate) fn Dialog(Props { title, on_close, children }: &Props) -> Html {
    let dialog = use_node_ref();
    use_effect_with(dialog.clone(), |dialog| {
        dialog.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    // Closing the element itself gives the focus back to the button that opened it.
    let close = {
        let dialog = dialog.clone();
        move |_| dialog.cast::<HtmlDialogElement>().iter().for_each(HtmlDialogElement::close)
    };
    html! {
        <dialog ref={dialog} aria-label={title} onclose={on_close.reform(|_| ())}>
            <div class="dialog-top"><h2>{title}</h2><button onclick={close}>{say::close()}</button></div>
            {children.clone()}
        </dialog>
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct ButtonProps {
    pub label: AttrValue,
    pub children: Html,
}

/// A button that opens a dialog of the same name. The content is made afresh each time.
#[component]
pub(crate) fn DialogButton(ButtonProps { label, children }: &ButtonProps) -> Html {
    let open = use_state(|| false);
    let setter = open.setter();
    let set_open = Callback::from(move |wanted| setter.set(wanted));
    html! {
        <>
            <button aria-haspopup="dialog" onclick={set_open.reform(|_| true)}>{label}</button>
            if *open {
                <Dialog title={label} on_close={set_open.reform(|()| false)}>{children.clone()}</Dialog>
            }
        </>
    }
}
