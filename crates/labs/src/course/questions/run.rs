//! The steps: the best plan, question by question; its score; then one step for each role in the game.

use super::exercise::Planner;
use super::game::{Game, Round, toggled};
use super::picture::{Board, Cards};
use super::{captions, panels};
use crate::kit::draw::button_row::Button;
use crate::kit::error::Result;
use crate::kit::frame::Frame;
use crate::kit::input::Alphabet;
use crate::kit::legacy::Rich;
use crate::kit::legacy::{Phase, Run};
use crate::kit::legacy::{fraction, plural};
use crate::kit::link::Edit;
use crate::kit::parts::results::of_code;
use crate::kit::reader::Reader;
use crate::kit::study::{Dice, Played};
use fewerbits_coding::code::Code;
use fewerbits_coding::knuth_yao::Generator;
use fewerbits_coding::questions::{Allowed, answers};
use fewerbits_scene::Size;

pub(super) struct Questions {
    game: Game,
    /// The reader hides a symbol, and the lab asks.
    hiding: Round,
    /// The lab hides a symbol, and the reader asks.
    asking: Round,
    picked: Vec<usize>,
    seed: u64,
}

pub(super) fn open(reader: &mut Reader<'_>) -> Result<Box<dyn Run>> {
    let game = Game::new(reader.source()?, reader.choice("ask")?);
    let seed = reader.seed()?;
    let mut dice = Dice::new(seed, "questions");
    let secret = Generator::new(&game.typed.source).throw(|| Some(dice.flip())).symbol.unwrap_or(0);
    let (mut hiding, mut asking) = (game.new_round(), game.new_round());

    let answer = |letter: char| {
        let yes = ['n', 'y'].iter().position(|&known| known == letter)? == 1;
        game.planned(&hiding.live).map(|split| hiding.hear(split.clone(), yes))
    };
    let answers_fit = reader.text("answers").unwrap_or_default().chars().try_for_each(answer);
    let ask = |cards: &str| {
        let split = game.question(&asking.live, &read_cards(cards, &asking.live)?)?;
        let yes = split.yes.contains(&secret);
        asking.hear(split, yes);
        Some(())
    };
    let questions_fit = reader.text("asked").unwrap_or_default().split_terminator(';').try_for_each(ask);
    let picked = read_cards(reader.text("picked").unwrap_or_default(), &asking.live);
    if answers_fit.and(questions_fit).is_none() || picked.is_none() {
        reader
            .notices
            .push("Some of the link’s moves do not fit this game, so they are left out.".to_owned());
    }
    let picked = picked.filter(|_| game.allowed == Allowed::Sets).unwrap_or_default();
    Ok(Box::new(Questions { game, hiding, asking, picked, seed }))
}

/// Links number the symbols from 1.
fn read_cards(text: &str, live: &[usize]) -> Option<Vec<usize>> {
    let card = |number: &str| number.parse::<usize>().ok()?.checked_sub(1).filter(|card| live.contains(card));
    text.split_terminator(',').map(card).collect()
}

fn write_cards(cards: &[usize]) -> String {
    cards.iter().map(|symbol| (symbol + 1).to_string()).collect::<Vec<_>>().join(",")
}

fn set_or_clear(key: &str, value: String) -> Edit {
    if value.is_empty() { Edit::default().clear(key) } else { Edit::default().set(key, value) }
}

impl Questions {
    fn score_step(&self) -> usize {
        self.game.plan.len() + 1
    }

    fn hiding_frame(&self, stage: Size) -> Frame {
        let (game, round) = (&self.game, &self.hiding);
        let next = game.planned(&round.live);
        let shown: Vec<_> = round.asked.iter().chain(next).cloned().collect();
        let mut board = Board::new(game, &shown, &round.live);
        match next {
            Some(split) => board = board.asking(split),
            None => board.headline = captions::found(game, round),
        }
        let (is_open, has_begun) = (next.is_some(), !round.asked.is_empty());
        board.buttons = vec![
            Button::answer("yes", "Yes", is_open),
            Button::answer("no", "No", is_open),
            Button::answer("again", "Start again", has_begun),
        ];
        let panels = vec![panels::transcript(game, round, false), panels::scores(game, None)];
        board.into_frame(stage, captions::hiding(game, round), panels, panels::algorithm(Some(1)))
    }

