//! Try it: the student makes a whole plan. Any question that tells something is legal, and each is scored.

use super::game::{Game, toggled};
use super::picture::{Board, Cards};
use super::{captions, panels};
use crate::kit::frame::Frame;
use crate::kit::legacy::plural;
use crate::kit::legacy::{chip, strong};
use crate::kit::study::{Ask, Judgement, Played, Question, Verdict};
use fewerbits_coding::questions::{Allowed, Split, best_plan, cost};
use fewerbits_scene::Size;

pub(super) struct Planner<'a> {
    game: &'a Game,
    asked: Vec<Split>,
    /// The groups that still need a question. The first is being worked on.
    waiting: Vec<Vec<usize>>,
    picked: Vec<usize>,
}

impl<'a> Planner<'a> {
    pub(super) fn new(game: &'a Game) -> Self {
        let waiting = if game.plan.is_empty() { Vec::new() } else { vec![game.order.clone()] };
        Self { game, asked: Vec::new(), waiting, picked: Vec::new() }
    }

    fn ask(&mut self, split: Split) {
        self.waiting.remove(0);
        self.picked.clear();
        let sides = [split.no.clone(), split.yes.clone()];
        self.asked.push(split);
        for side in sides {
            match side[..] {
                [_] => {}
                // Two candidates leave nothing to choose.
                [no, yes] => self.asked.push(Split { no: vec![no], yes: vec![yes] }),
                _ => self.waiting.push(side),
            }
        }
    }

    /// The next press on the way to asking `best`, or to any question as good that is already picked.
    fn next_press(&self, live: &[usize], best: &Split) -> String {
        let game = self.game;
        if game.question(live, &self.picked).is_some_and(|split| game.excess(&split).bits() == 0) {
            return "ask".to_owned();
        }
        let wanted = game.cards_of(best);
        let differs = |symbol: &&usize| wanted.contains(symbol) != self.picked.contains(symbol);
        live.iter().find(differs).map_or_else(|| "ask".to_owned(), usize::to_string)
    }
}

impl Played for Planner<'_> {
    fn question(&self) -> Option<Question> {
        let (game, live) = (self.game, self.waiting.first()?);
        let best = best_plan(&game.typed.source, game.allowed, live).into_iter().next()?;
        let method = match game.allowed {
            Allowed::Sets => {
                "To be sure, run Huffman’s algorithm on these candidates, and ask about one side of its last merge."
            }
            Allowed::Slices => {
                "Try the cuts near the middle of the weight, and count the questions that each side will then need."
            }
        };
        let hints = vec![
            "An answer tells most when yes and no are about equally likely. Go by probability, not by the number of cards.".into(),
            method.into(),
            format!("A best question here separates a probability of {} from {}.", game.chance(&best.no), game.chance(&best.yes)).into(),
        ];
        Some(Question { ask: Ask::Pick(1), hints, model: vec![self.next_press(live, &best)] })
    }

    fn frame(&self, stage: Size) -> Frame {
        let (game, live) = (self.game, self.waiting.first());
        let mut board = Board::new(game, &self.asked, live.unwrap_or(&game.order));
        let caption = if let Some(live) = live {
            board = board.picking(&self.picked);
            let task = match self.asked.len() {
                0 => "Make a plan that finds X in the fewest questions on average. What do you ask first? "
                    .to_owned(),
                _ => format!(
                    "Suppose that the answers leave these {}. What do you ask next? ",
                    plural(live.len(), "candidate")
                ),
            };
            rich![task, captions::how_to_ask(game)]
        } else {
            let cost = cost(&game.typed.source, &self.asked);
            board.headline = format!("{} on average", game.in_questions(&cost));
            board.cards = Cards::Answers;
            let (best, huffman) = (game.average(&game.best_cost), game.average(&game.huffman_cost));
            let verdict = match (cost == game.best_cost, game.allowed) {
                _ if cost == game.huffman_cost => {
                    "That equals Huffman’s average, so no plan can do better.".to_owned()
                }
                (true, _) => {
                    format!("No plan of slices does better. With free questions, Huffman needs {huffman}.")
                }
                (false, Allowed::Sets) => format!(
                    "Huffman needs only {huffman}. Undo a question that lost something, and try another."
                ),
                (false, Allowed::Slices) => format!(
                    "The best slices need only {best}, and Huffman {huffman}. Undo a cut that lost something, and try another."
                ),
            };
            rich!["Your plan takes ", strong(game.in_questions(&cost)), " on average. ", verdict]
        };
        let panels = vec![
            panels::answer_table(game, &self.asked, live.map(Vec::as_slice)),
            panels::scores(game, Some(&self.asked)),
        ];
        board.into_frame(stage, caption, panels, panels::algorithm(None))
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let (game, live) = (self.game, &self.waiting[0]);
        let cards = match answer[0].parse::<usize>() {
            Ok(card) if live.contains(&card) && game.allowed == Allowed::Slices => vec![card],
            Ok(card) if live.contains(&card) => {
                self.picked = toggled(&self.picked, card);
                let place = if self.picked.contains(&card) {
                    " is in the question."
                } else {
                    " is out of the question."
                };
                return Ok(rich![chip(&game.typed.alphabet, card), place]);
            }
            _ if answer[0] == "ask" => self.picked.clone(),
            _ => {
                return Err(Verdict::Unreadable("Press one of the cards that are still in play.".to_owned()));
            }
        };
        let split = game.question(live, &cards).ok_or_else(|| {
            let said = if cards.is_empty() || game.allowed == Allowed::Slices { "no" } else { "yes" };
            Verdict::wrong(format!(
                "All {} candidates answer {said} to that, so it tells you nothing.",
                live.len()
            ))
        })?;
        let praise = captions::judgement(game, &split);
        self.ask(split);
        Ok(praise.into())
    }
}
