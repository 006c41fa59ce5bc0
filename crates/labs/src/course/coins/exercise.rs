//! Try it: expand the probabilities, count the open nodes on each level, and add up the cost.

use super::mint::{Mint, atom_size};
use super::picture::View;
use super::{captions, panels};
use crate::kit::frame::Frame;
use crate::kit::legacy::{Notation, plural};
use crate::kit::legacy::{Rich, chip, digits};
use crate::kit::prefix::agreed;
use crate::kit::study::{Ask, Expected, Judgement, Played, Question, Verdict, bits_fault, read_places};
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::{Exact, power, to_f64, whole};
use fewerbits_scene::Size;

/// Later symbols are expanded for the student.
const MOST_ROWS: usize = 6;

#[derive(Clone, Copy)]
enum Task {
    Expand(usize),
    Level(usize),
    Cost,
}

pub(super) struct Builder<'a> {
    mint: &'a Mint,
    places: usize,
    /// The next task is the last.
    tasks: Vec<Task>,
}

/// The first `places` digits after the point. Zeros at the end may be left off, and later digits are ignored.
pub(super) fn places_given(typed: &str, places: usize) -> Result<Vec<u8>, Verdict> {
    let after_comma = typed.trim_start().strip_prefix("0,").filter(|rest| !rest.contains(','));
    let mut given = read_places(after_comma.unwrap_or(typed), 2)?;
    given.resize(places, 0);
    Ok(given)
}

/// Ends a judgement unless `typed` gives a symbol's first `places` digits after the point.
pub(super) fn check_digits(mint: &Mint, symbol: usize, places: usize, typed: &str) -> Result<(), Verdict> {
    let (given, right) = (places_given(typed, places)?, mint.digits(symbol, places));
    if given == right {
        return Ok(());
    }
    let rest = mint.typed.show_text(&rest(mint, symbol, agreed(&given, &right)));
    Err(Verdict::wrong(
        bits_fault(&given, &right).then(format!("There you have {rest} to double: does that reach 1?")),
    ))
}

/// What is left of a probability after `places` doublings, with the whole parts dropped.
fn rest(mint: &Mint, symbol: usize, places: usize) -> Exact {
    (mint.typed.source.probability(symbol) * whole(power(2, places))).fract()
}

pub(super) fn doubling_hints(mint: &Mint, symbol: usize) -> [Rich; 2] {
    let (digit, rest) = (mint.digits(symbol, 1)[0], mint.typed.show_text(&rest(mint, symbol, 1)));
    [
        "Double the number. If it reaches 1, write 1 and take 1 away; if not, write 0. Then repeat.".into(),
        format!("The first doubling gives the digit {digit} and leaves {rest}.").into(),
    ]
}

impl<'a> Builder<'a> {
    pub(super) fn new(mint: &'a Mint) -> Self {
        let places =
            if mint.depth() <= 6 { mint.depth() } else { (mint.first_leaf() + 2).max(4).min(mint.built) };
        let rows = (0..mint.size().min(MOST_ROWS)).map(Task::Expand);
        let tasks = rows.chain((1..=places).map(Task::Level)).chain([Task::Cost]);
        Self { mint, places, tasks: tasks.rev().filter(|_| places > 0).collect() }
    }

    /// The chances of needing flip 1, flip 2 and so on.
    fn chances(&self) -> Vec<Exact> {
        (0..self.places).map(|depth| self.mint.generator.undecided(depth)).collect()
    }

    fn spelled_chances(&self) -> String {
        self.chances()
            .iter()
            .map(|chance| Notation::Fraction.show_text(chance))
            .collect::<Vec<_>>()
            .join(" + ")
    }

    fn cost(&self) -> Expected {
        Expected::rounded(to_f64(&self.chances().into_iter().sum()), 2)
    }

    fn judge_digits(&self, symbol: usize, typed: &str) -> Judgement {
        let mint = self.mint;
        check_digits(mint, symbol, self.places, typed)?;
        Ok(rich![chip(&mint.typed.alphabet, symbol), " is ", digits(mint.expansion(symbol)), " in binary."])
    }
}

