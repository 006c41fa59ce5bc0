//! A source laid along [0, 1) in some order, with its code: what the Shannon, Fano and Elias labs all show.

pub(crate) mod asking;
mod canvas;
mod grid;
mod scroll;
pub(crate) mod setting;
#[cfg(test)]
pub(crate) mod trials;

pub(crate) use canvas::Canvas;
pub(crate) use grid::{Grid, View, cell_width, lanes, word_value};

use crate::kit::draw::bar::{Look, Piece, draw_bar, part_of};
use crate::kit::frame::{Figure, Panel, Row, Table, figure};
use crate::kit::input::TypedSource;
use crate::kit::legacy::{Rich, Span, chip};
use crate::kit::legacy::{decimal, digit_name, equals, plural, rounded, subscript};
use fewerbits_coding::code::{Code, spell};
use fewerbits_coding::exact::{Exact, power, ratio};
use fewerbits_coding::shannon::{counts_before, truncate};
use fewerbits_scene::{Item, Paint, Rect};
use num_bigint::BigUint;
use num_traits::Zero;

/// With more symbols than this, a picture stops marking each one.
pub(crate) const CROWD: usize = 32;

pub(crate) struct Lineup {
    pub typed: TypedSource,
    pub code: Code,
    /// The symbol at each place.
    pub order: Vec<usize>,
    /// For each symbol, the sum of the counts before it.
    pub before: Vec<BigUint>,
    /// Each symbol's probability, as shown.
    pub p: Vec<String>,
}

/// Digits as text, without their middle if they would crowd a caption.
pub(crate) fn clipped(digits: &[u8]) -> String {
    match digits.len() {
        ..=16 => spell(digits),
        length => format!("{}…{}", spell(&digits[..4]), spell(&digits[length - 10..])),
    }
}

/// The digits of `value / over` that follow the first `length`: "011…", or fewer if they end.
pub(crate) fn further_digits(value: &BigUint, over: &BigUint, radix: u32, length: usize) -> String {
    let ends_after = |more: &usize| (value * power(radix, length + more) % over).is_zero();
    let ending = (0..=4).find(ends_after);
    let digits = truncate(value, over, radix, length + ending.unwrap_or(3));
    spell(&digits[length..]) + if ending.is_some() { "" } else { "…" }
}

impl Lineup {
    pub(crate) fn new(typed: TypedSource, code: Code, order: Vec<usize>) -> Self {
        let p = (0..order.len()).map(|symbol| typed.show_probability_text(symbol)).collect();
        Self { before: counts_before(&typed.source, &order), typed, code, order, p }
    }

    pub(crate) fn size(&self) -> usize {
        self.order.len()
    }

    pub(crate) fn total(&self) -> &BigUint {
        self.typed.source.total()
    }

    pub(crate) fn chip(&self, symbol: usize) -> Span {
        chip(&self.typed.alphabet, symbol)
    }

    pub(crate) fn name(&self, symbol: usize) -> String {
        self.typed.alphabet.label(symbol)
    }