    fn asking_frame(&self, stage: Size) -> Frame {
        let (game, round) = (&self.game, &self.asking);
        let mut board = Board::new(game, &round.asked, &round.live);
        if round.found().is_some() {
            board.headline = captions::found(game, round);
        } else {
            board = board.picking(&self.picked);
        }
        board.buttons.extend([
            Button::answer("undo", "Undo", !round.asked.is_empty()),
            Button::answer("secret", "New secret", true),
        ]);
        let panels = vec![panels::transcript(game, round, true), panels::scores(game, None)];
        board.into_frame(stage, captions::asking(game, round), panels, panels::algorithm(None))
    }

    /// The edit that keeps the reader's first `kept` questions, and then asks about `cards`.
    fn asked(&self, kept: usize, cards: Option<&[usize]>) -> Edit {
        let earlier = self.asking.asked[..kept].iter().map(|split| self.game.cards_of(split));
        set_or_clear("asked", earlier.chain(cards).map(write_cards).collect::<Vec<_>>().join(";"))
            .clear("picked")
    }

    fn answered(&self, letter: char) -> Edit {
        let round = &self.hiding;
        let earlier =
            round.asked.iter().map(|split| if split.yes.contains(&round.live[0]) { 'y' } else { 'n' });
        Edit::default().set("answers", earlier.chain([letter]).collect::<String>())
    }
}

impl Run for Questions {
    fn phases(&self) -> Vec<Phase> {
        let games = usize::from(!self.game.plan.is_empty());
        [("Plan", self.score_step()), ("Score", games), ("You hide", games), ("You ask", games)]
            .map(|(name, steps)| Phase { name, steps })
            .into()
    }

    fn frame(&self, step: usize, stage: Size) -> Frame {
        let game = &self.game;
        let asked = &game.plan[..step.min(game.plan.len())];
        let live = asked.last().map(|split| split.candidates()).filter(|_| step < self.score_step());
        let mut board = Board::new(game, asked, live.as_deref().unwrap_or(&game.order));
        let (caption, algorithm) = match step.checked_sub(self.score_step()) {
            Some(1) => return self.hiding_frame(stage),
            Some(2..) => return self.asking_frame(stage),
            Some(0) => {
                board.headline = format!("{} on average", game.in_questions(&game.best_cost));
                board.cards = Cards::Answers;
                (captions::score(game), panels::algorithm(Some(3)))
            }
            None if let Some(split) = asked.last() => {
                board = board.asking(split);
                (captions::question(game, asked), panels::algorithm(Some(if step == 1 { 1 } else { 2 })))
            }
            None => {
                board.headline = format!("X is hidden among {}", plural(game.order.len(), "candidate"));
                (captions::opening(game), panels::algorithm(Some(0)))
            }
        };
        if !game.plan.is_empty() && (step == 0 || step == self.score_step()) {
            board.buttons = vec![
                Button::answer("role ask", "Play: you ask", true),
                Button::answer("role hide", "Play: you hide", true),
            ];
        }
        let panels =
            vec![panels::answer_table(game, asked, live.as_deref()), panels::scores(game, Some(asked))];
        board.into_frame(stage, caption, panels, algorithm)
    }

    fn caption_alone(&self, step: usize) -> Option<Rich> {
        (1..self.score_step())
            .contains(&step)
            .then(|| captions::question(&self.game, &self.game.plan[..step]))
    }

    fn result(&self) -> serde_json::Value {
        let Game { typed, plan, huffman_cost, .. } = &self.game;
        let mut result = of_code(typed, &Code { radix: 2, words: answers(typed.source.size(), plan) });
        result["huffman_length"] = fraction(&typed.source.share(huffman_cost)).into();
        result
    }

    fn press(&self, step: usize, id: &str) -> Option<Edit> {
        let made = self.asking.asked.len();
        let edit = match id {
            "role hide" => return Some(Edit::default().set("step", self.score_step() + 1)),
            "role ask" => return Some(Edit::default().set("step", self.score_step() + 2)),
            "yes" | "no" => self.answered(id.chars().next()?),
            "again" => Edit::default().clear("answers"),
            "ask" => self.asked(made, Some(&self.picked)),
            "undo" => self.asked(made.checked_sub(1)?, None),
            "secret" => self.asked(0, None).set("seed", self.seed.wrapping_add(1)),
            card if self.game.allowed == Allowed::Slices => self.asked(made, Some(&[card.parse().ok()?])),
            card => set_or_clear("picked", write_cards(&toggled(&self.picked, card.parse().ok()?))),
        };
        Some(edit.set("step", step))
    }

    fn symbols(&self) -> Option<&Alphabet> {
        Some(&self.game.typed.alphabet)
    }

    fn exercise(&self) -> Option<Box<dyn Played + '_>> {
        Some(Box::new(Planner::new(&self.game)))
    }
}
