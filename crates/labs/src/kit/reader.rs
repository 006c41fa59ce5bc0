//! Reads a link's values for a lab, so that every error names its key and every notice is kept.

use crate::kit::error::{InputError, Result};
use crate::kit::field::{Field, FieldKind};
use crate::kit::input::{TypedSource, Weights, count_text, parse_weights, visible};
use crate::kit::link::Link;
use crate::kit::{listed, say};
use fewerbits_survey::{Digest, Request, Survey, Task};

/// The value of `sample` that stands for the user's own file, which no link holds.
pub const OWN_FILE: &str = "own";

pub(crate) struct Reader<'a> {
    fields: &'static [Field],
    link: &'a Link,
    pub notices: Vec<String>,
    /// What the caller has measured, for a lab of real data.
    pub supplied: Option<&'a Digest>,
    /// What such a lab asked to have measured.
    pub request: Option<Request>,
    /// Whether the lab stopped only because that has not been supplied.
    pub is_waiting: bool,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(fields: &'static [Field], link: &'a Link) -> Self {
        Self { fields, link, notices: Vec::new(), supplied: None, request: None, is_waiting: false }
    }

    pub(crate) fn link(&self) -> &'a Link {
        self.link
    }

    pub(crate) fn notice(&mut self, notice: impl Into<String>) {
        self.notices.push(notice.into());
    }

    fn field(&self, key: &str) -> Option<&'static Field> {
        self.fields.iter().find(|field| field.owns(key))
    }

    /// The value as typed. An empty one counts as absent.
    pub(crate) fn text(&self, field: impl AsRef<str>) -> Option<&'a str> {
        self.link.get(field.as_ref()).filter(|value| !value.is_empty())
    }

    pub(crate) fn optional<T>(
        &mut self,
        field: impl AsRef<str>,
        parse: impl FnOnce(&str, &mut Vec<String>) -> Result<T>,
    ) -> Result<Option<T>> {
        let key = field.as_ref();
        self.text(key)
            .map(|text| parse(text, &mut self.notices).map_err(|error| error.in_key(key)))
            .transpose()
    }

    pub(crate) fn required<T>(
        &mut self,
        field: impl AsRef<str>,
        parse: impl FnOnce(&str, &mut Vec<String>) -> Result<T>,
    ) -> Result<T> {
        self.optional(field.as_ref(), parse)?.ok_or_else(|| self.refuse_empty(field.as_ref()))
    }

    fn refuse_empty(&self, key: &str) -> InputError {
        let empty = |field: &Field| InputError::new(say::empty(field.label, field.help)).in_key(key);
        self.field(key).map_or_else(|| undeclared(key), empty)
    }

    pub(crate) fn has_source(&self) -> bool {
        self.text("source").or(self.text("text")).is_some()
    }

    /// The table under `source`, or the counts of `text`, with its zeros.
    pub(crate) fn weights(&mut self) -> Result<Weights> {
        match (self.text("source"), self.link.get("text")) {
            (None, Some(text)) => count_text(text).map_err(|error| error.in_key("text")),
            (source, text) => {
                if source.is_some() && text.is_some() {
                    self.notice(say::source_and_text());
                }
                let mut weights = self.required("source", parse_weights)?;
                let beside = self.fields.iter().find_map(|field| match field.kind {
                    FieldKind::Table(_) => Some((self.text(field.key)?, field.values)),
                    _ => None,
                });
                if let Some((table, values)) = beside.filter(|_| !weights.named) {
                    weights.name_after(table, values, &mut self.notices);
                }
                Ok(weights)
            }
        }
    }

    pub(crate) fn source(&mut self) -> Result<TypedSource> {
        let weights = self.weights()?;
        self.source_of(weights)
    }

    /// For a lab that has looked at [`Reader::weights`] first, so that no notice is given twice.
    pub(crate) fn source_of(&mut self, weights: Weights) -> Result<TypedSource> {
        let key = if self.text("source").is_some() { "source" } else { "text" };
        weights.into_source(&mut self.notices).map_err(|error| error.in_key(key))
    }

    /// The choice that the link makes, or its whole number, or else the field's default.
    pub(crate) fn get<T>(&self, field: Field<T>) -> Result<T> {
        self.position(field.key, field.kind).map(field.meaning)
    }

    /// A whole number within its range, or the position of a choice.
    fn position(&self, key: &str, kind: FieldKind) -> Result<u32> {
        let refusal = match (kind, self.text(key)) {
            (FieldKind::Choice(_), None) => return Ok(0),
            (FieldKind::Integer { default, .. }, None) => return Ok(default),
            (FieldKind::Choice(choices), Some(typed)) => {
                let values = || choices.iter().map(|&(value, _)| value);
                match values().position(|value| value.eq_ignore_ascii_case(typed.trim())) {
                    Some(position) => return Ok(position as u32),
                    None => say::not_a_choice(visible(typed), key, listed(values())),
                }
            }
            (FieldKind::Integer { least, most, .. }, Some(typed)) => match typed.trim().parse() {
                Ok(number) if (least..=most).contains(&number) => return Ok(number),
                _ => say::out_of_range(key, least, most, visible(typed)),
            },
            _ => return Err(undeclared(key)),
        };
        Err(InputError::new(refusal).in_key(key))
    }

    /// The answer to `task`, or `None` until the caller supplies it. The field gives a sample's key, or `None` for
    /// [`OWN_FILE`].
    pub(crate) fn digest(&mut self, sample: Field<Option<&str>>, task: Task) -> Result<Option<Digest>> {
        let sample = self.get(sample)?.map(str::to_owned);
        let request = self.request.insert(Request { sample, task });
        // In a browser a worker measures the samples too, which keeps the coders out of the page's download.
        if cfg!(target_arch = "wasm32") || self.supplied.is_some() || request.sample.is_none() {
            return Ok(self.supplied.cloned());
        }
        let digest = Survey::of_sample(request).and_then(|mut survey| survey.digest(task, &mut |_, _| {}));
        digest.map(Some).map_err(|error| InputError::new(error.to_string()))
    }

    /// The error with which a run that has no digest stops. [`Lab::of_real_data`](super::Lab::of_real_data) shows the
    /// waiting step in its place.
    pub(crate) fn wait(&mut self) -> InputError {
        self.is_waiting = true;
        InputError::new(say::not_measured())
    }

    /// For labs that roll dice while being watched. It is 1 unless the link says otherwise.
    pub(crate) fn seed(&self) -> Result<u64> {
        let Some(typed) = self.text("seed") else { return Ok(1) };
        typed.trim().parse().map_err(|_| InputError::new(say::bad_seed(visible(typed))).in_key("seed"))
    }
}

fn undeclared(key: &str) -> InputError {
    InputError::new(say::no_such_setting(key))
}
