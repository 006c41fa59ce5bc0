//! The decks that come with the course. Each is an ordinary deck file.

use super::{Deck, say};
use crate::kit::error::Result;

pub struct Shipped {
    /// Its name in a link's `deck` key.
    pub key: &'static str,
    /// One sentence for the home page.
    pub summary: &'static str,
    /// The deck's own title and length, for a page that lists it without reading it.
    pub title: &'static str,
    pub slide_count: usize,
    file: &'static str,
}

pub static SHIPPED: &[Shipped] = &[
    shipped("huffman", say::HUFFMAN, 11, include_str!("shipped/huffman.json")),
    shipped("kraft", say::KRAFT, 12, include_str!("shipped/kraft.json")),
    shipped("arithmetic", say::ARITHMETIC, 13, include_str!("shipped/arithmetic.json")),
];

const fn shipped(
    key: &'static str,
    [title, summary]: [&'static str; 2],
    slide_count: usize,
    file: &'static str,
) -> Shipped {
    Shipped { key, summary, title, slide_count, file }
}

impl Shipped {
    pub fn deck(&self) -> Result<Deck> {
        Deck::read(self.file)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::deck::Slide;
    use crate::{Lab, Mode, Scenario};

    fn place(scenario: &Scenario, mut step: usize) -> String {
        for phase in scenario.phases() {
            match step.checked_sub(phase.steps) {
                Some(later) => step = later,
                None => return format!("{} {}/{}", phase.name, step + 1, phase.steps),
            }
        }
        panic!("{} has no such step", scenario.link())
    }

    /// Opens a slide, and says what it shows.
    fn opened(Slide { link, until, .. }: &Slide) -> String {
        if link.mode() == Some(Mode::Practise) {
            return Lab::of(link).unwrap().practice(link).unwrap().0.title.to_owned();
        }
        let scenario = Scenario::open(link).unwrap();
        assert_eq!(scenario.notices(link), [""; 0], "{link}");
        if link.mode() == Some(Mode::Try) {
            assert!(scenario.attempt(link).unwrap().question().is_some(), "{link}");
            return "Try it".to_owned();
        }
        let first = link.get("step").unwrap().parse().unwrap();
        format!("{} to {}", place(&scenario, first), place(&scenario, until.unwrap()))
    }

    #[test]
    fn each_is_listed_with_its_own_title_and_length() {
        for shipped in SHIPPED {
            let deck = shipped.deck().unwrap();
            assert_eq!((shipped.title, shipped.slide_count), (deck.name(), deck.slides.len()));
        }
    }

    /// Slides name steps by number. If a lab gains or loses a step, the snapshot shows which slides have moved.
    #[test]
    fn every_slide_opens_where_its_notes_expect() {
        let mut outline = String::new();
        for shipped in SHIPPED {
            for slide in shipped.deck().unwrap().slides {
                outline += &format!(
                    "{}: {} [{}: {}]\n",
                    shipped.key,
                    slide.title,
                    slide.link.page(),
                    opened(&slide)
                );
            }
        }
        insta::assert_snapshot!(outline);
    }
}
