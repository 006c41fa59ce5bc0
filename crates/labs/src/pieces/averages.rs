//! A code's average length: asking for it, and the usual slips in it and in logarithms.

use super::mean::show_mean;
use crate::input::TypedSource;
use crate::notation::equals;
use crate::rich::{Rich, chip};
use crate::study::{Ask, Expected, Given, Judgement, Mistake, Question};
use fewerbits_coding::exact::to_f64;

/// How many terms of the sum a hint writes out.
const HINTED_TERMS: usize = 8;

pub(crate) static UNWEIGHTED: Mistake = Mistake {
    name: "An unweighted average",
    advice: "That treats all symbols as equally common. Multiply each length by its symbol’s probability, then add.",
};
pub(crate) static NATURAL_LOG: Mistake = Mistake {
    name: "ln for log₂",
    advice: "That uses natural logarithms, so it is in nats. Divide by ln 2 to get bits.",
};
pub(crate) static COMMON_LOG: Mistake = Mistake {
    name: "log₁₀ for log₂",
    advice: "That uses logarithms to base 10, the calculator’s “log” key. Divide by log₁₀ 2 to get bits.",
};

fn expected(typed: &TypedSource, lengths: &[usize]) -> Expected {
    Expected::rounded(to_f64(&typed.source.average_length(lengths)), 2)
}

pub(crate) fn average_question(typed: &TypedSource, lengths: &[usize]) -> Question {
    let term = |symbol: usize| format!("{} × {}", typed.show_probability(symbol), lengths[symbol]);
    let mut terms: Vec<String> = (0..lengths.len().min(HINTED_TERMS)).map(term).collect();
    terms.extend((lengths.len() > HINTED_TERMS).then(|| "…".to_owned()));
    let hints: Vec<Rich> = vec![
        "L is the sum of probability × length over the symbols.".into(),
        rich![first_term(typed, lengths), "."],
        format!("Work out {}.", terms.join(" + ")).into(),
    ];
    let expected = expected(typed, lengths);
    Question { ask: Ask::Type(vec![expected.label("L")]), hints, model: vec![expected.spelled()] }
}

/// Says so if an average is below the `entropy`, without giving that away.
pub(crate) fn below_entropy(given: &Given, entropy: f64) -> Option<Rich> {
    (given.number()?.float() < entropy - 0.01)
        .then(|| "It is even below the entropy, which no such average can be.".into())
}

/// "a contributes 0.4 × 1": the first symbol's term in an average length.
pub(crate) fn first_term(typed: &TypedSource, lengths: &[usize]) -> Rich {
    rich![chip(&typed.alphabet, 0), format!(" contributes {} × {}", typed.show_probability(0), lengths[0])]
}

pub(crate) fn judge_average(typed: &TypedSource, lengths: &[usize], answer: &str) -> Judgement {
    let (source, expected) = (&typed.source, expected(typed, lengths));
    let unweighted = Expected::rounded(lengths.iter().sum::<usize>() as f64 / lengths.len() as f64, 2);
    if !expected.accepts(answer)? && unweighted.accepts(answer)? {
        return Err(UNWEIGHTED.verdict());
    }
    expected.check(answer, &|given| {
        Some(if given.number()?.value == typed.weight(&source.weighted_length(lengths)) {
            let total = typed.show_weight(source.total());
            format!("That is the total. Divide it by the sum of the weights, {total}.").into()
        } else {
            "Count the branches above each symbol, and weight that by its probability.".into()
        })
    })?;
    Ok(format!("L {}.", equals(&show_mean(typed, &source.average_length(lengths)))).into())
}