impl Played for Builder<'_> {
    fn question(&self) -> Option<Question> {
        let mint = self.mint;
        let (label, hints, model): (_, [Rich; 2], _) = match *self.tasks.last()? {
            Task::Expand(symbol) => (
                "Digits after the point".to_owned(),
                doubling_hints(mint, symbol),
                spell(&mint.digits(symbol, self.places)),
            ),
            Task::Level(depth) => {
                let level = mint.generator.level(depth);
                let counts = format!("This level has {}, and {} a 1 in its column.", plural(level.nodes(), "node"), if level.atoms.len() == 1 { "1 symbol has".to_owned() } else { format!("{} symbols have", level.atoms.len()) });
                ("Open nodes".to_owned(), ["Each open node of the level before has two children. Each 1 in the column makes one of them a leaf.".into(), counts.into()], level.open.to_string())
            }
            Task::Cost => (
                self.cost().label("Flips on average"),
                [
                    "Each open node costs one flip, times the probability of reaching it. The root counts too.".into(),
                    format!("Level by level, that is {}.", self.spelled_chances()).into(),
                ],
                Expected::Exact(self.chances().into_iter().sum()).spelled(),
            ),
        };
        Some(Question { ask: Ask::Type(vec![label]), hints: hints.into(), model: vec![model] })
    }

    fn frame(&self, stage: Size) -> Frame {
        let mint = self.mint;
        let mut view = View::new(mint, self.places);
        view.shows_cost = self.tasks.is_empty();
        let (caption, line) = match self.tasks.last() {
            Some(&Task::Expand(symbol)) => {
                (view.depth, view.hidden) = (0, symbol..mint.size());
                let exact = mint.typed.source.probability(symbol);
                let shown = Some(mint.typed.show_text(&exact)).filter(|shown| !shown.contains('≈'));
                let shown = shown
                    .or(Some(exact.to_string()).filter(|text| text.len() < 60))
                    .unwrap_or_else(|| mint.typed.show_text(&exact));
                let task = format!(
                    " has probability {shown}. Write it in binary, and give {} after the point.",
                    plural(self.places, "digit")
                );
                (rich![chip(&mint.typed.alphabet, symbol), task], 0)
            }
            Some(&Task::Level(depth)) => {
                (view.depth, view.lit_level) = (depth - 1, Some(depth));
                (format!("Now flip {depth}. Once the atoms of size {} have their leaves, how many nodes of this level stay open?", atom_size(depth)).into(), 2)
            }
            Some(Task::Cost) if self.places == mint.depth() => {
                ("The tree is complete. How many flips does a throw take on average?".into(), 3)
            }
            Some(Task::Cost) => (
                format!(
                    "The tree goes on. If you gave up after {}, how many would a throw take on average?",
                    plural(self.places, "flip")
                )
                .into(),
                3,
            ),
            None => {
                (view.depth, view.is_about_cost) = (mint.depth(), true);
                (if self.places == 0 { captions::expand(mint) } else { captions::cost(mint) }, 3)
            }
        };
        let panels = panels::all(&view);
        view.into_frame(stage, caption, panels, Some(line))
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let praise = match self.tasks[self.tasks.len() - 1] {
            Task::Expand(symbol) => self.judge_digits(symbol, &answer[0])?,
            Task::Level(depth) => {
                let level = self.mint.generator.level(depth);
                let before = plural(level.nodes() / 2, "open node");
                let method = format!(
                    "The level before has {before}. Count two children for each, then take away the 1s in this column."
                );
                Expected::count(level.open).check(&answer[0], &|_| Some((&method).into()))?;
                format!(
                    "{} less {} is {}.",
                    plural(level.nodes(), "node"),
                    plural(level.atoms.len(), "leaf"),
                    level.open
                )
                .into()
            }
            Task::Cost => {
                let sum: Exact = self.chances().into_iter().sum();
                let method = "Add the chances that the first flip is needed, that the second is, and so on.";
                self.cost().check(&answer[0], &|_| Some(method.into()))?;
                format!("{} = {sum}.", self.spelled_chances()).into()
            }
        };
        self.tasks.pop();
        Ok(praise)
    }
}
