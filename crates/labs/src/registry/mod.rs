//! Where a lab's code is. The site is split so that a visit fetches only what it opens: there the registry holds
//! each lab's outline, and the code arrives through `Lab::load`. So do its takeaway, the names of its examples
//! and the labels of its fields: find the lab again for those. Elsewhere it is all simply present.

#[cfg(all(feature = "split", target_family = "wasm"))]
#[macro_use]
pub(crate) mod split;

use crate::course::LABS;
use crate::kit::{Chapter, Lab};

impl Chapter {
    pub fn labs(self) -> impl Iterator<Item = &'static Lab> {
        Lab::all().filter(move |lab| lab.chapter == self)
    }
}

impl Lab {
    /// In the order of the course.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        LABS.iter().map(|lab| lab.worded())
    }

    pub fn find(key: &str) -> Option<&'static Self> {
        Self::all().find(|lab| lab.key == key)
    }

    pub fn next(&self) -> Option<&'static Self> {
        Self::all().skip_while(|lab| *lab != self).nth(1)
    }
}

/// For the split site. Brings the code that few links need into the part that calls it.
pub fn include_rare_code() {
    crate::kit::input::include_grid_reader();
    crate::course::include_float_view();
}

/// The two halves of a lab that load separately.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabPart {
    /// Opening a scenario and watching it.
    Runs,
    /// Problems, Try it and a scenario's report.
    Study,
}

#[cfg(not(all(feature = "split", target_family = "wasm")))]
#[macro_use]
mod whole {
    use super::LabPart;
    use crate::kit::lab::Lab;
    use crate::kit::run::{Open, Study};
    use crate::kit::study::{Setter, Skill};

    macro_rules! register {
        ($($lab:ident,)*) => {
            pub(crate) static LABS: &[&crate::kit::lab::Lab] = &[$(&$lab::LAB),*];
        };
    }

    impl Lab {
        /// Whether that part can be used yet.
        pub fn has(&self, _part: LabPart) -> bool {
            true
        }

        /// Fetches that part if it is missing. After a failure it may be called again.
        pub async fn load(&self, _part: LabPart) {}

        pub(crate) fn worded(&'static self) -> &'static Self {
            self
        }

        pub(crate) fn opener(&self) -> Option<Open> {
            Some(self.code?.0)
        }

        pub(crate) fn studier(&self) -> Option<Study> {
            Some(self.code?.1)
        }
    }

    impl Skill {
        pub(crate) fn setter(&self) -> Option<Setter> {
            self.code
        }
    }
}
