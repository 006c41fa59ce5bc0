//! Try it: measure the code, give the verdict, then improve the code by any moves that do not lengthen it.

use super::captions::verdict_name;
use super::model::{Check, Step, changed};
use super::problems::verdict_problem;
use super::say;
use super::shape::{Shape, name_place, symbols_at};
use crate::kit::study::averages::ask_average;
use crate::kit::*;
use fewerbits_coding::huffman::{self, Change, Proof, is_optimal};
use std::cmp::Ordering;

#[derive(Clone)]
pub(super) struct Checking<'a> {
    check: &'a Check,
    code: Code,
    history: Vec<Change>,
    task: Task,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Task {
    Average,
    Verdict,
    Clash(usize, usize),
    Improve,
    Done,
}

impl Exercise for Checking<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        let check = self.check;
        match self.task {
            Task::Average => {
                let then = |after: &mut Self| after.task = Task::Verdict;
                Some(ask_average(say::ask_average(check.unit()), &check.typed, self.code.lengths(), then))
            }
            Task::Verdict => {
                let problem = verdict_problem(check, say::ask_verdict(check.mean(&self.code)));
                Some(
                    problem
                        .praised(say::right_verdict(verdict_name(check.verdict)))
                        .into_move(|after: &mut Self, _| after.choose_task()),
                )
            }
            Task::Clash(short, long) => Some(self.find_clash(short, long)),
            Task::Improve => self.improve(),
            Task::Done => None,
        }
    }

    fn frame(&self, stage: Size) -> Frame {
        let (check, code) = (self.check, &self.code);
        let mut shape = Shape::new(&check.typed, code, &Vec::from_iter(&self.history));
        if matches!(self.task, Task::Clash(..) | Task::Improve) {
            for (node, place) in shape.nodes.iter_mut().zip(&shape.places) {
                node.button = Some((id_of(place), self.name(place).into()));
            }
        }
        let focus = self.history.last().and_then(|change| shape.find(&change.to)).unwrap_or(0);
        let closing = match self.history[..] {
            [] => check.caption(Step::Verdict),
            _ => say::made_optimal(check.mean(code), check.saving(&check.given, code)),
        };
        let scene = Scene::new(stage, vec![shape.pane(focus, stage.rect())]);
        Frame::new(scene, closing, check.description(code), vec![check.code_table(code, false, None)])
    }
}

fn id_of(place: &[u8]) -> String {
    if place.is_empty() { "root".to_owned() } else { spell(place) }
}

impl<'a> Checking<'a> {
    pub(super) fn new(check: &'a Check) -> Self {
        Self { check, code: check.given.clone(), history: Vec::new(), task: Task::Average }
    }

    /// Chooses the next task, once the verdict is given.
    fn choose_task(&mut self) {
        self.task = match self.check.clash {
            Some((short, long)) => Task::Clash(short, long),
            None if is_optimal(&self.check.typed.source, &self.code) => Task::Done,
            None => Task::Improve,
        };
    }

    fn name(&self, place: &[u8]) -> Rich {
        name_place(&self.check.typed, &self.code, place)
    }

    /// The place of the node that has this button.
    fn place(&self, id: &str) -> Result<Word> {
        let drawn = Shape::new(&self.check.typed, &self.code, &[]).places;
        drawn.into_iter().find(|place| id_of(place) == id).ok_or_else(|| InputError::new(say::pick_a_node()))
    }

    fn find_clash(&self, short: usize, long: usize) -> Move<'_, Self> {
        let (check, words) = (self.check, &self.code.words);
        let [prompt, hints @ ..] = say::ask_clash(check.typed.chip(long));
        Move::new(prompt, Ask::Pick(1), vec![id_of(&words[short])], hints, move |after: &mut Self, answer| {
            let place = self.place(&answer[0])?;
            let mut symbols = symbols_at(&self.code, &place);
            symbols.order_by_key(|&symbol| words[symbol].len());
            after.task = Task::Done;
            match symbols[..] {
                [short, long, ..] if words[short] == place => {
                    let [start, whole] = [short, long].map(|symbol| check.given_codeword(symbol));
                    Ok(say::begins(start, check.typed.chip(short), whole, check.typed.chip(long)))
                }
                _ => Err(Verdict::wrong(say::no_clash(self.name(&place)))),
            }
        })
    }

    fn improve(&self) -> Option<Move<'_, Self>> {
        let good = Proof::new(&self.check.typed.source, &self.code).find(|made| made.change().is_some())?;
        let Change { from, to } = good.change()?;
        let idea = match good {
            huffman::Move::Trim(_) => say::look_for_trim(),
            huffman::Move::Lift(_) => say::look_for_lift(),
            huffman::Move::Swap(_) => say::look_for_swap(),
            _ => say::look_for_siblings(),
        };
        let [prompt, start] = say::ask_move(self.check.mean(&self.code), self.name(from));
        Some(Move::new(prompt, Ask::Pick(2), vec![id_of(from), id_of(to)], [idea, start], Self::exchange))
    }

    fn exchange(&mut self, ids: &[String]) -> Judgement {
        let (check, mut places) = (self.check, [self.place(&ids[0])?, self.place(&ids[1])?]);
        places.order_by_key(Vec::len);
        let [high, deep] = places.each_ref().map(|place| self.name(place));
        let [displaced, moving] = places.each_ref().map(|place| symbols_at(&self.code, place));
        let [to, from] = places;
        let change = Change { from, to };
        let code = changed(self.code.clone(), &change);
        let praise = match check.average(&code).cmp(&check.average(&self.code)) {
            _ if moving.is_empty() && displaced.is_empty() => Err(say::both_unused()),
            _ if change.is_trim() && moving != displaced => Err(say::cannot_replace(high, deep)),
            _ if code.words.iter().any(Vec::is_empty) => Err(say::empty_codeword()),
            Ordering::Greater => Err(say::would_cost(high, deep, check.saving(&code, &self.code))),
            Ordering::Equal => Ok(say::saves_nothing()),
            Ordering::Less => Ok(say::saves(check.saving(&self.code, &code))),
        };
        self.code = code;
        self.history.push(change);
        self.choose_task();
        praise.map_err(Verdict::wrong)
    }
}
