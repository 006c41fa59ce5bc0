//! The board at each step, with what its buttons do, and its layout: cards, then a headline, then blocks.

use super::board::Board;
use super::model::{ANSWERS, ASKED, Game, PICKED, Round, Step, toggled};
use super::say;
use crate::kit::draw::button_row::{Button, draw_buttons};
use crate::kit::*;
use fewerbits_coding::questions::{Allowed, answers};

/// Writes these sets of cards under a key, or clears it if there are none.
fn write_cards(field: Field, sets: &[&[usize]]) -> Edit {
    let set = |cards: &&[usize]| joined(cards.iter().map(|symbol| (symbol + 1).to_string()), ",");
    let (edit, text) = (Edit::default(), joined(sets.iter().map(set), ";"));
    if text.is_empty() { edit.clear(field.key) } else { edit.set(field.key, text) }
}

impl Game {
    pub(super) fn board(&self, step: Step) -> Board<'_> {
        let (plan, here) = (&self.plan, self.timeline.go_to(step));
        let board = match step {
            Step::Opening => Board::new(self, &[], &self.order, say::hidden_among(self.order.len())),
            Step::Question(at) => return Board::asking(self, &plan[..at], &plan[at], &plan[at].candidates()),
            Step::Score => Board::scored(self, plan),
            Step::Hide => return self.hiding_board(here),
            Step::Ask => return self.asking_board(here),
        };
        let roles =
            [("role ask", say::play_asking(), Step::Ask), ("role hide", say::play_hiding(), Step::Hide)];
        let buttons = roles.map(|(key, label, step)| Button::new(key, label, self.timeline.go_to(step)));
        if plan.is_empty() { board } else { Board { buttons: buttons.into(), ..board } }
    }

    /// A round as it stands, under the headline that it has once it is over.
    fn round_board(&self, round: &Round) -> Board<'_> {
        let headline = say::found(self.typed.chip(round.live[0]), round.asked.len());
        Board::new(self, &round.asked, &round.live, headline)
    }

    /// `here` keeps the link at this step.
    fn hiding_board(&self, here: Edit) -> Board<'_> {
        let (round, next) = (&self.hiding, self.planned(&self.hiding.live));
        let said: String =
            round.asked.iter().map(|split| if round.answer_to(split) { 'y' } else { 'n' }).collect();
        let answer =
            |letter| next.map(|_| Edit::default().set(ANSWERS.key, said.clone() + letter).then(here.clone()));
        let again = (!said.is_empty()).then(|| Edit::default().clear(ANSWERS.key).then(here.clone()));
        let buttons = vec![
            Button::new("yes", say::yes_button(), answer("y")),
            Button::new("no", say::no_button(), answer("n")),
            Button::new("again", say::start_again(), again),
        ];
        let asking = next.map(|split| Board::asking(self, &round.asked, split, &round.live));
        Board { buttons, ..asking.unwrap_or_else(|| self.round_board(round)) }
    }

    fn asking_board(&self, here: Edit) -> Board<'_> {
        let Round { asked, live, picked } = &self.asking;
        let earlier: Vec<&[usize]> = asked.iter().map(|split| self.cards_of(split)).collect();
        let asking = |questions: &[&[usize]]| write_cards(ASKED, questions).clear(PICKED.key);
        let undo = earlier.split_last().map(|(_, kept)| asking(kept).then(here.clone()));
        let secret = asking(&[]).set("seed", self.seed.wrapping_add(1)).then(here.clone());
        let buttons =
            vec![Button::new("undo", say::undo(), undo), Button::new("secret", say::new_secret(), secret)];
        let board = Board { buttons, ..self.round_board(&self.asking) };
        let about = move |cards: &[usize]| asking(&[&earlier, &[cards][..]].concat());
        let ask = self.question(live, picked).map(|_| about(picked).then(here.clone()));
        let press = move |card| match self.allowed {
            Allowed::Sets => write_cards(PICKED, &[&toggled(picked, card)]).then(here.clone()).button_id(),
            Allowed::Slices => about(&[card]).then(here.clone()).button_id(),
        };
        board.picking(picked, Button::new("ask", say::ask_button(), ask), press)
    }
}

impl Board<'_> {
    pub(super) fn scene(&self, stage: Size) -> Scene {
        let words = answers(self.game.order.len(), &self.asked);
        let (strip, size) = if stage.is_narrow() { (70.0, 17.0) } else { (52.0, 24.0) };
        let (top, rest) = stage.rect().split_top(self.cards_height(stage));
        // On a low stage the cards' own margin is enough above the headline, and the blocks' below it.
        let margin = if stage.is_low() { 0.0 } else { 6.0 };
        let height = if stage.is_low() && self.buttons.is_empty() { size } else { strip - gap::WIDE };
        let (strip, foot) = rest.split_top(height + 2.0 * margin);
        let strip = Rect::around(strip.centre(), strip.width - gap::WIDE, height);
        let (text, buttons) = match (self.buttons.is_empty(), stage.is_narrow()) {
            (true, _) => (strip, strip),
            (false, true) => (strip.split_top(18.0).0, strip.split_top(24.0).1),
            (false, false) => strip.split_left(strip.width - (strip.width / 2.0).max(330.0)),
        };
        let headline = Item::text("headline", text.centre(), self.headline.clone()).size(size).bold();
        let mut items = draw_buttons(buttons, &self.buttons);
        items.push(headline.within(text.width));
        items.extend(self.blocks(foot.grown(-gap::SNUG), &words));
        Scene::new(stage, vec![self.card_pane(top, &words), Pane::fixed("blocks", rest, items)])
    }
}
