//! A lab's form: its fields with the values that a link gives them, and the link after one is changed.

use crate::kit::field::{Field, FieldKind, Place};
use crate::kit::input::{counts_table, visible};
use crate::kit::lab::Lab;
use crate::kit::link::Link;

#[derive(Clone, Debug, PartialEq)]
pub struct FormField {
    pub key: String,
    pub label: String,
    pub help: &'static str,
    pub kind: FieldKind,
    pub place: Place,
    pub value: String,
}

impl Lab {
    /// Works on a link that does not open, too: that is when the form is needed most.
    pub fn form(&'static self, link: &Link) -> Vec<FormField> {
        let value_of = |field: &Field| match (link.get(field.key), field.kind) {
            (Some(value), _) => value.to_owned(),
            (None, FieldKind::Choice(choices)) => choices[0].0.to_owned(),
            (None, FieldKind::Integer { default, .. }) => default.to_string(),
            (None, _) => String::new(),
        };
        let holds = |(key, value)| self.field(key).is_some_and(|other| value_of(other) == value);
        let mut form = Vec::new();
        for field in self.fields.iter().filter(|field| field.only_with.is_none_or(holds)) {
            let Field { help, kind, place, .. } = *field;
            let entry = |key: &str, label: &str, value| FormField {
                key: key.to_owned(),
                label: label.to_owned(),
                help,
                kind,
                place,
                value,
            };
            match kind {
                FieldKind::State => {}
                FieldKind::Source if link.get("source").is_none() && link.get("text").is_some() => {
                    form.push(entry("text", field.label, link.get("text").unwrap_or_default().to_owned()));
                }
                FieldKind::PerSymbol => {
                    let [names, _] = self.weights_in(link).unwrap_or_default();
                    for name in &names {
                        let key = format!("{}{name}", field.key);
                        let value = link.get(&key).unwrap_or_default().to_owned();
                        form.push(entry(&key, &format!("{} {}", field.label, visible(name)), value));
                    }
                }
                _ => form.push(entry(field.key, field.label, value_of(field))),
            }
        }
        form
    }

    /// The source's symbols and weights, if the lab has a source and has loaded.
    pub(crate) fn weights_in(&'static self, link: &Link) -> Option<[Vec<String>; 2]> {
        let fields = self.worded().fields;
        fields.iter().find_map(|field| field.weights_in)?(fields, link)
    }

    /// The link after the user sets one key. A choice made on the picture goes only if it depends on what changed.
    pub fn with_input(&self, link: Link, key: &str, value: &str) -> Link {
        let before = link.clone();
        let link = self.without_hidden_example(link, key);
        let after = match key {
            "source" => link.without("text").with(key, value),
            "text" => link.without("source").with(key, value),
            // An empty first field must stay in the link, or the lab would fall back on its example.
            _ if value.is_empty() && self.fields.first().is_some_and(|first| first.key != key) => {
                link.without(key)
            }
            _ => link.with(key, value),
        };
        self.outdated_choices(&before, &after)
            .iter()
            .fold(after, |link, (choice, _)| link.without(choice.key))
    }

    /// An example's digits to decode are out of sight under More, where they would outlast its source and message.
    fn without_hidden_example(&self, link: Link, changed: &str) -> Link {
        let is_hidden = self.field("decode").is_some_and(|field| field.place == Place::More);
        let is_replaced =
            self.field(changed).is_some_and(|field| field.is_typed() && field.place == Place::Bar);
        let gives_it = |example| {
            link.get("decode").is_some_and(|typed| self.example_link(example).get("decode") == Some(typed))
        };
        if is_hidden && is_replaced && self.examples.iter().any(gives_it) {
            link.without("decode").without("length")
        } else {
            link
        }
    }
}

impl FormField {
    /// The value as a table of weights: a counted text gives its counts.
    pub fn as_table(&self) -> String {
        if self.key == "text" { counts_table(&self.value) } else { self.value.clone() }
    }
}
