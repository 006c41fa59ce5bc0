//! Why an input was refused.

use std::ops::Range;

/// A refusal that names the cause and the fix, and points at the place.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct InputError {
    pub message: String,
    /// The link key whose value is at fault.
    pub key: Option<String>,
    /// The bytes of that value which are at fault.
    pub place: Option<Range<usize>>,
}

impl InputError {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), key: None, place: None }
    }

    pub(crate) fn at(mut self, place: Range<usize>) -> Self {
        self.place = Some(place);
        self
    }

    pub(crate) fn in_key(mut self, key: &str) -> Self {
        self.key.get_or_insert_with(|| key.to_owned());
        self
    }
}

pub(crate) type Result<T> = std::result::Result<T, InputError>;
