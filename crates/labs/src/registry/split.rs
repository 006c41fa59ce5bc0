//! The registry of the split site. Outlines are copied at compile time, so the page's own module holds no pointer
//! into a lab's code.

use super::LabPart;
use crate::course::ENTRIES;
use crate::kit::lab::Lab;
use crate::kit::run::{Open, Study};
use crate::kit::study::{Setter, Skill};
use std::pin::Pin;
use std::sync::OnceLock;
use wasm_split_helpers::SplitLoaderError;

pub(crate) type Fetched<T> = Result<T, SplitLoaderError>;
pub(crate) type StudyPart = (&'static [Skill], Study);
type Fetch<T> = fn() -> Pin<Box<dyn Future<Output = Fetched<T>>>>;

pub(crate) struct Lazy<T> {
    fetch: Fetch<T>,
    value: OnceLock<T>,
}

pub(crate) struct Entry {
    pub(crate) outline: Lab,
    pub(crate) open: Lazy<Open>,
    pub(crate) study: Lazy<StudyPart>,
}

macro_rules! register {
    ($($lab:ident,)*) => {
        mod entries {$(
            pub(super) mod $lab {
                use crate::course::$lab::LAB;
                use crate::kit::run::Open;
                use crate::registry::split::{Entry, Fetched, Lazy, StudyPart, outline_skills};
                use crate::kit::study::Skill;

                #[wasm_split_helpers::wasm_split($lab, fallible)]
                fn fetch_open() -> Fetched<Open> {
                    Ok(const { LAB.code.unwrap().0 })
                }

                pastey::paste! {
                    #[wasm_split_helpers::wasm_split([<$lab _study>], fallible)]
                    fn fetch_study() -> Fetched<StudyPart> {
                        Ok(const { (LAB.skills, LAB.code.unwrap().1) })
                    }
                }

                static SKILLS: [Skill; LAB.skills.len()] = outline_skills(LAB.skills);
                pub(crate) static ENTRY: Entry = Entry {
                    outline: crate::kit::Lab { skills: &SKILLS, code: None, ..LAB },
                    open: Lazy::new(|| Box::pin(fetch_open())),
                    study: Lazy::new(|| Box::pin(fetch_study())),
                };
            }
        )*}

        pub(crate) static ENTRIES: &[&crate::registry::split::Entry] = &[$(&entries::$lab::ENTRY),*];
        pub(crate) static LABS: &[&crate::kit::lab::Lab] = &[$(&entries::$lab::ENTRY.outline),*];
    };
}

pub(crate) const fn outline_skills<const N: usize>(skills: &[Skill]) -> [Skill; N] {
    const BLANK: Skill = Skill { key: "", title: "", code: None };
    let mut outlines = [BLANK; N];
    let mut index = 0;
    while index < N {
        outlines[index] = Skill { key: skills[index].key, title: skills[index].title, code: None };
        index += 1;
    }
    outlines
}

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

    pub(crate) fn opener(&self) -> Option<Open> {
        self.entry()?.open.value.get().copied()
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
