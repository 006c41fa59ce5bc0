//! What to take from a lab, and the way on to the next with the student's own input.

use super::say;
use crate::address::href;
use crate::session;
use crate::widgets::marked;
use fewerbits_labs::{Lab, Link};
use yew::prelude::*;

/// Some labs on the way have no use for a source, so the last one waits in the session for those after them.
fn onward(lab: &Lab, link: &Link, next: &Lab) -> Link {
    const LAST_SOURCE: &str = "source";
    let link = lab.complete(link).inputs();
    if link.get("source").or(link.get("text")).is_some() {
        session::set_link(LAST_SOURCE, &link);
    }
    let own = next.with_input_of(&link).or_else(|| next.with_input_of(&session::get_link(LAST_SOURCE)?));
    own.map_or_else(|| Link::new(next.key), |own| own.fitted())
}

pub(crate) fn takeaway(lab: &'static Lab, link: &Link) -> Html {
    let way_on = deferred!(endings, |lab: &'static Lab, link: Link| {
        let Some(next) = lab.next() else {
            return html! { <p><a href="#/review">{say::course_ends()}</a></p> };
        };
        let target = onward(lab, &link, next);
        let is_own = target.pairs().next().is_some();
        let elements = [html! { <a href={href(&target)} /> }, html! { <span class="quiet" /> }];
        html! { <p>{marked(&say::next_lab(next.title, is_own), elements)}</p> }
    });
    html! { <><h2>{say::takeaway()}</h2><p>{lab.takeaway}</p>{way_on}</> }
}
