//! The steps: expand, build level by level, count the cost, throw slowly, throw often, and throw by hand.

use super::say;
use crate::kit::*;
use fewerbits_coding::knuth_yao::{Extent, Generator, Throw};
use std::ops::Range;

pub(super) const FLIPS: Field = Field::state("flips", "", &[]);
pub(super) const MOST_HAND_FLIPS: usize = 500;
/// The most places of an expansion that are written out.
pub(super) const MOST_PLACES: usize = 12;
/// A finite tree is built to its end if it is no deeper than this.
const DEEPEST_BUILT: usize = 16;
/// Other trees are built until a throw goes further less often than this.
const RARELY: f64 = 0.03;
const SLOW_THROWS: usize = 3;
const BATCHES: [usize; 7] = [10, 30, 100, 300, 1_000, 3_000, 10_000];

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Step {
    Expand,
    Atoms,
    Level(usize),
    Cost,
    /// A throw, and how many of its flips are made.
    Flip(usize, usize),
    Batch(usize),
    Hand,
}

pub(super) struct Coins {
    pub typed: TypedSource,
    pub size: usize,
    pub entropy: f64,
    pub generator: Generator,
    /// The depth of the last level, or `usize::MAX` if there is none.
    pub depth: usize,
    /// After how many places the digits repeat, and their period, unless it is too long. A finite tree's is 0.
    pub cycle: Option<(usize, usize)>,
    pub expected: Option<Exact>,
    /// How many levels are built one by one.
    pub built: usize,
    pub seed: u64,
    /// The reader's throws. The last may be unfinished.
    pub by_hand: Vec<Throw>,
    pub timeline: Timeline<Step>,
}

/// What is on show, at a step or in Try it.
pub(super) struct View<'a> {
    pub run: &'a Coins,
    pub step: Step,
    /// The deepest level that is built.
    pub depth: usize,
    /// In Try it, the symbols whose digits are still to be found.
    pub hidden: Range<usize>,
    pub shows_cost: bool,
    pub walk: Option<Throw>,
    pub tally: Option<Tally>,
}

pub(super) struct Tally {
    pub counts: Vec<usize>,
    pub throws: usize,
    pub flips: usize,
}

/// The flips that lead to these places on their levels.
pub(super) fn sides(places: &[usize]) -> String {
    places.iter().map(|place| ['H', 'T'][place % 2]).collect()
}

impl Coins {
    pub(super) fn read(reader: &mut Reader<'_>) -> Result<Self> {
        let (typed, seed) = (reader.source()?, reader.seed()?);
        let (size, entropy) = (typed.source.size(), typed.source.entropy(2));
        let generator = Generator::new(&typed.source);
        let (depth, cycle) = match generator.extent() {
            Extent::Finite { depth } => (depth, Some((depth, 0))),
            Extent::Repeating { lead, period } => (usize::MAX, Some((lead, period))),
            Extent::TooLong => (usize::MAX, None),
        };
        let rare = (4..DEEPEST_BUILT).find(|&depth| to_f64(&generator.undecided(depth)) < RARELY);
        let built = if depth <= DEEPEST_BUILT { depth } else { rare.unwrap_or(DEEPEST_BUILT) };
        let text = reader.text(FLIPS).unwrap_or_default().to_ascii_uppercase();
        let mut flips = text.bytes().take(MOST_HAND_FLIPS).take_while(|flip| b"HT".contains(flip)).peekable();
        let mut by_hand = Vec::new();
        while size > 1 && flips.peek().is_some() {
            by_hand.push(generator.throw(|| flips.next().map(|flip| flip == b'T')));
        }
        let (expected, timeline) = (generator.expected_flips(), Timeline::default());
        let run =
            Self { typed, size, entropy, generator, depth, cycle, expected, built, seed, by_hand, timeline };
        if run.hand_flips().len() < text.len() {
            reader.notice(say::flips_left_out(MOST_HAND_FLIPS));
        }
        Ok(Self { timeline: run.steps_with(seed), ..run })
    }

