//! A source with its tree and its cost, and a tally of throws.

use crate::kit::input::TypedSource;
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{rounded, superscript};
use fewerbits_coding::exact::{Exact, to_f64};
use fewerbits_coding::knuth_yao::{Extent, Generator, Throw};

/// A finite tree is built to its end if it is no deeper than this.
const DEEPEST_BUILT: usize = 16;
/// Other trees are built until a throw goes further less often than this.
const RARELY: f64 = 0.03;

pub(super) struct Mint {
    pub typed: TypedSource,
    pub generator: Generator,
    pub extent: Extent,
    pub expected: Option<Exact>,
    /// How many levels are built one by one.
    pub built: usize,
}

#[derive(Clone)]
pub(super) struct Tally {
    pub counts: Vec<usize>,
    pub throws: usize,
    pub flips: usize,
}

/// 2^(−depth), as a fraction while that is short.
pub(super) fn atom_size(depth: usize) -> String {
    match depth {
        0 => "1".to_owned(),
        1..=8 => format!("1/{}", 1 << depth),
        _ => format!("2{}", superscript(-(depth as i64))),
    }
}

/// The flip that leads to a place on a level.
pub(super) fn side(place: usize) -> &'static str {
    ["H", "T"][place % 2]
}

impl Mint {
    pub(super) fn new(typed: TypedSource) -> Self {
        let generator = Generator::new(&typed.source);
        let (extent, expected) = (generator.extent(), generator.expected_flips());
        let built = match extent {
            Extent::Finite { depth } if depth <= DEEPEST_BUILT => depth,
            _ => (4..DEEPEST_BUILT)
                .find(|&depth| to_f64(&generator.undecided(depth)) < RARELY)
                .unwrap_or(DEEPEST_BUILT),
        };
        Self { typed, generator, extent, expected, built }
    }

    pub(super) fn size(&self) -> usize {
        self.typed.source.size()
    }

    pub(super) fn entropy(&self) -> f64 {
        self.typed.source.entropy(2)
    }

    /// The depth of the last level, or `usize::MAX` if there is none.
    pub(super) fn depth(&self) -> usize {
        if let Extent::Finite { depth } = self.extent { depth } else { usize::MAX }
    }

    /// The depth of the shallowest leaf.
    pub(super) fn first_leaf(&self) -> usize {
        (0..).find(|&level| !self.generator.level(level).atoms.is_empty()).unwrap_or(0)
    }

    pub(super) fn show_expected(&self) -> String {
        match &self.expected {
            Some(exact) => show_mean(&self.typed, exact),
            None => rounded(self.generator.expected_flips_f64(), 3),
        }
    }

    /// A symbol's first `places` binary digits after the point.
    pub(super) fn digits(&self, symbol: usize, places: usize) -> Vec<u8> {
        (1..=places).map(|place| self.generator.level(place).atoms.contains(&symbol).into()).collect()
    }

    /// "0.011", "0.0(10)" with its repeating part in brackets, or its start and an ellipsis.
    pub(super) fn expansion(&self, symbol: usize) -> String {
        const LONGEST: usize = 12;
        let spelled = |places| fewerbits_coding::code::spell(&self.digits(symbol, places));
        let start = spelled(LONGEST);
        match self.extent {
            Extent::Finite { depth: 0 } => "1".to_owned(),
            _ if self.generator.placed(symbol, LONGEST) == self.typed.source.probability(symbol) => {
                format!("0.{}", start.trim_end_matches('0'))
            }
            Extent::Repeating { lead, period } if lead + period <= LONGEST => {
                format!("0.{}({})", &start[..lead], &start[lead..lead + period])
            }
            _ => format!("0.{start}…"),
        }
    }
}

impl Tally {
    pub(super) fn of(
        symbols: usize,
        throws: impl IntoIterator<Item = impl std::borrow::Borrow<Throw>>,
    ) -> Self {
        let mut tally = Self { counts: vec![0; symbols], throws: 0, flips: 0 };
        for throw in throws {
            if let Throw { places, symbol: Some(symbol) } = throw.borrow() {
                tally.counts[*symbol] += 1;
                tally.throws += 1;
                tally.flips += places.len();
            }
        }
        tally
    }

    pub(super) fn share(&self, symbol: usize) -> f64 {
        self.counts[symbol] as f64 / self.throws.max(1) as f64
    }

    pub(super) fn mean_flips(&self) -> f64 {
        self.flips as f64 / self.throws.max(1) as f64
    }
}
