//! The registry of the split site. Outlines are copied at compile time, so the page's own module holds no pointer
//! into a lab's code.

use super::LabPart;
use crate::course::ENTRIES;
use crate::kit::error::InputError;
use crate::kit::lab::Lab;
use crate::kit::run::{FindExtras, Open};
use crate::kit::study::Skill;
use std::pin::Pin;
use std::sync::OnceLock;
use wasm_split_helpers::SplitLoaderError;

pub(crate) type Fetched<T> = Result<T, SplitLoaderError>;
pub(crate) type Study = (&'static [Skill], &'static [FindExtras]);
type Fetch<T> = fn() -> Pin<Box<dyn Future<Output = Fetched<T>>>>;

pub(crate) struct Lazy<T> {
    fetch: Fetch<T>,
    value: OnceLock<T>,
}

pub(crate) struct Entry {
    pub(crate) outline: Lab,
    pub(crate) open: Lazy<Open>,
    pub(crate) study: Lazy<Study>,
}

macro_rules! register {
    ($($lab:ident,)*) => {
        mod entries {$(
            pub(super) mod $lab {
                use crate::course::$lab::LAB;
                use crate::kit::run::Open;
                use crate::registry::split::{Entry, Fetched, Lazy, Study, outline, outline_skills};
                use crate::kit::study::Skill;

                #[wasm_split_helpers::wasm_split($lab, fallible)]
                fn fetch_open() -> Fetched<Open> {
                    Ok(const { LAB.open })
                }

                pastey::paste! {
                    #[wasm_split_helpers::wasm_split([<$lab _study>], fallible)]
                    fn fetch_study() -> Fetched<Study> {
                        Ok(const { (LAB.skills, LAB.runs) })
                    }
                }

                static SKILLS: [Skill; LAB.skills.len()] = outline_skills(LAB.skills);
                pub(crate) static ENTRY: Entry = Entry {
                    outline: outline(&LAB, &SKILLS),
                    open: Lazy::new(|| Box::pin(fetch_open())),
                    study: Lazy::new(|| Box::pin(fetch_study())),
                };
            }
        )*}

        pub(crate) static ENTRIES: &[&crate::registry::split::Entry] = &[$(&entries::$lab::ENTRY),*];
        pub(crate) static LABS: &[&crate::kit::lab::Lab] = &[$(&entries::$lab::ENTRY.outline),*];
    };
}

messages!(say, "registry/split");

pub(crate) const fn outline(lab: &Lab, skills: &'static [Skill]) -> Lab {
    Lab { skills, runs: &[], open: |_| Err(InputError::new(say::not_loaded())), ..*lab }
}

pub(crate) const fn outline_skills<const N: usize>(skills: &[Skill]) -> [Skill; N] {
    const BLANK: Skill = Skill::LEGACY;
    let mut outlines = [BLANK; N];
    let mut index = 0;
    while index < N {
        outlines[index] = Skill { key: skills[index].key, title: skills[index].title, ..BLANK };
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

    pub(crate) fn opener(&self) -> Open {
        self.entry().and_then(|entry| entry.open.value.get().copied()).unwrap_or(self.open)
    }

    pub(crate) fn finders(&self) -> &'static [FindExtras] {
        self.entry().and_then(|entry| entry.study.value.get()).map_or(&[], |&(_, finders)| finders)
    }
}

impl Skill {
    pub(crate) fn with_code(&self) -> &Self {
        let in_entry = |entry: &&Entry| {
            let place = entry.outline.skills.iter().position(|skill| skill == self)?;
            entry.study.value.get()?.0.get(place)
        };
        ENTRIES.iter().find_map(in_entry).unwrap_or(self)
    }
}
