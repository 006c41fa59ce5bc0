//! What each step says.

use super::model::{MOST_BITS, Step, Tunstall, splitting};
use super::say;
use crate::kit::*;

impl Tunstall {
    pub(super) fn caption(&self, step: Step) -> Rich {
        let (all, bits, capacity) = (&self.phrases, self.phrases.bits, self.phrases.capacity());
        let (symbols, phrases) = (all.symbols(), all.leaves.len());
        match step {
            Step::Start => say::start(bits, capacity, symbols),
            Step::Split(made) => {
                let (now, leaf) = (self.phrases_at(step), all.tree.splits()[made]);
                let tie = now.leaves.iter().find(|&&other| now.are_tied(other, leaf)).map(|&other| {
                    sentences![say::tie(now.chip(other)), action(say::instead(), splitting(&now.tree, other))]
                });
                say::split(now.chip(leaf), now.probability(leaf), symbols, now.leaves.len() + symbols - 1)
                    .then(tie.unwrap_or_else(say::no_tie))
            }
            Step::Full if symbols == 1 => say::lone(),
            Step::Full => say::full(capacity - phrases, capacity, phrases + symbols - 1),
            Step::Label => say::label(bits),
            Step::Parse(index) => match (&self.pieces[index], self.pieces[index].leaf) {
                (piece, leaf) if piece.reached == leaf => {
                    say::parse(all.chip(leaf), all.codeword(leaf), piece.symbols.len(), bits)
                }
                (piece, leaf) => say::tail(all.chip(piece.reached), all.chip(leaf), all.codeword(leaf)),
            },
            Step::Decode => say::decode(self.pieces.len() * bits as usize, self.message.len(), bits),
            Step::Mean => {
                let [mean, rate] = all.mean_and_rate();
                say::mean(mean, bits, rate)
            }
            Step::Compare => {
                let is_shorter = |rate: f64| rate < to_f64(&self.huffman) - 1e-9;
                let outlook = match self.rates().iter().find(|&&(.., rate)| is_shorter(rate)) {
                    _ if symbols == 1 => say::lone_rate(),
                    _ if is_shorter(all.rate()) => say::shorter(),
                    Some((bits, ..)) => say::first_shorter(bits),
                    None => say::never_shorter(MOST_BITS),
                };
                let (huffman, entropy) = (all.typed.show(&self.huffman), rounded(self.entropy, 3));
                say::compare(&all.mean_and_rate()[1], huffman, entropy).then(outlook).then(say::press_a_dot())
            }
        }
    }
}
