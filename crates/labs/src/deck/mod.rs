//! Decks: states of any labs in order, each with a title and notes.
//!
//! A deck holds links and never opens them, so it keeps a slide whose lab or input this version cannot read.
//!
//! ```
//! use fewerbits_labs::Link;
//! use fewerbits_labs::deck::{Deck, Slide};
//! let slide = Slide::new("Merging", &Link::parse("huffman?source=2,1,1&step=2").unwrap());
//! let deck = Deck { title: "Week 3".to_owned(), slides: vec![slide] };
//! assert_eq!(Deck::read(&deck.write()), Ok(deck.clone()));
//! assert_eq!(Deck::unpack(&deck.pack().unwrap()), Ok(deck));
//! ```

mod formats;
mod shipped;
mod showing;
#[cfg(test)]
mod tests;

messages!(say, "deck/en");

pub use shipped::{SHIPPED, Shipped};
pub use showing::{Direction, Ends, Showing};

use crate::kit::error::{InputError, Result};
use crate::kit::link::Link;

pub const MOST_SLIDES: usize = 100;
pub const TITLE_CHARACTERS: usize = 120;
pub const NOTES_CHARACTERS: usize = 2_000;
/// Under the limit on a link, so that there is room for the keys that play it.
const SLIDE_KIB: usize = 60;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Deck {
    pub title: String,
    pub slides: Vec<Slide>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slide {
    pub title: String,
    pub notes: String,
    /// Its `step` is where the slide starts.
    pub link: Link,
    /// The step after which the clicker goes on to the next slide. With none, that is the run's last.
    pub until: Option<usize>,
}

impl Slide {
    pub fn new(title: &str, link: &Link) -> Self {
        let link = link.clone().framed_as(&Link::default()).without("play");
        Self { title: title.to_owned(), notes: String::new(), link, until: None }
    }

    /// The step at which it starts. `None` stands for the run's last.
    pub fn start(&self) -> Option<usize> {
        self.link.get("step").map_or(Some(0), |step| step.parse().ok())
    }

    /// Whether it starts before it ends, and within a run of so many `steps` if that is known. The limits of a
    /// deck leave this out: one that breaks it still plays, as near as it can.
    pub fn check_steps(&self, steps: Option<usize>) -> Result<()> {
        let (start, shown) = (self.start(), |step: usize| step.saturating_add(1));
        let fault = match (
            steps,
            start.max(self.until),
            start.or(steps.map(|steps| steps.saturating_sub(1))),
            self.until,
        ) {
            (Some(steps), Some(furthest), ..) if furthest >= steps => {
                say::no_such_step(shown(furthest), steps)
            }
            (.., Some(start), Some(until)) if start > until => {
                say::ends_before_start(shown(start), shown(until))
            }
            _ => return Ok(()),
        };
        Err(InputError::new(fault))
    }

    /// The first limit that it breaks, as the slide of this number.
    fn excess(&self, number: usize) -> Option<String> {
        let (title, notes) = (self.title.chars().count(), self.notes.chars().count());
        let link = self.link.to_string().len().div_ceil(1024);
        (title > TITLE_CHARACTERS)
            .then(|| say::title_too_long(number, title, TITLE_CHARACTERS))
            .or_else(|| {
                (notes > NOTES_CHARACTERS).then(|| say::note_too_long(number, notes, NOTES_CHARACTERS))
            })
            .or_else(|| (link > SLIDE_KIB).then(|| say::link_too_long(number, link, SLIDE_KIB)))
    }
}

impl Deck {
    /// Whether it is within the limits. Only such a deck can be read back.
    pub fn check(&self) -> Result<()> {
        let (count, title) = (self.slides.len(), self.title.chars().count());
        (count > MOST_SLIDES)
            .then(|| say::too_many_slides(count, MOST_SLIDES))
            .or_else(|| (title > TITLE_CHARACTERS).then(|| say::deck_title_too_long(title, TITLE_CHARACTERS)))
            .or_else(|| self.slides.iter().zip(1..).find_map(|(slide, number)| slide.excess(number)))
            .map_or(Ok(()), |message| Err(InputError::new(message)))
    }

    /// The title, or a stand-in for a blank one.
    pub fn name(&self) -> &str {
        if self.title.trim().is_empty() { say::untitled() } else { &self.title }
    }
}
