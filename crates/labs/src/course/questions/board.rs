//! What a picture shows: the candidates, the questions so far, a headline and some buttons.

use super::model::Game;
use super::say;
use crate::kit::draw::button_row::Button;
use crate::kit::*;
use fewerbits_coding::questions::{Split, cost};

pub(super) struct Board<'a> {
    pub game: &'a Game,
    pub asked: Vec<Split>,
    pub live: Vec<usize>,
    /// The cards that would answer yes.
    pub lit: Vec<usize>,
    /// Whether the plan is whole, so that its average is on show.
    pub is_scored: bool,
    /// Whether candidates that no question has parted yet already stand as the best plan will part them.
    pub foresees: bool,
    /// While cards can be pressed, the id of each one's button.
    pub card_id: Option<Box<dyn Fn(usize) -> String + 'a>>,
    pub headline: Rich,
    pub buttons: Vec<Button>,
}

impl<'a> Board<'a> {
    pub(super) fn new(game: &'a Game, asked: &[Split], live: &[usize], headline: Rich) -> Self {
        let (asked, live, lit, buttons) = (asked.to_vec(), live.to_vec(), Vec::new(), Vec::new());
        Self { game, asked, live, lit, is_scored: false, foresees: false, card_id: None, headline, buttons }
    }

    pub(super) fn scored(game: &'a Game, plan: &[Split]) -> Self {
        let headline = say::on_average(game.average(&cost(&game.typed.source, plan)));
        Self { is_scored: true, ..Self::new(game, plan, &game.order, headline) }
    }

    /// With `split` being asked, after the `earlier` questions.
    pub(super) fn asking(game: &'a Game, earlier: &[Split], split: &Split, live: &[usize]) -> Self {
        let asked = [earlier, std::slice::from_ref(split)].concat();
        Self { lit: split.yes.clone(), ..Self::new(game, &asked, live, game.wording(split)) }
    }

    /// Lets the reader put a question together, unless the search is over. A slice needs no button to `ask` it.
    pub(super) fn picking(
        mut self,
        picked: &[usize],
        ask: Button,
        id: impl Fn(usize) -> String + 'a,
    ) -> Self {
        if self.live.len() < 2 {
            return self;
        }
        let (game, prompt) = (self.game, say::press(self.game.is_free(), picked.len()));
        let headline = game.question(&self.live, picked).map_or(prompt, |split| game.wording(&split));
        self.buttons.splice(..0, game.is_free().then_some(ask));
        Self { lit: picked.to_vec(), card_id: Some(Box::new(id)), headline, ..self }
    }

    pub(super) fn description(&self) -> Rich {
        say::board(&self.headline, self.live.len(), self.asked.len())
    }
}
