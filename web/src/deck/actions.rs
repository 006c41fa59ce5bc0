//! What the editor's controls do to the shelf, and how removals are undone.

use super::{overview, say, shelf};
use crate::{address, browser};
use fewerbits_labs::InputError;
use fewerbits_labs::deck::{Deck, Slide};

#[derive(Clone)]
pub(super) enum Action {
    /// Puts a deck on the shelf and opens it, with a message to say so.
    Add(Deck, String),
    /// A file that could not be imported, and why.
    Refuse(String),
    Rename(String),
    Delete,
    Edit(usize, fn(&mut Slide, &str), String),
    /// As `Edit`, for where a slide starts or ends. It has the number of steps in the run, if that is known.
    EditSteps(usize, fn(&mut Slide, &str), String, Option<usize>),
    Move {
        from: usize,
        to: usize,
    },
    Remove(usize),
    Undo,
    /// Clears the reports, and with them the chance to undo.
    Dismiss,
}

/// Each holds the name of the deck that it came from.
pub(super) enum Removed {
    Slide(String, usize, Slide),
    Deck(String, Deck),
}

#[derive(Default)]
pub(super) struct Editor {
    /// Oldest first.
    pub removed: Vec<Removed>,
    pub done: String,
    pub refusal: Option<String>,
}

impl Editor {
    /// Carries out an action on the deck called `name`.
    pub(super) fn act(&mut self, action: Action, name: &str) {
        match self.attempt(action, name) {
            Ok(done) => (self.done, self.refusal) = (done, None),
            Err(error) => (self.done, self.refusal) = (String::new(), Some(error.message)),
        }
    }

    fn attempt(&mut self, action: Action, name: &str) -> Result<String, InputError> {
        match action {
            Action::Add(deck, message) => {
                address::push(overview(&shelf::add(deck)?));
                browser::focus_soon(&[".deck-title"]);
                return Ok(message);
            }
            Action::Refuse(message) => return Err(InputError::new(message)),
            Action::Rename(title) => shelf::edit(name, &mut |deck| deck.title.clone_from(&title))?,
            Action::Delete => {
                self.removed.push(Removed::Deck(name.to_owned(), shelf::remove(name)?));
                address::replace(address::current().without("deck"));
                browser::focus_soon(&[".undo button"]);
            }
            Action::Edit(index, set, value) => {
                shelf::edit(name, &mut |deck| {
                    deck.slides.get_mut(index).into_iter().for_each(|slide| set(slide, &value))
                })?;
            }
            Action::EditSteps(index, set, value, steps) => {
                if let Some(slide) = shelf::find(name)?.slides.get_mut(index) {
                    set(slide, &value);
                    slide
                        .check_steps(steps)
                        .map_err(|error| InputError::new(say::slide_unchanged(error.message, index + 1)))?;
                }
                return self.attempt(Action::Edit(index, set, value), name);
            }
            Action::Move { from, to } => {
                shelf::edit(name, &mut |deck| {
                    if from.max(to) < deck.slides.len() {
                        deck.slides.swap(from, to);
                    }
                })?;
                // The focus goes with the slide, so that the same key moves it again.
                let button =
                    format!(".slides > :nth-child({}) .{}", to + 1, if to < from { "up" } else { "down" });
                browser::focus_soon(&[&button]);
                return Ok(say::slide_moved(from + 1, to + 1));
            }
            Action::Remove(index) => {
                shelf::edit(name, &mut |deck| {
                    if index < deck.slides.len() {
                        self.removed.push(Removed::Slide(name.to_owned(), index, deck.slides.remove(index)));
                    }
                })?;
                browser::focus_soon(&[".undo button"]);
            }
            Action::Undo => return self.undo(),
            Action::Dismiss => {
                self.removed.clear();
                browser::focus("main");
            }
        }
        Ok(String::new())
    }

    fn undo(&mut self) -> Result<String, InputError> {
        let name = match self.removed.last() {
            None => return Ok(String::new()),
            Some(Removed::Slide(name, index, slide)) => {
                shelf::edit(name, &mut |deck| {
                    deck.slides.insert(deck.slides.len().min(*index), slide.clone())
                })?;
                name.clone()
            }
            Some(Removed::Deck(name, deck)) => shelf::restore(name, deck.clone())?,
        };
        self.removed.pop();
        address::replace(overview(&name));
        browser::focus_soon(&[".undo button", "main"]);
        Ok(say::restored().to_owned())
    }
}
