//! A source laid along [0, 1), with its code: what the Shannon, Fano and Shannon–Fano–Elias labs all show.
//!
//! A symbol has a piece as wide as its probability. A codeword has a cell: the numbers whose digits begin with it.

mod canvas;
mod grid;
mod moves;
mod problems;
mod scroll;
#[cfg(test)]
pub(crate) mod shared_tests;
pub(crate) mod truncation;

messages!(say, "kit/parts/unit_interval/en");

pub(crate) use canvas::{Canvas, cell_text, growing_line, send_codeword, symbol_label, tint, title_line};
pub(crate) use grid::{Grid, View, cell_width, is_near, lanes, under_bar, word_value};
pub(crate) use moves::read_count;
pub(crate) use problems::{expected_codewords, first_digits, unweighted};

use crate::kit::draw::bar::{Look, Piece, draw_bar, folded_piece, part_of};
use crate::kit::*;
use fewerbits_coding::exact::{power, quotient};
use fewerbits_coding::shannon::counts_before;
use num_bigint::BigUint;
use std::borrow::Cow;

/// With more symbols than this, a picture stops marking each one.
pub(crate) const CROWD: usize = 32;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Method {
    Huffman,
    Fano,
    Shannon,
    Elias,
}

/// The last steps of each lab, which [`comparison`](super::comparison) shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Ending {
    Bound,
    /// The lab's code beside Huffman's.
    Cost,
    /// The two codes that are called Shannon–Fano.
    Names,
}

#[derive(Clone)]
pub(crate) struct Layout {
    pub method: Method,
    pub typed: TypedSource,
    pub code: Code,
    /// The symbol at each place.
    pub order: Vec<usize>,
    /// Each symbol's probability.
    pub p: Vec<Number>,
    pub entropy: f64,
    pub average: Exact,
    /// For each symbol, the sum of the counts before it.
    before: Vec<BigUint>,
}

/// Where the cell of a codeword starts and ends.
pub(crate) fn cell_ends(word: &[u8], radix: u32) -> [Exact; 2] {
    [0u32, 1].map(|end| ratio(word_value(word, radix) + end, power(radix, word.len())))
}

impl Layout {
    /// Shannon–Fano–Elias keeps the typed order. The other methods put the heaviest symbol first.
    pub(crate) fn new(method: Method, typed: TypedSource, code: Code) -> Self {
        let (source, symbols) = (&typed.source, 0..typed.source.size());
        let p = symbols.clone().map(|symbol| typed.show_probability(symbol)).collect();
        let order = if method == Method::Elias { symbols.collect() } else { source.by_falling_weight() };
        let (entropy, average) = (source.entropy(code.radix), source.average_length(&code.lengths()));
        Self { before: counts_before(source, &order), method, typed, code, order, p, entropy, average }
    }

