//! The verdict, and the reason for each move.

use super::model::{Check, Step};
use super::say;
use super::shape::{Shape, name_place, symbols_at, weight_of};
use crate::kit::parts::given_code::{set_code, write_code};
use crate::kit::*;
use fewerbits_coding::decodability::shared_word;
use fewerbits_coding::huffman::{Change, Move, Optimality, is_optimal};

pub(super) fn verdict_name(verdict: Optimality) -> Rich {
    match verdict {
        Optimality::Huffman => say::huffman(),
        Optimality::Optimal => say::optimal(),
        Optimality::Suboptimal => say::suboptimal(),
        Optimality::NotPrefixFree => say::not_prefix(),
    }
}

impl Check {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let (code, unit) = (&self.code_after(self.made(step)), self.unit());
        let (mean, moves) = (self.mean(code), self.changes(self.moves.len()).len());
        let (least, waste) = (self.mean(&self.huffman), self.saving(&self.given, &self.huffman));
        match (step, self.verdict) {
            (Step::Verdict, Optimality::Huffman) => say::is_huffman(self.is_implied, mean, unit),
            (Step::Verdict, Optimality::Optimal) => say::is_optimal(self.is_implied, mean, unit),
            (Step::Verdict, Optimality::Suboptimal) => {
                say::is_suboptimal(self.is_implied, mean, least, waste)
            }
            (Step::Verdict, Optimality::NotPrefixFree) => say::is_not_prefix(shared_word(code).is_some()),
            (Step::Clash(short, long), _) => self.clashing(short, long),
            (Step::Kraft, _) => self.kraft(),
            (Step::Lemma, _) => self.lemma(),
            (Step::Split, _) => self.split(),
            (Step::Before(index), _) => self.before(index, code),
            (Step::After(index), _) => self.after(index, code),
            (Step::End, Optimality::Suboptimal) => self.offering(say::improved(moves, mean, waste), code),
            (Step::End, Optimality::Optimal) => say::rearranged(moves, mean),
            (Step::End, _) if self.moves.is_empty() => say::lone(),
            (Step::End, _) => say::replayed(mean),
        }
    }

    pub(super) fn description(&self, code: &Code) -> Rich {
        let leaf = |(symbol, word): (usize, &Word)| say::leaf_at(self.typed.chip(symbol), brief_digits(word));
        say::a_tree(listed(code.words.iter().enumerate().map(leaf)))
    }

    /// A remark, and an offer to check `code` instead.
    fn offering(&self, [remark, label]: [Rich; 2], code: &Code) -> Rich {
        remark.then(action(label, set_code(&self.typed.alphabet, code).clear("step")))
    }

    fn clashing(&self, short: usize, long: usize) -> Rich {
        let [first, second] = [short, long].map(|symbol| self.typed.chip(symbol));
        if self.given.words[short] == self.given.words[long] {
            return say::shared(first, second, self.given_codeword(short));
        }
        let mut reversed = self.given.clone();
        reversed.words.iter_mut().for_each(|word| word.reverse());
        let remark = if is_optimal(&self.typed.source, &reversed) {
            self.offering(say::reversed(), &reversed)
        } else {
            let link = Link::new("codes").with("code", &write_code(&self.typed.alphabet, &self.given));
            say::all_at_leaves().then(action(say::can_it_be_decoded(), Edit::open(&link)))
        };
        say::clash(self.given_codeword(short), first, self.given_codeword(long), second).then(remark)
    }

    fn kraft(&self) -> Rich {
        let (code, sum) = (&self.given, Notation::Fraction.show(&self.given.kraft_sum()));
        match Code::first_free(code.radix, &code.lengths(), &self.typed.source.by_falling_weight()) {
            Some(mended) => self.offering(say::lengths_fit(sum), &mended),
            None => self.offering(say::lengths_too_short(sum), &self.huffman),
        }
    }

    fn lemma(&self) -> Rich {
        let (typed, shape) = (&self.typed, Shape::new(&self.typed, &self.given, &[]));
        let total = typed.show_weight(&typed.source.weighted_length(&self.given.lengths()));
        let sum = sum_of(shape.inner_weights.iter().flatten(), &total);
        let divisor = typed.show_weight(typed.source.total());
        say::lemma(self.unit(), sum, typed.is_normalised(), divisor, self.mean(&self.given))
    }

    fn split(&self) -> Rich {
        let (split, sum) = (self.redundancy(&self.given), self.given.kraft_sum());
        let excess = rounded((to_f64(&self.average(&self.given)) - self.entropy()).max(0.0), 3);
        let slack = say::slack_is(sum == whole(1), Notation::Fraction.show(&sum), rounded(split.slack, 3));
        say::two_parts(excess, self.unit(), rounded(split.divergence, 3)).then(slack)
    }

    fn before(&self, index: usize, code: &Code) -> Rich {
        let name = |place: &[u8]| name_place(&self.typed, code, place);
        let (lightest, unit) = (self.named.group(&self.lightest(index)), self.unit());
        match &self.moves[index] {
            Move::Merge(_) => self.merge(self.merges(index), lightest),
            Move::Trim(Change { from, to }) => say::trim(name(from), brief_digits(&from[to.len()..])),
            Move::Lift(Change { from, to }) => say::lift(brief_digits(to), name(from), from.len(), unit),
            Move::Swap(Change { from, to }) => say::swap(name(to), to.len(), name(from), from.len()),
            Move::MakeSiblings(Change { from, to }) => {
                say::make_siblings(lightest, code.radix, name(from), name(to))
            }
        }
    }

    fn merge(&self, merge: usize, lightest: Rich) -> Rich {
        let (named, (picked, tied)) = (&self.named, self.named.picked_and_tied(merge));
        let merged = named.weighed(named.forest.leaves() + merge);
        let tie = tied.last().map(|&other| say::tie(named.mention(picked[0]), named.mention(other)));
        match self.verdict {
            Optimality::Huffman if merge + 1 == named.forest.merges() => say::last_merge(merge + 1, lightest),
            Optimality::Huffman => say::merge(merge + 1, lightest, merged).then(tie),
            _ => say::move_as_one(lightest, merged),
        }
    }

    fn after(&self, index: usize, code: &Code) -> Rich {
        let Some(Change { from, to }) = self.moves[index].change() else { return Rich::default() };
        let typed = &self.typed;
        let share = |place| typed.show(&typed.source.share(&weight_of(typed, &symbols_at(code, place))));
        let levels = count(from.len().abs_diff(to.len())).of(self.unit());
        let effect = match &self.moves[index] {
            made if !made.saves() => return say::no_saving(from.len() == to.len(), self.mean(code)),
            Move::Swap(_) => say::swapped(share(from), levels, share(to)),
            _ => say::shortened(share(to), levels),
        };
        effect.then(say::saved(self.saving(&self.code_after(index), code), self.mean(code)))
    }
}
