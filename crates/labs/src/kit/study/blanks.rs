//! Marking a row of blanks: which are right, and why the others are not.

use super::say;
use crate::kit::*;

/// More faults than this are named but not described, and more right blanks are not named.
const MOST_DESCRIBED: usize = 3;

/// What the wrong value in one blank means in its problem. It is shown every blank's value.
pub(super) type Meaning = dyn Fn(usize, &[Given]) -> Option<Rich>;

/// Ends a judgement unless every blank is right.
pub(super) fn check_blanks(
    blanks: &[(String, Expected)],
    answer: &[String],
    meaning: &Meaning,
) -> std::result::Result<(), Verdict> {
    let (mut given, mut faults, mut right) = (Vec::new(), Vec::new(), Vec::new());
    for (blank, ((name, expected), typed)) in blanks.iter().zip(answer).enumerate() {
        given.push(
            expected
                .read(typed)
                .map_err(|error| Verdict::unreadable(say::unreadable_blank(name, error.message)))?,
        );
        match expected.fault(&given[blank]) {
            Some(fault) => faults.push((blank, fault)),
            None => right.push(blank),
        }
    }
    if faults.is_empty() {
        return Ok(());
    }
    let name = |blank: usize| &blanks[blank].0;
    let names = |some: &[usize]| listed(some.iter().map(|&blank| say::quoted(name(blank))));
    let others = (right.len() > MOST_DESCRIBED).then(say::other_blanks);
    let are_named = !right.is_empty() && others.is_none();
    let mut reason = Rich::from(are_named.then(|| say::right_blanks(names(&right), right.len())));
    let suits = |blank: usize, other: usize| blanks[blank].1.accepts(&answer[other]) == Ok(true);
    if let [(one, _), (other, _)] = faults[..]
        && suits(one, other)
        && suits(other, one)
    {
        return Err(Verdict::wrong(sentences![reason, say::swapped_blanks(name(one), name(other)), others]));
    }
    let rest: Vec<usize> = faults.iter().skip(MOST_DESCRIBED).map(|&(blank, _)| blank).collect();
    let mut is_explained = false;
    for (blank, fault) in faults.into_iter().take(MOST_DESCRIBED) {
        let is_plain = is_explained || blanks[blank].1.is_only_imprecise(&given[blank]);
        let more = if is_plain { None } else { meaning(blank, &given) };
        is_explained |= more.is_some();
        let fault = if blanks.len() > 1 { say::wrong_blank(name(blank), fault) } else { fault };
        reason = sentences![reason, fault, more];
    }
    let rest = (!rest.is_empty()).then(|| say::more_wrong_blanks(names(&rest), rest.len()));
    Err(Verdict::wrong(sentences![reason, rest, others]))
}
