//! What is said at each step.

use super::fields::{MERGES, SEND, TIES};
use super::model::{Huffman, Step, show_profile, timeline_to_encoded};
use super::say;
use crate::kit::limits::STEPPED_MESSAGE;
use crate::kit::parts::forest::Beat;
use crate::kit::*;
use fewerbits_coding::code_tree::Ending;
use fewerbits_coding::huffman::Ties;

impl Huffman {
    pub(super) fn caption(&self, step: Step) -> Rich {
        match step {
            Step::Typed if self.is_lone() => say::lone(self.typed.chip(0), codeword("0", 0)),
            Step::Typed => say::opening(self.fixed_length(), self.unit(), self.typed.source.size()),
            Step::Sorted => self.sorted(),
            Step::Padded => self.padded(),
            Step::Merge(merge, Beat::Pick) => self.pick(merge),
            Step::Merge(merge, Beat::Join) => self.join(merge),
            Step::Merge(merge, Beat::Slide) => self.slide(merge),
            Step::Label(merge) => self.label(merge),
            Step::Average if self.is_lone() => say::lone_average(self.unit()),
            Step::Average => self.add_up(),
            Step::Canonical => {
                let first = self.canonical_order()[0];
                let word = brief_codeword(&self.canonical.words[first], first);
                let unmoved = (self.canonical == self.code).then(say::already_canonical);
                sentences![say::canonical(self.typed.chip(first), word), unmoved]
            }
            Step::Profiles => self.other_trees(),
            Step::Bounds => self.bounds(),
            Step::Encode(place) => self.encode(place),
            Step::Encoded => self.encoded(),
            Step::Decode(place) => self.decode(place),
            Step::Decoded => self.decoded(),
        }
    }

    pub(super) fn description(&self, step: Step) -> Rich {
        let list = match step {
            Step::Typed => (0..self.code.words.len()).collect(),
            Step::Sorted => self.typed.source.by_falling_weight(),
            Step::Padded => self.forest().list_after(0),
            Step::Merge(merge, Beat::Pick) => self.named.list_for(merge),
            Step::Merge(merge, _) => self.forest().list_after(merge + 1),
            _ => {
                let code = if step == Step::Canonical { &self.canonical } else { &self.code };
                let leaf = |(at, word): (usize, &Word)| say::leaf_at(self.typed.chip(at), brief_digits(word));
                return say::a_tree(self.levels(), listed(code.words.iter().enumerate().map(leaf)));
            }
        };
        say::a_forest(list.len(), listed(list.iter().map(|&node| self.named.weighed(node))))
    }

    fn sorted(&self) -> Rich {
        let (order, weight) = (self.typed.source.by_falling_weight(), |node| self.forest().weight(node));
        let has_equals = order.windows(2).any(|pair| weight(pair[0]) == weight(pair[1]));
        let lightest = self.named.weighed(order[order.len() - 1]);
        sentences![say::sorted(order.is_sorted(), lightest), has_equals.then(say::equals_keep_order)]
    }

    fn padded(&self) -> Rich {
        let (radix, symbols, dummies) = (self.code.radix, self.typed.source.size(), self.forest().dummies());
        let effect = self.unpadded.as_ref().map(|unpadded| match self.forest().merges() {
            1 => say::digits_unused(),
            _ => say::dummies_save(self.typed.show(&(unpadded - &self.average)).of(self.unit())),
        });
        sentences![say::padding(radix, 2 * radix - 1, 3 * radix - 2, symbols, dummies), effect]
    }

    fn pick(&self, merge: usize) -> Rich {
        let (named, (picked, tied)) = (&self.named, self.named.picked_and_tied(merge));
        let (group, sum) = (named.group(&picked), &named.weights[self.node_of(merge)]);
        if merge + 1 == self.forest().merges() {
            return say::pick_last(group, sum);
        }
        let reason = match self.other_picks(merge).pop() {
            None => say::why_lightest(self.unit()),
            Some((other, edit)) => sentences![
                say::tie(named.mention(other), tied.len() - 1, named.mention(picked[0])),
                action(say::merge_it_instead(), edit)
            ],
        };
        sentences![say::pick(in_words(picked.len()), group, sum), reason]
    }

    fn join(&self, merge: usize) -> Rich {
        let (named, node) = (&self.named, self.node_of(merge));
        let terms = named.picked_and_tied(merge).0.into_iter().map(|node| &named.weights[node]);
        let sum = sum_of(terms, &named.weights[node]);
        if merge + 1 == self.forest().merges() {
            return say::join_last(sum, merge + 1);
        }
        let cost = self.typed.show(&self.typed.source.share(self.forest().weight(node)));
        say::join(named.mention(node), sum, self.forest().symbols_under(node).len(), self.unit(), cost)
    }

    fn slide(&self, merge: usize) -> Rich {
        let (forest, named, node) = (self.forest(), &self.named, self.node_of(merge));
        let (list, item) = (forest.list_after(merge + 1), named.weighed(node));
        let place = list.iter().position(|&other| other == node).unwrap_or(0);
        let (above, below) = (list[..place].last().copied(), list.get(place + 1).copied());
        if let Some(equal) =
            above.into_iter().chain(below).find(|&other| forest.weight(other) == forest.weight(node))
        {
            let ([caption, offer], other) = match forest.rules().ties {
                Ties::High => (say::slide_high(item, named.mention(equal)), Ties::Low),
                Ties::Low => (say::slide_low(item, named.mention(equal)), Ties::High),
            };
            return sentences![caption, action(offer, TIES.choose(other).clear(MERGES.key))];
        }
        let placed = match (above, below) {
            (Some(above), Some(below)) => {
                say::slide_between(item, named.weighed(above), named.weighed(below))
            }
            (None, _) => say::slide_first(item),
            (_, None) => say::slide_last(item),
        };
        sentences![placed, say::smaller_problem(list.len())]
    }

