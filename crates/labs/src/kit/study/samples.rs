//! Made-up input: a message for a source that came without one, and sources that suit pencil and paper.

use crate::kit::*;

const MOST_PENCIL_SYMBOLS: usize = 16;

/// The same message every time. Heavy symbols come more often, though less than their share, for variety.
pub(crate) fn typical_message(source: &Source, length: usize) -> Vec<usize> {
    let mut owed = vec![0.0; source.size()];
    let mut next = || {
        owed.iter_mut().enumerate().for_each(|(symbol, owed)| *owed += source.probability_f64(symbol).sqrt());
        let symbol = (0..owed.len()).rev().max_by(|&a, &b| owed[a].total_cmp(&owed[b])).unwrap_or(0);
        owed[symbol] -= owed.iter().sum::<f64>();
        symbol
    };
    (0..length).map(|_| next()).collect()
}

/// A generated source, with the text that gives it in a link.
pub(crate) struct PencilSource {
    pub text: String,
    pub typed: TypedSource,
}

impl PencilSource {
    /// Symbols a, b, c… with these positive shares: decimals if they add up to 10, 20, 25, 50 or 100, and
    /// fractions otherwise.
    pub(crate) fn of(shares: &[usize]) -> Self {
        let total: usize = shares.iter().sum();
        let weight = |share: usize| match total {
            10 | 20 | 25 | 50 | 100 => (share as f64 / total as f64).to_string(),
            _ => fraction(&ratio(share, total)),
        };
        let alphabet = Alphabet::lettered(shares.len());
        let rows: Vec<String> = shares
            .iter()
            .enumerate()
            .map(|(symbol, &share)| format!("{}:{}", alphabet.name(symbol), weight(share)))
            .collect();
        let text = rows.join(",");
        let typed = TypedSource::parse(&text, &mut Vec::new()).expect("positive shares make a source");
        Self { text, typed }
    }

    /// `symbols` probabilities that are multiples of 1/`total`.
    pub(crate) fn random(dice: &mut Dice, symbols: usize, total: usize) -> Self {
        Self::of(&dice.split(total, symbols))
    }

    /// The first random source that `suits`.
    pub(crate) fn random_where(
        dice: &mut Dice,
        symbols: usize,
        total: usize,
        suits: &dyn Fn(&Source) -> bool,
    ) -> Self {
        loop {
            let shares = dice.split(total, symbols);
            if Source::from_counts(shares.iter().copied()).is_some_and(|source| suits(&source)) {
                return Self::of(&shares);
            }
        }
    }

    /// Powers of a half, which need no calculator. At most seven symbols.
    pub(crate) fn halved(dice: &mut Dice, symbols: usize) -> Self {
        let mut shares = vec![64];
        while shares.len() < symbols {
            let at = dice.below(shares.len());
            shares[at] /= 2;
            shares.push(shares[at]);
        }
        dice.shuffle(&mut shares);
        Self::of(&shares)
    }

    /// Opens this source in a lab.
    pub(crate) fn link(&self, lab: &str) -> Link {
        Link::new(lab).with(SOURCE.key, &self.text)
    }
}

impl TypedSource {
    /// Whether it is of a size to set as a problem.
    pub(crate) fn suits_pencil(&self) -> bool {
        (2..=MOST_PENCIL_SYMBOLS).contains(&self.source.size())
            && (0..self.source.size()).all(|symbol| self.show_probability(symbol).is_exact())
    }

    /// The table to print with a problem.
    pub(crate) fn table(&self) -> Table {
        let row = |symbol| Row::new(cells![self.chip(symbol), self.show_probability(symbol)], false);
        Table::new(common::source(), cells![common::symbol(), "p"], (0..self.source.size()).map(row))
    }

    /// What heads a column of its weights as they were typed.
    pub(crate) fn weight_heading(&self) -> Rich {
        if self.is_normalised() { "p".into() } else { common::weight() }
    }
}
