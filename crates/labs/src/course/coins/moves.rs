//! Try it: expand the probabilities, count the open nodes on each level, and add up the cost.

use super::captions::atom_size;
use super::model::{Coins, Step, View};
use super::say;
use crate::kit::study::{bits_fault, read_places};
use crate::kit::*;
use fewerbits_coding::exact::power;

/// Later symbols are expanded for the student.
const MOST_ROWS: usize = 6;

#[derive(Clone, Copy)]
enum Task {
    Expand(usize),
    Level(usize),
    Cost,
}

#[derive(Clone)]
pub(super) struct Building<'a> {
    run: &'a Coins,
    places: usize,
    /// The next task is the last.
    tasks: Vec<Task>,
}

/// The first `places` digits after the point. Zeros at the end may be left off, and later digits are ignored.
pub(super) fn places_given(typed: &str, places: usize) -> Result<Word> {
    let after_comma = typed.trim_start().strip_prefix("0,").filter(|rest| !rest.contains(','));
    let mut given = read_places(after_comma.unwrap_or(typed), 2)?;
    given.resize(places, 0);
    Ok(given)
}

impl Coins {
    /// What is left of a probability after `places` doublings, with the whole parts dropped.
    pub(super) fn rest(&self, symbol: usize, places: usize) -> Exact {
        (self.typed.source.probability(symbol) * whole(power(2, places))).fract()
    }

    /// Why these are not a symbol's first digits after the point, if they are not.
    pub(super) fn fault_in(&self, symbol: usize, given: &[u8]) -> Option<Verdict> {
        let right = self.digits(symbol, given.len());
        let rest = self.typed.show(&self.rest(symbol, agreed(given, &right)));
        (given != right).then(|| Verdict::wrong(bits_fault(given, &right).then(say::to_double(rest))))
    }

    pub(super) fn doubling_hints(&self, symbol: usize) -> [Rich; 2] {
        say::doubling(u32::from(self.has_atom(symbol, 1)), self.typed.show(&self.rest(symbol, 1)))
    }

    /// The chances of needing the flip after each of these depths, written as a sum, and their total.
    pub(super) fn chances(&self, depths: std::ops::Range<usize>) -> (Rich, Exact) {
        let terms = joined(depths.clone().map(|depth| self.show_undecided(depth)), " + ");
        (terms, depths.map(|depth| self.generator.undecided(depth)).sum())
    }
}

impl<'a> Building<'a> {
    pub(super) fn new(run: &'a Coins) -> Self {
        let places = if run.depth <= 6 { run.depth } else { (run.first_leaf() + 2).max(4).min(run.built) };
        let rows = (0..run.size.min(MOST_ROWS)).map(Task::Expand);
        let tasks = rows.chain((1..=places).map(Task::Level)).chain([Task::Cost]);
        Self { run, places, tasks: tasks.rev().filter(|_| places > 0).collect() }
    }

    fn expand(&self, symbol: usize) -> Move<'_, Self> {
        let (run, exact) = (self.run, self.run.typed.source.probability(symbol));
        let (shown, in_full) = (run.typed.show(&exact), Number::fraction(&exact));
        let shown = if shown.is_exact() || in_full.width() >= 60 { shown } else { in_full };
        let prompt = say::ask_digits(run.typed.chip(symbol), shown, self.places);
        let (model, hints) = (spell(&run.digits(symbol, self.places)), run.doubling_hints(symbol));
        Move::typed(prompt, say::digits_label(), model, hints, move |after: &mut Self, answer| {
            after.tasks.pop();
            let praise = say::in_binary(run.typed.chip(symbol), digits(run.expansion(symbol)));
            run.fault_in(symbol, &places_given(answer, self.places)?).map_or(Ok(praise), Err)
        })
    }

    fn count_open(&self, depth: usize) -> Move<'_, Self> {
        let level = self.run.generator.level(depth);
        let (nodes, leaves) = (level.nodes(), level.atoms.len());
        let [prompt, label, praise, method, hints @ ..] =
            say::ask_open(depth, atom_size(depth), nodes, leaves, level.open, nodes / 2);
        let problem =
            Problem::value(prompt, label, Expected::count(level.open)).hinted(hints).praised(praise);
        problem
            .explained(move |_, _| Some(method.clone()))
            .into_move(|after: &mut Self, _| _ = after.tasks.pop())
    }

    fn add_up(&self) -> Move<'_, Self> {
        let (terms, sum) = self.run.chances(0..self.places);
        let [prompt, praise, method, hints @ ..] =
            say::ask_cost(self.places == self.run.depth, self.places, terms, Number::fraction(&sum));
        let (right, model) = (Expected::rounded(to_f64(&sum), 2), Expected::Exact(sum).spelled());
        Move::typed(prompt, right.label(say::flips_label()), model, hints, move |after: &mut Self, answer| {
            after.tasks.pop();
            right.check(answer, &|_| Some(method.clone())).map(|()| praise.clone())
        })
    }
}

impl Exercise for Building<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        Some(match *self.tasks.last()? {
            Task::Expand(symbol) => self.expand(symbol),
            Task::Level(depth) => self.count_open(depth),
            Task::Cost => self.add_up(),
        })
    }

    fn frame(&self, stage: Size) -> Frame {
        let (step, depth, hidden) = match self.tasks.last() {
            Some(&Task::Expand(symbol)) => (Step::Expand, 0, symbol..self.run.size),
            Some(&Task::Level(depth)) => (Step::Level(depth), depth - 1, 0..0),
            Some(Task::Cost) => (Step::Cost, self.places, 0..0),
            None => (Step::Cost, self.run.depth, 0..0),
        };
        let view = View { depth, hidden, shows_cost: self.tasks.is_empty(), ..self.run.view(step) };
        // Here the cost is asked of a throw, so its line is the one about flipping.
        if step == Step::Cost { view.frame(stage).at_line(&say::ALGORITHM, 3) } else { view.frame(stage) }
    }
}
