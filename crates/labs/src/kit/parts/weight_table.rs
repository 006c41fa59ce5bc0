//! Tables of weights that a lab writes into a link, or reads beside its source.

use crate::kit::input::{Weights, write_table};
use crate::kit::*;

/// "a:1/2, b:1/2", for as many of the symbols as there are weights.
pub(crate) fn weight_table(alphabet: &Alphabet, weights: impl IntoIterator<Item = Exact>) -> String {
    let weights = weights.into_iter().map(|weight| fraction(&weight));
    write_table(&Vec::from_iter(alphabet.names().iter().cloned().zip(weights)))
}

/// The change that makes `table` the source, in place of any text to count.
pub(crate) fn set_source(table: String) -> Edit {
    Edit::default().set(SOURCE.key, table).clear("text")
}

impl Weights {
    /// As [`Weights::into_source`], for a table in which a weight of 0 is usual and needs no notice.
    pub(crate) fn into_model(self, notices: &mut Vec<String>) -> Result<TypedSource> {
        let model = self.into_source(notices)?;
        if !model.ruled_out.is_empty() {
            notices.pop();
        }
        Ok(model)
    }
}
