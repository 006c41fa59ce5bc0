//! Practice problems, on sources whose numbers suit pencil and paper.

mod intervals;
mod models;

use super::coder::{Coder, Memory, output_names};
use super::judge::{NOT_SCALED, ROUNDED_DOWN, SMALLEST, UPPER_END, WIDTH_FOR_HIGH};
use super::numerals::Numerals;
use crate::kit::frame::Table;
use crate::kit::legacy::{Rich, listed, strong};
use crate::kit::link::Link;
use crate::kit::study::averages::{COMMON_LOG, NATURAL_LOG};
use crate::kit::study::samples::PencilSource;
use crate::kit::study::{Dice, Expected, Problem, Skill};
use fewerbits_coding::arithmetic::{Output, Trace};
use fewerbits_coding::exact::{Exact, ratio};
use intervals::{KNOCK_ON, NOT_RESCALED};
use models::{COUNTED_EARLY, NEVER_COUNTED, NO_EXTRA_BIT, NO_MEMORY, UNWEIGHTED};

pub(super) const SKILLS: &[Skill] = &[
    Skill {
        key: "interval",
        title: "Find the interval",
        mistakes: &[&NOT_SCALED, &WIDTH_FOR_HIGH],
        generate: intervals::interval,
        ..Skill::LEGACY
    },
    Skill {
        key: "shortest",
        title: "Find the shortest number",
        mistakes: &[&UPPER_END, &SMALLEST, &ROUNDED_DOWN],
        generate: intervals::shortest,
        ..Skill::LEGACY
    },
    Skill {
        key: "decode",
        title: "Decode a number",
        mistakes: &[&UPPER_END, &NOT_RESCALED],
        generate: intervals::decode,
        ..Skill::LEGACY
    },
    Skill {
        key: "bits",
        title: "Count the bits",
        mistakes: &[&NATURAL_LOG, &COMMON_LOG, &NO_EXTRA_BIT],
        generate: models::bits,
        ..Skill::LEGACY
    },
    Skill {
        key: "spot",
        title: "Spot the error",
        mistakes: &[&KNOCK_ON],
        generate: intervals::spot,
        ..Skill::LEGACY
    },
    Skill {
        key: "counts",
        title: "Code with counts that learn",
        mistakes: &[&COUNTED_EARLY, &NEVER_COUNTED],
        generate: models::counts,
        ..Skill::LEGACY
    },
    Skill {
        key: "rate",
        title: "Find an entropy rate",
        mistakes: &[&UNWEIGHTED, &NO_MEMORY, &NATURAL_LOG, &COMMON_LOG],
        generate: models::rate,
        ..Skill::LEGACY
    },
];

/// The encoder splits, chooses and zooms.
const STEPS_PER_SYMBOL: usize = 3;

/// A static source and a message, coded.
struct Setting {
    coder: Coder,
    trace: Trace,
    table: Table,
    source_text: String,
}

fn random_message(dice: &mut Dice, symbols: usize, length: usize) -> Vec<usize> {
    let mut message: Vec<usize> = (0..length).map(|_| dice.below(symbols)).collect();
    // A run of the first symbol never moves the lower end, which leaves little to work out.
    if message[1..].iter().all(|&symbol| symbol == 0) {
        message[length - 1] = dice.between(1..=symbols - 1);
    }
    message
}

impl Setting {
    /// Probabilities are multiples of 1/`total`.
    fn random(dice: &mut Dice, (symbols, total, length): (usize, usize, usize), output: Output) -> Self {
        let source = PencilSource::random(dice, symbols, total);
        let table = source.table();
        let coder = Coder::new(source.typed, Memory::None, output);
        let trace = coder.trace(&random_message(dice, symbols, length), output.radix());
        Self { coder, trace, table, source_text: source.text }
    }

    fn message(&self) -> String {
        self.coder.typed.alphabet.write_message(self.trace.message())
    }

    /// The total probability of the symbols before this one, and its own.
    fn shares(&self, symbol: usize) -> (Exact, Exact) {
        let slice = self.coder.model.slice(symbol);
        (ratio(slice.before.clone(), slice.total.clone()), slice.probability())
    }

    fn range(&self) -> String {
        Numerals::new(&self.coder, self.trace.last()).range()
    }

    /// "a gives [0, 0.5) and b gives [0.25, 0.5)".
    fn narrowings(&self) -> Rich {
        let steps = self.trace.message().iter().zip(self.trace.states(1));
        listed(steps.map(|(&symbol, state)| {
            rich![self.coder.chip(symbol), " gives ", Numerals::new(&self.coder, &state.interval).range()]
        }))
    }

    fn link(&self) -> Link {
        Link::new("arithmetic")
            .with("source", &self.source_text)
            .with("output", output_names(self.coder.output).0)
    }

    /// "b narrows [0, 1) to [0.2, 0.9)."
    fn first_narrowing(&self) -> Rich {
        let range = Numerals::new(&self.coder, &self.trace.state(1).interval).range();
        rich![self.coder.chip(self.trace.message()[0]), format!(" narrows [0, 1) to {range}.")]
    }

    /// The problem with the source's table. Its solution encodes the message, and opens after `read` symbols.
    fn posed(&self, problem: Problem, working: Rich, read: usize) -> Problem {
        let link = self.link().with("message", &self.message());
        problem.given(self.table.clone()).solved(working, link, STEPS_PER_SYMBOL * read)
    }

    fn opening(&self) -> Rich {
        rich![
            "An arithmetic coder lays these symbols out from 0 in the order given, and codes ",
            strong(self.message()),
            ". "
        ]
    }
}

fn exactly(values: [Exact; 2]) -> Vec<Expected> {
    values.map(Expected::Exact).into()
}
