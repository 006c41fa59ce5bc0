//! Tunstall's rate at each word length, against Huffman's code and the entropy.

use super::MOST_BITS;
use crate::kit::draw::chart::{Axis, Chart};
use crate::kit::frame::{Row, Table};
use crate::kit::legacy::{equals, grouped, rounded};
use fewerbits_coding::code::fixed_length;
use fewerbits_coding::exact::{Exact, to_f64};
use fewerbits_coding::huffman::{Rules, huffman};
use fewerbits_coding::source::Source;
use fewerbits_coding::tunstall::Dictionary;
use fewerbits_scene::{Item, Paint, Scene, Size};

pub(super) struct Rates {
    pub entropy: f64,
    pub huffman: Exact,
    /// Word length, number of phrases, and bits per symbol.
    points: Vec<(u32, usize, f64)>,
}

impl Rates {
    pub(super) fn new(source: &Source) -> Self {
        let mut dictionary = Dictionary::new(source);
        let mut points = Vec::new();
        for bits in fixed_length(2, source.size()) as u32..=MOST_BITS {
            dictionary = dictionary.filled(bits);
            points.push((bits, dictionary.phrase_count(), f64::from(bits) / dictionary.mean_length_f64()));
        }
        let huffman = source.average_length(&huffman(source, Rules::default()).lengths());
        Self { entropy: source.entropy(2), huffman, points }
    }

    /// The shortest word length at which Tunstall's code beats Huffman's.
    pub(super) fn first_win(&self) -> Option<u32> {
        let huffman = to_f64(&self.huffman);
        self.points.iter().find(|&&(.., rate)| rate < huffman - 1e-9).map(|&(bits, ..)| bits)
    }

    /// Each dot is a button whose id is "bits" and its word length.
    pub(super) fn draw(&self, chosen: u32, stage: Size) -> Scene {
        let data: Vec<(f64, f64)> =
            self.points.iter().map(|&(bits, _, rate)| (f64::from(bits), rate)).collect();
        let huffman = to_f64(&self.huffman);
        let most = data.iter().map(|&(_, rate)| rate).fold(huffman, f64::max);
        let span = (most - self.entropy).max(0.05);
        let x = Axis::new("Length of a word (bits)", data[0].0 - 0.5, f64::from(MOST_BITS) + 0.5).whole();
        let y = Axis::new("Rate (bits per symbol)", (self.entropy - span / 4.0).max(0.0), most + span / 4.0);
        let mut chart = Chart::new("rates", stage.rect().grown(-14.0), x, y);
        chart.line("tunstall", &data, Paint::Ink);
        for (&(bits, ..), &datum) in self.points.iter().zip(&data) {
            let paint = if bits == chosen { Paint::Amber } else { Paint::Ink };
            let dot = Item::circle(format!("dot {bits}"), chart.at(datum), 7.0).fill(paint);
            chart.add(dot.button(format!("bits{bits}"), format!("Use {bits}-bit words")));
            if bits == chosen {
                chart.label_above(
                    "chosen",
                    datum,
                    &format!("Tunstall {}", equals(&rounded(datum.1, 3))),
                    paint,
                );
            }
        }
        chart.level(
            "entropy",
            self.entropy,
            &format!("Entropy {}", equals(&rounded(self.entropy, 3))),
            Paint::Good,
        );
        chart.level("huffman", huffman, &format!("Huffman {}", equals(&rounded(huffman, 3))), Paint::Muted);
        Scene::single(stage, chart.into_items())
    }

    pub(super) fn table(&self, chosen: u32) -> Table {
        let row = |&(bits, phrases, rate): &(u32, usize, f64)| {
            Row::new(
                vec![bits.to_string().into(), grouped(phrases).into(), rounded(rate, 3).into()],
                bits == chosen,
            )
        };
        Table::new("Longer words", &["Bits", "Phrases", "Bits per symbol"], self.points.iter().map(row))
    }
}
