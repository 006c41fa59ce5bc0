//! A field's table as it was understood, with rows to edit or leave out and columns to pick. The picture follows
//! each change.

use super::fields::List;
use super::import::{Props as ImportProps, import};
use super::refusal::refusal_as;
use super::{Subject, say};
use crate::browser::{self, value_of};
use crate::shared::Shared;
use crate::widgets::{Dialog, file_button};
use fewerbits_labs::{FieldKind, FormField, Understood, write_table};
use yew::prelude::*;

/// More than the widest field can show.
const ROWS_IN_BRIEF: usize = 30;

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub subject: Shared<Subject>,
    pub field: FormField,
    pub implied: Option<String>,
    /// Of the values' column.
    pub heading: &'static str,
    pub on_input: Callback<(String, String)>,
    pub is_open: bool,
    pub on_open: Callback<bool>,
}

/// A line that says how several lines were read, and the dialog if it is open.
pub(super) fn table_editor(props: Props) -> Html {
    deferred!(table_editor, |props: Props| html! {
        <>
            <InBrief ..props.clone() />
            if props.is_open {
                <TableEditor ..props />
            }
        </>
    })
}

#[component]
fn InBrief(Props { subject, field, on_open, .. }: &Props) -> Html {
    if field.key == "text" || !field.value.trim().contains('\n') {
        return Html::default();
    }
    let table = subject.lab.understand(&subject.link, &field.key, &field.value, None);
    html! {
        if table.rows.len() > 1 {
            <button class="understood" title={say::check_reading()} onclick={on_open.reform(|_| true)}>
                <b>{say::read_as(table.rows.len())}{" "}</b>{table.summary(ROWS_IN_BRIEF)}
            </button>
        }
    }
}

/// What the field's text cannot hold: a half-typed value, the rows left out, and the other columns.
#[derive(Clone)]
struct Draft {
    /// The draft stands for as long as the field has this text.
    written: String,
    pasted: String,
    table: Understood,
}

type Change = Box<dyn FnOnce(&mut Draft)>;

