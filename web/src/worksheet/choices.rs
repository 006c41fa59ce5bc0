//! The controls that change a worksheet's link.

use super::say;
use crate::widgets::marked;
use crate::{address, browser};
use fewerbits_labs::worksheet::{MOST_VARIANTS, complete, is_chosen, with_skills};
use fewerbits_labs::{Lab, Level, Link, Skill};
use yew::prelude::*;

fn current() -> Link {
    complete(&address::current())
}

fn typed_into(key: &'static str) -> Callback<InputEvent> {
    Callback::from(move |event: InputEvent| {
        address::edit(current().with(key, &browser::value_of(&event)), key)
    })
}

/// `faulty` is the key whose value was refused.
pub(super) fn settings(link: &Link, faulty: Option<&str>) -> Html {
    let value = |key| link.get(key).unwrap_or_default().to_owned();
    let invalid = |key| (faulty == Some(key)).then_some("true");
    let level = |level: Level| {
        let number = level.number().to_string();
        let checked = value("level") == number || value("level").eq_ignore_ascii_case(level.title());
        html! {
            <label key={level.title()}>
                <input type="radio" name="level" value={number} {checked} oninput={typed_into("level")} />{level.title()}
            </label>
        }
    };
    let reseed = |_| address::push(current().with("seed", &browser::random_seed().to_string()));
    let is_two_sided = value("sides") != "1";
    let turn_over = move |_| {
        address::push(if is_two_sided { current().with("sides", "1") } else { current().without("sides") })
    };
    html! {
        <section class="card settings" aria-label={say::settings()}>
            <label class="whole">{say::title()}
                <input placeholder={say::default_title()} value={value("title")} aria-invalid={invalid("title")} oninput={typed_into("title")} />
            </label>
            <fieldset class="whole"><legend>{say::level()}</legend><div class="buttons">{for Level::ALL.map(level)}</div></fieldset>
            <label>{say::variants()}
                <input type="number" min="1" max={MOST_VARIANTS.to_string()} value={value("variants")}
                    aria-invalid={invalid("variants")} oninput={typed_into("variants")} />
            </label>
            <label>{say::seed()}
                <input inputmode="numeric" value={value("seed")} aria-invalid={invalid("seed")} oninput={typed_into("seed")} />
            </label>
            <button onclick={reseed}>{say::new_numbers()}</button>
            <fieldset class="whole" aria-label={say::paper()}>
                <label>
                    <input type="checkbox" checked={is_two_sided} onchange={turn_over} />{say::two_sided()}
                </label>
            </fieldset>
        </section>
    }
}

fn toggle(lab: &Lab, skill: &Skill) {
    let link = current();
    let wanted = |other_lab: &Lab, other: &Skill| {
        is_chosen(&link, other_lab, other) != (other_lab == lab && other.key == skill.key)
    };
    address::edit(with_skills(link.clone(), &wanted), "skills");
}

pub(super) fn skills(link: &Link) -> Html {
    let group = |lab: &'static Lab| {
        let tick = |skill: &'static Skill| {
            html! {
                <label key={skill.key}>
                    <input type="checkbox" checked={is_chosen(link, lab, skill)} onchange={move |_| toggle(lab, skill)} />
                    {skill.title}
                </label>
            }
        };
        html! { <fieldset key={lab.key}><legend>{lab.title}</legend><>{for lab.skills.iter().map(tick)}</></fieldset> }
    };
    let labs = || Lab::all().filter(|lab| !lab.skills.is_empty());
    let count: usize =
        labs().map(|lab| lab.skills.iter().filter(|skill| is_chosen(link, lab, skill)).count()).sum();
    let choose_all = |wanted: bool| move |_| address::push(with_skills(current(), &|_, _| wanted));
    html! {
        <section class="card picker">
            <div class="buttons">
                <h2>{marked(&say::skills(count), [html! { <span class="quiet" /> }])}</h2>
                <button onclick={choose_all(true)}>{say::all()}</button>
                <button onclick={choose_all(false)}>{say::none()}</button>
            </div>
            <div class="groups">{for labs().map(group)}</div>
        </section>
    }
}

/// Scrolls the list of skills, and nothing around it.
pub(super) fn scroll_to_first_chosen() -> Option<()> {
    let list = browser::select(".worksheet .groups")?;
    let group = list.query_selector("fieldset:has(:checked)").ok()??;
    list.set_scroll_top(
        (group.get_bounding_client_rect().top() - list.get_bounding_client_rect().top()) as i32,
    );
    Some(())
}
