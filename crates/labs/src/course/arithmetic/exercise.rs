//! Try it: for each symbol, pick its part and type that part's ends; then choose the number to send.
//!
//! A link that only decodes is decoded instead. A long message is cut to what suits pencil and paper.

use super::judge::{NOT_SCALED, UPPER_END, WIDTH_FOR_HIGH, judge_sent, nudge, read_sent, task};
use super::numerals::{Numerals, short, written};
use super::run::{ArithmeticRun, DECODER, ENCODER};
use super::stack::Tip;
use super::{panels, ruler};
use crate::kit::frame::{Algorithm, Frame, Panel, figure};
use crate::kit::legacy::{Rich, digits, strong};
use crate::kit::legacy::{decimal, plural};
use crate::kit::limits::SYMBOLS;
use crate::kit::link::Edit;
use crate::kit::study::{Ask, Judgement, Played, Question, TypedNumber, Verdict};
use fewerbits_coding::arithmetic::{Expansion, State, Trace};
use fewerbits_coding::code::spell;
use fewerbits_coding::exact::{Exact, ceil_log_inverse, power, ratio};
use fewerbits_scene::{Scene, Size};
use num_traits::{Signed, Zero};

const MOST_SYMBOLS: usize = 12;
/// Past this many, the parts’ buttons carry only their numbers.
const FEW_PARTS: usize = 8;
const MOST_BITS: f64 = 40.0;
/// Ends that need more decimal places than this are not asked for.
const MOST_PLACES: usize = 24;

#[derive(Clone, Copy)]
enum Turn {
    Pick(usize),
    Ends(usize),
    Send,
    Done,
}

pub(super) struct Turns<'a> {
    run: &'a ArithmeticRun,
    trace: Trace,
    turn: Turn,
    number: Option<Expansion>,
}

/// One narrowing, in fractions.
struct Sum {
    low: Exact,
    width: Exact,
    before: Exact,
    p: Exact,
}

impl Sum {
    fn ends(&self) -> [Exact; 2] {
        let low = &self.low + &self.width * &self.before;
        [low.clone(), low + &self.width * &self.p]
    }

    /// The decimal places that tell the new ends well apart.
    fn places(&self) -> usize {
        ceil_log_inverse(&(&self.width * &self.p), 10) + 2
    }

    /// How far off an answer may be: 0 if the ends are short decimals.
    fn tolerance(&self) -> Exact {
        let is_short = self.ends().iter().all(|end| Expansion::of(end, 10, self.places() + 2).is_some());
        ratio(u32::from(!is_short), power(10, self.places()))
    }
}

impl<'a> Turns<'a> {
    pub(super) fn new(run: &'a ArithmeticRun) -> Self {
        let suits =
            |state: &State| state.interval.information() <= MOST_BITS && state.interval.fractions().is_some();
        let length = run.sent.states(0).skip(1).take(MOST_SYMBOLS).take_while(suits).count().max(1);
        let trace = run.coder.trace(&run.sent.message()[..length], run.coder.radix());
        Self { run, trace, turn: Turn::Pick(0), number: None }
    }

    fn symbol(&self, index: usize) -> usize {
        self.trace.message()[index]
    }

    fn sum(&self, index: usize) -> Sum {
        let state = self.trace.state(index);
        let (low, width) = state.interval.fractions().unwrap_or_default();
        let slice = state.model.slice(self.symbol(index));
        Sum { low, width, p: slice.probability(), before: ratio(slice.before, slice.total) }
    }

    /// A value with enough digits to work out the ends of `sum` from.
    fn in_full(&self, value: &Exact, sum: &Sum) -> String {
        short(value, self.run.coder.prefers_decimals())
            .unwrap_or_else(|| decimal(value, sum.places().min(MOST_PLACES) + 2))
    }

    fn range(&self, read: usize) -> String {
        Numerals::new(&self.run.coder, &self.trace.state(read).interval).range()
    }

