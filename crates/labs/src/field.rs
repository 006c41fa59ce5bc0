//! What a lab says about each of its link keys. The form, the checks on values and the notices all follow.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Field {
    pub key: &'static str,
    pub label: &'static str,
    pub help: &'static str,
    pub kind: FieldKind,
    pub place: Place,
    /// The form shows it only while that key has that value.
    pub only_with: Option<(&'static str, &'static str)>,
    /// For a choice made on the picture: the keys of the fields without which it means something else.
    pub depends_on: &'static [&'static str],
}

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

impl Field {
    pub(crate) const SOURCE: Self =
        Self::new("source", "Source", FieldKind::Source, "Symbols and weights, such as a:0.5, b:1/4, c:25%");
    pub(crate) const RADIX: Self = Self::new(
        "radix",
        "Radix",
        FieldKind::Integer { least: 2, most: crate::limits::MAX_RADIX, default: 2 },
        "How many different digits the code may use",
    );

    pub(crate) const fn new(
        key: &'static str,
        label: &'static str,
        kind: FieldKind,
        help: &'static str,
    ) -> Self {
        Self { key, label, help, kind, place: Place::Bar, only_with: None, depends_on: &[] }
    }

    /// `label` names the choice in the notice of its loss. One that the user never sees has none.
    pub(crate) const fn state(
        key: &'static str,
        label: &'static str,
        depends_on: &'static [&'static str],
    ) -> Self {
        Self { depends_on, ..Self::new(key, label, FieldKind::State, "") }
    }

    pub(crate) const fn in_more(self) -> Self {
        Self { place: Place::More, ..self }
    }

    pub(crate) const fn only_with(self, key: &'static str, value: &'static str) -> Self {
        Self { only_with: Some((key, value)), ..self }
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
