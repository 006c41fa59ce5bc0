//! A deck at one of its slides. The link of a slide on show is the lab's own, with `deck` and `slide` added.

use super::{Deck, Slide, say};
use crate::kit::error::{InputError, Result};
use crate::kit::field::FieldKind;
use crate::kit::lab::Lab;
use crate::kit::link::Link;
use crate::scenario::Scenario;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Back,
    On,
}

/// The steps at which the clicker runs out of this run, and whether there is a slide beyond each.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ends {
    pub first: usize,
    pub last: usize,
    pub leads_back: bool,
    pub leads_on: bool,
}

#[derive(Debug, PartialEq)]
pub struct Showing {
    pub deck: Deck,
    pub index: usize,
}

impl Ends {
    /// Outside a deck.
    pub fn of_run(scenario: &Scenario) -> Self {
        Self { first: 0, last: scenario.steps().saturating_sub(1), leads_back: false, leads_on: false }
    }
}

impl Deck {
    /// The link that shows a slide, with the `deck` and the other framing keys of `from`. `None` if there is
    /// no such slide, or if this version lacks its lab.
    pub fn slide_link(&self, index: usize, from: &Link) -> Option<Link> {
        let link = &self.slides.get(index)?.link;
        let link = Lab::find(link.page())?.complete(link);
        Some(link.framed_as(&from.clone().with("slide", &(index + 1).to_string())))
    }

    pub fn opening_link(&self, from: &Link) -> Option<Link> {
        (0..self.slides.len()).find_map(|index| self.slide_link(index, from))
    }
}

/// Whether two links have the same typed input and settings. Choices made on the picture do not count.
fn same_input(lab: &Lab, one: &Link, other: &Link) -> bool {
    let (one, other) = (lab.complete(one), lab.complete(other));
    let is_input = |key: &str| lab.field(key).is_some_and(|field| field.kind != FieldKind::State);
    one.page() == other.page()
        && one.pairs().chain(other.pairs()).all(|(key, _)| !is_input(key) || one.get(key) == other.get(key))
}

impl Showing {
    /// `deck` at the slide that `link` names.
    pub fn new(deck: Deck, link: &Link) -> Result<Self> {
        let count = deck.slides.len();
        match link.get("slide").unwrap_or("1").parse::<usize>() {
            Ok(number) if (1..=count).contains(&number) => Ok(Self { deck, index: number - 1 }),
            _ => Err(InputError::new(say::no_such_slide(count))),
        }
    }

    pub fn slide(&self) -> &Slide {
        &self.deck.slides[self.index]
    }

    fn neighbour(&self, direction: Direction) -> Option<usize> {
        let opens = |&index: &usize| Lab::find(self.deck.slides[index].link.page()).is_some();
        match direction {
            Direction::Back => (0..self.index).rfind(opens),
            Direction::On => (self.index + 1..self.deck.slides.len()).find(opens),
        }
    }

    /// The start of the next or the previous slide.
    pub fn turned(&self, direction: Direction, from: &Link) -> Option<Link> {
        self.deck.slide_link(self.neighbour(direction)?, from)
    }

    /// Where the clicker goes past an end of this slide: going back, it finds the previous one as it left it.
    pub fn clicked(&self, direction: Direction, from: &Link) -> Option<Link> {
        let index = self.neighbour(direction)?;
        let (link, slide) = (self.deck.slide_link(index, from)?, &self.deck.slides[index]);
        Some(match (direction, slide.start().zip(slide.until)) {
            (Direction::On, _) => link,
            (Direction::Back, Some((start, until))) => link.with("step", &until.max(start).to_string()),
            (Direction::Back, None) => link.with("step", "last"),
        })
    }

    /// The slide with the input and choices of `view`, if they are not its own. Its steps stay while its input does.
    pub fn updated(&self, view: &Link) -> Option<Slide> {
        let (slide, lab) = (self.slide(), Lab::find(view.page())?);
        let (own, shown) = (lab.complete(&slide.link), lab.complete(view));
        let differs = |(key, _): (&str, &str)| lab.field(key).is_some() && own.get(key) != shown.get(key);
        if own.page() != shown.page()
            || own.mode() != shown.mode()
            || !own.pairs().chain(shown.pairs()).any(differs)
        {
            return None;
        }
        let (link, until) = if same_input(lab, &own, &shown) {
            (shown.with("step", own.get("step").unwrap_or("0")), slide.until)
        } else {
            (shown, None)
        };
        Some(Slide { notes: slide.notes.clone(), until, ..Slide::new(&slide.title, &link.fitted()) })
    }

    /// The slide's own ends hold while `view` is between them and its input is unchanged. Otherwise its step
    /// numbers mean nothing, and the clicker goes through to the run's end.
    pub fn ends(&self, scenario: &Scenario, view: &Link) -> Ends {
        let [leads_back, leads_on] =
            [Direction::Back, Direction::On].map(|way| self.neighbour(way).is_some());
        let run = Ends { leads_back, leads_on, ..Ends::of_run(scenario) };
        let (slide, step) = (self.slide(), scenario.step_of(view));
        if !same_input(scenario.lab(), &slide.link, view) {
            return run;
        }
        let first = scenario.step_of(&slide.link);
        let last = slide.until.map_or(run.last, |until| until.clamp(first, run.last));
        Ends {
            first: if step < first { run.first } else { first },
            last: if step > last { run.last } else { last },
            ..run
        }
    }
}