#[component]
fn TableEditor(Props { subject, field, implied, heading, on_input, on_open, .. }: &Props) -> Html {
    let Subject { lab, link, error } = &**subject;
    let (kept, file) = (use_state(|| None::<Draft>), use_state(|| None));
    let key = if field.key == "text" { "source" } else { &field.key };
    let typed = field.as_table();
    let text = Some(&typed).filter(|text| !text.is_empty()).or(implied.as_ref()).cloned().unwrap_or_default();
    let read = lab.understand(link, key, &text, None);
    let faulty =
        error.iter().filter(|error| error.key.as_deref() == Some(key)).find_map(|error| read.cell_at(error));
    let draft = (*kept).clone().filter(|draft| draft.written == typed);
    let draft = Shared::new(draft.unwrap_or(Draft { written: typed, pasted: text, table: read }));
    let table = &draft.table;

    let on_text = {
        let key = key.to_owned();
        on_input.reform(move |text: String| (key.clone(), text))
    };
    let on_change = {
        let (draft, keep, on_text) = (draft.clone(), kept.setter(), on_text.clone());
        Callback::from(move |change: Change| {
            let mut draft = (*draft).clone();
            draft.table.notices.clear();
            change(&mut draft);
            draft.written = write_table(&draft.table.rows);
            on_text.emit(draft.written.clone());
            keep.set(Some(draft));
        })
    };
    let change = |edit: fn(&mut Understood, usize, String), index: usize| {
        on_change.reform(move |event: Event| -> Change {
            let typed = value_of(&event);
            Box::new(move |draft| edit(&mut draft.table, index, typed))
        })
    };

    let column_list = |side: usize, name: &str| {
        let options: Vec<_> = table
            .headings
            .iter()
            .enumerate()
            .map(|(index, name)| (index.to_string(), name.clone()))
            .collect();
        let is_open_question = side == 1 && table.fault.is_some();
        let value = if is_open_question { String::new() } else { table.columns[side].to_string() };
        let (subject, key) = (subject.clone(), key.to_owned());
        let on_choice = on_change.reform(move |index: String| -> Change {
            let (subject, key) = (subject.clone(), key.clone());
            Box::new(move |Draft { pasted, table, .. }| {
                table.columns[side] = index.parse().unwrap_or_default();
                *table = subject.lab.understand(&subject.link, &key, pasted, Some(table.columns));
            })
        });
        let id = format!("column-{side}");
        html! { <label for={id.clone()}>{name}{" "}<List {id} {options} {value} {on_choice} /></label> }
    };
    let row = |(index, (symbol, value)): (usize, &(String, String))| {
        let cell = |side: usize, name: &str, value: &str, edit| {
            let oninput = change(edit, index).reform(InputEvent::into);
            let (name, invalid) =
                (say::cell(name, index + 1), (faulty == Some((index, side))).then_some("true"));
            html! { <td><input aria-label={name} aria-invalid={invalid} autocapitalize="off" value={value.to_owned()} {oninput} /></td> }
        };
        let leave_out = change(|table, index, _| table.left_out.push(table.rows.remove(index)), index);
        html! {
            <tr key={index} class={faulty.is_some_and(|(row, _)| row == index).then_some("faulty")}>
                {cell(0, say::symbol(), Understood::drawn(symbol), |table, index, typed| table.rows[index].0 = typed)}
                {cell(1, heading, value, |table, index, typed| table.rows[index].1 = typed)}
                <td><button aria-label={say::remove_row(index + 1)} onclick={leave_out.reform(MouseEvent::into)}>{"×"}</button></td>
            </tr>
        }
    };
    let left_out = |(index, (symbol, value)): (usize, &(String, String))| {
        let put_back = change(|table, index, _| table.rows.push(table.left_out.remove(index)), index);
        html! { <button onclick={put_back.reform(MouseEvent::into)}>{say::put_back(Understood::drawn(symbol), value)}</button> }
    };
    let add = lab.spare_row(link, key, &table.rows).map(|row| {
        let onclick = on_change.reform(move |_| -> Change {
            let row = row.clone();
            browser::focus_soon(&[".editor tr:last-child input"]);
            Box::new(|draft| draft.table.rows.push(row))
        });
        html! { <button {onclick}>{if table.fault.is_some() { say::first_row() } else { say::add_row() }}</button> }
    });
    let values_from =
        if matches!(field.kind, FieldKind::Table(_)) { say::values_from() } else { say::weights_from() };
    // A fault far down a long table is shown on opening.
    use_effect_with((), |()| browser::focus_soon(&[".editor [aria-invalid]"]));
    html! {
        <Dialog title={say::editor()} on_close={on_open.reform(|()| false)}>
            if table.headings.len() > 1 {
                <div class="buttons columns">{column_list(0, say::symbols_from())}{column_list(1, values_from)}</div>
            }
            <table class="editor">
                <thead><tr><th scope="col">{say::symbol()}</th><th scope="col">{*heading}</th><td /></tr></thead>
                <tbody>{for table.rows.iter().enumerate().map(row)}</tbody>
            </table>
            if !table.notices.is_empty() {
                <p class="verdict hint">{table.notices.join(" ")}</p>
            }
            <div class="buttons">
                {add.unwrap_or_default()}
                {file_button(say::import(), ".csv,.tsv,.txt,text/*", { let file = file.setter(); Callback::from(move |chosen| file.set(Some(chosen))) })}
                <>{for table.left_out.iter().enumerate().map(left_out)}</>
            </div>
            if let Some(file) = (*file).clone() {
                {import(ImportProps { file, value: field.value.clone(), on_text })}
            }
            <p class="quiet">{say::import_help()}</p>
            if let Some(error) = error {
                {refusal_as(None, lab, link, error)}
            }
        </Dialog>
    }
}
