//! A lab as the shells see it: its outline, and the way to open it.

use super::parts::waiting::Waiting;
use super::run::{Open, Study, opened, studied};
use super::say;
use crate::kit::*;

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
    /// `None` in the split site's outlines, which hold no code. Ask the registry.
    pub(crate) code: Option<(Open, Study)>,
}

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

pub(crate) const fn example(name: &'static str, query: &'static str) -> Example {
    Example { name, query }
}

impl Chapter {
    pub const ALL: [Self; 5] =
        [Self::Foundations, Self::SymbolCodes, Self::Consequences, Self::BeyondOneSymbol, Self::RealData];

    pub fn title(self) -> &'static str {
        match self {
            Self::Foundations => say::FOUNDATIONS,
            Self::SymbolCodes => say::SYMBOL_CODES,
            Self::Consequences => say::CONSEQUENCES,
            Self::BeyondOneSymbol => say::BEYOND_ONE_SYMBOL,
            Self::RealData => say::REAL_DATA,
        }
    }
}

impl Lab {
    pub(crate) const fn new<R: Run>(
        key: &'static str,
        chapter: Chapter,
        [title, summary, takeaway]: [&'static str; 3],
        examples: &'static [Example],
        skills: &'static [Skill],
    ) -> Self {
        let open: Open = |reader| R::open(reader).map(opened);
        Self {
            key,
            title,
            chapter,
            summary,
            takeaway,
            examples,
            skills,
            fields: R::FIELDS,
            code: Some((open, studied::<R>)),
        }
    }

    /// A lab that draws a [digest](Reader::digest). While its run [waits](Reader::wait), it shows one step that says so.
    pub(crate) const fn of_real_data<R: Run>(
        key: &'static str,
        text: [&'static str; 3],
        examples: &'static [Example],
    ) -> Self {
        let open: Open = |reader| match R::open(reader) {
            Err(_) if reader.is_waiting => Waiting::open(reader).map(opened),
            run => run.map(opened),
        };
        Self {
            code: Some((open, studied::<R>)),
            ..Self::new::<R>(key, Chapter::RealData, text, examples, &[])
        }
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
