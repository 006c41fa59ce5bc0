//! Try it: every length, and then every sum and codeword.

use super::model::Shannon;
use super::say;
use crate::kit::parts::unit_interval::truncation::{Fact, Step};
use crate::kit::*;

impl Shannon {
    pub(super) fn questions(&self) -> Vec<Step> {
        let (layout, first) = (&self.layout, self.layout.order[0]);
        let later: &[Fact] =
            if self.uses_sums() { &[Fact::Point, Fact::Codeword] } else { &[Fact::Codeword] };
        let mut steps = [layout.steps(Step::Ask, &[Fact::Length]), layout.steps(Step::Ask, later)].concat();
        // The first sum is always 0.
        steps.retain(|&step| step != Step::Ask(first, Fact::Point));
        steps
    }

    pub(super) fn ask(&self, symbol: usize, fact: Fact) -> Move<'_, ()> {
        let (layout, name) = (&self.layout, self.layout.chip(symbol));
        match fact {
            Fact::Length => {
                let (p, formula, ideal) = (&layout.p[symbol], layout.ideal_formula(), layout.ideal(symbol));
                layout.ask_length(
                    symbol,
                    say::ask_length(name, p, layout.unit(), layout.code.radix, formula, ideal),
                )
            }
            Fact::Point => {
                let last = self.earlier(symbol).last().copied().unwrap_or(symbol);
                let (sum, start) = (layout.show_point(symbol), layout.show_point(last));
                let text = say::ask_sum(&name, sum, layout.chip(last), start, &layout.p[last]);
                layout.ask_point(symbol, text, vec![(layout.end(symbol), say::end_of_piece(name))])
            }
            Fact::Codeword => {
                let prompt = say::ask_codeword(name, layout.show_length(symbol));
                if self.uses_sums() {
                    layout.ask_truncation(symbol, prompt)
                } else {
                    self.ask_free(symbol, prompt)
                }
            }
        }
    }

    fn ask_free(&self, symbol: usize, prompt: Rich) -> Move<'_, ()> {
        let (layout, earlier) = (&self.layout, self.earlier(symbol));
        let method =
            earlier.last().map_or_else(say::nothing_taken, |&last| say::add_one(layout.codeword(last)));
        layout.ask_codeword(symbol, prompt, vec![say::look_along(), method], move |word| {
            let given = brief_digits(word);
            match earlier.iter().find(|&&other| word.starts_with(&layout.code.words[other])) {
                Some(&owner) => {
                    Err(Verdict::wrong(say::not_free(given, layout.chip(owner), layout.codeword(owner))))
                }
                None if *word == layout.code.words[symbol] => Ok(say::is_first_free(given)),
                None => Err(Verdict::wrong(say::not_first(given))),
            }
        })
    }
}
