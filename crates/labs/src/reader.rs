//! Reads a link's values for a lab, so that every error names its key and every notice is kept.

use crate::error::{InputError, Result};
use crate::field::FieldKind;
use crate::input::{TypedSource, Values, Weights, count_text, parse_weights, visible};
use crate::lab::Lab;
use crate::link::Link;
use crate::rich::listed;
use fewerbits_survey::{Digest, Request, Survey, Task};

/// The value of `sample` that stands for the user's own file, which no link holds.
pub const OWN_FILE: &str = "own";

pub(crate) struct Reader<'a> {
    lab: &'static Lab,
    link: &'a Link,
    pub notices: Vec<String>,
    /// What the caller has measured, for a lab of real data.
    pub supplied: Option<&'a Digest>,
    /// What such a lab asked to have measured.
    pub request: Option<Request>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(lab: &'static Lab, link: &'a Link) -> Self {
        Self { lab, link, notices: Vec::new(), supplied: None, request: None }
    }

    pub(crate) fn link(&self) -> &'a Link {
        self.link
    }

    /// The value as typed. An empty one counts as absent.
    pub(crate) fn text(&self, key: &str) -> Option<&'a str> {
        self.link.get(key).filter(|value| !value.is_empty())
    }

    pub(crate) fn optional<T>(
        &mut self,
        key: &str,
        parse: impl FnOnce(&str, &mut Vec<String>) -> Result<T>,
    ) -> Result<Option<T>> {
        self.text(key)
            .map(|text| parse(text, &mut self.notices).map_err(|error| error.in_key(key)))
            .transpose()
    }

    pub(crate) fn required<T>(
        &mut self,
        key: &str,
        parse: impl FnOnce(&str, &mut Vec<String>) -> Result<T>,
    ) -> Result<T> {
        self.optional(key, parse)?.ok_or_else(|| {
            let (label, help) =
                self.lab.field(key).map_or((key, "Type a value"), |field| (field.label, field.help));
            InputError::new(format!("{label} is empty. {help}.")).in_key(key)
        })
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
                    self.notices.push(
                        "The link has both a source and a text to count. The source is used.".to_owned(),
                    );
                }
                let mut weights = self.required("source", parse_weights)?;
                let beside = self.lab.fields.iter().find_map(|field| match field.kind {
                    FieldKind::Table(heading) => Some((self.text(field.key)?, Values::headed(heading))),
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

    /// The value of a [`FieldKind::Choice`] key: one of its choices.
    pub(crate) fn choice(&self, key: &str) -> Result<&'static str> {
        let Some(FieldKind::Choice(choices)) = self.lab.field(key).map(|field| field.kind) else {
            return Err(undeclared(key));
        };
        let mut values = choices.iter().map(|&(value, _)| value);
        let Some(typed) = self.text(key) else { return Ok(choices[0].0) };
        values.clone().find(|value| value.eq_ignore_ascii_case(typed.trim())).ok_or_else(|| {
            let message = format!(
                "“{}” is not a choice for {key}. The choices are {}.",
                visible(typed),
                listed(&mut values)
            );
            InputError::new(message).in_key(key)
        })
    }

    /// The value of a [`FieldKind::Integer`] key, within its range.
    pub(crate) fn integer(&self, key: &str) -> Result<u32> {
        let Some(FieldKind::Integer { least, most, default }) = self.lab.field(key).map(|field| field.kind)
        else {
            return Err(undeclared(key));
        };
        let Some(typed) = self.text(key) else { return Ok(default) };
        typed.trim().parse().ok().filter(|value| (least..=most).contains(value)).ok_or_else(|| {
            let message =
                format!("The {key} must be a whole number from {least} to {most}, not “{}”.", visible(typed));
            InputError::new(message).in_key(key)
        })
    }

    /// The answer to `task` for the link's `sample`, or `None` until the caller supplies it.
    pub(crate) fn digest(&mut self, task: Task) -> Result<Option<Digest>> {
        let sample = Some(self.choice("sample")?).filter(|&key| key != OWN_FILE).map(str::to_owned);
        let request = self.request.insert(Request { sample, task });
        // In a browser a worker measures the samples too, which keeps the coders out of the page's download.
        if cfg!(target_arch = "wasm32") || self.supplied.is_some() || request.sample.is_none() {
            return Ok(self.supplied.cloned());
        }
        let digest = Survey::of_sample(request).and_then(|mut survey| survey.digest(task, &mut |_, _| {}));
        digest.map(Some).map_err(|error| InputError::new(error.to_string()))
    }

    /// For labs that roll dice while being watched. It is 1 unless the link says otherwise.
    pub(crate) fn seed(&self) -> Result<u64> {
        let Some(typed) = self.text("seed") else { return Ok(1) };
        typed.trim().parse().map_err(|_| {
            InputError::new(format!(
                "The seed must be a whole number of at most 19 digits, not “{}”.",
                visible(typed)
            ))
            .in_key("seed")
        })
    }
}

fn undeclared(key: &str) -> InputError {
    InputError::new(format!("This lab has no setting “{key}”."))
}
