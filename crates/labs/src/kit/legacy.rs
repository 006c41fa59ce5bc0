//! What the labs that are not yet on the kit still use. Nothing new may.
#![allow(dead_code, unused_imports)]

pub(crate) use super::lab::{Chapter, Example, Lab, Phase};
pub(crate) use super::run::{Opened as Run, extras};
use super::study::Played;
pub(crate) use super::text::notation::{
    Notation, SUBSCRIPTS, SUPERSCRIPTS, fraction, subscript, superscript,
};
pub(crate) use super::text::rich::{Rich, Span, action, listed, strong};
use super::{Alphabet, Edit, Exact, Field, Frame, Problem, Size, Skill, TypedSource};
use num_bigint::BigUint;
use std::fmt::Display;

pub(crate) fn decimal(value: &Exact, places: usize) -> String {
    super::decimal(value, places).into()
}
pub(crate) fn rounded(value: f64, places: usize) -> String {
    super::rounded(value, places).into()
}
pub(crate) fn scientific(value: &Exact) -> String {
    super::scientific(value).into()
}
pub(crate) fn chip(alphabet: &Alphabet, symbol: usize) -> Span {
    Span::Symbol { symbol, label: alphabet.label(symbol) }
}
pub(crate) fn digits(digits: impl Into<String>) -> Span {
    Span::Digits { digits: digits.into(), symbol: None }
}
pub(crate) fn word(digits: impl Into<String>, symbol: usize) -> Span {
    Span::Digits { digits: digits.into(), symbol: Some(symbol) }
}
pub(crate) fn brief(all: &[u8]) -> String {
    super::brief_within(all, 16)
}
pub(crate) fn brief_digits(all: &[u8]) -> Span {
    digits(brief(all))
}
pub(crate) fn brief_word(all: &[u8], symbol: usize) -> Span {
    word(brief(all), symbol)
}
pub(crate) use super::draw::fit::name_or_initial as fitted;
pub(crate) fn show_mean(typed: &TypedSource, value: &Exact) -> String {
    typed.show_mean(value).into()
}
impl Notation {
    pub(crate) fn show_text(self, value: &Exact) -> String {
        self.show(value).into()
    }
}
impl TypedSource {
    pub(crate) fn show_text(&self, value: &Exact) -> String {
        self.show(value).into()
    }
    pub(crate) fn show_weight_text(&self, count: &BigUint) -> String {
        self.show_weight(count).into()
    }
    pub(crate) fn show_probability_text(&self, symbol: usize) -> String {
        self.show_probability(symbol).into()
    }
}
impl Phase {
    pub(crate) fn of_names(names: impl Iterator<Item = &'static str>) -> Vec<Self> {
        let names: Vec<_> = names.collect();
        names.chunk_by(|a, b| a == b).map(|same| Self { name: same[0], steps: same.len() }).collect()
    }
}
impl Field {
    pub(crate) const SOURCE: Self = super::SOURCE;
    pub(crate) const RADIX: Self = super::RADIX.untyped();
    pub(crate) const fn new(
        key: &'static str,
        label: &'static str,
        kind: super::field::FieldKind,
        help: &'static str,
    ) -> Self {
        match kind {
            super::field::FieldKind::Table(column) => Self::table(key, [label, help, column]),
            _ => Self::of(key, label, help, kind, |_| ()),
        }
    }
    pub(crate) const fn table(key: &'static str, text: [&'static str; 3]) -> Self {
        match key.as_bytes() {
            b"code" => Self::codewords(key, text),
            b"lengths" => Self::lengths(key, text),
            _ => Self::weights(key, text),
        }
    }
}
impl super::Table {
    pub(crate) fn new(
        title: impl Into<String>,
        headings: &[&str],
        rows: impl IntoIterator<Item = super::Row>,
    ) -> Self {
        Self::of(title, headings.iter().map(|&heading| heading.into()).collect(), rows)
    }
}
impl super::PencilSource {
    pub(crate) fn table(&self) -> super::Table {
        self.typed.table()
    }
}
impl Skill {
    pub(crate) const LEGACY: Self = Self::new("", "", &[], |_, _| super::Link::default(), |_| None);
}
pub(crate) fn unposed(_: &mut super::Dice, _: super::Level) -> Problem {
    unreachable!()
}
pub(crate) fn average_question(typed: &TypedSource, lengths: &[usize]) -> super::study::Question {
    super::study::averages::ask_average::<()>(Rich::default(), typed, lengths.to_vec(), |_| ()).question
}
pub(crate) fn judge_average(typed: &TypedSource, lengths: &[usize], answer: &str) -> super::Judgement {
    (super::study::averages::ask_average::<()>(Rich::default(), typed, lengths.to_vec(), |_| ()).judge)(
        &mut (),
        &[answer.to_owned()],
    )
}

pub(crate) struct Task(Problem);
pub(crate) struct Drill;
type Painter<'a> = Box<dyn Fn(&[Vec<String>], Size) -> Frame + 'a>;
type Outcome<'a> = Box<dyn Fn(&[Vec<String>]) -> Edit + 'a>;
impl Task {
    pub(crate) fn new(problem: Problem, praise: Rich, hints: Vec<Rich>) -> Self {
        Self::of(problem.hinted(hints), praise)
    }
    pub(crate) fn of(problem: Problem, praise: Rich) -> Self {
        Self(problem.praised(praise))
    }
}
impl Drill {
    pub(crate) fn boxed<'a>(tasks: Vec<Task>, draw: Painter<'a>) -> Box<dyn Played + 'a> {
        Self::with_outcome(tasks, draw, Box::new(|_| Edit::default()))
    }
    pub(crate) fn with_outcome<'a>(
        tasks: Vec<Task>,
        draw: Painter<'a>,
        outcome: Outcome<'a>,
    ) -> Box<dyn Played + 'a> {
        Box::new(
            super::Drill::new(tasks.into_iter().map(|task| task.0).collect(), draw).with_outcome(outcome),
        )
    }
}

pub(crate) fn equals(shown: &str) -> String {
    if shown.starts_with('≈') { shown.to_owned() } else { format!("= {shown}") }
}
pub(crate) fn plural(count: impl Display, noun: &str) -> String {
    let count = grouped(count);
    let stem_before_y = noun.strip_suffix('y').filter(|stem| !stem.ends_with(['a', 'e', 'o', 'u']));
    if count == "1" {
        format!("1 {noun}")
    } else if let Some(stem) = stem_before_y {
        format!("{count} {stem}ies")
    } else if let Some(stem) = noun.strip_suffix("leaf") {
        format!("{count} {stem}leaves")
    } else if ["s", "x", "ch", "sh"].iter().any(|end| noun.ends_with(end)) {
        format!("{count} {noun}es")
    } else {
        format!("{count} {noun}s")
    }
}
pub(crate) fn unit_after(shown: &str, unit: &str) -> String {
    if shown.rsplit(' ').next() == Some("1") { unit.to_owned() } else { format!("{unit}s") }
}
pub(crate) fn digit_name(radix: u32) -> &'static str {
    match radix {
        2 => "bit",
        3 => "trit",
        _ => "digit",
    }
}
pub(crate) fn grouped(count: impl Display) -> String {
    let mut text = count.to_string();
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        for place in (1..text.len().saturating_sub(2)).rev().step_by(3) {
            text.insert(place, ',');
        }
    }
    text
}
impl Alphabet {
    pub(crate) fn align(&self, other: &Alphabet, named: bool, what: &str) -> super::Result<Vec<usize>> {
        if what == "code" {
            self.align_code(other, named)
        } else {
            self.align_weights(other).map(|()| Vec::new())
        }
    }
}
