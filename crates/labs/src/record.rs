//! The envelope of every stored JSON format: a name and a version, checked before anything else is read.

use crate::kit::error::{InputError, Result};
use serde_json::Value;

messages!(say, "record");

pub(crate) struct Format {
    pub name: &'static str,
    /// The one that is written. Every earlier one is read too.
    pub version: u64,
    /// The sentences for a record of another kind, for a newer one and for a damaged one.
    pub refusals: fn() -> [&'static str; 3],
}

impl Format {
    /// `cause` is a whole sentence.
    pub(crate) fn damaged(&self, cause: impl AsRef<str>) -> InputError {
        let [_, _, damaged] = (self.refusals)();
        InputError::new(sentences![damaged, cause.as_ref()])
    }

    pub(crate) fn check_version(&self, version: Option<u64>) -> Result<()> {
        let [_, newer, _] = (self.refusals)();
        match version {
            None | Some(0) => Err(self.damaged(say::no_version())),
            Some(version) if version > self.version => {
                Err(InputError::new(sentences![newer, say::versions(version, self.version)]))
            }
            Some(_) => Ok(()),
        }
    }

    pub(crate) fn open(&self, text: &str) -> Result<Value> {
        let record: Value = serde_json::from_str(text).map_err(|_| self.damaged(say::not_json()))?;
        if record["format"] != self.name {
            let [foreign, ..] = (self.refusals)();
            return Err(InputError::new(foreign));
        }
        self.check_version(record["version"].as_u64())?;
        Ok(record)
    }
}
