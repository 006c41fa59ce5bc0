//! Which card beside the picture comes first, and which are open.
//!
//! The first card is the one with the amber row, or else the one that is new. It is chosen when a phase begins or a
//! card comes or goes, so that cards keep their places in between. The others are open as far as there is room.

/// Heights are in pixels at the usual size of type, as in side.css.
const HEADING: usize = 34;
const GAP: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Table,
    Figures,
    Note,
    Outputs,
    Algorithm,
}

/// Why a card matters now, from the least reason to the most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Cue {
    None,
    New,
    Amber,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Card {
    pub kind: Kind,
    /// Its kind and its place among that kind. A title may change at every step.
    pub id: char,
    pub title: String,
    pub cue: Cue,
    /// About the least height in which its contents are of use.
    pub height: usize,
}

impl Card {
    /// Adds a card after `cards`.
    pub(super) fn add(cards: &mut Vec<Self>, kind: Kind, title: &str, cue: Cue, height: usize) {
        let place = cards.iter().filter(|card| card.kind == kind).count();
        let id = char::from(b'A' + 5 * place.min(11) as u8 + kind as u8);
        cards.push(Self { kind, id, title: title.to_owned(), cue, height });
    }

    /// Cards get room in this order, after the first.
    fn rank(&self) -> u8 {
        match (self.kind, self.cue) {
            (Kind::Algorithm, Cue::Amber) => 2,
            (Kind::Algorithm, _) => 4,
            (Kind::Figures, Cue::None) | (Kind::Note, Cue::New) => 1,
            (_, Cue::Amber | Cue::New) => 0,
            _ => 3,
        }
    }
}

#[derive(Default)]
pub(super) struct Arrangement {
    phase: usize,
    /// In the lab's order, each with its strongest cue and greatest height so far, so that none opens and shuts by turns.
    cards: Vec<Card>,
    first: usize,
}

impl Arrangement {
    /// Takes in a step's cards, and says whether they were arranged afresh.
    pub(super) fn update(&mut self, phase: usize, mut cards: Vec<Card>) -> bool {
        let is_same =
            phase == self.phase && self.cards.iter().map(|card| card.id).eq(cards.iter().map(|card| card.id));
        for (index, card) in cards.iter_mut().enumerate() {
            if is_same {
                card.cue = card.cue.max(self.cards[index].cue);
                card.height = card.height.max(self.cards[index].height);
            } else if card.kind != Kind::Outputs
                && !self.cards.is_empty()
                && self.cards.iter().all(|old| old.title != card.title)
            {
                card.cue = card.cue.max(Cue::New);
            }
        }
        if !is_same {
            // The algorithm has an amber line at most steps, so that says nothing about this one.
            let with = |cue| cards.iter().position(|card| card.cue == cue && card.kind != Kind::Algorithm);
            let as_before =
                self.cards.get(self.first).and_then(|old| cards.iter().position(|card| card.id == old.id));
            self.first = with(Cue::Amber).or(with(Cue::New)).or(as_before).unwrap_or(0);
        }
        (self.phase, self.cards) = (phase, cards);
        !is_same
    }

    /// The cards from top to bottom, each with its place in the lab's order and whether it is open.
    pub(super) fn shown(
        &self,
        room: usize,
        chosen: &dyn Fn(char) -> Option<bool>,
    ) -> Vec<(usize, &Card, bool)> {
        let mut shown: Vec<_> =
            self.cards.iter().enumerate().map(|(index, card)| (index, card, false)).collect();
        let mut used = (HEADING + GAP) * shown.len();
        for (index, card, is_open) in &mut shown {
            *is_open = chosen(card.id).unwrap_or(*index == self.first);
            used += if *is_open { card.height } else { 0 };
        }
        for rank in 0..=4 {
            for (_, card, is_open) in &mut shown {
                if card.rank() == rank && !*is_open && chosen(card.id).is_none() {
                    // One that does not fit still counts, so that no lesser card opens in its place.
                    used += card.height;
                    *is_open = used <= room.saturating_add(GAP);
                }
            }
        }
        for index in (0..self.first).rev() {
            shown.swap(index, index + 1);
        }
        shown
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cards(list: &[(Kind, &str, Cue)]) -> Vec<Card> {
        let mut cards = Vec::new();
        list.iter().for_each(|&(kind, title, cue)| Card::add(&mut cards, kind, title, cue, 100));
        cards
    }

    /// The titles in order, with brackets round those that are folded.
    fn written(arrangement: &Arrangement, room: usize, chosen: &dyn Fn(char) -> Option<bool>) -> String {
        let title = |(_, card, is_open): (usize, &Card, bool)| match is_open {
            true => card.title.clone(),
            false => format!("({})", card.title),
        };
        arrangement.shown(room, chosen).into_iter().map(title).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn the_amber_card_comes_first_and_keeps_its_place_for_the_phase() {
        let step = |moves, counts| {
            cards(&[
                (Kind::Figures, "bits", Cue::None),
                (Kind::Table, "moves", moves),
                (Kind::Table, "counts", counts),
            ])
        };
        let mut arrangement = Arrangement::default();
        assert!(arrangement.update(0, step(Cue::Amber, Cue::None)));
        assert_eq!(written(&arrangement, 350, &|_| None), "moves bits (counts)");
        for counts in [Cue::Amber, Cue::None] {
            assert!(!arrangement.update(0, step(Cue::None, counts)));
            assert_eq!(written(&arrangement, 350, &|_| None), "moves (bits) counts");
        }
        arrangement.update(1, step(Cue::None, Cue::Amber));
        assert_eq!(written(&arrangement, 350, &|_| None), "counts bits (moves)");
    }

    #[test]
    fn with_no_amber_row_a_new_card_comes_first_but_never_the_algorithm() {
        let step = |title| {
            cards(&[
                (Kind::Table, "code", Cue::None),
                (Kind::Figures, title, Cue::None),
                (Kind::Algorithm, "lines", Cue::Amber),
            ])
        };
        let mut arrangement = Arrangement::default();
        arrangement.update(0, step("class"));
        assert_eq!(written(&arrangement, 0, &|_| None), "code (class) (lines)");
        arrangement.update(1, step("decoder"));
        assert_eq!(written(&arrangement, 999, &|_| None), "decoder code lines");
        arrangement.update(2, step("decoder"));
        assert_eq!(written(&arrangement, 999, &|_| None), "decoder code lines");
    }

    #[test]
    fn the_readers_choices_get_room_first() {
        let step = cards(&[
            (Kind::Table, "code", Cue::Amber),
            (Kind::Figures, "bits", Cue::None),
            (Kind::Note, "links", Cue::None),
        ]);
        let (code, links) = (step[0].id, step[2].id);
        let mut arrangement = Arrangement::default();
        arrangement.update(0, step);
        assert_eq!(written(&arrangement, 350, &|id| (id == links).then_some(true)), "code (bits) links");
        assert_eq!(written(&arrangement, 350, &|id| (id == code).then_some(false)), "(code) bits links");
    }
}
