//! Result fields and outputs that many labs have.

use crate::kit::*;

/// An object with one member for each symbol.
pub(crate) fn by_symbol(alphabet: &Alphabet, values: impl IntoIterator<Item = impl Into<Value>>) -> Value {
    Value::Object(alphabet.names().iter().cloned().zip(values.into_iter().map(Into::into)).collect())
}

pub(crate) fn words(alphabet: &Alphabet, code: &Code) -> Value {
    by_symbol(alphabet, code.words.iter().map(|word| spell(word)))
}

/// `entropy`, `code`, `lengths` and `average_length`. Add further fields with `result["name"] = …`.
pub(crate) fn of_code(typed: &TypedSource, code: &Code) -> Value {
    json!({
        "entropy": typed.source.entropy(code.radix),
        "code": words(&typed.alphabet, code),
        "lengths": by_symbol(&typed.alphabet, code.lengths()),
        "average_length": fraction(&typed.source.average_length(&code.lengths())),
    })
}

/// All the digits that an encoder sends.
pub(crate) fn encoded(sent: String) -> Figure {
    figure(common::encoded(), digits(sent))
}

/// The whole message that a decoder writes.
pub(crate) fn decoded(message: String) -> Figure {
    figure(common::decoded(), message)
}
