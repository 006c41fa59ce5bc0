//! What each step says, and the frame that puts it with its picture and cards.

use super::model::{Cuts, Step, choose_later, parts};
use super::{picture, say};
use crate::kit::*;
use fewerbits_coding::fano::{Cut, Fano};
use std::ops::Range;

impl Cuts {
    pub(super) fn frame(&self, step: Step, stage: Size) -> Frame {
        let pieces = self.layout.unsorted_if(step == Step::Typed).in_words();
        let lit = self.current(step).map(|cut| say::group_is_lit(self.group(&cut.group)));
        let description = sentences![say::description(pieces, self.made(step).len()), lit];
        let line = match step {
            Step::Typed | Step::End(_) => None,
            Step::Sorted => Some(0),
            Step::Ask(_) | Step::Weigh(_) => Some(1),
            Step::Cut(_) => Some(2),
            Step::Done => Some(3),
        };
        Frame::new(picture::draw(self, step, stage), self.caption(step), description, self.panels(step))
            .at_line(&say::ALGORITHM, line)
    }

    pub(super) fn caption(&self, step: Step) -> Rich {
        let layout = &self.layout;
        match (step, self.current(step)) {
            (Step::Typed, _) => say::opening(),
            _ if layout.size() == 1 => layout.lone_caption(),
            (Step::Sorted, _) => say::sorted(layout.order.is_sorted()),
            (Step::Weigh(_), Some(cut)) => self.weigh_caption(cut),
            (Step::Cut(_), Some(cut)) => self.cut_caption(cut),
            (Step::End(_), _) => {
                say::bound(&layout.p[layout.order[layout.size() - 1]], layout.show_average())
            }
            (Step::Done, _) => say::done(layout.show_average()),
            _ => Rich::default(),
        }
    }

    /// "a", "a and b", or "a to f".
    pub(super) fn group(&self, places: &Range<usize>) -> Rich {
        match self.layout.order[places.clone()] {
            [first, _, .., last] => say::from_to(self.layout.chip(first), self.layout.chip(last)),
            ref few => listed(few.iter().map(|&symbol| self.layout.chip(symbol))),
        }
    }

    fn weigh_caption(&self, cut: &Cut) -> Rich {
        let (layout, group) = (&self.layout, self.group(&cut.group));
        let [first, second, difference] = self.balance(cut, cut.at);
        let best = say::cutting(self.before(cut.at), first, second);
        if let Some(tied) = cut.tied {
            let later = self.other_way(cut);
            let other = layout.source().average_length(&Fano::new(layout.source(), &later).code().lengths());
            let cost =
                say::tie_cost(other == layout.average, layout.typed.show_mean(&other), layout.show_average());
            let offer = action(say::cut_there(), choose_later(&later));
            return sentences![say::tie(), best, say::tied_cut(self.before(tied), difference), cost, offer];
        }
        let others = (cut.group.start + 1..cut.group.end).filter(|&at| at != cut.at);
        let Some(next) = others.min_by_key(|&at| self.fano.imbalance(&cut.group, at)) else {
            return sentences![say::only_cut(group), best];
        };
        let nearest = say::nearest(difference, &self.balance(cut, next)[2]);
        sentences![say::group_weighs(group, self.weight(&cut.group)), best, nearest]
    }

    fn cut_caption(&self, cut: &Cut) -> Rich {
        let [first, second] = parts(cut, cut.at).map(|part| {
            let symbol = self.layout.order[part.start];
            let bits = brief(&self.layout.code.words[symbol][..=cut.depth]);
            let bits = if part.len() == 1 { codeword(bits, symbol) } else { digits(bits) };
            say::part(part.len(), self.group(&part), bits)
        });
        let weights = parts(cut, cut.at).map(|part| self.fano.weight(&part));
        let is_even = weights[0] == weights[1];
        let worth = match Source::from_counts(weights).map_or(0.0, |split| split.entropy(2)) {
            _ if is_even => say::even(),
            0.999.. => say::nearly_even(),
            ..0.001 => say::very_uneven(),
            information => say::uneven(rounded(information, 3)),
        };
        sentences![first, second, worth]
    }

    pub(super) fn panels(&self, step: Step) -> Vec<Panel> {
        let (layout, made) = (&self.layout, self.made(step));
        let is_done = matches!(step, Step::Done | Step::End(_));
        let words = if is_done { layout.code.words.clone() } else { self.fano.words_after(made.len()) };
        let row = |(place, &symbol): (usize, &usize)| {
            let more = (words[symbol].len() < layout.length(symbol)).then_some("…");
            let word = rich![codeword(spell(&words[symbol]), symbol), more];
            let is_lit = self.current(step).is_some_and(|cut| cut.group.contains(&place));
            Row::new(cells![layout.chip(symbol), &self.weights[symbol], word], is_lit)
        };
        let headings = vec![common::symbol(), layout.typed.weight_heading(), common::codeword()];
        let table = Table::new(common::code(), headings, layout.order.iter().enumerate().map(row));
        let used = layout.source().share(&made.iter().map(|cut| self.fano.weight(&cut.group)).sum());
        let so_far = (!is_done).then(|| figure(say::used_so_far(), layout.typed.show_mean(&used)));
        vec![Panel::Table(table), layout.figures(is_done, so_far)]
    }
}
