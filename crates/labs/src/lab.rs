//! What a lab is: a description for the shell, and a [`Run`] for each link.

use crate::course::LABS;
use crate::error::Result;
use crate::field::Field;
use crate::frame::{Figure, Frame, Table};
use crate::input::Alphabet;
use crate::link::{Edit, Link};
use crate::reader::Reader;
use crate::rich::Rich;
use crate::study::{Exercise, Skill};
use fewerbits_scene::Size;
use std::any::Any;

pub struct Lab {
    pub key: &'static str,
    pub title: &'static str,
    pub chapter: Chapter,
    /// One sentence for the home page.
    pub summary: &'static str,
    /// One or two sentences: what to take from it.
    pub takeaway: &'static str,
    /// The first is what the bare link opens.
    pub examples: &'static [Example],
    /// The kinds of problem. A seed picks among them by position, so their order is fixed.
    pub skills: &'static [Skill],
    /// The main input comes first.
    pub(crate) fields: &'static [Field],
    pub(crate) open: Open,
    /// [`extras`] for each type of run that `open` can give.
    pub(crate) runs: &'static [FindExtras],
}

pub(crate) type Open = fn(&mut Reader<'_>) -> Result<Box<dyn Run>>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Chapter {
    Foundations,
    SymbolCodes,
    Consequences,
    BeyondOneSymbol,
    RealData,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Example {
    pub name: &'static str,
    /// The part of the link after `?`.
    pub query: &'static str,
}

/// A stretch of the scrubber. One of no steps is left out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phase {
    pub name: &'static str,
    pub steps: usize,
}

/// A lab at work on one input. Every `step` that it is given is below the sum of its phases' steps.
pub(crate) trait Run: Any {
    fn phases(&self) -> Vec<Phase>;

    /// A pure function of the step. `stage` is at least [`Size::PHONE`].
    fn frame(&self, step: usize, stage: Size) -> Frame;

    /// The frame's caption, with no picture drawn. Give it for the steps that a large input makes many of.
    fn caption_alone(&self, _step: usize) -> Option<Rich> {
        None
    }

    /// The `result` object of the command line.
    fn result(&self) -> serde_json::Value
    where
        Self: Sized;

    /// The value that the run uses for a key that the link leaves out, such as a made-up message.
    fn implied(&self, _key: &str) -> Option<String> {
        None
    }

    /// What pressing a button in the picture does.
    fn press(&self, _step: usize, _id: &str) -> Option<Edit> {
        None
    }

    /// What moving a slider in the picture to `value`, from 0 to 1, does.
    fn drag(&self, _step: usize, _id: &str, _value: f64) -> Option<Edit> {
        None
    }

    /// Whole tables, for export. Override it if frames show only a window of their rows.
    fn tables(&self, step: usize) -> Vec<Table> {
        self.frame(step, Size::LAPTOP).into_tables()
    }

    /// The symbols that its tables name, so that an export can give each name whole.
    fn symbols(&self) -> Option<&Alphabet> {
        None
    }

    /// What has been encoded and decoded in full by this step.
    fn outputs(&self, _step: usize) -> Vec<Figure> {
        Vec::new()
    }

    /// Try it, from its first move.
    fn exercise(&self) -> Option<Box<dyn Exercise + '_>>
    where
        Self: Sized;
}

/// The methods that are kept out of a `dyn Run`, so that watching a lab does not fetch their code.
pub(crate) trait Extras {
    fn full_result(&self) -> serde_json::Value;
    fn try_it(&self) -> Option<Box<dyn Exercise + '_>>;
}

impl<R: Run> Extras for R {
    fn full_result(&self) -> serde_json::Value {
        self.result()
    }

    fn try_it(&self) -> Option<Box<dyn Exercise + '_>> {
        self.exercise()
    }
}

pub(crate) type FindExtras = fn(&dyn Run) -> Option<&dyn Extras>;

pub(crate) fn extras<R: Run>(run: &dyn Run) -> Option<&dyn Extras> {
    Some((run as &dyn Any).downcast_ref::<R>()?)
}

impl Phase {
    /// The phases of steps that each name their own.
    pub(crate) fn of_names(names: impl Iterator<Item = &'static str>) -> Vec<Self> {
        let names: Vec<_> = names.collect();
        names.chunk_by(|a, b| a == b).map(|same| Self { name: same[0], steps: same.len() }).collect()
    }
}

impl Chapter {
    pub const ALL: [Self; 5] =
        [Self::Foundations, Self::SymbolCodes, Self::Consequences, Self::BeyondOneSymbol, Self::RealData];

    pub fn title(self) -> &'static str {
        match self {
            Self::Foundations => "Information and codes",
            Self::SymbolCodes => "Symbol codes",
            Self::Consequences => "What follows",
            Self::BeyondOneSymbol => "Beyond one symbol",
            Self::RealData => "Real data",
        }
    }

    pub fn labs(self) -> impl Iterator<Item = &'static Lab> {
        Lab::all().filter(move |lab| lab.chapter == self)
    }
}

impl Lab {
    /// In the order of the course.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        LABS.iter().copied()
    }

    pub fn find(key: &str) -> Option<&'static Self> {
        Self::all().find(|lab| lab.key == key)
    }

    pub fn next(&self) -> Option<&'static Self> {
        Self::all().skip_while(|lab| *lab != self).nth(1)
    }

    pub fn example_link(&self, example: &Example) -> Link {
        Link::parse(&format!("{}?{}", self.key, example.query)).unwrap_or_else(|_| Link::new(self.key))
    }

    /// A link that gives nothing to work on takes the first example's input, and keeps its own settings.
    pub fn complete(&self, link: &Link) -> Link {
        let gives = |field: &Field| link.pairs().any(|(key, _)| field.owns(key));
        let has_input = self.fields.iter().any(|field| field.is_typed() && gives(field));
        match self.examples.first() {
            Some(example) if !has_input => {
                link.pairs().fold(self.example_link(example), |all, (key, value)| all.with(key, value))
            }
            _ => link.clone(),
        }
    }

    pub(crate) fn field(&self, key: &str) -> Option<&'static Field> {
        self.fields.iter().find(|field| field.owns(key))
    }
}

impl PartialEq for Lab {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key
    }
}