    fn label(&self, merge: usize) -> Rich {
        let (node, children) = (self.node_of(merge), self.taken_by(merge));
        let entry = |&child: &usize| {
            let symbol = (child < self.code.words.len()).then_some(child);
            say::digits_for(
                self.named.mention(child),
                Codeword { symbol, ..brief_digits(&self.paths[child]) },
            )
        };
        let labels: Vec<Rich> =
            children.iter().filter(|&&child| !self.named.is_dummy(child)).map(entry).collect();
        let all = Some(listed(labels.clone())).filter(|all| all.width() <= 110);
        let all = all.unwrap_or_else(|| say::and_so_on(&labels[0]));
        let caption = match &self.paths[node][..] {
            [] => say::label_root(all),
            path => say::label(self.named.mention(node), brief_digits(path), all),
        };
        let unused = (labels.len() < children.len()).then(say::dummy_unsent);
        sentences![caption, unused, action(say::flip_these(), self.with_flip(merge))]
    }

    fn add_up(&self) -> Rich {
        let (typed, average) = (&self.typed, self.typed.show_mean(&self.average));
        let total = typed.show_weight(&typed.source.weighted_length(&self.code.lengths()));
        let sum = sum_of(&self.named.weights[self.forest().leaves()..], &total);
        if typed.is_normalised() && !total.is_percent() {
            say::average(self.unit(), total.is_exact(), sum, average)
        } else {
            say::average_of_counts(self.unit(), sum, typed.show_weight(typed.source.total()), average)
        }
    }

    fn other_trees(&self) -> Rich {
        let (all, own) = (self.profiles(), self.own_place());
        let (sets, average) = (all.found.len(), self.typed.show_mean(&self.average));
        if sets == 1 && all.complete {
            return say::one_profile(show_profile(&all.found[own], 40));
        }
        let next =
            (sets > 1).then(|| action(say::show_next(), self.with_profile(&all.found[(own + 1) % sets])));
        sentences![say::profiles(all.complete, sets, average, self.variance_of(&all.found[own])), next]
    }

    fn bounds(&self) -> Rich {
        let (average, efficiency) =
            (self.typed.show_mean(&self.average), rounded(100.0 * self.efficiency(), 1));
        let saving = decimal(&(whole(self.fixed_length()) - &self.average), 3).of(self.unit());
        say::bounds(rounded(self.entropy, 3), average, efficiency.percent(), saving)
    }

    /// Sends as much of the counted text as can be stepped through, and goes to what that costs.
    pub(super) fn offer_of_more(&self) -> Option<Rich> {
        let length = self.sent.text_length.filter(|_| self.sent.symbols.len() < STEPPED_MESSAGE)?;
        let label = if length <= STEPPED_MESSAGE { say::send_all() } else { say::send_most(STEPPED_MESSAGE) };
        let summary = timeline_to_encoded(self.forest(), length.min(STEPPED_MESSAGE)).go_to(Step::Encoded);
        Some(action(label, Edit::default().set(SEND.key, "all").then(summary)).into())
    }

    fn digits_sent(&self, symbols: usize) -> usize {
        self.sent.symbols[..symbols].iter().map(|&symbol| self.code.words[symbol].len()).sum()
    }

    fn encode(&self, place: usize) -> Rich {
        let (symbol, sent) = (self.sent.symbols[place], count(self.digits_sent(place + 1)).of(self.unit()));
        say::encode(
            self.typed.chip(symbol),
            brief_codeword(&self.code.words[symbol], symbol),
            place + 1,
            sent,
        )
    }

    fn encoded(&self) -> Rich {
        let symbols = self.sent.symbols.len();
        let (sent, fixed) = (self.digits_sent(symbols), self.fixed_length() * symbols);
        let summary = say::encoded(symbols, sent, self.unit(), decimal(&ratio(sent, symbols), 2), fixed);
        sentences![summary, (sent > fixed).then(say::only_on_average), self.offer_of_more()]
    }

    fn decode(&self, place: usize) -> Rich {
        let (sent, walk) = (&self.sent, self.sent.walk(place));
        let digit = brief_digits(&sent.digits[place..=place]);
        if let Some(symbol) = sent.symbol_at(place) {
            let leaf = say::reach_leaf(digit, brief_codeword(walk, symbol), self.typed.chip(symbol));
            return sentences![leaf, (place + 1 < sent.digits.len()).then(say::start_again)];
        }
        match self.paths.iter().position(|path| path == walk) {
            Some(node) if !sent.has_failed(place) => {
                let open =
                    self.forest().symbols_under(node).into_iter().map(|symbol| self.typed.chip(symbol));
                say::take_branch(digit, walk.len() == 1, brief_digits(walk), listed(open))
            }
            Some(_) => say::reach_dummy(digit, brief_digits(walk)),
            None => say::no_branch(digit),
        }
    }

    fn decoded(&self) -> Rich {
        let decoding = &self.sent.decoding;
        let (symbols, rest) = (decoding.symbols.len(), brief_digits(self.sent.walk(decoding.read)));
        match decoding.ending {
            Ending::InsideWord => say::decoded_short(symbols, rest),
            Ending::DeadEnd => say::decoded_dead_end(symbols, rest),
            Ending::Complete => {
                let is_as_sent = decoding.symbols == self.sent.symbols;
                sentences![
                    say::decoded(decoding.read, self.unit(), symbols, is_as_sent),
                    self.offer_of_more()
                ]
            }
        }
    }
}
