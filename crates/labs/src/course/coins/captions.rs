//! What is said at each step, and how the run's numbers are written.

use super::model::*;
use super::say;
use crate::kit::*;
use fewerbits_coding::knuth_yao::{LONGEST_PERIOD, Throw};

/// 2^(−depth), as a fraction while that is short.
pub(super) fn atom_size(depth: usize) -> String {
    if depth <= 8 { fraction(&ratio(1, 1 << depth)) } else { format!("2{}", superscript(-(depth as i64))) }
}

impl Coins {
    pub(super) fn show_expected(&self) -> Number {
        let nearly = || rounded(self.generator.expected_flips_f64(), 3);
        self.expected.as_ref().map_or_else(nearly, |exact| self.typed.show_mean(exact))
    }

    /// The chance that a throw needs another flip after `depth` of them.
    pub(super) fn show_undecided(&self, depth: usize) -> Number {
        Notation::Fraction.show(&self.generator.undecided(depth))
    }

    /// "0.011", "0.0(10)" with its repeating part in brackets, or its start and an ellipsis.
    pub(super) fn expansion(&self, symbol: usize) -> String {
        let start = spell(&self.digits(symbol, MOST_PLACES));
        match self.short_cycle() {
            _ if self.size == 1 => "1".to_owned(),
            _ if !self.goes_past(symbol, MOST_PLACES) => format!("0.{}", start.trim_end_matches('0')),
            Some((lead, period)) => format!("0.{}({})", &start[..lead], &start[lead..lead + period]),
            None => format!("0.{start}…"),
        }
    }

    fn atoms_caption(&self) -> Rich {
        const LOOKED_AT: usize = 40;
        let ones = |symbol| (1..=LOOKED_AT).filter(move |&place| self.has_atom(symbol, place)).take(3);
        let symbol = (0..self.size.min(3)).rev().max_by_key(|&symbol| ones(symbol).count()).unwrap_or(0);
        let more = self.goes_past(symbol, ones(symbol).last().unwrap_or(0)).then(|| "…".to_owned());
        say::atoms(self.typed.chip(symbol), joined(ones(symbol).map(atom_size).chain(more), " + "))
    }

    fn level_caption(&self, depth: usize) -> Rich {
        let level = self.generator.level(depth);
        let owners = || level.atoms.iter().map(|&symbol| self.typed.chip(symbol));
        let is_short = owners().map(|owner| owner.label.len()).sum::<usize>() < 30;
        let leaves = say::leaves(level.atoms.len(), is_short, listed(owners()));
        let open = say::left_open(level.open, self.show_undecided(depth));
        sentences![say::level(depth, level.nodes(), atom_size(depth)), leaves, open]
    }

    fn cost_caption(&self) -> Rich {
        let sum = match self.cycle {
            Some((_, period)) => say::cost(period, self.show_expected()),
            None => say::cost_unsummed(LONGEST_PERIOD, self.show_expected()),
        };
        let is_atom = |p: Exact| p.numer().bits() == 1 && p.denom().magnitude().count_ones() == 1;
        let is_dyadic = (0..self.size).all(|symbol| is_atom(self.typed.source.probability(symbol)));
        sum.then(say::bounds(is_dyadic, rounded(self.entropy, 3)))
    }

    /// A walk that has made at least one flip.
    fn walk_caption(&self, Throw { places, symbol }: &Throw) -> Rich {
        const MOST_SHOWN: usize = 16;
        let made = places.len();
        let latest = digits(sides(&places[made.saturating_sub(MOST_SHOWN)..]));
        let flips = rich![(made > MOST_SHOWN).then_some("…"), latest];
        let Some(symbol) = *symbol else { return say::walk_open(flips) };
        let probability = self.typed.show_probability(symbol);
        say::walk_leaf(flips, self.typed.chip(symbol), made, atom_size(made), probability)
    }
}

impl View<'_> {
    pub(super) fn caption(&self) -> Rich {
        let (run, typed) = (self.run, &self.run.typed);
        match (self.step, &self.walk, &self.tally) {
            _ if run.size == 1 => say::lone(typed.chip(0)),
            (Step::Atoms, ..) => run.atoms_caption(),
            (Step::Level(depth), ..) => run.level_caption(depth),
            (Step::Cost, ..) => run.cost_caption(),
            (Step::Flip(index, _), Some(walk), _) => say::throw(index + 1).then(run.walk_caption(walk)),
            (Step::Hand, ..) if run.hand_flips().len() == MOST_HAND_FLIPS => say::link_full(),
            (Step::Hand, ..) if run.by_hand.is_empty() => say::your_turn(),
            (_, Some(walk), _) => run.walk_caption(walk).then(walk.symbol.map(|_| say::new_throw())),
            (.., Some(tally)) => {
                let gap = |symbol: usize| (tally.share(symbol) - typed.source.probability_f64(symbol)).abs();
                let worst = (0..run.size).max_by(|&a, &b| gap(a).total_cmp(&gap(b))).unwrap_or(0);
                let mean = rounded(self.measured().unwrap_or(0.0), 2);
                say::batch(tally.throws, rounded(gap(worst), 4), typed.chip(worst), mean)
            }
            _ => {
                let (goes_on, repeats) = (run.goes_past(0, MOST_PLACES), run.short_cycle().is_some());
                let expansion = digits(run.expansion(0));
                say::expand(typed.chip(0), typed.show_probability(0), expansion, goes_on, repeats)
            }
        }
    }
}