    pub(crate) fn word(&self, symbol: usize) -> Span {
        crate::kit::legacy::word(clipped(&self.code.words[symbol]), symbol)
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

    /// "3 bits".
    pub(crate) fn digits(&self, count: impl std::fmt::Display) -> String {
        plural(count, digit_name(self.code.radix))
    }

    /// "log₂".
    pub(crate) fn log(&self) -> String {
        format!("log{}", subscript(self.code.radix as usize))
    }

    /// log 1/p. It gains places rather than look like a whole number that it is not.
    pub(crate) fn ideal(&self, symbol: usize) -> String {
        let ideal = self.typed.source.information(symbol, self.code.radix);
        let nearest = ideal.round() as usize;
        if &self.typed.source.counts()[symbol] * power(self.code.radix, nearest) == *self.total() {
            return nearest.to_string();
        }
        let places = (2..7).find(|&places| (ideal - ideal.round()).abs() > 0.1f64.powi(places));
        places.map_or_else(|| format!("≈ {nearest}"), |places| rounded(ideal, places as usize))
    }

    /// The width of a cell of this length, in the notation of the probabilities.
    pub(crate) fn show_cell(&self, length: usize) -> String {
        let shown = self.typed.show_text(&ratio(1, power(self.code.radix, length)));
        let suits = !shown.starts_with('≈') && !self.p.iter().any(|p| p.contains('/'));
        if suits { shown } else { cell_width(self.code.radix, length) }
    }

    /// Where the symbol's piece starts.
    pub(crate) fn start(&self, symbol: usize) -> Exact {
        self.typed.source.share(&self.before[symbol])
    }

    pub(crate) fn average(&self) -> Exact {
        self.typed.source.average_length(&self.code.lengths())
    }

    /// An average length. A fraction comes with its decimal, so that two can be compared at a glance.
    pub(crate) fn show_cost(&self, cost: &Exact) -> String {
        let shown = self.typed.show_text(cost);
        if shown.contains('/') { format!("{shown} {}", equals(&decimal(cost, 3))) } else { shown }
    }

    /// The ends of the symbol's piece in a view.
    pub(crate) fn span(&self, view: &View, symbol: usize) -> (f64, f64) {
        let end = &self.before[symbol] + &self.typed.source.counts()[symbol];
        (view.place(&self.before[symbol], self.total()), view.place(&end, self.total()))
    }

    /// A view in which the symbol's piece fills at least the share `least`.
    pub(crate) fn view_of(&self, symbol: usize, least: f64) -> View {
        let source = &self.typed.source;
        let middle = &self.before[symbol] * 2u32 + &source.counts()[symbol];
        View::around(&middle, &(self.total() * 2u32), source.probability_f64(symbol), least)
    }

    /// The same source and code in the typed order, for the picture before sorting.
    pub(crate) fn unsorted(&self) -> Self {
        Self::new(self.typed.clone(), self.code.clone(), (0..self.size()).collect())
    }

    /// The pieces along `bar`, each under its entry of `weights`.
    pub(crate) fn draw_bar(
        &self,
        canvas: &mut Canvas,
        bar: Rect,
        view: &View,
        weights: &[String],
        lit: Option<usize>,
    ) {
        let look = |symbol| if lit == Some(symbol) { Look::Solid } else { Look::Soft };
        let piece = |&symbol: &usize| Piece {
            symbol,
            span: self.span(view, symbol),
            label: self.name(symbol),
            look: look(symbol),
        };
        let pieces: Vec<Piece> = self.order.iter().map(piece).collect();
        for Piece { symbol, span, .. } in
            pieces.iter().filter(|piece| lit == Some(piece.symbol)).chain(&pieces)
        {
            let part = part_of(bar, *span);
            let label = Item::text(
                format!("weight {symbol}"),
                part.at(0.5, 0.0).shifted(0.0, -12.0),
                &weights[*symbol],
            );
            let label = label.size(if canvas.stage.is_narrow() { 12.0 } else { 15.0 });
            if lit == Some(*symbol) || label.bounds().width <= part.width + 6.0 {
                canvas.label(label.fill(Paint::Symbol(*symbol)).symbol(*symbol));
            }
        }
        canvas.reserve(bar);
        draw_bar("piece", bar, pieces).into_iter().for_each(|item| canvas.put(item));
    }

    /// A row for each symbol in order: its name, and then what `cells` gives for its place and for it.
    pub(crate) fn table(
        &self,
        headings: &[&str],
        cells: impl Fn(usize, usize) -> (Vec<Rich>, bool),
    ) -> Panel {
        let row = |(place, &symbol): (usize, &usize)| {
            let (mut cells, current) = cells(place, symbol);
            cells.insert(0, self.chip(symbol).into());
            Row::new(cells, current)
        };
        Panel::Table(Table::new("Code", headings, self.order.iter().enumerate().map(row)))
    }

    /// The symbol's whole word for a table, or a dot while it is not `known`.
    pub(crate) fn word_cell(&self, symbol: usize, known: bool) -> Rich {
        if known {
            crate::kit::legacy::word(spell(&self.code.words[symbol]), symbol).into()
        } else {
            "·".into()
        }
    }

    /// The entropy, and the average length once it is `known`, followed by `more`.
    pub(crate) fn figures(&self, known: bool, more: impl IntoIterator<Item = Figure>) -> Panel {
        let mut figures = vec![figure("Entropy H", rounded(self.typed.source.entropy(self.code.radix), 3))];
        figures.extend(known.then(|| figure("Average length L", self.show_cost(&self.average()))));
        figures.extend(more);
        let unit = digit_name(self.code.radix);
        Panel::figures(format!("{}{}s per symbol", unit[..1].to_ascii_uppercase(), &unit[1..]), figures)
    }

    /// The first few symbols in order with their probabilities, for a description.
    pub(crate) fn in_words(&self) -> String {
        let entry = |&symbol: &usize| format!("{} ({})", self.name(symbol), self.p[symbol]);
        crate::kit::legacy::listed(self.order.iter().map(entry)).to_string()
    }

    pub(crate) fn lone_caption(&self) -> Rich {
        let reason = " is certain, so it tells nothing and needs no digits. An empty word could not be counted, so it gets ";
        rich![self.chip(0), reason, self.word(0), "."]
    }

    /// The last words of Try it.
    pub(crate) fn closing_caption(&self) -> Rich {
        if self.size() == 1 {
            return self.lone_caption();
        }
        let entropy = rounded(self.typed.source.entropy(self.code.radix), 3);
        let average = crate::kit::legacy::strong(self.digits(self.show_cost(&self.average())));
        rich![
            "Every symbol has its word. Your code spends ",
            average,
            " per symbol, against an entropy of ",
            entropy,
            "."
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn further_digits_stop_where_the_expansion_does() {
        let after_two = |top: u32, bottom: u32| further_digits(&top.into(), &bottom.into(), 2, 2);
        assert_eq!([after_two(1, 4), after_two(3, 16), after_two(7, 10)], ["", "11", "110…"]);
    }
}
