//! The board: cards for the candidates, a strip with the question and the buttons, and the plan as a wall.

use super::game::Game;
use crate::kit::draw::button_row::{Button, draw_buttons};
use crate::kit::draw::fit::fitted_bold;
use crate::kit::frame::{Algorithm, Frame, Panel};
use crate::kit::legacy::Rich;
use crate::kit::legacy::plural;
use fewerbits_coding::questions::{Allowed, Split, answers};
use fewerbits_scene::{Item, Pane, Rect, Scene, Size};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Cards {
    Plain,
    /// Each says how many questions it takes, and the wall shows the average.
    Answers,
    Pressable,
}

pub(super) struct Board<'a> {
    pub game: &'a Game,
    pub asked: &'a [Split],
    pub live: &'a [usize],
    /// The cards that would answer yes.
    pub lit: &'a [usize],
    pub is_last_lit: bool,
    pub cards: Cards,
    pub headline: String,
    pub buttons: Vec<Button>,
}

impl<'a> Board<'a> {
    pub(super) fn new(game: &'a Game, asked: &'a [Split], live: &'a [usize]) -> Self {
        let (headline, buttons) = (String::new(), Vec::new());
        Self { game, asked, live, lit: &[], is_last_lit: false, cards: Cards::Plain, headline, buttons }
    }

    /// Puts the spotlight on `split`, which is the last of the questions.
    pub(super) fn asking(self, split: &'a Split) -> Self {
        Self { lit: &split.yes, is_last_lit: true, headline: self.game.wording(split).to_string(), ..self }
    }

    /// Lets the reader put a question together.
    pub(super) fn picking(mut self, picked: &'a [usize]) -> Self {
        let question = self.game.question(self.live, picked);
        self.buttons.extend((self.game.allowed == Allowed::Sets).then_some(Button::answer(
            "ask",
            "Ask",
            question.is_some(),
        )));
        self.headline = match question {
            Some(split) => self.game.wording(&split).to_string(),
            None if self.game.allowed == Allowed::Slices => "Is X > …? Press a card".to_owned(),
            None if picked.is_empty() => "Is X …? Press some cards".to_owned(),
            None => "Leave at least one card out".to_owned(),
        };
        Self { lit: picked, cards: Cards::Pressable, ..self }
    }

    pub(super) fn into_frame(
        self,
        stage: Size,
        caption: Rich,
        panels: Vec<Panel>,
        algorithm: Algorithm,
    ) -> Frame {
        let words = answers(self.game.order.len(), self.asked);
        let (top, rest) = stage.rect().split_top(if stage.is_narrow() { 116.0 } else { 128.0 });
        let (strip, wall) = rest.split_top(if stage.is_narrow() { 70.0 } else { 52.0 });
        let mut items = self.strip(strip.grown(-6.0), stage.is_narrow());
        items.extend(self.wall(wall.grown(-8.0), &words));
        let description = format!(
            "{}. Cards show {} in play. Below them, a wall of {} rests on the symbols, each block as wide as the \
             chance that it is asked.",
            self.headline.trim_end_matches('?'),
            plural(self.live.len(), "candidate"),
            plural(self.asked.len(), "question"),
        );
        let scene = Scene::new(stage, vec![self.card_pane(top, &words), Pane::fixed("wall", rest, items)]);
        Frame { scene, caption, description, panels, algorithm }
    }

    fn strip(&self, area: Rect, is_narrow: bool) -> Vec<Item> {
        let (text, buttons) = match (self.buttons.is_empty(), is_narrow) {
            (true, _) => (area, area),
            (false, true) => (area.split_top(18.0).0, area.split_top(24.0).1),
            (false, false) => area.split_left(area.width - (area.width / 2.0).max(330.0)),
        };
        let size = if is_narrow { 17.0 } else { 24.0 };
        let headline = fitted_bold(&self.headline, size, text.width);
        let mut items = draw_buttons(buttons, &self.buttons);
        items.push(Item::text("headline", text.centre(), headline).size(size).bold());
        items
    }
}
