//! The registry of the split site. Outlines are copied at compile time, so the page's own module holds no pointer
//! into a lab's code, nor any text that only an open lab shows.

use super::LabPart;
use crate::course::ENTRIES;
use crate::kit::run::{Open, Study};
use crate::kit::study::{Setter, Skill};
use crate::kit::{Example, Field, Lab};
use std::pin::Pin;
use std::sync::OnceLock;
use wasm_split_helpers::SplitLoaderError;

pub(crate) type Fetched<T> = Result<T, SplitLoaderError>;
pub(crate) type RunsPart = (&'static Lab, Open);
pub(crate) type StudyPart = (&'static [Skill], Study);
type Fetch<T> = fn() -> Pin<Box<dyn Future<Output = Fetched<T>>>>;

pub(crate) struct Lazy<T> {
    fetch: Fetch<T>,
    value: OnceLock<T>,
}

pub(crate) struct Entry {
    pub(crate) outline: Lab,
    pub(crate) open: Lazy<RunsPart>,
    pub(crate) study: Lazy<StudyPart>,
}

macro_rules! register {
    ($($lab:ident,)*) => {
        mod entries {$(
            pub(super) mod $lab {
                use crate::course::$lab::LAB;
                use crate::kit::{Example, Field, Lab, Skill};
                use crate::registry::split::*;

                #[wasm_split_helpers::wasm_split($lab, fallible)]
                fn fetch_open() -> Fetched<RunsPart> {
                    static WORDED: Lab = Lab { skills: &SKILLS, code: None, ..LAB };
                    Ok((&WORDED, const { LAB.code.unwrap().0 }))
                }

                pastey::paste! {
                    #[wasm_split_helpers::wasm_split([<$lab _study>], fallible)]
                    fn fetch_study() -> Fetched<StudyPart> {
                        crate::kit::input::include_grid_reader();
                        Ok(const { (LAB.skills, LAB.code.unwrap().1) })
                    }
                }

                static SKILLS: [Skill; LAB.skills.len()] = outline_skills(LAB.skills);
                static EXAMPLES: [Example; LAB.examples.len()] = outline_examples(LAB.examples);
                static FIELDS: [Field; LAB.fields.len()] = outline_fields(LAB.fields);
                pub(crate) static ENTRY: Entry = Entry {
                    outline: Lab { takeaway: "", examples: &EXAMPLES, fields: &FIELDS, skills: &SKILLS, code: None, ..LAB },
                    open: Lazy::new(|| Box::pin(fetch_open())),
                    study: Lazy::new(|| Box::pin(fetch_study())),
                };
            }
        )*}

        pub(crate) static ENTRIES: &[&crate::registry::split::Entry] = &[$(&entries::$lab::ENTRY),*];
        pub(crate) static LABS: &[&crate::kit::lab::Lab] = &[$(&entries::$lab::ENTRY.outline),*];
    };
}

/// Defines a function that copies a list at compile time, keeping only `$kept` of each `$item`.
macro_rules! outline {
    ($name:ident, $kind:ty, $blank:expr, |$item:ident| $kept:expr) => {
        pub(crate) const fn $name<const N: usize>(items: &[$kind]) -> [$kind; N] {
            let (mut outlines, mut index) = ([const { $blank }; N], 0);
            while index < N {
                let $item = &items[index];
                outlines[index] = $kept;
                index += 1;
            }
            outlines
        }
    };
}

outline!(outline_skills, Skill, Skill { key: "", title: "", code: None }, |skill| Skill {
    code: None,
    ..*skill
});
outline!(outline_examples, Example, Example { name: "", query: "" }, |example| Example {
    name: "",
    ..*example
});
outline!(outline_fields, Field, crate::kit::SOURCE, |field| Field {
    label: "",
    help: "",
    weights_in: None,
    ..*field
});

impl<T> Lazy<T> {
    pub(crate) const fn new(fetch: Fetch<T>) -> Self {
        Self { fetch, value: OnceLock::new() }
    }

    async fn load(&self) {
        if let Ok(value) = (self.fetch)().await {
            self.value.get_or_init(|| value);
        }
    }
}

impl Lab {
    fn entry(&self) -> Option<&'static Entry> {
        ENTRIES.iter().copied().find(|entry| entry.outline == *self)
    }

    pub fn has(&self, part: LabPart) -> bool {
        self.entry().is_some_and(|entry| match part {
            LabPart::Runs => entry.open.value.get().is_some(),
            LabPart::Study => entry.study.value.get().is_some(),
        })
    }

    pub async fn load(&self, part: LabPart) {
        match (self.entry(), part) {
            (Some(entry), LabPart::Runs) => entry.open.load().await,
            (Some(entry), LabPart::Study) => entry.study.load().await,
            (None, _) => {}
        }
    }

    /// With all its text, once it has loaded.
    pub(crate) fn worded(&'static self) -> &'static Self {
        self.entry().and_then(|entry| entry.open.value.get()).map_or(self, |loaded| loaded.0)
    }

    pub(crate) fn opener(&self) -> Option<Open> {
        Some(self.entry()?.open.value.get()?.1)
    }

    pub(crate) fn studier(&self) -> Option<Study> {
        Some(self.entry()?.study.value.get()?.1)
    }
}

impl Skill {
    pub(crate) fn setter(&self) -> Option<Setter> {
        ENTRIES.iter().find_map(|entry| {
            let place = entry.outline.skills.iter().position(|skill| skill == self)?;
            entry.study.value.get()?.0.get(place)?.code
        })
    }
}
