//! The user's decks, one record each.
//!
//! An edit is a change to the record as it stands at that moment, never a copy written back from the page.
//! So it keeps what another tab has done, and it cannot touch a record that does not read.

use super::say;
use crate::storage::{self, Unreadable};
use fewerbits_labs::InputError;
use fewerbits_labs::deck::{Deck, SHIPPED, TITLE_CHARACTERS};
use std::cell::RefCell;

const PREFIX: &str = "fewerbits.deck.";
/// How the name of a deck on the shelf starts.
const OWN: &str = "my-";

pub(super) struct Shelf {
    /// With their names, newest first.
    pub decks: Vec<(String, Deck)>,
    pub unreadable: Vec<Unreadable>,
    /// Why decks are not being saved.
    pub trouble: Option<String>,
}

/// A deck that storage refused. It is tried again with the next edit.
struct Unsaved {
    name: String,
    deck: Deck,
    /// The record that it was edited from.
    base: Option<String>,
}

thread_local! {
    static UNSAVED: RefCell<Vec<Unsaved>> = RefCell::default();
}

fn key(name: &str) -> String {
    format!("{PREFIX}{name}")
}

pub(super) fn is_own(name: &str) -> bool {
    name.starts_with(OWN)
}

/// An unsaved deck whose record has since been changed elsewhere becomes a deck of its own, so both survive.
fn with_unsaved<T>(act: impl FnOnce(&mut Vec<Unsaved>) -> T) -> T {
    UNSAVED.with_borrow_mut(|all| {
        for unsaved in all.iter_mut().filter(|unsaved| storage::get(&key(&unsaved.name)) != unsaved.base) {
            (unsaved.name, unsaved.base) = (storage::fresh_key(OWN), None);
        }
        act(all)
    })
}

pub(super) fn load() -> Shelf {
    let mut decks: Vec<_> =
        with_unsaved(|all| all.iter().map(|unsaved| (unsaved.name.clone(), unsaved.deck.clone())).collect());
    let trouble = storage::trouble(!decks.is_empty(), say::not_saved);
    let unreadable = storage::read_each(PREFIX, &mut |key, text| {
        let (name, deck) = (&key[PREFIX.len()..], Deck::read(text)?);
        if decks.iter().all(|(unsaved, _)| unsaved != name) {
            decks.push((name.to_owned(), deck));
        }
        Ok(())
    });
    decks.sort_unstable_by(|(one, _), (other, _)| other.cmp(one));
    Shelf { decks, unreadable, trouble }
}

/// The deck that a link's `deck` key stands for: one on the shelf, one that ships, or one packed into the key.
pub(super) fn find(name: &str) -> Result<Deck, InputError> {
    if is_own(name) {
        let unsaved = with_unsaved(|all| Some(all.iter().find(|unsaved| unsaved.name == name)?.deck.clone()));
        return unsaved
            .map(Ok)
            .or_else(|| Some(Deck::read(&storage::get(&key(name))?)))
            .unwrap_or_else(|| Err(InputError::new(say::not_here())));
    }
    match SHIPPED.iter().find(|shipped| shipped.key == name) {
        Some(shipped) => shipped.deck(),
        None if name.starts_with(|first: char| first.is_ascii_digit()) => Deck::unpack(name),
        None => Err(InputError::new(say::no_such_deck())),
    }
}

fn put(name: &str, deck: Deck) -> Result<(), InputError> {
    deck.check()?;
    with_unsaved(|all| {
        all.retain(|unsaved| unsaved.name != name);
        all.push(Unsaved { name: name.to_owned(), deck, base: storage::get(&key(name)) });
        all.retain(|unsaved| !storage::set(&key(&unsaved.name), &unsaved.deck.write()));
    });
    storage::announce();
    Ok(())
}

/// Puts a deck beside the others, under a title that none of them has, and gives its name.
pub(super) fn add(mut deck: Deck) -> Result<String, InputError> {
    let others = load().decks;
    let is_free = |title: &str| others.iter().all(|(_, other)| other.name() != title);
    if !is_free(deck.name()) {
        let numbered = deck
            .name()
            .rsplit_once(" (")
            .filter(|(_, end)| end.strip_suffix(')').is_some_and(|number| number.parse::<u8>().is_ok()));
        let stem: String = numbered
            .map_or(deck.name(), |(stem, _)| stem)
            .chars()
            .take(TITLE_CHARACTERS - " (9999)".len())
            .collect();
        deck.title =
            (2..).map(|number| format!("{stem} ({number})")).find(|title| is_free(title)).unwrap_or(stem);
    }
    let name = storage::fresh_key(OWN);
    put(&name, deck).map(|()| name)
}

/// Undoes [`remove`], and gives the deck's name: its old one, unless that has been taken meanwhile.
pub(super) fn restore(name: &str, deck: Deck) -> Result<String, InputError> {
    if storage::get(&key(name)).is_some() { add(deck) } else { put(name, deck).map(|()| name.to_owned()) }
}

pub(super) fn edit(name: &str, change: &mut dyn FnMut(&mut Deck)) -> Result<(), InputError> {
    let mut deck = find(name)?;
    change(&mut deck);
    put(name, deck)
}

/// Gives the deck back, for undoing this.
pub(super) fn remove(name: &str) -> Result<Deck, InputError> {
    let deck = find(name)?;
    with_unsaved(|all| all.retain(|unsaved| unsaved.name != name));
    storage::remove(&key(name));
    Ok(deck)
}
