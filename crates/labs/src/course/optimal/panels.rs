//! The table, the figures and the lines of the proof.

use super::captions::verdict_name;
use super::run::{Check, Step};
use crate::kit::frame::{Algorithm, Panel, Row, Table, figure};
use crate::kit::legacy::show_mean;
use crate::kit::legacy::{Notation, rounded};
use crate::kit::legacy::{chip, strong, word};
use fewerbits_coding::code::{Code, spell};
use fewerbits_coding::huffman::{Move, Optimality, implied_distribution, redundancy};

const PROOF: &[&str] = &[
    "Trim digits that tell nothing apart",
    "Fill unused branches from the bottom",
    "Swap the lightest items to the bottom",
    "Make them siblings",
    "Treat them as one item; repeat",
];

impl Check {
    fn lit_places(&self, step: Step) -> Vec<&[u8]> {
        let (Step::Before(index) | Step::After(index)) = step else { return Vec::new() };
        match &self.moves[index] {
            Move::Merge(place) => vec![&place[..]],
            other => other.change().map_or_else(Vec::new, |change| vec![&change.from[..], &change.to]),
        }
    }

    /// With q beside p if `with_q`, and the rows under `lit` marked.
    pub(super) fn code_table(&self, code: &Code, with_q: bool, lit: &[&[u8]]) -> Table {
        let implied = if with_q { implied_distribution(code) } else { Vec::new() };
        let row = |(symbol, digits): (usize, &Vec<u8>)| {
            let mut cells = vec![
                chip(&self.typed.alphabet, symbol).into(),
                self.typed.show_probability_text(symbol).into(),
            ];
            cells.extend(implied.get(symbol).map(|q| Notation::Fraction.show_text(q).into()));
            cells.extend([digits.len().to_string().into(), word(spell(digits), symbol).into()]);
            Row::new(cells, lit.iter().any(|place| digits.starts_with(place)))
        };
        let headings: &[&str] =
            if with_q { &["Symbol", "p", "q", "ℓ", "Word"] } else { &["Symbol", "p", "ℓ", "Word"] };
        let title = if *code == self.given { "The code" } else { "The code so far" };
        Table::new(title, headings, code.words.iter().enumerate().map(row))
    }

    pub(super) fn panels(&self, step: Step, code: &Code) -> Vec<Panel> {
        let average = |code: &Code| show_mean(&self.typed, &self.average(code));
        let mut figures = vec![figure("L as given", average(&self.given))];
        figures.extend((*code != self.given).then(|| figure("L now", average(code))));
        figures.extend([
            figure("Least L", average(&self.huffman)),
            figure("Entropy H", rounded(self.typed.source.entropy(code.radix), 3)),
        ]);
        if self.verdict != Optimality::NotPrefixFree {
            let split = redundancy(&self.typed.source, code);
            figures.extend([
                figure("D(p‖q)", rounded(split.divergence.max(0.0), 3)),
                figure("Slack, log 1/S", rounded(split.slack, 3)),
            ]);
        }
        figures.push(figure("Kraft sum S", Notation::Fraction.show_text(&code.kraft_sum())));
        vec![
            Panel::note("Verdict on the code as given", vec![strong(verdict_name(self.verdict)).into()]),
            Panel::Table(self.code_table(code, step == Step::Split, &self.lit_places(step))),
            Panel::figures(format!("In {}s per symbol", self.unit()), figures),
        ]
    }

    pub(super) fn algorithm(&self, step: Step) -> Algorithm {
        let (Step::Before(index) | Step::After(index)) = step else { return Algorithm::default() };
        let line = match self.moves[index] {
            Move::Trim(_) => 0,
            Move::Lift(_) => 1,
            Move::Swap(_) => 2,
            Move::MakeSiblings(_) => 3,
            Move::Merge(_) => 4,
        };
        Algorithm::at(PROOF, line)
    }
}
