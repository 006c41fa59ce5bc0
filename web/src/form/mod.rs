//! A lab's form. Each field shows the link, and each change edits it. A phone shows the main field, and opens the
//! whole form as a sheet.

mod fields;
mod import;
mod refusal;
mod table_editor;

pub(crate) use refusal::refusal;

use crate::address::{self, href};
use crate::shared::Shared;
use crate::widgets::{Dialog, Menu, close_dialog};
use fewerbits_labs::{Example, FieldKind, FormField, InputError, Lab, Link, Mode, Place, Scenario};
use fields::Input;
use web_sys::Element;
use yew::prelude::*;

messages!(say, "form/en");

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub lab: &'static Lab,
    pub link: Link,
    /// The run on show, which knows the values that it made up.
    pub scenario: Option<Shared<Scenario>>,
    pub error: Option<InputError>,
    /// The open sheet covers the page's notices, so it shows them too.
    pub notices: Html,
    /// Gives the place in the open sheet for tools that are not the form's own.
    pub on_sheet: Callback<Option<Element>>,
}

/// The input that the fields belong to, and why it was refused.
struct Subject {
    lab: &'static Lab,
    link: Link,
    error: Option<InputError>,
}

/// Someone who is looking at the result goes on looking at it, however many steps the new input takes.
/// But a class must not see the answer to an input that it has only just suggested.
fn set_input(lab: &'static Lab, scenario: Option<&Scenario>, key: &str, value: &str) {
    let mut link = address::before_editing(key).without("play");
    let in_more = || lab.form(&link).iter().any(|field| field.key == key && field.place == Place::More);
    if link.is_on("present") && key != "view" && !in_more() {
        link = link.without("step");
    } else if scenario
        .is_some_and(|run| run.steps() > 1 && run.step_of(&address::current()) + 1 == run.steps())
    {
        link = link.with("step", "last");
    }
    address::edit(lab.with_input(link, key, value), key);
}

/// Weights and a text to count are one field, which keeps the focus when one turns into the other.
fn identity(field: &FormField) -> &str {
    if field.key == "text" { "source" } else { &field.key }
}

#[component]
pub(crate) fn Form(Props { lab, link, scenario, error, notices, on_sheet }: &Props) -> Html {
    let lab = *lab;
    let (in_sheet, slot) = (use_state(|| false), use_node_ref());
    let (on_sheet, place) = (on_sheet.clone(), slot.clone());
    use_effect_with(*in_sheet, move |&is_open| on_sheet.emit(place.cast().filter(|_| is_open)));
    let setter = in_sheet.setter();
    let set_sheet = Callback::from(move |wanted| setter.set(wanted));
    // The source may become readable only once the code for its kind of table has come.
    let fields = use_memo((link.inputs(), scenario.clone()), |(inputs, _)| lab.form(inputs));
    let subject = Shared(use_memo((link.inputs(), error.clone()), |(link, error)| Subject {
        lab,
        link: link.clone(),
        error: error.clone(),
    }));
    let is_faulty =
        |field: &FormField| error.as_ref().is_some_and(|error| error.key.as_ref() == Some(&field.key));
    let on_input = use_callback(scenario.clone(), move |(key, value): (String, String), scenario| {
        set_input(lab, scenario.as_deref(), &key, &value);
    });
    let input = |field: &FormField| {
        // What a lab makes up to decode, or to send after building its code, is what Try it asks for.
        let is_secret =
            link.mode() == Some(Mode::Try) && (field.key == "decode" || field.place == Place::More);
        let implied = match field.kind {
            // A row that is left empty is the source.
            FieldKind::PerSymbol => fields.first().map(FormField::as_table),
            _ => scenario.as_ref().filter(|_| !is_secret).and_then(|scenario| scenario.implied(&field.key)),
        };
        html! {
            <Input
                key={identity(field)}
                field={field.clone()}
                {implied}
                given={link.get(&field.key).is_some()}
                faulty={is_faulty(field)}
                subject={subject.clone()}
                on_input={&on_input}
            />
        }
    };
    let example = |example: &Example| {
        let mut target = lab.example_link(example).framed_as(link);
        if link.mode() == Some(Mode::Try) {
            target = target.with("mode", Mode::Try.key());
        }
        html! { <a key={example.name} href={href(&target)} onclick={close_dialog}>{example.name}</a> }
    };
    let placed = |place: Place| fields.iter().filter(move |field| field.place == place);
    let (typed, chosen): (Vec<_>, Vec<_>) = placed(Place::Bar).partition(|field| fields::is_typed(field));
    // The open panel or sheet covers the page's refusal, so it shows one itself: under the field at fault, or at the top.
    let refusal =
        error.as_ref().map_or_else(Html::default, |error| refusal::refusal_as(None, lab, link, error));
    let hides_fault = placed(Place::More).any(is_faulty);
    let hides_input =
        placed(Place::More).any(|field| fields::is_typed(field) && link.get(&field.key).is_some());
    let with_refusal = |field: &FormField| {
        html! { <key={identity(field)}>{input(field)}if is_faulty(field) { {refusal.clone()} }</> }
    };
    let examples: Html = lab.examples.iter().map(example).collect();
    html! {
        <div class="form" role="group" aria-label={say::input()}>
            // Each field is in one place at a time, as it has an id.
            if !*in_sheet {
                <>{for typed.iter().copied().map(input)}</>
                <Menu label={say::examples()}>{examples.clone()}</Menu>
                <>{for chosen.iter().copied().map(input)}</>
                if placed(Place::More).next().is_some() {
                    <Menu label={say::more()} class={classes!("more", hides_input.then_some("filled"), hides_fault.then_some("hides-fault"))}>
                        if !hides_fault { {refusal.clone()} }
                        <>{for placed(Place::More).map(with_refusal)}</>
                    </Menu>
                }
            }
            <button class="edit" aria-haspopup="dialog" onclick={set_sheet.reform(|_| true)}>{say::edit()}</button>
            if *in_sheet {
                <Dialog title={say::settings()} light=true on_close={set_sheet.reform(|()| false)}>
                    <div class="settings">
                        if !fields.iter().any(is_faulty) { {refusal.clone()} }
                        <>{for typed.into_iter().chain(chosen).map(with_refusal)}</>
                        <div ref={slot} />
                        <div class="examples buttons" role="group" aria-label={say::examples()}><b>{say::examples()}</b>{examples}</div>
                        <>{for placed(Place::More).map(with_refusal)}</>
                    </div>
                    {notices.clone()}
                </Dialog>
            }
        </div>
    }
}