    /// The seed decides how many steps the slow throws take.
    pub(super) fn steps_with(&self, seed: u64) -> Timeline<Step> {
        let start = Timeline::default().phase(say::ATOMS, [Step::Expand]);
        if self.size == 1 {
            return start;
        }
        let flips = |(index, throw): (usize, Throw)| {
            (1..=throw.places.len()).map(move |made| Step::Flip(index, made))
        };
        start
            .phase(say::ATOMS, [Step::Atoms])
            .phase(say::TREE, (1..=self.built).map(Step::Level).chain([Step::Cost]))
            .phase(say::FLIP, self.throws(seed, SLOW_THROWS).into_iter().enumerate().flat_map(flips))
            .phase(say::RUN_MANY, BATCHES.map(Step::Batch))
            .phase(say::BY_HAND, [Step::Hand])
    }

    fn throws(&self, seed: u64, count: usize) -> Vec<Throw> {
        let mut dice = Dice::new(seed, "coins");
        (0..count).map(|_| self.generator.throw(|| Some(dice.flip()))).collect()
    }

    pub(super) fn hand_flips(&self) -> String {
        self.by_hand.iter().map(|throw| sides(&throw.places)).collect()
    }

    pub(super) fn view(&self, step: Step) -> View<'_> {
        let (depth, throws) = match step {
            Step::Expand | Step::Atoms => (0, None),
            Step::Level(depth) => (depth, None),
            Step::Cost => (self.depth, None),
            Step::Flip(index, made) => {
                let mut throws = self.throws(self.seed, index + 1);
                let Throw { places, symbol } = &mut throws[index];
                *symbol = symbol.filter(|_| made == places.len());
                places.truncate(made);
                (self.depth, Some(throws))
            }
            Step::Batch(count) => (self.depth, Some(self.throws(self.seed, count))),
            Step::Hand => (self.depth, Some(self.by_hand.clone())),
        };
        let tally = throws.as_ref().map(|throws| Tally::of(self.size, throws));
        let walk =
            throws.filter(|_| !matches!(step, Step::Batch(_))).map(|mut all| all.pop().unwrap_or_default());
        View { run: self, step, depth, hidden: 0..0, shows_cost: true, walk, tally }
    }

    /// The depth of the shallowest leaf.
    pub(super) fn first_leaf(&self) -> usize {
        (0..).find(|&level| !self.generator.level(level).atoms.is_empty()).unwrap_or(0)
    }

    pub(super) fn has_atom(&self, symbol: usize, place: usize) -> bool {
        self.generator.level(place).atoms.contains(&symbol)
    }

    /// Whether a symbol's expansion has a 1 after this place.
    pub(super) fn goes_past(&self, symbol: usize, place: usize) -> bool {
        self.generator.placed(symbol, place) != self.typed.source.probability(symbol)
    }

    /// A symbol's first `places` binary digits after the point.
    pub(super) fn digits(&self, symbol: usize, places: usize) -> Word {
        (1..=places).map(|place| self.has_atom(symbol, place).into()).collect()
    }

    pub(super) fn short_cycle(&self) -> Option<(usize, usize)> {
        self.cycle.filter(|(lead, period)| lead + period <= MOST_PLACES)
    }
}

impl View<'_> {
    pub(super) fn lit_level(&self) -> Option<usize> {
        if let Step::Level(level) = self.step { Some(level) } else { None }
    }

    /// The flips that a throw has taken on average, if any has ended.
    pub(super) fn measured(&self) -> Option<f64> {
        self.tally
            .as_ref()
            .filter(|tally| tally.throws > 0)
            .map(|tally| tally.flips as f64 / tally.throws as f64)
    }
}

impl Tally {
    fn of(symbols: usize, throws: &[Throw]) -> Self {
        let (mut counts, mut flips) = (vec![0; symbols], 0);
        for (symbol, throw) in throws.iter().filter_map(|throw| Some((throw.symbol?, throw))) {
            counts[symbol] += 1;
            flips += throw.places.len();
        }
        Self { throws: counts.iter().sum(), counts, flips }
    }

    pub(super) fn share(&self, symbol: usize) -> f64 {
        self.counts[symbol] as f64 / self.throws.max(1) as f64
    }
}
