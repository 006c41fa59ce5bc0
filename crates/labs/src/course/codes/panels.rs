//! The code's table, its figures, the suffixes by round and the lines of the algorithm.

use super::classes::answers;
use super::decoder::readings_count;
use super::model::{Codes, Step};
use super::say;
use super::suffixes::Outcome;
use crate::kit::*;

const MOST_ROUNDS: usize = 30;

/// Suffixes with their rounds, which must rise.
fn by_round(suffixes: Vec<(usize, &[u8])>) -> Panel {
    let line = |round: &[(usize, &[u8])]| {
        rich!["S", subscript(round[0].0), ": ", listed(round.iter().map(|(_, suffix)| brief_digits(suffix)))]
    };
    let mut rounds = suffixes.chunk_by(|a, b| a.0 == b.0);
    let mut lines: Vec<Rich> = rounds.by_ref().take(MOST_ROUNDS).map(line).collect();
    lines.extend(Some(rounds.count()).filter(|&more| more > 0).map(say::more_rounds));
    Panel::note(say::by_round(), lines)
}

impl Codes {
    pub(super) fn algorithm(&self, step: Step) -> (&'static [&'static str], Option<usize>) {
        let settled = |read| self.readings.settled(read).end;
        let line = match step {
            Step::Tree | Step::Verdict => return (&say::TEST, None),
            Step::Read(read) => return (&say::DECODER, Some(usize::from(settled(read) > settled(read - 1)))),
            Step::ReadEnd(_) => return (&say::DECODER, Some(2)),
            Step::Distinct => 0,
            Step::Prefixes => 1,
            Step::Find(index) => 2 + usize::from(self.finds[index].round > 1),
            Step::Witness(_) if self.finds.is_empty() => 0,
            Step::TestEnd | Step::Witness(_) => 4 + usize::from(self.witness.is_none()),
        };
        (&say::TEST, Some(line))
    }

    pub(super) fn table(&self, current: &[usize]) -> Table {
        let row = |(symbol, word): (usize, &Word)| {
            let cells = cells![self.chip(symbol), codeword(spell(word), symbol), count(word.len())];
            Row::new(cells, current.contains(&symbol))
        };
        let headings = cells![common::symbol(), common::codeword(), "ℓ"];
        Table::new(common::code(), headings, self.code.words.iter().enumerate().map(row))
    }

    pub(super) fn panels(&self, step: Step) -> Vec<Panel> {
        let current = if let Step::Find(index) = step { &self.finds[index].matched[..] } else { &[] };
        vec![Panel::Table(self.table(current)), self.detail(step)]
    }

    fn detail(&self, step: Step) -> Panel {
        match step {
            Step::Find(index) => {
                let new = self.finds[..=index]
                    .iter()
                    .filter(|find| find.outcome == Outcome::New || find.ends_the_test());
                by_round(new.map(|find| (find.round, find.suffix())).collect())
            }
            Step::TestEnd => {
                let suffixes = self.test.suffixes().iter().enumerate();
                by_round(suffixes.map(|(index, suffix)| (suffix.round, self.test.digits(index))).collect())
            }
            Step::Read(read) => {
                let (settled, possible) = (self.readings.settled(read), self.readings.live_count(read));
                let [title, possible_label, settled_label, doubt_label] = say::decoder_figures();
                let mut figures = vec![figure(possible_label, readings_count(possible))];
                if possible > 0 {
                    figures.push(figure(settled_label, say::symbols(settled.symbols.len())));
                    figures.push(figure(doubt_label, count(read - settled.end).of(self.unit())));
                }
                Panel::figures(title, figures)
            }
            Step::ReadEnd(_) => {
                let (parses, all) = (self.parses(), self.readings.count(self.digits.len()));
                let line = |parse: &Vec<_>| {
                    if all == 1 { self.alphabet.write_message(parse) } else { self.cited(parse) }
                };
                Panel::note(readings_count(all), parses.iter().map(line).map(Rich::from).collect())
            }
            _ => self.figures(step),
        }
    }

    pub(super) fn figures(&self, step: Step) -> Panel {
        let mut figures: Vec<_> =
            answers(self.membership(step)).map(|(class, is_in)| figure(class, is_in)).collect();
        figures.push(figure(common::kraft_sum(), Notation::Fraction.show(&self.code.kraft_sum())));
        if let Some((typed, average)) = &self.source {
            let entropy = rounded(typed.source.entropy(self.code.radix), 3);
            figures.push(figure(common::average_length(), typed.show(average).of(self.unit())));
            figures.push(figure(common::entropy(), entropy.of(self.unit())));
        }
        Panel::figures(say::this_code(), figures)
    }
}
