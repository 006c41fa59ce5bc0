//! The run that is on the stage, for the header's tools, which sit outside the component that opens it.

use super::say;
use crate::shared::Shared;
use fewerbits_labs::Scenario;
use std::cell::{Cell, RefCell};
use yew::prelude::*;

thread_local! {
    static ON_SHOW: RefCell<Option<Shared<Scenario>>> = const { RefCell::new(None) };
    static WATCHER: RefCell<Option<UseForceUpdateHandle>> = const { RefCell::new(None) };
    static REFUSED: Cell<bool> = const { Cell::new(false) };
}

/// Whether the form holds an input that the lab has refused.
pub(crate) fn is_refused() -> bool {
    REFUSED.get()
}

/// For a tool that would pass the input on.
pub(crate) fn unless_refused(tool: Html) -> Html {
    if !is_refused() {
        return tool;
    }
    html! { <p class="verdict hint" role="alert">{say::mend_first()}</p> }
}

pub(crate) fn on_show() -> Option<Shared<Scenario>> {
    ON_SHOW.with_borrow(Clone::clone)
}

/// As [`on_show`], but the component is drawn again when another run arrives. One component may watch at a time.
#[hook]
pub(crate) fn use_shown() -> Option<Shared<Scenario>> {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        WATCHER.set(Some(redraw));
        || WATCHER.set(None)
    });
    on_show()
}

/// With no scenario, the input has been refused.
#[hook]
pub(super) fn use_on_show(scenario: Option<Shared<Scenario>>) {
    use_effect_with(scenario.is_none(), |&is_refused| {
        REFUSED.set(is_refused);
        || REFUSED.set(false)
    });
    use_effect_with(scenario, |scenario| {
        ON_SHOW.set(scenario.clone());
        WATCHER.with_borrow(Clone::clone).iter().for_each(UseForceUpdateHandle::force_update);
        let mine = scenario.clone();
        // The next lab's run may be on show before this one's page is cleared away.
        move || ON_SHOW.with_borrow_mut(|shown| drop(shown.take_if(|shown| Some(&*shown) == mine.as_ref())))
    });
}
