//! How far each skill has come, and what is wrong with storage, if anything.

use super::say;
use super::store::Store;
use crate::address::href;
use fewerbits_labs::{Lab, Link, Progress, Skill};
use yew::prelude::*;

/// Each skill links to its problems. On the Practise tab, `next` is the link that they start from.
pub(crate) fn mastery_list(lab: &'static Lab, progress: &Progress, next: Option<&Link>) -> Html {
    let row = |skill: &'static Skill| {
        let mastery = progress.mastery(lab, skill);
        let fresh = || lab.practice_link(skill, mastery.level, mastery.next_seed);
        let target = next.map_or_else(fresh, |next| next.clone().with("skill", skill.key));
        let is_current = next.is_some_and(|next| next.get("skill") == Some(skill.key));
        let pips: String =
            (0..Progress::MASTERED).map(|pip| if pip < mastery.streak { '●' } else { '○' }).collect();
        let (class, state) = match mastery.streak {
            Progress::MASTERED => ("mastered", say::mastered().to_owned()),
            0 if mastery.answered == 0 => ("", say::not_tried().to_owned()),
            0 => ("missed", say::missed().to_owned()),
            streak => ("begun", say::streak(streak)),
        };
        html! {
            <li key={skill.key}>
                <a href={href(&target)} aria-current={is_current.then_some("true")}>{skill.title}</a>
                <span class={classes!("pips", class)} role="img" aria-label={state.clone()} title={state}>
                    if class == "missed" { {"↻ "} }{pips}
                </span>
            </li>
        }
    };
    html! { <ul class="skills">{for lab.skills.iter().map(row)}</ul> }
}

pub(crate) fn storage_warning(store: &Store) -> Html {
    let warning = |text: String| {
        html! { <p class="verdict hint" role="note">{text}{" "}<a href="#/progress">{say::see_progress()}</a></p> }
    };
    html! {
        <>
            {store.trouble.as_ref().map(|trouble| warning(say::answers_will_go(trouble)))}
            {store.unreadable.first().map(|record| warning(say::record_kept(&record.reason)))}
        </>
    }
}
