//! The rules of the game, and a round of it as a link records it.

use crate::kit::input::TypedSource;
use crate::kit::legacy::plural;
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Rich, chip};
use fewerbits_coding::questions::{Allowed, Split, best_plan, cost, least_cost, weight};
use num_bigint::BigUint;

pub(super) struct Game {
    pub typed: TypedSource,
    pub allowed: Allowed,
    /// Every symbol, in the order to which "is X > a?" refers.
    pub order: Vec<usize>,
    pub plan: Vec<Split>,
    /// Σ count·questions for Huffman's plan, and for the best plan with the questions allowed.
    pub huffman_cost: BigUint,
    pub best_cost: BigUint,
}

/// The questions asked about one secret, and the candidates that are left.
pub(super) struct Round {
    pub asked: Vec<Split>,
    pub live: Vec<usize>,
}

impl Round {
    pub(super) fn hear(&mut self, split: Split, yes: bool) {
        self.live = split.side(yes).to_vec();
        self.asked.push(split);
    }

    pub(super) fn found(&self) -> Option<usize> {
        (self.live.len() == 1).then(|| self.live[0])
    }

    /// The last question, and whether its answer was yes.
    pub(super) fn last(&self) -> Option<(&Split, bool)> {
        self.asked.last().map(|split| (split, split.yes == self.live))
    }
}

/// Adds `symbol` to the picked cards, or takes it out.
pub(super) fn toggled(picked: &[usize], symbol: usize) -> Vec<usize> {
    let others = picked.iter().copied().filter(|&other| other != symbol);
    others.chain((!picked.contains(&symbol)).then_some(symbol)).collect()
}

impl Game {
    pub(super) fn new(typed: TypedSource, ask: &str) -> Self {
        let source = &typed.source;
        let allowed = if ask == "free" { Allowed::Sets } else { Allowed::Slices };
        let order = if ask == "sorted" { source.by_falling_weight() } else { (0..source.size()).collect() };
        let plan = best_plan(source, allowed, &order);
        let (huffman_cost, best_cost) = (least_cost(source, Allowed::Sets, &order), cost(source, &plan));
        Self { typed, allowed, order, plan, huffman_cost, best_cost }
    }

    pub(super) fn new_round(&self) -> Round {
        Round { asked: Vec::new(), live: self.order.clone() }
    }

    /// The best plan's question for candidates that it has led to.
    pub(super) fn planned(&self, live: &[usize]) -> Option<&Split> {
        let is_theirs = |split: &&Split| {
            split.no.len() + split.yes.len() == live.len() && split.candidates().contains(&live[0])
        };
        self.plan.iter().find(is_theirs)
    }

    /// The question that these cards put: the set itself, or the one card after which the slice is cut.
    pub(super) fn question(&self, live: &[usize], picked: &[usize]) -> Option<Split> {
        match (self.allowed, picked) {
            (Allowed::Sets, _) => Split::new(live, |symbol| picked.contains(&symbol)),
            (Allowed::Slices, [last_no]) => {
                let after = &live[live.iter().position(|symbol| symbol == last_no)? + 1..];
                Split::new(live, |symbol| after.contains(&symbol))
            }
            (Allowed::Slices, _) => None,
        }
    }

    /// The cards that put this question.
    pub(super) fn cards_of<'a>(&self, split: &'a Split) -> &'a [usize] {
        if self.allowed == Allowed::Sets { &split.yes } else { &split.no[split.no.len() - 1..] }
    }

    /// "Is X a or c?", or "Is X > b?".
    pub(super) fn wording(&self, split: &Split) -> Rich {
        let name = |symbol: &usize| chip(&self.typed.alphabet, *symbol);
        let cards = self.cards_of(split);
        let letters: usize = cards.iter().map(|&symbol| self.typed.alphabet.label(symbol).len() + 2).sum();
        match cards {
            [only] if self.allowed == Allowed::Slices => rich!["Is X > ", name(only), "?"],
            [only] => rich!["Is X ", name(only), "?"],
            [first, middle @ .., last] if letters <= 36 => {
                let middle: Rich = middle.iter().map(|symbol| rich![", ", name(symbol)]).collect();
                rich!["Is X ", name(first), middle, " or ", name(last), "?"]
            }
            _ => format!("Is X one of these {}?", cards.len()).into(),
        }
    }

    pub(super) fn average(&self, cost: &BigUint) -> String {
        show_mean(&self.typed, &self.typed.source.share(cost))
    }

    /// A sum of counts as a probability.
    pub(super) fn show_text(&self, count: &BigUint) -> String {
        self.typed.show_text(&self.typed.source.share(count))
    }

    pub(super) fn chance(&self, symbols: &[usize]) -> String {
        self.show_text(&weight(&self.typed.source, symbols))
    }

    /// A cost as "2.3 questions".
    pub(super) fn in_questions(&self, cost: &BigUint) -> String {
        plural(self.average(cost), "question")
    }

    pub(super) fn excess(&self, split: &Split) -> BigUint {
        split.excess(&self.typed.source, self.allowed)
    }
}
