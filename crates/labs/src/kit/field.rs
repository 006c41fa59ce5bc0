//! What a lab says about each of its link keys. The form, the checks on values and the notices all follow.

use super::input::Values;
use super::link::{Edit, Link};
use super::reader::Reader;
use super::{fraction, limits, say};

/// A link key whose value [`Reader::get`](super::Reader::get) gives as a `T`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field<T = ()> {
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub kind: FieldKind,
    /// What it is a table of, if it is one.
    pub values: Values,
    pub place: Place,
    /// The form shows it only while that key has that value.
    pub only_with: Option<(&'static str, &'static str)>,
    /// For a choice made on the picture: the keys of the fields without which it means something else.
    pub depends_on: &'static [&'static str],
    /// Only a source has it, so that the table reader comes with the labs that need it.
    pub weights_in: Option<WeightsIn>,
    /// From a whole number, or the position of a choice.
    pub meaning: fn(u32) -> T,
}

/// Gives the symbols of a link's source, and their weights in lowest terms.
pub(crate) type WeightsIn = fn(&'static [Field], &Link) -> Option<[Vec<String>; 2]>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FieldKind {
    /// Weights under `source`, or a text to count under `text`.
    Source,
    /// Rows of a symbol and a value. The string heads the values' column in the table editor.
    Table(&'static str),
    /// A table of weights for each symbol of the source, under the key followed by the symbol.
    PerSymbol,
    Text,
    /// Values and their labels; the first is the default.
    Choice(&'static [(&'static str, &'static str)]),
    Integer {
        least: u32,
        most: u32,
        default: u32,
    },
    /// Choices made on the picture. They have no control, and last until an input that they depend on changes.
    State,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// Above the picture. There is room for two typed fields and two others.
    Bar,
    /// Behind the "More" button.
    More,
}

pub(crate) const SOURCE: Field = Field {
    weights_in: Some(|fields, link| {
        let weights = Reader::new(fields, link).weights().ok()?;
        Some([weights.alphabet.names().to_vec(), weights.values.iter().map(fraction).collect()])
    }),
    ..Field::of_kind("source", say::SOURCE, FieldKind::Source)
};
pub(crate) const RADIX: Field<u32> = Field::integer("radix", say::RADIX, 2..=limits::MAX_RADIX, 2);

/// `choice!("ties", say::TIES, "high" => Ties::High, "low" => Ties::Low)`. The first is the default. The message
/// has the field's label, its help, and a label for each choice, in that order.
macro_rules! choice {
    ($key:literal, $text:expr, $($value:literal => $meaning:expr),+ $(,)?) => {{
        use $crate::kit::field::{Field, FieldKind, labelled};
        let kind = FieldKind::Choice(&const { labelled([$($value),+], &$text) });
        Field::of($key, $text[0], $text[1], kind, |position| [$($meaning),+][position as usize])
    }};
}

/// A lab's list of fields, of whatever types.
macro_rules! fields {
    ($($field:expr),+ $(,)?) => { &[$($field.untyped()),+] };
}

pub(crate) const fn labelled<const N: usize>(
    values: [&'static str; N],
    text: &[&'static str],
) -> [(&'static str, &'static str); N] {
    assert!(text.len() == N + 2, "a choice has no label, or a label has no choice");
    let (mut choices, mut at) = ([("", ""); N], 0);
    while at < N {
        choices[at] = (values[at], text[at + 2]);
        at += 1;
    }
    choices
}

impl Field {
    pub(crate) const fn of_kind(
        key: &'static str,
        [label, help]: [&'static str; 2],
        kind: FieldKind,
    ) -> Self {
        Self::of(key, label, help, kind, |_| ())
    }

    pub(crate) const fn text(key: &'static str, text: [&'static str; 2]) -> Self {
        Self::of_kind(key, text, FieldKind::Text)
    }

    /// The message of a table has its label, its help, and the heading of its values.
    pub(crate) const fn weights(key: &'static str, [label, help, column]: [&'static str; 3]) -> Self {
        Self::of_kind(key, [label, help], FieldKind::Table(column))
    }

    pub(crate) const fn codewords(key: &'static str, text: [&'static str; 3]) -> Self {
        Self { values: Values::Codewords, ..Self::weights(key, text) }
    }

    pub(crate) const fn lengths(key: &'static str, text: [&'static str; 3]) -> Self {
        Self { values: Values::Lengths, ..Self::weights(key, text) }
    }

    /// `label` names the choice in the notice of its loss. One that the user never sees has none.
    pub(crate) const fn state(
        key: &'static str,
        label: &'static str,
        depends_on: &'static [&'static str],
    ) -> Self {
        Self { depends_on, ..Self::of_kind(key, [label, ""], FieldKind::State) }
    }

    /// The change to a link that gives this key these entries, or removes it if there are none.
    pub(crate) fn set_list(self, entries: Vec<String>) -> Edit {
        let edit = Edit::default();
        if entries.is_empty() { edit.clear(self.key) } else { edit.set(self.key, entries.join(",")) }
    }

    pub(crate) fn owns(&self, key: &str) -> bool {
        match self.kind {
            FieldKind::Source => key == self.key || key == "text",
            FieldKind::PerSymbol => key.starts_with(self.key),
            _ => key == self.key,
        }
    }

    pub(crate) fn is_typed(&self) -> bool {
        matches!(self.kind, FieldKind::Source | FieldKind::Table(_) | FieldKind::Text)
    }
}

impl Field<u32> {
    pub(crate) const fn integer(
        key: &'static str,
        [label, help]: [&'static str; 2],
        range: std::ops::RangeInclusive<u32>,
        default: u32,
    ) -> Self {
        let kind = FieldKind::Integer { least: *range.start(), most: *range.end(), default };
        Self::of(key, label, help, kind, |number| number)
    }
}

impl<T> Field<T> {
    pub(crate) const fn of(
        key: &'static str,
        label: &'static str,
        help: &'static str,
        kind: FieldKind,
        meaning: fn(u32) -> T,
    ) -> Self {
        let (values, place) = (Values::Weights, Place::Bar);
        Self {
            key,
            label,
            help,
            kind,
            values,
            place,
            only_with: None,
            depends_on: &[],
            weights_in: None,
            meaning,
        }
    }

    pub(crate) const fn in_more(self) -> Self {
        Self { place: Place::More, ..self }
    }

    pub(crate) const fn only_with(self, key: &'static str, value: &'static str) -> Self {
        Self { only_with: Some((key, value)), ..self }
    }

    pub(crate) const fn untyped(self) -> Field {
        let Self { key, label, help, kind, values, place, only_with, depends_on, weights_in, .. } = self;
        Field { key, label, help, kind, values, place, only_with, depends_on, weights_in, meaning: |_| () }
    }
}

impl<T: PartialEq> Field<T> {
    /// The value that a link holds for one of its choices, and that choice's label.
    pub(crate) fn choice_for(self, meaning: T) -> (&'static str, &'static str) {
        let FieldKind::Choice(choices) = self.kind else { return ("", "") };
        (0..)
            .zip(choices)
            .find(|&(position, _)| (self.meaning)(position) == meaning)
            .map_or(choices[0], |found| *found.1)
    }

    /// The change to a link that makes one of its choices.
    pub(crate) fn choose(self, meaning: T) -> Edit {
        Edit::default().set(self.key, self.choice_for(meaning).0)
    }
}

/// So that a reader takes a field, or the bare key of a value that has none.
impl<T> AsRef<str> for Field<T> {
    fn as_ref(&self) -> &str {
        self.key
    }
}
