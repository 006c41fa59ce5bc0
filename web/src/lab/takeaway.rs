//! What to take from a lab, and the way on to the next with the student's own input.

use super::say;
use crate::address::href;
use crate::session;
use crate::widgets::{DialogButton, marked};
use fewerbits_labs::{Lab, Link, Scenario};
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

fn way_on(lab: &'static Lab, link: &Link) -> Html {
    deferred!(endings, |lab: &'static Lab, link: Link| {
        let Some(next) = lab.next() else {
            return html! { <p class="way-on"><a class="button primary" href="#/review">{say::course_ends()}</a></p> };
        };
        let target = onward(lab, &link, next);
        let is_own = target.pairs().next().is_some();
        let elements =
            [html! { <a class="button primary" href={href(&target)} /> }, html! { <span class="quiet" /> }];
        html! { <p class="way-on">{marked(&say::next_lab(next.title, is_own), elements)}</p> }
    })
}

/// A deck has its own way on, and an audience or a course page is not to be led away.
pub(crate) fn takeaway(lab: &'static Lab, link: &Link) -> Html {
    let is_on_route = link.get("deck").is_none() && !link.is_on("present") && !link.is_on("embed");
    html! {
        <section class="takeaway">
            <h2>{say::takeaway()}</h2>{" "}<p>{lab.takeaway}</p>{" "}
            if is_on_route { {way_on(lab, link)} }
        </section>
    }
}

/// The takeaway, if `step` ends the run. Where room `is_tight`, a button opens it.
pub(super) fn ending(scenario: &Scenario, link: &Link, step: usize, is_tight: bool) -> Option<Html> {
    let is_over = step + 1 == scenario.steps() && !scenario.is_waiting();
    let takeaway = is_over.then(|| takeaway(scenario.lab(), link))?;
    Some(match is_tight {
        true => {
            html! { <div class="ending"><DialogButton label={say::ending()} light=true>{takeaway}</DialogButton></div> }
        }
        false => takeaway,
    })
}