    fn after(&self, index: usize) -> Turn {
        match index + 1 < self.trace.message().len() {
            true => Turn::Pick(index + 1),
            false if self.run.encodes => Turn::Send,
            false => Turn::Done,
        }
    }

    fn pick_question(&self, index: usize) -> Question {
        let (coder, sum, symbol) = (&self.run.coder, self.sum(index), self.symbol(index));
        let option = |symbol: usize| -> Rich {
            let part = if coder.model.size() <= FEW_PARTS { "Part " } else { "" };
            if self.run.encodes { format!("{part}{}", symbol + 1).into() } else { coder.chip(symbol).into() }
        };
        let hints = if self.run.encodes {
            vec![
                "The parts lie in the order of the table, from left to right.".into(),
                rich!["The table has ", plural(symbol, "symbol"), " before ", coder.chip(symbol), "."],
            ]
        } else {
            let along = (self.run.received.number.clone().with_places(200).value() - &sum.low) / &sum.width;
            vec![
                "Work out how far along the bar the number is: (number − low) ÷ width.".into(),
                format!(
                    "It is {} of the way along. Add up the probabilities until they pass that.",
                    coder.show_text(&along)
                )
                .into(),
            ]
        };
        Question {
            ask: Ask::Choose((0..coder.model.size()).map(option).collect()),
            hints,
            model: vec![symbol.to_string()],
        }
    }

    fn ends_question(&self, index: usize) -> Question {
        let sum = self.sum(index);
        let within = match sum.tolerance() {
            exact if exact.is_zero() => " (exact)".to_owned(),
            tolerance => format!(" (to within {})", decimal(&tolerance, MOST_PLACES)),
        };
        let [low, width, before, p] =
            [&sum.low, &sum.width, &sum.before, &sum.p].map(|value| self.in_full(value, &sum));
        Question {
            ask: Ask::Type(vec![format!("Lower end{within}"), format!("Upper end{within}")]),
            hints: vec![
                "A part’s width is the bar’s width times the symbol’s probability.".into(),
                format!("The symbols before it have probability {before} in all, so it starts that far along the bar.").into(),
                format!("The lower end is {low} + {width} × {before}. Add {width} × {p} for the upper end.").into(),
            ],
            model: sum.ends().map(|end| self.in_full(&end, &sum).replace("≈ ", "")).into(),
        }
    }

    fn send_question(&self) -> Question {
        let (coder, interval) = (&self.run.coder, self.trace.last());
        let number = coder.output.choose(interval);
        let length = format!("It takes {}.", coder.digit_count(number.places()));
        let start = (number.places() > 1)
            .then(|| rich!["It starts 0.", digits(spell(&number.fraction()[..number.places() - 1])), "."]);
        Question {
            ask: Ask::Type(vec!["Number to send".to_owned()]),
            hints: [nudge(coder.output).into(), length.into()].into_iter().chain(start).collect(),
            model: vec![format!("0.{}", spell(number.fraction()))],
        }
    }

    fn judge_pick(&self, index: usize, picked: usize) -> Judgement {
        let (coder, symbol, number) = (&self.run.coder, self.symbol(index), &self.run.received.number);
        if picked == symbol {
            return Ok(rich![format!("Part {} belongs to ", symbol + 1), coder.chip(symbol), "."]);
        }
        if self.run.encodes {
            let reason = rich![
                format!("Part {} belongs to ", picked + 1),
                coder.chip(picked),
                ", but the next symbol is ",
                coder.chip(symbol),
                "."
            ];
            return Err(Verdict::wrong(reason));
        }
        let mut state = self.trace.state(index);
        if state.model.slice(picked).count.is_zero() {
            return Err(Verdict::wrong(rich![
                coder.chip(picked),
                " has probability 0 here, so it has no part."
            ]));
        }
        state.advance(picked);
        let fact = rich![
            "The part for ",
            coder.chip(picked),
            format!(
                " is {}, which does not hold {}.",
                Numerals::new(coder, &state.interval).range(),
                written(number)
            ),
        ];
        let is_upper_end = state.interval.high(number.places()) == (number.clone(), true);
        Err(if is_upper_end { UPPER_END.after(fact) } else { Verdict::wrong(fact) })
    }