    /// For the step before sorting, the same source and code in the typed order.
    pub(crate) fn unsorted_if(&self, is_unsorted: bool) -> Cow<'_, Self> {
        if !is_unsorted {
            return Cow::Borrowed(self);
        }
        let order = Vec::from_iter(0..self.size());
        Cow::Owned(Self { before: counts_before(self.source(), &order), order, ..self.clone() })
    }

    pub(crate) fn source(&self) -> &Source {
        &self.typed.source
    }

    pub(crate) fn size(&self) -> usize {
        self.order.len()
    }

    pub(crate) fn unit(&self) -> Unit {
        Unit::of(self.code.radix)
    }

    pub(crate) fn chip(&self, symbol: usize) -> Symbol {
        self.typed.chip(symbol)
    }

    pub(crate) fn name(&self, symbol: usize) -> String {
        self.typed.alphabet.label(symbol)
    }

    pub(crate) fn codeword(&self, symbol: usize) -> Codeword {
        brief_codeword(&self.code.words[symbol], symbol)
    }

    pub(crate) fn length(&self, symbol: usize) -> usize {
        self.code.words[symbol].len()
    }

    pub(crate) fn shortest(&self) -> usize {
        self.code.words.iter().map(Vec::len).min().unwrap_or(1)
    }

    pub(crate) fn longest(&self) -> usize {
        self.code.words.iter().map(Vec::len).max().unwrap_or(1)
    }

    /// Where the symbol's piece starts.
    pub(crate) fn start(&self, symbol: usize) -> Exact {
        self.source().share(&self.before[symbol])
    }

    pub(crate) fn end(&self, symbol: usize) -> Exact {
        self.start(symbol) + self.source().probability(symbol)
    }

    pub(crate) fn show(&self, value: &Exact) -> Number {
        self.typed.show(value)
    }

    pub(crate) fn show_average(&self) -> Number {
        self.typed.show_mean(&self.average)
    }

    /// The ends of the symbol's piece in a view.
    pub(crate) fn span(&self, view: &View, symbol: usize) -> (f64, f64) {
        let (start, source) = (&self.before[symbol], self.source());
        (view.place(start, source.total()), view.place(&(start + &source.counts()[symbol]), source.total()))
    }

    /// A view in which the symbol's piece fills at least the share `least`.
    pub(crate) fn view_of(&self, symbol: usize, least: f64) -> View {
        self.view_from(symbol, &self.source().counts()[symbol], least)
    }

    /// The same for the pieces from that of `first` onwards whose counts add up to `weight`.
    pub(crate) fn view_from(&self, first: usize, weight: &BigUint, least: f64) -> View {
        let (middle, total) = (&self.before[first] * 2u32 + weight, self.source().total());
        View::around(&middle, &(total * 2u32), quotient(weight, total), least)
    }

    /// The pieces along `bar`, each under its entry of `weights`.
    pub(crate) fn draw_bar(
        &self,
        canvas: &mut Canvas,
        bar: Rect,
        view: &View,
        weights: &[Number],
        lit: Option<usize>,
    ) {
        let piece = |&symbol: &usize| {
            let look = if lit == Some(symbol) { Look::Solid } else { Look::Soft };
            Piece { symbol, span: self.span(view, symbol), label: self.name(symbol), look }
        };
        let pieces: Vec<Piece> = self.order.iter().map(piece).collect();
        let size = canvas.narrow_or(font::SMALL, font::VALUE);
        for piece in pieces.iter().filter(|piece| piece.look == Look::Solid).chain(&pieces) {
            let part = part_of(bar, piece.span);
            let above = part.at(0.5, 0.0).shifted(0.0, -gap::WIDE);
            let label = symbol_label("weight", piece.symbol, above, &weights[piece.symbol]).size(size);
            if piece.look == Look::Solid || label.bounds().width <= part.width + 6.0 {
                canvas.label(label);
            }
        }
        canvas.reserve(bar);
        for &Piece { symbol, span, look, .. } in &pieces {
            if look != Look::Solid && part_of(bar, span).width == 0.0 && is_near(span) {
                canvas.put(folded_piece("piece", bar, symbol, span.0));
            }
        }
        draw_bar("piece", bar, pieces).into_iter().for_each(|item| canvas.put(item));
    }

    /// The entropy, then the average length once it `is_known`, then `more`.
    pub(crate) fn figures(&self, is_known: bool, more: Option<Figure>) -> Panel {
        let mut figures = vec![figure(common::entropy(), rounded(self.entropy, 3))];
        figures.extend(is_known.then(|| figure(common::average_length(), self.show_average())));
        figures.extend(more);
        Panel::figures(common::per_symbol(self.unit()), figures)
    }

    /// The first few symbols in order with their probabilities, for a description.
    pub(crate) fn in_words(&self) -> Rich {
        listed(self.order.iter().map(|&symbol| format!("{} ({})", self.name(symbol), self.p[symbol])))
    }

    pub(crate) fn lone_caption(&self) -> Rich {
        say::lone(self.chip(0), self.codeword(0))
    }

    /// The last words of Try it.
    pub(crate) fn closing_caption(&self) -> Rich {
        let (average, entropy) = (self.show_average().of(self.unit()), rounded(self.entropy, 3));
        if self.size() == 1 { self.lone_caption() } else { say::closing(average, entropy) }
    }
}
