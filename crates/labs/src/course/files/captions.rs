//! What each step says. Every claim is chosen by this file's own figures, since real files break the usual order.

use super::model::{File, OFFSET, Step, entropy_name};
use super::say;
use crate::kit::*;
use fewerbits_survey::{Header, Method};

/// With fewer bytes than this for each context, an entropy mostly reflects how little was seen.
const FEW_PER_CONTEXT: u32 = 16;
/// Above this entropy, in bits, all bytes are about equally common.
const LEVEL: f64 = 7.9;

impl File {
    /// `shown` is how many bytes of the stretch the picture has room for.
    pub(super) fn caption(&self, step: Step, shown: usize) -> Rich {
        let (length, entropy, ranked) = (self.totals.length, self.totals.entropies[0], &self.ranked[0]);
        let (best, size) = (self.best(), self.totals.sizes[self.best()].total());
        match step {
            Step::Count if length == 0 => say::empty_count(),
            Step::Entropy { order } if length == 0 => say::empty_entropy(order),
            Step::Pack { coder } if length == 0 => say::empty_pack(coder, Header::BYTES),
            Step::Verdict if length == 0 => say::empty_verdict(Header::BYTES),
            Step::Costs if length == 0 => say::empty_costs(),
            Step::Count => {
                let share = self.share_of_file(self.count(0, ranked[0]));
                say::count(length, ranked.len(), self.spelling.quoted(&ranked[..1]), share, entropy > LEVEL)
            }
            Step::Entropy { order: 0 } => {
                let link = self.spelling.huffman_link(ranked, &self.totals.contexts[0].counts);
                let least = (self.ideal_bytes(0) + 1e-9) as u32;
                say::entropy(bits(entropy), ranked.len(), least)
                    .then(action(say::build_tree(), Edit::open(&link)))
            }
            Step::Entropy { order } => self.entropy_in_context(order),
            Step::Pack { coder } => self.packing(coder),
            Step::Verdict if size >= length => say::grown(length, size, entropy > 7.5, Header::BYTES),
            Step::Verdict => say::smallest(best, self.share_of_file(size), Method::ALL[best].order()),
            Step::Costs => self.byte_costs(shown),
        }
    }

    fn named_entropy(&self, order: usize) -> String {
        format!("{} {}", entropy_name(order), bits(self.totals.entropies[order]).equated())
    }

    fn entropy_in_context(&self, order: usize) -> Rich {
        let (context, entropies) = (&self.totals.contexts[order], self.totals.entropies);
        let next = self.ranked[order].first().copied().unwrap_or_default();
        let [before, after] = [&context.bytes[..], &[next]].map(|bytes| self.spelling.quoted(bytes));
        sentences![
            say::in_context(before, after, self.count(order, next), context.total(), bits(context.entropy)),
            say::over_contexts(context.of_its_order, self.named_entropy(order)),
            match entropies[order - 1] - entropies[order] {
                ..0.02 => say::context_adds_little(),
                _ if self.totals.length / context.of_its_order < FEW_PER_CONTEXT => say::contexts_are_rare(),
                ..1.0 if entropies[0] > LEVEL => say::pattern_is_chance(),
                _ => say::context_helps(),
            },
        ]
    }

    fn packing(&self, coder: usize) -> Rich {
        let (method, totals, data) = (Method::ALL[coder], &self.totals, self.data_bits(coder));
        let (size, order) = (totals.sizes[coder], method.order());
        let rate = data.unwrap_or(8.0 * f64::from(size.payload)) / f64::from(totals.length);
        let best_before = totals.sizes[..coder].iter().map(|size| size.total()).fold(totals.length, u32::min);
        let why = match (method, totals.entropies[order]) {
            (Method::StaticHuffman, ..1.0) => say::one_bit_at_least(size.table),
            (Method::StaticHuffman, entropy) => say::whole_lengths(rate - entropy < 0.005, size.table),
            (Method::StaticRange, _) => say::fractions_of_a_bit(size.table),
            (_, entropy) if rate < entropy => say::follows_the_counts(),
            (Method::AdaptiveHuffman, _) => say::spells_new_bytes(),
            (Method::AdaptiveRange0, _) => say::learns_the_counts(),
            _ => say::learns_contexts(size.total() < best_before, totals.contexts[order].of_its_order),
        };
        say::packed(coder, size.total(), data.is_some(), bits(rate), self.named_entropy(order)).then(why)
    }

    fn byte_costs(&self, shown: usize) -> Rich {
        let (method, offset, length) = (Method::ALL[self.coder], self.stretch.offset, self.totals.length);
        let mean = say::mean_cost(offset, self.coder, bits(self.mean_cost(self.coder, shown)));
        if matches!(method, Method::StaticHuffman | Method::StaticRange) {
            return mean.then(say::same_everywhere());
        }
        let ([why, offer], elsewhere) =
            if offset < length / 8 { (say::early(), length / 2) } else { (say::later(method.order()), 0) };
        let offer = action(offer, Edit::default().set(OFFSET.key, elsewhere));
        sentences![mean, why, (shown < length as usize / 2).then_some(offer)]
    }
}