    fn judge_ends(&self, index: usize, answer: &[String]) -> Judgement {
        let (sum, typed) =
            (self.sum(index), [TypedNumber::read(&answer[0])?, TypedNumber::read(&answer[1])?]);
        let fits = |end: usize, value: &Exact| (&typed[end].value - value).abs() <= sum.tolerance();
        let are = |[low, high]: [&Exact; 2]| fits(0, low) && fits(1, high);
        let ([low, high], width) = (sum.ends(), self.in_full(&sum.width, &sum));
        if are([&low, &high]) {
            return Ok(format!("The interval is now {}.", self.range(index + 1)).into());
        }
        let unscaled = |low: &Exact| [low.clone(), low + &sum.p];
        let slips = [unscaled(&(&sum.low + &sum.before)), unscaled(&sum.before), unscaled(&low)];
        let fault = |end: usize, name: &str, right: &Exact, method: String| {
            let method = (!typed[end].is_nearly(right)).then_some(method);
            rich![format!("For the {name} end, "), typed[end].fault(right, &sum.tolerance())].then(method)
        };
        let [start, before, p] = [&sum.low, &sum.before, &sum.p].map(|value| self.in_full(value, &sum));
        Err(if are([&high, &low]) {
            let [first, second] = typed.each_ref().map(TypedNumber::shown);
            Verdict::wrong(format!("The ends are swapped: {second} is the lower one, and {first} the upper."))
        } else if slips.iter().any(|[low, high]| are([low, high])) {
            NOT_SCALED.after(format!("The bar’s width is {width}, not 1."))
        } else if are([&low, &(&high - &low)]) {
            WIDTH_FOR_HIGH.after("The lower end is right.")
        } else if fits(0, &low) {
            let method = format!("The part should take up {p} of the bar’s width, {width}.");
            Verdict::wrong(rich!["The lower end is right. ", fault(1, "upper", &high, method)])
        } else {
            let method = format!("It should lie {before} of the width, {width}, beyond {start}.");
            let upper = fits(1, &high).then_some("The upper end is right. ");
            Verdict::wrong(rich![upper, fault(0, "lower", &low, method)])
        })
    }

    fn prompt(&self) -> Rich {
        let (coder, length) = (&self.run.coder, self.trace.message().len());
        match (self.turn, &self.number) {
            (Turn::Pick(index), _) => {
                let is_cut = index == 0 && length < self.run.sent.message().len();
                let cut = is_cut.then(|| {
                    format!("This message is long, so you do its first {}. ", plural(length, "symbol"))
                });
                let question = if self.run.encodes {
                    rich![
                        "The next symbol is ",
                        coder.chip(self.symbol(index)),
                        format!(". Which part of {} is its own?", self.range(index))
                    ]
                } else {
                    rich![
                        format!("Which symbol’s part of {} holds ", self.range(index)),
                        strong(written(&self.run.received.number)),
                        "?"
                    ]
                };
                rich![cut, question]
            }
            (Turn::Ends(index), _) => rich![
                "Where does the part for ",
                coder.chip(self.symbol(index)),
                format!(
                    " start and end? The whole bar is {}. Type fractions or decimals.",
                    self.range(index)
                ),
            ],
            (Turn::Send, _) => {
                format!("The message’s interval is {}. Send {}.", self.range(length), task(coder.output))
                    .into()
            }
            (Turn::Done, Some(number)) => rich![
                "You have coded ",
                strong(coder.excerpt(self.trace.message())),
                " as ",
                strong(written(number)),
                format!(
                    ": {} for {} of information.",
                    coder.digit_count(number.places()),
                    panels::bits(self.trace.last().information())
                ),
            ],
            (Turn::Done, None) => rich![
                "You have decoded ",
                strong(coder.excerpt(self.trace.message())),
                ". The number would give more symbols; only the agreed length says to stop.",
            ],
        }
    }
}

