//! Try it for a code that is read from points: each point, length and codeword is asked for in a fixed order.

use super::truncation::{Fact, Step};
use super::{Layout, cell_ends, say, word_value};
use crate::kit::limits::WORD_LENGTH;
use crate::kit::study::read_places;
use crate::kit::*;
use fewerbits_coding::exact::power;
use std::cmp::Ordering;
use std::rc::Rc;

#[derive(Clone)]
struct Turns<'a> {
    layout: &'a Layout,
    steps: Rc<[Step]>,
    made: usize,
    ask: Rc<dyn Fn(usize, Fact) -> Move<'a, ()> + 'a>,
    draw: Rc<dyn Fn(Step, Size) -> Frame + 'a>,
}

impl Exercise for Turns<'_> {
    fn next(&self) -> Option<Move<'_, Self>> {
        let step = self.steps.get(self.made)?;
        let Move { prompt, question, judge } = (self.ask)(step.symbol()?, step.fact()?);
        let judge = move |after: &mut Self, answer: &[String]| {
            after.made += 1;
            judge(&mut (), answer)
        };
        Some(Move { prompt, question, judge: Box::new(judge) })
    }

    fn frame(&self, stage: Size) -> Frame {
        let step = self.steps.get(self.made).copied().unwrap_or(Step::Done);
        Frame { caption: self.layout.closing_caption(), ..(self.draw)(step, stage) }
    }
}

/// A whole number from 1 to `most`.
pub(crate) fn read_count(typed: &str, most: usize) -> std::result::Result<usize, Verdict> {
    let number = TypedNumber::read(typed)?;
    let count = number.count(most).filter(|&count| count > 0);
    count.ok_or_else(|| Verdict::wrong(say::not_a_count(number.shown(), most)))
}

/// A point whose decimal is long may be given rounded.
fn expected_point(point: &Exact) -> Expected {
    let shown = decimal(point, 6);
    let is_short = shown.is_exact() && !shown.is_scientific();
    if is_short { Expected::Exact(point.clone()) } else { Expected::rounded(to_f64(point), 3) }
}

impl Layout {
    /// Asks at each of these steps. A lone symbol's codeword does not come from the rule, so nothing is asked of it.
    pub(crate) fn try_it<'a, R: Run<Step = Step>>(
        &'a self,
        run: &'a R,
        steps: Vec<Step>,
        ask: fn(&'a R, usize, Fact) -> Move<'a, ()>,
    ) -> Attempt<'a> {
        Attempt::of(Turns {
            layout: self,
            made: if self.size() == 1 { steps.len() } else { 0 },
            steps: steps.into(),
            ask: Rc::new(move |symbol, fact| ask(run, symbol, fact)),
            draw: Rc::new(|step, stage| run.frame(step, stage)),
        })
    }

    /// `other_points` are likely wrong answers, each with its feedback.
    pub(crate) fn ask_point(
        &self,
        symbol: usize,
        text: [Rich; 5],
        other_points: Vec<(Exact, Rich)>,
    ) -> Move<'_, ()> {
        let ([prompt, label, hints @ .., praise], right) = (text, expected_point(&self.point(symbol)));
        Move::typed(prompt, right.label(label), right.spelled(), hints, move |_, typed| {
            let is_meant = |(point, _): &&(Exact, Rich)| expected_point(point).accepts(typed) == Ok(true);
            right.check(typed, &|_| other_points.iter().find(is_meant).map(|(_, said)| said.clone()))?;
            Ok(praise.clone())
        })
    }

    pub(crate) fn ask_length(&self, symbol: usize, text: [Rich; 7]) -> Move<'_, ()> {
        let [prompt, hints @ .., too_short, praise, too_long] = text;
        Move::typed(prompt, say::length(), self.length(symbol), hints, move |_, typed| {
            let length = read_count(typed, WORD_LENGTH)?;
            let cell = say::cell_of_length(length, self.unit(), self.show_cell(length));
            match length.cmp(&self.length(symbol)) {
                Ordering::Less => Err(Verdict::wrong(cell.then(too_short.clone()))),
                Ordering::Equal => Ok(cell.then(praise.clone())),
                Ordering::Greater => Err(Verdict::wrong(cell.then(too_long.clone()))),
            }
        })
    }

    /// `judge` is given only digits of the right length. They may be typed as a fraction, after "0.".
    pub(crate) fn ask_codeword<'a>(
        &'a self,
        symbol: usize,
        prompt: Rich,
        hints: Vec<Rich>,
        judge: impl Fn(&Word) -> Judgement + 'a,
    ) -> Move<'a, ()> {
        Move::typed(prompt, common::codeword(), spell(&self.code.words[symbol]), hints, move |_, typed| {
            let word = read_places(typed, self.code.radix)?;
            if word.len() == self.length(symbol) {
                return judge(&word);
            }
            let (name, needed) = (self.chip(symbol), self.show_length(symbol));
            Err(Verdict::wrong(say::wrong_length(name, needed, brief_digits(&word), word.len())))
        })
    }

    /// Asks for the first digits of the symbol's point.
    pub(crate) fn ask_truncation(&self, symbol: usize, prompt: Rich) -> Move<'_, ()> {
        let (radix, right, point) = (self.code.radix, &self.code.words[symbol], self.show_point(symbol));
        let (index, cells) = (word_value(right, radix), whole(power(radix, right.len())));
        let [product, cells, whole_part] =
            [self.point(symbol) * &cells, cells, whole(index.clone())].map(|value| decimal(&value, 2));
        let hints =
            say::truncation_hints(&point, radix, self.show_length(symbol), cells, product, whole_part);
        self.ask_codeword(symbol, prompt, hints.into(), move |word| {
            let [low, high] = cell_ends(word, radix).map(|end| self.show(&end));
            let cell = say::cell_holds(brief_digits(word), low, high, word == right, &point);
            let advice = (word_value(word, radix) == &index + 1u32).then(say::rounded_up);
            if word == right { Ok(cell) } else { Err(Verdict::wrong(cell.then(advice))) }
        })
    }
}
