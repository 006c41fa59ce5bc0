//! A coder's whole output and whole decoded text, to read and to copy.

use super::say;
use crate::widgets::CopyField;
use fewerbits_labs::{Figure, Span};
use yew::prelude::*;

pub(super) fn outputs(outputs: &[Figure]) -> Html {
    let outputs = outputs.to_vec();
    let fields = deferred!(endings, |outputs: Vec<Figure>| outputs.iter().map(field).collect());
    html! { <div>{fields}</div> }
}

fn field(Figure { label, value }: &Figure) -> Html {
    let text: String = value.0.iter().map(Span::plain).collect();
    let name = label.to_string();
    html! { <CopyField action={say::copy_output(&name)} shown={say::copy()} label={name} {text} /> }
}
