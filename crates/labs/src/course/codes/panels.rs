//! The code's table, its figures, the suffixes by round and the algorithm.

use super::classes::Standing;
use super::decoding::readings_count;
use super::finds::Outcome;
use super::picture::told;
use super::run::{Codes, MOST_PARSES, Step};
use crate::kit::frame::{Algorithm, Panel, Row, Table, figure};
use crate::kit::input::Alphabet;
use crate::kit::legacy::brief_digits;
use crate::kit::legacy::{Notation, digit_name, plural, rounded, subscript};
use crate::kit::legacy::{Rich, chip, listed, word};
use fewerbits_coding::code::{Code, spell};

const MOST_ROUNDS: usize = 30;

const TEST: &[&str] = &[
    "If two words are equal, the code is singular",
    "If no word begins another, it is prefix-free",
    "Where one word begins another, list what dangles",
    "Match each new suffix with each word, and list what dangles",
    "If a suffix is a word, the code is ambiguous",
    "If no suffix is new, it is uniquely decodable",
];

const DECODING: &[&str] = &[
    "Extend every live reading by the next digit, and drop those that fit no word",
    "Hand on the symbols that all of them share",
    "At the end, keep those that finish a word",
];

pub(super) fn algorithm(lab: &Codes, step: Step) -> Algorithm {
    let line = match step {
        Step::Tree | Step::Verdict => return Algorithm { lines: TEST, current: None },
        Step::Read(read) => {
            let settles = lab.readings.settled(read).end > lab.readings.settled(read - 1).end;
            return Algorithm::at(DECODING, usize::from(settles));
        }
        Step::ReadEnd => return Algorithm::at(DECODING, 2),
        Step::Distinct => 0,
        Step::Prefixes => 1,
        Step::Find(index) => 2 + usize::from(lab.finds[index].round > 1),
        Step::TestEnd | Step::Witness(_) if lab.finds.is_empty() => 0,
        Step::TestEnd | Step::Witness(_) => 4 + usize::from(lab.witness.is_none()),
    };
    Algorithm::at(TEST, line)
}

pub(super) fn code_table(alphabet: &Alphabet, code: &Code, current: &[usize]) -> Table {
    let row = |(symbol, digits): (usize, &Vec<u8>)| {
        let cells = vec![
            chip(alphabet, symbol).into(),
            word(spell(digits), symbol).into(),
            digits.len().to_string().into(),
        ];
        Row::new(cells, current.contains(&symbol))
    };
    Table::new("Code", &["Symbol", "Word", "ℓ"], code.words.iter().enumerate().map(row))
}

pub(super) fn figures(lab: &Codes, standing: Standing) -> Panel {
    let mut figures: Vec<_> = standing.answers().map(|(class, answer)| figure(class, answer)).collect();
    figures.push(figure("Kraft sum S", Notation::Fraction.show_text(&lab.code.kraft_sum())));
    if let Some((typed, average)) = &lab.source {
        let unit = digit_name(lab.code.radix);
        figures.push(figure("Average length L", plural(typed.show_text(average), unit)));
        figures.push(figure("Entropy H", plural(rounded(typed.source.entropy(lab.code.radix), 3), unit)));
    }
    Panel::figures("This code", figures)
}

/// Suffixes with their rounds, which must rise.
fn rounds(suffixes: &[(usize, &[u8])]) -> Panel {
    let line = |round: &[(usize, &[u8])]| {
        rich![
            format!("S{}: ", subscript(round[0].0)),
            listed(round.iter().map(|(_, digits)| brief_digits(digits)))
        ]
    };
    let mut rounds = suffixes.chunk_by(|a, b| a.0 == b.0);
    let mut lines: Vec<Rich> = rounds.by_ref().take(MOST_ROUNDS).map(line).collect();
    lines.extend(
        Some(rounds.count())
            .filter(|&more| more > 0)
            .map(|more| format!("and {}", plural(more, "more round")).into()),
    );
    Panel::note("New suffixes by round", lines)
}

pub(super) fn of_step(lab: &Codes, step: Step) -> Vec<Panel> {
    let current = if let Step::Find(index) = step { &lab.finds[index].matched[..] } else { &[] };
    let detail = match step {
        Step::Find(index) => {
            let new = lab.finds[..=index]
                .iter()
                .filter(|find| find.outcome == Outcome::New || find.ends_the_test());
            rounds(&new.map(|find| (find.round, &find.digits[..])).collect::<Vec<_>>())
        }
        Step::TestEnd => {
            let suffixes = lab.test.suffixes().iter().enumerate();
            rounds(
                &suffixes.map(|(index, suffix)| (suffix.round, lab.test.digits(index))).collect::<Vec<_>>(),
            )
        }
        Step::Read(read) => {
            let (settled, live) = (lab.readings.settled(read), lab.readings.live_count(read));
            let mut figures = vec![figure("Live", readings_count(live))];
            if live > 0 {
                figures.push(figure("Settled", plural(settled.symbols.len(), "symbol")));
                figures.push(figure("In doubt", plural(read - settled.end, digit_name(lab.code.radix))));
            }
            Panel::figures("Decoder", figures)
        }
        Step::ReadEnd => {
            let found = lab.readings.complete(lab.digits.len(), MOST_PARSES);
            let lines = found.iter().map(|message| match found.len() {
                1 => lab.alphabet.write_message(message).into(),
                _ => told(lab, message).into(),
            });
            Panel::note(readings_count(lab.readings.count(lab.digits.len())), lines.collect())
        }
        _ => figures(lab, lab.standing(step)),
    };
    vec![Panel::Table(code_table(&lab.alphabet, &lab.code, current)), detail]
}
