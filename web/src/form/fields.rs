//! One field of the form, as the control that suits its kind.

use super::import::{Props as ImportProps, import};
use super::table_editor::{Props as TableProps, table_editor};
use super::{Subject, say};
use crate::browser::value_of;
use crate::shared::Shared;
use fewerbits_labs::{FieldKind, FormField, Place};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{File, HtmlSelectElement};
use yew::prelude::*;

/// A longer range of whole numbers is typed.
const LONGEST_LIST: u32 = 32;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub subject: Shared<Subject>,
    pub field: FormField,
    /// The value that the lab made up, if the link has none.
    pub implied: Option<String>,
    /// Whether the link has the key.
    pub given: bool,
    pub faulty: bool,
    /// A key and its new value.
    pub on_input: Callback<(String, String)>,
}

/// Values and their labels, for a field that is chosen from a list.
fn options(kind: FieldKind) -> Option<Vec<(String, String)>> {
    match kind {
        FieldKind::Choice(choices) => {
            Some(choices.iter().map(|&(value, label)| (value.into(), label.into())).collect())
        }
        FieldKind::Integer { least, most, .. } if most - least < LONGEST_LIST => {
            Some((least..=most).map(|number| (number.to_string(), number.to_string())).collect())
        }
        _ => None,
    }
}

pub(super) fn is_typed(field: &FormField) -> bool {
    options(field.kind).is_none()
}

/// Keys may hold any symbol, and an id may not hold a space.
pub(super) fn element_id(key: &str) -> String {
    key.chars().fold("field-".to_owned(), |id, character| match character {
        'a'..='z' => format!("{id}{character}"),
        _ => format!("{id}-{:x}-", u32::from(character)),
    })
}

#[derive(PartialEq, Properties)]
pub(super) struct ListProps {
    pub id: AttrValue,
    #[prop_or_default]
    pub name: Option<AttrValue>,
    pub options: Vec<(String, String)>,
    pub value: AttrValue,
    pub on_choice: Callback<String>,
}

#[component]
pub(super) fn List(ListProps { id, name, options, value, on_choice }: &ListProps) -> Html {
    let list = use_node_ref();
    let known = options.iter().position(|(option, _)| option.eq_ignore_ascii_case(value.trim()));
    let element = list.clone();
    // Once it has been used, a list no longer follows its options' `selected`.
    use_effect(move || {
        let index = known.map_or(-1, |index| index as i32);
        element.cast::<HtmlSelectElement>().iter().for_each(|list| list.set_selected_index(index));
    });
    let option = |(value, label): &(String, String)| html! { <option key={value.as_str()} value={value.clone()}>{label}</option> };
    html! {
        <select ref={list} {id} aria-label={name} onchange={on_choice.reform(|event: Event| value_of(&event))}>
            {for options.iter().map(option)}
        </select>
    }
}

#[component]
pub(super) fn Input(props: &Props) -> Html {
    let Props { field, faulty, on_input, .. } = props;
    let id = element_id(&field.key);
    let control = match options(field.kind) {
        Some(options) => {
            let key = field.key.clone();
            let on_choice = on_input.reform(move |value| (key.clone(), value));
            html! { <List id={id.clone()} {options} value={field.value.clone()} {on_choice} /> }
        }
        None => html! { <Typed ..props.clone() /> },
    };
    let class = match field.kind {
        _ if !is_typed(field) => "chosen",
        FieldKind::Integer { .. } => "number",
        FieldKind::Text => "typed",
        _ => "typed wide",
    };
    html! {
        <div class={classes!("field", class, faulty.then_some("faulty"))} title={field.help}>
            <label for={id}>{&field.label}</label>
            {control}
            if field.place == Place::More {
                <small>{field.help}</small>
            }
        </div>
    }
}

#[component]
fn Typed(Props { subject, field, implied, given, faulty, on_input }: &Props) -> Html {
    let editing_table = use_state(|| false);
    let dropped = use_state(|| None::<File>);
    let switched = use_mut_ref(Switch::default);
    let key = field.key.clone();
    let on_text = on_input.reform(move |value: String| (key.clone(), value));
    let (keep_file, forget_file) = (dropped.setter(), dropped.setter());
    let oninput = on_text.reform(move |event: InputEvent| {
        forget_file.set(None);
        value_of(&event)
    });
    let ondrop = move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            keep_file.set(Some(file));
        }
    };
    // In a text a line break is a symbol. Elsewhere only Shift+Enter adds one.
    let is_text = field.key == "text";
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !is_text && !event.shift_key() && !event.is_composing() {
            event.prevent_default();
        }
    };
    let is_default = !given && matches!(field.kind, FieldKind::Integer { .. });
    let (value, placeholder) = match implied {
        _ if is_default => (String::new(), implied.clone().unwrap_or_else(|| field.value.clone())),
        Some(implied) => (field.value.clone(), implied.clone()),
        None => (field.value.clone(), field.help.to_owned()),
    };
    let heading = match field.kind {
        FieldKind::Source | FieldKind::PerSymbol => Some(say::weight()),
        FieldKind::Table(heading) => Some(heading),
        _ => None,
    };
    let set_editing = editing_table.setter();
    let on_open = Callback::from(move |wanted| set_editing.set(wanted));
    let has_lines = if is_text { field.value.as_str() } else { field.value.trim() }.contains('\n');
    html! {
        <div class="box" {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
            <textarea
                id={element_id(&field.key)}
                class={has_lines.then_some("lines")}
                rows="1"
                wrap="off"
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                aria-invalid={faulty.to_string()}
                aria-describedby={faulty.then_some("refusal")}
                {placeholder}
                {value}
                {onkeydown}
                {oninput}
            />
            if field.kind == FieldKind::Source {
                {reading_list(field, switched, on_input)}
            }
            if heading.is_some() {
                <button class="inset" title={say::table_help()} onclick={on_open.reform(|_| true)}>{say::table()}</button>
            }
            if let Some(heading) = heading.filter(|_| *editing_table || has_lines && !is_text) {
                {table_editor(TableProps {
                    subject: subject.clone(),
                    field: field.clone(),
                    implied: implied.clone(),
                    heading,
                    on_input: on_input.clone(),
                    is_open: *editing_table,
                    on_open,
                })}
            }
            if let Some(file) = (*dropped).clone() {
                {import(ImportProps { file, value: field.value.clone(), on_text })}
            }
        </div>
    }
}

/// The source's value before and after it last changed between weights and text.
type Switch = (String, String);

/// Whether the source is weights or a text to count. What is typed stays, except that a text turns into its counts.
/// Changing straight back undoes that.
fn reading_list(
    field: &FormField,
    switched: Rc<RefCell<Switch>>,
    on_input: &Callback<(String, String)>,
) -> Html {
    let options = [("source", say::weights()), ("text", say::text())]
        .map(|(key, label)| (key.to_owned(), label.to_owned()));
    let (value, field) = (field.key.clone(), field.clone());
    let on_choice = on_input.reform(move |key: String| {
        let (before, after) = switched.take();
        let value = if after == field.value { before } else { field.as_table() };
        switched.replace((field.value.clone(), value.clone()));
        (key, value)
    });
    html! { <List id="reading" name={say::source_kind()} options={options.to_vec()} {value} {on_choice} /> }
}
