//! A code's average length: asking for it, and the usual slips in it and in logarithms.

use super::say;
use crate::kit::*;

pub(crate) use super::say::{COMMON_LOG, NATURAL_LOG, UNWEIGHTED};

/// How many terms of the sum a hint writes out.
const HINTED_TERMS: usize = 8;

/// The move of Try it that asks for the average of these lengths. `then` follows a right answer.
pub(crate) fn ask_average<'a, State>(
    prompt: Rich,
    typed: &'a TypedSource,
    lengths: Vec<usize>,
    then: impl Fn(&mut State) + 'a,
) -> Move<'a, State> {
    let term = |symbol: usize| format!("{} × {}", typed.show_probability(symbol), lengths[symbol]);
    let terms = (0..lengths.len().min(HINTED_TERMS)).map(term);
    let sum = joined(terms.chain((lengths.len() > HINTED_TERMS).then(|| "…".to_owned())), " + ");
    let hints = say::average_hints(first_term(typed, &lengths), sum);
    let expected = Expected::rounded(to_f64(&typed.source.average_length(&lengths)), 2);
    Move::typed(prompt, expected.label("L"), expected.spelled(), hints, move |state, answer| {
        then(state);
        judge_average(typed, &lengths, &expected, answer)
    })
}

/// Says so if an average is below the `entropy`, without giving that away.
pub(crate) fn below_entropy(given: &Given, entropy: f64) -> Option<Rich> {
    (given.number()?.float() < entropy - 0.01).then(say::below_entropy)
}

/// "a contributes 0.4 × 1.": the first symbol's term in an average length.
pub(crate) fn first_term(typed: &TypedSource, lengths: &[usize]) -> Rich {
    say::first_term(typed.chip(0), typed.show_probability(0), lengths[0])
}

fn judge_average(typed: &TypedSource, lengths: &[usize], expected: &Expected, answer: &str) -> Judgement {
    let source = &typed.source;
    let unweighted = Expected::rounded(lengths.iter().sum::<usize>() as f64 / lengths.len() as f64, 2);
    if !expected.accepts(answer)? && unweighted.accepts(answer)? {
        return Err(UNWEIGHTED.verdict());
    }
    expected.check(answer, &|given| {
        let is_total = given.number()?.value == typed.weight(&source.weighted_length(lengths));
        Some(if is_total { say::undivided(typed.show_weight(source.total())) } else { say::count_branches() })
    })?;
    Ok(say::average_is(typed.show_mean(&source.average_length(lengths))))
}
