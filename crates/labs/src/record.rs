//! The envelope of every stored JSON format: a name and a version, checked before anything else is read.

use crate::kit::error::{InputError, Result};
use serde_json::Value;

pub(crate) struct Format {
    pub name: &'static str,
    /// The one that is written. Every earlier one is read too.
    pub version: u64,
    /// What a record is called in messages.
    pub noun: &'static str,
}

impl Format {
    pub(crate) fn damaged(&self, cause: &str) -> InputError {
        InputError::new(format!("A {} is damaged: {cause}.", self.noun))
    }

    pub(crate) fn check_version(&self, version: Option<u64>) -> Result<()> {
        match version {
            Some(version) if (1..=self.version).contains(&version) => Ok(()),
            Some(version) if version > self.version => Err(InputError::new(format!(
                "A {} is from a newer Fewer Bits (format {version}; this one reads {}).",
                self.noun, self.version
            ))),
            _ => Err(self.damaged("it has no version")),
        }
    }

    pub(crate) fn open(&self, text: &str) -> Result<Value> {
        let record: Value =
            serde_json::from_str(text).map_err(|_| self.damaged("it is cut short, or is not JSON"))?;
        if record["format"] != self.name {
            return Err(InputError::new(format!("This is not a Fewer Bits {}.", self.noun)));
        }
        self.check_version(record["version"].as_u64())?;
        Ok(record)
    }
}
