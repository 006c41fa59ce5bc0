//! Tunstall's rate at each length of codeword, against Huffman's code and the entropy.

use super::dictionary::Phrases;
use super::model::{BITS, MOST_BITS, SPLITS, Tunstall};
use super::say;
use crate::kit::draw::chart::{Axis, Chart, Restyle};
use crate::kit::*;

impl Tunstall {
    pub(super) fn chart(&self, stage: Size) -> Scene {
        let data = Vec::from_iter(self.rates().iter().map(|&(bits, _, rate)| (f64::from(bits), rate)));
        let (huffman, [across, up]) = (to_f64(&self.huffman), say::axes());
        let most = data.iter().map(|&(_, rate)| rate).fold(huffman, f64::max);
        let margin = (most - self.entropy).max(0.05) / 4.0;
        let x = Axis::new(across, data[0].0 - 0.5, f64::from(MOST_BITS) + 0.5).whole();
        let y = Axis::new(up, (self.entropy - margin).max(0.0), most + margin);
        let mut chart = Chart::new("rates", stage.rect().grown(-14.0), x, y);
        chart.line("tunstall", &data, Paint::Ink);
        for (&(bits, ..), &datum) in self.rates().iter().zip(&data) {
            let edit = Edit::default().set(BITS.key, bits).clear(SPLITS.key).set("step", "last");
            let dot = chart.choice(&format!("dot {bits}"), datum, bits == self.phrases.bits);
            dot.restyle(|dot| dot.edits(&edit, say::use_bits(bits)));
            if bits == self.phrases.bits {
                chart.label_above("chosen", datum, say::tunstall_is(rounded(datum.1, 3)), Paint::Amber);
            }
        }
        chart.level("entropy", self.entropy, say::entropy_is(rounded(self.entropy, 3)), Paint::Good);
        chart.level("huffman", huffman, say::huffman_is(rounded(huffman, 3)), Paint::Muted);
        Scene::single(stage, chart.into_items())
    }

    pub(super) fn rates_table(&self) -> Table {
        let row = |&(bits, phrases, rate): &(u32, usize, f64)| {
            let cells = cells![count(bits as usize), count(phrases), rounded(rate, 3)];
            Row::new(cells, bits == self.phrases.bits)
        };
        Table::titled(say::rates(), self.rates().iter().map(row))
    }

    pub(super) fn figures(&self, now: &Phrases) -> Panel {
        let ([title, labels @ ..], [mean, rate]) = (say::figures(), now.mean_and_rate());
        let used = say::some_of(now.leaves.len(), now.capacity());
        let values = cells![used, mean, rate, now.typed.show(&self.huffman), rounded(self.entropy, 3)];
        let figures = labels.into_iter().zip(values).map(|(label, value)| Figure { label, value });
        Panel::figures(title, figures.collect())
    }
}