impl Played for Turns<'_> {
    fn question(&self) -> Option<Question> {
        match self.turn {
            Turn::Pick(index) => Some(self.pick_question(index)),
            Turn::Ends(index) => Some(self.ends_question(index)),
            Turn::Send => Some(self.send_question()),
            Turn::Done => None,
        }
    }

    fn frame(&self, stage: Size) -> Frame {
        let (encodes, length) = (self.run.encodes, self.trace.message().len());
        let (last, tip, line) = match self.turn {
            Turn::Pick(index) => (index, Tip::AskPiece { named: !encodes }, 2),
            Turn::Ends(index) => (index, Tip::AskEnds, 2),
            Turn::Send | Turn::Done => (length, Tip::Result((0.0, 1.0)), 4),
        };
        let stack = self.run.stack(&self.trace, last, stage);
        let known = last + usize::from(tip == Tip::AskEnds);
        let mut items = if encodes { stack.encoding(tip) } else { stack.decoding(tip, known, &[]) };
        if matches!(tip, Tip::AskPiece { .. }) {
            stack.unfold(&mut items);
        }
        items.extend(self.number.iter().flat_map(|number| ruler::fine(&stack, number)));

        let sum = self.sum(last.min(length - 1));
        let (low, width) = stack.state().interval.fractions().unwrap_or_default();
        let figures = [("Low", &low), ("High", &(&low + &width)), ("Width", &width)];
        let figures = figures.map(|(name, value)| figure(name, self.in_full(value, &sum)));
        let mut panels = vec![Panel::figures("The last bar", figures.into())];
        panels.extend((last < length).then(|| panels::split_table(&stack.moment(tip), SYMBOLS)));
        Frame {
            scene: Scene::single(stage, items),
            caption: self.prompt(),
            description: stack.description(tip),
            panels,
            algorithm: Algorithm::at(if encodes { ENCODER } else { DECODER }, line),
        }
    }

    fn answer(&mut self, answer: &[String]) -> Judgement {
        let (praise, next) = match self.turn {
            Turn::Pick(index) => {
                let asks_ends = self.sum(index).places() <= MOST_PLACES;
                let praise = self.judge_pick(index, answer[0].parse().unwrap_or(0))?;
                (praise, if asks_ends { Turn::Ends(index) } else { self.after(index) })
            }
            Turn::Ends(index) => (self.judge_ends(index, answer)?, self.after(index)),
            Turn::Send | Turn::Done => {
                let (output, range) = (self.run.coder.output, self.range(self.trace.message().len()));
                let number = read_sent(&answer[0], output)?;
                let praise = judge_sent(&number, self.trace.last(), output, &range)?;
                self.number = Some(number);
                (praise, Turn::Done)
            }
        };
        self.turn = next;
        Ok(praise)
    }

    fn outcome(&self) -> Edit {
        let Some(number) = &self.number else { return Edit::default() };
        let edit = Edit::default()
            .set("send", spell(number.fraction()))
            .clear("decode")
            .clear("length")
            .clear("view");
        let alphabet = &self.run.coder.typed.alphabet;
        if self.trace.message().len() == self.run.sent.message().len() {
            return edit.set("message", alphabet.write_message(self.trace.message()));
        }
        // The source is spelled out, since it may have been counted from the message that is now cut short.
        let counts = self.run.coder.typed.source.counts().iter();
        let weights = counts.map(|count| crate::kit::legacy::fraction(&self.run.coder.typed.weight(count)));
        let rows: Vec<(String, String)> = alphabet.names().iter().cloned().zip(weights).collect();
        edit.set("message", alphabet.write_message(self.trace.message()))
            .set("source", crate::kit::input::write_table(&rows))
            .clear("text")
    }
}
