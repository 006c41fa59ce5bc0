//! The table, the figures and the lines of the algorithm.

use super::fields::{FLIP, MERGES};
use super::model::{Huffman, Step, show_profile};
use super::say;
use crate::kit::parts::forest::Beat;
use crate::kit::*;

const MOST_LISTED_PROFILES: usize = 30;

impl Huffman {
    /// How many merges have been made, while the tree is still being built.
    fn merges_made(&self, step: Step) -> Option<usize> {
        match step {
            Step::Typed | Step::Sorted | Step::Padded if !self.is_lone() => Some(0),
            Step::Merge(merge, beat) => Some(merge + usize::from(beat != Beat::Pick)),
            _ => None,
        }
    }

    pub(super) fn panels(&self, step: Step) -> Vec<Panel> {
        let mut panels = vec![Panel::Table(self.code_table(step)), self.figures(step)];
        if step == Step::Profiles && self.profiles().found.len() > 1 {
            panels.insert(1, Panel::Table(self.profile_table()));
        }
        if let Some(length) = self.sent.text_length {
            let more = self.offer_of_more().unwrap_or_else(say::no_more);
            let note = Panel::note(
                common::message(),
                vec![say::part_sent(self.sent.symbols.len(), length).then(more)],
            );
            let is_sending =
                matches!(step, Step::Encode(_) | Step::Encoded | Step::Decode(_) | Step::Decoded);
            panels.insert(if is_sending { 0 } else { panels.len() }, note);
        }
        panels.extend((!self.is_lone()).then(|| self.offers()));
        panels
    }

    fn lit_symbols(&self, step: Step) -> Vec<usize> {
        let walk = self.place_read(step).map_or(&[][..], |place| self.sent.walk(place));
        let fits = |&symbol: &usize| !walk.is_empty() && self.code.words[symbol].starts_with(walk);
        match step {
            Step::Merge(merge, _) | Step::Label(merge) => self.forest().symbols_under(self.node_of(merge)),
            Step::Encode(place) => vec![self.sent.symbols[place]],
            _ => (0..self.code.words.len()).filter(fits).collect(),
        }
    }

    /// For each symbol, how many digits of its codeword belong to merges that are not among the first `merges`.
    fn digits_above(&self, merges: usize) -> Vec<usize> {
        let mut above = vec![0; self.code.words.len()];
        for root in self.forest().list_after(merges) {
            self.forest()
                .symbols_under(root)
                .into_iter()
                .for_each(|symbol| above[symbol] = self.paths[root].len());
        }
        above
    }

    fn code_table(&self, step: Step) -> Table {
        let (lit, made) = (self.lit_symbols(step), self.merges_made(step));
        let (title, code) = match step {
            Step::Canonical => (say::canonical_code(), &self.canonical),
            _ => (if made.is_some() { say::code_so_far() } else { common::code() }, &self.code),
        };
        let above = self.digits_above(if let Step::Label(merge) = step { merge } else { made.unwrap_or(0) });
        let row = |(symbol, whole): (usize, &Word)| {
            let blanks = |above: usize| "·".repeat(whole.len() - above);
            let known = match step {
                _ if made.is_some() => digits(blanks(above[symbol])),
                Step::Label(_) => codeword(spell(&whole[..above[symbol]]) + &blanks(above[symbol]), symbol),
                _ => codeword(spell(whole), symbol),
            };
            let (weight, length) = (&self.named.weights[symbol], count(known.digits.chars().count()));
            let cells = cells![self.typed.chip(symbol), weight, &self.ideal_lengths[symbol], length, known];
            Row::new(cells, lit.binary_search(&symbol).is_ok())
        };
        let ideal = format!("log{} 1/p", subscript(code.radix as usize));
        let headings = cells![common::symbol(), self.typed.weight_heading(), ideal, "ℓ", common::codeword()];
        Table::new(title, headings, code.words.iter().enumerate().map(row))
    }

    fn figures(&self, step: Step) -> Panel {
        let (typed, source) = (&self.typed, &self.typed.source);
        let [so_far, fixed, unpadded, efficiency, variance] = say::figures(self.unit());
        let mut figures = vec![figure(common::entropy(), rounded(self.entropy, 3))];
        let fixed = figure(fixed, count(self.fixed_length()));
        if let Some(made) = self.merges_made(step) {
            let merged = (0..made).map(|merge| self.forest().weight(self.node_of(merge))).sum();
            figures.extend([figure(so_far, typed.show_mean(&source.share(&merged))), fixed]);
        } else {
            figures.extend([figure(common::average_length(), typed.show_mean(&self.average)), fixed]);
            figures.extend(self.unpadded.as_ref().map(|cost| figure(unpadded, typed.show_mean(cost))));
            figures.extend([
                figure(efficiency, rounded(100.0 * self.efficiency(), 1).percent()),
                figure(variance, decimal(&source.length_variance(&self.code.lengths()), 4)),
                figure(common::kraft_sum(), Notation::Fraction.show(&self.code.kraft_sum())),
            ]);
        }
        Panel::figures(common::per_symbol(self.unit()), figures)
    }

    fn profile_table(&self) -> Table {
        let (found, own) = (self.profiles().found.iter().enumerate(), self.own_place());
        let shown = found.skip(own.saturating_sub(MOST_LISTED_PROFILES / 2)).take(MOST_LISTED_PROFILES);
        let rows = shown.map(|(index, profile)| {
            Row::new(cells![digits(show_profile(profile, 24)), self.variance_of(profile)], index == own)
        });
        Table::titled(say::profile_table(), rows)
    }

    fn offers(&self) -> Panel {
        let [title, labels @ ..] = say::go_to();
        let jumps = [Step::Canonical, Step::Profiles, Step::Bounds].map(|step| self.timeline.go_to(step));
        let undo = self.has_choices.then(|| Edit::default().clear(MERGES.key).clear(FLIP.key));
        let edits = jumps.into_iter().chain(undo);
        Panel::note(
            title,
            labels.into_iter().zip(edits).map(|(label, edit)| action(label, edit).into()).collect(),
        )
    }

    pub(super) fn algorithm(&self, step: Step) -> (&'static [&'static str], Option<usize>) {
        let (lines, padding): (&[&str], _) =
            if self.code.radix == 2 { (&say::BINARY, 0) } else { (&say::ANY_RADIX, 1) };
        match step {
            Step::Sorted => (lines, Some(0)),
            Step::Padded => (lines, Some(1)),
            Step::Merge(_, beat) => (lines, Some(padding + 1 + beat as usize)),
            Step::Label(_) => (lines, Some(padding + 4)),
            Step::Encode(_) => (&say::ENCODER, Some(1)),
            Step::Encoded => (&say::ENCODER, None),
            Step::Decode(place) => (&say::DECODER, Some(usize::from(self.sent.symbol_at(place).is_some()))),
            Step::Decoded => (&say::DECODER, None),
            _ => (lines, None),
        }
    }
}
