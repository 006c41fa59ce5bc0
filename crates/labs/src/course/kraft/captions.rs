//! What each step shows, and why.

use super::model::{Kraft, MOST_SEARCHED, Step, fullest, shown, shown_count};
use super::say;
use crate::kit::parts::given_code::write_code;
use crate::kit::*;
use fewerbits_coding::exact::power;

impl Kraft {
    pub(super) fn caption(&self, step: Step) -> Rich {
        match step {
            Step::Start => say::opening(self.radix),
            Step::Turn(turn) if turn < self.words.len() => self.takes(turn, &self.words[turn]),
            Step::Turn(turn) => {
                say::none_is_free(self.chip(turn), self.rising[turn], shown(&self.share(turn)))
            }
            Step::Verdict => self.verdict(&self.words),
            Step::Endless => say::unary(shown(&self.sum)),
            Step::Extension(k) => {
                let (tallies, total) = (self.tallies(k), shown(&self.sum.pow(k as i32)));
                let (top, unit) = (fullest(&tallies), Unit::of(self.radix));
                let [messages, strings] = top.shown();
                let tallest = say::tallest(messages, top.length, unit, strings);
                let sharing =
                    top.overflows().then(say::must_share).or_else(|| (k > 1).then(say::would_share));
                sentences![say::extension(k), tallest, sharing, say::bars_total(superscript(k as i64), total)]
            }
            Step::Limit(_) => say::bound(self.longest).then(match self.excess {
                _ if self.fits() => say::within_bound(),
                excess => say::beyond_bound(excess.is_some(), excess.unwrap_or(MOST_SEARCHED)),
            }),
        }
    }

    pub(super) fn takes(&self, turn: usize, word: &[u8]) -> Rich {
        let (used, exponent) = (self.used(turn + 1), superscript(-(word.len() as i64)));
        let (node, share) = (brief_codeword(word, self.order[turn]), shown(&self.share(turn)));
        let balance = say::so_far(shown(&used), shown(&(whole(1) - &used)));
        say::takes(self.chip(turn), word.len(), node, self.radix, exponent, share).then(balance)
    }

    /// `words` are those that were taken, in turn.
    pub(super) fn verdict(&self, words: &[Word]) -> Rich {
        let (sum, left) = (shown(&self.sum), whole(1) - &self.sum);
        let Some(code) = self.code_of(words) else { return say::above_one(sum, shown(&-left)) };
        let more = shown_count(&(&left * whole(power(self.radix, self.longest))));
        let link = Link::new("codes").with("code", &write_code(&self.alphabet, &code));
        let offer = action(say::decode_with_it(), Edit::open(&link.with(RADIX.key, &self.radix.to_string())));
        say::all_fit(sum, shown(&left), more, self.longest).then(offer)
    }
}
