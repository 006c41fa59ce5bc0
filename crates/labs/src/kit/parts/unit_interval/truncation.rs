//! Codes whose codewords are the first digits of a point in each piece: its start for Shannon, and its midpoint for
//! Shannon–Fano–Elias. Both labs find one fact for every symbol, and then the other two, a symbol at a time.

use super::{Canvas, Grid, Layout, Method, cell_text, cell_width, first_digits};
use crate::kit::*;
use fewerbits_coding::exact::power;

/// What is found for each symbol.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Fact {
    Point,
    Length,
    Codeword,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    Typed,
    Sorted,
    /// In Try it, this fact about a symbol is asked for.
    Ask(usize, Fact),
    Show(usize, Fact),
    Done,
    End(super::Ending),
}

impl Step {
    pub(crate) fn symbol(self) -> Option<usize> {
        if let Self::Ask(symbol, _) | Self::Show(symbol, _) = self { Some(symbol) } else { None }
    }

    pub(crate) fn fact(self) -> Option<Fact> {
        if let Self::Ask(_, fact) | Self::Show(_, fact) = self { Some(fact) } else { None }
    }

    pub(crate) fn is_finished(self) -> bool {
        matches!(self, Self::Done | Self::End(_))
    }
}

impl Layout {
    /// A step for each of these facts about each symbol in turn.
    pub(crate) fn steps(&self, step: fn(usize, Fact) -> Step, facts: &[Fact]) -> Vec<Step> {
        self.order.iter().flat_map(|&symbol| facts.iter().map(move |&fact| step(symbol, fact))).collect()
    }

    pub(crate) fn knows(&self, step: Step, symbol: usize, fact: Fact) -> bool {
        let first = if self.method == Method::Elias { Fact::Point } else { Fact::Length };
        let turn = |symbol: usize, fact| (fact != first, &self.before[symbol], fact);
        match step {
            Step::Ask(now, asked) => turn(symbol, fact) < turn(now, asked),
            Step::Show(now, shown) => turn(symbol, fact) <= turn(now, shown),
            _ => step.is_finished(),
        }
    }

    /// The symbols, in order, for which this fact is known.
    pub(crate) fn known(&self, step: Step, fact: Fact) -> Vec<usize> {
        self.order.iter().copied().filter(|&symbol| self.knows(step, symbol, fact)).collect()
    }

    /// The most that the symbol's cell may cover.
    pub(crate) fn room(&self, symbol: usize) -> Exact {
        self.source().probability(symbol) / whole(if self.method == Method::Elias { 2 } else { 1 })
    }

    /// The number from which the symbol's codeword is read.
    pub(crate) fn point(&self, symbol: usize) -> Exact {
        if self.method == Method::Elias { self.start(symbol) + self.room(symbol) } else { self.start(symbol) }
    }

    pub(crate) fn show_point(&self, symbol: usize) -> Number {
        self.show(&self.point(symbol))
    }

    /// "3 bits".
    pub(crate) fn show_length(&self, symbol: usize) -> Number {
        count(self.length(symbol)).of(self.unit())
    }

    /// "log₂ 1/p".
    pub(crate) fn ideal_formula(&self) -> String {
        format!("log{} 1/p", subscript(self.code.radix as usize))
    }

    /// log 1/p. It gains places rather than look like a whole number that it is not.
    pub(crate) fn ideal(&self, symbol: usize) -> Number {
        let ideal = self.source().information(symbol, self.code.radix);
        let nearest = ideal.round() as usize;
        if &self.source().counts()[symbol] * power(self.code.radix, nearest) == *self.source().total() {
            return count(nearest);
        }
        let places = (2..7).find(|&places| (ideal - ideal.round()).abs() > 0.1f64.powi(places));
        places.map_or_else(|| count(nearest).approximate(), |places| rounded(ideal, places as usize))
    }

    /// The width of a cell of this length, in the notation of the probabilities.
    pub(crate) fn show_cell(&self, length: usize) -> String {
        let shown = self.show(&ratio(1, power(self.code.radix, length)));
        let suits = shown.is_exact() && !self.p.iter().any(Number::is_fraction);
        if suits { shown.into() } else { cell_width(self.code.radix, length) }
    }

    /// The symbol's point in the code's radix, with its codeword in bold: "0.**10**110…₂".
    pub(crate) fn expansion(&self, symbol: usize) -> Rich {
        let (point, radix, length) = (self.point(symbol), self.code.radix, self.length(symbol));
        let ending = (length..=length + 4).find(|&end| (&point * whole(power(radix, end))).is_integer());
        let all = first_digits(&point, radix, ending.unwrap_or(length + 3));
        let (kept, rest) = (strong(cell_text(&all[..length])), spell(&all[length..]));
        rich!["0.", kept, rest, ending.is_none().then_some("…"), subscript(radix as usize)]
    }

    /// The code so far. Its middle column has this `heading`, and shows each `value` once its `fact` is known.
    pub(crate) fn table(
        &self,
        step: Step,
        heading: Rich,
        fact: Fact,
        value: fn(&Self, usize) -> Number,
    ) -> Panel {
        let row = |&symbol: &usize| {
            let once = |fact, cell: Rich| if_known(self.knows(step, symbol, fact), cell);
            let value = once(fact, value(self, symbol).into());
            let length = once(Fact::Length, count(self.length(symbol)).into());
            let word = once(Fact::Codeword, codeword(spell(&self.code.words[symbol]), symbol).into());
            Row::new(
                cells![self.chip(symbol), &self.p[symbol], value, length, word],
                step.symbol() == Some(symbol),
            )
        };
        let headings = cells![common::symbol(), "p", heading, "ℓ", common::codeword()];
        Panel::Table(Table::new(common::code(), headings, self.order.iter().map(row)))
    }

    /// The symbol's codeword, in its cell of the grid.
    pub(crate) fn draw_codeword(&self, canvas: &mut Canvas, grid: &Grid, step: Step, symbol: usize) {
        let word = &self.code.words[symbol];
        let look =
            |body: Item| body.when(step.symbol() == Some(symbol), |body| body.stroke(Paint::Amber, 3.0));
        if let Some(cell) = grid.cell(word) {
            canvas.cell(symbol, cell, &self.name(symbol), &cell_text(word), look);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use fewerbits_coding::shannon::{Assign, code};

    #[test]
    fn an_expansion_stops_where_its_digits_do() {
        let second = |source: &str| {
            let typed = TypedSource::parse(source, &mut Vec::new()).unwrap();
            let code = code(&typed.source, 2, Assign::Cumulative);
            Layout::new(Method::Shannon, typed, code).expansion(1).to_string()
        };
        assert_eq!(["3,1", "11,5", "7,3"].map(second), ["0.11₂", "0.1011₂", "0.10110…₂"]);
    }
}
