//! The tables and figures. Figures per block and per symbol never share a card.

use super::model::{BlockCodes, Step, colour, example_block};
use super::say;
use crate::kit::parts::weight_table::{set_source, weight_table};
use crate::kit::*;
use fewerbits_coding::blocks::Blocks;

/// A frame lists this many blocks; an export lists them all.
pub(super) const SHOWN_ROWS: usize = 128;
const TABLED_SYMBOLS: usize = 6;

impl BlockCodes {
    pub(super) fn panels(&self, step: Step, most_rows: usize) -> Vec<Panel> {
        let blocks = self.blocks_at(step);
        let (lit, has_code) = match step {
            Step::Grow(_) => (vec![example_block(blocks)], false),
            Step::Merge(merge) => (self.forest().picked_and_tied(merge).0, false),
            _ => (Vec::new(), true),
        };
        let row = |at: usize| {
            let word = codeword(spell(&blocks.code.words[at]), colour(blocks, at));
            Row::new(cells![self.probability(blocks, at), if_known(has_code, word)], lit.contains(&at))
        };
        let mut panels = vec![match step {
            Step::Trend(_) | Step::Limit => self.sizes(blocks.size),
            _ => self.table(blocks, common::codeword(), most_rows, &row),
        }];
        if has_code {
            let huffman = |length: Exact| figure(say::huffmans_code(), decimal(&length, 4));
            let [title, entropy] = say::block_figures(blocks.size);
            let figures = vec![
                huffman(blocks.length_per_block()),
                figure(entropy, rounded(blocks.source.entropy(2), 4)),
            ];
            panels.extend((blocks.size > 1).then(|| Panel::figures(title, figures)));
            let [title, entropy, rate] = say::symbol_figures();
            let mut figures = vec![huffman(blocks.length_per_symbol())];
            figures.push(figure(entropy, rounded(blocks.entropy_per_symbol(), 4)));
            figures.extend(self.chain.is_some().then(|| figure(rate, rounded(self.limit, 4))));
            panels.push(Panel::figures(title, figures));
        }
        panels.extend(self.transitions().into_iter().chain(self.long_run_note()));
        panels
    }

    /// `row` gives what follows a block's name: its probability, and a cell under the heading `last`.
    pub(super) fn table(
        &self,
        blocks: &Blocks,
        last: Rich,
        most: usize,
        row: &dyn Fn(usize) -> Row,
    ) -> Panel {
        let named = |(index, block): (usize, &Vec<usize>)| {
            let whole_label = || self.join(block, &|symbol| self.typed.alphabet.whole_label(symbol));
            let (label, mut row) =
                (if most > SHOWN_ROWS { whole_label() } else { self.label(block) }, row(index));
            row.cells.insert(0, Symbol { symbol: colour(blocks, index), label }.into());
            row
        };
        let [title, block] = say::table(blocks.blocks.len() > most, most, blocks.blocks.len(), blocks.size);
        let rows = blocks.blocks.iter().enumerate().take(most).map(named);
        Panel::Table(Table::new(title, cells![block, "p", last], rows))
    }

    fn sizes(&self, reached: usize) -> Panel {
        let row = |blocks: &Blocks| {
            let (size, length) = (blocks.size, decimal(&blocks.length_per_symbol(), 3));
            let bound = rounded(blocks.entropy_per_symbol() + 1.0 / size as f64, 3);
            Row::new(cells![count(size), count(blocks.blocks.len()), length, bound], size == reached)
        };
        Panel::Table(Table::titled(say::sizes(), self.all[..reached].iter().map(row)))
    }

    /// What follows each symbol of a chain, if the table is narrow enough for a card.
    pub(super) fn transitions(&self) -> Option<Panel> {
        let symbols = 0..self.typed.source.size();
        let chain = self.chain.as_ref().filter(|_| symbols.len() <= TABLED_SYMBOLS)?;
        let names = symbols.clone().map(|symbol| Rich::from(self.typed.chip(symbol)));
        let row = |(previous, name)| {
            let chances = symbols.clone().map(|next| chain.show(previous, next).into());
            Row::new([name].into_iter().chain(chances).collect(), false)
        };
        let headings = Vec::from_iter(say::transitions().into_iter().chain(names.clone()));
        Some(Panel::Table(Table::titled(headings, names.enumerate().map(row))))
    }

    /// A warning, for a chain whose blocks do not start as they would in a long message.
    fn long_run_note(&self) -> Option<Panel> {
        let (typed, shares) = (&self.typed, self.long_run.iter().enumerate());
        let differs =
            shares.clone().any(|(at, share)| (share - typed.source.probability_f64(at)).abs() >= 1e-9);
        let exact = self.chain.as_ref().filter(|_| differs)?.chain.exact_stationary(&typed.source);
        let [title, text, offer] =
            say::long_run(listed(shares.map(|(at, &share)| rich![typed.chip(at), " ", rounded(share, 3)])));
        let offer = exact
            .filter(|shares| shares.iter().all(|share| *share > whole(0) && share.denom().bits() < 64))
            .map(|shares| action(offer, set_source(weight_table(&typed.alphabet, shares))));
        Some(Panel::note(title, vec![text.then(offer)]))
    }
}
