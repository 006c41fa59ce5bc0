//! Marking a row of blanks: which are right, and why the others are not.

use super::{Expected, Given, Verdict};
use crate::rich::{Rich, listed};

/// More faults than this are named but not described, and more right blanks are not named.
const MOST_DESCRIBED: usize = 3;

/// What the wrong value in one blank means in its problem. It is shown every blank's value.
pub(super) type Meaning = dyn Fn(usize, &[Given]) -> Option<Rich>;

/// Ends a judgement unless every blank is right.
pub(super) fn check_blanks(
    blanks: &[(String, Expected)],
    answer: &[String],
    meaning: &Meaning,
) -> Result<(), Verdict> {
    let (mut given, mut faults, mut right) = (Vec::new(), Vec::new(), Vec::new());
    for (blank, ((name, expected), typed)) in blanks.iter().zip(answer).enumerate() {
        given.push(expected.read(typed).map_err(|error| Verdict::Unreadable(format!("{name}: {error}")))?);
        match expected.fault(&given[blank]) {
            Some(fault) => faults.push((blank, fault)),
            None => right.push(blank),
        }
    }
    if faults.is_empty() {
        return Ok(());
    }
    let name = |blank: usize| format!("“{}”", blanks[blank].0);
    let are = |some: &[usize], state: &str| {
        let verb = if some.len() == 1 { "is" } else { "are" };
        (!some.is_empty())
            .then(|| rich![listed(some.iter().map(|&blank| name(blank))), format!(" {verb} {state}.")])
    };
    let others = (right.len() > MOST_DESCRIBED).then_some("The other blanks are right.");
    let mut reason = Rich::from(are(&right, "right").filter(|_| others.is_none()));
    let suits = |blank: usize, other: usize| blanks[blank].1.accepts(&answer[other]) == Ok(true);
    if let [(one, _), (other, _)] = faults[..]
        && suits(one, other)
        && suits(other, one)
    {
        return Err(Verdict::wrong(
            reason.then(are(&[one, other], "swapped: each holds the other’s value")).then(others),
        ));
    }
    let rest: Vec<usize> = faults.iter().skip(MOST_DESCRIBED).map(|&(blank, _)| blank).collect();
    let mut is_explained = false;
    for (blank, fault) in faults.into_iter().take(MOST_DESCRIBED) {
        let is_plain = is_explained || blanks[blank].1.is_only_imprecise(&given[blank]);
        let more = if is_plain { None } else { meaning(blank, &given) };
        is_explained |= more.is_some();
        let place = (blanks.len() > 1).then(|| format!("For {}, ", name(blank)));
        reason = reason.then(rich![place, fault]).then(more);
    }
    Err(Verdict::wrong(reason.then(are(&rest, "wrong too")).then(others)))
}
