//! Try it: the student makes a whole plan. Any question that tells something is legal, and each is scored.

use super::board::Board;
use super::model::{Game, toggled};
use super::say;
use crate::kit::draw::button_row::Button;
use crate::kit::*;
use fewerbits_coding::questions::{Split, best_plan, cost};

/// The id of the button that asks about the picked cards. A card's id is its symbol.
const ASK_ID: &str = "ask";

#[derive(Clone)]
pub(super) struct Planning<'a> {
    game: &'a Game,
    asked: Vec<Split>,
    /// The groups that still need a question. The first is being worked on.
    waiting: Vec<Vec<usize>>,
    picked: Vec<usize>,
}

impl Exercise for Planning<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        let (game, live) = (self.game, self.waiting.first()?);
        let best = best_plan(&game.typed.source, game.allowed, live).into_iter().next()?;
        let (is_free, no, yes) = (game.is_free(), game.chance(&best.no), game.chance(&best.yes));
        let [task, hints @ ..] = say::make_a_plan(self.asked.len(), live.len(), is_free, no, yes);
        // The model is the next press on the way to `best`, unless a question as good is already picked.
        let is_ready = game.question(live, &self.picked).is_some_and(|split| game.excess(&split).bits() == 0);
        let differs =
            |card: &&usize| !is_ready && game.cards_of(&best).contains(card) != self.picked.contains(card);
        let model = live.iter().find(differs).map_or(ASK_ID.to_owned(), usize::to_string);
        Some(Move::new(task.then(say::how_to_ask(is_free)), Ask::Pick(1), vec![model], hints, Self::press))
    }

    fn frame(&self, stage: Size) -> Frame {
        let (game, live) = (self.game, self.waiting.first().map_or(&[][..], Vec::as_slice));
        let ask = Button::answer(ASK_ID, say::ask_button(), game.question(live, &self.picked).is_some());
        let open = Board::new(game, &self.asked, live, Rich::default());
        let open = open.picking(&self.picked, ask, |card| card.to_string());
        let board = if live.is_empty() { Board::scored(game, &self.asked) } else { open };
        let cost = cost(&game.typed.source, &self.asked);
        let [own, best, huffman] =
            [&cost, &game.best_cost, &game.huffman_cost].map(|cost| game.average(cost));
        let (is_huffman, is_best) = (cost == game.huffman_cost, cost == game.best_cost);
        let closing = say::your_plan(own, is_huffman, is_best, game.is_free(), best, huffman);
        let panels = game.plan_panels(&self.asked, live);
        Frame::new(board.scene(stage), closing, board.description(), panels).at_line(&say::LINES, None)
    }
}

impl<'a> Planning<'a> {
    pub(super) fn new(game: &'a Game) -> Self {
        let waiting = Vec::from_iter((!game.plan.is_empty()).then(|| game.order.clone()));
        Self { game, asked: Vec::new(), waiting, picked: Vec::new() }
    }

    fn press(&mut self, ids: &[String]) -> Judgement {
        let (game, live) = (self.game, &self.waiting[0]);
        let cards = match ids[0].parse().ok().filter(|card| live.contains(card)) {
            Some(card) if game.is_free() => {
                self.picked = toggled(&self.picked, card);
                return Ok(say::card_pressed(game.typed.chip(card), self.picked.contains(&card)));
            }
            Some(card) => vec![card],
            None if ids[0] == ASK_ID => std::mem::take(&mut self.picked),
            None => return Err(Verdict::unreadable(say::press_a_live_card())),
        };
        let useless = Verdict::wrong(say::tells_nothing(live.len(), game.is_free() && !cards.is_empty()));
        let split = game.question(live, &cards).ok_or(useless)?;
        self.waiting.remove(0);
        self.asked.push(split.clone());
        for side in [&split.no, &split.yes] {
            match side[..] {
                [_] => {}
                // Two candidates leave nothing to choose.
                [no, yes] => self.asked.push(Split { no: vec![no], yes: vec![yes] }),
                _ => self.waiting.push(side.clone()),
            }
        }
        Ok(game.judgement(&split))
    }
}
